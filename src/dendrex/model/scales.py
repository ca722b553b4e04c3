"""How large and how fast a model's variables are, judged from its equations alone.

Absolute tolerances follow from these, so that no choice of units changes a result or makes a comparison pass.
"""

import math
from collections.abc import Iterable, Mapping

import numpy as np

from dendrex.model.clocks import with_clocks
from dendrex.model.evaluation import evaluate
from dendrex.model.network import Species
from dendrex.model.system import System
from dendrex.model.timing import find_timing

ABSOLUTE_PER_RELATIVE = 1e-3
"""A solver's absolute tolerance for a state is this, times the relative tolerance, times the state's scale."""

_WIDEST_RANGE = 1e-6
_FURTHEST_BELOW_MEDIAN = 1e-4


def _usable(values: Iterable[float]) -> list[float]:
    return [abs(value) for value in values if math.isfinite(value) and value]


def volume_of(system: System, state: str) -> float | None:
    """What turns a species' state into a concentration when divided by it. None for any other state."""
    quantity = system.network.quantities[system.states[state].quantity]
    if not isinstance(quantity, Species):
        return None
    is_amount = quantity.is_amount or state != quantity.id
    return (_usable([system.start[quantity.compartment]]) or [1.0])[0] if is_amount else 1.0


def state_scales(system: System, duration: float) -> dict[str, float]:
    """A size for each state, at or below the values that matter. All species share one concentration."""
    volumes = {id_: volume_of(system, id_) for id_ in system.states}
    present = _usable(system.start[id_] / volume for id_, volume in volumes.items() if volume)
    pushes = {} if present and all(v or system.start[i] for i, v in volumes.items()) else _pushes(system, duration)
    if present:
        # A few abundant species, such as ATP or water, must not coarsen all the rest.
        least = min(_WIDEST_RANGE * max(present), _FURTHEST_BELOW_MEDIAN * float(np.median(present)))
        concentration = max(min(present), least)
    else:
        concentration = min(_usable(pushes[id_] / volume for id_, volume in volumes.items() if volume), default=1.0)
    return {
        id_: concentration * volume if volume else (_usable([system.start[id_], pushes.get(id_, 0)]) or [1.0])[0]
        for id_, volume in volumes.items()
    }


def _pushes(system: System, duration: float) -> Mapping[str, float]:
    """How far its inputs, or an event, would move each state in a thousandth of the run."""
    timing = find_timing(system, duration)
    marks = timing.marks(system)
    edges = np.unique([0, duration, *(t for t in (*marks, *timing.found_edges[:1000]) if 0 < t < duration)])
    times = np.concatenate([np.linspace(0, duration, 51), edges, (edges[1:] + edges[:-1]) / 2])
    values = with_clocks(system).at(times, {})
    pushes = {
        id_: float(np.max(np.abs(np.nan_to_num(evaluate(derivative, values), posinf=0, neginf=0)))) * duration / 1000
        for id_, derivative in system.derivatives.items()
    }
    for event in system.events:
        for id_, value in event.assignments:
            if pushes.get(id_) == 0:
                pushes[id_] = abs(float(evaluate(value, system.start)))
    return pushes


def rough_duration(system: System) -> float:
    """A span in which the model should move: ten typical time constants, and well past its last input."""
    scales = state_scales(system, 1.0)
    # Off the initial state, which may be at rest.
    state = {id_: 1.05 * system.start[id_] or scales[id_] for id_ in system.states}
    values = system.at(0.0, state)
    speeds = _usable(
        float(evaluate(change * flux.rate / system.states[id_].size, values)) / state[id_]
        for flux in system.fluxes
        for id_, change in flux.changes.items()
    )
    span = 10 / float(np.median(speeds)) if speeds else 10.0
    return round_up(max(span, last_input(system, span)))


def last_input(system: System, duration: float) -> float:
    """A time well past the last input that does not repeat, or 0."""
    timing = find_timing(system, duration)
    marks = [*timing.edges, *(centre + 3 * width for centre, width in timing.bumps)]
    # A pulse that is to last for ever is often written as one that ends in the far future.
    times = _usable(float(evaluate(mark, system.start)) for mark in marks)
    return 1.5 * max((time for time in times if time < 1e6 * duration), default=0.0)


def round_up(value: float) -> float:
    """The next of 1, 2 or 5 times a power of ten."""
    decade = math.floor(math.log10(value))
    return next(size for step in (1, 2, 5, 10) if (size := float(f"{step}e{decade}")) >= value * (1 - 1e-9))
