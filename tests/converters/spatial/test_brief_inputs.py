"""Solvers with a fixed step cannot stop at the edges of an input."""

import pytest

import dendrex
from dendrex.converters import targets
from dendrex.model.maths import symbol
from tests.converters.coupled import cells
from tests.converters.spatial.meshes import CABLE, experiment, model_of, network, reaction, species

POOLS = [species("A", "A", "dendrite"), species("source", "source", "dendrite", boundary=True)]
CHEMISTRY = network(POOLS, [reaction("make", ["source"], ["A"], symbol("dendrite") * symbol("source"))])
STIMULUS = '[[stimuli]]\ntarget = "source"\namplitude = 1\n'
SHAPES = {
    "pulse": STIMULUS + 'shape = "pulse"\nstart = "50.3 ms"\nduration = "{} s"\n',
    "gaussian": STIMULUS + 'shape = "gaussian"\npeak = "50.3 ms"\nwidth = "{} s / 2.4"\n',
    "decay": STIMULUS + 'shape = "spikes"\ntrain = "one"\ndecay = "{} s"\n[trains.one]\nstart = "50.3 ms"\n',
}


def on_a_large_mesh(folder, shape, span, **options):
    text = CABLE.replace("voxels = 4", "voxels = 700") + SHAPES[shape].format(span)
    text += '[records]\nA = { of = "A", at = "1 um" }'
    return dendrex.check(experiment(folder, CHEMISTRY, text), "moose", **options), folder / "test.toml"


def test_the_step_on_a_large_mesh_follows_the_shortest_pulse(tmp_path):
    _, path = on_a_large_mesh(tmp_path, "pulse", 1e-3)
    assert 1e-6 < float(targets.write(model_of(path), "moose").settings["dt"]) <= 1e-5


@pytest.mark.parametrize("shape", SHAPES)
def test_a_mesh_refuses_what_its_shortest_step_would_miss_and_warns_under_dt(tmp_path, shape):
    assert on_a_large_mesh(tmp_path, shape, 1e-6)[0].refuses("moose")
    for span, severities in ((1e-4, ["warning"]), (1e-2, [])):
        found = on_a_large_mesh(tmp_path, shape, span, dt=1e-3)[0].targets["moose"]
        assert [finding.severity for finding in found if "source" in finding.element] == severities


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize(("span", "severities"), [(2e-4, ["error"]), (2e-3, ["warning"]), (2e-2, [])])
def test_chemistry_in_a_cell_names_a_stimulus_that_its_exchange_cannot_follow(tmp_path, shape, span, severities):
    found = dendrex.check(cells.experiment(tmp_path, SHAPES[shape].format(span), CHEMISTRY), "neuron").targets["neuron"]
    assert [finding.severity for finding in found if "source" in finding.element] == severities
