"""Random spike trains whose rate follows time. Everything is in SI."""

from collections.abc import Sequence
from typing import Any

import numpy as np


def draw(rates: Any, width: float, dead_time: float, sources: int, key: Sequence[int]) -> list[Any]:
    """The spike times of independent sources. `rates` is their mean rate in each bin of `width`, from time 0.

    No source fires within `dead_time` of its last spike, and its hazard is raised to keep the mean. Each waits until
    the hazard has added up to a random amount. Those amounts follow from `key` alone, so a longer run starts with the
    spikes of a shorter one, and a burst that is moved keeps its pattern.
    """
    edges = width * np.arange(len(rates) + 1)
    total = np.append(0, np.cumsum(rates / (1 - dead_time * rates)) * width)
    # NumPy promises that this older generator's stream never changes.
    generator, free, rounds = np.random.RandomState(list(key)), np.zeros(sources), []
    while np.isfinite(free).any():
        wanted = np.interp(free, edges, total) + generator.standard_exponential(sources)
        due = wanted < total[-1]
        bins = np.searchsorted(total, wanted[due], "right") - 1
        times = np.full(sources, np.inf)
        times[due] = width * (bins + (wanted[due] - total[bins]) / (total[bins + 1] - total[bins]))
        rounds.append(times)
        free = times + dead_time
    return [times[np.isfinite(times)].round(9) for times in np.array(rounds).T]
