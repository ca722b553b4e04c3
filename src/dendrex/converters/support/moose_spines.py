"""A spiny dendrite, or a branched one, as MOOSE's NeuroMesh, SpineMesh and PsdMesh, and the junctions between them."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import moose
import numpy as np

from .moose_mesh import Region

Cylinder = tuple[float, float]
"""A length and a diameter, in metres."""


def _compartment(name: str, parent: Any, start: Sequence[float], end: Sequence[float], diameter: float) -> Any:
    # MOOSE looks through all the children of an object for each new one, so they go into many folders.
    folder = moose.Neutral(f"/model/cell/_{name[-2:]}")
    compartment = moose.Compartment(f"{folder.path}/{name}")
    compartment.x0, compartment.y0, compartment.x, compartment.y = *start, *end
    compartment.diameter, compartment.length, compartment.tick = diameter, math.dist(start, end), -1
    if parent is not None:
        moose.connect(parent, "axial", compartment, "raxial")
    return compartment


def spiny_meshes(
    cable: Cylinder, voxels: int, spines: Sequence[int], neck: Cylinder, head: Cylinder, psd_thickness: float | None
) -> list[Any]:
    """The meshes of the dendrite, the heads and any PSDs. `spines` lists the voxel under each.

    MOOSE takes them from electrical compartments, which it tells apart by their names. These are never run.
    """
    step = cable[0] / voxels
    return _meshes(
        [(*cable, -1)], step, [(0, (voxel + 0.5) * step, voxel) for voxel in spines], neck, head, psd_thickness
    )


def branched_meshes(
    voxels: Sequence[tuple[float, float, int]], spines: Sequence[int] = (),
    neck: Cylinder = (0, 0), head: Cylinder = (0, 0), psd_thickness: float | None = None,
) -> list[Any]:  # fmt: skip
    """The same for `voxels` that each have a length, a diameter and a parent, or -1."""
    feet = [(voxel, voxels[voxel][0] / 2, voxel) for voxel in spines]
    meshes = _meshes(voxels, 2 * max(length for length, _, _ in voxels), feet, neck, head, psd_thickness)
    volumes = [math.pi * diameter**2 / 4 * length for length, diameter, _ in voxels]
    parents = np.array(meshes[0].parentVoxel, np.uint32).astype(np.int32).tolist()
    if parents != [parent for _, _, parent in voxels] or not np.allclose(meshes[0].voxelVolume, volumes, 1e-6, 0):
        raise RuntimeError("MOOSE has made other voxels than those asked for")
    return meshes


def _meshes(
    cylinders: Sequence[tuple[float, float, int]], step: float, feet: Sequence[tuple[int, float, int]],
    neck: Cylinder, head: Cylinder, psd_thickness: float | None,
) -> list[Any]:  # fmt: skip
    """Each spine has a cylinder, a distance along it, and the voxel that must come to lie there."""
    moose.Neutral("/model/cell")
    cell: list[Any] = []
    for k, (length, diameter, parent) in enumerate(cylinders):
        above, start = (cell[parent], cell[parent].x) if parent >= 0 else (None, 0.0)
        cell.append(_compartment(f"dend{k}", above, (start, 0), (start + length, 0), diameter))
    for k, (cylinder, along, _) in enumerate(feet):
        foot, joint, tip = ((cell[cylinder].x0 + along, y) for y in (0, neck[0], neck[0] + head[0]))
        cell.append(_compartment(f"shaft{k}", cell[cylinder], foot, joint, neck[1]))
        cell.append(_compartment(f"head{k}", cell[-1], joint, tip, head[1]))
    meshes = [shaft := moose.NeuroMesh("/model/dendrite")]
    shaft.separateSpines, shaft.diffLength = True, step
    if feet:
        meshes.append(moose.SpineMesh("/model/head"))
        moose.connect(shaft, "spineListOut", meshes[1], "spineList")
    if feet and psd_thickness:
        meshes.append(moose.PsdMesh("/model/psd"))
        meshes[2].thickness = psd_thickness
        moose.connect(shaft, "psdListOut", meshes[2], "psdList")
    shaft.subTree = cell
    # The policy reaches only the parts that exist, and their sizes follow when the step is set.
    shaft.geometryPolicy, shaft.diffLength = "cylinder", step
    counted = shaft.numDiffCompts == sum(max(1, round(length / step)) for length, _, _ in cylinders)
    if not counted or (feet and list(meshes[1].neuronVoxel) != [voxel for _, _, voxel in feet]):
        raise RuntimeError("MOOSE has put the spines on other voxels than those asked for")
    return meshes


def join(regions: Sequence[Region]) -> None:
    """MOOSE's own junctions, across which pools of one name exchange after each step of reactions."""
    for inner, outer in pairwise(regions):
        outer.dsolve.buildMeshJunctions(inner.dsolve)
        inner.least_diffusion = outer.least_diffusion = 1e-16


class Exchange2017:
    """The junctions of MOOSE in January 2017, applied between its diffusion step and its reaction step.

    Each spine in turn relaxes for a whole step towards the concentration inside it, which is taken as fixed, and what
    it loses or gains is then settled with that voxel. `conductances` is area over distance for each outer region, in m.
    """

    def __init__(self, regions: Sequence[Region], links: Mapping[str, str], conductances: Sequence[float]) -> None:
        self._links: list[tuple[Region, str, Region, str, float, list[tuple[Any, Any]]]] = []
        for inner, outer, conductance in zip(regions, regions[1:], conductances, strict=False):
            under = np.array(outer.mesh.neuronVoxel if inner is regions[0] else range(outer.voxels), int)
            # Spines on different voxels do not meet, so they can go together.
            waiting, turns = np.arange(len(under)), []
            while len(waiting):
                first = np.unique(under[waiting], return_index=True)[1]
                turns.append((waiting[first], under[waiting[first]]))
                waiting = np.delete(waiting, first)
            self._links += [(outer, a, inner, b, conductance, turns) for a, b in links.items() if a in outer.pools]

    def __call__(self, step_s: float) -> None:
        for outer, a, inner, b, conductance, turns in self._links:
            constant = math.sqrt(outer.pools[a].diffConst * inner.pools[b].diffConst)
            share = -math.expm1(-constant * conductance * step_s / outer.volume)
            outside, inside = (np.array(r.dsolve.nVec[r.rows[id_]]) for r, id_ in ((outer, a), (inner, b)))
            for spines, voxels in turns:
                lost = share * (outside[spines] - inside[voxels] * outer.volume / inner.volume)
                lost = np.maximum(lost, -inside[voxels])
                outside[spines] -= lost
                inside[voxels] += lost
            outer.dsolve.nVec[outer.rows[a]], inner.dsolve.nVec[inner.rows[b]] = outside.tolist(), inside.tolist()
