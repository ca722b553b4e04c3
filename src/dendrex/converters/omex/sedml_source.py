"""A SED-ML time course as a source: its model with its changes, its span, its kind of solver and its outputs."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from lxml import etree

from dendrex.converters import formats
from dendrex.converters.bare import BareNetwork
from dendrex.converters.omex import kisao, outputs
from dendrex.converters.omex.sedml import Element, apply_change, by_id, number, parse, place
from dendrex.converters.safe_xml import tag
from dendrex.converters.sbml.read import read_document
from dendrex.converters.source import Options, Setting, Source
from dendrex.model.findings import Finding, InputError, RefusedError, suggest
from dendrex.model.protocol import DEFAULT_RTOL, Model, Origin, Record

MOST_TASKS = 100
TASK = "task"
"""The setting that chooses among several tasks."""


@dataclass(frozen=True)
class Course:
    """One task. What the user's options leave open is taken from `stated`."""

    source: Source
    stated: Options = field(default_factory=Options)
    records: Mapping[str, Record | str] = field(default_factory=dict)
    """By name: a network's record, or a cell's path."""
    refusals: tuple[Finding, ...] = ()
    """Of outputs. They matter only if the user chooses no records."""
    stiff: bool | None = None
    findings: tuple[Finding, ...] = ()

    def model(self, options: Options) -> Model:
        if self.refusals and not options.record:
            raise RefusedError(*self.refusals)
        wanted = {name: self.records.get(name, name) for name in options.record or self.records}
        paths = tuple(dict.fromkeys(one for one in wanted.values() if isinstance(one, str)))
        given = {name: value for name, value in vars(options).items() if value is not None and value is not False}
        model: Any = self.source.model(replace(self.stated, **{**given, "record": paths or None}))
        own = {record.name: record for record in model.records}
        records = [replace(own[one], name=name) if isinstance(one, str) else one for name, one in wanted.items()]
        numerics = model.numerics if self.stiff is None else replace(model.numerics, stiff=self.stiff)
        return replace(model, records=tuple(records) or model.records, numerics=numerics)  # type: ignore[no-any-return]


@dataclass(frozen=True)
class SedmlSource:
    path: Path
    format: str
    tasks: Mapping[str, Course | tuple[Finding, ...]]
    """By id: each as it is run, or why it is refused."""

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def origin(self) -> Origin:
        courses = [task for task in self.tasks.values() if isinstance(task, Course)]
        findings = dict.fromkeys(finding for course in courses for finding in course.findings)
        included = dict.fromkeys(path for course in courses for path in course.source.inputs if self.format != "omex")
        return Origin(self.path, self.format, findings=tuple(findings), included=tuple(included))

    @property
    def inputs(self) -> tuple[Path, ...]:
        return (self.path, *self.origin.included)

    def model(self, options: Options) -> Model:
        course, settings = self._course(options.set)
        model: Any = course.model(replace(options, set=settings))
        # An unchanged model file beside a SED-ML file is still a witness.
        origin = model.origin if model.origin.untouched and self.format != "omex" else self.origin
        return replace(model, name=self.name, origin=origin)  # type: ignore[no-any-return]

    def split(self, settings: Mapping[str, Setting]) -> tuple[dict[str, Setting], dict[str, float]]:
        course, rest = self._course(settings)
        fixed, values = course.source.split(rest)
        return {**{name: settings[name] for name in settings.keys() - rest.keys()}, **fixed}, values

    def _course(self, settings: Mapping[str, Setting]) -> tuple[Course, dict[str, Setting]]:
        rest, chosen = dict(settings), next(iter(self.tasks))
        if len(self.tasks) > 1 or rest.get(TASK) == chosen:
            if TASK not in rest:
                message = f"has {len(self.tasks)} tasks ({', '.join(self.tasks)}), and dendrex runs one at a time"
                raise RefusedError.of("", message, f"Choose with --set {TASK}=ID.", self.path)
            if (chosen := str(rest.pop(TASK))) not in self.tasks:
                raise InputError.of(chosen, "is not a task", suggest(chosen, self.tasks), self.path)
        task = self.tasks[chosen]
        if not isinstance(task, Course):
            raise RefusedError(*task)
        return task, rest


