"""A reaction network with no experiment file: its settings, its records and its default run."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from dendrex.converters.options import numerics_of, positive, steps_of
from dendrex.converters.quantities import magnitude
from dendrex.converters.source import Options, Setting
from dendrex.model import timing
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.findings import Finding, InputError, RefusedError, suggest
from dendrex.model.maths import ids_in, number
from dendrex.model.network import Network, Quantity, Species
from dendrex.model.protocol import DEFAULT_STEPS, Numerics, Origin, Record
from dendrex.model.scales import rough_duration
from dendrex.model.system import System, lower
from dendrex.model.units import SECOND

_NOT_THE_CLOCK = "value(time)"
"""The record of a quantity whose id is `time`, which is also the first column's heading."""


@dataclass(frozen=True)
class BareNetwork:
    name: str
    origin: Origin
    network: Network
    duration: float | None = None
    """The duration that the file states."""
    undefined: frozenset[str] = frozenset()
    """Quantities to which the file gives no value."""

    @property
    def inputs(self) -> tuple[Path, ...]:
        return (self.origin.path, *self.origin.included)

    @cached_property
    def system(self) -> System:
        return lower(self.network)

    def model(self, options: Options) -> ChemicalModel:
        network = self.with_settings(options.set)
        time_unit = network.time_unit or SECOND
        duration = positive(options.duration, time_unit, "duration") or self.duration
        records = tuple(map(self.record, options.record)) if options.record else self.default_records()
        return ChemicalModel(
            name=self.name,
            origin=replace(self.origin, untouched=self.origin.untouched and not options.set),
            network=network,
            records=records,
            duration=duration or rough_duration(lower(network)),
            steps=steps_of(options, DEFAULT_STEPS),
            numerics=numerics_of(options, time_unit, Numerics()),
        )

    def split(self, settings: Mapping[str, Setting]) -> tuple[dict[str, Setting], dict[str, float]]:
        fixed, values = {}, {}
        for name, setting in settings.items():
            quantity, value = self._setting(name, setting)
            as_declared = not isinstance(quantity, Species) or quantity.initial_is_amount == quantity.is_amount
            if as_declared and quantity.id in self._tunable:
                values[quantity.id] = value
            else:
                fixed[name] = setting
        return fixed, values

    @cached_property
    def _tunable(self) -> frozenset[str]:
        return timing.tunable(self.system) - self.undefined

    def with_settings(self, settings: Mapping[str, Setting]) -> Network:
        """Raises `RefusedError` if a quantity that matters is still without a value."""
        changed = {q.id: replace(q, initial=number(v)) for q, v in (self._setting(*s) for s in settings.items())}
        network = self.network
        if missing := self.undefined - changed.keys() - network.algebraic_unknowns:
            used = {id_ for _, expr in network.maths() for id_ in ids_in(expr)} | network.rate_rules.keys()
            used |= network.reacting
            if needed := [network.quantities[id_] for id_ in sorted(missing & used)]:
                raise RefusedError(*(self._no_value(quantity) for quantity in needed))
        return network.with_quantities(changed) if changed else network

    def _no_value(self, quantity: Quantity) -> Finding:
        remedy = f"Give it one in the file, or use --set {quantity.label}=VALUE."
        return Finding("error", quantity.label, "has no value", remedy, str(self.origin.path), quantity.about.line)

    @cached_property
    def _ids(self) -> Mapping[str, str]:
        """Each element's id, by every name that it goes by."""
        elements = (*self.network.quantities.values(), *self.network.reactions)
        local = [(p.origin.partition(".")[2], p.id) for p in self.network.parameters if p.reaction]
        counts = Counter(name for name, _ in local)
        unique = {name: id_ for name, id_ in local if counts[name] == 1 and name}
        kkit = self.origin.format == "kkit"
        paths = {f"{e.about.group}/{e.about.name}".lstrip("/"): e.id for e in elements[::-1] if kkit}
        paths |= {f"/kinetics/{path}": id_ for path, id_ in paths.items()}
        elements = elements[::-1]  # A species keeps a name that a reaction shares.
        return {**unique, **paths, **{e.id: e.id for e in elements}, **{e.label: e.id for e in elements}}

    def knows(self, name: str) -> bool:
        return name in self._ids or name.removeprefix("[").removesuffix("]") in self._ids

    def find(self, name: str, role: str) -> tuple[str, bool]:
        """The id that a name stands for, and whether it was in the brackets that mean a concentration."""
        bracketed = name not in self._ids and name.startswith("[") and name.endswith("]")
        id_ = self._ids.get(name[1:-1] if bracketed else name)
        if id_ is None or (bracketed and not isinstance(self.network.elements[id_], Species)):
            remedy = suggest(name, (self.network.label(id_) for id_ in set(self._ids.values())))
            raise InputError.of(name, f"is not in the model, so it cannot be {role}", remedy, self.origin.path)
        return id_, bracketed

    def _setting(self, name: str, setting: Setting) -> tuple[Quantity, float]:
        id_, concentration = self.find(name, "set")
        quantity = self.network.quantities.get(id_)
        if quantity is None or id_ in self.network.assignments:
            message = "follows from a formula, so it cannot be set"
            raise InputError.of(name, message, "Set what the formula reads.", self.origin.path)
        if concentration and isinstance(quantity, Species):
            quantity = replace(quantity, initial_is_amount=False)
        amount = quantity.initial_is_amount if isinstance(quantity, Species) else None
        return quantity, magnitude(setting, self.network.unit_of(id_, amount=amount), name)

    def record(self, name: str) -> Record:
        id_, bracketed = self.find("time" if name == _NOT_THE_CLOCK else name, "recorded")
        name = _NOT_THE_CLOCK if name == "time" else name
        if not isinstance(self.network.elements[id_], Species):
            return Record(name, id_, "value", str(self.network.unit_of(id_) or ""))
        amount = not bracketed and self.origin.format != "kkit"
        unit = self.network.unit_of(id_, amount=amount)
        return Record(name, id_, "amount" if amount else "concentration", str(unit or ""))

    def default_records(self) -> tuple[Record, ...]:
        """Every changing species, and all else that is integrated. Failing those, whatever the model has."""
        system, network = self.system, self.network
        moving = {state.quantity for state in system.states.values()} | network.algebraic_unknowns
        chosen: list[Quantity] = [s for s in network.species if s.id in moving or s.id in system.formulas]
        others: tuple[Quantity, ...] = (*network.compartments, *network.parameters)
        chosen += [q for q in others if q.id in moving or (q.id in system.formulas and not network.species)]
        names = []
        for quantity in chosen or [q for q in network.quantities.values() if q.id not in self.undefined]:
            brackets = isinstance(quantity, Species) and not quantity.is_amount and self.origin.format != "kkit"
            names.append(f"[{quantity.label}]" if brackets else quantity.label)
        return tuple(map(self.record, names))
