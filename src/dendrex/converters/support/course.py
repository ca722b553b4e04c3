"""What an exported script declares about its model, in the source's own units."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


class Values:
    """Values by id: `v.k1`, or `v["lambda"]` where the id is not a Python name."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        self.__dict__.update(values)

    def __getitem__(self, id_: str) -> Any:
        return self.__dict__[id_]

    def __setitem__(self, id_: str, value: Any) -> None:
        self.__dict__[id_] = value


Formula = Callable[[Values, Any], Any]
"""Of the values and the time."""


@dataclass(frozen=True)
class Event:
    """An SBML event. `amounts` gives, for a state that is an amount, the compartment of a concentration set in it."""

    id: str
    trigger: Formula
    assign: Mapping[str, Formula]
    comparisons: Sequence[Formula] = ()
    """The parts of a compound trigger. Each is watched, as the whole may be true for only an instant."""
    amounts: Mapping[str, str] = field(default_factory=dict)
    delay: Formula | None = None
    priority: Formula | None = None
    persistent: bool = True
    initially_true: bool = True
    values_from_trigger_time: bool = True


class Schedule:
    """A CSV file of parameters against time. Each row holds until the next, and the solver restarts there."""

    def __init__(self, path: Path) -> None:
        heading, *rows = path.read_text("utf-8-sig").strip().splitlines()
        table = np.loadtxt(rows, delimiter=",", ndmin=2)
        self.ids, self.times, self._rows = heading.split(",")[1:], table[:, 0], table[:, 1:]

    def at(self, time: Any) -> dict[str, Any]:
        """The values at a time, or at an array of times."""
        rows = self._rows[np.searchsorted(self.times, time, "right") - 1]
        return dict(zip(self.ids, rows.T, strict=True))


@dataclass(frozen=True)
class Settling:
    """Each run starts from the state reached after `duration` with no schedule begun. That state is found once."""

    duration: float
    ignores: Sequence[str] = ()
    """The parameters on which it does not depend."""
    _found: dict[Any, Array] = field(default_factory=dict)

    def state(self, v: Values, parameters: Mapping[str, float], settle: Callable[[], Array]) -> Array:
        key = tuple(float(v[id_]) for id_ in parameters if id_ not in self.ignores)
        if key not in self._found:
            self._found[key] = settle()
        return self._found[key]


@dataclass(frozen=True, kw_only=True)
class Course:
    duration: float
    steps: int
    parameters: Mapping[str, float]
    derive: Callable[[Values], None]
    scales: Mapping[str, float]
    """A small typical value of each state."""
    edges: Callable[[Values], Sequence[Any]]
    bumps: Callable[[Values], Sequence[tuple[Any, Any]]]
    reads_time: bool
    integrates: bool = True
    """False if only events change the states."""
    seed: int = 1
    schedules: Sequence[Schedule] = ()
    settling: Settling | None = None

    @cached_property
    def states(self) -> list[str]:
        return list(self.scales)

    @property
    def times(self) -> Array:
        return self.duration * np.arange(self.steps + 1) / self.steps

    @property
    def longest_step(self) -> float:
        """Keeps a solver at rest from stepping over an input that rises smoothly."""
        return self.duration / 100 if self.reads_time else np.inf

    def start(self, values: Mapping[str, float] | None = None) -> Values:
        """Every constant and initial value, with `values` in place of some parameters."""
        if unknown := set(values or ()) - set(self.parameters):
            raise KeyError(f"not among the parameters: {', '.join(sorted(unknown))}")
        v = Values({id_: np.float64(value) for id_, value in {**self.parameters, **(values or {})}.items()})
        with np.errstate(all="ignore"):
            self.derive(v)
        return v

    def stops(self, v: Values) -> Array:
        """The times at which to restart the solver, from 0 to the end: every edge, and across every narrow bump."""
        with np.errstate(all="ignore"):
            marks = [np.ravel(edge) for edge in (*self.edges(v), *(one.times for one in self.schedules))]
            for pair in self.bumps(v):
                centre, width = (np.ravel(part) for part in np.broadcast_arrays(*pair))
                if (narrow := width < self.longest_step).any():
                    marks += [centre[narrow] + k * width[narrow] for k in range(-8, 9, 2)]
        margin = self.instant
        inside = np.unique(np.concatenate([[0.0], *marks]))
        inside = inside[(inside > margin) & (inside < self.duration - margin)]
        return np.concatenate([[0.0], inside[np.diff(inside, prepend=0) > margin], [self.duration]])

    def scheduled(self, time: Any) -> dict[str, Any]:
        """What the schedules give their parameters from a time on, or from each of an array of times."""
        time = np.minimum(time + 2 * self.instant, self.duration - self.instant)
        return {id_: x for one in self.schedules for id_, x in one.at(time).items()}

    @property
    def instant(self) -> float:
        """Times closer than this are the same time."""
        return 1e-13 * self.duration
