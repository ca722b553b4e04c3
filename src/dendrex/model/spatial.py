"""A reaction network in every voxel of a mesh, with diffusion between them."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, Literal

import sympy

from dendrex.model.chemistry import ChemicalModel
from dendrex.model.evaluation import evaluate
from dendrex.model.findings import Finding, RefusedError, refuse_errors
from dendrex.model.maths import ZERO, Expr, ids_in, substitute, symbol, write_out
from dendrex.model.mesh import DENDRITE, Arbor, Cable, Mesh
from dendrex.model.network import Network, Reaction, Species, Term
from dendrex.model.protocol import DEFAULT_STEPS, Numerics, Origin, Record
from dendrex.model.system import System

Scheme = Literal["current", "moose-2017"]
"""How a fixed step treats the junctions of spines: as the engine does now, or as MOOSE did in 2017."""


@dataclass(frozen=True)
class Link:
    """One substance on the two sides of a spine's junction. It crosses at the geometric mean of their constants."""

    outer: str
    inner: str


@dataclass(frozen=True)
class Field:
    """The voxels of one region in which a parameter has another value than its own."""

    region: str
    values: Mapping[int, Expr]


@dataclass(frozen=True, kw_only=True)
class SpatialModel:
    """Concentrations in each voxel follow the network's own equations, whatever the voxel's volume.

    Where a reaction acts, and where a stimulus falls, are parameters that differ by voxel: `fields`.
    """

    kind: ClassVar[str] = "spatial"

    name: str
    origin: Origin
    network: Network
    """As `intensive` returns it."""
    geometry: Cable | Arbor
    regions: Mapping[str, str]
    """By compartment. The first of a region fills its voxels, and any others keep their ratio to that one."""
    fields: Mapping[str, Field]
    diffusion: Mapping[str, str]
    """By species: the parameter that is its diffusion constant, in µm² per unit of the model's time."""
    links: tuple[Link, ...] = ()
    scheme: Scheme = "current"
    records: tuple[Record, ...]
    voxels: Mapping[str, int]
    """By record."""
    duration: float
    steps: int = DEFAULT_STEPS
    numerics: Numerics = Numerics()  # noqa: RUF009 (frozen)

    @cached_property
    def mesh(self) -> Mesh:
        return self.geometry.mesh()

    @cached_property
    def local(self) -> ChemicalModel:
        """The chemistry of one voxel in which no field applies."""
        shared = ("name", "origin", "records", "duration", "steps", "numerics")
        return ChemicalModel(network=self._moving(self.network), **{name: getattr(self, name) for name in shared})

    def _moving(self, network: Network) -> Network:
        """A species that only diffuses would count as a constant, so an idle reaction names it."""
        terms = tuple(Term(s.id) for s in network.species if s.id in self.diffusion and s.id not in network.reacting)
        if not terms:
            return network
        id_ = "idle" + "_" * max(len(taken) for taken in ("", *self.network.elements) if taken[:4] in ("", "idle"))
        idle = Reaction(id=id_, reactants=terms, products=terms, rate=ZERO)
        return replace(network, reactions=(*network.reactions, idle))

    @property
    def system(self) -> System:
        return self.local.system

    @property
    def time_unit(self) -> str:
        return self.local.time_unit

    @property
    def units(self) -> dict[str, str]:
        return self.local.units

    @cached_property
    def separator(self) -> str:
        """Joins an id to a voxel's number without making another id."""
        runs = (len(match[1]) for id_ in self.network.elements if (match := re.search(r"(_+)\d+$", id_)))
        return "_" * (1 + max(runs, default=0))

    @cached_property
    def homes(self) -> Mapping[str, str]:
        """The region of every id that has a value of its own in each voxel."""
        network, reads = self.network, reads_of(self.network)
        homes = {species.id: self.regions[species.compartment] for species in network.species}
        homes = spread(homes | {id_: field.region for id_, field in self.fields.items()}, reads)
        loose = [id_ for id_ in network.rate_rules if id_ not in homes]
        homes = spread(homes | {id_: min(readers_regions(id_, homes, reads) or [DENDRITE]) for id_ in loose}, reads)
        message, remedy = "joins two regions of the geometry", "Keep it within one; only diffusion crosses."
        crossing = [id_ for id_, read in reads.items() if any(homes[i] != homes[id_] for i in read & homes.keys())]
        refuse_errors(Finding("error", network.label(id_), message, remedy) for id_ in crossing)
        return homes

    @cached_property
    def substances(self) -> Mapping[str, str]:
        """For each species that exchanges inwards, the innermost one that it reaches."""
        inner = {link.outer: link.inner for link in self.links}
        return {id_: inner.get(next_, next_) for id_, next_ in inner.items()}

    @cached_property
    def paths(self) -> Mapping[Link, Expr]:
        """The diffusion constant of each species within its region, as a link to itself, and of each of `links`."""
        own = {id_: symbol(constant) for id_, constant in self.diffusion.items()}
        across = {link: sympy.sqrt(own[link.outer] * own[link.inner]) for link in self.links}
        return {Link(id_, id_): constant for id_, constant in own.items()} | across

    @property
    def fastest_exchange(self) -> float:
        """The greatest rate at which diffusion empties a voxel, per unit of time."""
        start, loads = self.system.start, defaultdict[tuple[tuple[str, int], str], float](float)
        paths = defaultdict(list)
        for link, constant in self.paths.items():
            paths[self.homes[link.outer], self.homes[link.inner]].append((link, float(evaluate(constant, start))))
        for junction in self.mesh.junctions:
            for link, constant in paths[junction.first[0], junction.second[0]]:
                for place in ((junction.first, link.outer), (junction.second, link.inner)):
                    loads[place] += constant * 1e-12 * junction.conductance_m
        return max((x / self.mesh.regions[r].volumes_m3[k] for ((r, k), _), x in loads.items()), default=0.0)

    def require_current_scheme(self, target: str) -> None:
        if self.scheme != "current":
            remedy = "Run it on moose with --dt, or choose the current scheme."
            raise RefusedError.of(self.scheme, f"is a scheme for MOOSE's fixed steps, which {target} lacks", remedy)

    def within(self, region: str) -> ChemicalModel:
        """The chemistry of one voxel of a region, without what lives in the others."""
        network = self.network

        def here(id_: str) -> bool:
            return self.homes.get(id_, region) == region

        part = replace(
            network,
            species=tuple(one for one in network.species if here(one.id)),
            parameters=tuple(one for one in network.parameters if here(one.id)),
            reactions=tuple(one for one in network.reactions if here(one.id)),
            assignments={id_: rule for id_, rule in network.assignments.items() if here(id_)},
            rate_rules={id_: rule for id_, rule in network.rate_rules.items() if here(id_)},
        )
        return replace(self.local, network=self._moving(part), records=())

    def filling(self, region: str) -> str:
        """The compartment that fills the voxels of a region."""
        return next(id_ for id_, home in self.regions.items() if home == region)

    def count(self, id_: str) -> int:
        """In how many voxels an id has a value."""
        return len(self.mesh.regions[self.homes[id_]].volumes_m3)

    @cached_property
    def states(self) -> int:
        return sum(map(self.count, self.system.states))


