"""The decoding study against the reference tables, which come from MOOSE and from a direct integration."""

import csv
import shutil

import numpy as np
import pytest
from numpy.testing import assert_allclose

import dendrex
from dendrex import specs
from dendrex.converters.source import Options
from dendrex.runners import stages
from dendrex.runners.session import Session

FOLDER = specs.FOLDER / "decoding"
PULSES = """
format = 1
chemistry = "network.xml"
[parameters]
amplitude = "2 uM"
width = "1 s"
[run]
settle = "20000 s"
duration = "4206 s"
steps = 8412
[numerics]
rtol = 1e-5
stiff = true
[[stimuli]]
target = "Ca"
shape = "pulse"
amplitude = "amplitude"
start = 0
duration = "width"
count = 3
period = "600 s"
"""
WIDTHS = {"2002": 1, "2003": 5}
ENGINES = ["roadrunner", *(pytest.param(name, marks=pytest.mark.slow) for name in ("moose", "neuron"))]


def rows_of(path):
    with path.open() as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("engine", ENGINES)
def test_network_matches_the_reference_states_and_pulse_trains(shared, write, tmp_path, engine):
    states, pulses = (rows_of(shared(f"models/decoding/{name}.csv")) for name in ("steady-states", "pulse-train"))
    states = [row for row in states if row["pool"] != "Ca"]  # The first pulse starts at time 0.
    shutil.copy(FOLDER / "network.xml", tmp_path)
    source = dendrex.load(write("pulses.toml", PULSES))
    names = {one: one.about.name or one.id for one in source.chemistry.network.species}
    paths = {name: one.id for one, name in names.items()}
    paths |= {f"{one.about.group}/{name}".lstrip("/"): one.id for one, name in names.items()}
    records = tuple(f"[{paths[row['pool']]}]" for row in states)
    worst = {"states": 0.0, "pulses": 0.0}

    def run(values, **options):
        model = source.model(Options(record=records, **options))
        with Session(engine, stages.export(model, engine)) as session:
            return [session.call("run", values=one) for one in values]

    def compare_states(found, column, row):
        wanted = np.array([float(pool[column]) for pool in states])
        got = np.array([found[name][row] for name in records])
        worst["states"] = max(worst["states"], np.max(np.abs(got - wanted) / (wanted + 1e-9)))
        assert_allclose(got, wanted, rtol=5e-3, atol=1e-9, err_msg=column)

    cases = [{"variant": float(v), "width": float(w), "amplitude": a} for v, w in WIDTHS.items() for a in (2.0, 4.0)]
    for case, (times, found) in zip(cases, run(cases), strict=True):
        rows = [
            r for r in pulses if (float(r["variant"]), float(r["amplitude_uM"])) == (case["variant"], case["amplitude"])
        ]
        for column in list(rows[0])[5:]:
            wanted = np.array([float(row[column]) for row in rows])
            got = np.interp([float(row["time_s"]) for row in rows], times, found[f"[{paths[column]}]"])
            worst["pulses"] = max(worst["pulses"], np.abs(got - wanted).max() / wanted.max())
            assert_allclose(got, wanted, rtol=0, atol=0.01 * wanted.max(), err_msg=f"{column} in {case}")
        compare_states(found, f"{case['variant']:.0f}_rest", 0)
    for variant, (_, found) in zip(WIDTHS, run(cases[1::2], duration=24_200, steps=10), strict=True):
        compare_states(found, f"{variant}_on", -1)
    high = run([{"variant": float(v)} for v in WIDTHS], set={"[MKP_1]": 0.03}, duration=500, steps=1)
    for variant, (_, found) in zip(WIDTHS, high, strict=True):
        compare_states(found, f"{variant}_mkp30nM_rest", 0)
    print(engine, worst, flush=True)


@pytest.mark.slow
@pytest.mark.parametrize("pattern", ["single", "tetanus", "theta_episode", "100Hz"])
def test_front_ends_agree_and_match_the_reference(shared, pattern):
    rows = rows_of(shared("models/decoding/standin-calcium.csv"))
    for buffer in (1, 0.5):
        wanted = np.array([float(row[f"{pattern}_buffer{buffer}"]) for row in rows])
        settings = {"pattern": pattern, "buffer": buffer}
        found = [dendrex.run("decoding/spine", engine, set=settings)["Ca"].values for engine in ("neuron", "moose")]
        neuron, moose, reference = (np.array([x.max(), np.sum(x - 0.08)]) for x in (*found, wanted))
        worst = [np.abs(x - wanted).max() / wanted.max() for x in found]
        print(pattern, buffer, moose / neuron - 1, neuron / reference - 1, moose / reference - 1, worst)
        assert_allclose(moose, neuron, rtol=0.02)
        assert_allclose([neuron, moose], [reference, reference], rtol=0.05)
        assert max(worst) < 0.05


@pytest.mark.slow
@pytest.mark.parametrize("engine", ["moose", "neuron"])
@pytest.mark.parametrize("pattern", ["3x600", "3x60", "2x20", "theta", "0.033Hz", "1Hz", "10Hz", "100Hz"])
def test_engines_agree_on_thresholds_and_ratios(engine, pattern):
    """Two runs bracket libRoadRunner's threshold, where a search would take twelve."""
    one = {"pattern": [pattern]}
    threshold = dendrex.sweep("decoding", "roadrunner", vary=one)["threshold"].item()
    ends = {"vary": {**one, "strength": [threshold / 1.01, threshold * 1.01]}, "measures": ["PKC_end"]}
    below, above = dendrex.sweep("decoding", engine, plan={"sweeps": {"ends": ends}}, steps=10)["PKC_end"].values.flat
    assert below < 0.2 < above
    wanted, found = (dendrex.sweep("decoding", on, name="ratios", vary=one) for on in ("roadrunner", engine))
    assert_allclose(found.drop_vars("error").to_array(), wanted.drop_vars("error").to_array(), rtol=0.01)


def test_patterns_have_the_spikes_and_lengths_of_the_paper():
    source = dendrex.load("decoding")
    spikes = {"3x600": (300, 1200.99), "theta": (200, 31.84), "0.033Hz": (30, 870), "100Hz": (900, 8.99)}
    for pattern, (count, last) in spikes.items():
        model = source.model(Options(set={"pattern": pattern, "glutamate": 1}))
        assert model.duration == pytest.approx(last + 3000)
        assert len(next(one for one in model.schedules if one.signal == "Glu_spikes").times) == count


def test_a_measured_waveform_replaces_the_front_end(write):
    """Three 1 s pulses switch the loop from 2.46 µM on, by the reference's own search."""
    rows = [
        f"{600 * k + at},{level}" for k in range(3) for at, level in ((0, 80), (1e-4, 1080), (1, 1080), (1.0001, 80))
    ]
    path = write("calcium.csv", "time,Ca (nM)\n" + "\n".join(rows))
    changes = {"calcium": str(path)}
    ends = [dendrex.run("decoding", set={**changes, "strength": s})["PKC-active"][-1] for s in (2.35, 2.41)]
    assert ends[0] < 0.2 < ends[1]
