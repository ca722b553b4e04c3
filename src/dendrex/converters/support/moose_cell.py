"""Building cells in MOOSE from their tables, and running a protocol on them with HSolve."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import moose
import numpy as np

from .cell_protocol import CellSimulation, Contact, Probe, Protocol, Samples
from .moose_channels import WATCHER, Channel, Tables, curves, prototype, steady_state
from .moose_tree import Tree

_FUNCTION_TICK, _TICKS_USED = 0, 10
_VOLTS_PER_KELVIN = 8.6171458e-5
"""R/F as MOOSE rounds it."""


class Cell:
    def __init__(self, path: str, table: dict[str, list[Any]], channels: Mapping[str, Channel], library: str) -> None:
        self.root, self.table = moose.Neutral(path), table
        self.tree = Tree(path, table)
        self.compartments = self.tree.compartments
        self.kinds = {name: channel for name, channel in channels.items() if f"{name} density" in table}
        self.pools: dict[int, Any] = {}
        self.nernsts: dict[int, Any] = {}
        self.channels: dict[str, dict[int, Any]] = {}
        for row, present in enumerate(table.get("ca present", ())):
            if present:
                self.pools[row] = moose.CaConc(f"{self.compartments[row].path}/_ca")
        self._set_pools()
        for name, kind in self.kinds.items():
            original, densities = moose.element(f"{library}/{name}"), table[f"{name} density"]
            self.channels[name] = {row: self._insert(name, kind, original, row) for row, g in enumerate(densities) if g}
        tabulated = [n for n, kind in self.kinds.items() if any(g.reads == "ca" and not g.formulas for g in kind.gates)]
        for row, pool in self.pools.items():
            # A pool that no channel touches can run beside the solver, but there it starts from its basal level.
            basal = table["ca initial"][row] * table["ca decay"][row] == table["ca supply"][row]
            apart = basal and not any(row in channels for channels in self.channels.values())
            if not apart and not any(row in self.channels[name] for name in tabulated):
                watcher = moose.copy(moose.element(f"{library}/_watcher"), self.compartments[row], "_watcher")
                moose.connect(moose.element(watcher), "channel", self.compartments[row], "channel")
                moose.connect(pool, "concOut", moose.element(watcher), "concen")

    def _insert(self, name: str, kind: Channel, original: Any, row: int) -> Any:
        compartment, table = self.compartments[row], self.table
        channel = moose.element(moose.copy(original, compartment, name))
        channel.Gbar = table[f"{name} density"][row] * table["area"][row] * kind.scale * kind.slope
        channel.Ek = table[f"{name} reversal"][row]
        moose.connect(channel, "channel", compartment, "channel")
        if row in self.pools and kind.feeds:
            moose.connect(channel, "IkOut", self.pools[row], "current")
        if any(gate.reads != "v" for gate in kind.gates):
            moose.connect(self.pools[row], "concOut", channel, "concen")
        if kind.nernst:
            if row not in self.nernsts:
                nernst = self.nernsts[row] = moose.Nernst(f"{compartment.path}/_nernst")
                nernst.valence, nernst.Temperature = 2, 2 * kind.nernst / _VOLTS_PER_KELVIN
                nernst.Cout = table["ca outside"][row]
                moose.connect(self.pools[row], "concOut", nernst, "ci")
            moose.connect(self.nernsts[row], "Eout", channel, "setEk")
        if kind.reversal:
            function = moose.Function(f"{channel.path}/reversal")
            function.c["outside"] = table["ca outside"][row]
            function.expr, function.tick = kind.reversal, _FUNCTION_TICK
            moose.connect(compartment, "VmOut", function.x[0], "input")
            moose.connect(function, "requestOut", self.pools[row], "getCa")
            moose.connect(function, "valueOut", channel, "setEk")
        return channel

    def _set_pools(self) -> None:
        table = self.table
        for row, pool in self.pools.items():
            pool.tau, pool.B = 1 / table["ca decay"][row], table["ca gain"][row] / table["area"][row]
            pool.CaBasal = table["ca supply"][row] / table["ca decay"][row]
            pool.floor, pool.ceiling = 0.0 if table["ca floor"][row] else -1e300, 0.0

    def solve(self, dt: float) -> None:
        solver = moose.HSolve(f"{self.root.path}/solver")
        solver.dt = dt
        solver.target = self.root.path
        # The solver has replaced the objects that it took over, and has worked B out from a geometry they lack.
        self.pools = {row: moose.element(pool.path) for row, pool in self.pools.items()}
        self._set_pools()

    def start_pools(self) -> None:
        """MOOSE starts a pool at its basal level, and the gates that read it to match."""
        for row, pool in self.pools.items():
            initial, voltage = self.table["ca initial"][row], self.table["initial voltage"][row]
            if abs(initial - pool.Ca) <= 1e-9 * abs(initial):
                continue
            pool.Ca = initial
            if row in self.nernsts:
                self.nernsts[row].ci(initial)
            for channel in pool.neighbors["concOut"]:
                if channel[0].className == "HHChannelF2D":
                    moose.element(channel).concen(initial)
                elif channel.name in self.kinds:
                    moose.element(channel).Z = steady_state(self.kinds[channel.name].gates[-1], voltage, initial)

    def gate(self, name: str, state: str, row: int, tables: Tables, dt: float) -> tuple[Any, str]:
        """The object and field that hold the state of a gate."""
        gate, channel = next(gate for gate in self.kinds[name].gates if gate.name == state), self.channels[name][row]
        if not gate.formulas:
            return channel, gate.slot
        # A channel of formulas hides its states. A twin with this gate alone, which passes no current, shows it.
        twin = prototype(f"{channel.path}/{state}_twin", Channel([gate._replace(slot="X", power=1)]), tables, dt)
        twin.Gbar = 1.0
        moose.connect(self.compartments[row], "VmOut", twin, "Vm")
        if gate.reads != "v":
            moose.connect(self.pools[row], "concOut", twin, "concen")
        return twin, "Gk"


class Simulation(CellSimulation):
    conductance_field = "Gbar"

    def __init__(self, protocol: Protocol, channels: Mapping[str, Channel], tables: Tables) -> None:
        super().__init__(protocol)
        self.channels, self.tables = channels, tables
        self.dt = 0.0
        self.cells: list[Cell] = []
        self.recorders: dict[Probe, tuple[Any, Any, str, float]] = {}
        self._first: dict[Probe, float] = {}
        self._count = 0

    def prepare(self, dt: float) -> None:
        """HSolve fixes its step when it is made, so another step needs another build."""
        if dt == self.dt:
            return
        if dt < 1e-7:
            raise ValueError("MOOSE takes no step shorter than 1e-7 s")
        for path in ("/cells", "/library"):
            if self.dt:
                for solver in moose.wildcardFind(f"{path}/##[TYPE=HSolve]"):
                    moose.delete(solver)
                moose.delete(path)
            moose.Neutral(path)
        self.dt, self.recorders, self.dials, protocol = dt, {}, {}, self.protocol
        # Every tick is rounded to a multiple of the shortest, so the defaults go first.
        clock = moose.element("/clock")
        for tick in range(clock.numTicks):
            clock.tickStep[tick] = 0
        for tick in range(_TICKS_USED):
            moose.setClock(tick, dt)
        for name, channel in {**self.channels, "_watcher": WATCHER}.items():
            prototype(f"/library/{name}", channel, self.tables, dt)
        tables = {name: protocol.table(f"{name}.compartments") for name in set(protocol.cells)}
        self.cells = [
            Cell(f"/cells/{n}_{i}", tables[n], self.channels, "/library") for i, n in enumerate(protocol.cells)
        ]
        self._connect_contacts()
        self.clamps = [moose.Leakage(f"{self.compartment(c).path}/clamp_{i}") for i, c in enumerate(protocol.clamps)]
        for clamp, given in zip(self.clamps, protocol.clamps, strict=True):
            clamp.Ek = given.voltage
            moose.connect(clamp, "channel", self.compartment(given), "channel")
        self.players = [moose.StimulusTable(f"/cells/waveform_{i}") for i in range(len(protocol.waveforms))]
        for player, waveform in zip(self.players, protocol.waveforms, strict=True):
            moose.connect(player, "output", self.compartment(waveform), "injectMsg")
        for cell in self.cells:
            cell.solve(dt)

    def compartment(self, placed: Any) -> Any:
        return self.cells[placed.cell].compartments[placed.compartment]

    def _synapse(self, contact: Contact) -> Any:
        kind, compartment = self.protocol.synapses[contact.synapse], self.compartment(contact)
        made = moose.NMDAChan if kind.block or kind.calcium else moose.SynChan
        channel = made(f"{compartment.path}/{contact.synapse}_{contact.receptor}")
        channel.tau1, channel.tau2, channel.Ek, channel.Gbar = kind.decay, kind.rise, kind.reversal, kind.conductance
        if made is moose.NMDAChan:
            # It must have some magnesium, so without a block it gets too little to tell.
            channel.KMg_A, channel.KMg_B, channel.CMg = 1e9, kind.block_voltage, kind.block * 1e9 or 1e-6
        if kind.calcium:
            channel.condFraction, channel.extCa, channel.intCaOffset, channel.temperature = kind.calcium
            cell = self.cells[contact.cell]
            channel.intCa = kind.calcium.rest + cell.table["ca initial"][contact.compartment]
            moose.connect(channel, "ICaOut", cell.pools[contact.compartment], "current")
            moose.connect(cell.pools[contact.compartment], "concOut", channel, "assignIntCa")
        moose.connect(channel, "channel", compartment, "channel")
        return channel

    def _connect_contacts(self) -> None:
        self.synapses = {number: self._synapse(contact) for number, contact in self.receptors.items()}
        self._driven: defaultdict[int, list[Contact]] = defaultdict(list)
        for contact in (contact for contact in self.contacts if contact.times):
            self._driven[contact.receptor].append(contact)
        self._handlers = {n: moose.SimpleSynHandler(f"{self.synapses[n].path}/spikes") for n in self._driven}
        for number, handler in self._handlers.items():
            handler.synapse.num = len(self._driven[number])
            moose.connect(handler, "activationOut", self.synapses[number], "activation")

    def conductors(self, name: str, cell: int) -> dict[int, list[Any]]:
        if name not in self.channels:
            return self.receptors_of(name, cell, self.synapses)
        return {row: [channel] for row, channel in self.cells[cell].channels.get(name, {}).items()}

    def _recorder(self, probe: Probe) -> tuple[Any, Any, str, float]:
        """A table, the object and field that it records, and the steps by which that leads."""
        cell, row, (owner, _, state) = self.cells[probe[0]], probe[1], probe[2].partition("/")
        if owner == "synapse":
            contact = self.contacts[int(state)]
            single = self.protocol.synapses[contact.synapse].rise == 0
            source, field, lead = self.synapses[contact.receptor], "Gk", -0.5 * single
        elif state:
            (source, field), lead = cell.gate(owner, state, row, self.tables, self.dt), -0.5
        else:
            source, field, lead = (cell.compartments[row], "Vm", 0.0) if owner == "v" else (cell.pools[row], "Ca", 0.0)
        recorder = moose.Table(f"/cells/record_{len(self.recorders)}")
        moose.connect(recorder, "requestOut", source, f"get{field}")
        return recorder, source, field, lead

    def _switches(self) -> list[tuple[int, Callable[[], None]]]:
        """What to set before each step at which an electrode changes. Step 0 sets everything."""
        changes: list[tuple[int, Callable[[], None]]] = []

        def window(given: Any) -> range:
            return range(max(round(given.start / self.dt), 0), max(round((given.start + given.duration) / self.dt), 0))

        def inject(place: tuple[int, ...], step: int) -> None:
            pulses = [pulse for pulse in self.protocol.pulses if pulse[1:3] == place]
            self.compartment(pulses[0]).inject = sum(pulse.amplitude for pulse in pulses if step in window(pulse))

        for pulse in self.protocol.pulses:
            changes += [
                (step, partial(inject, pulse[1:3], step)) for step in {0, window(pulse).start, window(pulse).stop}
            ]
        for clamp, given in zip(self.clamps, self.protocol.clamps, strict=True):
            for step in {0, window(given).start, window(given).stop}:
                changes.append((step, partial(setattr, clamp, "Gbar", (step in window(given)) / given.resistance)))
        return changes

    def start(self) -> None:
        # Objects outside the solver hear its voltages and concentrations only after their own turn.
        for _ in range(2):
            moose.reinit()
            for cell in self.cells:
                cell.start_pools()
        for number, handler in self._handlers.items():
            for index, contact in enumerate(self._driven[number]):
                synapse = handler.synapse[index]
                synapse.weight = contact.weight
                for time in contact.times:
                    synapse.addSpike(time + self.dt / 2)  # A step delivers all that is due by its end.

    def initialise(self, probes: Sequence[Probe], dt: float, count: int) -> list[tuple[int, Callable[[], None]]]:
        for probe in probes:
            self.recorders[probe] = self.recorders.get(probe) or self._recorder(probe)
        for player, waveform in zip(self.players, self.protocol.waveforms, strict=True):
            middles = (np.arange(count + 1) - 0.5) * dt
            player.vector = np.where(middles > 0, waveform.current(middles), 0.0)
            player.startTime, player.stopTime, player.stepSize = 0.0, count * dt, 0.0
        self.start()
        self._first, self._count = {probe: getattr(*self.recorders[probe][1:3]) for probe in probes}, count
        return self._switches()

    def integrate(self, steps: int) -> None:
        moose.start(steps * self.dt)

    def finish(self) -> dict[Probe, Samples]:
        results, count = {}, self._count
        for probe, first in self._first.items():
            samples = np.array(self.recorders[probe][0].vector)
            if len(samples) != count + 1:
                raise RuntimeError(f"MOOSE took {len(samples) - 1} steps in place of {count}")
            if (
                probe[2] == "v"
                and self.channels
                and (abs(samples * 1e3 - np.mean(self.tables.voltage[:2])) > np.ptp(self.tables.voltage[:2]) / 2).any()
            ):
                raise RuntimeError(f"the voltage left the gates' tables, which span {self.tables.voltage[:2]} mV")
            samples[0] = first
            results[probe] = samples, self.recorders[probe][3]
        return results

    def circuit(self, cell: int) -> dict[str, Any]:
        self.prepare(self.protocol.dt)
        self.start()
        built = self.cells[cell]
        circuit = built.tree.circuit()

        def each(objects: Mapping[int, Any], field: str) -> Any:
            return np.array(
                [getattr(objects[row], field) if row in objects else 0.0 for row in range(len(built.compartments))]
            )

        for name, kind in built.kinds.items():
            circuit[f"{name}/conductance"] = each(built.channels[name], "Gbar") / kind.scale / kind.slope
            circuit[f"{name}/reversal"] = each(built.channels[name], "Ek") * (not (kind.reversal or kind.nernst))
        if built.pools:
            tau = each(built.pools, "tau")
            circuit["ca/initial concentration"] = each(built.pools, "Ca")
            circuit["ca/outer concentration"] = np.array(built.table["ca outside"]) * (tau > 0)
            circuit["ca/gain"] = each(built.pools, "B") * circuit["area"]
            circuit["ca/decay"] = np.divide(1, tau, out=np.zeros(len(tau)), where=tau > 0)
            circuit["ca/supply"] = each(built.pools, "CaBasal") * circuit["ca/decay"]
        return circuit

    def gates(self, voltages: Any, calcium: Any) -> dict[str, tuple[Any, Any]]:
        self.prepare(self.protocol.dt)
        found = {}
        for name, channel in self.channels.items():
            fraction, original = np.full(len(voltages), channel.scale), moose.element(f"/library/{name}")
            for gate in (gate for gate in channel.gates if gate.name):
                found[f"{name}/{gate.name}"] = curves(original.path, gate, voltages, calcium)
                fraction *= found[f"{name}/{gate.name}"][0] ** getattr(original, f"{gate.slot}power")
            found[f"{name}/"] = fraction, 0 * fraction
        return found
