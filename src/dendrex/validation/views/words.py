"""The sentences and figures that every view shares. All are plain text, which each view escapes in its own way."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence

from dendrex.converters.text import one_line
from dendrex.validation.report import (
    Change,
    Comparison,
    Culprit,
    Gap,
    Leg,
    RateCheck,
    Refinement,
    Report,
    Sensitivity,
    Verdict,
    worst,
)

MEANINGS: dict[Verdict, str] = {
    "agree": "The same model, and the same results.",
    "numerical": "The same model. The gap is the solver's, and closes as it is tightened.",
    "sensitive": "The same model, in a regime where the smallest error grows.",
    "differs": "Not the same model.",
    "undecided": "Not shown to be the same model, and not shown to be another.",
}


line = one_line


def figure(value: float, unit: str = "", digits: int = 3) -> str:
    text = "NaN" if math.isnan(value) else f"{float(f'{value:.{digits}g}'):g}"
    return f"{text} {unit}" if unit not in ("", "1") else text


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def ranked(gaps: Iterable[Gap]) -> list[Gap]:
    """The worst first."""
    return sorted(gaps, key=lambda gap: (gap.within, -gap.excess))


def worst_first(reports: Iterable[Report]) -> list[Report]:
    left = list(reports)
    ordered: list[Report] = []
    while left:
        verdict = overall(left)
        ordered += [report for report in left if report.verdict == verdict]
        left = [report for report in left if report.verdict != verdict]
    return ordered


def overall(reports: Iterable[Report]) -> Verdict:
    return worst(report.verdict for report in reports)


def tally(reports: Sequence[Report]) -> str:
    counts = Counter(report.verdict for report in worst_first(reports))
    return f"{counted(len(reports), 'source')}: {', '.join(f'{n} {verdict}' for verdict, n in counts.items())}."


def headline(report: Report) -> str:
    """The reason for the verdict, sure to name the likeliest culprit."""
    if report.verdict == "agree" and any(leg.traces is not None and "repeat" in leg.traces.dims for leg in report.legs):
        # Ensembles agree only at a false-alarm rate, which each comparison states.
        return " ".join(comparison.summary for comparison in report.comparisons)
    culprit = next(iter(culprits(report)), None)
    if culprit is None or culprit.id in report.summary:
        return report.summary
    return f"{report.summary} The likeliest cause is {culprit.kind} {culprit.id}."


def culprits(report: Report) -> list[Culprit]:
    first = {c.id: c for comparison in report.comparisons[::-1] for c in comparison.culprits[::-1]}
    return [first[id_] for id_ in report.culprits]


def time_unit(report: Report) -> str:
    return next((str(leg.traces["time"].attrs.get("units", "")) for leg in report.legs if leg.traces is not None), "")


def extent(report: Report) -> str:
    """What was run, and for how long."""
    traces = next((leg.traces for leg in report.legs if leg.traces is not None), None)
    if traces is None or not traces.sizes.get("time"):
        return ""
    text = f"{counted(len(traces.data_vars), 'record')} over {figure(float(traces['time'][-1]), time_unit(report), 6)}"
    if "repeat" in traces.dims:
        return f"{text}, {counted(traces.sizes['repeat'], 'run')} an engine"
    if all(gap.measure == "value" for comparison in report.comparisons for gap in comparison.gaps):
        return f"{text}, tolerance {figure(100 * report.tolerance)} % of each record's range"
    return text


def settings(leg: Leg) -> str:
    return ", ".join(value if name == "method" else f"{name} {value}" for name, value in leg.settings.items())


def pair(comparison: Comparison) -> str:
    return f"{comparison.other} against {comparison.reference}"


def subject(gap: Gap) -> str:
    return gap.record if gap.measure == "value" else f"{gap.record} ({gap.measure})"


def excess(gap: Gap) -> str:
    if math.isnan(gap.gap):
        return "NaN"
    if gap.measure == "spike count" and not gap.within:
        return f"off by {gap.gap:g}"
    return f"{figure(gap.excess, digits=2 if gap.excess < 0.9 else 3)} × tolerance"


def largest_gap(comparison: Comparison) -> str:
    gap = next(iter(ranked(comparison.gaps)), None)
    return f"{excess(gap)} in {subject(gap)}" if gap else ""


def describe_gap(gap: Gap, unit_of_time: str) -> str:
    sizes = f"{figure(gap.gap, gap.unit)} where {figure(gap.allowed, gap.unit)} is allowed"
    when = f", at time {figure(gap.time, unit_of_time, 4)}" if math.isfinite(gap.time) else ""
    return f"{subject(gap)}: a gap of {sizes}{when}."


def describe_culprit(culprit: Culprit) -> str:
    return f"{culprit.kind} {culprit.id}" + (f": {culprit.detail}" if culprit.detail else "")


def describe_change(change: Change) -> str:
    return f"{change.action} {change.kind} {change.id}" + (f": {change.detail}" if change.detail else "")


def describe_rates(rates: RateCheck) -> str:
    outcome = "match" if rates.gap <= rates.allowed else "do not match"
    sizes = f"the largest relative gap is {figure(rates.gap, digits=2)}, and {figure(rates.allowed)} is allowed"
    return f"The rates {outcome} at {counted(rates.states, 'shared state')}: {sizes}."


def describe_refinement(refinement: Refinement) -> str:
    values, excesses, text = refinement.values, refinement.excesses, ""
    if values and excesses:
        order = "" if refinement.order is None else f" (order {figure(refinement.order, digits=2)})"
        text = (
            f"As {refinement.parameter} went from {figure(values[0])} to {figure(values[-1])}, the gap went from "
            f"{figure(excesses[0])} to {figure(excesses[-1])} times the tolerance{order}. "
        )
    if not refinement.setting:
        return f"{text}No setting that closes it was found."
    if refinement.verified:
        return f"{text}{refinement.setting} closes it."
    return f"{text}{refinement.setting} should close it: this is extrapolated, and was not run."


def describe_sensitivity(sensitivity: Sensitivity) -> str:
    return (
        f"Changing {sensitivity.what} by the fraction {figure(sensitivity.size)} moved {sensitivity.engine}'s own "
        f"result by {figure(sensitivity.excess)} times the tolerance."
    )


def evidence(comparison: Comparison) -> list[str]:
    """What the verdict rests on, beyond the traces."""
    return [
        *([describe_rates(comparison.rates)] if comparison.rates else []),
        *([describe_refinement(comparison.refinement)] if comparison.refinement else []),
        *([describe_sensitivity(comparison.sensitivity)] if comparison.sensitivity else []),
    ]


def first(items: Iterable[str], most: int) -> list[str]:
    """At most so many, and then a count of the rest."""
    found = list(items)
    return found if len(found) <= most + 1 else [*found[:most], f"... and {len(found) - most} more"]
