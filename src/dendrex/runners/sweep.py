"""One sweep, from its table to its results."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from hashlib import sha256

import numpy as np
import xarray as xr

from dendrex._version import __version__
from dendrex.converters.experiment.axes import Axis, Point, axes_of, points_of
from dendrex.converters.experiment.measures import MeasureTable, groups_of
from dendrex.converters.experiment.sweeps import SummaryTable, SweepTable
from dendrex.converters.experiment.variables import declared, variable
from dendrex.converters.source import Options, Source
from dendrex.model.findings import InputError, suggest
from dendrex.model.protocol import DEFAULT_STEPS, Model
from dendrex.runners.cache import Cache
from dendrex.runners.pools import Pool
from dendrex.runners.sweep_requests import Requests
from dendrex.runners.sweep_results import SWEEP_FORMAT, Results
from dendrex.runners.sweep_runs import Runs, Tally
from dendrex.runners.thresholds import find_thresholds

MOST_SAMPLES = 250_000_000
"""Of whole traces in one sweep: 2 GB, which is held twice while the file is written."""


@dataclass(frozen=True)
class Sweep:
    """`options` come before what the table says: a parameter that they set is not varied."""

    source: Source
    name: str
    table: SweepTable
    measures: Mapping[str, MeasureTable]
    options: Options


def run_sweep(
    sweep: Sweep, engine: str, pool: Pool, cache: Cache | None, progress: Callable[[Tally], None] = lambda _: None
) -> xr.Dataset:
    """A run that fails is NaN, with its reason in `error`. Raises if no point can even be exported."""
    source, table, options = sweep.source, *_merged(sweep)
    model = source.model(options)
    if table.seeds is not None and model.kind == "chemistry" and not model.numerics.stochastic:
        raise InputError.of("seeds", "nothing in this run is random", "Add --stochastic.")
    axes = axes_of(source, table, options.set, model.numerics.seed)
    points, measures = list(points_of(axes)), _chosen(sweep.measures, table.measures)
    traces = not measures and not table.threshold if table.traces is None else table.traces
    _check(table, model, len(points), measured=bool(measures), traces=traces)
    references = {name: _reference(source, name, summary, axes) for name, summary in table.summaries.items()}
    # A coupled model's input spikes are drawn for its export, so each seed needs its own.
    reseeds = model.numerics.stochastic and model.kind != "coupled"
    requests = Requests(
        source, options, engine, pool.versions(engine), measures,
        traces=traces, numerics=_numerics(table), stochastic=reseeds,
    )  # fmt: skip
    _check_names(table, measures, model)
    tally = Tally(len(points) * (table.threshold.rounds + 2 if table.threshold else 1))
    runs = Runs(requests, pool, cache, tally, progress)
    results = _thresholds(runs, table, axes, points) if table.threshold else _grid(runs, axes, points)
    if runs.refusal and not (runs.measures or tally.made or tally.cached):
        raise runs.refusal
    for name, summary in table.summaries.items():
        results.add_summary(name, summary, references[name])
    return results.data.assign_attrs(_provenance(sweep, table, runs))


def _merged(sweep: Sweep) -> tuple[SweepTable, Options]:
    table, options = sweep.table, sweep.options
    others = [name for case in table.cases for name in case] + ([table.threshold.parameter] if table.threshold else [])
    others += list(table.scan) if isinstance(table.scan, dict) else []
    if clash := [name for name in others if name in options.set]:
        raise InputError.of(clash[0], f"is set, but the sweep '{sweep.name}' changes it", "Leave out that --set.")
    pinned = table.vary.keys() & options.set.keys()
    changes = {
        "vary": {name: values for name, values in table.vary.items() if name not in pinned},
        "summaries": {name: summary for name, summary in table.summaries.items() if summary.over not in pinned},
    }
    # A sweep's tolerance was chosen for its own method. Under another's step, it would only add to that step's error.
    own = table.rtol if options.dt is None or table.dt is not None else None
    rtol, dt = own if options.rtol is None else options.rtol, table.dt if options.dt is None else options.dt
    return table.model_copy(update=changes), replace(options, set={**table.set, **options.set}, rtol=rtol, dt=dt)


def _numerics(table: SweepTable) -> dict[str, bool | None]:
    given = table.model_dump(include={"clamp", "stiff"}, exclude_none=True)
    return {name: None if value == "auto" else value for name, value in given.items()}


def _chosen(measures: Mapping[str, MeasureTable], names: Sequence[str] | None) -> Mapping[str, MeasureTable]:
    for name in names or ():
        if name not in measures:
            raise InputError.of(name, "is not a measure", suggest(name, measures))
    return measures if names is None else {name: measures[name] for name in names}


def _check(table: SweepTable, model: Model, points: int, *, measured: bool, traces: bool) -> None:
    if table.threshold and (traces or not measured):
        raise InputError.of("threshold", "needs a measure, and keeps no traces", "Declare one, and leave out traces.")
    if not (measured or traces):
        raise InputError.of("sweep", "keeps neither a measure nor traces", "Ask for one of them.")
    samples = points * len(model.units) * getattr(model, "steps", DEFAULT_STEPS)
    if traces and samples > MOST_SAMPLES:
        message = f"would take {samples * 8e-9:.3g} GB, above the limit of {MOST_SAMPLES * 8e-9:g} GB"
        raise InputError.of("traces", message, "Keep measures instead, or use fewer records or steps.")


def _check_names(table: SweepTable, measures: Mapping[str, MeasureTable], model: Model) -> None:
    """Before any run, so that a slip of the pen costs none."""
    known = [label for name, one in measures.items() for label in groups_of(name, one, model.units)]
    if twice := [name for name in known if known.count(name) > 1]:
        raise InputError.of(twice[0], "names two measures", "Rename one.")
    if table.threshold and (name := table.threshold.measure) not in known:
        raise InputError.of("threshold.measure", f"'{name}' is not a measure", suggest(name, known))
    for name, summary in table.summaries.items():
        if summary.of not in (allowed := ["threshold"] if table.threshold else known):
            raise InputError.of(f"summaries.{name}", f"'{summary.of}' is not a measure", suggest(summary.of, allowed))


def _reference(source: Source, name: str, table: SummaryTable, axes: Sequence[Axis]) -> int:
    """The place of a summary's reference on its axis."""
    element, known = f"summaries.{name}", {dimension: axis for axis in axes for dimension in axis.sizes}
    if table.over not in known:
        raise InputError.of(element, f"'{table.over}' is not varied", suggest(table.over, known))
    if table.reference is None:
        return 0
    axis, wanted = known[table.over], table.reference
    if table.over in axis.settings[0]:
        wanted = variable(source, table.over, axis.settings[0][table.over]).label(wanted)
    values = axis.labels[table.over].values if table.over in axis.labels else range(axis.sizes[table.over])
    if wanted not in values:
        raise InputError.of(element, f"its reference {wanted} is not among the values of {table.over}", "Add it there.")
    return list(values).index(wanted)


