"""An experiment on a cell as a source."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, NoReturn

from dendrex.converters import formats
from dendrex.converters.bare import BareNetwork
from dendrex.converters.cable.options import runnable, seconds
from dendrex.converters.experiment.cell.anatomy import Anatomy
from dendrex.converters.experiment.cell.changes import apply_changes
from dendrex.converters.experiment.cell.couplings import Couplings
from dendrex.converters.experiment.cell.inside import Inside, build_inside
from dendrex.converters.experiment.cell.records import Records
from dendrex.converters.experiment.cell.reductions import Built, build_cell
from dendrex.converters.experiment.cell.schema import CellDocument
from dendrex.converters.experiment.cell.synapses import apply_inputs, place_synapses
from dendrex.converters.experiment.document import validate
from dendrex.converters.experiment.scope import Scope
from dendrex.converters.experiment.settings import ExperimentFile, origin_of, read_chemistry, read_waveforms
from dendrex.converters.experiment.signals import Signals
from dendrex.converters.experiment.spines import seed_of
from dendrex.converters.experiment.stimuli import apply_stimuli
from dendrex.converters.experiment.trains import build_trains
from dendrex.converters.neuroml.inputs import read_synapse
from dendrex.converters.neuroml.lems import Library
from dendrex.converters.neuroml.read import NeuromlSource, read_for_experiment
from dendrex.converters.options import numerics_of, steps_of
from dendrex.converters.schedules import inlined
from dendrex.converters.source import Options, Setting
from dendrex.converters.stored import StoredResults
from dendrex.model.cell import CellModel
from dendrex.model.coupled import CoupledModel
from dendrex.model.electrodes import Synapse
from dendrex.model.findings import InputError, RefusedError, suggest
from dendrex.model.maths import upstream
from dendrex.model.network import Network
from dendrex.model.protocol import Numerics, Origin
from dendrex.model.spatial import Field
from dendrex.model.units import SECOND

_CHEMICAL_KEYS = {"geometry", "couplings", "diffusion", "placement", "stimuli"}


def read_cell_experiment(path: Path, data: Mapping[str, Any], text: str) -> "CellExperiment":
    document = validate(CellDocument, data, path, text)
    if formats.format_of(named := path.parent / document.cell) != "neuroml":
        raise InputError.of("cell", f"{named.name} is not NeuroML or LEMS", "Convert it with --to neuroml.", path)
    cell = read_for_experiment(named)
    if len(cell.stated.instances) != 1:
        raise InputError.of(
            "cell", f"{named.name} has {len(cell.stated.instances)} cells", "Name a file with one.", path
        )
    if document.chemistry is None and (idle := sorted(_CHEMICAL_KEYS & document.model_fields_set)):
        raise InputError.of(idle[0], "needs chemistry, but the file names none", "Add it, or remove this.", path)
    nothing = BareNetwork(path.stem, Origin(path, "experiment"), Network(id="experiment"))
    chemistry = nothing if document.chemistry is None else read_chemistry(path, document.chemistry)
    tables = read_waveforms(path, document)
    origin = origin_of(
        path, chemistry, (*cell.inputs, *(table.path for table in tables.values())), cell.origin.findings
    )
    return CellExperiment(path.stem, origin, document, chemistry, text, cell, tables)


@dataclass(frozen=True)
class CellExperiment(ExperimentFile):
    document: CellDocument
    cell: NeuromlSource
    tables: Mapping[str, StoredResults]
    given_trains: Mapping[str, Any] = field(default_factory=dict)
    """Spike times in seconds that replace its own, where it is a stage."""

    def split(self, settings: Mapping[str, Setting]) -> tuple[dict[str, Setting], dict[str, float]]:
        """Spikes and tables are made for each export, so every setting needs its own."""
        return dict(settings), {}

    def _is_ours(self, name: str) -> bool:
        table = self.document.parameters.get(name)
        return name in self._own or self.chemistry.knows((table and table.sets) or name)

    def model(self, options: Options) -> CellModel | CoupledModel:
        document = self.document
        with self._located(options):
            scope = self._scope({name: value for name, value in options.set.items() if self._is_ours(name)})
            trains = build_trains(scope, document.trains, self.given_trains)
            duration = scope.positive(document.run.duration, SECOND, "run.duration")
            duration = duration if options.duration is None else seconds(options.duration, "--duration")
            seed = seed_of(scope, document.run.seed if options.seed is None else options.seed, "run.seed")
            stated = self._stated(options.set, duration)
            anatomy = Anatomy(
                scope, stated.cells[stated.instances[0].cell], document.spines, document.sites, document.zones
            )
            inside = build_inside(anatomy, document.geometry, document.spines) if document.chemistry else None
            synapses = place_synapses(anatomy, document.synapses, lambda *named: self._synapse(options.set, *named))
            apply_inputs(anatomy, synapses, document.inputs, trains, duration_s=duration, seed=seed)
            changed = (anatomy.zone(change.at, f"changes[{i}].at") for i, change in enumerate(document.changes))
            # A change to the whole cell has no edge that a reduction could blur.
            partial = (zone for zone in changed if len(zone) < len(anatomy.cell.morphology.segments))
            needed = (inside.zone if inside else frozenset()).union(*partial)
            built = build_cell(anatomy, stated, synapses, document.reductions, needed)
            built = replace(built, model=self._timed(scope, apply_changes(anatomy, built, document.changes)))
            if inside:
                return self._coupled(inside, built, trains, replace(options, seed=seed))
            records = Records(anatomy, built, self.chemistry, None)
            records.choose(document.records, options.record)
            if options.stochastic:
                raise InputError.of("--stochastic", "does not apply to a cell without chemistry", "Leave it out.")
            return self._finished(built, records, replace(options, seed=seed))

    def _for_cell(self, given: Mapping[str, Setting]) -> dict[str, Setting]:
        """The settings that are left, under the names that the cell's file knows."""
        tables = self.document.parameters
        defaults = {name: table.default for name, table in tables.items() if not table.only_if_set}
        found = {}
        for name, setting in {**defaults, **given}.items():
            if not self._is_ours(name):
                table = tables.get(name)
                if table and table.unit(name).powers:
                    setting = f"{table.values(name, setting)[name]!r}{table.unit(name)}"
                found[(table and table.sets) or name] = setting
        return found

    def _stated(self, given: Mapping[str, Setting], duration: float) -> CellModel:
        settings = self._for_cell(given)
        try:
            model = self.cell.model(Options(set=settings, duration=duration))
        except InputError as error:
            if (name := error.findings[0].element) in settings and "is not a value" in error.findings[0].message:
                self._unknown(name)
            raise
        return replace(model, name=self.name, records=(), duration=duration)

    def _unknown(self, name: str) -> NoReturn:
        known = [*self.document.parameters, *(q.label for q in self.chemistry.network.quantities.values())]
        message = "is no parameter, and no value of the cell or its chemistry, so it cannot be set"
        raise InputError.of(name, message, suggest(name, known), self.origin.path) from None

    @cached_property
    def _synapses(self) -> dict[tuple[object, str], Synapse]:
        return {}

    def _synapse(self, given: Mapping[str, Setting], id_: str, element: str) -> Synapse:
        settings = self._for_cell(given)
        if (key := (tuple(settings.items()), id_)) not in self._synapses:
            library: Library = self.cell.library(settings)
            known = {e.get("id"): e for e in library.elements if "baseSynapse" in library.lineage(e)}
            if id_ not in known:
                raise InputError.of(element, f"'{id_}' is not a synapse of {self.document.cell}", suggest(id_, known))
            self._synapses[key] = read_synapse(library, known[id_])
        return self._synapses[key]

    def _timed(self, scope: Scope, model: CellModel) -> CellModel:
        """With the step and the rows that the file states."""
        table, every = self.document.numerics, scope.positive(self.document.run.every, SECOND, "run.every")
        dt = None if table.dt is None else scope.positive(table.dt, SECOND, "numerics.dt")
        return replace(model, steps=max(1, round(model.duration / every)), numerics=Numerics(table.rtol, dt))

    def _finished(self, built: Built, records: Records, options: Options) -> CellModel:
        model = built.model
        model = replace(
            model,
            origin=replace(self.origin, findings=(*self.origin.findings, *built.notes)),
            records=tuple(records.of_cell.values()),
            steps=steps_of(options, model.steps),
            numerics=numerics_of(options, SECOND, model.numerics),
        )
        return runnable(model)

    def _coupled(self, inside: Inside, built: Built, trains: Mapping[str, Any], options: Options) -> CoupledModel:
        scope, document, overlaps = inside.scope, self.document, inside.overlaps(built)
        signals = Signals(scope, trains, self.tables, _no_stage)
        apply_stimuli(signals, inside, document.stimuli, settles=False)
        scope.network = inlined(scope.network, tuple(signals.schedules))
        couplings = Couplings(inside, built.model, overlaps)
        couplings.add(document.couplings)
        records = Records(inside.anatomy, built, replace(self.chemistry, network=scope.network), inside)
        columns = records.choose(document.records, options.record)
        every = scope.positive(document.numerics.exchange, SECOND, "numerics.exchange") / built.model.dt
        if abs(every - round(every)) > 1e-6 * every:
            message = f"is not a whole number of the cell's steps of {built.model.dt * 1e3:g} ms"
            raise InputError.of("numerics.exchange", message, "Mend it, or numerics.dt.")
        cell = self._finished(replace(built, notes=(*built.notes, *couplings.notes)), records, options)
        coupled = {*(drive.carrier for drive in couplings.drives), *(one.target for one in couplings.modulations)}
        scope.mark_structural()
        chemistry = inside.model(
            document.diffusion,
            document.placement,
            name=self.name,
            origin=replace(self.origin, included=tuple(dict.fromkeys((*self.origin.included, *signals.files)))),
            records=tuple(
                replace(r, tolerance=r.tolerance or document.run.tolerance) for r, _ in records.of_chemistry.values()
            ),
            voxels={name: next(iter(weights)) for name, (_, weights) in records.of_chemistry.items()},
            duration=cell.duration / scope.time_unit.scale,
            steps=min(cell.steps, 1000),
        )
        if read := sorted(upstream(chemistry.diffusion.values(), chemistry.system.initial) & couplings.regions.keys()):
            raise RefusedError.of("diffusion", f"reads {read[0]}, which a coupling moves", "Give it a constant.")
        driven = {id_: Field(region, {}) for id_, region in couplings.regions.items()}
        return CoupledModel(
            name=self.name,
            origin=replace(chemistry.origin, findings=cell.origin.findings),
            cell=replace(cell, coupled=frozenset(coupled - {""})),
            reactions=replace(chemistry, fields={**chemistry.fields, **driven}),
            overlaps=overlaps,
            drives=tuple(couplings.drives),
            modulations=tuple(couplings.modulations),
            every=round(every),
            sums={name: weights for name, (_, weights) in records.of_chemistry.items()},
            columns=columns,
            numerics=cell.numerics,
        )


def _no_stage(name: str) -> NoReturn:
    raise RefusedError.of("stimuli.stage", "cannot be used with a cell", "Couple the chemistry to the cell instead.")
