"""A well-mixed network as a MOOSE script."""

from dendrex.converters.export import Export
from dendrex.converters.moose import stochastic
from dendrex.converters.moose.formulas import exprtk
from dendrex.converters.moose.plan import plan_network
from dendrex.converters.script import SHARED_SUPPORT, explicit_script, refuse
from dendrex.converters.templating import render, support_files
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.dormancy import Dormancy, find_dormancy


def write(model: ChemicalModel) -> Export:
    if model.numerics.stochastic:
        return stochastic.write(model)
    script, numerics = explicit_script(model, "MOOSE"), model.numerics
    plan = plan_network(script)
    refuse(model, plan.limits())
    method = {None: None, True: "lsoda", False: "rk5"}[numerics.stiff]
    dormant = Dormancy() if method == "rk5" else find_dormancy(model)
    text = render("moose/network.py.jinja", script=script, plan=plan, exprtk=exprtk, method=method, dormant=dormant)
    settings = {"method": f"Ksolve ({method or 'rk5, or lsoda if stiff'})", "rtol": f"{numerics.rtol:g}"}
    if numerics.dt:
        settings["dt"] = f"{numerics.dt:g}"
    support = support_files(*SHARED_SUPPORT, "moose_network", "moose_clock", "moose_solver")
    return Export({"run.py": text, **support}, (), settings)