def _grid(runs: Runs, axes: Sequence[Axis], points: Sequence[Point]) -> Results:
    outcomes = runs.each(points)
    results = Results(axes, [outcome.error for outcome in outcomes])
    for name, measure in runs.measures.items():
        column = [outcome.measures.get(name, math.nan) for outcome in outcomes]
        results.add(name, column, measure.unit, f"{measure.kind} of {' + '.join(measure.records)}")
    if runs.example:
        results.add_traces(outcomes, runs.example.model.units, runs.example.model.time_unit)
    return results


def _thresholds(runs: Runs, table: SweepTable, axes: Sequence[Axis], points: Sequence[Point]) -> Results:
    assert table.threshold
    varied = variable(runs.requests.source, table.threshold.parameter, table.threshold.start)
    found = find_thresholds(runs, points, table.threshold, varied)
    results, unit = Results(axes, [one.error for one in found]), str(varied.unit or "")
    about = f"{varied.name} at which {table.threshold.measure} crosses {table.threshold.level}"
    results.add("threshold", [one.value for one in found], unit, about)
    results.add("threshold_low", [one.low for one in found], unit)
    results.add("threshold_high", [one.high for one in found], unit)
    results.add("threshold_status", np.array([one.status for one in found], object))
    return results


def _provenance(sweep: Sweep, table: SweepTable, runs: Runs) -> dict[str, str | int]:
    requests, options = runs.requests, runs.requests.options
    stated = {**vars(options), "seed": "" if options.seed is None else str(options.seed)}
    stated["set"] = ", ".join(f"{name}={value}" for name, value in options.set.items())
    return {
        "format": SWEEP_FORMAT,
        "dendrex": __version__,
        "source": sweep.source.name,
        "sweep": sweep.name,
        "definition": table.model_dump_json(by_alias=True, exclude_defaults=True),
        "measures": "\n".join(
            f"{name}: {one.model_dump_json(by_alias=True, exclude_defaults=True)}"
            for name, one in requests.tables.items()
        ),
        "options": "; ".join(f"{name} {value}" for name, value in stated.items() if value),
        "engine": requests.engine,
        "engine_version": requests.versions[1],
        "settings": ", ".join(map(" ".join, runs.example.export.settings.items())) if runs.example else "",
        "exports_sha256": sha256("".join(sorted(runs.digests)).encode()).hexdigest(),
        "findings": "\n".join(map(str, (*sweep.source.origin.findings, *runs.findings))),
    }


def sweep_named(source: Source, name: str | None, more: Mapping[str, SweepTable]) -> tuple[str, SweepTable]:
    """By default, the first of `more` or else of the source's own."""
    known = {**more, **declared(source, "sweeps"), **more}
    if name is None and not known:
        remedy = "Say what to vary, as in --vary k1=0.1,0.2, or add a [sweeps] table."
        raise InputError.of("", "declares no sweep", remedy, source.origin.path)
    if name is not None and name not in known:
        raise InputError.of(name, "is not a sweep", suggest(name, known), source.origin.path)
    name = next(iter(known)) if name is None else name
    return name, known[name]
