"""The manual's commands run, each page in a folder of its own, and its links lead somewhere."""

import ast
import inspect
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import typer

import dendrex
from benchmarks.__main__ import names as benchmarks
from dendrex._api.loading import RunOptions
from dendrex.cli import app
from dendrex.converters.sbml.write import to_sbml
from tests.converters.kkit.dumps import Dump

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?:as `(?P<name>[\w.]+)`:\n\n)?^```(?P<language>\w+)\n(?P<code>.*?)^```", re.MULTILINE | re.DOTALL)
QUICK = {"tutorial", "commands", "python", "kkit", "ci"}
ONLY_PARSED = re.compile(
    # These set up the checkout or need a cluster,
    r"^(make|source|pip|pytest|dask) | --scheduler |dask_jobqueue"
    # and these take from several minutes to hours.
    r"|^python -m (benchmarks|conformance)|^dendrex reproduce (?!.*--claims)|--sweep sensitivity"
    r"|^dendrex (diff|sweep) (decoding|mapk)( +[-#]|$)|dendrex (diff|sweep) ca1"
)


def steps(page):
    """Each line of shell and each block of Python on a page, as (language, code)."""
    for block in BLOCK.finditer(page.read_text()):
        if block["language"] == "sh":
            yield from (("sh", line) for line in block["code"].replace("\\\n", "").splitlines() if line)
        elif block["language"] == "python":
            yield "python", block["code"]


def runnable(page):
    return [(language, code) for language, code in steps(page) if not ONLY_PARSED.search(code)]


@pytest.fixture
def _readers_files(tmp_path, write):
    """What the manual takes the reader to have."""
    text = "substanceOnly species S1 = 50, S2 = 0\nJ1: S1 => S2; k1 * S1\nk1 = "
    old, new = (to_sbml(dendrex.load(write("model.ant", f"{text}{k1}")).network) for k1 in (0.1, 0.2))
    (tmp_path / "models").mkdir()
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    for name in ("model.xml", "my_model.xml", "old.xml", "models/one.xml"):
        write(name, old)
    write("new.xml", new)
    write("measured.csv", "time (s),calcium (uM)\n0,0.08\n10,0.08\n11,2\n15,0.08\n")
    dump = Dump().group("PKC").pool("PKC/Ca", 1).pool("MAPK", 2).pool("MAPK*")
    write("model.g", dump.reaction("Ras-act-craf", ["MAPK", "PKC/Ca"], ["MAPK*"], 1, 0.5).text)


@pytest.mark.usefixtures("_readers_files")
@pytest.mark.parametrize(
    "page",
    [pytest.param(p, id=p.stem, marks=() if p.stem in QUICK else pytest.mark.slow) for p in PAGES if runnable(p)],
)
def test_the_commands_of_a_page_run(page, tmp_path):
    """A block that follows "as `NAME`:" is saved. A line that ends with "# exits N" must do so."""
    env = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for block in BLOCK.finditer(page.read_text()):
        if block["name"]:
            (tmp_path / block["name"]).write_text(block["code"])
    for language, code in runnable(page):
        command = ["bash", "-c", code] if language == "sh" else [sys.executable, "-c", code]
        done = subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, text=True, check=False)
        stated = re.search(r"# exits (\d)", code)
        expected = int(stated[1]) if stated else int("old.xml new.xml" in code)
        assert done.returncode == expected, f"{code}\n{done.stdout}{done.stderr}"


def parse(line, *, whole):
    """Raises unless the command line takes it. A command in running text may leave out what it requires."""
    words = shlex.split(line, comments=True)
    if words[0] == "dendrex" and words[1].islower() and words[1][0] != "-":
        command = typer.main.get_command(app).commands[words[1]]
        if whole:
            command.make_context(words[1], words[2:])
        else:
            command.make_parser(typer.Context(command)).parse_args(words[2:])
    elif words[0] == "make":
        assert re.search(rf"(?m)^{words[1]}:", (ROOT / "Makefile").read_text()), line
    elif words[:3] == ["python", "-m", "benchmarks"]:
        assert {word for word in words[3:] if word.isidentifier() and word.islower()} <= set(benchmarks()), line
    elif words[0] == "pytest":
        assert all((ROOT / word).exists() for word in words if word.startswith("tests/")), line


def check_calls(code):
    """Raises unless the public functions take the arguments that this Python gives them."""
    for call in ast.walk(ast.parse(code)):
        if isinstance(call, ast.Call) and (name := ast.unparse(call.func)).startswith("dendrex."):
            function = getattr(dendrex, name.removeprefix("dendrex."))
            bound = inspect.signature(function).bind(*call.args, **{word.arg: None for word in call.keywords})
            assert bound.arguments.get("options", {}).keys() <= RunOptions.__annotations__.keys(), code


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_command_is_one_that_exists(page):
    for language, code in steps(page):
        if language == "python":
            check_calls(code)
        elif not code.startswith("#"):
            parse(code, whole=True)
    for line in re.findall(r"`((?:dendrex|make|python -m|pytest) [^`]+)`", BLOCK.sub("", page.read_text())):
        parse(line, whole=False)


@pytest.mark.parametrize("whole", [True, False])
def test_a_wrong_flag_would_be_caught(whole):
    with pytest.raises(Exception, match="No such option"):
        parse("dendrex reproduce switch --fast -o out", whole=whole)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        path = page.parent / target if target else page
        assert path.exists(), target
        headings = re.findall(r"(?m)^#+ (.*)", path.read_text()) if anchor else []
        assert not anchor or anchor in {re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings}, anchor
