"""A <cell> or a <pointCellCondBased>."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Literal

from dendrex.converters.neuroml.channels import read_channel, read_pool
from dendrex.converters.neuroml.documents import Element, attribute, children, place
from dendrex.converters.neuroml.formulas import FormulaError, parse
from dendrex.converters.neuroml.lems import REMARKS, Component, Library
from dendrex.converters.neuroml.morphology import read_morphology
from dendrex.converters.safe_xml import tag
from dendrex.model.cell import Cell
from dendrex.model.channels import CALCIUM, OUTSIDE, PATH_LENGTH, VOLTAGE, Channel, Density, Pool, ions_in
from dendrex.model.findings import InputError, RefusedError, suggest
from dendrex.model.maths import Expr, call, number
from dendrex.model.morphology import Morphology, sphere

CELL_TYPES = ("cell", "cell2CaPools", "pointCellCondBased")
FARADAY, GAS = 96485.3, 8.3144621
"""As the standard's own definitions round them."""

_LAWS: Mapping[str, Literal["ohmic", "nernst", "ghk", "ghk2"]] = {
    **dict.fromkeys(("channelDensity", "channelDensityVShift", "channelDensityNonUniform"), "ohmic"),
    **dict.fromkeys(("channelDensityNernst", "channelDensityNernstCa2", "channelDensityNonUniformNernst"), "nernst"),
    **dict.fromkeys(("channelDensityGHK", "channelDensityNonUniformGHK"), "ghk"),
    "channelDensityGHK2": "ghk2",
    "channelPopulation": "ohmic",
}
_PASSIVE = {"specificCapacitance": "specificCapacitance", "initMembPotential": "voltage", "resistivity": "resistivity"}
_NEURON_CALCIUM = (5e-5, 2.0)
_POINT_CAPACITANCE = 0.01


def _drive(law: str, ion: str, temperature: Expr) -> Expr:
    inside, outside = CALCIUM[ion], OUTSIDE[ion]
    if law == "nernst":
        return temperature * GAS / (2 * FARADAY) * call("log", outside / inside) - VOLTAGE
    scaled = VOLTAGE / (temperature * GAS / (2 * FARADAY) if law == "ghk" else temperature * 0.025 / (2 * 293.15))
    flux = (outside - inside * call("exp", scaled)) / (call("exp", scaled) - 1)
    return 2 * FARADAY * scaled * flux if law == "ghk" else VOLTAGE * flux / outside


