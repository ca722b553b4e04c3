"""Geometries, and the voxels into which they divide."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

DENDRITE, HEAD, PSD = "dendrite", "head", "psd"
INNER = {HEAD: DENDRITE, PSD: HEAD}
"""The region that each part of a spine opens into."""

BIN_M = 1e-7


@dataclass(frozen=True)
class Region:
    """Voxels that hold the same chemistry."""

    volumes_m3: tuple[float, ...]
    positions_m: tuple[float, ...]
    """Along the cable."""


@dataclass(frozen=True)
class Junction:
    """A species crosses it at D · `conductance_m` · (difference of concentrations), an amount per time."""

    first: tuple[str, int]
    second: tuple[str, int]
    """Each is a region and one of its voxels. Where the regions differ, the first is the outer."""
    conductance_m: float
    """Area over distance."""


@dataclass(frozen=True)
class Mesh:
    regions: Mapping[str, Region]
    junctions: tuple[Junction, ...]


@dataclass(frozen=True, kw_only=True)
class Spine:
    """A cylindrical head on a neck that holds no chemistry, and on the head's tip a disc as wide as the head."""

    neck_length_m: float
    neck_diameter_m: float
    head_length_m: float
    head_diameter_m: float
    psd_thickness_m: float | None
    """None if there is no PSD. Its volume is not taken out of the head."""

    @property
    def volumes_m3(self) -> dict[str, float]:
        lengths = {HEAD: self.head_length_m, PSD: self.psd_thickness_m}
        return {part: _disc(self.head_diameter_m) * length for part, length in lengths.items() if length}

    @property
    def conductances_m(self) -> dict[str, float]:
        """From each part inwards: the head's along the whole neck, and the PSD's to the middle of the head."""
        return {
            HEAD: _disc(self.neck_diameter_m) / self.neck_length_m,
            PSD: _disc(self.head_diameter_m) / (self.head_length_m / 2),
        }

    def grown_on(self, mesh: Mesh, voxels: Sequence[int], positions_m: Sequence[float]) -> Mesh:
        """Any dendritic mesh, with one such spine on each of `voxels`. Spine k is voxel k of its regions."""
        regions = {part: Region((one,) * len(voxels), tuple(positions_m)) for part, one in self.volumes_m3.items()}
        junctions = [
            Junction((part, k), (INNER[part], voxel if part == HEAD else k), conductance)
            for part, conductance in self.conductances_m.items()
            if part in regions
            for k, voxel in enumerate(voxels)
        ]
        return Mesh({**mesh.regions, **regions}, (*mesh.junctions, *junctions))


@dataclass(frozen=True)
class Cable:
    """A cylinder with sealed ends, cut into equal voxels."""

    length_m: float
    diameter_m: float
    voxels: int
    spine: Spine | None = None
    spine_positions_m: tuple[float, ...] = ()

    def mesh(self) -> Mesh:
        step, area = self.length_m / self.voxels, _disc(self.diameter_m)
        region = Region((area * step,) * self.voxels, tuple((k + 0.5) * step for k in range(self.voxels)))
        junctions = (Junction((DENDRITE, k), (DENDRITE, k + 1), area / step) for k in range(self.voxels - 1))
        smooth = Mesh({DENDRITE: region}, tuple(junctions))
        return self.spine.grown_on(smooth, self.spine_voxels, self.spine_positions_m) if self.spine else smooth

    @property
    def spine_voxels(self) -> tuple[int, ...]:
        """The voxel under each spine."""
        return tuple(self.voxel_at(position) or 0 for position in self.spine_positions_m)

    def voxel_at(self, position_m: float) -> int | None:
        """A boundary belongs to the voxel that starts there, and the far end to the last one."""
        place = round(position_m / self.length_m * self.voxels, 9)
        return min(int(place), self.voxels - 1) if 0 <= place <= self.voxels else None


@dataclass(frozen=True)
class Arbor:
    """Cylindrical voxels in one tree or several. Parents come before their children, and a root's is -1.

    Two neighbours exchange through the sum of their cross-sections over the sum of their lengths, as in MOOSE.
    """

    lengths_m: tuple[float, ...]
    diameters_m: tuple[float, ...]
    parents: tuple[int, ...]
    positions_m: tuple[float, ...]
    """The path from the cell's root."""
    spine: Spine | None = None
    spine_voxels: tuple[int, ...] = ()

    @property
    def voxels(self) -> int:
        return len(self.parents)

    def mesh(self) -> Mesh:
        lengths, areas = self.lengths_m, list(map(_disc, self.diameters_m))
        region = Region(tuple(area * length for area, length in zip(areas, lengths, strict=True)), self.positions_m)
        junctions = (
            Junction((DENDRITE, k), (DENDRITE, up), (areas[k] + areas[up]) / (lengths[k] + lengths[up]))
            for k, up in enumerate(self.parents)
            if up >= 0
        )
        smooth, under = Mesh({DENDRITE: region}, tuple(junctions)), self.spine_voxels
        return self.spine.grown_on(smooth, under, [self.positions_m[k] for k in under]) if self.spine else smooth


def scatter(lengths_m: Sequence[float], spacing_m: float, seed: int) -> list[tuple[int, float]]:
    """Random places for spines on some segments, each as its segment and the distance along it.

    A segment is cut into the fewest equal bins shorter than `BIN_M`. Each bin in turn takes one 32-bit draw of
    MT19937, and gets a spine at its centre with the probability that gives the mean spacing.
    """
    # NumPy promises that this older generator's stream never changes.
    generator, places = np.random.RandomState(seed), []
    for segment, length in enumerate(lengths_m):
        bins = 1 + math.floor(round(length / BIN_M, 9))
        draws = generator.randint(2**32, size=bins, dtype=np.uint32) / 2**32
        places += [(segment, float(k + 0.5) * length / bins) for k in np.flatnonzero(draws < length / bins / spacing_m)]
    return places


def _disc(diameter_m: float) -> float:
    return math.pi * diameter_m**2 / 4
