"""A network as explicit equations: constants, states, formulas and fluxes.

Engines that know nothing of SBML start from here. Function definitions are inlined, `rateOf` is resolved,
conversion factors are part of the stoichiometry, and a species in a changing compartment is followed by amount.
"""

from collections import defaultdict, deque
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from typing import Any

import sympy

from dendrex.model import maths
from dendrex.model.evaluation import evaluate
from dendrex.model.findings import Finding, InputError, RefusedError
from dendrex.model.maths import ONE, TIME, ZERO, Expr, ids_in, substitute, symbol
from dendrex.model.network import Event, Network, Species


@dataclass(frozen=True)
class State:
    """A quantity that is integrated, or that events change."""

    id: str
    quantity: str
    """The network's quantity. It differs from `id` for the amount of a species in a changing compartment."""
    size: Expr = ONE
    """The amount that one unit of this state stands for: its compartment, if it is a concentration."""


@dataclass(frozen=True)
class Flux:
    """A reaction or a rate rule. It adds `changes[id] * rate / size` to the derivative of each state."""

    id: str
    rate: Expr
    changes: Mapping[str, Expr]
    is_rule: bool = False

    @property
    def value(self) -> Expr:
        """Its rate as other formulas read it: a reaction goes by its id."""
        return self.rate if self.is_rule else symbol(self.id)


@dataclass(frozen=True)
class System:
    network: Network
    """The source, with its functions inlined."""
    initial: Mapping[str, Expr]
    """Every symbol's value at the start, each after those that it reads."""
    states: Mapping[str, State]
    formulas: Mapping[str, Expr]
    """The symbols that follow the states or time, each after those that it reads."""
    fluxes: tuple[Flux, ...]
    events: tuple[Event, ...]
    """Their assignments still name the network's quantities."""

    @cached_property
    def constants(self) -> Mapping[str, Expr]:
        return {i: v for i, v in self.initial.items() if i not in self.states and i not in self.formulas}

    @cached_property
    def derivatives(self) -> Mapping[str, Expr]:
        return sum_fluxes(self.states, self.fluxes)

    @property
    def laws(self) -> tuple[Expr, ...]:
        """Every formula, reactions' rates among them, and every rate rule."""
        return (*self.formulas.values(), *(flux.rate for flux in self.fluxes if flux.is_rule))

    @cached_property
    def _expanded(self) -> Mapping[str, Expr]:
        expanded: dict[str, Expr] = {}
        for id_, formula in self.formulas.items():
            expanded[id_] = substitute(formula, expanded)
        return expanded

    def expand(self, expr: Expr) -> Expr:
        """`expr` in terms of constants, states and time alone."""
        return substitute(expr, self._expanded)

    def is_constant(self, expr: Expr) -> bool:
        return all(id_ in self.constants for id_ in ids_in(expr))

    def reads_only_time(self, expr: Expr) -> bool:
        """Whether it reads the time, and otherwise only constants."""
        return {id_ for id_ in ids_in(expr) if id_ not in self.constants} == {TIME.name}

    @cached_property
    def start(self) -> Mapping[str, float]:
        """The value of every symbol, and of time, at the start."""
        values = {TIME.name: 0.0}
        for id_, expr in self.initial.items():
            values[id_] = float(evaluate(expr, values))
        return values

    def at(self, time: Any, states: Mapping[str, Any]) -> dict[str, Any]:
        """The value of every symbol at a time and state, or at arrays of them."""
        values = {**self.start, **states, TIME.name: time}
        for id_, formula in self.formulas.items():
            values[id_] = evaluate(formula, values)
        return values


_lowered: deque[tuple[Network, System]] = deque(maxlen=1)


def amount_id(species: str) -> str:
    """The state that holds the amount of a species in a changing compartment. No SBML id can equal it."""
    return f"amount({species})"


def inline_functions(network: Network) -> Network:
    definitions = {function.id: function for function in network.functions}

    def inline(node: Expr) -> Expr:
        if (id_ := maths.user_function_of(node)) is None:
            return node
        function = definitions[id_]
        body = maths.rewrite_calls(function.body, inline)
        return substitute(body, dict(zip(function.arguments, node.args, strict=True)))

    if not definitions:
        return network
    return replace(network.map_maths(lambda expr: maths.rewrite_calls(expr, inline)), functions=())


def implicit_features(network: Network, target: str) -> list[Finding]:
    """An error for each use of a feature that explicit differential equations cannot hold."""
    found = [(r.id, "is a fast reaction", "Give it a finite rate.") for r in network.reactions if r.fast]
    found += [
        (
            f"algebraic rule {i + 1}",
            "is an algebraic rule",
            "Solve it for its variable, as an assignment rule.",
        )
        for i in range(len(network.algebraic_rules))
    ]
    delayed = dict.fromkeys(id_ for id_, expr in network.maths() if maths.calls_in(expr, "delay"))
    found += [(id_, "uses the delay function", "Replace the delay with a chain of steps.") for id_ in delayed]
    lines = {id_: element.about.line for id_, element in network.elements.items()}
    return [
        Finding("error", network.label(id_), f"{what}, which {target} cannot run", remedy, line=lines.get(id_))
        for id_, what, remedy in found
    ]


def lower(source: Network) -> System:
    """The equations of a network. They are whole only if it has no `implicit_features`."""
    # A model is copied for each change of its duration or its records, and every copy asks again.
    for known, system in tuple(_lowered):
        if known is source:
            return system
    _lowered.append((source, system := _lower(source)))
    return system


