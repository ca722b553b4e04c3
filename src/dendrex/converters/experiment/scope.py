"""The scope in which an experiment's formulas are read."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from dendrex.converters.experiment.expressions import Amount, parse
from dendrex.converters.experiment.parameters import ParameterTable
from dendrex.converters.experiment.table import Formula, Table
from dendrex.converters.naming import Names
from dendrex.converters.schedules import BUILT_IN
from dendrex.converters.source import Setting
from dendrex.model.evaluation import evaluate
from dendrex.model.findings import InputError
from dendrex.model.maths import TIME, Expr, ids_in, number, symbol
from dendrex.model.network import Description, Network, Parameter
from dendrex.model.system import lower
from dendrex.model.units import DIMENSIONLESS, SECOND, Unit

RESERVED = ("time", "index", "rank", "pi")


class Scope:
    """The constants of a network and the parameters of an experiment, while a model is being put together."""

    def __init__(
        self, network: Network, tables: Mapping[str, ParameterTable], settings: Mapping[str, Setting],
        folder: Path = Path(),
    ) -> None:  # fmt: skip
        self.tables, self.settings, self._folder = tables, settings, folder
        self.structural: set[str] = set()
        """The ids whose values have shaped the model, so that changing one needs a new export."""
        added = []
        for name, table in tables.items():
            if not (name.isidentifier() and name.isascii()) or name in RESERVED:
                remedy = f"Use letters, digits and _, and none of {', '.join(RESERVED)}."
                raise InputError.of(f"parameters.{name}", "is not a usable name", remedy)
            about = Description(name=table.description if table.kind == "number" else "")
            unit = table.unit(name) if table.kind == "number" else DIMENSIONLESS
            values = table.values(name, settings.get(name)).items()
            added += [Parameter(id=id_, about=about, initial=number(value), unit=unit) for id_, value in values]
        self.network = replace(network, parameters=(*added, *network.parameters))
        self.names = Names(self.network.elements)
        self.time_unit = network.time_unit or SECOND
        self._system = lower(self.network)
        self._known = {id_: self.quantity(id_) for id_ in self._system.constants}

    def quantity(self, id_: str) -> Amount:
        unit = self.network.unit_of(id_)
        return Amount(symbol(id_), unit, native=id_ not in self.tables or unit == self.time_unit)

    def amount(self, text: Formula, element: str, local: Mapping[str, Amount]) -> Amount:
        """A formula with its own unit, still in terms of the parameters and of what `local` names."""
        return parse(text, {**self._known, **local}, element)

    def formula(self, text: Formula, unit: Unit | None, element: str, /, **local: Amount) -> Expr:
        """The same in `unit`."""
        return self.amount(text, element, local).to(unit, element)

    def number(self, text: Formula, unit: Unit | None, element: str, *, bare: bool = True, **local: Amount) -> float:
        """A formula's present value in `unit`. What it reads becomes structural."""
        self.build_in(expr := self.amount(text, element, local).to(unit, element, bare=bare))
        return self.value(expr)

    def positive(self, text: Formula, unit: Unit, element: str, *, or_zero: bool = False, bare: bool = True) -> float:
        if not (0 < (value := self.number(text, unit, element, bare=bare)) < math.inf or (or_zero and value == 0)):
            remedy = f"Give a finite value {'of zero or more' if or_zero else 'above zero'}."
            raise InputError.of(element, f"comes to {value:g} {unit}".removesuffix(" 1").strip(), remedy)
        return value

    def build_in(self, expr: Expr) -> None:
        """Make all that `expr` reads structural."""
        waiting = ids_in(expr)
        while waiting:
            self.structural.add(id_ := waiting.pop())
            waiting |= ids_in(self._system.initial.get(id_, number(0))) - self.structural

    def build_in_all(self, tables: Iterable[Table]) -> None:
        """Make structural whatever these tables name, though the present settings may use only some of them."""
        for name in {word for table in tables for word in re.findall(r"\w+", table.model_dump_json())}:
            if name in self._system.constants:
                self.build_in(symbol(name))

    def setting(self, text: Formula, element: str) -> Setting:
        """A formula's present value with its unit, as a user would set it."""
        unit = parse(text, self._known, element).unit
        if unit is None or not unit.powers:
            return self.number(text, DIMENSIONLESS, element)
        unit = Unit(1.0, unit.powers) if str(unit)[0].isdigit() else unit
        return f"{self.number(text, unit, element):.15g} {unit}"

    def define(self, name: str, amount: Amount) -> None:
        """Let formulas read a further name, unless it is taken."""
        self._known.setdefault(name, amount)

    def value(self, expr: Expr, default: float = 0.0) -> float:
        """A formula's present value, for checking it, with `default` for whatever differs by site."""
        return float(evaluate(expr, {id_: self._system.start.get(id_, default) for id_ in ids_in(expr)}))

    def values(self, expr: Expr, arrays: Mapping[str, Any]) -> Any:
        """A formula's present values, where some of its ids are arrays. What it reads becomes structural."""
        self.build_in(expr)
        return evaluate(expr, {**self._system.start, **arrays})

    def mark_structural(self) -> None:
        """Say in their names which values an export has built in, so that nobody edits them there in vain."""
        marked = {}
        for id_ in self.structural & self.tables.keys():
            parameter = self.network.quantities[id_]
            name = f"{BUILT_IN}: {parameter.about.name}".rstrip(": ")
            marked[id_] = replace(parameter, about=replace(parameter.about, name=name))
        self.network = self.network.with_quantities(marked)

    def choice(self, name: str) -> str:
        return self.tables[name].choice(name, self.settings.get(name))

    def path(self, name: str) -> str:
        """The file of a file parameter, or nothing. A default is relative to the experiment."""
        default = str(self.tables[name].default)
        return str(self.settings[name]) if name in self.settings else default and str(self._folder / default)

    @property
    def time(self) -> Amount:
        return Amount(TIME, self.time_unit, native=True)

    def add(self, wish: str, initial: Expr, unit: Unit | None = DIMENSIONLESS, name: str = "") -> str:
        """Add a parameter to the network, and return its id."""
        parameter = Parameter(id=self.names.fresh(wish), about=Description(name=name), initial=initial, unit=unit)
        self.network = replace(self.network, parameters=(*self.network.parameters, parameter))
        return parameter.id
