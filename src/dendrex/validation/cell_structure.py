"""Locating a difference between two cells, from what each engine says that it has loaded."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from dendrex.converters.cable.protocol import Layout
from dendrex.model.cell import Cell, CellModel
from dendrex.validation.report import Change, Culprit, RateCheck

VOLTAGES = np.arange(-100, 50, 0.5) * 1e-3 + 0.27e-3
CALCIUM = np.random.default_rng(0).permutation(np.geomspace(1e-5, 1e3, len(VOLTAGES)))
"""The states at which gates are compared, in V and mM."""

GATE_TOLERANCE = 2e-3
"""Five times the error of the coarsest table, and a sixth of what 1 mV does to a rate that changes e-fold in 80 mV."""
CIRCUIT_TOLERANCE = 1e-3

_OUTLIERS = 2
"""A table is wrong within one division of a step in its formula."""
_MOST_SEGMENTS = 5
_GEOMETRY = {"area": ("m²", 1e-15), "volume": ("m³", 1e-21), "axial resistance": ("Ω", 0.0)}
"""With the gap below which NEURON's single-precision points explain a difference."""
_UNITS = {"capacitance": "F/m²", "conductance": "S/m²", "reversal": "V", "initial voltage": "V"}

Description = Mapping[str, Any]
"""What an export's `describe` returns."""


@dataclass(frozen=True)
class Structure:
    culprits: tuple[Culprit, ...]
    rates: RateCheck
    same_compartments: bool


def _excess(a: Any, b: Any, tolerance: float, floor: float) -> Any:
    with np.errstate(all="ignore"):
        return np.nan_to_num(abs(a - b) / (tolerance * np.maximum(abs(a), abs(b)) + floor), posinf=0)


def _half_voltage(steady: Any) -> float:
    crossed = np.flatnonzero(np.diff(steady > 0.5))
    if len(crossed) != 1:
        return np.nan
    i = crossed[0]
    return float(VOLTAGES[i] + (0.5 - steady[i]) / (steady[i + 1] - steady[i]) * (VOLTAGES[i + 1] - VOLTAGES[i]))


def _gate_differences(a: Description, b: Description) -> Iterator[tuple[float, str, str]]:
    """The gap in tolerances, the mechanism and what differs."""
    shortest = max(a["dt"], b["dt"])  # MOOSE's tables hold no time constant shorter than half a step.
    for key in (key for key in a["gates"] if key in b["gates"]):
        mechanism, _, gate = key.partition("/")
        (steady, tau), (other_steady, other_tau) = a["gates"][key], b["gates"][key]
        curves = {
            "steady state": (steady, other_steady, 1e-4 * np.nanmax(np.append(abs(steady), 0))),
            "time constant": (np.maximum(tau, shortest), np.maximum(other_tau, shortest), 0.0),
        }
        for name, (ours, theirs, floor) in curves.items():
            excess = _excess(ours, theirs, GATE_TOLERANCE * (1 if gate else 8), floor)
            at = np.argsort(excess)[-1 - _OUTLIERS]
            what = f"the {name} of gate {gate}" if gate else "its steady open fraction"
            detail = f"{what} is {ours[at]:.4g} against {theirs[at]:.4g} at {VOLTAGES[at] * 1e3:.1f} mV"
            moved = (_half_voltage(other_steady) - _half_voltage(steady)) * 1e3
            if gate and abs(moved) > 0.01:
                detail += f"; its half-voltage has moved by {moved:+.2f} mV"
            # A gate that differs says more than the product that it is in.
            yield float(excess[at] if gate or excess[at] <= 1 else 1 + 1e-9), mechanism, detail


def _by_cable(circuit: Description, cables: list[str]) -> dict[str, Any]:
    """Totals, or else means by area, over each of these cables, or over the whole cell if there are none."""
    places = {name: index for index, name in enumerate(cables)}
    index = np.array([places.get(name, 0) for name in circuit["cable"]])
    totals: dict[str, Any] = {}
    for key, values in circuit.items():
        if key.endswith(("area", "volume", "capacitance", "conductance")):
            totals[key] = np.bincount(index, values)
        elif key not in ("cable", "axial resistance"):
            weights = circuit.get(key.replace("reversal", "conductance"), 0) if "reversal" in key else circuit["area"]
            totals[key] = np.bincount(index, values * weights) / np.maximum(np.bincount(index, weights), 1e-300)
    return totals


def _circuit_culprits(cell: Cell, a: Description, b: Description, names: Mapping[str, str]) -> Iterator[Culprit]:
    segments, tolerance = cell.compartments.segment, CIRCUIT_TOLERANCE
    if len(a["cable"]) != len(b["cable"]):
        cables = list(dict.fromkeys(a["cable"])) if set(a["cable"]) == set(b["cable"]) else []
        segments = np.array([cable.segments[0] for cable in cell.morphology.cables])
        a, b, tolerance = _by_cable(a, cables), _by_cable(b, cables), 0.02
    for key in (key for key in {**a, **b} if key != "cable"):
        owner, _, quantity = key.rpartition("/")
        ours, theirs = (np.array(side.get(key, 0 * side["area"]), dtype=float) for side in (a, b))
        unit, floor = _GEOMETRY.get(key, (_UNITS.get(quantity, ""), 0.0))
        if quantity in ("capacitance", "conductance"):
            ours, theirs, floor = ours / a["area"], theirs / b["area"], 2e-16 / a["area"] * (quantity == "capacitance")
        if quantity == "reversal":
            both = (a.get(f"{owner}/conductance", 0) != 0) & (b.get(f"{owner}/conductance", 0) != 0)
            ours, theirs = ours * both, theirs * both
        if key == "axial resistance":
            floor = 1e-15 / np.minimum(a["area"], b["area"]) * ours
        excess = _excess(
            ours, theirs, 1e-6 if unit == "V" and tolerance < 0.01 else tolerance, floor + 1e-9 * (unit == "V")
        )
        wrong = [int(i) for i in np.argsort(-excess, kind="stable") if excess[i] > 1]
        for i in wrong[: 1 if owner else _MOST_SEGMENTS]:
            segment = cell.morphology.segments[int(segments[i])]
            detail = f"its {quantity} is {ours[i]:.5g} against {theirs[i]:.5g} {unit}".rstrip()
            where = f"segment {segment.id}" + f" ({segment.name})" * bool(segment.name)
            if not owner:
                yield Culprit(str(segment.id), "segment", f"{where}: {detail}; {len(wrong)} compartments differ")
            elif owner in ("ca", "ca2"):
                pools = [pool.id for pool in cell.pools if pool.ion == owner and segment.id in pool.segments]
                yield Culprit(next(iter(pools), owner), "pool", f"{detail} in {where}")
            else:
                leaks = [d.channel.id for d in cell.densities if not d.channel.factors and segment.id in d.segments]
                id_ = next(iter(leaks), owner) if owner == "leak" else names.get(owner, owner)
                yield Culprit(id_, "channel", f"{detail} in {where}; {len(wrong)} compartments differ")


