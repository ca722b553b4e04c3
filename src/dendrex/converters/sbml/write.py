"""A network as SBML Level 3."""

from collections.abc import Iterable, Mapping
from typing import Any

import libsbml

from dendrex.converters.export import Export
from dendrex.converters.naming import Names
from dendrex.converters.options import lost_clamp
from dendrex.converters.sbml.annotations import annotate
from dendrex.converters.sbml.mathml import function_ast, to_ast
from dendrex.converters.sbml.units import UnitWriter
from dendrex.model import maths
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.maths import Expr
from dendrex.model.network import Element, Event, Network, Quantity, Reaction, Species, Term
from dendrex.model.units import METRE, SECOND


def write(model: ChemicalModel) -> Export:
    text = to_sbml(model.network, spatial_package=model.network.spatial_package)
    return Export({f"{model.name}.xml": text}, lost_clamp(model, "SBML", "warning"))


def to_sbml(network: Network, *, spatial_package: bool = False) -> str:
    """Diffusion constants are written as MOOSE's annotation, and if asked also with the spatial package.

    That package is not the default: it marks the document as one that ordinary simulators cannot run.
    """
    return _Writer(network, spatial_package).text()


def _totals(terms: Iterable[Term]) -> dict[str, Expr]:
    totals: dict[str, Expr] = {}
    for term in terms:
        totals[term.species] = totals.get(term.species, maths.ZERO) + term.stoichiometry
    return totals


