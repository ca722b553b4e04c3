"""Stages: other files that are run first, so that their records can be this run's inputs."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from hashlib import sha256
from typing import Any

from pydantic import Field

from dendrex.converters.experiment.scope import Scope
from dendrex.converters.experiment.table import Formula, Table
from dendrex.converters.experiment.trains import train_named
from dendrex.converters.source import Options, Setting, Source
from dendrex.converters.text import read_bytes
from dendrex.model.cell import CellModel
from dendrex.model.electrodes import Contact
from dendrex.model.findings import InputError, suggest
from dendrex.model.protocol import Model
from dendrex.model.schedules import Slice, Stage
from dendrex.model.trains import shorten

MOST_SAMPLES = 10_000_000


class StageTable(Table):
    file: str
    """An experiment, a network or a cell, relative to this file."""
    step: Formula
    """The time between the samples of its records."""
    set: dict[str, Formula] = Field({})
    """Its parameters, as formulas of this file's."""
    trains: dict[str, str] = Field({})
    """For a train of that experiment, or a synaptic input of that cell, the train of this file that replaces it."""
    lead: Formula = 0
    """How long it runs before time 0."""
    memory: Formula | None = None
    """How long it takes to forget a spike. If given, the response to a repeated stimulus is computed once."""
    dt: Formula | None = None
    """Pins the step of MOOSE and NEURON."""


@dataclass(frozen=True)
class StageFile:
    source: Source
    digest: str

    @classmethod
    def of(cls, source: Source) -> "StageFile":
        return cls(source, sha256(b"".join(sha256(read_bytes(path)).digest() for path in source.inputs)).hexdigest())


def build_stage(
    scope: Scope, name: str, table: StageTable, file: StageFile, *, trains: Mapping[str, Any],
    records: tuple[str, ...], duration_s: float,
) -> Stage:  # fmt: skip
    element = f"stages.{name}"

    def seconds(key: str) -> float:
        value = scope.positive(getattr(table, key), scope.time_unit, f"{element}.{key}", or_zero=key == "lead")
        return value * scope.time_unit.scale

    ours = {theirs: train_named(trains, train, f"{element}.trains") for theirs, train in table.trains.items()}
    ours = {theirs: times[times < duration_s] for theirs, times in ours.items()}
    slices: tuple[Slice, ...] = (Slice(0.0, 0.0, duration_s),)
    if table.memory is not None:
        if len(set(table.trains.values())) != 1:
            raise InputError.of(f"{element}.memory", "needs the stage to be driven by one train", "Mend `trains`.")
        short, slices = shorten(next(iter(ours.values())), seconds("memory"))
        slices = tuple(replace(one, length=min(one.length, duration_s - one.at)) for one in slices)
        ours = dict.fromkeys(ours, short)
    lead, step = seconds("lead"), seconds("step")
    steps = max(1, math.ceil((lead + max((one.start + one.length for one in slices), default=0)) / step - 1e-6))
    if steps > MOST_SAMPLES:
        remedy = "Lengthen its step, or give the stage a `memory`."
        raise InputError.of(f"{element}.step", f"gives {steps} samples, above the limit of {MOST_SAMPLES}", remedy)
    options = Options(
        set={key: _setting(scope, file.source, key, text, f"{element}.set.{key}") for key, text in table.set.items()},
        duration=f"{steps * step:.15g} s",
        steps=steps,
        record=records,
        dt=None if table.dt is None else f"{seconds('dt'):.15g} s",
    )
    ours = {theirs: times + lead for theirs, times in ours.items()}
    model = _driven(file.source, options, ours, f"{element}.trains")
    hashed = sha256(repr((file.digest, options, {key: times.tolist() for key, times in ours.items()})).encode())
    for path in (path for path in model.origin.included if path not in file.source.inputs):  # A setting may name one.
        hashed.update(read_bytes(path))
    return Stage(name, model, lead, slices, hashed.hexdigest())


def _setting(scope: Scope, source: Source, key: str, text: Formula, element: str) -> Setting:
    """Text is passed on as it is to a parameter that is not a number, unless it names one of ours."""
    if isinstance(text, str) and (ours := scope.tables.get(text)) and ours.kind != "number":
        return scope.path(text) if ours.kind == "file" else scope.settings.get(text, ours.default)
    theirs = getattr(getattr(source, "document", None), "parameters", {}).get(key)
    return text if theirs and theirs.kind != "number" else scope.setting(text, element)


def _driven(source: Any, options: Options, trains: Mapping[str, Any], element: str) -> Model:
    """The stage's model, with these trains in place of its own."""
    model: Model
    if hasattr(source, "given_trains"):
        known, model = set(source.document.trains), replace(source, given_trains=trains).model(options)
    elif isinstance(model := source.model(options), CellModel):
        known = {given.id for given in model.inputs if isinstance(given, Contact)}
        inputs = (
            replace(i, times=tuple(trains[i.id].tolist())) if isinstance(i, Contact) and i.id in trains else i
            for i in model.inputs
        )
        model = replace(model, inputs=tuple(inputs), origin=replace(model.origin, untouched=False))
    else:
        known = set()
    if unknown := [name for name in trains if name not in known]:
        message = f"'{unknown[0]}' is not a train or a synaptic input of {source.name}"
        raise InputError.of(element, message, suggest(unknown[0], known))
    return model
