"""The couplings as a script, beside the ordinary exports of the cell and of the chemistry."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from dendrex.converters import targets
from dendrex.converters.cable.protocol import Layout
from dendrex.converters.export import Export
from dendrex.converters.rendering import PythonRenderer
from dendrex.converters.script import member, refuse
from dendrex.converters.spatial_script import inputs_of
from dendrex.converters.tables import table
from dendrex.converters.templating import render, support_files
from dendrex.model.brevity import LEAST_STEPS_A_PULSE
from dendrex.model.channels import CALCIUM, VOLTAGE
from dendrex.model.coupled import CURRENT, VOLUME, CoupledModel
from dendrex.model.findings import Finding
from dendrex.model.maths import Expr, downstream, ids_in

PARTS = {"cell": "cell.py", "chemistry": "chemistry.py"}

_SIGNALS = {VOLTAGE.name: "voltage", CALCIUM["ca"].name: "calcium", CURRENT.name: "current", VOLUME.name: "volume"}
_PYTHON = PythonRenderer(lambda id_: _SIGNALS.get(id_) or member("v")(id_))


def write_moose(model: CoupledModel) -> Export:
    return _write(model, "moose")


def write_neuron(model: CoupledModel) -> Export:
    return _write(model, "neuron")


def part_of(export: Export, part: str) -> Export:
    """The cell or the chemistry of an export, to be run alone."""
    return replace(export, files={**export.files, "run.py": export.files[PARTS[part]]})


def _write(model: CoupledModel, engine: str) -> Export:
    findings = refuse(model.chemistry.local, _about_exchange(model))
    chemistry, cell = targets.write(model.chemistry, engine), targets.write(model.cell, engine)
    files = {**chemistry.files, **cell.files, **support_files("coupling", f"{engine}_coupling")}
    for name, export in ((PARTS["cell"], cell), (PARTS["chemistry"], chemistry)):
        files[name] = export.content("run.py").decode().replace("python run.py ", f"python {name} ", 1)
    files["overlaps.csv"] = _overlaps(model)
    files["run.py"] = render("coupled/run.py.jinja", model=model, engine=engine, python=_PYTHON, **_couplings(model))
    settings = {
        "method": f"{cell.settings['method']}; {chemistry.settings['method']}",
        "dt": f"{model.cell.dt:g} s",
        "exchange": f"{model.every * model.cell.dt:g} s",
    }
    return Export(files, (*findings, *cell.findings, *chemistry.findings), settings)


def _about_exchange(model: CoupledModel) -> Iterator[Finding]:
    """The chemistry stops only at each exchange, and not at the edges of its stimuli."""
    step_s, remedy = model.every * model.cell.dt, "Shorten numerics.exchange, or --dt."
    inputs = inputs_of(model.chemistry)
    if brief := inputs.briefer_than(step_s / model.second):
        yield Finding("error", brief[0], f"comes and goes within the chemistry's step of {step_s:g} s", remedy)
    elif brief := inputs.briefer_than(LEAST_STEPS_A_PULSE * step_s / model.second):
        message = f"lasts fewer than {LEAST_STEPS_A_PULSE} steps of {step_s:g} s, so its effect may be far off"
        yield Finding("warning", brief[0], message, remedy)


def _overlaps(model: CoupledModel) -> str:
    regions = model.chemistry.mesh.regions
    rows = [
        (region, one.voxel, one.compartment, one.of_voxel, one.of_compartment, regions[region].volumes_m3[one.voxel])
        for region, overlaps in model.overlaps.items()
        for one in overlaps
    ]
    headings = "region", "voxel", "compartment", "of voxel", "of compartment", "volume"
    return table(dict(zip(headings, zip(*rows, strict=True), strict=True)))


def _couplings(model: CoupledModel) -> dict[str, Any]:
    chemistry, layout, cell = model.chemistry, Layout(model.cell), model.cell.instances[0].cell
    system = chemistry.system
    drives = [
        {
            "drive": drive,
            "region": chemistry.homes[drive.target],
            "signals": [name for id_, name in _SIGNALS.items() if id_ in ids_in(drive.value)],
            "carriers": layout.named(drive.carrier, cell) if drive.carrier else [],
        }
        for drive in model.drives
    ]
    modulations = [
        {
            "modulation": modulation,
            "targets": layout.named(modulation.target, cell),
            "factor": (factor := system.expand(modulation.factor)),
            "reads": [id_ for id_ in system.states if id_ in ids_in(factor)],
        }
        for modulation in model.modulations
    ]
    return {"drives": drives, "modulations": modulations, "followers": _followers(model)}


def _followers(model: CoupledModel) -> dict[str, Expr]:
    """The rules that would be constants, but that read something which the cell drives."""
    system = model.chemistry.system
    ruled = {*system.network.assignments, *(reaction.id for reaction in system.network.reactions)}
    rules = {id_: expr for id_, expr in system.constants.items() if id_ in ruled}
    moving = downstream((drive.target for drive in model.drives), rules)
    return {id_: expr for id_, expr in rules.items() if id_ in moving}
