"""A SED-ML task's data generators, as records."""

from collections.abc import Iterator
from dataclasses import replace

import libsbml
from lxml import etree

from dendrex.converters.bare import BareNetwork
from dendrex.converters.naming import Names
from dendrex.converters.omex import kisao
from dendrex.converters.omex.sedml import Element, follow, number, place
from dendrex.converters.safe_xml import tag
from dendrex.converters.sbml.mathml import MathError, to_expr
from dendrex.model import maths
from dendrex.model.findings import InputError, RefusedError
from dendrex.model.maths import Expr
from dendrex.model.network import Parameter, Species
from dendrex.model.protocol import Record

_MEANINGS = {kisao.TIME: "time", kisao.AMOUNT: "amount", kisao.CONCENTRATION: "concentration"}
_OTHER_RECORDS = "Choose what to record with --record."


def generators(task: Element) -> Iterator[tuple[str, Element]]:
    """Those that read the task for more than its time, by the label that a report gives them or else their name."""
    root = task.getroottree().getroot()
    labels = {one.get("dataReference"): one.get("label") for one in list(root.iterfind(".//{*}dataSet"))[::-1]}
    taken = {"time"}
    for generator in root.iterfind("{*}listOfDataGenerators/{*}dataGenerator"):
        own = [variable for variable in _variables(generator) if variable.get("taskReference") == task.get("id")]
        if any(not _meanings(variable) & {"time"} for variable in own):
            id_ = generator.get("id", "record")
            name = labels.get(id_) or generator.get("name") or id_
            while name in taken:
                name += f" ({id_})"
            taken.add(name)
            yield name, generator


def cell_path(generator: Element) -> str:
    """The LEMS path that a generator reads, and does nothing to."""
    variables = _variables(generator)
    if len(variables) != 1 or _formula(generator) != maths.symbol(variables[0].get("id", "")):
        raise RefusedError.of(*place(generator, "is a formula, which a cell's record cannot be", _OTHER_RECORDS))
    return str(variables[0].get("target", ""))


def network_record(name: str, generator: Element, source: BareNetwork, model: Element) -> tuple[Record, BareNetwork]:
    """A formula that is more than a multiple of one quantity joins the network as a rule."""
    variables, network = _variables(generator), source.network
    if len({(one.get("taskReference")) for one in variables}) > 1:
        raise RefusedError.of(*place(generator, "joins the results of several tasks", _OTHER_RECORDS))
    values = {variable.get("id"): _value(variable, source, model) for variable in variables}
    for parameter in generator.iterfind("{*}listOfParameters/{*}parameter"):
        values[parameter.get("id")] = maths.number(number(parameter, "value"))
    formula = _formula(generator)
    if unknown := maths.ids_in(formula) - values.keys():
        raise InputError.of(*place(generator, f"reads {min(unknown)}, which it does not declare", "Declare it."))
    scale, formula = maths.substitute(formula, values).as_coeff_Mul()
    for id_ in sorted(maths.ids_in(formula) & network.elements.keys()):
        element = network.elements[id_]
        for form in ("concentration", "amount") if isinstance(element, Species) else ("value",):
            if formula == source.network.in_form(id_, form):
                plain = source.record(f"[{id_}]" if form == "concentration" else id_)
                return replace(plain, name=name, scale=float(scale), unit=plain.unit if scale == 1 else ""), source
    id_ = Names(network.elements).fresh(generator.get("id", name))
    network = replace(
        network,
        parameters=(*network.parameters, Parameter(id=id_, initial=maths.ZERO)),
        assignments={**network.assignments, id_: scale * formula},
    )
    return Record(name, id_), replace(source, network=network, origin=replace(source.origin, untouched=False))


def _variables(generator: Element) -> list[Element]:
    return list(generator.iterfind("{*}listOfVariables/{*}variable"))


def _meanings(variable: Element) -> set[str]:
    """What its symbol and terms ask for: `time`, `amount`, `concentration`, or a term that is none of these."""
    texts = filter(None, map(variable.get, ("symbol", "term", "dimensionTerm", "symbol2", "target2")))
    return {_MEANINGS.get(kisao.term_of(text) or 0, text.removeprefix("urn:sedml:symbol:")) for text in texts}


def _value(variable: Element, source: BareNetwork, model: Element) -> Expr:
    meanings = _meanings(variable)
    if unknown := meanings - set(_MEANINGS.values()):
        raise RefusedError.of(*place(variable, f"asks for {min(unknown)}, which is not supported", _OTHER_RECORDS))
    if "time" in meanings:
        return maths.TIME
    element, attribute = follow(variable, model)
    id_ = element.get("id", "")
    if tag(element.getparent() if element is model else element.getparent().getparent()) == "kineticLaw":
        id_ = f"{element.getparent().getparent().getparent().get('id')}.{id_}"
    if attribute not in ("", "value", "size") or not source.knows(id_):
        raise RefusedError.of(*place(variable, "targets what has no value over time", _OTHER_RECORDS))
    return source.network.in_form(source.find(id_, "recorded")[0], min(meanings, default="value"))


def _formula(generator: Element) -> Expr:
    math = generator.find("{*}math")
    if math is None:
        raise InputError.of(*place(generator, "has no math", "Give it a formula."))
    for apply in math.iterfind(".//{*}apply"):
        first = tag(apply[0]) if len(apply) else ""
        if first in ("csymbol", "ci", "sum", "product") or (first in ("min", "max") and len(apply) == 2):
            what = (apply[0].text or first).strip()
            raise RefusedError.of(*place(generator, f"applies {what}, which is not supported", _OTHER_RECORDS))
    node = libsbml.readMathMLFromString(etree.tostring(math, encoding="unicode", with_tail=False))
    try:
        if node is None:
            raise MathError("has math that is not valid MathML")
        return to_expr(node, {})
    except MathError as error:
        raise InputError.of(*place(generator, str(error), "Mend the formula.")) from None