def reads_of(network: Network) -> dict[str, set[str]]:
    """The ids that each element reads or, as a reaction, changes."""
    reads: dict[str, set[str]] = {}
    for id_, expr in network.maths():
        reads.setdefault(id_, set()).update(ids_in(expr))
    for function in network.functions:
        del reads[function.id]
    for reaction in network.reactions:
        reads[reaction.id].update(term.species for term in (*reaction.reactants, *reaction.products))
    return reads


def spread(homes: Mapping[str, str], reads: Mapping[str, set[str]]) -> dict[str, str]:
    """Whatever reads something that has a region is in that region too."""
    homes = dict(homes)
    while found := {i: homes[min(r & homes.keys())] for i, r in reads.items() if i not in homes and r & homes.keys()}:
        homes |= found
    return homes


def readers_regions(id_: str, homes: Mapping[str, str], reads: Mapping[str, set[str]]) -> set[str]:
    """The regions in which an id that has none of its own is read, directly or not."""
    reached = {id_}
    while found := {i for i, read in reads.items() if i not in reached and read & (reached - homes.keys())}:
        reached |= found
    return {homes[i] for i in reached & homes.keys()}


def intensive(network: Network) -> Network:
    """The network with every species as a concentration and no formula that reads a reaction's rate.

    Raises `RefusedError` for what has no meaning on a mesh.
    """
    found = [(event.label, "is an event") for event in network.events]
    found += [(c.label, "is a compartment that changes size") for c in network.compartments if c.id in network.driven]
    remedy = "Remove it, or run the model well mixed."
    refuse_errors(Finding("error", label, f"{what}, which a mesh cannot hold", remedy) for label, what in found)
    sizes = {species.id: symbol(species.compartment) for species in network.species if species.is_amount}
    rates = {reaction.id: reaction.rate for reaction in network.reactions}

    def rewrite(expr: Expr) -> Expr:
        expr = write_out(expr, rates)
        return substitute(expr, {id_: symbol(id_) * size for id_, size in sizes.items() if id_ in ids_in(expr)})

    def as_concentration(species: Species) -> Species:
        initial = species.initial / symbol(species.compartment) if species.initial_is_amount else species.initial
        return replace(species, initial=initial, initial_is_amount=False, is_amount=False)

    network = network.map_maths(rewrite)
    return replace(
        network,
        species=tuple(map(as_concentration, network.species)),
        assignments={id_: rule / sizes.get(id_, 1) for id_, rule in network.assignments.items()},
        rate_rules={id_: rule / sizes.get(id_, 1) for id_, rule in network.rate_rules.items()},
    )
