"""Which models are small enough to run whenever they are converted."""

import math
from typing import Any

# Sizes, not times, decide, so that one input gives the same files on a slow machine and on a fast one.
_LIMITS = {
    "species": 100,
    "reactions": 200,
    "variables on its mesh": 1000,
    "compartments": 100,
    "fixed steps": 200_000,
    "values in its results": 1_000_000,
}


def too_large(model: Any) -> str:
    """Why it is not simulated unless the user asks, or nothing."""
    sizes: dict[str, float]
    if model.kind == "coupled":
        return too_large(model.cell) or too_large(model.chemistry)
    if model.kind == "cell":
        cells = [model.cells[instance.cell] for instance in model.instances]
        sizes = {
            "compartments": sum(len(cell.compartments) for cell in cells),
            "fixed steps": model.duration / model.dt,
        }
    else:
        sizes = {"species": len(model.network.species), "reactions": len(model.network.reactions)}
        sizes["variables on its mesh"] = model.states if model.kind == "spatial" else 0
        sizes["fixed steps"] = model.duration / (model.numerics.dt or math.inf)
    sizes["values in its results"] = model.steps * len(model.records)
    over = [f"{size:,.0f} {what}, more than {_LIMITS[what]:,}" for what, size in sizes.items() if size > _LIMITS[what]]
    return f"the model has {over[0]}" if over else ""
