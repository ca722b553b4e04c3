"""A spatial model as one well-mixed network: a copy of the chemistry a voxel, and diffusion as reactions."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import TypeVar

import sympy

from dendrex.model.chemistry import ChemicalModel
from dendrex.model.maths import ONE, Expr, ids_in, number, symbol
from dendrex.model.network import Compartment, Description, Element, Network, Parameter, Reaction, Term
from dendrex.model.spatial import SpatialModel
from dendrex.model.units import LITRE

DIFFUSION_SBO = 658
"""Passive transport. A reaction that stands for diffusion has this term, and its species' label as its origin."""

_E = TypeVar("_E", bound=Element)


def flatten(model: SpatialModel | ChemicalModel) -> ChemicalModel:
    """Copies are named id, separator, voxel. A well-mixed model is returned as it is."""
    if isinstance(model, ChemicalModel):
        return model
    flat = _Flattener(model)
    records = tuple(replace(r, target=flat.id(r.target, model.voxels[r.name])) for r in model.records)
    network = _pruned(flat.network(), model, {record.target for record in records})
    return replace(model.local, network=network, records=records)


class _Flattener:
    def __init__(self, model: SpatialModel) -> None:
        self.model, self.source, self.homes = model, model.network, model.homes

    def id(self, id_: str, voxel: int) -> str:
        return f"{id_}{self.model.separator}{voxel}" if id_ in self.homes else id_

    def voxel(self, compartment: str, voxel: int) -> str:
        return f"{compartment}{self.model.separator}{voxel}"

    def at(self, expr: Expr, voxel: int) -> Expr:
        if expr.is_Number:
            return expr
        local = {}
        for atom in expr.free_symbols:
            if field := self.model.fields.get(atom.name):
                local[atom] = field.values.get(voxel, self.source.quantities[atom.name].initial)
            elif atom.name in self.homes:
                local[atom] = symbol(self.id(atom.name, voxel))
        return expr.xreplace(local)

    def copies(self, element: _E, voxels: Iterable[int] | None = None) -> Iterator[tuple[_E, int]]:
        if element.id not in self.homes:
            yield element, 0
            return
        for k in range(self.model.count(element.id)) if voxels is None else voxels:
            about = Description(name=f"{element.about.name or element.label} in voxel {k}", group=element.about.group)
            yield replace(element, id=self.id(element.id, k), origin=element.label, about=about), k

    def unmasked(self, expr: Expr, count: int) -> list[int]:
        """The voxels in which no field that multiplies an expression is zero."""
        masks = [part for part in sympy.Mul.make_args(expr) if part.is_Symbol and part.name in self.model.fields]
        return [k for k in range(count) if all(self.at(mask, k) != 0 for mask in masks)]

    def share(self, compartment: str) -> Expr:
        """What turns a volume of the mesh, in m³, into this compartment's part of it, in its own unit."""
        main = self.source.quantities[self.model.filling(self.model.regions[compartment])]
        return symbol(compartment) / symbol(main.id) / number((main.unit or LITRE).scale)

    def network(self) -> Network:
        model, source = self.model, self.source
        compartments = [
            Compartment(id=self.voxel(c.id, k), origin=c.label, initial=number(volume) * self.share(c.id), unit=c.unit)
            for c in source.compartments
            for k, volume in enumerate(model.mesh.regions[model.regions[c.id]].volumes_m3)
        ]
        # A rate law may read its compartment's size, which it was written for and is not the voxel's.
        sizes = [Parameter(id=c.id, about=Description(), initial=c.initial, unit=c.unit) for c in source.compartments]
        species = [
            replace(s, compartment=self.voxel(s.compartment, k), initial=self.at(s.initial, k), diffusion_m2_s=0.0)
            for one in source.species
            for s, k in self.copies(one)
        ]
        plain = (parameter for parameter in source.parameters if parameter.id not in model.fields)
        parameters = [replace(p, initial=self.at(p.initial, k)) for one in plain for p, k in self.copies(one)]
        assignments, rate_rules = (
            {
                self.id(id_, k): self.at(rule, k)
                for id_, rule in rules.items()
                for k in range(model.count(id_) if id_ in self.homes else 1)
            }
            for rules in (source.assignments, source.rate_rules)
        )
        return replace(
            source,
            compartments=tuple(compartments),
            species=tuple(species),
            parameters=(*parameters, *sizes),
            reactions=(*self.reactions(), *self.diffusion()),
            assignments=assignments,
            rate_rules=rate_rules,
        )

    def reactions(self) -> Iterator[Reaction]:
        for original in self.source.reactions:
            if original.id not in self.homes:
                continue
            main = self.model.filling(self.homes[original.id])
            for reaction, k in self.copies(original, self.unmasked(original.rate, self.model.count(original.id))):
                if (rate := self.at(reaction.rate, k)) == 0:
                    continue
                reactants, products = (
                    tuple(Term(self.id(term.species, k), self.at(term.stoichiometry, k)) for term in side)
                    for side in (reaction.reactants, reaction.products)
                )
                yield replace(
                    reaction,
                    reactants=reactants,
                    products=products,
                    modifiers=tuple(self.id(id_, k) for id_ in reaction.modifiers),
                    rate=rate * symbol(self.voxel(main, k)) / symbol(main),
                )

    def diffusion(self) -> Iterator[Reaction]:
        model, junctions = self.model, defaultdict(list)
        for junction in model.mesh.junctions:
            junctions[junction.first[0], junction.second[0]].append(junction)
        species = {one.id: one for one in self.source.species}
        for link, constant in model.paths.items():
            label = species[link.outer].label
            speed = constant * self.share(species[link.outer].compartment)
            about = Description(name=f"diffusion of {label}", sbo=DIFFUSION_SBO)
            for junction in junctions[self.homes[link.outer], self.homes[link.inner]]:
                first, second = self.id(link.outer, junction.first[1]), self.id(link.inner, junction.second[1])
                yield Reaction(
                    id=f"{first}_to_{second}",
                    origin=label,
                    about=about,
                    reactants=(Term(first, ONE),),
                    products=(Term(second, ONE),),
                    rate=_exchange(junction.conductance_m, speed, first, second),
                    reversible=True,
                )


