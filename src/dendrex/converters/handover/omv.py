"""A NeuroML export's test for OMV, the Open Source Brain's model validation tool."""

import math
from typing import Any

import numpy as np

from dendrex.converters.export import Export
from dendrex.converters.handover.notes import Expected
from dendrex.converters.neuroml.scripts import interpreted
from dendrex.converters.templating import render
from dendrex.model.channels import VOLTAGE

_TOLERANCE = 1e-3


def omv_files(model: Any, export: Export, expected: Expected | None) -> dict[str, str]:
    """With nothing to expect there is no .mep, and the .omt is what OMV calls a dry run."""
    _, lems = export.files
    stem = lems.removeprefix("LEMS_").removesuffix(".xml")
    experiments = _experiments(model, expected) if expected else []
    engine = "jNeuroML" if interpreted(model) else "jNeuroML_NEURON"
    context = {"lems": lems, "stem": stem, "engine": engine, "experiments": experiments}
    kinds = ("omt", "mep") if experiments else ("omt",)
    return {f"{stem}.{kind}": render(f"handover/test.{kind}.jinja", **context) for kind in kinds}


def _experiments(model: Any, expected: Expected) -> list[dict[str, Any]]:
    """Each voltage's spike times. Without any, each record's last value."""
    spikes, ends = [], []
    for column, record in enumerate(model.records, 1):
        values, common = expected.records[record.name], {"column": column, "record": record.name}
        threshold = model.cell_at(record.site).spike_level
        # OMV takes the first sample above the threshold, and tolerances that are relative to each time.
        times = expected.times[1:][(values[:-1] <= threshold) & (values[1:] > threshold)]
        if record.formula == VOLTAGE and len(times):
            tolerance = max(_TOLERANCE, 1.5 * model.dt / times[0])
            found = {"spikes": np.round(1e3 * times, 6).tolist(), "threshold": 1e3 * threshold}
            spikes.append({**common, **found, "scale": 1000, "tolerance": tolerance})
        elif abs(values[-1]) > max(_TOLERANCE * np.ptp(values), 1e-30):
            # OMV passes any two values within 1e-8 of each other, so small ones are scaled up.
            scale = 1000 if record.formula == VOLTAGE else 10 ** max(0, -math.floor(math.log10(abs(values[-1]))))
            # jNeuroML's last row may be a step from ours.
            drift = 2 * abs(values[-1] - values[-2]) * model.dt / (expected.times[-1] - expected.times[-2])
            tolerance = _TOLERANCE + drift / abs(values[-1])
            ends.append({**common, "spikes": [], "last": values[-1] * scale, "scale": scale, "tolerance": tolerance})
    return spikes or ends
