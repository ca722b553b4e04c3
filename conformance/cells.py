"""Run the NeuroML and SWC corpora, and count each case as pass, refused, crash or wrong.

    python -m conformance.cells [--results FILE] [--on neuron,moose] [--only TEXT]

Results are appended to FILE, and a case that is already there is not run again.
"""

import argparse
import json
import logging
import os
import subprocess
import sys
import tempfile
import time
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np
import yaml
from lxml import etree

from conformance.corpora import CORPORA, OUT, index, unpacked
from dendrex.converters import targets
from dendrex.converters.neuroml import read as neuroml
from dendrex.converters.output import write_export
from dendrex.converters.source import Options
from dendrex.converters.swc import read as swc
from dendrex.model.findings import RefusedError
from dendrex.runners.session import Session

IMPORT3D = """
import json, sys
from neuron import h
h.load_file("import3d.hoc")
reader = h.Import3d_SWC_read()
reader.quiet = 1
reader.input(sys.argv[1])
h.Import3d_GUI(reader, 0).instantiate(None)
neurites = [s for s in h.allsec() if "soma" not in s.name()]
print(json.dumps([sum(s.L for s in neurites), sum(x.area() for s in neurites for x in s)]))
"""


def crossings(times, values, threshold):
    """The first sample above the threshold, as the corpus's own tool takes it."""
    return times[1:][(values[:-1] <= threshold) & (values[1:] > threshold)]


def observables(folder, case):
    """For each experiment: the record's path, the scales of time and value, the threshold and the expected times."""
    expected = yaml.safe_load((folder / case["mep"]).read_text())["experiments"]
    test = yaml.safe_load((folder / case["omt"].split(",")[-1]).read_text())
    files = {
        Path(file.get("fileName")).name: [column.get("quantity") for column in file.iter("{*}OutputColumn")]
        for file in etree.parse(folder / case["lems_file"]).iter("{*}OutputFile")
    }
    for name, experiment in test["experiments"].items():
        spikes = experiment["observables"]["spike times"]
        path = files[Path(spikes["file"]["path"]).name][spikes["file"]["columns"][1] - 1]
        threshold = float(spikes.get("spike detection", {}).get("threshold", 0))
        scales = [float(scale) for scale in spikes["file"].get("scaling", [1, 1])]
        yield path, scales, threshold, np.array(expected[name]["expected"]["spike times"], dtype=float)


def worst_gap(found, expected):
    if any(len(a) != len(b) for a, b in zip(found, expected, strict=True)):
        return np.inf
    return max((abs(a / b - 1).max(initial=0) for a, b in zip(found, expected, strict=True)), default=0)


def neuroml_case(folder, case, engine):
    source = neuroml.read(folder / case["lems_file"])
    wanted = list(observables(folder, case))
    model = source.model(Options(record=tuple(path for path, *_ in wanted)))
    model = replace(model, steps=round(model.duration / max(model.dt, min(1e-5, model.duration / 1e4))))

    def spikes(on, **settings):
        with Session(on, targets.write(model, on)) as session:
            times, records = session.call("run", **settings)
        return [crossings(times * t, records[path] * scale, level) for path, (t, scale), level, _ in wanted]

    found = spikes(engine)
    gap = worst_gap(found, [expected for *_, expected in wanted])
    if gap <= 0.01:
        return "pass", f"{sum(map(len, found))} spikes within {gap:.2%}"
    refined = worst_gap(found, spikes("jneuroml", dt=model.dt / 4))
    detail = f"{gap:.2%} from the expected times, {refined:.2%} from jNeuroML at a quarter of the step"
    return "pass against refined" if refined <= 0.01 else "wrong", detail


def swc_case(path):
    from pyneuroml.validators import validate_neuroml2

    logging.disable(logging.INFO)

    rows = np.loadtxt(path, ndmin=2)
    below = Counter(rows[:, 6])
    counts = [below[id_] for id_ in rows[rows[:, 1] != 1, 0]]
    environment = {**os.environ, "NEURON_MODULE_OPTIONS": "-nogui"}
    done = subprocess.run([sys.executable, "-c", IMPORT3D, path], env=environment, capture_output=True, check=True)
    length, area = json.loads(done.stdout.splitlines()[-1])
    with tempfile.TemporaryDirectory() as scratch:
        written = write_export(targets.write(swc.read(path).model(Options()), "neuroml"), Path(scratch))[0]
        valid = validate_neuroml2(str(written), verbose_validate=False, max_memory="2G")
        (cell,) = neuroml.read(written).stated.cells.values()
    soma = set(cell.morphology.groups["soma_group"])
    neurites = [segment for segment in cell.morphology.segments.values() if segment.id not in soma]
    at_end = Counter(segment.parent for segment in neurites if segment.fraction_along == 1)
    at_start = {segment.parent for segment in neurites if segment.fraction_along == 0} - soma
    ours = (sum(at_end[s.id] == 0 for s in neurites), sum(at_end[s.id] > 1 for s in neurites) + len(at_start))
    theirs = (counts.count(0), sum(count > 1 for count in counts))
    gaps = (
        sum(segment.length for segment in neurites) / length - 1,
        (cell.compartments.cover([s.id for s in neurites]) @ cell.compartments.area) * 1e12 / area - 1,
    )
    detail = f"tips and branch points {ours} of {theirs}, length {gaps[0]:+.3%}, area {gaps[1]:+.3%}, valid {valid}"
    return "pass" if valid and ours == theirs and max(map(abs, gaps)) <= 0.01 else "wrong", detail


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--results", type=Path, default=OUT / "cells.jsonl")
    parser.add_argument("--on", default="swc,neuron,moose")
    parser.add_argument("--only", default="")
    arguments = parser.parse_args()
    arguments.results.parent.mkdir(parents=True, exist_ok=True)
    lines = arguments.results.read_text().splitlines() if arguments.results.exists() else []
    results = {(row["on"], row["case"]): row for row in map(json.loads, lines)}
    for on in arguments.on.split(","):
        corpus = "swc" if on == "swc" else "neuroml"
        for case in index(corpus):
            name, started = case.get("file") or case["lems_file"], time.monotonic()
            if (on, name) in results or arguments.only not in name:
                continue
            try:
                outcome, detail = (
                    swc_case(CORPORA / corpus / name) if on == "swc" else neuroml_case(unpacked(corpus), case, on)
                )
            except RefusedError as error:
                outcome, detail = "refused", "; ".join(f"{f.element} {f.message}" for f in error.findings)
            except Exception as error:
                outcome, detail = "crash", repr(error)
            results[on, name] = {"on": on, "case": name, "outcome": outcome, "detail": detail}
            with arguments.results.open("a") as file:
                print(json.dumps(results[on, name]), file=file)
            print(on, Path(name).name, outcome, detail, f"({time.monotonic() - started:.0f} s)", flush=True)
    for on in arguments.on.split(","):
        print(on, dict(Counter(row["outcome"] for row in results.values() if row["on"] == on)))
    return any(row["outcome"] in ("crash", "wrong") for row in results.values())


if __name__ == "__main__":
    sys.exit(main())
