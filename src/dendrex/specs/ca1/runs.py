"""The runs behind Figures 6 and 7. A trial takes minutes, so each preset makes only some, and says which it has not."""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from dendrex.validation.bench import Bench
from dendrex.validation.claims import NotRunError

ORDERS = {"ordered": "01234", "scrambled": "40312"}
SITES = tuple(f"P_MAPK_site{k}" for k in range(5))
CALCIUM = {"PSD": "Ca_psd@zone", "head": "Ca_head@zone", "dendrite": "Ca@zone"}
PANELS = {
    "E": {"zone": "distal", "seed": 1},
    "F": {"zone": "distal", "seed": 2},
    "G": {"zone": "distal", "seed": 3},
    "H": {"zone": "oblique", "spine_scale": 1.4},
    "I": {"zone": "basal", "spine_scale": 1.2},
    "J": {"zone": "primary", "spine_scale": 1.4},
}
ZONES = ("distal", "primary", "oblique", "basal")
CLAIMED_ZONES = ZONES[:2]
"""The paper's "apical" zone is taken to be the distal one."""
CHANGES: dict[str, dict[str, float]] = {
    "sodium × 100": {"Na": 100},
    "a leak of 100 S/m² to 0 mV": {"leak": 100},
    "AMPA and NMDA × 10": {"AMPA": 10, "NMDA": 10},
    "AMPA × 10, with a burst": {"AMPA": 10, "burst": 19.9},
}
"""Only the last is the paper's. The others are chosen: it says just that large changes were needed."""

_RECORDS = ("V_soma", *SITES, "P_MAPK_zone", "Ca_zone", *CALCIUM.values())
_FASTER_WITH_CHEMISTRY, _FASTER_WITHOUT = "moose", "neuron"
_REPEATS, _QUICK_REPEATS = 10, 3
_LONG_STEP_S = 1e-4
"""Twice the published one, which halves the cost of a trial."""


def _long_step(bench: Bench) -> float:
    bench.leave_out("these runs take twice the published steps of 50 µs and 1 ms")
    return _LONG_STEP_S


def trials(bench: Bench) -> xr.Dataset:
    """Both orders of panels B to D, over `order` and `time`."""
    changes = {"vary": {"order": list(ORDERS.values())}, "traces": True}
    return bench.sweep(
        None, changes=changes, record=_RECORDS, dt=_long_step(bench) if bench.quick else None
    ).assign_coords(order=list(ORDERS))


def peaks(run: xr.Dataset, record: str, sites: int = 5) -> Any:
    return np.array([run[f"{record}{k}"].max() for k in range(sites)])


def primary_peaks(bench: Bench) -> Any:
    """Of calcium under each site, with the bursts one after the other."""
    sites = 1 if bench.quick else 5
    if bench.quick:
        bench.leave_out("--quick gives only the first of the five bursts")
    settings = {"zone": "primary", "interval": 2}
    return peaks(
        bench.run(set=settings, duration=1 + 2 * sites, record=(CALCIUM["dendrite"],), dt=_long_step(bench)),
        "Ca@zone",
        sites,
    )


def orders(bench: Bench) -> xr.Dataset:
    """The twelve, at spacing 4 and interval 3."""
    if bench.quick or not (bench.costly or bench.engine == _FASTER_WITH_CHEMISTRY):
        raise NotRunError(f"the twelve orders run on {_FASTER_WITH_CHEMISTRY}, and not under --quick")
    return bench.sweep("orders", changes={"traces": True}, record=_RECORDS, dt=_long_step(bench))


def matrix(bench: Bench, panel: str) -> xr.DataArray:
    """Selectivity over `spacing` and `interval`."""
    if bench.quick or not bench.costly:
        raise NotRunError("a matrix is 300 trials, which run only with --scheduler or when --claims names the claim")
    return bench.sweep("matrix", set=PANELS[panel], dt=_long_step(bench))["selectivity"]


@cache
def published() -> xr.DataArray:
    """The paper's matrices, over `panel`, `spacing` and `interval`."""
    with Path(__file__).with_name("published-selectivity.csv").open(encoding="utf-8") as file:
        values = {
            (r["panel"], int(r["spacing_um"]), int(r["interval_s"])): r["selectivity"] for r in csv.DictReader(file)
        }
    axes = {name: sorted({key[k] for key in values}) for k, name in enumerate(("panel", "spacing", "interval"))}
    return xr.DataArray(np.reshape([float(values[key]) for key in sorted(values)], [*map(len, axes.values())]), axes)


@dataclass(frozen=True)
class Firing:
    """Rates in Hz, one for each seed. A control has the same seeds, and so the same spikes arrive."""

    rates: Any
    control: Any

    @property
    def ratio(self) -> float:
        return float(self.rates.mean() / self.control.mean()) if self.control.any() else np.nan

    @property
    def interval(self) -> list[float]:
        """Of that ratio, at 95 %: Student's for the mean of rate - ratio × control, which is linear in the seeds."""
        from scipy import stats

        spread = stats.t.ppf(0.975, len(self.rates) - 1) * stats.sem(self.rates - self.ratio * self.control)
        return [self.ratio + sign * float(spread / self.control.mean()) for sign in (-1, 1)]


def rates(bench: Bench, **settings: Any) -> Any:
    """Of the cell without chemistry, in the 3 s after the change."""
    if bench.quick:
        bench.leave_out(f"--quick makes {_QUICK_REPEATS} of the {_REPEATS} repeats, which leaves wide intervals")
    seeds = list(range(1, 1 + (_QUICK_REPEATS if bench.quick else _REPEATS)))
    return bench.sweep(None, "modulation.toml", {"seeds": seeds}, set=settings)["rate"].values


def firing(bench: Bench, zone: str, change: str) -> Firing:
    """`change` is one of `CHANGES`."""
    if not (bench.costly or bench.engine == _FASTER_WITHOUT):
        raise NotRunError(f"Figure 7 runs on {_FASTER_WITHOUT}, unless --claims names its claims")
    control = {key: value for key, value in CHANGES[change].items() if key == "burst"}
    return Firing(rates(bench, zone=zone, **CHANGES[change]), rates(bench, **control))
