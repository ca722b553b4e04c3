"""Inputs that are smooth but steep, such as a pulse made of two sigmoids. They have no edge at which to stop."""

from collections.abc import Iterator

import numpy as np
import sympy

from dendrex.model import maths
from dendrex.model.evaluation import evaluate
from dendrex.model.maths import ONE, TIME, ZERO, Expr, ids_in
from dendrex.model.system import System

SCAN_POINTS = 20_001
_LONGEST = 0.02
"""Of the run. An export's solver cannot step over anything longer."""
_FLAT = 1e-7
_STOPS = 9
_HIGH_POWER = 8


def coefficients(expr: Expr, degree: int) -> list[Expr] | None:
    """Those of a polynomial in time of exactly this degree, lowest first."""
    offset, rest = expr.as_coeff_Add()
    if rest == TIME:  # A table has thousands of these.
        return [offset, ONE] if degree == 1 else None
    if not expr.is_polynomial(TIME):
        return None
    terms = []
    for order in range(degree + 1):
        terms.append(expr.xreplace({TIME: ZERO}) / sympy.factorial(order))
        expr = expr.diff(TIME)
    return terms if expr == 0 and terms[-1] != 0 else None


def ramps_in(system: System) -> Iterator[Expr]:
    """Each function of time alone that can be steep, unless it only reshapes an input with edges or a Gaussian."""
    timed = maths.downstream([TIME.name], system.formulas)
    laws = (expr for expr in system.laws if ids_in(expr) & timed)
    for node in dict.fromkeys(node for expr in laws for node in sympy.preorder_traversal(expr) if _can_be_steep(node)):
        if not (ids_in(node) & timed and system.reads_only_time(ramp := system.expand(node))):
            continue
        gaussian = any(coefficients(part.args[0], 2) for part in maths.calls_in(ramp, "exp"))
        decay = maths.function_of(ramp) == "exp" and coefficients(ramp.args[0], 1)
        if not (gaussian or decay or maths.calls_in(ramp, *maths.RELATIONS)):
            yield ramp


def stops_across(ramp: Expr, system: System, duration: float) -> Iterator[float]:
    """Times spread over each short span in which it moves, between spans in which it is flat."""
    linear = (terms for part in ramp.atoms(sympy.Add) if (terms := coefficients(part, 1)))
    roots = np.array([0, *(evaluate(-terms[0] / terms[1], system.start) for terms in linear)], float)
    near = duration * np.logspace(-12, -4, 97)
    times = np.concatenate([np.linspace(0, duration, SCAN_POINTS), roots, *(roots + x for x in (*near, *-near))])
    times = np.unique(times[(times >= 0) & (times <= duration)])
    values = np.broadcast_to(evaluate(ramp, {**system.start, TIME.name: times}), times.shape)
    if not np.isfinite(values).all():
        return
    moves, extent = np.abs(np.diff(values)), np.ptp(values)
    moving = moves > extent * np.maximum(_FLAT * np.diff(times) / (_LONGEST * duration), 1e-13)
    for first, last in np.flatnonzero(np.diff(moving, prepend=False, append=False)).reshape(-1, 2):
        if times[last] - times[first] < _LONGEST * duration and moves[first:last].sum() > _FLAT * extent:
            yield from np.linspace(times[first], times[last], _STOPS).tolist()


def _can_be_steep(node: Expr) -> bool:
    if node.is_Pow:
        return not (node.exp.is_Number and 0 < node.exp < _HIGH_POWER)
    return maths.function_of(node) in ("exp", "tanh", "atan")
