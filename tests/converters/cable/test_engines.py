"""Cells on NEURON and MOOSE, against closed forms."""

import math
import os
import shutil
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from dendrex.converters import targets
from dendrex.converters.output import write_export
from dendrex.model.electrodes import Scaling
from dendrex.model.findings import RefusedError
from dendrex.runners.session import Session
from tests.cell_documents import ENGINES, STEP, cable, describe, document, model_of, run, segment, squid

on_both = pytest.mark.parametrize("engine", ENGINES)
AREA = math.pi * 20e-6**2


@on_both
def test_a_sphere_has_its_area_and_its_volume(tmp_path, engine):
    model = model_of(tmp_path, document(), duration=0.05)
    circuit = describe(model, engine)["cells"]["c"]
    assert_allclose([circuit["area"][0], circuit["volume"][0]], [AREA, math.pi * 20e-6**3 / 6], rtol=1e-6)
    times, voltage = run(model, engine)
    assert_allclose(voltage, -0.065 + 1e-10 / AREA * (1 - np.exp(-np.maximum(times - 0.005, 0) / 0.01)), atol=1e-6)


@on_both
def test_a_cable_converges_on_the_closed_form_at_second_order(tmp_path, engine):
    length, diameter = 1e-3, 2e-6
    constant, axial = math.sqrt(diameter / 4), 4 / (math.pi * diameter**2)
    errors = []
    for divisions in (5, 15):
        shape = segment(0, 0, 1000, 2) + cable("dendrite", divisions, 0)
        _, voltage = run(model_of(tmp_path, document(shape=shape), duration=0.2), engine)
        resistance = axial * constant / math.tanh(length / 2 / constant) / 2
        errors.append((voltage[-1] + 0.065) / (1e-10 * resistance) - 1)
    assert abs(errors[1]) < 2e-3
    assert errors[0] / errors[1] == pytest.approx(9, rel=0.05)


@on_both
def test_tapers_and_every_kind_of_joint_make_the_same_circuit(tmp_path, engine):
    """Children at the start, the centre and the end of a cone, solved as a network of resistors."""
    joints = [segment(i + 1, 0, 300, 1, parent=0, along=along) for i, along in enumerate((0, 0.5, 1))]
    paths = tuple(f"pop/0/c/{i}/v" for i in range(4))
    model = model_of(
        tmp_path, document(shape=segment(0, 0, 400, (1, 3)) + "".join(joints)), duration=0.25, record=paths
    )
    halves = np.array([200e-6 / (math.pi * 0.5e-6 * 1e-6), 0, 200e-6 / (math.pi * 1e-6 * 1.5e-6)])
    child = 1 / (math.pi * 1e-6 * 300e-6)
    branches = halves + 150e-6 / (math.pi * 0.25e-12) + child
    centre = 1e-10 / (math.pi * 2e-6 * math.hypot(400e-6, 1e-6) + (1 / branches).sum())
    _, *voltages = run(model, engine)
    assert_allclose([v[-1] + 0.065 for v in voltages], [centre, *(centre * child / branches)], rtol=1e-4)


@on_both
def test_gates_are_finite_where_their_formulas_are_zero_over_zero(tmp_path, engine):
    gates = describe(model_of(tmp_path, squid()), engine, [-0.040, -0.055])["gates"]
    beta_m, beta_n = 4 * math.exp(-25 / 18), 0.125 * math.exp(-10 / 80)
    assert_allclose([curve[0] for curve in gates["na/m"]], [1 / (1 + beta_m), 1e-3 / (1 + beta_m)], rtol=1e-5)
    assert_allclose([curve[1] for curve in gates["k/n"]], [0.1 / (0.1 + beta_n), 1e-3 / (0.1 + beta_n)], rtol=1e-5)


def test_ten_degrees_make_a_gate_three_times_as_fast(tmp_path):
    cold, warm = (describe(model_of(tmp_path, squid(), set={"temperature": t}), "moose")["gates"] for t in (6.3, 16.3))
    assert_allclose(np.divide(cold["na/m"], warm["na/m"]).ravel(), [1, 3])
    assert_allclose(cold["na/h"], warm["na/h"])


SYNAPSES = """
<expOneSynapse id="single" gbase="1nS" erev="0mV" tauDecay="5ms"/>
<alphaSynapse id="alpha" gbase="1nS" erev="0mV" tau="2ms"/>
<blockingPlasticSynapse id="nmda" gbase="1nS" erev="0mV" tauRise="2ms" tauDecay="8ms">
  <blockMechanism type="voltageConcDepBlockMechanism" species="mg" blockConcentration="1.2mM" scalingConc="3.57mM"
    scalingVolt="16mV"/>
</blockingPlasticSynapse>
<spikeArray id="train"><spike id="0" time="4ms"/><spike id="1" time="9ms"/></spikeArray>
"""
CLAMP = '<voltageClamp id="input" delay="1ms" duration="25ms" targetVoltage="-30mV" simpleSeriesResistance="1e6ohm"/>'
DRIVEN = '<population id="source" component="train" size="1"/>' + "".join(
    f"""<projection id="to_{name}" presynapticPopulation="source" postsynapticPopulation="pop" synapse="{name}">
    <connectionWD id="0" preCellId="../source[0]" postCellId="../pop/0/c" weight="2" delay="1ms"/></projection>"""
    for name in ("single", "alpha", "nmda")
)


