"""Inputs that come and go too quickly for a solver with a fixed step, which cannot stop at their edges."""

import numpy as np

from dendrex.model.clocks import with_clocks
from dendrex.model.evaluation import evaluate
from dendrex.model.maths import TIME
from dendrex.model.system import System
from dendrex.model.timing import find_timing

LEAST_STEPS_A_PULSE = 10


class Inputs:
    """Found once, and then asked about any number of steps."""

    def __init__(self, system: System, duration: float) -> None:
        timing, system = find_timing(system, duration), with_clocks(system)
        marks = np.unique([time for time in (*timing.marks(system), *timing.found_edges) if 0 <= time < duration])
        rules = {id_: system.expand(formula) for id_, formula in system.formulas.items()} if len(marks) else {}
        self._system = system
        self._rules = {id_: rule for id_, rule in rules.items() if system.reads_only_time(rule)}
        self._times = np.concatenate([marks + 1e-13 * duration, (marks[1:] + marks[:-1]) / 2, [0, duration]])

    def briefer_than(self, span: float) -> list[str]:
        """The names of those that rise and fall again, or fall and rise, by half their range within this span."""
        around = self._times + 0.499 * span * np.array([[0], [-1], [1]])
        found = []
        for id_, rule in self._rules.items():
            now, *beside = np.nan_to_num(evaluate(rule, {**self._system.start, TIME.name: around}))
            beyond = np.abs(now - np.clip(now, np.min(beside, axis=0), np.max(beside, axis=0)))
            if beyond.max() > np.ptp([now, *beside]) / 2:
                found.append(self._system.network.label(id_))
        return found
