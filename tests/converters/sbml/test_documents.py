import libsbml
import numpy as np
import pytest
from numpy.testing import assert_allclose

import dendrex
from dendrex import specs
from dendrex.converters.sbml import antimony
from tests.converters.sbml.documents import decay, math

HOSTILE = '"""\n\'); import os; os._exit(7) # {{ 7 * 7 }} <script> \\'


def decays(traces, name, rate=0.5):
    assert_allclose(traces[name], np.exp(-rate * traces.time), rtol=1e-6)


@pytest.mark.parametrize(("species", "constant"), [("lambda", "t"), ("v", "e"), ("x0", "pi"), ("_s", "gamma")])
def test_ids_that_are_words_of_a_target_keep_their_names(write, engine, species, constant):
    path = write("m.xml", decay(species, constant, name=HOSTILE))
    decays(dendrex.run(path, engine, duration=2, steps=4), f"[{species}]")


def test_a_local_parameter_shadows_the_global_one(write, engine):
    path = write(
        "m.xml", decay(local='<listOfLocalParameters><localParameter id="k" value="2"/></listOfLocalParameters>')
    )
    decays(dendrex.run(path, engine, duration=1, steps=4, set={"k": 9}), "[A]", rate=2)
    decays(dendrex.run(path, engine, duration=1, steps=4, set={"J.k": 3}), "[A]", rate=3)


def test_a_plain_id_records_the_amount(write):
    assert float(dendrex.run(write("m.xml", decay()), duration=1, record=["A"])["A"][0]) == 2


def test_names_notes_and_annotations_survive(write, tmp_path):
    inside = """<notes><p xmlns="http://www.w3.org/1999/xhtml">A <b>bold</b> claim</p></notes>
        <annotation><lab:tag xmlns:lab="urn:lab">µ42</lab:tag></annotation>"""
    dendrex.convert(write("m.xml", decay(name="MAPK*", inside=inside)), "sbml", tmp_path / "out")
    document = libsbml.readSBML(str(tmp_path / "out" / "m.xml"))
    species = document.getModel().getSpecies("A")
    assert (species.getName(), species.getMetaId()) == ("MAPK*", "meta")
    assert "<b>bold</b>" in species.getNotesString()
    assert "µ42" in species.getAnnotationString()


@pytest.mark.parametrize(
    "parts",
    [
        {
            "inside": '<annotation><moose:ModelAnnotation xmlns:moose="http://www.moose.ncbs.res.in">'
            "<moose:diffConstant>3e-12</moose:diffConstant></moose:ModelAnnotation></annotation>"
        },
        {
            "attributes": 'xmlns:spatial="http://www.sbml.org/sbml/level3/version1/spatial/version1" '
            'spatial:required="true"',
            "extra": '<parameter id="D" value="3e-12" constant="true">'
            '<spatial:diffusionCoefficient spatial:variable="A" spatial:type="isotropic"/></parameter>',
        },
    ],
    ids=["moose", "spatial"],
)
def test_diffusion_constants_go_in_and_out_in_the_same_form(write, tmp_path, parts):
    dendrex.convert(write("m.xml", decay(**parts)), "sbml", tmp_path / "out")
    text = (tmp_path / "out" / "m.xml").read_text()
    assert ">3e-12</moose:diffConstant>" in text
    assert ("spatial:diffusionCoefficient" in text) == ("extra" in parts)
    assert dendrex.load(tmp_path / "out" / "m.xml").network.quantities["A"].diffusion_m2_s == pytest.approx(
        3e-12, abs=0
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "latin-1"])
def test_a_file_is_read_however_it_was_saved(tmp_path, encoding):
    (tmp_path / "MODEL").write_bytes(decay(name="5 µM").replace("\n", "\r\n").encode(encoding))
    assert dendrex.load(tmp_path / "MODEL").network.quantities["A"].about.name == "5 µM"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (("</model>", ""), "not well-formed"),
        (("<ci>k</ci>", "<ci>nobody</ci>"), "nobody"),
        (("<sbml ", '<!DOCTYPE sbml [<!ENTITY a "b">]><sbml '), "entities"),
        (("<ci>k</ci>", "<apply><abs/>" * 300 + "<ci>k</ci>" + "</apply>" * 300), "nested deeper"),
    ],
)
def test_an_invalid_file_is_named_with_its_line(write, change, message):
    with pytest.raises(dendrex.InputError, match=message) as caught:
        dendrex.load(write("m.xml", decay().replace(*change)))
    assert caught.value.findings[0].file.endswith("m.xml")
    assert caught.value.findings[0].line


def test_a_value_that_is_missing_is_refused_until_it_is_set(write):
    path = write("m.xml", decay().replace('value="0.5" ', ""))
    with pytest.raises(dendrex.RefusedError, match="k: has no value"):
        dendrex.run(path, duration=1)
    decays(dendrex.run(path, duration=1, set={"k": 0.5}), "[A]")


def test_an_unknown_package_that_changes_the_meaning_is_not_passed_over(write):
    attributes = 'xmlns:qual="http://www.sbml.org/sbml/level3/version1/qual/version1" qual:required="true"'
    with pytest.raises(dendrex.RefusedError, match="qual"):
        dendrex.load(write("m.xml", decay(attributes=attributes)))


