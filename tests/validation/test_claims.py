import json
import math
import shutil

import pytest

import dendrex
from dendrex import specs
from dendrex.validation.claims import Expectation, read_claims
from dendrex.validation.plain import as_plain


@pytest.mark.parametrize(
    ("expected", "measured", "met"),
    [
        ({"min": 1, "max": 2}, 1.5, True),
        ({"min": 1, "max": 2}, 2.1, False),
        ({"min": 1}, [3, 0.9], False),
        ({"min": 1}, [], False),
        ({"max": 1}, math.nan, False),
        ({"value": [10, 0], "fraction": 0.1, "within": 0.01}, [10.9, 0.009], True),
        ({"value": [10, 0], "fraction": 0.1, "within": 0.01}, [10.9, 0.02], False),
        ({"value": [1, 1], "within": 1}, [1], False),
    ],
)
def test_an_expectation(expected, measured, met):
    assert Expectation(**expected).is_met(as_plain(measured)) is met


@pytest.mark.parametrize("expected", [{}, {"value": 1}, {"within": 1}])
def test_an_expectation_that_could_not_be_judged_is_refused(expected):
    with pytest.raises(ValueError, match=r"expects nothing|goes with"):
        Expectation(**expected)


def test_every_shipped_claims_file_is_valid():
    for study, path in specs.claims_files().items():
        ids = [claim.id for claim in read_claims(path).claims]
        assert 0 < len(ids) == len(set(ids)), study


def test_only_a_result_other_than_the_recorded_one_exits_1(tmp_path, monkeypatch):
    shutil.copytree(specs.FOLDER / "feedback", tmp_path / "specs" / "mine")
    monkeypatch.setattr(specs, "FOLDER", tmp_path / "specs")
    monkeypatch.setenv("DENDREX_CACHE", str(tmp_path / "cache"))

    def reproduce(recorded):
        (tmp_path / "specs" / "mine" / "claims.toml").write_text(
            'format = 1\ntitle = ""\nmodule = "abstract.study"\nengines = ["roadrunner"]\n'
            f'[[claims]]\nid = "A1"\ntext = ""\nexpect.pulse_peak = {{ max = 1 }}\nrecorded = {recorded}\n'
            '[[claims]]\nid = "X"\ntext = ""\nnote = "Needs a cluster"\nfitted = true\nrecorded.converged = true\n'
        )
        return dendrex.reproduce("mine", out=tmp_path, claims=["A1", "X"]).exit_code

    assert reproduce("{ converged = false }") == reproduce("{ converged.moose = true }") == 0
    assert reproduce("{ converged.roadrunner = true }") == 1
    failing, absent = json.loads((tmp_path / "claims.json").read_text())
    assert failing.items() >= {"id": "A1", "engine": "roadrunner", "numerics": "converged", "holds": False}.items()
    assert failing["expected"] == {"pulse_peak": {"max": 1}}
    assert failing["measured"]["pulse_peak"] == pytest.approx(12.02, abs=0.005)
    assert absent.items() >= {"holds": None, "measured": None, "fitted": True, "note": "Needs a cluster."}.items()
