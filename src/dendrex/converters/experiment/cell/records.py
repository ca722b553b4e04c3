"""What an experiment on a cell records: of the cell at its sites, and of the chemistry at sites or over zones."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from dendrex.converters.bare import BareNetwork
from dendrex.converters.cable.paths import record_at
from dendrex.converters.experiment.cell.anatomy import Anatomy, Place
from dendrex.converters.experiment.cell.inside import Inside
from dendrex.converters.experiment.cell.reductions import Built
from dendrex.converters.experiment.records import RecordTable, records_of
from dendrex.model.cell import CellRecord
from dendrex.model.electrodes import Site
from dendrex.model.findings import InputError, suggest
from dendrex.model.protocol import Record

CELL = "cell/"


class CellRecordTable(RecordTable):
    of: str
    """An id of the chemistry, or the end of a LEMS path after `cell/`, as in `cell/v` or `cell/caConc`."""
    at: str | None = None
    """Sites, whose numbers replace `{index}` in the record's name, or a zone. For the cell, by default its root."""
    combine: Literal["mean", "sum"] | None = None
    """Makes one record of the chemistry from all those voxels. The mean is by volume."""


@dataclass
class Records:
    anatomy: Anatomy
    built: Built
    chemistry: BareNetwork
    inside: Inside | None
    of_cell: dict[str, CellRecord] = field(default_factory=dict)
    of_chemistry: dict[str, tuple[Record, dict[int, float]]] = field(default_factory=dict)
    """With the weight of each voxel."""

    def choose(self, tables: Mapping[str, CellRecordTable], chosen: tuple[str, ...] | None) -> tuple[str, ...]:
        """The names of the columns. `chosen` may also name further ones, as in `Ca@site`."""
        names = [
            name
            for key, table in (tables or {"v": CellRecordTable(of="cell/v")}).items()
            for name in self._add(key, table)
        ]
        if twice := [name for name, count in Counter(names).items() if count > 1]:
            raise InputError.of(f"records.{twice[0]}", "names two records", "Rename one.")
        columns = [] if chosen else names
        for name in chosen or ():
            of, _, at = name.partition("@")
            if name not in names and not (at or of.startswith(CELL)):
                remedy = f"{suggest(name, names)} Others are written like 'Ca@SITES' or 'cell/v@SITES'."
                raise InputError.of(name, "is not a record", remedy)
            several = len(sites.places) > 1 if (sites := self.anatomy.sites.get(self.anatomy.resolve(at))) else False
            table = CellRecordTable(of=of, at=at or None, combine=None if sites or not at else "mean")
            columns += [name] if name in names else self._add(name + "{index}" * several, table)
        self.of_cell = {name: record for name, record in self.of_cell.items() if name in columns}
        self.of_chemistry = {name: record for name, record in self.of_chemistry.items() if name in columns}
        return tuple(dict.fromkeys(columns))

    def _add(self, name: str, table: CellRecordTable) -> list[str]:
        if table.of.startswith(CELL):
            self.of_cell |= (found := {record.name: record for record in self._in_cell(name, table)})
            return list(found)
        if not self.inside:
            raise InputError.of(f"records.{name}.of", "names chemistry, but there is none", "Write it like cell/v.")
        own = list(records_of(self.chemistry, self.inside, "{index}" if table.combine else name, table, name))
        if not table.combine:
            self.of_chemistry |= {record.name: (record, {voxel: 1.0}) for record, voxel in own}
            return [record.name for record, _ in own]
        volumes = self.inside.geometry.mesh().regions[self.inside.region_of(own[0][0].target)].volumes_m3
        sizes = {voxel: volumes[voxel] for _, voxel in own}
        total = sum(sizes.values())
        weights = {voxel: 1.0 if table.combine == "sum" else float(f"{x / total:.12g}") for voxel, x in sizes.items()}
        self.of_chemistry[name] = replace(own[0][0], name=name), weights
        return [name]

    def _in_cell(self, name: str, table: CellRecordTable) -> Iterator[CellRecord]:
        element, anatomy = f"records.{name}", self.anatomy
        if table.combine or table.unit or table.amount or table.tolerance:
            raise InputError.of(element, "is of the cell, so it takes only `of` and `at`", "It is recorded in SI.")
        if table.at is None:
            places: tuple[Place, ...] = (Place(Site(0, anatomy.cell.morphology.root)),)
        elif (at := anatomy.resolve(table.at)) in anatomy.sites:
            places = anatomy.sites[at].places
        else:
            raise InputError.of(f"{element}.at", f"'{at}' names no sites", suggest(at, anatomy.sites))
        if len(places) > 1 and "{index}" not in name:
            raise InputError.of(element, f"is taken at {len(places)} sites under one name", "Put {index} in the name.")
        for index, site in enumerate(map(self.built.site, places)):
            try:
                record = record_at(self.built.model, f"{site.segment}/{table.of.removeprefix(CELL)}")
            except InputError as error:
                raise InputError(replace(error.findings[0], element=f"{element}.of")) from None
            own = record.site if record.quantity in ("i", "g") else site
            yield replace(record, name=name.replace("{index}", str(index)), site=own)
