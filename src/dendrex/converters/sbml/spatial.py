"""A spatial model as SBML that any simulator runs: the mesh is flattened."""

from dendrex.converters.export import Export
from dendrex.converters.sbml import scripts
from dendrex.converters.sbml import write as network
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.findings import RefusedError
from dendrex.model.flatten import flatten
from dendrex.model.spatial import SpatialModel

_MOST_WRITTEN = 200_000
_MOST_RUN = 1500
"""States. These engines hold the whole mesh as one network, whose cost grows faster than its size."""


def write(model: SpatialModel) -> Export:
    return network.write(_flattened(model, "flattened SBML", _MOST_WRITTEN))


def write_roadrunner(model: SpatialModel) -> Export:
    return scripts.write_roadrunner(_for_engine(model, "libRoadRunner"))


def write_copasi(model: SpatialModel) -> Export:
    return scripts.write_copasi(_for_engine(model, "COPASI"))


def _for_engine(model: SpatialModel, engine: str) -> ChemicalModel:
    if model.numerics.stochastic and model.geometry.spine:
        message = f"{engine} cannot run stochastic spines on a deterministic dendrite"
        raise RefusedError.of("--stochastic", message, "Run it on moose.")
    if model.numerics.stochastic and not any(species.unit for species in model.network.species):
        message = "needs molecule counts on the mesh, and the model's species declare no unit of amount"
        raise RefusedError.of("--stochastic", message, "Declare one, such as µmol or item, or run it on moose.")
    return _flattened(model, engine, _MOST_RUN)


def _flattened(model: SpatialModel, target: str, most: int) -> ChemicalModel:
    model.require_current_scheme(target)
    if model.states > most:
        message = f"has {model.states:,} variables on its mesh, and {target} is limited to {most:,}"
        raise RefusedError.of(model.name, message, "Use neuron or moose, which hold the mesh themselves.")
    return flatten(model)
