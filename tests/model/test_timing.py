import pytest

import dendrex
from dendrex.model.timing import tunable


@pytest.mark.parametrize(
    ("stimulus", "fixed"),
    [
        ("u := a * (time > t0)", set()),
        ("u := a * exp(-(time - t0)^2)", set()),
        ("u := a * (1 + tanh(time - t0))", {"a", "t0", "K"}),
        ("c' = 1; c = 0; u := a * (c > t0)", {"c"}),
    ],
)
def test_only_values_that_move_searched_stops_need_an_export_of_their_own(write, stimulus, fixed):
    system = dendrex.load(write("m.ant", f"-> A; u / (K + u); A = 0; K = 1; a = 2; t0 = 5; {stimulus}")).system
    assert ({"a", "t0", "K", "A"} | fixed) - tunable(system) == fixed
