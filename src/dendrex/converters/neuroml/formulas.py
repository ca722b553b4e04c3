"""The expressions of LEMS, read into the model's mathematics and written back."""

import re
from collections.abc import Callable, Mapping
from typing import ClassVar

import sympy

from dendrex.converters.rendering import ATOM, POWER, Code, Renderer
from dendrex.model.evaluation import evaluate
from dendrex.model.maths import ONE, RELATIONS, Expr, call, divide, number, power

DEEPEST_FORMULA = 64

_TOKEN = re.compile(
    r"\s*(\.[a-z]{2,3}\.|(?:\d+(?:\.(?![a-z]{2,3}\.)\d*)?|\.\d+)(?:[eE][-+]?\d+)?|[A-Za-z_]\w*|[-+*/^()])", re.ASCII
)
_RELATIONS = {".lt.": "lt", ".gt.": "gt", ".leq.": "le", ".geq.": "ge", ".eq.": "eq", ".neq.": "ne"}
_BINDING = {".or.": 1, ".and.": 2, **dict.fromkeys(_RELATIONS, 3), "+": 4, "-": 4, "*": 5, "/": 5, "^": 7}
_SIGN = 6
_PLAIN = {"exp", "sin", "cos", "tan", "sinh", "cosh", "tanh", "abs", "ceil", "floor", "log"}


class FormulaError(ValueError):
    pass


def apply(name: str, *arguments: Expr) -> Expr:
    """A built-in function, worked out if its arguments allow."""
    if name == "if" and arguments[0].is_Number:
        return arguments[1] if arguments[0] != 0 else arguments[2]
    applied = call(name, *arguments)
    return number(float(evaluate(applied, {}))) if all(a.is_Number for a in arguments) else applied


def _function(name: str, argument: Expr) -> Expr:
    if name == "sqrt":
        return power(argument, number(0.5))
    if name == "H":
        # As in jLEMS, the step is a half at zero.
        return (apply("gt", argument, number(0)) + apply("ge", argument, number(0))) * number(0.5)
    if name in _PLAIN or name == "ln":
        return apply("log" if name == "ln" else name, argument)
    raise FormulaError(f"uses the function {name}, which is not supported")


def _binary(operator: str, left: Expr, right: Expr) -> Expr:
    if operator in "+-":
        return left + right if operator == "+" else left - right
    if operator in "*/^":
        return left * right if operator == "*" else divide(left, right) if operator == "/" else power(left, right)
    return apply(_RELATIONS.get(operator, operator.strip(".")), left, right)


def parse(text: str, value_of: Callable[[str], Expr]) -> Expr:
    """Raises `FormulaError`."""
    if stray := _TOKEN.sub("", text).strip():
        raise FormulaError(f"has the stray character '{stray[0]}'")
    tokens = ["", *reversed(_TOKEN.findall(text))]

    def operand(depth: int) -> Expr:
        token = tokens.pop()
        if token in ("-", "+"):
            return expression(_SIGN, depth + 1) * (-ONE if token == "-" else ONE)
        if token == "(":
            inner = expression(1, depth + 1)
            if tokens.pop() != ")":
                raise FormulaError("lacks a closing bracket")
            return inner
        if re.match(r"\.?\d", token):
            return number(float(token))
        if not token.isidentifier():
            raise FormulaError(f"has '{token}' where a value should be" if token else "ends too soon")
        return _function(token, operand(depth + 1)) if tokens[-1] == "(" else value_of(token)

    def expression(least: int, depth: int) -> Expr:
        if depth > DEEPEST_FORMULA:
            raise FormulaError(f"is nested deeper than the limit of {DEEPEST_FORMULA}")
        left = operand(depth)
        while _BINDING.get(tokens[-1], 0) >= least:
            operator = tokens.pop()
            left = _binary(operator, left, expression(_BINDING[operator] + 1, depth + 1))
        return left

    result = expression(1, 0)
    if tokens[-1]:
        raise FormulaError(f"has '{tokens[-1]}' where an operator should be")
    return result


class LemsRenderer(Renderer):
    """LEMS has no `if` within a formula, and a condition is not a number there: see `definitions.py`."""

    functions: ClassVar[Mapping[str, str]] = {
        **{name: f"({{}} {sign} {{}})" for sign, name in _RELATIONS.items() if name in RELATIONS},
        "and": "({} .and. {})",
        "or": "({} .or. {})",
    }

    def power(self, base: Expr, exponent: Expr) -> Code:
        return f"{self.operand(base, ATOM)}^{self.operand(exponent, ATOM)}", POWER

    def steps(self, expr: Expr) -> str:
        """For a formula of path length, where conditions can only be written with the step function."""
        step = sympy.Function("H")
        for name, sign in (("gt", 1), ("ge", 1), ("lt", -1), ("le", -1)):
            expr = expr.replace(sympy.Function(name), lambda a, b, sign=sign: step(sign * (a - b)))
        return self(expr)
