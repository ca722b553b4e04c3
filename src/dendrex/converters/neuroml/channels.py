"""Ion channels and concentration models, from their LEMS definitions."""

from collections.abc import Iterator, Mapping
from contextlib import suppress

import numpy as np
import sympy

from dendrex.converters.neuroml.documents import Element, attribute, place
from dendrex.converters.neuroml.lems import Component, Library
from dendrex.converters.safe_xml import tag
from dendrex.model.channels import (
    AREA,
    CALCIUM,
    INFLUX,
    VOLTAGE,
    Channel,
    Factor,
    Formula,
    Gate,
    Pool,
    Scheme,
    Transition,
    poles,
)
from dendrex.model.evaluation import evaluate
from dendrex.model.findings import DendrexError, InputError
from dendrex.model.maths import ONE, TIME, ZERO, Expr, call, function_of, ids_in, number, rewrite_calls, symbol

_UNITS = {"time": "s", "per_time": "1/s", "conductance": "S", "none": "1"}
_PROBES = {VOLTAGE.name: np.linspace(-0.1, 0.05, 7) + 1.2345e-4, **{c.name: 1e-3 for c in CALCIUM.values()}}


def without_limits(formula: Expr) -> Expr:
    """Drop each special case for the voltage at which a rate is 0/0. Writers step round those voltages anyway."""

    def drop(node: Expr) -> Expr:
        test = node.args[0]
        if function_of(node) != "if" or function_of(test) not in ("eq", "ne") or ids_in(test) != {VOLTAGE.name}:
            return node
        usual, gap = node.args[1 if function_of(test) == "ne" else 2], test.args[0] - test.args[1]
        if not gap.is_polynomial(VOLTAGE) or not (slope := gap.diff(VOLTAGE)).is_Number or slope == 0:
            return node
        voltage = -float(gap.xreplace({VOLTAGE: ZERO}) / slope)
        return usual if any(abs(pole - voltage) < 1e-9 for pole in poles(usual)) else node

    return rewrite_calls(formula, drop)


def _gate(part: Component) -> Gate:
    if not part.states:
        return Gate(f"{part.path}/q", "instant", without_limits(part.value("q")))
    rate = part.derivative(part.states[0])
    if len(part.states) > 1 or rate is None or part.parts("OnCondition", "OnEvent", "Regime"):
        raise part.refuse(f"its type {part.lineage[0]} is not a gate of one state that follows one equation")
    state = part.value(part.states[0])
    if part.lineage[0] == "gateHHrates":
        first, second = (without_limits(part.value(name) * part.value("rateScale")) for name in ("alpha", "beta"))
        return Gate(state.name, "rates", first, second)
    if part.defines("inf") and part.defines("tau") and part.value("tau") == 0:
        return Gate(state.name, "instant", without_limits(part.value("inf")))
    if part.defines("inf") and part.defines("tau") and rate == (part.value("inf") - state) / part.value("tau"):
        gate = Gate(state.name, "relaxing", without_limits(part.value("inf")), without_limits(part.value("tau")))
    else:
        opening, closing = rate.xreplace({state: ZERO}), -rate.xreplace({state: ONE})
        gate = Gate(state.name, "rates", without_limits(opening), without_limits(closing))
    start = next((value for _, value in part.assignments("OnStart", part.states[0])), ZERO)
    if ids_in(rate) | ids_in(start) <= {*_PROBES, state.name} and not gate.steady.has(state):
        probes = {**_PROBES, state.name: 0.3}
        for ours, theirs in (((gate.steady - state) / gate.tau, rate), (gate.steady, start)):
            if not np.allclose(evaluate(ours, probes), evaluate(theirs, probes), 1e-7, 1e-12, equal_nan=True):
                break
        else:
            return gate
    raise part.refuse(f"its type {part.lineage[0]} does not start at its steady state and relax towards it")


def _scheme(part: Component) -> Scheme:
    states = {state.id: state.value("occupancy").name for state in part.collection("states")}
    rates: dict[tuple[str, str], tuple[Expr, Expr]] = {}
    for transition in part.collection("transitions"):
        ends = attribute(transition.element, "from"), attribute(transition.element, "to")
        if not set(ends) <= set(states):
            raise InputError.of(*place(transition.element, "joins a state that its gate lacks", "Check from and to."))
        forward, backward = rates.get(ends, (ZERO, ZERO))
        rates[ends] = forward + transition.value("rf"), backward + transition.value("rr")
    transitions = [Transition(states[a], states[b], *map(without_limits, pair)) for (a, b), pair in rates.items()]
    return Scheme(part.id, tuple(states.values()), tuple(transitions))


def _exposed(part: Component) -> Iterator[tuple[str, Formula]]:
    for (kind, name), declaration in part.declared.items():
        if kind == "Exposure" and part.defines(name):
            # Only a record would read it, and one that asks for it is then told that it is unknown.
            with suppress(DendrexError):
                unit = _UNITS.get(declaration.get("dimension", "none"), "")
                yield f"{part.path}/{name}".lstrip("/"), (part.value(name), unit)
    for member in part.members:
        yield from _exposed(member)


