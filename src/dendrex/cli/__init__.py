"""The command line. Each command parses its arguments, calls the public API, and prints."""

import atexit
import gc
import os
import signal
import sys
from typing import Annotated

import typer

from dendrex._version import __version__
from dendrex.cli import check, convert, diff, doctor, reproduce, run, studies, sweep
from dendrex.cli.printing import print_error

app = typer.Typer(add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False, no_args_is_help=True)
app.command()(diff.diff)
app.command()(run.run)
app.command()(convert.convert)
app.command()(check.check)
app.command()(sweep.sweep)
app.command()(reproduce.reproduce)
app.command("list")(studies.list_studies)
app.command()(doctor.doctor)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"dendrex {__version__}")
        raise typer.Exit


@app.callback()
def _dendrex(
    _: Annotated[
        bool, typer.Option("--version", help="Show the version.", is_eager=True, callback=_show_version)
    ] = False,
) -> None:
    """Move a neuron's chemistry and cell model between simulators, and show that it is still the same model."""


def main() -> None:
    # A request to stop unwinds like Ctrl-C, which removes workers and unfinished files.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(128 + signal.SIGTERM))
    gc.set_threshold(100_000)  # Most of a short command is imports, which make many objects and free none.
    atexit.register(gc.freeze)  # The last collection would walk through all of sympy.
    sys.setrecursionlimit(4000)  # sympy takes several frames for each level of a formula.
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="replace")
    try:
        app(prog_name="dendrex")
    except Exception as error:
        if os.environ.get("DENDREX_DEBUG"):
            raise
        sys.exit(print_error(error))
