"""Each feature of the format against a closed form, on each engine. MOOSE's reader cannot vouch for most."""

import numpy as np
import pytest
from scipy.special import lambertw

from dendrex.model.evaluation import evaluate
from dendrex.model.findings import RefusedError
from dendrex.runners.traces import simulate
from tests.converters.kkit.dumps import Dump


@pytest.fixture(params=["roadrunner", "moose", pytest.param("neuron", marks=pytest.mark.slow)])
def holds(request, tmp_path):
    def check(dump, **expected):
        traces = simulate(dump.model(tmp_path, steps=40), request.param)
        for name, formula in expected.items():
            values = formula(traces["time"].values) + np.zeros(41)
            np.testing.assert_allclose(traces[name], values, atol=1e-4 * np.abs(values).max(), err_msg=name)

    return check


def counter(dump, pool):
    """Adds the pool `sum`, whose count is the integral of `pool`'s."""
    return dump.pool("sum").reaction("count", [pool], [pool, "sum"], 1)


def test_rates_are_in_counts_across_volumes(holds):
    dump = Dump().pool("A", 1200, vol=600).pool("B", vol=6).reaction("r", ["A", "A"], ["B"], 1e-4)
    holds(dump, A=lambda t: 2 / (1 + 0.24 * t), B=lambda t: 100 * (1 - 1 / (1 + 0.24 * t)))


def test_michaelis_menten_takes_km_in_the_substrates_volume(holds):
    dump = Dump().pool("E", 30, vol=6).pool("S", 600, vol=60).pool("P", vol=60)
    dump.enzyme("E/e", ["S"], ["P"], 0.05, 8, 2, michaelis=True)
    holds(dump, S=lambda t: 200 * lambertw(3 * np.exp((600 - 60 * t) / 200)).real / 60, E=lambda t: 5)


def test_channel_evens_out_concentrations(holds):
    dump = Dump().pool("N", 4, vol=7).pool("A", 30, vol=10).pool("B", vol=20).channel("N/c", "A", "B", 0.5)
    holds(dump, A=lambda t: 1 + 2 * np.exp(-0.3 * t), B=lambda t: 1 - np.exp(-0.3 * t))


def test_sums_add_counts_feed_sums_and_are_not_used_up(holds):
    dump = Dump().pool("A", 10, vol=10).pool("B", 6, vol=2).pool("inner", vol=4).pool("outer", vol=8).pool("P")
    for source, target in [("A", "inner"), ("B", "inner"), ("inner", "outer"), ("A", "outer")]:
        dump.send(source, target, "SUMTOTAL n nInit")
    holds(dump.reaction("r", ["outer"], ["P"], 0.5), inner=lambda t: 4, outer=lambda t: 26 / 8, P=lambda t: 13 * t)


def test_conserve_is_the_initial_total_less_its_inputs_clipped_at_zero(holds):
    dump = Dump().pool("free", 8, vol=2).pool("X", 4, vol=4).pool("source", 1, flag=4)
    dump.reaction("r", ["source"], ["X"], 2).send("X", "free", "CONSERVE n nInit")
    holds(dump, free=lambda t: np.maximum(4 - t, 0))


def test_conserve_with_a_sum_is_the_free_enzyme(holds):
    dump = Dump().pool("form", 6, flag=4).pool("E", vol=3).pool("S", 2, flag=4).pool("P")
    dump.enzyme("E/e", ["S"], ["P"], 0.25, 0.3, 0.2).send("form", "E", "SUMTOTAL n nInit")
    dump.send("E/e", "E", "CONSERVE nComplex nComplexInit")
    holds(dump, E=lambda t: 1 + np.exp(-t), P=lambda t: 0.6 * (t - 1 + np.exp(-t)))


@pytest.mark.parametrize(("total", "divisor"), [(40, 40), (0, 1)])
def test_intramol_divides_the_enzyme_by_a_positive_count(holds, total, divisor):
    dump = Dump().pool("E", 10, vol=5, flag=4).pool("S", 4, vol=5, flag=4).pool("P").pool("N", total, vol=20, flag=4)
    dump.enzyme("E/e", ["S"], ["P"], 0.5, 0.6, 0.4).send("N", "E/e", "INTRAMOL n")
    holds(dump, P=lambda t: 8 / divisor * (t - 1 + np.exp(-t)))


