"""Where the chemistry lies inside the cell: its voxels, and which of them the experiment's places are."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from pydantic import Field

from dendrex.converters.experiment.cell.anatomy import Anatomy, Names
from dendrex.converters.experiment.cell.reductions import Built
from dendrex.converters.experiment.geometry import Space, regions_for
from dendrex.converters.experiment.sites import MOST_VOXELS, Sites
from dendrex.converters.experiment.spines import SpineKeys, length_of
from dendrex.converters.experiment.table import Formula, Table
from dendrex.model import voxels
from dendrex.model.findings import InputError
from dendrex.model.maths import number
from dendrex.model.mesh import DENDRITE, HEAD, PSD
from dendrex.model.voxels import Overlap, Voxels


class InsideTable(Table):
    on: Names = "all"
    """The zones that hold chemistry, with their spines. Their ends are sealed."""
    voxel_length: Formula = "1 um"
    """Each segment is cut into equal voxels of about this length, and into one at least."""
    compartments: dict[str, Literal["dendrite", "head", "psd"]] = Field(default={})
    """By compartment of the model: its region. The first of a region fills it, and others keep their ratio to that."""


@dataclass(kw_only=True)
class Inside(Space):
    anatomy: Anatomy
    zone: frozenset[int]
    cut: Voxels
    numbers: Mapping[int, int]
    """For each spine of the cell that holds chemistry, its voxel in the head and in the PSD."""

    def named(self, name: str, element: str) -> Sites:
        """Sites, or all the voxels of a zone."""
        anatomy, name = self.anatomy, self.anatomy.resolve(name)
        sites, zone = anatomy.sites.get(name), anatomy.zone(name, element)
        if outside := sorted(({p.site.segment for p in sites.places} if sites else zone) - self.zone):
            message = f"{name} reaches segment {outside[0]}, which holds no chemistry"
            raise InputError.of(element, message, "Widen geometry.on, or choose a place within it.")
        if sites:
            spines = tuple(self.numbers[k] for _, k in sites.places if k is not None and k in self.numbers)
            return Sites(tuple(self.cut.at(place.site) for place in sites.places), spines, sites.ranks)
        own = tuple(voxel for id_, span in self.cut.spans.items() if id_ in zone & self.cut.filled for voxel in span)
        spines = tuple(self.numbers[k] for k in anatomy.spines_on(zone) if k in self.numbers)
        return Sites(own, spines, tuple(map(number, range(max(len(own), len(spines))))))

    def overlaps(self, built: Built) -> dict[str, tuple[Overlap, ...]]:
        (cell,) = built.model.cells.values()
        heads = tuple(
            Overlap(voxel, cell.compartments.at(built.heads[k]), 1.0, 1.0) for k, voxel in self.numbers.items()
        )
        found = {DENDRITE: tuple(self.cut.overlaps(cell)), HEAD: heads, PSD: heads}
        return {region: found[region] for region in self.geometry.mesh().regions}


def build_inside(anatomy: Anatomy, table: InsideTable, spines: SpineKeys | None) -> Inside:
    """Spines hold chemistry if the model has a compartment for their heads."""
    scope, morphology, zone = anatomy.scope, anatomy.cell.morphology, anatomy.zone(table.on, "geometry.on")
    names = {name.lower() for c in scope.network.compartments for name in (c.id, c.about.name)}
    spiny = bool({HEAD, PSD} & {*table.compartments.values(), *(names - table.compartments.keys())})
    numbers = {k: voxel for voxel, k in enumerate(anatomy.spines_on(zone) if spiny else ())}
    if spiny and not numbers:
        remedy = 'Put [spines] there, or place every compartment in the "dendrite" under geometry.compartments.'
        raise InputError.of("geometry.on", "has no spines for the chemistry's head and PSD", remedy)
    regions = regions_for(scope, table.compartments, spiny=spiny)
    length = length_of(scope, table.voxel_length, "geometry.voxel_length")
    if not 0 < (count := sum(voxels.count_of(morphology.segments[id_], length) for id_ in zone)) <= MOST_VOXELS:
        message = f"would have {count} voxels, where there must be from 1 to {MOST_VOXELS}"
        raise InputError.of("geometry", message, "Change its zone, or its voxel_length.")
    cut = voxels.cut(morphology, zone, length)
    arbor = cut.arbor
    if numbers and anatomy.spine:
        spine = anatomy.spine if PSD in regions.values() else replace(anatomy.spine, psd_thickness_m=None)
        under = tuple(cut.at(place.site) for place in anatomy.spine_places(list(numbers)))
        arbor = replace(arbor, spine=spine, spine_voxels=under)
    return Inside(
        scope, arbor, regions, spines if spiny else None, {}, anatomy=anatomy, zone=zone, cut=cut, numbers=numbers
    )
