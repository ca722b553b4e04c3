"""Figures 3 to 8, and the tables of thresholds and activation ratios by engine."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure

from dendrex.specs.decoding import runs
from dendrex.specs.decoding.runs import CONDITIONS, PAIR, PATTERNS
from dendrex.validation.bench import Bench
from dendrex.validation.claims import NotRunError

HISTOGRAMS = ("MAPK*", "CaMKII-autonomous", "calcineurin")
GLUTAMATE_PATTERNS = ["3x600", "2x20", "1Hz", "10Hz"]
_PATHWAYS = ("PKC-active", "MAPK*", "CaMKII-autonomous", "calcineurin", "CaM-Ca4", "PKA-active", "PP1-active", "IP3")
_DASHES = {"roadrunner": "-", "moose": "--", "neuron": ":"}
_COLOURS = {pattern: f"C{i}" for i, pattern in enumerate(PATTERNS)}
_PANELS = {
    "buffer": ("buffer factor", 1, ["3x600", "2x20", "100Hz"]),
    "glutamate": ("glutamate (µM)", 1, GLUTAMATE_PATTERNS),
    "glutamate_decay": ("decay of 1 µM glutamate (ms)", 1, GLUTAMATE_PATTERNS),
    "gs": ("Gs-alpha (nM)", 1e3, PAIR),
    "egf": ("EGF (nM)", 1e3, PAIR),
}


def _figure(title: str, width: float, height: float) -> Figure:
    figure = Figure((width, height), layout="constrained")
    figure.suptitle(f"After Bhalla 2002, {title}\nA reconstruction: low MKP-1 and the NMDA conductance are fitted")
    return figure


def _fastest(benches: Sequence[Bench]) -> Bench:
    bench = next((bench for bench in benches if bench.engine == "roadrunner"), benches[0])
    runs.require_time(bench)
    return bench


def figure3(benches: Sequence[Bench]) -> Figure:
    figure = _figure("Figure 3: calcium in the terminal slab", 12, 6)
    for axes, pattern in zip(figure.subplots(2, 4).flat, PATTERNS, strict=True):
        for bench in (bench for bench in benches if pattern in PAIR or not runs.is_frugal(bench)):
            times, values, slices = runs.calcium(bench, pattern)
            parts = [(one, slice(*np.searchsorted(times, (one.start, one.start + one.length)))) for one in slices]
            placed = np.concatenate([times[part] - one.start + one.at for one, part in parts])
            shown = np.concatenate([values[part] for _, part in parts])
            # The first ten seconds stand for a train whose spikes would merge on the page.
            kept = placed < (10 if pattern in ("1Hz", "10Hz") else np.inf)
            axes.plot(placed[kept], shown[kept], ls=_DASHES[bench.engine], lw=0.8, label=bench.engine)
        title = pattern + (" (first 10 s)" if pattern in ("1Hz", "10Hz") else "")
        axes.set(title=title, xlabel="time (s)", ylabel="Ca (µM)", ylim=(0, None))
    figure.axes[-1].legend(fontsize=8, frameon=False)
    return figure


def figure4(benches: Sequence[Bench]) -> Figure:
    figure = _figure("Figure 4: PKC (blue) and MAPK (orange) in µM", 9, 11)
    rows = figure.subplots(5, 2)
    for row, (strength, buffer) in zip(rows, [(0.5, 1), (1.26, 1), (2, 1), (1.26, 0.5)], strict=False):
        for axes, pattern in zip(row, PAIR, strict=True):
            for bench in benches:
                for record, colour in (("PKC-active", "C0"), ("MAPK*", "C1")):
                    trace = runs.trace(runs.switching(bench, buffer), record, pattern=pattern, strength=strength)
                    label = bench.engine if colour == "C0" else None
                    axes.plot(*trace, colour, ls=_DASHES[bench.engine], lw=1.2, label=label)
            axes.axhline(runs.ON_UM, color="0.8", lw=0.8)
            axes.set(title=f"{pattern}, strength {strength:g}, buffer {buffer:g}", ylim=(0, 0.55))
    for axes, pattern, end in zip(rows[-1], PAIR, (2, 12), strict=True):
        for buffer, colour in ((0.5, "C2"), (1, "k")):
            times, values, _ = runs.calcium(benches[0], pattern, buffer)
            axes.plot(times, values[0] + 1.26 * (values - values[0]), colour, lw=0.8, label=f"buffer {buffer:g}")
        axes.set(title=f"{pattern}, strength 1.26: Ca (µM)", xlabel="time (s)", xlim=(0, end))
    for axes in (rows[0, 1], rows[-1, 0]):
        axes.legend(fontsize=8, frameon=False)
    return figure


def figure5(benches: Sequence[Bench]) -> Figure:
    bench = _fastest(benches)
    shown = [name for name in _PANELS if "glutamate" not in name or (bench.engine == "roadrunner" and not bench.quick)]
    bench.leave_out("each panel has the patterns and values that the claims name")
    if len(shown) < len(_PANELS):
        bench.leave_out("the glutamate panels are drawn only on roadrunner and without --quick")
    figure = _figure(f"Figure 5: thresholds, on {bench.engine}", 3 * len(shown), 4)
    for axes, name in zip(figure.subplots(1, len(shown), sharey=True), shown, strict=True):
        label, scale, patterns = _PANELS[name]
        values = [f"{scale * value:g}" for value in runs.REGULATORS[name][0]]
        for pattern, found in runs.regulated(bench, name, patterns).items():
            axes.plot(values, found, "o-", color=_COLOURS[pattern], label=pattern)
        axes.set(xlabel=label, yscale="log", ylim=(0.015, 10))
        axes.legend(fontsize=8, frameon=False, loc="upper right", ncols=2)
    figure.axes[0].set_ylabel("threshold strength (0.02: on at any)")
    return figure


def figure6(benches: Sequence[Bench]) -> Figure:
    bench = _fastest(benches)
    figure = _figure(f"Figure 6: time courses at high MKP-1, on {bench.engine}", 13, 8)
    grid, found = figure.add_gridspec(3, 4), runs.responses(bench, "reference")
    for i, record in enumerate(("Ca", *_PATHWAYS[:-1])):
        axes = figure.add_subplot(grid[divmod(i, 4)])
        axes.plot(*runs.trace(found, record, pattern="3x600"), "k", lw=1)
        axes.set_title(f"3x600: {record} (µM)", size=10)
    left, right = figure.add_subplot(grid[2, :2]), figure.add_subplot(grid[2, 2:])
    for pattern in PATTERNS:
        times, values = runs.trace(found, "MAPK*", pattern=pattern)
        left.plot(times, 1e6 * values, color=_COLOURS[pattern], lw=1, label=pattern)
    for condition in CONDITIONS:
        times, values = runs.trace(runs.responses(bench, condition, ["3x600"]), "MAPK*", pattern="3x600")
        right.semilogy(times, 1e6 * values, lw=1, label=condition)
    for axes, title in ((left, "each pattern"), (right, "3x600 in each condition")):
        axes.set(title=title, xlabel="time (s)", ylabel="MAPK* (pM)")
        axes.legend(fontsize=8, frameon=False, ncols=2)
    return figure


def figure7(benches: Sequence[Bench]) -> Figure:
    bench = _fastest(benches)
    figure, places = _figure(f"Figure 7: activation ratios, on {bench.engine}", 13, 4.5), np.arange(len(PATTERNS))
    for axes, record in zip(figure.subplots(1, 3), HISTOGRAMS, strict=True):
        for shift, condition, colour in ((-0.2, "reference", "w"), (0.2, "glutamate", "0.3")):
            heights = list(runs.ratios(bench, record, condition).values())
            axes.bar(places + shift, heights, 0.4, color=colour, edgecolor="k", label=condition)
        axes.set(title=record, yscale="linear" if record == HISTOGRAMS[1] else "log")
        axes.set_xticks(places, PATTERNS, rotation=45)
    figure.axes[0].set_ylabel("mean over the run, over rest")
    figure.axes[0].legend(fontsize=8, frameon=False, loc="upper left")
    return figure


def figure8(benches: Sequence[Bench]) -> Figure:
    bench = _fastest(benches)
    figure = _figure(f"Figure 8: activation ratios, on {bench.engine}", 15, 9)
    for axes, condition in zip(figure.subplots(2, 3, sharey=True).flat, CONDITIONS, strict=True):
        table = np.array([list(runs.ratios(bench, record, condition).values()) for record in _PATHWAYS])
        axes.imshow(table, cmap="RdBu_r", norm=LogNorm(1 / 300, 300), aspect="auto")
        for (row, column), ratio in np.ndenumerate(table):
            text = f"{ratio:.3g}" if ratio < 1000 else f"{ratio:.0f}"
            axes.text(column, row, text, ha="center", va="center", fontsize=8, color="w" if ratio > 40 else "k")
        axes.set_title(condition)
        axes.set_xticks(range(len(PATTERNS)), PATTERNS, rotation=45)
        axes.set_yticks(range(len(_PATHWAYS)), _PATHWAYS)
    return figure


def threshold_table(benches: Sequence[Bench]) -> list[dict[str, Any]]:
    patterns = [pattern for pattern in PATTERNS if not (benches[0].quick and pattern in ("1Hz", "10Hz"))]
    if len(patterns) < len(PATTERNS):
        benches[0].leave_out("--quick leaves out 1Hz and 10Hz, whose searches take the longest")
    rows: dict[str, dict[str, Any]] = {pattern: {"pattern": pattern} for pattern in patterns}
    for bench in benches:
        if runs.is_frugal(bench):
            bench.leave_out("--quick searches on roadrunner alone")
            continue
        for pattern, threshold in runs.thresholds(bench, patterns).items():
            rows[pattern][bench.engine] = threshold
    if len(rows["3x600"]) == 1:
        raise NotRunError("--quick searches on roadrunner alone")
    return list(rows.values())


def ratio_table(benches: Sequence[Bench]) -> list[dict[str, Any]]:
    rows: dict[tuple[str, str], dict[str, Any]] = {}
    for bench in benches:
        if frugal := runs.is_frugal(bench):
            bench.leave_out("--quick runs only 3x600 on moose and neuron")
        found = runs.responses(bench, "reference", ["3x600"] if frugal else PATTERNS)
        for pattern in found["pattern"].values.tolist():
            for record in _PATHWAYS:
                row = rows.setdefault((pattern, record), {"pattern": pattern, "record": record})
                row[bench.engine] = float(found[f"ratio_{record}"].sel(pattern=pattern))
    return list(rows.values())
