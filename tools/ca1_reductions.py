"""What each reduction of the CA1 study changes, against the run without it. Runs are cached, so it resumes.

python tools/ca1_reductions.py [cell] [chemistry] [firing]
"""

import sys

import numpy as np

import dendrex
from dendrex.validation.spikes import spike_times

WHOLE = {"lump_spines": 0, "merge_length": 0}
CELLS = {
    "neither": {"set": WHOLE},
    "lumped": {"set": {"merge_length": 0}},
    "lumped, merged to 20 um": {"set": {"merge_length": 20}},
    "lumped, merged to 40 um": {},
    "lumped, merged to 80 um": {"set": {"merge_length": 80}},
    "the default, at 25 us": {"dt": 25e-6},
    "the default, at 100 us": {"dt": 100e-6},
}
CHEMISTRIES = {"margin 40 um": {"margin": 40}, "margin 20 um": {}, "no feedback": {"feedback": 0}}


def traced(engine, **options):
    return dendrex.sweep("ca1", engine, plan={"sweeps": {"one": {"traces": True, "measures": []}}}, jobs=1, **options)


def compare(runs):
    """Each against the first."""
    print("| run | spikes | voltage between spikes, rms, mV | Ca in the zone | A |")
    first = None
    for name, run in runs:
        first = run if first is None else first
        times, spikes = run["time"].values, [spike_times(run["time"].values, r["V_soma"].values) for r in (first, run)]
        quiet = np.all([abs(times - time - 0.02) > 0.03 for time in np.concatenate([[-1], *spikes])], axis=0)
        gap = np.sqrt(np.mean((run["V_soma"].values - first["V_soma"].values)[quiet] ** 2)) * 1e3
        areas = [
            f"{float(run[r].integrate('time') / first[r].integrate('time')) - 1:+.1%}"
            for r in ("Ca_zone", "P_MAPK_zone")
        ]
        print(f"| {name} | {len(spikes[1])} | {gap:.2f} | {' | '.join(areas)} |", spikes[1][:6].round(4), flush=True)


def cell():
    """The first burst, moved to the start."""
    options = {name: {**more, "set": {"onset": 0, **more.get("set", {})}} for name, more in CELLS.items()}
    compare((name, traced("neuron", duration=2, **more)) for name, more in options.items())


def chemistry():
    """Whole trials, at twice the published step."""
    compare((name, traced("moose", set=values, dt=1e-4)) for name, values in CHEMISTRIES.items())


def firing(factor=1.1):
    rates = dendrex.sweep("ca1/modulation", "neuron", vary={"Na_everywhere": [1, factor]}, seeds=10, jobs=1)["rate"]
    print(
        rates.mean("seed").values,
        "Hz; standard error of their difference",
        rates.diff("Na_everywhere").std(ddof=1).item() / 10**0.5,
    )


if __name__ == "__main__":
    for name in sys.argv[1:] or ("cell", "chemistry", "firing"):
        {"cell": cell, "chemistry": chemistry, "firing": firing}[name]()
