"""An SBML file on COPASI."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import basico
import COPASI
import numpy as np

from .course import Array, Course


class Simulation:
    """`records` and `selections` give `S` for an amount or a value, and `[S]` for a concentration."""

    def __init__(
        self, path: Path, course: Course, *, records: Mapping[str, tuple[str, float]], selections: Mapping[str, str],
        rtol: float, atol: float,
    ) -> None:  # fmt: skip
        self.course, self.records, self.selections, self.rtol, self.atol = course, records, selections, rtol, atol
        self.document = basico.import_sbml(str(path))
        self.model = model = self.document.getModel()
        lists = (model.getCompartments(), model.getMetabolites(), model.getModelValues(), model.getReactions())
        self.elements = {items.get(i).getSBMLId(): items.get(i) for items in lists for i in range(items.size())}
        self._changed: set[str] = set()

    def run(self, values: Mapping[str, float] | None = None, seed: int | None = None) -> tuple[Array, dict[str, Array]]:
        rows = self._simulate([selection for selection, _ in self.records.values()], values)
        return self.course.times, {
            name: rows[:, i] * scale for i, (name, (_, scale)) in enumerate(self.records.items())
        }

    def trajectory(self) -> tuple[Array, dict[str, Array]]:
        rows = self._simulate([self.selections[id_] for id_ in self.course.states], None)
        return self.course.times, dict(zip(self.course.states, rows.T, strict=True))

    def rates(self, times: Array, states: Mapping[str, Array]) -> tuple[dict[str, Array], dict[str, Array]]:
        self._start(None)
        self.model.applyInitialValues()
        container, rates = self.model.getMathContainer(), {id_: np.zeros(len(times)) for id_ in states}
        found = {id_: self.elements[self.selections[id_].strip("[]")] for id_ in states}
        for i, time in enumerate(times):
            self.model.setTime(float(time))
            for id_ in sorted(states, key=lambda id_: isinstance(found[id_], COPASI.CMetab)):
                found[id_].setValue(float(states[id_][i]) * self._particles(self.selections[id_]))
            container.fetchState()
            container.updateSimulatedValues(False)
            container.updateTransientDataValues()
            container.pushAllTransientValues()
            for id_, element in found.items():
                concentration = self.selections[id_].startswith("[")
                rate = element.getConcentrationRate() if concentration else element.getRate()
                rates[id_][i] = np.nan_to_num(rate) / (1 if concentration else self._particles(self.selections[id_]))
        return rates, {id_: np.zeros(len(times)) for id_ in states}

    def _particles(self, selection: str) -> float:
        """COPASI holds a species as a number of particles. This many stand for one unit of a selection."""
        element = self.elements[selection.strip("[]")]
        if not isinstance(element, COPASI.CMetab):
            return 1.0
        size = element.getCompartment().getValue() if selection.startswith("[") else 1.0
        return float(self.model.getQuantity2NumberFactor() * size)

    def _start(self, values: Mapping[str, float] | None) -> Any:
        v, changed = self.course.start(values), COPASI.ObjectStdVector()
        for id_ in {*self._changed, *(values or ())}:
            element = self.elements[self.selections[id_].strip("[]")]
            if self.selections[id_].startswith("["):
                element.setInitialConcentration(float(v[id_]))
                changed.push_back(element.getInitialConcentrationReference())
            else:
                element.setInitialValue(float(v[id_]) * self._particles(self.selections[id_]))
                changed.push_back(element.getInitialValueReference())
        self._changed = set(values or ())
        if len(changed):
            self.model.updateInitialValues(changed)
        return v

    def _simulate(self, selections: Sequence[str], values: Mapping[str, float] | None) -> Array:
        course, references, factors = self.course, [self.model.getValueReference()], []
        for selection in selections:
            element, concentration = self.elements[selection.strip("[]")], selection.startswith("[")
            if isinstance(element, COPASI.CReaction):
                references.append(element.getFluxReference())
            else:
                references.append(element.getConcentrationReference() if concentration else element.getValueReference())
            factors.append(1.0 if concentration else self._particles(selection))
        stops = course.stops(self._start(values))
        # An output inside every pulse makes the root finder see it.
        grid = np.union1d(course.times, (stops[1:] + stops[:-1]) / 2)
        grid = grid[np.diff(grid, prepend=-np.inf) > course.instant]
        longest = course.longest_step if course.reads_time else 0.0
        method = {"Relative Tolerance": self.rtol, "Absolute Tolerance": self.atol, "Max Internal Step Size": longest}
        table = basico.run_time_course_with_output(
            [reference.getCN().getString() for reference in references],
            values=[repr(float(time)) for time in grid],
            max_steps=2_000_000,
            settings={"method": method},
            model=self.document,
        ).to_numpy()
        if len(table) != len(grid):
            raise ArithmeticError(f"COPASI could not integrate past time {table[-1, 0] if len(table) else 0:g}")
        return np.array(table[np.searchsorted(grid, course.times - course.instant), 1:] / factors)
