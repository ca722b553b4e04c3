"""Parts of a cell, each a set of whole segments. Lengths are in µm."""

import heapq
from collections import defaultdict
from collections.abc import Collection, Iterable

from dendrex.model.morphology import Morphology

_Node = tuple[int, float]
"""A segment, and a fraction along it."""


def joining(morphology: Morphology, segments: Iterable[int]) -> frozenset[int]:
    """These segments, and those that lie on the way from one to another."""
    lines = []
    for id_ in segments:
        lines.append([id_])
        while (parent := morphology.segments[lines[-1][-1]].parent) is not None:
            lines[-1].append(parent)
    shared = set(lines[0]).intersection(*lines) if lines else set()
    fork = [next(id_ for id_ in line if id_ in shared) for line in lines[:1]]
    return frozenset(id_ for line in lines for id_ in line if id_ not in shared).union(fork)


def widened(morphology: Morphology, zone: Collection[int], margin: float) -> frozenset[int]:
    """With every segment that comes nearer to the zone than `margin`, along the branches."""
    stops: defaultdict[int, set[float]] = defaultdict(lambda: {0.0, 1.0})
    joints: defaultdict[_Node, list[_Node]] = defaultdict(list)
    for segment in morphology.segments.values():
        if segment.parent is not None:
            stops[segment.parent].add(segment.fraction_along)
            joints[segment.id, 0.0].append((segment.parent, segment.fraction_along))
            joints[segment.parent, segment.fraction_along].append((segment.id, 0.0))
    waiting = sorted((0.0, (id_, fraction)) for id_ in zone for fraction in stops[id_])
    reached: set[_Node] = set()
    while waiting and waiting[0][0] < margin:
        distance, node = heapq.heappop(waiting)
        if node not in reached:
            reached.add(node)
            length = morphology.segments[node[0]].length
            along = [(distance + length * abs(fraction - node[1]), (node[0], fraction)) for fraction in stops[node[0]]]
            for step in (*along, *((distance, other) for other in joints[node])):
                heapq.heappush(waiting, step)
    return frozenset(zone).union(id_ for id_, _ in reached)
