"""The verdict on two deterministic legs, with its evidence."""

import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import xarray as xr

from dendrex.model.evaluation import evaluate
from dendrex.model.findings import EngineError
from dendrex.model.maths import ids_in
from dendrex.model.scales import state_scales
from dendrex.runners.session import Session
from dendrex.validation.changes import Changes, differ
from dendrex.validation.culprits import locate
from dendrex.validation.gaps import Tolerances, worst_excess
from dendrex.validation.legs import Run
from dendrex.validation.pairing import Pairing
from dendrex.validation.rates import compare_rates
from dendrex.validation.refinement import refine
from dendrex.validation.report import DEFAULT_TOLERANCE, Comparison, Culprit, Verdict
from dendrex.validation.samples import Samples, draw, scattered
from dendrex.validation.sensitivity import LEAST_AMPLIFICATION, probe, solver_error


def blame(culprits: Sequence[Culprit]) -> str:
    first = culprits[0]
    what = {"initial value": "the initial value of", "diffusion": "the diffusion of", "rule": "the rule for"}
    return f"Look at {what.get(first.kind, first.kind)} {first.id}: {first.detail}."


@dataclass
class Diagnosis:
    """`pairing` relates the two legs' models, flattened."""

    reference: Run
    other: Run
    pairing: Pairing
    tolerances: Tolerances

    @cached_property
    def traces(self) -> tuple[xr.Dataset, xr.Dataset]:
        assert self.reference.leg.traces is not None and self.other.leg.traces is not None
        return self.reference.leg.traces, self.other.leg.traces

    @cached_property
    def sessions(self) -> tuple[Session, Session]:
        assert self.reference.session and self.other.session
        return self.reference.session, self.other.session

    @cached_property
    def runs(self) -> tuple[Samples, Samples]:
        """Every state along each leg's own run."""
        return self.reference.trajectory, self.other.trajectory

    @cached_property
    def samples(self) -> Samples:
        first, second = self.traces
        apart = np.zeros(first.sizes["time"], bool)
        for gap in self.tolerances.gaps(first, second):
            apart |= np.abs(first[gap.record].values - second[gap.record].values) > gap.allowed
        return draw(self.runs[0], self.pairing, float(first["time"][apart.argmax()]))

    @cached_property
    def changes(self) -> Changes:
        along, nearby = self.samples, scattered(self.samples, self.pairing.a.system, self.pairing.a.duration)
        return Changes(self.pairing, along.joined(nearby), self.runs[1])

    @property
    def agrees(self) -> bool:
        return all(gap.within for gap in self.tolerances.gaps(*self.traces))

    def verdict(self, deadline: float) -> Comparison:
        first, second = self.reference.leg.name, self.other.leg.name
        gaps = self.tolerances.gaps(*self.traces)
        found = Comparison(reference=first, other=second, verdict="agree", summary="", gaps=gaps)

        def decide(verdict: Verdict, summary: str) -> Comparison:
            return replace(found, verdict=verdict, summary=summary)

        if not gaps:
            return decide("undecided", f"{first} and {second} have no record in common.")
        for run, traces in zip((self.reference, self.other), self.traces, strict=True):
            if broken := [gap.record for gap in gaps if not np.isfinite(traces[gap.record].values).all()]:
                return decide("undecided", f"{run.leg.name} returned NaN or infinity for {broken[0]}.")
        if all(gap.within for gap in gaps):
            return decide("agree", f"{second} is within tolerance of {first}.")
        worst = max(gaps, key=lambda gap: gap.excess)
        apart = f"{second} is {worst.excess:.3g} tolerances from {first} in {worst.record}"
        try:
            rates, residual = compare_rates(self.pairing, self.sessions, self.samples, self.runs[1])
            culprits = [*self._initial_values(), *(locate(self.pairing.a.system, residual) if residual else ())]
            culprits += self._rules_and_events()
        except EngineError as error:
            return decide("undecided", f"{apart}, and their rates could not be compared: {error}")
        if self.pairing.a is not self.pairing.b:
            known = self.changes.culprits()
            # What the two files show outranks what their rates suggest. Rates cannot show the rest.
            culprits = list(known if culprits else (c for c in known if c.kind in ("event", "rule"))) or culprits
        found = replace(found, rates=rates, culprits=tuple(culprits))
        if culprits:
            return decide("differs", f"{first} and {second} are not the same model. {blame(culprits)}")
        return self._explain(found, f"{apart}, but their rates match", deadline)

    def _initial_values(self) -> Iterator[Culprit]:
        pairing, system = self.pairing, self.pairing.a.system
        theirs = pairing.b.system.at(0.0, {id_: values[0] for id_, values in self.runs[1].states.items()})
        scales = state_scales(system, pairing.a.duration)
        for id_, values in self.runs[0].states.items():
            other = pairing.theirs(id_, theirs)
            if other is not None and differ(values[0], other) and abs(values[0] - other) > 1e-9 * scales[id_]:
                label = system.network.label(system.states[id_].quantity)
                yield Culprit(label, "initial value", f"it is {float(other):.8g} in place of {values[0]:.8g}")

    def _rules_and_events(self) -> Iterator[Culprit]:
        """Where a leg departs from its own model in something that is not a rate."""
        sides = zip((self.reference, self.other), (self.pairing.a, self.pairing.b), self.runs, self.traces, strict=True)
        for run, model, own, traces in sides:
            values = own.values(model.system)
            for record in (record for record in model.records if record.name in traces):
                if ids_in(model.unscheduled.expand(model.formula(record))) & model.signals:
                    continue  # It reads a long input, which only the export holds.
                reported = traces[record.name].values
                off = np.abs(reported - evaluate(model.formula(record), values))
                # The odd row may fall on an edge.
                if np.mean(off > self.tolerances.allowed(record.name, reported)) > 0.05:
                    kind = "rule" if record.target in model.system.formulas else "value"
                    yield Culprit(model.network.label(record.target), kind, f"{run.leg.name} gives it another value")
            if (
                model.system.events
                and run.plan.engine in ("moose", "neuron")
                and run.plan.role != "witness"
                and run.session
            ):
                for some in self.runs if self.pairing.a is self.pairing.b else (own,):
                    values, script = some.values(model.system), run.session.call("event_values", **vars(some))
                    for event in model.system.events:
                        parts = [event.trigger, *(value for _, value in event.assignments), event.delay]
                        wanted = [evaluate(part, values) for part in parts if part is not None]
                        if len(wanted) != len(given := script.get(event.id, ())) or any(map(differ, wanted, given)):
                            yield Culprit(event.label, "event", f"{run.leg.name} has another trigger or effect")

    def _explain(self, found: Comparison, apart: str, deadline: float) -> Comparison:
        """Rates match: the gap comes from the solvers, perhaps magnified by the dynamics."""
        runs, excess = (self.reference, self.other), worst_excess(found.gaps)
        steady = min(runs, key=lambda run: (solver_error(run), run.plan.write is not None, run.leg.seconds))
        own = self.traces[steady is self.other]
        moved: Callable[[xr.Dataset], float] = lambda traces: worst_excess(self.tolerances.gaps(own, traces))  # noqa: E731
        now = time.monotonic()
        push = probe(steady, max(map(solver_error, runs)), moved, excess / 2, now + (deadline - now) / 3)
        fraction = min(self.tolerances.fractions.values(), default=DEFAULT_TOLERANCE)
        sensitive = push and push.excess >= max(excess / 2, LEAST_AMPLIFICATION * push.size / fraction)
        limit = time.monotonic() + (deadline - time.monotonic()) / (3 if sensitive else 1)
        steps = refine(runs, lambda pair: worst_excess(self.tolerances.gaps(*pair)), excess, limit)
        found = replace(found, sensitivity=push, refinement=steps if len(steps.values) > 1 else None)
        threshold = push and (
            f"changing {push.what} by {100 * push.size:.2g} % moves {push.engine}'s own result by {push.excess:.3g} "
            f"tolerances, {push.excess * fraction / push.size:.3g} times the change"
        )
        if steps.verified or (steps.setting and not sensitive):
            order = f" at order {steps.order:.1f}" if steps.order and steps.parameter == "dt" else ""
            closes = "closes" if steps.verified else "should close"
            summary = f"{apart}. The gap shrinks{order}, and {steps.setting} {closes} it."
            return replace(found, verdict="numerical", summary=summary + (f" Also, {threshold}." if sensitive else ""))
        if sensitive:
            return replace(
                found, verdict="sensitive", summary=f"{apart}. The run is chaotic or on a threshold: {threshold}."
            )
        summary = f"{apart}. Neither refinement nor a perturbation explained the gap; a larger --budget may."
        return replace(found, verdict="undecided", summary=summary)
