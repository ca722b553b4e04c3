"""What is done to a cell: currents, voltage clamps and synaptic input. Everything is in SI."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from dendrex.model.maths import Expr


@dataclass(frozen=True, slots=True)
class Site:
    """A point on the cell that is `instance` in the model's list. It stands for the compartment that holds it."""

    instance: int
    segment: int
    fraction: float = 0.5


@dataclass(frozen=True)
class Pulse:
    id: str
    site: Site
    start: float
    duration: float
    amplitude: float


@dataclass(frozen=True)
class Waveform:
    """An inward current that is a function of time."""

    id: str
    site: Site
    current: Expr


@dataclass(frozen=True)
class Clamp:
    """Holds `voltage` through `resistance` from `start` for `duration`. A protocol of steps is several of these."""

    id: str
    site: Site
    start: float
    duration: float
    voltage: float
    resistance: float


@dataclass(frozen=True)
class CalciumShare:
    """The part of a synapse's conductance g that fills the pool of its compartment. It adds no membrane current.

    The influx is `fraction` g E u (i - o exp(-u)) / ((i - o) (1 - exp(-u))), where u = 2FV/RT, E is calcium's Nernst
    potential, o is `outside`, and i is the pool plus `rest`.
    """

    fraction: float
    outside: float
    rest: float
    temperature: float


@dataclass(frozen=True)
class Synapse:
    """A spike of weight 1 adds a conductance that peaks at `conductance`.

    It is a single exponential if `rise` is 0, and an alpha function if `rise` equals `decay`.
    Magnesium multiplies it by 1 / (1 + block exp(-V / block_voltage)).
    """

    id: str
    conductance: float
    reversal: float
    rise: float
    decay: float
    block: float = 0.0
    block_voltage: float = 1.0
    calcium: CalciumShare | None = None

    @property
    def peak(self) -> float:
        """The largest value of exp(-t / decay) - exp(-t / rise)."""
        time = math.log(self.decay / self.rise) * self.rise * self.decay / (self.decay - self.rise)
        return math.exp(-time / self.decay) - math.exp(-time / self.rise)

    def course(self, times: Any) -> Any:
        """After one spike, as a fraction of its peak, without the block."""
        if self.rise == self.decay:
            return times / self.decay * np.exp(1 - times / self.decay)
        falling = np.exp(-times / self.decay)
        return (falling - np.exp(-times / self.rise)) / self.peak if self.rise else falling


@dataclass(frozen=True, slots=True)
class Contact:
    """One synapse on a cell, and the times at which spikes reach it."""

    id: str
    site: Site
    synapse: Synapse
    times: tuple[float, ...]
    weight: float = 1.0


@dataclass(frozen=True)
class Scaling:
    """From `time` on, a channel or synapse on some segments has `factor` times the conductance it had before."""

    target: str
    instance: int
    segments: tuple[int, ...]
    time: float
    factor: float


Input = Pulse | Waveform | Clamp | Contact
