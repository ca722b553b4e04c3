"""Choosing how long to run a model whose file does not say."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from dendrex.converters import targets
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.findings import DendrexError, EngineError
from dendrex.model.protocol import Numerics
from dendrex.model.scales import last_input, round_up
from dendrex.runners.session import Session

_LOOSE_RTOL = 1e-6
_TRIALS = 8
_MOST_CYCLES = 12
_MOST_GROWTHS = 4


def choose_duration(model: ChemicalModel) -> float:
    """A span that holds the main transient, or a few cycles, found by trial runs from `model.duration`."""
    least = last_input(model.system, model.duration)
    try:
        with _trials(model, _LOOSE_RTOL) as session:
            duration, broke_down = _search(session, model.duration, least)
        return _short_of_breakdown(model, duration) if broke_down else duration
    except DendrexError:
        return model.duration


def _trials(model: ChemicalModel, rtol: float) -> Session:
    export = targets.write(replace(model, steps=500, numerics=Numerics(rtol=rtol)), "roadrunner")
    return Session("roadrunner", export, timeout_s=30)


def _short_of_breakdown(model: ChemicalModel, duration: float) -> float:
    """A longer trial failed, and a loose one may have stepped over the same singularity."""
    with _trials(model, model.numerics.rtol) as session:
        while duration > model.duration:
            with suppress(EngineError):
                session.call("trajectory", duration=duration)
                break
            duration = max(round_up(duration / 10), model.duration)
    return duration


def _search(session: Session, duration: float, least: float) -> tuple[float, bool]:
    """Lengthen while the model is still on its way, and shorten while it has settled early or cycles too often.

    Also says whether a longer run broke down.
    """
    best, may_grow, unsettled = duration, True, 0
    for _ in range(_TRIALS):
        try:
            settled, cycles = _activity(session.call("trajectory", duration=duration)[1])
        except EngineError:
            if duration > best:
                return best, True
            settled, cycles = None, 10 * _MOST_CYCLES
        if cycles > _MOST_CYCLES:
            following = duration * _MOST_CYCLES / cycles / 2
        elif settled is not None and settled < 0.15:
            following = 2 * settled * duration
        elif not may_grow or cycles >= 3 or (settled is not None and settled <= 0.85):
            return duration, False
        elif unsettled == _MOST_GROWTHS:  # It grows without end.
            return best, False
        else:
            best = duration if settled is not None and unsettled < 2 else best
            following, unsettled = duration * 10, unsettled + (settled is not None)
        may_grow &= following > duration
        if (following := round_up(max(following, least))) == duration:
            return duration, False
        duration, best = following, best if may_grow else following
    return best, False


def _activity(states: dict[str, Any]) -> tuple[float | None, int]:
    """The part of the run by which most states have done their moving, if any moved, and the most cycles of any."""
    moving = [x for x in states.values() if np.ptp(x) > 1e-4 * np.max(np.abs(x))]
    if not moving:
        return None, 0
    travelled = [np.cumsum(np.abs(np.diff(x))) for x in moving]
    settled = [(np.searchsorted(path, 0.95 * path[-1]) + 1) / len(path) for path in travelled]
    cycles = [path[-1] / np.ptp(x) / 2 for x, path in zip(moving, travelled, strict=True)]
    return float(np.quantile(settled, 0.75)), int(max(cycles))
