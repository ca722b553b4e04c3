"""The CA1 study against its fact sheet. Whole trials are left to `dendrex reproduce`."""

from importlib.resources import files

import numpy as np
import pytest
from numpy.testing import assert_allclose

import dendrex
from dendrex.converters.experiment.cell.anatomy import Anatomy
from dendrex.converters.experiment.scope import Scope
from dendrex.converters.source import Options
from dendrex.model.electrodes import Contact
from dendrex.model.network import Network
from dendrex.specs.ca1 import runs, study
from dendrex.validation.claims import read_claims
from dendrex.validation.plain import as_plain

WHOLE = {"extent": "all", "lump_spines": 0, "merge_length": 0}


@pytest.fixture(scope="module")
def source():
    return dendrex.load("ca1")


@pytest.fixture(scope="module")
def whole(source):
    return source.model(Options(set=WHOLE, duration=0.01))


def test_the_whole_model_has_the_published_size(whole):
    chemistry, (cell,) = whole.chemistry, whole.cell.cells.values()
    assert len(cell.compartments) == 3016 + 2 * 5942
    assert sum(chemistry.count(species.id) for species in chemistry.network.species) == 250_768
    assert [chemistry.voxels[f"P_MAPK_site{k}"] for k in range(5)] == [3640, 3643, 3647, 3652, 3653]
    volumes = [chemistry.mesh.regions[name].volumes_m3[0] * 1e18 for name in ("head", "psd")]
    assert_allclose(volumes, [0.0981748, 0.0123693], rtol=1e-5)


def test_its_synapses_have_the_published_peaks(whole):
    contacts = [given for given in whole.cell.inputs if isinstance(given, Contact)]
    peaks = {
        id_: [c.weight * c.synapse.conductance for c in contacts if c.id == id_] for id_ in ("AMPA", "NMDA", "GABA")
    }
    assert [len(some) for some in peaks.values()] == [5942, 5942, 3013]
    assert_allclose([peaks["AMPA"][0], peaks["NMDA"][0]], [4.71e-9, 1.88e-9], rtol=3e-3)
    nmda, times = next(c.synapse for c in contacts if c.id == "NMDA"), np.linspace(0, 0.2, 100)
    assert_allclose(nmda.course(times), times / 0.02 * np.exp(1 - times / 0.02), atol=1e-7)
    assert (nmda.block, 1e-3 / nmda.block_voltage) == pytest.approx((0.28 * 12, 0.062))


def test_its_spines_stand_where_the_published_ones_do(source, shared):
    document, cell = source.document, source.cell.stated.cells["ca1"]
    feet = Anatomy(Scope(Network(id="none"), document.parameters, {}), cell, document.spines, {}, {}).feet
    _, points, offsets = np.loadtxt(shared("models/ca1/spines.csv"), delimiter=",", skiprows=1).T
    assert [foot.segment + 1 for foot in feet] == points.tolist()
    assert_allclose([f.fraction * cell.morphology.segments[f.segment].length for f in feet], offsets, atol=1e-3)


def test_bursts_follow_the_order(source):
    model = source.model(Options(set={"order": "40312", "interval": 2.5}))
    bursts = [np.array(c.times) for c in model.cell.inputs if c.id == "AMPA" and len(c.times) > 20]
    middles = np.array([np.median(times) for times in bursts]).reshape(4, 5)
    assert model.duration == 23.5
    assert_allclose(middles, np.tile(2 + 2.5 * np.array([1, 3, 4, 2, 0]), (4, 1)), atol=0.6)


def test_both_figures_have_the_same_cell(source):
    other = dendrex.load("ca1/modulation").document
    assert (other.spines, other.synapses) == (source.document.spines, source.document.synapses)
    assert other.inputs[:2] == source.document.inputs[:2]


def test_the_claims_on_matrices_hold_of_the_published_ones_and_not_of_the_primary_zone():
    claims = {claim.id: claim for claim in read_claims(files("dendrex") / "specs/ca1/claims.toml").claims}
    measures = {"C6": study.maxima, "C7": study.selective_range, "C8": study.extremes}
    published = runs.published()
    for id_, measure in measures.items():
        assert claims[id_].holds(as_plain(measure(published.sel(panel=["E", "F", "G"]))), "converged")
    for id_, panel in (("C9", "H"), ("C10", "I")):
        assert claims[id_].holds(as_plain(study.best(published.sel(panel=panel))), "converged")
        assert not claims[id_].holds(as_plain(study.best(published.sel(panel="J"))), "converged")


def test_the_interval_of_a_ratio_covers_the_truth_as_often_as_it_says():
    random = np.random.default_rng(0)
    drives = random.uniform(2, 8, (400, 10))
    found = [runs.Firing(random.poisson(2 * drive) / 3, random.poisson(drive) / 3).interval for drive in drives]
    assert np.mean([low <= 2 <= high for low, high in found]) == pytest.approx(0.95, abs=0.03)


@pytest.mark.slow
def test_the_whole_model_runs_alike_on_both_engines(source):
    options = {"set": {**WHOLE, "onset": 0}, "duration": 0.2}
    ours, theirs = (dendrex.run(source, engine, **options) for engine in ("moose", "neuron"))
    for name in ("Ca_zone", "P_MAPK_zone"):
        assert float(ours[name].integrate("time")) == pytest.approx(float(theirs[name].integrate("time")), rel=0.05)
