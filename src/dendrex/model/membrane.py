"""A cell's densities and pools as one value a compartment, which is how engines hold them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from dendrex.model.cell import Cell
from dendrex.model.channels import AREA, PATH_LENGTH, Channel, Density, Pool
from dendrex.model.evaluation import evaluate
from dendrex.model.findings import InputError
from dendrex.model.maths import Expr


@dataclass(frozen=True)
class Conductance:
    """The densities of one channel that can share a mechanism. `value` is 0 where it is absent."""

    densities: list[Density]
    value: Any
    reversal: Any

    @property
    def channel(self) -> Channel:
        return self.densities[0].channel

    @property
    def kind(self) -> tuple[Channel, str, Expr]:
        return self.channel, self.densities[0].ion, self.densities[0].drive

    @property
    def passive(self) -> bool:
        return self.densities[0].passive


@dataclass(frozen=True)
class Calcium:
    """One ion's pools. Where `linear`, dc/dt = gain × influx - decay × c + supply."""

    pool: Any
    """The index in the cell's pools, or -1."""
    linear: Any
    initial: Any
    outside: Any
    gain: Any
    decay: Any
    supply: Any
    floor: Any


@dataclass(frozen=True)
class Membrane:
    conductances: tuple[Conductance, ...]
    calcium: Mapping[str, Calcium]


def density_values(cell: Cell, density: Density) -> Any:
    compartments = cell.compartments
    cover = compartments.cover(density.segments, density.weights)
    values = np.where(cover != 0, evaluate(density.value, {PATH_LENGTH.name: compartments.path_length}), 0.0)
    if not np.isfinite(values).all():
        where = compartments.segment[~np.isfinite(values)][0]
        raise InputError.of(density.id, f"has no finite value on segment {where}", "Mend its formula.")
    return cover * values


def membrane_of(cell: Cell) -> Membrane:
    conductances: list[Conductance] = []
    for density in cell.densities:
        values = density_values(cell, density)
        here = values != 0
        for known in conductances:
            same = known.kind == (density.channel, density.ion, density.drive)
            if same and (known.reversal[here & (known.value != 0)] == density.reversal).all():
                break
        else:
            known = Conductance([], np.zeros(len(values)), np.zeros(len(values)))
            conductances.append(known)
        known.densities.append(density)
        known.value[here] += values[here]
        known.reversal[here] = density.reversal
    ions = dict.fromkeys(pool.ion for pool in cell.pools)
    return Membrane(tuple(conductances), {ion: _calcium(cell, ion) for ion in ions})


def _calcium(cell: Cell, ion: str) -> Calcium:
    compartments = cell.compartments
    count = len(compartments)
    calcium = Calcium(np.full(count, -1), np.zeros(count, bool), *np.zeros((6, count)))
    pools: list[tuple[int, Pool]] = [(index, pool) for index, pool in enumerate(cell.pools) if pool.ion == ion]
    for index, pool in pools:
        here = np.isin(compartments.segment, pool.segments)
        here |= (compartments.cover(pool.segments) > 0) & (calcium.pool < 0)
        calcium.pool[here], calcium.floor[here] = index, pool.floor
        calcium.initial[here], calcium.outside[here] = pool.initial, pool.outside
        if terms := pool.linear:
            calcium.linear[here] = True
            for column, term in zip((calcium.gain, calcium.decay, calcium.supply), terms, strict=True):
                column[here] = evaluate(term, {AREA.name: compartments.area[here]})
            if pool.weights:
                calcium.gain[here] *= [pool.weights.get(id_, 1.0) for id_ in compartments.segment[here].tolist()]
    return calcium
