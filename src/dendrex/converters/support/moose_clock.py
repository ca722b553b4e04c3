"""MOOSE's clock, and the tables that it fills."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import moose
import numpy as np

from .course import Array
from .moose_network import Network

_KSOLVE_TICK, TABLE_TICK = 16, 18
_MOST_SAMPLES = 20_000


def set_clock(step_s: float, ticks: Sequence[int] = (_KSOLVE_TICK,)) -> Any:
    """Run these ticks, and no others, at one step. `moose.setClock` would ignore a step below 0.1 µs."""
    clock = moose.element("/clock")
    for tick in range(32):
        clock.tickStep[tick] = int(tick in ticks)
    clock.baseDt = step_s
    return clock


def even_runs(start: float, times: Sequence[float], instant: float) -> Iterator[tuple[float, int]]:
    """The last time and the length of each stretch of evenly spaced times."""
    spans = np.diff(times, prepend=start)
    ends = [*(np.flatnonzero(np.abs(np.diff(spans)) > instant) + 1), len(spans)]
    return ((times[end - 1], end - first) for first, end in pairwise([0, *ends]))


class Tables:
    """Samples the counts of some pools, each in one voxel, on the table tick."""

    def __init__(self, net: Network) -> None:
        self._net = net
        self._made: dict[tuple[str, int], Any] = {}
        self._watched: Sequence[tuple[str, int]] = []
        self._samples = 0

    def watch(self, places: Sequence[tuple[str, int]]) -> None:
        """Before each run, since a table never lets go of its samples' times, and so is made anew now and then."""
        if self._samples > _MOST_SAMPLES:
            for table in self._made.values():
                moose.delete(table)
            self._made, self._watched, self._samples = {}, [], 0
        if places == self._watched:
            return
        for id_, voxel in places:
            if (id_, voxel) not in self._made:
                self._made[id_, voxel] = moose.Table2(f"/model/table_{self._net.mesh.name}_{len(self._made)}")
                moose.connect(self._made[id_, voxel], "requestOut", self._net.pools[id_].vec[voxel], "getN")
        self._watched, wanted = places, set(places)
        for place, table in self._made.items():
            table.tick = TABLE_TICK if place in wanted else -1

    def read(self, samples: int) -> Array:
        """The last samples, one row each."""
        self._samples += samples
        return np.array([self._made[place].vector[-samples:] for place in self._watched]).reshape(-1, samples).T
