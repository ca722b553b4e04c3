"""A network as a kkit dump. Only what is proved to be one of kkit's objects is written; the rest is refused."""

import math
import re
from collections import Counter
from collections.abc import Iterable

from dendrex.converters.export import Export
from dendrex.converters.kkit.draft import ELSEWHERE, USE_THE_SCRIPT, Draft
from dendrex.converters.kkit.layout import Entry, name_and_notes
from dendrex.converters.kkit.pools import BUFFERED, COMPARTMENT_NOTE, COMPLEX
from dendrex.converters.kkit.rules import write_rule
from dendrex.converters.kkit.statements import quoted
from dendrex.converters.options import lost_clamp
from dendrex.converters.templating import render
from dendrex.model import kinetics
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.findings import Finding, RefusedError, refuse_errors
from dendrex.model.kinetics import Enzyme, MassAction, MichaelisMenten
from dendrex.model.maths import Expr
from dendrex.model.network import Element, Species
from dendrex.model.system import implicit_features

_K2_PER_K3 = 4.0
"""Kinetikit's custom. A Michaelis-Menten rate does not depend on it."""
_MOST_PLOTS = 16
_BIN_WIDTH = 2e-3


def write(model: ChemicalModel) -> Export:
    """Raises `RefusedError`, naming every reaction, rule and event that kkit cannot hold."""
    refuse_errors(implicit_features(model.network, "kkit"))
    writer = _Writer(model)
    findings = refuse_errors(writer.build())
    seconds = model.duration * writer.counts.seconds
    plotted = [(r.target, writer.pools[r.target]) for r in model.records if r.target in writer.pools]
    vols = dict.fromkeys(entry.values["vol"] for entry in writer.layout.entries if entry.type == "kpool")
    text = render(
        "kkit/templates/model.g.j2",
        name=model.name,
        duration=seconds,
        plot_step=seconds / model.steps,
        layout=writer.layout,
        plots=dict([(id_, pool) for id_, pool in plotted if pool.type == "kpool"][:_MOST_PLOTS]),
        geometries={vol: f"/kinetics/geometry[{i}]".removesuffix("[0]") for i, vol in enumerate(vols)},
        notes=writer.notes,
        number=lambda value: f"{value:.15g}",
        strings=lambda notes: " \\\n".join(map(quoted, notes.splitlines())),
    )
    return Export({f"{model.name}.g": text}, (*findings, *lost_clamp(model, "kkit", "warning")))


def _reactants(law: kinetics.Law) -> tuple[str | None, ...]:
    return (*law.substrates, *law.products, law.enzyme if isinstance(law, MichaelisMenten) else None)


def _bins(vols: Iterable[float]) -> list[float]:
    """The volumes that MOOSE's reader tells apart."""
    bins: list[float] = []
    for vol in sorted(set(vols)):
        if not bins or vol > bins[-1] * (1 + _BIN_WIDTH):
            bins.append(vol)
    return bins


