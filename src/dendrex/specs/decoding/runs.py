"""The runs that the claims, figures and tables share."""

from collections.abc import Mapping, Sequence
from typing import Any

import xarray as xr

from dendrex.converters.source import Options
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.schedules import Slice
from dendrex.runners import stages
from dendrex.validation.bench import Bench
from dendrex.validation.claims import NotRunError

LTP = ["3x600", "3x60", "2x20", "theta"]
CONTINUOUS = ["1Hz", "10Hz", "100Hz"]
PATTERNS = [*LTP, "0.033Hz", *CONTINUOUS]
PAIR = ["3x600", "100Hz"]
"""The two patterns of Figure 4."""
ON_UM = 0.2

# The paper gives none of these levels but that of MKP-1. They were chosen before any of these runs was made.
HIGH_MKP = {"mkp1": "0.03 uM"}
CONDITIONS: dict[str, dict[str, Any]] = {
    "reference": HIGH_MKP,
    "stronger": {**HIGH_MKP, "strength": 2},
    "more buffer": {**HIGH_MKP, "buffer": 2},
    "glutamate": {**HIGH_MKP, "glutamate": "1 uM"},
    "EGF": {**HIGH_MKP, "egf": "0.0003 uM"},
    "low MKP-1": {},
}


def is_frugal(bench: Bench) -> bool:
    """MOOSE and NEURON take some thirty times as long as libRoadRunner on this network."""
    return bench.quick and bench.engine != "roadrunner"


def require_time(bench: Bench) -> None:
    if is_frugal(bench):
        raise NotRunError("--quick runs it on roadrunner alone")


def calcium(bench: Bench, pattern: str, buffer: float = 1) -> tuple[Any, Any, tuple[Slice, ...]]:
    """The front end's times and calcium, and where each part of that belongs in the whole pattern."""
    model = bench.source().model(Options(set={"pattern": pattern, "buffer": buffer}))
    assert isinstance(model, ChemicalModel)
    return *stages.samples(model.feeds[0], bench.engine), model.feeds[0].stage.slices


def switching(bench: Bench, buffer: float = 1) -> xr.Dataset:
    """The runs of Figure 4, with their traces, over `pattern` and `strength`."""
    vary = {"pattern": PAIR, "strength": [0.5, 1.26, 2] if buffer == 1 else [1.26]}
    return bench.sweep(None, changes={"vary": vary, "traces": True, "measures": ["PKC_end"]}, set=_changed(buffer))


def _changed(buffer: float) -> dict[str, float]:
    return {} if buffer == 1 else {"buffer": buffer}


def responses(bench: Bench, condition: str, patterns: Sequence[str] = PATTERNS) -> xr.Dataset:
    """Traces and activation ratios over `pattern`."""
    if list(patterns) != ["3x600"]:
        require_time(bench)
    changes = {"vary": {"pattern": list(patterns)}, "traces": True, "measures": ["PKC_end", "ratio_{record}"]}
    return bench.sweep(None, changes=changes, set=CONDITIONS[condition])


def ratios(bench: Bench, record: str, condition: str = "reference") -> dict[str, float]:
    return dict(zip(PATTERNS, responses(bench, condition)[f"ratio_{record}"].values.tolist(), strict=True))


def trace(runs: xr.Dataset, record: str, **where: Any) -> tuple[Any, Any]:
    run = runs.sel(where)
    return run["time"].values, run[record].values


def thresholds(bench: Bench, patterns: Sequence[str], settings: Mapping[str, Any] | None = None) -> dict[str, float]:
    """By pattern. A loop that is on, or off, at both ends of the search gives that end: 0.02, or 20."""
    require_time(bench)
    search = bench.source().document.sweeps["thresholds"].threshold  # type: ignore[attr-defined]
    found = bench.sweep("thresholds", changes={"vary": {"pattern": list(patterns)}}, set=dict(settings or {}))
    ends = {"always above": search.start, "never above": search.end}
    each = zip(patterns, found["threshold"].values, found["threshold_status"].values, strict=True)
    return {pattern: float(ends.get(status, value)) for pattern, value, status in each}


# The panels of Figure 5: the parameter, its values, and other settings.
REGULATORS: dict[str, tuple[list[float], dict[str, Any]]] = {
    "buffer": ([0.5, 1, 2], {}),
    "glutamate": ([0, 0.1, 1], {}),
    "glutamate_decay": ([2, 20], {"glutamate": 1}),
    "gs": ([0, 0.00001, 0.0001], {}),
    "egf": ([0, 0.0001, 0.0003], {}),
}
_DEFAULTS = {"buffer": 1, "glutamate": 0, "glutamate_decay": 2, "gs": 0, "egf": 0}


def regulated(bench: Bench, name: str, patterns: Sequence[str]) -> dict[str, list[float]]:
    """Each pattern's thresholds at the values of one regulator."""
    values, others = REGULATORS[name]
    settings = ({**others, **({} if value == _DEFAULTS[name] else {name: value})} for value in values)
    found = [thresholds(bench, patterns, one) for one in settings]
    return {pattern: [one[pattern] for one in found] for pattern in patterns}
