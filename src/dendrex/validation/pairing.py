"""Which quantity of one model is which of another, and in what units."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any
from zlib import crc32

import numpy as np

from dendrex.model.chemistry import ChemicalModel
from dendrex.model.evaluation import evaluate
from dendrex.model.maths import ids_in
from dendrex.model.network import Element, Species
from dendrex.model.protocol import Record
from dendrex.model.units import LITRE, MOLE, SECOND, Unit


@dataclass(frozen=True)
class Pairing:
    a: ChemicalModel
    b: ChemicalModel
    ids: Mapping[str, str]
    """The second model's quantity for each of the first's that has one."""
    assume_units: bool = False
    """Take undeclared units as mole, litre and second, and not as whatever the other model declares."""

    @cached_property
    def back(self) -> "Pairing":
        return Pairing(self.b, self.a, {b: a for a, b in self.ids.items()}, self.assume_units)

    def _ratio(self, first: Unit | None, second: Unit | None, default: Unit | None) -> float:
        if self.assume_units:
            first, second = first or default, second or default
        return second.scale / first.scale if first and second and first.powers == second.powers else 1.0

    @cached_property
    def time(self) -> float:
        """The second model's unit of time, in the first's."""
        return self._ratio(self.a.network.time_unit, self.b.network.time_unit, SECOND)

    def record(self, record: Record) -> Record | None:
        """The record of the second model that gives this one of the first, in the first's units."""
        id_, ours, theirs = record.target, self.a.network, self.b.network
        other = self.ids.get(id_, id_ if id_ not in ours.quantities and id_ in theirs.elements else None)
        if other is None:
            return None
        species, amount, default = ours.quantities.get(id_), None, None
        if isinstance(species, Species):
            amount = species.is_amount_in(record.form)
            record, default = (
                replace(record, form="amount" if amount else "concentration"),
                MOLE if amount else MOLE / LITRE,
            )
        ratio = self._ratio(ours.unit_of(id_, amount=amount), theirs.unit_of(other, amount=amount), default)
        return replace(record, target=other, scale=record.scale * ratio)

    def theirs(self, id_: str, values: Mapping[str, Any]) -> Any:
        """The second model's value for a symbol of the first, or None. `values` are the second's."""
        state = self.a.system.states.get(id_)
        record = Record(id_, state.quantity, "amount") if state and state.quantity != id_ else Record(id_, id_)
        other = self.record(record)
        return None if other is None else evaluate(self.b.formula(other), values)

    def carry(self, times: Any, states: Mapping[str, Any], others: Mapping[str, Any]) -> dict[str, Any]:
        """The second model's states when the first is in `states`. Those that it alone has come from `others`."""
        values = self.a.system.at(times, states)
        found = {id_: self.back.theirs(id_, values) for id_ in self.b.system.states}
        return {
            i: np.broadcast_to(others[i] if x is None else x, np.shape(times)).astype(float) for i, x in found.items()
        }

    @cached_property
    def states(self) -> dict[str, tuple[str, float]]:
        """For each state that both have: the second's, and what turns its derivative into the first's."""
        state_of = {state.quantity: id_ for id_, state in self.b.system.states.items()}
        found = {}
        for id_, state in self.a.system.states.items():
            if other := state_of.get(self.ids.get(state.quantity, "")):
                scale = self.theirs(id_, self._unit_state) if self.a is not self.b else 1.0
                found[id_] = other, float(scale) / self.time
        return found

    @cached_property
    def _unit_state(self) -> dict[str, Any]:
        system = self.b.system
        sizes = {compartment.id for compartment in self.b.network.compartments}
        return system.at(0.0, {id_: 1.0 for id_ in system.states if id_ not in sizes})


def identity(model: ChemicalModel) -> Pairing:
    return Pairing(model, model, {id_: id_ for id_ in model.network.quantities})