class _Reader:
    def __init__(self, library: Library, morphology: Morphology, shape: Element, temperature: float | None) -> None:
        self.library, self.morphology, self.shape = library, morphology, shape
        self.known = {} if temperature is None else {"temperature": number(temperature)}
        self._channels: dict[tuple[str, float], Channel] = {}

    def segments(self, element: Element) -> tuple[int, ...]:
        if (text := element.get("segment")) is not None:
            if not text.isdecimal() or int(text) not in self.morphology.segments:
                raise InputError.of(*place(element, f"names segment {text}, which does not exist", "Check the id."))
            return (int(text),)
        group, groups = element.get("segmentGroup", "all"), {"all": (0,), **self.morphology.groups}
        if group not in groups:
            raise InputError.of(*place(element, f"names the unknown group '{group}'", suggest(group, groups)))
        return groups[group]

    def passive(self, holder: Element, name: str, default: float | None = None) -> dict[int, float]:
        values = {} if default is None else dict.fromkeys(self.morphology.segments, default)
        for element in children(holder, name):
            value = self.library.quantity(element, "value", _PASSIVE[name])
            if value <= 0 and name != "initMembPotential":
                raise InputError.of(*place(element, "must be above 0"))
            values.update(dict.fromkeys(self.segments(element), value))
        if missing := [id_ for id_ in self.morphology.segments if id_ not in values]:
            raise InputError.of(*place(holder, f"gives segment {missing[0]} no {name}", f"Add a <{name}> for it."))
        return values

    def channel(self, element: Element) -> Channel:
        shift = self.library.quantity(element, "vShift", "voltage") if element.get("vShift") else 0.0
        key = attribute(element, "ionChannel"), shift
        if key not in self._channels:
            given = {"v": VOLTAGE, "caConc": CALCIUM["ca"], "caConc2": CALCIUM["ca2"], **self.known}
            found = self.library.find(element, "ionChannel", "baseIonChannel")
            given |= {} if found.get("vShift") else {"vShift": number(shift)}
            id_ = key[0] if key[0] not in {name for name, _ in self._channels} else f"{key[0]}_{len(self._channels)}"
            self._channels[key] = read_channel(self.library, found, given, id_)
        return self._channels[key]

    def graded(self, parameter: Element, expected: str) -> Expr:
        """The value of a <variableParameter>."""
        values = children(parameter, "inhomogeneousValue")
        if parameter.get("parameter") != expected or len(values) != 1:
            raise RefusedError.of(*place(parameter, f"only {expected} can vary, by one <inhomogeneousValue>"))
        id_ = attribute(values[0], "inhomogeneousParameter")
        found = [e for e in self.shape.iter("{*}inhomogeneousParameter") if e.get("id") == id_]
        if not found:
            raise InputError.of(*place(parameter, f"refers to '{id_}', which the morphology lacks", "Define it."))
        metric = next((e for e in found if e.getparent().get("id") == parameter.get("segmentGroup")), found[0])
        if metric.get("metric") != "Path Length from root":
            raise RefusedError.of(*place(metric, f"the metric '{metric.get('metric')}' is not supported"))
        starts, segments = self.morphology.path_lengths, self.morphology.segments
        domain = self.morphology.groups[metric.getparent().get("id")]
        offset, scale = 0.0, 1.0
        for end in children(metric, "proximal"):
            offset = self.library.quantity(end, "translationStart") - min((starts[i] for i in domain), default=0)
        for end in children(metric, "distal"):
            longest = max((starts[i] + segments[i].length + offset for i in domain), default=0)
            scale = self.library.quantity(end, "normalizationEnd") / (longest or 1)

        def variable(name: str) -> Expr:
            if name != metric.get("variable"):
                raise FormulaError(f"uses '{name}', which is not defined")
            return (PATH_LENGTH + number(offset)) * number(scale)

        try:
            return parse(attribute(values[0], "value"), variable)
        except FormulaError as error:
            raise InputError.of(*place(values[0], f"its formula {error}")) from None

    def densities(self, element: Element, area: float) -> Iterator[Density]:
        kind, library = self.library.type_of(element), self.library
        if kind not in _LAWS:
            raise RefusedError.of(*place(element, f"<{kind}> is not supported"))
        law, ion = _LAWS[kind], "ca2" if kind.endswith("Ca2") else element.get("ion", "")
        density = Density(
            id=attribute(element, "id"), channel=self.channel(element), segments=(), ion=ion * (ion in CALCIUM), law=law
        )
        if law == "ohmic":
            density = replace(density, reversal=library.quantity(element, "erev", "voltage"))
        elif ion not in CALCIUM:
            raise RefusedError.of(*place(element, f"<{kind}> is defined for calcium alone, not for '{ion}'"))
        else:
            temperature = Component(library, element, self.known).value("temperature")
            density = replace(density, drive=_drive(law, ion, temperature))
        name, dimension = ("permeability",) * 2 if law == "ghk" else ("condDensity", "conductanceDensity")
        if "NonUniform" in kind:
            for parameter in children(element, "variableParameter"):
                yield replace(density, segments=self.segments(parameter), value=self.graded(parameter, name))
        elif kind == "channelPopulation":
            if len(self.morphology.segments) > 1:
                raise RefusedError.of(*place(element, "needs a cell of one segment", "Use a <channelDensity>."))
            single = library.quantity(library.find(element, "ionChannel"), "conductance", "conductance")
            value = number(single * library.quantity(element, "number", "none") / area)
            yield replace(density, segments=tuple(self.morphology.segments), value=value)
        else:
            value = number(library.quantity(element, name, dimension))
            yield replace(density, segments=self.segments(element), value=value)


def _part(library: Library, cell: Element, name: str) -> Element:
    found = children(cell, name, f"{name}2CaPools")
    if not found and cell.get(name) is None:
        raise InputError.of(*place(cell, f"has no <{name}>", "Add one."))
    return found[0] if found else library.find(cell, name, name)


def _resting_pools(library: Library, element: Element, cell: Cell) -> Iterator[Pool]:
    """Constant calcium wherever a channel reads it and no species is stated."""
    for ion in CALCIUM:
        readers = [d for d in cell.densities if ion in ions_in(d.drive, *d.channel.formulas)]
        covered = {id_ for pool in cell.pools if pool.ion == ion for id_ in pool.segments}
        if bare := tuple({id_: None for d in readers for id_ in d.segments if id_ not in covered}):
            # jNeuroML's interpreter sums no species to 0. Larger cells have only ever run on NEURON.
            inside, outside = _NEURON_CALCIUM if len(cell.morphology.segments) > 1 else (0.0, 0.0)
            if not inside and any(density.law != "ohmic" for density in readers):
                raise InputError.of(*place(element, f"has a Nernst or GHK current but no <species> for {ion}"))
            message = f"{readers[0].channel.id} reads {ion} where no <species> gives it, so it is {inside:g} mM there"
            library.warn(element, message, "Add a <species> to choose another value.")
            yield Pool(id=f"constant_{ion}", ion=ion, segments=bare, initial=inside, outside=outside)


