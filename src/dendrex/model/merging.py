"""Fewer compartments for a cell that is drawn in many short ones.

A run of them without a branch becomes one cylinder of the same length, area, capacitance, conductances and axial
resistance. Its calcium is their mean by area.
"""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from dendrex.model.cell import Cell
from dendrex.model.channels import AREA, Pool
from dendrex.model.electrodes import Site
from dendrex.model.evaluation import evaluate
from dendrex.model.maths import ONE
from dendrex.model.membrane import Calcium, density_values, membrane_of
from dendrex.model.morphology import Cable, Morphology, Point, Segment

_UM = 1e-6


@dataclass(frozen=True)
class Merged:
    cell: Cell
    into: Mapping[int, int]
    """For each segment that was merged, the one that stands for it."""

    def site(self, site: Site) -> Site:
        return Site(site.instance, self.into[site.segment]) if site.segment in self.into else site


def merged(cell: Cell, longest_um: float, kept: Collection[int]) -> Merged:
    """No new compartment is much longer than `longest_um`. The root, and the segments in `kept`, stay as they are."""
    morphology, compartments, calcium = cell.morphology, cell.compartments, membrane_of(cell).calcium
    firsts = np.flatnonzero(np.diff(compartments.cable, prepend=-1))
    rows = {cable.id: int(first) for cable, first in zip(morphology.cables, firsts, strict=True)}
    pieces = [piece for run in _runs(cell, calcium, rows, kept) for piece in _cut(morphology, run, longest_um)]
    # A piece takes the id of its last segment, on whose end its children stand.
    groups = {piece[-1].segments[-1]: [rows[cable.id] for cable in piece] for piece in pieces}
    into = {id_: piece[-1].segments[-1] for piece in pieces for cable in piece for id_ in cable.segments}

    members = np.array([row for some in groups.values() for row in some], int)
    owners = np.repeat(np.arange(len(groups)), [len(some) for some in groups.values()])
    shares = compartments.area[members] / np.bincount(owners, compartments.area[members])[owners]

    def means(values: Any) -> dict[int, float]:
        return dict(zip(groups, np.bincount(owners, shares * values[members]).tolist(), strict=True))

    def unmerged(segments: tuple[int, ...]) -> tuple[int, ...]:
        return tuple(id_ for id_ in segments if id_ not in into)

    shape, resistivity = _shape(cell, pieces, groups, into)
    densities = []
    for density in cell.densities:
        values = {id_: x for id_, x in means(density_values(cell, density)).items() if x}
        own = replace(density, segments=unmerged(density.segments))
        densities += [own, replace(density, segments=tuple(values), value=ONE, weights=values)]
    pools = [replace(pool, segments=unmerged(pool.segments)) for pool in cell.pools]
    for found in calcium.values():
        pools += _pools(cell, found, groups, means(found.gain))
    passive = {
        name: {id_: x for id_, x in values.items() if id_ not in into} | means(compartments.mean(values))
        for name, values in (("capacitance", cell.capacitance), ("initial_voltage", cell.initial_voltage))
    }
    reduced = replace(
        cell,
        morphology=shape,
        resistivity=resistivity,
        densities=tuple(density for density in densities if density.segments),
        pools=tuple(pool for pool in pools if pool.segments),
        **passive,  # type: ignore[arg-type]
    )
    return Merged(reduced, into)


