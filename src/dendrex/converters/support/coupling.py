"""Running a cell and its chemistry side by side, on any engine.

Each keeps its own solver and its own step. At every step of the chemistry they tell each other their values, which then
hold until the next. The error of that is in proportion to the step.
"""

import csv
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, repeat
from pathlib import Path
from typing import Any, NamedTuple, Protocol

import numpy as np

from .cell_protocol import CellSimulation
from .course import Array, Values
from .timecourse import Readout
from .timecourse import Simulation as Chemistry

Sensor = Callable[[], Any]
"""Gives one value for each of some compartments."""

_SAMPLES_AT_ONCE = 500


class Drive(NamedTuple):
    """`value` takes the chemistry's values, and then each of `signals`: voltage, calcium, current or volume."""

    target: str
    region: str
    signals: Sequence[str]
    value: Callable[..., Any]
    carriers: Sequence[str] = ()


class Modulation(NamedTuple):
    targets: Sequence[str]
    region: str
    reads: Sequence[str]
    factor: Callable[[Values, float], Any]


class Bridge(Protocol):
    """What differs between engines. Times are in the chemistry's unit."""

    cell: CellSimulation
    chemistry: Chemistry

    def sensor(self, signal: str, carriers: Sequence[str], compartments: Sequence[int]) -> Sensor:
        """Calcium as it is now. Voltage and current change faster, so they are means since the last call."""

    def before_start(self, v: Values, seed: int, step: float, every: int) -> None: ...

    def after_start(self, state: Array, duration: float) -> None: ...

    def hold(self, v: Values, ids: Sequence[str]) -> None:
        """Take new values of these constants."""

    def advance(self, count: int, every: int, exchange: Callable[[], None]) -> None:
        """Take `count` steps of the chemistry, each with `every` of the cell, and call `exchange` after each."""

    def values(self, id_: str) -> Array:
        """A state, in each of its voxels."""

    def end(self, span: float) -> None:
        """Raises if the chemistry has failed."""


@dataclass(frozen=True)
class Overlaps:
    """Pairs of a voxel and a compartment. `places` counts within `compartments`."""

    compartments: list[int]
    places: Any
    voxels: Any
    of_voxel: Array
    of_compartment: Array
    volumes: Array
    """By voxel."""

    @staticmethod
    def read(path: Path) -> dict[str, "Overlaps"]:
        """By region."""
        with path.open(newline="", encoding="utf-8-sig") as file:
            rows = [row for row in csv.reader(file) if row][1:]
        found = {}
        for region in dict.fromkeys(row[0] for row in rows):
            voxels, owners, *shares, volume = np.array([row[1:] for row in rows if row[0] == region], float).T
            compartments, places = np.unique(owners.astype(int), return_inverse=True)
            volumes = volume[np.unique(voxels, return_index=True)[1]]
            found[region] = Overlaps(compartments.tolist(), places, voxels.astype(int), *shares, volumes)  # type: ignore[call-arg]
        return found

    def to_voxels(self, values: Any, *, shared_out: bool) -> Array:
        """A current is shared out among a compartment's voxels. Anything else is averaged over each voxel."""
        weights = self.of_compartment if shared_out else self.of_voxel
        return np.bincount(self.voxels, weights * np.asarray(values)[self.places]).astype(float)

    def factors(self, by_voxel: Any) -> Array:
        """The part of a compartment that has no chemistry keeps the factor 1."""
        change = np.broadcast_to(by_voxel, len(self.volumes))[self.voxels] - 1
        return np.array(1 + np.bincount(self.places, self.of_compartment * change), float)


