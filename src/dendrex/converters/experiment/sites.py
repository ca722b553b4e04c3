"""Named places on a geometry, at which stimuli fall, reactions act and records are taken."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from pydantic import Field

from dendrex.converters.experiment.expressions import Amount
from dendrex.converters.experiment.parameters import rank_id
from dendrex.converters.experiment.scope import Scope
from dendrex.converters.experiment.spines import voxel_at
from dendrex.converters.experiment.table import Formula, Table
from dendrex.model.findings import InputError
from dendrex.model.maths import Expr, number, symbol
from dendrex.model.mesh import DENDRITE, Cable
from dendrex.model.units import METRE, Unit

MOST_VOXELS = 100_000


class SitesTable(Table):
    """Give `positions`, or `count` with a `position` that reads `index`, which counts from 0, or `spines`."""

    positions: list[Formula] = []  # noqa: RUF012 (pydantic copies it)
    count: int | None = Field(None, ge=1, le=MOST_VOXELS)
    position: Formula | None = None
    spines: list[Formula] | Literal["all", "nearest"] | None = None
    """The spines by number, all of them, or the one nearest to each position."""
    order: str | None = None
    """The parameter that lists the sites as they fire. A stimulus reads each site's place in it as `rank`."""


@dataclass(frozen=True)
class Sites:
    voxels: tuple[int, ...]
    """Of the dendrite."""
    spines: tuple[int, ...]
    """Empty unless the sites are spines."""
    ranks: tuple[Expr, ...]

    def within(self, region: str, element: str, *, distinct: bool = False) -> tuple[int, ...]:
        if region != DENDRITE and not self.spines:
            remedy = 'Give the sites as spines = [0, 1], or add spines = "nearest" to their positions.'
            raise InputError.of(element, f"is needed in the {region}, but these sites are not spines", remedy)
        voxels = self.voxels if region == DENDRITE else self.spines
        if distinct and len(set(voxels)) < len(voxels):
            raise InputError.of(element, "two sites fall in one voxel", "Move them apart, or use more voxels.")
        return voxels


def nearest_spine(cable: Cable, position_m: float) -> int:
    distances = [abs(spine - position_m) for spine in cable.spine_positions_m]
    return distances.index(min(distances))


def build_sites(scope: Scope, cable: Cable, table: SitesTable, element: str) -> Sites:
    if table.spines is not None and not cable.spine:
        raise InputError.of(f"{element}.spines", "the geometry has no spines", "Add [geometry.spines].")
    spines: list[int] = []
    if table.spines in (None, "nearest"):
        places = _positions(scope, table, element)
        voxels = [voxel_at(cable, place, element) for place in places]
        spines = [nearest_spine(cable, place) for place in places] if table.spines else []
    else:
        spines = _spines(scope, cable, table, element)
    if spines:
        under = cable.spine_voxels
        voxels = [under[spine] for spine in spines]
        if len(set(spines)) < len(spines):
            raise InputError.of(element, "two sites fall on one spine", "Choose a spine for each.")
    sites = Sites(tuple(voxels), tuple(spines), ranks_of(scope, table.order, len(voxels), element))
    sites.within(DENDRITE, element, distinct=not spines)
    return sites


def ranks_of(scope: Scope, order: str | None, count: int, element: str) -> tuple[Expr, ...]:
    """The place of each site in the order parameter, or else in its own list."""
    known = scope.network.quantities
    if order and (rank_id(order, count - 1) not in known or rank_id(order, count) in known):
        remedy = f'Declare it as {order} = {{ kind = "order", default = "012..." }}.'
        raise InputError.of(f"{element}.order", f"is not an order of {count} sites", remedy)
    return tuple(symbol(rank_id(order, i)) if order else number(i) for i in range(count))


def spine_numbers(scope: Scope, texts: Sequence[Formula], count: int, element: str) -> list[int]:
    """Each may read its `index`."""
    numbers = [round(scope.number(x, Unit(), element, index=Amount(number(i))), 9) for i, x in enumerate(texts)]
    for one in numbers:
        if not (0 <= one < count and one.is_integer()):
            raise InputError.of(element, f"there is no spine {one:g}", f"They are 0 to {count - 1}.")
    return [int(one) for one in numbers]


def _positions(scope: Scope, table: SitesTable, element: str) -> list[float]:
    texts = table.positions or [table.position for _ in range(table.count or 1) if table.position is not None]
    if not texts or (table.positions and (table.position is not None or table.count not in (None, len(texts)))):
        raise InputError.of(element, "needs either positions, or a position and a count", "Give one of the two.")
    return [scope.number(text, METRE, element, bare=False, index=Amount(number(i))) for i, text in enumerate(texts)]


def _spines(scope: Scope, cable: Cable, table: SitesTable, element: str) -> list[int]:
    count = len(cable.spine_positions_m)
    if not table.spines or table.positions or table.position is not None or table.count:
        raise InputError.of(element, "needs either spines or positions", 'Give one, or both with spines = "nearest".')
    if table.spines == "all":
        return list(range(count))
    return spine_numbers(scope, table.spines, count, f"{element}.spines")
