"""The claims of Figures 6 and 7, as measurements."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import xarray as xr

from dendrex.converters.source import Options
from dendrex.model.coupled import CoupledModel
from dendrex.specs.ca1 import figures, runs
from dendrex.specs.ca1.runs import CALCIUM, CHANGES, CLAIMED_ZONES, SITES, Firing, firing, matrix, trials
from dendrex.validation.bench import Bench
from dendrex.validation.claims import NotRunError
from dendrex.validation.spikes import spike_times

Measured = dict[str, Any]

_LAST_BURST_ENDS_S = 15.0
_BUILT_UP_UM = 0.05
_SELECTIVE = {(4, 3), (4, 4), (6, 2), (6, 3)}


def size(bench: Bench) -> Measured:
    whole: dict[str, str | float] = {"extent": "all", "lump_spines": 0, "merge_length": 0}
    model = bench.source().model(Options(set=whole, duration=0.01))
    assert isinstance(model, CoupledModel)
    (cell,), regions = model.cell.cells.values(), model.chemistry.mesh.regions
    spines = len(regions["head"].volumes_m3)
    return {
        "segments": len(cell.morphology.segments) - 2 * spines,
        "spines": spines,
        "voxels": len(regions["dendrite"].volumes_m3),
        "variables": sum(model.chemistry.count(species.id) for species in model.chemistry.network.species),
    }


def background(bench: Bench) -> Measured:
    voltage = trials(bench)["V_soma"].sel(order="ordered")
    times, values = voltage["time"].values, voltage.values
    quiet = np.minimum(values, -0.055)
    power, frequencies = abs(np.fft.rfft(quiet - quiet.mean())) ** 2, np.fft.rfftfreq(len(times), times[1])
    theta = (frequencies >= 4) & (frequencies <= 12)
    spikes = spike_times(times, values)
    return {
        "theta_peak_Hz": frequencies[theta][power[theta].argmax()],
        "peak_over_median_power": power[theta].max() / np.median(power[theta]),
        "rate_Hz": np.count_nonzero(spikes > _LAST_BURST_ENDS_S) / (times[-1] - _LAST_BURST_ENDS_S),
    }


def calcium(bench: Bench) -> Measured:
    found = {name: runs.peaks(trials(bench).sel(order="ordered"), record) for name, record in CALCIUM.items()}
    medians = {f"{name}_uM": np.median(x) for name, x in found.items()}
    return medians | {f"{name}_by_site_uM": x for name, x in found.items()}


def primary_calcium(bench: Bench) -> Measured:
    found = runs.primary_peaks(bench)
    return {"dendrite_uM": np.median(found), "peaks_by_site_uM": found}


def build_up(bench: Bench) -> Measured:
    final = trials(bench)[list(SITES)].to_dataarray("site").isel(time=-1)
    counts = {f"{order}_sites": int((final.sel(order=order) > _BUILT_UP_UM).sum()) for order in runs.ORDERS}
    return {**counts, "final_uM": final.transpose("order", "site"), "A_uM_s": trials(bench)["A"]}


def best(selectivity: xr.DataArray) -> Measured:
    """Of one matrix."""
    peak = selectivity.isel(selectivity.argmax(...))
    return {"maximum": peak, "spacing_um": peak["spacing"], "interval_s": peak["interval"]}


def maxima(three: xr.DataArray) -> Measured:
    """This and the next two take the matrices of three seeds, over `panel`."""
    each = [best(one) for one in three.transpose("panel", ...)]
    return {key: [found[key] for found in each] for key in each[0]}


def selective_range(three: xr.DataArray) -> Measured:
    mean = three.mean("panel").stack(place=("spacing", "interval"))
    above = {(round(k), round(t)) for k, t in mean["place"].values[mean.values > 0.5]}
    return {"at_4_3": three.sel(spacing=4, interval=3), "places_that_differ": len(above ^ _SELECTIVE)}


def extremes(three: xr.DataArray) -> Measured:
    return {"at_1_s": three.sel(interval=1).max(), "at_5_s": three.sel(interval=5).max()}


def _three(bench: Bench) -> xr.DataArray:
    return xr.concat([matrix(bench, panel) for panel in "EFG"], "panel")


def _selective_range(bench: Bench) -> Measured:
    try:
        return selective_range(_three(bench))
    except NotRunError as reason:
        alone = float(runs.orders(bench)["selectivity"])
        raise NotRunError(f"{reason}. One seed at (4, 3) was run, and gives {alone:.2f}") from None


def _ratios(found: Mapping[str, Firing]) -> Measured:
    return {
        "ratios": [one.ratio for one in found.values()],
        "lower_bounds": [one.interval[0] for one in found.values()],
        "upper_bounds": [one.interval[1] for one in found.values()],
        "conditions": "; ".join(found),
        "rates_Hz": [one.rates.mean() for one in found.values()],
        "control_Hz": next(iter(found.values())).control.mean(),
        "repeats": len(next(iter(found.values())).rates),
    }


def _firing(*changes: str) -> Callable[[Bench], Measured]:
    return lambda bench: _ratios({f"{c}, {zone}": firing(bench, zone, c) for c in changes for zone in CLAIMED_ZONES})


_SODIUM, _LEAK, _RECEPTORS, _BURST = CHANGES

CLAIMS = {
    "C1": size,
    "C2": background,
    "C3": calcium,
    "C4": primary_calcium,
    "C5": build_up,
    "C6": lambda bench: maxima(_three(bench)),
    "C7": _selective_range,
    "C8": lambda bench: extremes(_three(bench)),
    "C9": lambda bench: best(matrix(bench, "H")),
    "C10": lambda bench: best(matrix(bench, "I")),
    "C11": lambda bench: {"lowest": matrix(bench, "J").min(), "highest": matrix(bench, "J").max()},
    "C13": _firing(_SODIUM, _LEAK),
    "C14": _firing(_RECEPTORS),
    "C15": _firing(_BURST),
}
OUTPUTS = {
    "figure6": figures.trial_panels,
    "selectivity": figures.matrices,
    "orders": figures.areas,
    "figure7": figures.modulation,
    "firing": figures.firing_table,
    "engines": figures.engines,
}
