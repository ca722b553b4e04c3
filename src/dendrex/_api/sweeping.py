"""Many runs of one model."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, Unpack

import xarray as xr

from dendrex._api.loading import RunOptions, SourceLike, load, options_of, prepare
from dendrex.converters.bare import BareNetwork
from dendrex.converters.experiment.document import read_toml, validate
from dendrex.converters.experiment.measures import MeasureTable
from dendrex.converters.experiment.sweeps import PlanDocument, SweepTable
from dendrex.converters.experiment.variables import declared
from dendrex.converters.output import check_output
from dendrex.runners.cache import Cache, cache_file
from dendrex.runners.engines import engine_named, first_engine
from dendrex.runners.pools import open_pool
from dendrex.runners.session import warm_up
from dendrex.runners.sweep import Sweep, run_sweep, sweep_named
from dendrex.runners.sweep_results import write_netcdf
from dendrex.runners.sweep_runs import Tally


def sweep(
    source: SourceLike,
    on: str | None = None,
    *,
    name: str | None = None,
    plan: str | os.PathLike[str] | Mapping[str, Any] | None = None,
    vary: Mapping[str, Any] | None = None,
    measures: Mapping[str, Mapping[str, Any]] | None = None,
    seeds: int | Sequence[int] | None = None,
    traces: bool | None = None,
    clamp: bool | None = None,
    out: str | os.PathLike[str] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    cache: bool = True,
    progress: Callable[[Tally], None] | None = None,
    **options: Unpack[RunOptions],
) -> xr.Dataset:
    """Run the sweep `name`, by default the first, on the engine `on`. With `out`, also write it there as NetCDF.

    `plan` adds measures and sweeps to the source's own: a TOML file, or its tables. `vary`, `measures`, `seeds`,
    `traces` and `clamp` are written as there, and amend the sweep. Without a `name` or a `plan`, `vary` is a new one.
    A run that fails is NaN, with its reason in the variable `error`. `progress` is told how many runs are done.
    """
    if on:
        engine_named(on)
    if on and not scheduler:
        engine_named(on).require()
        warm_up(on)
    loaded, chosen = load(source), options_of(options)
    inputs = (*loaded.inputs, *([] if plan is None or isinstance(plan, Mapping) else [Path(plan)]))
    if out is not None:
        check_output(Path(out), inputs)
    planned = _plan({} if plan is None else plan)
    listed = {key: _listed(values) for key, values in (vary or {}).items()}
    given = {"vary": listed, "seeds": _listed(seeds), "traces": traces, "clamp": clamp}
    amended = _plan({"measures": measures or {}, "sweeps": {"given": given}})
    fresh = name is None and not planned.sweeps and (vary or (seeds is not None and not declared(loaded, "sweeps")))
    name, table = ("", SweepTable()) if fresh else sweep_named(loaded, name, planned.sweeps)
    table = _amend(table, amended.sweeps["given"], list(amended.measures))
    model, findings = prepare(loaded, chosen)
    tables = {**declared(loaded, "measures"), **planned.measures, **amended.measures}
    if isinstance(loaded, BareNetwork):  # Otherwise each point would get a duration of its own.
        record = chosen.record or _with_measured(list(model.units), loaded, tables.values())
        chosen = replace(chosen, duration=model.duration, record=record)
    engine = on or first_engine(model)
    whole = Sweep(loaded, name, table, tables, chosen)
    with open_cache(cache) as store, open_pool(jobs, scheduler) as pool:
        results = run_sweep(whole, engine, pool, store, progress or (lambda _: None))
    notes = [*map(str, findings), *results.attrs["findings"].splitlines()]
    results.attrs["findings"] = "\n".join(dict.fromkeys(notes))
    if out is not None:
        write_netcdf(results, Path(out), inputs)
    return results


@contextmanager
def open_cache(wanted: bool) -> Iterator[Cache | None]:
    if not wanted:
        yield None
        return
    with closing(Cache(cache_file())) as cache:
        yield cache


def _with_measured(usual: list[str], source: BareNetwork, measures: Iterable[MeasureTable]) -> tuple[str, ...] | None:
    """The usual records and whatever else is measured. None if there is nothing else, or a pattern might match it."""
    more = dict.fromkeys(name for measure in measures for name in measure.names if name not in usual)
    return (*usual, *more) if more and all(map(source.knows, more)) else None


def _plan(plan: str | os.PathLike[str] | Mapping[str, Any]) -> PlanDocument:
    if isinstance(plan, Mapping):
        return validate(PlanDocument, {"format": 1, **plan}, "", "")  # type: ignore[arg-type]
    data, text = read_toml(Path(plan))
    return validate(PlanDocument, data, Path(plan), text)


def _listed(values: Any) -> Any:
    """Arrays, ranges and tuples as the lists of plain numbers that TOML would give."""
    if isinstance(values, str | Mapping) or not hasattr(values, "__iter__"):
        return values
    return [value.item() if hasattr(value, "item") else value for value in values]


def _amend(table: SweepTable, given: SweepTable, measures: list[str]) -> SweepTable:
    changes = {
        "vary": {**table.vary, **given.vary},
        "seeds": table.seeds if given.seeds is None else given.seeds,
        "traces": table.traces if given.traces is None else given.traces,
        "clamp": table.clamp if given.clamp is None else given.clamp,
        "measures": None if table.measures is None else [*table.measures, *measures],
    }
    return table.model_copy(update=changes)
