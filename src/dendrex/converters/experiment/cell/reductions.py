"""Putting the spines and synapses on the cell, whole or with the reductions that the experiment asks for."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cache

from pydantic import Field

from dendrex.converters.experiment.cell.anatomy import Anatomy, Names, Place
from dendrex.converters.experiment.cell.synapses import Synapses
from dendrex.converters.experiment.geometry import MICROMETRE
from dendrex.converters.experiment.table import Formula, Table
from dendrex.model import spiny
from dendrex.model.cell import CellModel
from dendrex.model.electrodes import Contact, Site, Synapse
from dendrex.model.findings import Finding, InputError
from dendrex.model.merging import Merged, merged
from dendrex.model.units import Unit


class ReductionsTable(Table):
    """Each makes the run cheaper, and the model another. Sites, chemistry and changes keep their places whole."""

    lump_spines: Formula = 0
    """1 adds each spine's membrane to its dendrite, and moves its synapses there."""
    merge_length: Formula = 0
    """Above zero, runs of short compartments become one of about this length."""
    keep: Names = Field(default=[])
    """Further zones to leave whole."""


@dataclass(frozen=True)
class Built:
    model: CellModel
    heads: Mapping[int, int]
    """The segment of the head of each spine that is not lumped. That of its neck is one less."""
    notes: tuple[Finding, ...]

    def site(self, place: Place) -> Site:
        """Of a place that was kept whole."""
        return place.site if place.spine is None else Site(0, self.heads[place.spine])


def build_cell(
    anatomy: Anatomy, model: CellModel, synapses: Synapses, table: ReductionsTable, needed: Collection[int]
) -> Built:
    """`needed` are the segments that stay whole, with their spines."""
    scope, source, feet, spine = anatomy.scope, anatomy.cell, anatomy.feet or [], anatomy.spine
    if (lump := scope.number(table.lump_spines, Unit(), "reductions.lump_spines")) not in (0, 1):
        raise InputError.of("reductions.lump_spines", f"is {lump:g}", "Give 1 to lump them, or 0.")
    longest = scope.positive(table.merge_length, MICROMETRE, "reductions.merge_length", or_zero=True, bare=False)
    kept = anatomy.zone(table.keep, "reductions.keep").union(needed)
    places = [place for sites in anatomy.sites.values() for place in sites.places]
    whole = sorted({*anatomy.spines_on(kept), *(k for _, k in places if k is not None)} if lump else range(len(feet)))
    gone = set(range(len(feet))).difference(whole)
    cell = spiny.lumped(source, spine, [feet[k] for k in sorted(gone)]) if spine and gone else source
    kept = kept.union(place.site.segment for place in places).union(given.site.segment for given in model.inputs)
    reduced = merged(cell, longest, kept) if longest else Merged(cell, {})
    cell, heads, origins = reduced.cell, list[int](), [feet[k] for k in whole]
    if spine:
        cell, heads = spiny.grown(cell, spine, anatomy.pool, list(map(reduced.site, origins)), source, origins)
    built = Built(model, dict(zip(whole, heads, strict=True)), ())

    @cache
    def lumped(synapse: Synapse, weight: float, resistivity: float, voltage: float) -> tuple[Synapse, float]:
        """Its calcium would have stayed in the head."""
        assert spine
        return replace(synapse, calcium=None), weight * spiny.through_neck(spine, synapse, weight, resistivity, voltage)

    contacts = []
    for place, placed in synapses.items():
        site = reduced.site(place.site) if place.spine is None or place.spine in gone else built.site(place)
        membrane = source.resistivity[place.site.segment], source.initial_voltage[place.site.segment]
        for id_, one in placed.items():
            synapse, weight = (
                lumped(one.synapse, one.weight, *membrane) if place.spine in gone else (one.synapse, one.weight)
            )
            contacts.append(Contact(id_, site, synapse, one.times, weight))
    model = replace(model, cells={cell.id: cell}, inputs=(*model.inputs, *contacts))
    done = [f"{len(gone)} of {len(feet)} spines are lumped"] * bool(gone)
    done += [f"{len(reduced.into)} segments are merged into {len(set(reduced.into.values()))}"] * bool(reduced.into)
    message = f"{', and '.join(done)}, which leaves {len(cell.compartments)} compartments"
    notes = (Finding("note", "reductions", message, "Every engine shares their error."),) if done else ()
    return replace(built, model=model, notes=notes)
