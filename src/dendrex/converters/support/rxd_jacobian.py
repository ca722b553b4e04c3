"""Linear algebra for a well-mixed network on NEURON's CVODE. The rates stay rxd's, and the steps CVODE's.

At every Newton iteration rxd takes its Jacobian with a fixed step, and factors it with a test of rank. That is slow for
many species. Worse, CVODE takes the vanishing corrections for convergence, and is wrong without a word, if the species
differ in size by fifteen orders or a rate steps. Here the Jacobian is scaled, and kept as in CVODE's own dense solver.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np
from neuron import rxd

from . import rxd_network, rxd_solver
from .course import Array, Course, Values
from .rxd_hook import Hook

_MOST_SOLVES = 100
_MOST_DRIFT = 0.3
_LEAST_FACTORISED = 60
"""Species. With fewer, inverting takes less time than importing SciPy."""
_SHORT_STEP = 0.2
"""Of the fastest time constant. Below it, CVODE's iteration converges with no Jacobian."""


class Solver(rxd_solver.Solver):
    def __init__(
        self, net: rxd_network.Network, course: Course, v: Values, *, rtol: float, atol: float, dt: float | None
    ) -> None:
        _list_species_once()
        super().__init__(net, course, v, rtol=rtol, atol=atol, dt=dt)
        self._newton = None
        if dt is None and course.states:
            self._newton = _Newton(self._entries(), atol / rtol)

    def restart(self, state: Array, time: float, window: tuple[float, float]) -> None:
        super().restart(state, time, window)
        if self._newton:
            self._newton.forget(new_run=time == 0)


def _list_species_once() -> None:
    """rxd merges a region's species into its list again for every reaction, in a time that is cubic in their number."""
    kind = rxd.region._c_region
    merge, last = kind.add_species, [None, None]

    def add_species(region: Any, species: Any) -> None:
        if last[0] is not region or last[1] is not species:
            merge(region, species)
            last[:] = region, species

    kind.add_species = add_species


@lru_cache(maxsize=8)
def _closure(pattern: bytes, size: int) -> Array:
    """1 wherever a chain of nonzero entries leads from a column's species to a row's, and 0 elsewhere."""
    reaches = np.sign(np.frombuffer(pattern, bool).reshape(size, size) + np.eye(size))
    while not np.array_equal(further := np.sign(reaches @ reaches), reaches):
        reaches = further
    return np.array(reaches)


def _fastest_rate(jacobian: Array) -> float:
    """About the largest eigenvalue of |J|, which none of J's exceeds."""
    sizes, vector, growths = np.abs(jacobian), np.ones(len(jacobian)), []
    for _ in range(12):
        vector = sizes @ vector
        growths.append(vector.max())
        vector /= growths[-1] or 1.0
    return float(max(*growths[-4:], sizes.diagonal().max()))


def _solver_of(matrix: Array) -> Callable[[Array], Array]:
    """What it returns is not finite if the matrix is singular."""
    if len(matrix) >= _LEAST_FACTORISED:
        from scipy.linalg.lapack import dgetrf, dgetrs

        factors, pivots, _ = dgetrf(matrix)
        return lambda b: dgetrs(factors, pivots, b)[0]
    try:
        return np.linalg.inv(matrix).dot
    except np.linalg.LinAlgError:
        return lambda b: b * np.nan


class _Newton:
    """Solves (I - gamma J) x = b for CVODE."""

    def __init__(self, entries: Any, least: float) -> None:
        self._entries, self._least = entries, least
        self._jacobian = self._reaches = np.empty((0, 0))
        self._solver: Callable[[Array], Array] | None = None
        self._sizes = np.empty(0)
        self._gamma, self._last, self._solves = np.inf, np.inf, _MOST_SOLVES
        self._fastest = np.inf
        self._hook = Hook(self._answer)

    def forget(self, *, new_run: bool) -> None:
        self._solves = _MOST_SOLVES
        if new_run:
            self._fastest = np.inf

    def _answer(self, b: Array, y: Array) -> None:
        with np.errstate(all="ignore"):
            self._solve(b, y, self._hook.gamma)

    def _solve(self, b: Array, y: Array, gamma: float) -> None:
        """NaN in the answer makes CVODE try a shorter step."""
        # When its iteration fails, CVODE cuts the step to a quarter.
        failed, self._last = 0.1 < gamma / self._last < 0.5, gamma
        if not failed and gamma * self._fastest < _SHORT_STEP:
            # As after every restart. If the rates have since grown, the iteration fails, and they are measured again.
            self._solves += 1
            return
        if failed or self._solves >= _MOST_SOLVES:
            self._jacobian, self._solves, self._solver = self._differences(y), 0, None
            self._fastest = _fastest_rate(self._jacobian)
            self._reaches = _closure((self._jacobian != 0).tobytes(), len(self._jacobian))
        if self._solver is None or abs(gamma / self._gamma - 1) > _MOST_DRIFT:
            self._sizes = sizes = np.abs(y[self._entries]) + self._least
            self._solver = _solver_of(np.eye(len(sizes)) - gamma * self._jacobian * (sizes / sizes[:, None]))
            self._gamma = gamma
        self._solves += 1
        given = b[self._entries]
        # Rounding must not move a species that nothing reaches: below zero, its rate law may be undefined.
        reached = np.sign(self._reaches @ np.abs(given))
        b[self._entries] = self._solver(given / self._sizes) * self._sizes * reached * (2 / (1 + gamma / self._gamma))

    def _differences(self, state: Array) -> Array:
        """The gentler of the slopes on each side, since a rate that steps has no slope to speak of on one."""
        steps = 1e-7 * (np.abs(state[self._entries]) + self._least)
        here = self._rates(state, np.zeros((1, len(steps))))
        slopes = (self._rates(state, np.diag(steps)) - here).T / steps
        # Lowering all species at once shows whether the other side is worth a look.
        surprise = self._rates(state, -steps[None])[0] - here[0] + slopes @ steps
        if not (np.abs(surprise) <= 0.01 * np.abs(slopes) @ steps).all() or not np.isfinite(slopes).all():
            down = (here - self._rates(state, np.diag(-steps))).T / steps
            slopes = np.where(np.abs(down) < np.abs(slopes) / 10, down, slopes)
        return np.array(np.nan_to_num(slopes, posinf=0, neginf=0))

    def _rates(self, state: Array, moves: Array) -> Array:
        """One row for each row of `moves`."""
        states = np.tile(state, (len(moves), 1))
        states[:, self._entries] += moves
        return self._hook.derivatives(states)[:, self._entries]
