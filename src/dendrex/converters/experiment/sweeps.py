"""The sweeps of an experiment file."""

from typing import Literal

from pydantic import Field, StrictInt

from dendrex.converters.experiment.measures import MeasureTable
from dendrex.converters.experiment.table import Formula, Table
from dendrex.model.protocol import LEAST_RTOL, MOST_RTOL

MOST_POINTS = 1_000_000


class RangeTable(Table):
    """Evenly spaced values, both ends included."""

    start: Formula = Field(alias="from")
    end: Formula = Field(alias="to")
    count: int = Field(ge=2, le=MOST_POINTS)
    scale: Literal["linear", "log"] = "linear"


class EveryTable(Table):
    """The first of all orders or choices, and each `every`-th after it. Orders are sorted, from 012... on."""

    every: int = Field(ge=1)


Values = list[Formula] | RangeTable | EveryTable | Literal["all"]


class FactorsTable(Table):
    """Each parameter in turn, at each of these multiples of its value."""

    parameters: list[str] = Field(min_length=1)
    factors: list[float] = Field(min_length=1)


class ThresholdTable(Table):
    """At each point, find by bisection the value of `parameter` at which `measure` crosses `level`."""

    parameter: str
    start: Formula = Field(alias="from")
    end: Formula = Field(alias="to")
    measure: str
    level: Formula
    rounds: int = Field(10, ge=1, le=50)
    scale: Literal["linear", "log"] = "log"
    """`log` tries the geometric mean of the bracket."""


class SummaryTable(Table):
    """A measure reduced over one axis. `selectivity` is (at `reference` − mean) / maximum."""

    kind: Literal["mean", "sd", "minimum", "maximum", "selectivity"]
    of: str
    over: str
    reference: Formula | None = None
    """By default, the axis's first value."""


class SweepTable(Table):
    """Every combination of `cases`, `scan`, each entry of `vary`, and `seeds` is one point."""

    description: str = ""
    set: dict[str, Formula] = Field(default={})
    cases: list[dict[str, Formula]] = Field(default=[])
    """Settings that change together."""
    scan: FactorsTable | dict[str, Values] | None = Field(default=None, union_mode="left_to_right")
    """One parameter at a time, with the others at rest."""
    vary: dict[str, Values] = Field(default={})
    """A grid."""
    seeds: list[StrictInt] | StrictInt | None = None
    """A list, or how many."""
    threshold: ThresholdTable | None = None
    summaries: dict[str, SummaryTable] = Field(default={})
    measures: list[str] | None = None
    """By default, all."""
    traces: bool | None = None
    """Keep every record whole. By default, only if there is no measure."""
    rtol: float | None = Field(default=None, ge=LEAST_RTOL, le=MOST_RTOL)
    dt: Formula | None = None
    clamp: bool | None = None
    stiff: bool | Literal["auto"] | None = None
    """These four stand in for those of `numerics`. `auto` leaves the method to each engine."""


class PlanDocument(Table):
    """Measures and sweeps in a file of their own, for any source."""

    format: Literal[1]
    measures: dict[str, MeasureTable] = Field(default={})
    sweeps: dict[str, SweepTable] = Field(default={})
