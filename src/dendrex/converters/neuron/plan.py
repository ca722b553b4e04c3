"""Which rxd object stands for each part of a network."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

import sympy

from dendrex.converters.naming import PYTHON_WORDS, Names
from dendrex.converters.neuron.formulas import RxdRenderer
from dendrex.converters.rendering import PythonRenderer
from dendrex.converters.script import Script, member
from dendrex.model import kinetics
from dendrex.model.kinetics import MassAction
from dendrex.model.maths import ONE, TIME, Expr, ids_in, number, symbol
from dendrex.model.network import Species
from dendrex.model.scales import volume_of
from dendrex.model.system import Flux, sum_fluxes
from dendrex.model.units import LITRE, MOLE

MILLIMOLAR, MS, FLUX = "<MILLIMOLAR>", "<MS>", "<FLUX>"
"""Symbols for the script's own conversion factors."""

_SCRIPT_WORDS = {"h", "rxd", "np", "math", "c", "s", "t", "v", "x", "net", "section", "membrane", "main", "Network"}


@dataclass(frozen=True)
class Variable:
    id: str
    region: str
    is_species: bool
    unit: Expr
    """The rxd value that stands for one unit of the source's."""


@dataclass(frozen=True)
class Reaction:
    """`forward` and `backward` are in rxd's units. Each is also multiplied by its held species."""

    id: str
    region: str | None
    """None if it crosses the membrane."""
    substrates: Mapping[str, int]
    products: Mapping[str, int]
    forward: Expr
    backward: Expr
    forward_held: Expr = ONE
    backward_held: Expr = ONE


@dataclass
class Plan:
    millimolar: float
    true_millimolar: bool
    typical: float
    """The smallest rxd value that matters."""
    cubic_micrometres: float
    regions: list[str] = field(default_factory=list)
    variables: dict[str, Variable] = field(default_factory=dict)
    reactions: list[Reaction] = field(default_factory=list)
    rates: dict[str, Expr] = field(default_factory=dict)
    """What remains of each state's derivative, in the source's units."""
    formulas: dict[str, dict[str, Expr]] = field(default_factory=dict)
    """By region."""
    timed: set[str] = field(default_factory=set)
    """The regions whose rates read the time."""
    names: Names = field(default_factory=lambda: Names(PYTHON_WORDS | _SCRIPT_WORDS))


def _constant(id_: str) -> str:
    return id_.strip("<>") if id_ in (MILLIMOLAR, MS, FLUX) else member("v")(id_)


def renderers() -> dict[str, object]:
    """What the templates spell with: constants, rates, and the names of rxd's species."""
    return {"constant": PythonRenderer(_constant), "rate": RxdRenderer(member("x")), "x": member("x"), "s": member("s")}


def plan_network(script: Script, regions: Mapping[str, str] | None = None) -> Plan:
    """`regions` gives the region of each state. Without it, each compartment is one where rxd allows that."""
    if regions is None:
        network = script.model.network
        homes = {i: network.quantities[state.quantity] for i, state in script.system.states.items()}
        main = next((q.compartment for q in homes.values() if isinstance(q, Species)), "")
        apart = {id_: q.compartment if isinstance(q, Species) else main for id_, q in homes.items()}
        sized = all(i in script.system.constants and 0 < script.system.start[i] < math.inf for i in apart.values())
        if len(set(apart.values())) > 1 and sized and (plan := _plan(script, apart)):
            return plan
        regions = dict.fromkeys(homes, main)
    plan = _plan(script, regions)
    if plan is None:
        raise ValueError("a rate reads a state of another region")
    return plan


