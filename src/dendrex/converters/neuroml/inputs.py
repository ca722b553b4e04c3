"""The populations of a <network>, and what is done to them."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace

from dendrex.converters.neuroml.documents import Element, attribute, children, place
from dendrex.converters.neuroml.lems import REMARKS, Component, Library
from dendrex.converters.safe_xml import tag
from dendrex.model.cell import Cell, Instance
from dendrex.model.electrodes import Clamp, Contact, Input, Pulse, Site, Synapse, Waveform
from dendrex.model.findings import InputError, RefusedError
from dendrex.model.maths import TIME, ids_in, number

MOST_CELLS = 1000
MOST_SPIKES = 10**6
FOREVER = 1e6

_MEMBER = re.compile(r"(?:\.\./|\./)?(\w+)(?:\[(\d{1,9})\]|/(\d{1,9})(?:/\w+)?)/?")
_SOURCES = ("spikeArray", "spikeGenerator")
_CONNECTIONS = ("connection", "connectionWD")
_LAYOUT = (*REMARKS, "population", "space", "region")


def read_synapse(library: Library, element: Element) -> Synapse:
    part = Component(library, element)
    kind = part.lineage[0]
    if kind == "expOneSynapse":
        rise, decay = 0.0, part.number("tauDecay")
    elif kind == "alphaSynapse":
        rise = decay = part.number("tau")
    elif kind in ("expTwoSynapse", "blockingPlasticSynapse"):
        rise, decay = sorted((part.number("tauRise"), part.number("tauDecay")))
        if not 0 < rise < decay:
            raise InputError.of(*place(element, "needs two different times above 0", "Or use an <alphaSynapse>."))
    else:
        remedy = "Supported are expOneSynapse, expTwoSynapse, alphaSynapse and blockingPlasticSynapse."
        raise part.refuse(f"<{kind}> is not supported", remedy)
    if decay <= 0:
        raise InputError.of(*place(element, "its time constant must be above 0"))
    synapse = Synapse(part.id, part.number("gbase"), part.number("erev"), rise, decay)
    for member in part.members:
        if member.lineage[0] != "voltageConcDepBlockMechanism" or member is not part.members[0]:
            raise member.refuse(f"{member.lineage[0]} is not supported: a synapse can have one magnesium block")
        if member.number("scalingConc") <= 0 or member.number("scalingVolt") <= 0:
            raise member.refuse("a block whose scalingConc or scalingVolt is not above 0 is not supported")
        block = member.number("blockConcentration") / member.number("scalingConc")
        synapse = replace(synapse, block=block, block_voltage=member.number("scalingVolt"))
    return synapse


def _spike_times(library: Library, source: Element, duration: float) -> list[float]:
    if library.type_of(source) != "spikeGenerator":
        return sorted(library.quantity(spike, "time", "time") for spike in children(source, "spike"))
    period = library.quantity(source, "period", "time")
    if period <= 0 or duration / period > MOST_SPIKES:
        raise InputError.of(*place(source, f"would fire more than the limit of {MOST_SPIKES} spikes"))
    return [period * count for count in range(1, math.floor(duration / period) + 1)]


def _inputs(library: Library, element: Element, site: Site, weight: float) -> Iterator[Input]:
    part = Component(library, element, {"weight": number(weight)})
    kind, value = part.lineage[0], part.number
    if kind == "pulseGenerator":
        yield Pulse(part.id, site, value("delay"), value("duration"), weight * value("amplitude"))
    elif kind in ("voltageClamp", "voltageClampTriple"):
        if value("simpleSeriesResistance") <= 0 or weight <= 0:
            raise InputError.of(*place(element, "its series resistance and weight must be above 0"))
        start, length, resistance = value("delay"), value("duration"), value("simpleSeriesResistance") / weight
        if kind == "voltageClamp":
            yield Clamp(part.id, site, start, length, value("targetVoltage"), resistance)
        elif value("active") == 1:
            yield Clamp(part.id, site, 0.0, start, value("conditioningVoltage"), resistance)
            yield Clamp(part.id, site, start, length, value("testingVoltage"), resistance)
            yield Clamp(part.id, site, start + length, FOREVER, value("returnVoltage"), resistance)
    elif kind == "timedSynapticInput":
        synapse = read_synapse(library, library.find(element, "synapse", "baseSynapse"))
        yield Contact(part.id, site, synapse, tuple(_spike_times(library, element, 0)), weight)
    elif kind == "compoundInput":
        for member in part.members:
            yield from (replace(given, id=part.id) for given in _inputs(library, member.element, site, weight))
    elif "poisson" in kind.lower() or "random" in kind.lower():
        remedy = "List its spikes in a <timedSynapticInput>."
        raise part.refuse(f"<{kind}> draws random numbers, which engines would not share", remedy)
    elif "basePointCurrent" in part.lineage and set(part.states) <= {"i"} and not part.parts("TimeDerivative"):
        current = part.course("i") if part.states else part.value("i")
        if not ids_in(current) <= {TIME.name} or part.parts("Regime") or any(part.assignments("OnEvent", "i")):
            raise part.refuse(f"the current of <{kind}> depends on more than time, which is not supported")
        yield Waveform(part.id, site, current)
    else:
        raise part.refuse(f"<{kind}> is not supported as an input")


class Network:
    def __init__(self, library: Library, element: Element) -> None:
        self.library, self.element = library, element
        self.instances: list[Instance] = []
        self.components: dict[str, Element] = {}
        self._sources: dict[str, Element] = {}
        for population in children(element, "population"):
            id_, component = attribute(population, "id"), library.find(population, "component", "baseCell")
            if library.type_of(component) in _SOURCES:
                self._sources[id_] = component
                continue
            listed = [_whole(member, "id") for member in children(population, "instance")]
            size = len(listed) or _whole(population, "size")
            if len(self.instances) + size > MOST_CELLS:
                raise RefusedError.of(*place(population, f"exceeds the limit of {MOST_CELLS} cells"))
            self.components[component.get("id")] = component
            self.instances += [Instance(id_, i, component.get("id"), bool(listed)) for i in listed or range(size)]
        if not self.instances:
            raise RefusedError.of(*place(element, "holds no cell", "Add a <population> of a <cell>."))

    def refuse_connections(self) -> None:
        for part in self.element:
            source = part.get("presynapticPopulation") or re.split(r"[\[/]", part.get("from", "").lstrip("./"))[0]
            driven = tag(part) in ("projection", "synapticConnection", "synapticConnectionWD")
            if driven and source not in self._sources:
                kinds = [
                    self.library.type_of(self.components[i.cell]) for i in self.instances if i.population == source
                ]
                message = f"connects {source} ({next(iter(kinds), 'unknown')}) to a cell, and networks are out of scope"
                raise RefusedError.of(*place(part, message, "Drive the synapse from a <spikeArray>."))
            if not driven and tag(part) not in (*_LAYOUT, "explicitInput", "inputList"):
                raise RefusedError.of(*place(part, f"<{tag(part)}> is not supported: cells must be unconnected"))

    def _site(self, element: Element, cells: dict[str, Cell], member: str, segment: str, along: str) -> Site:
        match = _MEMBER.fullmatch(attribute(element, member))
        wanted = (match[1], int(match[2] or match[3])) if match else None
        index = next((n for n, i in enumerate(self.instances) if (i.population, i.index) == wanted), None)
        if index is None:
            message = f"{member} '{element.get(member)}' is not a cell of the network"
            raise InputError.of(*place(element, message, f"Write it like {self.instances[0].path}."))
        morphology = cells[self.instances[index].cell].morphology
        default = 0 if 0 in morphology.segments else morphology.root
        id_ = _whole(element, segment) if element.get(segment) else default
        fraction = self.library.quantity(element, along, "none") if element.get(along) else 0.5
        if id_ not in morphology.segments or not 0 <= fraction <= 1:
            raise InputError.of(*place(element, f"its cell has no point {fraction:g} along segment {id_}"))
        return Site(index, id_, fraction)

    def inputs(self, cells: dict[str, Cell], duration: float) -> Iterator[Input]:
        library = self.library

        def weight(element: Element) -> float:
            return library.quantity(element, "weight", "none") if element.get("weight") else 1.0

        for part in self.element:
            if tag(part) in ("explicitInput", "inputList"):
                listed = tag(part) == "inputList"
                given = library.find(part, "component" if listed else "input", "basePointCurrent")
                for element in children(part, "input", "inputW") if listed else [part]:
                    site = self._site(element, cells, "target", "segmentId", "fractionAlong")
                    yield from _inputs(library, given, site, weight(element))
            elif tag(part) not in _LAYOUT:
                listed = tag(part) == "projection"
                name = part.get("presynapticPopulation") or re.split(r"[\[/]", part.get("from").lstrip("./"))[0]
                times = _spike_times(library, self._sources[name], duration)
                synapse = read_synapse(library, library.find(part, "synapse", "baseSynapse"))
                for element in children(part, *_CONNECTIONS) if listed else [part]:
                    member = "postCellId" if listed else "to"
                    site = self._site(element, cells, member, "postSegmentId", "postFractionAlong")
                    delay = library.quantity(element, "delay", "time") if element.get("delay") else 0.0
                    yield Contact(synapse.id, site, synapse, tuple(time + delay for time in times), weight(element))


def _whole(element: Element, name: str) -> int:
    if not re.fullmatch(r"\d{1,9}", text := attribute(element, name)):
        raise InputError.of(*place(element, f"{name} '{text}' is not a whole number"))
    return int(text)
