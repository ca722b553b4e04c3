"""An SBML file on libRoadRunner, which does everything itself but stop at the edges of inputs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
import roadrunner

from .course import Array, Course, Values


@dataclass(frozen=True)
class Dormant:
    """States and records that stay at zero, provided that those states and the constants in `absent` start there."""

    states: Sequence[str]
    records: Sequence[str]
    absent: Sequence[str]


class Simulation:
    """`records` and `selections` give libRoadRunner's selection for each record and for each id.

    `scales` holds a typical amount or value for each quantity that is integrated, and `sizes` the compartment
    of each state that is a concentration.
    """

    def __init__(
        self, path: Path, course: Course, *, records: Mapping[str, tuple[str, float]], selections: Mapping[str, str],
        scales: Mapping[str, float], sizes: Mapping[str, str], rtol: float, stiff: bool, stochastic: bool,
        dormant: Dormant | None = None,
    ) -> None:  # fmt: skip
        self.course, self.records, self.selections, self.sizes = course, records, selections, sizes
        self.stochastic, self.dormant = stochastic, dormant
        roadrunner.Logger.setLevel(roadrunner.Logger.LOG_ERROR)
        # An attribute for each id takes a tenth of the time to load. `rr[id]` needs none.
        roadrunner.Config.setValue(roadrunner.Config.ROADRUNNER_DISABLE_PYTHON_DYNAMIC_PROPERTIES, True)
        self.rr = roadrunner.RoadRunner(str(path))
        self.defaults = course.start()
        self._selected: list[str] = []
        self._changed: list[str] = []
        if stochastic:
            self.rr.setIntegrator("gillespie")
            self.rr.integrator.variable_step_size = False
            self.rr.integrator.nonnegative = False
            return
        integrator = self.rr.integrator
        integrator.stiff, integrator.relative_tolerance, integrator.maximum_num_steps = stiff, rtol, 2_000_000
        if course.reads_time:
            integrator.maximum_time_step = course.longest_step
        self._ids = [self.rr.model.getStateVectorId(i) for i in range(len(integrator.getAbsoluteToleranceVector()))]
        least = min(scales.values(), default=1.0)
        self._atol = np.array([1e-3 * rtol * scales.get(id_, least) for id_ in self._ids])

    def _integrate(self, *span: float, **times: list[float]) -> Array:
        if not self.stochastic and self._ids:
            # libRoadRunner multiplies each absolute tolerance by the present amount, which may be zero or all but.
            integrator = self.rr.integrator
            integrator.setValue("absolute_tolerance", [1.0] * len(self._ids))
            factors = np.array(integrator.getAbsoluteToleranceVector())
            usable = np.isfinite(factors) & (factors > 1e-200)
            integrator.setValue("absolute_tolerance", (self._atol / np.where(usable, factors, 1e-200)).tolist())
        return np.array(self.rr.simulate(*span, **times))[:, 1:]

    def run(self, values: Mapping[str, float] | None = None, seed: int | None = None) -> tuple[Array, dict[str, Array]]:
        watched = [self.selections[id_] for id_ in self.dormant.states] if self.dormant else []
        rows = self._simulate([*(selection for selection, _ in self.records.values()), *watched], values, seed)
        found = {name: rows[:, i] * scale for i, (name, (_, scale)) in enumerate(self.records.items())}
        if self.dormant and self._is_rounding(self.dormant, rows[:, len(found) :], values):
            found |= {name: np.zeros(len(rows)) for name in self.dormant.records if np.isfinite(found[name]).all()}
        return self.course.times, found

    def _is_rounding(self, dormant: Dormant, rows: Array, values: Mapping[str, float] | None) -> bool:
        """Whether the dormant states hold nothing but the noise that CVODE's pivoting leaves in them."""
        v = self.course.start(values) if values else self.defaults
        noise = [1e-12 * self.course.scales[id_] for id_ in dormant.states]
        return not any(v[id_] for id_ in (*dormant.states, *dormant.absent)) and bool((np.abs(rows) < noise).all())

    def trajectory(self, duration: float | None = None) -> tuple[Array, dict[str, Array]]:
        if duration:
            self.course = replace(self.course, duration=duration)
            self.rr.integrator.maximum_time_step = self.course.longest_step if self.course.reads_time else 0
            self.rr.integrator.maximum_num_steps = 20_000
        rows = self._simulate([self.selections[id_] for id_ in self.course.states], None, None)
        if self.course.settling:
            rows[0] = [self.defaults[id_] for id_ in self.course.states]  # As the model states it.
        return self.course.times, dict(zip(self.course.states, rows.T, strict=True))

    def rest(self) -> dict[str, float]:
        """The state from which a run starts."""
        self._start_at_rest(self._reset(None))
        self._changed = list(self.course.states)
        return {id_: float(self.rr[self.selections[id_]]) for id_ in self.course.states}

    def rates(self, times: Array, states: Mapping[str, Array]) -> tuple[dict[str, Array], dict[str, Array]]:
        rr, ids = self.rr, self.course.states
        self._reset(None)
        rates = {id_: np.zeros(len(times)) for id_ in ids}
        # A concentration is stored as an amount, so compartments are set first.
        order = sorted(ids, key=lambda id_: id_ in self.sizes)
        for i, time in enumerate(times):
            rr.model.setTime(float(time))
            for id_ in order:
                rr[self.selections[id_]] = float(states[id_][i])
            slopes = dict(zip(self._ids, rr.getRatesOfChange() if self._ids else (), strict=True))
            for id_ in ids:
                rates[id_][i] = slopes.get(self.selections[id_].strip("[]"), 0.0)
                if size := self.sizes.get(id_):
                    rates[id_][i] = (rates[id_][i] - states[id_][i] * slopes.get(size, 0.0)) / rr[size]
        self._changed = list(ids)
        return rates, {id_: np.zeros(len(times)) for id_ in ids}

    def _reset(self, values: Mapping[str, float] | None) -> Any:
        """Changing an initial value would make libRoadRunner compile again, so present values are set instead."""
        if self._selected or self._changed:
            self.rr.resetAll()
        v = self.course.start(values) if values else self.defaults
        if values:
            model, given, defaults = self.rr.model, vars(v), vars(self.defaults)
            for id_, selection in self.selections.items():
                if given[id_] != defaults[id_]:
                    model[selection] = float(given[id_])
        return v

    def _start_at_rest(self, v: Values) -> None:
        if not (settling := self.course.settling):
            return
        # A concentration is stored as an amount, so compartments are set first.
        selections = [self.selections[id_] for id_ in sorted(self.course.states, key=lambda id_: id_ in self.sizes)]

        def settle() -> Array:
            self._integrate(0, settling.duration, 2)
            return np.array([self.rr[selection] for selection in selections])

        for selection, value in zip(selections, settling.state(v, self.course.parameters, settle), strict=True):
            self.rr.model[selection] = float(value)

    def _simulate(self, selections: list[str], values: Mapping[str, float] | None, seed: int | None) -> Array:
        rr, course = self.rr, self.course
        times, stops = course.times, course.stops(v := self._reset(values))
        if self._selected != ["time", *selections]:
            rr.timeCourseSelections = self._selected = ["time", *selections]
        self._start_at_rest(v)
        if self.stochastic:
            rr.integrator.seed = course.seed if seed is None else seed
        if not course.reads_time:
            return self._integrate(0, course.duration, len(times))
        # An output inside every pulse makes the root finder see it. A restart could lose an event on the edge.
        marks = np.concatenate([stops, (stops[1:] + stops[:-1]) / 2])
        nearest = times[np.rint(marks / course.duration * course.steps).astype(int)]
        marks = np.where(np.abs(marks - nearest) < course.instant, nearest, marks)
        eventful = rr.model.getNumEvents() > 0
        grid = np.union1d(times, marks[len(stops) :] if eventful else marks)
        cuts = [0, len(grid) - 1] if eventful else np.searchsorted(grid, marks[: len(stops)])
        rows = np.empty((len(grid), len(selections)))
        for first, last in pairwise(cuts):
            for id_, value in course.scheduled(grid[first]).items():
                rr.model[id_] = float(value)
            span = grid[first : last + 1].tolist()
            rows[first : last + 1] = self._integrate(times=span) if eventful or self.stochastic else self._between(span)
        return np.array(rows[np.searchsorted(grid, times)])

    def _between(self, times: list[float]) -> Array:
        """From just after one edge to just before the next. The rows at both are read at their exact times.

        To cross a steep edge within its tolerance, CVODE would need a step too short to move the time, and would stall.
        """
        start, end = times[0], times[-1]
        margin = min(self.course.instant, times[1] - start, end - times[-2]) / 4
        first = self._read_at(start)
        rows = self._integrate(times=[start and start + margin, *times[1:-1], end - margin])
        rows[0], rows[-1] = first, self._read_at(end)
        return rows

    def _read_at(self, time: float) -> Array:
        self.rr.model.setTime(time)
        return np.array(self.rr.getSelectedValues()).ravel()[1:]
