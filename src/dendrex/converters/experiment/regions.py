"""Which compartments fill the dendrite, the heads and the PSDs, and what crosses between them."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence

from dendrex.converters.experiment.spines import SpineKeys
from dendrex.model.findings import InputError, suggest
from dendrex.model.mesh import DENDRITE, HEAD, INNER, PSD
from dendrex.model.network import Network, Species
from dendrex.model.spatial import Link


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
            raise InputError.of(
                element, f"is placed in the {region}, but there are no spines", f"Add [{SpineKeys.here}]."
            )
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
