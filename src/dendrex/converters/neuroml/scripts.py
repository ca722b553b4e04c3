"""A script that runs a cell on jNeuroML. Where it can, it runs the files that the user gave."""

from pathlib import PurePosixPath

from lxml import etree

from dendrex.converters.export import Export
from dendrex.converters.neuroml import write
from dendrex.converters.neuroml.documents import children, load
from dendrex.converters.neuroml.lems import Library
from dendrex.converters.neuroml.network import record_path
from dendrex.converters.neuroml.read import network_of, simulation_of, state_temperature
from dendrex.converters.templating import render, support_files
from dendrex.converters.text import in_own_layout
from dendrex.model.cell import CellModel, CellRecord
from dendrex.model.findings import RefusedError

_FOLDER = PurePosixPath("model")


def interpreted(model: CellModel) -> bool:
    """jNeuroML's own interpreter knows one compartment, and takes it to be a cylinder or a sphere."""
    shapes = [(cell.morphology.segments, cell.compartments) for cell in model.cells.values()]
    even = all(s.proximal.diameter == s.distal.diameter for segments, _ in shapes for s in segments.values())
    return even and all(len(segments) == len(compartments) == 1 for segments, compartments in shapes)


def _path(model: CellModel, record: CellRecord) -> str:
    """A path that starts with its cell is left as the user spelled it."""
    instance = model.instances[record.site.instance]
    if record.name.startswith(f"{instance.path}/"):
        return record.name
    return record_path(model, record)


def _originals(model: CellModel) -> tuple[dict[str, str], str, str]:
    """The files in their own layout, the one to run, and the id of its simulation. Only its outputs are changed."""
    documents = load(model.origin.path)
    library = Library(documents.parse())
    stated, network = simulation_of(library), network_of(library)
    names = [_FOLDER / name for name in in_own_layout(documents.texts)]
    texts = list(documents.texts.values())
    if state_temperature(library, network) and (owner := library.roots.index(network.getparent())) < len(texts):
        texts[owner] = write.to_text(library.roots[owner])
    columns = [_path(model, record) for record in model.records]
    if stated is None:
        included = [names[0].name]
        if len(library.roots) > len(texts):
            names.append(names[0].with_name("_protocol.nml"))
            texts.append(write.to_text(library.roots[-1]))
            included.append(names[-1].name)
        names.append(names[0].with_name("LEMS_witness.xml"))
        texts.append(write.simulation(model, included, network.get("id"), columns))
        return dict(zip(map(str, names), texts, strict=True)), str(names[-1]), "simulation"
    if stated.getparent() is not library.roots[0]:
        raise RefusedError.of(stated.get("id"), "is in an included file", "Name the file that holds the simulation.")
    ours = children(etree.fromstring(write.simulation(model, [], "", columns).encode()), "Simulation")[0]
    stated[:] = ours
    for target in children(library.roots[0], "Target"):
        etree.strip_attributes(target, "reportFile", "timesFile")
    texts[0] = write.to_text(library.roots[0])
    return dict(zip(map(str, names), texts, strict=True)), str(names[0]), stated.get("id")


def _refuse_known_faults(model: CellModel) -> None:
    """jNeuroML's NEURON export sets a density on whole sections, and once for each channel."""
    for cell in model.cells.values():
        covered: dict[str, set[int]] = {}
        for density in cell.densities:
            cover = cell.compartments.cover(density.segments)
            touched, lacking = (set(cell.compartments.cable[where]) for where in (cover > 1e-9, cover < 1 - 1e-9))
            if touched & lacking:
                raise RefusedError.of(density.id, "covers part of a cable, which jNeuroML's NEURON export cannot do")
            if not covered.setdefault(density.channel.id, set()).isdisjoint(density.segments):
                raise RefusedError.of(density.id, "overlaps another density, which jNeuroML's NEURON export drops")
            covered[density.channel.id].update(density.segments)


def write_jneuroml(model: CellModel) -> Export:
    if not interpreted(model):
        _refuse_known_faults(model)
    if model.origin.untouched:
        files, main, simulation = _originals(model)
    else:
        root, network = write.document(model)
        lems = write.simulation(model, ["cell.nml"], network, [record_path(model, r) for r in model.records])
        main, simulation = f"{_FOLDER}/LEMS_cell.xml", "simulation"
        files = {f"{_FOLDER}/cell.nml": write.to_text(root), main: lems}
    own = interpreted(model)
    script = render("neuroml/run.py.j2", model=model, main=main, simulation=simulation, interpreted=own)
    settings = {
        "method": "jLEMS, forward Euler" if own else "NEURON export, backward Euler",
        "dt": f"{model.dt:g} s",
        "files": "original" if model.origin.untouched else "converted",
    }
    return Export(
        {**files, "run.py": script, **support_files("results", "cache_folder", "mechanisms", "jneuroml")}, (), settings
    )
