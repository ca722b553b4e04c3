"""The diff of cells: across engines, of two models, and against an export or stored results."""

import time
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import xarray as xr

from dendrex.converters.cable.paths import root_voltages
from dendrex.converters.export import Export
from dendrex.converters.neuroml.scripts import interpreted
from dendrex.converters.stored import StoredResults
from dendrex.model.cell import CellModel
from dendrex.model.coupled import CoupledModel
from dendrex.model.findings import Finding, InputError
from dendrex.model.units import SECOND
from dendrex.runners.engines import default_engines, engine_named, first_engine
from dendrex.runners.session import Session
from dendrex.runners.traces import as_traces
from dendrex.validation.cell_legs import CellLeg, watched
from dendrex.validation.cell_pairs import Pair, compare, excess_of, words_for
from dendrex.validation.cell_results import compare_with_results
from dendrex.validation.cell_structure import model_changes
from dendrex.validation.coupled_legs import CoupledLeg, aligned_chemistry
from dendrex.validation.legs import Plan, Run, running
from dendrex.validation.report import DEFAULT_TOLERANCE, Culprit, Report
from dendrex.validation.spikes import cell_gaps
from dendrex.validation.stored import at_times, stored_leg

AnyCell = CellModel | CoupledModel


def _spatial_error(legs: Sequence[CellLeg], tolerance: float, deadline: float) -> list[Finding]:
    """Engines that agree may share the error of compartments that are too long."""
    leg = min((leg for leg in legs if leg.description and leg.rewritable), key=lambda leg: leg.seconds, default=None)
    if not leg or interpreted(leg.model) or time.perf_counter() + 3 * leg.cost(1, 3) > deadline:
        return []
    gaps = cell_gaps(leg.model, leg.run(), leg.run(1, 3), leg.model.dt, tolerance)
    if excess_of(gaps) <= 1:
        return [Finding("note", leg.model.name, f"three times as many compartments change nothing on {leg.name}")]
    message = f"with three times as many compartments on {leg.name}, {words_for(gaps[0])}"
    return [Finding("note", leg.model.name, message, "Engines share that error. --set divisions=3 lessens it.")]


def _watched(model: AnyCell, tolerance: float | None) -> AnyCell:
    """A tolerance that the user gives overrides those of the chemistry's records."""
    if isinstance(model, CellModel):
        return watched(model)
    cell, records = watched(model.cell), model.reactions.records
    reactions = replace(model.reactions, records=tuple(replace(r, tolerance=tolerance or r.tolerance) for r in records))
    return replace(model, cell=cell, reactions=reactions, columns=tuple(dict.fromkeys((*model.columns, *cell.units))))


def _first_run(plan: Plan, session: Session) -> xr.Dataset:
    model: Any = plan.model
    return as_traces(model, session, session.call("run", steps=model.steps, duration=model.duration))


def _leg(run: Run) -> CellLeg | None:
    if not run.session or run.leg.traces is None:
        return None
    model: Any = run.plan.model
    first = {(1.0, 1): run.leg.traces}
    if isinstance(model, CoupledModel):
        return CoupledLeg(run.leg.name, model.cell, run.session, run.leg.seconds, first, rewritable=False, whole=model)
    return CellLeg(run.leg.name, model, run.session, run.leg.seconds, first, not run.plan.write)


def diff(
    model: AnyCell, engines: Sequence[str] | None, *, tolerance: float | None = None, budget_s: float = 60.0
) -> Report:
    """`budget_s` limits the runs that are made to explain a mismatch, after the first."""
    tolerance, model = tolerance or DEFAULT_TOLERANCE, _watched(model, tolerance)
    usual = default_engines(model)
    roles: dict[str, Any] = dict.fromkeys(engines or usual, "named" if engines else "default")
    alone = len(roles) == 1 and "jneuroml" not in roles and model.origin.untouched
    if (alone or not engines) and "jneuroml" in usual and not engine_named("jneuroml").problem:
        roles["jneuroml"] = "witness"
    with running([Plan(engine, engine, model, role) for engine, role in roles.items()], _first_run) as runs:
        legs = sorted(filter(None, map(_leg, runs)), key=lambda leg: leg.name == "jneuroml")
        deadline = time.perf_counter() + budget_s
        comparisons = tuple(compare(Pair(legs[0], other, tolerance, deadline)) for other in legs[1:])
        notes = _spatial_error(legs, tolerance, deadline) if any(c.verdict == "agree" for c in comparisons) else []
    return Report(
        source=model.name,
        legs=tuple(run.leg for run in runs),
        comparisons=comparisons,
        tolerance=tolerance,
        findings=tuple(notes),
    )


