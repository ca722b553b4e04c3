"""What an experiment on a cell builds, and what it refuses. Nothing here is simulated."""

import math
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

import dendrex
from dendrex.converters import targets
from dendrex.model.channels import CALCIUM
from dendrex.model.coupled import CURRENT, VOLUME
from dendrex.model.electrodes import Contact
from dendrex.model.evaluation import evaluate
from dendrex.model.maths import number, symbol
from dendrex.model.membrane import membrane_of
from dendrex.model.units import LITRE, Unit
from tests.cell_documents import cable, document, segment
from tests.converters.coupled.cells import SYNAPSES, experiment, tree
from tests.converters.spatial.meshes import model_of, network, reaction, species

POOL = {
    "definitions": '<fixedFactorConcentrationModel id="shell" ion="ca" restingConc="0mM" decayConstant="10ms" '
    'rho="1mol_per_m_per_A_per_s"/>',
    "species": '<species id="ca" ion="ca" concentrationModel="shell" initialConcentration="0mM" '
    'initialExtConcentration="2mM"/>',
}
CHEMISTRY = network(
    [species("Ca", "Ca", "dendrite"), species("held", "held", "dendrite", boundary=True)],
    [reaction("pump", ["Ca"], [], symbol("dendrite") * symbol("Ca"))],
)
RANDOM = """
[spines]
spacing = "0.2 um"
[[synapses]]
synapse = "fast"
at = "all"
spines = true
[[synapses]]
synapse = "slow"
at = "all"
spines = true
[[inputs]]
to = ["fast", "slow"]
rate = "30 Hz * (1 + sin(2 * pi * 4 Hz * time))"
dead_time = "5 ms"
"""


def trains(model, id_="fast"):
    return [np.array(given.times) for given in model.inputs if isinstance(given, Contact) and given.id == id_]


def test_calcium_with_two_owners_is_refused_naming_both(tmp_path, cli):
    text = '[[couplings]]\nkind = "set"\ntarget = "Ca"\nvalue = "calcium"\n'
    done = cli("convert", experiment(tmp_path, text, CHEMISTRY, tree(**POOL)), "--to", "neuron", "-o", "out")
    assert done.returncode == 3
    assert all(word in done.stderr for word in ("two owners", "pool shell", "reaction pump"))
    assert not (tmp_path / "out").exists()


def test_with_one_owner_only_the_pool_writes_the_ion(tmp_path):
    text = '[[couplings]]\nkind = "set"\ntarget = "held"\nvalue = "calcium"\n'
    files = targets.write(model_of(experiment(tmp_path, text, CHEMISTRY, tree(**POOL))), "neuron").files
    assert [name for name, text in files.items() if "WRITE cai" in text] == ["mechanisms/ca_pool.mod"]
    assert not any("nrn_region" in text for text in files.values())


def test_random_input_has_its_rate_its_rhythm_and_its_dead_time(tmp_path):
    model = model_of(experiment(tmp_path, RANDOM, duration="20 s"))
    each = trains(model)
    times = np.concatenate(each)
    assert len(times) / len(each) / 20 == pytest.approx(30, rel=0.02)
    assert np.sin(2 * np.pi * 4 * times).mean() == pytest.approx(0.5, abs=0.02)
    assert min(np.diff(one).min() for one in each) >= 0.005 - 1e-9
    assert len({one[0] for one in each}) == len(each)
    assert all(map(np.array_equal, each, trains(model, "slow")))


def test_spikes_follow_the_seed_and_neither_the_duration_nor_a_reduction(tmp_path):
    path = experiment(tmp_path, RANDOM, duration="2 s")
    long, short, other = (trains(model_of(path, **options)) for options in ({}, {"duration": 1}, {"seed": 2}))
    assert all(np.array_equal(whole[whole < 1], part) for whole, part in zip(long, short, strict=True))
    assert not any(map(np.array_equal, long, other))
    reduced = experiment(tmp_path, RANDOM + '[reductions]\nlump_spines = 1\nmerge_length = "9 um"\n', duration="2 s")
    assert all(map(np.array_equal, long, trains(model_of(reduced))))


def test_both_engines_are_given_the_same_spikes(tmp_path):
    model = model_of(experiment(tmp_path, RANDOM, CHEMISTRY))
    ours, theirs = (targets.write(model, engine).files for engine in ("moose", "neuron"))
    assert ours["spikes.csv"].count("\n") > 100
    assert all(ours[name] == theirs[name] for name in ("spikes.csv", "contacts.csv", "overlaps.csv"))


