"""Finding and reading a source, and applying the common options to it."""

import os
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, TypedDict

from dendrex import specs
from dendrex.converters import formats
from dendrex.converters.source import Options, Source
from dendrex.model.findings import Finding, InputError, suggest
from dendrex.model.protocol import Model

SourceLike = str | os.PathLike[str] | Source
"""A path, the name of a shipped study, or what `load` returned."""


class RunOptions(TypedDict, total=False):
    """The common options. A quantity is a number in the model's own unit, or text such as `"3 ms"`."""

    set: Mapping[str, str | float] | None
    duration: str | float | None
    steps: int | None
    record: Sequence[str] | None
    dt: str | float | None
    rtol: float | None
    stochastic: bool
    seed: int | None


def load(source: SourceLike) -> Source:
    """Read a model file, an experiment file, an archive or a shipped study, to use it more than once."""
    return formats.read(locate(source)) if isinstance(source, str | os.PathLike) else source


def studies() -> dict[str, str]:
    """The description of each shipped experiment, by name."""
    return {name: tomllib.loads(path.read_text("utf-8"))["description"] for name, path in specs.experiments().items()}


def locate(source: str | os.PathLike[str]) -> Path:
    """A file of that name comes before a shipped study."""
    path = Path(source)
    if path.is_file() or path.suffix or path.is_absolute():
        return path
    shipped = specs.experiments()
    if not path.exists() and path.as_posix() not in shipped:
        raise InputError.of("", "no such file or study", suggest(str(path), shipped), path)
    return shipped.get(path.as_posix(), path)


def options_of(given: RunOptions) -> Options:
    if unknown := given.keys() - RunOptions.__annotations__.keys():
        raise TypeError(f"unknown option {min(unknown)}. {suggest(min(unknown), RunOptions.__annotations__)}")
    record = given.get("record")
    names = None if record is None else tuple(dict.fromkeys([record] if isinstance(record, str) else record))
    fields: dict[str, Any] = {**given, "set": dict(given.get("set") or {}), "record": names}
    return Options(**fields)


def check_repeats(repeats: int | None, given: RunOptions) -> None:
    if repeats is not None and not given.get("stochastic"):
        raise InputError.of("repeats", "only a stochastic run has any", "Add --stochastic.")


def prepare(source: Source, options: Options) -> tuple[Model, tuple[Finding, ...]]:
    """The model to run, and what its reader had to say. A run that nothing times is timed by trial runs."""
    from dendrex.converters.bare import BareNetwork
    from dendrex.runners.pilot import choose_duration

    model = source.model(options)
    # A cell's reader also says what these settings have led to.
    findings = model.origin.findings if model.kind in ("cell", "coupled") else source.origin.findings
    if "time" in model.units:
        raise InputError.of("records.time", "names the first column, and cannot also name a record", "Rename it.")
    if isinstance(source, BareNetwork) and options.duration is None and source.duration is None:
        chemistry = source.model(options)
        model = chemistry = replace(chemistry, duration=choose_duration(chemistry))
        span = f"{chemistry.duration:g} {chemistry.time_unit}".strip()
        findings += (Finding("note", "duration", f"the file states none, so {span} was chosen", "--duration sets it."),)
    return model, findings
