"""Running the stages that feed a model, so that what is left can be exported."""

import json
from contextlib import closing, suppress
from dataclasses import replace
from hashlib import sha256
from typing import Any

import numpy as np

from dendrex._version import __version__
from dendrex.converters import schedules, targets
from dendrex.converters.export import Export
from dendrex.converters.kkit.signals import tabulated
from dendrex.model import waveforms
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.findings import EngineError, Finding, InputError, RefusedError
from dendrex.model.protocol import Model
from dendrex.model.schedules import Feed, Schedule, Slice, Stage
from dendrex.runners.batches import Outcome, Request, Traces
from dendrex.runners.cache import Cache, cache_file
from dendrex.runners.engines import ENGINES, default_engines, first_engine
from dendrex.runners.session import Session, warm_up

WORST_JOIN = 0.05
"""The largest jump, as a fraction of its range, where two slices of a record meet."""


def export(model: Model, engine: str) -> Export:
    """The files for an engine. Any stage that is not in the cache is run first."""
    model, findings = resolve(model, engine)
    written = targets.write(model, engine)
    return replace(written, findings=(*findings, *written.findings)) if findings else written


def resolve(model: Model, target: str, *, simulate: bool = True) -> tuple[Model, tuple[Finding, ...]]:
    """The model in a form that the target's writer takes, and what was done to get there.

    Without `simulate`, stages give a level waveform and nothing settles. That shows only what the target would refuse.
    """
    if not isinstance(model, ChemicalModel) or not (model.signals or model.settling):
        return model, ()
    findings: list[Finding] = []
    played = [_play(model, feed, target, findings) if simulate else _level(model, feed) for feed in model.feeds]
    model = replace(model, schedules=(*model.schedules, *played), feeds=())
    if schedules.plays_schedules(model, target):
        return model, tuple(findings)
    rest = {}
    if model.settling and model.numerics.stochastic:
        raise RefusedError.of("run.settle", "a stochastic run has no one state of rest", "Leave out --stochastic.")
    if model.settling and simulate:
        with Session("roadrunner", targets.write(model, "roadrunner")) as session:
            rest = session.call("rest")
        span = f"{model.settling.duration:g} {model.time_unit}".strip()
        message = f"are those that libRoadRunner reached after {span} at rest"
        findings.append(Finding("note", "initial values", message, "Convert again after any change to the model."))
    model = replace(model, network=schedules.starting_from(model, rest), settling=None)
    if target == "kkit":
        network, tables = tabulated(model)
    else:
        network, tables = schedules.inlined(model.network, model.schedules), []
    return replace(model, network=network, schedules=()), (*findings, *tables)


def samples(feed: Feed, target: str) -> tuple[Any, Any]:
    """A stage's record as it was computed, against the seconds that its slices refer to."""
    stage = feed.stage
    times, records = _results(stage, target, _engines(stage, target))
    times, values = times * _seconds(stage.model) - stage.origin_s, records[feed.record]
    return np.append(0, times[times > 0]), np.append(np.interp(0, times, values), values[times > 0])


def _level(model: ChemicalModel, feed: Feed) -> Schedule:
    return waveforms.held(feed.signal, np.zeros(1), np.array([model.system.start[feed.signal]]))


def _play(model: ChemicalModel, feed: Feed, target: str, findings: list[Finding]) -> Schedule:
    stage = feed.stage
    engines = _engines(stage, target)
    times, values = samples(feed, target)
    if (jump := _largest_jump(stage, times, values, model.duration * _seconds(model))) > WORST_JOIN:
        message = f"has not forgotten its input after that time: {feed.record} jumps by {jump:.0%} of its range"
        raise RefusedError.of(f"stages.{stage.name}.memory", message, "Lengthen it, or remove it.", model.origin.path)
    unit = _seconds(model)
    slices = [Slice(one.at / unit, one.start / unit, one.length / unit) for one in stage.slices]
    last = stage.slices[-1] if slices else Slice(0, 0, 0)
    cut_short = last.at + last.length >= model.duration * unit * (1 - 1e-9)
    end = float(np.interp(last.start + last.length, times, values)) if cut_short else values[0]
    schedule = waveforms.sliced(feed.signal, times / unit, values, feed.error, slices, (values[0], end))
    message = (
        f"ran {', '.join(f'{name} on {engine}' for name, engine in engines)}. Its {feed.record} is followed in "
        f"{len(schedule.times)} pieces, to within {100 * feed.error:g} % of its range"
    )
    joins = f", and jumps by up to {100 * jump:.2g} % where a response is reused" if jump > feed.error else ""
    findings.append(Finding("note", f"stage {stage.name}", message + joins))
    return schedule


def _largest_jump(stage: Stage, times: Any, values: Any, end_s: float) -> float:
    """Between the end of a slice and what follows it, which is the next slice or the value at rest."""
    at, start, length = np.array([(s.at, s.start, s.length) for s in stage.slices]).reshape(-1, 3).T
    touches = np.append(at[1:], np.inf) - (at + length) < 1e-8
    following = np.interp(np.where(touches, np.roll(start, -1), 0), times, values)
    jumps = np.abs(following - np.interp(start + length, times, values))[at + length < end_s * (1 - 1e-9)]
    return float(jumps.max(initial=0) / (np.ptp(values) or 1))


def _seconds(model: Model) -> float:
    from dendrex.converters.experiment.measures import unit_named  # It brings pydantic, which is slow to import.

    return unit.scale if (unit := unit_named(model.time_unit)) else 1.0


def _engines(stage: Stage, target: str) -> list[tuple[str, str]]:
    """Each model of a stage, earliest first, with its engine: the target itself wherever it can hold that model."""
    able = target in default_engines(stage.model) and target != "jneuroml"
    earlier = dict.fromkeys(feed.stage for feed in getattr(stage.model, "feeds", ()))
    own = stage.model.name, target if able else first_engine(stage.model)
    return [*(pair for one in earlier for pair in _engines(one, target)), own]


def _results(stage: Stage, target: str, engines: list[tuple[str, str]]) -> Traces:
    """From the cache, or else from a run. A cache that cannot be used costs only time."""
    content = ["stage", __version__, stage.digest, [(engine, ENGINES[engine].version) for _, engine in engines]]
    request = Request(sha256(json.dumps(content).encode()).digest(), {}, None, (), traces=True)
    with suppress(InputError), closing(Cache(cache_file())) as cache:
        if (stored := cache.get(request.key)) and (traces := Outcome.unpacked(stored, request).traces):
            return traces
    engine = engines[-1][1]
    warm_up(engine)
    try:
        with Session(engine, export(stage.model, engine)) as session:
            times, records = session.call("run")
    except (EngineError, RefusedError) as error:
        named = (replace(f, element=f"stage {stage.name}: {f.element}".rstrip(": ")) for f in error.findings)
        raise type(error)(*named) from None
    if broken := [name for name, values in records.items() if not np.isfinite(values).all()]:
        raise EngineError.of(f"stage {stage.name}", f"{engine} gave a value that is not finite for {broken[0]}")
    with suppress(InputError), closing(Cache(cache_file())) as cache:
        cache.put(request.key, Outcome(traces=(times, records)).packed())
    return times, records
