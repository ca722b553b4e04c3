"""A morphology cut into compartments: the one electrical circuit that every engine is given. SI throughout."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np

from dendrex.model.morphology import Morphology, Segment

Joint = Literal["end", "centre", "start"]
"""Where on its parent a compartment is attached. Only the root has children at its start."""

_UM = 1e-6


@dataclass(frozen=True, kw_only=True)
class Compartments:
    """One entry a compartment in each array, cable after cable. Parents come before their children."""

    cable: Any
    parent: Any
    """-1 for the root."""
    joint: tuple[Joint, ...]
    area: Any
    volume: Any
    near: Any
    """The axial resistance from the centre to the proximal end."""
    far: Any
    path_length: Any
    """Of the centre, in µm."""
    segment: Any
    """The segment in which the centre lies."""
    spherical: Any
    pieces: tuple[Any, Any, Any]
    """Segment, compartment and area of each overlap between the two."""
    spans: Mapping[int, tuple[int, int, float, float]]
    """By segment: the first compartment of its cable, their number, and its ends as fractions of that cable."""

    def __len__(self) -> int:
        return len(self.joint)

    def at(self, segment: int, fraction: float = 0.5) -> int:
        return _locate(self.spans[segment], fraction)[0]

    def cover(self, segments: Iterable[int], weights: Mapping[int, float] | None = None) -> Any:
        """The share of each compartment's membrane that belongs to these segments, each times any weight it has."""
        ids, compartments, areas = self.pieces
        chosen = np.isin(ids, list(segments))
        factors = [weights.get(id_, 1.0) for id_ in ids[chosen].tolist()] if weights else 1.0
        return np.bincount(compartments[chosen], areas[chosen] * factors, len(self)) / self.area

    @cached_property
    def segment_areas(self) -> dict[int, float]:
        ids, _, areas = self.pieces
        unique, places = np.unique(ids, return_inverse=True)
        return dict(zip(unique.tolist(), np.bincount(places, areas).tolist(), strict=True))

    def mean(self, values: Mapping[int, float]) -> Any:
        """A property of segments, averaged over each compartment's membrane."""
        ids, compartments, areas = self.pieces
        return np.bincount(compartments, areas * [values[id_] for id_ in ids.tolist()], len(self)) / self.area


def _locate(span: tuple[int, int, float, float], fraction: float) -> tuple[int, float]:
    first, count, start, end = span
    position = end if fraction == 1 else start + fraction * (end - start)
    return first + min(int(position * count), count - 1), position


def _cones(segments: list[Segment], halves: int) -> Iterator[tuple[int, int, float, float, float]]:
    """The cable cut into equal parts: the part, segment, length and two radii of each piece."""
    width = sum(segment.length for segment in segments) / halves
    start = 0.0
    for segment in segments:
        length, first, last = segment.length, segment.proximal.diameter / 2, segment.distal.diameter / 2
        half = min(int(start / width), halves - 1)
        if length == 0:
            yield half, segment.id, 0.0, first, last
        done = 0.0
        while done < length:
            upto = length if half == halves - 1 else max(done, min(length, (half + 1) * width - start))
            slope = (last - first) / length
            yield half, segment.id, upto - done, first + slope * done, first + slope * upto
            done, half = upto, half + 1
        start += length


def discretise(morphology: Morphology, resistivity: Mapping[int, float]) -> Compartments:
    cables: list[int] = []
    parents: list[int] = []
    joints: list[Joint] = []
    paths: list[float] = []
    spheres: list[int] = []
    spans: dict[int, tuple[int, int, float, float]] = {}
    cones: list[tuple[int, int, float, float, float]] = []
    for index, cable in enumerate(morphology.cables):
        segments = [morphology.segments[id_] for id_ in cable.segments]
        head, first = segments[0], len(cables)
        length = sum(segment.length for segment in segments)
        count = cable.divisions if length else 1
        done = 0.0
        for segment in segments:
            start, done = done, done + segment.length
            spans[segment.id] = (first, count, start / length, done / length) if length else (first, 1, 0.0, 1.0)
        parent: int = -1
        joint: Joint = "end"
        if head.parent is not None:
            parent, position = _locate(spans[head.parent], head.fraction_along)
            if position == 0:
                parent, joint = (0, "start") if parent == 0 else (parents[parent], joints[parent])
            elif position < 1:
                joint = "centre"
        cables += [index] * count
        parents += [parent, *range(first, first + count - 1)]
        joints += [joint]
        joints += ["end"] * (count - 1)
        paths += [morphology.path_lengths[head.id] + (i + 0.5) * length / count for i in range(count)]
        if length:
            cones += [(2 * first + half, *rest) for half, *rest in _cones(segments, 2 * count)]  # type: ignore[misc]
        else:
            # A sphere has the area and the axial resistance of a cylinder as long as it is wide.
            radius = head.distal.diameter / 2
            cones += [(2 * first + half, head.id, radius, radius, radius) for half in (0, 1)]
            spheres.append(first)

    halves, ids = (np.array([cone[column] for cone in cones]) for column in (0, 1))
    lengths, a, b = np.array([cone[2:] for cone in cones]).T * _UM
    areas = math.pi * (a + b) * np.hypot(lengths, a - b)
    resistances = np.bincount(halves, [resistivity[id_] for id_ in ids.tolist()] * lengths / (math.pi * a * b))
    volume: Any = np.bincount(halves // 2, math.pi * lengths * (a * a + a * b + b * b) / 3)
    volume[spheres] *= 2 / 3
    return Compartments(
        cable=np.array(cables),
        parent=np.array(parents),
        joint=tuple(joints),
        area=np.bincount(halves // 2, areas),
        volume=volume,
        near=resistances[0::2],
        far=resistances[1::2],
        path_length=np.array(paths),
        segment=ids[np.searchsorted(halves, 2 * np.arange(len(cables)) + 1)],
        spherical=np.isin(np.arange(len(cables)), spheres),
        pieces=(ids, halves // 2, areas),
        spans=spans,
    )
