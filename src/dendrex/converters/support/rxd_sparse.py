"""A sparse Jacobian for NEURON's CVODE.

For each of CVODE's Newton iterations, rxd works out and factorises a dense Jacobian in every voxel, and then solves
for reactions and diffusion one after the other. On a large mesh that takes fifty times as long as the derivatives, and
holds the steps short. This hands those linear systems to SuperLU instead. The derivatives are still rxd's, and the
steps and their error control CVODE's, so it changes the cost of a result and not its accuracy.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from neuron import rxd
from scipy import sparse
from scipy.sparse.linalg import splu

from .course import Array
from .rxd_hook import Hook


class SparseNewton:
    """`nodes` has a row for each species, of rxd's index in each voxel or -1 where it is absent.

    `typical` is a small value of each species. Before a run, `diffusion` must be set to the Jacobian of diffusion
    alone, over the nodes that are present, row after row.
    """

    def __init__(self, nodes: Any, typical: Sequence[float]) -> None:
        self.diffusion: Any = None
        self._typical, present = typical, nodes >= 0
        # CVODE's vector leaves out the nodes of no volume at the ends of sections.
        self._entries = (np.cumsum(rxd.node._volumes != 0) - 1)[nodes[present]]
        self._species, self._voxels = np.nonzero(present)
        self._numbers = np.where(present, np.cumsum(present).reshape(nodes.shape) - 1, -1)
        self._gamma = 1.0
        self._factors: Any = None
        self._hook = Hook(self._solve, self._factorise)
        self._hook.recount()

    def _solve(self, vector: Array, _: Array) -> bool:
        if self._factors is None:
            return False
        entries = self._entries + self._hook.offset
        # CVODE's own solvers make this correction for a step that has changed since the factorisation.
        vector[entries] = self._factors.solve(vector[entries]) * 2 / (1 + self._hook.gamma / self._gamma)
        return True

    def _factorise(self, state: Array, slopes: Array) -> None:
        """A species is raised by the same amount in all voxels. That moves no diffusion, and so shows the reactions."""
        entries, terms = self._entries + self._hook.offset, []
        for species, typical in enumerate(self._typical):
            raised, own = state.copy(), entries[self._species == species]
            raised[own] += (step := 1e-7 * max(typical, np.abs(state[own]).max()))
            moved = self._hook.derivatives(raised[None])[0]
            change, column = (moved[entries] - slopes[entries]) / step, self._numbers[species, self._voxels]
            (found,) = np.nonzero((change != 0) & (column >= 0))
            terms.append((change[found], found, column[found]))
        values, rows, columns = map(np.concatenate, zip(*terms, strict=True))
        jacobian = sparse.csc_array((values, (rows, columns)), shape=self.diffusion.shape) + self.diffusion
        self._gamma = self._hook.gamma
        matrix = sparse.eye_array(len(entries), format="csc") - self._gamma * jacobian
        try:
            # Pivoting off the diagonal would fill in ten times as much, and Newton's method forgives an inexact solve.
            self._factors = splu(
                matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0, relax=1, panel_size=1, options={"SymmetricMode": True}
            )
        except RuntimeError:
            self._factors = None
