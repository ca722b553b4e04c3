"""The spines of an experiment: their shape and places, which compartments fill them, and what crosses into them."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import ClassVar, get_args

from pydantic import Field

from dendrex.converters.experiment.parameters import Scope
from dendrex.converters.experiment.table import Formula, Table
from dendrex.model.findings import InputError, suggest
from dendrex.model.mesh import BIN_M, DENDRITE, HEAD, INNER, PSD, Cable, Spine, scatter
from dendrex.model.network import Network, Species
from dendrex.model.spatial import Link, Scheme
from dendrex.model.units import METRE, Unit

MOST_SPINES = 100_000
_LONGEST_SCATTERED_M = 1.0
_HERE = "geometry.spines"


class SpineKeys(Table):
    here: ClassVar[str] = _HERE

    spacing: Formula | None = None
    """The mean distance from one spine to the next."""
    seed: Formula = 5489
    """Of the random positions."""
    neck_length: Formula = "1 um"
    neck_diameter: Formula = "0.2 um"
    head_length: Formula = "0.5 um"
    head_diameter: Formula = "0.5 um"
    psd_thickness: Formula = "0.05 um"
    exchange: list[list[str]] | None = None
    """Each list names one substance in neighbouring regions. By default, species of the same name exchange."""


class SpinesTable(SpineKeys):
    """Give `positions`, or a `spacing` for random ones."""

    positions: list[Formula] = Field([], max_length=MOST_SPINES)
    """Along the cable. Spines are numbered from 0 in this order."""
    scheme: str = "current"
    """`moose-2017` for that version's exchange between fixed steps, or a choice parameter that picks one."""


def length_of(scope: Scope, text: Formula, element: str) -> float:
    if not 1e-12 <= (length := scope.number(text, METRE, element, bare=False)) <= 1e3:
        raise InputError.of(element, f"{length:g} m is not a usable length", "Give one above zero, with its unit.")
    return length


def voxel_at(cable: Cable, position_m: float, element: str) -> int:
    if (voxel := cable.voxel_at(position_m)) is None:
        message = f"the position {position_m * 1e6:g} µm is outside the cable of {cable.length_m * 1e6:g} µm"
        raise InputError.of(element, message, "Move it, or lengthen the cable.")
    return voxel


def shape_of(scope: Scope, table: SpineKeys) -> Spine:
    sizes = ("neck_length", "neck_diameter", "head_length", "head_diameter", "psd_thickness")
    return Spine(**{f"{key}_m": length_of(scope, getattr(table, key), f"{table.here}.{key}") for key in sizes})


def with_spines(scope: Scope, cable: Cable, table: SpinesTable, *, psd: bool) -> Cable:
    spine = shape_of(scope, table)
    if bool(table.positions) == (table.spacing is not None):
        raise InputError.of(_HERE, "needs either positions or a spacing", "Give one of the two.")
    if table.spacing is None:
        positions = [scope.number(text, METRE, f"{_HERE}.positions", bare=False) for text in table.positions]
        for position in positions:
            voxel_at(cable, position, f"{_HERE}.positions")
    else:
        positions = [position for _, position in scattered(scope, [cable.length_m], table)]
    spine = spine if psd else replace(spine, psd_thickness_m=None)
    return replace(cable, spine=spine, spine_positions_m=tuple(positions))


def seed_of(scope: Scope, text: Formula, element: str) -> int:
    if not (0 <= (seed := scope.number(text, Unit(), element)) < 2**32 and seed.is_integer()):
        raise InputError.of(element, f"{seed:g} is not a whole number from 0 to 2³² - 1", "Mend it.")
    return int(seed)


def scattered(scope: Scope, lengths_m: Sequence[float], table: SpineKeys) -> list[tuple[int, float]]:
    """As `scatter` returns them."""
    element, seed = f"{table.here}.spacing", seed_of(scope, table.seed, f"{table.here}.seed")
    if (mean := length_of(scope, table.spacing or 0, element)) < BIN_M * (1 - 1e-9):
        raise InputError.of(element, f"is less than {BIN_M * 1e6:g} µm", "Widen it, or list the positions.")
    if sum(lengths_m) > min(mean * MOST_SPINES, _LONGEST_SCATTERED_M):
        message = f"passes the limit of {MOST_SPINES} random spines on {_LONGEST_SCATTERED_M:g} m of cable"
        raise InputError.of(element, message, "Shorten the cable.")
    if not (places := scatter(lengths_m, mean, seed)):
        raise InputError.of(element, "puts no spine on this cable", "Narrow it, or take another seed.")
    return places


def scheme_of(scope: Scope, table: SpinesTable) -> Scheme:
    chosen = table.scheme in scope.tables and scope.tables[table.scheme].kind == "choice"
    name, schemes = scope.choice(table.scheme) if chosen else table.scheme, get_args(Scheme)
    if name not in schemes:
        raise InputError.of(f"{_HERE}.scheme", f"'{name}' is not a scheme", suggest(name, schemes))
    scheme: Scheme = schemes[schemes.index(name)]
    return scheme


