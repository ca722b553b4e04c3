"""What is done to a cell and what is recorded, on any engine. Everything is in SI."""

import csv
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

Probe = tuple[int, int, str]
"""A cell, a compartment, and `v`, `ca`, `ca2`, `CHANNEL/STATE` or `synapse/CONTACT`."""
Samples = tuple[Any, float]
"""The value at the start and after each step, and the number of steps by which it runs ahead of the clock."""


class Pulse(NamedTuple):
    name: str
    cell: int
    compartment: int
    start: float
    duration: float
    amplitude: float


class Waveform(NamedTuple):
    name: str
    cell: int
    compartment: int
    current: Callable[[Any], Any]


class Clamp(NamedTuple):
    name: str
    cell: int
    compartment: int
    start: float
    duration: float
    voltage: float
    resistance: float


class CalciumShare(NamedTuple):
    """The fraction of a synapse's conductance that fills the pool, which is `rest` below the calcium that it meets."""

    fraction: float
    outside: float
    rest: float
    temperature: float


class Synapse(NamedTuple):
    """A single exponential if `rise` is 0, and an alpha function if it equals `decay`."""

    conductance: float
    reversal: float
    rise: float
    decay: float
    block: float = 0.0
    block_voltage: float = 1.0
    calcium: CalciumShare | None = None


class Contact(NamedTuple):
    synapse: str
    cell: int
    compartment: int
    weight: float
    receptor: int
    """Contacts with the same number share one conductance."""
    times: list[float]


class Scaling(NamedTuple):
    target: str
    cell: int
    compartments: Sequence[int]
    time: float
    factor: float


class Record(NamedTuple):
    cell: int
    compartment: int
    probes: Sequence[str]
    value: Callable[..., Any]


@dataclass(frozen=True, kw_only=True)
class Protocol:
    folder: Path
    duration: float
    dt: float
    steps: int
    cells: Sequence[str]
    records: Mapping[str, Record]
    pulses: Sequence[Pulse] = ()
    waveforms: Sequence[Waveform] = ()
    clamps: Sequence[Clamp] = ()
    synapses: Mapping[str, Synapse] = field(default_factory=dict)
    scalings: Sequence[Scaling] = ()

    def table(self, name: str) -> dict[str, list[Any]]:
        """The columns of a CSV file beside the script."""
        with (self.folder / f"{name}.csv").open(newline="", encoding="utf-8-sig") as file:
            headings, *rows = (row for row in csv.reader(file) if row)
        kinds = {"cable": str, "joint": str, "synapse": str, "pool": str}
        kinds_by_column = [int if h in _INDICES else kinds.get(h.rpartition(" ")[2], float) for h in headings]
        return {
            h: [kind(row[i]) for row in rows] for i, (h, kind) in enumerate(zip(headings, kinds_by_column, strict=True))
        }

    def contacts(self) -> list[Contact]:
        if not self.synapses:
            return []
        placed, spikes = self.table("contacts"), self.table("spikes")
        contacts = [Contact(a, b, c, d, e, []) for a, b, c, d, e in zip(*placed.values(), strict=True)]
        for index, time in zip(spikes["contact"], spikes["time"], strict=True):
            contacts[index].times.append(time)
        return contacts


_INDICES = ("cell", "compartment", "contact", "parent", "receptor", "section", "divisions")


class Dial:
    """The greatest conductance of a channel or synapse, as the protocol scales it and as chemistry does."""

    def __init__(self, owner: Any, field: str) -> None:
        self.owner, self.field = owner, field
        self.built, self.scale, self.factor = getattr(owner, field), 1.0, 1.0

    def turn(self, *, times: float = 1.0, factor: float | None = None) -> None:
        self.scale, self.factor = self.scale * times, self.factor if factor is None else factor
        setattr(self.owner, self.field, self.built * self.scale * self.factor)

    def reset(self) -> None:
        self.scale = 1.0
        self.turn(factor=1.0)


