"""A cell and its chemistry in one NEURON.

The voxels are sections of their own, without membrane, because they need not be the cell's compartments. So rxd writes
no ion of the cell, and each of the cell's pools has one owner. NEURON would step rxd with the cell, at twenty times the
cost, so rxd is taken out of NEURON's step and given its own.
"""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from neuron import h, rxd

from .coupling import Sensor
from .course import Array, Values
from .rxd_hook import Apart


class Bridge:
    def __init__(self, cell: Any, chemistry: Any) -> None:
        self.cell, self.chemistry, self.solver = cell, chemistry, chemistry.engine
        self._rxd = Apart()
        # At each finitialize rxd would build its matrices and compile its rates again, though neither has changed.
        rxd.rxd._fih = rxd.rxd._fih2 = rxd.rxd._fih3 = None
        self._step_ms, self._seed = 0.0, 0
        self._state: Array | None = None

    def sensor(self, signal: str, carriers: Sequence[str], compartments: Sequence[int]) -> Sensor:
        segments = [self.cell.cells[0].segments[row] for row in compartments]
        if signal == "calcium":
            pointers, values = h.PtrVector(len(segments)), h.Vector(len(segments))
            for k, segment in enumerate(segments):
                pointers.pset(k, segment._ref_cai)

            def gathered() -> Array:
                pointers.gather(values)
                return np.array(values.as_numpy())

            return gathered
        sources: list[list[tuple[Any, float]]] = [[(s._ref_v, 1e-3)] if signal == "voltage" else [] for s in segments]
        for name in carriers if signal == "current" else ():
            found, channel = self.cell.conductors(name, 0), self.cell.channels.get(name)
            for own, row, segment in zip(sources, compartments, segments, strict=True):
                # Currents are outward: in mA/cm² for a channel, and in nA for a synapse.
                field, scale = (f"_ref_i{channel.ion}", -1e-11 * segment.area()) if channel else ("_ref_total", -1e-9)
                own += [(getattr(one, field), scale) for one in found.get(row, ())]
        vectors = [[(h.Vector().record(pointer), scale) for pointer, scale in own] for own in sources]
        return lambda: [sum(_mean(vector) * scale for vector, scale in own) for own in vectors]

    def before_start(self, v: Values, seed: int, step: float, every: int) -> None:
        self._step_ms, self._seed = step * self.solver.net.ms, seed

    def after_start(self, state: Array, duration: float) -> None:
        self.solver.restart(state, 0.0, (0.0, duration))
        self._state = None

    def hold(self, v: Values, ids: Sequence[str]) -> None:
        self.solver.configure(v, self._seed)

    def advance(self, count: int, every: int, exchange: Callable[[], None]) -> None:
        for _ in range(count):
            self.cell.take(every)
            self._rxd.step(self._step_ms)
            self._state = None
            exchange()

    def values(self, id_: str) -> Array:
        if self._state is None:
            self._state = self.solver.state()
        entries = self.chemistry.entries[id_]
        return self._state[entries.start : entries.stop]

    def end(self, span: float) -> None:
        if not np.isfinite(self.solver.state()).all():
            raise ArithmeticError("a species became NaN or infinite")


def _mean(vector: Any) -> float:
    mean = float(vector.mean())
    vector.resize(0)
    return mean
