import copy
import math

import numpy as np
import pytest
import xarray as xr

import dendrex
from dendrex.converters.source import Options
from dendrex.runners import engines
from tests.cell_documents import squid
from tests.sweep_models import DECAY, EXPERIMENT, folder  # noqa: F401

pytestmark = pytest.mark.usefixtures("folder")
LAST = {"last": {"kind": "value", "of": "x"}}


def sweep(source="decay.toml", on=None, table=None, **arguments):
    """The results, and the last tally."""
    tallies = []
    plan = table and {"sweeps": {"test": table}}
    results = dendrex.sweep(source, on, plan=plan, progress=lambda t: tallies.append(copy.copy(t)), **arguments)
    return results, tallies[-1]


def test_the_file_holds_measures_with_units_and_provenance():
    results, tally = sweep(out="out.nc", traces=True)
    with xr.open_dataset("out.nc") as stored:
        k = stored["k"].values
        assert k == pytest.approx([0.25, 0.5, 1])
        assert stored["last"].values == pytest.approx(100 * np.exp(-4 * k), rel=1e-6)
        assert stored["area"].values == pytest.approx(100 * (1 - np.exp(-4 * k)) / k, rel=1e-4)
        assert stored["x∕all*"].values == pytest.approx(100 * np.exp(-np.outer(k, stored["time"])), rel=1e-6)
        units = {name: stored[name].attrs["units"] for name in ("k", "time", "area", "seen")}
        assert units == {"k": "1/s", "time": "s", "area": "molecules s", "seen": "1"}
        assert (stored.attrs["format"], stored.attrs["engine"], stored.attrs["sweep"]) == (1, "roadrunner", "rates")
    assert "x/all*" in results
    assert (tally.total, tally.made) == (3, 3)


def test_a_bare_file_sweeps_parameters_and_initial_values_and_keeps_traces():
    results, _ = sweep("decay.xml", vary={"k": np.array([1, 2]), "x": [10, 1e-9]}, duration=1, steps=2)
    expected = np.exp(-results["k"] * results["time"]) * results["x"]
    xr.testing.assert_allclose(results["x_trace"], expected.transpose("k", "x", "time"), rtol=1e-6, atol=0)


def test_a_bare_file_records_what_is_measured_but_widens_no_pattern():
    rate = {"rate": {"kind": "peak", "of": "k"}}
    results, _ = sweep("decay.xml", vary={"k": [1, 2]}, measures=rate | LAST, set={"x": 1}, duration=1)
    assert results["rate"].values == pytest.approx([1, 2])
    assert results["last"].values == pytest.approx(np.exp([-1, -2]), rel=1e-6)
    with pytest.raises(dendrex.InputError, match="'k' is not recorded"):
        sweep("decay.xml", vary={"k": [1, 2]}, measures=rate | {"sum": {"kind": "peak", "of": "*"}}, duration=1)


def test_measures_follow_parameters_and_runs_may_differ_in_length():
    results, _ = sweep(vary={"span": [2, "4000 ms"], "look": [0.5, 2]}, traces=True)
    assert results["seen"].values == pytest.approx(np.exp(-0.5 * np.array([[0.5, 2]] * 2)), rel=1e-6)
    assert results["time"].isel(sample=-1, look=0).values == pytest.approx([2, 4])


def test_cases_scans_and_summaries():
    table = {
        "cases": [{"span": 1, "mode": "b"}, {}],
        "scan": {"parameters": ["k", "x"], "factors": [1, 2]},
        "summaries": {"lead": {"kind": "selectivity", "of": "last", "over": "factor", "reference": 2}},
    }
    results, tally = sweep(table=table)
    expected = [[[np.exp(-t / 2), np.exp(-t)], [np.exp(-t / 2), 2 * np.exp(-t / 2)]] for t in (1, 4)]
    assert results["last"].values == pytest.approx(100 * np.array(expected), rel=1e-6)
    assert (list(results["mode"].values), list(results["span"].values)) == (["b", "a"], [1, 4])
    assert results["lead"].sel(parameter="x").values == pytest.approx([0.25, 0.25])
    assert (tally.made, tally.done) == (6, 8)


