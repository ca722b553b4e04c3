import re
import shutil
from dataclasses import replace

import numpy as np
import pytest
import xarray as xr

from dendrex.converters import targets
from dendrex.validation.cells import diff, diff_two
from dendrex.validation.spikes import cell_gaps
from tests.cell_documents import ENGINES, SQUID_DENSITIES, STEP, cable, document, model_of, run, segment, squid

TREE = segment(0, 0, 0, 20) + segment(1, 10, 110, 2, 0) + segment(2, 110, 210, 1, 1)


def edited(export, name, old, new):
    assert old in export.files[name]
    return replace(export, files={**export.files, name: export.files[name].replace(old, new)})


def test_neuron_and_moose_agree_on_a_spiking_tree(tmp_path):
    report = diff(model_of(tmp_path, squid(shape=TREE), duration=0.05, set={"input": 0.3}), ENGINES, budget_s=0)
    assert report.verdict == "agree"
    assert "spike time" in {gap.measure for gap in report.comparisons[0].gaps}


@pytest.mark.parametrize(
    ("engine", "file"),
    [("moose", "run.py"), pytest.param("neuron", "mechanisms/na_channel.mod", marks=pytest.mark.slow)],
)
def test_a_gate_moved_by_one_millivolt_in_one_export_is_the_first_culprit(tmp_path, engine, file):
    model = model_of(tmp_path, squid(), duration=0.05)
    export = edited(targets.write(model, engine), file, "(v + 35)", "(v + 34)")
    report = diff_two(model, (engine, export), ["neuron"])
    assert (report.verdict, report.culprits) == ("differs", ["na"])
    assert "gate h" in report.summary


@pytest.mark.parametrize(
    ("old", "new", "culprit"),
    [
        ("36mS", "36.5mS", "k"),
        ('instances="4"', 'instances="3"', "k"),
        ('erev="50mV"', 'erev="50.5mV"', "na"),
        ('x="210"', 'x="215"', "2"),
        ("1.0S_per_m2", "1.1S_per_m2", "leak"),
        ("0.1nA", "0.11nA", "input"),
    ],
)
def test_an_edit_to_a_model_is_located(tmp_path, old, new, culprit):
    text = squid(shape=TREE)
    a, b = (
        model_of(tmp_path, t, name, duration=0.01) for name, t in (("a.nml", text), ("b.nml", text.replace(old, new)))
    )
    report = diff_two(a, b, ["moose"])
    assert (report.verdict, report.culprits) == ("differs", [culprit])


def test_a_coarse_step_is_numerical_and_the_setting_that_is_given_closes_it(tmp_path):
    report = diff(model_of(tmp_path, squid(), duration=0.1, dt=2e-4), ENGINES)
    refinement = report.comparisons[0].refinement
    assert (report.verdict, refinement.verified) == ("numerical", True)
    assert diff(model_of(tmp_path, squid(), duration=0.1, dt=refinement.setting.split()[1]), ENGINES).verdict == "agree"


def test_coarse_compartments_are_numerical(tmp_path):
    shapes = {f"{n}.nml": segment(0, 0, 1000, 2) + cable("d", n, 0) for n in (3, 5)}
    report = diff_two(
        *(model_of(tmp_path, document(shape=s), name, duration=0.02) for name, s in shapes.items()), ["moose"]
    )
    assert (report.verdict, report.comparisons[0].refinement.parameter) == ("numerical", "divisions")


@pytest.mark.parametrize("fault", ["nan", "missing spike", "late spike", "offset"])
def test_traces_that_differ_never_pass(tmp_path, fault):
    model, times = model_of(tmp_path, document(), duration=0.1), np.linspace(0, 0.1, 4001)

    def trace(*spikes, rest=-0.065):
        values = rest + sum(0.1 * np.exp(-(((times - at) / 3e-4) ** 2)) for at in spikes)
        return xr.Dataset({"pop/0/c/v": ("time", values)}, {"time": times})

    others = {
        "nan": trace(0.02, np.nan),
        "missing spike": trace(0.02),
        "late spike": trace(0.02, 0.0502),
        "offset": trace(0.02, 0.05, rest=-0.0648),
    }
    assert all(gap.within for gap in cell_gaps(model, trace(0.02, 0.05), trace(0.02, 0.05005), 25e-6, 1e-3))
    assert not cell_gaps(model, trace(0.02, 0.05), others[fault], 25e-6, 1e-3)[0].within


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("java"), reason="needs Java")
def test_the_witness_catches_a_fault_in_the_reader(tmp_path):
    """The model is of one file and the witness runs another, as if the reader had misread it."""
    right = model_of(tmp_path, squid(), duration=0.03)
    misread = replace(
        model_of(tmp_path, squid().replace("-35mV", "-34mV"), "other.nml", duration=0.03), origin=right.origin
    )
    assert diff(right, ["moose", "jneuroml"]).verdict in ("agree", "numerical")
    report = diff(misread, ["moose", "jneuroml"])
    assert (report.verdict, report.culprits) == ("differs", ["na"])


def test_a_cell_against_its_stored_results(tmp_path, cli):
    (tmp_path / "cell.nml").write_text(squid())
    assert cli("run", "cell.nml", "--on", "moose", "--duration", "50ms", "--steps", 40, "-o", "v.csv").returncode == 0
    assert cli("diff", "cell.nml", "v.csv", "--on", "moose").returncode == 0
    assert cli("diff", "cell.nml", "v.csv", "--on", "moose", "--set", "input=0.11").returncode == 1


@pytest.mark.slow
def test_jneuroml_keeps_the_channels_of_a_group_that_lists_its_segments(tmp_path):
    shape = segment(0, 0, 20, 20) + segment(1, 20, 120, 2, 0)
    shape += '<segmentGroup id="body"><member segment="0"/></segmentGroup>'
    text = squid(
        shape=shape,
        given=STEP.replace("0.1nA", "0.2nA"),
        densities=SQUID_DENSITIES.replace(' ion="', ' segmentGroup="body" ion="'),
    )
    # jNeuroML needs each channel to name its ion, and NEURON needs it not to have that ion's name.
    text = re.sub(r'HH id="(na|k)"', r'HH id="\1_channel" species="\1"', text)
    text = re.sub(r'ionChannel="(na|k)"', r'ionChannel="\1_channel"', text)
    _, voltage = run(model_of(tmp_path, text, duration=0.02), "jneuroml")
    assert 0 < voltage.max() < 0.05
    assert voltage.min() < -0.07
