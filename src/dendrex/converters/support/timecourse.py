"""Running a model on an engine that integrates, but knows nothing of SBML's rules, events or records."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol

import numpy as np

from .course import Array, Course, Event, Values
from .events import EventQueue

_ROUNDING = 1e-17


class Engine(Protocol):
    """The state is one vector: each of `Course.states` in turn, with one entry a voxel."""

    restarts: bool
    """False if its steps are pinned, so that it is not stopped at the edges of inputs."""

    def configure(self, v: Values, seed: int) -> None:
        """Take new constants."""

    def restart(self, state: Array, time: float, window: tuple[float, float]) -> None:
        """Start afresh. Inputs read the time as held within `window`, so no step meets their next edge."""

    def advance(self, times: Sequence[float], entries: Sequence[int] | None) -> Array:
        """Integrate to each time in turn. Returns one row a time, of the listed entries of the state or of all."""

    def state(self) -> Array: ...

    def rates(self, state: Array, time: float) -> tuple[Array, Array]:
        """The engine's own derivatives, and a bound on the error with which they were read."""


@dataclass(frozen=True, kw_only=True)
class Readout:
    follow: Callable[[Values, Any], None]
    records: Mapping[str, Callable[[Values], Any]]
    reads: Sequence[str]
    """The states that the records need."""
    voxels: Mapping[str, int] = field(default_factory=dict)
    """The voxel of each record, on a mesh."""
    separator: str = ""
    """Joins a state's id to a voxel's number, on a mesh."""


class Simulation:
    def __init__(
        self, course: Course, readout: Readout, engine: Callable[[Values], Engine], events: Sequence[Event] = ()
    ) -> None:
        self.course, self.readout, self.events = course, readout, events
        v = course.start()
        sizes = [np.size(v[id_]) for id_ in course.states]
        ends = np.cumsum(sizes, dtype=int)
        self.entries = {id_: range(end - n, end) for id_, n, end in zip(course.states, sizes, ends, strict=True)}
        self.names = [
            f"{id_}{readout.separator}{k}" if readout.separator else id_
            for id_, entries in self.entries.items()
            for k in range(len(entries))
        ]
        self.engine = engine(v)

    def run(self, values: Mapping[str, float] | None = None, seed: int | None = None) -> tuple[Array, dict[str, Array]]:
        v, readout, times = self.course.start(values), self.readout, self.course.times
        voxels = sorted({readout.voxels.get(name, 0) for name in readout.records})
        wanted = [(id_, k) for k in voxels for id_ in readout.reads if k < len(self.entries[id_])]
        rows = self.integrate(v, [self.entries[id_][k] for id_, k in wanted], seed)
        vars(v).update(self.course.scheduled(times))
        seen = {k: _in_voxel(v, k) if readout.separator else v for k in voxels}
        for (id_, k), column in zip(wanted, rows.T, strict=True):
            # A mesh's linear solver leaves traces of rounding in a state that nothing ever moves from zero.
            idle = readout.separator and column[0] == 0 and np.max(np.abs(column)) < _ROUNDING * self.course.scales[id_]
            seen[k][id_] = np.zeros(len(column)) if idle else column
        with np.errstate(all="ignore"):
            for local in seen.values():
                readout.follow(local, times)
            found = {name: read(seen[readout.voxels.get(name, 0)]) for name, read in readout.records.items()}
        return times, {name: np.array(np.broadcast_to(value, times.shape), float) for name, value in found.items()}

    def trajectory(self) -> tuple[Array, dict[str, Array]]:
        rows = self.integrate(v := self.course.start(), None, None)
        rows[0] = self._initial(v)  # As the model states it, which is before any settling.
        return self.course.times, dict(zip(self.names, rows.T, strict=True))

    def rates(self, times: Array, states: Mapping[str, Array]) -> tuple[dict[str, Array], dict[str, Array]]:
        self.engine.configure(self.course.start(), self.course.seed)
        rows = np.array([states[name] for name in self.names]).reshape(len(self.names), len(times)).T
        read = np.array([self.engine.rates(row, time) for time, row in zip(times, rows, strict=True)])
        rates, errors = (dict(zip(self.names, read[:, k].T, strict=True)) for k in (0, 1))
        return rates, errors

    def event_values(self, times: Array, states: Mapping[str, Array]) -> dict[str, list[Any]]:
        """Each event's trigger, assigned values and delay at these states."""
        v = self.course.start()
        vars(v).update(states)
        with np.errstate(all="ignore"):
            self.readout.follow(v, times)
            parts = {event.id: (event.trigger, *event.assign.values(), event.delay) for event in self.events}
            return {id_: [part(v, times) for part in some if part] for id_, some in parts.items()}

    def _initial(self, v: Values) -> Array:
        return np.concatenate([[], *(np.ravel(v[id_]) for id_ in self.course.states)])

    def _settle(self, state: Array, duration: float) -> Array:
        self.engine.restart(state, 0.0, (0.0, 0.0))
        self.engine.advance([duration], [])
        return self.engine.state()

    def integrate(self, v: Values, entries: Sequence[int] | None, seed: int | None) -> Array:
        """One row for each output time."""
        course, engine = self.course, self.engine
        engine.configure(v, course.seed if seed is None else seed)
        state = self._initial(v)
        if settling := course.settling:
            state = settling.state(v, course.parameters, lambda: self._settle(self._initial(v), settling.duration))
        chosen: Any = slice(None) if entries is None else list(entries)
        if self.events:
            return EventQueue(course, self.events, self.readout.follow, v).run(engine, state)[:, chosen]
        times, tiny = course.times, course.instant
        stops = course.stops(v) if engine.restarts else np.array([0, course.duration])
        last = np.searchsorted(times, stops + tiny)
        rows = [state[None, chosen]]
        for i in range(len(stops) - 1):
            inside = times[last[i] : last[i + 1]].tolist()
            if course.schedules:
                engine.configure(Values({**vars(v), **course.scheduled(stops[i])}), course.seed)
            engine.restart(state, stops[i], (stops[i] + tiny / 2, stops[i + 1] - tiny / 2))
            ends_on_output = bool(inside) and inside[-1] > stops[i + 1] - tiny
            rows.append(engine.advance(inside if ends_on_output else [*inside, stops[i + 1]], entries)[: len(inside)])
            state = engine.state()
        return np.concatenate(rows)


def _in_voxel(v: Values, voxel: int) -> Values:
    return Values({i: x if np.ndim(x) == 0 else x[voxel] if voxel < len(x) else np.nan for i, x in vars(v).items()})
