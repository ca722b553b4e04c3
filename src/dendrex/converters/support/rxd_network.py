"""A network on NEURON's rxd: its symbols, and its solver.

rxd works in mM and ms. A script writes its formulas in its source's units, and they are converted here.
"""

import contextlib
import ctypes
import functools
import math
import tempfile
from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from typing import Any

import numpy as np
from neuron import h, nrn_dll_sym, rxd

from .course import Array, Course, Values

_WHOLE_POWERS = """
#define pow(x, n) (__builtin_constant_p(n) && ((n) == 2 || (n) == 3) ? __builtin_powi(x, (int)(n)) : (pow)(x, n))
"""
_LEAST_OPTIMISED = 20
"""Voxels. With fewer, optimising the rates takes longer than it saves."""
_rxd_compile = rxd.rxd._cxx_compile


@functools.cache
def _compile(source: str) -> Any:
    """rxd does not optimise, and compiles the same text at each change of structure: three times in setting up."""
    if sum(section.nseg for section in h.allsec()) >= _LEAST_OPTIMISED:
        header = "#include <math.h>"
        source = source.replace(header, f'{header}\n#pragma GCC optimize("O1"){_WHOLE_POWERS}', 1)
    return _rxd_compile(source)


rxd.rxd._cxx_compile = _compile


class _Code:
    """A piece of C in an rxd rate. `rxdmath` has no conditions, and no way to add them but this one."""

    _voltage_dependent = False

    def __init__(self, template: str, parts: Sequence[Any]) -> None:
        self._template, self._parts = template, [rxd.rxdmath._ensure_arithmeticed(part) for part in parts]

    def _semi_compile(self, region: Any, instruction: Any) -> str:
        return self._template.format(*(f"({part._semi_compile(region, instruction)})" for part in self._parts))

    def _involved_species(self, found: Any) -> None:
        for part in self._parts:
            part._involved_species(found)


def code(template: str, *parts: Any) -> Any:
    """C for a rate, with each `{}` standing for one of `parts`."""
    return rxd.rxdmath._Arithmeticed(_Code(f"({template})", parts), valid_reaction_term=False)


def stored(values: Array, index: int = 0) -> Any:
    """One of `values`, as it is when a rate reads it. CVODE would carry an rxd.Parameter as a state in every voxel."""
    return code(f"*(double*){values[index:].ctypes.data}ULL")


class _Functions:
    """`c.exp(x)` is C's exp, and so on. Conditions are the numbers 1 and 0."""

    def __getattr__(self, name: str) -> Callable[..., Any]:
        def apply(*parts: Any) -> Any:
            template = _OPERATORS.get(name) or f"{name}({', '.join(['(double){}'] * len(parts))})"
            return code(template, *parts)

        return apply


_OPERATORS = {
    "lt": "(double)({} < {})",
    "le": "(double)({} <= {})",
    "gt": "(double)({} > {})",
    "ge": "(double)({} >= {})",
    "eq": "(double)({} == {})",
    "ne": "(double)({} != {})",
    "both": "(double)({} && {})",
    "either": "(double)({} || {})",
    "differ": "(double)(!{} != !{})",
    "negate": "(double)!{}",
    "where": "{} ? {} : {}",
    "powi": "__builtin_powi({}, (int){})",
    "factorial": "tgamma({} + 1.0)",
    "infinity": "INFINITY",
    "not_a_number": "NAN",
}
c: Any = _Functions()


class Symbols:
    """What a rate in one region may read, by id, in the source's units. A constant is made when first read."""

    def __init__(self, network: "Network", region: Any) -> None:
        self.__dict__["<constant>"] = lambda id_: network.constant(region, lambda v: v[id_])

    def __getitem__(self, id_: str) -> Any:
        if id_ not in self.__dict__:
            self.__dict__[id_] = self.__dict__["<constant>"](id_)
        return self.__dict__[id_]

    def __setitem__(self, id_: str, value: Any) -> None:
        self.__dict__[id_] = value

    __getattr__ = __getitem__


class Network:
    """`ms` is the milliseconds in one unit of time."""

    State, Parameter = rxd.State, rxd.Parameter

    def __init__(self, *sections: Any, ms: float) -> None:
        self.ms = ms
        self.states: dict[str, tuple[Any, float]] = {}
        self.constants: list[tuple[Any, Callable[[Values], Any]]] = []
        self.clocks: list[Any] = []
        self.window = np.zeros(3)
        """The time at which the clocks were zero, and the least and the greatest that a rate may read."""
        self.diffusing: list[tuple[str, Callable[[Values], Any]]] = []
        self._symbols: dict[Any, Symbols] = {}
        self._idle: dict[Any, Any] = {}
        self._kept = list(sections)

    def keep(self, *parts: Any) -> None:
        """rxd forgets a reaction as soon as nothing refers to it."""
        self._kept += parts

    def symbols(self, region: Any) -> Symbols:
        return self._symbols.setdefault(region, Symbols(self, region))

    def state(self, id_: str, species: Any, *, unit: float, region: Any = None) -> Any:
        """Name an rxd species or state, in which `unit` stands for one unit of the source's."""
        self.states[id_] = species, unit
        self.symbols(region or species.regions[0])[id_] = species if unit == 1 else species * float(1 / unit)
        return species

    def nodes(self, id_: str) -> list[Any]:
        return list(self.states[id_][0].nodes)

    def constant(self, region: Any, value: Callable[[Values], Any]) -> Any:
        """An rxd.Parameter, so that a new value needs no new compilation. It may differ by voxel."""
        parameter = rxd.Parameter(region, value=0.0)
        self.constants.append((parameter, value))
        return parameter

    def formula(self, region: Any, value: Any) -> Any:
        """A value that is worked out once, where rxd would write it out again in every rate that reads it.

        rxd pastes rates into C in the order of their making, so a rate of zero can carry a declaration.
        """
        if region not in self._idle:
            self._idle[region] = self.State(region, initial=0.0)
        name = f"formula{len(self._kept)}"
        declared = _Code(f"0.0; const double {name} = {{}}", [value])
        self.keep(rxd.Rate(self._idle[region], rxd.rxdmath._Arithmeticed(declared, valid_reaction_term=False)))
        return code(name)

    def diffuse(self, id_: str, constant: Callable[[Values], Any]) -> None:
        """Give a species its diffusion constant, in µm²/ms."""
        self.diffusing.append((id_, constant))

    def set_constants(self, v: Values) -> None:
        """Those that are not in `constants`."""
        for id_, constant in self.diffusing:
            if (species := self.states[id_][0]).d != (value := float(constant(v))):
                species.d = value

    def time(self, region: Any) -> Any:
        """rxd's rates cannot read the time, so a state counts it."""
        elapsed = self.State(region, initial=0.0)
        start, low, high = (stored(self.window, k) for k in range(3))
        self.keep(rxd.Rate(elapsed, 1.0 / self.ms))
        self.clocks.append(elapsed)
        return c.fmax(low, c.fmin(high, start + elapsed))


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
