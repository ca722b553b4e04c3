"""A model's documents, with the SED-ML that runs them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from dendrex.converters import targets
from dendrex.converters.export import Export
from dendrex.converters.naming import Names
from dendrex.converters.omex import kisao
from dendrex.converters.support.results import heading
from dendrex.converters.templating import render
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.evaluation import evaluate
from dendrex.model.flatten import flatten
from dendrex.model.network import Species
from dendrex.model.protocol import Model, Record
from dendrex.model.scales import ABSOLUTE_PER_RELATIVE, state_scales, volume_of
from dendrex.model.timing import find_timing

_MOST_FORCED_STEPS = 1e7
_LISTS = {
    "Species": "sbml:listOfSpecies/sbml:species",
    "Compartment": "sbml:listOfCompartments/sbml:compartment",
    "Parameter": "sbml:listOfParameters/sbml:parameter",
    "Reaction": "sbml:listOfReactions/sbml:reaction",
}
_PARAMETERS = {
    kisao.RELATIVE_TOLERANCE: "relative_tolerance",
    kisao.ABSOLUTE_TOLERANCE: "absolute_tolerance",
    kisao.MOST_STEPS: "maximum_num_steps",
    kisao.LONGEST_STEP: "maximum_time_step",
    kisao.STIFF: "stiff",
    kisao.SEED: "seed",
    kisao.STEP: "step_size",
}


@dataclass(frozen=True)
class _Variable:
    target: str
    selection: str = ""
    """As libRoadRunner spells it."""
    term: int | None = None


@dataclass(frozen=True)
class _Column:
    """`scale` times the product of the variables."""

    name: str
    variables: tuple[_Variable, ...]
    scale: float = 1.0


def document_target(model: Model) -> str:
    return "neuroml" if model.kind == "cell" else "sbml"


def write(model: Any) -> Export:
    """The SBML or NeuroML, and last the SED-ML."""
    if model.kind == "cell":
        from dendrex.converters.neuroml.network import record_path
        from dendrex.converters.neuroml.scripts import interpreted

        export = targets.write(model, "neuroml")
        columns = [_Column(r.name, (_Variable(record_path(model, r)),)) for r in model.records]
        algorithm = kisao.FORWARD_EULER if interpreted(model) else kisao.BACKWARD_EULER
        settings: Mapping[int, object] = {kisao.STEP: model.dt}
        language, namespace = "lems", ""
    else:
        model = flatten(model)
        export, columns = targets.write(model, "sbml"), [_column(model, record) for record in model.records]
        algorithm, settings = _solver(model)
        version = 1 if any(reaction.fast for reaction in model.network.reactions) else 2
        language, namespace = "sbml", f"http://www.sbml.org/sbml/level3/version{version}/core"
    ids = Names()
    text = render(
        "omex/simulation.sedml.jinja",
        model=model,
        source=list(export.files)[-1],
        language=language,
        namespace=namespace,
        algorithm=algorithm,
        settings=[(term, _PARAMETERS[term].replace("_", " "), str(value).lower()) for term, value in settings.items()],
        # Tellurium makes a Python variable of each id.
        columns=[(ids.fresh(f"record_{column.name}"), heading(column.name), column) for column in columns],
        kisao=kisao,
    )
    return Export({**export.files, f"{model.name}.sedml": text}, export.findings)


def rehearsal(model: Any, export: Export) -> Export:
    """A script that does on libRoadRunner just what the SED-ML asks, which is what Tellurium does."""
    model = flatten(model)
    script = render(
        "omex/rehearsal.py.jinja",
        model=model,
        document=next(iter(export.files)),
        settings={_PARAMETERS[term]: value for term, value in _solver(model)[1].items()},
        columns=[_column(model, record) for record in model.records],
    )
    return Export({**export.files, "run.py": script})


def _column(model: ChemicalModel, record: Record) -> _Column:
    """Tellurium gives a species' concentration whatever is asked, so an amount is asked for as a product."""

    def variable(id_: str) -> _Variable:
        element = model.network.elements[id_]
        target = f"/sbml:sbml/sbml:model/{_LISTS[type(element).__name__]}[@id='{id_}']"
        is_species = isinstance(element, Species)
        return _Variable(target, f"[{id_}]", kisao.CONCENTRATION) if is_species else _Variable(target, id_)

    ids, element = [record.target], model.network.elements[record.target]
    if isinstance(element, Species) and element.is_amount_in(record.form):
        ids.append(element.compartment)
    return _Column(record.name, tuple(map(variable, ids)), float(record.scale))


def _solver(model: ChemicalModel) -> tuple[int, dict[int, object]]:
    numerics, system = model.numerics, model.system
    if numerics.stochastic:
        return kisao.GILLESPIE_DIRECT, {kisao.SEED: numerics.seed}
    # Simulators scale the absolute tolerance by each initial amount or, where that is zero, by the volume.
    scales = state_scales(system, model.duration)
    least = min([1.0, *(size / (volume_of(system, i) or 1) for i, size in scales.items() if not system.start[i])])
    settings: dict[int, object] = {
        kisao.RELATIVE_TOLERANCE: numerics.rtol,
        kisao.ABSOLUTE_TOLERANCE: float(f"{ABSOLUTE_PER_RELATIVE * numerics.rtol * least:.1g}"),
        kisao.MOST_STEPS: int(2 * _MOST_FORCED_STEPS),
    }
    if step := _longest_step(model):
        settings[kisao.LONGEST_STEP] = step
    if numerics.stiff is False:
        settings[kisao.STIFF] = False
    return kisao.CVODE, settings


def _longest_step(model: ChemicalModel) -> float | None:
    """SED-ML cannot stop a solver at the edge of an input, so its steps are kept shorter than every pulse."""
    timing, start, duration = find_timing(model.system, model.duration), model.system.start, model.duration
    if not timing.reads_time:
        return None
    edges = np.unique([*(float(evaluate(edge, start)) for edge in timing.edges), *timing.found_edges])
    spans = np.diff(edges[(edges > 0) & (edges < duration)])
    widths = [float(evaluate(width, start)) for _, width in timing.bumps]
    shortest = min([duration / 50, *(span for span in (*spans, *widths) if span > 1e-12 * duration)])
    return float(f"{max(shortest / 2, duration / _MOST_FORCED_STEPS):.3g}")
