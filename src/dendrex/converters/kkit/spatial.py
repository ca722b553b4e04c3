"""The chemistry of a spatial model as a kkit dump. kkit has no geometry."""

from dataclasses import replace

from dendrex.converters.export import Export
from dendrex.converters.kkit import write as network
from dendrex.model.findings import Finding, refuse_errors
from dendrex.model.maths import ZERO, ids_in, substitute
from dendrex.model.spatial import SpatialModel


def write(model: SpatialModel) -> Export:
    """One voxel of each region, at rest, with the diffusion constants on its pools, as MOOSE's meshes take it."""
    source, start = model.network, model.system.start
    laws = {**{reaction.id: reaction.rate for reaction in source.reactions}, **source.rate_rules}
    message, remedy = "acts only at some sites, which kkit cannot say", "Convert the model's own file, or to moose."
    placed = (id_ for id_, law in laws.items() if ids_in(law) & model.fields.keys())
    refuse_errors(Finding("error", source.label(id_), message, remedy, str(model.origin.path)) for id_ in placed)

    away = dict.fromkeys(model.fields, ZERO)
    rules = {id_: substitute(rule, away) for id_, rule in source.assignments.items()}
    resting = {i: rule for i, rule in rules.items() if rule != source.assignments[i] and model.system.is_constant(rule)}
    speeds = {id_: start[constant] * 1e-12 / source.second for id_, constant in model.diffusion.items()}
    source = replace(
        source,
        species=tuple(replace(one, diffusion_m2_s=speeds.get(one.id, 0.0)) for one in source.species),
        assignments={id_: rule for id_, rule in rules.items() if id_ not in resting},
    )
    source = source.with_quantities({i: replace(source.quantities[i], initial=x) for i, x in resting.items()})
    export = network.write(replace(model.local, network=source))
    message = "kkit holds the chemistry alone: the geometry, and the stimuli at its sites, are left out"
    left_out = Finding("warning", "geometry", message, "Convert to moose, neuron or sbml for the whole experiment.")
    return replace(export, findings=(left_out, *export.findings))
