"""The part of an exported `run.py` that is the same on every engine: parameters, inputs, events and records."""

import keyword
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from dendrex.converters.rendering import PythonRenderer
from dendrex.converters.templating import literal
from dendrex.model import maths
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.clocks import timed_by_events
from dendrex.model.findings import Finding, refuse_errors
from dendrex.model.maths import TIME, Expr, ids_in
from dendrex.model.network import Event, Species
from dendrex.model.scales import state_scales
from dendrex.model.system import System, implicit_features
from dendrex.model.timing import Timing, find_timing

SHARED_SUPPORT = ("results", "course", "timecourse", "events")


def member(owner: str) -> Callable[[str], str]:
    """Spells an id as an attribute of `owner`, or as an item where Python does not allow that."""

    def spell(id_: str) -> str:
        if id_ == TIME.name:
            return "t"
        plain = id_.isidentifier() and id_.isascii() and not keyword.iskeyword(id_) and not id_.startswith("_")
        return f"{owner}.{id_}" if plain else f"{owner}[{literal(id_)}]"

    return spell


class _Python(PythonRenderer):
    def call(self, name: str, arguments: tuple[Expr, ...]) -> str:
        if name == "delay":
            return f"({self(arguments[0])})"
        return super().call(name, arguments)


python = _Python(member("v"))


@dataclass(frozen=True)
class Layout:
    """What a mesh adds to a script."""

    voxels: Mapping[str, int]
    """How many entries each state and each field has."""
    fields: Mapping[str, Mapping[int, Expr]]
    records: Mapping[str, int]
    separator: str
    timing: Timing
    scales: Mapping[str, float]


@dataclass(frozen=True)
class Script:
    """What `script.py.jinja` reads."""

    model: ChemicalModel
    layout: Layout | None = None
    v: Callable[[str], str] = field(default=member("v"), repr=False)
    python: PythonRenderer = python

    @property
    def system(self) -> System:
        return self.model.system

    @cached_property
    def timing(self) -> Timing:
        if self.layout:
            return self.layout.timing
        found, signals = find_timing(self.model.unscheduled, self.model.duration), self.model.signals
        edges = tuple(edge for edge in found.edges if not ids_in(edge) & signals)
        bumps = tuple(bump for bump in found.bumps if not any(ids_in(part) & signals for part in bump))
        return replace(found, edges=edges, bumps=bumps, reads_time=found.reads_time or bool(signals))

    @cached_property
    def scales(self) -> Mapping[str, float]:
        return self.layout.scales if self.layout else state_scales(self.system, self.model.duration)

    @property
    def seconds(self) -> float:
        """In one unit of the model's time."""
        return self.model.network.second

    @property
    def parameters(self) -> dict[str, float]:
        return {id_: float(expr) for id_, expr in self.system.initial.items() if expr.is_Number}

    @cached_property
    def derived(self) -> tuple[dict[str, Expr], dict[str, Expr]]:
        """The values to work out at the start: those that are the same in every voxel, and the rest."""
        system = self.system
        kept = [id_ for id_ in system.initial if id_ not in system.formulas]
        needed = {*kept, *self._needed((system.initial[id_] for id_ in kept), system.initial)}
        local = set(self.layout.fields if self.layout else ())
        parts: tuple[dict[str, Expr], dict[str, Expr]] = ({}, {})
        for id_, expr in system.initial.items():
            if id_ in needed and not expr.is_Number:
                if varies := bool(ids_in(expr) & local):
                    local.add(id_)
                parts[varies][id_] = maths.substitute(expr, {TIME.name: maths.ZERO})
        return parts

    @cached_property
    def records(self) -> dict[str, Expr]:
        return {record.name: self.model.formula(record) for record in self.model.records}

    @cached_property
    def followed(self) -> dict[str, Expr]:
        """The formulas that records and events read."""
        read = [*self.records.values(), *self.switches]
        for event in self.events:
            parts = (event.trigger, event.delay, event.priority, *(value for _, value in event.assignments))
            read += [part for part in parts if part is not None]
            read += [maths.symbol(compartment) for compartment in self.amounts(event).values()]
        return self.formulas_for(read)

    @property
    def reads(self) -> list[str]:
        read = {id_ for expr in (*self.records.values(), *self.followed.values()) for id_ in ids_in(expr)}
        return [id_ for id_ in self.system.states if id_ in read]

    @cached_property
    def events(self) -> list[Event]:
        """With their assignments naming states."""
        state_of = {state.quantity: state.id for state in self.system.states.values()}
        return [replace(e, assignments=tuple((state_of[i], x) for i, x in e.assignments)) for e in self.system.events]

    @cached_property
    def switches(self) -> list[Expr]:
        return timed_by_events(self.system)

    def amounts(self, event: Event) -> dict[str, str]:
        """The compartment of each concentration that an event sets in a state that holds an amount."""
        quantities = {i: self.system.network.quantities[self.system.states[i].quantity] for i, _ in event.assignments}
        return {id_: q.compartment for id_, q in quantities.items() if isinstance(q, Species) and q.id != id_}

    def comparisons(self, event: Event) -> list[Expr]:
        found = maths.calls_in(event.trigger, *maths.RELATIONS)
        return [part for part in dict.fromkeys(found) if part != event.trigger]

    def formulas_for(self, exprs: Iterable[Expr]) -> dict[str, Expr]:
        """The formulas that these expressions read, directly or not, in order."""
        needed = self._needed(exprs, self.system.formulas)
        return {id_: formula for id_, formula in self.system.formulas.items() if id_ in needed}

    @staticmethod
    def _needed(exprs: Iterable[Expr], definitions: Mapping[str, Expr]) -> set[str]:
        return maths.upstream((id_ for expr in exprs for id_ in ids_in(expr)), definitions)

    def remark(self, id_: str) -> str:
        """An element's unit and name, for a comment."""
        network = self.model.network
        if id_ not in network.elements:
            return ""
        element, unit = network.elements[id_], network.unit_of(id_)
        name = element.about.name or (element.origin if not id_.startswith(element.origin) else "")
        return "; ".join(part for part in (str(unit or "").removeprefix("1") and str(unit), name) if part)[:100]


def explicit_script(model: ChemicalModel, target: str, layout: Layout | None = None) -> Script:
    """Raises `RefusedError` for whatever explicit differential equations cannot hold."""
    refuse(model, implicit_features(model.network, target))
    return Script(model, layout)


def refuse(model: ChemicalModel, findings: Iterable[Finding]) -> tuple[Finding, ...]:
    return refuse_errors(replace(finding, file=finding.file or str(model.origin.path)) for finding in findings)
