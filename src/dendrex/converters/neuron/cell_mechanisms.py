"""Channels and calcium pools as NMODL."""

from collections.abc import Mapping
from typing import Any, ClassVar

from dendrex.converters.cable.formulas import HalfVoltages, Steps, gate_formulas, in_millivolts, steps_of
from dendrex.converters.cable.protocol import Layout
from dendrex.converters.rendering import ATOM, PRODUCT, Code
from dendrex.converters.templating import render
from dendrex.model.channels import AREA, CALCIUM, INFLUX, OUTSIDE, VOLTAGE, Pool, ions_in
from dendrex.model.maths import TIME, Expr, calls_in, symbol
from dendrex.model.membrane import Conductance

_NAMES = {
    VOLTAGE.name: "v",
    TIME.name: "t",
    AREA.name: "area",
    **{CALCIUM[ion].name: f"{ion}i" for ion in CALCIUM},
    **{OUTSIDE[ion].name: f"{ion}o" for ion in OUTSIDE},
}


class NmodlRenderer(HalfVoltages):
    functions: ClassVar[Mapping[str, str]] = {
        **{n: f"({{}} {s} {{}})" for n, s in (("lt", "<"), ("le", "<="), ("gt", ">"), ("ge", ">="), ("eq", "=="))},
        "ne": "({} != {})",
        "and": "({} && {})",
        "or": "({} || {})",
        "if": "choose({}, {}, {})",
        "abs": "fabs({})",
    }

    def number(self, value: float) -> str:
        return super().number(value).removesuffix(".0")

    def power(self, base: Expr, exponent: Expr) -> Code:
        if base.is_Symbol and exponent in (2, 3, 4):  # pow() costs several times as much
            return f"({' * '.join([self(base)] * int(exponent))})", ATOM
        return super().power(base, exponent)


def _renderer(names: Mapping[str, str]) -> NmodlRenderer:
    return NmodlRenderer(lambda id_: names.get(id_) or _NAMES.get(id_, id_))


def channel_mechanism(name: str, conductance: Conductance, *, tabulated: bool) -> tuple[str, dict[str, Any]]:
    """The file, and the arguments of its `Channel` in the script."""
    channel, density, states = conductance.channel, conductance.densities[0], Layout.states(conductance)
    instant = {gate.id for gate in channel.gates if gate.form == "instant"}
    code = _renderer({id_: f"{state}_{'inf' if id_ in instant else 'state'}" for id_, state in states.items()})
    procedures: dict[str, dict[str, Steps]] = {}
    for gate in channel.gates:
        own = states[gate.id]
        formulas = {(key if gate.form == "rates" else f"{own}_{key}"): f for key, f in gate_formulas(gate).items()}
        group = "instant_gates" if gate.form == "instant" else "calcium_gates" if gate.ions else "voltage_gates"
        procedures.setdefault(group, {})[own] = steps_of(formulas, stem=f"{own}_term")
    transitions = [transition for scheme in channel.schemes for transition in scheme.transitions]
    rates = {
        f"{direction}{index}": in_millivolts(rate) * 1e-3
        for index, transition in enumerate(transitions, 1)
        for direction, rate in (("forward", transition.forward), ("backward", transition.backward))
    }
    scale = 100.0 if density.law == "ghk" else 1e-4
    reads = ions_in(density.drive, *channel.formulas)
    text = render(
        "neuron/cell_templates/channel.mod.j2",
        name=name,
        code=code,
        ion=density.ion,
        reads=reads,
        ions=[ion for ion in CALCIUM if ion in reads or ion == density.ion],
        ohmic=density.law == "ohmic",
        unit="cm/s" if density.law == "ghk" else "S/cm2",
        gates={states[gate.id]: gate.form for gate in channel.gates},
        moving=[states[gate.id] for gate in channel.gates if gate.id not in instant],
        procedures=procedures,
        schemes=[[states[state] for state in scheme.states] for scheme in channel.schemes],
        transitions=[(states[transition.source], states[transition.target]) for transition in transitions],
        transition_steps=steps_of(rates),
        open=code.operand(channel.open_fraction, PRODUCT),
        # NEURON's currents are outward, and 1 A/m² is 0.1 mA/cm².
        drive=steps_of({"driving_force": in_millivolts(density.drive) * (-0.1 / scale)}),
        tabulated=tabulated,
        chooses=any(calls_in(formula, "if") for formula in channel.formulas),
    )
    arguments: dict[str, Any] = {"gates": [states[gate.id] for gate in channel.gates]}
    if density.ion:
        arguments["ion"] = density.ion
    if channel.schemes:
        arguments["occupancies"] = [states[state] for scheme in channel.schemes for state in scheme.states]
    return text, arguments | ({} if density.law == "ohmic" else {"ohmic": False, "scale": scale})


def pool_mechanism(name: str, ion: str, pool: Pool | None) -> str:
    """Without a `pool`, the mechanism that every linear pool of this ion shares."""
    formula = ""
    if pool and pool.course is not None:
        formula = _renderer({})(pool.course.xreplace({TIME: TIME * 1e-3}))
    elif pool:
        formula = _renderer({})(pool.rate.xreplace({INFLUX: symbol(f"i{ion}") * -10, AREA: AREA * 1e-12}) * 1e-3)
    imposed, floor = bool(pool and pool.course is not None), bool(pool and pool.floor)
    return render(
        "neuron/cell_templates/pool.mod.j2", name=name, ion=ion, formula=formula, imposed=imposed, floor=floor
    )
