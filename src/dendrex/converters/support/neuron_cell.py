"""Building cells in NEURON from their tables, and running a protocol on them."""

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np
from neuron import h

from .cell_protocol import CellSimulation, Probe, Protocol, Samples, Synapse
from .mechanisms import load_mechanisms

_JOINTS = {"start": 0.0, "end": 1.0}
_IONS = ("ca", "ca2")


class Channel(NamedTuple):
    """The mechanism `NAME_channel`. Its `gmax` is `scale` times the density in SI."""

    gates: Sequence[str]
    occupancies: Sequence[str] = ()
    ohmic: bool = True
    scale: float = 1e-4
    ion: str = ""


class Cell:
    """`segments` has one of NEURON's segments for each row of the table of compartments."""

    def __init__(self, protocol: Protocol, name: str, index: int, channels: Mapping[str, Channel]) -> None:
        self.label = f"{name}[{index}]"
        self.table = table = protocol.table(f"{name}.compartments")
        self.channels = {id_: channel for id_, channel in channels.items() if f"{id_} density" in table}
        self.sections: list[Any] = []
        self.segments: list[Any] = []
        shape, points = protocol.table(f"{name}.sections"), protocol.table(f"{name}.points")
        outlines = groupby(zip(*points.values(), strict=True), key=lambda point: point[0])
        for (cable, parent, joint, divisions, resistivity), (_, outline) in zip(
            zip(*shape.values(), strict=True), outlines, strict=True
        ):
            section = h.Section(name=cable, cell=self)
            for point in outline:
                section.pt3dadd(*point[1:])
            section.nseg, section.Ra = divisions, resistivity * 100
            if parent >= 0:
                section.connect(self.segments[parent].sec(_JOINTS.get(joint, self.segments[parent].x)))
            rows = range(len(self.segments), len(self.segments) + divisions)
            self.sections.append(section)
            self.segments += list(section)
            self._fill(section, rows)

    def __repr__(self) -> str:
        return self.label

    def _set(self, rows: range, variable: str, column: str, scale: float = 1.0) -> None:
        for row in rows:
            setattr(self.segments[row], variable, self.table[column][row] * scale)

    def _fill(self, section: Any, rows: range) -> None:
        section.insert("pas")
        self._set(rows, "cm", "capacitance", 100)
        self._set(rows, "g_pas", "leak", 1e-4)
        self._set(rows, "e_pas", "leak reversal", 1e3)
        for name, channel in self.channels.items():
            if any(self.table[f"{name} density"][row] for row in rows):
                section.insert(f"{name}_channel")
                self._set(rows, f"gmax_{name}_channel", f"{name} density", channel.scale)
                if channel.ohmic:
                    self._set(rows, f"erev_{name}_channel", f"{name} reversal", 1e3)
        for ion in _IONS:
            if pool := max(self.table.get(f"{ion} pool", [""])[rows.start : rows.stop], default=""):
                section.insert(pool)
                self._set(rows, f"initial_{pool}", f"{ion} initial")
                if pool == f"{ion}_pool":
                    for term, scale in (("gain", 1e-2), ("decay", 1e-3), ("supply", 1e-3), ("floor", 1)):
                        self._set(rows, f"{term.replace('floor', 'floored')}_{pool}", f"{ion} {term}", scale)
                # Concentrations start from the table, not from NEURON's global defaults.
                h.ion_style(f"{ion}_ion", 3, 0, 0, 0, 0, sec=section)

    def reset(self) -> None:
        everywhere = range(len(self.segments))
        self._set(everywhere, "v", "initial voltage", 1e3)
        for ion in _IONS:
            for row, segment in enumerate(self.segments if f"{ion} pool" in self.table else ()):
                if segment.sec.has_membrane(f"{ion}_ion"):
                    self._set(range(row, row + 1), f"{ion}i", f"{ion} initial")
                    self._set(range(row, row + 1), f"{ion}o", f"{ion} outside")


