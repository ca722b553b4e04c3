"""Algebraic rules that have one solution in closed form, as assignment rules."""

from dataclasses import replace

from dendrex.model import maths
from dendrex.model.maths import ZERO, Expr, ids_in, substitute, symbol
from dendrex.model.network import Network
from dendrex.model.system import inline_functions


def solve_algebraic_rules(network: Network) -> Network:
    """Solve each rule that is linear in the one quantity that it can determine. Any others are left as they are."""
    if not network.algebraic_rules:
        return network
    plain = inline_functions(network)
    held = {species.id for species in network.species if species.boundary}
    reacting = network.reacting - held
    unknowns = network.algebraic_unknowns - reacting - replace(network, algebraic_unknowns=frozenset()).driven
    formulas = {**plain.assignments, **{reaction.id: reaction.rate for reaction in plain.reactions}}
    left = {i: maths.write_out(rule, formulas) for i, rule in enumerate(plain.algebraic_rules)}
    solved: dict[str, Expr] = {}
    while left:
        open_ = {i: ids_in(rule) & unknowns - solved.keys() for i, rule in left.items()}
        # With more unknowns than rules, nothing says which of them a rule is meant to determine.
        square = len(set().union(*open_.values())) == len(left)
        tries = ((i, id_) for i, ids in open_.items() if len(ids) == 1 or square for id_ in sorted(ids))
        found = next(((i, id_, value) for i, id_ in tries if (value := _solution(left[i], id_)) is not None), None)
        if found is None:
            return network
        solved[found[1]] = found[2]
        left = {i: substitute(rule, solved) for i, rule in left.items() if i != found[0]}
    assignments = {**network.assignments, **solved}
    return replace(network, assignments=assignments, algebraic_rules=(), algebraic_unknowns=frozenset())


def _solution(rule: Expr, id_: str) -> Expr | None:
    unknown = symbol(id_)
    if maths.calls_in(rule, "rateOf", "delay") or not rule.is_polynomial(unknown):
        return None
    slope = rule.diff(unknown)
    return None if slope == 0 or slope.has(unknown) else maths.divide(-rule.xreplace({unknown: ZERO}), slope)