class _Records:
    """The chemistry's records, worked out for many samples at once."""

    def __init__(
        self, readout: Readout, sums: Mapping[str, Mapping[int, float]], v: Values, ids: Sequence[str]
    ) -> None:
        self.readout, self.sums = readout, sums
        self.voxels = np.array(sorted({voxel for weights in sums.values() for voxel in weights}), int)
        self.fixed = {id_: x if np.ndim(x) == 0 else self._pick(x) for id_, x in vars(v).items()}
        self.ids, self.times, self.waiting = ids, list[float](), list[list[Array]]()
        self.columns: dict[str, list[Any]] = {name: [] for name in sums}

    def _pick(self, values: Array) -> Array:
        """Each region numbers its own voxels, so a record reads only those of its own. The rest is filler."""
        return values.take(self.voxels, mode="clip")

    def add(self, time: float, v: Values) -> None:
        self.times.append(time)
        self.waiting.append([self._pick(v[id_]) for id_ in self.ids])
        if len(self.waiting) == _SAMPLES_AT_ONCE:
            self.flush()

    def flush(self) -> None:
        if not (count := len(self.waiting)):
            return
        table = np.array(self.waiting).reshape(count, len(self.ids), len(self.voxels)).swapaxes(0, 1)
        v, self.waiting = Values({**self.fixed, **dict(zip(self.ids, table, strict=True))}), []
        self.readout.follow(v, np.array(self.times[-count:])[:, None])
        for name, weights in self.sums.items():
            values = np.broadcast_to(self.readout.records[name](v), (count, len(self.voxels)))
            self.columns[name].append(values[:, np.searchsorted(self.voxels, list(weights))] @ list(weights.values()))

    def at(self, times: Array) -> dict[str, Array]:
        self.flush()
        return {name: np.interp(times, self.times, np.concatenate(parts)) for name, parts in self.columns.items()}


