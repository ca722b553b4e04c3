"""Runs the scheme that MOOSE read from a kkit file on one Ksolve.

MOOSE would give each volume a solver of its own and join them by alternating steps. One solver over molecule
counts has no such error, and no limit on the number of volumes.
"""

import math
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

import moose
import numpy as np

from .kkit_scheme import Course, Scheme

_MOLECULES_PER_MICROMOLAR = 1e7
"""At the least. Solvers put their absolute tolerance on counts, and files have as little as one a µM."""
_FIRST_PACE = 120
"""The radians through which the pacemaker turns in a run. Each further attempt triples it."""
_MOST_WORK = 1e6
"""The last pace, times the number of pools."""
_TABLE_TICK = 18


class Witness:
    def __init__(
        self,
        scheme: Scheme,
        duration: float,
        steps: int,
        settled: float,
        records: Mapping[str, tuple[str, float]],
        states: Mapping[str, str],
    ) -> None:
        """Runs get finer until two differ by less than `settled` of each pool's range.

        `records` gives each record's pool and its value at 1 µM, and `states` each state's pool.
        """
        self.settled = settled
        self.scheme, self.records, self.states = scheme, records, states
        self.times = np.linspace(0, duration, steps + 1)
        self.boost = _MOLECULES_PER_MICROMOLAR / min(scheme.vol.values())
        self._counts: dict[str, Any] | None = None

    def run(self, values: Mapping[str, float] | None = None, seed: int | None = None) -> tuple[Any, dict[str, Any]]:
        if values:
            raise ValueError("the original file runs only as it is written")
        return self.times, {name: self._micromolar(path) * scale for name, (path, scale) in self.records.items()}

    def trajectory(self) -> tuple[Any, dict[str, Any]]:
        return self.times, {id_: self._micromolar(path) for id_, path in self.states.items()}

    def rates(self, times: Any, states: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
        """From the constants and messages of MOOSE's objects, since Ksolve does not show its derivatives."""
        vol = self.scheme.vol
        free = {path: np.asarray(states[id_]) * vol[path] for id_, path in self.states.items()}
        change = self.scheme.derivatives(self.scheme.complete(np.asarray(times), free))
        rates = {id_: change[path] / vol[path] for id_, path in self.states.items()}
        return rates, {id_: np.zeros(len(times)) for id_ in rates}

    def _micromolar(self, path: str) -> Any:
        if self._counts is None:
            self._counts = self._converged()
        return self._counts[path] / self.scheme.vol[path]

    def _converged(self) -> dict[str, Any]:
        scheme = self.scheme
        if not (scheme.steps and scheme.free):
            return scheme.complete(self.times, {})
        pace, counts = _FIRST_PACE, self._solve(_FIRST_PACE)
        while pace <= max(_MOST_WORK / (len(scheme.initial) + 10), 10 * _FIRST_PACE):
            pace *= 3
            coarse, counts = counts, self._solve(pace) or counts
            if (
                coarse
                and counts
                and counts is not coarse
                and all(self._is_settled(coarse[p], counts[p]) for p in counts)
            ):
                break
        if counts is None:
            raise RuntimeError("MOOSE's LSODA stalled at every clock step that was tried")
        return counts

    def _is_settled(self, coarse: Any, fine: Any) -> bool:
        allowed = self.settled * np.ptp(fine) + 1e-8 * np.abs(fine).max() + 1e-4 / self.boost
        return bool(np.abs(coarse - fine).max() <= allowed)

    def _solve(self, pace: int) -> dict[str, Any] | None:
        """A run in stages, each ten times as long as the last, so that early transients get short steps too."""
        steps, interval = len(self.times) - 1, float(self.times[1])
        edges = [0.0, *(10.0**power for power in range(-5, 9) if 10.0**power < steps), float(steps)]
        state = self.scheme.initial
        samples = {path: [state[path]] for path in self.scheme.free}
        for start, end in pairwise(edges):
            whole = math.floor(end) - math.floor(start)
            radians = pace * max((end - start) / steps, 0.1)
            free = self._advance(state, start * interval, (end - start) * interval, max(whole, 1), radians)
            if free is None:
                return None
            state = state | {path: counts[-1] for path, counts in free.items()}
            for path, counts in free.items():
                samples[path] += counts[1 : whole + 1].tolist()
        return self.scheme.complete(self.times, {path: np.array(counts) for path, counts in samples.items()})

    def _advance(
        self, state: Mapping[str, float], start: float, span: float, steps: int, radians: float
    ) -> dict[str, Any] | None:
        """The free pools over a span, or None if the solver stalls."""
        scheme = self.scheme
        # A tick ends within each interval of a table, and before LSODA's limit of 500 steps a tick.
        spacings = [course.times[1] - course.times[0] for course in scheme.courses.values()]
        ticks = math.ceil(span / steps / min([*spacings, span / (4 * radians)]))
        # The solver's unit of time is one tick, because MOOSE's clocks take no step below 1e-7.
        length = steps * ticks
        mesh = moose.CubeMesh("/counts")
        mesh.volume = 1 / moose.NA
        pools = _build(mesh, scheme, state, self.boost, start, span / length)
        # When LSODA gives up, MOOSE carries on with frozen pools and no error. This pool would show it.
        stopwatch = _integral(mesh, "stopwatch", repr(1 / length))
        # MOOSE fixes LSODA's relative tolerance at 1e-3, whatever is asked. To follow this pool, which touches no
        # other, it must take steps far shorter than that tolerance needs.
        _integral(mesh, "pacemaker", f"{radians / length!r} * cos({radians / length!r} * t)")
        solver = moose.Ksolve(f"{mesh.path}/ksolve")
        # The other methods read uninitialised derivatives for pools that follow a function.
        solver.method = "lsoda"
        stoich = moose.Stoich(f"{mesh.path}/stoich")
        stoich.compartment, stoich.ksolve, stoich.allowNegative = mesh, solver, True
        stoich.reacSystemPath = f"{mesh.path}/##"
        tables = {path: moose.Table2(f"{mesh.path}/trace{i}") for i, path in enumerate(scheme.free)}
        for path, table in tables.items():
            moose.connect(table, "requestOut", pools[path], "getN")
        for tick in range(_TABLE_TICK + 1):
            moose.setClock(tick, ticks if tick == _TABLE_TICK else 1)
        moose.reinit()
        moose.start(length)
        free = {path: np.array(table.vector) / self.boost for path, table in tables.items()}
        finished = math.isclose(stopwatch.n, 1, rel_tol=1e-7)
        moose.delete(mesh)
        return free if finished else None


def _build(
    mesh: Any, scheme: Scheme, state: Mapping[str, float], boost: float, start: float, tick: float
) -> dict[str, Any]:
    """The pools by path, with every count multiplied by `boost`. Under "" is one molecule, for empty sides."""
    now = f"({start!r} + {tick!r} * t)"
    pools = {"": moose.BufPool(f"{mesh.path}/one")}
    pools[""].nInit = 1
    for i, (path, count) in enumerate(state.items()):
        # LSODA's rounding would seed a dormant pool.
        buffered = path in scheme.dormant or (path in scheme.buffered and path not in scheme.courses)
        pools[path] = (moose.BufPool if buffered else moose.Pool)(f"{mesh.path}/pool{i}")
        pools[path].nInit = count * boost
    for path, course in scheme.courses.items():
        _follow(pools[path], f"{boost!r} * {_lines(course, now)}", [])
    for path, terms in scheme.sums.items():
        timed = [f"{boost!r} * {_lines(scheme.courses[term], now)}" for term in terms if term in scheme.courses]
        inputs = [pools[term] for term in terms if term not in scheme.courses]
        _follow(pools[path], " + ".join([*timed, *(f"x{i}" for i in range(len(inputs)))]), inputs)
    for i, step in enumerate(scheme.steps):
        if step.enzyme:
            made = moose.MMenz(f"{pools[step.enzyme].path}/enzyme{i}")
            moose.connect(pools[step.enzyme], "nOut", made, "enzDest")
        else:
            made = moose.Reac(f"{mesh.path}/reaction{i}")
        for port, side in (("sub", step.substrates), ("prd", step.products)):
            for path in side or [""]:
                moose.connect(made, port, pools[path], "reac")
        if step.enzyme:
            made.kcat, made.Km = tick * step.forward, step.backward * boost ** len(step.substrates)
        else:
            made.Kf = tick * step.forward * boost ** (1 - len(step.substrates))
            made.Kb = tick * step.backward * boost ** (1 - len(step.products))
    return pools


def _follow(pool: Any, formula: str, inputs: list[Any]) -> None:
    function = moose.Function(f"{pool.path}/func")
    function.expr = formula
    for i, source in enumerate(inputs):
        moose.connect(source, "nOut", function.x[i], "input")
    moose.connect(function, "valueOut", pool, "setN")


def _lines(course: Course, now: str) -> str:
    """A table as a formula in time, which the solver follows between clock ticks."""
    times, counts = course.times.tolist(), course.counts.tolist()
    if course.loops:
        now = f"({now} - {times[-1]!r} * floor({now} / {times[-1]!r}))"

    def choose(first: int, last: int) -> str:
        if len(set(counts[first : last + 1])) == 1:
            return f"({counts[first]!r})"
        if last == first + 1:
            share = f"clamp(0, ({now} - ({times[first]!r})) / {times[last] - times[first]!r}, 1)"
            return f"({counts[first]!r} + ({counts[last] - counts[first]!r}) * {share})"
        middle = (first + last) // 2
        return f"({now} < {times[middle]!r} ? {choose(first, middle)} : {choose(middle, last)})"

    return choose(0, len(times) - 1)


def _integral(mesh: Any, name: str, formula: str) -> Any:
    """A pool that integrates a formula in time."""
    slope, pool = moose.Pool(f"{mesh.path}/{name}_slope"), moose.Pool(f"{mesh.path}/{name}")
    _follow(slope, formula, [])
    reaction = moose.Reac(f"{pool.path}/inflow")
    moose.connect(reaction, "sub", slope, "reac")
    moose.connect(reaction, "prd", pool, "reac")
    reaction.Kf, reaction.Kb = 1, 0
    return pool
