"""Samples of a running sweep, taken across this process and all its engines."""

import os
import tempfile
import time
from contextlib import suppress
from typing import Any, NamedTuple
from unittest.mock import patch

import psutil

import dendrex


class Sample(NamedTuple):
    runs: int
    wall_s: float
    cpu_s: float
    engine_bytes: int
    """The resident memory of the engine's processes."""


def cpu_s() -> float:
    """Of this process and all that descend from it, living or waited for."""
    me, total = psutil.Process(), 0.0
    for process in (me, *me.children(recursive=True)):
        with suppress(psutil.NoSuchProcess):
            total += sum(process.cpu_times()[:4])
    return total


def watch(source: str, engine: str, **arguments: Any) -> tuple[Any, list[Sample]]:
    """The results of a sweep with an empty cache, and samples from its first finished run to its last."""
    me, samples = psutil.Process(), []
    known: list[psutil.Process] = []

    def sample(tally: Any) -> None:
        if not tally.made or (samples and samples[-1].runs == tally.made):
            return
        started = time.thread_time()
        if len(samples) < 8:  # Finding the engines costs more than a run, and they are all there by then.
            known[:] = me.children(recursive=True)
        cpu_s, resident = time.process_time() - spent[0], [0]
        for process in known:
            with suppress(psutil.NoSuchProcess):
                cpu_s += sum(process.cpu_times()[:4])
                resident.append(process.memory_info().rss)
        samples.append(Sample(tally.made, time.monotonic(), cpu_s, sum(resident)))
        spent[0] += time.thread_time() - started

    spent = [0.0]
    with tempfile.TemporaryDirectory() as cache, patch.dict(os.environ, DENDREX_CACHE=cache):
        results = dendrex.sweep(source, engine, progress=sample, **arguments)
    assert samples[-1].runs == results["error"].size, "some runs failed"
    return results, samples