@dataclass(frozen=True)
class Simulation:
    bridge: Bridge
    overlaps: Mapping[str, Overlaps]
    drives: Sequence[Drive]
    followers: Mapping[str, Callable[[Values], Any]]
    modulations: Sequence[Modulation]
    sums: Mapping[str, Mapping[int, float]]
    columns: Sequence[str]
    every: int
    second: float

    def describe(self, voltages: Any, calcium: Any) -> dict[str, Any]:
        """The cell's own description, and what each coupling gives in each place at made-up values."""
        v, found = self.bridge.chemistry.course.start(), {}
        for drive in self.drives:
            overlaps, ramp = (
                self.overlaps[drive.region],
                np.linspace(1, 2, len(self.overlaps[drive.region].compartments)),
            )
            made_up = {"voltage": -0.04 * ramp, "calcium": 0.01 * ramp, "current": 1e-12 * ramp}
            signals = [
                overlaps.volumes if s == "volume" else overlaps.to_voxels(made_up[s], shared_out=s == "current")
                for s in drive.signals
            ]
            found[drive.target] = np.append(overlaps.compartments, drive.value(v, *signals))
        for modulation in self.modulations:
            overlaps, scales = self.overlaps[modulation.region], self.bridge.chemistry.course.scales
            raised = {id_: v[id_] + scales[id_] * np.linspace(1, 2, len(v[id_])) for id_ in modulation.reads}
            factors = overlaps.factors(modulation.factor(Values({**vars(v), **raised}), 0.0))
            found[modulation.targets[0]] = np.append(found.get(modulation.targets[0], overlaps.compartments), factors)
        initial = {id_: v[id_] for id_ in self.bridge.chemistry.course.states}
        return {**self.bridge.cell.describe(voltages, calcium), "couplings": found, "initial": initial}

    def _sensors(self, drive: Drive) -> list[Sensor]:
        overlaps = self.overlaps[drive.region]

        def by_voxel(signal: str) -> Sensor:
            if signal == "volume":
                return lambda: overlaps.volumes
            read = self.bridge.sensor(signal, drive.carriers, overlaps.compartments)
            if signal != "current":
                return lambda: overlaps.to_voxels(read(), shared_out=False)
            # Engines differ in the current that they report before their first step, when none has yet flowed.
            flowed = chain([0.0], repeat(1.0))
            return lambda: overlaps.to_voxels(read(), shared_out=True) * next(flowed)

        return [by_voxel(signal) for signal in drive.signals]

    def _drive(self, v: Values, sensors: Sequence[Sequence[Sensor]], time: float) -> None:
        for drive, own in zip(self.drives, sensors, strict=True):
            v[drive.target] = drive.value(v, *(read() for read in own)) + 0 * self.overlaps[drive.region].volumes
            if not np.isfinite(v[drive.target]).all():
                raise ArithmeticError(f"the coupling to {drive.target} is not finite at {time * self.second:g} s")
        for id_, rule in self.followers.items():
            v[id_] = rule(v)
        self.bridge.hold(v, [*(drive.target for drive in self.drives), *self.followers])

    def _modulate(self, v: Values, dials: Sequence[Sequence[Any]], time: float) -> None:
        """Factors on one conductance multiply."""
        turned: dict[Any, float] = {}
        for modulation, own in zip(self.modulations, dials, strict=True):
            factors = self.overlaps[modulation.region].factors(modulation.factor(v, time))
            if not -1e-6 <= factors.min() <= factors.max() < math.inf:
                message = f"would scale {modulation.targets[0]} by {factors.min():g} at {time * self.second:g} s"
                raise ArithmeticError(f"the chemistry {message}")
            listed = np.maximum(factors, 0).tolist()
            for place, dial in own:
                turned[dial] = turned.get(dial, 1.0) * listed[place]
        for dial, factor in turned.items():
            dial.turn(factor=factor)

    def _dials(self, modulation: Modulation) -> list[tuple[int, Any]]:
        compartments = self.overlaps[modulation.region].compartments
        found = (self.bridge.cell.dials_of(name, 0, compartments) for name in modulation.targets)
        return [(place, dial) for rows in found for place, dials in enumerate(rows) for dial in dials]

    def run(
        self,
        values: Mapping[str, float] | None = None,
        seed: int | None = None,
        dt: float | None = None,
        steps: int | None = None,
        duration: float | None = None,
    ) -> tuple[Any, dict[str, Any]]:
        """`dt` is the cell's step, and the chemistry's keeps its ratio to that."""
        if values:
            raise ValueError(f"{', '.join(values)} cannot be set in the export of a cell")
        bridge, cell, chemistry = self.bridge, self.bridge.cell, self.bridge.chemistry
        dt, duration = dt or cell.protocol.dt, duration or cell.protocol.duration
        times = np.linspace(0, duration, (steps or cell.protocol.steps) + 1)
        places, step = np.round(times / (self.every * dt), 6), self.every * dt / self.second
        count, sampled = math.ceil(places[-1]), set(np.union1d(np.floor(places), np.ceil(places)).tolist())
        v, reads = chemistry.course.start(), chemistry.readout.reads
        modulating = {id_ for modulation in self.modulations for id_ in modulation.reads}
        records = _Records(chemistry.readout, self.sums, v, [*reads, *(d.target for d in self.drives), *self.followers])

        cell.prepare(dt)
        sensors, dials = list(map(self._sensors, self.drives)), list(map(self._dials, self.modulations))
        bridge.before_start(v, chemistry.course.seed if seed is None else seed, step, self.every)
        cell.begin(cell.probes(), dt, count * self.every)
        bridge.after_start(np.concatenate([[], *(v[id_] for id_ in chemistry.course.states)]), count * step)
        numbers = iter(range(count + 1))

        def exchange() -> None:
            k = next(numbers)
            for id_ in modulating.union(reads) if k in sampled else modulating:
                v[id_] = bridge.values(id_)
            self._drive(v, sensors, k * step)
            self._modulate(v, dials, k * step)
            if k in sampled:
                records.add(k * step, v)

        with np.errstate(all="ignore"):
            exchange()
            bridge.advance(count, self.every, exchange)
            if next(numbers, None) is not None:
                raise RuntimeError("the engine stopped before the end of the run")
            bridge.end(count * step)
            found = cell.results(times, dt) | records.at(times / self.second)
        return times, {name: found[name] for name in self.columns}