def pair(a: ChemicalModel, b: ChemicalModel) -> Pairing:
    """By id, then by name, then by a place in the network that only one quantity has in each."""
    ids: dict[str, str] = {}
    keys: list[Callable[[Element], str]] = [lambda e: e.id, lambda e: e.label, lambda e: e.about.name or e.label]
    if "kkit" in (a.origin.format, b.origin.format):  # Its ids are made up by the reader.
        keys = [lambda e: f"{e.about.group}/{e.about.name or e.label}", *keys[1:], keys[0]]
    for key in keys:
        first, second = ({i: (isinstance(q, Species), key(q)) for i, q in m.network.quantities.items()} for m in (a, b))
        ids |= unique_matches(first, second, ids)
    pairing = max((Pairing(a, b, ids, assume) for assume in (False, True)), key=_equal_starts)
    for evidence in ("rates", "initial values", "wiring"):
        if any(_moving(m).keys() - set(known) for m, known in ((a, ids), (b, ids.values()))):
            ids |= unique_matches(_colours(pairing, evidence, a), _colours(pairing, evidence, b), ids)
            pairing = replace(pairing, ids=ids)
    return pairing


def unique_matches(
    first: Mapping[str, Hashable], second: Mapping[str, Hashable], known: Mapping[str, str]
) -> dict[str, str]:
    """The further pairs of ids whose key no other unmatched id has."""
    sides: dict[Hashable, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
    for side, (keys, taken) in enumerate(((first, set(known)), (second, set(known.values())))):
        for id_, key in keys.items():
            if id_ not in taken:
                sides[key][side].append(id_)
    return {left[0]: right[0] for left, right in sides.values() if len(left) == len(right) == 1}


def _equal_starts(pairing: Pairing) -> int:
    ours, theirs = pairing.a.system.start, pairing.b.system.start
    species = (one.id for one in pairing.a.network.species if one.id in pairing.ids)
    return sum(math.isclose(ours[id_], pairing.theirs(id_, theirs), rel_tol=0.2) for id_ in species)


def _moving(model: ChemicalModel) -> dict[str, str]:
    """The symbol of each species and of every other state, by quantity."""
    system = model.system
    return {species.id: species.id for species in model.network.species} | {
        s.quantity: i for i, s in system.states.items()
    }


def _digest(*parts: object) -> int:
    return crc32(repr(parts).encode())


def _colours(pairing: Pairing, evidence: str, model: ChemicalModel) -> dict[str, int]:
    """A number for each quantity that follows from its neighbours alone, by colour refinement."""
    system, network, symbols = model.system, model.network, _moving(model)
    known = {id_: id_ for id_ in pairing.ids} if model is pairing.a else pairing.back.ids
    second = network.second

    def start(id_: str) -> str:
        unit = network.unit_of(id_, amount=False)
        value = float(evaluate(model.formula(Record(id_, id_, "concentration")), system.start))
        return f"{value * (unit.scale if unit else 1):.6g}"

    colours = {i: _digest(known.get(i), i in known or evidence == "wiring" or start(i)) for i in symbols}
    quantity = {symbol: id_ for id_, symbol in symbols.items()}
    reads = [{quantity[i] for i in ids_in(system.expand(flux.rate)) if i in quantity} for flux in system.fluxes]
    for _ in range(len(symbols)):
        # The rates at a state that depends on the colours alone.
        probe = {
            s: (system.start[s] or 1.0) * (1 + colours[q] / 2**33) for q, s in symbols.items() if s in system.states
        }
        values = system.at(0.0, probe)
        around: dict[str, list[object]] = defaultdict(list)
        for flux, read in zip(system.fluxes, reads, strict=True):
            changes = {quantity[i]: float(evaluate(change, values)) for i, change in flux.changes.items()}
            rate = f"{float(evaluate(flux.rate, values)) / second:.6g}" if evidence == "rates" else ""
            colour = _digest(
                rate, sorted((colours[i], n) for i, n in changes.items()), sorted(colours[i] for i in read)
            )
            for id_ in {*changes, *read}:
                around[id_].append((colour, changes.get(id_, 0.0), id_ in read))
        for id_ in symbols.keys() & system.formulas.keys():
            value = f"{float(values[id_]):.6g}" if evidence == "rates" else ""
            around[id_].append((value, _sorted_colours(ids_in(system.expand(system.formulas[id_])), colours)))
        refined = {i: c if i in known else _digest(c, sorted(map(repr, around[i]))) for i, c in colours.items()}
        settled, colours = len(set(refined.values())) == len(set(colours.values())), refined
        if settled:
            break
    return colours


def _sorted_colours(ids: Iterable[str], colours: Mapping[str, int]) -> list[int]:
    return sorted(colours[id_] for id_ in ids if id_ in colours)
