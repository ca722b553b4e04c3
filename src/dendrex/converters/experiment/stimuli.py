"""Stimuli. Each moves its target from its resting value towards `amplitude`, and those on one target add up."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Literal

import sympy
from pydantic import Field

from dendrex.converters.experiment.expressions import Amount
from dendrex.converters.experiment.geometry import Space
from dendrex.converters.experiment.scope import Scope
from dendrex.converters.experiment.signals import Signals
from dendrex.converters.experiment.table import Formula, Table
from dendrex.converters.experiment.trains import train_named
from dendrex.converters.quantities import parse_unit
from dendrex.model.findings import InputError, suggest
from dendrex.model.maths import ONE, ZERO, Expr, call, number, symbol
from dendrex.model.network import Parameter, Species
from dendrex.model.waveforms import DEFAULT_ERROR


class _Stimulus(Table):
    target: str
    """A species, which is then held, or a parameter."""
    at: str | None = None
    """The sites that receive it. By default, all voxels."""


class Gaussian(_Stimulus):
    shape: Literal["gaussian"]
    amplitude: Formula
    peak: Formula
    """The time of the peak."""
    width: Formula
    """The standard deviation."""


class Pulse(_Stimulus):
    shape: Literal["pulse"]
    amplitude: Formula
    start: Formula
    duration: Formula
    count: int = Field(1, ge=1, le=1000)
    period: Formula | None = None


class Custom(_Stimulus):
    shape: Literal["formula"]
    value: Formula
    """The target's value, as a formula that may read `time`."""


class Step(_Stimulus):
    shape: Literal["step"]
    amplitude: Formula
    start: Formula = 0


class Spikes(_Stimulus):
    shape: Literal["spikes"]
    train: str
    amplitude: Formula
    decay: Formula | None = None
    """Each spike starts an exponential with this time constant."""
    duration: Formula | None = None
    """Each spike starts a square pulse of this length."""
    summing: bool = True
    """False: a spike brings the target back to `amplitude`, and never beyond."""


class Waveform(_Stimulus):
    shape: Literal["waveform"]
    file: str | None = None
    """A CSV file, relative to this one, or a file parameter. Unless that is empty, it comes before `stage`."""
    column: str | None = None
    unit: str | None = None
    """Of the column. By default the one in its heading, as in `Ca (nM)`, or else the target's."""
    hold: bool = False
    """Hold each of the file's values until the next, in place of a straight line."""
    stage: str | None = None
    record: str | None = None
    value: Formula = "input"
    """The target's value, as a formula that may read the waveform as `input`, `rest` and `time`."""
    error: float = Field(DEFAULT_ERROR, ge=1e-9, le=0.1)
    """How far the input may be from the samples, as a fraction of their range."""


StimulusTable = Annotated[Gaussian | Pulse | Step | Spikes | Waveform | Custom, Field(discriminator="shape")]


def apply_stimuli(signals: Signals, space: Space | None, stimuli: Sequence[StimulusTable], *, settles: bool) -> None:
    """Give each target an assignment rule in time. While the model `settles`, every target is at rest."""
    scope, gate = signals.scope, signals.gate() if settles and stimuli else ONE
    rules: dict[str, Expr] = {}
    resting: dict[str, Expr] = {}
    for i, stimulus in enumerate(stimuli):
        element = f"stimuli[{i}]"
        target = target_of(scope, stimulus.target, element)
        unit = scope.network.unit_of(target.id)
        if target.id not in rules:
            rest = _rest(target)
            rules[target.id] = resting[target.id] = rest and symbol(scope.add(f"{target.id}_rest", rest, unit))
        mask, local = ONE, {"time": scope.time}
        if stimulus.at is not None:
            if space is None:
                raise InputError.of(f"{element}.at", "names sites, but there is no geometry", "Add one, or remove it.")
            mask = space.field(stimulus.at, "mask", element)
            text = " ".join(map(str, stimulus.model_dump().values()))
            used: list[Literal["index", "rank"]] = [name for name in ("index", "rank") if name in text]
            local |= {name: Amount(space.field(stimulus.at, name, element)) for name in used}
        if isinstance(stimulus, Custom):
            level, shape = scope.formula(stimulus.value, unit, f"{element}.value", **local), ONE
        elif isinstance(stimulus, Waveform):
            local["rest"] = Amount(resting[target.id], unit, native=True)
            local["input"] = _waveform(signals, stimulus, Amount(_rest(target), unit), element)
            level, shape = scope.formula(stimulus.value, unit, f"{element}.value", **local), ONE
        elif isinstance(stimulus, Spikes):
            level = scope.formula(stimulus.amplitude, unit, f"{element}.amplitude", **local)
            shape = _spikes(signals, stimulus, level - _rest(target), element)
        else:
            level = scope.formula(stimulus.amplitude, unit, f"{element}.amplitude", **local)
            shape = _shape(scope, stimulus, element, local)
        rules[target.id] += gate * mask * (level - resting[target.id]) * shape
    held = {
        id_: replace(q, boundary=True, constant=False)
        for id_ in rules
        if isinstance(q := scope.network.quantities[id_], Species)
    }
    scope.network = replace(scope.network.with_quantities(held), assignments={**scope.network.assignments, **rules})


