"""The inputs and records of a model, as a script and its tables hold them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from dendrex.converters.cable.formulas import NumpyRenderer, off_poles
from dendrex.converters.naming import PYTHON_WORDS, Names
from dendrex.converters.tables import table
from dendrex.converters.templating import literal
from dendrex.model.cell import CONDUCTANCE, CellModel, CellRecord
from dendrex.model.channels import CALCIUM, OUTSIDE, VOLTAGE
from dendrex.model.electrodes import Clamp, Contact, Pulse, Scaling, Site, Waveform
from dendrex.model.findings import Finding, InputError, RefusedError, suggest
from dendrex.model.maths import TIME, ids_in, number
from dendrex.model.membrane import Conductance, density_values, membrane_of

_RESERVED = ("pas", "hh", "calcium", "extracellular", "capacitance", "morphology", "synapse", "leak", "pool")
_COARSEST_SAMPLING = 2e-4


class Layout:
    """A model with its mechanisms named and its membranes worked out. Scripts use only these safe names."""

    def __init__(self, model: CellModel) -> None:
        self.model = model
        self.membranes = {id_: membrane_of(cell) for id_, cell in model.cells.items()}
        self.cell_names = Names(fold_case=True)
        self.names = Names(_RESERVED, fold_case=True)
        self.mechanisms: dict[str, Conductance] = {}
        self.active: dict[str, dict[str, Conductance]] = {id_: {} for id_ in model.cells}
        for id_, membrane in self.membranes.items():
            for conductance in membrane.conductances:
                if conductance.passive and not self._singled_out(conductance.channel.id):
                    continue
                alike = (
                    n for n, c in self.mechanisms.items() if c.kind == conductance.kind and n not in self.active[id_]
                )
                name = next(alike, None) or self.names.fresh(conductance.channel.id)
                self.mechanisms.setdefault(name, conductance)
                self.active[id_][name] = conductance
        self.contacts = [given for given in model.inputs if isinstance(given, Contact)]
        self.synapses = {s: self.names.fresh(s.id) for s in dict.fromkeys(c.synapse for c in self.contacts)}

    def _singled_out(self, channel: str) -> bool:
        return channel in {*self.model.coupled, *(scaling.target for scaling in self.model.scalings)}

    def named(self, target: str, cell: str) -> list[str]:
        """The mechanisms and synapses of a cell that have this id."""
        known = {name: c.channel.id for name, c in self.active[cell].items()}
        known |= {name: synapse.id for synapse, name in self.synapses.items()}
        if target not in known.values():
            raise InputError.of(target, "is no channel or synapse", suggest(target, known.values()))
        return [name for name, id_ in known.items() if id_ == target]

    @staticmethod
    def states(conductance: Conductance) -> dict[str, str]:
        """The name of each state of a channel, by its id."""
        names, channel = Names(fold_case=True), conductance.channel
        ids = [*(gate.id for gate in channel.gates), *(state for s in channel.schemes for state in s.states)]
        return {id_: names.fresh(id_.rpartition("/")[0]) for id_ in ids}

    def columns(self, id_: str) -> dict[str, Any]:
        """The table of compartments that both engines start from. Plain leaks are added up."""
        cell, membrane = self.model.cells[id_], self.membranes[id_]
        compartments = cell.compartments
        cables = Names()
        names = [cables.fresh(cable.id) for cable in cell.morphology.cables]
        leaks = [c for c in membrane.conductances if not any(c is active for active in self.active[id_].values())]
        leak = sum((c.value * c.channel.scale for c in leaks), np.zeros(len(compartments)))
        driven = sum((c.value * c.channel.scale * c.reversal for c in leaks), np.zeros(len(compartments)))
        columns = {
            "cable": [names[index] for index in compartments.cable],
            "capacitance": compartments.mean(cell.capacitance),
            "initial voltage": compartments.mean(cell.initial_voltage),
            "leak": leak,
            "leak reversal": driven / np.where(leak == 0, 1, leak),
        }
        for name, conductance in self.active[id_].items():
            columns |= {f"{name} density": conductance.value, f"{name} reversal": conductance.reversal}
        for ion, calcium in membrane.calcium.items():
            # A pool that never changes is written as one that decays to its own initial value.
            constant = (calcium.pool < 0) | (calcium.linear & (calcium.gain == 0) & (calcium.decay == 0))
            constant &= calcium.supply == 0
            initial = np.where(calcium.pool < 0, 1.0, calcium.initial)
            columns |= {
                f"{ion} present": (calcium.pool >= 0) * 1,
                f"{ion} initial": initial,
                f"{ion} outside": np.where(calcium.pool < 0, 1.0, calcium.outside),
                f"{ion} gain": calcium.gain,
                f"{ion} decay": np.where(constant, 1.0, calcium.decay),
                f"{ion} supply": np.where(constant, initial, calcium.supply),
                f"{ion} floor": calcium.floor * 1,
            }
        return columns

    def files(self) -> dict[str, str]:
        if not self.contacts:
            return {}
        model, receptors = self.model, dict[object, int]()
        rows = [model.compartment_at(contact.site) for contact in self.contacts]
        # Conductances add up, so the contacts of one kind on a compartment share one, unless their own is recorded.
        recorded = {(record.owner, record.site) for record in model.records}
        keys = [
            index if (c.id, c.site) in recorded else (c.synapse, c.site.instance, row)
            for index, (c, row) in enumerate(zip(self.contacts, rows, strict=True))
        ]
        contacts = {
            "synapse": [self.synapses[contact.synapse] for contact in self.contacts],
            "cell": [contact.site.instance for contact in self.contacts],
            "compartment": rows,
            "weight": [float(contact.weight) for contact in self.contacts],
            "receptor": [receptors.setdefault(key, len(receptors)) for key in keys],
        }
        spikes = {
            "contact": [index for index, contact in enumerate(self.contacts) for _ in contact.times],
            "time": [float(time) for contact in self.contacts for time in contact.times],
        }
        return {"contacts.csv": table(contacts), "spikes.csv": table(spikes)}

    def findings(self) -> tuple[Finding, ...]:
        model = self.model
        if model.duration / model.steps <= _COARSEST_SAMPLING * 1.001 or not any(self.active.values()):
            return ()
        message = f"is sampled every {model.duration / model.steps * 1e3:.3g} ms, which can miss spikes"
        return (Finding("note", model.name, message, f"Use --steps {round(model.duration / 5e-5)} to see them."),)

    def context(self) -> dict[str, Any]:
        """For `cable/protocol.py.j2`."""
        model, in_time = self.model, NumpyRenderer({TIME.name: "t"}.__getitem__)

        def placed(kind: type) -> list[tuple[Any, str]]:
            return [(given, self._place(given.site)) for given in model.inputs if isinstance(given, kind)]

        return {
            "model": model,
            "cells": [self.cell_names[instance.cell] for instance in model.instances],
            "pulses": placed(Pulse),
            "clamps": placed(Clamp),
            "waveforms": [(given, place, in_time(given.current)) for given, place in placed(Waveform)],
            "synapses": self.synapses,
            "scalings": self._scalings(),
            "records": [(record, self._place(record.site), *self._record(record)) for record in model.records],
        }

    def _place(self, site: Site) -> str:
        return f"cell={site.instance}, compartment={self.model.compartment_at(site)}"

    def _scalings(self) -> list[tuple[str, int, Sequence[int], float, float]]:
        """A compartment that has only part of a conductance in the zone gets that share of the change."""
        rows: list[tuple[str, int, Sequence[int], float, float]] = []
        shares = [self._shares(scaling) for scaling in self.model.scalings]
        for scaling, own in zip(self.model.scalings, shares, strict=True):
            alike = (x for other, x in zip(self.model.scalings, shares, strict=True) if other.target == scaling.target)
            if ((own > 0) & (own < 1) & (sum(x > 0 for x in alike) > 1)).any():
                message = "is changed more than once in a compartment that reaches beyond the zone"
                raise RefusedError.of(scaling.target, message, "Let the zones end where cables do.")
            for name in self.named(scaling.target, self.model.instances[scaling.instance].cell):
                for share in np.unique(own[own > 0]).tolist():
                    factor = scaling.factor if share == 1 else 1 + (scaling.factor - 1) * share
                    rows.append((name, scaling.instance, np.flatnonzero(own == share).tolist(), scaling.time, factor))
        return rows

    def _shares(self, scaling: Scaling) -> Any:
        """Of the target in each compartment, the part that lies on the scaling's segments."""
        cell, zone = self.model.cells[self.model.instances[scaling.instance].cell], set(scaling.segments)
        inside, whole = np.zeros((2, len(cell.compartments)))
        for density in (density for density in cell.densities if density.channel.id == scaling.target):
            inside += density_values(cell, replace(density, segments=tuple(zone.intersection(density.segments))))
            whole += density_values(cell, density)
        contacts = [c for c in self.contacts if (c.synapse.id, c.site.instance) == (scaling.target, scaling.instance)]
        for contact in contacts:
            inside[row := self.model.compartment_at(contact.site)] += contact.site.segment in zone
            whole[row] += 1
        shares = np.divide(inside, whole, out=np.zeros(len(whole)), where=whole != 0).round(12)
        if contacts and ((shares > 0) & (shares < 1)).any():
            message = "stands both inside and outside the zone of a change, within one compartment"
            raise RefusedError.of(scaling.target, message, "Let the zone end where a cable does.")
        return shares

    def _record(self, record: CellRecord) -> tuple[str, str]:
        """The probes that a record reads, and its value as a function of time and those."""
        cell, here = self.model.cell_at(record.site), self.model.compartment_at(record.site)
        membrane, formula = self.membranes[cell.id], record.formula
        probes = {VOLTAGE.name: "v", **{CALCIUM[ion].name: ion for ion in CALCIUM}}
        formula = formula.xreplace({OUTSIDE[ion]: number(c.outside[here]) for ion, c in membrane.calcium.items()})
        owners = [d for d in cell.densities if d.id == record.owner and record.site.segment in d.segments]
        if owners and record.quantity not in ("i", "g"):
            if formula.has(CONDUCTANCE) and self._singled_out(owners[0].channel.id):
                message = "cannot be recorded, as its channel is scaled or coupled during the run"
                raise RefusedError.of(record.name, message, "Record its gates, or the voltage.")
            formula = formula.xreplace({CONDUCTANCE: number(sum(density_values(cell, d)[here] for d in owners))})
            for name, conductance in self.active[cell.id].items():
                if any(density is owners[0] for density in conductance.densities):
                    if conductance.value[here] == 0 and ids_in(formula) - {*probes, TIME.name}:
                        raise InputError.of(record.name, "is a state of a channel whose density there is 0")
                    probes |= {id_: f"{name}/{state}" for id_, state in self.states(conductance).items()}
        for index, contact in enumerate(self.contacts):
            if (contact.id, contact.site) == (record.owner, record.site):
                probes[CONDUCTANCE.name] = f"synapse/{index}"
        formula = off_poles(formula)
        used = {id_: probe for id_, probe in probes.items() if id_ in ids_in(formula)}
        names = Names((*PYTHON_WORDS, "t", "np"))
        spelled = {
            id_: names.fresh("g" if id_ == CONDUCTANCE.name else p.rpartition("/")[2]) for id_, p in used.items()
        }
        code = NumpyRenderer({TIME.name: "t", **spelled}.__getitem__)(formula)
        return literal(list(used.values())), f"lambda {', '.join(['t', *spelled.values()])}: {code}"
