"""Tightening steps or tolerances, to see whether a gap closes."""

import math
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import xarray as xr

from dendrex.model.findings import DendrexError
from dendrex.model.scales import round_up
from dendrex.runners.session import Session
from dendrex.validation.legs import Plan, Run, run_once
from dendrex.validation.report import Refinement

LEAST_ORDER = 0.6
_TIGHTEST_RTOL = 1e-13
_MOST_LEVELS = 6
_COARSER = 5


def rerun(plan: Plan, deadline: float, **changes: Any) -> xr.Dataset:
    """The leg again, with these fields of its model changed. Raises `EngineError` at the deadline."""
    plan = replace(plan, model=replace(plan.model, **changes))  # type: ignore[type-var]
    with Session(plan.engine, plan.export(), timeout_s=max(0.1, deadline - time.monotonic())) as session:
        return run_once(plan, session)


def refine(
    runs: Sequence[Run], excess_of: Callable[[Sequence[xr.Dataset]], float], first: float, deadline: float
) -> Refinement:
    """Legs that take fixed steps have those shortened. If none does, every leg's tolerance is tightened."""
    stepped = [run for run in runs if "dt" in run.leg.settings]
    parameter, moving = ("dt", stepped) if stepped else ("rtol", runs)
    # Two models may differ in their unit of time, so each leg's own setting is scaled.
    own = [float(r.leg.settings["dt"]) if stepped else r.plan.model.numerics.rtol for r in moving]
    values, excesses = [max(own)], [first]
    seconds = sum(run.leg.seconds for run in moving)

    def excess_at(value: float, limit: float) -> float:
        traces = {id(run): run.leg.traces for run in runs}
        for run, start in zip(moving, own, strict=True):
            changed: dict[str, Any] = {parameter: start * value / max(own)}
            traces[id(run)] = rerun(run.plan, limit, numerics=replace(run.plan.model.numerics, **changed))
        return excess_of([found for found in traces.values() if found is not None])

    while excesses[-1] > 1 and len(values) < _MOST_LEVELS:
        if stepped:
            shortest = values[-1] * seconds / max(1e-9, 0.7 * (deadline - time.monotonic()))
            steps = (_needed(values, excesses) or 0.0, _round_down(values[-1] / 4), _round_down(values[-1] / 2))
            value: float = next((step for step in steps if step >= shortest), values[-1])
        else:
            value = max(_TIGHTEST_RTOL, _round_down(values[-1] / 100))
        if value >= values[-1]:
            break
        started = time.monotonic()
        try:
            excesses.append(excess_at(value, deadline))
        except DendrexError:
            break
        seconds = time.monotonic() - started
        values.append(value)
    closed = excesses[-1] <= 1
    # Where shorter steps cost too much, longer ones show the same trend, for a fraction of what the legs have cost.
    limit = max(deadline, time.monotonic() + 2 * sum(run.leg.seconds for run in moving))
    with suppress(DendrexError):
        while stepped and not closed and len(values) < 3 and _COARSER * values[0] < moving[0].plan.model.duration / 100:
            excesses.insert(0, excess_at(_COARSER * values[0], limit))
            values.insert(0, _COARSER * values[0])
    steady = len(values) > 2 and excesses[-3] > excesses[-2] > excesses[-1]
    setting = values[-1] if closed else _needed(values, excesses) if stepped and steady else None
    option = f"--{parameter} {setting:g}" if setting else ""
    return Refinement(parameter, tuple(values), tuple(excesses), order_of(values, excesses), option, closed)


def order_of(values: Sequence[float], excesses: Sequence[float]) -> float | None:
    """The power of the setting by which the gap last fell."""
    if len(values) < 2 or not all(0 < excess < math.inf for excess in excesses[-2:]):
        return None
    return math.log(excesses[-2] / excesses[-1]) / math.log(values[-2] / values[-1])


def _needed(values: Sequence[float], excesses: Sequence[float]) -> float | None:
    """The setting at which the gap should be within tolerance, if it falls as a power of the setting."""
    order = order_of(values, excesses)
    return _round_down(values[-1] * (0.9 / excesses[-1]) ** (1 / order)) if order and order > LEAST_ORDER else None


def _round_down(value: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    return float(f"{1 / round_up(1 / value):.3g}")
