"""Conductances that change in a zone during the run."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field

from dendrex.converters.experiment.cell.anatomy import Anatomy, Names
from dendrex.converters.experiment.cell.reductions import Built
from dendrex.converters.experiment.table import Formula, Table
from dendrex.converters.naming import Names as FreshNames
from dendrex.converters.quantities import parse_unit
from dendrex.model.cell import CellModel
from dendrex.model.channels import Channel, Density
from dendrex.model.electrodes import Contact, Scaling
from dendrex.model.findings import InputError, suggest
from dendrex.model.maths import number
from dendrex.model.units import SECOND, Unit

_TRACE = 1e-12
"""Engines scale a conductance but add none, so an added leak is there from the start, at this share of its size."""


class _Change(Table):
    at: Names = Field(min_length=1)
    """A zone, with its spines."""
    time: Formula = 0


class Scale(_Change):
    kind: Literal["scale"]
    target: str
    """A channel or synapse, by its id."""
    factor: Formula


class Leak(_Change):
    kind: Literal["leak"]
    density: Formula
    """Added to the zone's own segments, in S/m^2."""
    reversal: Formula


ChangeTable = Annotated[Scale | Leak, Field(discriminator="kind")]


def conducting(model: CellModel) -> dict[str, set[int]]:
    """The segments that have each channel and each synapse, by its id."""
    found: dict[str, set[int]] = {}
    for density in model.cells[model.instances[0].cell].densities:
        found.setdefault(density.channel.id, set()).update(density.segments)
    for contact in (given for given in model.inputs if isinstance(given, Contact)):
        found.setdefault(contact.synapse.id, set()).add(contact.site.segment)
    return found


def require_conducting(model: CellModel, name: str, segments: Sequence[int], element: str) -> None:
    if name not in (known := conducting(model)):
        raise InputError.of(element, f"'{name}' is no channel or synapse of the cell", suggest(name, known))
    if known[name].isdisjoint(segments):
        raise InputError.of(element, f"{name} is absent from the place where this acts", "Choose another, or move it.")


def apply_changes(anatomy: Anatomy, built: Built, tables: Sequence[ChangeTable]) -> CellModel:
    scope, model, names = anatomy.scope, built.model, FreshNames(conducting(built.model))
    for i, table in enumerate(tables):
        element, zone = f"changes[{i}]", anatomy.zone(table.at, f"changes[{i}].at")
        time = scope.positive(table.time, SECOND, f"{element}.time", or_zero=True)
        if isinstance(table, Scale):
            heads = [built.heads[k] for k in anatomy.spines_on(zone) if k in built.heads]
            segments, target = tuple(sorted({*zone, *heads, *(head - 1 for head in heads)})), table.target
            require_conducting(model, target, segments, f"{element}.target")
            factor = scope.positive(table.factor, Unit(), f"{element}.factor", or_zero=True)
        else:
            size = scope.positive(table.density, parse_unit("S/m^2", element), f"{element}.density", or_zero=True)
            reversal = scope.number(table.reversal, parse_unit("V", element), f"{element}.reversal", bare=False)
            segments, target, factor = tuple(sorted(zone)), names.fresh("added_leak"), 1 / _TRACE if size else 1.0
            leak = Density(
                id=target, channel=Channel(target), segments=segments, value=number(size * _TRACE), reversal=reversal
            )
            cells = {id_: replace(cell, densities=(*cell.densities, leak)) for id_, cell in model.cells.items()}
            model = replace(model, cells=cells) if size else model
        if factor != 1:
            model = replace(model, scalings=(*model.scalings, Scaling(target, 0, segments, time, factor)))
    return model
