import tempfile
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings

from dendrex.converters.kkit.witness import witness
from dendrex.model.findings import RefusedError
from dendrex.runners.session import Session
from tests.converters.kkit.dumps import Dump, course, networks


def run(model):
    export = witness(model)
    with Session("moose", export) as session:
        return *session.call("run"), " ".join(finding.message for finding in export.findings)


@settings(max_examples=12)
@given(networks())
def test_both_readers_give_the_same_rates_and_initial_values(dump):
    with tempfile.TemporaryDirectory() as scratch:
        model = dump.model(Path(scratch), duration=1e-9, steps=1)
        export = witness(model)
    ids = [species.id for species in model.network.species]
    times, state = np.zeros(3), np.random.default_rng(0).uniform(0, 2, (len(ids), 3))
    ours = dict(zip(ids, course(model, times, state), strict=True))
    with Session("moose", export) as session:
        rates, _ = session.call("rates", times=times, states=dict(zip(ids, state, strict=True)))
        first = session.call("run")[1]
    assert rates.keys() == model.system.states.keys()
    for id_, rate in rates.items():
        np.testing.assert_allclose(rate, ours[id_], rtol=1e-10, atol=1e-10)
    assert [first[r.name][0] for r in model.records] == pytest.approx([model.system.start[id_] for id_ in ids])


def test_km_of_an_explicit_enzyme_is_corrected_and_a_stiff_run_is_accurate(tmp_path):
    dump = Dump().group("g").group("g").pool("g/E", 600, vol=600).pool("S", 6, vol=6, flag=4).pool("P", vol=600)
    dump.enzyme("g/E/e", ["S"], ["P"], 1e4, 59_999, 1).reaction("r", ["P"], [], 0.5)
    times, traces, notes = run(dump.model(tmp_path))
    fast = 120_000
    expected = 1 - (fast * np.exp(-0.5 * times) - 0.5 * np.exp(-fast * times)) / (fast - 0.5)
    np.testing.assert_allclose(traces["P"], expected, atol=1e-5)
    assert "0.37 %" in notes
    assert "declared twice" in notes


def test_michaelis_menten_with_two_substrates_runs_with_the_files_km(tmp_path):
    dump = Dump().pool("E", 6, vol=6).pool("A", 20, vol=10, flag=4).pool("B", 5, vol=50, flag=4).pool("P", vol=3)
    times, traces, notes = run(dump.enzyme("E/e", ["A", "B"], ["P"], 0.05, 4, 1, michaelis=True).model(tmp_path))
    np.testing.assert_allclose(traces["P"], times, atol=1e-6)
    assert "several substrates" in notes


def test_a_late_table_is_followed_between_clock_ticks(tmp_path):
    dump = Dump().pool("X", vol=5, flag=2).pool("Y", vol=5).pool("off", 7).table("tab", "X", [0, 2, 0], span=2, start=3)
    dump.send("tab", "off", "SLAVE output").reaction("r", ["X"], ["Y"], 1)
    times, traces, notes = run(dump.model(tmp_path, steps=10))
    np.testing.assert_allclose(traces["Y"], np.interp(times, [3, 5], [0, 2]), atol=1e-3)
    assert traces["off"] == pytest.approx(7)
    assert "obeys SLAVE" in notes


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda dump: dump.send("A", "X", "CONSERVE n nInit"), "X: MOOSE's reader ignores CONSERVE"),
        (lambda dump: dump.enzyme("A/e", ["X"], ["A"], 1, 1, 1).send("X", "A/e", "INTRAMOL n"), "ignores INTRAMOL"),
        (lambda dump: dump.add("stim", "s", *[1] * 7, 0).send("s", "X", "SLAVE output"), "stim s"),
        (lambda dump: dump.add("transport", "t", 1, 1).send("A", "t", "SUBSTRATE n"), "transport"),
        (lambda dump: dump.table("tab", "X", [0, 1], span=1, interpolates=0), "has steps"),
        (lambda dump: dump.pool("B*").pool("B_p"), "same name"),
        (lambda dump: dump.reaction("r", ["A"], ["X"], 1).send("X", "r", "SUBSTRATE n"), "one direction"),
    ],
)
def test_features_that_moose_misreads_set_the_leg_aside(tmp_path, change, words):
    with pytest.raises(RefusedError, match=words):
        witness(change(Dump().pool("A", 1).pool("X", flag=2)).model(tmp_path))


def test_a_changed_model_has_no_witness(tmp_path):
    with pytest.raises(RefusedError, match="as its file stands"):
        witness(Dump().pool("A", 1).model(tmp_path, set={"A": 2}))


def test_pools_that_nothing_can_fill_stay_at_exactly_zero(tmp_path):
    dump = Dump().pool("L", flag=4).pool("R", 1).pool("Q").pool("LR").pool("P").pool("far")
    dump.reaction("fast", ["R"], ["Q"], 1e5, 1e5).reaction("bind", ["L", "R"], ["LR"], 1e3, 1e3)
    dump.reaction("grow", ["R", "LR"], ["LR", "LR"], 50).enzyme("LR/e", ["Q"], ["P"], 1e4, 4, 1)
    _, traces, _ = run(dump.reaction("back", ["far"], ["Q"], 0, 0.01).model(tmp_path))
    assert [name for name, values in traces.items() if not values.any()] == ["L", "LR", "P", "e_cplx"]
