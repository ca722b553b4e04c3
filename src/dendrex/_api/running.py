"""One run on one engine."""

import os
from pathlib import Path
from typing import Unpack

import xarray as xr

from dendrex._api.loading import RunOptions, SourceLike, check_repeats, load, options_of, prepare
from dendrex.converters.output import check_output, replacing
from dendrex.converters.support.results import write_csv
from dendrex.model.findings import EngineError
from dendrex.runners import stages
from dendrex.runners.engines import engine_named, first_engine
from dendrex.runners.ensembles import as_table, run_ensemble
from dendrex.runners.session import Session, warm_up
from dendrex.runners.traces import as_traces


def run(
    source: SourceLike,
    on: str | None = None,
    *,
    out: str | os.PathLike[str] | None = None,
    repeats: int | None = None,
    **options: Unpack[RunOptions],
) -> xr.Dataset:
    """Export `source` for the engine `on` and run the export. With `out`, also write the results there as CSV.

    The result has one variable a record, over `time`, and also over `repeat` if `repeats` is given.
    """
    if on:
        engine_named(on).require()
        warm_up(on)
    loaded, chosen = load(source), options_of(options)
    check_repeats(repeats, options)
    if out is not None:
        check_output(Path(out), loaded.inputs)
    model, findings = prepare(loaded, chosen)
    engine = on or first_engine(model)
    with Session(engine, stages.export(model, engine)) as session:
        traces = (
            as_traces(model, session, session.call("run")) if repeats is None else run_ensemble(model, session, repeats)
        )
    if not traces.data_vars:
        raise EngineError.of(model.name, "has nothing to record", "Name something with --record.")
    traces.attrs["findings"] = "\n".join(map(str, (*findings, *session.export.findings)))
    if out is not None:
        with replacing(Path(out), (*loaded.inputs, *model.origin.included)) as scratch:
            write_csv(scratch, *as_table(traces))
    return traces
