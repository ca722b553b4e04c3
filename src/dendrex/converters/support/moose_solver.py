"""A well-mixed network on MOOSE's Ksolve."""

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import Any

import moose
import numpy as np

from .course import Array, Course, Values
from .moose_clock import TABLE_TICK, Tables, even_runs, set_clock
from .moose_network import TIME, Network

_ELAPSED, _WATCH, _WAVE = "<elapsed>", "<watch>", "<wave>"
_PACE, _BEAT = "<pace>", "<beat>"
_EXPLICIT_BUDGET = 4e7
"""Explicit steps times reactions, beyond which the stiff method is used: some ten seconds of work."""


def assemble(net: Network, solver: Any, *, clamp: bool, dsolve: Any = None) -> tuple[int, dict[str, int]]:
    """Hand the reactions to a solver. Returns their number, and each pool's row in that solver's vector."""
    stoich = moose.Stoich(f"{net.mesh.path}/_stoich")
    stoich.compartment, stoich.ksolve = net.mesh, solver
    if dsolve is not None:
        stoich.dsolve = dsolve
    stoich.allowNegative = not clamp
    stoich.reacSystemPath = f"{net.mesh.path}/##"
    if stoich.status:
        raise RuntimeError(f"MOOSE could not assemble the reactions (Stoich status {stoich.status})")
    *rows, first = stoich.poolIdMap
    return stoich.numRates, {id_: int(rows[pool.idValue - first]) for id_, pool in net.pools.items()}


