"""The places of a cell that an experiment names: its spines, sites and zones."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from pydantic import Field

from dendrex.converters.experiment.geometry import MICROMETRE
from dendrex.converters.experiment.scope import Scope
from dendrex.converters.experiment.sites import ranks_of, spine_numbers
from dendrex.converters.experiment.spines import MOST_SPINES, SpineKeys, scattered, shape_of
from dendrex.converters.experiment.table import Formula, Table
from dendrex.model import zones
from dendrex.model.cell import Cell
from dendrex.model.electrodes import Site
from dendrex.model.findings import InputError, suggest
from dendrex.model.maths import Expr
from dendrex.model.spiny import HeadPool
from dendrex.model.units import SECOND

Names = str | list[str]
"""Of sites, zones, or the cell's segment groups. A choice parameter stands for the name that it has as its value."""


class _Points(Table):
    segments: list[int] = Field([], max_length=MOST_SPINES)
    """By the ids of the cell's file. One may be listed several times."""
    along: float | list[float] = 0.5
    """The fraction along each."""


class CellSpinesTable(SpineKeys, _Points):
    """Give `segments`, or a `spacing` for random ones. Spines are numbered from 0, in the order of their segments."""

    here: ClassVar[str] = "spines"

    on: Names = "all"
    """Where random ones fall."""
    calcium_decay: Formula | None = None
    """Gives each head a calcium pool with this time constant, which starts from zero and fills its whole volume."""
    calcium_valence: float = Field(2, gt=0)


class CellSitesTable(_Points):
    """Give `segments` or `spines`."""

    spines: list[Formula] | Formula | None = None
    """By number. With `count`, one formula that reads `index`."""
    count: int | None = Field(None, ge=1, le=MOST_SPINES)
    order: str | None = None
    """The parameter that lists the sites as they fire. An input reads each site's place in it as `rank`."""


class ZoneTable(Table):
    """Whole segments."""

    of: Names = Field([])
    """Sites bring the segments between them too."""
    segments: list[int] = Field([])
    margin: Formula = 0
    """Adds every segment that comes nearer than this, along the branches."""


class Place(NamedTuple):
    site: Site
    """On the cell as its file has it. For a spine, its foot."""
    spine: int | None = None


@dataclass(frozen=True)
class CellSites:
    places: tuple[Place, ...]
    ranks: tuple[Expr, ...]


def listed(names: Names) -> list[str]:
    return [names] if isinstance(names, str) else names