def regions_of(network: Network, stated: Mapping[str, str], *, spiny: bool) -> dict[str, str]:
    """By compartment, with those that are stated first. One that has a region's name needs no stating."""
    ids = {name: c.id for c in network.compartments for name in (c.about.name, c.label) if name}
    ids |= {c.id: c.id for c in network.compartments}
    regions = {}
    for name, region in stated.items():
        element = f"geometry.compartments.{name}"
        if name not in ids:
            raise InputError.of(element, "is not a compartment of the model", suggest(name, ids))
        if region != DENDRITE and not spiny:
            raise InputError.of(element, f"is placed in the {region}, but there are no spines", f"Add [{_HERE}].")
        regions[ids[name]] = region
    remedy = 'Place each compartment under [geometry.compartments], as in cytosol = "dendrite" or SPINE = "head".'
    filled = {species.compartment for species in network.species}
    for c in network.compartments:
        if c.id not in regions:
            named = [name.lower() for name in (c.id, c.about.name) if name.lower() in (DENDRITE, HEAD, PSD)]
            if spiny and not named and c.id in filled:
                raise InputError.of("geometry", f"does not say where the compartment {c.label} is", remedy)
            regions[c.id] = named[0] if spiny and named and c.id in filled else DENDRITE
    for region in (DENDRITE, HEAD) if spiny else ():
        if not any(regions[id_] == region for id_ in filled):
            raise InputError.of("geometry", f"has no species in the {region}", remedy)
    # An empty compartment neither fills a region nor makes one.
    return {id_: regions[id_] if id_ in filled else DENDRITE for id_ in sorted(regions, key=lambda i: i not in filled)}


def namesakes(network: Network, regions: Mapping[str, str], table: SpineKeys) -> list[list[Species]]:
    """The species that are one substance in different regions, each in the compartment that fills its region."""
    filling = {region: id_ for id_, region in reversed(list(regions.items()))}.values()
    if table.exchange is not None:
        return _listed(network, regions, filling, table.exchange, f"{table.here}.exchange")
    by_name = defaultdict(list)
    for species in network.species:
        by_name[species.about.name or species.label.rpartition("/")[2]].append(species)
    groups = [group for group in by_name.values() if len({regions[one.compartment] for one in group}) > 1]
    for group in groups:
        served = {regions[one.compartment] for one in group if one.compartment in filling}
        for one in (one for one in group if regions[one.compartment] not in served):
            message = f"{one.label} has a namesake in another region, but its compartment does not fill its own"
            remedy = "List its compartment first under [geometry.compartments], or state the exchange."
            raise InputError.of(table.here, message, remedy)
    return [[one for one in group if one.compartment in filling] for group in groups]


def _listed(
    network: Network, regions: Mapping[str, str], filling: Collection[str], lists: Sequence[Sequence[str]], element: str
) -> list[list[Species]]:
    known = {one.label: one for one in network.species} | {one.id: one for one in network.species}
    seen = set()
    for name in (name for names in lists for name in names):
        if name not in known:
            raise InputError.of(element, f"'{name}' is not a species of the model", suggest(name, known))
        if known[name].id in seen:
            raise InputError.of(element, f"names {name} twice", "Give each substance one list, across all regions.")
        if known[name].compartment not in filling:
            message = f"{name} is not in the compartment that fills the {regions[known[name].compartment]}"
            raise InputError.of(element, message, "List its compartment first under [geometry.compartments].")
        seen.add(known[name].id)
    return [[known[name] for name in names] for names in lists]


def links_of(
    network: Network, regions: Mapping[str, str], table: SpineKeys, diffusing: Collection[str]
) -> tuple[Link, ...]:
    element, links = f"{table.here}.exchange", []
    for group in namesakes(network, regions, table):
        moving = [species for species in group if species.id in diffusing]
        ids, names = {regions[one.compartment]: one.id for one in moving}, ", ".join(one.label for one in group)
        if len(ids) < len(moving):
            raise InputError.of(element, f"{names} are one substance, but two share a region", "List what exchanges.")
        found = [Link(ids[outer], ids[inner]) for outer, inner in INNER.items() if {outer, inner} <= ids.keys()]
        if table.exchange is not None and len(found) < max(1, len(group) - 1):
            remedy = "Name species of neighbouring regions, none held, and each with a diffusion constant."
            raise InputError.of(element, f"{names} cannot exchange", remedy)
        for link in found:
            if _measure(network, link.outer) != _measure(network, link.inner):
                raise InputError.of(element, f"{names} exchange, but differ in their units", "Give them the same.")
        links += found
    if table.exchange is None and not any(regions[_home(network, link.outer)] == HEAD for link in links):
        remedy = 'Give species that exchange one name and a diffusion constant, or list them: exchange = [["A", "A2"]].'
        raise InputError.of(table.here, "nothing crosses the necks", f"{remedy} An empty list seals the spines.")
    return tuple(links)


def _home(network: Network, id_: str) -> str:
    return str(getattr(network.quantities[id_], "compartment", ""))


def _measure(network: Network, id_: str) -> list[tuple[str, object] | None]:
    units = (network.quantities[id_].unit, network.quantities[_home(network, id_)].unit)
    return [(f"{unit.scale:.12g}", unit.powers) if unit else None for unit in units]