def test_a_scan_of_listed_values_moves_one_parameter_at_a_time():
    results, _ = sweep(table={"scan": {"k": [1, 2], "x": [7]}}, set={"span": 1})
    assert list(results["parameter"].values) == ["k", "k", "x"]
    assert results["last"].values == pytest.approx([100 / math.e, 100 / math.e**2, 7 / math.e**0.5], rel=1e-6)


def test_a_sweep_picks_its_method_and_a_pinned_step_sets_its_tolerance_aside(write):
    write("explicit.toml", EXPERIMENT + "\n[numerics]\nstiff = false\nrtol = 1e-8\n")
    table = {"vary": {"k": [1]}, "rtol": 1e-4}
    assert sweep("explicit.toml", table=table)[0].attrs["settings"] == "method CVODE (Adams), rtol 0.0001"
    results, _ = sweep("explicit.toml", table={**table, "stiff": "auto"}, dt=0.1)
    assert results.attrs["settings"] == "method CVODE (BDF), rtol 1e-08"
    assert results["last"].values == pytest.approx(100 * np.exp(-4), rel=1e-5)


def test_a_threshold_is_bracketed_by_geometric_bisection():
    threshold = {"parameter": "k", "from": 0.02, "to": 20, "measure": "last", "level": 10, "rounds": 10}
    results, tally = sweep(table={"vary": {"x": [5, 100, 400]}, "threshold": threshold}, set={"span": 1})
    assert list(results["threshold_status"].values) == ["never above", "falls", "falls"]
    assert np.isnan(results["threshold"][0])
    low, high, exact = results["threshold_low"][1:], results["threshold_high"][1:], np.log([10, 40])
    assert ((low < exact) & (exact < high)).all()
    assert (high / low).values == pytest.approx(1000 ** (1 / 1024))
    assert tally.total == tally.made == 2 + 2 * 12


def test_a_threshold_in_a_parameter_that_needs_a_new_export():
    threshold = {"parameter": "span", "from": 1, "to": 9, "measure": "area", "level": 150, "scale": "linear"}
    results, _ = sweep(table={"threshold": {**threshold, "rounds": 3}})
    assert results["threshold_status"] == "rises"
    assert (float(results["threshold_low"]), float(results["threshold_high"])) == (2, 3)  # Around 2 ln 4.


def test_seeds_give_the_runs_that_run_gives():
    options = {"stochastic": True, "duration": 1, "steps": 20}
    results, _ = sweep("decay.xml", seeds=3, seed=5, **options)
    assert list(results["seed"].values) == [5, 6, 7]
    assert (results["x"].sel(seed=6).values == dendrex.run("decay.xml", seed=6, **options)["x"].values).all()
    assert (results["x"].sel(seed=5) != results["x"].sel(seed=6)).any()


def test_a_failed_run_is_recorded_and_tried_again():
    arguments = {"vary": {"g": [0, 1, 0.001]}, "measures": LAST, "duration": 1, "jobs": 1}
    results, _ = sweep("decay.xml", **arguments)
    assert [bool(error) for error in results["error"].values] == [False, True, False]
    logistic = 1 / (0.002 + 0.008 * math.exp(0.5))
    assert results["last"].values == pytest.approx([100 * math.exp(-0.5), math.nan, logistic], rel=1e-6, nan_ok=True)
    tally = sweep("decay.xml", **arguments)[1]
    assert (tally.cached, tally.failed) == (2, 1)


def test_a_value_that_the_source_refuses_fails_even_if_it_needs_no_export():
    results, _ = sweep("switch", "neuron", vary={"width": [-1, 1]}, rtol=1e-3)
    assert "width: is not above zero" in results["error"].values[0]
    assert np.isfinite(results["Atot"].values).tolist() == [False, True]


def test_the_cache_is_keyed_by_content_and_engine_version(monkeypatch, tmp_path):
    def made(**more):
        return sweep("decay.xml", **{"vary": {"k": [1, 2]}, "measures": LAST, "duration": 1, **more})[1].made

    assert (made(), made(), made(vary={"k": [2, 3]}), made(cache=False)) == (2, 0, 1, 2)
    assert made(measures={"last": {"kind": "mean", "of": "x"}}) == 2
    (tmp_path / "decay.xml").write_text(DECAY.replace('initialAmount="100"', 'initialAmount="101"'))
    assert made() == 2
    monkeypatch.setattr(engines, "_installed", lambda _: "99")
    assert made() == 2


