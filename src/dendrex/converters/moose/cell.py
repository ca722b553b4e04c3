"""Cells for MOOSE: a script that holds the channels, and a table of compartments for HSolve."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from dendrex.converters.cable.formulas import (
    HalfVoltages,
    NumpyRenderer,
    gate_formulas,
    in_millivolts,
    off_poles,
    steps_of,
)
from dendrex.converters.cable.protocol import Layout
from dendrex.converters.export import Export
from dendrex.converters.moose import formulas
from dendrex.converters.moose.cell_grids import Grid, calcium_grid, voltage_grid
from dendrex.converters.naming import PYTHON_WORDS, Names
from dendrex.converters.tables import table
from dendrex.converters.templating import render, support_files
from dendrex.model.cell import CellModel
from dendrex.model.channels import CALCIUM, OUTSIDE, REVERSAL, VOLTAGE, Gate, ions_in
from dendrex.model.evaluation import evaluate
from dendrex.model.findings import Finding, refuse_errors
from dendrex.model.maths import call, number
from dendrex.model.membrane import Conductance

SHORTEST_DT = 1e-7

_USE_NEURON = "NEURON can run it."
_LOWEST_VOLTAGE = -0.12
_NO_GRID: Grid = (0.0, 10.0, 1)


class ExprtkRenderer(HalfVoltages):
    functions = formulas.ExprTkRenderer.functions


def _reads(gate: Gate) -> str:
    return "v" if not gate.ions else "both" if gate.first.has(VOLTAGE) or gate.second.has(VOLTAGE) else "ca"


def _fits_table(conductance: Conductance) -> bool:
    """HSolve has two gates of voltage, and a third of voltage or of calcium."""
    reads = [_reads(gate) for gate in conductance.channel.gates]
    return "both" not in reads and reads.count("ca") <= 1


def _obstacles(layout: Layout) -> Iterator[Finding]:
    def error(element: str, message: str, remedy: str = _USE_NEURON) -> Finding:
        return Finding("error", element, message, remedy, str(layout.model.origin.path))

    for conductance in layout.mechanisms.values():
        channel, density = conductance.channel, conductance.densities[0]
        if channel.schemes:
            yield error(channel.id, "is a kinetic-scheme channel (ionChannelKS), which the MOOSE export lacks")
        elif any(
            factor.weights != ((gate.id, 1.0),) for factor, gate in zip(channel.factors, channel.gates, strict=False)
        ):
            yield error(channel.id, "has a gateFractional, and a MOOSE channel only multiplies its gates")
        elif len(channel.gates) > 3:
            yield error(channel.id, f"has {len(channel.gates)} gates, and a MOOSE channel has three")
        if "ca2" in (density.ion, *ions_in(*channel.formulas)):
            yield error(channel.id, "uses a second calcium pool (ca2), which the MOOSE export lacks")
    for id_, membrane in layout.membranes.items():
        columns, cell = layout.columns(id_), layout.model.cells[id_]
        if (columns["leak"] < 0).any():
            yield error(id_, "has a negative leak conductance, which MOOSE cannot hold")
        for ion, calcium in membrane.calcium.items():
            odd = (calcium.pool >= 0) & (~calcium.linear | (columns[f"{ion} decay"] <= 0) | (ion != "ca"))
            for index in np.unique(calcium.pool[odd]):
                yield error(
                    cell.pools[index].id, "is not a single calcium pool with linear decay, as MOOSE's CaConc is"
                )
    if layout.model.dt < SHORTEST_DT:
        yield error("dt", f"is {layout.model.dt:g} s, and MOOSE takes no step below {SHORTEST_DT:g} s", "Lengthen it.")


def _calcium_ceiling(layout: Layout) -> float:
    """What a pool would reach with all its channels open at a very low voltage."""
    ceilings = [0.0]
    for id_, membrane in layout.membranes.items():
        if "ca" in membrane.calcium:
            columns = layout.columns(id_)
            values = {
                VOLTAGE.name: _LOWEST_VOLTAGE,
                CALCIUM["ca"].name: 1e-6,
                OUTSIDE["ca"].name: columns["ca outside"],
            }
            influx = sum(
                abs(c.value * c.channel.scale * evaluate(c.densities[0].drive, {**values, REVERSAL.name: c.reversal}))
                for c in membrane.conductances
                if c.densities[0].ion
            )
            level = (abs(columns["ca gain"]) * influx + columns["ca supply"]) / columns["ca decay"]
            ceilings.append(float((np.maximum(level, columns["ca initial"]) * columns["ca present"]).max()))
    return max(ceilings)


def _formulas(gate: Gate) -> list[str]:
    code = ExprtkRenderer({VOLTAGE.name: "(1000 * v)", CALCIUM["ca"].name: "c"}.__getitem__)
    rates = [gate.first, gate.second]
    if gate.form != "rates":
        tau = call("max", gate.second, number(1e-12)) if gate.form == "relaxing" else number(1e-12)
        rates = [gate.first / tau, (1 - gate.first) / tau]
    return [code(in_millivolts(off_poles(rate))) for rate in rates]


def _channel(name: str, conductance: Conductance, tabulated: bool, functions: Names) -> dict[str, Any]:
    channel, density, states = conductance.channel, conductance.densities[0], Layout.states(conductance)
    gates: list[dict[str, Any]] = []
    slots = iter("XYZ")
    for gate, factor in sorted(zip(channel.gates, channel.factors, strict=True), key=lambda pair: bool(pair[0].ions)):
        options: dict[str, Any] = {} if _reads(gate) == "v" else {"reads": _reads(gate)}
        options |= {"instant": True} if gate.form == "instant" else {}
        options |= {} if tabulated else {"formulas": _formulas(gate)}
        gates.append(
            {
                "name": states[gate.id],
                "slot": "Z" if tabulated and gate.ions else next(slots),
                "power": factor.power,
                "function": functions.fresh(f"{name}_{states[gate.id]}"),
                "steps": steps_of(gate_formulas(gate)),
                "options": options,
            }
        )
    # HSolve works out no current for a cell whose channels have no gates.
    always_open = {
        "name": "",
        "slot": "X",
        "power": 1.0,
        "function": "lambda v, ca: (1, 0)",
        "options": {"instant": True},
    }
    options = {"feeds": True} if density.ion else {}
    options |= {} if channel.scale == 1 else {"scale": channel.scale}
    if density.law == "nernst":
        at_e_fold = {VOLTAGE.name: 0.0, CALCIUM["ca"].name: 1.0, OUTSIDE["ca"].name: np.e}
        options["nernst"] = float(f"{evaluate(density.drive, at_e_fold):.12g}")
    elif density.law != "ohmic":
        # The steepest that a GHK current gets, per mM outside. Any slope gives the same current; this one is stable.
        slope = 1.5e7 if density.law == "ghk" else 1.0
        names = {VOLTAGE.name: "x0", CALCIUM["ca"].name: "y0", OUTSIDE["ca"].name: "outside"}
        reversal = VOLTAGE + off_poles(density.drive) / number(slope)
        text = ExprtkRenderer(names.__getitem__)(reversal)
        options |= {"reversal": text, "slope": slope}
    return {"gates": gates or [always_open], "options": options}


def _gate_columns(layout: Layout, reads: str) -> int:
    """The entries in one row of HSolve's tables, over all cells."""
    conductances = [c for instance in layout.model.instances for c in layout.active[instance.cell].values()]
    return 2 * sum(int(np.count_nonzero(c.value)) * [*map(_reads, c.channel.gates)].count(reads) for c in conductances)