def _rest(target: Species | Parameter) -> Expr:
    return target.start if isinstance(target, Species) else target.initial


def _waveform(signals: Signals, stimulus: Waveform, rest: Amount, element: str) -> Amount:
    scope, file, wish = signals.scope, stimulus.file, f"{stimulus.target}_waveform"
    if file and file in scope.tables and scope.tables[file].kind == "file":
        file = scope.path(file)
    if file:
        units = parse_unit(stimulus.unit, f"{element}.unit") if stimulus.unit else None, rest.unit
        column, hold, error = stimulus.column, stimulus.hold, stimulus.error
        return signals.stored(wish, file, column, units, hold=hold, error=error, element=element)
    if stimulus.stage is None or stimulus.record is None:
        raise InputError.of(element, "has no waveform", "Give it a `file`, or a `stage` and a `record`.")
    return signals.staged(wish, stimulus.stage, stimulus.record, rest, stimulus.error)


def _spikes(signals: Signals, stimulus: Spikes, height: Expr, element: str) -> Expr:
    """Spikes of no height are left out, as the solver would restart at each."""
    scope, wish = signals.scope, f"{stimulus.target}_spikes"
    times = train_named(signals.trains, stimulus.train, f"{element}.train") / scope.time_unit.scale
    key, text = ("duration", stimulus.duration) if stimulus.decay is None else ("decay", stimulus.decay)
    if text is None or None not in (stimulus.decay, stimulus.duration):
        raise InputError.of(element, "needs either a decay or a duration", "Give one of them.")
    span = scope.positive(text, scope.time_unit, f"{element}.{key}")
    scope.build_in(height)
    if scope.value(height, default=math.nan) == 0:
        return ZERO
    return (signals.decays if key == "decay" else signals.pulses)(wish, times, span, summing=stimulus.summing)


def target_of(scope: Scope, name: str, element: str) -> Species | Parameter:
    """What the table at `element` may drive."""
    found: tuple[Species | Parameter, ...] = (*scope.network.species, *scope.network.parameters)
    known = {q.id: q for q in found} | {q.label: q for q in found}
    if name not in known:
        raise InputError.of(f"{element}.target", f"'{name}' is not in the model", suggest(name, known))
    if known[name].id in scope.network.driven:
        raise InputError.of(f"{element}.target", f"'{name}' already follows a rule or an event", "Drive another.")
    return known[name]


def _shape(scope: Scope, stimulus: Gaussian | Pulse | Step, element: str, local: dict[str, Amount]) -> Expr:
    def time(key: str, *, span: bool = False) -> Expr:
        expr = scope.formula(getattr(stimulus, key), scope.time_unit, f"{element}.{key}", **local)
        if span and not 0 < scope.value(expr, default=1.0) < math.inf:
            raise InputError.of(f"{element}.{key}", "is not above zero", "Give a positive time.")
        return expr

    now = scope.time.value
    if isinstance(stimulus, Step):
        return ONE if (start := time("start")) == 0 else call("ge", now, start)
    if isinstance(stimulus, Gaussian):
        return call("exp", -((now - time("peak")) ** 2) / (2 * time("width", span=True) ** 2))
    if stimulus.count > 1 and stimulus.period is None:
        raise InputError.of(element, "has a count but no period", "Give the time from one start to the next.")
    first, duration = time("start"), time("duration", span=True)
    period = ZERO if stimulus.period is None else time("period", span=True)
    starts = [first + number(k) * period for k in range(stimulus.count)]
    return sympy.Add(*(call("and", call("ge", now, start), call("lt", now, start + duration)) for start in starts))
