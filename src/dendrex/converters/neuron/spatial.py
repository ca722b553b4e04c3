"""A spatial model as a NEURON-RxD script, on NEURON's own sections and with rxd's diffusion."""

from dataclasses import replace

from dendrex.converters.export import Export
from dendrex.converters.neuron.network import rxd_export, rxd_script
from dendrex.converters.neuron.plan import plan_network
from dendrex.converters.spatial_script import arbor_files, layout_of, skipping
from dendrex.model.findings import RefusedError
from dendrex.model.spatial import SpatialModel

_MOST_SEGMENTS = 32_767
_LEAST_SPARSE = 500
"""States. With fewer, rxd's own linear algebra takes less time than importing SciPy's, unless there are spines."""


def write(model: SpatialModel) -> Export:
    model.require_current_scheme("NEURON")
    tables = arbor_files(model)
    if not tables and model.geometry.voxels > _MOST_SEGMENTS:
        message = f"has more than the {_MOST_SEGMENTS} voxels that a NEURON section can hold"
        raise RefusedError.of("geometry", message, "Use fewer.")
    if not model.system.states:
        raise RefusedError.of(
            model.name, "has no species that reacts or diffuses, and rxd needs one", "Run it on moose."
        )
    script = rxd_script(model.local, layout_of(model))
    plan = plan_network(script, {id_: model.homes[id_] for id_ in model.system.states})
    for formulas in (plan.rates, *plan.formulas.values()):
        formulas.update({id_: skipping(expr, model.fields) for id_, expr in formulas.items()})
    sparse = bool(model.states >= _LEAST_SPARSE or model.links) and not model.numerics.dt
    support = "rxd_mesh", "rxd_large", *["rxd_sparse"] * sparse
    context = {"plan": plan, "spatial": model, "sparse": sparse, "branched": bool(tables)}
    export = rxd_export(script, "neuron/spatial.py.jinja", *support, **context)
    return replace(export, files={**export.files, **tables})
