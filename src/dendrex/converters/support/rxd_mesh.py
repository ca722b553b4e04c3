"""A dendrite, with any spines, on NEURON's rxd.

rxd diffuses a species only within one Region. So the dendrite, the heads and the PSDs are parts of one Region, a
substance that crosses between them is one Species, and each reaction is switched off outside its own part.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from neuron import h, rxd

from .course import Array, Values
from .rxd_large import Parameter, Region, Species
from .rxd_network import Network, c, stored

_LONGEST_RUN = 10_000
"""A section holds at most 32,767 segments."""


@dataclass(frozen=True, eq=False)
class Part:
    """Sections whose segments are voxels. Each has a `volume`, in µm³, and a `conductance` to its parent.

    That is area over distance, in µm. Both are one number, or one for each voxel.
    """

    sections: Sequence[Any]
    volume: Any
    conductance: Any

    @property
    def voxels(self) -> int:
        return sum(section.nseg for section in self.sections)


def branches(voxels: Sequence[tuple[float, float, int]]) -> tuple[Part, list[Any]]:
    """A part from each voxel's length and diameter, in µm, and its parent or -1. Also the segment of each voxel.

    Each run of voxels without a branch is one section. rxd takes their sizes from the part, not from its shape.
    """
    lengths, diameters, parents = map(np.array, zip(*voxels, strict=True))
    numbers, sections, segments = np.arange(len(voxels)), list[Any](), list[Any]()
    starts = np.flatnonzero((parents != numbers - 1) | (numbers % _LONGEST_RUN == 0))
    for start, stop in pairwise([*starts, len(voxels)]):
        sections.append(section := h.Section(name=f"branch{len(sections)}"))
        section.nseg, section.L, section.diam = stop - start, lengths[start:stop].sum(), diameters[start:stop].mean()
        if parents[start] >= 0:
            section.connect(segments[parents[start]])
        segments += list(section)
    areas = np.pi * diameters**2 / 4
    return Part(sections, areas * lengths, (areas + areas[parents]) / (lengths + lengths[parents])), segments


def grow(parent: Any, name: str, *cylinders: tuple[float, float]) -> Any:
    """A section of one segment on the segment `parent`, made of cylinders: each a length and a diameter, in µm."""
    section, height = h.Section(name=name), 0.0
    for length, diameter in cylinders:
        section.pt3dadd(0, height, 0, diameter)
        section.pt3dadd(0, height := height + length, 0, diameter)
    section.connect(parent)
    return section


class _Voxels(rxd.geometry.RxDGeometry):  # type: ignore[misc]
    """Gives each segment its part's volume, so that a neck holds nothing and only narrows the way."""

    def __init__(self, parts: Sequence[Part]) -> None:
        self.volumes, self.conductances = (
            np.concatenate([np.broadcast_to(getattr(part, size), part.voxels) for part in parts])
            for size in ("volume", "conductance")
        )
        sections = [section for part in parts for section in part.sections]
        ends = np.cumsum([0, *(section.nseg for section in sections)]).tolist()
        self.spans = {section: slice(*span) for section, span in zip(sections, pairwise(ends), strict=True)}

    def volumes1d(self, sec: Any) -> Array:
        return self.volumes[self.spans[sec._sec]]

    def surface_areas1d(self, sec: Any) -> Array:
        return np.zeros(sec.nseg)

    def neighbor_areas1d(self, sec: Any) -> Array:
        own = self.conductances[self.spans[sec._sec]] * (sec.L / sec.nseg)
        # rxd takes the distance to a parent as half a segment. The last area leads to a node of no volume.
        return np.concatenate([own[:1] / 2, own[1:], own[-1:]])

    def is_volume(self) -> bool:
        return True

    def is_area(self) -> bool:
        return False


