"""A cell against stored results, which may be sampled too coarsely to show its spikes."""

from dataclasses import replace
from typing import Any

import numpy as np
import xarray as xr
from scipy.ndimage import maximum_filter1d, minimum_filter1d

from dendrex.model.channels import VOLTAGE
from dendrex.validation.cell_legs import CellLeg
from dendrex.validation.report import Comparison, Culprit, Gap, Leg, Refinement
from dendrex.validation.spikes import AFTER_SPIKE_S, BEFORE_SPIKE_S, allowance, spike_times


def _gaps(leg: CellLeg, fine: xr.Dataset, stored: xr.Dataset, tolerance: float) -> tuple[Gap, ...]:
    """How far each stored value is from all that the run does within the time by which a spike may move."""
    times, own = stored["time"].to_numpy(), fine["time"].to_numpy()
    model, gaps = leg.model, list(leg.further_gaps(stored, fine.interp(time=times)))
    for record in (record for record in model.records if record.name in stored):
        voltages = [r for r in model.records if r.formula == VOLTAGE and r.site.instance == record.site.instance]
        threshold = model.cell_at(record.site).spike_level
        spikes = np.concatenate([spike_times(own, fine[r.name].to_numpy(), threshold) for r in voltages])
        slack = tolerance * model.duration * bool(len(spikes)) + model.dt
        ours, theirs, width = (
            fine[record.name].to_numpy(),
            stored[record.name].to_numpy(),
            2 * round(slack / own[1]) + 1,
        )
        low, high = (np.interp(times, own, extreme(ours, width)) for extreme in (minimum_filter1d, maximum_filter1d))
        distance: Any = np.maximum(np.maximum(low - theirs, theirs - high), 0)
        for start, stop in np.searchsorted(times, np.add.outer(spikes, [-BEFORE_SPIKE_S, AFTER_SPIKE_S])):
            distance[start:stop] /= 20  # The height of a spike is known less well than what lies between.
        worst = int(distance.argmax())
        gaps.append(
            Gap(record.name, float(distance[worst]), allowance(ours[None], tolerance), times[worst], record.unit)
        )
    return tuple(sorted(gaps, key=lambda gap: -gap.excess))


def compare_with_results(stored: Leg, leg: CellLeg, tolerance: float) -> Comparison:
    """A gap is `differs` only if halving our own step hardly changes it."""
    assert stored.traces is not None
    gaps = _gaps(leg, leg.run(), stored.traces, tolerance)
    found = Comparison(reference=stored.name, other=leg.name, verdict="undecided", summary="", gaps=gaps)
    worst, dt = gaps[0], leg.model.dt
    if worst.within:
        return replace(found, verdict="agree", summary=f"{leg.name} is within tolerance of {stored.name}.")
    if not np.isfinite(worst.gap):
        return replace(found, summary=f"{worst.record} holds NaN or infinity.")
    apart = f"{leg.name} is {worst.excess:.3g} tolerances from {stored.name} in {worst.record}"
    finer = leg.run(2)
    left = _gaps(leg, finer, stored.traces, tolerance)[0].excess
    if left <= 1:
        refinement = Refinement("dt", (dt, dt / 2), (worst.excess, left), None, f"--dt {dt / 2:g}", True)
        return replace(
            found, verdict="numerical", refinement=refinement, summary=f"{apart}; --dt {dt / 2:g} closes it."
        )
    if _gaps(leg, leg.run(), finer, tolerance)[0].excess > max(1, left / 10):
        return replace(found, summary=f"{apart}, but its own result still moves with its step. Shorten --dt.")
    culprit = Culprit(worst.record, "record", "it is the furthest off")
    return replace(found, verdict="differs", culprits=(culprit,), summary=f"{apart}, and a finer step does not help.")
