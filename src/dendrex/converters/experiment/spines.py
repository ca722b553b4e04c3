"""The spines of an experiment: their shape and places."""

from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar, get_args

from pydantic import Field

from dendrex.converters.experiment.scope import Scope
from dendrex.converters.experiment.table import Formula, Table
from dendrex.model.findings import InputError, suggest
from dendrex.model.mesh import BIN_M, Cable, Spine, scatter
from dendrex.model.spatial import Scheme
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
