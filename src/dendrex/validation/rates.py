"""Setting two engines to the same states, and comparing the derivatives that they give."""

from dataclasses import dataclass

import numpy as np

from dendrex.converters.support.course import Array
from dendrex.model.scales import state_scales
from dendrex.runners.session import Session
from dendrex.validation.pairing import Pairing
from dendrex.validation.report import RateCheck
from dendrex.validation.samples import Samples, contributions, scattered

RATE_TOLERANCE = 1e-6
"""As a fraction of all that flows into and out of a state."""


@dataclass(frozen=True)
class Residual:
    """The second leg's derivatives less the first's: one row a state of the first model, one column a sample."""

    samples: Samples
    difference: Array
    """Zero where it is within the error of reading it."""
    gross: Array
    """All that flows into and out of each state."""

    @property
    def relative(self) -> Array:
        return np.abs(self.difference) / self.gross


def gross_flow(pairing: Pairing, samples: Samples) -> Array:
    """The size against which a derivative is judged. Scattered states give it for reactions at equilibrium."""
    system, duration = pairing.a.system, pairing.a.duration
    rows = {id_: i for i, id_ in enumerate(system.states)}
    gross = np.zeros((2, len(rows), len(samples.times)))
    nearby = Samples(samples.times, {i: x * (1 + 0.01 * np.cos(rows[i] * 2.4)) for i, x in samples.states.items()})
    for k, some in enumerate((samples, nearby)):
        for added in contributions(system, some):
            for id_, values in added.items():
                gross[k, rows[id_]] += np.abs(np.nan_to_num(values, posinf=0, neginf=0))
    least = np.array(list(state_scales(system, duration).values())).reshape(-1, 1) / duration * 1e-3
    return np.array(gross.max(axis=0) + least)


def measure(pairing: Pairing, sessions: tuple[Session, Session], samples: Samples, others: Samples) -> Residual:
    """Raises `EngineError` if an engine cannot give its rates."""
    carried = samples.carried(pairing, others)
    ours, our_errors = sessions[0].call("rates", times=samples.times, states=dict(samples.states))
    theirs, their_errors = sessions[1].call(
        "rates", times=carried.times, states={**others.at(carried.times).states, **carried.states}
    )
    gross = gross_flow(pairing, samples)
    difference = np.zeros_like(gross)
    for row, (id_, state) in enumerate(pairing.a.system.states.items()):
        if id_ in pairing.states and pairing.states[id_][0] in theirs:
            other, factor = pairing.states[id_]
            apart, error = theirs[other] * factor - ours[id_], our_errors[id_] + their_errors[other] * abs(factor)
        elif id_ in pairing.states or pairing.ids.get(state.quantity) in pairing.b.system.constants:
            apart, error = -ours[id_], our_errors[id_]
        else:
            continue
        difference[row] = np.where(np.isfinite(apart) & (np.abs(apart) > 5 * error), apart, 0.0)
    return Residual(samples, difference, gross)


def compare_rates(
    pairing: Pairing, sessions: tuple[Session, Session], samples: Samples, others: Samples
) -> tuple[RateCheck, Residual | None]:
    """The evidence and, if the rates differ, their differences there and at scattered states nearby."""
    first = measure(pairing, sessions, samples, others)
    gap = float(first.relative.max(initial=0))
    if gap > RATE_TOLERANCE:
        # A state that sits exactly on a switch may fall to either side by rounding. A real difference stays.
        nudged = (Samples(samples.times, {i: x * f for i, x in samples.states.items()}) for f in (1 - 1e-9, 1 + 1e-9))
        gap = float(np.min([measure(pairing, sessions, some, others).relative for some in nudged], axis=0).max())
    check = RateCheck(len(samples.times), gap, RATE_TOLERANCE)
    if gap <= RATE_TOLERANCE:
        return check, None
    nearby = scattered(samples, pairing.a.system, pairing.a.duration)
    second = measure(pairing, sessions, nearby, others)
    both = samples.joined(nearby)
    return check, Residual(
        both, np.hstack([first.difference, second.difference]), np.hstack([first.gross, second.gross])
    )
