"""Chemistry inside a cell, on both engines, against closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp
from scipy.linalg import expm

import dendrex
from dendrex.model.maths import number, symbol
from tests.cell_documents import ENGINES
from tests.converters.coupled.cells import SEGMENTS, experiment, tree
from tests.converters.spatial.meshes import network, reaction, species

pytestmark = pytest.mark.parametrize("engine", ENGINES)

FARADAY, GAS = 96485.33212, 8.314462618
AREA = sum(math.pi * length * diameter for length, diameter, _ in SEGMENTS) * 1e-12
VOLUME = sum(math.pi * length * diameter**2 / 4 for length, diameter, _ in SEGMENTS) * 1e-18
# Each voxel's segment, and its parent voxel.
VOXELS = [(0, -1), (0, 0), (1, 1), (1, 2), (2, 3), (3, 3), (3, 5), (3, 6), (4, 7)]
PLACES = """
[geometry]
voxel_length = "2 um"
[sites.each]
segments = [0, 0, 1, 1, 2, 3, 3, 3, 4]
along = [0.2, 0.8, 0.2, 0.8, 0.5, 0.1, 0.5, 0.9, 0.5]
"""


def test_diffusion_crosses_branch_points_and_into_spines(tmp_path, engine):
    """Reactions of first and second order, and of no native form, each run in voxels of unequal volume."""
    pools = [species("A", "A", "dendrite"), species("Ah", "A", "head", 5), species("Ap", "A", "psd", 40)]
    pools += [species(id_, id_, "dendrite", start) for id_, start in (("B", 2), ("C", 0), ("D", 1), ("E", 0))]
    size = symbol("dendrite")
    reactions = [
        reaction("pairing", ["B", "B"], ["C"], size * 3 * symbol("B") ** 2),
        reaction("odd", ["D"], ["E"], size * 4 * symbol("D") ** number(0.5)),
    ]
    text = """
        [spines]
        segments = [2, 3, 3]
        along = [0.5, 0.9, 0.9]
        psd_thickness = "0.1 um"
        [numerics]
        dt = "50 us"
        exchange = "50 us"
        [diffusion]
        A = "20 um^2/s"
        [records]
        "A{index}" = { of = "A", at = "each" }
        "B{index}" = { of = "B", at = "each" }
        "D{index}" = { of = "D", at = "each" }
    """
    found = dendrex.run(experiment(tmp_path, text + PLACES, network(pools, reactions), duration="0.2 s"), engine)
    areas = np.array([math.pi * SEGMENTS[id_][1] ** 2 / 4 for id_, _ in VOXELS])
    volumes = np.concatenate([2 * areas, [math.pi * 0.25**2 * 0.5] * 3, [math.pi * 0.25**2 * 0.1] * 3])
    links = [(k, up, (areas[k] + areas[up]) / 4) for k, (_, up) in enumerate(VOXELS) if up >= 0]
    links += [(9 + k, under, math.pi * 0.1**2) for k, under in enumerate((4, 7, 7))]
    links += [(12 + k, 9 + k, math.pi * 0.25**2 / 0.25) for k in range(3)]
    flow = np.zeros((15, 15))
    for a, b, conductance in links:
        flow[np.ix_((a, b), (a, b))] += 20 * conductance * np.array([[-1, 1], [1, -1]])
    expected = expm(flow / volumes[:, None] * 0.2) @ np.repeat([0, 5, 40], [9, 3, 3])
    last = {id_: [found[f"{id_}{k}"][-1] for k in range(9)] for id_ in "ABD"}
    assert_allclose(last["A"], expected[:9], rtol=0.01)
    assert_allclose(last["B"], 2 / (1 + 2 * 3 * 2 * 0.2), rtol=1e-3)
    assert_allclose(last["D"], (1 - 2 * 0.2) ** 2, rtol=1e-3)


def test_voltage_and_current_drive_species_and_a_species_scales_a_channel(tmp_path, engine):
    """The tree is small enough to be isopotential. An inward leak is scaled by 1 + G, where G grows as time."""
    cell = tree(
        definitions='<ionChannel id="inward" type="ionChannelPassive" conductance="10pS"/>',
        densities='<channelDensity id="in_all" ionChannel="inward" condDensity="0.5S_per_m2" erev="20mV" ion="x"/>',
    )
    size = symbol("dendrite")
    pools = [species(id_, id_, "dendrite") for id_ in ("G", "ca", "W")]
    reactions = [reaction("grow", [], ["G"], size * 20), reaction("sum", [], ["W"], size * symbol("twice"))]
    chemistry = replace(network(pools, reactions, volts=0, twice=0), assignments={"twice": -2 * symbol("volts")})
    text = """
        [numerics]
        exchange = "0.05 ms"
        [[couplings]]
        kind = "set"
        target = "volts"
        value = "voltage / 1 V"
        [[couplings]]
        kind = "influx"
        target = "ca"
        current = "inward"
        fraction = 0.25
        [[couplings]]
        kind = "scale"
        target = "inward"
        factor = "1 + G / 1 uM"
        [records]
        v = "cell/v"
        W = { of = "W", at = "all", combine = "mean" }
        ca = { of = "ca", at = "all", combine = "mean" }
        twice = { of = "twice", at = "all", combine = "mean" }
    """
    found = dendrex.run(experiment(tmp_path, text + PLACES, chemistry, cell), engine, steps=10)

    def slopes(time, state):
        inward = 0.5 * (1 + 20 * time) * (0.02 - state[0])
        return [(inward - 0.065 - state[0]) / 0.01, -2 * state[0], 0.25 * inward * AREA / (2 * FARADAY * VOLUME) * 1e3]

    voltage, summed, calcium = solve_ivp(slopes, (0, 0.1), [-0.065, 0, 0], t_eval=found["time"], rtol=1e-9).y
    assert_allclose(found["v"], voltage, atol=5e-5)
    assert_allclose(found["twice"], -2 * voltage, atol=3e-4)
    assert_allclose(found["W"], summed, atol=2e-3 * summed[-1])
    assert_allclose(found["ca"], calcium, atol=2e-3 * calcium[-1])


def test_a_channel_that_fills_the_pool_can_fill_a_species_too(tmp_path, engine):
    """With a pool that hardly decays and has the gain of the whole volume, the two must hold the same."""
    gain = AREA / (2 * FARADAY * VOLUME)
    cell = tree(
        definitions=f"""<ionChannel id="inward" type="ionChannelPassive" conductance="10pS"/>
          <fixedFactorConcentrationModel id="shell" ion="ca" restingConc="0mM" decayConstant="1e4s"
            rho="{gain}mol_per_m_per_A_per_s"/>""",
        densities='<channelDensity id="in_all" ionChannel="inward" condDensity="0.1S_per_m2" erev="80mV" ion="ca"/>',
        species='<species id="ca" ion="ca" concentrationModel="shell" initialConcentration="0mM" '
        'initialExtConcentration="2mM"/>',
    )
    text = """
        [numerics]
        exchange = "0.1 ms"
        [[couplings]]
        kind = "influx"
        target = "ca"
        current = "inward"
        [records]
        pool = "cell/caConc"
        species = { of = "ca", at = "all", combine = "mean", unit = "mM" }
    """
    found = dendrex.run(experiment(tmp_path, text, network([species("ca", "ca", "dendrite")]), cell), engine, steps=1)
    rest, start = (0.008 - 0.065) / 1.1, -0.065
    charge = 0.1 * ((0.08 - rest) * 0.1 - (start - rest) * 0.01 / 1.1)
    assert_allclose([found["pool"][-1], found["species"][-1]], gain * charge, rtol=3e-3)
    assert "kept apart" in found.attrs["findings"]


def test_a_synapse_fills_its_head_and_the_pool_drives_the_psd(tmp_path, engine):
    """A strong leak holds the cell at -65 mV, so the influx is the conductance times a constant."""
    pools = [species("A", "A", "dendrite"), species("Ah", "A", "head"), species("held", "held", "psd", boundary=True)]
    text = """
        [spines]
        segments = [2, 4]
        calcium_decay = "15 ms"
        exchange = []
        [sites.both]
        spines = [0, 1]
        [sites.second]
        spines = [1]
        [trains.pair]
        times = ["10 ms", "30 ms"]
        [[synapses]]
        synapse = "slow"
        at = "both"
        conductance = "10 S/m^2 * area"
        calcium = { fraction = 0.1, outside = "1.5 mM", rest = "100 nM", temperature = "310 K" }
        [[inputs]]
        to = "slow"
        at = "second"
        train = "pair"
        [[couplings]]
        kind = "set"
        target = "held"
        value = "0.01 uM + 0.5 * calcium"
        [records]
        "pool{index}" = { of = "cell/caConc", at = "both" }
        "held{index}" = { of = "held", at = "both" }
    """
    chemistry = network(pools, [reaction("make", [], ["A"], symbol("dendrite"))])
    found = dendrex.run(experiment(tmp_path, text, chemistry, tree(leak=1000)), engine, steps=100)
    thermal, peak_time = GAS * 310 / (2 * FARADAY), math.log(5) * 0.0025
    peak = (
        10
        * math.pi
        * 0.25e-12
        / (1 + math.exp(65 / 16) / 3)
        / (math.exp(-peak_time / 0.01) - math.exp(-peak_time / 0.002))
    )

    def slope(time, pool):
        ages, inside, u = np.maximum(time - np.array([0.01, 0.03]), 0), pool + 1e-4, -0.065 / thermal
        conductance = peak * (np.exp(-ages / 0.01) - np.exp(-ages / 0.002)).sum()
        drive = thermal * np.log(1.5 / inside) * u * (inside - 1.5 * np.exp(-u)) / ((inside - 1.5) * (1 - np.exp(-u)))
        return 0.1 * conductance * drive / (2 * FARADAY * math.pi * 0.25**2 * 0.5e-18) - pool / 0.015

    (pool,) = solve_ivp(slope, (0, 0.1), [0.0], t_eval=found["time"], rtol=1e-8, atol=1e-12, max_step=1e-3).y
    assert_allclose(found["pool1"], pool, atol=0.01 * pool.max())
    assert_allclose(found["held1"], 0.01 + 500 * pool, atol=5 * pool.max())
    assert_allclose(found["held0"], 0.01)


def test_zones_apart_are_sealed_and_a_stimulus_falls_on_its_site(tmp_path, engine):
    pools = [species("A", "A", "dendrite"), species("source", "source", "dendrite", boundary=True)]
    chemistry = network(pools, [reaction("make", ["source"], ["A"], symbol("dendrite") * symbol("source"))])
    text = """
        [zones]
        first.segments = [0]
        last.segments = [3, 4]
        [sites.tip]
        segments = [4]
        [geometry]
        on = ["first", "last"]
        voxel_length = "2 um"
        [diffusion]
        A = "50 um^2/s"
        [[stimuli]]
        target = "source"
        at = "tip"
        shape = "pulse"
        amplitude = "10 uM"
        start = "20 ms"
        duration = "50 ms"
        [records]
        first = { of = "A", at = "first", combine = "sum" }
        last = { of = "A", at = "last", combine = "mean" }
        tip = { of = "A", at = "tip" }
    """
    found = dendrex.run(experiment(tmp_path, text, chemistry), engine, steps=10).isel(time=-1)
    assert found["first"] == pytest.approx(0, abs=1e-12)
    assert found["last"] == pytest.approx(10 * 0.05 * 2 * 1.5**2 / (2 * 1.5**2 + 6 * 0.8**2), rel=0.025)
    assert found["last"] < found["tip"] < 0.45


def test_a_conductance_changes_in_its_zone_at_its_time(tmp_path, engine):
    text = """
        [zones]
        root.segments = [0]
        [[changes]]
        kind = "scale"
        target = "leak"
        factor = 3
        at = "all"
        time = "0.1 s"
        [[changes]]
        kind = "leak"
        density = "2 S/m^2"
        reversal = "10 mV"
        at = "root"
        time = "20 ms"
    """
    voltage = dendrex.run(experiment(tmp_path, text, duration="0.2 s"), engine, steps=10)["v"]
    added = 2 * math.pi * 4 * 3e-12 / AREA
    expected = [-0.065, *((-0.065 * leak + 0.01 * added) / (leak + added) for leak in (1, 3))]
    assert_allclose(voltage[[1, 5, 10]], expected, atol=2e-5)
