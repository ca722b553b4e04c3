"""The 3,016-segment CA1 cell: how long it takes to convert, and how fast its NEURON export runs.

    python benchmarks/cells.py

Times are CPU seconds. The cost of a simulated second is the difference between a long and a short run in one process,
so neither side is charged for starting, building or compiling.
"""

import os
import resource
import subprocess
import sys
import tempfile
from importlib.resources import files
from pathlib import Path

from dendrex.converters import targets
from dendrex.converters.neuroml.documents import jar
from dendrex.converters.neuroml.read import read
from dendrex.converters.output import write_export
from dendrex.converters.source import Options

SOURCE = files("dendrex") / "specs/ca1/LEMS_ca1_step.xml"
CONVERSION_LIMIT_S = 5.0
SHORT_S, LONG_S = 0.001, 0.051

TIMED = """
import sys, time
sys.path.insert(0, sys.argv[1])
{prepare}
costs = []
for duration in ({short}, {short}, {long}):
    started = time.process_time()
    {run}
    costs.append(time.process_time() - started)
from neuron import h
channels = sum(not (m.is_ion() or "pool" in m.name()) for s in h.allsec() for segment in s for m in segment)
print((costs[2] - costs[1]) / ({long} - {short}), channels)
"""
OURS = {"prepare": "import run\nsimulation = run.load()", "run": "simulation.run(duration=duration)"}
THEIRS = {
    "prepare": "from pathlib import Path\nfrom support.mechanisms import load_mechanisms\nfrom neuron import h\n"
    "load_mechanisms(Path('mechanisms'))\nimport LEMS_ca1_step_nrn as theirs\nkept = theirs.NeuronSimulation(1, 0.025)",
    "run": "h.tstop = duration * 1e3; h.run()",
}


def call(folder, *command):
    """What it printed, and its CPU time."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    environment = {**os.environ, "NEURON_MODULE_OPTIONS": "-nogui"}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return done.stdout, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def cost_per_second(folder, support, steps):
    """And how many channels the cell was built with, over all its compartments."""
    script = TIMED.format(short=SHORT_S, long=LONG_S, **steps)
    cost, channels = call(folder, sys.executable, "-c", script, support)[0].split()[-2:]
    return float(cost), int(channels)


def measure() -> dict[str, float]:
    """Each ratio meets its target at 1 or below."""
    with tempfile.TemporaryDirectory() as scratch:
        ours, theirs = Path(scratch, "neuron"), Path(scratch, "witness")
        ratios = {}
        for target in ("neuron", "moose"):
            _, seconds = call(scratch, sys.executable, "-m", "dendrex", "convert", SOURCE, "--to", target, "-o", target)
            ratios[f"CA1 conversion to {target} / 5 s"] = seconds / CONVERSION_LIMIT_S
        write_export(targets.write(read(SOURCE).model(Options()), "jneuroml"), theirs)
        folder = theirs / "model"
        call(folder, "java", "-Xmx4g", "-Xss64m", "-jar", jar(), SOURCE.name, "-neuron", "-nogui")
        (folder / "mechanisms").mkdir()
        for source in folder.glob("*.mod"):
            source.rename(folder / "mechanisms" / source.name)
        costs, channels = zip(cost_per_second(ours, ours, OURS), cost_per_second(folder, theirs, THEIRS), strict=True)
        if channels[0] != channels[1]:
            raise RuntimeError(f"the two exports are not one cell: {channels[0]} channels against {channels[1]}")
        print(f"CPU seconds a simulated second, at 25 µs: ours {costs[0]:.1f}, jNeuroML's {costs[1]:.1f}")
    return {**ratios, "CA1 run on NEURON, ours / jNeuroML's": costs[0] / costs[1]}


if __name__ == "__main__":
    for name, ratio in measure().items():
        print(f"{name}: {ratio:.2f}")
