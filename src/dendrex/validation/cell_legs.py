"""One leg of a cell's diff, which can be run again more finely and asked what it holds."""

import time
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
import xarray as xr

from dendrex.converters import targets
from dendrex.converters.cable.paths import record_at, root_voltages
from dendrex.converters.cable.protocol import Layout
from dendrex.converters.neuroml.scripts import interpreted
from dendrex.model.cell import CellModel
from dendrex.model.channels import VOLTAGE
from dendrex.model.protocol import Model
from dendrex.runners.session import Session
from dendrex.runners.traces import as_traces
from dendrex.validation.cell_structure import CALCIUM, GATE_TOLERANCE, VOLTAGES, Description
from dendrex.validation.report import Culprit, Gap, RateCheck
from dendrex.validation.spikes import cell_gaps

_FINEST_SAMPLING_S = 1e-5
_MOST_SAMPLES = 10**6
_WITNESS_STEPS, _LONGEST_LAG = 2000, 6


def watched(model: CellModel) -> CellModel:
    """Sampled finely enough to time spikes, with a voltage to time them by on every cell that is recorded."""
    recorded = {record.site.instance for record in model.records}
    recorded -= {record.site.instance for record in model.records if record.formula == VOLTAGE}
    more = [record for record in root_voltages(model) if record.site.instance in recorded]
    steps = min(round(model.duration / max(model.dt, _FINEST_SAMPLING_S)), _MOST_SAMPLES)
    return replace(model, records=(*model.records, *more), steps=max(steps, 10))


@dataclass
class CellLeg:
    name: str
    model: CellModel
    session: Session
    seconds: float
    """Of its run at the model's own step."""
    runs: dict[tuple[float, int], xr.Dataset] = field(default_factory=dict)
    """By the factors that divide the step and the compartments."""
    rewritable: bool = True

    @cached_property
    def description(self) -> Description | None:
        if self.session.engine.name == "jneuroml":
            return None
        found: Description = self.session.call("describe", voltages=VOLTAGES, calcium=CALCIUM)
        return found

    @property
    def recorded(self) -> Model:
        """What gives the traces their names and units."""
        return self.model

    def gaps(self, ours: xr.Dataset, theirs: xr.Dataset, dt: float, tolerance: float) -> tuple[Gap, ...]:
        """Worst first."""
        cell = cell_gaps(self.model, ours, theirs, dt, tolerance)
        return tuple(sorted((*cell, *self.further_gaps(ours, theirs)), key=lambda gap: -gap.excess))

    def further_gaps(self, ours: xr.Dataset, theirs: xr.Dataset) -> tuple[Gap, ...]:
        """In the records that are not the cell's."""
        return ()

    def further_culprits(self, other: "CellLeg", *, agree: bool) -> tuple[Culprit, ...]:
        """What differs, beyond the cell itself."""
        return ()

    def cost(self, time_factor: float, space_factor: int = 1) -> float:
        return 0.0 if (time_factor, space_factor) in self.runs else self.seconds * time_factor * space_factor

    def run(self, time_factor: float = 1, space_factor: int = 1) -> xr.Dataset:
        if (time_factor, space_factor) not in self.runs:
            started = time.perf_counter()
            with ExitStack() as stack:
                session, engine = self.session, self.session.engine.name
                if space_factor > 1:
                    session = stack.enter_context(
                        Session(engine, targets.write(self.model.divided(space_factor), engine))
                    )
                settings = {
                    "dt": self.model.dt / time_factor,
                    "steps": self.model.steps,
                    "duration": self.model.duration,
                }
                self.runs[time_factor, space_factor] = as_traces(
                    self.recorded, session, session.call("run", **settings)
                )
            # The first run's time includes starting and compiling.
            self.seconds = min(self.seconds, (time.perf_counter() - started) / (time_factor * space_factor))
        return self.runs[time_factor, space_factor]


def _gate_paths(model: CellModel, layout: Layout) -> dict[str, tuple[str, str]]:
    """For each gate of the first cell that has a steady state and a time constant: its channel and its LEMS path."""
    cell, root = model.cells[model.instances[0].cell], model.instances[0].path
    prefix = f"{root}/{cell.biophysics}/membraneProperties" if cell.biophysics else root
    paths = {}
    for name, conductance in layout.active.get(cell.id, {}).items():
        channel, states = conductance.channel, layout.states(conductance)
        for gate in channel.gates:
            own = gate.id.rpartition("/")[0]
            if gate.form != "instant" and "ca2" not in gate.ions and {f"{own}/inf", f"{own}/tau"} <= {*channel.exposed}:
                paths[f"{name}/{states[gate.id]}"] = (
                    channel.id,
                    f"{prefix}/{conductance.densities[0].id}/{channel.id}/{own}",
                )
    return paths


def _outside(values: Any, ranges: Any, floor: float) -> Any:
    """How far each value is from the range of its column, as a fraction."""
    return np.nan_to_num(abs(values - np.clip(values, ranges.min(axis=0), ranges.max(axis=0))) / (abs(values) + floor))


def witness_rates(ours: CellLeg, witness: CellLeg) -> tuple[RateCheck, tuple[Culprit, ...]] | None:
    """jLEMS's own steady states and time constants, against the engine's at the same voltage and calcium.

    It can show them only along a run, so they are taken from the start of one. None if it shows none.
    """
    model = witness.model
    paths = _gate_paths(model, Layout(ours.model))
    if not paths or not interpreted(model):
        return None
    cell, root = model.cells[model.instances[0].cell], model.instances[0].path
    has_calcium = any(pool.ion == "ca" and pool.initial + pool.outside > 0 for pool in cell.pools)
    states = [f"{root}/v", *[f"{root}/caConc"] * has_calcium]
    columns = [*states, *(f"{path}/{curve}" for _, path in paths.values() for curve in ("inf", "tau"))]
    records = tuple(record_at(model, column) for column in columns)
    short = replace(model, records=records, duration=_WITNESS_STEPS * model.dt, steps=_WITNESS_STEPS)
    with Session("jneuroml", targets.write(short, "jneuroml")) as session:
        _, shown = session.call("run")
    # Each link in a chain of derived variables makes jLEMS report a value one step later.
    at = np.linspace(2 * _LONGEST_LAG, _WITNESS_STEPS - 1, 50).astype(int)
    before = at - np.arange(_LONGEST_LAG + 1)[:, None]
    voltages, calcium = shown[states[0]][before.ravel()], shown[states[-1]][before.ravel()] * has_calcium
    gates = ours.session.call("describe", voltages=voltages, calcium=calcium)["gates"]
    gaps = {}
    for key, (_, path) in paths.items():
        steady, tau = (curve.reshape(before.shape) for curve in gates[key])
        slowest = np.maximum(shown[f"{path}/tau"][at], model.dt), np.maximum(tau, model.dt)
        gaps[key] = float(
            np.median(np.maximum(_outside(shown[f"{path}/inf"][at], steady, 0.05), _outside(*slowest, 0)))
        )
    culprits = tuple(
        Culprit(paths[key][0], "channel", f"gate {key.partition('/')[2]} differs from jNeuroML's by {gap:.2%}")
        for key, gap in sorted(gaps.items(), key=lambda item: -item[1])
        if gap > GATE_TOLERANCE
    )
    return RateCheck(len(at), max(gaps.values()), GATE_TOLERANCE), culprits
