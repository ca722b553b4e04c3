"""The XML of a SED-ML file: its elements, its paths into a model, and the changes that it makes there."""

import math
import re
from pathlib import Path
from typing import Any

from lxml import etree

from dendrex.converters.safe_xml import parse_xml, read_xml, tag
from dendrex.model.findings import InputError, RefusedError

Element = Any
"""An lxml element. Its `base` is the path of its file."""

_STEP = re.compile(
    r"""(?P<slashes>//?)(?P<deep>descendant::)?(?:[\w.-]+:)?(?P<name>[\w.-]+|\*)"""
    r"""(?:\[\s*(?:(?P<index>[1-9]\d{0,6})|@(?:\w+:)?(?P<key>\w+)\s*=\s*(?P<value>'[^']*'|"[^"]*"))\s*\])?"""
)
_ATTRIBUTE = re.compile(r"/@(?:\w+:)?(\w+)$")
_MAIN_ATTRIBUTES = {"parameter": "value", "localParameter": "value", "compartment": "size"}
_INITIAL = ("initialAmount", "initialConcentration")


def parse(path: Path) -> Element:
    return parse_xml(read_xml(path), path)


def place(element: Element, message: str, remedy: str = "") -> tuple[str, str, str, str, int]:
    """The arguments of `DendrexError.of`."""
    return f"{tag(element)} {element.get('id', '')}".strip(), message, remedy, element.base, element.sourceline


def by_id(root: Element, listing: str, id_: str | None, user: Element) -> Element:
    found = next((one for one in root.iterfind(f"{{*}}{listing}/*") if one.get("id") == id_), None)
    if found is None:
        raise InputError.of(*place(user, f"refers to '{id_}', which is not in the {listing}", "Mend the reference."))
    return found


def number(element: Element, *names: str) -> float:
    """The first of these attributes that it has."""
    text = next(filter(None, map(element.get, names)), "")
    try:
        if math.isfinite(value := float(text)):
            return value
    except ValueError:
        pass
    raise InputError.of(*place(element, f"has '{text}' for {names[0]}", "Give it a number."))


def follow(user: Element, model: Element) -> tuple[Element, str]:
    """The element of the model that `user` targets, and the attribute if it names one.

    Files often bind their prefix to another level of SBML than the model's, so namespaces are ignored.
    """
    target = user.get("target", "").strip()
    attribute = _ATTRIBUTE.search(target)
    path = "/" + target[: attribute.start() if attribute else None].removeprefix("/")
    found: list[Element | None] = [None]
    at = 0
    while at < len(path):
        if not (step := _STEP.match(path, at)):
            remedy = "Use a plain path, such as /sbml:sbml/sbml:model/sbml:listOfSpecies/sbml:species[@id='S']."
            raise RefusedError.of(*place(user, f"has the target {target}, which dendrex cannot follow", remedy))
        at = step.end()
        found = list(dict.fromkeys(one for parent in found for one in _matches(parent, model, step)))
    if len(found) != 1:
        message = f"has the target {target}, which names {len(found) or 'no'} elements of the model"
        raise InputError.of(*place(user, message, "Mend the target."))
    return found[0], attribute[1] if attribute else ""


def _matches(parent: Element | None, root: Element, step: re.Match[str]) -> list[Element]:
    if step["deep"] or step["slashes"] == "//":
        below = root.iter() if parent is None else parent.iterdescendants()
    else:
        below = [root] if parent is None else parent
    found = [one for one in below if step["name"] in ("*", tag(one))]
    if step["key"]:
        return [one for one in found if one.get(step["key"]) == step["value"][1:-1]]
    return found[int(step["index"]) - 1 :][:1] if step["index"] else found


def apply_change(change: Element, model: Element) -> None:
    kind = tag(change)
    if kind not in ("changeAttribute", "addXML", "changeXML", "removeXML"):
        raise RefusedError.of(*place(change, "is not supported", "Work the value out, and use changeAttribute."))
    element, attribute = follow(change, model)
    if kind == "changeAttribute":
        attribute = attribute or _MAIN_ATTRIBUTES.get(tag(element), "")
        if not attribute or change.get("newValue") is None:
            raise InputError.of(*place(change, "needs a newValue, and a target that ends in an attribute", "Mend it."))
        if attribute in (*_INITIAL, *_MAIN_ATTRIBUTES.values()):
            number(change, "newValue")
        for other in _INITIAL if attribute in _INITIAL else ():
            element.attrib.pop(other, None)
        element.set(attribute, change.get("newValue"))
    elif kind == "removeXML" and attribute:
        element.attrib.pop(attribute, None)
    elif attribute or element is model:
        raise InputError.of(*place(change, "must target an element within the model", "Mend the target."))
    else:
        added = [_adopted(one, change, model) for one in change.iterfind("{*}newXML/*")]
        if kind == "addXML":
            element.extend(added)
        else:
            parent = element.getparent()
            parent[parent.index(element) : parent.index(element) + 1] = added


def _adopted(element: Element, change: Element, model: Element) -> Element:
    """New XML that declares no namespace of its own is meant to be in the model's."""
    namespace = etree.QName(element).namespace or ""
    if namespace in ("", etree.QName(change).namespace) or re.search(r"sbml\.org/.*(\d|core)$", namespace):
        namespace = etree.QName(model).namespace
    copy = etree.Element(etree.QName(namespace, tag(element)), element.attrib, nsmap={None: namespace})
    copy.text, copy.tail = element.text, element.tail
    copy.extend([_adopted(child, change, model) for child in element])
    return copy