class _Writer(Draft):
    def __init__(self, model: ChemicalModel) -> None:
        super().__init__(model)
        self.laws = kinetics.native_laws(self.system)
        self.species = {species.id: species for species in self.network.species}
        self.has_groups = any(element.about.group for element in self.network.elements.values())
        self.volumes = _bins(self.counts.vol.values())
        self.folders = self._folders()
        self.marks_compartments = any(note.startswith(COMPARTMENT_NOTE) for note in self.layout.group_notes.values())
        self.mentions = Counter(id_ for law in self.laws.values() for id_ in _reactants(law))
        self.stand_ins: dict[str, Entry] = {}

    def build(self) -> list[Finding]:
        self._check_the_rest()
        enzymes = {e.binding: e for e in kinetics.enzymes(self.system, self.laws) if self._fits_kenz(e)}
        complexes, second_steps = {e.complex for e in enzymes.values()}, {e.catalysis for e in enzymes.values()}
        for species in self.network.species:
            if species.id not in complexes:
                self._pool(species)
        for enzyme in enzymes.values():
            self._explicit_enzyme(enzyme)
        for reaction in self.network.reactions:
            law = self.laws.get(reaction.id)
            if law is None:
                message = "its rate law is neither mass action nor Michaelis-Menten with whole stoichiometries"
                self.say("error", reaction, f"{message}, and kkit holds no other", ELSEWHERE)
            elif isinstance(law, MichaelisMenten):
                self._michaelis_menten(reaction, law)
            elif reaction.id not in enzymes and reaction.id not in second_steps:
                self._mass_action(reaction, law)
        for species in self.network.species:
            if species.id in self.network.assignments and species.id in self.system.formulas:
                write_rule(self, species, self.system.formulas[species.id])
        for folder in self.layout.group_notes:
            self.layout.group(folder)
        if len(self.volumes) > 3:
            message = f"has {len(self.volumes)} volumes, and MOOSE's reader gives no solver to more than three"
            self.say("warning", self.network, message, USE_THE_SCRIPT)
        elif len(self.volumes) > 1:
            message = (
                "has several volumes, which MOOSE joins by diffusion once per clock step; results depend on PLOTDT"
            )
            self.say("note", self.network, message, USE_THE_SCRIPT)
        if enzymes:
            message = "MOOSE's reader makes the Km of every explicit enzyme 0.37 % too large; the file is exact"
            self.say("note", self.network, message)
        return self.findings

    def _check_the_rest(self) -> None:
        network = self.network
        if not network.species:
            raise RefusedError.of(network.id, "has no species, and kkit holds only pools", ELSEWHERE)
        for event in network.events:
            self.say("error", event, "is an event, which kkit cannot hold", ELSEWHERE)
        for id_ in network.rate_rules:
            self.say("error", network.quantities[id_], "has a rate rule, which kkit cannot hold", ELSEWHERE)
        for compartment in network.compartments:
            if compartment.id in self.system.formulas:
                self.say("error", compartment, "changes size, which kkit cannot hold", ELSEWHERE)
        for parameter in network.parameters:
            if parameter.id in self.system.formulas:
                self.say("note", parameter, "is not written by name: kkit has no parameters")
        if network.about.annotation or any(element.about.annotation for element in network.elements.values()):
            self.say("note", network, "its annotations are lost: kkit has no place for them")

    def _folders(self) -> dict[str, str]:
        """Each species' group. Named compartments become groups, unless the source has groups of its own."""
        folders = {id_: species.about.group for id_, species in self.species.items()}
        homes = {species.compartment for species in self.species.values()}
        if self.has_groups or len(homes) < 2 or any(re.fullmatch(r"kinetics(_\d+)?", home) for home in homes):
            return folders
        # MOOSE solves nothing if two marked compartments have one volume. Unmarked, it merges them.
        if len(self.volumes) == len(homes):
            self.layout.group_notes.update(dict.fromkeys(sorted(homes), COMPARTMENT_NOTE))
        return {id_: species.compartment for id_, species in self.species.items()}

    def _add(self, type_: str, element: Element, near: str, values: dict[str, float], parent: str = "") -> Entry:
        """`near` is the species whose group and volume the object shares."""
        if bad := [name for name, value in values.items() if not 0 <= value < math.inf]:
            message = f"its {bad[0]} would be {values[bad[0]]:g}, and kkit holds only finite values from 0 up"
            self.say("error", element, message, ELSEWHERE)
        name, notes = name_and_notes(element)
        larger = sum(vol > self.counts.vol[near] * (1 + _BIN_WIDTH) for vol in self.volumes)
        moves = larger and not (self.marks_compartments or parent)
        parent = parent or self.layout.group(element.about.group if self.has_groups else self.folders[near])
        entry = self.layout.add(type_, parent, name, values, notes, moves_to=larger if moves else None)
        if not entry.path.endswith(f"/{name}"):
            self.say("note", element, f"is written as {entry.path}, since MOOSE would confuse its name with another")
        return entry

    def _pool(self, species: Species) -> None:
        id_, system = species.id, self.system
        # A species that laws only read is a substrate in kkit, so it too must be held.
        declared = species.boundary or species.constant or id_ in self.network.assignments
        held = id_ not in system.states and (declared or id_ in self.mentions)
        values = {
            "nInit": system.start[id_] * self.counts.per_symbol[id_],
            "vol": self.counts.vol[id_],
            "DiffConst": species.diffusion_m2_s,
            "slave_enable": BUFFERED if held and id_ not in system.formulas else 0,
        }
        self.pools[id_] = self._add("kpool", species, id_, values)

    def _side(self, species: tuple[str, ...], near: str) -> tuple[list[Entry], float]:
        """The pools of one side and the product of their scales. MOOSE drops a reaction with an empty side."""
        if species:
            return [self.pools[id_] for id_ in species], self.counts.product(species)
        home, vol = self.species[near].compartment, self.counts.vol[near]
        if home not in self.stand_ins:
            notes = "Held at 1 uM. It stands in for an empty side of a reaction, or for an unnamed enzyme."
            values = {"nInit": vol, "vol": vol, "DiffConst": 0, "slave_enable": BUFFERED}
            self.stand_ins[home] = self.layout.add(
                "kpool", self.layout.group(self.folders[near]), "unity", values, notes
            )
        return [self.stand_ins[home]], vol

    def _constant(self, coefficient: Expr, scale: float) -> float:
        return self.value(coefficient) * (self.counts.per_amount / scale) / self.counts.seconds if scale else math.inf

    def _mass_action(self, reaction: Element, law: MassAction) -> None:
        near = (*law.substrates, *law.products, *self.species)[0]
        (substrates, left), (products, right) = self._side(law.substrates, near), self._side(law.products, near)
        if not self._channel(reaction, law):
            values = {"kf": self._constant(law.forward, left), "kb": self._constant(law.backward, right)}
            entry = self._add("kreac", reaction, near, values)
            self.layout.link(substrates, entry, "SUBSTRATE n", "REAC A B")
            self.layout.link(products, entry, "PRODUCT n", "REAC B A")

    def _channel(self, reaction: Element, law: MassAction) -> bool:
        """Write N + A ⇌ N + B as a channel, if it evens out the concentrations of two volumes."""
        shared = Counter(law.substrates) & Counter(law.products)
        if not (len(law.substrates) == len(law.products) == 2 and shared.total() == 1):
            return False
        [host], vol = shared, self.counts.vol
        [first], [second] = (Counter(side) - shared for side in (law.substrates, law.products))
        forward = self._constant(law.forward, self.counts.product(law.substrates)) * vol[first]
        backward = self._constant(law.backward, self.counts.product(law.products)) * vol[second]
        if vol[first] == vol[second] or not math.isclose(forward, backward, rel_tol=1e-13):
            return False
        entry = self._add("kchan", reaction, host, {"perm": forward}, self.pools[host].path)
        self.layout.send(self.pools[host], entry, "NUMCHAN n")
        self.layout.link([self.pools[first]], entry, "SUBSTRATE n vol", "REAC A B")
        self.layout.link([self.pools[second]], entry, "PRODUCT n vol", "REAC B A")
        return True

    def _fits_kenz(self, enzyme: Enzyme) -> bool:
        """Otherwise two reactions and a pool are written: they keep the complex's name, and MOOSE reads them right."""
        complex_, vol = self.species[enzyme.complex], self.counts.vol
        binding, catalysis = self.laws[enzyme.binding], self.laws[enzyme.catalysis]
        assert isinstance(binding, MassAction) and isinstance(catalysis, MassAction)
        return (
            name_and_notes(complex_)[0].endswith(COMPLEX)
            and self.mentions[complex_.id] == 2
            and len(enzyme.substrates) == 1
            and vol[enzyme.enzyme] == vol[complex_.id]
            and math.isclose(vol[enzyme.enzyme], vol[enzyme.substrates[0]], rel_tol=1e-4)
            and self.system.start[complex_.id] == complex_.diffusion_m2_s == 0
            and min(self.value(binding.forward), self.value(catalysis.forward)) > 0
        )

    def _explicit_enzyme(self, enzyme: Enzyme) -> None:
        binding, catalysis, scale = self.laws[enzyme.binding], self.laws[enzyme.catalysis], self.counts.product
        assert isinstance(binding, MassAction) and isinstance(catalysis, MassAction)
        values = {
            "k1": self._constant(binding.forward, scale(binding.substrates)),
            "k2": self._constant(binding.backward, scale(binding.products)),
            "k3": self._constant(catalysis.forward, scale(catalysis.substrates)),
            "usecomplex": 0,
        }
        host, reaction = self.pools[enzyme.enzyme], self.network.elements[enzyme.binding]
        self.pools[enzyme.complex] = self._kenz(reaction, host, enzyme.substrates, enzyme.products, values)
        self.layout.send(self.pools[enzyme.complex], host, "REAC eA B")

    def _michaelis_menten(self, reaction: Element, law: MichaelisMenten) -> None:
        [host], scale = self._side((law.enzyme,) if law.enzyme else (), law.substrates[0])
        kcat, km = self._constant(law.kcat, scale), self.value(law.km) * self.counts.product(law.substrates)
        k2 = _K2_PER_K3 * kcat or 1.0
        values = {"k3": kcat, "k2": k2, "k1": (k2 + kcat) / km if km else math.inf, "usecomplex": 1}
        self._kenz(reaction, host, law.substrates, law.products, values)
        vols = [self.counts.vol[id_] for id_ in law.substrates]
        if len(vols) > 1 or not math.isclose(vols[0], host.values["vol"], rel_tol=1e-3):
            message = "has several substrates or one outside its own volume, and MOOSE's reader then takes a wrong Km"
            self.say("warning", reaction, message, USE_THE_SCRIPT)

    def _kenz(
        self,
        reaction: Element,
        host: Entry,
        substrates: tuple[str, ...],
        products: tuple[str, ...],
        values: dict[str, float],
    ) -> Entry:
        entry = self._add("kenz", reaction, substrates[0], {**values, "vol": host.values["vol"]}, host.path)
        self.layout.send(host, entry, "ENZYME n")
        self.layout.link([self.pools[id_] for id_ in substrates], entry, "SUBSTRATE n", "REAC sA B")
        for product in self._side(products, substrates[0])[0]:
            self.layout.send(entry, product, "MM_PRD pA")
        return entry
