"""Mathematics as sympy expressions.

Only sums, products and powers are sympy's own. Every other function is opaque to it, so that it never rewrites
one over the complex numbers. Conditions are numbers: 1 is true, 0 is false, and anything but 0 counts as true.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
import sympy

Expr: TypeAlias = Any
"""A `sympy.Expr`."""

TIME: Expr = sympy.Symbol("<time>")
ZERO: Expr = sympy.S.Zero
ONE: Expr = sympy.S.One

RELATIONS = frozenset({"lt", "le", "gt", "ge", "eq", "ne"})
CONDITIONS = RELATIONS | {"and", "or", "xor", "not"}
SMOOTH = frozenset(
    {"exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan"}
    | {"sinh", "cosh", "tanh", "asinh", "acosh", "atanh"}
)
BUILTINS = CONDITIONS | SMOOTH | {"abs", "floor", "ceil", "factorial", "min", "max", "if", "rateOf", "delay"}
"""`and`, `or`, `xor`, `min` and `max` take two arguments; `if` takes (condition, then, otherwise)."""

_USER = "user:"


def symbol(id_: str) -> Expr:
    return sympy.Symbol(id_)


def number(value: float) -> Expr:
    """Whole numbers stay exact, so that `x^2` is a polynomial."""
    if math.isfinite(value) and value == int(value) and abs(value) < 1e9:
        return sympy.Integer(int(value))
    return sympy.Float(float(value))


def power(base: Expr, exponent: Expr) -> Expr:
    """Powers of two numbers follow floating point, not complex analysis."""
    if base.is_Number and exponent.is_Number:
        with np.errstate(all="ignore"):
            return number(float(np.float64(float(base)) ** float(exponent)))
    return sympy.Pow(base, exponent)


def divide(numerator: Expr, denominator: Expr) -> Expr:
    if numerator.is_Number and denominator.is_Number:
        with np.errstate(all="ignore"):
            return number(float(np.float64(float(numerator)) / float(denominator)))
    return numerator * power(denominator, -ONE)


def call(name: str, *arguments: Expr) -> Expr:
    """Apply one of `BUILTINS`."""
    if name not in BUILTINS:
        raise ValueError(f"no built-in function {name}")
    return sympy.Function(name)(*arguments)


def call_user(id_: str, *arguments: Expr) -> Expr:
    """Apply one of the model's own function definitions."""
    return sympy.Function(_USER + id_)(*arguments)


def function_of(expr: Expr) -> str | None:
    """The name of the built-in that `expr` applies, if it applies one."""
    return expr.name if expr.is_Function and expr.name in BUILTINS else None


def user_function_of(expr: Expr) -> str | None:
    return expr.name.removeprefix(_USER) if expr.is_Function and expr.name.startswith(_USER) else None


def ids_in(expr: Expr) -> set[str]:
    """The ids that `expr` reads. Time is among them as `TIME.name`."""
    if not expr.args:
        return {expr.name} if expr.is_Symbol else set()
    return {atom.name for atom in expr.free_symbols}


def calls_in(expr: Expr, *names: str) -> list[Expr]:
    """Every application of the named built-ins, inner ones first."""
    return [node for node in sympy.postorder_traversal(expr) if function_of(node) in names]


def substitute(expr: Expr, values: Mapping[str, Expr]) -> Expr:
    found = {atom: values[atom.name] for atom in expr.free_symbols if atom.name in values}
    return expr.xreplace(found) if found else expr


def write_out(expr: Expr, definitions: Mapping[str, Expr]) -> Expr:
    """Substitute again and again, since definitions may read each other. A cycle is left unfinished."""
    for _ in definitions:
        if not ids_in(expr) & definitions.keys():
            break
        expr = substitute(expr, definitions)
    return expr


def rewrite_calls(expr: Expr, rewrite: Callable[[Expr], Expr]) -> Expr:
    """Pass every function application through `rewrite`, inner ones first."""
    if not expr.args and not expr.is_Function:
        return expr
    arguments = tuple(rewrite_calls(argument, rewrite) for argument in expr.args)
    if any(new is not old for new, old in zip(arguments, expr.args, strict=True)):
        expr = expr.func(*arguments)
    return rewrite(expr) if expr.is_Function else expr


def as_float(expr: Expr) -> float:
    """A number's value. What substitution has made infinite or imaginary is what floating point would give."""
    if expr is sympy.zoo:
        return math.inf
    return float(expr) if expr.is_Number else math.nan


def interpolate(argument: Expr, knots: Sequence[float], values: Sequence[Expr]) -> Expr:
    """Straight lines through the points, held level outside them. A repeated knot is a step."""
    pieces = [values[0]]
    for i in range(len(knots) - 1):
        width = knots[i + 1] - knots[i]
        slope = (values[i + 1] - values[i]) / number(width) if width else ZERO
        pieces.append(values[i] + slope * (argument - number(knots[i])))
    pieces.append(values[-1])
    return piecewise(argument, knots, pieces)


def piecewise(argument: Expr, knots: Sequence[float], pieces: Sequence[Expr]) -> Expr:
    """The first piece below the first knot, and each further one from its knot on, as a balanced tree of `if`."""

    def choose(first: int, last: int) -> Expr:
        if first == last:
            return pieces[first]
        middle = (first + last) // 2
        before, after = choose(first, middle), choose(middle + 1, last)
        return before if before == after else call("if", call("lt", argument, number(knots[middle])), before, after)

    return choose(0, len(knots))


def upstream(ids: Iterable[str], definitions: Mapping[str, Expr]) -> set[str]:
    """These ids and all that they read, directly or not. Each definition comes after those that it reads."""
    found = set(ids)
    for id_ in reversed(list(definitions)):
        if id_ in found:
            found |= ids_in(definitions[id_])
    return found


def downstream(ids: Iterable[str], definitions: Mapping[str, Expr]) -> set[str]:
    """These ids and all that read them, under the same order."""
    found = set(ids)
    for id_, expr in definitions.items():
        if ids_in(expr) & found:
            found.add(id_)
    return found


def user_functions_in(expr: Expr) -> set[str]:
    return {id_ for node in expr.atoms(sympy.Function) if (id_ := user_function_of(node))}
