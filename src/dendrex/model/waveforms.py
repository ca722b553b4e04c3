"""A sampled waveform as a few polynomial pieces.

A solver pays for every corner of an input, and at rest it steps over a short pulse. Within a piece there is no corner,
and the solver restarts at each, so it misses nothing that is larger than the stated error.
"""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import polynomial

from dendrex.model.maths import TIME, Expr, call, number, symbol
from dendrex.model.schedules import Schedule, Slice

DEGREE = 7
DEFAULT_ERROR = 1e-3
_PROBES = np.linspace(0, 1, 4 * DEGREE + 1)


class _Limits(NamedTuple):
    gap: float
    least: float
    """A piece is cut off below this, which adds to its area."""
    added: float
    """The most that this may add to its mean."""


def parameters_of(signal: str) -> list[str]:
    """A piece's start, its length, the least value of the whole waveform, and the coefficients."""
    return [f"{signal}_{part}" for part in ("start", "length", "least", *(f"c{k}" for k in range(DEGREE + 1)))]


def rule_of(signal: str, *, bounded: bool = True) -> Expr:
    """The polynomial in x, which runs from -1 to 1 over a piece. `bounded` keeps x near that, for a long step."""
    start, length, least, *coefficients = map(symbol, parameters_of(signal))
    x = 2 * (TIME - start) / length - 1
    x = call("min", x, number(1.5)) if bounded else x
    return call("max", least, reduce(lambda inner, c: c + x * inner, reversed(coefficients)))


def level_row(value: float) -> list[float]:
    """The parameters of a piece that starts at 0 and stays at `value`."""
    return [0.0, 1.0, value, value, *[0.0] * DEGREE]


def held(signal: str, times: Any, values: Any) -> Schedule:
    """Each value until the next time."""
    changes = np.flatnonzero(np.diff(values, prepend=np.nan))
    rows = np.array([level_row(value) for value in values[changes]])
    rows[1:, 0] = times[changes[1:]]
    return _schedule(signal, rows)


def joined(signal: str, times: Any, values: Any, error: float) -> Schedule:
    """Straight lines through the samples, to within `error` of their range, and level outside them."""
    whole = Slice(times[0], times[0], times[-1] - times[0])
    return sliced(signal, times, values, error, [whole], (values[0], values[-1]))


def sliced(
    signal: str, times: Any, values: Any, error: float, slices: Sequence[Slice], outside: tuple[float, float]
) -> Schedule:
    """Slices of the samples, each put at its own time. `outside` holds before and between them, and after the last."""
    least, rounding = float(np.min(values)), 1e-12 * float(np.max(np.abs(values)))
    mean = float(np.trapezoid(values - least, times)) / (np.ptp(times) or 1)
    allowed = _Limits(max(error * float(np.ptp(values)), rounding), least, max(error * mean, rounding))
    tiny = 1e-11 * (slices[-1].at + slices[-1].length) if slices else 0.0
    fits: dict[tuple[float, float], Any] = {}
    parts = [np.array([level_row(outside[0])])]
    for one in slices:
        if one.length > tiny:
            if (one.start, one.length) not in fits:
                fits[one.start, one.length] = np.array(list(_pieces(*_cut(times, values, one, tiny), allowed)))
            parts.append(fits[one.start, one.length].copy())
        else:
            parts.append(np.empty((0, DEGREE + 4)))
        parts[-1][:, 0] += one.at
        parts.append(np.array([[one.at + one.length, *level_row(outside[one is slices[-1]])[1:]]]))
    rows = np.concatenate(parts)
    rows = rows[np.diff(rows[:, 0], append=np.inf) > tiny]
    rows[0, 0], rows[:, 2] = 0.0, least
    return _schedule(signal, rows)


def _schedule(signal: str, rows: Any) -> Schedule:
    columns = dict(zip(parameters_of(signal), rows.T, strict=True))
    return Schedule(signal, rule_of(signal, bounded=False), rows[:, 0], columns)


def _cut(times: Any, values: Any, one: Slice, tiny: float) -> tuple[Any, Any]:
    inside = times[(times > one.start + 2 * tiny) & (times < one.start + one.length - 2 * tiny)]
    knots = np.concatenate([[one.start], inside, [one.start + one.length]])
    return knots - one.start, np.interp(knots, times, values)


def _pieces(times: Any, values: Any, allowed: _Limits) -> Iterator[list[float]]:
    """Each piece is about as long as the error allows. One between two neighbouring samples is their line."""
    first, last, guess = 0, len(times) - 1, 2 * DEGREE
    while first < last:
        best = [(values[first + 1] + values[first]) / 2, (values[first + 1] - values[first]) / 2, *[0.0] * (DEGREE - 1)]
        good, bad, trial = 1, last - first + 1, max(2, guess)
        while bad - good > max(1, good // 16):
            trial = min(trial, bad - 1)
            span = slice(first, first + trial + 1)
            if (found := _fit(times[span], values[span], allowed)) is None:
                bad = trial
            else:
                good, best = trial, found
            trial = (good + bad) // 2 if bad <= last - first else 2 * good
        yield [times[first], times[first + good] - times[first], 0.0, *best]
        first, guess = first + good, good


def _fit(times: Any, values: Any, allowed: _Limits) -> list[float] | None:
    """Least squares over time, so the area is kept. It is also tried between samples that lie far apart."""
    if (level := values[0]) == values[-1] and not np.ptp(values):
        return [level, *[0.0] * DEGREE]
    known = (times - times[0]) / (times[-1] - times[0])
    x = np.sort(np.concatenate([known, _PROBES]))
    y = np.interp(x, known, values) - level
    weights = np.diff(x, prepend=0) + np.diff(x, append=1)
    if times[0] == 0:
        weights[0] = 1e4  # A waveform starts at its first sample.
    powers = polynomial.polyvander(2 * x - 1, DEGREE)
    weighted = powers.T * weights
    coefficients = np.linalg.solve(weighted @ powers, weighted @ y)
    fitted = powers @ coefficients
    added = np.trapezoid(np.maximum(0, allowed.least - level - fitted), x)
    if np.max(np.abs(fitted - y)) > allowed.gap or added > allowed.added:
        return None
    return [coefficients[0] + level, *coefficients[1:]]
