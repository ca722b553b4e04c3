"""The states at which two legs are compared."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from dendrex.converters.support.course import Array
from dendrex.model.evaluation import evaluate
from dendrex.model.scales import state_scales
from dendrex.model.system import System
from dendrex.model.timing import find_timing
from dendrex.validation.pairing import Pairing

_MOST_PULSES = 12


@dataclass(frozen=True)
class Samples:
    """Times, and one array a state that is as long."""

    times: Array
    states: Mapping[str, Array]

    def at(self, times: Array) -> "Samples":
        """The states last seen at other times."""
        rows = np.maximum(np.searchsorted(self.times, times, "right") - 1, 0)
        return Samples(times, {id_: values[rows] for id_, values in self.states.items()})

    def joined(self, other: "Samples") -> "Samples":
        states = {id_: np.append(values, other.states[id_]) for id_, values in self.states.items()}
        return Samples(np.append(self.times, other.times), states)

    def values(self, system: System) -> dict[str, Any]:
        return system.at(self.times, self.states)

    def carried(self, pairing: Pairing, others: "Samples") -> "Samples":
        """The same states, for the second model. Those that it alone has come from its own run, `others`."""
        if pairing.a is pairing.b:
            return self
        times = self.times / pairing.time
        return Samples(times, pairing.carry(self.times, self.states, others.at(times).states))


def draw(run: Samples, pairing: Pairing, parting: float) -> Samples:
    """States along a run: early ones, evenly spread ones, around the time of `parting`, and within inputs."""
    duration, step = run.times[-1], run.times[1] - run.times[0]
    marks = [0.0, duration]
    for model, scale in ((pairing.a, 1.0), (pairing.b, pairing.time)):
        timing = find_timing(model.system, duration / scale)
        exact = (*timing.edges, *(centre + width for centre, width in timing.bumps))
        marks += [time * scale for time in (*timing.found_edges, *(evaluate(e, model.system.start) for e in exact))]
    edges = np.unique(np.round(np.clip(np.nan_to_num(marks), 0, duration) / duration, 11)) * duration
    inside = sorted((edges[1:] + edges[:-1]) / 2, key=lambda time: abs(time - parting))[:_MOST_PULSES]
    spread = [0, step, 3 * step, parting - step, parting, *np.linspace(0, duration, 7)[1:]]
    # Off the round times at which inputs switch, where rounding decides what an engine sees.
    return run.at(np.unique([*(np.clip(spread, 0, duration) + 1.234e-9 * duration), *inside]))


def scattered(samples: Samples, system: System, duration: float) -> Samples:
    """States near these, at which reactions that ran in step no longer do."""
    scales, random = state_scales(system, duration), np.random.default_rng(0)
    size = len(samples.times)
    moved = {
        id_: x * random.uniform(0.7, 1.3, size) + random.uniform(0, 0.1, size) * (np.max(np.abs(x)) or scales[id_])
        for id_, x in samples.states.items()
    }
    return Samples(samples.times, moved)


def contributions(system: System, samples: Samples) -> list[dict[str, Array]]:
    """What each of the system's fluxes adds to the derivative of each state."""
    values, found = samples.values(system), []
    with np.errstate(all="ignore"):
        for flux in system.fluxes:
            rate = np.broadcast_to(evaluate(flux.value, values), samples.times.shape)
            sizes = {id_: evaluate(system.states[id_].size, values) for id_ in flux.changes}
            found.append({id_: evaluate(change, values) * rate / sizes[id_] for id_, change in flux.changes.items()})
    return found
