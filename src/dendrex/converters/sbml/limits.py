"""What the engines that read SBML cannot run, or run wrongly."""

from dendrex.converters.options import lost_clamp
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.findings import Finding
from dendrex.model.maths import ids_in
from dendrex.model.system import implicit_features


def roadrunner_limits(model: ChemicalModel) -> list[Finding]:
    return [*implicit_features(model.network, "libRoadRunner"), *lost_clamp(model, "libRoadRunner", "error")]


def copasi_limits(model: ChemicalModel) -> list[Finding]:
    found = [*implicit_features(model.network, "COPASI"), *lost_clamp(model, "COPASI", "error")]
    network, other = model.network, "Run it on another engine."
    for reaction in network.reactions:
        if not all(term.stoichiometry.is_Number for term in (*reaction.reactants, *reaction.products)):
            found.append(
                Finding("error", reaction.label, "has a stoichiometry by formula, which COPASI ignores", other)
            )
    message = "has a conversion factor, which COPASI misapplies"
    found += [Finding("error", species.label, message, other) for species in network.species if species.conversion]
    message = "has a rate rule in a compartment that changes size, which COPASI misapplies"
    ruled = (s for s in network.species if s.id in network.rate_rules and s.compartment in network.driven)
    found += [Finding("error", species.label, message, other) for species in ruled]
    on_states = (e for e in model.system.events if ids_in(model.system.expand(e.trigger)) & model.system.states.keys())
    message = "is triggered by a state, and COPASI misses some such events"
    found += [Finding("error", event.label, message, other) for event in on_states]
    if model.numerics.stochastic:
        found.append(Finding("error", "--stochastic", "is not offered on COPASI", "Use roadrunner or moose."))
    return found