def _runs(
    cell: Cell, calcium: Mapping[str, Calcium], rows: Mapping[str, int], kept: Collection[int]
) -> list[list[Cable]]:
    """Cables of one compartment, each the only child of the last, whose pools differ in nothing but their gain."""
    morphology, compartments = cell.morphology, cell.compartments
    children = Counter(compartments.parent.tolist())
    # A child that is joined anywhere but at the end needs its place to stay.
    kept = {*kept, *(s.parent for s in morphology.segments.values() if s.parent is not None and s.fraction_along != 1)}
    inner = {row for row, joint in zip(compartments.parent.tolist(), compartments.joint, strict=True) if joint != "end"}
    runs: dict[int, tuple[object, list[Cable]]] = {}
    found = []
    for cable in morphology.cables[1:]:
        row, head = rows[cable.id], morphology.segments[cable.segments[0]]
        odd = any(pool.pool[row] >= 0 and not pool.linear[row] for pool in calcium.values())
        if (
            cable.divisions > 1
            or odd
            or row in inner
            or compartments.spherical[row]
            or not kept.isdisjoint(cable.segments)
        ):
            continue
        terms = [
            (c.pool[row] < 0, c.initial[row], c.outside[row], c.decay[row], c.supply[row]) for c in calcium.values()
        ]
        parent = int(compartments.parent[row])
        if children[parent] == 1 and head.fraction_along == 1 and parent in runs and runs[parent][0] == terms:
            runs[row] = runs[parent]
        else:
            runs[row] = terms, []
            found.append(runs[row][1])
        runs[row][1].append(cable)
    return found


def _length(morphology: Morphology, cables: Sequence[Cable]) -> float:
    return sum(morphology.segments[id_].length for cable in cables for id_ in cable.segments)


def _cut(morphology: Morphology, run: list[Cable], longest_um: float) -> Iterator[list[Cable]]:
    """Into about equal pieces, of which those with more than one cable are returned."""
    lengths = np.array([_length(morphology, [cable]) for cable in run])
    places = ((np.cumsum(lengths) - lengths / 2) / lengths.sum() * math.ceil(lengths.sum() / longest_um)).astype(int)
    for place in np.unique(places):
        if len(chosen := np.flatnonzero(places == place)) > 1:
            yield [run[k] for k in chosen]


def _shape(
    cell: Cell, pieces: list[list[Cable]], groups: Mapping[int, list[int]], into: Mapping[int, int]
) -> tuple[Morphology, dict[int, float]]:
    """With the resistivity of every segment."""
    morphology, compartments = cell.morphology, cell.compartments
    made, resistivity = {}, {id_: x for id_, x in cell.resistivity.items() if id_ not in into}
    for piece, (id_, rows) in zip(pieces, groups.items(), strict=True):
        head, length = morphology.segments[piece[0].segments[0]], _length(morphology, piece)
        diameter = float(compartments.area[rows].sum()) / (math.pi * length * _UM**2)
        x, y, z, _ = head.proximal
        ends = Point(x, y, z, diameter), Point(x + length, y, z, diameter)
        made[id_] = Segment(id_, head.parent, *ends, head.fraction_along, morphology.segments[id_].name)
        resistance = float((compartments.near[rows] + compartments.far[rows]).sum())
        resistivity[id_] = resistance * math.pi * diameter**2 * _UM / (4 * length)
    cables = tuple(
        replace(cable, segments=cable.segments[-1:]) if cable.segments[-1] in made else cable
        for cable in morphology.cables
        if cable.segments[-1] in made or cable.segments[-1] not in into
    )
    segments = {i: made.get(i, segment) for i, segment in morphology.segments.items() if i in made or i not in into}
    named = {name: tuple(id_ for id_ in ids if id_ in segments) for name, ids in morphology.groups.items()}
    return Morphology(segments, cables, {name: ids for name, ids in named.items() if ids}), resistivity


def _pools(cell: Cell, calcium: Calcium, groups: Mapping[int, list[int]], gains: Mapping[int, float]) -> Iterator[Pool]:
    """Each merged segment joins the pool of its part with the greatest gain, weighted to give the mean of all."""
    members: dict[int, list[int]] = {}
    for id_, rows in groups.items():
        members.setdefault(int(calcium.pool[rows[int(np.abs(calcium.gain[rows]).argmax())]]), []).append(id_)
    for index, ids in members.items():
        if index >= 0 and (terms := (pool := cell.pools[index]).linear):
            areas = np.array([cell.compartments.area[groups[id_]].sum() for id_ in ids])
            own = evaluate(terms[0], {AREA.name: areas}) + 0 * areas
            weights = {id_: gains[id_] / float(gain) for id_, gain in zip(ids, own, strict=True) if gain}
            yield replace(pool, segments=tuple(ids), weights=weights)
