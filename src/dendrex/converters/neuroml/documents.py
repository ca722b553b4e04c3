"""A NeuroML or LEMS file with all that it includes, and the standard's own definitions."""

import os
import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from dendrex.converters.safe_xml import parse_xml, read_xml, tag
from dendrex.model.findings import InputError

MOST_FILES = 1000

Element = Any
"""An lxml element. Its `base` is the path of its file."""

_CORE = "NeuroML2CoreTypes/"


@dataclass(frozen=True)
class Documents:
    """The text of each file. The first includes the others."""

    texts: Mapping[Path, str]

    @property
    def path(self) -> Path:
        return next(iter(self.texts))

    def parse(self) -> list[Element]:
        """Fresh trees, which the caller may change."""
        return [parse_xml(text, path) for path, text in self.texts.items()]


def children(element: Element, *tags: str) -> list[Element]:
    return [child for child in element if tag(child) in tags]


def label(element: Element) -> str:
    """The id of an element, or else its tag within the nearest that has one."""
    for holder in (element, *element.iterancestors()):
        if name := holder.get("id") or (holder.get("name") if tag(holder) == "ComponentType" else None):
            return str(name) if holder is element else f"{name}/<{tag(element)}>"
    return f"<{tag(element)}>"


def place(element: Element, message: str, remedy: str = "") -> tuple[str, str, str, str, int | None]:
    """The arguments of a finding or error about this element."""
    return label(element), message, remedy, element.base or "", element.sourceline


def attribute(element: Element, name: str) -> str:
    if (value := element.get(name)) is None:
        raise InputError.of(*place(element, f"has no {name}", f"Add the attribute {name}."))
    return str(value).strip()


def jar() -> Path:
    """jNeuroML, as pyNeuroML ships it. Importing pyNeuroML to ask would take seconds."""
    spec = find_spec("pyneuroml")
    found = sorted(Path(spec.origin).parent.glob("lib/jNeuroML*.jar")) if spec and spec.origin else []
    if not found:
        raise InputError.of("pyneuroml", "is needed to read NeuroML", "Run: pip install pyneuroml")
    return found[-1]


@cache
def core_files() -> dict[str, Element]:
    with zipfile.ZipFile(jar()) as archive:
        names = [name for name in archive.namelist() if name.startswith(_CORE) and name.endswith(".xml")]
        return {name.removeprefix(_CORE): parse_xml(archive.read(name).decode(), Path(name)) for name in names}


def includes(root: Element) -> Iterator[tuple[Element, Path]]:
    """Each include of a file that is not one of the standard's own."""
    for element in children(root, "Include", "include"):
        name = element.get("file") or attribute(element, "href")
        if "://" in name:
            remedy = "Download it, and include it by its path."
            raise InputError.of(*place(element, f"includes {name}, but reading never uses the network", remedy))
        path = Path(os.path.normpath(Path(root.base).parent / name.replace("\\", "/")))
        if path.name not in core_files() or (path.exists() and not _is_core(path)):
            yield element, path


def _is_core(path: Path) -> bool:
    """A local copy of the standard's file defines its types; a user's file of the same name does not."""

    def names(root: Element) -> set[str]:
        return {e.get("name") or e.get("file") for e in children(root, "ComponentType", "Dimension", "Include")}

    ours, theirs = names(core_files()[path.name]), names(parse_xml(read_xml(path), path))
    return len(ours & theirs) > len(ours) / 2


def load(path: Path) -> Documents:
    texts = {path: read_xml(path)}
    seen, waiting = {path.resolve()}, [path]
    while waiting:
        current = waiting.pop(0)
        root = parse_xml(texts[current], current)
        if tag(root) not in ("neuroml", "Lems"):
            remedy = "Its root must be <neuroml> (version 2) or <Lems>."
            raise InputError.of(f"<{tag(root)}>", "is neither NeuroML 2 nor LEMS", remedy, current, root.sourceline)
        for element, included in includes(root):
            if not included.is_file():
                raise InputError.of(*place(element, f"includes {included}, which is missing", "Check the path."))
            if included.resolve() not in seen:
                if len(texts) == MOST_FILES:
                    raise InputError.of(*place(element, f"exceeds the limit of {MOST_FILES} included files"))
                seen.add(included.resolve())
                texts[included] = read_xml(included)
                waiting.append(included)
    return Documents(texts)
