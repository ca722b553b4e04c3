"""When a model's inputs change abruptly. An adaptive solver at rest would step over a short pulse."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import sympy

from dendrex.model import maths
from dendrex.model.clocks import with_clocks
from dendrex.model.evaluation import evaluate
from dendrex.model.findings import RefusedError
from dendrex.model.maths import TIME, ZERO, Expr, ids_in
from dendrex.model.ramps import SCAN_POINTS, coefficients, ramps_in, stops_across
from dendrex.model.system import System

MOST_EDGES = 200_000


@dataclass(frozen=True)
class Timing:
    edges: tuple[Expr, ...] = ()
    """Times at which something steps or bends, in terms of constants."""
    found_edges: tuple[float, ...] = ()
    """Further such times, which have no closed form and were searched for at the constants' present values."""
    bumps: tuple[tuple[Expr, Expr], ...] = ()
    """The centre and standard deviation of each Gaussian in time."""
    reads_time: bool = False

    def marks(self, system: System) -> list[float]:
        """Each edge in closed form, and the centre of each Gaussian, at the system's present constants."""
        return [float(evaluate(mark, system.start)) for mark in (*self.edges, *(centre for centre, _ in self.bumps))]


def find_timing(system: System, duration: float) -> Timing:
    system = with_clocks(system)
    edges: dict[Expr, None] = {}
    bumps: dict[tuple[Expr, Expr], None] = {}
    searched = []
    for name, node, argument in _nodes_in_time(system):
        if name == "exp":
            if (terms := coefficients(argument, 2)) and evaluate(terms[2], system.start) < 0:
                bumps[sympy.cancel(-terms[1] / (2 * terms[2])), sympy.sqrt(-1 / (2 * terms[2]))] = None
        elif name not in ("floor", "ceil") and (terms := coefficients(argument, 1)):
            edges[-terms[0] / terms[1]] = None
        else:
            searched.append(maths.call("gt", argument, ZERO) if name not in ("floor", "ceil") else node)
    known = [float(evaluate(edge, system.start)) for edge in edges]
    reads_time = any(TIME in expr.free_symbols for expr in _dynamics(system))
    found = {*_search(system, searched, known, duration)}
    found.update(time for ramp in ramps_in(system) for time in stops_across(ramp, system, duration))
    return Timing(tuple(edges), tuple(sorted(t for t in found if 0 < t < duration)), tuple(bumps), reads_time)


def tunable(system: System) -> frozenset[str]:
    """The values that an export can change between runs, without being written again."""
    if system.events or not all(c.is_Number for flux in system.fluxes for c in flux.changes.values()):
        return frozenset()
    clocked = with_clocks(system)
    fixed = {compartment.id for compartment in system.network.compartments} | (system.states.keys() - clocked.states)
    fixed |= {id_ for expr in _searched(clocked) for id_ in ids_in(expr)}
    fixed = maths.upstream(fixed, system.initial)
    plain = {id_ for id_, expr in system.initial.items() if expr.is_Number}
    return frozenset(plain.intersection(system.network.quantities) - fixed - system.network.assignments.keys())


def needs_search(system: System) -> bool:
    """Whether some edges have no closed form, so that they hold only for the present constants."""
    return bool(_searched(with_clocks(system)))


def _searched(system: System) -> list[Expr]:
    """What drives each switch or ramp whose times have no closed form."""
    switches = (
        argument
        for name, _, argument in _nodes_in_time(system)
        if name in ("floor", "ceil") or (name != "exp" and not coefficients(argument, 1))
    )
    return [*switches, *ramps_in(system)]


def _dynamics(system: System) -> tuple[Expr, ...]:
    return (*system.laws, *(event.trigger for event in system.events))


def _nodes_in_time(system: System) -> Iterator[tuple[str, Expr, Expr]]:
    """Each switch or exponential of time alone, inner ones first: its name, itself, and what drives it."""
    timed = maths.downstream([TIME.name], system.formulas)
    seen = set()
    for expr in _dynamics(system):
        if not ids_in(expr) & timed:
            continue
        for node in maths.calls_in(expr, *maths.RELATIONS, "min", "max", "abs", "floor", "ceil", "exp"):
            if node in seen or not ids_in(node) & timed:
                continue
            seen.add(node)
            argument = system.expand(node.args[0] - sum(node.args[1:]))
            if system.reads_only_time(argument):
                yield node.name, maths.call(node.name, argument) if len(node.args) == 1 else node, argument


def _search(system: System, steps: list[Expr], known: list[float], duration: float) -> set[float]:
    """Bisect for the jumps of each step function, looking on both sides of the jumps already known."""
    found: set[float] = set()
    margin = 1e-13 * duration
    for step in dict.fromkeys(steps):

        def level(times: Any, step: Expr = step) -> Any:
            return np.nan_to_num(evaluate(step, {**system.start, TIME.name: times}))

        while True:
            jumps = np.array([t for t in (*known, *found) if 0 <= t <= duration])
            grid = np.unique(np.concatenate([np.linspace(0, duration, SCAN_POINTS), jumps - margin, jumps + margin]))
            levels = level(grid)
            moved = (levels[:-1] != levels[1:]) & (np.diff(grid) > 4 * margin)
            if not moved.any():
                break
            low, high, before = grid[:-1][moved], grid[1:][moved], levels[:-1][moved]
            for _ in range(64):
                middle = (low + high) / 2
                same = level(middle) == before
                low, high = np.where(same, middle, low), np.where(same, high, middle)
            count = len(found)
            found.update(float(f"{time:.15g}") for time in high)
            if len(found) > MOST_EDGES:
                message = f"switches more than the limit of {MOST_EDGES} times in this run"
                raise RefusedError.of("an input in time", message, "Shorten the run.")
            if len(found) == count:
                break
    return found
