"""Reading a NeuroML cell or network, or a LEMS simulation."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from lxml import etree

from dendrex.converters.cable import options as common
from dendrex.converters.cable.paths import record_at, root_voltages
from dendrex.converters.neuroml.cells import CELL_TYPES, read_cell
from dendrex.converters.neuroml.documents import Documents, Element, attribute, children, load, place
from dendrex.converters.neuroml.inputs import Network
from dendrex.converters.neuroml.lems import Library
from dendrex.converters.quantities import parse_quantity
from dendrex.converters.safe_xml import tag
from dendrex.converters.source import Options, Setting
from dendrex.model.cell import CellModel, CellRecord
from dendrex.model.electrodes import Clamp, Contact, Pulse
from dendrex.model.findings import Finding, InputError, RefusedError, suggest
from dendrex.model.protocol import Origin

DEFAULT_TEMPERATURE = "6.3degC"
"""NEURON's own default, and so what jNeuroML's export runs at when a network states none."""

_MAIN_ATTRIBUTES = ("amplitude", "condDensity", "permeability", "gbase", "targetVoltage", "number", "value")
_NUMBER = re.compile(r"\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?\s*")


def simulation_of(library: Library) -> Element | None:
    if targets := children(library.roots[0], "Target"):
        return library.find(targets[0], "component", "Simulation")
    return next((e for e in library.elements if library.type_of(e) == "Simulation"), None)


def network_of(library: Library, *, stimulate: bool = True) -> Element:
    """The network to run. A bare cell gets one, which is added to the library as its last root.

    With `stimulate`, that cell is also given a step of current.
    """
    if (simulation := simulation_of(library)) is not None:
        target = library.find(simulation, "target", "network")
        if "network" not in library.lineage(target):
            message = f"simulates a bare <{library.type_of(target)}>, which is not supported"
            raise RefusedError.of(*place(simulation, message, "Put the cell in a <network>."))
        return target
    networks = [e for e in library.elements if "network" in library.lineage(e)]
    if len(networks) > 1:
        remedy = "Write a LEMS file whose <Simulation> targets one."
        raise InputError.of(*place(networks[1], f"is a second network, after {networks[0].get('id')}", remedy))
    if networks:
        return networks[0]
    cells = [e for e in library.elements if library.type_of(e) in CELL_TYPES or "baseCell" in library.lineage(e)]
    if not cells:
        raise RefusedError.of("", "holds no cell", "Name the file of a <cell> that uses it.", library.roots[0].base)
    root = etree.Element("neuroml", id="protocol")
    network = etree.SubElement(root, "network", id="default_network")
    for index, element in enumerate(cells):
        id_, suffix = element.get("id"), f"_{index}" * (index > 0)
        network.insert(index, etree.Element("population", id=f"pop{suffix}", component=id_, size="1"))
        if not stimulate:
            continue
        network.attrib.update({"type": "networkWithTemperature", "temperature": DEFAULT_TEMPERATURE})
        amplitude = common.default_amplitude(read_cell(library, element, 279.45))
        times = {"delay": f"{common.STEP_START}s", "duration": f"{common.STEP_DURATION}s"}
        step = etree.Element("pulseGenerator", times, id=f"stimulus{suffix}", amplitude=f"{amplitude * 1e9:g}nA")
        root.insert(index, step)
        etree.SubElement(network, "explicitInput", target=f"pop{suffix}[0]", input=step.get("id"))
        remedy = f"It runs at {DEFAULT_TEMPERATURE}. Change these with --set {step.get('id')}=0.2nA, temperature=34."
        library.findings.append(Finding("note", *place(element, common.describe_step(amplitude), remedy)))
    library.roots.append(root)
    library.elements += list(root)
    return network


def state_temperature(library: Library, network: Element) -> bool:
    """Give the network the default temperature, if it has none and a channel needs one."""
    needs = (
        e.get("experimentalTemp") or re.search("Nernst|GHK", tag(e)) for root in library.roots for e in root.iter()
    )
    if network.get("temperature") is not None or not any(needs):
        return False
    network.attrib.update({"type": "networkWithTemperature", "temperature": DEFAULT_TEMPERATURE})
    return True


def _settable(library: Library, name: str) -> list[tuple[Element, str]]:
    """The attributes that `id.child.attribute` stands for. Children go by id or tag."""
    first, *rest = re.split(r"[./]", name)
    everything = [element for root in library.roots for element in root.iter() if tag(element) != "segment"]
    found = [e for e in everything if first in (e.get("id"), tag(e)) or (tag(e), e.get("name")) == ("Constant", first)]
    known = {e.get("id") for e in everything if e.get("id") and set(_MAIN_ATTRIBUTES) & set(e.keys())}
    for step in rest[:-1]:
        found = [child for element in found for child in element if step in (child.get("id"), tag(child))]
    names = rest[-1:] or _MAIN_ATTRIBUTES
    numeric = [(e, key) for e in found for key, text in e.items() if _NUMBER.match(text) and key != "id"]
    if not (chosen := [(element, key) for element, key in numeric if key in names]):
        remedy = suggest(names[0], {key for _, key in numeric}) if numeric and rest else suggest(first, known)
        raise InputError.of(name, "is not a value of the model", f"{remedy} Write --set ID.ATTRIBUTE=VALUE.")
    return chosen


def _apply(library: Library, network: Element, settings: Mapping[str, Setting]) -> None:
    for name, value in settings.items():
        if name == "divisions":
            continue
        if name == "temperature" and network.get(name) is None:
            network.set(name, DEFAULT_TEMPERATURE)
        for element, key in [(network, name)] if name == "temperature" else _settable(library, name):
            text = str(value).replace("µ", "u").replace("μ", "u").replace("−", "-")
            text = text.replace("/", "_per_").replace("^", "").replace("²", "2").replace("°C", "degC")
            bare = _NUMBER.fullmatch(text)
            element.set(key, text + _NUMBER.sub("", element.get(key), count=1) if bare else text)
            if not _NUMBER.match(text):
                parse_quantity(value, name)


def _outputs(library: Library, simulation: Element, model: CellModel) -> tuple[CellRecord, ...]:
    columns = [column for file in children(simulation, "OutputFile") for column in children(file, "OutputColumn")]
    records: dict[str, CellRecord] = {}
    for column in columns or [line for plot in children(simulation, "Display") for line in children(plot, "Line")]:
        path = attribute(column, "quantity")
        try:
            records[path] = record_at(model, path)
        except InputError as error:
            library.warn(column, f"{path} {error.findings[0].message}, so it is left out", error.findings[0].remedy)
    return tuple(records.values())


def _natural_duration(model: CellModel) -> float:
    """A quarter longer than the last input that ends."""
    ends = [given.start + given.duration for given in model.inputs if isinstance(given, Pulse | Clamp)]
    ends += [max(given.times, default=0) for given in model.inputs if isinstance(given, Contact)]
    return float(f"{1.25 * max((end for end in ends if 0 < end <= 100), default=0):.3g}") or common.DEFAULT_DURATION


def _build(
    documents: Documents, settings: Mapping[str, Setting], duration: float | None, *, stimulate: bool = True
) -> CellModel:
    library = Library(documents.parse())
    simulation, element = simulation_of(library), network_of(library, stimulate=stimulate)
    if "temperature" not in settings and state_temperature(library, element):
        library.warn(
            element, f"states no temperature, so it runs at {DEFAULT_TEMPERATURE}", "Use --set temperature=34."
        )
    _apply(library, element, settings)
    network = Network(library, element)
    network.refuse_connections()
    temperature = library.quantity(element, "temperature", "temperature") if element.get("temperature") else None
    cells = {id_: read_cell(library, component, temperature) for id_, component in network.components.items()}
    step = None
    if simulation is not None:
        length, step = (library.quantity(simulation, name, "time") for name in ("length", "step"))
        if min(length, step) <= 0:
            raise InputError.of(*place(simulation, "its length and step must be above 0"))
        duration = duration or length
    path = documents.path
    model = CellModel(
        name=path.name.removesuffix(path.suffix).removesuffix(".cell").removesuffix(".net"),
        origin=Origin(path, "lems" if tag(library.roots[0]) == "Lems" else "neuroml", untouched=not settings),
        cells=cells,
        instances=tuple(network.instances),
        inputs=tuple(network.inputs(cells, duration or common.DEFAULT_DURATION)),
        records=(),
        duration=duration or common.DEFAULT_DURATION,
        stated_dt=step,
        temperature=temperature,
    )
    if not duration:
        model = replace(model, duration=_natural_duration(model))
        model = replace(model, inputs=tuple(network.inputs(cells, model.duration)))
        library.findings.append(Finding("note", model.name, f"states no duration, so it runs for {model.duration:g} s"))
    records = (() if simulation is None else _outputs(library, simulation, model)) or root_voltages(model)
    return replace(model, records=records, origin=replace(model.origin, findings=tuple(library.findings)))


@dataclass(frozen=True)
class NeuromlSource:
    documents: Documents
    stated: CellModel
    stimulated: bool = True
    """A bare cell is given a step of current."""

    @property
    def name(self) -> str:
        return self.stated.name

    @property
    def origin(self) -> Origin:
        return self.stated.origin

    @property
    def inputs(self) -> tuple[Path, ...]:
        return tuple(self.documents.texts)

    def model(self, options: Options) -> CellModel:
        duration = None if options.duration is None else common.seconds(options.duration, "--duration")
        model = self.stated
        if set(options.set) - {"divisions"} or (duration and any(isinstance(i, Contact) for i in model.inputs)):
            model = _build(self.documents, options.set, duration, stimulate=self.stimulated)
        return common.with_options(replace(model, duration=duration or model.duration), options)

    def library(self, settings: Mapping[str, Setting]) -> Library:
        """Every component of the files, under these settings."""
        library = Library(self.documents.parse())
        _apply(library, network_of(library, stimulate=False), settings)
        return library

    def split(self, settings: Mapping[str, Setting]) -> tuple[dict[str, Setting], dict[str, float]]:
        return dict(settings), {}


def read(path: Path) -> NeuromlSource:
    documents = load(path)
    return NeuromlSource(documents, _build(documents, {}, None))


def read_for_experiment(path: Path) -> NeuromlSource:
    """With only the inputs that the file itself states, and no duration of its own."""
    documents = load(path)
    return NeuromlSource(documents, _build(documents, {}, common.DEFAULT_DURATION, stimulate=False), stimulated=False)
