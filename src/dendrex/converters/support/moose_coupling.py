"""A cell and its chemistry on MOOSE's one clock, where HSolve takes several steps to one of Ksolve and Dsolve."""

from collections.abc import Callable, Sequence
from typing import Any

import moose

from .coupling import Sensor
from .course import Array, Values

_SENSOR_TICK = 8
CALLBACK: list[Callable[[], None]] = []


class Bridge:
    def __init__(self, cell: Any, chemistry: Any) -> None:
        self.cell, self.chemistry, self.solver = cell, chemistry, chemistry.engine
        self._sums: dict[tuple[str, str], Any] = {}
        self._built: Any = None
        self._caller = moose.PyRun("/model/exchange")
        self._caller.initString, self._caller.runString = f"from {__name__} import CALLBACK", "CALLBACK[0]()"

    def sensor(self, signal: str, carriers: Sequence[str], compartments: Sequence[int]) -> Sensor:
        built = self.cell.cells[0]
        if signal == "calcium":
            pools = [built.pools[row] for row in compartments]
            return lambda: [pool.Ca for pool in pools]
        if signal == "voltage":
            sources = [[built.compartments[row]] for row in compartments]
        else:
            found = [self.cell.conductors(name, 0) for name in carriers]
            sources = [[one for rows in found for one in rows.get(row, ())] for row in compartments]
        if built is not self._built:
            self._built, self._sums = built, {}
        means = [[self._mean(one, "Vm" if signal == "voltage" else "Ik") for one in some] for some in sources]
        return lambda: [sum(mean() for mean in some) for some in means]

    def _mean(self, source: Any, field: str) -> Callable[[], float]:
        """Since it was last asked. A `Stats` keeps only a sum, where a `Table` would grow with every step."""
        if (source.path, field) not in self._sums:
            self._sums[source.path, field] = made = moose.Stats(f"{source.path}/_sum_{field}")
            moose.connect(made, "requestOut", source, f"get{field}")
            made.tick = _SENSOR_TICK
        stats, total, count = self._sums[source.path, field], 0.0, 0

        def mean() -> float:
            nonlocal total, count
            (before, counted), total, count = (total, count), stats.sum, stats.num
            return float((total - before) / (count - counted) if count > counted else getattr(source, field))

        return mean

    def before_start(self, v: Values, seed: int, step: float, every: int) -> None:
        self.solver.configure(v, seed)
        clock = moose.element("/clock")
        for tick in (*self.solver.ticks, self._caller.tick):
            clock.tickStep[tick] = every

    def after_start(self, state: Array, duration: float) -> None:
        self.solver.restart(state, 0.0, (0.0, duration))
        self.solver.load()

    def hold(self, v: Values, ids: Sequence[str]) -> None:
        for region in self.solver.regions:
            for id_ in ids:
                if id_ in region.rows:
                    region.hold(id_, v[id_])

    def advance(self, count: int, every: int, exchange: Callable[[], None]) -> None:
        """The clock calls back, since `moose.start` searches through every object each time."""
        failures: list[Exception] = []

        def guarded() -> None:
            try:
                exchange()
            except Exception as error:  # MOOSE would print it and go on.
                failures.append(error)
                moose.stop()

        CALLBACK[:] = [guarded]
        self.cell.take(count * every)
        if failures:
            raise failures[0]

    def values(self, id_: str) -> Array:
        values: Array = self.solver.homes[id_].values(id_)
        return values

    def end(self, span: float) -> None:
        self.solver.end(span)
