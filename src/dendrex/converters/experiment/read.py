"""An experiment file as a source."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from dendrex.converters import formats
from dendrex.converters.experiment.document import line_of, read_toml, validate
from dendrex.converters.experiment.geometry import build_space
from dendrex.converters.experiment.records import build_records
from dendrex.converters.experiment.schema import Document
from dendrex.converters.experiment.scope import Scope
from dendrex.converters.experiment.settings import ExperimentFile, origin_of, read_chemistry, read_waveforms
from dendrex.converters.experiment.signals import Signals
from dendrex.converters.experiment.stages import StageFile, build_stage
from dendrex.converters.experiment.stimuli import Waveform, apply_stimuli
from dendrex.converters.experiment.trains import build_trains
from dendrex.converters.options import numerics_of, positive, steps_of
from dendrex.converters.schedules import inlined
from dendrex.converters.source import Options, Setting, Source
from dendrex.converters.stored import StoredResults
from dendrex.model import timing
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.findings import InputError, RefusedError, suggest
from dendrex.model.maths import TIME, ids_in
from dendrex.model.protocol import Numerics
from dendrex.model.schedules import Settling, Stage
from dendrex.model.spatial import SpatialModel

MOST_STAGE_DEPTH = 8
MOST_STAGES = 32


def read(path: Path) -> Source:
    return _read(path, (), [])


def _read(path: Path, within: tuple[Path, ...], counted: list[Path]) -> Source:
    """`within` are the experiments of which this is a stage, and `counted` all the stages read so far."""
    data, text = read_toml(path)
    if "cell" in data:
        from dendrex.converters.experiment.cell.source import read_cell_experiment  # It brings NeuroML's reader.

        return read_cell_experiment(path, data, text)
    document = validate(Document, data, path, text)
    chemistry = read_chemistry(path, document.chemistry)
    stages, within = {}, (*within, path.resolve())
    for name, table in document.stages.items():
        counted.append(named := path.parent / table.file)
        if named.resolve() in within or len(within) > MOST_STAGE_DEPTH or len(counted) > MOST_STAGES:
            message = f"leads back to itself, or beyond {MOST_STAGES} stages or a depth of {MOST_STAGE_DEPTH}"
            element = f"stages.{name}.file"
            raise InputError.of(element, message, "Shorten the chain.", path, line_of(element, text))
        nested = formats.format_of(named) == "experiment"
        stages[name] = StageFile.of(_read(named, within, counted) if nested else formats.read(named))
    tables = read_waveforms(path, document)
    included = [*(table.path for table in tables.values()), *(one for s in stages.values() for one in s.source.inputs)]
    origin = origin_of(path, chemistry, included)
    return Experiment(path.stem, origin, document, chemistry, text, stages, tables)


@dataclass(frozen=True)
class Experiment(ExperimentFile):
    document: Document
    stages: Mapping[str, StageFile] = field(default_factory=dict)
    tables: Mapping[str, StoredResults] = field(default_factory=dict)
    given_trains: Mapping[str, Any] = field(default_factory=dict)
    """Spike times in seconds that replace its own, where it is a stage."""

    def model(self, options: Options) -> ChemicalModel | SpatialModel:
        return self._build(options)[0]

    def split(self, settings: Mapping[str, Setting]) -> tuple[dict[str, Setting], dict[str, float]]:
        fixed: dict[str, Setting] = {}
        values: dict[str, float] = {}
        for name, setting in settings.items():
            if name in self._own:
                found = self._own[name].values(name, setting)
            else:
                found = self.chemistry.split(self._for_model({name: setting}))[1]
            if found and found.keys() <= self._tunable:
                values |= found
            else:
                fixed[name] = setting
        return fixed, values

    @cached_property
    def _tunable(self) -> frozenset[str]:
        model, scope = self._build(Options())
        # On a mesh an initial value is many values, under other ids.
        if isinstance(model, SpatialModel):
            return timing.tunable(model.system) - scope.structural - model.homes.keys()
        return timing.tunable(model.unscheduled) - scope.structural

    def _build(self, options: Options) -> tuple[ChemicalModel | SpatialModel, Scope]:
        document = self.document
        with self._located(options):
            scope = self._scope(options.set)
            if not document.geometry and (document.sites or document.diffusion or document.placement):
                raise InputError.of("geometry", "is missing, but sites, diffusion or placement need it", "Add one.")
            space = build_space(scope, document.geometry, document.sites) if document.geometry else None
            scope.build_in_all([*document.trains.values(), *document.stages.values()])
            trains = build_trains(scope, document.trains, self.given_trains)
            stated = scope.number(document.run.duration, scope.time_unit, "run.duration")
            duration = positive(stated if options.duration is None else options.duration, scope.time_unit, "duration")
            assert duration
            settling = self._settling(scope)
            signals = Signals(scope, trains, self.tables, cache(lambda n: self._stage(scope, n, trains, duration)))
            apply_stimuli(signals, space, document.stimuli, settles=settling is not None)
            if space and (signals.feeds or settling):
                element = "stages" if signals.feeds else "run.settle"
                raise RefusedError.of(element, "cannot be used with a geometry", "Use a well-mixed model.")
            if space:
                scope.network = inlined(scope.network, tuple(signals.schedules))
            source = replace(self.chemistry, network=scope.network)
            records, voxels = build_records(source, space, document.records, options.record)
            table = document.numerics
            dt = None if table.dt is None else scope.number(table.dt, scope.time_unit, "numerics.dt")
            numerics = Numerics(table.rtol, positive(dt, None, "numerics.dt"), table.clamp, table.stiff)
            scope.mark_structural()
            shared: dict[str, Any] = {
                "name": self.name,
                "origin": replace(self.origin, included=tuple(dict.fromkeys((*self.origin.included, *signals.files)))),
                "records": tuple(replace(r, tolerance=r.tolerance or document.run.tolerance) for r in records),
                "duration": duration,
                "steps": steps_of(options, document.run.steps),
                "numerics": numerics_of(options, scope.time_unit, numerics),
            }
            if space:
                return space.model(document.diffusion, document.placement, voxels=voxels, **shared), scope
            shared |= {"schedules": tuple(signals.schedules), "feeds": tuple(signals.feeds), "settling": settling}
            return ChemicalModel(network=scope.network, **shared), scope

    def _settling(self, scope: Scope) -> Settling | None:
        if self.document.run.settle is None:
            return None
        network = self.chemistry.network
        if network.events or any(TIME.name in ids_in(expr) for _, expr in network.maths()):
            message = "needs a model with no event and no formula that reads the time"
            raise RefusedError.of("run.settle", message, "Give such inputs as [[stimuli]], which wait for time 0.")
        duration = positive(scope.number(self.document.run.settle, scope.time_unit, "run.settle"), None, "run.settle")
        return Settling(duration or 0.0, tuple(name for name in self._own if name in scope.network.quantities))

    def _stage(self, scope: Scope, name: str, trains: Mapping[str, Any], duration: float) -> Stage:
        if name not in self.stages:
            raise InputError.of("stimuli.stage", f"'{name}' is not a stage", suggest(name, self.stages))
        readers = [one for one in self.document.stimuli if isinstance(one, Waveform) and one.stage == name]
        records = tuple(dict.fromkeys(one.record for one in readers if one.record))
        table, seconds = self.document.stages[name], duration * scope.time_unit.scale
        return build_stage(scope, name, table, self.stages[name], trains=trains, records=records, duration_s=seconds)
