"""Ion channels, their densities and calcium pools. Everything is in SI, so concentrations are in mM."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
import sympy

from dendrex.model.evaluation import evaluate
from dendrex.model.maths import ONE, ZERO, Expr, ids_in, number, symbol

VOLTAGE: Expr = symbol("<v>")
CALCIUM: Mapping[str, Expr] = {"ca": symbol("<ca>"), "ca2": symbol("<ca2>")}
"""The inner concentration of each of the two pools that a compartment can have."""
OUTSIDE: Mapping[str, Expr] = {"ca": symbol("<ca outside>"), "ca2": symbol("<ca2 outside>")}
REVERSAL: Expr = symbol("<reversal>")
PATH_LENGTH: Expr = symbol("<path length>")
"""In µm, from the start of the root to the centre of a compartment."""
AREA: Expr = symbol("<area>")
INFLUX: Expr = symbol("<influx>")
"""The inward current density that a pool's ion carries."""

OHMIC: Expr = REVERSAL - VOLTAGE

Formula = tuple[Expr, str]
"""Something that can be recorded, and its unit."""


@dataclass(frozen=True)
class Gate:
    """One state q, which starts at its steady value. Temperature is already in its formulas.

    `rates`: dq/dt = first (1 - q) - second q. `relaxing`: dq/dt = (first - q) / second. `instant`: q = first.
    """

    id: str
    form: Literal["rates", "relaxing", "instant"]
    first: Expr
    second: Expr = ZERO

    @property
    def steady(self) -> Expr:
        return self.first / (self.first + self.second) if self.form == "rates" else self.first

    @property
    def tau(self) -> Expr:
        return 1 / (self.first + self.second) if self.form == "rates" else self.second

    @property
    def ions(self) -> list[str]:
        return ions_in(self.first, self.second)


@dataclass(frozen=True)
class Transition:
    source: str
    target: str
    forward: Expr
    backward: Expr


@dataclass(frozen=True)
class Scheme:
    """A kinetic scheme. Its occupancies add up to 1, and start at their steady values."""

    id: str
    states: tuple[str, ...]
    transitions: tuple[Transition, ...]


@dataclass(frozen=True)
class Factor:
    """A weighted sum of gates or occupancies, to a power."""

    id: str
    weights: tuple[tuple[str, float], ...]
    power: float


@dataclass(frozen=True)
class Channel:
    """Its open fraction is `scale` times the product of its factors."""

    id: str
    gates: tuple[Gate, ...] = ()
    factors: tuple[Factor, ...] = ()
    schemes: tuple[Scheme, ...] = ()
    scale: float = 1.0
    exposed: Mapping[str, Formula] = field(default_factory=dict, compare=False)
    """What can be recorded, by path within the channel. A state's symbol is its id."""

    @property
    def open_fraction(self) -> Expr:
        sums = [sum((number(w) * symbol(state) for state, w in f.weights), ZERO) for f in self.factors]
        return sympy.Mul(number(self.scale), *(s ** number(f.power) for s, f in zip(sums, self.factors, strict=True)))

    @property
    def formulas(self) -> list[Expr]:
        rates = [rate for s in self.schemes for t in s.transitions for rate in (t.forward, t.backward)]
        return [*(formula for gate in self.gates for formula in (gate.first, gate.second)), *rates]


@dataclass(frozen=True, kw_only=True)
class Density:
    """A channel on some segments. Its inward current density is `value` × open fraction × `drive`."""

    id: str
    channel: Channel
    segments: tuple[int, ...]
    value: Expr = ONE
    """In S/m², or m/s for a permeability. It may depend on `PATH_LENGTH`."""
    ion: str = ""
    """The pool that its current feeds, if any."""
    law: Literal["ohmic", "nernst", "ghk", "ghk2"] = "ohmic"
    drive: Expr = OHMIC
    reversal: float = 0.0
    weights: Mapping[int, float] = field(default_factory=dict, hash=False)
    """By segment, a factor of `value` that is not 1."""

    @property
    def passive(self) -> bool:
        return not (self.channel.factors or self.ion) and self.law == "ohmic"

    def unweighted(self) -> list["Density"]:
        """The same channels, as one density for each weight."""
        parts = _by_weight(self.segments, self.weights).items()
        return [replace(self, segments=ids, value=self.value * number(weight), weights={}) for weight, ids in parts]


@dataclass(frozen=True, kw_only=True)
class Pool:
    """Calcium in each compartment of some segments."""

    id: str
    ion: str
    segments: tuple[int, ...]
    initial: float
    outside: float
    rate: Expr = ZERO
    """Its derivative, in terms of itself, `INFLUX` and `AREA`."""
    floor: bool = False
    """It is held at zero or above."""
    course: Expr | None = None
    """A concentration imposed as a function of time, in place of `rate`."""
    weights: Mapping[int, float] = field(default_factory=dict, hash=False)
    """By segment, a factor of `INFLUX` that is not 1. Only a linear pool has any."""

    def unweighted(self) -> list["Pool"]:
        """The same calcium, as one pool for each weight."""
        return [
            replace(self, segments=ids, rate=self.rate.xreplace({INFLUX: INFLUX * number(weight)}), weights={})
            for weight, ids in _by_weight(self.segments, self.weights).items()
        ]

    @property
    def linear(self) -> tuple[Expr, Expr, Expr] | None:
        """(gain, decay, supply) in terms of `AREA`, if its rate is gain × influx - decay × itself + supply."""
        inside = CALCIUM[self.ion]
        gain, decay = self.rate.diff(INFLUX), -self.rate.diff(inside)
        supply = self.rate.xreplace({INFLUX: ZERO, inside: ZERO})
        calls = [node for node in self.rate.atoms(sympy.Function) if node.has(inside, INFLUX)]
        if self.course is not None or calls or not ids_in(gain) | ids_in(decay) | ids_in(supply) <= {AREA.name}:
            return None
        return gain, decay, supply


def _by_weight(segments: tuple[int, ...], weights: Mapping[int, float]) -> dict[float, tuple[int, ...]]:
    groups: dict[float, list[int]] = {}
    for segment in segments:
        groups.setdefault(weights.get(segment, 1.0), []).append(segment)
    return {weight: tuple(ids) for weight, ids in groups.items()}


def ions_in(*formulas: Expr) -> list[str]:
    return [ion for ion in CALCIUM if any(f.has(CALCIUM[ion], OUTSIDE[ion]) for f in formulas)]


def poles(*formulas: Expr) -> list[float]:
    """The voltages at which a denominator passes through zero, as it does in x / (exp(x) - 1)."""
    powers = {node for formula in formulas for node in formula.atoms(sympy.Pow)}
    found = set()
    for base in {p.base for p in powers if p.exp.is_negative and ids_in(p.base) == {VOLTAGE.name}}:
        # The odd offset keeps the grid off round voltages, where an inner denominator may vanish.
        grid = np.linspace(-0.25, 0.25, 501) + 1.2345e-5
        for low in _crossings(base, grid):
            for width in (1e-3, 1e-6, 1e-9):
                low = next(iter(_crossings(base, np.linspace(low, low + width, 1001))), low)
            found.add(round(float(low), 10) + 0.0)
    return sorted(found)


def _crossings(formula: Expr, grid: np.ndarray) -> np.ndarray:
    above = np.broadcast_to(evaluate(formula, {VOLTAGE.name: grid}), grid.shape) > 0
    return grid[np.flatnonzero(above[:-1] != above[1:])]
