"""Two legs of a cell's diff: on a mismatch, whether the model or the numerics are to blame."""

import math
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from dendrex.model.findings import EngineError, RefusedError
from dendrex.validation.cell_legs import CellLeg, witness_rates
from dendrex.validation.cell_structure import compare_structure
from dendrex.validation.refinement import LEAST_ORDER, order_of
from dendrex.validation.report import Comparison, Culprit, Gap, Refinement, Sensitivity

_SHORTEST_DT = 1e-7
_NUDGE = 0.01


def excess_of(gaps: Sequence[Gap]) -> float:
    return gaps[0].excess if gaps else math.inf


def words_for(gap: Gap) -> str:
    if gap.measure == "spike count":
        return f"{gap.record} differs by {gap.gap:g} in its number of spikes"
    if gap.measure == "spike time":
        return f"a spike of {gap.record} moves by {gap.gap * 1e3:.3g} ms, where {gap.allowed * 1e3:.3g} ms is allowed"
    return f"{gap.record} differs by {gap.gap:.3g} {gap.unit}, where {gap.allowed:.3g} is allowed"


class Pair:
    def __init__(self, a: CellLeg, b: CellLeg, tolerance: float, deadline: float) -> None:
        self.a, self.b, self.tolerance, self.deadline = a, b, tolerance, deadline
        self.dt = max(a.model.dt, b.model.dt)

    def gaps(self, time_factor: float = 1, space_factor: int = 1) -> tuple[Gap, ...]:
        with ThreadPoolExecutor(2) as pool:
            ours, theirs = pool.map(lambda leg: leg.run(time_factor, space_factor), (self.a, self.b))
        return self.a.gaps(ours, theirs, self.dt / time_factor, self.tolerance)

    def affords(self, time_factor: float, space_factor: int = 1) -> bool:
        cost = max(leg.cost(time_factor, space_factor) for leg in (self.a, self.b))
        return time.perf_counter() + cost < self.deadline

    def refine_time(self) -> Refinement | None:
        """The first halving is made whatever it costs: without it there is no verdict."""
        factors, excesses = [1], [excess_of(self.gaps())]
        while excesses[-1] > 1 and len(factors) < 6 and self.dt / factors[-1] / 2 >= _SHORTEST_DT:
            leaps = [factors[-1] * leap for leap in (8, 4, 2) if leap == 2 or leap < 2 * excesses[-1] < math.inf]
            affordable = [f for f in leaps if self.affords(f) and self.dt / f >= _SHORTEST_DT] or [2] * (
                len(factors) == 1
            )
            if not affordable or (len(factors) > 2 and excesses[-1] > 0.8 * excesses[-3] < math.inf):
                break
            factors.append(affordable[0])
            excesses.append(excess_of(self.gaps(factors[-1])))
        if len(factors) == 1:
            return None
        order, setting = order_of([1 / factor for factor in factors], excesses), ""
        if excesses[-1] <= 1:
            setting = f"--dt {self.dt / factors[-1]:g}"
        elif order and order >= LEAST_ORDER:
            setting = f"--dt {self.dt / factors[-1] / 2 ** math.ceil(math.log2(excesses[-1]) / min(order, 2)):g}"
        return Refinement("dt", tuple(self.dt / f for f in factors), tuple(excesses), order, setting, excesses[-1] <= 1)

    def refine_space(self) -> Refinement | None:
        factors, excesses = [1], [excess_of(self.gaps())]
        while excesses[-1] > 1 and factors[-1] < 81 and (len(factors) == 1 or self.affords(1, 3 * factors[-1])):
            factors.append(3 * factors[-1])
            excesses.append(excess_of(self.gaps(1, factors[-1])))
        setting = f"--set divisions={factors[-1]}" if excesses[-1] <= 1 else ""
        return Refinement(
            "divisions",
            tuple(factors),
            tuple(excesses),
            order_of([1 / factor for factor in factors], excesses),
            setting,
            bool(setting),
        )

    def sensitivity(self, time_factor: float) -> Sensitivity:
        """A step that is 1 % longer changes the solver's error by about as little."""
        usual, nudged = self.a.run(time_factor), self.a.run(time_factor / (1 + _NUDGE))
        gaps = self.a.gaps(usual, nudged, self.dt / time_factor, self.tolerance)
        return Sensitivity(self.a.name, "dt", _NUDGE, excess_of(gaps), nudged)


def _explain(pair: Pair, found: Comparison, same_compartments: bool) -> Comparison:
    """For two legs whose traces differ and in whose structure no difference was found."""
    a, b, gap = pair.a, pair.b, words_for(found.gaps[0])
    between = f"Between {a.name} and {b.name}, {gap}"
    in_space = not same_compartments and a.rewritable and b.rewritable
    refinement = pair.refine_space() if in_space else None
    if not (refinement and refinement.setting):
        refinement = pair.refine_time() or refinement
    found = replace(found, refinement=refinement)
    if refinement and refinement.setting:
        closes = "closes" if refinement.verified else "should close"
        return replace(found, verdict="numerical", summary=f"{between}. The gap {closes} with {refinement.setting}.")
    if refinement and refinement.parameter == "dt" and found.rates:
        sensitivity = pair.sensitivity(pair.dt / refinement.values[-1])
        if sensitivity.excess > 1 and sensitivity.excess >= min(refinement.excesses[-1] / 3, 1e3):
            summary = f"{between}, but a step 1 % longer moves {a.name}'s own result as far."
            return replace(found, verdict="sensitive", summary=summary, sensitivity=sensitivity)
    summary = f"{between}. No difference was found in the models, and the finer steps that were tried do not close it."
    return replace(found, summary=summary)


def compare(pair: Pair, known: Sequence[Culprit] = ()) -> Comparison:
    a, b = pair.a, pair.b
    found = Comparison(reference=a.name, other=b.name, verdict="undecided", summary="", gaps=pair.gaps())
    if not found.gaps:
        return replace(found, summary=f"{a.name} and {b.name} have no record in common.")
    agree, same_compartments = all(gap.within for gap in found.gaps), True
    try:
        if a.description and b.description:
            structure = compare_structure(a.model, a.description, b.description)
            found = replace(found, culprits=structure.culprits, rates=structure.rates)
            same_compartments = structure.same_compartments
        elif not agree and a.description and (shown := witness_rates(a, b)):
            found = replace(found, rates=shown[0], culprits=shown[1])
        more = a.further_culprits(b, agree=agree)
        found = replace(found, culprits=(*found.culprits, *more))
        if culprits := (*found.culprits, *(c for c in known if c.id not in {f.id for f in found.culprits})):
            effect = "The records of this run are within tolerance" if agree else words_for(found.gaps[0])
            summary = f"{a.name} and {b.name} differ in {culprits[0].kind} {culprits[0].id}: {culprits[0].detail}."
            return replace(found, verdict="differs", culprits=culprits, summary=f"{summary} Effect: {effect}.")
        if agree:
            return replace(found, verdict="agree", summary=f"{a.name} and {b.name} agree.")
        if math.isnan(found.gaps[0].gap):
            return replace(found, summary=f"{a.name} or {b.name} gave NaN for {found.gaps[0].record}. Shorten --dt.")
        return _explain(pair, found, same_compartments)
    except (EngineError, RefusedError) as error:
        return replace(found, summary=f"{a.name} and {b.name} could not be compared further: {error}")