class Solver:
    """`method` is `rk5`, `lsoda`, or None to choose by the stiffness along a first, coarse run."""

    def __init__(
        self, build: Callable[[Values], Network], course: Course, v: Values, scales: Mapping[str, float],
        *, method: str | None, rtol: float, dt: float | None = None, clamp: bool = False,
    ) -> None:  # fmt: skip
        self.build, self.course, self.rtol, self.dt, self.clamp = build, course, rtol, dt, clamp
        self.scales = np.array([scales[id_] for id_ in course.states])
        self.restarts = self.starts_slowly = True
        self._v = v
        self._assemble(method or self._choose_method())

    def _assemble(self, method: str, sharpness: float | None = None) -> None:
        if moose.exists("/model"):
            moose.delete("/model")
        self.method, self.net = method, self.build(self._v)
        net, states = self.net, self.course.states
        self.counts = np.array([net.counts[id_] for id_ in states])
        typical = float(np.min(np.abs(self.scales * self.counts), initial=1e6))
        # MOOSE only prints when an integration fails. This pool shows how far it really got.
        net.variable(net.make(moose.Pool, _ELAPSED), _ELAPSED, count=1e6 / self.course.duration)
        net.flux("<one>", {_ELAPSED: 1.0})
        # LSODA's rounding would seed them, and an unstable network would grow from that seed.
        zeros = (*net.dormant, *net.absent)
        self._frozen = net.dormant if method == "lsoda" and not any(self._v[id_] for id_ in zeros) else ()
        for id_ in self._frozen:
            net.pools[id_].isBuffered = True
        if method == "lsoda":
            self._add_watch(self.rtol**-0.2 / 2 if sharpness is None else sharpness)
        padding = [] if method == "lsoda" else net.pad()
        self.ksolve = moose.Ksolve(f"{net.mesh.path}/_ksolve")
        self.ksolve.method, self.ksolve.epsRel, self.ksolve.epsAbs = method, self.rtol, 1e-3 * self.rtol * typical
        reactions, self.rows = assemble(net, self.ksolve, clamp=self.clamp)
        self._terms = reactions + 3 * len(net.computed)
        self._state_rows = np.array([self.rows[id_] for id_ in states], int)
        self._held = [i for i in net.pools if i not in net.computed and i not in states and i[0] != "<"]
        self._n = np.zeros(len(net.pools))
        self._n[self.rows["<one>"]] = 1
        self._n[[self.rows[id_] for id_ in padding]] = np.inf
        self._clock, self._tables = set_clock(1.0), Tables(net)
        self.configure(self._v, 0)

    def _add_watch(self, sharpness: float) -> None:
        """Make LSODA take short steps wherever a pool moves.

        MOOSE gives LSODA a relative tolerance of 1e-3 whatever `epsRel` says. So one more pool follows a wave that
        turns `sharpness` radians for each e-fold of any pool. It acts on nothing, but LSODA must resolve it.
        """
        net, course = self.net, self.course
        waves = [
            f"sin({sharpness:.4g} * log({{{id_}}} * {{{id_}}} + {(1e-2 * scale) ** 2:.4g}) / 2)"
            for id_, scale in zip(course.states, self.scales, strict=True)
        ]
        if course.reads_time:
            waves.append(f"sin({{{TIME}}} * {1 / course.longest_step:.4g})")
        net.variable(net.make(moose.BufPool, _WAVE), _WAVE)
        net.function(net.make(moose.Function, _WAVE), _WAVE, " + ".join(waves) or "0")
        net.variable(net.make(moose.Pool, _WATCH), _WATCH)
        speed = 1e3 / course.duration
        net.flux(_WAVE, {_WATCH: speed})
        net.flux(_WATCH, {_WATCH: -speed})
        # A pool at rest wanders by LSODA's whole tolerance if steps grow without bound. A wave in time bounds them.
        # Steps cost the cube of the number of pools, so a large network gets fewer.
        pace = (100 if len(course.states) <= 80 else 30) * sharpness / course.duration
        net.variable(net.make(moose.BufPool, _BEAT), _BEAT)
        net.function(net.make(moose.Function, _BEAT), _BEAT, f"cos({pace:.4g} * {{{_ELAPSED}}})")
        net.variable(net.make(moose.Pool, _PACE), _PACE)
        net.flux(_BEAT, {_PACE: pace})

    def _choose_method(self) -> str:
        """The explicit method honours the tolerances, so it is used wherever it is affordable."""
        course = self.course
        state = np.array([self._v[id_] for id_ in course.states], float)
        self._assemble("lsoda", sharpness=0)
        times = np.union1d(np.linspace(0, course.duration, 9), course.stops(self._v)[:40])
        states = [state]
        try:
            for start, end in pairwise(times):
                self.restart(states[-1], start, (start + course.instant, end - course.instant))
                states.append(self.advance([end], None)[0])
        except ArithmeticError:
            states += states[-1:] * (len(times) - len(states))
        self._assemble("rk5")
        speeds = np.array([self._stiffness(state, time) for state, time in zip(states, times, strict=True)])
        steps = np.sum(np.maximum(speeds[1:], speeds[:-1]) * np.diff(times)) / 3
        return "rk5" if steps * (self._terms + 5) < _EXPLICIT_BUDGET else "lsoda"

    def _stiffness(self, state: Array, time: float) -> float:
        """The fastest rate of relaxation near a state, by power iteration over the engine's own short steps."""
        size = np.abs(state) + self.scales
        step = 1e-9 * self.course.duration
        direction, speed = np.cos(np.arange(len(state))), 0.0
        for _ in range(12):
            if not (norm := np.linalg.norm(direction)) > 0:
                break
            # Only upward: a rate law may be undefined below zero.
            push = 1e-4 * size * direction / norm
            base = state + np.abs(push)
            moved = [self._steps(start, time, step, 1)[0] - start for start in (base, base + push)]
            direction = (moved[1] - moved[0]) / (1e-4 * size * step)
            before, speed = speed, float(np.linalg.norm(direction))
            if speed * step > 0.5:
                return math.inf
            if abs(speed - before) < 0.05 * speed or (before and speed < 10 / self.course.duration):
                break
        return speed

    def configure(self, v: Values, seed: int) -> None:
        self._v = v
        if self._frozen and any(v[id_] for id_ in (*self._frozen, *self.net.absent)):
            self._assemble(self.method)
        self.net.set_rates(v)
        for id_ in self._held:
            self._n[self.rows[id_]] = v[id_] * self.net.counts[id_]
        for id_ in (*self._held, *self.course.states):
            if self.net.pools[id_].nInit != (count := v[id_] * self.net.counts[id_]):
                self.net.pools[id_].nInit = count

    def restart(self, state: Array, time: float, window: tuple[float, float]) -> None:
        self._n[self._state_rows] = state * self.counts
        self._time, self._window = time, window

    def state(self) -> Array:
        return np.array(self._n[self._state_rows] / self.counts)

    def _run(self, span: float, samples: int, ticks: int, ids: Sequence[str]) -> Array:
        """`samples` spans of `ticks` ticks each, from the present state. One row a span, of the counts of `ids`.

        MOOSE loses time if its step changes in mid-run, so this is always a new run.
        """
        n = self._n.copy()
        n[[self.rows[id_] for id_ in (_ELAPSED, _PACE) if id_ in self.rows]] = 0
        if TIME in self.rows:
            n[[self.rows[id_] for id_ in ("<start>", "<from>", "<to>")]] = self._time, *self._window
        self._tables.watch([(id_, 0) for id_ in ids] if samples > 1 else [])
        self._clock.baseDt, self._clock.tickStep[TABLE_TICK] = span / ticks * self.net.second, ticks
        moose.reinit()
        # Unlike a pool's own fields, this one accepts negative numbers.
        self.ksolve.nVec[0] = n.tolist()
        moose.start(span * samples * self.net.second)
        self._n = np.array(self.ksolve.nVec[0])
        return self._tables.read(samples) if samples > 1 else self._n[[[self.rows[id_] for id_ in ids]]]

    def advance(self, times: Sequence[float], entries: Sequence[int] | None) -> Array:
        chosen = list(range(len(self.counts)) if entries is None else entries)
        ids, rows = [self.course.states[i] for i in chosen], []
        for end, count in even_runs(self._time, times, self.course.instant):
            if end - self._time > self.course.instant / 4:
                rows.append(self._advance_evenly(end, count, ids) / self.counts[chosen])
            else:
                rows.append(np.tile(self.state()[chosen], (count, 1)))
            self._time = end
        return np.concatenate(rows)

    def _advance_evenly(self, end: float, count: int, ids: Sequence[str]) -> Array:
        span, before = (end - self._time) / count, self._n
        longest = min(self.dt or math.inf, self.course.longest_step)
        longest = min(longest, self.course.duration / 5000) if self.method == "lsoda" else longest
        rows = self._run(span, count, max(1, math.ceil(span / longest - 1e-6)), ids)
        covered = self._n[self.rows[_ELAPSED]] / self.net.counts[_ELAPSED]
        finite = np.isfinite(self._n[self._state_rows]).all()
        if finite and abs(covered - span * count) <= 1e-7 * span * count:
            return rows
        if span < 100 * self.course.instant or (finite and self.method != "lsoda"):
            what = f"Ksolve ({self.method}) could not integrate" if finite else "a pool became NaN or infinite"
            raise ArithmeticError(f"{what} near time {self._time + (covered if finite else 0):g}")
        # LSODA gives up after 500 steps in one tick, and rk5 accepts a trial step that ends in NaN. Shorter ticks help.
        self._n, middle = before, self._time + count // 2 * span
        if count == 1:
            return self._advance_evenly(end, 16, ids)[-1:]
        first = self._advance_evenly(middle, count // 2, ids)
        self._time = middle
        return np.concatenate([first, self._advance_evenly(end, count - count // 2, ids)])

    def _steps(self, state: Array, time: float, step: float, count: int) -> Array:
        """The states after each of a few steps, with every input frozen."""
        self.restart(state, time, (time, time))
        return np.array(self._run(step, count, 1, self.course.states) / self.counts)

    def rates(self, state: Array, time: float) -> tuple[Array, Array]:
        """MOOSE reports no derivatives, so they are taken from its first steps, at the best of several sizes."""
        method, clamp, self.clamp = self.method, self.clamp, False
        if method != "rk5" or clamp:
            self._assemble("rk5")
        best, bound = np.full(len(state), np.nan), np.full(len(state), np.inf)
        longest = (
            min(self.course.duration, 1 / max(self._stiffness(state, time), 1e-300)) or 1e-9 * self.course.duration
        )
        for step in longest * np.logspace(-1.5, -10.5, 7):
            one, two, three = (reached - state for reached in self._steps(state, time, step, 3))
            rate = (18 * one - 9 * two + 2 * three) / (6 * step)
            error = (np.abs(3 * one - 3 * two + three) + 1e-14 * (np.abs(state) + np.abs(three))) / step
            best, bound = np.where(error < bound, rate, best), np.fmin(error, bound)
        return best, bound
