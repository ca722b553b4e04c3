"""The options that every kind of source takes, checked and put into its units, and those that a target lacks."""

from dataclasses import replace

from dendrex.converters.quantities import magnitude
from dendrex.converters.source import Options, Setting
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.findings import Finding, InputError, Severity
from dendrex.model.protocol import LEAST_RTOL, MOST_RTOL, Numerics
from dendrex.model.units import Unit

MOST_STEPS = 10_000_000


def positive(value: Setting | None, unit: Unit | None, option: str) -> float | None:
    """An option's value in `unit`, if it was given."""
    if value is None:
        return None
    if (size := magnitude(value, unit, option)) <= 0:
        raise InputError.of(option, f"'{value}' is not above zero", "Give a positive value.")
    return size


def steps_of(options: Options, default: int) -> int:
    steps = default if options.steps is None else options.steps
    if not 1 <= steps <= MOST_STEPS:
        raise InputError.of("steps", f"{steps} is not between 1 and {MOST_STEPS}", "Give a number in that range.")
    return steps


def numerics_of(options: Options, time_unit: Unit, defaults: Numerics) -> Numerics:
    if options.rtol is not None and not LEAST_RTOL <= options.rtol <= MOST_RTOL:
        message = f"{options.rtol} is not between {LEAST_RTOL:g} and {MOST_RTOL:g}"
        raise InputError.of("rtol", message, "Give a value in that range.")
    if options.seed is not None and not 0 <= options.seed < 2**31 - 1:
        raise InputError.of("seed", f"{options.seed} is not between 0 and 2147483646", "Give a value in that range.")
    return replace(
        defaults,
        rtol=options.rtol or defaults.rtol,
        dt=positive(options.dt, time_unit, "dt") or defaults.dt,
        stochastic=options.stochastic or defaults.stochastic,
        seed=defaults.seed if options.seed is None else options.seed,
    )


def lost_clamp(model: ChemicalModel, target: str, severity: Severity) -> tuple[Finding, ...]:
    """Only MOOSE's solver holds species at zero. An engine that cannot refuses the model, and a document warns."""
    finding = Finding(severity, "clamp", f"{target} cannot hold species at zero", "Use moose, or drop the clamp.")
    return (finding,) if model.numerics.clamp else ()
