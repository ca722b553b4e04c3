"""A reaction network, with SBML's meaning and in its source's own units.

A species' symbol is its concentration, or its amount if `is_amount`. A reaction's symbol is its rate, in extent
per time. Reactions change amounts. Ids are valid SBML ids and share one namespace.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from dendrex.model.maths import ONE, Expr, symbol
from dendrex.model.units import Unit


@dataclass(frozen=True)
class Description:
    """What a source says about an element, apart from its dynamics."""

    name: str = ""
    notes: str = ""
    """Plain text."""
    xhtml: str = ""
    """The same notes as an SBML `<notes>` element, if the source had one."""
    annotation: str = ""
    """An SBML `<annotation>` element, which may refer to `metaid`."""
    metaid: str = ""
    sbo: int = -1
    group: str = ""
    """The folder that holds the element, as in `PKC` or `MAPK/cascade`."""
    line: int | None = None


@dataclass(frozen=True, kw_only=True)
class Element:
    id: str
    origin: str = field(default="", compare=False)
    """How the source spells this element, where that is not `id`: a kkit name, or what a voxel's copy copies."""
    about: Description = field(default=Description(), compare=False)

    @property
    def label(self) -> str:
        return self.origin or self.id


@dataclass(frozen=True, kw_only=True)
class Compartment(Element):
    initial: Expr = ONE
    unit: Unit | None = None
    dimensions: float = 3


@dataclass(frozen=True, kw_only=True)
class Species(Element):
    compartment: str
    initial: Expr
    initial_is_amount: bool = False
    is_amount: bool = False
    boundary: bool = False
    """Reactions do not change it; rules and events may."""
    constant: bool = False
    unit: Unit | None = None
    """Of its amount."""
    conversion: str | None = None
    """The parameter that turns a reaction's extent into this species' amount."""
    diffusion_m2_s: float = 0.0

    @property
    def start(self) -> Expr:
        """`initial` as its symbol means it: an amount just if `is_amount`."""
        if self.initial_is_amount == self.is_amount:
            return self.initial
        return self.initial * symbol(self.compartment) ** (1 if self.is_amount else -1)

    def is_amount_in(self, form: str) -> bool:
        """Whether a record of this form, `value`, `amount` or `concentration`, gives its amount."""
        return self.is_amount if form == "value" else form == "amount"


@dataclass(frozen=True, kw_only=True)
class Parameter(Element):
    initial: Expr
    unit: Unit | None = None
    reaction: str | None = None
    """The reaction to which the source made it local."""


@dataclass(frozen=True)
class Term:
    species: str
    stoichiometry: Expr = ONE


@dataclass(frozen=True, kw_only=True)
class Reaction(Element):
    reactants: tuple[Term, ...]
    products: tuple[Term, ...]
    rate: Expr
    modifiers: tuple[str, ...] = ()
    reversible: bool = False
    fast: bool = False


@dataclass(frozen=True, kw_only=True)
class Function(Element):
    arguments: tuple[str, ...]
    body: Expr


@dataclass(frozen=True, kw_only=True)
class Event(Element):
    trigger: Expr
    assignments: tuple[tuple[str, Expr], ...]
    delay: Expr | None = None
    priority: Expr | None = None
    persistent: bool = True
    initially_true: bool = True
    values_from_trigger_time: bool = True

    def map_maths(self, change: Callable[[Expr], Expr]) -> "Event":
        return replace(
            self,
            trigger=change(self.trigger),
            assignments=tuple((id_, change(value)) for id_, value in self.assignments),
            delay=None if self.delay is None else change(self.delay),
            priority=None if self.priority is None else change(self.priority),
        )


Quantity = Compartment | Species | Parameter


