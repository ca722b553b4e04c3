"""Comparing the traces of cells: spikes by count and time, and everything between them by value."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import xarray as xr

from dendrex.model.cell import CellModel, CellRecord
from dendrex.model.channels import VOLTAGE
from dendrex.validation.report import Gap

BEFORE_SPIKE_S, AFTER_SPIKE_S = 1e-3, 3e-3
"""The part of a trace that counts as the spike itself."""

_FLOOR = 1e-5
"""Of a record's size. Tabulated gates are no truer than this."""


def spike_times(times: Any, values: Any, threshold: float = 0.0) -> Any:
    """Upward crossings, interpolated between samples."""
    at = np.flatnonzero((values[:-1] < threshold) & (values[1:] >= threshold))
    return times[at] + (threshold - values[at]) / (values[at + 1] - values[at]) * (times[at + 1] - times[at])


def allowance(traces: Any, tolerance: float) -> float:
    """`tolerance` of the widest range among these rows, or of their size if they are constant."""
    size, spread = float(abs(traces).max()), float(np.ptp(traces, axis=1).max())
    return max(tolerance * (spread if spread > _FLOOR * size else size), min(_FLOOR, tolerance) * size)


def _value_gap(record: CellRecord, pair: Any, times: Any, slack: float, spikes: Any, tolerance: float) -> Gap:
    """How far either trace is from all that the other does within `slack` seconds, away from spikes."""
    from scipy.ndimage import maximum_filter1d, minimum_filter1d

    allowed = allowance(pair, tolerance)
    reach = slack / (times[1] - times[0])
    if reach >= 1:
        width = 2 * int(np.ceil(reach - 1e-6)) + 1
        low, high = minimum_filter1d(pair, width, mode="nearest"), maximum_filter1d(pair, width, mode="nearest")
        distance = np.maximum(low[::-1] - pair, pair - high[::-1]).max(axis=0)
        distance[: width // 2] = distance[-(width // 2) :] = 0
    else:
        distance = abs(pair[0] - pair[1]) - reach * abs(np.gradient(pair, axis=1)).max(axis=0) * 2
    for start, stop in np.searchsorted(times, np.add.outer(spikes, [-BEFORE_SPIKE_S, AFTER_SPIKE_S])):
        distance[start:stop] = 0
    worst, measure = int(distance.argmax()), "value between spikes" if len(spikes) else "value"
    return Gap(record.name, max(float(distance[worst]), 0.0), allowed, float(times[worst]), record.unit, measure)


def _instance_gaps(
    model: CellModel, pairs: dict[CellRecord, Any], times: Any, dt: float, tolerance: float
) -> Iterator[Gap]:
    allowed, shift, matched = tolerance * model.duration, 0.0, True
    spikes: list[float] = []
    for record, pair in pairs.items():
        if record.formula != VOLTAGE:
            continue
        threshold = model.cell_at(record.site).spike_level
        ours, theirs = (spike_times(times, values, threshold) for values in pair)
        if not len(ours) and not len(theirs):
            continue
        count = min(len(ours), len(theirs))
        late, extra = abs(ours[:count] - theirs[:count]), np.concatenate([ours[count:], theirs[count:]])
        # A spike at the very end may fall just outside the other run.
        missed = extra[extra < model.duration - allowed]
        if len(missed) and abs(pair[0] - pair[1]).max() <= tolerance * np.ptp(pair):
            continue  # The traces are the same, and only graze the threshold.
        yield Gap(record.name, len(missed), 0, float(missed[0]) if len(missed) else 0.0, "", "spike count")
        if count:
            yield Gap(record.name, float(late.max()), allowed, float(ours[late.argmax()]), "s", "spike time")
        matched &= not len(missed) and late.max(initial=0) <= allowed
        shift, spikes = max(shift, late.max(initial=0)), [*spikes, *ours, *theirs]
    if matched:
        # Engines differ by a step in when they apply an input and report a state.
        for record, pair in pairs.items():
            yield _value_gap(record, pair, times, shift + dt, np.array(spikes), tolerance)


def cell_gaps(model: CellModel, a: xr.Dataset, b: xr.Dataset, dt: float, tolerance: float) -> tuple[Gap, ...]:
    """Worst first. A spike may move by `tolerance` of the run's length, and a value by that of its own range."""
    times = a["time"].to_numpy()
    pairs = {r: np.array([a[r.name].to_numpy(), b[r.name].to_numpy()]) for r in model.records if r.name in b}
    broken = {record: ~np.isfinite(pair).all(axis=0) for record, pair in pairs.items()}
    gaps = [Gap(r.name, np.nan, 0, float(times[bad.argmax()]), r.unit) for r, bad in broken.items() if bad.any()]
    for instance in () if gaps else dict.fromkeys(record.site.instance for record in pairs):
        own = {record: pair for record, pair in pairs.items() if record.site.instance == instance}
        gaps += _instance_gaps(model, own, times, dt, tolerance)
    return tuple(sorted(gaps, key=lambda gap: -gap.excess))
