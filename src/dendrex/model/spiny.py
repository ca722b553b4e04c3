"""Spines on a cell: as compartments of their own, or lumped into the dendrite that bears them.

A spine has the capacitance, resistivity and leaks of the place where it stands, and no other channel.
"""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from dendrex.model.cell import Cell
from dendrex.model.channels import CALCIUM, INFLUX, Pool
from dendrex.model.electrodes import Site, Synapse
from dendrex.model.maths import ONE, number
from dendrex.model.membrane import density_values
from dendrex.model.mesh import Spine
from dendrex.model.morphology import Cable, Morphology, Point, Segment

FARADAY = 96485.33212
POOL = "spine_pool"

_UM = 1e-6
_USUAL_OUTSIDE = 2.0
"""mM. No channel in a spine reads it."""


@dataclass(frozen=True)
class HeadPool:
    """dc/dt = I / (`valence` F volume) - c / `decay`, from zero."""

    decay: float
    valence: float


def head_area(spine: Spine) -> float:
    return math.pi * spine.head_diameter_m * spine.head_length_m


def lumped(cell: Cell, spine: Spine, feet: Sequence[Site]) -> Cell:
    """Each segment takes on the capacitance and the leaks of the spines that stand on it."""
    area, own = (
        head_area(spine) + math.pi * spine.neck_diameter_m * spine.neck_length_m,
        cell.compartments.segment_areas,
    )
    factors = {id_: 1 + count * area / own[id_] for id_, count in Counter(foot.segment for foot in feet).items()}
    densities = (
        replace(d, weights={id_: d.weights.get(id_, 1.0) * factors.get(id_, 1.0) for id_ in d.segments})
        if d.passive
        else d
        for d in cell.densities
    )
    capacitance = {id_: value * factors.get(id_, 1.0) for id_, value in cell.capacitance.items()}
    return replace(cell, capacitance=capacitance, densities=tuple(densities))


def through_neck(spine: Spine, synapse: Synapse, weight: float, resistivity: float, voltage: float) -> float:
    """The share of one spike's charge that is left with the neck in series, near this voltage."""
    lengths = (spine.neck_length_m, spine.neck_diameter_m), (spine.head_length_m / 2, spine.head_diameter_m)
    resistance = resistivity * sum(4 * length / (math.pi * width**2) for length, width in lengths)
    unblocked = 1 / (1 + synapse.block * math.exp(-voltage / synapse.block_voltage))
    course = synapse.course(synapse.decay * np.linspace(0.02, 12, 300))
    return float((course / (1 + resistance * weight * synapse.conductance * unblocked * course)).sum() / course.sum())


def grown(
    cell: Cell, spine: Spine, pool: HeadPool | None, feet: Sequence[Site], source: Cell, origins: Sequence[Site]
) -> tuple[Cell, list[int]]:
    """The cell with a neck and a head at each of `feet`, and the segment of each head.

    Their membrane is that of `source` at `origins`, which are the same places before any reduction.
    """
    if not feet:
        return cell, []
    morphology, first = cell.morphology, max(source.morphology.segments) + 1
    segments, homes = dict(morphology.segments), dict[int, Site]()
    for k, (foot, origin) in enumerate(zip(feet, origins, strict=True)):
        for segment in _spine_segments(segments[foot.segment], foot.fraction, spine, first + 2 * k):
            segments[segment.id], homes[segment.id] = segment, origin
    cables = (*morphology.cables, *(Cable(segments[id_].name, (id_,)) for id_ in homes))
    heads, rows = list(homes)[1::2], [source.compartments.at(site.segment, site.fraction) for site in homes.values()]
    leaks = []
    for density in (density for density in source.densities if density.passive):
        values = {id_: x for id_, x in zip(homes, density_values(source, density)[rows].tolist(), strict=True) if x}
        leaks += [replace(density, segments=tuple(values), value=ONE, weights=values)] if values else []
    passive = {
        name: {**getattr(cell, name), **{id_: getattr(source, name)[site.segment] for id_, site in homes.items()}}
        for name in ("capacitance", "resistivity", "initial_voltage")
    }
    spiny = replace(
        cell,
        morphology=Morphology(segments, cables, {**morphology.groups, "all": tuple(segments)}),
        densities=(*cell.densities, *leaks),
        pools=(*cell.pools, *([_pool(spine, pool, heads)] if pool else [])),
        **passive,  # type: ignore[arg-type]
    )
    return spiny, heads


def _spine_segments(parent: Segment, fraction: float, spine: Spine, id_: int) -> tuple[Segment, Segment]:
    x, y, z = (a + fraction * (b - a) for a, b in zip(parent.proximal[:3], parent.distal[:3], strict=True))
    joint = z + spine.neck_length_m / _UM
    neck, head = spine.neck_diameter_m / _UM, spine.head_diameter_m / _UM
    tip = Point(x, y, joint + spine.head_length_m / _UM, head)
    return (
        Segment(id_, parent.id, Point(x, y, z, neck), Point(x, y, joint, neck), fraction, f"neck{id_}"),
        Segment(id_ + 1, id_, Point(x, y, joint, head), tip, name=f"head{id_ + 1}"),
    )


def _pool(spine: Spine, pool: HeadPool, heads: Sequence[int]) -> Pool:
    gain = 4 / (pool.valence * FARADAY * spine.head_diameter_m)
    rate = number(gain) * INFLUX - CALCIUM["ca"] / number(pool.decay)
    return Pool(id=POOL, ion="ca", segments=tuple(heads), initial=0.0, outside=_USUAL_OUTSIDE, rate=rate, floor=True)
