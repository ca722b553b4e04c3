"""Proofs that a rate law has one of the forms that engines implement natively.

A law is expanded as a ratio of polynomials in the species. Nothing is inferred from names or positions.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from dendrex.model.maths import ONE, ZERO, Expr, ids_in
from dendrex.model.network import Species
from dendrex.model.system import Flux, System

Monomial = tuple[str, ...]
"""Species ids, sorted, each repeated as often as its power."""
_Polynomial = dict[Monomial, Expr]
_UNIT: _Polynomial = {(): ONE}
_MOST_TERMS = 16
_HIGHEST_ORDER = 12


@dataclass(frozen=True)
class MassAction:
    """rate = forward · Π substrates − backward · Π products, over the species' symbols.

    Each species that reactions can change gains (times among products − times among substrates) per extent.
    A catalyst stands on both sides. Either side may be empty, or name held species that the other does not.
    """

    substrates: Monomial
    products: Monomial
    forward: Expr
    backward: Expr = ZERO


@dataclass(frozen=True)
class MichaelisMenten:
    """rate = kcat · enzyme · S / (km + S), with S = Π substrates. Without an enzyme, kcat is Vmax."""

    enzyme: str | None
    substrates: Monomial
    products: Monomial
    kcat: Expr
    km: Expr


@dataclass(frozen=True)
class Enzyme:
    """Two mass-action reactions, E + S ⇌ complex and complex → E + P, that alone change the complex."""

    enzyme: str
    complex: str
    substrates: Monomial
    products: Monomial
    binding: str
    catalysis: str


Law = MassAction | MichaelisMenten


def native_laws(system: System) -> dict[str, Law]:
    """The law of each reaction that is proved native, by id. Every coefficient is constant during a run."""
    # A constant species is a reactant where that gives a native law, and otherwise part of a coefficient.
    fluxes = (flux for flux in system.fluxes if not flux.is_rule)
    laws = {flux.id: _law(system, flux, fold=False) or _law(system, flux, fold=True) for flux in fluxes}
    return {id_: law for id_, law in laws.items() if law}


def linear_terms(system: System, expr: Expr) -> dict[str | None, Expr] | None:
    """The constant coefficient of each species in `expr`, and its offset under None, if it is linear in them."""
    ratio = _ratio(system, expr, fold=False)
    if not ratio or list(ratio[1]) != [()] or any(len(monomial) > 1 for monomial in ratio[0]):
        return None
    return {monomial[0] if monomial else None: c / ratio[1][()] for monomial, c in ratio[0].items()}


def enzymes(system: System, laws: Mapping[str, Law]) -> list[Enzyme]:
    """The pairs of reactions that form an enzyme with an explicit complex. No reaction is in two."""
    changed_by = defaultdict(list)
    for flux in system.fluxes:
        for id_ in flux.changes:
            changed_by[id_].append(flux.id)
    found, used = [], set[str]()
    for complex_, pair in changed_by.items():
        if len(pair) != 2 or used.intersection(pair) or complex_ in system.network.driven:
            continue
        for binding, catalysis in (pair, pair[::-1]):
            first, second = laws.get(binding), laws.get(catalysis)
            if not (isinstance(first, MassAction) and isinstance(second, MassAction)) or second.backward != 0:
                continue
            if not first.products == second.substrates == (complex_,):
                continue
            listed = dict.fromkeys((*_declared(system, binding, "reactants"), *first.substrates))
            returned = [id_ for id_ in listed if id_ in first.substrates and id_ in second.products]
            if returned and len(first.substrates) > 1 and len(second.products) > 1:
                sides = (_without(side, returned[:1]) for side in (first.substrates, second.products))
                found.append(Enzyme(returned[0], complex_, next(sides), next(sides), binding, catalysis))
                used.update(pair)
                break
    return found


def _law(system: System, flux: Flux, *, fold: bool) -> Law | None:
    whole = all(change.is_Integer and abs(change) <= _HIGHEST_ORDER for change in flux.changes.values())
    if not whole or any(system.states[id_].quantity != id_ for id_ in flux.changes):
        return None
    if not (ratio := _ratio(system, flux.rate, fold=fold)):
        return None
    top, bottom = ratio
    changes = {id_: int(change) for id_, change in flux.changes.items()}
    held = tuple(id_ for id_ in _declared(system, flux.id, "products") if _is_held(system, id_))
    if list(bottom) == [()]:
        return _mass_action(system, {m: c / bottom[()] for m, c in top.items()}, changes, held)
    if len(top) != 1 or len(bottom) != 2 or () not in bottom:
        return None
    [(above, kcat)], substrates = top.items(), max(bottom)
    enzyme = _without(above, substrates)
    products = _after(system, substrates, changes, held)
    if len(enzyme) > 1 or len(enzyme) + len(substrates) != len(above) or products is None:
        return None
    scale = bottom[substrates]
    return MichaelisMenten(enzyme[0] if enzyme else None, substrates, products, kcat / scale, bottom[()] / scale)


def _declared(system: System, reaction: str, side: str) -> tuple[str, ...]:
    """The species on one side of a reaction as the source lists them, each as often as it takes part."""
    return tuple(
        term.species
        for term in getattr(system.network.elements[reaction], side)
        if term.stoichiometry.is_Integer
        for _ in range(min(int(term.stoichiometry), _HIGHEST_ORDER))
    )


def _mass_action(system: System, terms: _Polynomial, changes: Mapping[str, int], held: Monomial) -> MassAction | None:
    if len(terms) == 1:
        [(substrates, forward)] = terms.items()
        products = _after(system, substrates, changes, held)
        return None if products is None else MassAction(substrates, products, forward)
    if len(terms) == 2:
        # Between held species either order is right. The term with a minus sign is then the backward one.
        ordered = sorted(terms, key=lambda monomial: terms[monomial].could_extract_minus_sign())
        for substrates, products in (ordered, ordered[::-1]):
            free = tuple(id_ for id_ in products if not _is_held(system, id_))
            if _after(system, substrates, changes, ()) == free:
                return MassAction(substrates, products, terms[substrates], -terms[products])
    return None


def _is_held(system: System, id_: str) -> bool:
    species = system.network.quantities[id_]
    return id_ not in system.states or (isinstance(species, Species) and species.boundary)


def _after(system: System, substrates: Monomial, changes: Mapping[str, int], held: Monomial) -> Monomial | None:
    """The products that give these changes, or None if a species is used up without being a substrate."""
    counts = Counter(id_ for id_ in substrates if not _is_held(system, id_))
    counts.update(changes)
    return None if any(n < 0 for n in counts.values()) else tuple(sorted((*counts.elements(), *held)))


def _without(monomial: Monomial, removed: Monomial | list[str]) -> Monomial:
    return tuple(sorted((Counter(monomial) - Counter(removed)).elements()))


def _ratio(system: System, expr: Expr, *, fold: bool) -> tuple[_Polynomial, _Polynomial] | None:
    """`expr` as numerator and denominator, with constant coefficients. `fold` puts constant species in those."""
    quantities = system.network.quantities
    if system.is_constant(expr) and (
        fold or expr.is_Function or not any(isinstance(quantities.get(i), Species) for i in ids_in(expr))
    ):
        return {(): expr}, _UNIT
    if expr.is_Symbol:
        if isinstance(quantities.get(expr.name), Species):
            return {(expr.name,): ONE}, _UNIT
        return _ratio(system, system.formulas[expr.name], fold=fold) if expr.name in system.formulas else None
    if expr.is_Pow and expr.exp.is_Integer and abs(expr.exp) <= _HIGHEST_ORDER:
        base = _ratio(system, expr.base, fold=fold)
        parts = [base and (base if expr.exp > 0 else (base[1], base[0]))] * abs(int(expr.exp))
    elif expr.is_Add or expr.is_Mul:
        parts = [_ratio(system, argument, fold=fold) for argument in expr.args]
    else:
        return None
    top, bottom = ({} if expr.is_Add else _UNIT), _UNIT
    for part in parts:
        if part is None:
            return None
        if not expr.is_Add:
            top, bottom = _times(top, part[0]), _times(bottom, part[1])
        elif part[1] == bottom:
            top = _plus(top, part[0])
        else:
            top, bottom = _plus(_times(top, part[1]), _times(part[0], bottom)), _times(bottom, part[1])
        # Only products can blow up; a plain sum, such as the total of many pools, may be of any length.
        if len(top) + len(bottom) > _MOST_TERMS and not (bottom == _UNIT and all(len(m) < 2 for m in top)):
            return None
    return top, bottom


def _plus(a: _Polynomial, b: _Polynomial) -> _Polynomial:
    total = {monomial: sum((p[monomial] for p in (a, b) if monomial in p), ZERO) for monomial in (*a, *b)}
    return {monomial: coefficient for monomial, coefficient in total.items() if coefficient != 0}


def _times(a: _Polynomial, b: _Polynomial) -> _Polynomial:
    if _UNIT in (a, b):
        return {monomial: c for monomial, c in (b if a == _UNIT else a).items() if c != 0}
    total: _Polynomial = {}
    for left, factor in a.items():
        total = _plus(total, {tuple(sorted(left + right)): factor * other for right, other in b.items()})
    return total