class MeshNetwork(Network):
    """Its regions are `parts`, the dendrite first. `substances` gives the species that an outer one is part of."""

    State, Parameter = Species, Parameter

    def __init__(self, parts: Sequence[Part], substances: Mapping[str, str], v: Values, *, ms: float) -> None:
        sections = [section for part in parts for section in part.sections]
        super().__init__(*sections, ms=ms)
        self._voxels = _Voxels(parts)
        self._region = Region(sections, name="cytosol", geometry=self._voxels)
        ends = np.cumsum([0, *(part.voxels for part in parts)])
        self._spans = {part: slice(ends[k], ends[k + 1]) for k, part in enumerate(parts)}
        self._size, self._substances, self._v = int(ends[-1]), substances, v
        self._species: dict[str, Any] = {}
        self._nodes: dict[int, list[Any]] = {}
        self._homes: dict[str, Part] = {}
        self._uniform: list[tuple[Array, Callable[[Values], Any]]] = []
        self._applied: dict[str, float] = {}
        self._newton: Any = None
        self._time: Any = None
        if len(parts) > 1:
            self._number = Parameter(self._region)
            self.constants.append((self._number, lambda _: np.repeat(np.arange(len(parts)), np.diff(ends))))

    def species(self, id_: str, part: Part, *, unit: float) -> Any:
        """Name a part's share of an rxd species, in which `unit` stands for one unit of the source's."""
        name = self._substances.get(id_, id_)
        if name not in self._species:
            self._species[name] = Species(self._region, name=name)
        self._homes[id_] = part
        return self.state(id_, self._species[name], unit=unit, region=part)

    def nodes(self, id_: str) -> list[Any]:
        if id(species := self.states[id_][0]) not in self._nodes:
            self._nodes[id(species)] = list(species.nodes)
        return self._nodes[id(species)][self._spans[self._homes[id_]]]

    def within(self, part: Part, rate: Any) -> Any:
        return c.where(c.eq(self._number, float(list(self._spans).index(part))), rate, 0.0)

    def constant(self, region: Any, value: Callable[[Values], Any]) -> Any:
        """CVODE carries an rxd.Parameter as a state in every voxel. So one that is uniform is read from memory."""
        if np.ndim(value(self._v)) == 0:
            self._uniform.append((cell := np.zeros(1), value))
            return stored(cell)

        def everywhere(v: Values) -> Array:
            values = np.zeros(self._size)
            values[self._spans[region]] = value(v)
            return values

        self.constants.append((parameter := Parameter(self._region), everywhere))
        return parameter

    def time(self, region: Any) -> Any:
        if self._time is None:
            self._time = super().time(self._region)
        return self._time

    def set_constants(self, v: Values) -> None:
        for cell, value in self._uniform:
            cell[0] = value(v)
        if (values := {id_: float(constant(v)) for id_, constant in self.diffusing}) == self._applied:
            return
        if not all(0 <= value < np.inf for value in values.values()):
            raise ValueError("a diffusion constant is negative or not finite")
        # Set node by node, each value would rebuild all matrices. A section of one segment uses its own value.
        for id_, speed in values.items():
            rxd.node._diffs[[node._index for node in self.nodes(id_)]] = speed
        rxd.rxd._setup_matrices()
        self._applied = values
        if self._newton:
            self._newton.diffusion = self._diffusion()

    def use_sparse_jacobian(self, scales: Mapping[str, float]) -> None:
        from .rxd_sparse import SparseNewton

        nodes, typical = {name: np.full(self._size, -1) for name in self._species}, {}
        for id_, part in self._homes.items():
            name = self._substances.get(id_, id_)
            nodes[name][self._spans[part]] = [node._index for node in self.nodes(id_)]
            typical[name] = abs(scales[id_] * self.states[id_][1])
        self._indices = np.array(list(nodes.values()))
        self._newton = SparseNewton(self._indices, [typical[name] for name in nodes])
        self._newton.diffusion = self._diffusion()

    def _diffusion(self) -> Any:
        """The Jacobian of diffusion, over the nodes that are in use."""
        from scipy import sparse

        firsts, parents = dict[Any, int](), list[int]()
        for section in (section for part in self._spans for section in part.sections):
            first, stem = firsts.setdefault(section, len(parents)), section.parentseg()
            parents.append(first if stem is None else firsts[stem.sec] + int(stem.x * stem.sec.nseg))
            parents += range(first, first + section.nseg - 1)
        steps = sparse.eye_array(self._size) - sparse.csr_array(
            (np.ones(self._size), (range(self._size), parents)), shape=(self._size, self._size)
        )
        volumes, conductances = self._voxels.volumes, self._voxels.conductances
        blocks = []
        for nodes in self._indices:
            used, weights = np.flatnonzero(nodes >= 0), conductances * np.where(nodes >= 0, rxd.node._diffs[nodes], 0)
            whole = -sparse.diags_array(1 / volumes) @ steps.T @ sparse.diags_array(weights) @ steps
            blocks.append(whole.tocsr()[used][:, used])
        return sparse.block_diag(blocks, format="csc")
