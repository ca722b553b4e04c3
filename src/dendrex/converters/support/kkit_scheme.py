"""The reaction scheme that MOOSE's own reader makes of a kkit file, in the file's molecule counts.

MOOSE bins nearly equal volumes, uses the true Avogadro number, and converts an enzyme's Km as if it had one
substrate in its own volume. Going back to counts undoes all three.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import moose
import numpy as np

KKIT_AVOGADRO = 6e23
_LOAD_VOLUME_M3 = 1e-15
"""The volume in which the reader creates a complex, before it knows any other."""


@dataclass(frozen=True)
class Step:
    """Mass action, or with an `enzyme` Michaelis-Menten, where `forward` is kcat and `backward` is Km."""

    substrates: list[str]
    products: list[str]
    forward: float
    backward: float
    enzyme: str | None = None

    def runs(self, absent: set[str]) -> bool:
        """Whether it has a rate, in either direction, without these pools."""
        forward = self.forward and absent.isdisjoint([*self.substrates, self.enzyme])
        return bool(forward or (self.backward and not self.enzyme and absent.isdisjoint(self.products)))

    def rate(self, counts: Mapping[str, Any]) -> Any:
        left = math.prod(counts[path] for path in self.substrates)
        if self.enzyme:
            return self.forward * counts[self.enzyme] * left / (self.backward + left)
        return self.forward * left - self.backward * math.prod(counts[path] for path in self.products)


@dataclass(frozen=True)
class Course:
    times: Any
    counts: Any
    loops: bool

    def at(self, time: Any) -> Any:
        return np.interp(time % self.times[-1] if self.loops else time, self.times, self.counts)


@dataclass
class Scheme:
    """Pools go by their paths in the file, and a complex by its enzyme's."""

    initial: dict[str, float] = field(default_factory=dict)
    vol: dict[str, float] = field(default_factory=dict)
    buffered: set[str] = field(default_factory=set)
    sums: dict[str, list[str]] = field(default_factory=dict)
    """No term is itself a sum."""
    courses: dict[str, Course] = field(default_factory=dict)
    steps: list[Step] = field(default_factory=list)

    @property
    def free(self) -> list[str]:
        held = {*self.buffered, *self.sums, *self.courses}
        return [path for path in self.initial if path not in held]

    @cached_property
    def dormant(self) -> set[str]:
        """The pools that start empty, and that no step can fill."""
        empty = {path for path, count in self.initial.items() if not count} - {*self.courses, *self.sums}
        while True:
            absent = empty | {path for path, terms in self.sums.items() if empty.issuperset(terms)}
            moved = {path for step in self.steps if step.runs(absent) for path in (*step.substrates, *step.products)}
            if not (filled := (moved & empty) - self.buffered):
                return empty
            empty -= filled

    def complete(self, times: Any, free: Mapping[str, Any]) -> dict[str, Any]:
        """Every pool's count. Sums are added up here because MOOSE reports them a step late."""
        counts = {path: np.full(len(times), count) for path, count in self.initial.items()}
        counts |= {**free, **{path: course.at(times) for path, course in self.courses.items()}}
        return counts | {path: sum(counts[term] for term in terms) for path, terms in self.sums.items()}

    def derivatives(self, counts: Mapping[str, Any]) -> dict[str, Any]:
        change = {path: np.zeros_like(count) for path, count in counts.items()}
        for step in self.steps:
            rate = step.rate(counts)
            for sign, side in ((-1, step.substrates), (1, step.products)):
                for path in side:
                    change[path] = change[path] + sign * rate
        return change


def read(file: Path, vols: Mapping[str, float], enzymes: Sequence[str], delays: Sequence[float]) -> Scheme:
    """`vols` has each pool's `vol`, `enzymes` each enzyme's path and `delays` each table's, in the file's order."""
    root = moose.loadModel(str(file), "/original", "ee")

    def created(*classes: str) -> list[Any]:
        found = (one for name in classes for one in moose.wildcardFind(f"{root.path}/##[ISA={name}]"))
        return sorted({one.idValue: one for one in found}.values(), key=lambda one: one.idValue)

    def linked(one: Any, port: str) -> list[str]:
        return [paths[moose.element(other).idValue] for other in one.neighbors[port]]

    # The reader renames and moves what it makes, but makes it in the file's order.
    pools = [pool for pool in created("PoolBase") if not pool.parent.isA["EnzBase"]]
    paths = {pool.idValue: path for pool, path in zip(pools, vols, strict=True)}
    scheme, ratio = Scheme(vol=dict(vols)), moose.NA / KKIT_AVOGADRO
    for pool, path in zip(pools, vols, strict=True):
        scheme.initial[path] = pool.concInit * 1e3 * vols[path]
        if pool.isBuffered:
            scheme.buffered.add(path)
    for reaction in created("Reac"):
        sides = linked(reaction, "sub"), linked(reaction, "prd")
        kf, kb = (k * ratio ** max(len(side) - 1, 0) for k, side in zip((reaction.numKf, reaction.numKb), sides))  # noqa: B905
        scheme.steps.append(Step(*sides, kf, kb))
    for enzyme, path in zip(created("EnzBase"), enzymes, strict=True):
        explicit = not enzyme.isA["MMenz"]
        hosts, substrates, products = (linked(enzyme, p) for p in ("enz" if explicit else "enzDest", "sub", "prd"))
        # The reader set Km = (k2 + k3) / (k1 · vol), in mM, with the vol of the enzyme's parent.
        km = enzyme.Km * 1e3 * vols[paths[moose.element(enzyme.parent).idValue]]
        if explicit:
            complex_ = moose.element(enzyme.neighbors["cplx"][0])
            paths[complex_.idValue], scheme.vol[path] = path, vols[hosts[0]] if hosts else 1.0
            scheme.initial[path] = complex_.concInit * _LOAD_VOLUME_M3 * KKIT_AVOGADRO
        if not (hosts and substrates and products):
            continue
        if explicit:
            k1 = (enzyme.k2 + enzyme.kcat) / (km / ratio ** len(substrates))
            scheme.steps += [
                Step(hosts + substrates, [path], k1, enzyme.k2),
                Step([path], hosts + products, enzyme.kcat, 0),
            ]
        else:
            scheme.steps.append(Step(substrates, products, enzyme.kcat, km, hosts[0]))
    for channel in created("ConcChan"):
        hosts, first, second = (linked(channel, port) for port in ("setNumChan", "in", "out"))
        if hosts and first and second:
            perm = channel.permeability / 1e3
            scheme.steps.append(Step(hosts + first, hosts + second, perm / vols[first[0]], perm / vols[second[0]]))
    sums = {linked(f, "valueOut")[0]: linked(moose.element(f"{f.path}/x"), "input") for f in created("Function")}
    scheme.sums = {path: _leaves(path, sums) for path in sums}
    for table, delay in zip(created("StimulusTable"), delays, strict=True):
        # The reader shifts a table's start by its delay but not its end, and scales it once for each pool in µM.
        times = np.linspace(table.startTime, table.stopTime + delay, len(table.vector))
        in_micromolar = [paths[p.idValue] for p in pools if table in map(moose.element, p.neighbors["setConcInit"])]
        values = np.array(table.vector) * 1e3 ** len(in_micromolar)
        for path in linked(table, "output"):
            scheme.courses[path] = Course(times, values * (vols[path] if path in in_micromolar else 1), table.doLoop)
    moose.delete(root)
    return scheme


def _leaves(path: str, sums: Mapping[str, list[str]]) -> list[str]:
    return [leaf for term in sums[path] for leaf in _leaves(term, sums)] if path in sums else [path]