@on_both
def test_synapses_under_a_clamp(tmp_path, engine):
    text = document(definitions=SYNAPSES, given=CLAMP, network=DRIVEN)
    model = model_of(tmp_path, text, duration=0.03, dt=5e-6, record=("v", "single/g", "alpha/g", "nmda/g", "input/i"))
    times, voltage, single, alpha, nmda, current = run(model, engine)
    since = np.maximum(times[:, None] - [0.005, 0.010], 0)
    peak = 4 ** (-1 / 3) - 4 ** (-4 / 3)
    block = 1 / (1 + 1.2 / 3.57 * np.exp(-voltage / 0.016))
    clamped = (times > 0.002) & (times < 0.0259)
    assert_allclose(single, 2e-9 * (np.exp(-since / 5e-3) * (since > 0)).sum(axis=1), atol=1e-11)
    assert_allclose(alpha, 2e-9 * (since / 2e-3 * np.exp(1 - since / 2e-3)).sum(axis=1), atol=2e-11)
    expected = 2e-9 * block * (np.exp(-since / 8e-3) - np.exp(-since / 2e-3)).sum(axis=1) / peak
    assert_allclose(nmda[clamped], expected[clamped], atol=1e-11)
    assert_allclose(voltage[clamped], -0.03, atol=3e-4)
    assert current[times.searchsorted(0.004)] == pytest.approx(0.035 / (1 / AREA + 1e6), rel=1e-3)
    assert current[-1] == 0


CALCIUM = """
<ionChannelHH id="cal" conductance="10pS" species="ca"/>
<ionChannelHH id="kca" conductance="10pS">
  <gateHHtauInf id="z" instances="1">
    <timeCourse type="fixedTimeCourse" tau="1ms"/><steadyState type="bound"/></gateHHtauInf>
</ionChannelHH>
<fixedFactorConcentrationModel id="pool" ion="ca" restingConc="1e-4mM" decayConstant="5ms"
  rho="2mol_per_m_per_A_per_s"/>
<ComponentType name="bound" extends="baseVoltageConcDepVariable">
  <Constant name="K" dimension="concentration" value="1e-3mM"/>
  <Dynamics><DerivedVariable name="x" exposure="x" dimension="none" value="caConc / (caConc + K)"/></Dynamics>
</ComponentType>
"""
SPECIES = (
    '<species id="ca" ion="ca" concentrationModel="pool" initialConcentration="3e-3mM" initialExtConcentration="2mM"/>'
)


@on_both
def test_calcium_settles_where_its_nernst_current_balances_its_decay(tmp_path, engine):
    densities = """<channelDensity id="kca_all" ionChannel="kca" condDensity="5S_per_m2" erev="-80mV" ion="k"/>
      <channelDensityNernst id="cal_all" ionChannel="cal" condDensity="0.5S_per_m2" ion="ca"/>"""
    text = document(definitions=CALCIUM, densities=densities, species=SPECIES, given="")
    _, voltage, calcium, gate = run(
        model_of(tmp_path, text, duration=0.2, record=("v", "caConc", "kca_all/kca/z/q")), engine
    )
    assert (calcium[0], gate[0]) == pytest.approx((3e-3, 0.75), rel=1e-4)
    v, c = voltage[-1], calcium[-1]
    influx = 0.5 * (8.314 * 279.45 / (2 * 96485) * math.log(2 / c) - v)
    assert c == pytest.approx(1e-4 + 2 * influx * 5e-3, rel=1e-3)
    assert influx == pytest.approx((v + 0.065) + 5 * c / (c + 1e-3) * (v + 0.08), rel=1e-3)


@on_both
def test_a_ramp_and_a_pulse_far_shorter_than_the_output_step(tmp_path, engine):
    ramp = """<compoundInput id="input"><pulseGenerator id="brief" delay="11ms" duration="0.01ms" amplitude="10nA"/>
      <rampGenerator id="ramp" delay="0ms" duration="20ms" startAmplitude="0nA" finishAmplitude="0.01nA"
        baselineAmplitude="0nA"/></compoundInput>"""
    _, voltage = run(model_of(tmp_path, document(given=ramp, leak=0), duration=0.03, steps=3), engine)
    assert (voltage[-1] + 0.065) * AREA * 0.01 == pytest.approx(1e-13 + 1e-13, rel=0.03)
    assert (voltage[1] + 0.065) * AREA * 0.01 == pytest.approx(0.25e-13, rel=1e-3)


