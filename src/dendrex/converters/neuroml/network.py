"""Writing a model's populations and inputs as a <network>, and the paths of its records."""

from collections.abc import Mapping
from dataclasses import replace

from dendrex.converters.naming import Names
from dendrex.converters.neuroml.definitions import Definitions, add, quantity
from dendrex.converters.neuroml.documents import Element
from dendrex.model.cell import CellModel, CellRecord, Instance
from dendrex.model.electrodes import Clamp, Contact, Input, Pulse, Synapse
from dendrex.model.findings import RefusedError


def _synapse(synapse: Synapse, id_: str) -> Element:
    if synapse.calcium:
        raise RefusedError.of(synapse.id, "fills a calcium pool, which a synapse of NeuroML cannot")
    common = {
        "id": id_,
        "gbase": quantity(synapse.conductance, "nS", 1e-9),
        "erev": quantity(synapse.reversal, "mV", 1e-3),
    }
    rise, decay = (quantity(tau, "ms", 1e-3) for tau in (synapse.rise, synapse.decay))
    if not synapse.block and synapse.rise in (0, synapse.decay):
        return (
            add(None, "alphaSynapse", **common, tau=decay)
            if synapse.rise
            else add(None, "expOneSynapse", **common, tauDecay=decay)
        )
    if synapse.rise in (0, synapse.decay):
        raise RefusedError.of(synapse.id, "has a magnesium block, which NeuroML gives only to two exponentials")
    element = add(
        None, "blockingPlasticSynapse" if synapse.block else "expTwoSynapse", **common, tauDecay=decay, tauRise=rise
    )
    if synapse.block:
        block = {
            "blockConcentration": quantity(synapse.block, "mM"),
            "scalingVolt": quantity(synapse.block_voltage, "V"),
        }
        add(element, "blockMechanism", type="voltageConcDepBlockMechanism", species="mg", scalingConc="1mM", **block)
    return element


def _input(given: Input, id_: str, definitions: Definitions, synapses: Mapping[Synapse, str]) -> Element:
    if isinstance(given, Contact):
        element = add(None, "timedSynapticInput", id=id_, synapse=synapses[given.synapse])
        element.set("spikeTarget", f"./{synapses[given.synapse]}")
        for index, time in enumerate(given.times):
            add(element, "spike", id=index, time=quantity(time, "ms", 1e-3))
        return element
    if not isinstance(given, Pulse | Clamp):
        return definitions.waveform(given, id_)
    times = {"id": id_, "delay": quantity(given.start, "ms", 1e-3), "duration": quantity(given.duration, "ms", 1e-3)}
    if isinstance(given, Pulse):
        return add(None, "pulseGenerator", **times, amplitude=quantity(given.amplitude, "nA", 1e-9))
    resistance = quantity(given.resistance, "ohm")
    return add(
        None,
        "voltageClamp",
        **times,
        targetVoltage=quantity(given.voltage, "mV", 1e-3),
        simpleSeriesResistance=resistance,
    )


def _instances(model: CellModel) -> list[Instance]:
    """Only a listed population's paths can name a segment."""
    return [replace(i, listed=i.listed or len(model.cells[i.cell].morphology.segments) > 1) for i in model.instances]


def add_network(root: Element, model: CellModel, definitions: Definitions, ids: Names) -> str:
    network, instances = add(root, "network", id=ids.fresh("network")), _instances(model)
    if model.temperature is not None:
        network.attrib.update(
            {"type": "networkWithTemperature", "temperature": quantity(model.temperature - 273.15, "degC")}
        )
    for name in dict.fromkeys(instance.population for instance in instances):
        members = [instance for instance in instances if instance.population == name]
        population = add(network, "population", id=name, component=members[0].cell, size=len(members))
        for member in members if members[0].listed else ():
            population.set("type", "populationList")
            add(add(population, "instance", id=member.index), "location", x=0, y=0, z=0)
    synapses = {s: ids.fresh(s.id) for s in dict.fromkeys(g.synapse for g in model.inputs if isinstance(g, Contact))}
    root.extend(_synapse(synapse, id_) for synapse, id_ in synapses.items())
    for given in model.inputs:
        id_, instance = ids.fresh(given.id), instances[given.site.instance]
        root.append(_input(given, id_, definitions, synapses))
        holder = add(network, "inputList", id=f"{id_}_sites", population=instance.population, component=id_)
        site = {"segmentId": given.site.segment, "fractionAlong": quantity(given.site.fraction)}
        weight = {"weight": quantity(given.weight)} if isinstance(given, Contact) and given.weight != 1 else {}
        add(
            holder,
            "inputW" if weight else "input",
            id=0,
            target=f"../{instance.path}",
            destination="synapses",
            **site,
            **weight,
        )
    return str(network.get("id"))


def record_path(model: CellModel, record: CellRecord) -> str:
    """As jNeuroML wants it spelled for the document that `write` makes."""
    instance, cell = _instances(model)[record.site.instance], model.cell_at(record.site)
    parts = [instance.path, *([str(record.site.segment)] if len(cell.morphology.segments) > 1 else [])]
    if record.owner and record.quantity not in ("i", "g"):
        parts += [cell.biophysics or "biophysics", "membraneProperties"]
    if record.quantity in ("i", "g") and sum(given.id == record.owner for given in model.inputs) > 1:
        message = f"reads {record.owner}, which is written as several inputs, and a LEMS path names only one"
        raise RefusedError.of(record.name, message, "Leave it out with --record.")
    contacts = [given for given in model.inputs if isinstance(given, Contact) and given.id == record.owner]
    inner = [contacts[0].synapse.id] if contacts and record.quantity == "g" else []
    return "/".join([*parts, *filter(None, [record.owner]), *inner, record.quantity])
