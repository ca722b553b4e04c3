"""The formulas of an experiment file, such as `10 s + rank * interval`, with their units checked.

Python's parser supplies the tree. Nothing is evaluated by Python.
"""

import ast
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from dendrex.converters.quantities import parse_unit
from dendrex.model import maths
from dendrex.model.findings import InputError, suggest
from dendrex.model.maths import Expr, number
from dendrex.model.units import DIMENSIONLESS, Unit

LONGEST_FORMULA = 2000

_TOKEN = re.compile(r"(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|(?P<name>[^\W\d]\w*)|(?P<other>\*\*|[<>]=|\S)")
_UNIT_FACTOR = re.compile(r"(\s*/|\s*|\*)([^\W\d_²³]+)(\^-?\d+|[²³])?")
_RELATIONS = {ast.Lt: "lt", ast.LtE: "le", ast.Gt: "gt", ast.GtE: "ge"}
_KEEP_UNIT = {"abs": 1, "min": 2, "max": 2}
_PURE = {*maths.SMOOTH, "floor", "ceil"}


@dataclass(frozen=True)
class Amount:
    """`value` times `unit`. A unit of None is one that the model does not declare, and fits any other."""

    value: Expr
    unit: Unit | None = DIMENSIONLESS
    native: bool = False
    """It is in the model's own units, as any factor that the model leaves undeclared is too."""

    def to(self, unit: Unit | None, element: str, *, bare: bool = True) -> Expr:
        """The value in `unit`. With `bare`, a plain number is taken to be in that unit already."""
        if self.unit is None or (bare and self.unit == DIMENSIONLESS) or self.value == 0:
            return self.value
        if unit is None and not self.unit.powers:
            unit = DIMENSIONLESS
        if unit is None:
            raise InputError.of(element, f"is in {self.unit}, but the model declares no unit", "Give a bare number.")
        if self.unit.powers != unit.powers:
            given = "has no unit" if self.unit == DIMENSIONLESS else f"is in {self.unit}"
            if not unit.powers:
                raise InputError.of(element, f"{given}, where a plain number is needed", f"Divide it by 1 {self.unit}.")
            raise InputError.of(element, f"{given}, where {unit} is needed", f"Write it like '2 {unit}'.")
        scaled = self.value * number(float(f"{self.unit.scale / unit.scale:.15g}"))
        return number(float(f"{float(scaled):.15g}")) if scaled.is_Number else scaled


def _product(value: Expr, left: Amount, right: Amount, power: int) -> Amount:
    """An undeclared unit absorbs only the model's own. Beside any other it is a plain number, and that is converted."""
    native = all(one.native or one.unit in (None, DIMENSIONLESS) for one in (left, right))
    if native and None in (left.unit, right.unit):
        return Amount(value, None)
    return Amount(value, (left.unit or DIMENSIONLESS) * (right.unit or DIMENSIONLESS) ** power, native)


def parse(formula: str | float, scope: Mapping[str, Amount], element: str) -> Amount:
    if not isinstance(formula, str):
        return Amount(number(formula))
    if len(formula) > LONGEST_FORMULA:
        raise InputError.of(
            element, f"is longer than the limit of {LONGEST_FORMULA} characters", "Put it in the model."
        )
    parser = _Parser(formula, scope, element)
    try:
        return parser.amount(ast.parse(parser.python(), mode="eval").body)
    except (SyntaxError, RecursionError, MemoryError, ValueError):
        raise parser.fail("is not a formula") from None