class CellSimulation:
    """A run is `begin`, any number of `take`, and `finish`. An engine supplies what raises `NotImplementedError`."""

    conductance_field: str

    def __init__(self, protocol: Protocol) -> None:
        self.protocol = protocol
        self.contacts = protocol.contacts()
        self.receptors = {contact.receptor: contact for contact in self.contacts}
        """One of the contacts of each."""
        self.dials: dict[tuple[str, int, int], list[Dial]] = {}
        self._changes: list[tuple[int, Callable[[], None]]] = []
        self._taken = 0

    def prepare(self, dt: float) -> None:
        """Build whatever depends on the step."""

    def initialise(self, probes: Sequence[Probe], dt: float, count: int) -> list[tuple[int, Callable[[], None]]]:
        """Start afresh, for `count` steps. Returns what to do before which step."""
        raise NotImplementedError

    def integrate(self, steps: int) -> None:
        raise NotImplementedError

    def finish(self) -> dict[Probe, Samples]:
        raise NotImplementedError

    def conductors(self, name: str, cell: int) -> dict[int, list[Any]]:
        """By compartment, the engine's objects for a channel or synapse."""
        raise NotImplementedError

    def dials_of(self, name: str, cell: int, compartments: Iterable[int]) -> list[list[Dial]]:
        found = self.conductors(name, cell)
        for row in (rows := list(compartments)):
            if (name, cell, row) not in self.dials:
                self.dials[name, cell, row] = [Dial(owner, self.conductance_field) for owner in found.get(row, ())]
        return [self.dials[name, cell, row] for row in rows]

    def receptors_of(self, name: str, cell: int, objects: Mapping[int, Any]) -> dict[int, list[Any]]:
        found: dict[int, list[Any]] = {}
        for number, contact in self.receptors.items():
            if (contact.synapse, contact.cell) == (name, cell):
                found.setdefault(contact.compartment, []).append(objects[number])
        return found

    def reset_dials(self) -> None:
        for dial in chain(*self.dials.values()):
            dial.reset()

    def begin(self, probes: Sequence[Probe], dt: float, count: int) -> None:
        self.prepare(dt)
        self.reset_dials()
        changes = self.initialise(probes, dt, count)
        for scaling in self.protocol.scalings:
            dials = chain(*self.dials_of(scaling.target, scaling.cell, scaling.compartments))
            changes += [(round(scaling.time / dt), partial(dial.turn, times=scaling.factor)) for dial in dials]
        self._changes, self._taken = sorted(changes, key=lambda change: change[0])[::-1], 0

    def take(self, steps: int) -> None:
        end, changes = self._taken + steps, self._changes
        while self._taken < end:
            while changes and changes[-1][0] <= self._taken:
                changes.pop()[1]()
            reached = min(end, changes[-1][0]) if changes else end
            self.integrate(reached - self._taken)
            self._taken = reached

    def probes(self) -> list[Probe]:
        records = self.protocol.records.values()
        return list(dict.fromkeys((r.cell, r.compartment, probe) for r in records for probe in r.probes))

    def results(self, times: Any, dt: float) -> dict[str, Any]:
        """Finish, and give each record at these times."""
        sampled, results = {}, {}
        for probe, (samples, lead) in self.finish().items():
            clock = np.maximum(np.arange(len(samples)) + lead, 0) * dt
            clock[0] = 0
            sampled[probe] = np.interp(times, clock, samples)
        for name, record in self.protocol.records.items():
            with np.errstate(all="ignore"):
                values = record.value(times, *(sampled[record.cell, record.compartment, p] for p in record.probes))
            results[name] = np.broadcast_to(values, times.shape) * 1.0
        return results

    def circuit(self, cell: int) -> dict[str, Any]:
        """What the engine holds for each compartment, in absolute SI units."""
        raise NotImplementedError

    def gates(self, voltages: Any, calcium: Any) -> dict[str, tuple[Any, Any]]:
        """The engine's steady state and time constant of each `CHANNEL/STATE`, at these pairs of values.

        `CHANNEL/` alone is the channel's steady open fraction.
        """
        raise NotImplementedError

    def describe(self, voltages: Any, calcium: Any) -> dict[str, Any]:
        """All that makes this the model it is, for comparison with another export."""
        protocol, times = self.protocol, np.linspace(0, self.protocol.duration, 1001)
        self.reset_dials()
        inputs: dict[str, list[float]] = {}
        timed: list[Any] = [*protocol.pulses, *protocol.clamps]
        for given in timed:
            inputs.setdefault(given.name, []).extend([given.cell, *given[3:]])
        for waveform in protocol.waveforms:
            inputs.setdefault(waveform.name, []).extend(waveform.current(times) + 0 * times)
        for name, synapse in protocol.synapses.items():
            inputs.setdefault(name, []).extend([*synapse[:-1], *(synapse.calcium or ())])
        for contact in self.contacts:
            inputs[contact.synapse] += [contact.cell, contact.weight, *contact.times]
        for scaling in protocol.scalings:
            inputs.setdefault(scaling.target, []).extend([scaling.cell, scaling.time, scaling.factor])
        places: dict[str, list[int]] = {}
        for placed in (*timed, *protocol.waveforms, *self.contacts):
            places.setdefault(placed[0], []).append(placed.compartment)
        circuits = {name: self.circuit(protocol.cells.index(name)) for name in dict.fromkeys(protocol.cells)}
        gates = self.gates(voltages, calcium)
        return {"cells": circuits, "gates": gates, "inputs": inputs, "places": places, "dt": protocol.dt}

    def run(
        self,
        values: Mapping[str, float] | None = None,
        seed: int | None = None,
        dt: float | None = None,
        steps: int | None = None,
        duration: float | None = None,
    ) -> tuple[Any, dict[str, Any]]:
        if values:
            raise ValueError(f"{', '.join(values)} cannot be set in the export of a cell")
        protocol = self.protocol
        dt, duration = dt or protocol.dt, duration or protocol.duration
        count = math.ceil(duration / dt) + 1
        times = np.linspace(0, duration, (steps or protocol.steps) + 1)
        self.begin(self.probes(), dt, count)
        self.take(count)
        return times, self.results(times, dt)
