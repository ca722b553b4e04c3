"""Antimony text, by way of the SBML that libAntimony makes of it."""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from dendrex.converters.bare import BareNetwork
from dendrex.converters.safe_xml import read_xml
from dendrex.converters.sbml.read import read_document
from dendrex.converters.text import lookalike, read_text
from dendrex.model.findings import DendrexError, Finding, InputError

LEAST_SECONDS = 5
"""Of CPU time for libAntimony, which gets one more for each kilobyte of text."""
MOST_MEMORY = 2 * 2**30
DEEPEST_IMPORTS = 32

_IMPORT = re.compile(r'^(?P<keyword>[ \t]*import[ \t]+)"(?P<name>[^"\n]+)"', re.MULTILINE)
_PROCESS = Path(__file__).with_name("antimony_process.py")


def read(path: Path) -> BareNetwork:
    with tempfile.TemporaryDirectory() as scratch:
        copies: dict[Path, Path] = {}
        text = _with_plain_imports(path, Path(scratch), copies, (path.absolute(),))
        size = len(text) + sum(one.stat().st_size for one in copies)
        sbml = _to_sbml(path, text, LEAST_SECONDS + size // 1000, copies)
    # The lines that the SBML reader knows are not this file's.
    try:
        source = read_document(path, sbml, "antimony")
    except DendrexError as error:
        raise type(error)(*_without_lines(error.findings)) from None
    if not source.network.quantities:
        raise InputError.of("", "holds no model", "Check that it is the right file.", path)
    elements: dict[str, Any] = {
        kind: tuple(replace(one, about=replace(one.about, line=None)) for one in getattr(source.network, kind))
        for kind in ("compartments", "species", "parameters", "reactions", "functions", "events")
    }
    origin = replace(source.origin, included=tuple(copies), findings=_without_lines(source.origin.findings))
    return replace(source, origin=origin, network=replace(source.network, **elements))


def _without_lines(findings: tuple[Finding, ...]) -> tuple[Finding, ...]:
    return tuple(replace(finding, line=None) for finding in findings)


def _with_plain_imports(path: Path, scratch: Path, copies: dict[Path, Path], chain: tuple[Path, ...]) -> str:
    """A file's text, with its imports naming copies in UTF-8, which is all that libAntimony reads."""

    def copy(statement: re.Match[str]) -> str:
        places = (folder / statement["name"] for folder in (path.parent, chain[0].parent))
        if (file := next((place.absolute() for place in places if place.is_file()), None)) is None:
            return statement[0]
        if file in chain or len(chain) > DEEPEST_IMPORTS:
            message = f"files import each other, or nest deeper than the limit of {DEEPEST_IMPORTS}"
            raise InputError.of(statement["name"], message, "Break the chain.", path)
        if file not in copies and read_text(file).lstrip().startswith("<"):
            read_xml(file)  # It is vetted, and stays beside any file that it names.
            copies[file] = file
        elif file not in copies:
            text = _with_plain_imports(file, scratch, copies, (*chain, file))
            copies[file] = scratch / f"{len(copies)}.ant"
            copies[file].write_text(text + "\n", "utf-8")
        return f'{statement["keyword"]}"{copies[file]}"'

    return _IMPORT.sub(copy, read_text(path))


def _to_sbml(path: Path, text: str, seconds: int, copies: Mapping[Path, Path]) -> str:
    # -P keeps this module from being imported in the place of the library, whose name it has.
    command = [sys.executable, "-P", str(_PROCESS), str(path.parent.resolve()), str(seconds), str(MOST_MEMORY)]
    done = subprocess.run(command, input=text.encode(), capture_output=True, check=False)
    if done.returncode < 0 or b"MemoryError" in done.stderr:
        message = f"libAntimony could not read it within the limits of {seconds} s and {MOST_MEMORY // 2**30} GiB"
        remedy = "Look for rules, functions or submodels that each use the last one twice, or give the model as SBML."
        raise InputError.of("", message, remedy, path)
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise InputError.of("", f"libAntimony failed: {cause}", "Check that `import antimony` works.", path)
    valid, sbml, error = json.loads(done.stdout.splitlines()[-1])
    if not valid:
        message = " ".join(error.split())
        for file, copy in copies.items():
            if str(copy) in message:
                path, message = file, message.replace(str(copy), file.name)
        line = int(found[1]) if (found := re.search(r"line (\d+)", message)) else None
        remedy = lookalike(read_text(path), line) or "Mend that line."
        raise InputError.of("", f"is not valid Antimony: {message}", remedy, path, line)
    if not sbml:
        raise InputError.of("", f"has no SBML form: {error}", "Mend the model.", path)
    return str(sbml)
