"""A spatial model as a MOOSE script: on MOOSE's own meshes, or flattened into one solver where it is small."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from dendrex.converters.export import Export
from dendrex.converters.moose import network
from dendrex.converters.moose.formulas import exprtk
from dendrex.converters.moose.plan import Plan, plan_network
from dendrex.converters.moose.spatial_functions import economical
from dendrex.converters.naming import Names
from dendrex.converters.script import SHARED_SUPPORT, Layout, Script, explicit_script, refuse
from dendrex.converters.spatial_script import arbor_files, inputs_of, layout_of
from dendrex.converters.templating import render, support_files
from dendrex.model.brevity import LEAST_STEPS_A_PULSE, Inputs
from dendrex.model.findings import Finding
from dendrex.model.flatten import flatten
from dendrex.model.maths import TIME, ids_in, symbol
from dendrex.model.mesh import DENDRITE
from dendrex.model.protocol import DEFAULT_RTOL, Numerics
from dendrex.model.scales import round_up
from dendrex.model.spatial import SpatialModel
from dendrex.model.units import AVOGADRO, LITRE, MOLE

_MOST_FLATTENED = 600
"""States."""
_LEAST_STEPS, _MOST_STEPS = 20_000, 1_000_000
_EXCHANGES_A_STEP = 2.5
_STEPS_A_PULSE = 100
_MOST_MOLECULES = 1e7
_LEAST_DIFFUSION_UM2_S, _LEAST_CROSSING_UM2_S = 1e-6, 1e-4


@dataclass(frozen=True)
class Part:
    """The chemistry of one region."""

    region: str
    script: Script
    plan: Plan
    molecules: float
    """In one voxel, for one unit of amount in the compartment that fills it."""
    diffusion: Mapping[str, str]
    stochastic: bool

    @property
    def kind(self) -> str:
        return "StochasticRegion" if self.stochastic else "Region"

    @property
    def timed(self) -> bool:
        return any(TIME.name in ids_in(expr) for expr in self.plan.functions.values())


class _SharedNames(Names):
    """MOOSE exchanges the pools that have one name, so just those of one substance get the same."""

    def __init__(self, substances: Mapping[str, str]) -> None:
        super().__init__()
        self._substances = substances

    def __getitem__(self, key: str) -> str:
        return super().__getitem__(self._substances.get(key, key))


def write(model: SpatialModel) -> Export:
    numerics = model.numerics
    if not numerics.dt:
        model.require_current_scheme("a run without --dt")
        if model.states <= _MOST_FLATTENED and not numerics.stochastic:
            return network.write(flatten(model))
    model = replace(model, numerics=replace(numerics, rtol=_reaction_tolerance(numerics)))
    layout, names = layout_of(model), _SharedNames(model.substances)
    script = explicit_script(model.local, "MOOSE", layout)
    parts = [_part(model, region, layout, names) for region in model.mesh.regions]
    refuse(model.local, (finding for part in parts for finding in _limits(model, part)))
    inputs = inputs_of(model)
    dt = numerics.dt or _step(model, inputs)
    notes = refuse(model.local, _about_step(model, inputs, dt, pinned=bool(numerics.dt)))
    tables = arbor_files(model)
    context = {"script": script, "parts": parts, "spatial": model, "branched": bool(tables)}
    text = render("moose/spatial.py.jinja", **context, dt=dt, exprtk=exprtk)
    solvers = dict.fromkeys("Gsolve" if part.stochastic else "Ksolve (rk5)" for part in parts)
    exchange = "" if model.scheme == "current" else ", with the spine exchange of MOOSE 2017"
    method = f"{', '.join(solvers)} and Dsolve in turn{exchange}"
    support = [
        "moose_network",
        "moose_clock",
        "moose_solver",
        "moose_mesh",
        *(["moose_spines"] if model.geometry.spine or tables else []),
    ]
    files = {"run.py": text, **tables, **support_files(*SHARED_SUPPORT, *support)}
    return Export(files, notes, {"method": method, "rtol": f"{model.numerics.rtol:g}", "dt": f"{dt:g}"})


def _reaction_tolerance(numerics: Numerics) -> float:
    """After each diffusion step, Ksolve starts from a stale derivative, and takes many short steps to get over it.

    A tolerance far below the error of alternating would only pay for more of those. MOOSE's own is 1e-7.
    """
    if not numerics.dt:
        return max(numerics.rtol, 1e-5)
    return 1e-7 if numerics.rtol == DEFAULT_RTOL else numerics.rtol


def _step(model: SpatialModel, inputs: Inputs) -> float:
    """Short next to the run and its pulses, not long next to diffusion, and a round fraction of the output's step."""
    steps = min(_MOST_STEPS, max(_LEAST_STEPS, model.duration * model.fastest_exchange / _EXCHANGES_A_STEP))
    while steps < _MOST_STEPS and inputs.briefer_than(_STEPS_A_PULSE * model.duration / steps):
        steps = min(_MOST_STEPS, 2 * steps)
    return float(f"{model.duration / model.steps / round_up(max(1, steps / model.steps)):.12g}")


