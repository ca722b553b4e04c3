"""The options that mean the same for a cell from any format, and the step given to a cell that has no input."""

import math
from dataclasses import replace

from dendrex.converters.cable.paths import record_at
from dendrex.converters.options import numerics_of, positive, steps_of
from dendrex.converters.quantities import magnitude
from dendrex.converters.source import Options, Setting
from dendrex.model.cell import Cell, CellModel
from dendrex.model.findings import InputError
from dendrex.model.protocol import Numerics
from dendrex.model.units import SECOND

DEFAULT_DURATION = 0.15
STEP_START, STEP_DURATION = 0.02, 0.1
MOST_STEPS = 10**9
MOST_COMPARTMENTS = 10**6

_STEP_DENSITY = 0.1
"""A/m², which is 10 µA/cm²."""
_MOST_AMPLITUDE = 1e-9


def default_amplitude(cell: Cell) -> float:
    """Enough to make most cells fire."""
    return float(f"{min(_STEP_DENSITY * cell.compartments.area.sum(), _MOST_AMPLITUDE):.2g}")


def describe_step(amplitude: float) -> str:
    times = f"from {STEP_START * 1e3:g} to {(STEP_START + STEP_DURATION) * 1e3:g} ms"
    return f"states no input, so it is given a step of {amplitude * 1e9:g} nA at its root, {times}"


def seconds(value: Setting, option: str) -> float:
    return positive(value, SECOND, option) or 0.0


def with_options(model: CellModel, options: Options) -> CellModel:
    """Apply all but the duration, and the settings of the source's own format."""
    if options.stochastic:
        raise InputError.of("--stochastic", "does not apply to a cell", "Leave it out.")
    if "divisions" in options.set:
        factor = magnitude(options.set["divisions"], None, "divisions")
        largest = MOST_COMPARTMENTS // max(len(cell.compartments) for cell in model.cells.values())
        if factor != math.floor(factor) or not 1 <= factor <= largest:
            raise InputError.of("divisions", f"is {factor:g}", f"Give a whole number from 1 to {largest}.")
        model = model.divided(int(factor))
    if options.record:
        model = replace(model, records=tuple(record_at(model, path) for path in dict.fromkeys(options.record)))
    numerics = numerics_of(options, SECOND, Numerics())
    return runnable(replace(model, steps=steps_of(options, model.steps), numerics=Numerics(dt=numerics.dt)))


def runnable(model: CellModel) -> CellModel:
    if not 1 <= model.duration / model.dt <= MOST_STEPS:
        message = f"a run of {model.duration:g} s in steps of {model.dt:g} s needs from 1 to {MOST_STEPS:.0e} of them"
        raise InputError.of(model.name, message, "Bare numbers are seconds: write --duration 300ms --dt 0.01ms.")
    return model
