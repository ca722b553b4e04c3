"""Write the NeuroML documents of the 2017 CA1 cell and of the 2002 Traub cell.

    python tools/encode_cells.py ../shared/models

It reads the reconstruction VHC-neuron.CNG.swc. Every other figure is in this file.
"""

import math
import sys
from collections import defaultdict
from pathlib import Path

import numpy as np

SPECS = Path(__file__).resolve().parents[1] / "src/dendrex/specs"
FARADAY = 96485.0
NAMESPACE = "http://www.neuroml.org/schema/neuroml2"
SCHEMA = "https://raw.github.com/NeuroML/NeuroML2/development/Schemas/NeuroML2/NeuroML_v2.3.xsd"
REVERSALS = {"leak": -60, "Na": 55, "Ca": 80, "K_DR": -75, "K_A": -75, "K_C": -75, "K_AHP": -75}

# Traub, Wong, Miles and Michelson (1991). By gate: its power, then the form, rate (1/ms), midpoint and scale (mV)
# of alpha and of beta.
STANDARD_GATES = {
    "m": (2, ("ExpLinear", 1.28, -46.9, 4), ("ExpLinear", 1.4, -19.9, -5)),
    "h": (1, ("Exp", 0.128, -43, -18), ("Sigmoid", 4, -20, 5)),
    "n": (1, ("ExpLinear", 0.08, -24.9, 5), ("Exp", 0.25, -40, -40)),
    "a": (1, ("ExpLinear", 0.2, -46.9, 10), ("ExpLinear", 0.175, -19.9, -10)),
    "b": (1, ("Exp", 0.0016, -73, -18), ("Sigmoid", 0.05, -49.9, 5)),
    "s": (2, ("Sigmoid", 1.6, 5, 13.89), ("ExpLinear", 0.1, -8.9, -5)),
}
GATES = {"Na": "mh", "K_DR": "n", "K_A": "ab", "Ca": "sr", "K_C": "kz", "K_AHP": "q"}

# The other gates: alpha and beta (1/ms) or a steady state, as (condition, value) cases.
# U is the voltage above -60 mV, and C the calcium pool.
K_TOTAL = "2 * exp((6.5 - U) / 27)"
CA1_K = "exp(0.053872 * U - 0.66835) / 18.975"
TRAUB_K = "exp((U - 10) / 11 - (U - 6.5) / 27) / 18.975"
# The published table of r rises from 0 over its first step of 0.05 mV.
CA1_R = [("U .leq. 0", "0"), ("U .lt. 0.05", "0.1 * U * exp(-U / 20)"), ("", "0.005 * exp(-U / 20)")]
TRAUB_R = [("U .leq. 0", "0.005"), ("", "0.005 * exp(-U / 20)")]
CA1_Q = [("C .lt. 1 / 6", "0.06 * C"), ("", "0.01")]


def rest_of(total, cases):
    return [(condition, f"{total} - {value}") for condition, value in cases]


def k_gate(opening):
    return [("U .lt. 50", opening), ("", K_TOTAL)], [("U .lt. 50", f"{K_TOTAL} - {opening}"), ("", "0")]


CA1_GATES = {
    "r": (CA1_R, rest_of(0.005, CA1_R)),
    "k": k_gate(CA1_K),
    "z": ([("C .lt. 150", "C / 1500"), ("", "0.1")],),
    "q": (CA1_Q, rest_of(0.001, CA1_Q)),
}
TRAUB_GATES = {
    "r": (TRAUB_R, rest_of(0.005, TRAUB_R)),
    "k": k_gate(TRAUB_K),
    "z": ([("C .lt. 250", "C / 250"), ("", "1")],),
    "q": ([("C .lt. 500", "2e-5 * C"), ("", "0.01")], [("", "0.001")]),
}

# From the soma outwards: B of the calcium pool (1e12 per coulomb), then Na, Ca, K_DR, K_AHP, K_C and K_A in S/m².
TRAUB_SOMA = (17.402, 300, 40, 250, 8, 100, 50)
TRAUB_APICAL = [
    (26.404, 150, 80, 100, 8, 200, 0),
    (5.941, 0, 50, 50, 8, 50, 0),
    (5.941, 200, 170, 200, 8, 150, 0),
    *[(5.941, 0, 70, 0, 8, 50, 0)] * 3,
    *[(5.941, 0, 50, 0, 8, 50, 0)] * 3,
    (0,) * 7,
]
TRAUB_BASAL = [
    (34.53, 150, 80, 100, 8, 200, 0),
    (7.769, 0, 50, 50, 8, 50, 0),
    (7.769, 200, 120, 200, 8, 100, 0),
    *[(7.769, 0, 70, 0, 8, 50, 0)] * 2,
    *[(7.769, 0, 50, 0, 8, 50, 0)] * 2,
    (0,) * 7,
]

