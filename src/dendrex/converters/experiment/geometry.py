"""The geometry of an experiment: its voxels, its named sites, diffusion, and where reactions act."""

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from itertools import count
from typing import Any, Literal

from pydantic import Field as Constraint

from dendrex.converters.experiment.regions import links_of, namesakes, regions_of
from dendrex.converters.experiment.scope import Scope
from dendrex.converters.experiment.sites import MOST_VOXELS, Sites, SitesTable, build_sites, nearest_spine
from dendrex.converters.experiment.spines import (
    SpineKeys,
    SpinesTable,
    length_of,
    scheme_of,
    voxel_at,
    with_spines,
)
from dendrex.converters.experiment.table import Formula, Table
from dendrex.model.findings import InputError, suggest
from dendrex.model.maths import ONE, ZERO, Expr, number, substitute, symbol
from dendrex.model.mesh import DENDRITE, PSD, Arbor, Cable
from dendrex.model.network import Species
from dendrex.model.spatial import Field, SpatialModel, intensive, readers_regions, reads_of, spread
from dendrex.model.units import METRE, Unit

__all__ = ["GeometryTable", "SitesTable", "Space", "build_space"]

MICROMETRE = Unit(1e-6, METRE.powers)

_Reading = Literal["mask", "index", "rank"]


class GeometryTable(Table):
    kind: Literal["cable"]
    length: Formula
    diameter: Formula
    voxels: Formula
    """How many."""
    spines: SpinesTable | None = None
    compartments: dict[str, Literal["dendrite", "head", "psd"]] = Constraint({})
    """By compartment of the model: its region. The first of a region fills it, and others keep their ratio to that."""


@dataclass
class Space:
    """A geometry while a model is being put together on it."""

    scope: Scope
    geometry: Cable | Arbor
    regions: Mapping[str, str]
    spines: SpineKeys | None
    sites: Mapping[str, Sites]
    _made: dict[tuple[str, _Reading], str] = field(default_factory=dict)

    def named(self, name: str, element: str) -> Sites:
        if name not in self.sites:
            raise InputError.of(element, f"names the unknown sites '{name}'", suggest(name, self.sites))
        return self.sites[name]

    def field(self, name: str, what: _Reading, element: str) -> Expr:
        """A parameter that is 1, the site's index or its rank at the named sites, and 0 elsewhere."""
        self.named(name, element)
        if (name, what) not in self._made:
            self._made[name, what] = self.scope.add(f"{name}_{what}", ZERO, name=f"{what} of {name}")
        return symbol(self._made[name, what])

    def region_of(self, id_: str) -> str:
        """A parameter is where the species that it reads are, or else those that read it."""
        if not self.spines:
            return DENDRITE
        network, reads = self.scope.network, reads_of(self.scope.network)
        homes = spread({species.id: self.regions[species.compartment] for species in network.species}, reads)
        found = {homes[id_]} if id_ in homes else readers_regions(id_, homes, reads)
        if len(found) > 1:
            message = f"is read in the {' and the '.join(sorted(found))}, so it cannot be given a place"
            raise InputError.of(network.label(id_), message, "Give each region a parameter of its own.")
        return found.pop() if found else DENDRITE

    def voxels_of(self, target: str, at: str, element: str) -> tuple[int, ...]:
        """The voxels in which a record of `target` is taken: at named sites, or at one position."""
        region = self.region_of(target)
        if at in self.sites or at.isidentifier() or not isinstance(self.geometry, Cable):
            return self.named(at, element).within(region, element)
        position = self.scope.number(at, METRE, element, bare=False)
        voxel = voxel_at(self.geometry, position, element)
        return (voxel if region == DENDRITE else nearest_spine(self.geometry, position),)

    def model(self, diffusion: Mapping[str, Formula], placement: Mapping[str, str], **rest: Any) -> SpatialModel:
        constants = self._diffusion(diffusion)
        self._place(placement)
        fields = self._fields()
        network = self.scope.network
        if self.spines:
            rest["links"] = links_of(network, self.regions, self.spines, constants)
        if isinstance(self.spines, SpinesTable):
            rest["scheme"] = scheme_of(self.scope, self.spines)
        return SpatialModel(
            network=network, geometry=self.geometry, regions=self.regions, fields=fields, diffusion=constants, **rest
        )

    def _fields(self) -> dict[str, Field]:
        """Sites are other voxels in each region, so a parameter that several regions read is copied for each."""
        scope, fields = self.scope, {}
        copies: dict[str, dict[str, Expr]] = defaultdict(dict)
        reads = reads_of(scope.network)
        for (name, what), id_ in self._made.items():
            sites, ids = self.named(name, f"sites.{name}"), dict[str, str]()
            for reader in (reader for reader, read in reads.items() if id_ in read):
                if (region := self.region_of(reader)) not in ids:
                    ids[region] = scope.add(f"{id_}_{region}", ZERO, name=f"{what} of {name}") if ids else id_
                    voxels = sites.within(region, f"sites.{name}", distinct=True)
                    values = {"mask": [ONE] * len(voxels), "index": map(number, count()), "rank": sites.ranks}[what]
                    fields[ids[region]] = Field(region, dict(zip(voxels, values, strict=False)))
                copies[reader][id_] = symbol(ids[region])
        network = scope.network
        scope.network = replace(
            network,
            reactions=tuple(replace(r, rate=substitute(r.rate, copies[r.id])) for r in network.reactions),
            assignments={id_: substitute(rule, copies[id_]) for id_, rule in network.assignments.items()},
            rate_rules={id_: substitute(rule, copies[id_]) for id_, rule in network.rate_rules.items()},
        )
        return fields

    def _diffusion(self, stated: Mapping[str, Formula]) -> dict[str, str]:
        scope, unit = self.scope, MICROMETRE**2 / self.scope.time_unit
        species = {one.id: one for one in scope.network.species}
        ids = {one.label: id_ for id_, one in species.items()} | {id_: id_ for id_ in species}
        found = {id_: number(float(f"{s.diffusion_m2_s / unit.scale:.15g}")) for id_, s in species.items()}
        given = {}
        for name, text in stated.items():
            element = f"diffusion.{name}"
            if name not in ids:
                raise InputError.of(element, "is not a species of the model", suggest(name, ids))
            if not _is_mobile(scope, species[ids[name]]):
                raise InputError.of(element, "is held or follows a rule, so it cannot diffuse", "Remove this line.")
            given[ids[name]] = scope.formula(text, unit, element)
            if not scope.value(given[ids[name]]) >= 0:
                raise InputError.of(element, "is negative", "Give a diffusion constant of zero or more.")
        for group in namesakes(scope.network, self.regions, self.spines) if self.spines else ():
            shared = next((given[one.id] for one in group if one.id in given), None)
            found |= {one.id: shared for one in group if shared is not None}
        found |= given
        moving = {id_: value for id_, value in found.items() if value != 0 and _is_mobile(scope, species[id_])}
        return {id_: scope.add(f"{id_}_diffusion", value, unit) for id_, value in moving.items()}

    def _place(self, placement: Mapping[str, str]) -> None:
        ids = [*(reaction.id for reaction in self.scope.network.reactions), *self.scope.network.rate_rules]
        masks: dict[str, Expr] = {}
        for pattern, sites in placement.items():
            element, label = f"placement.{pattern}", self.scope.network.label
            if not (matched := [i for i in ids if pattern == label(i) or fnmatchcase(i, pattern)]):
                raise InputError.of(element, "matches no reaction or rate rule", suggest(pattern, ids))
            masks |= dict.fromkeys(matched, self.field(sites, "mask", element))
        network = self.scope.network
        self.scope.network = replace(
            network,
            reactions=tuple(replace(r, rate=r.rate * masks.get(r.id, ONE)) for r in network.reactions),
            rate_rules={id_: rule * masks.get(id_, ONE) for id_, rule in network.rate_rules.items()},
        )


