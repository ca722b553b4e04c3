"""The synapses of an experiment, and the spikes that reach them. All are drawn here, once, for every engine."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from pydantic import Field

from dendrex.converters.experiment.cell.anatomy import Anatomy, Names, Place, listed
from dendrex.converters.experiment.expressions import Amount
from dendrex.converters.experiment.geometry import MICROMETRE
from dendrex.converters.experiment.scope import Scope
from dendrex.converters.experiment.table import Formula, Table
from dendrex.converters.experiment.trains import train_named
from dendrex.converters.quantities import parse_unit
from dendrex.model import poisson
from dendrex.model.electrodes import CalciumShare, Site, Synapse
from dendrex.model.findings import InputError, suggest
from dendrex.model.maths import Expr, ids_in, number, symbol
from dendrex.model.spiny import head_area
from dendrex.model.units import DIMENSIONLESS, METRE, SECOND

MOST_SPIKES = 5_000_000

_BIN_S, _MOST_BINS = 1e-4, 10_000_000
_AREA, _DISTANCE, _TIME, _INDEX, _RANK = (symbol(f"<{name}>") for name in ("area", "distance", "now", "index", "rank"))


class CalciumTable(Table):
    """The share of the conductance that fills the pool, by the Goldman-Hodgkin-Katz law."""

    fraction: Formula
    outside: Formula = "2 mM"
    rest: Formula = "80 nM"
    """Added to the pool, to give the calcium inside."""
    temperature: Formula = "300 K"


class SynapsesTable(Table):
    """One at each site, or on each segment of a zone."""

    synapse: str
    """The id of a synapse in the cell's file."""
    at: Names = Field(min_length=1)
    spines: bool = False
    """On each spine of the zone, in place of each segment."""
    conductance: Formula | None = None
    """The peak for one spike, in place of the file's. It may read the head's or segment's `area`, and `distance`."""
    calcium: CalciumTable | None = None


class InputTable(Table):
    """Give a `train` for all places alike, or a `rate` for a random source at each."""

    to: str | list[str]
    """Synapses. Those at one place get the same spikes."""
    at: Names = Field(default="all", min_length=1)
    """By default, wherever they are."""
    train: str | None = None
    rate: Formula | None = None
    """The mean rate. Like `start` and `duration`, it may read a site's `index` and `rank`. It may also read `time`."""
    start: Formula = 0
    duration: Formula | None = None
    dead_time: Formula = 0
    """After each spike."""


@dataclass
class Placed:
    synapse: Synapse
    weight: float
    trains: list[Any] = field(default_factory=list)

    @property
    def times(self) -> tuple[float, ...]:
        return tuple(sorted(time for train in self.trains for time in train.tolist()))


Synapses = dict[Place, dict[str, Placed]]


def place_synapses(anatomy: Anatomy, tables: Sequence[SynapsesTable], read: Callable[[str, str], Synapse]) -> Synapses:
    """`read` finds a synapse of the cell's file, given its id and the element that names it."""
    found: Synapses = defaultdict(dict)
    for i, table in enumerate(tables):
        element, places = f"synapses[{i}]", list(dict.fromkeys(_places(anatomy, table, f"synapses[{i}].at")))
        synapse = read(table.synapse, f"{element}.synapse")
        if table.calcium:
            synapse = replace(synapse, calcium=_calcium(anatomy, table.calcium, places, f"{element}.calcium"))
        for place, weight in zip(places, _weights(anatomy, table, synapse, places, element), strict=True):
            if table.synapse in found[place]:
                message = f"puts a second {table.synapse} on segment {place.site.segment}"
                raise InputError.of(element, message, "Keep the places of one synapse's tables apart.")
            found[place][table.synapse] = Placed(synapse, weight)
    return dict(found)


def _places(anatomy: Anatomy, table: SynapsesTable, element: str) -> Iterator[Place]:
    for name in map(anatomy.resolve, listed(table.at)):
        if name in anatomy.sites and not table.spines:
            yield from anatomy.sites[name].places
        elif not table.spines:
            yield from (Place(Site(0, id_)) for id_ in sorted(anatomy.zone(name, element)))
        elif spines := anatomy.spines_on(anatomy.zone(name, element)):
            yield from anatomy.spine_places(spines)
        else:
            raise InputError.of(element, f"{name} has no spines", "Add some, or leave out `spines`.")


def _weights(anatomy: Anatomy, table: SynapsesTable, synapse: Synapse, places: Sequence[Place], element: str) -> Any:
    if table.conductance is None:
        return [1.0] * len(places)
    scope, cell, element = anatomy.scope, anatomy.cell, f"{element}.conductance"
    local = {"area": Amount(_AREA, METRE**2), "distance": Amount(_DISTANCE, MICROMETRE)}
    formula = scope.amount(table.conductance, element, local).to(parse_unit("S", element), element, bare=False)
    head, own, shape = (
        head_area(anatomy.spine) if anatomy.spine else 0,
        cell.compartments.segment_areas,
        cell.morphology,
    )
    areas = np.array([own[site.segment] if spine is None else head for site, spine in places])
    paths = np.array([shape.path_lengths[s.segment] + s.fraction * shape.segments[s.segment].length for s, _ in places])
    peaks = scope.values(formula, {_AREA.name: areas, _DISTANCE.name: paths}) + 0 * areas
    if not (np.isfinite(peaks) & (peaks >= 0)).all() or synapse.conductance <= 0:
        raise InputError.of(element, "is negative or not finite somewhere, or the file's gbase is 0", "Mend it.")
    return (peaks / synapse.conductance).tolist()