def read(path: Path) -> SedmlSource:
    return SedmlSource(path, "sedml", read_tasks([path]))


def read_tasks(paths: Sequence[Path], within: Path | None = None) -> dict[str, Course | tuple[Finding, ...]]:
    """With several files, a task is named `file/id`. No model may lie outside the folder `within`."""
    tasks = {
        (f"{path.stem}/" if len(paths) > 1 else "") + task.get("id", ""): task
        for path in paths
        for task in parse(path).iterfind("{*}listOfTasks/*")
    }
    if not 1 <= len(tasks) <= MOST_TASKS:
        raise InputError.of("listOfTasks", f"has {len(tasks)} tasks", f"Give it from 1 to {MOST_TASKS}.", paths[0])
    found: dict[str, Course | tuple[Finding, ...]] = {}
    for id_, task in tasks.items():
        try:
            found[id_] = _course(task, within)
        except RefusedError as error:
            found[id_] = error.findings
    return found


def _course(task: Element, within: Path | None) -> Course:
    if tag(task) != "task":
        raise RefusedError.of(*place(task, "is not a single time course", "For a scan, use `dendrex sweep`."))
    root = task.getroottree().getroot()
    stated, stiff, findings = _simulation(by_id(root, "listOfSimulations", task.get("simulationReference"), task))
    source, xml = _model(by_id(root, "listOfModels", task.get("modelReference"), task), within)
    records: dict[str, Record | str] = {}
    refusals: list[Finding] = []
    for name, generator in outputs.generators(task):
        try:
            if isinstance(source, BareNetwork):
                records[name], source = outputs.network_record(name, generator, source, xml)
            else:
                records[name] = outputs.cell_path(generator)
        except RefusedError as error:
            refusals += [replace(finding, file=Path(finding.file).name) for finding in error.findings]
    # A network's equations are solved to convergence, whatever fixed step the file proposes.
    stated = replace(stated, dt=None) if isinstance(source, BareNetwork) else stated
    return Course(source, stated, records, tuple(refusals), stiff, (*source.origin.findings, *findings))


def _model(model: Element, within: Path | None) -> tuple[Source, Element]:
    """The model with its changes, and its XML."""
    root, chain = model.getroottree().getroot(), [model]
    others = {one.get("id"): one for one in root.iterfind("{*}listOfModels/*")}
    while (parent := others.pop(chain[-1].get("source", "").removeprefix("#"), None)) is not None:
        chain.append(parent)
    if len(set(chain)) < len(chain):
        raise InputError.of(*place(model, "is derived from itself", "Give it a file as its source."))
    path = _file(chain[-1], within)
    language = chain[-1].get("language") or "sbml"
    if not re.search("sbml|lems|neuroml", language, re.IGNORECASE):
        raise RefusedError.of(*place(model, f"is in the language {language}", "dendrex reads SBML, NeuroML and LEMS."))
    format_ = formats.format_of(path)
    if format_ not in ("sbml", "neuroml"):
        raise InputError.of(*place(model, f"names {path.name}, which is not SBML, NeuroML or LEMS", "Name the model."))
    xml = parse(path)
    changes = [change for one in chain[::-1] for change in one.iterfind("{*}listOfChanges/*")]
    if changes and format_ != "sbml":
        raise RefusedError.of(*place(changes[0], "changes a cell", "Edit the NeuroML, or use --set."))
    for change in changes:
        apply_change(change, xml)
    if changes:
        source: Source = read_document(
            path, etree.tostring(xml, encoding="UTF-8", xml_declaration=True).decode(), "sedml"
        )
    else:
        source = formats.read(path)
    if within and (outside := [file for file in source.inputs if not file.resolve().is_relative_to(within)]):
        raise InputError.of(*place(model, f"includes {outside[0].name} from outside the archive", "Pack it too."))
    return source, xml