CA1_NOTES = """The CA1 pyramidal cell of Bhalla (2017), eLife 6:e25827, without spines, as its published model ran.
    The reconstruction is NeuroMorpho.Org's NMO_09573: Dougherty, Islam and Johnston (2012), J Physiol 590:5707;
    Ascoli, Donohue and Halavi (2007), J Neurosci 27:9247. Segment n ends at SWC point n + 1.
    Sodium current fills the calcium pools, as it did there, so the Na channel is declared to carry calcium."""
TRAUB_NOTES = """The CA1 cell of Traub, Wong, Miles and Michelson (1991), J Neurophysiol 66:635, with the densities of
    Dave Beeman's GENESIS version, as used by Bhalla (2002). Its calcium is in arbitrary units, written as mM."""


def element(tag, *inner, **attributes):
    """Lines of XML."""
    head = "".join([tag, *(f' {key}="{value}"' for key, value in attributes.items())])
    lines = [line for part in inner for line in ([part] if isinstance(part, str) else part)]
    return [f"<{head}>", *(f" {line}" for line in lines), f"</{tag}>"] if lines else [f"<{head}/>"]


def one_line(lines):
    return "".join(line.strip() for line in lines)


def save(path, lines):
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join(['<?xml version="1.0" encoding="UTF-8"?>', *lines, ""]), encoding="utf-8")


def document(id_, *inner):
    spaces = {"xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance", "xsi:schemaLocation": f"{NAMESPACE} {SCHEMA}"}
    return element("neuroml", *inner, xmlns=NAMESPACE, **spaces, id=id_)


def formula_type(name, cases, is_rate):
    of_calcium = any("C" in condition + value for condition, value in cases)
    exposure, dimension, unit = ("r", "per_time", " / MS") if is_rate else ("x", "none", "")
    variable = ("C", "caConc / MM") if of_calcium else ("U", "(v - REST) / MV")
    constants = (
        {"MM": ("concentration", "1mM")} if of_calcium else {"MV": ("voltage", "1mV"), "REST": ("voltage", "-60mV")}
    )
    constants |= {"MS": ("time", "1ms")} if is_rate else {}
    result = {"name": exposure, "exposure": exposure, "dimension": dimension}
    listed = [
        element("Case", **({"condition": test} if test else {}), value=f"({value}){unit}") for test, value in cases
    ]
    return element(
        "ComponentType",
        *(element("Constant", name=key, dimension=kind, value=value) for key, (kind, value) in constants.items()),
        element(
            "Dynamics",
            element("DerivedVariable", name=variable[0], dimension="none", value=variable[1]),
            element("ConditionalDerivedVariable", *listed, **result)
            if len(cases) > 1
            else element("DerivedVariable", **result, value=f"{cases[0][1]}{unit}"),
        ),
        name=name,
        extends=f"baseVoltage{'Conc' * of_calcium}Dep{'Rate' if is_rate else 'Variable'}",
    )


def channels(id_, own_gates, ions):
    written, types = [element("ionChannel", id="leak", type="ionChannelPassive", conductance="10pS")], []
    for channel, names in GATES.items():
        gates = []
        for name in names:
            if name in STANDARD_GATES:
                power, *rates = STANDARD_GATES[name]
                parts = [
                    element(tag, type=f"HH{form}Rate", rate=f"{rate}per_ms", midpoint=f"{mid}mV", scale=f"{scale}mV")
                    for tag, (form, rate, mid, scale) in zip(("forwardRate", "reverseRate"), rates, strict=True)
                ]
            else:
                power, formulas = 1, own_gates[name]
                tags = ("forwardRate", "reverseRate") if len(formulas) == 2 else ("steadyState",)
                parts = [element(tag, type=f"{channel}_{name}_{tag}") for tag in tags]
                types += [
                    formula_type(f"{channel}_{name}_{t}", f, len(tags) == 2)
                    for t, f in zip(tags, formulas, strict=True)
                ]
            kind = "gateHHrates" if len(parts) == 2 else "gateHHInstantaneous"
            gates.append(element("gate", *parts, id=name, type=kind, instances=power))
        written.append(
            element("ionChannel", *gates, id=channel, type="ionChannelHH", conductance="10pS", species=ions[channel])
        )
    return document(id_, *written, *types)


CABLE = "sao864921383"


