"""Every shipped document is valid by its format's own validator."""

import shutil
from pathlib import Path

import libsbml
import pytest

from dendrex import specs

FOLDERS = (Path(specs.__file__).parent, Path(__file__).parents[2] / "examples")
NEUROML = [path for folder in FOLDERS for path in sorted(folder.glob("*/*.nml"))]
SBML = [path for folder in FOLDERS for path in sorted(folder.glob("*/*.xml")) if not path.name.startswith("LEMS")]


@pytest.mark.parametrize("path", SBML, ids=lambda path: path.name)
def test_libsbml_finds_no_error(path):
    document = libsbml.readSBML(str(path))
    document.checkConsistency()
    assert document.getModel().getNumSpecies()
    assert not any(document.getNumErrors(level) for level in (libsbml.LIBSBML_SEV_ERROR, libsbml.LIBSBML_SEV_FATAL))


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("java"), reason="needs Java")
@pytest.mark.parametrize("path", NEUROML, ids=lambda path: path.name)
def test_pyneuroml_finds_no_error(path):
    from pyneuroml.pynml import validate_neuroml2

    valid, said = validate_neuroml2(str(path), verbose_validate=False, return_string=True)
    assert valid, said
