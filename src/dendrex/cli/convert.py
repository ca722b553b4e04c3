"""`dendrex convert`"""

from pathlib import Path
from typing import Annotated

import typer

import dendrex
from dendrex.cli import options
from dendrex.cli.printing import plain, print_findings


def convert(
    source: options.Source,
    to: Annotated[str, typer.Option(metavar="TARGET", help="sbml, kkit, moose, neuron, neuroml or omex.")],
    out: Annotated[Path, typer.Option("--out", "-o", metavar="DIR", help="The folder to write into.")],
    set_: options.Set = None,
    duration: options.Duration = None,
    steps: options.Steps = None,
    record: options.Record = None,
    dt: options.Dt = None,
    rtol: options.Rtol = None,
    stochastic: options.Stochastic = False,
    seed: options.Seed = None,
    jobs: options.UnusedJobs = None,
    expected: Annotated[
        bool | None,
        typer.Option(help="Run the export, and add its results and a check.py. By default, for small models."),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace files that dendrex did not write.")] = False,
) -> None:
    """Write files that run without dendrex."""
    given = options.run_options(set_, duration, steps, record, dt, rtol, stochastic, seed)
    conversion = dendrex.convert(source, to, out, expected=expected, force=force, **given)
    print_findings(conversion.findings)
    names = dict.fromkeys(path.relative_to(out).parts[0] for path in conversion.files)
    print(plain(f"Wrote {out}: {', '.join(names)}"))
