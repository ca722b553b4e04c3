"""A place between NEURON and rxd, from which to answer for CVODE's linear algebra, or to step rxd apart.

NEURON reaches rxd through one C function, its `nonvint_block`. That is private, and only this module uses it.
"""

import ctypes
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np
from neuron import h, nrn_dll_sym, rxd

from .course import Array

_Block = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_int, ctypes.c_int, ctypes.c_void_p, ctypes.c_void_p, ctypes.c_int)
_CONDUCTANCE, _FIXED_STEP, _COUNT, _DERIVATIVES, _SOLVE, _SET_UP = 3, 4, 5, 7, 8, 9

Answer = Callable[[Array, Array], bool | None]
"""Takes two of CVODE's vectors. Returning False leaves the request to rxd."""


class Hook:
    """Takes rxd's place for as long as the process lives, so it must be kept. Other requests go on to rxd.

    `solve(b, state)` overwrites b with the x of (I - gamma J) x = b. `set_up(state, slopes)` is called when CVODE wants
    a new J.
    """

    def __init__(self, solve: Answer, set_up: Answer | None = None) -> None:
        self.offset = 0
        """Where rxd's entries start in CVODE's vectors. It is known once NEURON has counted them again."""
        self._answers = {_SOLVE: solve, _SET_UP: set_up}
        self._threads = h.ParallelContext()
        self._rxd, self._block = _take_out_rxd(), _Block(self._call)
        _enlist("set_nonvint_block", self._block)

    @property
    def gamma(self) -> float:
        """During a request, NEURON keeps it as the step of its thread."""
        return float(self._threads.dt(0))

    def recount(self) -> None:
        """Make NEURON lay out CVODE's vectors again before its next step."""
        nrn_dll_sym("v_structure_change", ctypes.c_int).value = 1

    def derivatives(self, states: Array) -> Array:
        """rxd's own, at each row of `states`."""
        states = np.ascontiguousarray(states)
        slopes, size = np.zeros(states.shape), states.shape[1]
        first, second = states.ctypes.data, slopes.ctypes.data
        for shift in range(0, states.nbytes, size * states.itemsize):
            self._rxd(_DERIVATIVES, size, first + shift, second + shift, 0)
        return slopes

    def _call(self, method: int, size: int, first: int, second: int, thread: int) -> int:
        if (answer := self._answers.get(method)) and answer(_vector(first, size), _vector(second, size)) is not False:
            return 0
        if method == _COUNT:
            self.offset = size
        return int(self._rxd(method, size, first, second, thread))


class Apart:
    """Takes rxd out of NEURON's fixed steps for good, so that it can take steps of another length."""

    def __init__(self) -> None:
        self._rxd = _take_out_rxd()
        self._step = h.Vector(1)
        self._pointer = self._step._ref_x[0]

    def step(self, ms: float) -> None:
        # This request does nothing, but any is the moment at which rxd may set itself up again, and so forget our step.
        self._rxd(_CONDUCTANCE, 0, None, None, 0)
        self._step[0] = ms
        rxd.rxd.make_time_ptr(self._pointer, h._ref_t)
        self._rxd(_FIXED_STEP, 0, None, None, 0)


def _take_out_rxd() -> Any:
    block = ctypes.cast(nrn_dll_sym("rxd_nonvint_block"), _Block)
    _enlist("unset_nonvint_block", block)
    return block


def _enlist(how: str, block: Any) -> None:
    ctypes.cast(nrn_dll_sym(how), ctypes.CFUNCTYPE(ctypes.c_int, _Block))(block)


@lru_cache(maxsize=64)
def _vector(address: int, size: int) -> Array:
    return np.frombuffer(memoryview((ctypes.c_double * size).from_address(address)))
