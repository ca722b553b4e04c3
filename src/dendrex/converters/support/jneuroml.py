"""Running a LEMS file on jNeuroML: by its own interpreter, or through the NEURON files that it generates."""

import math
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np

_RUN_EXPORT = """
import runpy, sys
from pathlib import Path
sys.path.insert(0, sys.argv[1])
from support.mechanisms import load_mechanisms
load_mechanisms(Path("mechanisms"))
script = runpy.run_path(sys.argv[2], run_name="export")
script["NeuronSimulation"](tstop=float(sys.argv[3]), dt=float(sys.argv[4])).run()
"""


def _call(command: Sequence[object], folder: Path, what: str) -> None:
    environment = {**os.environ, "NEURON_MODULE_OPTIONS": "-nogui"}
    arguments = [str(part) for part in command]
    done = subprocess.run(
        arguments, cwd=folder, env=environment, capture_output=True, text=True, errors="replace", check=False
    )
    if done.returncode:
        lines = [line.strip() for line in (done.stdout + done.stderr).splitlines() if line.strip()]
        complaints = [
            line for line in lines if re.search("Error|Exception|SEVERE", line) and not line.startswith("at ")
        ]
        raise RuntimeError(f"{what} stopped: {' | '.join((complaints or lines)[-2:])[:500]}")


def _fill_groups(hoc: Path) -> None:
    """jNeuroML leaves out of a section list the segments that its group names directly, and so their channels."""
    text = hoc.read_text("utf-8")
    sections, used = (set(re.findall(rf"^\s*{word} (\w+)", text, re.MULTILINE)) for word in ("create", "forsec"))

    def filled(group: re.Match[str]) -> str:
        name, segments = group[1], group[2].split(", ")
        if sections.issuperset(segments):
            return group[0] + "".join(f"\n    {segment} {name}.append()" for segment in segments)
        if name in used and name != "all":
            raise RuntimeError(f"jNeuroML's NEURON export drops the segments of the group {name}, which are not cables")
        return group[0]

    listing = r"// Group: \{name=(\w+),[^\n]*?segments=\[([^\]\n]+)\][^\n]*\n\s*\1 = new SectionList\(\)"
    hoc.write_text(re.sub(listing, filled, text), "utf-8")


@dataclass(frozen=True)
class Simulation:
    lems: Path
    simulation: str
    interpreted: bool
    duration: float
    dt: float
    steps: int
    records: Sequence[str]
    files: Sequence[str] = ()
    """The files beside `lems` that it includes. By default the model is the whole folder `model`."""

    def _prepare(self, scratch: Path, length: float, dt: float) -> Path:
        """A copy of the model to work in, as jNeuroML writes beside its input."""
        if self.files:
            for name in (self.lems.name, *self.files):
                shutil.copyfile(self.lems.with_name(name), scratch / name)
            lems = scratch / self.lems.name
        else:
            top = Path(__file__).parents[1] / "model"
            lems = shutil.copytree(top, scratch / "model", copy_function=shutil.copyfile) / self.lems.relative_to(top)
        tree = ElementTree.parse(lems)
        for element in tree.iter():
            element.tag = element.tag.rpartition("}")[2]
            if element.get("id") == self.simulation and element.get("step"):
                element.attrib.update(length=f"{length * 1e3:.12f}ms", step=f"{dt * 1e3:.12f}ms")
        tree.getroot().attrib.clear()
        tree.write(lems := lems.with_name("LEMS_run.xml"), encoding="utf-8")
        return lems

    def run(
        self,
        values: Mapping[str, float] | None = None,
        seed: int | None = None,
        dt: float | None = None,
        steps: int | None = None,
        duration: float | None = None,
    ) -> tuple[Any, dict[str, Any]]:
        if values:
            raise ValueError(f"{', '.join(values)} cannot be set in the export of a cell")
        spec = find_spec("pyneuroml")
        if not spec or not spec.origin or not shutil.which("java"):
            raise RuntimeError("jNeuroML needs Java (Debian: apt install default-jre) and: pip install pyneuroml")
        jar = max(Path(spec.origin).parent.glob("lib/jNeuroML*.jar"))
        dt, duration = dt or self.dt, duration or self.duration
        length = (math.ceil(duration / dt) + 1) * dt
        with tempfile.TemporaryDirectory() as scratch:
            lems = self._prepare(Path(scratch), length, dt)
            java = ["java", "-Xmx4g", "-Xss64m", "-XX:+UseSerialGC", "-Djava.awt.headless=true", "-jar", jar, lems.name]
            _call([*java, *([] if self.interpreted else ["-neuron"]), "-nogui"], lems.parent, "jNeuroML")
            if not self.interpreted:
                for hoc in lems.parent.glob("*.hoc"):
                    _fill_groups(hoc)
                (lems.parent / "mechanisms").mkdir()
                for source in lems.parent.glob("*.mod"):
                    source.rename(lems.parent / "mechanisms" / source.name)
                arguments = [Path(__file__).parents[1], "LEMS_run_nrn.py", length * 1e3, dt * 1e3]
                _call([sys.executable, "-c", _RUN_EXPORT, *arguments], lems.parent, "jNeuroML's NEURON export")
            columns = np.loadtxt(lems.parent / "results.dat", ndmin=2).T
        times = np.linspace(0, duration, (steps or self.steps) + 1)
        # The file's own times are rounded to too few digits for short steps.
        clock = np.arange(columns.shape[1]) * dt + round(columns[0, 0] / dt) * dt
        if clock[-1] < duration - dt:
            raise RuntimeError(f"jNeuroML stopped at {clock[-1]:g} s")
        return times, {name: np.interp(times, clock, c) for name, c in zip(self.records, columns[1:], strict=True)}
