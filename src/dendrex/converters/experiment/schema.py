"""The keys of an experiment file. The published JSON Schema is made from these classes."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from dendrex.converters.experiment.geometry import GeometryTable, SitesTable
from dendrex.converters.experiment.measures import MeasureTable
from dendrex.converters.experiment.parameters import ParameterTable
from dendrex.converters.experiment.records import RecordTable
from dendrex.converters.experiment.stages import StageTable
from dendrex.converters.experiment.stimuli import StimulusTable
from dendrex.converters.experiment.sweeps import SweepTable
from dendrex.converters.experiment.table import Formula, Table
from dendrex.converters.experiment.trains import TrainTable
from dendrex.model.protocol import DEFAULT_RTOL, DEFAULT_STEPS, LEAST_RTOL, MOST_RTOL

FORMAT = 1


def shorthand(key: str, table: type[Table]) -> BeforeValidator:
    """A bare value stands for a table that holds only `key`."""

    def expand(value: Any) -> Any:
        return value if isinstance(value, dict | Table) else {key: value}

    return BeforeValidator(expand, json_schema_input_type=table | Formula)


class RunTable(Table):
    duration: Formula
    steps: int = Field(DEFAULT_STEPS, ge=1)
    """There is one more row than this, from time 0."""
    tolerance: float | None = Field(default=None, gt=0)
    """For every record that has none of its own."""
    settle: Formula | None = None
    """How long the model runs with no stimulus before time 0. The state that it reaches serves every run."""


class NumericsTable(Table):
    rtol: float = Field(default=DEFAULT_RTOL, ge=LEAST_RTOL, le=MOST_RTOL)
    dt: Formula | None = None
    """Pins the step of MOOSE and NEURON."""
    clamp: bool = False
    """Hold pools at zero or above. Only MOOSE can."""
    stiff: bool | None = None
    """False picks the engines' explicit methods, which are faster where they suffice."""


class CommonKeys(Table):
    format: Literal[1]
    description: str = ""
    parameters: dict[str, Annotated[ParameterTable, shorthand("default", ParameterTable)]] = Field({})
    """One that has the name of a quantity of the model sets that quantity."""
    diffusion: dict[str, Formula] = Field({})
    """By species, in place of what the model's file says."""
    placement: dict[str, str] = Field({})
    """By reaction, or a pattern such as `*`: the sites to which it is confined."""
    trains: dict[str, TrainTable] = Field({})
    stimuli: list[StimulusTable] = Field([])
    measures: dict[str, MeasureTable] = Field({})
    sweeps: dict[str, SweepTable] = Field({})
    """`dendrex sweep` runs the first, unless another is named."""


class Document(CommonKeys):
    """An experiment on chemistry alone."""

    chemistry: str
    """An SBML, Antimony or kkit file, relative to this one."""
    run: RunTable
    numerics: NumericsTable = NumericsTable()
    geometry: GeometryTable | None = None
    sites: dict[str, SitesTable] = Field({})
    stages: dict[str, StageTable] = Field({})
    records: dict[str, Annotated[RecordTable, shorthand("of", RecordTable)]] = Field({})
