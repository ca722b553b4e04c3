"""A network as jumps in counts of molecules, each with a propensity that is never negative."""

import math
from collections.abc import Iterator
from dataclasses import replace

import sympy

from dendrex.model import maths
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.findings import Finding, refuse_errors
from dendrex.model.maths import TIME, ZERO, Expr, ids_in, number, symbol
from dendrex.model.network import Network, Reaction, Species, Term
from dendrex.model.system import System
from dendrex.model.units import AVOGADRO, ITEM, MOLE

MOST_MOLECULES = 1e9


def as_jumps(model: ChemicalModel) -> ChemicalModel:
    """Each reacting species gets a count, from which a rule gives its value. Raises `RefusedError`.

    An SBML law is the propensity as written, so `k A²` stays n². In kkit, a repeated reactant means n(n - 1).
    """
    system = model.system
    network, molecules = system.network, _molecules(system.network)
    refuse_errors(_obstacles(system, molecules, str(model.origin.path)))
    suffix = "_count"
    while any(id_.endswith(suffix) for id_ in network.elements):
        suffix += "_"
    counted = {s.id: s for s in network.species if s.id in system.states and not s.boundary}
    per_unit = {i: number(molecules) * (1 if s.is_amount else symbol(s.compartment)) for i, s in counted.items()}
    start = {i: round(system.start[i] * float(maths.substitute(n, _numbers(system, n)))) for i, n in per_unit.items()}
    counts = [
        Species(
            id=i + suffix, compartment=s.compartment, initial=number(start[i]), initial_is_amount=True, is_amount=True
        )
        for i, s in counted.items()
    ]

    def jump(reaction: Reaction) -> Reaction:
        rate = reaction.rate * number(molecules)
        for term in reaction.reactants if model.origin.counts_pairs else ():
            for taken in range(1, int(term.stoichiometry) if term.species in counted else 0):
                count = symbol(term.species + suffix)
                rate *= maths.call("max", count - taken, ZERO) / maths.call("max", count, maths.ONE)
        reactants, products = (
            tuple(Term(term.species + suffix, term.stoichiometry) for term in side if term.species in counted)
            for side in (reaction.reactants, reaction.products)
        )
        return replace(reaction, reactants=reactants, products=products, rate=rate, modifiers=(), reversible=False)

    one_way = [part for reaction in network.reactions for part in _directions(reaction, suffix)]
    network = replace(
        network,
        species=(*(replace(s, boundary=True) if s.id in counted else s for s in network.species), *counts),
        reactions=tuple(found for part in one_way if (found := jump(part)).reactants or found.products),
        assignments={**network.assignments, **{i: symbol(i + suffix) / n for i, n in per_unit.items()}},
        extent_unit=None,
    )
    read = {id_ for _, expr in network.maths() for id_ in ids_in(expr)} | {record.target for record in model.records}
    message, remedy = "its rate is read or recorded, which a stochastic run cannot give", "Read its species instead."
    refuse_errors(Finding("error", r.label, message, remedy) for r in system.network.reactions if r.id in read)
    return replace(model, network=network)


def _numbers(system: System, expr: Expr) -> dict[str, Expr]:
    return {id_: number(system.start[id_]) for id_ in ids_in(expr)}


def _molecules(network: Network) -> float:
    """In one unit of amount. An amount with no declared unit is a count."""
    unit = next((species.unit for species in network.species if species.unit), None)
    return unit.scale * AVOGADRO if unit and unit.powers == MOLE.powers and unit != ITEM else 1.0


def _directions(reaction: Reaction, suffix: str) -> Iterator[Reaction]:
    """A reversible law is a difference, and each of its parts fires on its own."""
    above, below = sympy.fraction(reaction.rate)
    terms = sympy.Add.make_args(sympy.expand_mul(above))
    back = [term for term in terms if term.as_coeff_Mul()[0].is_negative]
    if not (reaction.reversible and back):
        yield reaction
        return
    yield replace(reaction, rate=sympy.Add(*(term for term in terms if term not in back)) / below)
    yield replace(
        reaction,
        id=f"{reaction.id}{suffix}_back",
        origin=reaction.label,
        about=replace(reaction.about, metaid="", annotation=""),
        reactants=reaction.products,
        products=reaction.reactants,
        rate=-sympy.Add(*back) / below,
    )


def _obstacles(system: System, molecules: float, file: str) -> Iterator[Finding]:
    network = system.network

    def obstacle(id_: str, what: str, remedy: str = "Run it without --stochastic.") -> Finding:
        return Finding("error", network.label(id_), f"{what}, which a stochastic run cannot hold", remedy, file)

    # libRoadRunner's Gillespie fires an event late, at the next reaction, and Gsolve has none.
    yield from (obstacle(event.id, "is an event") for event in network.events)
    for flux in system.fluxes:
        if flux.is_rule:
            yield obstacle(flux.id, "follows a rate rule")
        elif not all(change.is_Integer for change in flux.changes.values()):
            yield obstacle(flux.id, "has a stoichiometry that is not a whole number")
        elif TIME in system.expand(flux.rate).free_symbols:
            yield obstacle(flux.id, "has a rate that reads the time")
        elif system.start[flux.id] < 0 and not getattr(network.elements[flux.id], "reversible", True):
            yield obstacle(flux.id, "has a negative rate but is not marked reversible", "Mark it reversible.")
    for id_, state in system.states.items():
        species = network.quantities[state.quantity]
        if state.quantity != id_:
            yield obstacle(state.quantity, "is in a compartment that changes size")
        elif isinstance(species, Species):
            count = system.start[id_] * molecules * (1 if species.is_amount else system.start[species.compartment])
            if not (0 <= count <= MOST_MOLECULES and math.isfinite(count)):
                remedy = "Shrink its compartment, or declare its substance unit as item if its amount is a count."
                yield obstacle(id_, f"starts with {count:.3g} molecules", remedy)
