"""The decoding study on the default engine: python -m benchmarks decoding

The front ends are computed first, and are timed apart. Times are CPU seconds, of this process and its engines.
"""

import dendrex
from benchmarks._watching import cpu_s
from dendrex.converters.source import Options
from dendrex.runners import stages
from dendrex.runners.session import Session


def measure() -> dict[str, float]:
    source = dendrex.load("decoding")
    started = cpu_s()
    patterns = source.document.parameters["pattern"].choices  # type: ignore[attr-defined]
    exports = {p: stages.export(source.model(Options(set={"pattern": p})), "roadrunner") for p in patterns}
    found = {"eight_front_ends_s": cpu_s() - started}
    with Session("roadrunner", exports["3x600"]) as session:
        session.call("rest")
        started = cpu_s()
        session.call("run")
        found["run_3x600_s"] = cpu_s() - started
    started = cpu_s()
    dendrex.sweep(source, name="thresholds", jobs=1)
    return {**found, "eight_thresholds_s": cpu_s() - started}