class Cell:
    def __init__(self, ions):
        self.ions = {"leak": "non_specific", **ions}
        self.segments, self.groups, self.uniform, self.graded, self.pools, self.species = [], [], [], [], [], []
        self.names, self.cables = [], []

    def segment(self, id_, name, parent, start, end, diameter, **joint):
        ends = [
            element(tag, **dict(zip("xyz", (f"{x:.7g}" for x in at), strict=True)), diameter=f"{diameter:.7g}")
            for tag, at in (("proximal", start), ("distal", end))
        ]
        above = [] if parent is None else element("parent", segment=parent, **joint)
        self.segments.append(one_line(element("segment", above, *ends, id=id_, name=name)))
        self.names.append(name)
        self.cables.append(one_line(element("segmentGroup", element("member", segment=id_), id=name, neuroLexId=CABLE)))

    def group(self, id_, members, includes=(), *more):
        """jNeuroML's NEURON export finds a group's sections only through the cables that it includes."""
        listed = [one_line(element("include", segmentGroup=self.names[member])) for member in members]
        rows = ["".join(listed[start : start + 6]) for start in range(0, len(listed), 6)]
        self.groups.append(
            element("segmentGroup", rows, *(element("include", segmentGroup=g) for g in includes), *more, id=id_)
        )

    def _common(self, channel, group):
        return {
            "id": f"{channel}_{group}",
            "ionChannel": channel,
            "erev": f"{REVERSALS[channel]}mV",
            "ion": self.ions[channel],
        }

    def density(self, channel, group, value):
        self.uniform.append(
            element(
                "channelDensity", **self._common(channel, group), condDensity=f"{value:.9g}S_per_m2", segmentGroup=group
            )
        )

    def gradient(self, channel, group, formula):
        value = element("inhomogeneousValue", inhomogeneousParameter=f"path_{group}", value=formula)
        varying = element("variableParameter", value, parameter="condDensity", segmentGroup=group)
        self.graded.append(element("channelDensityNonUniform", varying, **self._common(channel, group)))

    def pool(self, group, rho, decay_ms):
        parameters = {"restingConc": "0mM", "decayConstant": f"{decay_ms}ms", "rho": f"{rho:.9g}mol_per_m_per_A_per_s"}
        self.pools.append(element("fixedFactorConcentrationModel", id=f"pool_{group}", ion="ca", **parameters))
        levels = {"initialConcentration": "0mM", "initialExtConcentration": "2mM"}
        self.species.append(
            element("species", id="ca", ion="ca", concentrationModel=f"pool_{group}", **levels, segmentGroup=group)
        )

    def save(self, folder, id_, notes, gates, capacitance, amplitude):
        membrane = [
            element("spikeThresh", value="0mV"),
            element("specificCapacitance", value=f"{capacitance}F_per_m2"),
            element("initMembPotential", value="-60mV"),
        ]
        biophysics = element(
            "biophysicalProperties",
            element("membraneProperties", *self.uniform, *self.graded, *membrane),
            element("intracellularProperties", *self.species, element("resistivity", value="100ohm_cm")),
            id="biophysics",
        )
        morphology = element("morphology", self.segments, self.cables, *self.groups, id="morphology")
        cell = element("cell", morphology, biophysics, id=id_)
        save(folder / f"{id_}.channels.nml", channels(f"{id_}_channels", gates, self.ions))
        include = element("include", href=f"{id_}.channels.nml")
        save(folder / f"{id_}.cell.nml", document(id_, f"<notes>{notes}</notes>", include, *self.pools, cell))
        member = element("instance", element("location", x=0, y=0, z=0), id=0)
        target = element("input", id=0, target=f"../pop/0/{id_}", segmentId=0, destination="synapses")
        network = element(
            "network",
            element("population", member, id="pop", component=id_, type="populationList", size=1),
            element("inputList", target, id="electrode", population="pop", component="current_step"),
            id="net",
        )
        column = element("OutputColumn", id="soma", quantity=f"pop/0/{id_}/0/v")
        output = element("OutputFile", column, id="voltage", fileName=f"{id_}_step.dat")
        files = ("Cells.xml", "Networks.xml", "Simulation.xml", f"{id_}.cell.nml")
        lems = element(
            "Lems",
            element("Target", component="simulation"),
            *(element("Include", file=file) for file in files),
            element("pulseGenerator", id="current_step", delay="200ms", duration="500ms", amplitude=f"{amplitude}nA"),
            network,
            element("Simulation", output, id="simulation", length="700ms", step="0.025ms", target="net"),
        )
        save(folder / f"LEMS_{id_}_step.xml", lems)


IONS = {"Na": "na", "Ca": "ca", "K_DR": "k", "K_A": "k", "K_C": "k", "K_AHP": "k"}


