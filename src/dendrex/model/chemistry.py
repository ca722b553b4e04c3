"""A well-mixed reaction network, ready to run."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, ClassVar

from dendrex.model.maths import Expr, number
from dendrex.model.network import Network
from dendrex.model.protocol import DEFAULT_STEPS, Numerics, Origin, Record
from dendrex.model.schedules import Feed, Schedule, Settling
from dendrex.model.system import System, lower


@dataclass(frozen=True, kw_only=True)
class ChemicalModel:
    """A stimulus is an assignment rule in time; `model.timing` finds its edges. A long one reads a schedule.

    `runners.stages.resolve` turns feeds into schedules, and for a target that holds neither, both into rules.
    """

    kind: ClassVar[str] = "chemistry"

    name: str
    origin: Origin
    network: Network
    records: tuple[Record, ...]
    duration: float
    steps: int = DEFAULT_STEPS
    numerics: Numerics = Numerics()  # noqa: RUF009 (frozen)
    schedules: tuple[Schedule, ...] = ()
    feeds: tuple[Feed, ...] = ()
    settling: Settling | None = None

    @cached_property
    def system(self) -> System:
        return lower(self.network)

    @property
    def signals(self) -> frozenset[str]:
        return frozenset(one.signal for one in self.schedules) | {feed.signal for feed in self.feeds}

    @cached_property
    def unscheduled(self) -> System:
        """The equations with every signal as a constant. The edges of a signal are the rows of its schedule."""
        formulas = {id_: formula for id_, formula in self.system.formulas.items() if id_ not in self.signals}
        return replace(self.system, formulas=formulas) if self.signals else self.system

    def scheduled(self, times: Any) -> dict[str, Any]:
        """The value of every scheduled parameter at these times."""
        return {id_: values for schedule in self.schedules for id_, values in schedule.at(times).items()}

    @property
    def time_unit(self) -> str:
        return str(self.network.time_unit or "")

    @property
    def units(self) -> dict[str, str]:
        return {record.name: record.unit for record in self.records}

    def formula(self, record: Record) -> Expr:
        """A record in terms of the network's symbols."""
        return number(record.scale) * self.network.in_form(record.target, record.form)
