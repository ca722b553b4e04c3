"""The four kinds of diff: across engines, of two models, against an export, and against stored results."""

import time
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from importlib import import_module
from typing import Any, cast

import xarray as xr

from dendrex.converters.export import Export
from dendrex.converters.source import Options, Source
from dendrex.converters.stored import StoredResults
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.findings import EngineError, Finding, InputError
from dendrex.model.flatten import flatten
from dendrex.model.protocol import Model
from dendrex.model.spatial import SpatialModel
from dendrex.runners.engines import default_engines, first_engine
from dendrex.runners.ensembles import run_ensemble
from dendrex.runners.session import Session
from dendrex.validation import ensembles, stored
from dendrex.validation.diagnosis import Diagnosis, blame
from dendrex.validation.gaps import tolerances_of
from dendrex.validation.legs import Plan, Run, plans_for, run_once, running
from dendrex.validation.pairing import Pairing, identity, pair
from dendrex.validation.profiles import profile_of
from dendrex.validation.report import DEFAULT_TOLERANCE, Change, Comparison, Culprit, Report
from dendrex.validation.request import Request
from dendrex.validation.two_models import aligned, static_changes

Chemistry = ChemicalModel | SpatialModel

_WITNESSES = {"sbml": ("roadrunner", "sbml.scripts"), "kkit": ("moose", "kkit.witness")}


def across_engines(model: Model, request: Request) -> Report:
    if not isinstance(model, Chemistry):
        return _as_cell(model, "diff", request)
    plans, findings = plans_for(model, request.engines, default_engines(model)), []
    if model.numerics.stochastic:
        pass  # An original file does not count molecules, or fire each direction on its own.
    elif model.origin.format in _WITNESSES and model.origin.untouched:
        engine, module = _WITNESSES[model.origin.format]
        write = import_module(f"dendrex.converters.{module}").witness
        plans.insert(0, Plan(f"{engine} (original)", engine, model, "witness", write))
    elif model.origin.format in _WITNESSES:
        findings.append(Finding("note", "--set", "changes the model, so the original file is not run as a witness"))
    with _running(plans, request) as runs:
        ran = [run for run in runs if run.leg.status == "ran"]
        if not request.engines and len({run.plan.engine for run in ran}) < 2:
            ran = []
        # MOOSE's stiff method is the coarsest of all, so an original kkit file is a witness but not the yardstick.
        ran.sort(key=lambda run: run.plan.role == "witness" and run.plan.engine == "moose")
        report = _compare(runs, [(ran[0], other) for other in ran[1:]], identity(flatten(model)), request)
    return replace(report, findings=(*findings, *report.findings))


def with_export(model: Model, engine: str, export: Export, request: Request) -> Report:
    """The model against an export's files as they now are."""
    if not isinstance(model, Chemistry):
        return _as_cell(model, "diff_two", request, (engine, export))
    exported = Plan(f"{engine} (export)", engine, model, "named", lambda _: export)
    with _running([*plans_for(model, request.engines or [first_engine(model)], ()), exported], request) as runs:
        pairs = [(run, runs[-1]) for run in runs[:-1] if run.leg.status == runs[-1].leg.status == "ran"]
        return _compare(runs, pairs, identity(flatten(model)), request)


def two_models(model: Model, second: Source, options: Options, request: Request) -> Report:
    """Both on each engine named, or else on the first that is here."""
    if not isinstance(model, Chemistry):
        return _as_cell(model, "diff_two", request, second.model(options))
    other = second.model(replace(options, record=None, duration=1.0))
    if not isinstance(other, Chemistry):
        raise InputError.of(second.name, f"is not the same kind of model as {model.name}", "Compare like with like.")
    pairing = pair(flatten(model), flatten(other))
    if getattr(other, "feeds", ()):  # Its stages were cut to the stand-in duration.
        other = cast(ChemicalModel, second.model(replace(options, record=None, duration=model.duration / pairing.time)))
    other = aligned(model, other, pairing)
    pairing = replace(pairing, b=flatten(other))
    names = (model.name, other.name) if model.name != other.name else ("first", "second")
    engines = request.engines or [first_engine(model)]
    plans = [Plan(f"{name} on {e}", e, one) for e in engines for name, one in zip(names, (model, other), strict=True)]
    with _running(plans, request, pairing.time) as runs:
        pairs = [(a, b) for a, b in zip(runs[::2], runs[1::2], strict=True) if a.leg.status == b.leg.status == "ran"]
        return _compare(runs, pairs, pairing, request, every_record=options.record is None)


