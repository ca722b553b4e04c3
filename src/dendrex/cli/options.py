"""The options that several commands share."""

from typing import TYPE_CHECKING, Annotated

import typer

from dendrex.model.findings import InputError

if TYPE_CHECKING:
    from dendrex._api.loading import RunOptions

SOURCE_HELP = "A model file, an experiment file, a COMBINE archive, or a shipped study."

Source = Annotated[str, typer.Argument(metavar="SOURCE", help=SOURCE_HELP)]
Set = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="Change a parameter. A bare number is in its declared unit."),
]
Duration = Annotated[str | None, typer.Option(metavar="T", help="How long to run, as in 50 or '200 ms'.")]
Steps = Annotated[int | None, typer.Option(metavar="N", help="Write N + 1 rows, from time 0.")]
Record = Annotated[str | None, typer.Option(metavar="X,Y,...", help="What to record.")]
Dt = Annotated[str | None, typer.Option(metavar="T", help="Pin the step of the engines that take fixed steps.")]
Rtol = Annotated[float | None, typer.Option(metavar="X", help="The relative tolerance of adaptive solvers.")]
Stochastic = Annotated[bool, typer.Option("--stochastic", help="Fire reactions one at a time, at random.")]
Seed = Annotated[int | None, typer.Option(metavar="N", help="The seed of whatever is random.")]
Repeats = Annotated[int | None, typer.Option(metavar="N", help="How many stochastic runs to make.")]
Jobs = Annotated[int | None, typer.Option(metavar="N", min=1, help="How many processes may work at once.")]
UnusedJobs = Annotated[
    int | None, typer.Option(metavar="N", min=1, help="Has no effect: this uses one engine process.")
]


def listed(text: str | None) -> list[str] | None:
    return None if text is None else [item.strip() for item in text.split(",") if item.strip()]


def settings(pairs: list[str] | None) -> dict[str, str]:
    found = {}
    for pair in pairs or ():
        name, equals, value = pair.partition("=")
        if not (name.strip() and equals):
            raise InputError.of("--set", f"'{pair}' is not NAME=VALUE", "Write it like --set k1=0.5.")
        found[name.strip()] = value.strip()
    return found


def run_options(
    set_: list[str] | None, duration: str | None, steps: int | None, record: str | None,
    dt: str | None, rtol: float | None, stochastic: bool, seed: int | None,
) -> "RunOptions":  # fmt: skip
    return {
        "set": settings(set_),
        "duration": duration,
        "steps": steps,
        "record": listed(record),
        "dt": dt,
        "rtol": rtol,
        "stochastic": stochastic,
        "seed": seed,
    }