def test_stim_repeats_its_two_pulses(holds):
    """Period 5: the base is 1, with 101 for 1 ms from 1.1 s, and 3 from 4.1 s to the end."""
    dump = Dump().pool("X", vol=2, flag=2).add("stim", "s", 101, 0.001, 1.1, 3, 0.9, 3, 1, 0)

    def area(t):
        cycles, phase = np.divmod(t, 5)
        return 2 * (t + 1.9 * cycles + 0.1 * (phase > 1.1) + 2 * np.maximum(phase - 4.1, 0))

    holds(counter(dump.send("s", "X", "SLAVE output"), "X"), sum=area)


def test_table_in_counts_starts_late_and_keeps_its_last_value(holds):
    dump = Dump().pool("X", vol=4, flag=1).table("tab", "X", [0, 8, 4], span=4, start=3)
    holds(dump, X=lambda t: np.interp(t, [3, 5, 7], [0, 2, 1]))


def test_table_without_interpolation_loops_in_steps(holds):
    dump = Dump().pool("X", flag=2).table("tab", "X", [1, 3, 9], span=4, mode=1, interpolates=0)
    holds(counter(dump, "X"), sum=lambda t: np.interp(t, [0, 2, 4, 6, 8, 10], [0, 2, 8, 10, 16, 18]))


@pytest.mark.parametrize("flag", [0, 6])
def test_slave_is_ignored_unless_the_flag_is_one_or_two(holds, flag):
    holds(Dump().pool("X", 5, flag=flag).table("tab", "X", [0, 1], span=10), X=lambda t: 5)


def test_only_reac_messages_change_pools(holds):
    dump = Dump().pool("A", 2).pool("C", 3).pool("B").reaction("r", ["A"], ["B"], 0.1).send("C", "r", "SUBSTRATE n")
    holds(dump, A=lambda t: 2 * np.exp(-0.3 * t), C=lambda t: 3)


def test_empty_sides_are_sources_and_sinks(holds):
    holds(Dump().pool("A", vol=10).reaction("r", [], ["A"], 20, 0.5), A=lambda t: 4 * (1 - np.exp(-0.5 * t)))


def test_transport_is_a_pure_delay_that_engines_refuse(tmp_path):
    dump = Dump().pool("A", 12, vol=6, flag=4).pool("B", vol=3).add("transport", "move", 4, 0.5)
    model = dump.send("A", "move", "SUBSTRATE n").send("move", "B", "MM_PRD output").model(tmp_path)
    values = model.system.at(np.array([0, 3.9, 4.1]), {"B": 0})
    np.testing.assert_allclose(evaluate(model.system.derivatives["B"], values), [0, 0, 2])
    with pytest.raises(RefusedError, match=r"move.*delay"):
        simulate(model, "moose")


def test_a_train_of_strong_pulses_into_an_empty_pool(tmp_path, engine, monkeypatch):
    """No step that moves the time is short enough to cross one of these edges within the tolerance."""
    monkeypatch.setenv("DENDREX_TIMEOUT", "60")
    dump = Dump().pool("pulse", flag=2).pool("Glu").pool("trace", 1e-6).reaction("release", ["pulse"], ["Glu"], 1000)
    dump.reaction("uptake", ["Glu"], [], 500).reaction("decay", ["trace"], [], 1e-3)
    dump.add("stim", "stim", 100, 0.002, 3.1, 0, 0, 0, 0, 0).send("stim", "pulse", "SLAVE output")
    traces = simulate(dump.model(tmp_path, duration=31.02, steps=10), engine)
    np.testing.assert_allclose(traces["Glu"][1:], 200 * (1 - np.exp(-1)), rtol=1e-5)


def test_a_row_that_falls_on_the_edge_of_a_pulse_is_the_same_on_every_engine(tmp_path):
    dump = Dump().pool("pulse", flag=2).add("stim", "stim", 100, 0.002, 0.1, 0, 0, 0, 0, 0)
    model = dump.send("stim", "pulse", "SLAVE output").model(tmp_path, duration=100, steps=500)
    np.testing.assert_array_equal(*(simulate(model, engine)["pulse"] for engine in ("roadrunner", "moose")))