class _Parser:
    def __init__(self, text: str, scope: Mapping[str, Amount], element: str) -> None:
        self.text, self.scope, self.element = text.replace("−", "-"), scope, element
        self.leaves: dict[str, Amount | str] = {}

    def fail(self, problem: str, remedy: str = "Use numbers with units, names, + - * / ^ and brackets.") -> InputError:
        return InputError.of(self.element, f"'{self.text}' {problem}", remedy)

    def python(self) -> str:
        """The text with a placeholder for each name and for each number with its unit."""
        words, position = [], 0
        while token := _TOKEN.search(self.text, position):
            position = token.end()
            if token["other"]:
                words.append("**" if token["other"] == "^" else token["other"].replace("#", "?"))
                continue
            words.append(f"_{len(self.leaves)}")
            if token["name"]:
                self.leaves[words[-1]] = token["name"]
                continue
            start = position
            while factor := _UNIT_FACTOR.match(self.text, position):
                operator = factor[1].strip()
                if operator and (factor[2] in self.scope or re.match(r"[\w(]", self.text[factor.end() :])):
                    break
                position = factor.end()
            unit = parse_unit(self.text[start:position], self.element) if position > start else DIMENSIONLESS
            self.leaves[words[-1]] = Amount(number(float(token["number"])), unit)
        return " ".join(words)

    def amount(self, node: ast.expr) -> Amount:
        match node:
            case ast.Name(id=key):
                return self.leaf(self.leaves[key])
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign, operand=operand):
                inner = self.amount(operand)
                return Amount(-inner.value if isinstance(sign, ast.USub) else inner.value, inner.unit, inner.native)
            case ast.BinOp(left=left, op=operator, right=right):
                return self.binary(operator, self.amount(left), self.amount(right))
            case ast.Compare(left=left, ops=[relation], comparators=[right]) if type(relation) in _RELATIONS:
                return Amount(maths.call(_RELATIONS[type(relation)], *self.alike(left, right)[0]))
            case ast.Call(func=ast.Name(id=key), args=arguments, keywords=[]):
                return self.call(str(self.leaves[key]), arguments)
        raise self.fail("is not a formula")

    def leaf(self, leaf: Amount | str) -> Amount:
        if isinstance(leaf, Amount):
            return leaf
        if leaf not in self.scope and leaf != "pi":
            raise self.fail(f"uses the unknown name {leaf}", suggest(leaf, self.scope))
        return self.scope.get(leaf, Amount(number(math.pi)))

    def alike(self, *parts: ast.expr | Amount) -> tuple[list[Expr], Unit | None]:
        amounts = [part if isinstance(part, Amount) else self.amount(part) for part in parts]
        unit = next((a.unit for a in amounts if a.value != 0), DIMENSIONLESS)
        return [a.to(unit, self.element, bare=unit is None) for a in amounts], unit

    def pure(self, amount: Amount) -> Expr:
        return amount.to(DIMENSIONLESS, self.element)

    def binary(self, operator: ast.operator, left: Amount, right: Amount) -> Amount:
        match operator:
            case ast.Add() | ast.Sub():
                (a, b), unit = self.alike(left, right)
                return Amount(a + b if isinstance(operator, ast.Add) else a - b, unit, left.native)
            case ast.Mult():
                return _product(left.value * right.value, left, right, 1)
            case ast.Div():
                return _product(maths.divide(left.value, right.value), left, right, -1)
            case ast.Pow() if right.value.is_Number and left.unit and left.unit.powers and abs(right.value) < 10:
                return Amount(maths.power(left.value, self.pure(right)), left.unit ** float(right.value), left.native)
            case ast.Pow():
                return Amount(maths.power(self.pure(left), self.pure(right)), left.unit and DIMENSIONLESS)
        raise self.fail("uses an unknown operator")

    def call(self, name: str, arguments: list[ast.expr]) -> Amount:
        if name == "sqrt" and len(arguments) == 1:
            return self.binary(ast.Pow(), self.amount(arguments[0]), Amount(number(0.5)))
        if len(arguments) == _KEEP_UNIT.get(name):
            values, unit = self.alike(*arguments)
            return Amount(maths.call(name, *values), unit)
        if name in _PURE and len(arguments) == 1:
            return Amount(maths.call(name, self.pure(self.amount(arguments[0]))))
        raise self.fail(f"calls {name} with {len(arguments)} arguments", suggest(name, {"sqrt", *_PURE, *_KEEP_UNIT}))
