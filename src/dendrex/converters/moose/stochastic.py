"""A well-mixed network as a script for MOOSE's Gsolve."""

from dendrex.converters.export import Export
from dendrex.converters.moose.formulas import exprtk
from dendrex.converters.moose.plan import Plan, Pool
from dendrex.converters.script import SHARED_SUPPORT, Script, refuse
from dendrex.converters.templating import render, support_files
from dendrex.model.chemistry import ChemicalModel
from dendrex.model.maths import ids_in, number, substitute, symbol
from dendrex.model.stochastic import as_jumps
from dendrex.model.system import implicit_features


def write(model: ChemicalModel) -> Export:
    refuse(model, implicit_features(model.network, "MOOSE"))
    script = Script(as_jumps(model))
    system = script.system
    jumps = {flux.id: {id_: int(n) for id_, n in flux.changes.items()} for flux in system.fluxes if flux.changes}
    formulas = script.formulas_for(map(symbol, jumps))
    # A pool cannot hold a negative constant.
    negative = {i: number(system.start[i]) for f in formulas.values() for i in ids_in(f) & system.constants.keys()}
    negative = {id_: value for id_, value in negative.items() if value.is_negative}
    plan = Plan(1.0, 1e-18, true_counts=True, functions={i: substitute(f, negative) for i, f in formulas.items()})
    plan.pools = {id_: Pool(id_, id_ in formulas, None) for id_ in (*system.states, *formulas)}
    refuse(model, plan.limits())
    text = render("moose/stochastic.py.jinja", script=script, plan=plan, exprtk=exprtk, jumps=jumps)
    support = support_files(*SHARED_SUPPORT, "moose_network", "moose_clock", "moose_gsolve")
    return Export({"run.py": text, **support}, (), {"method": "Gsolve"})
