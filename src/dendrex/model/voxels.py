"""Cutting part of a cell into voxels for its chemistry, which need not be its electrical compartments."""

import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

from dendrex.model.cell import Cell
from dendrex.model.electrodes import Site
from dendrex.model.findings import InputError
from dendrex.model.mesh import Arbor
from dendrex.model.morphology import Morphology, Segment

_UM = 1e-6


@dataclass(frozen=True)
class Overlap:
    """A voxel and a compartment, with the share of the voxel's length and of the compartment's area that they share."""

    voxel: int
    compartment: int
    of_voxel: float
    of_compartment: float


@dataclass(frozen=True)
class Voxels:
    arbor: Arbor
    spans: Mapping[int, range]
    """The voxels of each segment. One of no length within a cable has a neighbour's."""
    filled: frozenset[int]
    """The segments whose voxels are their own."""

    def at(self, site: Site) -> int:
        if site.segment not in self.spans:
            raise InputError.of(
                "geometry.on", f"has no voxel for segment {site.segment}, which has no length", "Widen it."
            )
        span = self.spans[site.segment]
        return span[min(int(site.fraction * len(span)), len(span) - 1)]

    def overlaps(self, cell: Cell) -> Iterator[Overlap]:
        """`cell` has these segments as they were cut."""
        compartments = cell.compartments
        for id_ in (id_ for id_ in self.spans if id_ in self.filled):
            span, (first, count, start, end) = self.spans[id_], compartments.spans[id_]
            near, far = (
                point.diameter
                for point in (cell.morphology.segments[id_].proximal, cell.morphology.segments[id_].distal)
            )
            width = (end - start) * count / len(span)
            for k, voxel in enumerate(span):
                low = start * count + k * width
                for row in range(min(int(low + 1e-9), count - 1), min(math.ceil(low + width - 1e-9), count)):
                    a, b = (
                        (x - start * count) / (width * len(span)) for x in (max(low, row), min(low + width, row + 1))
                    )
                    area = (
                        compartments.segment_areas[id_] * (b - a) * (2 * near + (a + b) * (far - near)) / (near + far)
                    )
                    yield Overlap(voxel, first + row, (b - a) * len(span), float(area / compartments.area[first + row]))


def count_of(segment: Segment, length_m: float) -> int:
    return max(1, math.floor(0.5 + segment.length * _UM / length_m))


def cut(morphology: Morphology, zone: Collection[int], length_m: float) -> Voxels:
    """Each segment into equal voxels of about `length_m`, numbered as the segments are listed.

    A voxel is a cylinder with the length and the volume of its part of the segment.
    """
    spheres = {c.segments[0] for c in morphology.cables if not any(morphology.segments[i].length for i in c.segments)}
    rows: list[tuple[float, float, int, float]] = []
    spans: dict[int, range] = {}
    filled = set()
    for segment in (segment for segment in morphology.segments.values() if segment.id in zone):
        above = spans.get(segment.parent, range(0)) if segment.parent is not None else range(0)
        parent = above[min(int(segment.fraction_along * len(above)), len(above) - 1)] if above else -1
        start, first, last = morphology.path_lengths[segment.id], segment.proximal.diameter, segment.distal.diameter
        if not (segment.length or segment.id in spheres):
            spans |= {segment.id: range(parent, parent + 1)} if above else {}
            continue
        count = count_of(segment, length_m)
        spans[segment.id], length = range(len(rows), len(rows) + count), segment.length / count or last * 2 / 3
        filled.add(segment.id)
        # Segments of no length at the zone's edge join their children through the first one's voxel.
        stem = segment.parent
        while stem is not None and stem in zone and stem not in spans:
            spans[stem], stem = spans[segment.id][:1], morphology.segments[stem].parent
        for k in range(count):
            a, b = (first + (last - first) * end / count for end in (k, k + 1))
            diameter, position = math.sqrt((a * a + a * b + b * b) / 3), start + (k + 0.5) * segment.length / count
            rows.append((length * _UM, diameter * _UM, len(rows) - 1 if k else parent, position * _UM))
    lengths, diameters, parents, positions = zip(*rows, strict=True) if rows else ((),) * 4
    return Voxels(Arbor(lengths, diameters, parents, positions), spans, frozenset(filled))
