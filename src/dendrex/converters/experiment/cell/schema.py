"""The keys of an experiment file that names a cell."""

from typing import Annotated, Literal

from pydantic import Field

from dendrex.converters.experiment.cell.anatomy import CellSitesTable, CellSpinesTable, ZoneTable
from dendrex.converters.experiment.cell.changes import ChangeTable
from dendrex.converters.experiment.cell.couplings import CouplingTable
from dendrex.converters.experiment.cell.inside import InsideTable
from dendrex.converters.experiment.cell.records import CellRecordTable
from dendrex.converters.experiment.cell.reductions import ReductionsTable
from dendrex.converters.experiment.cell.synapses import InputTable, SynapsesTable
from dendrex.converters.experiment.schema import CommonKeys, shorthand
from dendrex.converters.experiment.table import Formula, Table
from dendrex.model.protocol import DEFAULT_RTOL, LEAST_RTOL, MOST_RTOL


class CellRunTable(Table):
    duration: Formula
    every: Formula = "0.1 ms"
    """From one row of the results to the next."""
    seed: Formula = 1
    """Of the random inputs, and of stochastic chemistry."""
    tolerance: float | None = Field(default=None, gt=0)
    """For every record of the chemistry that has none of its own."""


class CellNumericsTable(Table):
    dt: Formula | None = None
    """The cell's step. By default, the one that its file would run at."""
    exchange: Formula = "1 ms"
    """The chemistry's step, at which the couplings act. Another `--dt` changes it in proportion."""
    rtol: float = Field(default=DEFAULT_RTOL, ge=LEAST_RTOL, le=MOST_RTOL)


class CellDocument(CommonKeys):
    """An experiment on a cell, with or without chemistry inside."""

    format: Literal[1]
    cell: str
    """A NeuroML or LEMS file with one cell, relative to this one. Its own inputs stay."""
    chemistry: str | None = None
    """An SBML, Antimony or kkit file."""
    run: CellRunTable
    numerics: CellNumericsTable = CellNumericsTable()
    spines: CellSpinesTable | None = None
    sites: dict[str, CellSitesTable] = Field({})
    zones: dict[str, ZoneTable] = Field({})
    geometry: InsideTable = InsideTable()
    """Where the chemistry is."""
    synapses: list[SynapsesTable] = Field([])
    inputs: list[InputTable] = Field([])
    changes: list[ChangeTable] = Field([])
    couplings: list[CouplingTable] = Field([])
    reductions: ReductionsTable = ReductionsTable()
    records: dict[str, Annotated[CellRecordTable, shorthand("of", CellRecordTable)]] = Field({})
