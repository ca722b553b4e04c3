import json
from pathlib import Path

import jsonschema
import numpy as np
import pytest
from numpy.testing import assert_allclose
from pydantic import TypeAdapter

import dendrex
from dendrex import specs
from dendrex.converters.experiment.cell.schema import CellDocument
from dendrex.converters.experiment.document import read_toml
from dendrex.converters.experiment.schema import Document

MODEL = """
unit substance = 1e-6 mole; unit time_unit = second; unit volume = litre
compartment c = 1; species A in c = 0, $u in c = 0; J: -> A; c * k * u; k = 1
"""
EXPERIMENT = """
format = 1
chemistry = "m.ant"

[parameters]
height = "500 nM"
gap = "2 s"

[run]
duration = "0.1 min"
steps = 6

[[stimuli]]
target = "u"
shape = "pulse"
amplitude = "height"
start = "500 ms + gap / 2"
duration = "100 ms"
count = 2
period = "gap"

[records]
"A* (nM)" = { of = "A", unit = "nM" }
"""
SCHEMA = Path(__file__).parents[3] / "docs" / "experiment.schema.json"


@pytest.fixture
def experiment(write):
    write("m.ant", MODEL)
    return lambda old="", new="": write("e.toml", EXPERIMENT.replace(old, new) if old else EXPERIMENT)


def test_quantities_are_converted_to_the_models_units(experiment):
    traces = dendrex.run(experiment())
    assert_allclose(traces.time, range(7))
    assert_allclose(traces["A* (nM)"], [0, 0, 50, 50, 100, 100, 100], rtol=1e-6, atol=1e-9)
    assert traces["A* (nM)"].attrs["units"] == "nM"


@pytest.mark.parametrize("setting", [{"height": 1000}, {"height": "1 µM"}, {"height": "1 uM"}, {"k": 2}])
def test_a_bare_number_is_in_the_declared_unit(experiment, setting):
    assert float(dendrex.run(experiment(), set=setting)["A* (nM)"][-1]) == pytest.approx(200, rel=1e-6)


@pytest.mark.parametrize(
    ("old", "new", "message", "line"),
    [
        (
            'duration = "100',
            'duratoin = "100',
            r"stimuli\[0\].duratoin: is not a known key. Did you mean 'duration'",
            18,
        ),
        ('"100 ms"', '"100 uM"', "is in .M, where s is needed", 18),
        ("gap / 2", "gapp / 2", "unknown name gapp. Did you mean 'gap'", 17),
        ("gap / 2", "__import__('os')", "is not a formula|calls __import__", 17),
        ('target = "u"', 'target = "w"', "'w' is not in the model", 14),
        ("steps = 6", "steps = 6 s", "not valid TOML", 11),
        ("format = 1", "format = 2", "cannot read", None),
    ],
)
def test_a_mistake_is_named_with_its_line(experiment, old, new, message, line):
    with pytest.raises(dendrex.InputError, match=message) as caught:
        dendrex.run(experiment(old, new))
    assert caught.value.findings[0].line == line


def test_a_gaussian_and_a_formula_add_up(write):
    write("m.ant", MODEL)
    stimuli = """
        format = 1
        chemistry = "m.ant"
        run = { duration = 20, steps = 1 }
        stimuli = [
            { target = "u", shape = "gaussian", amplitude = "1 uM", peak = "10 s", width = "1 ms" },
            { target = "u", shape = "formula", value = "1 nM * time / 1 s" },
        ]
    """
    assert float(dendrex.run(write("e.toml", stimuli))["[A]"][-1]) == pytest.approx(
        0.2 + 1e-3 * np.sqrt(2 * np.pi), rel=1e-6
    )


def test_the_published_schema_is_current_and_accepts_the_shipped_files():
    schema = json.loads(SCHEMA.read_text())
    assert schema == TypeAdapter(Document | CellDocument).json_schema(), "run tools/experiment_schema.py"
    for path in specs.experiments().values():
        jsonschema.validate(read_toml(path)[0], schema)
