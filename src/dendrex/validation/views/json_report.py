"""A report as strict JSON. The traces are left out, and a number that is not finite is null."""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import fields, is_dataclass
from typing import Any

from dendrex._version import __version__
from dendrex.validation.plain import as_plain
from dendrex.validation.report import Comparison, Gap, Report
from dendrex.validation.views import words

FORMAT = 1

_ARRAYS = ("traces", "profile")


def one(report: Report) -> str:
    return _document(_report(report))


def many(reports: Sequence[Report]) -> str:
    culprits = [id_ for report in words.worst_first(reports) for id_ in report.culprits]
    return _document(
        {
            "verdict": words.overall(reports),
            "culprits": list(dict.fromkeys(culprits)),
            "summary": words.tally(reports),
            "reports": [_report(report) for report in reports],
        }
    )


def _document(body: Mapping[str, Any]) -> str:
    return json.dumps({"format": FORMAT, "dendrex": __version__, **body}, indent=2, allow_nan=False) + "\n"


def _report(report: Report) -> dict[str, Any]:
    times = next((leg.traces["time"].values for leg in report.legs if leg.traces is not None), [math.nan])
    return {
        "verdict": report.verdict,
        "culprits": report.culprits,
        "summary": words.headline(report),
        "duration": as_plain(times[-1]),
        "time_unit": words.time_unit(report),
        **as_plain(report, _fields),
    }


def _fields(value: Any) -> Any:
    if not is_dataclass(value):
        return value
    found = {field.name: getattr(value, field.name) for field in fields(value) if field.name not in _ARRAYS}
    if isinstance(value, Gap):
        found |= {"excess": value.excess, "within": value.within}
    if isinstance(value, Comparison):
        found["gaps"] = words.ranked(value.gaps)
    return found
