"""Cells as one NeuroML document, with a LEMS file that runs it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from lxml import etree

from dendrex.converters.export import Export
from dendrex.converters.naming import Names, identifier
from dendrex.converters.neuroml.definitions import NAMESPACE, Definitions, add, quantity
from dendrex.converters.neuroml.documents import Element
from dendrex.converters.neuroml.formulas import LemsRenderer
from dendrex.converters.neuroml.morphology import CABLE
from dendrex.converters.neuroml.network import add_network, record_path
from dendrex.converters.safe_xml import tag
from dendrex.converters.templating import render
from dendrex.model.cell import Cell, CellModel
from dendrex.model.channels import Density
from dendrex.model.findings import Finding, RefusedError
from dendrex.model.maths import calls_in, number
from dendrex.model.morphology import Point

_SCHEMA = "https://raw.github.com/NeuroML/NeuroML2/development/Schemas/NeuroML2/NeuroML_v2.3.xsd"
_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance"
_NEUROLEX = {"soma_group": "GO:0043025", "dendrite_group": "GO:0030425", "axon_group": "GO:0030424"}
_LAWS = {"ohmic": "", "nernst": "Nernst", "ghk": "GHK", "ghk2": "GHK2"}

# The schema fixes the order of an element's children. One list serves, as no two of these parents share a child.
_ORDER = """
    ionChannelHH ionChannelKS decayingPoolConcentrationModel fixedFactorConcentrationModel concentrationModel
    alphaSynapse expOneSynapse expTwoSynapse blockingPlasticSynapse cell cell2CaPools
    pulseGenerator voltageClamp timedSynapticInput network ComponentType
    channelDensity channelDensityNernst channelDensityGHK channelDensityGHK2 channelDensityNonUniform
    channelDensityNonUniformNernst channelDensityNonUniformGHK spikeThresh specificCapacitance initMembPotential
    channelDensityNernstCa2