class _Writer:
    def __init__(self, network: Network, spatial_package: bool) -> None:
        self.network = network
        # Version 2 dropped fast reactions.
        self.document = libsbml.SBMLDocument(3, 1 if any(r.fast for r in network.reactions) else 2)
        if spatial_package:
            self.document.enablePackage(libsbml.SpatialExtension.getXmlnsL3V1V1(), "spatial", True)
            self.document.setPackageRequired("spatial", True)
        self.model = self.document.createModel()
        self.unit = UnitWriter(self.model)
        self.names = Names(network.elements)
        self.varying = {maths.TIME.name, *network.driven, *(e.id for e in (*network.species, *network.reactions))}

    def text(self) -> str:
        network, model = self.network, self.model
        annotate(model, Element(id=self.names.fresh(network.id), about=network.about))
        if network.time_unit:
            model.setTimeUnits(self.unit(network.time_unit))
        if network.extent_unit:
            model.setExtentUnits(self.unit(network.extent_unit))
            model.setSubstanceUnits(self.unit(network.extent_unit))
        for function in network.functions:
            node = model.createFunctionDefinition()
            annotate(node, function)
            node.setMath(function_ast(function.arguments, function.body))
        for compartment in network.compartments:
            node = model.createCompartment()
            annotate(node, compartment)
            node.setSpatialDimensions(float(compartment.dimensions))
            self.quantity(node, compartment, node.setSize)
        for species in network.species:
            self.species(species)
        for parameter in network.parameters:
            node = model.createParameter()
            annotate(node, parameter)
            self.quantity(node, parameter, node.setValue)
        for id_, rule in network.assignments.items():
            self.rule(model.createAssignmentRule(), id_, rule)
        for id_, rule in network.rate_rules.items():
            self.rule(model.createRateRule(), id_, rule)
        for rule in network.algebraic_rules:
            model.createAlgebraicRule().setMath(to_ast(rule))
        for reaction in network.reactions:
            self.reaction(reaction)
        for event in network.events:
            self.event(event)
        return str(libsbml.writeSBMLToString(self.document))

    def rule(self, node: Any, id_: str, expr: Expr) -> None:
        node.setVariable(id_)
        node.setMath(to_ast(expr))

    def initial_assignment(self, id_: str, expr: Expr) -> None:
        node = self.model.createInitialAssignment()
        node.setSymbol(id_)
        node.setMath(to_ast(expr))

    def quantity(self, node: Any, quantity: Quantity, set_value: Any) -> None:
        node.setConstant(quantity.id not in self.network.driven)
        if quantity.unit:
            node.setUnits(self.unit(quantity.unit))
        if quantity.id in self.network.assignments:
            return
        if quantity.initial.is_Number:
            set_value(float(quantity.initial))
        else:
            self.initial_assignment(quantity.id, quantity.start if isinstance(quantity, Species) else quantity.initial)

    def species(self, species: Species) -> None:
        node = self.model.createSpecies()
        annotate(node, species, species.diffusion_m2_s)
        self.quantity(
            node, species, node.setInitialAmount if species.initial_is_amount else node.setInitialConcentration
        )
        node.setCompartment(species.compartment)
        node.setHasOnlySubstanceUnits(species.is_amount)
        ruled = species.id in self.network.assignments or species.id in self.network.rate_rules
        node.setBoundaryCondition(species.boundary or species.constant or ruled)
        node.setConstant(species.constant and species.id not in self.network.driven)
        if species.conversion:
            node.setConversionFactor(species.conversion)
        if species.diffusion_m2_s and node.getPlugin("spatial"):
            node.getPlugin("spatial").setIsSpatial(True)
            parameter = self.model.createParameter()
            parameter.setId(self.names.fresh(f"{species.id}_diffusion"))
            parameter.setValue(species.diffusion_m2_s)
            parameter.setUnits(self.unit(METRE**2 / SECOND))
            parameter.setConstant(True)
            coefficient = parameter.getPlugin("spatial").createDiffusionCoefficient()
            coefficient.setVariable(species.id)
            coefficient.setType(libsbml.SPATIAL_DIFFUSIONKIND_ISOTROPIC)

    def reaction(self, reaction: Reaction) -> None:
        node = self.model.createReaction()
        annotate(node, reaction)
        node.setReversible(reaction.reversible)
        if self.document.getVersion() == 1:
            node.setFast(reaction.fast)
        if node.getPlugin("spatial"):
            node.getPlugin("spatial").setIsLocal(False)
        reactants, products = _totals(reaction.reactants), _totals(reaction.products)
        for id_ in reactants.keys() & products.keys():
            # libRoadRunner fails on a species that stands on both sides with a stoichiometry that is a formula.
            if not (reactants[id_].is_Number and products[id_].is_Number):
                products[id_] -= reactants.pop(id_)
        self.terms(node.createReactant, reactants, reaction.id)
        self.terms(node.createProduct, products, reaction.id)
        read = {i for i in maths.ids_in(reaction.rate) if isinstance(self.network.quantities.get(i), Species)}
        read -= {term.species for term in (*reaction.reactants, *reaction.products)}
        for id_ in dict.fromkeys((*reaction.modifiers, *sorted(read))):
            node.createModifier().setSpecies(id_)
        node.createKineticLaw().setMath(to_ast(reaction.rate))

    def terms(self, create: Any, totals: Mapping[str, Expr], reaction: str) -> None:
        for species, stoichiometry in totals.items():
            node = create()
            node.setSpecies(species)
            changes = bool(maths.ids_in(stoichiometry) & self.varying)
            node.setConstant(not changes)
            if stoichiometry.is_Number:
                node.setStoichiometry(float(stoichiometry))
                continue
            node.setId(self.names.fresh(f"{reaction}_{species}"))
            if changes:
                self.rule(self.model.createAssignmentRule(), node.getId(), stoichiometry)
            else:
                self.initial_assignment(node.getId(), stoichiometry)

    def event(self, event: Event) -> None:
        node = self.model.createEvent()
        annotate(node, event)
        node.setUseValuesFromTriggerTime(event.values_from_trigger_time)
        trigger = node.createTrigger()
        trigger.setMath(to_ast(event.trigger, condition=True))
        trigger.setPersistent(event.persistent)
        trigger.setInitialValue(event.initially_true)
        if event.delay is not None:
            node.createDelay().setMath(to_ast(event.delay))
        if event.priority is not None:
            node.createPriority().setMath(to_ast(event.priority))
        for id_, value in event.assignments:
            self.rule(node.createEventAssignment(), id_, value)