def _lower(source: Network) -> System:
    network = inline_functions(source)
    rules = {**network.assignments, **{reaction.id: reaction.rate for reaction in network.reactions}}
    species = {one.id for one in network.species}
    ordered = _ordered(rules)
    changing = maths.downstream({TIME.name, *species, *(network.driven - rules.keys())}, ordered)
    jumping = maths.downstream((id_ for event in network.events for id_, _ in event.assignments), ordered)
    initial: dict[str, Expr] = {}
    states: dict[str, State] = {}
    for id_, quantity in network.quantities.items():
        if id_ in rules:
            continue
        initial[id_] = quantity.initial
        size, moves = ONE, id_ in network.driven
        if isinstance(quantity, Species):
            compartment, initial[id_] = symbol(quantity.compartment), quantity.start
            moves |= id_ in network.reacting and not (quantity.boundary or quantity.constant)
            if not quantity.is_amount:
                size = ONE if id_ in network.rate_rules else compartment
                # A rate rule gives a concentration, but it is the amount that an event on the size leaves as it is.
                if quantity.compartment in (jumping if id_ in network.rate_rules else changing):
                    held = amount_id(id_)
                    initial[held] = initial.pop(id_) * compartment
                    rules[id_] = symbol(held) / compartment
                    states[held] = State(held, id_)
                    continue
        if moves:
            states[id_] = State(id_, id_, size)

    fluxes = _fluxes(network, states)
    resolve = _rate_resolver(network, states, rules, fluxes)
    rules = {id_: resolve(rule) for id_, rule in rules.items()}
    initial = _ordered({**{id_: resolve(expr) for id_, expr in initial.items()}, **rules})
    ruled = {id_: expr for id_, expr in initial.items() if id_ in rules}
    moving = maths.downstream({TIME.name, *states}, ruled)
    formulas = {id_: expr for id_, expr in ruled.items() if id_ in moving}
    fluxes = tuple(replace(flux, rate=resolve(flux.rate)) for flux in fluxes)
    return System(network, initial, states, formulas, fluxes, tuple(e.map_maths(resolve) for e in network.events))


def _fluxes(network: Network, states: Mapping[str, State]) -> tuple[Flux, ...]:
    state_of = {state.quantity: state.id for state in states.values()}
    free = {s.id: s for s in network.species if s.id in state_of and not (s.boundary or s.constant)}
    fluxes = []
    for reaction in network.reactions:
        changes: dict[str, Expr] = defaultdict(lambda: ZERO)
        for sign, terms in ((-1, reaction.reactants), (1, reaction.products)):
            for term in terms:
                if species := free.get(term.species):
                    factor = symbol(species.conversion) if species.conversion else ONE
                    changes[state_of[species.id]] += sign * factor * term.stoichiometry
        fluxes.append(Flux(reaction.id, reaction.rate, {i: c for i, c in changes.items() if c != 0}))
    for id_, rule in network.rate_rules.items():
        if state_of[id_] != id_ and isinstance(held := network.quantities[id_], Species):
            size = symbol(held.compartment)
            rule = rule * size + symbol(id_) * maths.call("rateOf", size)
        fluxes.append(Flux(id_, rule, {state_of[id_]: ONE}, is_rule=True))
    return tuple(fluxes)


def sum_fluxes(states: Mapping[str, State], fluxes: tuple[Flux, ...]) -> dict[str, Expr]:
    """Each state's derivative under these fluxes alone."""
    terms: dict[str, list[Expr]] = {id_: [] for id_ in states}
    for flux in fluxes:
        for id_, change in flux.changes.items():
            terms[id_].append(change * flux.value)
    return {id_: sympy.Add(*parts) / states[id_].size for id_, parts in terms.items()}


def _rate_resolver(
    network: Network, states: Mapping[str, State], rules: Mapping[str, Expr], fluxes: tuple[Flux, ...]
) -> Any:
    """A function that replaces each `rateOf` in an expression by the derivative that it means."""
    exprs = (*(expr for _, expr in network.maths()), *(flux.rate for flux in fluxes if flux.is_rule))
    if not any(maths.calls_in(expr, "rateOf") for expr in exprs):
        return lambda expr: expr
    derivatives = sum_fluxes(states, fluxes)

    def rate_of(id_: str, open_: tuple[str, ...]) -> Expr:
        if id_ in open_:
            raise InputError.of(id_, "its rate of change depends on itself through rateOf", "Break the cycle.")
        if id_ == TIME.name:
            return ONE
        if id_ not in rules:
            return resolve(derivatives.get(id_, ZERO), (*open_, id_))
        rule = resolve(rules[id_], (*open_, id_))
        slope = sum((rule.diff(symbol(i)) * rate_of(i, (*open_, id_)) for i in sorted(ids_in(rule))), ZERO)
        if slope.has(sympy.Derivative, sympy.Subs):
            raise RefusedError.of(id_, "rateOf needs the derivative of its rule", "Use a rate rule instead.")
        return slope

    def resolve(expr: Expr, open_: tuple[str, ...] = ()) -> Expr:
        def rewrite(node: Expr) -> Expr:
            if maths.function_of(node) != "rateOf":
                return node
            return rate_of(node.args[0].name, open_) if node.args[0].is_Symbol else ZERO

        return maths.rewrite_calls(expr, rewrite)

    return resolve


def _ordered(definitions: Mapping[str, Expr]) -> dict[str, Expr]:
    graph = {id_: sorted(i for i in ids_in(expr) if i in definitions) for id_, expr in definitions.items()}
    sorter: TopologicalSorter[str] = TopologicalSorter(dict.fromkeys(graph, ()))
    for id_, read in graph.items():
        sorter.add(id_, *read)
    try:
        return {id_: definitions[id_] for id_ in sorter.static_order()}
    except CycleError as cycle:
        ids = cycle.args[1]
        raise InputError.of(ids[0], f"is defined in a cycle: {' → '.join(ids)}", "Break the cycle.") from None
