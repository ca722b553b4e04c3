"""From the pattern of differences in rates to the reaction or rule at fault.

Each suspect is tried as the only fault: its rate scaled, its stoichiometry changed, its law replaced, or one value
that it reads changed. Suspects are ranked by what they leave unexplained, and the simpler fault wins a tie.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from dendrex.converters.support.course import Array
from dendrex.model.evaluation import evaluate
from dendrex.model.flatten import DIFFUSION_SBO
from dendrex.model.maths import ids_in, upstream
from dendrex.model.network import Species
from dendrex.model.system import Flux, System
from dendrex.validation.rates import RATE_TOLERANCE, Residual
from dendrex.validation.report import Culprit
from dendrex.validation.samples import contributions

_MOST_SUSPECTS = 60
_MOST_NAMED = 5


@dataclass(frozen=True)
class _Fit:
    unexplained: float
    culprits: tuple[Culprit, ...]


def kind_of(system: System, id_: str) -> str:
    """What a culprit is, given its id in the first model."""
    element = system.network.elements.get(id_)
    if element and element.about.sbo == DIFFUSION_SBO and element.origin:
        return "diffusion"
    if id_ in system.network.assignments or id_ in system.network.rate_rules:
        return "rule"
    if isinstance(element, Species):
        return "initial value"
    return type(element).__name__.lower()


def locate(system: System, residual: Residual) -> tuple[Culprit, ...]:
    """Most likely first."""
    search = _Search(system, residual)
    with np.errstate(all="ignore"):
        fits = sorted((fit for fit in search.fits() if np.isfinite(fit.unexplained)), key=lambda fit: fit.unexplained)
    # Unless one fault explains it all, there may be several.
    limit = 1e-3 if fits and fits[0].unexplained < 5e-4 else 0.98
    named = {c.id: c for fit in reversed(fits) if fit.unexplained < limit for c in fit.culprits}
    order = dict.fromkeys(c.id for fit in fits if fit.unexplained < limit for c in fit.culprits)
    found = tuple(named[id_] for id_ in order)[:_MOST_NAMED]
    worst = system.states[search.ids[int(residual.relative.max(axis=1).argmax())]].quantity
    return found or (Culprit(system.network.label(worst), "species", "its rate of change differs"),)


class _Search:
    def __init__(self, system: System, residual: Residual) -> None:
        self.system, self.samples = system, residual.samples
        self.ids = list(system.states)
        self.rows = {id_: i for i, id_ in enumerate(self.ids)}
        self.weights = 1 / (residual.gross + np.abs(residual.difference))
        self.target = residual.difference * self.weights
        self.wrong = {self.ids[i] for i in np.flatnonzero(residual.relative.max(axis=1) > RATE_TOLERANCE)}
        self.values = self.samples.values(system)
        self.groups: dict[tuple[str, str], list[tuple[Flux, dict[str, Array]]]] = defaultdict(list)
        """The copies that a mesh makes of one reaction are one suspect."""
        for flux, added in zip(system.fluxes, contributions(system, self.samples), strict=True):
            self.groups[system.network.label(flux.id), kind_of(system, flux.id)].append((flux, added))

    def fits(self) -> Iterator[_Fit]:
        def touched(key: tuple[str, str]) -> float:
            ids = {id_ for flux, _ in self.groups[key] for id_ in flux.changes}
            return len(ids & self.wrong) / len(ids | self.wrong)

        suspects = [key for key in sorted(self.groups, key=touched, reverse=True) if touched(key)][:_MOST_SUSPECTS]
        for key in suspects:
            yield from self._as_reaction(key)
        if len(self.wrong) <= 3:
            for key in self.groups.keys() - set(suspects):
                yield from self._as_stoichiometry(key, penalty=4e-5)
        read = {id_ for key in suspects for flux, _ in self.groups[key] for id_ in ids_in(flux.rate)}
        read = upstream(read, {id_: expr for id_, expr in self.system.initial.items() if id_ not in self.system.states})
        by_label = defaultdict(set)
        for id_ in read & self.system.network.quantities.keys() - self.system.states.keys():
            by_label[self.system.network.label(id_)].add(id_)
        for label in sorted(by_label)[: 3 * _MOST_SUSPECTS]:
            yield from self._as_value(label, by_label[label])

    def _matrix(self, parts: Any) -> Array:
        matrix = np.zeros_like(self.target)
        for id_, values in parts:
            matrix[self.rows[id_]] += np.nan_to_num(values, posinf=0, neginf=0)
        return np.array(matrix * self.weights)

    def _solve(self, bases: list[Array]) -> tuple[float, Array]:
        columns = np.array([basis.ravel() for basis in bases]).T
        norms = np.linalg.norm(columns, axis=0) + 1e-300
        factors = np.linalg.lstsq(columns / norms, self.target.ravel(), rcond=None)[0] / norms
        return self._left((columns @ factors).reshape(self.target.shape)), factors

    def _left(self, explained: Array) -> float:
        return float(np.sum((self.target - explained) ** 2) / np.sum(self.target**2))

    def _as_reaction(self, key: tuple[str, str]) -> Iterator[_Fit]:
        copies = self.groups[key]
        left, (factor,) = self._solve([self._matrix(item for _, added in copies for item in added.items())])
        detail = "it is missing" if abs(1 + factor) < 1e-4 else f"its rate is {1 + factor:.5g} times as large"
        yield _Fit(left, (Culprit(*key, detail if left < 1e-3 else "it explains part of the difference"),))
        yield from self._as_stoichiometry(key, penalty=2e-5)
        if len(copies) == 1:
            shape = self._matrix(self._per_rate(copies[0][0]).items())
            along = np.sum(shape * self.target, axis=0) / (np.sum(shape**2, axis=0) + 1e-300)
            # A law that moves one state alone would explain anything in that state.
            yield _Fit(self._left(shape * along) + 3e-4 + 1e-5 * left, (Culprit(*key, "its rate law differs"),))

    def _per_rate(self, flux: Flux) -> dict[str, Any]:
        return {i: evaluate(n / self.system.states[i].size, self.values) for i, n in flux.changes.items()}

    def _as_stoichiometry(self, key: tuple[str, str], penalty: float) -> Iterator[_Fit]:
        copies, states, label = self.groups[key], self.system.states, self.system.network.label
        if key[1] != "reaction":
            return
        parts = defaultdict(list)
        for flux, _ in copies:
            for id_ in {*flux.changes, *(self.wrong if len(copies) == 1 and len(self.wrong) <= 3 else ())}:
                parts[label(states[id_].quantity)].append(
                    (id_, self.values[flux.id] / evaluate(states[id_].size, self.values))
                )
        if parts:
            left, factors = self._solve([self._matrix(part) for part in parts.values()])
            moved = [f"{name} by {n:+.3g}" for name, n in zip(parts, factors, strict=True) if abs(n) > 1e-3]
            yield _Fit(left + penalty, (Culprit(*key, f"its stoichiometry differs, for {' and '.join(moved)}"),))

    def _as_value(self, label: str, ids: set[str]) -> Iterator[_Fit]:
        slope, readers = self._effect(ids, 1 + 1e-5)
        left, (step,) = self._solve([slope])
        tried = [(left, 1 + step * 1e-5)]
        for factor in (tried[0][1], 1e3, 1e-3, 10.0, 0.1, 2.0, 0.5, 0.0):
            tried.append((self._left(self._effect(ids, factor)[0]), factor))
        left, factor = min((fit for fit in tried if np.isfinite(fit[0])), default=(np.nan, np.nan))
        kind = kind_of(self.system, min(ids))
        culprit = Culprit(label, kind, f"its value is {factor:.5g} times as large" if left < 1e-3 else "it may differ")
        if kind == "parameter" and len(readers) == 1:
            yield _Fit(
                left + 1e-5,
                (
                    Culprit(
                        *readers[0], f"its {label.removeprefix(readers[0][0] + '.')} is {factor:.5g} times as large"
                    ),
                    culprit,
                ),
            )
        else:
            yield _Fit(left + 1e-5, (culprit,))

    def _effect(self, ids: set[str], factor: float) -> tuple[Array, list[tuple[str, str]]]:
        """What scaling these symbols does to the derivatives, and the suspects that it changes."""
        system, changed = self.system, {id_: self.values[id_] * factor for id_ in ids}
        values = {**self.values, **changed}
        for id_, reads in self._reads.items():
            if id_ not in ids and not reads.isdisjoint(changed):
                values[id_] = changed[id_] = evaluate(system.initial[id_], values)
        parts, readers = [], []
        for key, copies in self.groups.items():
            for flux, _ in copies:
                if not ids_in(flux.value).isdisjoint(changed):
                    more = evaluate(flux.rate, values) - evaluate(flux.rate, self.values)
                    parts += [(id_, per * more) for id_, per in self._per_rate(flux).items()]
                    readers += [key] * (key not in readers)
        return self._matrix(parts), readers

    @cached_property
    def _reads(self) -> Mapping[str, set[str]]:
        return {id_: ids_in(expr) for id_, expr in self.system.initial.items() if id_ not in self.system.states}