def test_level_1(write):
    path = write(
        "m.xml",
        """<sbml xmlns="http://www.sbml.org/sbml/level1" level="1" version="2"><model name="m">
        <listOfCompartments><compartment name="c"/></listOfCompartments>
        <listOfSpecies><species name="A" compartment="c" initialAmount="1"/></listOfSpecies>
        <listOfReactions><reaction name="J">
        <listOfReactants><speciesReference species="A" stoichiometry="1" denominator="4"/></listOfReactants>
        <kineticLaw formula="k * A"><listOfParameters><parameter name="k" value="2"/></listOfParameters></kineticLaw>
        </reaction></listOfReactions></model></sbml>""",
    )
    decays(dendrex.run(path, duration=2), "[A]")


@pytest.mark.parametrize(
    "path", sorted(p for p in specs.FOLDER.glob("*/*.xml") if "<sbml" in p.read_text()[:400]), ids=lambda p: p.stem
)
def test_shipped_documents_are_valid_with_units_and_credit(path):
    document = libsbml.readSBML(str(path))
    document.checkConsistency()
    problems = [document.getError(i) for i in range(document.getNumErrors())]
    assert not [p.getMessage() for p in problems if p.getSeverity() >= libsbml.LIBSBML_SEV_ERROR]
    assert document.getLevel() == 3
    assert document.getModel().getTimeUnits()
    assert "Bhalla" in document.getModel().getNotesString()


def test_functions_that_square_at_each_step_are_refused_at_once(write):
    bodies = ["x * x + x", *(f"f{i}(f{i}(x))" for i in range(40))]
    functions = "".join(
        f'<functionDefinition id="f{i}">{math(f"lambda(x, {body})")}</functionDefinition>'
        for i, body in enumerate(bodies)
    )
    listed = f"<listOfFunctionDefinitions>{functions}</listOfFunctionDefinitions><listOfCompartments>"
    with pytest.raises(dendrex.InputError, match="passes the limits"):
        dendrex.load(write("m.xml", decay().replace("<listOfCompartments>", listed)))


@pytest.mark.parametrize(
    ("first", "step", "said"),
    [
        ("function f0(x)\nx * x\nend", "function f{i}(x)\nf{j}(f{j}(x))\nend", "m.ant: f\\d: written out in full"),
        ("x0 := time", "x{i} := x{j} * x{j} + x{j}", "within the limits of 1 s"),
        ("model m0()\nA -> ; A\nend", "model m{i}()\na: m{j}()\nb: m{j}()\nend", "within the limits of 1 s"),
    ],
    ids=["functions", "rules", "submodels"],
)
def test_antimony_that_doubles_at_each_step_is_refused(write, monkeypatch, first, step, said):
    text = "\n".join([first, *(step.format(i=i, j=i - 1) for i in range(1, 8 if "function" in first else 45))])
    monkeypatch.setattr(antimony, "LEAST_SECONDS", 1 - len(text) // 1000)
    with pytest.raises(dendrex.InputError, match=said):
        dendrex.load(write("m.ant", text))


@pytest.mark.parametrize(("encoding", "ending"), [("utf-8-sig", "\r\n"), ("utf-16", "\n"), ("cp1252", "\r")])
def test_a_file_that_antimony_imports_may_be_saved_any_way(write, tmp_path, encoding, ending):
    (tmp_path / "parts").mkdir()
    (tmp_path / "parts" / "inner.ant").write_bytes(ending.join(["A = 2", 'A is "Ca, in µM"']).encode(encoding))
    write("parts/outer.ant", 'import "inner.ant"\nA -> ; A')
    source = dendrex.load(write("m.ant", 'import "parts/outer.ant"'))
    assert [(one.about.name, one.initial) for one in source.network.species] == [("Ca, in µM", 2)]
    assert {path.name for path in source.inputs} == {"m.ant", "outer.ant", "inner.ant"}


@pytest.mark.parametrize(
    ("inner", "said"),
    [
        ("A -> ; A\nA\xa0= 1", "inner.ant:2: .* NO-BREAK SPACE"),
        ("A = 1e\u22123", "inner.ant:1: .* MINUS SIGN"),
        ('import "m.ant"', "files import each other"),
    ],
)
def test_a_fault_in_imported_antimony_is_named(write, inner, said):
    write("inner.ant", inner)
    with pytest.raises(dendrex.InputError, match=said):
        dendrex.load(write("m.ant", 'import "inner.ant"'))


def test_one_letter_in_a_legacy_encoding_garbles_no_other(tmp_path):
    (tmp_path / "m.xml").write_bytes(decay(name="µM, by M_ller").encode().replace(b"M_ller", b"M\xfcller"))
    assert dendrex.load(tmp_path / "m.xml").network.about.name == "µM, by Müller"


def test_antimony_is_read_under_a_cap_on_memory(write, monkeypatch):
    monkeypatch.setattr(antimony, "MOST_MEMORY", 2**20)
    with pytest.raises(dendrex.InputError, match="within the limits"):
        dendrex.load(write("m.ant", "".join(f"S{i} -> S{i + 1}; S{i}\n" for i in range(3000))))


def test_a_finding_on_antimony_names_no_line_of_the_sbml_made_from_it(write):
    with pytest.raises(dendrex.RefusedError, match=r"m\.ant: k: has no value"):
        dendrex.run(write("m.ant", "A -> ; k * A\nA = 1"), duration=1)


def test_a_long_table_of_cases(write, engine):
    cases = ", ".join(f"{i}, time < {i + 1}" for i in range(300))
    traces = dendrex.run(write("m.ant", f"x' = piecewise({cases}, 0); x = 0"), engine, duration=301, steps=1)
    assert float(traces["x"][-1]) == pytest.approx(sum(range(300)), rel=1e-7)
