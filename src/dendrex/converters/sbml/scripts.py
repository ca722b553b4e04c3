"""SBML with a `run.py`, for the engines that read SBML themselves."""

import math
from collections.abc import Mapping

from dendrex.converters.export import Export
from dendrex.converters.safe_xml import read_xml
from dendrex.converters.sbml.limits import copasi_limits, roadrunner_limits
from dendrex.converters.sbml.write import to_sbml
from dendrex.converters.script import Script, refuse
from dendrex.converters.templating import render, support_files
from dendrex.converters.text import in_own_layout
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.dormancy import Dormancy, find_dormancy
from dendrex.model.evaluation import evaluate
from dendrex.model.network import Species
from dendrex.model.protocol import Record
from dendrex.model.stochastic import as_jumps


def write_roadrunner(model: ChemicalModel) -> Export:
    refuse(model, roadrunner_limits(model))
    model = as_jumps(model) if model.numerics.stochastic else model
    return _export(model, "roadrunner", {f"{model.name}.xml": to_sbml(model.network)})


def write_copasi(model: ChemicalModel) -> Export:
    refuse(model, copasi_limits(model))
    return _export(model, "copasi", {f"{model.name}.xml": to_sbml(model.network)})


def witness(model: ChemicalModel) -> Export:
    """The source itself on libRoadRunner. Only its text encoding is changed."""
    refuse(model, roadrunner_limits(model))
    paths = [path.resolve() for path in (model.origin.path, *model.origin.included)]
    documents = {f"original/{name}": read_xml(path) for name, path in zip(in_own_layout(paths), paths, strict=True)}
    return _export(model, "roadrunner", documents)


def _export(model: ChemicalModel, engine: str, documents: Mapping[str, str]) -> Export:
    script, system, numerics = Script(model), model.system, model.numerics
    quantities = model.network.quantities
    selections, sizes, scales = {}, {}, {}
    for id_ in system.initial:
        quantity = quantities.get(system.states[id_].quantity if id_ in system.states else id_)
        if quantity is None or id_ in system.formulas or id_ in model.network.assignments:
            continue
        concentration = isinstance(quantity, Species) and not quantity.is_amount and quantity.id == id_
        selections[id_] = f"[{id_}]" if concentration else quantity.id
        if id_ in system.states:
            if concentration and isinstance(quantity, Species):
                sizes[id_] = quantity.compartment
            size = abs(float(evaluate(system.initial[sizes[id_]], system.start))) if id_ in sizes else 1.0
            scales[quantity.id] = float(f"{script.scales[id_] * (size if 0 < size < math.inf else 1):.3g}")
    text = render(
        f"sbml/{engine}.py.jinja",
        script=script,
        document=next(iter(documents)),
        records={record.name: (selection(model, record), record.scale) for record in model.records},
        selections=selections,
        sizes=sizes,
        scales=scales,
        dormant=Dormancy() if engine == "copasi" or numerics.stochastic else find_dormancy(model),
    )
    method = "LSODA" if engine == "copasi" else "CVODE (Adams)" if numerics.stiff is False else "CVODE (BDF)"
    settings = {"method": "Gillespie"} if numerics.stochastic else {"method": method, "rtol": f"{numerics.rtol:g}"}
    return Export({**documents, "run.py": text, **support_files("results", "course", f"sbml_{engine}")}, (), settings)


def selection(model: ChemicalModel, record: Record) -> str:
    """`S` for an amount or a value, and `[S]` for a concentration."""
    species = model.network.quantities.get(record.target)
    if not isinstance(species, Species):
        return record.target
    return record.target if species.is_amount_in(record.form) else f"[{record.target}]"
