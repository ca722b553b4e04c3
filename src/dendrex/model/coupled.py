"""Chemistry inside a cell. The two run side by side, and tell each other their values every few steps."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

from dendrex.model.cell import CellModel
from dendrex.model.maths import Expr, symbol
from dendrex.model.protocol import Numerics, Origin
from dendrex.model.spatial import SpatialModel
from dendrex.model.voxels import Overlap

CURRENT: Expr = symbol("<current>")
"""Inward, in amperes, through the membrane of one voxel."""
VOLUME: Expr = symbol("<volume>")
"""Of one voxel, in m³."""


@dataclass(frozen=True)
class Drive:
    """Holds a field of the chemistry, in every voxel of its region, at a formula of the cell's values there.

    The formula gives the field's own unit. It reads the chemistry's constants, and in SI the voltage, the calcium
    pool, `VOLUME`, and the `CURRENT` of the channel or synapse `carrier`.
    """

    target: str
    value: Expr
    carrier: str = ""


@dataclass(frozen=True)
class Modulation:
    """Multiplies a channel or synapse by a formula of the chemistry, averaged over each compartment's voxels."""

    target: str
    factor: Expr
    region: str


@dataclass(frozen=True, kw_only=True)
class CoupledModel:
    kind: ClassVar[str] = "coupled"

    name: str
    origin: Origin
    cell: CellModel
    reactions: SpatialModel
    overlaps: Mapping[str, tuple[Overlap, ...]]
    """By region."""
    drives: tuple[Drive, ...]
    modulations: tuple[Modulation, ...]
    every: int
    """The cell's steps to one of the chemistry."""
    sums: Mapping[str, Mapping[int, float]]
    """For each record of the chemistry, the weight of each voxel in it."""
    columns: tuple[str, ...]
    """The records of both, in order."""
    numerics: Numerics
    """Its step is the cell's."""

    @property
    def duration(self) -> float:
        return self.cell.duration

    @property
    def steps(self) -> int:
        return self.cell.steps

    @property
    def time_unit(self) -> str:
        return "s"

    @property
    def units(self) -> dict[str, str]:
        units = self.cell.units | self.reactions.units
        return {name: units[name] for name in self.columns}

    @property
    def second(self) -> float:
        """The chemistry's unit of time, in seconds."""
        return self.reactions.network.second

    @cached_property
    def chemistry(self) -> SpatialModel:
        """With this model's numerics, and a step from one exchange to the next."""
        step = float(f"{self.every * self.cell.dt / self.second:.12g}")
        return replace(self.reactions, numerics=replace(self.numerics, dt=step))
