"""From the points of a sweep to exports and the runs that are asked of each."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from hashlib import sha256
from typing import Any

from dendrex.converters.experiment.axes import Point
from dendrex.converters.experiment.expressions import Amount
from dendrex.converters.experiment.measures import MeasureTable, resolve
from dendrex.converters.experiment.variables import declared, variable
from dendrex.converters.export import Export
from dendrex.converters.source import Options, Setting, Source
from dendrex.model.findings import DendrexError
from dendrex.model.maths import number
from dendrex.model.measures import Measure
from dendrex.model.protocol import Model
from dendrex.runners import stages
from dendrex.runners.batches import Request

FARTHEST = 1e4
"""An export's absolute tolerances suit its own values. One that is this many times off gets a new export."""

Shape = tuple[tuple[tuple[str, Setting], ...], int | None]
"""The settings and the seed that are built into an export."""


@dataclass(frozen=True)
class Build:
    model: Model
    export: Export
    measures: dict[tuple[Setting | None, ...], tuple[tuple[Measure, ...], str]] = field(default_factory=dict)


class Requests:
    """`options` hold for every point, as do the fields of `Numerics` in `numerics`.

    `versions` are those of dendrex and the engine.
    """

    def __init__(
        self, source: Source, options: Options, engine: str, versions: tuple[str, str],
        measures: Mapping[str, MeasureTable], *, traces: bool, numerics: Mapping[str, Any], stochastic: bool,
    ) -> None:  # fmt: skip
        self.source, self.options, self.engine, self.versions = source, options, engine, versions
        self.tables, self.traces, self.numerics, self.stochastic = measures, traces, numerics, stochastic
        words = set(re.findall(r"\w+", " ".join(table.formulas for table in measures.values())))
        self._read = [variable(source, name) for name in declared(source, "parameters") if name in words]
        self._cheap: dict[tuple[str, Setting], dict[str, float] | None] = {}

    def shape(self, point: Point) -> Shape:
        """A seed is cheap only in a stochastic run. Elsewhere it can act only on what is drawn for the export."""
        fixed = sorted((name, value) for name, value in point.settings.items() if self._values(name, value) is None)
        return tuple(fixed), None if self.stochastic else point.seed

    def model(self, shape: Shape) -> Model:
        seed = self.options.seed if shape[1] is None else shape[1]
        model: Any = self.source.model(replace(self.options, set={**self.options.set, **dict(shape[0])}, seed=seed))
        if self.numerics:
            model = replace(model, numerics=replace(model.numerics, **self.numerics))
        built: Model = model
        return built

    def build(self, shape: Shape) -> Build:
        model = self.model(shape)
        return Build(model, stages.export(model, self.engine))

    def request(self, build: Build, point: Point) -> Request:
        values = {id_: x for setting in point.settings.items() for id_, x in (self._values(*setting) or {}).items()}
        seed = point.seed if self.stochastic else None
        given = tuple(point.settings.get(v.name, self.options.set.get(v.name)) for v in self._read)
        if given not in build.measures:
            scope = {
                v.name: Amount(number(v.default or 0 if setting is None else v.number(setting)), v.unit)
                for v, setting in zip(self._read, given, strict=True)
                if v.numeric
            }
            measures = resolve(self.tables, build.model, scope)
            # Whole traces serve any measure, so theirs stay out of the key.
            build.measures[given] = measures, "traces" if self.traces else repr(measures)
        measures, kept = build.measures[given]
        content = [self.engine, self.versions, build.export.digest, sorted(values.items()), seed, kept]
        return Request(sha256(json.dumps(content).encode()).digest(), values, seed, measures, self.traces)

    def _values(self, name: str, setting: Setting) -> dict[str, float] | None:
        """What gives a loaded export this setting, or None if it needs an export of its own."""
        if (name, setting) not in self._cheap:
            fixed, values = self.source.split({name: setting})
            self._cheap[name, setting] = None if fixed else self._vetted(name, setting, values)
        return self._cheap[name, setting]

    def _vetted(self, name: str, setting: Setting, values: dict[str, float]) -> dict[str, float] | None:
        found = variable(self.source, name, setting)
        if not found.numeric:
            return values
        given = self.options.set.get(name)
        value, rest = found.number(setting), found.default if given is None else found.number(given)
        in_force = found.table and (given is not None or not found.table.only_if_set)
        if value == rest and in_force:  # It is then the same run as in a sweep that leaves this alone.
            return {}
        if value and rest and not 1 / FARTHEST <= value / rest <= FARTHEST:
            return None
        try:
            if value <= 0:  # A loaded export would take a width of zero, which the source refuses.
                self.model((((name, setting),), None))
        except DendrexError:
            return None
        return values
