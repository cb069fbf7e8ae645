"""The field of fixed sources at fixed targets, compressed for repeated products."""

from __future__ import annotations

import numpy as np

from ..parallel import together
from ..progress import Progress, silent, stages
from .batches import Batch, leaf_batches, leaf_points
from .harmonics import expansion
from .kernels import MASSES, Kernel
from .octree import build_octree
from .stored import FarFieldMatrix, NearMatrix

# Each degree more cuts the error, and adds to the (degree + 1)² numbers stored for every point.
_DEGREE = 7
# A dipole's anomaly is one more derivative of 1 / r than a mass's pull.
_DEGREES_PER_DERIVATIVE = 1
# Larger leaves store more near pairs, and smaller ones leave more to the expansions, which is
# slower and less exact. So they are small only with so many targets that memory counts for more.
_LEAF_PAIRS, _LEAF_PAIRS_IF_LARGE, _LARGE = 50_000, 22_000, 40_000
# Larger batches make fewer calls, and smaller ones stay in the processor's cache.
_BATCH_ENTRIES = 2**19


class FieldMatrix:
    """The sensitivity matrix: Aᵢⱼ is the field at xᵢ of a source of unit strength at yⱼ.

    Call `fill` before `multiply`.

    Parameters
    ----------
    targets : ndarray, shape (n, 3)
    sources : ndarray, shape (m, 3)
        x and y: easting, northing and height, in metres.
    kernel : Kernel
    """

    def __init__(
        self,
        targets: np.ndarray,
        sources: np.ndarray,
        progress: Progress = silent,
        kernel: Kernel = MASSES,
    ) -> None:
        self._kernel = kernel
        self._expansion = expansion(
            _DEGREE + _DEGREES_PER_DERIVATIVE * (kernel.order - MASSES.order)
        )
        leaf_pairs = _LEAF_PAIRS if len(targets) <= _LARGE else _LEAF_PAIRS_IF_LARGE
        self._tree = build_octree(targets, sources, leaf_pairs, progress)
        self._targets = targets.take(self._tree.targets.order, axis=0)
        self._sources = sources.take(self._tree.sources.order, axis=0)
        self._near_batches = leaf_batches(self._tree.targets, _BATCH_ENTRIES, near=self._tree)

    def fill(self, progress: Progress = silent) -> None:
        """Work out and store the entries. This takes most of the memory."""

        def near(batch: Batch) -> np.ndarray:
            here = leaf_points(self._targets, batch.rows)
            sources = self._sources.take(batch.columns, axis=0)
            return self._kernel.matrix(here, sources, dtype=np.float32)

        storing_near, storing_far = stages(progress, 0.7)
        self._near = NearMatrix(self._near_batches, near, storing_near)
        self._far = FarFieldMatrix(
            self._tree,
            self._expansion,
            targets=self._targets,
            sources=self._sources,
            progress=storing_far,
            dipoles=self._kernel.source_directions(self._sources),
            components=self._kernel.target_directions(self._targets),
        )

    def multiply(
        self, vector: np.ndarray, transpose: bool = False, progress: Progress = silent
    ) -> np.ndarray:
        """A v, or Aᵀ v by the exact transpose of the same approximation.

        Parameters
        ----------
        vector : ndarray, shape (m,), or (n,) for the transpose
        transpose : bool

        Returns
        -------
        ndarray, shape (n,), or (m,) for the transpose
        """
        senders, receivers = self._tree.sources.order, self._tree.targets.order
        if transpose:
            senders, receivers = receivers, senders
        vector = vector.take(senders)
        far, near = together(
            lambda: self._far.multiply(vector, transpose, progress),
            lambda: self._near.multiply(vector, len(receivers), transpose),
        )
        result = np.empty(len(receivers))
        result[receivers] = far + near
        return result
