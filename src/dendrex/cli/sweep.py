"""`dendrex sweep`"""

import re
import sys
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

import dendrex
from dendrex.cli import options
from dendrex.cli.printing import plain
from dendrex.cli.progress import counts, progress_bar
from dendrex.model.findings import InputError

if TYPE_CHECKING:
    from dendrex.runners.sweep_runs import Tally

Scheduler = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask scheduler's workers.")]
NoCache = Annotated[bool, typer.Option("--no-cache", help="Neither read nor keep finished runs.")]
_ON = "By default roadrunner; neuron for a cell, and moose for a cell with chemistry."
_VARY = "A list (1,2,5), a range (FROM:TO:COUNT, or FROM:TO:COUNT:log), or every order or choice (all)."
_MEASURE = "As in top=peak:S1. Kinds: area, mean, peak, minimum, time_of_peak, and value (at the end)."


def sweep(
    source: options.Source,
    out: Annotated[Path, typer.Option("--out", "-o", metavar="OUT.nc", help="Where to write the results.")],
    on: Annotated[str | None, typer.Option(metavar="ENGINE", help=_ON)] = None,
    name: Annotated[str | None, typer.Option("--sweep", metavar="NAME", help="By default the first.")] = None,
    plan: Annotated[Path | None, typer.Option(metavar="F", help="A TOML file of further measures and sweeps.")] = None,
    vary: Annotated[list[str] | None, typer.Option(metavar="NAME=VALUES", help=_VARY)] = None,
    measure: Annotated[list[str] | None, typer.Option(metavar="NAME=KIND:RECORD", help=_MEASURE)] = None,
    seeds: Annotated[int | None, typer.Option(metavar="N", help="Run each point with N seeds, from --seed on.")] = None,
    traces: Annotated[bool, typer.Option("--traces", help="Keep whole traces beside the measures.")] = False,
    clamp: Annotated[bool, typer.Option("--clamp", help="Hold pools at zero or above. Only MOOSE can.")] = False,
    set_: options.Set = None,
    duration: options.Duration = None,
    steps: options.Steps = None,
    record: options.Record = None,
    dt: options.Dt = None,
    rtol: options.Rtol = None,
    stochastic: options.Stochastic = False,
    seed: options.Seed = None,
    jobs: options.Jobs = None,
    scheduler: Scheduler = None,
    no_cache: NoCache = False,
) -> None:
    """Run a model many times, in parallel. A sweep that was stopped goes on where it was."""
    given = options.run_options(set_, duration, steps, record, dt, rtol, stochastic, seed)
    varied = {key: _values(text) for key, text in _pairs(vary, "--vary", "k1=0.1,0.2").items()}
    measures = {key: _measure(text) for key, text in _pairs(measure, "--measure", "top=peak:S1").items()}
    if both := varied.keys() & (given["set"] or {}).keys():
        raise InputError.of(min(both), "is both set and varied", "Keep one of them.")
    latest: list[Tally] = []
    with progress_bar() as show:

        def progress(tally: "Tally") -> None:
            latest[:] = [tally]
            show("runs", tally)

        results = dendrex.sweep(
            source, on, name=name, plan=plan, vary=varied, measures=measures, seeds=seeds, traces=traces or None,
            clamp=clamp or None, out=out, jobs=jobs, scheduler=scheduler, cache=not no_cache, progress=progress,
            **given,
        )  # fmt: skip
    failures = Counter(error for error in results["error"].values.flat if error)
    lines = [f"note: {line}" for line in results.attrs["findings"].splitlines()]
    lines += [f"failed at {count:,} of the points: {error}" for error, count in failures.most_common(5)]
    shape = " × ".join(f"{size} {dimension}" for dimension, size in results["error"].sizes.items()) or "one point"
    engine = f"{results.attrs['engine']} {results.attrs['engine_version']}"
    print(plain("\n".join([*lines, f"Wrote {out}: {shape}, on {engine}. Runs: {counts(latest[0])}."])), file=sys.stderr)
    if failures:
        raise typer.Exit(3)


def _pairs(texts: list[str] | None, option: str, example: str) -> dict[str, str]:
    found = {}
    for text in texts or ():
        name, _, value = (part.strip() for part in text.partition("="))
        if not (name and value) or name in found:
            problem = f"names {name} twice" if name in found else f"'{text}' lacks a name or a value"
            raise InputError.of(option, problem, f"Write it once, like {option} {example}.")
        found[name] = value
    return found


def _values(text: str) -> Any:
    if text == "all":
        return text
    if ":" not in text:
        return options.listed(text)
    if not (match := re.fullmatch(r"([^:]+):([^:]+):\s*(\d{1,9})\s*(?::\s*(log|linear))?", text)):
        raise InputError.of("--vary", f"'{text}' is not a range", "Write FROM:TO:COUNT, or FROM:TO:COUNT:log.")
    return {"from": match[1], "to": match[2], "count": int(match[3]), "scale": match[4] or "linear"}


def _measure(text: str) -> dict[str, str]:
    kind, _, record = text.partition(":")
    if not record:
        raise InputError.of("--measure", f"'{text}' is not KIND:RECORD", "Write it like --measure top=peak:S1.")
    return {"kind": kind.strip(), "of": record.strip()}
