"""Wiring pools, reactions and functions for one MOOSE solver.

MOOSE counts molecules and seconds. A script gives values in its source's units, and they are converted here.
"""

import math
import string
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import moose

from .course import Values

Constant = Callable[[Values], Any]
TIME = "<time>"


class Network:
    """`molecules` is the count that stands for one unit of amount, and `second` the seconds in one unit of time."""

    def __init__(self, mesh: Any, *, molecules: float, second: float, timed: bool = False) -> None:
        self.mesh, self.molecules, self.second = mesh, molecules, second
        self.pools: dict[str, Any] = {}
        self.counts: dict[str, float] = {}
        """Each pool's `n` for one unit of its value."""
        self.computed: set[str] = set()
        self.dormant: Sequence[str] = ()
        """The states that stay at zero, provided that they and the constants in `absent` all start there."""
        self.absent: Sequence[str] = ()
        self._setters: list[tuple[Callable[..., None], Sequence[Constant], list[Any]]] = []
        self._own = moose.Neutral(f"{mesh.path}/_support").path
        self._made = 0
        if timed:
            # Functions are evaluated in the order of their making, so the time comes first.
            self.variable(self.make(moose.BufPool, TIME), TIME)
            clamped = f"max({{<from>}}, min({{<to>}}, {{<start>}} + t / {second!r}))"
            self.function(self.make(moose.Function, "clock"), TIME, clamped)

    def pool(self, pool: Any, id_: str, *, size: float = 1.0) -> None:
        """A species, of which one unit of value is the amount `size`."""
        self.variable(pool, id_, count=self.molecules * size if 0 < abs(size) < math.inf else 1.0)

    def variable(self, pool: Any, id_: str, *, count: float = 1.0) -> None:
        """Any other quantity, of which one unit is stored as `count` molecules."""
        self.pools[id_], self.counts[id_] = pool, count

    def function(self, function: Any, target: str, formula: str) -> None:
        """Hold a BufPool at a formula. An `{id}` in it is a pool, or else a constant. Order matters."""
        ids = list(dict.fromkeys(id_ for _, id_, _, _ in string.Formatter().parse(formula) if id_))
        for id_ in ids:
            self.held(id_)
        inputs = {
            id_: f"x{i}" if self.counts[id_] == 1 else f"(x{i} / {self.counts[id_]:.17g})" for i, id_ in enumerate(ids)
        }
        expression = f"{self.counts[target]:.17g} * ({formula.format_map(inputs)})"
        if len(ids) > 10:
            # MOOSE sizes its inputs by the name that sorts last, and x9 sorts after x10.
            function.expr = f"x{len(ids) - 1}"
        function.expr = expression
        if function.expr != expression or function.numVars != len(ids):
            raise ValueError(f"MOOSE cannot parse the formula of {target}")
        for i, id_ in enumerate(ids):
            moose.connect(self.pools[id_], "nOut", function.x[i], "input")
        moose.connect(function, "valueOut", self.pools[target], "setN")
        self.computed.add(target)

    def reaction(
        self, reac: Any, substrates: Sequence[str], products: Sequence[str], kf: Constant, kb: Constant = lambda _: 0.0
    ) -> None:
        """Mass action at the rate kf · Π substrates − kb · Π products, in amount per time."""
        # A Reac with an empty side is disabled, so that side gets a pool that is always 1.
        substrates, products = substrates or [self.held("<one>")], products or [self.held("<one>")]
        self._connect(reac, substrates, products)
        forward, backward = self._per(substrates), self._per(products)

        def apply(kf: float, kb: float) -> None:
            reac.numKf, reac.numKb = kf * forward, kb * backward

        self._setters.append((apply, (kf, kb), []))

    def enzyme(
        self, enz: Any, enzyme: str, complex_: str, substrates: Sequence[str], products: Sequence[str],
        k1: Constant, k2: Constant, k3: Constant,
    ) -> None:  # fmt: skip
        """E + S ⇌ complex at k1 and k2, and complex → E + P at k3, each in amount per time."""
        self._connect(enz, substrates, products)
        moose.connect(enz, "enz", self.pools[enzyme], "reac")
        moose.connect(enz, "cplx", self.pools[complex_], "reac")
        binding, release = self._per([enzyme, *substrates]), self._per([complex_])

        def apply(k1: float, k2: float, k3: float) -> None:
            # Setting k3 moves k2, and either moves k1, so the order matters.
            enz.k3 = k3 * release
            enz.k2 = k2 * release
            enz.k1 = k1 * binding

        self._setters.append((apply, (k1, k2, k3), []))

    def saturating(
        self, mmenz: Any, enzyme: str | None, substrates: Sequence[str], products: Sequence[str],
        kcat: Constant, km: Constant,
    ) -> None:  # fmt: skip
        """Michaelis-Menten at the rate kcat · enzyme · S / (km + S), in amount per time, with S = Π substrates."""
        enzyme = enzyme or self.held("<one>")
        self._connect(mmenz, substrates, products or [self.held("<one>")])
        moose.connect(self.pools[enzyme], "nOut", mmenz, "enzDest")
        turnover, half = self._per([enzyme]), math.prod(self.counts[id_] for id_ in substrates)

        def apply(kcat: float, km: float) -> None:
            # MOOSE ignores a zero.
            mmenz.kcat, mmenz.numKm = max(kcat * turnover, 1e-300), max(km * half, 1e-300)

        self._setters.append((apply, (kcat, km), []))

    def flux(self, rate: str, changes: Mapping[str, float]) -> None:
        """Any other law: each pool's value moves at its factor times `rate`, a pool that a function holds."""
        for id_, factor in changes.items():
            reac = self.make(moose.Reac, "flux")
            self._connect(reac, [self.held(rate), *([self.held("<minus>")] if factor < 0 else [])], [id_])
            reac.numKf, reac.numKb = abs(factor) * self.counts[id_] / self.counts[rate] / self.second, 0.0

    def set_rates(self, v: Values) -> None:
        for apply, constants, applied in self._setters:
            if (values := [float(constant(v)) for constant in constants]) != applied:
                if not all(0 <= value < math.inf for value in values):
                    raise ValueError(f"MOOSE would ignore the rate constants {values}; convert the model again")
                apply(*values)
                applied[:] = values

    def held(self, id_: str) -> str:
        """Make sure that `id_` has a pool. One that the script has not made is a constant."""
        if id_ not in self.pools:
            self.variable(self.make(moose.BufPool, id_), id_)
            if id_ == "<one>":
                self.pools[id_].nInit = 1
            if id_ == "<minus>":
                # MOOSE ignores a negative rate constant or count, but a function may be negative.
                self.function(self.make(moose.Function, "minus"), id_, "-1")
        return id_

    def pad(self) -> list[str]:
        """Add one idle pool for each function, last of all. Their counts must be set to infinity.

        MOOSE leaves that many derivatives at the end of its vector unset, and GSL's methods integrate whatever the
        memory held. That would change the last constants, and the step size. Infinite pools absorb it.
        """
        return [self.held(f"<pad{i}>") for i in range(len(self.computed))]

    def make(self, kind: Any, name: str) -> Any:
        self._made += 1
        return kind(f"{self._own}/{''.join(c for c in name if c.isalnum() or c == '_')}_{self._made}")

    def _per(self, ids: Sequence[str]) -> float:
        """What turns a constant that multiplies these values into one that multiplies their counts."""
        scale = self.molecules / self.second
        for id_ in ids:
            scale /= self.counts[id_]
        return scale

    def _connect(self, reaction: Any, substrates: Sequence[str], products: Sequence[str]) -> None:
        for side, ids in (("sub", substrates), ("prd", products)):
            for id_ in ids:
                moose.connect(reaction, side, self.pools[id_], "reac")