def test_reductions_keep_the_totals(tmp_path):
    widths = [4, 1, 0.6, 1.4, 0.8, 0.5, 0.9]
    shape = "".join(segment(k, 5 * k, 5 * k + 5, width, k - 1 if k else None) for k, width in enumerate(widths))
    cell = document(shape=shape, given="", leak=2, species=POOL["species"], definitions=SYNAPSES + POOL["definitions"])
    text = '[spines]\nsegments = [2, 2, 5]\n[reductions]\nlump_spines = 1\nmerge_length = "15 um"\n'
    (reduced,) = model_of(experiment(tmp_path, text, cell=cell)).cells.values()
    parts, membrane = reduced.compartments, membrane_of(reduced)
    smooth = math.pi * 5 * sum(widths) * 1e-12
    area = smooth + 3 * math.pi * (0.2 + 0.25) * 1e-12
    assert len(parts) == 3
    assert parts.mean(reduced.capacitance) @ parts.area == pytest.approx(0.01 * area)
    assert membrane.conductances[0].value @ parts.area == pytest.approx(2 * area)
    assert (parts.near + parts.far).sum() == pytest.approx(sum(4 * 5e6 / (math.pi * width**2) for width in widths))
    assert_allclose(membrane.calcium["ca"].gain, 1)


def test_a_current_is_shared_between_voxels_and_compartments_that_do_not_nest(tmp_path):
    cell = document(shape=segment(0, 0, 12, 1) + cable("only", 3, 0), given="")
    model = model_of(experiment(tmp_path, '[geometry]\nvoxel_length = "6 um"', CHEMISTRY, cell))
    found = [(one.voxel, one.compartment, one.of_voxel, one.of_compartment) for one in model.overlaps["dendrite"]]
    assert_allclose(found, [(0, 0, 2 / 3, 1), (0, 1, 1 / 3, 0.5), (1, 1, 1 / 3, 0.5), (1, 2, 2 / 3, 1)])


@pytest.mark.parametrize(("margin", "segments"), [(0, {2}), (1, {1, 2, 3}), (5, {0, 1, 2, 3}), (7, {0, 1, 2, 3, 4})])
def test_a_margin_is_measured_along_the_branches(tmp_path, margin, segments):
    text = f'[zones.near]\nsegments = [2]\nmargin = "{margin} um"\n[geometry]\non = "near"\n'
    model = model_of(experiment(tmp_path, text, CHEMISTRY))
    assert {one.compartment for one in model.overlaps["dendrite"]} == segments


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('[geometry]\non = "axon"', "'axon' names no sites, zone or segment group"),
        ('[zones.a]\nof = "b"\n[zones.b]\nof = "a"', "is made of itself"),
        ("[sites.a]\nsegments = [9]", "the cell has no segment 9"),
        ("[sites.a]\nspines = [0]", "has no spines"),
        ('[[synapses]]\nsynapse = "fats"\nat = "all"', "Did you mean 'fast'"),
        ('[[synapses]]\nsynapse = "slow"\nat = "all"\ncalcium.fraction = 0.1', "has no pool to fill"),
        ('[[inputs]]\nto = "fast"\nrate = 1', "is not among the synapses"),
        (RANDOM.replace("5 ms", "50 ms"), "dead time does not allow"),
        ('[[couplings]]\nkind = "set"\ntarget = "held"\nvalue = "calcium"', "segment 0 has no pool"),
        ('[[couplings]]\nkind = "set"\ntarget = "held"\nvalue = "voltage"', "where µM is needed"),
        ('[[couplings]]\nkind = "influx"\ntarget = "held"\ncurrent = "leak"', "cannot be carried"),
        ('[[couplings]]\nkind = "scale"\ntarget = "Na"\nfactor = 2', "is no channel or synapse"),
        (RANDOM + 'at = ["all", "all"]', "overlaps an earlier place"),
        ('[[couplings]]\nkind = "scale"\ntarget = "leak"\nfactor = "1 + Ca"', "Divide it by 1 µM"),
        ('[numerics]\nexchange = "0.11 ms"', "not a whole number"),
        ('[zones.a]\nsegments = [0]\n[geometry]\non = "a"\n[records]\nx = { of = "Ca", at = "all" }', "no chemistry"),
    ],
)
def test_a_fault_is_named_with_its_file(tmp_path, text, words):
    with pytest.raises(dendrex.InputError) as caught:
        model_of(experiment(tmp_path, text, CHEMISTRY))
    assert words in str(caught.value)
    assert "experiment.toml" in str(caught.value)