def _plan(script: Script, regions: Mapping[str, str]) -> Plan | None:
    """None if a rate, other than one of mass action across the membrane, reads a state of another region."""
    system = script.system
    plan = _units(script)
    plan.regions = list(dict.fromkeys(regions.values())) or [""]
    for id_, state in system.states.items():
        quantity = system.network.quantities[state.quantity]
        if isinstance(quantity, Species):
            unit = symbol(MILLIMOLAR) / _size(script, id_) * state.size
        else:
            unit = number(float(f"{plan.typical / script.scales[id_]:.0e}"))
        plan.variables[id_] = Variable(id_, regions[id_], isinstance(quantity, Species), unit)

    laws = kinetics.native_laws(system)
    others = []
    for flux in system.fluxes:
        law = None if flux.is_rule else laws.get(flux.id)
        if isinstance(law, MassAction) and (reaction := _reaction(script, plan, flux, law)):
            plan.reactions.append(reaction)
        else:
            others.append(flux)
    moved = {id_: system.states[id_] for flux in others for id_ in flux.changes}
    plan.rates = sum_fluxes(moved, tuple(others))

    for region in plan.regions:
        read = [rate for id_, rate in plan.rates.items() if regions[id_] == region]
        read += [held for r in plan.reactions if r.region == region for held in (r.forward_held, r.backward_held)]
        plan.formulas[region] = script.formulas_for(read)
        ids = {id_ for expr in (*read, *plan.formulas[region].values()) for id_ in ids_in(expr)}
        if any(regions.get(id_, region) != region for id_ in ids):
            return None
        if TIME.name in ids:
            plan.timed.add(region)
    return plan


def _size(script: Script, state: str) -> Expr:
    """The volume that turns a species' amount into what rxd holds. It is the first, if the compartment changes."""
    system = script.system
    species = system.network.quantities[system.states[state].quantity]
    compartment = getattr(species, "compartment", "")
    if compartment in system.constants and 0 < system.start[compartment] < math.inf:
        return symbol(compartment)
    return system.states[state].size * number(volume_of(system, state) or 1.0)


def _reaction(script: Script, plan: Plan, flux: Flux, law: MassAction) -> Reaction | None:
    """A native reaction, unless a side is empty or it joins volumes that share a region."""
    system, quantities = script.system, script.system.network.quantities

    def is_free(id_: str) -> bool:
        return id_ in system.states and not getattr(quantities[id_], "boundary", False)

    sides = [Counter(filter(is_free, side)) for side in (law.substrates, law.products)]
    if not (flux.changes and all(sides)):
        return None
    free = [*sides[0], *sides[1]]
    regions = {plan.variables[id_].region for id_ in free}
    if len({_size(script, id_) for id_ in free}) > len(regions):
        return None
    crosses = len(regions) > 1
    scale = symbol(FLUX) if crosses else symbol(MILLIMOLAR) / symbol(MS) / _size(script, free[0])
    constants, held = [], []
    for constant, side, counts in zip((law.forward, law.backward), (law.substrates, law.products), sides, strict=True):
        others = [symbol(id_) for id_ in side if not is_free(id_)]
        units = sympy.Mul(*(plan.variables[id_].unit ** n for id_, n in counts.items()))
        constants.append(constant * sympy.Mul(*filter(system.is_constant, others)) * scale / units)
        held.append(sympy.Mul(*(other for other in others if not system.is_constant(other))) if constant else ONE)
    if crosses and held != [ONE, ONE]:
        return None
    region = None if crosses else regions.pop()
    return Reaction(flux.id, region, sides[0], sides[1], constants[0], constants[1], held[0], held[1])


def _units(script: Script) -> Plan:
    """rxd takes its Jacobian with a fixed step of 1e-7, so values far from the usual range of mM are rescaled."""
    system, network = script.system, script.model.network
    for id_, state in system.states.items():
        if isinstance(species := network.quantities[state.quantity], Species):
            substance, space = species.unit or MOLE, network.quantities[species.compartment].unit or LITRE
            millimolar = float(f"{substance.scale / space.scale:.12g}")
            least = script.scales[id_] / (volume_of(system, id_) or 1.0)
            volume = space.scale * 1e18 if space.powers == LITRE.powers else 1.0
            if (substance / space).powers == (MOLE / LITRE).powers and 1e-6 <= least * millimolar <= 1e2:
                return Plan(millimolar, True, least * millimolar, volume)
            millimolar = 10.0 ** round(math.log10(1e-2 / least))
            return Plan(millimolar, False, least * millimolar, volume)
    return Plan(1.0, False, 1.0, 1.0)