def _about_step(model: SpatialModel, inputs: Inputs, dt: float, *, pinned: bool) -> Iterator[Finding]:
    step = f"{dt:g} {model.time_unit}".strip()
    for name in inputs.briefer_than(dt if pinned else LEAST_STEPS_A_PULSE * dt)[:1]:
        message = f"comes and goes too quickly for the step of {step}, and MOOSE's meshes do not stop at its edges"
        yield Finding("warning" if pinned else "error", name, message, "Give a shorter --dt, or run it on neuron.")
    if not pinned:
        message = f"MOOSE alternates diffusion and reactions every {step}, with an error in proportion to that"
        yield Finding("note", "step", message, "--dt sets it, and `dendrex diff` measures the error.")


def _part(model: SpatialModel, region: str, layout: Layout, names: Names) -> Part:
    script = Script(model.within(region), layout)
    compartment = model.network.quantities[model.filling(region)]
    substance = next((species.unit for species in script.model.network.species if species.unit), MOLE)
    space = compartment.unit if compartment.unit and compartment.unit.powers == LITRE.powers else LITRE
    share = model.mesh.regions[region].volumes_m3[0] / (model.system.start[compartment.id] * space.scale)
    molecules = share * substance.scale * (AVOGADRO if substance.powers == MOLE.powers else 1)
    diffusion = {id_: constant for id_, constant in model.diffusion.items() if model.homes[id_] == region}
    stochastic = model.numerics.stochastic and (region != DENDRITE or not model.geometry.spine)
    plan = replace(plan_network(script, model.fields), names=names)
    plan = plan if stochastic else economical(plan, model.fields)
    return Part(region, script, plan, molecules, diffusion, stochastic)


def _limits(model: SpatialModel, part: Part) -> Iterator[Finding]:
    yield from part.plan.limits()
    least = _LEAST_CROSSING_UM2_S if model.geometry.spine else _LEAST_DIFFUSION_UM2_S
    for id_, constant in part.diffusion.items():
        if 0 < model.system.start[constant] / part.script.seconds < least:
            message = f"diffuses at less than {least:g} µm²/s, which MOOSE's Dsolve would take as zero"
            yield Finding("error", model.network.label(id_), message, "Set it to zero, or run it on neuron.")
    for id_, what in _not_stochastic(model, part) if part.stochastic else ():
        message = f"{what}, which Gsolve cannot run in the {part.region}"
        yield Finding("error", model.network.label(id_), message, "Run it without --stochastic.")


def _not_stochastic(model: SpatialModel, part: Part) -> Iterator[tuple[str, str]]:
    system, plan = part.script.system, part.plan
    for flux in system.fluxes:
        law = None if flux.is_rule else plan.laws.get(flux.id)
        if law is None:
            if flux.changes:
                yield flux.id, "is neither mass action nor Michaelis-Menten with one set of constants"
            continue
        sides = [[id_ for id_ in side if id_ in system.states] for side in (law.substrates, law.products)]
        reacting = sides if flux.id in plan.reactions and plan.reactions[flux.id].backward != 0 else sides[:1]
        if any(len(set(side)) < len(side) for side in reacting) and not model.origin.counts_pairs:
            yield flux.id, "has a rate of n² that would become n(n - 1)"
    for id_ in plan.functions:
        if id_ in system.network.quantities and ids_in(system.expand(symbol(id_))) & system.states.keys():
            yield id_, "is a rule that reads a species and drives a reaction"
    for id_, state in system.states.items():
        count = system.start[id_] * system.start.get(str(state.size), 1.0) * part.molecules
        if not (0 <= count <= _MOST_MOLECULES and math.isfinite(count)):
            yield id_, f"starts with {count:.3g} molecules in a voxel"
