"""Inputs that come and go too quickly for a solver with a fixed step, which cannot stop at their edges."""

import numpy as np

from dendrex.model.clocks import with_clocks
from dendrex.model.evaluation import evaluate
from dendrex.model.maths import TIME
from dendrex.model.system import System
from dendrex.model.timing import find_timing


def briefer_than(span: float, system: System, duration: float) -> list[str]:
    """The inputs that rise and fall again, or fall and rise, by half their range within this span."""
    timing, system = find_timing(system, duration), with_clocks(system)
    exact = [float(evaluate(mark, system.start)) for mark in (*timing.edges, *(centre for centre, _ in timing.bumps))]
    marks = np.unique([time for time in (*exact, *timing.found_edges) if 0 <= time < duration])
    if not len(marks):
        return []
    times = np.concatenate([marks + 1e-13 * duration, (marks[1:] + marks[:-1]) / 2, [0, duration]])
    around = times + 0.499 * span * np.array([[0], [-1], [1]])
    found = []
    for id_, formula in system.formulas.items():
        if system.reads_only_time(rule := system.expand(formula)):
            now, *beside = np.nan_to_num(evaluate(rule, {**system.start, TIME.name: around}))
            beyond = np.abs(now - np.clip(now, np.min(beside, axis=0), np.max(beside, axis=0)))
            found += [id_] * bool(beyond.max() > np.ptp([now, *beside]) / 2)
    return found
