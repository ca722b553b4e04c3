"""The main job: do these agree and, if not, why?"""

import math
import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Unpack

from dendrex._api.loading import RunOptions, SourceLike, check_repeats, load, locate, options_of, prepare
from dendrex.converters import formats
from dendrex.converters.manifest import read_export
from dendrex.converters.source import Source
from dendrex.converters.stored import read_results
from dendrex.model.findings import DendrexError, InputError, RefusedError
from dendrex.runners.engines import engine_named
from dendrex.runners.session import warm_up
from dendrex.validation import comparing
from dendrex.validation.report import Leg, Report
from dendrex.validation.request import DEFAULT_BUDGET_S, Request


def diff(
    source: SourceLike,
    other: SourceLike | None = None,
    *,
    on: Sequence[str] | None = None,
    tolerance: float | None = None,
    budget: float = DEFAULT_BUDGET_S,
    repeats: int | None = None,
    jobs: int | None = None,
    **options: Unpack[RunOptions],
) -> Report:
    """Compare `source` across engines, or with `other`: a second model, a CSV of results, or an export's folder.

    `tolerance` is a fraction of each record's range, and `budget` the seconds to spend explaining a mismatch.
    A model that cannot be converted or run gives the verdict `undecided`. Bad input raises `InputError`.
    """
    engines = tuple(engine_named(name).name for name in ([on] if isinstance(on, str) else on or ()))
    if tolerance is not None and not 0 < tolerance < math.inf:
        raise InputError.of("tolerance", f"{tolerance} is not above zero", "Give a fraction, such as 0.001.")
    check_repeats(repeats, options)
    for engine in engines:
        warm_up(engine)
    given = [_Given.of(one) for one in (source, other) if one is not None]
    if given[0].format in ("results", "export"):
        given.reverse()
    name = " and ".join(one.name for one in given)
    try:
        return replace(_diff(Request(engines, tolerance, budget, repeats, jobs), options, *given), source=name)
    except RefusedError as error:
        return unread(name, error)


def unread(name: str, error: DendrexError) -> Report:
    """The report on a source that never reached an engine."""
    leg = Leg(name="the model", engine="", status="failed", reason=str(error))
    return Report(source=name, legs=(leg,), comparisons=(), findings=error.findings)


@dataclass(frozen=True)
class _Given:
    """One side of a comparison. Telling a file's format takes a pass over it, so that is done once."""

    source: SourceLike
    name: str
    format: str | None = None
    """None for a model that is already loaded."""

    @classmethod
    def of(cls, source: SourceLike) -> "_Given":
        if not isinstance(source, str | os.PathLike):
            return cls(source, source.name)
        path = locate(source)
        return cls(source, os.fspath(source), "export" if path.is_dir() else formats.format_of(path))

    def load(self) -> Source:
        return load(self.source) if self.format in (None, "export") else formats.read(locate(self.name), self.format)


def _diff(request: Request, given: RunOptions, first: _Given, other: _Given | None = None) -> Report:
    loaded, options = first.load(), options_of(given)
    if other is None:
        model, findings = prepare(loaded, options)
        report = comparing.across_engines(model, request)
    elif other.format not in ("results", "export"):
        second = other.load()
        model, findings = prepare(loaded, options)
        report = comparing.two_models(model, second, options, request)
        findings += second.origin.findings
    elif (path := locate(other.name)).is_dir():
        engine, export, made = read_export(path)
        if any(value not in (None, False, {}) for value in given.values()):
            raise InputError.of("", "an export is compared as it was made", "Leave out the run's options.", path)
        model, findings = prepare(loaded, made)
        report = comparing.with_export(model, engine, export, request)
    else:
        report, findings = comparing.with_results(loaded, read_results(path), options, request), loaded.origin.findings
    return replace(report, findings=(*findings, *report.findings))