def test_a_setting_reaches_the_cell_its_synapses_or_the_chemistry(tmp_path):
    path = experiment(tmp_path, RANDOM, CHEMISTRY)
    model = model_of(path, set={"leak_all": 5, "fast": "3nS", "Ca": 2})
    assert membrane_of(model.cell.cells["c"]).conductances[0].value[0] == pytest.approx(5)
    assert model.cell.inputs[0].synapse.conductance == pytest.approx(3e-9)
    assert model.chemistry.system.start["Ca"] == 2
    with pytest.raises(dendrex.InputError, match="cannot be set"):
        model_of(path, set={"nothing": 1})


def test_formats_that_cannot_hold_a_coupled_model_refuse_it(tmp_path):
    path = experiment(tmp_path, "", CHEMISTRY)
    assert set(dendrex.check(path).targets) == {"moose", "neuron"}
    assert all(dendrex.check(path, to).refuses(to) for to in ("sbml", "kkit", "neuroml", "omex"))


def test_a_constant_without_a_unit_leaves_the_conversion_in_place(tmp_path):
    chemistry = network([*CHEMISTRY.species], CHEMISTRY.reactions, k=3, rate=5)
    text = """
        [[couplings]]
        kind = "set"
        target = "held"
        value = "0.05 uM + k * calcium"
        [[couplings]]
        kind = "set"
        target = "rate"
        value = "rate * calcium / 1 uM"
    """
    drives = model_of(experiment(tmp_path, text, chemistry, tree(**POOL))).drives
    found = [evaluate(drive.value, {CALCIUM["ca"].name: 0.002, "k": 3, "rate": np.nan}) for drive in drives]
    assert_allclose(found, [6.05, 10])


def test_a_current_enters_a_taper_by_area_and_a_second_compartment_by_its_own_unit(tmp_path):
    pools = [species("A", "A", "cytosol"), species("B", "B", "store")]
    whole = network(pools)
    sizes = whole.compartments[0], replace(whole.compartments[1], initial=number(200), unit=Unit(1e-6, LITRE.powers))
    text = '[geometry]\nvoxel_length = "5 um"\n[[couplings]]\nkind = "influx"\ntarget = "B"\ncurrent = "leak"\n'
    cell = document(shape=segment(0, 0, 10, (3, 1)), given="")
    model = model_of(experiment(tmp_path, text, replace(whole, compartments=sizes), cell))
    assert_allclose([one.of_compartment for one in model.overlaps["dendrite"]], [2.5 / 4, 1.5 / 4])
    values = {**model.chemistry.system.start, CURRENT.name: 2 * 96485.33212, VOLUME.name: 1.0}
    # A mole a second into a cubic metre, of which the store is a tenth, in µmol/mL.
    assert evaluate(model.drives[0].value, values) == pytest.approx(10)


def test_a_change_in_part_of_a_compartment_gets_its_share(tmp_path):
    shape = segment(0, 0, 10, 1) + segment(1, 10, 14, 1, 0) + segment(2, 14, 40, 1, 1) + cable("only", 1, 0, 1, 2)
    text = '[zones.a]\nsegments = [1]\n[[changes]]\nkind = "scale"\ntarget = "leak"\nfactor = 11\nat = "a"\n'
    model = model_of(experiment(tmp_path, text, cell=document(shape=shape, given="")))
    assert "compartments=[0], time=0.0, factor=2.0" in targets.write(model, "moose").files["run.py"]


def test_branches_meet_through_a_segment_of_no_length(tmp_path):
    shape = segment(0, 0, 10, 1) + segment(1, 10, 10, 1, 0) + cable("stem", 1, 0, 1)
    shape += segment(2, 10, 11, 1, 1) + segment(3, 10, 11, 0.5, 1)
    text = '[zones.a]\nsegments = [1, 2, 3]\n[geometry]\non = "a"\n'
    assert model_of(
        experiment(tmp_path, text, CHEMISTRY, document(shape=shape, given=""))
    ).chemistry.geometry.parents == (-1, 0)
