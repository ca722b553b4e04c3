"""The long inputs of an experiment: what follows a spike train, a CSV file or a stage."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from dendrex.converters.experiment.expressions import Amount
from dendrex.converters.experiment.measures import unit_named
from dendrex.converters.experiment.scope import Scope
from dendrex.converters.stored import StoredResults, read_results
from dendrex.model import waveforms
from dendrex.model.findings import InputError, suggest
from dendrex.model.maths import TIME, ZERO, Expr, call, number, symbol
from dendrex.model.schedules import Feed, Schedule, Stage
from dendrex.model.units import DIMENSIONLESS, Unit

_HEADING = re.compile(r"(.+?)(?:\s*\((.+)\)|\s*\[(.+)\]|_([^_]+))")


@dataclass
class Signals:
    """Adds signals to a scope's network, and collects what the model needs to follow them."""

    scope: Scope
    trains: Mapping[str, Any]
    tables: Mapping[str, StoredResults]
    """The CSV files that the experiment names, by that name."""
    stage: Callable[[str], Stage]
    schedules: list[Schedule] = field(default_factory=list)
    feeds: list[Feed] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)

    def gate(self) -> Expr:
        """0 while the model settles, and 1 from time 0."""
        return self._steps("stimulated", np.zeros(1), np.ones(1))

    def pulses(self, wish: str, times: Any, duration: float, *, summing: bool) -> Expr:
        """1 for `duration` after each time."""
        ends = np.round(times + duration, 12)
        edges = np.unique(np.concatenate([[0.0], times, ends]))
        levels = np.searchsorted(times, edges, "right") - np.searchsorted(ends, edges, "right")
        levels = levels if summing else np.minimum(levels, 1)
        changes = np.diff(levels, prepend=-1) != 0
        return self._steps(wish, edges[changes], levels[changes] * 1.0)

    def decays(self, wish: str, times: Any, decay: float, *, summing: bool) -> Expr:
        """Rises by 1, or to 1, at each time, and falls with the time constant `decay`."""
        levels = np.ones(len(times))
        for k, kept in enumerate(np.exp(-np.diff(times) / decay) if summing else ()):
            levels[k + 1] += levels[k] * kept
        if not len(times) or times[0] > 0:
            times, levels = np.append(0.0, times), np.append(0.0, levels)
        signal = self.scope.add(wish, ZERO)
        level, since = (self.scope.add(f"{signal}_{part}", ZERO, None) for part in ("level", "spike"))
        piece = symbol(level) * call("exp", -(TIME - symbol(since)) / number(decay))
        self.schedules.append(Schedule(signal, piece, times, {level: levels, since: times}))
        return self._follow(signal, piece)

    def stored(
        self, wish: str, file: str, column: str | None, units: tuple[Unit | None, Unit | None], *, hold: bool,
        error: float, element: str,
    ) -> Amount:  # fmt: skip
        """A column of a CSV file. `units` are the one that the experiment states for it, and the target's."""
        table = self.tables.get(file) or read_results(Path(file))
        self.files.append(table.path)
        heading, stated = _column(table, column, units[1], element)
        times, values = table.times_in(self.scope.time_unit), table.columns[heading]
        if not np.isfinite(values).all():
            message = f"is not finite at time {table.times[~np.isfinite(values)][0]:g}"
            raise InputError.of(heading, message, "Mend that row, or remove it.", table.path)
        if units[0] and stated and units[0] != stated:
            raise InputError.of(f"{element}.unit", f"is not that of the heading '{heading}'", "Remove one of them.")
        signal = self._polynomial(wish, float(values[0]), unit := units[0] or stated or units[1])
        schedule = waveforms.held(signal, times, values) if hold else waveforms.joined(signal, times, values, error)
        self.schedules.append(schedule)
        return Amount(symbol(signal), unit)

    def staged(self, wish: str, name: str, record: str, rest: Amount, error: float) -> Amount:
        """A record of a stage. Until that has been run, it stands at `rest` if the units allow."""
        stage = self.stage(name)
        unit = unit_named(stage.model.units[record]) or rest.unit
        alike = unit is None or rest.unit is None or unit.powers == rest.unit.powers
        level = self.scope.value(rest.to(unit, name) if unit and rest.unit else rest.value) if alike else 0.0
        self.feeds.append(Feed(signal := self._polynomial(wish, level, unit), stage, record, error))
        return Amount(symbol(signal), unit)

    def _steps(self, wish: str, times: Any, levels: Any) -> Expr:
        signal = self.scope.add(wish, ZERO)
        level = self.scope.add(f"{signal}_level", ZERO, DIMENSIONLESS)
        self.schedules.append(Schedule(signal, symbol(level), times, {level: levels}))
        # A rule that read only parameters would be worked out once, before the run.
        return self._follow(signal, symbol(level) * call("ge", TIME, ZERO))

    def _polynomial(self, wish: str, level: float, unit: Unit | None) -> str:
        while any(id_ in self.scope.network.elements for id_ in waveforms.parameters_of(wish)):
            wish += "_"
        signal = self.scope.add(wish, ZERO, unit)
        for id_, value in zip(waveforms.parameters_of(signal), waveforms.level_row(level), strict=True):
            self.scope.add(id_, number(value), None)
        self._follow(signal, waveforms.rule_of(signal))
        return signal

    def _follow(self, signal: str, rule: Expr) -> Expr:
        network = self.scope.network
        self.scope.network = replace(network, assignments={**network.assignments, signal: rule})
        return symbol(signal)


def _column(table: StoredResults, name: str | None, like: Unit | None, element: str) -> tuple[str, Unit | None]:
    """The heading that a name stands for, and the unit that it states, as in `Ca (nM)`."""
    known: dict[str, tuple[str, Unit | None]] = {}
    for heading in table.columns:
        match = _HEADING.fullmatch(heading)
        unit = unit_named(match[2] or match[3] or match[4]) if match else None
        # In `Ca_1` or `V_m`, the ending is no unit.
        if match and unit and (not match[4] or (like and like.powers and unit.powers == like.powers)):
            known[heading] = known[match[1]] = heading, unit
        else:
            known[heading] = heading, None
    if name is None and len(table.columns) == 1:
        return known[next(iter(table.columns))]
    if name is None or name not in known:
        problem = "is needed, as the file has several" if name is None else f"'{name}' is not in {table.path.name}"
        raise InputError.of(f"{element}.column", problem, suggest(name or "", table.columns))
    return known[name]