def traub():
    cell = Cell(IONS)
    cell.segment(0, "soma", None, (0, 0, 0), (125, 0, 0), 8.46)
    rows = [("soma", 125 * 8.46, TRAUB_SOMA)]
    for i, row in enumerate(TRAUB_APICAL):
        cell.segment(len(rows), f"apical_{10 + i}", i, (125 + 120 * i, 0, 0), (245 + 120 * i, 0, 0), 5.78)
        rows.append((f"apical_{10 + i}", 120 * 5.78, row))
    for i, row in enumerate(TRAUB_BASAL):
        parent, joint = (len(rows) - 1, {}) if i else (0, {"fractionAlong": 0})
        cell.segment(len(rows), f"basal_{8 - i}", parent, (-110 * i, 0, 0), (-110 * (i + 1), 0, 0), 4.84, **joint)
        rows.append((f"basal_{8 - i}", 110 * 4.84, row))
    for id_, (name, length_by_diameter, (gain, *densities)) in enumerate(rows):
        cell.group(f"{name}_group", [id_])
        for channel, value in zip(("Na", "Ca", "K_DR", "K_AHP", "K_C", "K_A"), densities, strict=True):
            if value:
                cell.density(channel, f"{name}_group", value)
        if gain:
            cell.pool(f"{name}_group", gain * math.pi * length_by_diameter, 13.33)
    cell.group("apical", range(1, 11))
    cell.group("basal", range(11, 19))
    cell.group("all", [], ["soma_group", "apical", "basal"])
    cell.density("leak", "all", 1)
    cell.save(SPECS / "decoding", "traub", TRAUB_NOTES, TRAUB_GATES, 0.03, 1)


def ca1(swc):
    cell, points = Cell({**IONS, "Na": "ca"}), np.loadtxt(swc)
    kinds, parents, diameters = points[:, 1], points[:, 6].astype(int) - 1, 2 * points[:, 5]
    soma = diameters[0]
    lengths, paths = np.zeros((2, len(points)))
    cell.segment(0, "point1", None, points[0, 2:5] - (soma, 0, 0), points[0, 2:5], soma)
    for i in range(1, len(points)):
        lengths[i] = math.dist(points[i, 2:5], points[parents[i], 2:5])
        paths[i] = paths[parents[i]] + lengths[i]
        cell.segment(i, f"point{i + 1}", parents[i], points[parents[i], 2:5], points[i, 2:5], diameters[i])
    cell.group("soma_group", np.flatnonzero(kinds == 1))
    for name, kind in (("basal", 3), ("apical", 4)):
        cell.group(f"{name}_near", np.flatnonzero((kinds == kind) & (paths < 125)))
        cell.group(f"{name}_far", np.flatnonzero((kinds == kind) & (paths >= 125)))
        cell.group(name, [], [f"{name}_near", f"{name}_far"])
    cell.group("dendrite_group", [], ["basal", "apical"])
    cell.group("all", [], ["soma_group", "dendrite_group"])
    uniform = {
        "all": {"leak": 1, "K_AHP": 8},
        "soma_group": {"Na": 600, "K_DR": 250, "K_A": 50, "K_C": 100, "Ca": 40},
        "basal": {"Na": 60, "K_DR": 200},
        "apical_near": {"K_DR": 100},
        "apical_far": {"K_DR": 60},
    }
    for group, densities in uniform.items():
        for channel, value in densities.items():
            cell.density(channel, group, value)

    # A pool fills its whole cylinder, and takes no account of valence.
    cell.pool("soma_group", 4 / (FARADAY * soma * 1e-6), 13.3)
    for diameter in np.unique(diameters[kinds != 1]):
        group = f"width_{diameter * 1000:.0f}nm"
        cell.group(group, np.flatnonzero((diameters == diameter) & (kinds != 1)))
        cell.density("K_A", group, 50 * (1 + 2 / (diameter + 0.1)))
        cell.pool(group, 4 / (FARADAY * diameter * 1e-6), 13.3)

    # The published path length runs from the soma's far end to a segment's. NeuroML's runs from the soma's near end
    # to a segment's centre, so segments are grouped by length to add the other half, to within 0.25 µm.
    by_length = defaultdict(list)
    for i in np.flatnonzero(kinds != 1):
        by_length["basal" if kinds[i] == 3 else "apical", math.floor(lengths[i])].append(i)
    for (kind, length), members in sorted(by_length.items()):
        group = f"{kind}_{length}_to_{length + 1}um"
        metric = element("inhomogeneousParameter", id=f"path_{group}", variable="p", metric="Path Length from root")
        cell.group(group, members, (), metric)
        decay = f"exp(({soma - (length + 0.5) / 2:.5f} - p) / 200)"
        cell.gradient("K_C", group, f"50 + 150 * {decay}")
        if kind == "apical":
            cell.gradient("Na", group, f"40 + 40 * {decay}")
    cell.save(SPECS / "ca1", "ca1", CA1_NOTES, CA1_GATES, 0.01, 1)


if __name__ == "__main__":
    traub()
    ca1(Path(sys.argv[1], "ca1/VHC-neuron.CNG.swc"))