def with_results(source: Source, results: StoredResults, options: Options, request: Request) -> Report:
    """The model, run to the stored times, against the stored columns."""
    if options.stochastic or options.duration or options.steps:
        remedy = "Leave out --duration, --steps and --stochastic."
        raise InputError.of("", "sets the times of the run, which must be deterministic", remedy, results.path)
    names = [name for name in options.record or results.columns if name in results.columns]
    known = [name for name in names if _can_record(source, options, name)]
    if not known or results.times[-1] == 0:
        raise InputError.of(
            "", f"holds no time course that {source.name} can record", "Check its headings.", results.path
        )
    model = source.model(replace(options, record=tuple(known), duration=1.0))
    unit = model.network.time_unit if isinstance(model, Chemistry) else None
    times = results.times_in(unit)
    model = source.model(
        replace(options, record=tuple(known), duration=float(times[-1]), steps=stored.steps_for(times))
    )
    if not isinstance(model, Chemistry):
        return _as_cell(model, "diff_two", request, results)
    theirs, flat = stored.stored_leg(results, times, model.units, model.time_unit), flatten(model)
    tolerances, deadline = tolerances_of(flat, request.tolerance), time.monotonic() + request.budget_s
    with running(plans_for(model, request.engines or [first_engine(model)], ()), jobs=request.jobs) as runs:
        ran = [run for run in runs if run.leg.traces is not None]
        found = [stored.compare_with_stored(theirs, run, flat, tolerances, deadline) for run in ran]
    legs = [replace(r.leg, traces=None if r.leg.traces is None else stored.at_times(r.leg.traces, times)) for r in runs]
    missing = [name for name in names if name not in known]
    if missing:
        lost = tuple(Culprit(name, "record", "it is stored, but is not in the model") for name in missing)
        found = [replace(c, verdict="differs", summary=blame(lost), culprits=(*lost, *c.culprits)) for c in found]
    return Report(
        source=model.name,
        legs=(theirs, *legs),
        comparisons=tuple(found),
        tolerance=max(tolerances.fractions.values(), default=DEFAULT_TOLERANCE),
        changes=tuple(Change("removed", "record", name) for name in missing),
    )


def _can_record(source: Source, options: Options, name: str) -> bool:
    try:
        source.model(replace(options, record=(name,), duration=1.0))
    except InputError as error:
        if error.findings[0].element != name:
            raise
        return False
    return True


def _as_cell(model: Model, function: str, request: Request, *others: object) -> Report:
    """Cells, with or without chemistry inside, have a comparison of their own."""
    compare: Callable[..., Report] = getattr(import_module("dendrex.validation.cells"), function)
    return compare(model, *others, request.engines or None, tolerance=request.tolerance, budget_s=request.budget_s)


def _running(plans: Sequence[Plan], request: Request, time_scale: float = 1.0) -> AbstractContextManager[list[Run]]:
    """`time_scale` puts every second leg on the first's clock."""
    repeats = request.repeats or ensembles.DEFAULT_REPEATS
    if plans[0].model.numerics.stochastic and repeats < ensembles.LEAST_REPEATS:
        remedy = f"Use at least {ensembles.LEAST_REPEATS}."
        raise InputError.of("repeats", f"{repeats} runs are too few to compare", remedy)

    def run(plan: Plan, session: Session) -> xr.Dataset:
        place = next(i for i, other in enumerate(plans) if other is plan)
        stochastic = plan.model.numerics.stochastic
        traces = run_ensemble(plan.model, session, repeats, place) if stochastic else run_once(plan, session)
        axis = ("time", traces["time"].values * time_scale, {"units": plans[0].model.time_unit})
        return traces.assign_coords(time=axis) if place % 2 and time_scale != 1 else traces

    return running(plans, run, request.jobs)


def _compare(
    runs: Sequence[Run],
    pairs: Sequence[tuple[Run, Run]],
    pairing: Pairing,
    request: Request,
    every_record: bool = False,
) -> Report:
    tolerances, deadline = tolerances_of(pairing.a, request.tolerance), time.monotonic() + request.budget_s
    two, found = pairing.a is not pairing.b, []
    changes: Any = static_changes(pairing) if two else None
    for i, (reference, other) in enumerate(pairs):
        if pairing.a.numerics.stochastic:
            found.append(ensembles.compare_ensembles(reference.leg, other.leg, request.tolerance or DEFAULT_TOLERANCE))
            continue
        diagnosis, now = Diagnosis(reference, other, pairing, tolerances), time.monotonic()
        # Only a pair that is apart spends any of the budget.
        later = sum(not Diagnosis(a, b, pairing, tolerances).agrees for a, b in pairs[i + 1 :])
        found.append(diagnosis.verdict(now + (deadline - now) / (1 + later)))
        with suppress(EngineError):
            changes = diagnosis.changes if two else None
    if changes:
        found = [_with_changes(comparison, changes, every_record) for comparison in found]
    legs = [run.leg for run in runs]
    for i, run in enumerate(runs):
        model = run.plan.model
        if isinstance(model, SpatialModel) and pairs and run is pairs[0][0] and not model.numerics.stochastic:
            with suppress(EngineError):
                legs[i] = replace(run.leg, profile=profile_of(model, run.trajectory))
    notes = (finding for run in runs if run.session for finding in run.session.export.findings)
    return Report(
        source=pairing.a.name,
        legs=tuple(legs),
        comparisons=tuple(found),
        tolerance=max(tolerances.fractions.values(), default=DEFAULT_TOLERANCE),
        changes=changes.listed if changes else (),
        findings=tuple(dict.fromkeys(notes)),
    )


def _with_changes(comparison: Comparison, changes: Any, every_record: bool) -> Comparison:
    """Unless records were chosen, a variable that only one model has is a difference, whatever the others do."""
    lone = every_record and any(
        c.action in ("added", "removed") and c.kind in ("species", "parameter") for c in changes.listed
    )
    if comparison.culprits or not (lone or comparison.verdict == "differs") or not (culprits := changes.culprits()):
        return comparison
    start = comparison.summary if comparison.verdict == "differs" else "The two models do not have the same variables."
    return replace(comparison, verdict="differs", culprits=culprits, summary=f"{start} {blame(culprits)}")