def _input_culprits(a: Description, b: Description, names: Mapping[str, str], same_places: bool) -> Iterator[Culprit]:
    for id_ in {**a["inputs"], **b["inputs"]}:
        ours, theirs = (side["inputs"].get(id_) for side in (a, b))
        if ours is None or theirs is None:
            if not any(values == (ours or theirs) for values in (a if ours is None else b)["inputs"].values()):
                yield Culprit(names.get(id_, id_), "input", "is in only one of the two")
        elif len(ours) != len(theirs) or not np.allclose(
            ours, theirs, rtol=1e-9, atol=1e-9 * min(np.abs(ours).max(), 1e-9)
        ):
            changed = [f": {x:g} against {y:g}" for x, y in zip(ours, theirs, strict=False) if x != y]
            yield Culprit(names.get(id_, id_), "input", f"differs in its timing, size or cell{next(iter(changed), '')}")
        elif same_places and a["places"].get(id_) != b["places"].get(id_):
            yield Culprit(names.get(id_, id_), "input", "is placed on another compartment")


def _coupling_culprits(a: Description, b: Description, names: Mapping[str, str]) -> Iterator[Culprit]:
    """Each coupling is described by its places, and what it gives there."""
    for target in {**a, **b}:
        ours, theirs = a.get(target), b.get(target)
        if ours is None or theirs is None:
            yield Culprit(names.get(target, target), "coupling", "is coupled in only one of the two")
        elif len(ours) != len(theirs) or not np.allclose(ours, theirs, rtol=1e-9, atol=0):
            yield Culprit(names.get(target, target), "coupling", "its formula, or where it acts, is another")


def compare_structure(model: CellModel, a: Description, b: Description) -> Structure:
    """`a` describes an export of `model`. Culprits are gates first, then shape, then densities, pools and inputs."""
    layout = Layout(model)
    names = {name: conductance.channel.id for name, conductance in layout.mechanisms.items()}
    names |= {name: synapse.id for synapse, name in layout.synapses.items()}
    gates = sorted(_gate_differences(a, b), reverse=True)
    culprits = [Culprit(names.get(name, name), "channel", detail) for excess, name, detail in gates if excess > 1]
    cells = [model.cells[id_] for id_ in dict.fromkeys(instance.cell for instance in model.instances)]
    if len(a["cells"]) != len(b["cells"]):
        culprits.append(Culprit(model.name, "cell", f"has {len(a['cells'])} kinds of cell against {len(b['cells'])}"))
    pairs = list(zip(cells, a["cells"].values(), b["cells"].values(), strict=False))
    for cell, ours, theirs in pairs:
        culprits += _circuit_culprits(cell, ours, theirs, names)
    same = all(len(ours["cable"]) == len(theirs["cable"]) for _, ours, theirs in pairs)
    culprits += _input_culprits(a, b, names, same)
    culprits += _coupling_culprits(a.get("couplings", {}), b.get("couplings", {}), names)
    first = {culprit.id: culprit for culprit in reversed(culprits)}
    rates = RateCheck(len(VOLTAGES), (gates[0][0] if gates else 0.0) * GATE_TOLERANCE, GATE_TOLERANCE)
    return Structure(tuple(first[id_] for id_ in dict.fromkeys(c.id for c in culprits)), rates, same)


def _parts(model: CellModel) -> dict[tuple[str, str], object]:
    """What engines do not report: the laws of currents, pools that are not linear, and the rates of schemes."""
    parts: dict[tuple[str, str], object] = {}
    for cell in model.cells.values():
        for density in cell.densities:
            schemes = [
                str(t.forward.evalf(9)) + str(t.backward.evalf(9))
                for s in density.channel.schemes
                for t in s.transitions
            ]
            parts["channel", density.channel.id] = density.law, density.ion, str(density.drive.evalf(9)), schemes
        for pool in cell.pools:
            parts["pool", pool.id] = None if pool.linear else str((pool.rate.evalf(9), pool.course))
    return parts


def model_changes(a: CellModel, b: CellModel) -> tuple[Change, ...]:
    ours, theirs = _parts(a), _parts(b)
    changes = [Change("removed", *key) for key in ours if key not in theirs]
    changes += [Change("added", *key) for key in theirs if key not in ours]
    detail = "its law of current, the ion that it carries, or its kinetic scheme"
    changed = [key for key in ours if key in theirs and ours[key] != theirs[key]]
    return (*changes, *(Change("changed", *key, detail if key[0] == "channel" else "its equation") for key in changed))
