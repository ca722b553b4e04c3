"""The diff of a cell with chemistry inside."""

import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import dendrex
from dendrex.converters import targets
from dendrex.model.maths import symbol
from dendrex.validation.cells import diff_two
from tests.converters.coupled.cells import experiment
from tests.converters.spatial.meshes import model_of, network, reaction, species

EXAMPLE = Path(__file__).parents[2] / "examples/feedback-cell/experiment.toml"
TEXT = """
[spines]
segments = [2, 3]
[diffusion]
A = "20 um^2/s"
[[couplings]]
kind = "scale"
target = "leak"
factor = "1 + 3 * B / 1 uM"
[records]
v = "cell/v"
B = { of = "B", at = "all", combine = "mean", tolerance = 0.01 }
"""


@pytest.fixture
def path(tmp_path):
    pools = [species("A", "A", "dendrite", 1), species("B", "B", "dendrite"), species("Ah", "A", "head", 4)]
    size = symbol("dendrite")
    reactions = [
        reaction("make", ["A"], ["B"], size * symbol("k") * symbol("A")),
        reaction("lose", ["B"], [], size * 2 * symbol("B") ** 2),
    ]
    return experiment(tmp_path, TEXT, network(pools, reactions, k=1.25), duration="50 ms")


def test_the_engines_agree(path):
    assert dendrex.diff(path).verdict == "agree"


@pytest.mark.parametrize(
    ("file", "old", "new", "culprits"),
    [
        ("chemistry.py", '"k": 1.25', '"k": 1.26', {"make", "k"}),
        ("chemistry.py", '"A_diffusion": 20.0', '"A_diffusion": 21.0', {"A"}),
        ("chemistry.py", '"Ah": 4.0', '"Ah": 4.1', {"Ah"}),
        ("run.py", "3 * v.B", "3.1 * v.B", {"leak"}),
    ],
)
def test_an_edit_to_an_export_is_located(path, file, old, new, culprits):
    model = model_of(path)
    export = targets.write(model, "moose")
    assert old in export.files[file]
    edited = replace(export, files={**export.files, file: export.files[file].replace(old, new)})
    report = diff_two(model, ("moose", edited), ["moose"])
    assert report.verdict == "differs"
    assert report.culprits[0] in culprits


def test_two_models_and_stored_results_are_compared(path, tmp_path):
    changed = tmp_path / "changed.toml"
    changed.write_text(path.read_text().replace("[run]", "[parameters]\nk = 2\n[run]"))
    report = dendrex.diff(path, changed, on=["moose"])
    assert (report.verdict, report.culprits[0] in ("k", "make")) == ("differs", True)
    dendrex.run(path, "moose", out=tmp_path / "stored.csv")
    assert dendrex.diff(path, tmp_path / "stored.csv").verdict == "agree"
    assert dendrex.diff(changed, tmp_path / "stored.csv").verdict == "differs"


def test_stochastic_spines_follow_the_seed_and_keep_the_mean(path):
    options = {"on": "moose", "record": ["Ah@all"], "set": {"Ah": 40}, "steps": 5, "duration": 0.02}
    smooth = dendrex.run(path, **options)["Ah@all"].values
    runs = dendrex.run(path, stochastic=True, repeats=20, **options)["Ah@all"].transpose("repeat", "time").values
    assert len(set(runs[:, -1])) > 10
    assert runs[:, -1].mean() == pytest.approx(smooth[-1], rel=0.02)
    with pytest.raises(dendrex.RefusedError, match="no stochastic solver"):
        dendrex.run(path, "neuron", stochastic=True)


def test_the_example_runs_without_dendrex_and_its_feedback_slows_the_cell(tmp_path):
    dendrex.convert(EXAMPLE, "moose", tmp_path, expected=False)
    subprocess.run([sys.executable, "run.py", "out.csv"], cwd=tmp_path, check=True, capture_output=True)
    voltages = np.loadtxt(tmp_path / "out.csv", delimiter=",", skiprows=1)[:, 1]
    without = dendrex.run(EXAMPLE, "moose", set={"gain": 0})["V_soma"].values
    spikes = [np.count_nonzero(np.diff(1 * (v > 0)) == 1) for v in (voltages, without)]
    assert 0 < spikes[0] < spikes[1]
