"""A well-mixed network on MOOSE's Gsolve.

Gsolve fires its first reaction at time 0, draws each wait from the propensities before the last firing, and updates
only the reactions that share a changed pool. So each jump is two firings. The first chooses the jump, and its wait
is then the right one. The second makes the jump, all but at once. Both change one pool that every reaction shares.
"""

import math
from collections.abc import Mapping, Sequence

import moose
import numpy as np

from .course import Array, Course, Values
from .moose_clock import TABLE_TICK, Tables, set_clock
from .moose_network import Network

_GSOLVE_TICK = 16
_HASTE = 1e5
"""How much faster the second firing is than all the first ones together."""


class Solver:
    """`jumps` gives, by the pool that holds a propensity, the change in each count."""

    def __init__(self, net: Network, jumps: Mapping[str, Mapping[str, int]], course: Course) -> None:
        self.net, self.jumps, self.course, self.restarts = net, jumps, course, False
        net.variable(net.make(moose.Pool, "idle"), "<idle>")
        net.pools["<idle>"].nInit = 1
        net.variable(net.make(moose.BufPool, "haste"), "<haste>")
        total = " + ".join(f"abs({{{rate}}})" for rate in jumps) or "0"
        net.function(moose.Function(f"{net.mesh.path}/_haste"), "<haste>", f"{_HASTE} * ({total})")
        for i, (rate, changes) in enumerate(jumps.items()):
            chosen, speed = f"<chosen{i}>", f"<speed{i}>"
            net.variable(net.make(moose.Pool, chosen), chosen)
            net.variable(net.make(moose.BufPool, speed), speed)
            taken, made = ([id_ for id_, n in changes.items() for _ in range(sign * n)] for sign in (-1, 1))
            # Gsolve multiplies a rate by the count of each substrate, which is divided out here.
            ways = " * ".join(f"max({{{id_}}} - {taken[:k].count(id_)}, 1)" for k, id_ in enumerate(taken)) or "1"
            net.function(moose.Function(f"{net.mesh.path}/_speed{i}"), speed, f"{{<haste>}} / ({ways})")
            net.reaction(net.make(moose.Reac, "choose"), ["<idle>", rate], [chosen], lambda _: 1.0)
            net.reaction(net.make(moose.Reac, "jump"), [chosen, speed, *taken], ["<idle>", *made], lambda _: 1.0)
        stoich = moose.Stoich(f"{net.mesh.path}/_stoich")
        stoich.compartment, stoich.ksolve = net.mesh, moose.Gsolve(f"{net.mesh.path}/_gsolve")
        stoich.ksolve.useRandInit = stoich.ksolve.useClockedUpdate = False
        net.set_rates(course.start())
        stoich.reacSystemPath = f"{net.mesh.path}/##"
        self._held = [i for i in net.pools if i not in net.computed and i not in course.states and i[0] != "<"]
        self._tables = Tables(net)
        set_clock(course.duration / course.steps * net.second, (_GSOLVE_TICK, TABLE_TICK))

    def configure(self, v: Values, seed: int) -> None:
        moose.seed(seed + 1)  # A seed of 0 would be taken from the system.
        for id_ in self._held:
            if not 0 <= v[id_] < math.inf:
                raise ValueError(f"Gsolve cannot hold the value {v[id_]} of {id_}; convert the model again")
            self.net.pools[id_].nInit = v[id_]

    def restart(self, state: Array, time: float, window: tuple[float, float]) -> None:
        for id_, count in zip(self.course.states, state, strict=True):
            self.net.pools[id_].nInit = count

    def advance(self, times: Sequence[float], entries: Sequence[int] | None) -> Array:
        ids = self.course.states if entries is None else [self.course.states[i] for i in entries]
        self._tables.watch([(id_, 0) for id_ in ids])
        moose.reinit()
        moose.start(times[-1] * self.net.second)
        pools = self.net.pools
        for i, (rate, changes) in enumerate(self.jumps.items()):
            if pools[f"<chosen{i}>"].n and any(pools[id_].n + n < 0 for id_, n in changes.items()):
                raise ArithmeticError(f"{rate} fired with too few molecules: its law must be zero without them")
        return self._tables.read(len(times))

    def state(self) -> Array:
        return np.array([self.net.pools[id_].n for id_ in self.course.states])

    def rates(self, state: Array, time: float) -> tuple[Array, Array]:
        raise NotImplementedError("a stochastic run has no derivatives")
