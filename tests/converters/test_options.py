from dataclasses import replace

import pytest

import dendrex
from dendrex.converters import targets
from dendrex.converters.source import Options


@pytest.fixture
def clamped(write):
    model = dendrex.load(write("m.ant", "A => ; A\nA = 1")).model(Options(duration=1))
    return replace(model, numerics=replace(model.numerics, clamp=True))


@pytest.mark.parametrize("target", ["roadrunner", "copasi", "neuron"])
def test_an_engine_without_a_clamp_refuses_it(clamped, target):
    with pytest.raises(dendrex.RefusedError, match="cannot hold species at zero"):
        targets.write(clamped, target)


@pytest.mark.parametrize("target", ["sbml", "kkit", "omex"])
def test_a_document_warns_that_the_clamp_is_lost(clamped, target):
    assert ("warning", "clamp") in [(one.severity, one.element) for one in targets.write(clamped, target).findings]


def test_a_stochastic_mesh_needs_a_unit_of_amount(write):
    write("m.ant", "compartment c = 1\nspecies A in c = 1\nA => ; c * A")
    geometry = '[geometry]\nkind = "cable"\nlength = "2 um"\ndiameter = "1 um"\nvoxels = 2'
    geometry += '\n[records]\nA = { of = "A", at = "1 um" }'
    experiment = write("m.toml", f'format = 1\nchemistry = "m.ant"\n[run]\nduration = "1 s"\n{geometry}')
    with pytest.raises(dendrex.RefusedError, match="declare no unit of amount"):
        dendrex.run(experiment, "roadrunner", stochastic=True)
