"""LEMS components, flattened to formulas. The standard's types and a file's own are read the same way."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import sympy

from dendrex.converters.neuroml.documents import Element, attribute, children, core_files, place
from dendrex.converters.neuroml.formulas import FormulaError, apply, parse
from dendrex.converters.safe_xml import tag
from dendrex.model.findings import Finding, InputError, RefusedError, suggest
from dendrex.model.maths import TIME, ZERO, Expr, number, symbol

LONGEST_CHAIN = 60
LARGEST_FORMULA = 20_000

_QUANTITY = re.compile(r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*(\w*)\s*", re.ASCII)
_SELECT = re.compile(r"(\w+)(\[\*\])?/(\w+)")
REMARKS = ("notes", "annotation", "property")


def _check_alike(namesakes: list[Element]) -> None:
    first, *others = namesakes
    for other in others:
        if other is not first and _content(other) != _content(first):
            message = f"is defined again, differently, in {first.base} at line {first.sourceline}"
            raise InputError.of(*place(other, message, "Give each its own name."))


def _content(element: Element) -> list[object]:
    return [(tag(e), sorted(item for item in e.items() if item[0] != "description")) for e in element.iter()]


@dataclass
class Library:
    """Every type, unit and top-level component of some documents, and what reading them has found."""

    roots: list[Element]
    findings: list[Finding] = field(default_factory=list)

    def __post_init__(self) -> None:
        everything = [element for root in (*core_files().values(), *self.roots) for element in root]
        self.types = {e.get("name"): e for e in everything if tag(e) == "ComponentType"}
        self.units = {e.get("symbol"): e for e in everything if tag(e) == "Unit"}
        self.constants = {e.get("name"): e for e in everything if tag(e) == "Constant"}
        self.elements = [element for root in self.roots for element in root if element.get("id")]
        self._declared: dict[str, dict[tuple[str, str], Element]] = {}
        for element in (element for root in self.roots for element in children(root, "ComponentType")):
            _check_alike([element, self.types[attribute(element, "name")]])

    def warn(self, element: Element, message: str, remedy: str = "") -> None:
        if (finding := Finding("warning", *place(element, message, remedy))) not in self.findings:
            self.findings.append(finding)

    def type_of(self, element: Element) -> str:
        return str(element.get("type") or tag(element))

    def lineage(self, element: Element) -> list[str]:
        """Its type, then each that it extends. Empty if the type is unknown."""
        names: list[str] = []
        name: str | None = self.type_of(element)
        while name in self.types:
            if name in names:
                raise InputError.of(*place(self.types[name], "extends itself", "Break the cycle."))
            names.append(str(name))
            name = self.types[name].get("extends")
        return names

    def declared(self, element: Element) -> dict[tuple[str, str], Element]:
        """What its type declares or inherits, by tag and name."""
        name = self.type_of(element)
        if name not in self.types:
            raise InputError.of(*place(element, f"has the unknown type '{name}'", suggest(name, self.types)))
        if name not in self._declared:
            inherited = [e for ancestor in reversed(self.lineage(element)) for e in self.types[ancestor]]
            self._declared[name] = {(tag(e), e.get("name") or e.get("parameter", "")): e for e in inherited}
        return self._declared[name]

    def find(self, holder: Element, name: str, *kinds: str) -> Element:
        """The top-level component that an attribute of `holder` names, preferring one of these types."""
        id_ = attribute(holder, name)
        found = [element for element in self.elements if element.get("id") == id_]
        found = [element for element in found if set(kinds) & set(self.lineage(element))] or found
        if not found:
            remedy = suggest(id_, {element.get("id") for element in self.elements}) + " Is its file included?"
            raise InputError.of(*place(holder, f"refers to '{id_}', which is not defined", remedy))
        _check_alike(found)
        return found[0]

    def quantity(self, element: Element, name: str, dimension: str | None = None) -> float:
        """An attribute in SI."""
        text = attribute(element, name)
        match = _QUANTITY.fullmatch(text)
        if not match or not math.isfinite(float(match[1])):
            raise InputError.of(*place(element, f"{name} '{text}' is not a finite number", "Write it like -65mV."))
        fitting = [symbol_ for symbol_, unit in self.units.items() if dimension in (None, unit.get("dimension"))]
        if not match[2] and (dimension in (None, "none") or float(match[1]) == 0):
            return float(match[1])
        if match[2] not in fitting:
            remedy = f"Use one of: {', '.join(fitting[:12])}." if fitting else "Give a bare number."
            raise InputError.of(*place(element, f"{name} '{text}' is not in a unit of {dimension or 'LEMS'}", remedy))
        unit = self.units[match[2]]
        scale = 10.0 ** int(unit.get("power", 0)) * float(unit.get("scale", 1))
        return float(f"{float(match[1]) * scale + float(unit.get('offset', 0)):.15g}")


class Component:
    """An element in its place. What it requires comes from `given`, or from the components around it."""

    def __init__(
        self,
        library: Library,
        element: Element,
        given: Mapping[str, Expr] | None = None,
        parent: "Component | None" = None,
    ) -> None:
        self.library, self.element, self.parent = library, element, parent
        self.declared = library.declared(element)
        self.lineage = library.lineage(element)
        self.id = str(element.get("id") or tag(element))
        self.path: str = f"{parent.path}/{self.id}".lstrip("/") if parent else ""
        self.given = given or {}
        self.dynamics: list[Element] = list(self.declared.get(("Dynamics", ""), []))
        self._values: dict[str, Expr] = {}
        self._open: list[str] = parent._open if parent else []

    def refuse(self, message: str, remedy: str = "") -> RefusedError:
        return RefusedError.of(*place(self.element, message, remedy))

    def parts(self, *tags: str) -> list[Element]:
        return [element for element in self.dynamics if tag(element) in tags]

    @property
    def states(self) -> list[str]:
        return [attribute(element, "name") for element in self.parts("StateVariable")]

    @cached_property
    def members(self) -> list["Component"]:
        return [Component(self.library, e, parent=self) for e in self.element if tag(e) not in REMARKS]

    def collection(self, name: str) -> list["Component"]:
        declaration = self.declared.get(("Children", name))
        kind = declaration.get("type") if declaration is not None else None
        return [member for member in self.members if kind in member.lineage]

    def child(self, name: str) -> "Component":
        for member in self.members:
            if tag(member.element) == name:
                return member
        raise InputError.of(*place(self.element, f"has no <{name}>", "Add one."))

    def derivative(self, state: str) -> Expr | None:
        found = [element for element in self.parts("TimeDerivative") if element.get("variable") == state]
        return self.formula(found[0]) if found else None

    def assignments(self, part: str, state: str) -> Iterator[tuple[Element, Expr]]:
        for element in self.parts(part):
            for assignment in children(element, "StateAssignment"):
                if assignment.get("variable") == state:
                    yield element, self.formula(assignment)

    def course(self, state: str) -> Expr:
        """A state that is only ever assigned: the last condition that holds sets it."""
        value = next((start for _, start in self.assignments("OnStart", state)), ZERO)
        for element, assigned in self.assignments("OnCondition", state):
            value = apply("if", self.formula(element, "test"), assigned, value)
        return value

    def formula(self, element: Element, name: str = "value") -> Expr:
        try:
            result = parse(attribute(element, name), self.value)
        except FormulaError as error:
            kind = RefusedError if "not supported" in str(error) else InputError
            raise kind.of(*place(element, f"the formula '{element.get(name)[:80]}' {error}")) from None
        if any(count > LARGEST_FORMULA for count, _ in enumerate(sympy.preorder_traversal(result))):
            raise RefusedError.of(*place(element, f"expands to more than the limit of {LARGEST_FORMULA} terms"))
        return result

    def value(self, name: str) -> Expr:
        """A state's value is the symbol `path/name`."""
        if name not in self._values:
            key = f"{self.path}/{name}"
            if key in self._open or len(self._open) > LONGEST_CHAIN:
                message = f"'{name}' depends on itself, or on a chain longer than the limit of {LONGEST_CHAIN}"
                raise InputError.of(*place(self.element, message, "Mend its type."))
            self._open.append(key)
            try:
                self._values[name] = self._lookup(name)
            finally:
                self._open.pop()
        return self._values[name]

    def number(self, name: str) -> float:
        if not (value := self.value(name)).is_Number:
            raise self.refuse(f"its {name} changes during the run, which is not supported")
        return float(value)

    def defines(self, name: str) -> bool:
        kinds = ("Parameter", "Constant", "DerivedParameter", "Property")
        return self._variable(name) is not None or any((kind, name) in self.declared for kind in kinds)

    def _variable(self, name: str) -> Element | None:
        variables = self.parts("StateVariable", "DerivedVariable", "ConditionalDerivedVariable")
        return next((e for key in ("name", "exposure") for e in variables if e.get(key) == name), None)

    def _lookup(self, name: str) -> Expr:
        library, declared = self.library, self.declared
        if name in self.given:
            return self.given[name]
        if (variable := self._variable(name)) is not None:
            return self._derive(variable)
        if (parameter := declared.get(("Parameter", name))) is not None:
            holder, key = (declared["Fixed", name], "value") if ("Fixed", name) in declared else (self.element, name)
            dimension = parameter.get("dimension", "none")
            return number(library.quantity(holder, key, None if dimension == "*" else dimension))
        if (constant := declared.get(("Constant", name), library.constants.get(name))) is not None:
            return number(library.quantity(constant, "value"))
        if (derived := declared.get(("DerivedParameter", name))) is not None:
            return self.formula(derived)
        if (default := declared.get(("Property", name))) is not None:
            return number(library.quantity(default, "defaultValue"))
        if name == "t":
            return TIME
        holder = self.parent
        while holder:
            if name in holder.given or holder.defines(name):
                return holder.value(name)
            holder = holder.parent
        if name == "temperature":
            remedy = 'Give the network type="networkWithTemperature" and a temperature.'
            raise InputError.of(*place(self.element, "depends on temperature, but none is stated", remedy))
        if ("Requirement", name) in declared:
            raise self.refuse(f"its type {self.lineage[0]} requires '{name}', which is not supported here")
        raise InputError.of(*place(self.element, f"its type {self.lineage[0]} uses '{name}', which is not defined"))

    def _derive(self, variable: Element) -> Expr:
        if tag(variable) == "StateVariable":
            return symbol(f"{self.path}/{variable.get('name')}".lstrip("/"))
        if tag(variable) == "ConditionalDerivedVariable":
            cases = sorted(children(variable, "Case"), key=lambda case: case.get("condition") is None)
            if not cases:
                raise InputError.of(*place(variable, "has no <Case>", "Add one."))
            # Where no case holds the standard gives no value, so the last case may as well.
            value = self.formula(cases[-1])
            for case in reversed(cases[:-1]):
                value = apply("if", self.formula(case, "condition"), self.formula(case), value)
            return value
        if variable.get("select") is None:
            return self.formula(variable)
        if not (select := _SELECT.fullmatch(attribute(variable, "select"))):
            raise self.refuse(f"its type selects '{variable.get('select')}', which is not supported")
        if not select[2]:
            return self.child(select[1]).value(select[3])
        combine = sympy.Mul if variable.get("reduce") == "multiply" else sympy.Add
        return combine(*(member.value(select[3]) for member in self.collection(select[1])))
