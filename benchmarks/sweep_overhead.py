"""The CPU time of one more run in a sweep, against a loop written by hand for the same engine."""

from benchmarks import by_hand
from benchmarks._watching import watch

CONVERGED = 77.52613
"""Atot of the ordered switch, on which all three engines agree at a tolerance of 1e-9."""
RUNS = {"roadrunner": 120, "moose": 120, "neuron": 24}
ROUNDS = 3
"""The two sides take turns, so that other work on the machine slows both alike."""


def measure() -> dict[str, float]:
    """The loop's tolerance is tightened until it is within 0.1 % on that run, as the sweep is."""
    figures = {}
    for engine, runs in RUNS.items():
        rtol = by_hand.RTOL
        while abs(by_hand.timed(engine, "switch", 1, rtol)["ordered"] / CONVERGED - 1) > 1e-3 and rtol > 1e-9:
            rtol /= 3
        ours = theirs = 0.0
        for _ in range(ROUNDS):
            vary = {"order": {"every": 120 // runs}}
            results, samples = watch("switch", engine, vary=vary, rtol=by_hand.RTOL, jobs=1)
            ours += (samples[-1].cpu_s - samples[0].cpu_s) / (samples[-1].runs - samples[0].runs) / ROUNDS
            loop = by_hand.timed(engine, "switch", runs, rtol)
            theirs += loop["run_s"] / ROUNDS
        figures |= {
            f"{engine}: CPU ms a run in a sweep": 1e3 * ours,
            f"{engine}: CPU ms a run by hand": 1e3 * theirs,
            f"{engine}: error of the sweep, %": 100 * abs(float(results["Atot"][0]) / CONVERGED - 1),
            f"{engine}: error by hand, %": 100 * abs(loop["ordered"] / CONVERGED - 1),
            f"{engine}: sweep over loop": ours / theirs,
        }
    return figures
