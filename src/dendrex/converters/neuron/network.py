"""A well-mixed network as a NEURON-RxD script."""

import math

from dendrex.converters.export import Export
from dendrex.converters.neuron.plan import plan_network, renderers
from dendrex.converters.script import SHARED_SUPPORT, Layout, Script, explicit_script
from dendrex.converters.templating import render, support_files
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.findings import RefusedError

_RESTART_MS = 1e5
"""NEURON restarts CVODE this often, from first order. A run of hours would never leave its shortest steps."""


def write(model: ChemicalModel) -> Export:
    script = rxd_script(model)
    return rxd_export(script, "neuron/network.py.jinja", "rxd_jacobian", plan=plan_network(script), spatial=None)


def rxd_script(model: ChemicalModel, layout: Layout | None = None) -> Script:
    if model.numerics.stochastic:
        raise RefusedError.of("--stochastic", "NEURON's rxd has no stochastic solver", "Use roadrunner or moose.")
    if model.numerics.clamp:
        raise RefusedError.of("clamp", "NEURON's rxd cannot hold species at zero", "Use moose, or drop the clamp.")
    return explicit_script(model, "NEURON", layout)


def rxd_export(script: Script, template: str, *support: str, **context: object) -> Export:
    numerics = script.model.numerics
    ms = 1000 * script.seconds
    if script.model.duration * ms > 10 * _RESTART_MS:
        ms = 10.0 ** math.floor(math.log10(_RESTART_MS / script.model.duration))
    text = render(template, script=script, ms=ms, **renderers(), **context)
    fixed = {"method": "rxd (backward Euler)", "dt": f"{numerics.dt or 0:g}"}
    settings = fixed if numerics.dt else {"method": "rxd (CVODE)", "rtol": f"{numerics.rtol:g}"}
    files = support_files(*SHARED_SUPPORT, "rxd_network", "rxd_solver", "rxd_hook", *support)
    return Export({"run.py": text, **files}, (), settings)
