"""Vetting XML before a library parses it, and parsing it with lxml."""

import re
from pathlib import Path
from typing import Any
from xml.parsers import expat

from dendrex.converters.text import read_text
from dendrex.model.findings import InputError

DEEPEST_NESTING = 256

_DECLARATION = re.compile(r"\s*<\?xml\s[^>]*\?>")


def read_xml(path: Path) -> str:
    """The file as well-formed XML that declares UTF-8, holds no entities and is not nested too deeply."""
    text = read_text(path)
    declared = _DECLARATION.match(text)
    rest = "\n" * declared[0].count("\n") + text[declared.end() :] if declared else text
    text = '<?xml version="1.0" encoding="UTF-8"?>' + rest
    parser = expat.ParserCreate()
    depth = 0

    def enter(name: str, _: object) -> None:
        nonlocal depth
        depth += 1
        if depth > DEEPEST_NESTING:
            message = f"is nested deeper than the limit of {DEEPEST_NESTING} elements"
            raise InputError.of(f"<{name}>", message, "Split the expression.", path, parser.CurrentLineNumber)

    def leave(_: str) -> None:
        nonlocal depth
        depth -= 1

    def doctype(name: str, system: str | None, public: str | None, has_subset: int) -> None:
        if system or public or has_subset:
            message = "declares entities or an external DTD, which are never expanded"
            raise InputError.of("DOCTYPE", message, "Remove the declaration.", path, parser.CurrentLineNumber)

    parser.StartElementHandler, parser.EndElementHandler = enter, leave
    parser.StartDoctypeDeclHandler = doctype
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        message = f"is not well-formed XML: {expat.ErrorString(error.code)} at column {error.offset + 1}"
        raise InputError.of("", message, "Mend the XML there.", path, error.lineno) from None
    return text


def parse_xml(text: str, path: Path) -> Any:
    """The root of a text that has been vetted, without its comments. Each element's `base` is `path`."""
    from lxml import etree

    parser = etree.XMLParser(remove_comments=True, remove_pis=True, resolve_entities=False, huge_tree=True)
    try:
        return etree.fromstring(text.encode(), parser, base_url=str(path))
    except etree.XMLSyntaxError as error:
        raise InputError.of("", f"is not well-formed XML: {error.msg}", "Mend it there.", path, error.lineno) from None


def tag(element: Any) -> str:
    """An element's name, without its namespace."""
    name: str = element.tag
    return name.rpartition("}")[2]
