"""What an experiment records."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from pydantic import Field

from dendrex.converters.bare import BareNetwork
from dendrex.converters.experiment.geometry import Space
from dendrex.converters.experiment.table import Table
from dendrex.converters.quantities import parse_unit
from dendrex.model.findings import InputError, suggest
from dendrex.model.network import Species
from dendrex.model.protocol import Record


class RecordTable(Table):
    of: str
    """An id of the model. A species gives its concentration, unless the model holds it as an amount."""
    at: str | None = None
    """On a mesh: a position, or named sites, whose numbers replace `{index}` in the record's name."""
    amount: bool = False
    """Record a species' amount, in a well-mixed model."""
    unit: str | None = None
    tolerance: float | None = Field(default=None, gt=0)
    """As a fraction of the record's range."""


def build_records(
    source: BareNetwork, space: Space | None, tables: Mapping[str, RecordTable], chosen: tuple[str, ...] | None
) -> tuple[tuple[Record, ...], dict[str, int]]:
    """The records, and on a mesh the voxel of each. `chosen` may also name ids, as `A` or `A@20.5 um`."""
    found = {
        record.name: (record, voxel)
        for name, table in tables.items()
        for record, voxel in records_of(source, space, name, table)
    }
    if not (found or chosen):
        if space:
            raise InputError.of("records", "a model with a geometry must say what to record", "Add a [records] table.")
        return source.default_records(), {}
    for name in chosen or ():
        if name in found:
            continue
        if space is None:
            try:
                found[name] = source.record(name), 0
            except InputError:
                raise InputError.of(
                    name, "is not a record", suggest(name, [*found, *source.network.elements])
                ) from None
        elif "@" in name:
            of, _, at = name.rpartition("@")
            found[name] = next(records_of(source, space, name, RecordTable(of=of, at=at)))
        else:
            remedy = f"{suggest(name, found)} A species at a position is written like 'A@20 um'."
            raise InputError.of(name, "is not a record", remedy)
    names = chosen or tuple(found)
    return tuple(found[name][0] for name in names), {name: found[name][1] for name in names}


def records_of(
    source: BareNetwork, space: Space | None, name: str, table: RecordTable, key: str = ""
) -> Iterator[tuple[Record, int]]:
    """Each with its voxel. `key` is the table's own name, if that is not `name`."""
    element, network = f"records.{key or name}", source.network
    id_, bracketed = source.find(table.of, "recorded")
    species = network.elements[id_]
    if space and (table.amount or id_ not in network.quantities):
        raise InputError.of(element, "amounts and reaction rates are not recorded on a mesh", "Record a concentration.")
    record, unit = Record(name, id_, tolerance=table.tolerance), network.unit_of(id_)
    if isinstance(species, Species):
        amount = table.amount or (species.is_amount and not bracketed)
        record, unit = (
            replace(record, form="amount" if amount else "concentration"),
            network.unit_of(id_, amount=amount),
        )
    record = replace(record, unit=str(unit or ""))
    if table.unit:
        wanted = parse_unit(table.unit, element)
        if unit is None or unit.powers != wanted.powers:
            message = f"is in {unit or 'an undeclared unit'}, which cannot be converted to {table.unit}"
            raise InputError.of(element, message, "Remove the unit, or give one that fits.")
        record = replace(record, unit=str(replace(wanted, label="")), scale=float(f"{unit.scale / wanted.scale:.15g}"))
    if (space is None) != (table.at is None):
        message = "needs `at`, to say where it is taken" if space else "has `at`, but there is no geometry"
        raise InputError.of(element, message, "Give `at` on a mesh, and only there.")
    voxels = space.voxels_of(id_, table.at, element) if space and table.at else (0,)
    if len(voxels) > 1 and "{index}" not in name:
        raise InputError.of(element, f"is taken at {len(voxels)} sites under one name", "Put {index} in the name.")
    for index, voxel in enumerate(voxels):
        yield replace(record, name=name.replace("{index}", str(index))), voxel