def _aligned(a: Any, b: Any, tolerance: float | None) -> tuple[AnyCell, AnyCell]:
    if isinstance(a, CellModel):
        return _aligned_cells(a, b)
    ours, theirs = _aligned_cells(a.cell, b.cell)
    a, b = aligned_chemistry(replace(a, cell=ours), replace(b, cell=theirs))
    return _watched(a, tolerance), replace(b, columns=(*b.cell.units, *b.sums))


def _aligned_cells(a: CellModel, b: CellModel) -> tuple[CellModel, CellModel]:
    """Both over `a`'s span, recording what both can under `a`'s names."""

    def meaning(record: Any) -> object:
        return record.site.instance, record.site.segment, record.owner, record.quantity

    theirs = {meaning(record): record for record in (*root_voltages(b), *b.records)}
    shared = [record for record in a.records if meaning(record) in theirs]
    pairs = [(r, theirs[meaning(r)]) for r in shared] or list(zip(root_voltages(a), root_voltages(b), strict=False))
    a = watched(replace(a, records=tuple(ours for ours, _ in pairs)))
    pairs += [(r, root_voltages(b)[r.site.instance]) for r in a.records[len(pairs) :]]
    renamed = tuple(replace(other, name=ours.name) for ours, other in pairs)
    origin = replace(b.origin, untouched=b.origin.untouched and all(x.name == y.name for x, y in pairs))
    return a, replace(b, records=renamed, duration=a.duration, steps=a.steps, origin=origin)


def _diff_stored(model: AnyCell, results: StoredResults, engines: Sequence[str] | None, given: float | None) -> Report:
    stored = stored_leg(results, results.times_in(SECOND), model.units, model.time_unit)
    fine, tolerance = _watched(model, given), given or DEFAULT_TOLERANCE
    with running([Plan(e, e, fine) for e in dict.fromkeys(engines or [first_engine(fine)])], _first_run) as runs:
        comparisons = tuple(compare_with_results(stored, leg, tolerance) for leg in map(_leg, runs) if leg)
    times = results.times_in(SECOND)
    legs = [replace(r.leg, traces=None if r.leg.traces is None else at_times(r.leg.traces, times)) for r in runs]
    return Report(
        source=f"{model.name} and {stored.name}",
        legs=(stored, *legs),
        comparisons=comparisons,
        tolerance=tolerance,
    )


def diff_two(
    a: AnyCell,
    b: AnyCell | tuple[str, Export] | StoredResults,
    engines: Sequence[str] | None,
    *,
    tolerance: float | None = None,
    budget_s: float = 60.0,
) -> Report:
    """Two models on the same engines, or a model against stored results or an export that may have been edited."""
    changes = []
    if isinstance(b, StoredResults):
        return _diff_stored(a, b, engines, tolerance)
    if isinstance(b, tuple):
        a, (engine, export), name = _watched(a, tolerance), b, "export"
        given = Plan(f"export on {engine}", engine, a, write=partial(_itself, export))
        pairs = [(Plan(f"{a.name} on {own}", own, a), given) for own in dict.fromkeys(engines or [engine])]
    elif b.kind != a.kind:
        raise InputError.of(b.name, f"is not the same kind of model as {a.name}", "Compare like with like.")
    else:
        a, b = _aligned(a, b, tolerance)
        cells = (one if isinstance(one, CellModel) else one.cell for one in (a, b))
        changes, name = list(model_changes(*cells)), b.name
        first, second = (a.name, b.name) if a.name != b.name else (f"{a.name} (first)", f"{b.name} (second)")
        chosen = engines or [first_engine(a)]
        pairs = [(Plan(f"{first} on {e}", e, a), Plan(f"{second} on {e}", e, b)) for e in dict.fromkeys(chosen)]
    tolerance = tolerance or DEFAULT_TOLERANCE
    known = [Culprit(change.id, change.kind, f"{change.detail} differs") for change in changes if change.detail]
    with running(list({plan.name: plan for pair in pairs for plan in pair}.values()), _first_run) as runs:
        legs, deadline = {run.leg.name: _leg(run) for run in runs}, time.perf_counter() + budget_s
        ran = [(x, y) for ours, theirs in pairs if (x := legs[ours.name]) and (y := legs[theirs.name])]
        comparisons = tuple(compare(Pair(x, y, tolerance, deadline), known) for x, y in ran)
    return Report(
        source=f"{a.name} and {name}",
        legs=tuple(run.leg for run in runs),
        comparisons=comparisons,
        tolerance=tolerance,
        changes=tuple(changes),
    )


def _itself(export: Export, _: object) -> Export:
    return export
