"""`dendrex run`"""

import sys
from pathlib import Path
from typing import Annotated

import typer

import dendrex
from dendrex.cli import options
from dendrex.cli.printing import plain


def run(
    source: options.Source,
    out: Annotated[Path, typer.Option("--out", "-o", metavar="OUT.csv", help="Where to write the results.")],
    on: Annotated[
        str | None,
        typer.Option(metavar="ENGINE", help="By default roadrunner; for a cell neuron, or moose if it has chemistry."),
    ] = None,
    set_: options.Set = None,
    duration: options.Duration = None,
    steps: options.Steps = None,
    record: options.Record = None,
    dt: options.Dt = None,
    rtol: options.Rtol = None,
    stochastic: options.Stochastic = False,
    seed: options.Seed = None,
    repeats: options.Repeats = None,
    jobs: options.UnusedJobs = None,
) -> None:
    """Run a model once, on one engine."""
    given = options.run_options(set_, duration, steps, record, dt, rtol, stochastic, seed)
    traces = dendrex.run(source, on, out=out, repeats=repeats, **given)
    for line in traces.attrs["findings"].splitlines():
        print(plain(f"note: {line}"), file=sys.stderr)
    span = f"{float(traces['time'][-1]):g} {traces['time'].attrs['units']}".strip()
    engine = f"{traces.attrs['engine']} {traces.attrs['engine_version']}"
    print(plain(f"Wrote {out}: {len(traces.data_vars)} records over {span}, on {engine}."), file=sys.stderr)
