"""From a TOML file to its checked tables, with errors that name the key and its line."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from dendrex.converters.experiment.schema import FORMAT
from dendrex.converters.text import lookalike, read_text
from dendrex.model.findings import Finding, InputError, suggest

_T = TypeVar("_T", bound=BaseModel)


def read_toml(path: Path) -> tuple[dict[str, Any], str]:
    """The file's tables and its text, if its format is one that this release reads."""
    text = read_text(path)
    try:
        data = tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError, ValueError) as error:
        line = int(found[1]) if (found := re.search(r"line (\d+)", str(error))) else None
        remedy = lookalike(text, line) or 'Mend that line. A quantity is quoted, as in "3 um".'
        raise InputError.of("", f"is not valid TOML: {error}", remedy, path, line) from None
    if data.get("format") != FORMAT:
        stated = f"is {data['format']!r}, which this release cannot read" if "format" in data else "is missing"
        raise InputError.of("format", stated, f"Start the file with format = {FORMAT}, or upgrade dendrex.", path)
    return data, text


def validate(kind: type[_T], data: Mapping[str, Any], path: Path, text: str) -> _T:
    try:
        return kind.model_validate(data)
    except ValidationError as error:
        findings: dict[str, Finding] = {}
        # A misspelt key is also a missing one, and the first says more.
        for problem in sorted(error.errors(), key=lambda problem: problem["type"] != "extra_forbidden"):
            keys = _keys(problem["loc"], data, missing=problem["type"] == "missing")
            element = "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in keys).lstrip(".")
            message, remedy = problem["msg"].lower(), "See docs/experiment-file.md."
            if problem["type"] == "extra_forbidden":
                known = _known_keys(kind.model_json_schema(), keys[:-1]) - {keys[-1]}
                message, remedy = "is not a known key", suggest(str(keys[-1]), known)
            elif problem["type"] == "missing":
                message, remedy = "is missing", "Add it."
            findings.setdefault(element, Finding("error", element, message, remedy, str(path), line_of(element, text)))
        raise InputError(*findings.values()) from None


def line_of(element: str, text: str) -> int | None:
    """The line on which a dotted key is most likely written."""
    lines, found = text.splitlines(), -1
    for key, index in re.findall(r"([^.\[]+)(?:\[(\d+)\])?", element):
        pattern = re.compile(rf"(^\s*\[*|[.{{,]\s*)\"?{re.escape(key)}\"?\s*[=.\]]")
        matches = [i for i in range(max(found, 0), len(lines)) if pattern.search(lines[i])]
        if len(matches) <= int(index or 0):
            break
        found = matches[int(index or 0)]
    return found + 1 or None


def _keys(location: tuple[int | str, ...], data: Any, *, missing: bool) -> list[int | str]:
    """pydantic's location, less the names of the alternatives that it tried."""
    keys = []
    for i, key in enumerate(location):
        if (isinstance(data, dict) and key in data) or (isinstance(data, list) and isinstance(key, int)):
            keys.append(key)
            data = data[key]  # type: ignore[index]
        elif missing and i == len(location) - 1:
            keys.append(key)
    return keys


def _known_keys(schema: dict[str, Any], keys: list[int | str]) -> set[str]:
    def alternatives(node: Any) -> Iterator[dict[str, Any]]:
        if isinstance(node, dict):
            yield node
            if "$ref" in node:
                yield from alternatives(schema["$defs"][node["$ref"].rpartition("/")[2]])
            for option in (*node.get("anyOf", ()), *node.get("oneOf", ())):
                yield from alternatives(option)

    nodes = list(alternatives(schema))
    for key in keys:
        inner = (n.get("properties", {}).get(key) or n.get("additionalProperties") or n.get("items") for n in nodes)
        nodes = [option for node in inner for option in alternatives(node)]
    return {name for node in nodes for name in node.get("properties", ())}
