"""The claims of Figure 5, as measurements."""

from typing import Any

import numpy as np

from dendrex.converters.source import Options
from dendrex.model.mesh import Cable
from dendrex.model.spatial import SpatialModel
from dendrex.specs.mapk import figures
from dendrex.specs.mapk.runs import PSD_CALCIUM, SELECTIVE_UM, SITES, amplitudes, areas, point, responses, sequences
from dendrex.validation.bench import Bench

Measured = dict[str, Any]


def geometry(bench: Bench) -> Measured:
    model = bench.source().model(Options())
    assert isinstance(model, SpatialModel)
    cable = model.geometry
    assert isinstance(cable, Cable)
    sites = [model.mesh.regions["dendrite"].positions_m[model.voxels[name]] for name in SITES]
    return {
        "spines": len(cable.spine_positions_m),
        "spacing_um": 1e6 * np.diff(cable.spine_positions_m).mean(),
        "dendrite_um": [1e6 * cable.length_m, 1e6 * cable.diameter_m],
        "site_spacing_um": 1e6 * np.diff(sites).mean(),
    }


def input_calcium(bench: Bench) -> Measured:
    return {"psd_peak_uM": sequences(bench)[PSD_CALCIUM].sel(order="ordered").max()}


def dendritic_calcium(bench: Bench) -> Measured:
    calcium = point(bench)["Ca"]
    return {"pulse_uM": calcium.sel(time=slice(50, 99)).max(), "step_uM": calcium.sel(time=slice(200, 250)).max()}


def _peak(bench: Bench, start_s: float, end_s: float) -> Measured:
    response = point(bench)["P_MAPK"].sel(time=slice(start_s, end_s))
    return {"peak_uM": response.max(), "at_s": response.idxmax("time")}


def step_response(bench: Bench) -> Measured:
    peak = _peak(bench, 200, 250)
    return {**peak, "end_over_peak": point(bench)["P_MAPK"].sel(time=250, method="nearest") / peak["peak_uM"]}


def ordered_peaks(bench: Bench) -> Measured:
    ordered = responses(bench).sel(order="ordered")
    return {"peaks_uM": ordered.max("time"), "at_s": ordered.idxmax("time")}


def ordered_end(bench: Bench) -> Measured:
    return {"final_uM": responses(bench).sel(order="ordered").isel(time=-1, site=slice(2, None))}


def scrambled_peaks(bench: Bench) -> Measured:
    scrambled = responses(bench).sel(order="scrambled")
    late = scrambled.sel(time=slice(45, None)).max()
    return {"peaks_uM": scrambled.max("time"), "after_45_s_over_peak": late / scrambled.max()}


def selectivity(bench: Bench) -> Measured:
    total = responses(bench).sum("site")
    lasting = (total > total.max("time") / 2).sum("time")
    ordered, scrambled = areas(bench)
    measured = {
        "ratio": ordered / scrambled,
        "briefer": bool(lasting.sel(order="scrambled") < lasting.sel(order="ordered")),
        "areas_uM_s": [ordered, scrambled],
    }
    if SELECTIVE_UM not in amplitudes(bench):
        bench.leave_out("--quick leaves out the runs at 3 µM")
        return measured
    ordered, scrambled = areas(bench, SELECTIVE_UM)
    return {**measured, "ratio_at_3_uM": ordered / scrambled, "areas_at_3_uM": [ordered, scrambled]}


CLAIMS = {
    "M1": geometry,
    "M2": input_calcium,
    "M3": dendritic_calcium,
    "M4": lambda bench: _peak(bench, 50, 99),
    "M5": lambda bench: _peak(bench, 100, 199),
    "M6": step_response,
    "M7": ordered_peaks,
    "M8": ordered_end,
    "M9": scrambled_peaks,
    "M10": selectivity,
}
OUTPUTS = {"figure5": figures.panels, "selectivity": figures.selectivity, "areas": figures.table}
