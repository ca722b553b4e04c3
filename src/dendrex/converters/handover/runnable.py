"""The script that runs an export. A document has none of its own, so its check is given one."""

import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from dendrex.converters import formats, targets
from dendrex.converters.export import Export
from dendrex.converters.output import write_export
from dendrex.converters.source import Options
from dendrex.converters.templating import render, support_files
from dendrex.model.findings import RefusedError
from dendrex.model.protocol import Model

ENGINES = {"sbml": "roadrunner", "kkit": "moose", "neuroml": "jneuroml", "moose": "moose", "neuron": "neuron"}
"""What runs the files of each target."""


@dataclass(frozen=True)
class Runnable:
    model: Model
    """With the records that the script writes."""
    engine: str
    export: Export
    """The target's own files, unchanged, and a `run.py` that runs them."""


def script_name(target: str) -> str:
    """Documents often land beside other files, so their script leaves the name `run.py` free."""
    return "run.py" if target == ENGINES[target] else f"run_{target}.py"


def runnable(model: Model, target: str, export: Export) -> Runnable:
    """Raises `RefusedError` if the target's engine cannot be trusted with these files."""
    if target == "sbml":
        export = Export({**targets.write(model, "roadrunner").files, **export.files})
    elif target == "kkit":
        model, export = _on_moose(model, export)
    elif target == "neuroml":
        export = _on_jneuroml(model, export)
    return Runnable(model, ENGINES[target], export)


def shipped(export: Export, target: str) -> dict[str, str | bytes]:
    """The files, with the script under its name for this target."""
    name, script = script_name(target), export.content("run.py").decode()
    others = {path: content for path, content in export.files.items() if path != "run.py"}
    return {**others, name: script.replace("python run.py ", f"python {name} ", 1)}


def _on_moose(model: Any, export: Export) -> tuple[Model, Export]:
    from dendrex.converters.kkit.witness import witness

    (name,) = export.files
    with tempfile.TemporaryDirectory(prefix="dendrex-") as scratch:
        (path,) = write_export(export, Path(scratch))
        try:
            written: Any = formats.read(path).model(Options(steps=model.steps))
            script = witness(written, name)
        except RefusedError as error:
            raise RefusedError(*(replace(finding, file=name) for finding in error.findings)) from None
    if script.content(name) != export.content(name):
        raise RefusedError.of(name, "holds a statement that MOOSE's reader would misread")
    return written, script


def _on_jneuroml(model: Any, export: Export) -> Export:
    from dendrex.converters.neuroml.scripts import interpreted

    document, lems = export.files
    context = {"main": lems, "files": [document], "simulation": "simulation", "interpreted": interpreted(model)}
    script = render("neuroml/run.py.j2", model=model, **context)
    return Export(
        {**export.files, "run.py": script, **support_files("results", "cache_folder", "mechanisms", "jneuroml")}
    )
