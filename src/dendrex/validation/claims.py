"""A paper's claims as data, and what became of each."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, Self

from pydantic import Field, StrictBool, model_validator

from dendrex.converters.experiment.document import read_toml, validate
from dendrex.converters.experiment.table import Formula, Table

CLAIMS_FORMAT = 1
NumericsName = Literal["converged", "published"]


class NotRunError(Exception):
    """Raised, with the reason, for a claim or a figure that this reproduction leaves out."""


class Expectation(Table):
    """Of a number, or of each of a list. Give `min` or `max`, or `value` with `within` or `fraction`."""

    value: float | list[float] | None = None
    within: float | None = Field(default=None, ge=0)
    fraction: float | None = Field(default=None, ge=0)
    """Of `value`. With `within` too, the wider of the two counts."""
    min: float | None = None
    max: float | None = None

    @model_validator(mode="after")
    def _can_fail(self) -> Self:
        if (self.value is None) != (self.within is None and self.fraction is None):
            raise ValueError("a value goes with `within` or `fraction`")
        if self.value is None and self.min is None and self.max is None:
            raise ValueError("expects nothing")
        return self

    def is_met(self, measured: Any) -> bool:
        """NaN, which a result holds as None, meets nothing."""
        numbers = measured if isinstance(measured, list) else [measured]
        wanted = self.value if isinstance(self.value, list) else [self.value] * len(numbers)
        return 0 < len(numbers) == len(wanted) and all(map(self._admits, numbers, wanted))

    def _admits(self, number: float | None, value: float | None) -> bool:
        if number is None or (self.min is not None and number < self.min):
            return False
        if self.max is not None and number > self.max:
            return False
        return value is None or abs(number - value) <= max(self.within or 0, (self.fraction or 0) * abs(value))


class Claim(Table):
    id: str
    text: str
    figure: str = ""
    expect: dict[str, StrictBool | Expectation] = Field(default={})
    """By measured quantity. The claim holds if all are met. One that expects nothing is never run."""
    expect_published: dict[str, StrictBool | Expectation] = Field(default={})
    """What it also expects under the published numerics."""
    recorded: dict[NumericsName, StrictBool | dict[str, StrictBool]] = Field(default={})
    """Whether it was found to hold, by numerics and, where they differ, by engine."""
    recorded_quick: dict[NumericsName, StrictBool | dict[str, StrictBool]] = Field(default={})
    """Where the fewer runs of `--quick` give another result."""
    fitted: bool = False
    """It rests on a value that was fitted to make it so."""
    note: str = ""

    def recorded_for(self, numerics: NumericsName, engine: str, *, quick: bool) -> bool | None:
        found = {**self.recorded, **(self.recorded_quick if quick else {})}.get(numerics)
        return found.get(engine) if isinstance(found, dict) else found

    def expected(self, numerics: NumericsName) -> dict[str, bool | Expectation]:
        return {**self.expect, **(self.expect_published if numerics == "published" else {})}

    def holds(self, measured: Mapping[str, Any], numerics: NumericsName) -> bool:
        return all(
            measured[name] is wanted if isinstance(wanted, bool) else wanted.is_met(measured[name])
            for name, wanted in self.expected(numerics).items()
        )


class NumericsTable(Table):
    """What a way of solving adds to every run."""

    engines: list[str] | None = None
    """Those that can solve it so. By default, all of the study's."""
    set: dict[str, Formula] = Field(default={})
    rtol: float | None = None
    dt: Formula | None = None
    clamp: bool | None = None


class Claims(Table):
    format: Literal[1]
    title: str
    note: str = ""
    """Printed with every reproduction."""
    module: str | None = None
    """Under `dendrex.specs`. By default, `study` in the study's folder."""
    engines: list[str]
    numerics: dict[NumericsName, NumericsTable] = Field(default={"converged": NumericsTable()})
    claims: list[Claim]


def read_claims(path: Path) -> Claims:
    data, text = read_toml(path)
    return validate(Claims, data, path, text)


@dataclass(frozen=True, kw_only=True)
class ClaimResult:
    """One entry of `claims.json`."""

    id: str
    engine: str
    numerics: str
    expected: Mapping[str, Any]
    measured: Mapping[str, Any] | None
    holds: bool | None
    """None if it was not run."""
    recorded: bool | None
    study: str
    text: str
    fitted: bool
    note: str
    """Why it was not run, or what was left out of it."""
    format: int = CLAIMS_FORMAT

    @property
    def changed(self) -> bool:
        return None not in (self.holds, self.recorded) and self.holds != self.recorded
