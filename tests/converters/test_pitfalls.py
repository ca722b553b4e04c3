"""Where conversions between these simulators go wrong. Every expected value is a closed form."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import dendrex


def script(path, target):
    dendrex.convert(path, target, path.parent / target, duration=1)
    return (path.parent / target / "run.py").read_text()


@pytest.mark.parametrize("litres", [1, 1e-18])
def test_concentrations_do_not_depend_on_the_volume(write, engine, litres):
    path = write(
        "m.ant", f"compartment c = {litres}; species A in c, B in c; A -> B; c * A * A / 1e-9; A = 1e-9; B = 0"
    )
    traces = dendrex.run(path, engine, duration=5, steps=10)
    assert_allclose(traces["[B]"], 1e-9 * (1 - 1 / (1 + traces.time)), rtol=1e-6)


PULSES = {
    "piecewise": ("u := piecewise(1000, time >= 900 && time < 900.001, 0)", 1),
    "events": ("u = 0; at time >= 900: u = 1000; at time >= 900.001: u = 0", 1),
    "gaussian": ("u := 1000 * exp(-(time - 900)^2 / (2 * 0.001^2))", np.sqrt(2 * np.pi)),
    "periodic": ("u := piecewise(1000, time - 300 * floor(time / 300) > 299.999, 0)", 3),
    "two sigmoids": ("s := time - 903; u := 1 / (1 + exp(-1000 * s)) - (1 + tanh(1000 * (s - 0.1))) / 2", 0.1),
    "high power": ("u := sin(pi * (time - 3) / 100)^100000", 1000 * np.sqrt(2e-5 / np.pi) * (1 - 0.25e-5)),
    "own clock": ("clock' = 1; clock = 0; u := piecewise(1000, clock >= 900 && clock < 900.001, 0)", 1),
    "species as clock": ("-> C; k; k = 2; C = 10; u := piecewise(1, C - 600 * floor(C / 600) > 599.998, 0)", 0.003),
    "clock with reset": ("c' = 1; c = 0; at c >= 300: c = 0; u := piecewise(1, c > 100.03 && c < 100.04, 0)", 0.03),
    "after an event": (
        "t0 = 1e9; at time > 3.03: t0 = 900.03; u := piecewise(1, time > t0 && time < t0 + 0.01, 0)",
        0.01,
    ),
}


@pytest.mark.parametrize("pulse", PULSES)
def test_a_short_late_pulse_is_seen_at_any_output_step(write, engine, pulse):
    stimulus, total = PULSES[pulse]
    path = write("m.ant", f"species A = 0; -> A; u; {stimulus}")
    assert float(dendrex.run(path, engine, duration=1000, steps=1)["[A]"][-1]) == pytest.approx(total, rel=1e-5)


def test_a_trigger_that_is_true_only_briefly_fires_every_time(write, engine):
    path = write("m.ant", "x' = -x; x = 1; n = 0; at sin(2 * pi * time / 100) > 0.999999: n = n + 1")
    assert float(dendrex.run(path, engine, duration=1000, steps=7)["n"][-1]) == 10


def test_saturating_laws_are_not_taken_for_mass_action(write, engine):
    path = write(
        "m.ant", "S -> P; k * S / (K + S); X -> Y; k * X^2 / (K + X^2); S = 2; P = 0; X = 2; Y = 0; k = 1; K = 0.5"
    )
    traces = dendrex.run(path, engine, duration=2, steps=10)
    s, x = traces["[S]"], traces["[X]"]
    assert_allclose(2 - s + 0.5 * np.log(2 / s), traces.time, atol=1e-6)
    assert_allclose(2 - x + 0.5 * (1 / x - 1 / 2), traces.time, atol=1e-6)


def test_an_enzyme_that_is_switched_off_does_nothing(write, engine):
    path = write("m.ant", "S -> P; k * E * S / (1 + S); species E = 1; S = 2; P = 0; k = 0")
    assert float(dendrex.run(path, engine, duration=2, steps=2, record=["P"])["P"][-1]) == 0


def test_native_objects_are_used_only_for_laws_that_are_proved_native(write):
    path = write(
        "m.ant",
        """
        hidden: A + B -> C; (A * 2) * (B / 4) - C / 10
        saturates: A -> B; E * A / (1 + 2 * A)
        bind: E + A -> EA; 3 * E * A - EA
        turn: EA -> E + C; 2 * EA
        other: B -> A; B^1.5
        A = 1; B = 1; C = 0; E = 1; EA = 0
        """,
    )
    moose, neuron = script(path, "moose"), script(path, "neuron")
    assert [moose.count(f"moose.{kind}(") for kind in ("Reac", "MMenz", "Enz", "Function")] == [1, 1, 1, 1]
    assert neuron.count("rxd.Reaction(") == 3


def test_every_order_is_exact_in_declared_units(write, engine):
    path = write(
        "m.ant",
        """
        unit substance = 1e-6 mole; unit extent = 1e-6 mole; unit time_unit = 60 second
        compartment c = 1e-15; species A in c = 2, B in c = 0, X in c = 2, Y in c = 0, Z in c = 0
        2 A -> B; c * 0.3 * A^2
        3 X -> Y; c * 0.1 * X^3
        -> Z; c * 0.7
        """,
    )
    traces = dendrex.run(path, engine, duration=4, steps=8)
    t = traces.time
    assert_allclose(traces["[A]"], 2 / (1 + 2 * 0.3 * 2 * t), rtol=1e-6)
    assert_allclose(traces["[X]"], 2 / np.sqrt(1 + 2 * 3 * 0.1 * 4 * t), rtol=1e-6)
    assert_allclose(traces["[Z]"], 0.7 * t, rtol=1e-6)


def test_transport_between_unequal_volumes(write, engine):
    path = write("m.ant", "compartment a = 2, b = 0.5; species A in a = 3, B in b = 0; A -> B; 0.4 * A - 0.1 * B")
    traces = dendrex.run(path, engine, duration=10, steps=10)
    assert_allclose(traces["[B]"], 6 * (1 - np.exp(-0.4 * traces.time)), rtol=1e-6)
    assert_allclose(2 * traces["[A]"] + 0.5 * traces["[B]"], 6, rtol=1e-7)
    assert engine != "neuron" or "rxd.MultiCompartmentReaction(" in script(path, "neuron")


def test_catalysts_and_boundary_species_are_not_used_up(write, engine):
    path = write("m.ant", "A + E + $G -> B + E; A * E * G; A = 1; B = 0; E = 2; G = 1; at time >= 1: G = 0.25")
    traces = dendrex.run(path, engine, duration=2, steps=8, record=["A", "E", "G"])
    assert_allclose(traces["A"], np.exp(-2 * np.minimum(traces.time, 0.75 + traces.time / 4)), rtol=1e-6)
    assert_allclose([traces["E"][-1], traces["G"][-1]], [2, 0.25])


def test_rules_and_initial_assignments_follow_a_setting(write, engine):
    path = write("m.ant", "A -> ; twice * A; twice := 2 * k; A = 10 * k; y' = A; y = 0; k = 1")
    traces = dendrex.run(path, engine, duration=2, steps=4, set={"k": 0.5})
    assert_allclose(traces["y"], 5 * (1 - np.exp(-traces.time)), rtol=1e-6)


def test_linear_algebraic_rules_are_solved(write, engine):
    path = write("m.ant", "x' = -y; x = 1; var y, z; y = 0; z = 0; 0 = y + z - 3 * x; 0 = 2 * y - z")
    traces = dendrex.run(path, engine, duration=2, steps=4, record=["z"])
    assert_allclose(traces["z"], 2 * np.exp(-traces.time), rtol=1e-6)


def test_a_growing_compartment_dilutes_its_species(write, engine):
    path = write("m.ant", "compartment c = 1; c' = 1; species A in c = 2; A -> ; c * A")
    traces = dendrex.run(path, engine, duration=2, steps=4, record=["[A]"])
    assert_allclose(traces["[A]"], 2 * np.exp(-traces.time) / (1 + traces.time), rtol=1e-6)


def test_negative_values_survive(write, engine):
    path = write("m.ant", "A -> B; k * A; x' = y; y' = -x; A = -1; B = 0; k = -0.5; x = 0; y = 1")
    traces = dendrex.run(path, engine, duration=5, steps=10)
    assert_allclose(traces["x"], np.sin(traces.time), atol=1e-6)
    assert_allclose(traces["[A]"], -np.exp(0.5 * traces.time), rtol=1e-6)


def test_a_stiff_network_is_accurate(write, engine):
    path = write("m.ant", "A -> B; 1e7 * (A - B); B -> ; 0.02 * B; A = 1; B = 1")
    traces = dendrex.run(path, engine, duration=500, steps=10)
    assert_allclose(traces["[A]"], np.exp(-0.01 * traces.time), atol=2e-5)


def test_an_event_on_a_state_is_located(write, engine):
    path = write(
        "m.ant", "x' = -x; x = 1; n = 0; at x < 0.5: x = 1, n = n + 1; late = 0; at 1 after n > 1: late = time"
    )
    traces = dendrex.run(path, engine, duration=3, steps=6)
    assert_allclose(traces["x"], np.exp(-(traces.time % np.log(2))), rtol=1e-6)
    assert float(traces["late"][-1]) == pytest.approx(2 * np.log(2), rel=1e-6)


def test_an_event_is_located_within_a_transient_far_shorter_than_a_check(write, engine):
    path = write("m.ant", "A -> ; 1e6 * A; A = 1; when = 0; at A < 0.5: when = time")
    traces = dendrex.run(path, engine, duration=20, steps=2, record=["when"])
    assert float(traces["when"][-1]) == pytest.approx(np.log(2) / 1e6, rel=2e-3)


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("J: A -> ; delay(A, 1); A = 1", "J: uses the delay"),
        ("x = 1; var y; 0 = x + y + exp(y); y = 1", "algebraic rule"),
    ],
)
def test_what_an_engine_cannot_do_is_refused_by_name(write, engine, text, named):
    with pytest.raises(dendrex.RefusedError, match=named):
        dendrex.run(write("m.ant", text), engine, duration=1)


@pytest.mark.parametrize("engine", ["roadrunner", "moose"])
@pytest.mark.parametrize(("law", "propensity"), [("A * (A - 1)", 2), ("A * A * piecewise(1, A > 1, 0)", 4)])
def test_a_stochastic_dimerisation_keeps_its_law(write, engine, law, propensity):
    path = write("m.ant", f"substanceOnly species A = 2, B = 0; 2 A => B; 0.25 * {law}")
    fired = dendrex.run(path, engine, duration=1, steps=1, stochastic=True, repeats=600)["B"][:, -1]
    assert float(fired.mean()) == pytest.approx(1 - np.exp(-0.25 * propensity), abs=0.07)


@pytest.mark.parametrize("engine", ["roadrunner", "moose"])
def test_a_reversible_reaction_fluctuates_at_equilibrium(write, engine):
    path = write(
        "m.ant",
        """
        unit substance = 1e-6 mole; compartment c = 1e-15; species A in c = 0.05, B in c = 0.05
        A -> B; c * (2 * A - 2 * B)
        """,
    )
    counts = dendrex.run(path, engine, duration=400, steps=400, stochastic=True, seed=3)["[A]"] * 602.214076
    assert_allclose(counts, np.rint(counts), atol=1e-6)
    assert (float(counts.mean()), float(counts.var())) == pytest.approx((30, 15), rel=0.2)
