"""States that only keep time: many models have their own clock, or note the time of an event in a parameter."""

from dataclasses import replace

from dendrex.model import maths
from dendrex.model.maths import TIME, Expr, ids_in
from dendrex.model.system import System, sum_fluxes


def with_clocks(system: System) -> System:
    """Each state that changes at one constant rate, and that a rate or a rule reads, as a formula of time."""
    assigned = {id_ for event in system.events for id_, _ in event.assignments}
    steady = {id_ for id_ in _steady(system) if system.states[id_].quantity not in assigned}
    if steady:
        steady &= {id_ for expr in system.laws for id_ in ids_in(expr)}
    if not steady:
        return system
    rates = sum_fluxes(system.states, tuple(flux for flux in system.fluxes if steady & flux.changes.keys()))
    clocks = {
        id_: system.initial[id_] + rate * TIME
        for id_, rate in rates.items()
        if id_ in steady and rate != 0 and system.is_constant(rate) and system.is_constant(system.initial[id_])
    }
    states = {id_: state for id_, state in system.states.items() if id_ not in clocks}
    return replace(system, states=states, formulas={**clocks, **system.formulas})


def timed_by_events(system: System) -> list[Expr]:
    """The comparisons in rates and rules that follow the time between events, but whose edges the events move."""
    if not system.events:
        return []
    steady = _steady(system)
    running = steady & {id_ for flux in system.fluxes for id_ in flux.changes} | {TIME.name}
    found = []
    for node in dict.fromkeys(node for expr in system.laws for node in maths.calls_in(expr, *maths.RELATIONS)):
        read = ids_in(system.expand(node)) - system.constants.keys()
        if read & running and read & steady and read <= steady | running:
            found.append(node)
    return found


def _steady(system: System) -> set[str]:
    """The states whose rate is constant, or zero."""
    varying = {id_ for flux in system.fluxes if not system.is_constant(flux.value) for id_ in flux.changes}
    return system.states.keys() - varying
