"""Antimony text, by way of the SBML that libAntimony makes of it."""

import json
import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

from dendrex.converters.bare import BareNetwork
from dendrex.converters.sbml.read import read_document
from dendrex.converters.text import read_text
from dendrex.model.findings import DendrexError, Finding, InputError

LEAST_SECONDS = 5
"""Of CPU time for libAntimony, which gets one more for each kilobyte of text."""
MOST_MEMORY = 2 * 2**30

_PROCESS = Path(__file__).with_name("antimony_process.py")


def read(path: Path) -> BareNetwork:
    text = read_text(path)
    imported = tuple(path.parent / name for name in re.findall(r'^\s*import\s+"([^"]+)"', text, re.MULTILINE))
    size = len(text) + sum(one.stat().st_size for one in imported if one.is_file())
    sbml = _to_sbml(path, text, LEAST_SECONDS + size // 1000)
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
    origin = replace(source.origin, included=imported, findings=_without_lines(source.origin.findings))
    return replace(source, origin=origin, network=replace(source.network, **elements))


def _without_lines(findings: tuple[Finding, ...]) -> tuple[Finding, ...]:
    return tuple(replace(finding, line=None) for finding in findings)


def _to_sbml(path: Path, text: str, seconds: int) -> str:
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
        line = re.search(r"line (\d+)", message)
        raise InputError.of("", f"is not valid Antimony: {message}", "Mend that line.", path, line and int(line[1]))
    if not sbml:
        raise InputError.of("", f"has no SBML form: {error}", "Mend the model.", path)
    return str(sbml)