def test_a_point_at_a_default_is_shared_with_a_sweep_that_does_not_vary_it():
    sweep(vary={"x": [1, 2]})
    tally = sweep(vary={"x": [1, 2], "k": [0.5, 1]})[1]
    assert (tally.cached, tally.made) == (2, 2)


def test_the_default_of_a_parameter_that_acts_only_if_set_is_applied_when_swept(write):
    start = 'start = { default = 5, sets = "x", only_if_set = true }'
    write("start.toml", EXPERIMENT.replace("[parameters]", f"[parameters]\n{start}"))
    results, _ = sweep("start.toml", vary={"start": [5, 10]})
    assert results["last"].values == pytest.approx(np.array([5, 10]) * np.exp(-2), rel=1e-6)


def test_a_damaged_cache_is_named(tmp_path):
    (tmp_path / "cache").mkdir()
    (tmp_path / "cache" / "runs-1.sqlite").write_text("not a database" * 99)
    with pytest.raises(dendrex.InputError, match=r"runs-1\.sqlite: cannot serve as the cache"):
        sweep()


@pytest.mark.parametrize("engine", ["roadrunner", "moose", "neuron"])
def test_a_run_does_not_depend_on_the_runs_before_it(engine):
    amplitudes = [0.4, 3, 0.01, 1]
    common = {"traces": True, "cache": False, "steps": 250, "rtol": 1e-5}
    forward, _ = sweep("fhn/point", engine, vary={"amplitude": amplitudes}, jobs=1, **common)
    backward, _ = sweep("fhn/point", engine, vary={"amplitude": amplitudes[::-1]}, jobs=2, **common)
    xr.testing.assert_equal(forward, backward.sel(amplitude=amplitudes))


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ({"vary": {"kk": [1]}}, "Did you mean 'k'"),
        ({"vary": {"k": ["1 um"]}}, "cannot be converted"),
        ({"vary": {"k": []}}, "has 0 points"),
        ({"vary": {"k": [1, "60 1/min"]}}, "lists a value twice"),
        ({"vary": {"k": "all"}}, "is a number"),
        ({"vary": {"mode": ["c"]}}, "not one of its choices"),
        ({"vary": {"k": {"from": 0, "to": 1, "count": 3, "scale": "log"}}}, "not a log range"),
        ({"vary": {name: {"from": 1, "to": 2, "count": 1001} for name in "kx"}}, "has 1,002,001 points"),
        ({"vary": {"k": [1]}, "scan": {"k": [2]}}, "two ways"),
        ({"vary": {"look": [5, 6]}}, "is not a part of the run"),
        ({"vary": {"k": [1]}, "measures": ["lats"]}, "Did you mean 'last'"),
        ({"seeds": 3}, "nothing in this run is random"),
        ({"scan": {"parameters": ["g"], "factors": [2]}}, "or is zero"),
        ({"vary": {"k": [1]}, "summaries": {"m": {"kind": "mean", "of": "last", "over": "x"}}}, "is not varied"),
        ({"vary": {"k": [1]}, "summaries": {"m": {"kind": "mean", "of": "lats", "over": "k"}}}, "mean 'last'"),
        ({"varry": {}}, "Did you mean 'vary'"),
    ],
)
def test_a_wrong_sweep_is_refused(table, message):
    with pytest.raises(dendrex.InputError, match=message):
        sweep(table=table)


def test_a_cell_sweeps_with_units_and_counts_spikes(tmp_path):
    (tmp_path / "squid.nml").write_text(squid())
    record = next(iter(dendrex.load("squid.nml").model(Options()).units))
    measures = {"spikes": {"kind": "spike_count", "of": record, "level": "0 mV"}}
    results, _ = sweep("squid.nml", "moose", vary={"input": ["0 nA", "200 pA"]}, measures=measures, duration="50 ms")
    assert (results["input"].values.tolist(), results["input"].attrs["units"]) == ([0, 0.2], "nA")
    assert (results["spikes"].values > 0).tolist() == [False, True]
