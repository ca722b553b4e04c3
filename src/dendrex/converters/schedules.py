"""A model's schedules as data files beside a script, or as rules for a target that has no script of ours."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from dendrex.model.chemistry import ChemicalModel
from dendrex.model.findings import RefusedError
from dendrex.model.maths import TIME, Expr, ids_in, number, piecewise, substitute
from dendrex.model.network import Network, Quantity, Species
from dendrex.model.protocol import Model
from dendrex.model.schedules import Schedule

BUILT_IN = "built into this file, convert again to change it"
MOST_INLINE_PIECES = 20_000


def plays_schedules(model: ChemicalModel, target: str) -> bool:
    """Whether the target's script follows schedules, and settles."""
    return target in ("roadrunner", "moose", "neuron") and not (model.network.events or model.numerics.stochastic)


def schedule_files(model: Model, target: str) -> dict[str, str]:
    """The data files of an export. Raises if the model has not been through `runners.stages.resolve`."""
    if not isinstance(model, ChemicalModel):
        return {}
    if model.feeds or ((model.schedules or model.settling) and not plays_schedules(model, target)):
        raise RefusedError.of(model.name, f"has stages, long inputs or a settling time that {target} was not given")
    files = {}
    for schedule in model.schedules:
        rows = np.column_stack([schedule.times, *schedule.values.values()]).tolist()
        lines = [",".join(["time", *schedule.values]), *(",".join(f"{x:.15g}" for x in row) for row in rows)]
        files[f"inputs/{schedule.signal}.csv"] = "\n".join(lines) + "\n"
    return files


def inlined(network: Network, schedules: tuple[Schedule, ...]) -> Network:
    """With each signal as one piecewise rule."""
    gone = {id_ for schedule in schedules for id_ in schedule.values}
    return replace(
        network,
        parameters=tuple(p for p in network.parameters if p.id not in gone),
        assignments={**network.assignments, **{one.signal: as_formula(one) for one in schedules}},
    )


def as_formula(schedule: Schedule) -> Expr:
    if len(schedule.times) > MOST_INLINE_PIECES:
        message = f"has {len(schedule.times)} pieces, and one formula is limited to {MOST_INLINE_PIECES}"
        raise RefusedError.of(schedule.signal, message, "Allow it a larger `error`, or use moose or neuron.")

    rows = zip(*(column.tolist() for column in schedule.values.values()), strict=True)
    pieces = [substitute(schedule.piece, dict(zip(schedule.values, map(number, row), strict=True))) for row in rows]
    return piecewise(TIME, schedule.times[1:].tolist(), pieces)


def starting_from(model: ChemicalModel, states: Mapping[str, float]) -> Network:
    """With these initial values. Those of constants that read a state or a signal are kept as they were."""
    system, quantities = model.system, model.network.quantities
    changed: dict[str, Quantity] = {}
    moving = system.states.keys() | system.formulas.keys()
    values = {id_: system.start[id_] for id_, initial in system.initial.items() if ids_in(initial) & moving}
    for id_, value in {**values, **states}.items():
        quantity = quantities.get(system.states[id_].quantity if id_ in system.states else id_)
        if quantity is None or quantity.id in model.network.assignments or (id_ in system.formulas):
            continue
        for read in ids_in(quantity.initial) & (system.constants.keys() & quantities.keys()) - changed.keys():
            about = quantities[read].about
            changed[read] = replace(quantities[read], about=replace(about, name=f"{BUILT_IN}: {about.name or read}"))
        changed[quantity.id] = quantity = replace(quantity, initial=number(value))
        if isinstance(quantity, Species):
            changed[quantity.id] = replace(quantity, initial_is_amount=quantity.is_amount or id_ != quantity.id)
    return model.network.with_quantities(changed)
