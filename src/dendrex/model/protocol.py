"""What to do with a model: how long to run it, what to record, and how finely to solve it."""

from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar, Literal, Protocol

from dendrex.model.findings import Finding

DEFAULT_RTOL, LEAST_RTOL, MOST_RTOL = 1e-9, 1e-14, 0.1
DEFAULT_STEPS = 500


@dataclass(frozen=True)
class Record:
    """One column of the results: `scale` times an element's value, or a species' amount or concentration."""

    name: str
    target: str
    form: Literal["value", "amount", "concentration"] = "value"
    unit: str = ""
    scale: float = 1.0
    tolerance: float | None = None
    """As a fraction of the record's range; None leaves it to the comparison."""


@dataclass(frozen=True)
class Numerics:
    rtol: float = DEFAULT_RTOL
    """Adaptive solvers' relative tolerance. Their absolute tolerances follow from it."""
    dt: float | None = None
    """Pins the step of engines that can take fixed ones, in the model's unit of time."""
    clamp: bool = False
    """Hold pools at zero or above, as MOOSE does by default."""
    stiff: bool | None = None
    """False picks an engine's explicit method; None leaves the choice to the export."""
    stochastic: bool = False
    seed: int = 1


@dataclass(frozen=True)
class Origin:
    """The file that a model was read from."""

    path: Path
    format: str
    untouched: bool = False
    """The file alone, run on its native engine, is this model, and so can serve as a witness."""
    findings: tuple[Finding, ...] = ()
    included: tuple[Path, ...] = ()
    """The other files that it names."""
    chemistry_format: str = ""
    """For an experiment, that of the file which holds its reactions."""

    @property
    def counts_pairs(self) -> bool:
        """In a stochastic run of kkit, a repeated reactant means n(n - 1). An SBML law is taken as written."""
        return "kkit" in (self.format, self.chemistry_format)


class Model(Protocol):
    """Anything that can be exported and run. Its `kind` selects its writers and its comparison."""

    kind: ClassVar[str]

    @property
    def name(self) -> str: ...

    @property
    def origin(self) -> Origin: ...

    @property
    def duration(self) -> float: ...

    @property
    def numerics(self) -> Numerics: ...

    @property
    def time_unit(self) -> str: ...

    @property
    def units(self) -> dict[str, str]:
        """The unit of each record, by name, in the order of the results' columns."""
