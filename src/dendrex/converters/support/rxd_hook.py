"""A place between NEURON's CVODE and rxd, from which to answer for CVODE's linear algebra.

NEURON reaches rxd through one C function, its `nonvint_block`. That is private, and only this module uses it.
"""

import ctypes
from collections.abc import Callable
from functools import lru_cache

import numpy as np
from neuron import h, nrn_dll_sym

from .course import Array

_Block = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_int, ctypes.c_int, ctypes.c_void_p, ctypes.c_void_p, ctypes.c_int)
_COUNT, _DERIVATIVES, _SOLVE, _SET_UP = 5, 7, 8, 9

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
        self._rxd, self._block = ctypes.cast(nrn_dll_sym("rxd_nonvint_block"), _Block), _Block(self._call)
        for name, block in (("unset_nonvint_block", self._rxd), ("set_nonvint_block", self._block)):
            ctypes.cast(nrn_dll_sym(name), ctypes.CFUNCTYPE(ctypes.c_int, _Block))(block)

    @property
    def gamma(self) -> float:
        """During a request, NEURON keeps it as the step of its thread."""
        return float(self._threads.dt(0))

    def recount(self) -> None:
        """Make NEURON lay out CVODE's vectors again before its next step."""
        nrn_dll_sym("v_structure_change", ctypes.c_int).value = 1

    def derivatives(self, state: Array, into: Array) -> None:
        """rxd's own, at a state. Both vectors are whole and contiguous."""
        self._rxd(_DERIVATIVES, len(state), state.ctypes.data, into.ctypes.data, 0)

    def _call(self, method: int, size: int, first: int, second: int, thread: int) -> int:
        if (answer := self._answers.get(method)) and answer(_vector(first, size), _vector(second, size)) is not False:
            return 0
        if method == _COUNT:
            self.offset = size
        return int(self._rxd(method, size, first, second, thread))


@lru_cache(maxsize=64)
def _vector(address: int, size: int) -> Array:
    return np.frombuffer(memoryview((ctypes.c_double * size).from_address(address)))