""".split()  # noqa: SIM905


def _sort(element: Element) -> None:
    element[:] = sorted(element, key=lambda e: _ORDER.index(tag(e) if tag(e) in _ORDER else "pulseGenerator"))


def to_text(root: Element) -> str:
    etree.indent(root, "  ")
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{etree.tostring(root, encoding="unicode")}\n'


def _point(point: Point) -> dict[str, str]:
    return {name: repr(float(f"{value:.12g}")) for name, value in point._asdict().items()}


class _CellWriter:
    def __init__(self, root: Element, cell: Cell, definitions: Definitions, ids: Names) -> None:
        self.root, self.cell, self.definitions, self.ids = root, cell, definitions, ids
        self.suffix = "2CaPools" if "ca2" in {part.ion for part in (*cell.pools, *cell.densities)} else ""  # type: ignore[attr-defined]
        self.element = add(root, f"cell{self.suffix}", id=cell.id)
        self.shape = add(self.element, "morphology", id="morphology")
        self.names = Names(["all"])
        self.groups: dict[frozenset[int], Element] = {}
        self.density_ids = Names()

    def _add_group(self, id_: str, segments: tuple[int, ...]) -> Element:
        group = add(self.shape, "segmentGroup", id=id_, **({"neuroLexId": _NEUROLEX[id_]} if id_ in _NEUROLEX else {}))
        # jNeuroML's NEURON export finds a group's sections only through the cables that it includes.
        chosen = set(segments)
        whole = [c for c in self.cell.morphology.cables if chosen.issuperset(c.segments)]
        for member in sorted(chosen.difference(*(cable.segments for cable in whole))):
            add(group, "member", segment=member)
        for cable in whole:
            add(group, "include", segmentGroup=self.names[cable.id])
        self.groups.setdefault(frozenset(segments), group)
        return group

    def group(self, segments: tuple[int, ...], wish: str) -> Element:
        known = self.groups.get(frozenset(segments))
        return self._add_group(self.names.fresh(f"{wish}_segments"), segments) if known is None else known

    def morphology(self) -> None:
        morphology = self.cell.morphology
        heads = {cable.segments[0] for cable in morphology.cables}
        for segment in morphology.segments.values():
            element = add(self.shape, "segment", id=segment.id, name=identifier(segment.name or f"segment{segment.id}"))
            if segment.parent is not None:
                along = {} if segment.fraction_along == 1 else {"fractionAlong": quantity(segment.fraction_along)}
                add(element, "parent", segment=segment.parent, **along)
            if segment.id in heads or segment.proximal != morphology.segments[segment.parent or 0].distal:
                add(element, "proximal", **_point(segment.proximal))
            add(element, "distal", **_point(segment.distal))
        for cable in morphology.cables:
            group = add(self.shape, "segmentGroup", id=self.names[cable.id], neuroLexId=CABLE)
            if cable.divisions > 1:
                add(group, "property", tag="numberInternalDivisions", value=cable.divisions)
            for member in cable.segments:
                add(group, "member", segment=member)
        self._add_group("all", tuple(morphology.segments))
        cables = {cable.id for cable in morphology.cables}
        for id_, segments in morphology.groups.items():
            if id_ != "all" and id_ not in cables and segments:
                self._add_group(self.names[id_], segments)

    def _passive(self, parent: Element, name: str, values: Mapping[int, float], unit: str, scale: float) -> None:
        alike = defaultdict(list)
        for segment, value in values.items():
            alike[value].append(segment)
        for value, segments in alike.items():
            group = self.group(tuple(segments), name).get("id")
            add(parent, name, value=quantity(value, unit, scale), **({} if group == "all" else {"segmentGroup": group}))

    def _density(self, membrane: Element, density: Density) -> None:
        value, group = density.value * number(density.channel.scale), self.group(density.segments, density.id)
        name, unit = ("permeability", "m_per_s") if density.law == "ghk" else ("condDensity", "S_per_m2")
        attributes = {"id": self.density_ids.fresh(density.id), "ionChannel": density.channel.id}
        attributes |= {"erev": quantity(density.reversal, "mV", 1e-3)} if density.law == "ohmic" else {}
        attributes["ion"] = density.ion or "non_specific"
        if value.is_Number:
            kind = _LAWS[density.law] + "Ca2" * (density.ion == "ca2" and density.law == "nernst")
            attributes |= {name: quantity(float(value), unit), "segmentGroup": group.get("id")}
            add(membrane, f"channelDensity{kind}", **attributes)
            return
        if density.law == "ghk2" or calls_in(value, "if", "and", "or", "eq", "ne"):
            raise RefusedError.of(density.id, "varies with path length in a way that NeuroML cannot state")
        parameter = f"path_{group.get('id')}"
        if not tag(group[-1]).startswith("inhomogeneous"):
            add(group, "inhomogeneousParameter", id=parameter, variable="p", metric="Path Length from root")
        element = add(membrane, f"channelDensityNonUniform{_LAWS[density.law]}", **attributes)
        varying = add(element, "variableParameter", parameter=name, segmentGroup=group.get("id"))
        add(
            varying,
            "inhomogeneousValue",
            inhomogeneousParameter=parameter,
            value=LemsRenderer(lambda _: "p").steps(value),
        )

    def biophysics(self) -> None:
        cell = self.cell
        biophysics = add(self.element, f"biophysicalProperties{self.suffix}", id=cell.biophysics or "biophysics")
        membrane = add(biophysics, f"membraneProperties{self.suffix}")
        inner = add(biophysics, f"intracellularProperties{self.suffix}")
        for density in (part for whole in cell.densities for part in whole.unweighted()):
            self._density(membrane, density)
        add(membrane, "spikeThresh", value=quantity(cell.threshold, "mV", 1e-3))
        self._passive(membrane, "specificCapacitance", cell.capacitance, "uF_per_cm2", 1e-2)
        self._passive(membrane, "initMembPotential", cell.initial_voltage, "mV", 1e-3)
        _sort(membrane)
        species = Names()
        for pool in (part for whole in cell.pools for part in whole.unweighted()):
            id_ = self.ids.fresh(pool.id)
            self.root.append(self.definitions.pool(pool, id_))
            levels = {"initialConcentration": pool.initial, "initialExtConcentration": pool.outside}
            attributes = {name: quantity(value, "mM") for name, value in levels.items()}
            # jNeuroML takes a species' id for the name of its ion.
            attributes |= {"segmentGroup": self.group(pool.segments, pool.id).get("id"), "ion": pool.ion}
            add(inner, "species", id=species.fresh(pool.ion), concentrationModel=id_, **attributes)
        self._passive(inner, "resistivity", cell.resistivity, "ohm_cm", 1e-2)


def _findings(model: CellModel, root: Element) -> Iterator[Finding]:
    if model.temperature is not None and root.find(f"{{{NAMESPACE}}}ComponentType") is not None:
        message = f"its channels are written as formulas at {model.temperature - 273.15:g} °C, without their Q10"
        yield Finding("note", model.name, message, "Convert again to change the temperature.")
    for element in root:
        if tag(element) not in _ORDER or tag(element) == "concentrationModel":
            message = "has a LEMS type of its own. jNeuroML runs it, but NeuroML's schema has no element for it"
            yield Finding("warning", element.get("id"), message)


def document(model: CellModel) -> tuple[Element, str]:
    """The document, and the id of its network."""
    if model.scalings:
        raise RefusedError.of(model.scalings[0].target, "is scaled during the run, which NeuroML cannot state")
    root = etree.Element(
        f"{{{NAMESPACE}}}neuroml", id=identifier(model.name), nsmap={None: NAMESPACE, "xsi": _INSTANCE}
    )
    root.set(f"{{{_INSTANCE}}}schemaLocation", f"{NAMESPACE} {_SCHEMA}")
    channels = {d.channel.id: d for cell in model.cells.values() for d in cell.densities}
    for density in (d for cell in model.cells.values() for d in cell.densities):
        if density.channel != channels[density.channel.id].channel:
            raise RefusedError.of(density.channel.id, "is the id of two different channels", "Rename one.")
    definitions, ids = Definitions(), Names([*channels, *model.cells])
    root.extend(definitions.channel(density.channel, density.ion) for density in channels.values())
    for cell in model.cells.values():
        writer = _CellWriter(root, cell, definitions, ids)
        writer.morphology()
        writer.biophysics()
    network = add_network(root, model, definitions, ids)
    root.extend(definitions.types)
    _sort(root)
    etree.cleanup_namespaces(root, keep_ns_prefixes=["xsi"])
    return root, network


def simulation(model: CellModel, includes: list[str], network: str, paths: list[str]) -> str:
    length, step = (quantity(value, "ms", 1e-3) for value in (model.duration, model.dt))
    return render(
        "neuroml/simulation.xml.j2", includes=includes, network=network, paths=paths, length=length, step=step
    )


def write(model: CellModel) -> Export:
    root, network = document(model)
    name = f"{model.name}.nml"
    lems = simulation(model, [name], network, [record_path(model, record) for record in model.records])
    lems_name = f"LEMS_{identifier(model.name).removeprefix('LEMS_')}.xml"
    return Export({name: to_text(root), lems_name: lems}, tuple(_findings(model, root)))