def read_channel(library: Library, element: Element, given: Mapping[str, Expr], id_: str) -> Channel:
    channel = Component(library, element, given)
    if "baseIonChannel" not in channel.lineage:
        raise channel.refuse(f"is a {channel.lineage[0]}, which is not an ion channel")
    if channel.states:
        raise channel.refuse(f"its type {channel.lineage[0]} has states outside any gate, which is not supported")
    gates: list[Gate] = []
    schemes: list[Scheme] = []
    factors: list[Factor] = []
    scale = channel.value("fopen")
    for part in channel.members:
        if "baseConductanceScaling" in part.lineage:
            continue
        if "baseGate" not in part.lineage:
            raise part.refuse(f"a <{tag(part.element)}> within a channel is not supported")
        if "gateKS" in part.lineage:
            schemes.append(_scheme(part))
            shares = [(s.value("occupancy").name, s.number("relativeConductance")) for s in part.collection("states")]
        elif "gateFractional" in part.lineage:
            subgates = part.collection("subGate")
            gates += map(_gate, subgates)
            shares = [(sub.value("q").name, sub.number("fractionalConductance")) for sub in subgates]
        else:
            gates.append(_gate(part))
            shares = [(gates[-1].id, 1.0)]
        power = part.number("instances")
        factors.append(Factor(part.id, tuple(share for share in shares if share[1]), power))
        scale /= part.value("q") ** number(power)
    states = [state for factor in factors for state, _ in factor.weights]
    scales = np.atleast_1d(evaluate(scale, {**_PROBES, **dict.fromkeys(ids_in(scale) - set(_PROBES), 0.3)}))
    varied = evaluate(scale, {**dict.fromkeys(ids_in(scale), 0.6), VOLTAGE.name: -0.05123})
    if len(set(states)) < len(states) or not np.allclose(scales, varied, rtol=1e-9, atol=0):
        raise channel.refuse("its open fraction is not a constant times a product of distinct gates")
    result = Channel(id_, tuple(gates), tuple(factors), tuple(schemes), float(scales[0]), dict(_exposed(channel)))
    if stray := set().union(*map(ids_in, result.formulas)) - set(_PROBES):
        raise channel.refuse(f"its rates depend on {min(stray).strip('<>')}, which is not supported")
    return result


def read_pool(library: Library, species: Element, segments: tuple[int, ...], given: Mapping[str, Expr]) -> Pool:
    ion = species.get("ion") or attribute(species, "id")
    element = library.find(species, "concentrationModel", "concentrationModel")
    initial, outside = (
        number(library.quantity(species, name, "concentration"))
        for name in ("initialConcentration", "initialExtConcentration")
    )
    known = {"initialConcentration": initial, "initialExtConcentration": outside, "surfaceArea": AREA}
    model = Component(library, element, {**given, **known, "iCa" if ion == "ca" else "iCa2": INFLUX * AREA})
    if ion not in CALCIUM:
        raise model.refuse(f"follows the ion '{ion}', but only calcium pools are supported")
    if set(model.states) != {"concentration", "extConcentration"} or model.parts("OnEvent", "Regime"):
        raise model.refuse("has states other than its two concentrations, which is not supported")
    own = {symbol("concentration"): CALCIUM[ion], symbol("extConcentration"): model.course("extConcentration")}
    start = next((value for _, value in model.assignments("OnStart", "concentration")), ZERO)
    if model.derivative("extConcentration") or not (own[symbol("extConcentration")].is_Number and start.is_Number):
        raise model.refuse("changes its outer concentration, or has no fixed initial one, which is not supported")
    rate, course, floor = model.derivative("concentration"), None, False
    if rate is None:
        course = model.course("concentration")
        if not ids_in(course) <= {TIME.name}:
            raise model.refuse("sets its concentration from something other than time, which is not supported")
        course = None if course.is_Number else course
    else:
        rate = rate.xreplace(own)
        for condition, value in model.assignments("OnCondition", "concentration"):
            floor = value == 0 and model.formula(condition, "test") == call("lt", symbol("concentration"), ZERO)
            if not floor:
                raise model.refuse("resets its concentration other than to keep it above zero, which is not supported")
        if stray := ids_in(rate) - {CALCIUM[ion].name, INFLUX.name, AREA.name}:
            raise model.refuse(f"its rate depends on {min(stray).strip('<>')}, which is not supported")
    return Pool(
        id=model.id,
        ion=ion,
        segments=segments,
        initial=float(start if course is None else evaluate(course, {TIME.name: 0.0})),
        outside=float(own[symbol("extConcentration")]),
        rate=sympy.S(rate or ZERO),
        floor=floor,
        course=course,
    )