@on_both
def test_a_conductance_scaled_during_a_run_is_restored_for_the_next(tmp_path, engine):
    model = replace(model_of(tmp_path, document(), duration=0.3), scalings=(Scaling("leak", 0, (0,), 0.15, 4.0),))
    with Session(engine, targets.write(model, engine)) as session:
        for dt in (None, None, 5e-5):
            (voltage,) = session.call("run", dt=dt)[1].values()
            assert_allclose(voltage[[249, 500]] + 0.065, [1e-10 / AREA, 0.25e-10 / AREA], rtol=1e-4)


SCHEME = """<ionChannelKS id="flicker" conductance="10pS"><gateKS id="g" instances="1">
  <closedState id="shut"/><openState id="open"/>
  <forwardTransition id="f" from="shut" to="open">
    <rate type="HHExpRate" rate="1per_ms" midpoint="-60mV" scale="10mV"/></forwardTransition>
  <reverseTransition id="b" from="shut" to="open">
    <rate type="HHExpRate" rate="3per_ms" midpoint="-60mV" scale="-10mV"/></reverseTransition>
</gateKS></ionChannelKS>"""


def test_a_kinetic_scheme_runs_on_neuron_and_is_refused_by_name_for_moose(tmp_path):
    density = '<channelDensity id="d" ionChannel="flicker" condDensity="1S_per_m2" erev="-80mV" ion="k"/>'
    model = model_of(tmp_path, document(definitions=SCHEME, densities=density))
    assert describe(model, "neuron")["gates"]["flicker/g_open"][0] == pytest.approx(0.25)
    with pytest.raises(RefusedError, match="flicker: is a kinetic-scheme"):
        targets.write(model, "moose")


def script(folder, cwd, **environment):
    command = [sys.executable, str(folder / "run.py"), str(folder.parent / "out.csv")]
    return subprocess.run(
        command, cwd=cwd, env={**os.environ, **environment}, capture_output=True, text=True, check=False
    )


def test_an_export_compiles_once_from_a_path_with_spaces_and_a_read_only_folder(tmp_path):
    folder, locked, cache = (tmp_path / name for name in ("my export", "read only", "the cache"))
    leaky = replace(model_of(tmp_path, document()), scalings=(Scaling("leak", 0, (0,), 0.1, 2.0),))
    write_export(targets.write(leaky, "neuron"), folder)
    locked.mkdir(0o555)
    missing = script(folder, locked, DENDREX_CACHE=str(cache), PATH="")
    assert "apt install build-essential" in missing.stderr
    assert script(folder, locked, DENDREX_CACHE=str(cache), PATH=os.defpath).returncode == 0
    assert script(folder, locked, DENDREX_CACHE=str(cache), PATH="").returncode == 0
    assert len(list(cache.rglob("*.so"))) == 1
    assert not list(locked.iterdir())
    assert (tmp_path / "out.csv").read_text().startswith("time,pop/0/c/v\n0,-0.065\n")


def test_without_java_the_witness_says_what_to_install(tmp_path):
    write_export(targets.write(model_of(tmp_path, document()), "jneuroml"), tmp_path / "witness")
    assert "apt install default-jre" in script(tmp_path / "witness", tmp_path, PATH="").stderr


@on_both
def test_names_stay_text(tmp_path, engine):
    name = "&quot;&quot;&quot;&#10;raise SystemExit({{ 1 }})"
    text = document(given=STEP).replace('name="part0"', f'name="{name}"').replace('"input"', f'"{name}"')
    _, voltage = run(model_of(tmp_path, text, name='a "b".nml', duration=0.01), engine)
    assert voltage[-1] > -0.06


@pytest.mark.skipif(not shutil.which("java"), reason="needs Java")
@pytest.mark.slow
def test_jneuroml_runs_a_cable_through_its_neuron_export(tmp_path):
    model = model_of(
        tmp_path,
        document(
            shape=segment(0, 0, 1000, 2)
            + cable("d", 5, 0)
            + cable("all", 5, 0).replace(' neuroLexId="sao864921383"', "")
        ),
    )
    assert_allclose(run(model, "jneuroml")[1], run(model, "moose")[1], atol=5e-5)


@on_both
def test_a_pool_that_no_channel_touches_decays_from_its_initial_value(tmp_path, engine):
    pool = """<fixedFactorConcentrationModel id="shell" ion="ca" restingConc="0.1mM" decayConstant="10ms"
      rho="1mol_per_m_per_A_per_s"/>"""
    ion = """<species id="ca" ion="ca" concentrationModel="shell" initialConcentration="2mM"
      initialExtConcentration="2mM"/>"""
    model = model_of(tmp_path, document(definitions=pool, species=ion, given=""), duration=0.02, record=("caConc",))
    times, calcium = run(model, engine)
    assert_allclose(calcium, 0.1 + 1.9 * np.exp(-times / 0.01), rtol=3e-3)
