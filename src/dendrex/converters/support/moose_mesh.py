"""Reaction and diffusion on MOOSE's own meshes: a Ksolve or Gsolve and a Dsolve for each region, taking turns."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import moose
import numpy as np

from .course import Array, Course, Values
from .moose_clock import TABLE_TICK, Tables, set_clock
from .moose_network import TIME, Constant, Network
from .moose_solver import assemble

REACTION_TICK = 16
_ELAPSED = "<elapsed>"
_MOST_KEPT = 5_000_000
_MOST_TABLES = 100


class Region(Network):
    """The chemistry of one mesh. `counts` are those of its first voxel, and MOOSE scales its rates for the others."""

    least_diffusion = 1e-18

    def __init__(self, mesh: Any, *, molecules: float, second: float, timed: bool) -> None:
        volumes = np.array(mesh.voxelVolume)
        self.voxels, self.volume, self.sizes = len(volumes), float(volumes[0]), (volumes / volumes[0]).round(12)
        super().__init__(mesh, molecules=molecules, second=second, timed=timed)
        self._diffusing: dict[str, Constant] = {}
        self._padding: list[str] = []

    def diffuse(self, id_: str, constant: Constant) -> None:
        """Give a pool its diffusion constant, in µm² per unit of time."""
        self._diffusing[id_] = constant

    def function(self, function: Any, target: str, formula: str) -> None:
        """A function sees counts, which grow with a voxel's size. So does that of the pool that is always 1."""
        if (self.sizes != 1).any():
            formula = "{<one>} * (" + re.sub(r"\{[^{}]+\}", r"(\g<0> / {<one>})", formula) + ")"
        super().function(function, target, formula)

    def _make_solver(self, typical: float, rtol: float, dt: float) -> Any:
        # MOOSE only prints when an integration fails. This pool shows how far it really got.
        self.variable(self.make(moose.Pool, _ELAPSED), _ELAPSED, count=1 / dt)
        self.flux("<one>", {_ELAPSED: 1.0})
        self._padding = self.pad()
        ksolve = moose.Ksolve(f"{self.mesh.path}/_ksolve")
        ksolve.method, ksolve.epsRel, ksolve.epsAbs = "rk5", rtol, rtol * typical
        return ksolve

    def assemble(self, course: Course, scales: Mapping[str, float], rtol: float, dt: float, clamp: bool) -> None:
        self.states = [id_ for id_ in course.states if id_ in self.pools]
        typical = min((abs(scales[id_] * self.counts[id_]) for id_ in self.states), default=1.0)
        self.solver = self._make_solver(typical * self.sizes.min(), rtol, dt)
        self.dsolve = moose.Dsolve(f"{self.mesh.path}/_dsolve")
        _, self.rows = assemble(self, self.solver, clamp=clamp, dsolve=self.dsolve)

    def configure(self, v: Values) -> None:
        self.set_rates(v)
        self._n = np.zeros((self.voxels, len(self.pools)))
        for id_, row in self.rows.items():
            if id_ not in self.computed and id_[0] != "<":
                self._n[:, row] = v[id_] * self.counts[id_] * self.sizes
        self._n[:, self.rows["<one>"]] = self.sizes
        self._n[:, [self.rows[id_] for id_ in self._padding]] = np.inf
        for id_, constant in self._diffusing.items():
            value = float(constant(v)) * 1e-12 / self.second
            if not (value == 0 or self.least_diffusion <= value < np.inf):
                raise ValueError(f"MOOSE would ignore the diffusion constant of {id_}, {value:g} m²/s")
            self.pools[id_].diffConst = value

    def load(self, state: Mapping[str, Array], time: float, window: tuple[float, float]) -> None:
        """After `reinit`. Unlike a pool's own fields, those of the solvers accept negative numbers."""
        if TIME in self.rows:
            self._n[:, [self.rows[id_] for id_ in ("<start>", "<from>", "<to>")]] = np.outer(
                self.sizes, (time, *window)
            )
        self._load_held()
        for id_ in self.states:
            self.dsolve.nVec[self.rows[id_]] = (state[id_] * self.counts[id_] * self.sizes).tolist()

    def _load_held(self) -> None:
        for voxel, counts in enumerate(self._n.tolist()):
            self.solver.nVec[voxel] = counts

    def hold(self, id_: str, values: Array) -> None:
        """Give new values, in mid-run, to something that is otherwise constant."""
        self._n[:, self.rows[id_]] = counts = values * self.counts[id_] * self.sizes
        if counts.min() >= 0:
            self.pools[id_].vec.n = counts.tolist()
        else:
            self._load_held()

    def values(self, id_: str) -> Array:
        """In each voxel, as the next step will find it."""
        return np.array(np.divide(self.dsolve.nVec[self.rows[id_]], self.counts[id_] * self.sizes))

    def covered(self) -> float:
        """The least time that any voxel has been integrated for."""
        return float(self.values(_ELAPSED).min())