class Anatomy:
    """The experiment's own sites and zones come before a segment group of the same name."""

    def __init__(
        self, scope: Scope, cell: Cell, spines: CellSpinesTable | None,
        sites: Mapping[str, CellSitesTable], zones: Mapping[str, ZoneTable],
    ) -> None:  # fmt: skip
        if shared := sites.keys() & zones.keys():
            raise InputError.of(f"zones.{min(shared)}", "is also the name of some sites", "Rename one.")
        self.scope, self.cell, self._sites, self._zones = scope, cell, sites, zones
        self._found: dict[str, frozenset[int] | None] = {}
        self.feet: list[Site] | None = None
        self.spine = shape_of(scope, spines) if spines else None
        self.pool = self._pool(spines) if spines else None
        self.feet = self._feet(spines) if spines else []
        self.sites = {name: self._build_sites(table, f"sites.{name}") for name, table in sites.items()}
        for name in zones:
            self.zone(name, "zones")

    def resolve(self, name: str) -> str:
        chosen = name in self.scope.tables and self.scope.tables[name].kind == "choice"
        return self.scope.choice(name) if chosen else name

    def zone(self, names: Names, element: str) -> frozenset[int]:
        return frozenset().union(*(self._zone(self.resolve(name), element) for name in listed(names)))

    def spines_on(self, zone: frozenset[int]) -> list[int]:
        return [k for k, foot in enumerate(self.feet or ()) if foot.segment in zone]

    def spine_places(self, spines: Sequence[int]) -> tuple[Place, ...]:
        return tuple(Place((self.feet or [])[k], k) for k in spines)

    def _zone(self, name: str, element: str) -> frozenset[int]:
        morphology = self.cell.morphology
        if name in self._sites:
            places = self._build_sites(self._sites[name], f"sites.{name}").places
            return zones.joining(morphology, (place.site.segment for place in places))
        if name not in self._zones:
            groups = {"all": tuple(morphology.segments), **morphology.groups}
            if name not in groups:
                remedy = suggest(name, [*self._sites, *self._zones, *groups])
                raise InputError.of(element, f"'{name}' names no sites, zone or segment group", remedy)
            return frozenset(groups[name])
        table, element = self._zones[name], f"zones.{name}"
        if name not in self._found:
            self._found[name] = None
            if not (core := self.zone(table.of, f"{element}.of") | self._segments(table.segments, element)):
                raise InputError.of(element, "is empty", "Give it `of` or `segments`.")
            if not (margin := self.scope.number(table.margin, MICROMETRE, f"{element}.margin", bare=False)) >= 0:
                raise InputError.of(f"{element}.margin", "is negative", "Give a length of zero or more.")
            self._found[name] = zones.widened(morphology, core, margin)
        if (found := self._found[name]) is None:
            raise InputError.of(element, "is made of itself", "Break the cycle.")
        return found

    def _segments(self, ids: Sequence[int], element: str) -> frozenset[int]:
        if unknown := set(ids) - self.cell.morphology.segments.keys():
            raise InputError.of(f"{element}.segments", f"the cell has no segment {min(unknown)}", "Check the id.")
        return frozenset(ids)

    def _points(self, table: _Points, element: str) -> list[Site]:
        self._segments(table.segments, element)
        along = table.along if isinstance(table.along, list) else [table.along] * len(table.segments)
        if len(along) != len(table.segments) or not all(0 <= fraction <= 1 for fraction in along):
            raise InputError.of(f"{element}.along", "is not a fraction from 0 to 1 for each segment", "Mend it.")
        return [Site(0, id_, fraction) for id_, fraction in zip(table.segments, along, strict=True)]

    def _pool(self, table: CellSpinesTable) -> HeadPool | None:
        if table.calcium_decay is None:
            return None
        return HeadPool(self.scope.positive(table.calcium_decay, SECOND, "spines.calcium_decay"), table.calcium_valence)

    def _feet(self, table: CellSpinesTable) -> list[Site]:
        if bool(table.segments) == (table.spacing is not None):
            raise InputError.of("spines", "needs either segments or a spacing", "Give one of the two.")
        if table.segments:
            return self._points(table, "spines")
        zone = self.zone(table.on, "spines.on")
        segments = [one for one in self.cell.morphology.segments.values() if one.id in zone and one.length]
        places = scattered(self.scope, [segment.length * 1e-6 for segment in segments], table)
        return [Site(0, segments[k].id, along * 1e6 / segments[k].length) for k, along in places]

    def _build_sites(self, table: CellSitesTable, element: str) -> CellSites:
        texts = table.spines if isinstance(table.spines, list | None) else [table.spines] * (table.count or 1)
        if bool(table.segments) == bool(texts) or table.count not in (None, len(texts or table.segments)):
            raise InputError.of(
                element, "needs either segments or spines, as many as any count", "Give one of the two."
            )
        if not texts:
            places = tuple(map(Place, self._points(table, element)))
        elif not self.feet:
            remedy = "Add [spines]." if self.feet == [] else "Place the spines on something else."
            raise InputError.of(f"{element}.spines", "the cell has no spines yet", remedy)
        else:
            places = self.spine_places(spine_numbers(self.scope, texts, len(self.feet), f"{element}.spines"))
        if len(set(places)) < len(places):
            raise InputError.of(element, "two sites fall on one place", "Choose a place for each.")
        return CellSites(places, ranks_of(self.scope, table.order, len(places), element))