@dataclass(frozen=True, kw_only=True)
class Network:
    """A quantity's `initial` may read other quantities. An assignment rule overrides it."""

    id: str
    about: Description = field(default=Description(), compare=False)
    compartments: tuple[Compartment, ...] = ()
    species: tuple[Species, ...] = ()
    parameters: tuple[Parameter, ...] = ()
    reactions: tuple[Reaction, ...] = ()
    functions: tuple[Function, ...] = ()
    assignments: Mapping[str, Expr] = field(default_factory=dict)
    rate_rules: Mapping[str, Expr] = field(default_factory=dict)
    algebraic_rules: tuple[Expr, ...] = ()
    algebraic_unknowns: frozenset[str] = frozenset()
    """The quantities that the source leaves free to vary, where it has algebraic rules."""
    events: tuple[Event, ...] = ()
    spatial_package: bool = False
    """The source gave its diffusion constants with SBML's spatial package."""
    time_unit: Unit | None = None
    extent_unit: Unit | None = None

    @cached_property
    def quantities(self) -> Mapping[str, Quantity]:
        found: tuple[Quantity, ...] = (*self.compartments, *self.species, *self.parameters)
        return {quantity.id: quantity for quantity in found}

    @cached_property
    def reacting(self) -> frozenset[str]:
        """The species that stand on either side of a reaction."""
        return frozenset(term.species for r in self.reactions for term in (*r.reactants, *r.products))

    @property
    def second(self) -> float:
        """Its unit of time, in seconds. An undeclared one is taken as the second."""
        return self.time_unit.scale if self.time_unit else 1.0

    def in_form(self, id_: str, form: str) -> Expr:
        """An element's value, or a species' amount or concentration, in terms of the symbols."""
        species = self.quantities.get(id_)
        if isinstance(species, Species) and species.is_amount_in(form) != species.is_amount:
            return symbol(id_) * symbol(species.compartment) ** (-1 if species.is_amount else 1)
        return symbol(id_)

    @cached_property
    def elements(self) -> Mapping[str, Element]:
        return {**self.quantities, **{e.id: e for e in (*self.reactions, *self.functions, *self.events)}}

    @cached_property
    def driven(self) -> frozenset[str]:
        """The quantities that a rule or an event changes."""
        by_events = (id_ for event in self.events for id_, _ in event.assignments)
        return frozenset((*self.assignments, *self.rate_rules, *by_events, *self.algebraic_unknowns))

    def label(self, id_: str) -> str:
        return self.elements[id_].label if id_ in self.elements else id_

    def unit_of(self, id_: str, *, amount: bool | None = None) -> Unit | None:
        """The unit of a symbol, or of a species' amount or concentration, if the source declares it."""
        element = self.elements[id_]
        if isinstance(element, Species):
            if element.is_amount if amount is None else amount:
                return element.unit
            size = self.quantities[element.compartment].unit
            return element.unit / size if element.unit and size else None
        if isinstance(element, Compartment | Parameter):
            return element.unit
        return self.extent_unit / self.time_unit if self.extent_unit and self.time_unit else None

    def with_quantities(self, changed: Mapping[str, Quantity]) -> "Network":
        """The network with some quantities replaced, by id."""

        def swap(found: tuple[Any, ...]) -> tuple[Any, ...]:
            return tuple(changed.get(quantity.id, quantity) for quantity in found)

        return replace(
            self, compartments=swap(self.compartments), species=swap(self.species), parameters=swap(self.parameters)
        )

    def maths(self) -> Iterator[tuple[str, Expr]]:
        """Every expression, with the id of the element that holds it."""
        yield from ((q.id, q.initial) for q in self.quantities.values())
        yield from (*self.assignments.items(), *self.rate_rules.items())
        yield from ((f"algebraic rule {i + 1}", rule) for i, rule in enumerate(self.algebraic_rules))
        yield from ((function.id, function.body) for function in self.functions)
        for reaction in self.reactions:
            yield reaction.id, reaction.rate
            yield from ((reaction.id, t.stoichiometry) for t in (*reaction.reactants, *reaction.products))
        for event in self.events:
            parts = (event.trigger, event.delay, event.priority, *(value for _, value in event.assignments))
            yield from ((event.id, part) for part in parts if part is not None)

    def map_maths(self, change: Callable[[Expr], Expr]) -> "Network":
        """The network with `change` applied to every expression outside function definitions."""

        def side(terms: tuple[Term, ...]) -> tuple[Term, ...]:
            return tuple(Term(term.species, change(term.stoichiometry)) for term in terms)

        return replace(
            self,
            compartments=tuple(replace(c, initial=change(c.initial)) for c in self.compartments),
            species=tuple(replace(s, initial=change(s.initial)) for s in self.species),
            parameters=tuple(replace(p, initial=change(p.initial)) for p in self.parameters),
            reactions=tuple(
                replace(r, reactants=side(r.reactants), products=side(r.products), rate=change(r.rate))
                for r in self.reactions
            ),
            assignments={id_: change(rule) for id_, rule in self.assignments.items()},
            rate_rules={id_: change(rule) for id_, rule in self.rate_rules.items()},
            algebraic_rules=tuple(change(rule) for rule in self.algebraic_rules),
            events=tuple(event.map_maths(change) for event in self.events),
        )