def _file(model: Element, within: Path | None) -> Path:
    source = model.get("source", "").removeprefix("file://").removeprefix("file:").replace("\\", "/")
    if re.match(r"[\w+.-]{2,}:", source):
        message = f"names the address {source}, and reading never reaches the network"
        raise InputError.of(*place(model, message, "Save the model beside the SED-ML, and name the file."))
    folder = Path(model.base).parent
    path = folder / source if (folder / source).exists() else folder / unquote(source)
    if within and not path.resolve().is_relative_to(within):
        raise InputError.of(*place(model, f"names {source}, which is outside the archive", "Pack it too."))
    if not path.is_file():
        raise InputError.of(*place(model, f"names '{source}', which is missing", "Put it beside the SED-ML."))
    return path


def _simulation(simulation: Element) -> tuple[Options, bool | None, list[Finding]]:
    if tag(simulation) != "uniformTimeCourse":
        raise RefusedError.of(*place(simulation, "is not supported", "dendrex runs a uniformTimeCourse."))
    first, start, end = (number(simulation, name) for name in ("initialTime", "outputStartTime", "outputEndTime"))
    steps = number(simulation, "numberOfSteps", "numberOfPoints")
    if not (first <= start < end and steps >= 1 and steps.is_integer()):
        raise InputError.of(*place(simulation, "has no span, or no whole number of steps", "Mend its times."))
    if first:
        raise RefusedError.of(*place(simulation, f"has the initialTime {first:g}", "dendrex runs start at time 0."))
    findings, before = [], steps * start / (end - start)
    if abs(before - round(before)) > 1e-6:
        message = f"has the outputStartTime {start:g}, which is not a whole number of steps from 0"
        raise RefusedError.of(*place(simulation, message, "dendrex writes even steps from time 0."))
    if start:
        findings.append(Finding("note", *place(simulation, f"starts its output at {start:g}; earlier rows are kept")))
    algorithm = simulation.find("{*}algorithm")
    method = kisao.CVODE if algorithm is None else kisao.term_of(algorithm.get("kisaoID"))
    if method not in kisao.DETERMINISTIC | kisao.EXACT_STOCHASTIC:
        message = f"is {algorithm.get('kisaoID')}, which is no ODE solver or exact stochastic method that dendrex knows"
        raise RefusedError.of(*place(algorithm, message, "Use KISAO:0000019 (CVODE) or KISAO:0000029 (Gillespie)."))
    given = {kisao.term_of(one.get("kisaoID")): one for one in simulation.iterfind(".//{*}algorithmParameter")}
    rtol, seed, dt = (
        number(given[term], "value") if term in given else None
        for term in (kisao.RELATIVE_TOLERANCE, kisao.SEED, kisao.STEP)
    )
    stochastic = method in kisao.EXACT_STOCHASTIC
    if not stochastic and (method != kisao.CVODE or (rtol or 0) > DEFAULT_RTOL) and not dt:
        message = f"is solved by each engine's own method, at a relative tolerance of {DEFAULT_RTOL:g} or less"
        findings.append(Finding("note", *place(simulation, message, "--rtol and --dt change that.")))
    stated = Options(
        duration=end,
        steps=round(steps + before),
        rtol=min(max(rtol, 1e-14), DEFAULT_RTOL) if rtol else None,
        dt=dt,
        stochastic=stochastic,
        seed=None if seed is None else int(seed) % (2**31 - 1),
    )
    explicit = kisao.STIFF in given and given[kisao.STIFF].get("value", "").lower() in ("false", "0")
    return stated, False if explicit or method == kisao.ADAMS else None, findings