def _is_mobile(scope: Scope, species: Species) -> bool:
    return not (species.boundary or species.constant or species.id in scope.network.driven)


def regions_for(scope: Scope, stated: Mapping[str, str], *, spiny: bool) -> dict[str, str]:
    """Make the scope's network ready for a mesh, and give the region of each of its compartments."""
    scope.network = intensive(scope.network)
    if not scope.network.species:
        raise InputError.of("geometry", "the model has no species to place in it", "Remove the geometry.")
    for id_ in dict.fromkeys(species.compartment for species in scope.network.species):
        if not 0 < (size := scope.value(symbol(id_))) < math.inf:
            message = f"has the size {size:g}, so its rate laws give no change of concentration"
            raise InputError.of(scope.network.label(id_), message, "Give it a size above zero.")
    return regions_of(scope.network, stated, spiny=spiny)


def build_space(scope: Scope, table: GeometryTable, sites: Mapping[str, SitesTable]) -> Space:
    regions = regions_for(scope, table.compartments, spiny=table.spines is not None)
    length, diameter = (length_of(scope, getattr(table, key), f"geometry.{key}") for key in ("length", "diameter"))
    voxels = round(scope.number(table.voxels, Unit(), "geometry.voxels"), 9)
    if not (1 <= voxels <= MOST_VOXELS and voxels.is_integer()):
        raise InputError.of("geometry.voxels", f"{voxels:g} is not a whole number from 1 to {MOST_VOXELS}", "Mend it.")
    cable = Cable(length, diameter, int(voxels))
    if table.spines:
        cable = with_spines(scope, cable, table.spines, psd=PSD in regions.values())
    found = {name: build_sites(scope, cable, one, f"sites.{name}") for name, one in sites.items()}
    return Space(scope, cable, regions, table.spines, found)