def _warn_of_overlaps(library: Library, element: Element, cell: Cell) -> None:
    covered: dict[str, set[int]] = {}
    for density in cell.densities:
        if not covered.setdefault(density.channel.id, set()).isdisjoint(density.segments):
            message = f"has two densities of {density.channel.id} on the same segments. They add, as the standard says"
            library.warn(element, message, "jNeuroML's NEURON export keeps only the last.")
        covered[density.channel.id].update(density.segments)


def _point_cell(library: Library, element: Element, temperature: float | None) -> Cell:
    area = library.quantity(element, "C", "capacitance") / _POINT_CAPACITANCE
    if area <= 0:
        raise InputError.of(*place(element, "its capacitance must be above 0"))
    reader = _Reader(library, sphere(math.sqrt(area / math.pi) * 1e6), element, temperature)
    return Cell(
        id=attribute(element, "id"),
        morphology=reader.morphology,
        capacitance={0: _POINT_CAPACITANCE},
        resistivity={0: 1.0},
        initial_voltage={0: library.quantity(element, "v0", "voltage")},
        densities=tuple(d for e in element if tag(e) not in REMARKS for d in reader.densities(e, area)),
        threshold=library.quantity(element, "thresh", "voltage"),
        biophysics="",
    )


def _shaped_cell(library: Library, element: Element, temperature: float | None) -> Cell:
    shape, biophysics = _part(library, element, "morphology"), _part(library, element, "biophysicalProperties")
    morphology = read_morphology(library, shape)
    reader = _Reader(library, morphology, shape, temperature)
    membrane = _part(library, biophysics, "membraneProperties")
    inner = next(iter(children(biophysics, "intracellularProperties", "intracellularProperties2CaPools")), biophysics)
    for outer in children(biophysics, "extracellularProperties"):
        if children(outer, "species"):
            raise RefusedError.of(*place(outer, "extracellular species are not supported"))
    thresholds = [library.quantity(e, "value", "voltage") for e in children(membrane, "spikeThresh")]
    lumped = len(morphology.segments) == 1 and morphology.cables[0].divisions == 1
    cell = Cell(
        id=attribute(element, "id"),
        morphology=morphology,
        capacitance=reader.passive(membrane, "specificCapacitance"),
        resistivity=reader.passive(inner, "resistivity", 1.0 if lumped else None),
        initial_voltage=reader.passive(membrane, "initMembPotential"),
        pools=tuple(read_pool(library, e, reader.segments(e), reader.known) for e in children(inner, "species")),
        threshold=thresholds[0] if thresholds else 0.0,
        biophysics=biophysics.get("id", "biophysics"),
    )
    owners: dict[tuple[str, int], Pool] = {}
    for pool in cell.pools:
        if (
            clash := next((id_ for id_ in pool.segments if owners.setdefault((pool.ion, id_), pool) is not pool), -1)
            + 1
        ):
            message = f"{owners[pool.ion, clash - 1].id} and {pool.id} both own {pool.ion} in segment {clash - 1}"
            raise RefusedError.of(*place(inner, message, "Give each its own segments."))
    area = float(cell.compartments.area.sum()) if lumped or len(morphology.segments) == 1 else math.nan
    others = (*REMARKS, *_PASSIVE, "spikeThresh")
    return replace(
        cell, densities=tuple(d for e in membrane if tag(e) not in others for d in reader.densities(e, area))
    )


def read_cell(library: Library, element: Element, temperature: float | None) -> Cell:
    kind = library.type_of(element)
    if kind not in CELL_TYPES:
        message = f"is a <{kind}>, which is not a cell of membrane and channels"
        raise RefusedError.of(*place(element, message, f"Supported are {', '.join(CELL_TYPES)}."))
    cell = (_point_cell if kind == "pointCellCondBased" else _shaped_cell)(library, element, temperature)
    _warn_of_overlaps(library, element, cell)
    return replace(cell, pools=(*cell.pools, *_resting_pools(library, element, cell)))
