"""Expressions as Python that builds an rxd rate."""

from collections.abc import Mapping
from typing import ClassVar

from dendrex.converters.rendering import ATOM, Code, Renderer
from dendrex.model.maths import Expr

_RENAMED = {
    "and": "both",
    "or": "either",
    "xor": "differ",
    "not": "negate",
    "if": "where",
    "abs": "fabs",
    "min": "fmin",
    "max": "fmax",
}


class RxdRenderer(Renderer):
    """Every number is a float: rxd copies them into C, where 1 / 2 is 0."""

    functions: ClassVar[Mapping[str, str]] = {}
    power_format = "c.pow({}, {})"
    infinity, not_a_number = "c.infinity()", "c.not_a_number()"

    def call(self, name: str, arguments: tuple[Expr, ...]) -> str:
        return "c." + super().call(_RENAMED.get(name, name), arguments)

    def power(self, base: Expr, exponent: Expr) -> Code:
        return (f"c.powi({self(base)}, {exponent})", ATOM) if exponent.is_Integer else super().power(base, exponent)
