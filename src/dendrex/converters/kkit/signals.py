"""A model's schedules as the evenly spaced tables of kkit, with the error that this makes."""

from dataclasses import replace
from typing import Any

import numpy as np

from dendrex.converters.schedules import as_formula
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.evaluation import evaluate
from dendrex.model.findings import Finding, RefusedError
from dendrex.model.maths import TIME, Expr, ids_in, interpolate, number, substitute
from dendrex.model.network import Network
from dendrex.model.scales import round_up
from dendrex.model.schedules import Schedule

_TABLE_SIZES = (1_000, 10_000, 200_000)
_TABLE_THINNING, _WORST_TABLE_ERROR = 1e-3, 0.2
"""As fractions of the input's range."""


def tabulated(model: ChemicalModel) -> tuple[Network, list[Finding]]:
    """With each rule that reads a signal as straight lines between evenly spaced times, which is all that kkit has."""
    network, signals, findings = model.network, model.signals, []
    rules = {id_: rule for id_, rule in network.assignments.items() if id_ not in signals}
    for id_, rule in rules.items():
        if not ids_in(rule) & signals:
            continue
        read = [one for one in model.schedules if one.signal in ids_in(rule)]
        levels = {one.signal: as_formula(one) for one in read if len(one.times) == 1}
        rules[id_] = rule = substitute(rule, {i: x for i, x in levels.items() if x.is_Number})
        if ids_in(rule) & signals:
            end = model.duration if TIME in rule.free_symbols else max(_quiet_from(model, one) for one in read)
            rules[id_], finding = _table(model, id_, model.system.expand(rule), end)
            findings.append(finding)
    gone = signals | {id_ for schedule in model.schedules for id_ in schedule.values}
    parameters = tuple(p for p in network.parameters if p.id not in gone)
    return replace(network, parameters=parameters, assignments=rules), findings


def _quiet_from(model: ChemicalModel, schedule: Schedule) -> float:
    """A time after which the signal stays level."""
    times = schedule.times[-1] + (model.duration - schedule.times[-1]) * np.logspace(-7, 0, 50)
    values = evaluate(schedule.piece, {**model.system.start, **schedule.at(times), TIME.name: times}) + 0 * times
    moving = np.flatnonzero(np.abs(values - values[-1]) > 1e-9 * np.max(np.abs(values)))
    return float(min(times[moving[-1] + 1 if len(moving) else 0], model.duration))


def _table(model: ChemicalModel, id_: str, rule: Expr, end: float) -> tuple[Expr, Finding]:
    def at(times: Any) -> Any:
        return evaluate(rule, {**model.system.start, **model.scheduled(times), TIME.name: times}) + 0 * times

    for count in _TABLE_SIZES:
        step = round_up(end / (count - 2))
        grid = step * np.arange(int(end / step) + 3)
        # Each value is the mean around its time, so that ripples between two of them keep their area.
        values = np.mean([at(np.maximum(grid + step * shift, 0)) for shift in np.linspace(-0.45, 0.45, 10)], axis=0)
        probes = np.concatenate([grid, grid + step / 2, *(one.times for one in model.schedules)])
        exact = at(probes := probes[probes <= model.duration])
        size = float(np.ptp(exact)) or 1.0
        if np.max(np.abs(np.interp(probes, grid, values) - exact)) <= 5 * _TABLE_THINNING * size:
            break
    kept = _corners(values, _TABLE_THINNING * size)
    error = float(np.max(np.abs(np.interp(probes, grid[kept], values[kept]) - exact))) / size
    unit = model.time_unit
    message = f"is a table in steps of {step:g} {unit}, which is off by up to {100 * error:.2g} % of its range"
    remedy = "`--to moose` keeps the input as it is."
    if error > _WORST_TABLE_ERROR:
        raise RefusedError.of(model.network.label(id_), f"in kkit it {message}", remedy, model.origin.path)
    knots = [float(f"{time:.15g}") for time in grid[kept]]
    finding = Finding("warning", model.network.label(id_), message, remedy)
    return interpolate(TIME, knots, [number(float(value)) for value in values[kept]]), finding


def _corners(values: Any, allowed: float) -> list[int]:
    """The samples whose lines pass all others to within `allowed`."""
    kept, spans = {0, len(values) - 1}, [(0, len(values) - 1)]
    while spans:
        first, last = spans.pop()
        off = np.abs(values[first : last + 1] - np.linspace(values[first], values[last], last - first + 1))
        if off.max() > allowed:
            # Not too near an end, or a long train of equal pulses would be split one pulse at a time.
            margin = (last - first) // 8
            kept.add(corner := first + margin + int(off[margin : len(off) - margin].argmax()))
            spans += [(first, corner), (corner, last)]
    return sorted(kept)
