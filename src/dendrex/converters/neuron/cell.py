"""Cells for NEURON: a script, its NMODL, and tables of sections, points and compartments."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from dendrex.converters.cable.protocol import Layout
from dendrex.converters.export import Export
from dendrex.converters.neuron.cell_mechanisms import channel_mechanism, pool_mechanism
from dendrex.converters.tables import table
from dendrex.converters.templating import render, support_files
from dendrex.model.cell import Cell, CellModel
from dendrex.model.electrodes import Clamp
from dendrex.model.findings import RefusedError
from dendrex.model.morphology import Segment

_TABULATE_FROM = 50
"""Compartments, from which a table of rates repays its making."""


def _outline(segments: list[Segment]) -> Iterator[tuple[float, ...]]:
    first = segments[0]
    if not any(segment.length for segment in segments):
        # The one cylinder that has both the area and the volume of the sphere.
        x, y, z, diameter = first.distal
        yield from ((x + side * 0.75 * diameter, y, z, diameter * 2 / 3) for side in (-1, 1))
        return
    position = np.array(first.proximal[:3])
    yield first.proximal
    for segment in segments:
        # A section has no gaps, so a segment that starts away from its parent's end is moved there.
        position = position + np.subtract(segment.distal[:3], segment.proximal[:3])
        yield (*position.tolist(), segment.distal.diameter)


def _shape(cell: Cell, cable_names: list[str]) -> tuple[str, str]:
    compartments, morphology = cell.compartments, cell.morphology
    firsts = np.flatnonzero(np.diff(compartments.cable, prepend=-1))
    resistivities, points = [], []
    for index, (cable, first) in enumerate(zip(morphology.cables, firsts, strict=True)):
        if len({cell.resistivity[id_] for id_ in cable.segments}) > 1:
            message = "has more than one resistivity, and a section of NEURON has one"
            raise RefusedError.of(cable.id, message, "Split the cable where its resistivity changes.")
        # That cylinder is longer and thinner than the one whose resistance a sphere has.
        resistivities.append(cell.resistivity[cable.segments[0]] * (8 / 27 if compartments.spherical[first] else 1.0))
        points += [(index, *point) for point in _outline([morphology.segments[id_] for id_ in cable.segments])]
    sections = {
        "cable": [cable_names[first] for first in firsts],
        "parent": compartments.parent[firsts],
        "joint": [compartments.joint[first] for first in firsts],
        "divisions": np.bincount(compartments.cable),
        "resistivity": resistivities,
    }
    headings = ("section", "x (um)", "y (um)", "z (um)", "diameter (um)")
    return table(sections), table(dict(zip(headings, zip(*points, strict=True), strict=True)))


def _pools(layout: Layout, cell: Cell, columns: dict[str, Any]) -> dict[str, str]:
    """Add the name of each compartment's pool mechanism to `columns`, and return those mechanisms."""
    mechanisms = {}
    for ion, calcium in layout.membranes[cell.id].calcium.items():
        names = np.full(len(calcium.pool), "", dtype=object)
        for index in np.unique(calcium.pool[calcium.pool >= 0]):
            here, pool = calcium.pool == index, cell.pools[index]
            shared = calcium.linear[here].all() and (columns[f"{ion} decay"][here] != 0).all()
            names[here] = name = f"{ion}_pool" if shared else layout.names.fresh(pool.id) + "_own_pool"
            if name not in mechanisms:
                mechanisms[name] = pool_mechanism(name, ion, None if shared else pool)
        kinds = {(cable, name) for cable, name in zip(columns["cable"], names, strict=True) if name}
        if len(kinds) > len(dict(kinds)):
            cable = next(cable for cable, name in sorted(kinds) if dict(kinds)[cable] != name)
            raise RefusedError.of(cable, f"has two kinds of pool that would both write {ion}i", "Split the cable.")
        columns[f"{ion} pool"] = names
    return mechanisms


def write(model: CellModel) -> Export:
    layout = Layout(model)
    files, mechanisms, channels = layout.files(), {}, {}
    size = sum(len(model.cells[instance.cell].compartments) for instance in model.instances)
    for name, conductance in layout.mechanisms.items():
        text, channels[name] = channel_mechanism(name, conductance, tabulated=size >= _TABULATE_FROM)
        mechanisms[f"{name}_channel"] = text
    for id_, cell in model.cells.items():
        columns, stem = layout.columns(id_), layout.cell_names[id_]
        mechanisms |= _pools(layout, cell, columns)
        files[f"{stem}.sections.csv"], files[f"{stem}.points.csv"] = _shape(cell, columns["cable"])
        files[f"{stem}.compartments.csv"] = table(columns)
    for calcium in {synapse.calcium is not None for synapse in layout.synapses}:
        text = render("neuron/cell_templates/synapse.mod.j2", calcium=calcium)
        mechanisms["calcium_synapse" if calcium else "synapse"] = text
    if any(isinstance(given, Clamp) for given in model.inputs):
        mechanisms["clamp"] = render("neuron/cell_templates/clamp.mod.j2")
    files |= {f"mechanisms/{name}.mod": text for name, text in mechanisms.items()}
    files["run.py"] = render("neuron/cell_templates/run.py.j2", channels=channels, **layout.context())
    files |= support_files("results", "cell_protocol", "cache_folder", "mechanisms", "neuron_cell")
    return Export(files, layout.findings(), {"method": "Crank-Nicolson", "dt": f"{model.dt:g} s"})
