"""Telling a file's format from its content, and handing it to that format's reader."""

import re
import zipfile
from importlib import import_module
from pathlib import Path

from dendrex.converters.source import Source
from dendrex.converters.text import read_text
from dendrex.model.findings import InputError

# Readers are imported on use: each brings a large library.
_READERS = {
    "sbml": "sbml.read",
    "antimony": "sbml.antimony",
    "kkit": "kkit.source",
    "neuroml": "neuroml.read",
    "swc": "swc.read",
    "experiment": "experiment.read",
    "sedml": "omex.sedml_source",
    "omex": "omex.read",
}
_ROOTS = {"sbml": "sbml", "neuroml": "neuroml", "Lems": "neuroml", "sedML": "sedml"}
_SUFFIXES = {
    **dict.fromkeys((".xml", ".sbml"), "sbml"),
    **dict.fromkeys((".ant", ".antimony"), "antimony"),
    **dict.fromkeys((".csv", ".tsv"), "results"),
    **{".g": "kkit", ".nml": "neuroml", ".swc": "swc", ".toml": "experiment", ".omex": "omex", ".sedml": "sedml"},
}
_SIGNS = {
    "kkit": r"^\s*simundump\s",
    "experiment": r"^\s*format\s*=\s*\d+\s*(#.*)?$(?s:.*)^\s*(\[\w+|\w+\s*=\s*[\"'])",
    "swc": r"^\s*\d+[\s,;]+\d+([\s,;]+[-+.,\deE]+){4}[\s,;]+-1\s*$",
    "results": r"^\W*time\b.*[,;\t].*\n\W*\d",
    "antimony": r"[-=]>.*;|^\s*model\s+\*?\w+|^\s*\w+\s*('|:)=",
}


def format_of(path: Path) -> str:
    """One of the readers' formats, or `results` for a table of stored results."""
    if path.is_file() and zipfile.is_zipfile(path):
        return "omex"
    text = read_text(path)
    if not text.strip():
        raise InputError.of("", "is empty", "Check that it is the right file.", path)
    if text.lstrip().startswith("<"):
        root = re.search(r"<(?:\w+:)?(\w+)", re.sub(r"<!--.*?-->", "", text[:1_000_000], flags=re.DOTALL))
        if root and root[1] not in _ROOTS:
            remedy = "dendrex reads SBML, NeuroML, LEMS and SED-ML."
            raise InputError.of(f"<{root[1]}>", "is not the root of a known format", remedy, path)
        return _ROOTS[root[1]] if root else "sbml"
    if path.suffix.lower() in _SUFFIXES:
        return _SUFFIXES[path.suffix.lower()]
    head = "\n".join(line[:300] for line in text[:200_000].splitlines())
    for name, sign in _SIGNS.items():
        if re.search(sign, head, re.MULTILINE | re.IGNORECASE):
            return name
    remedy = "Give it its usual extension: .xml, .ant, .g, .nml, .swc, .toml, .sedml or .omex."
    raise InputError.of("", "is in no format that dendrex knows", remedy, path)


def read(path: Path, format_: str | None = None) -> Source:
    name = format_ or format_of(path)
    if name == "results":
        raise InputError.of("", "holds results, not a model", "Compare a model with it: dendrex diff MODEL CSV", path)
    source: Source = import_module(f"dendrex.converters.{_READERS[name]}").read(path)
    return source