def _synapse(kind: Synapse, segment: Any) -> Any:
    synapse = (h.CalciumSynapse if kind.calcium else h.BlockedSynapse)(segment)
    if kind.calcium:
        synapse.fraction, synapse.outside, synapse.rest, temperature = kind.calcium
        synapse.thermal = h.R * temperature / (2 * h.FARADAY) * 1e3
    synapse.gmax, synapse.erev = kind.conductance * 1e6, kind.reversal * 1e3
    synapse.tau_rise, synapse.tau_decay = kind.rise * 1e3, kind.decay * 1e3
    synapse.block, synapse.block_voltage = kind.block, kind.block_voltage * 1e3
    return synapse


class Simulation(CellSimulation):
    conductance_field = "gmax"

    def __init__(self, protocol: Protocol, channels: Mapping[str, Channel]) -> None:
        super().__init__(protocol)
        load_mechanisms(protocol.folder / "mechanisms")
        self.channels = channels
        self.cells = [Cell(protocol, name, index, channels) for index, name in enumerate(protocol.cells)]
        self.electrodes: list[Any] = []
        for pulse in protocol.pulses:
            electrode = h.IClamp(self.segment(pulse))
            electrode.delay, electrode.dur, electrode.amp = (
                pulse.start * 1e3,
                pulse.duration * 1e3,
                pulse.amplitude * 1e9,
            )
            self.electrodes.append(electrode)
        for clamp in protocol.clamps:
            electrode = h.StepClamp(self.segment(clamp))
            electrode.onset, electrode.duration = clamp.start * 1e3, clamp.duration * 1e3
            electrode.command, electrode.rs = clamp.voltage * 1e3, clamp.resistance * 1e-6
            self.electrodes.append(electrode)
        self.synapses = {n: _synapse(protocol.synapses[c.synapse], self.segment(c)) for n, c in self.receptors.items()}
        driven = (contact for contact in self.contacts if contact.times)
        self.connections = [(h.NetCon(None, self.synapses[c.receptor], 0, 0, c.weight), c.times) for c in driven]
        self.context = h.ParallelContext()
        self._vectors: dict[Probe, tuple[Any, float, float]] = {}
        self._playing: list[Any] = []

    def segment(self, placed: Any) -> Any:
        return self.cells[placed.cell].segments[placed.compartment]

    def _pointer(self, probe: Probe) -> tuple[Any, float, float]:
        """A reference, its scale to SI, and the steps by which it leads. Gates are half a step ahead."""
        segment, (owner, _, state) = self.cells[probe[0]].segments[probe[1]], probe[2].partition("/")
        if owner == "synapse":
            return self.synapses[self.contacts[int(state)].receptor]._ref_g, 1e-6, -1.0
        if state:
            return getattr(segment, f"_ref_{state}_state_{owner}_channel"), 1.0, 0.5
        return (segment._ref_v, 1e-3, 0.0) if owner == "v" else (getattr(segment, f"_ref_{owner}i"), 1.0, 0.0)

    def conductors(self, name: str, cell: int) -> dict[int, list[Any]]:
        if name not in self.channels:
            return self.receptors_of(name, cell, self.synapses)
        segments, mechanism = self.cells[cell].segments, f"{name}_channel"
        return {row: [getattr(s, mechanism)] for row, s in enumerate(segments) if s.sec.has_membrane(mechanism)}

    def start(self, dt: float) -> None:
        h.CVode().active(False)
        h.secondorder, h.dt = 2, dt * 1e3
        for cell in self.cells:
            cell.reset()
        h.finitialize()
        for connection, times in self.connections:
            for time in times:
                connection.event(max(time, 0.0) * 1e3)

    def initialise(self, probes: Sequence[Probe], dt: float, count: int) -> list[tuple[int, Callable[[], None]]]:
        pointers = {probe: self._pointer(probe) for probe in probes}
        self._vectors = {probe: (h.Vector().record(at), scale, lead) for probe, (at, scale, lead) in pointers.items()}
        self._playing = []
        for waveform in self.protocol.waveforms:
            electrode, middles = h.IClamp(self.segment(waveform)), (np.arange(count + 1) + 0.5) * dt
            electrode.dur = 1e12
            currents = h.Vector(waveform.current(middles) * 1e9 + 0 * middles)
            currents.play(electrode._ref_amp, dt * 1e3)
            self._playing += [electrode, currents]
        self.context.set_maxstep(10)
        self.start(dt)
        return []

    def integrate(self, steps: int) -> None:
        # NEURON stops short of a time that its own clock, which gathers rounding errors, would pass.
        self.context.psolve(h.t + (steps + 0.25) * h.dt)

    def finish(self) -> dict[Probe, Samples]:
        vectors, self._vectors, self._playing = self._vectors, {}, []
        return {probe: (vector.as_numpy() * scale, lead) for probe, (vector, scale, lead) in vectors.items()}

    def circuit(self, cell: int) -> dict[str, Any]:
        self.start(self.protocol.dt)
        segments, table = self.cells[cell].segments, self.cells[cell].table

        def each(variable: str) -> Any:
            return np.array([getattr(segment, variable, 0.0) for segment in segments])

        def axial(segment: Any) -> float:
            """To the centre of the parent."""
            section, joint = segment.sec, segment.sec.parentseg()
            if segment.x > 1 / section.nseg or joint is None or 0 < joint.x < 1:
                return float(segment.ri()) if joint is not None or segment.x > 1 / section.nseg else 0.0
            return float(segment.ri() + (joint.ri() if joint.x else joint.sec(0.5 / joint.sec.nseg).ri()))

        area = np.array([segment.area() for segment in segments]) * 1e-12
        circuit = {
            "cable": table["cable"],
            "area": area,
            "volume": np.array([segment.volume() for segment in segments]) * 1e-18,
            "capacitance": each("cm") * area * 1e-2,
            "axial resistance": np.array([axial(segment) for segment in segments]) * 1e6,
            "initial voltage": each("v") * 1e-3,
            "leak/conductance": each("g_pas") * area * 1e4,
            "leak/reversal": each("e_pas") * 1e-3,
        }
        for name, channel in self.cells[cell].channels.items():
            circuit[f"{name}/conductance"] = each(f"gmax_{name}_channel") * area / channel.scale
            circuit[f"{name}/reversal"] = each(f"erev_{name}_channel") * 1e-3
        for ion in (ion for ion in _IONS if f"{ion} pool" in table):
            present = np.array(table[f"{ion} present"])
            circuit[f"{ion}/initial concentration"] = each(f"{ion}i") * present
            circuit[f"{ion}/outer concentration"] = each(f"{ion}o") * present
            circuit[f"{ion}/gain"] = each(f"gain_{ion}_pool") * 1e2 * present
            for term in ("decay", "supply"):
                circuit[f"{ion}/{term}"] = each(f"{term}_{ion}_pool") * 1e3 * present
        return circuit

    def gates(self, voltages: Any, calcium: Any) -> dict[str, tuple[Any, Any]]:
        bench = h.Section(name="bench")
        bench.nseg = len(voltages)
        for name in self.channels:
            bench.insert(f"{name}_channel")
            setattr(bench, f"gmax_{name}_channel", 1.0)
        for segment, voltage, concentration in zip(bench, voltages, calcium, strict=True):
            segment.v = voltage * 1e3
            for ion in (ion for ion in _IONS if bench.has_membrane(f"{ion}_ion")):
                setattr(segment, f"{ion}i", concentration)
        self.start(self.protocol.dt)

        def each(variable: str, scale: float = 1.0) -> Any:
            return np.array([getattr(segment, variable, math.nan) for segment in bench]) * scale

        curves = {}
        for name, channel in self.channels.items():
            for state in (*channel.gates, *channel.occupancies):
                steady = each(f"{state}_{'inf' if state in channel.gates else 'state'}_{name}_channel")
                curves[f"{name}/{state}"] = steady, np.nan_to_num(each(f"{state}_tau_{name}_channel", 1e-3))
            curves[f"{name}/"] = each(f"g_{name}_channel"), np.zeros(len(voltages))
        return curves
