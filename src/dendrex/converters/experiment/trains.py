"""Spike trains: listed times, or repeats within repeats, or one of several such patterns."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from pydantic import Field

from dendrex.converters.experiment.expressions import Amount
from dendrex.converters.experiment.scope import Scope
from dendrex.converters.experiment.table import Formula, Table
from dendrex.model.findings import InputError, suggest
from dendrex.model.maths import number
from dendrex.model.units import DIMENSIONLESS, SECOND

MOST_SPIKES = 100_000


class Repeat(Table):
    count: Formula
    every: Formula
    """From one start to the next."""


class Pattern(Table):
    times: list[Formula] = Field([0], min_length=1, max_length=MOST_SPIKES)
    repeat: list[Repeat] = Field([], max_length=10)
    """Each repeats all that the others give, so their order does not matter."""


class TrainTable(Pattern):
    by: str | None = None
    """The choice parameter that picks one of `patterns`."""
    patterns: dict[str, Pattern] = Field({})
    start: Formula = 0
    """Added to every time."""


def build_trains(scope: Scope, tables: Mapping[str, TrainTable], given: Mapping[str, Any]) -> dict[str, Any]:
    """The times of each train, in seconds. `given` replaces some. Formulas can then read `NAME_last`."""
    trains = {name: given[name] if name in given else _times(scope, name, table) for name, table in tables.items()}
    for name, times in trains.items():
        last = float(f"{np.max(times, initial=0) / scope.time_unit.scale:.15g}")
        scope.define(f"{name}_last", Amount(number(last), scope.time_unit, native=True))
    return trains


def train_named(trains: Mapping[str, Any], name: str, element: str) -> Any:
    if name not in trains:
        raise InputError.of(element, f"'{name}' is not a train", suggest(name, trains))
    return trains[name]


def _times(scope: Scope, name: str, table: TrainTable) -> Any:
    element, pattern = _chosen(scope, f"trains.{name}", table)

    def seconds(text: Formula, key: str) -> float:
        return scope.number(text, scope.time_unit, f"{element}.{key}") * scope.time_unit.scale / SECOND.scale

    times = np.array([seconds(text, "times") for text in pattern.times]) + seconds(table.start, "start")
    for repeat in pattern.repeat:
        count, every = scope.number(repeat.count, DIMENSIONLESS, f"{element}.repeat"), seconds(repeat.every, "repeat")
        if not (count >= 1 and count.is_integer() and 0 < every < np.inf):
            message = f"cannot repeat {count:g} times, every {every:g} s"
            raise InputError.of(f"{element}.repeat", message, "Give a whole count from 1, and a time above zero.")
        if len(times) * count > MOST_SPIKES:
            raise InputError.of(element, f"has more than the limit of {MOST_SPIKES} spikes", "Shorten it.")
        times = np.add.outer(times, every * np.arange(count)).ravel()
    times = np.sort(np.round(times, 9))
    if not 0 <= times[0] <= times[-1] < 1e9:
        raise InputError.of(element, "has a spike outside 0 to 1e9 s", "Mend its times.")
    if len(twice := times[1:][np.diff(times) == 0]):
        raise InputError.of(element, f"has two spikes at {twice[0]:g} s", "Keep its repeats from overlapping.")
    return times


def _chosen(scope: Scope, element: str, table: TrainTable) -> tuple[str, Pattern]:
    if table.by is None and not table.patterns:
        return element, table
    if table.by is None or table.model_fields_set & {"times", "repeat"}:
        raise InputError.of(element, "mixes the two forms of a train", "Give `by` and `patterns`, or neither.")
    choices = {name: one.choices for name, one in scope.tables.items() if one.kind == "choice"}
    if table.by not in choices:
        raise InputError.of(f"{element}.by", f"'{table.by}' is not a choice parameter", suggest(table.by, choices))
    if missing := [choice for choice in choices[table.by] if choice not in table.patterns]:
        raise InputError.of(f"{element}.patterns", f"has none for the choice '{missing[0]}'", "Add it.")
    return f"{element}.patterns.{(choice := scope.choice(table.by))}", table.patterns[choice]
