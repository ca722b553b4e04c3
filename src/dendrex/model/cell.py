"""Cells, and an experiment on some unconnected copies of them. Everything but the morphology is in SI."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, Self

from dendrex.model.channels import Density, Pool
from dendrex.model.compartments import Compartments, discretise
from dendrex.model.electrodes import Clamp, Input, Pulse, Scaling, Site
from dendrex.model.maths import Expr, symbol
from dendrex.model.morphology import Morphology
from dendrex.model.protocol import DEFAULT_STEPS, Numerics, Origin

DEFAULT_DT = 25e-6
_SHORTEST_DEFAULT_DT = 1e-7

CONDUCTANCE: Expr = symbol("<conductance>")
"""In a record: the value of its density at its site, or the conductance of its synapse."""


@dataclass(frozen=True, kw_only=True)
class Cell:
    """The passive properties are by segment, and every segment has each."""

    id: str
    morphology: Morphology
    capacitance: Mapping[int, float]
    resistivity: Mapping[int, float]
    initial_voltage: Mapping[int, float]
    densities: tuple[Density, ...] = ()
    pools: tuple[Pool, ...] = ()
    threshold: float = 0.0
    biophysics: str = "biophysics"
    """The id under which record paths find its densities. A point cell has none."""

    @property
    def spike_level(self) -> float:
        """A spike is a rise through this. Some files state a threshold that their spikes never reach."""
        return min(self.threshold, 0.0)

    @cached_property
    def compartments(self) -> Compartments:
        return discretise(self.morphology, self.resistivity)


@dataclass(frozen=True)
class Instance:
    """A member of a population. Paths spell it `population/index/cell` if `listed`, else `population[index]`."""

    population: str
    index: int
    cell: str
    listed: bool = False

    @property
    def path(self) -> str:
        return f"{self.population}/{self.index}/{self.cell}" if self.listed else f"{self.population}[{self.index}]"


@dataclass(frozen=True)
class CellRecord:
    """One column of the results: `quantity` of the density or input `owner`, or else of the compartment itself.

    `formula` is in terms of time, the compartment's voltage and calcium, `CONDUCTANCE` and the channel's states.
    """

    name: str
    site: Site
    formula: Expr
    unit: str
    quantity: str = "v"
    owner: str = ""


@dataclass(frozen=True, kw_only=True)
class CellModel:
    kind: ClassVar[str] = "cell"

    name: str
    origin: Origin
    cells: Mapping[str, Cell]
    instances: tuple[Instance, ...]
    inputs: tuple[Input, ...] = ()
    scalings: tuple[Scaling, ...] = ()
    coupled: frozenset[str] = frozenset()
    """The channels and synapses whose currents chemistry reads, or whose conductances it scales."""
    records: tuple[CellRecord, ...]
    duration: float
    steps: int = DEFAULT_STEPS
    numerics: Numerics = Numerics()  # noqa: RUF009 (frozen)
    stated_dt: float | None = None
    """The step that the source asks for."""
    temperature: float | None = None
    """The temperature that the channels' formulas already include."""

    @property
    def time_unit(self) -> str:
        return "s"

    @property
    def units(self) -> dict[str, str]:
        return {record.name: record.unit for record in self.records}

    def cell_at(self, site: Site) -> Cell:
        return self.cells[self.instances[site.instance].cell]

    def compartment_at(self, site: Site) -> int:
        return self.cell_at(site).compartments.at(site.segment, site.fraction)

    @cached_property
    def dt(self) -> float:
        """The pinned step; else the stated one or 25 µs, halved until it resolves every pulse and clamp."""
        if self.numerics.dt:
            return self.numerics.dt
        limits = [self.duration / 10]
        for given in self.inputs:
            if isinstance(given, Pulse | Clamp) and given.duration > 0:
                limits.append(given.duration / 20)
            if isinstance(given, Clamp):
                # Crank-Nicolson rings at steps much longer than the time in which a clamp charges its compartment.
                cell = self.cell_at(given.site)
                area = cell.compartments.area[self.compartment_at(given.site)]
                limits.append(4 * given.resistance * cell.capacitance[given.site.segment] * area)
        step = min(self.stated_dt or DEFAULT_DT, DEFAULT_DT)
        while step > max(min(limits), _SHORTEST_DEFAULT_DT):
            step /= 2
        return step

    def divided(self, factor: int) -> Self:
        """With `factor` times as many compartments."""
        cells = {id_: replace(cell, morphology=cell.morphology.divided(factor)) for id_, cell in self.cells.items()}
        return replace(self, cells=cells, origin=replace(self.origin, untouched=False))
