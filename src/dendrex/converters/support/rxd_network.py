"""A network on NEURON's rxd: its species, constants and rates.

rxd works in mM and ms. A script writes its formulas in its source's units, and they are converted here.
"""

import functools
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from neuron import h, rxd

from .course import Array, Values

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
        """Those that are not in `constants`. Only a mesh has any."""

    def time(self, region: Any) -> Any:
        """rxd's rates cannot read the time, so a state counts it."""
        elapsed = self.State(region, initial=0.0)
        start, low, high = (stored(self.window, k) for k in range(3))
        self.keep(rxd.Rate(elapsed, 1.0 / self.ms))
        self.clocks.append(elapsed)
        return c.fmax(low, c.fmin(high, start + elapsed))
