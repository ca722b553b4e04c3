"""One leg of the diff of a cell with chemistry inside. Its chemistry is also loaded alone, and asked for its rates."""

from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import xarray as xr

from dendrex.converters.coupled.write import part_of
from dendrex.model.coupled import CoupledModel
from dendrex.model.scales import state_scales
from dendrex.model.spatial import SpatialModel
from dendrex.runners.session import Session
from dendrex.validation.cell_legs import CellLeg
from dendrex.validation.culprits import locate
from dendrex.validation.gaps import Tolerances, tolerances_of
from dendrex.validation.pairing import Pairing, identity, pair
from dendrex.validation.rates import compare_rates
from dendrex.validation.report import Culprit, Gap
from dendrex.validation.samples import Samples, scattered

_MOST_ALWAYS_ASKED = 20_000
"""States. A larger chemistry is loaded a second time only to explain a mismatch."""
_SAMPLES = 3
_DIFFUSION_TOLERANCE = 1e-4


@dataclass(kw_only=True)
class CoupledLeg(CellLeg):
    whole: CoupledModel

    @property
    def recorded(self) -> CoupledModel:
        return self.whole

    @cached_property
    def tolerances(self) -> Tolerances:
        return tolerances_of(self.whole.chemistry.local, None)

    def further_gaps(self, ours: xr.Dataset, theirs: xr.Dataset) -> tuple[Gap, ...]:
        return self.tolerances.gaps(ours[[name for name in self.whole.sums if name in ours]], theirs)

    def further_culprits(self, other: CellLeg, *, agree: bool) -> tuple[Culprit, ...]:
        assert isinstance(other, CoupledLeg)
        ours, theirs = self.whole.chemistry, other.whole.chemistry
        if ours.geometry != theirs.geometry:
            return (Culprit("geometry", "geometry", "the chemistry fills other voxels"),)
        if ours.numerics.stochastic or (agree and ours.states > _MOST_ALWAYS_ASKED):
            return ()
        pairing = identity(ours.local) if ours.network == theirs.network else pair(ours.local, theirs.local)
        if found := _initial_values(pairing, *(leg.description["initial"] for leg in (self, other) if leg.description)):
            return found
        with ExitStack() as stack:
            sessions = (
                Session(leg.session.engine.name, part_of(leg.session.export, "chemistry")) for leg in (self, other)
            )
            a, b = (_Voxels(stack.enter_context(s), model) for s, model in zip(sessions, (ours, theirs), strict=True))
            return _reactions(pairing, a, b) or _diffusion(pairing, a, b)


@dataclass(frozen=True)
class _Voxels:
    """Answers for the rates of one voxel, as a session on well-mixed chemistry would."""

    session: Session
    model: SpatialModel

    def everywhere(self, times: Any, states: Mapping[str, Any], *, slope: float = 0.0) -> list[dict[str, Any]]:
        """The rates and their errors, by id and voxel, where each state varies over the voxels by `slope`."""
        names = {i: [f"{i}{self.model.separator}{k}" for k in range(self.model.count(i))] for i in states}
        spread = {name: states[i] * (1 + slope * np.cos(2.4 * k)) for i in names for k, name in enumerate(names[i])}
        answers = self.session.call("rates", times=times, states=spread)
        return [{id_: np.array([answer[name] for name in own]) for id_, own in names.items()} for answer in answers]

    def call(self, _: str, *, times: Any, states: Mapping[str, Any]) -> list[dict[str, Any]]:
        return [{id_: rows[0] for id_, rows in answer.items()} for answer in self.everywhere(times, states)]

    def samples(self) -> Samples:
        """States at which nothing diffuses: a substance is the same in spine and dendrite."""
        system, duration = self.model.system, self.model.duration
        scales = state_scales(system, duration)
        start = {id_: np.full(_SAMPLES, system.start[id_] or scales[id_]) for id_ in system.states}
        found = scattered(Samples(duration * np.linspace(0.113, 0.887, _SAMPLES), start), system, duration)
        return replace(found, states={id_: found.states[self.model.substances.get(id_, id_)] for id_ in start})


def _initial_values(pairing: Pairing, ours: Mapping[str, Any], theirs: Mapping[str, Any]) -> tuple[Culprit, ...]:
    found = []
    for id_, (other, factor) in pairing.states.items():
        if other in theirs and not np.allclose(ours[id_], theirs[other] * factor, rtol=1e-9, atol=0):
            detail = f"it starts at {ours[id_][0]:.6g} against {theirs[other][0] * factor:.6g}"
            found.append(Culprit(pairing.a.network.label(id_), "initial value", detail))
    return tuple(found)


def _reactions(pairing: Pairing, a: _Voxels, b: _Voxels) -> tuple[Culprit, ...]:
    sessions: Any = a, b
    _, residual = compare_rates(pairing, sessions, a.samples(), b.samples())
    return locate(pairing.a.system, residual) if residual else ()


def _diffusion(pairing: Pairing, a: _Voxels, b: _Voxels) -> tuple[Culprit, ...]:
    """Where the reactions are the same, a difference at states that vary over the voxels is one of diffusion."""
    first, others = a.samples(), b.samples()
    second = first.carried(pairing, others)
    ours, our_errors = a.everywhere(first.times, first.states, slope=0.3)
    theirs, their_errors = b.everywhere(second.times, {**others.states, **second.states}, slope=0.3)
    found = []
    for id_, (other, factor) in pairing.states.items():
        if other in theirs and (id_ in a.model.diffusion or other in b.model.diffusion):
            errors = our_errors[id_] + their_errors[other] * abs(factor)
            if (
                abs(theirs[other] * factor - ours[id_]) > 5 * errors + _DIFFUSION_TOLERANCE * abs(ours[id_]).max()
            ).any():
                found.append(Culprit(pairing.a.network.label(id_), "diffusion", "it spreads at another rate"))
    return tuple(found)


def aligned_chemistry(a: CoupledModel, b: CoupledModel) -> tuple[CoupledModel, CoupledModel]:
    """Both over `a`'s span, with the records of the chemistry that both have."""
    shared = a.sums.keys() & b.sums.keys()

    def kept(model: CoupledModel) -> CoupledModel:
        records = tuple(record for record in model.reactions.records if record.name in shared)
        reactions = replace(model.reactions, records=records, duration=a.duration / model.second)
        sums = {name: weights for name, weights in model.sums.items() if name in shared}
        return replace(model, reactions=reactions, sums=sums, columns=(*model.cell.units, *sums))

    return kept(a), kept(b)
