"""Which writer serves which kind of model, for which target or engine."""

from dataclasses import replace
from importlib import import_module

from dendrex.converters.export import Export
from dendrex.converters.schedules import schedule_files
from dendrex.model.findings import InputError, RefusedError, suggest
from dendrex.model.protocol import Model

TARGETS = ("sbml", "kkit", "moose", "neuron", "neuroml", "omex")

# Writers are imported on use: each brings a large library.
_WRITERS = {
    "chemistry": {
        "sbml": "sbml.write:write",
        "kkit": "kkit.write:write",
        "moose": "moose.network:write",
        "neuron": "neuron.network:write",
        "omex": "omex.write:write",
        "roadrunner": "sbml.scripts:write_roadrunner",
        "copasi": "sbml.scripts:write_copasi",
    },
    "spatial": {
        "sbml": "sbml.spatial:write",
        "kkit": "kkit.spatial:write",
        "moose": "moose.spatial:write",
        "neuron": "neuron.spatial:write",
        "omex": "omex.write:write",
        "roadrunner": "sbml.spatial:write_roadrunner",
        "copasi": "sbml.spatial:write_copasi",
    },
    "cell": {
        "neuroml": "neuroml.write:write",
        "moose": "moose.cell:write",
        "neuron": "neuron.cell:write",
        "omex": "omex.write:write",
        "jneuroml": "neuroml.scripts:write_jneuroml",
    },
    "coupled": {"moose": "coupled.write:write_moose", "neuron": "coupled.write:write_neuron"},
}
_KINDS = {
    "chemistry": "a reaction network",
    "spatial": "a reaction-diffusion model",
    "cell": "a cell",
    "coupled": "a cell with chemistry inside",
}


def require_target(name: str) -> None:
    if name not in TARGETS:
        raise InputError.of(name, "is not a target", suggest(name, TARGETS))


def targets_for(model: Model) -> list[str]:
    """The formats that can hold this kind of model."""
    return [target for target in TARGETS if target in _WRITERS[model.kind]]


def write(model: Model, target: str) -> Export:
    """The files for a format or an engine. Raises `RefusedError`, naming all that the target cannot express."""
    writers = _WRITERS[model.kind]
    if target not in writers:
        remedy = f"Choose from {', '.join(writers)}."
        raise RefusedError.of(model.name, f"is {_KINDS[model.kind]}, which {target} cannot hold", remedy)
    module, function = writers[target].split(":")
    inputs = schedule_files(model, target)
    export: Export = getattr(import_module(f"dendrex.converters.{module}"), function)(model)
    return replace(export, files={**export.files, **inputs}) if inputs else export
