"""What starts at zero and provably stays there. A linear solver's rounding would leave noise in it."""

from dataclasses import dataclass

from dendrex.model.chemistry import ChemicalModel
from dendrex.model.maths import Expr, ids_in, upstream


@dataclass(frozen=True)
class Dormancy:
    states: tuple[str, ...] = ()
    records: tuple[str, ...] = ()
    """Those that are zero for as long as the states are."""
    constants: tuple[str, ...] = ()
    """The constants that must be zero for this to hold, such as a ligand that is absent."""


def find_dormancy(model: ChemicalModel) -> Dormancy:
    """Every flux that touches a dormant state has a factor of zero."""
    system, scheduled = model.system, {id_ for schedule in model.schedules for id_ in schedule.values}
    assigned = {id_ for event in system.events for id_, _ in event.assignments}
    absent = {id_ for id_ in system.constants if system.start[id_] == 0 and id_ not in scheduled}
    zeros = {id_ for id_, state in system.states.items() if system.start[id_] == 0 and state.quantity not in assigned}
    while zeros:
        vanishing = zeros | absent
        for id_, formula in system.formulas.items():
            if _vanishes(formula, vanishing):
                vanishing.add(id_)
        moved = {id_ for flux in system.fluxes if not _vanishes(flux.rate, vanishing) for id_ in flux.changes}
        if zeros.isdisjoint(moved):
            break
        zeros -= moved
    else:
        return Dormancy()
    records = {record.name: model.formula(record) for record in model.records}
    silent = {name: expr for name, expr in records.items() if _vanishes(expr, vanishing)}
    rates = [flux.rate for flux in system.fluxes if not zeros.isdisjoint(flux.changes)]
    read = upstream((id_ for expr in (*rates, *silent.values()) for id_ in ids_in(expr)), system.formulas)
    return Dormancy(tuple(id_ for id_ in system.states if id_ in zeros), tuple(silent), tuple(sorted(read & absent)))


def _vanishes(expr: Expr, zeros: set[str]) -> bool:
    if expr.is_Mul or expr.is_Add:
        return (any if expr.is_Mul else all)(_vanishes(part, zeros) for part in expr.args)
    if expr.is_Pow:
        return bool(expr.exp.is_Number and expr.exp > 0) and _vanishes(expr.base, zeros)
    if expr.is_Function and expr.name in ("if", "min", "max", "abs"):
        return all(_vanishes(part, zeros) for part in expr.args[expr.name == "if" :])
    return bool(expr.name in zeros if expr.is_Symbol else expr == 0)