def _calcium(anatomy: Anatomy, table: CalciumTable, places: Sequence[Place], element: str) -> CalciumShare:
    pooled = {id_ for pool in anatomy.cell.pools if pool.ion == "ca" and pool.course is None for id_ in pool.segments}
    for site, spine in places:
        if not (site.segment in pooled if spine is None else anatomy.pool):
            remedy = "Give the cell a concentration model there, or the spines a calcium_decay."
            raise InputError.of(element, f"has no pool to fill on segment {site.segment}", remedy)
    units = {"fraction": "1", "outside": "mM", "rest": "mM", "temperature": "K"}
    values = (
        anatomy.scope.positive(getattr(table, k), parse_unit(u, element), f"{element}.{k}") for k, u in units.items()
    )
    return CalciumShare(*values)


def apply_inputs(
    anatomy: Anatomy, synapses: Synapses, tables: Sequence[InputTable], trains: Mapping[str, Any],
    *, duration_s: float, seed: int,
) -> None:  # fmt: skip
    """A source's spikes depend on the seed, on which input and which site it is, and on its own rate alone."""
    known, left = {id_ for placed in synapses.values() for id_ in placed}, float(MOST_SPIKES)
    for i, table in enumerate(tables):
        element, ids = f"inputs[{i}]", set(listed(table.to))
        if unknown := sorted(ids - known) or [""] * (not ids):
            raise InputError.of(
                f"{element}.to", f"'{unknown[0]}' is not among the synapses", suggest(unknown[0], known)
            )
        if (table.train is None) == (table.rate is None) or (table.train and table.model_fields_set & _RANDOM_KEYS):
            raise InputError.of(element, "needs either a train, or a rate with its times", "Give one of the two.")
        having = [place for place, placed in synapses.items() if ids & placed.keys()]
        for j, (places, ranks) in enumerate(_targets(anatomy, table, having, element)):
            if table.train:
                drawn = [train_named(trains, table.train, f"{element}.train")] * len(places)
            else:
                drawn = _draw(anatomy.scope, table, len(places), ranks, (duration_s, left), (seed, i, j), element)
            left -= sum(map(len, drawn))
            for place, times in zip(places, drawn, strict=True):
                for id_ in ids & synapses[place].keys():
                    synapses[place][id_].trains.append(times[times < duration_s])


_RANDOM_KEYS = {"start", "duration", "dead_time"}


def _targets(
    anatomy: Anatomy, table: InputTable, having: Sequence[Place], element: str
) -> Iterator[tuple[Sequence[Place], Sequence[Expr]]]:
    """For each name in `at`, its places, with their ranks if they are sites."""
    seen: set[Place] = set()
    for name in map(anatomy.resolve, listed(table.at)):
        sites, zone = anatomy.sites.get(name), anatomy.zone(name, f"{element}.at")
        places = sites.places if sites else [place for place in having if place.site.segment in zone]
        if not places or not set(having).issuperset(places):
            message = f"{name} has a place without {' or '.join(listed(table.to))}, or has none"
            raise InputError.of(f"{element}.at", message, "Put the synapse there under [[synapses]].")
        if not seen.isdisjoint(places):
            raise InputError.of(f"{element}.at", f"{name} overlaps an earlier place", "Join them in one zone.")
        seen.update(places)
        yield places, sites.ranks if sites else ()


def _draw(
    scope: Scope, table: InputTable, count: int, ranks: Sequence[Expr], limits: tuple[float, float],
    key: tuple[int, ...], element: str,
) -> list[Any]:  # fmt: skip
    """`limits` are the run's duration, and how many more spikes there may be."""
    local = {"index": Amount(_INDEX, DIMENSIONLESS), "rank": Amount(_RANK, DIMENSIONLESS)} if ranks else {}
    rate = scope.formula(table.rate or 0, SECOND**-1, f"{element}.rate", time=Amount(_TIME, SECOND), **local)
    start = scope.formula(table.start, SECOND, f"{element}.start", **local)
    length = (
        number(math.inf)
        if table.duration is None
        else scope.formula(table.duration, SECOND, f"{element}.duration", **local)
    )
    dead = scope.number(table.dead_time, SECOND, f"{element}.dead_time")
    width = max(_BIN_S, limits[0] / _MOST_BINS)
    edges = width * np.arange(math.ceil(limits[0] / width) + 1)
    alike = not any(ids_in(part) & {_INDEX.name, _RANK.name} for part in (rate, start, length))
    drawn: list[Any] = []
    for index in range(1 if alike else count):
        here = {} if alike else {_INDEX.name: index, _RANK.name: scope.value(ranks[index])}
        first, span = scope.values(start, here), scope.values(length, here)
        within = np.diff(np.clip(edges, first, first + span)) / width
        rates = np.where(within > 0, scope.values(rate, {**here, _TIME.name: edges[1:] - width / 2}) * within, 0.0)
        if not (span >= 0 and np.isfinite(first) and dead >= 0 and ((rates >= 0) & (rates * dead < 1)).all()):
            message = "has a negative rate or time, or a rate that its dead time does not allow"
            raise InputError.of(element, message, "Keep the rate from zero to below one over the dead time.")
        if rates.sum() * width * count > limits[1]:
            raise InputError.of(element, f"passes the limit of {MOST_SPIKES} spikes in all", "Shorten the run.")
        drawn += poisson.draw(rates, width, dead, count if alike else 1, (*key, index))
    return drawn
