"""Integrating a network on NEURON's rxd."""

import contextlib
import ctypes
import math
import tempfile
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Any

import numpy as np
from neuron import h, nrn_dll_sym

from .course import Array, Course, Values
from .rxd_network import Network


class _Nodes:
    """Reads and writes the nodes of some species as one array."""

    def __init__(self, nodes: Sequence[Any]) -> None:
        self.size = len(nodes)
        self._pointers, self._buffer = h.PtrVector(max(1, self.size)), h.Vector(max(1, self.size))
        self._view = self._buffer.as_numpy()[: self.size]
        self._gather = self._pointers.gather
        for i, node in enumerate(nodes):
            self._pointers.pset(i, node._ref_value)

    def read(self) -> Array:
        self._gather(self._buffer)
        return np.array(self._view)

    def write(self, values: Any) -> None:
        self._view[:] = values
        self._pointers.scatter(self._buffer)


class Solver:
    """CVODE, or with `dt` rxd's own fixed step. `atol` is in rxd's units."""

    def __init__(self, net: Network, course: Course, v: Values, *, rtol: float, atol: float, dt: float | None) -> None:
        self.net, self.course, self.dt = net, course, dt
        self.restarts = True
        self._cvode = h.CVode()
        self._solve_until = self._cvode.solve  # NEURON is slow to look up a name, be it this or `t`.
        self._cvode.active(dt is None)
        self._cvode.rtol(rtol)
        self._cvode.atol(atol)
        if math.isfinite(course.longest_step):
            self._cvode.maxstep(course.longest_step * net.ms)
        net.set_constants(v)
        # rxd compiles into the working folder, at every finitialize. So it is called once, somewhere writable.
        with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
            h.finitialize(-65)
        nodes = [net.nodes(id_) for id_ in course.states]
        self._state = _Nodes([node for some in nodes for node in some])
        self._units = np.repeat([net.states[id_][1] for id_ in course.states], [len(some) for some in nodes])
        nodes = [list(parameter.nodes) for parameter, _ in net.constants]
        self._constants = _Nodes([node for some in nodes for node in some])
        self._bounds = list(accumulate(map(len, nodes), initial=0))
        self._clocks = _Nodes([node for clock in net.clocks for node in clock.nodes])
        self._now_ms = nrn_dll_sym("t", ctypes.c_double)

    def configure(self, v: Values, seed: int) -> None:
        with np.errstate(all="ignore"):
            values = np.empty(self._constants.size)
            for (_, value), (first, end) in zip(self.net.constants, pairwise(self._bounds), strict=True):
                values[first:end] = value(v)
        self._constants.write(values)
        self.net.set_constants(v)

    def restart(self, state: Array, time: float, window: tuple[float, float]) -> None:
        self._state.write(state * self._units)
        self._clocks.write(0.0)
        self.net.window[:] = time, *window
        self._start = self._time = time
        h.t = 0.0
        if self.dt is None:
            self._cvode.re_init()

    def state(self) -> Array:
        return np.array(self._state.read() / self._units)

    def advance(self, times: Sequence[float], entries: Sequence[int] | None) -> Array:
        rows = np.empty((len(times), self._state.size))
        for i, time in enumerate(times):
            if self.dt is None:
                self._solve((time - self._start) * self.net.ms)
            elif time > self._time:
                count = max(1, math.ceil((time - self._time) / self.dt - 1e-6))
                h.dt = (time - self._time) / count * self.net.ms
                for _ in range(count):
                    h.fadvance()
            self._time, rows[i] = time, self._state.read()
        if not np.isfinite(rows).all():
            raise ArithmeticError(f"a species became NaN or infinite before time {self._time:g}")
        return np.array((rows / self._units)[:, slice(None) if entries is None else list(entries)])

    def _solve(self, until_ms: float) -> None:
        if until_ms - self._now_ms.value <= self.course.instant * self.net.ms / 4:
            return
        with contextlib.suppress(RuntimeError):
            self._solve_until(until_ms)
        if abs(self._now_ms.value - until_ms) > 1e-9 * until_ms + 1e-9:
            raise ArithmeticError(f"CVODE could not integrate past time {self._start + h.t / self.net.ms:g}")

    def _entries(self) -> Any:
        """Where each node is in CVODE's vector. Loading that vector with its own indices shows it."""
        y, slopes = h.Vector(), h.Vector()
        self._cvode.states(y)
        self._cvode.f(0.0, h.Vector(np.arange(len(y), dtype=float)), slopes)
        entries = self._state.read().astype(int)
        self._cvode.f(0.0, y, slopes)
        return entries

    def rates(self, state: Array, time: float) -> tuple[Array, Array]:
        self._cvode.active(True)
        self.restart(state, time, (time, time))
        self._cvode.re_init()
        y, slopes = h.Vector(), h.Vector()
        self._cvode.states(y)
        self._cvode.f(0.0, y, slopes)
        rates = np.array(slopes)[self._entries()] * self.net.ms / self._units
        self._cvode.active(self.dt is None)
        return rates, np.zeros(len(rates))
