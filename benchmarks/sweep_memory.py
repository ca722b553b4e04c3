"""The memory of an engine's processes over 10,000 runs of one sweep."""

from benchmarks._watching import watch
from dendrex.runners.session import stop_workers


def measure() -> dict[str, float]:
    """A short run of a small model, so that whatever each run leaves behind is what shows."""
    figures = {}
    for engine in ("roadrunner", "moose", "neuron"):
        stop_workers()  # Those of the last engine would be counted too.
        vary = {"amplitude": {"from": 0.5, "to": 1.5, "count": 10_000}}
        plan = {
            "measures": {"top": {"kind": "peak", "of": "A"}},
            "sweeps": {"many": {"vary": vary, "measures": ["top"]}},
        }
        _, samples = watch("feedback/point", engine, plan=plan, duration=8, steps=100, rtol=1e-3, jobs=1)
        early = next(sample for sample in samples if sample.runs >= 500)
        figures[f"{engine}: MB after 500 runs"] = early.engine_bytes / 1e6
        figures[f"{engine}: after 10,000 over after 500"] = samples[-1].engine_bytes / early.engine_bytes
    return figures