@lru_cache(maxsize=4096)
def _exchange(conductance_m: float, speed: Expr, first: str, second: str) -> Expr:
    """Kept, since the exports of a sweep mostly share their mesh."""
    return number(conductance_m * 1e-12) * speed * (symbol(first) - symbol(second))


def _pruned(network: Network, model: SpatialModel, recorded: set[str]) -> Network:
    """Without the copies of inputs and rules that nothing reads, and with constant rules as plain values."""
    fixed = {id_: rule for id_, rule in network.assignments.items() if rule.is_Number}
    network = network.with_quantities({id_: replace(network.quantities[id_], initial=x) for id_, x in fixed.items()})
    network = replace(network, assignments={i: x for i, x in network.assignments.items() if i not in fixed})
    held = {s.id for s in network.species if s.boundary or s.constant} | {p.id for p in network.parameters}
    unread = held - model.network.quantities.keys() - network.rate_rules.keys() - recorded
    for reaction in network.reactions:
        unread -= {*reaction.modifiers, *(term.species for term in (*reaction.reactants, *reaction.products))}
    reads = [(id_, ids_in(expr)) for id_, expr in network.maths()]
    while needed := unread & {i for id_, read in reads if id_ not in unread for i in read}:
        unread -= needed
    return replace(
        network,
        species=tuple(s for s in network.species if s.id not in unread),
        parameters=tuple(p for p in network.parameters if p.id not in unread),
        assignments={id_: rule for id_, rule in network.assignments.items() if id_ not in unread},
    )
