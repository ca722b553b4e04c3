"""What a script needs to know of a mesh, for engines that hold the mesh themselves."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace

import numpy as np
import sympy

from dendrex.converters.script import Layout
from dendrex.converters.tables import table
from dendrex.model.brevity import Inputs
from dendrex.model.flatten import flatten
from dendrex.model.maths import ONE, ZERO, Expr, call
from dendrex.model.mesh import Arbor
from dendrex.model.scales import state_scales
from dendrex.model.spatial import SpatialModel
from dendrex.model.system import System, lower
from dendrex.model.timing import find_timing, needs_search


def layout_of(model: SpatialModel) -> Layout:
    timing = find_timing(model.system, model.duration)
    if needs_search(model.system):
        timing = replace(timing, found_edges=find_timing(flatten(model).system, model.duration).found_edges)
    return Layout(
        voxels={id_: model.count(id_) for id_ in (*model.system.states, *model.fields)},
        fields={id_: field.values for id_, field in model.fields.items()},
        records=dict(model.voxels),
        separator=model.separator,
        timing=timing,
        scales=state_scales(_at_a_site(model), model.duration),
    )


def inputs_of(model: SpatialModel) -> Inputs:
    return Inputs(_at_a_site(model), model.duration)


def _at_a_site(model: SpatialModel) -> System:
    """The reactions of a voxel on which the stimuli fall."""
    quantities = model.network.quantities
    first = {id_: next(iter(field.values.values())) for id_, field in model.fields.items() if field.values}
    driven = {id_: replace(quantities[id_], initial=value) for id_, value in first.items()}
    return lower(model.local.network.with_quantities(driven))


def arbor_files(model: SpatialModel) -> dict[str, str]:
    """The tables from which a script builds a branched geometry. A cable needs none."""
    if not isinstance(arbor := model.geometry, Arbor):
        return {}
    sizes = {"length (um)": arbor.lengths_m, "diameter (um)": arbor.diameters_m}
    files = {"voxels.csv": table({**{name: np.multiply(x, 1e6) for name, x in sizes.items()}, "parent": arbor.parents})}
    return files | ({"spines.csv": table({"voxel": arbor.spine_voxels})} if arbor.spine else {})


def skipping(expr: Expr, fields: Collection[str]) -> Expr:
    """A field is zero in most voxels, and there what it multiplies need not be worked out."""
    groups: dict[Expr, list[Expr]] = defaultdict(list)
    for term in sympy.Add.make_args(expr):
        gates = (part for part in sympy.Mul.make_args(term) if part.is_Symbol and part.name in fields)
        groups[next(gates, ONE)].append(term)
    sums = {gate: sympy.Add(*terms) for gate, terms in groups.items()}
    return sympy.Add(*(x if gate == ONE else call("if", call("ne", gate, ZERO), x, ZERO) for gate, x in sums.items()))
