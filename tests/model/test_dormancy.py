"""Pools at or near zero, where a solver's rounding and its absolute tolerance show."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import dendrex
from dendrex.converters import targets
from dendrex.converters.source import Options
from dendrex.model.dormancy import find_dormancy
from dendrex.runners.session import Session

# Stiff, and Rp makes more of itself, so any noise in it would grow.
RECEPTOR = """
bind: $L + R -> Rp; 3 * L * R - back * Rp
spread: R + Rp => 2 Rp; R * Rp
fast: R -> Q; 1e9 * (R - Q)
total := 2 * Rp
L = 0; back = 0; R = 1; Q = 0; Rp = 0
"""


def test_a_constant_of_zero_keeps_a_pool_dormant(write):
    model = dendrex.load(write("m.ant", RECEPTOR)).model(Options(duration=1, record=("Rp", "total", "Q")))
    found = find_dormancy(model)
    assert (found.states, found.records) == (("Rp",), ("Rp", "total"))
    assert "L" in found.constants


def test_a_dormant_pool_is_exactly_zero_until_its_ligand_is_given(write, engine):
    model = dendrex.load(write("m.ant", RECEPTOR)).model(Options(duration=40, record=("Rp", "total")))
    with Session(engine, targets.write(model, engine)) as session:
        assert not np.any(list(session.call("run")[1].values()))
        assert session.call("run", values={"L": 1.0})[1]["Rp"][-1] == pytest.approx(1, rel=1e-3)


def test_a_tiny_value_is_not_taken_for_rounding(write, engine):
    traces = dendrex.run(write("m.ant", "A => ; A\n=> B; 1e-22 * A\nA = 1; B = 0"), engine, duration=2)
    assert_allclose(traces["[B]"], 1e-22 * (1 - np.exp(-traces.time)), rtol=1e-5)


@pytest.mark.parametrize("engine", ["roadrunner", "neuron"])
def test_one_abundant_species_does_not_coarsen_the_others(write, engine):
    slow = "".join(f"{name} => ; 1e-6 * {name}\n" for name in ("water", "A", "B"))
    text = f"{slow}trace => ; 3 * trace\nwater = 5e7; A = 1; B = 1; trace = 1e-11"
    traces = dendrex.run(write("m.ant", text), engine, duration=2)
    assert_allclose(traces["[trace]"], 1e-11 * np.exp(-3 * traces.time), atol=1e-3 * 1e-11)