class StochasticRegion(Region):
    """Molecules react one by one. Each step, diffusion moves fractions of them, which Gsolve rounds at random."""

    def _make_solver(self, typical: float, rtol: float, dt: float) -> Any:
        # Gsolve reads its inputs at the time of its next reaction, and draws each wait from the rates before the last.
        # This reaction keeps every wait, and so both errors, within about a step.
        self.variable(self.make(moose.Pool, _ELAPSED), _ELAPSED, count=4 / dt)
        self.flux("<one>", {_ELAPSED: 1.0})
        gsolve = moose.Gsolve(f"{self.mesh.path}/_gsolve")
        gsolve.useClockedUpdate = True
        return gsolve

    def _load_held(self) -> None:
        """Gsolve's `nVec` would round them."""
        for id_, row in self.rows.items():
            if id_ not in self.computed and id_ not in self.states and id_ != _ELAPSED:
                if not (self._n[:, row] >= 0).all():
                    raise ValueError(f"Gsolve cannot hold the negative value of {id_}")
                self.pools[id_].vec.n = self._n[:, row].tolist()

    def covered(self) -> float:
        return np.inf


class Solver:
    """Steps of `dt`, each of diffusion and then of reactions. The error of that is in proportion to the step.

    `join` makes MOOSE's junctions between the regions. `exchange` stands in for them, between the two halves of a step.
    """

    def __init__(
        self, regions: Sequence[Region], course: Course, v: Values, scales: Mapping[str, float],
        *, rtol: float, dt: float, clamp: bool = False,
        join: Callable[[Sequence[Region]], None] | None = None, exchange: Callable[[float], None] | None = None,
    ) -> None:  # fmt: skip
        self.regions, self.course, self.dt, self.restarts = regions, course, dt, False
        for region in regions:
            region.assemble(course, scales, rtol, dt, clamp)
        if join:
            join(regions)
        self.exchange = exchange
        self._diffusion: list[float] | None = None
        self._kept: tuple[Any, Array, Array] = None, np.zeros(0), np.zeros(0)
        self.homes = {id_: next(region for region in regions if id_ in region.states) for id_ in course.states}
        self.places = [(id_, voxel) for id_, region in self.homes.items() for voxel in range(region.voxels)]
        self.scales = np.array([scales[id_] for id_, _ in self.places])
        self.second = regions[0].second
        self._ends = np.cumsum([region.voxels for region in self.homes.values()], dtype=int)
        diffusion_tick = REACTION_TICK + (1 if exchange else -1)
        for region in regions:
            region.dsolve.tick, region.solver.tick = diffusion_tick, REACTION_TICK
        self.ticks = diffusion_tick, REACTION_TICK
        self._clock = set_clock(1.0, self.ticks)
        self._tables = {region: Tables(region) for region in regions}

    def configure(self, v: Values, seed: int) -> None:
        self._configured = seed, [np.asarray(value).tobytes() for value in vars(v).values()]
        # Each voxel adds its own offset to the seed, so those of two runs are kept far apart.
        moose.seed(int(np.random.default_rng(seed).integers(2**29, 2**30)))
        for region in self.regions:
            region.configure(v)
        constants = [region.pools[id_].diffConst for id_, region in self.homes.items()]
        if self._diffusion not in (None, constants):
            # A Dsolve takes up new diffusion constants only when its step changes.
            self._clock.baseDt = 2 * self.course.duration * self.second
            moose.reinit()
        self._diffusion = constants

    def restart(self, state: Array, time: float, window: tuple[float, float]) -> None:
        self._state, self._time, self._window = state, time, window

    def state(self) -> Array:
        return self._state

    def _begin(self, step: float) -> None:
        """MOOSE loses time if its step changes in mid-run, so each step size is a new run."""
        self._clock.baseDt = step * self.second
        moose.reinit()
        self.load()

    def load(self) -> None:
        """Put the state of the last `restart` into the pools, after `moose.reinit`."""
        state = dict(zip(self.homes, np.split(self._state, self._ends), strict=False))
        for region in self.regions:
            region.load(state, self._time, self._window)

    def _take(self, count: int, step: float) -> None:
        if self.exchange is None:
            moose.start(count * step * self.second)
            return
        for _ in range(count):
            self.exchange(step * self.second)
            moose.start(step * self.second)

    def _read_state(self) -> Array:
        return np.concatenate([[], *(region.values(id_) for id_, region in self.homes.items())])

    def end(self, span: float) -> None:
        """Check that MOOSE has integrated for this long since `load`."""
        self._state = self._read_state()
        if not np.isfinite(self._state).all():
            raise ArithmeticError(f"a pool became NaN or infinite before time {self._time + span:g}")
        if not (covered := min(region.covered() for region in self.regions)) >= span * (1 - 1e-6):
            raise ArithmeticError(f"Ksolve could not integrate past time {self._time + covered:g}")
        self._time += span

    def _reader(self, entries: Sequence[int]) -> Callable[[], Array]:
        """Reads what the pools report: their values after the reactions of the last step."""
        places = [self.places[entry] for entry in entries]
        voxels = list(dict.fromkeys((self.homes[id_], voxel) for id_, voxel in places))
        starts = dict(zip(voxels, np.cumsum([0, *(len(region.rows) for region, _ in voxels)]), strict=False))
        picks = np.array([starts[self.homes[id_], voxel] + self.homes[id_].rows[id_] for id_, voxel in places], int)
        counts = np.array([self.homes[id_].counts[id_] * self.homes[id_].sizes[voxel] for id_, voxel in places])
        sources = [(region.solver.nVec, voxel) for region, voxel in voxels]
        return lambda: np.concatenate([[], *(source[voxel] for source, voxel in sources)])[picks] / counts

    def advance(self, times: Sequence[float], entries: Sequence[int] | None) -> Array:
        """A time between two steps is read from the straight line between them."""
        chosen = list(range(len(self.places)) if entries is None else entries)
        places = np.round((np.array(times) - self._time) / self.dt, 6)
        if places[-1] < 50 * len(times) or len(times) * len(self.places) > _MOST_KEPT:
            return self._sample(places, chosen)
        # Next to so many steps it costs little to keep every state, which saves `trajectory` a second run.
        if self._kept[0] != (asked := (self._configured, self._time, self._state.tobytes(), list(times))):
            self._kept = asked, self._sample(places, range(len(self.places))), self._state
        _, rows, self._state = self._kept
        return np.array(rows[:, chosen])

    def _sample(self, places: Array, chosen: Sequence[int]) -> Array:
        """The chosen entries of the state after these numbers of steps."""
        steps = np.unique([0, *np.floor(places), *np.ceil(places)])
        counts, first = np.diff(steps).astype(int), self._state[list(chosen)]
        tabled = not self.exchange and len(set(counts)) == 1 and len(chosen) <= _MOST_TABLES
        table = np.array([first, *(self._tabled if tabled else self._stepped)(counts, chosen)])
        self.end(steps[-1] * self.dt)
        before, after = (table[np.searchsorted(steps, side(places))] for side in (np.floor, np.ceil))
        return np.array(before + (places % 1)[:, None] * (after - before))

    def _stepped(self, counts: Any, chosen: Sequence[int]) -> Any:
        read, rows = self._reader(chosen), []
        if self.exchange:
            self._diffuse_ahead()
        self._begin(self.dt)
        for count in counts:
            self._take(int(count), self.dt)
            rows.append(read())
        return rows

    def _tabled(self, counts: Any, chosen: Sequence[int]) -> Any:
        """In one `moose.start`, since each searches through every object, at the cost of several steps."""
        places, columns = [self.places[entry] for entry in chosen], {}
        watched = {region: [place for place in places if self.homes[place[0]] is region] for region in self.regions}
        for region, own in watched.items():
            self._tables[region].watch(own)
        self._clock.tickStep[TABLE_TICK] = int(counts[0])
        self._begin(self.dt)
        self._take(int(counts.sum()), self.dt)
        self._clock.tickStep[TABLE_TICK] = 0
        for region, own in watched.items():
            for (id_, voxel), column in zip(own, self._tables[region].read(len(counts)).T, strict=True):
                columns[id_, voxel] = column / (region.counts[id_] * region.sizes[voxel])
        return np.array([columns[place] for place in places]).reshape(-1, len(counts)).T

    def _diffuse_ahead(self) -> None:
        """The exchange can act only between MOOSE's steps. So diffusion takes one alone, and then goes last in each."""
        self._clock.tickStep[REACTION_TICK] = 0
        self._begin(self.dt)
        moose.start(self.dt * self.second)
        self._state = self._read_state()
        self._clock.tickStep[REACTION_TICK] = 1

    def _slope(self, state: Array, time: float, step: float) -> Array:
        self.restart(state, time, (time, time))
        self._begin(step)
        self._take(1, step)
        self.end(step)
        return (self._state - state) / step

    def rates(self, state: Array, time: float) -> tuple[Array, Array]:
        """MOOSE reports no derivatives, so they are extrapolated from single steps, at the best of several sizes."""
        steps = min(self.dt, self.course.duration * 1e-5) / 4.0 ** np.arange(1, 9)
        slopes = np.array([self._slope(state, time, step) for step in steps])
        once = (4 * slopes[1:] - slopes[:-1]) / 3
        twice = (16 * once[1:] - once[:-1]) / 15
        errors = np.abs(once[1:] - once[:-1]) + 1e-14 * (np.abs(state) + self.scales) / steps[2:, None]
        best = np.argmin(errors, axis=0), np.arange(len(state))
        return twice[best], errors[best]
