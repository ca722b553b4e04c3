"""SBML's events, on an engine that has none.

The engine integrates from one check to the next. When a trigger has changed, the engine is sent back, and the
moment is found by dividing that span again and again. A comparison of states that turns true and then false
between two checks is missed.
"""

import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from .course import Array, Course, Event, Values

if TYPE_CHECKING:
    from .timecourse import Engine

LEAST_CHECKS = 5000
MOST_AT_ONCE = 100_000
_STRAIGHT = 1e-9

_Point = tuple[float, Array]
"""A time, and the state there."""


@dataclass(eq=False)
class _Pending:
    time: float
    index: int
    values: dict[str, float] | None


class EventQueue:
    def __init__(self, course: Course, events: Sequence[Event], follow: Callable[[Values, Any], None], v: Values):
        self.course, self.events, self.follow, self.v = course, events, follow, Values(vars(v))
        self.index = {id_: i for i, id_ in enumerate(course.states)}
        self.triggered = [event.initially_true for event in events]
        self.pending: list[_Pending] = []
        self.ties = random.Random(course.seed)

    def run(self, engine: "Engine", state: Array) -> Array:
        """The state at each output time, after the events of that time."""
        course, tiny = self.course, self.course.instant
        stops, times = course.stops(self.v), course.times
        every = -(-LEAST_CHECKS // course.steps)
        checks = np.append((times[:-1, None] + np.diff(times)[:, None] * np.arange(every) / every).ravel(), times[-1])
        rows = np.empty((len(checks), len(state)))
        largest = np.abs(state) + list(course.scales.values())
        time, done, batch, window, fresh = 0.0, 1, 1, (0.0, 0.0), True
        with np.errstate(all="ignore"):
            rows[0] = state = self._fire(time, state)
            while done < len(checks):
                following = min(int(np.searchsorted(stops, time + tiny, "right")), len(stops) - 1)
                if window[1] != stops[following] - tiny / 2:
                    window, fresh = (stops[following - 1] + tiny / 2, stops[following] - tiny / 2), True
                # A trigger that is true only between two edges may be false at both.
                middle = sum(window) / 2
                limit = middle if time < middle - tiny else stops[following]
                limit = min(limit, *(waiting.time for waiting in self.pending), np.inf)
                ahead = checks[done : done + batch]
                if ahead[-1] > limit + tiny:
                    ahead = ahead[ahead <= limit + tiny]
                    ahead = ahead if len(ahead) and ahead[-1] >= limit - tiny else np.append(ahead, limit)
                try:
                    reached = self._advance(engine, (time, state), window if fresh else None, ahead)
                except ArithmeticError:
                    # An event may yet come before whatever the engine ran into.
                    if batch == 1:
                        raise
                    batch, fresh = 1, True
                    continue
                signs = self._signs(np.append(time, ahead), np.vstack([state, reached]))
                changed = np.flatnonzero((signs[1:] != signs[0]).any(axis=1))
                fresh, last = len(changed) > 0, changed[0] if len(changed) else len(ahead) - 1
                rows[done : done + last] = reached[:last]
                done, batch = done + last, max(16, 2 * last + 2)
                low = (ahead[last - 1], reached[last - 1]) if last else (time, state)
                time, state = ahead[last], reached[last]
                if not getattr(engine, "starts_slowly", False):
                    # Running far past an event may run into the very blow-up that the event is there to prevent.
                    largest = np.maximum(largest, np.abs(state))
                    pace = np.max(np.abs(state - low[1]) / largest, initial=0)
                    batch = max(1, min(batch, 64, int(0.1 / (pace + 1e-9))))
                if fresh:
                    time, state = self._locate(engine, window, low, (time, state))
                if fresh or any(waiting.time <= time + tiny for waiting in self.pending):
                    state, fresh = self._fire(time, state), True
                if time == checks[done]:
                    rows[done], done = state, done + 1
        return rows[::every]

    def _advance(self, engine: "Engine", start: _Point, window: tuple[float, float] | None, times: Array) -> Array:
        """The states at `times`. Without a window, the engine is at `start` already."""
        if not self.course.integrates:
            return np.broadcast_to(start[1], (len(times), len(start[1])))
        if window:
            engine.restart(start[1], start[0], window)
        reached = engine.advance(times.tolist(), None)
        # A round value that an event has set stays round, though the engine holds it in other units.
        return np.where(np.abs(reached - start[1]) <= 1e-15 * np.abs(start[1]), start[1], reached)

    def _locate(self, engine: "Engine", window: tuple[float, float], low: _Point, high: _Point) -> _Point:
        """The first time between two, and the state there, at which a trigger or a part of one has changed."""
        tiny, straight = self.course.instant, not self.course.integrates
        # A trigger on time alone changes at an edge, which is at one end.
        for time in (high[0] - 4 * tiny, low[0] + 4 * tiny):
            if high[0] - low[0] > 5 * tiny:
                low, high = self._narrow(low, high, np.array([time]), None, keep=True)
        while high[0] - low[0] > 5 * tiny:
            parts = min(256 if straight else 16, int((high[0] - low[0]) / (2 * tiny)))
            times, states = np.linspace(low[0], high[0], parts + 1)[1:], None
            if not straight:
                # Once the path is straight to within solver error, the engine has no more to add.
                # Both ends count: a fast transient may lie wholly in the first or the last part.
                path = np.vstack([low[1], self._advance(engine, low, window, times)])
                sizes = np.abs(path[1]) + list(self.course.scales.values())
                straight, states = bool((np.abs(np.diff(path, 2, axis=0)) <= _STRAIGHT * sizes).all()), path[1:-1]
            low, high = self._narrow(low, high, times[:-1], states)
        return high

    def _narrow(
        self, low: _Point, high: _Point, times: Array, states: Array | None, keep: bool = False
    ) -> tuple[_Point, _Point]:
        """The two neighbours among `times` between which a sign changes. Without `states`, the path is a line.

        With `keep`, the span is narrowed only if that leaves next to nothing of it.
        """
        if states is None:
            states = low[1] + (high[1] - low[1]) * ((times - low[0]) / (high[0] - low[0]))[:, None]
        times, states = np.append(low[0], times), np.vstack([low[1], states])
        signs = self._signs(times, states)
        first = np.append((signs != signs[0]).any(axis=1), True).argmax()
        before, after = (
            (times[first - 1], states[first - 1]),
            (times[first], states[first]) if first < len(times) else high,
        )
        return (low, high) if keep and after[0] - before[0] > 5 * self.course.instant else (before, after)

    def _at(self, time: Any, state: Array) -> Values:
        vars(self.v).update(zip(self.course.states, state, strict=True))
        self.follow(self.v, time)
        return self.v

    def _signs(self, times: Array, states: Array) -> Any:
        """One row a time, with the truth of every trigger and of each of its parts."""
        v = self._at(times, states.T)
        parts = [part(v, times) for event in self.events for part in (event.trigger, *event.comparisons)]
        return np.array(np.broadcast_arrays(times, *parts)[1:]).T != 0

    def _fire(self, time: float, state: Array) -> Array:
        """Execute, one at a time and by priority, every event that is due or that those set off."""
        t = np.float64(time)
        for _ in range(MOST_AT_ONCE):
            v = self._at(t, state)
            for i, event in enumerate(self.events):
                was, self.triggered[i] = self.triggered[i], bool(event.trigger(v, t))
                if self.triggered[i] and not was:
                    delay = float(event.delay(v, t)) if event.delay else 0.0
                    if not delay >= 0:
                        raise ArithmeticError(f"event {event.id} has the delay {delay} at time {time:g}")
                    values = self._values(event, v, t) if event.values_from_trigger_time else None
                    self.pending.append(_Pending(time + delay, i, values))
                elif not (self.triggered[i] or event.persistent):
                    self.pending = [waiting for waiting in self.pending if waiting.index != i]
            due = [waiting for waiting in self.pending if waiting.time <= time + self.course.instant]
            if not due:
                return state
            ranks = [self.events[waiting.index].priority for waiting in due]
            order = [(float(rank(v, t)), self.ties.random()) if rank else (-np.inf, 0.0) for rank in ranks]
            chosen = due[order.index(max(order))]
            self.pending.remove(chosen)
            event, state = self.events[chosen.index], state.copy()
            for id_, value in (chosen.values or self._values(event, v, t)).items():
                state[self.index[id_]] = value * (v[event.amounts[id_]] if id_ in event.amounts else 1)
        raise ArithmeticError(f"events set each other off without end at time {time:g}")

    @staticmethod
    def _values(event: Event, v: Values, t: Any) -> dict[str, float]:
        return {id_: float(formula(v, t)) for id_, formula in event.assign.items()}
