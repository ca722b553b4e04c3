"""Figures 6 and 7, and the tables that set the engines side by side."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np
import xarray as xr

from dendrex.specs.ca1 import runs
from dendrex.specs.ca1.runs import CALCIUM, CHANGES, CLAIMED_ZONES, ORDERS, PANELS, SITES, ZONES, Firing, firing, trials
from dendrex.validation.bench import Bench
from dendrex.validation.claims import NotRunError
from dendrex.validation.spikes import spike_times

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_T = TypeVar("_T")


def _first(benches: Sequence[Bench], ask: Callable[[Bench], _T]) -> tuple[Bench, _T]:
    """From the first engine on which the preset makes these runs."""
    for bench in benches[:-1]:
        with suppress(NotRunError):
            return bench, ask(bench)
    return benches[-1], ask(benches[-1])


def trial_panels(benches: Sequence[Bench]) -> "Figure":
    from matplotlib.figure import Figure

    figure = Figure(figsize=(6 * len(benches), 10), layout="constrained")
    grid = figure.subplots(4, len(benches), sharex=True, sharey="row", squeeze=False)
    for (voltage, calcium, *responses), bench in zip(grid.T, benches, strict=True):
        ordered = trials(bench).sel(order="ordered")
        voltage.plot(ordered["time"], ordered["V_soma"] * 1e3, color="black", linewidth=0.5)
        voltage.set_title(f"Distal apical zone, on {bench.engine}")
        for name, record in CALCIUM.items():
            calcium.semilogy(ordered["time"], ordered[f"{record}4"], linewidth=0.8, label=name)
        for panel, order in zip(responses, ORDERS, strict=True):
            for k, site in enumerate(SITES):
                panel.plot(ordered["time"], trials(bench)[site].sel(order=order), label=f"site {k}")
        responses[-1].set_xlabel("time (s)")
    top = max(panel.get_ylim()[1] for panel in responses)
    for panel in responses:
        panel.set_ylim(0, top)
    labels = ("B: soma (mV)", "C: Ca at site 4 (µM)", *(f"D: P_MAPK, order {order} (µM)" for order in ORDERS.values()))
    for panel, label in zip(grid[:, 0], labels, strict=True):
        panel.set_ylabel(label)
    for panel in grid[1:3, 0]:
        panel.legend(frameon=False, fontsize=8, loc="upper left")
    return figure


def _ours(benches: Sequence[Bench], panel: str) -> xr.DataArray:
    """As much of a matrix as the preset has run."""
    found = runs.published().sel(panel=panel) * np.nan
    with suppress(NotRunError):
        return found.copy(data=_first(benches, lambda bench: runs.matrix(bench, panel))[1].transpose(*found.dims))
    with suppress(NotRunError):
        if panel == "E":
            found.loc[4, 3] = float(_first(benches, runs.orders)[1]["selectivity"])
    return found


def matrices(benches: Sequence[Bench]) -> "Figure":
    from matplotlib.figure import Figure

    figure = Figure(figsize=(16, 6), layout="constrained")
    grid = figure.subplots(2, len(PANELS), sharex=True, sharey=True)
    for column, (panel, settings) in zip(grid.T, PANELS.items(), strict=True):
        for axes, values in zip(column, (runs.published().sel(panel=panel), _ours(benches, panel)), strict=True):
            image = axes.imshow(values, vmin=-0.2, vmax=0.9, origin="lower", cmap="viridis")
            axes.set_facecolor("0.92")
            for (row, place), value in np.ndenumerate(values):
                if np.isfinite(value):
                    axes.text(place, row, f"{value:.2f}", ha="center", va="center", color="w" if value < 0.5 else "k")
        column[0].set_title(f"{panel}, published")
        column[1].set_title(", ".join(f"{key} {x}".removeprefix("zone ") for key, x in settings.items()), fontsize=10)
        column[1].set_xticks(range(5), values["interval"].values)
        column[1].set_xlabel("interval (s)")
    for axes, label in zip(grid[:, 0], ("published", "ours; grey was not run"), strict=True):
        axes.set_yticks(range(5), values["spacing"].values)
        axes.set_ylabel(f"{label}\nspacing (µm)")
    figure.colorbar(image, ax=grid, label="selectivity", shrink=0.7)
    return figure


def areas(benches: Sequence[Bench]) -> list[dict[str, Any]]:
    bench, found = _first(benches, runs.orders)
    rows = zip(found["order"].values, found["A"].values, found["rate"].values, strict=True)
    shared = {"selectivity": found["selectivity"], "published": "0.57 to 0.73"}
    return [{"engine": bench.engine, "order": order, "A_uM_s": a, "rate_Hz": rate, **shared} for order, a, rate in rows]


def _firings(benches: Sequence[Bench]) -> tuple[Bench, dict[str, dict[str, Firing]]]:
    """By change and zone."""

    def ask(bench: Bench) -> dict[str, dict[str, Firing]]:
        zones = CLAIMED_ZONES if bench.quick else ZONES
        return {change: {zone: firing(bench, zone, change) for zone in zones} for change in CHANGES}

    return _first(benches, ask)


def modulation(benches: Sequence[Bench]) -> "Figure":
    from matplotlib.figure import Figure

    bench, found = _firings(benches)
    figure = Figure(figsize=(17, 4), layout="constrained")
    for axes, (change, zones) in zip(figure.subplots(1, len(found)), found.items(), strict=True):
        rates = np.array([zones[ZONES[0]].control, *(one.rates for one in zones.values())])
        colours, spread = ["0.6", *["C0"] * len(zones)], rates.std(axis=1, ddof=1)
        axes.bar(["control", *zones], rates.mean(axis=1), yerr=spread, color=colours, capsize=3)
        axes.set(title=change, ylim=(0, None), ylabel="firing rate (Hz)")
    figure.suptitle(f"Mean and standard deviation of {rates.shape[1]} repeats, on {bench.engine}")
    return figure


def firing_table(benches: Sequence[Bench]) -> list[dict[str, Any]]:
    bench, found = _firings(benches)
    return [
        {"engine": bench.engine, "change": change, "zone": zone, "repeats": len(one.rates)}
        | {"control_Hz": one.control.mean(), "rate_Hz": one.rates.mean(), "sd_Hz": one.rates.std(ddof=1)}
        | dict(zip(("ratio", "lower_95", "upper_95"), (one.ratio, *one.interval), strict=True))
        for change, zones in found.items()
        for zone, one in zones.items()
    ]


def engines(benches: Sequence[Bench]) -> list[dict[str, Any]]:
    """The same spikes arrive on each."""
    rows = []
    for bench in benches:
        for order in ORDERS:
            trial = trials(bench).sel(order=order)
            spikes = len(spike_times(trial["time"].values, trial["V_soma"].values))
            found = {"A_uM_s": trial["A"], "Ca_area_uM_s": trial["Ca_area"], "Ca_peak_uM": trial["Ca_zone"].max()}
            rows.append({"engine": bench.engine, "run": order, **found, "spikes": spikes})
        control = runs.rates(bench)
        ensemble = {"rate_Hz": control.mean(), "rate_sd_Hz": control.std(ddof=1), "repeats": len(control)}
        rows.append({"engine": bench.engine, "run": "Figure 7 control", **ensemble, "spikes": round(3 * control.sum())})
    return rows