def write(model: CellModel) -> Export:
    layout = Layout(model)
    refuse_errors(_obstacles(layout))
    of_calcium = [g for c in layout.mechanisms.values() if _fits_table(c) for g in c.channel.gates if g.ions]
    grid: Grid | None = _NO_GRID
    if of_calcium:
        grid = calcium_grid(of_calcium, _calcium_ceiling(layout), _gate_columns(layout, "ca"))
    functions = Names((*PYTHON_WORDS, "cell_protocol"))
    channels = {
        name: _channel(name, c, _fits_table(c) and bool(grid or not ions_in(*c.channel.formulas)), functions)
        for name, c in layout.mechanisms.items()
    }
    files = layout.files()
    for id_, cell in model.cells.items():
        compartments, columns = cell.compartments, layout.columns(id_)
        circuit = {
            "cable": columns["cable"],
            "parent": compartments.parent,
            "joint": compartments.joint,
            "area": compartments.area,
            "volume": compartments.volume,
            "spherical": compartments.spherical * 1,
            "near resistance": compartments.near,
            "far resistance": compartments.far,
        }
        files[f"{layout.cell_names[id_]}.compartments.csv"] = table(circuit | columns)
    names = {VOLTAGE.name: "v", CALCIUM["ca"].name: "ca"}
    files["run.py"] = render(
        "moose/cell_templates/run.py.j2",
        channels=channels,
        code=NumpyRenderer(lambda id_: names.get(id_, id_)),
        voltage_grid=voltage_grid(_gate_columns(layout, "v")),
        calcium_grid=grid or _NO_GRID,
        **layout.context(),
    )
    files |= support_files("results", "cell_protocol", "moose_tree", "moose_channels", "moose_cell")
    return Export(files, layout.findings(), {"method": "HSolve", "dt": f"{model.dt:g} s"})
