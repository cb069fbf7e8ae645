"""The field Σ s · m·(x − y)/|x − y|³ of dipoles with fixed places and directions."""

from __future__ import annotations

import numpy as np

from ..parallel import each, single_threaded_blas
from ..products import product
from ..progress import Progress, silent, stages
from .batches import Batch, leaf_batches, leaf_points
from .harmonics import expansion
from .kernel import source_terms, target_terms
from .octree import build_octree
from .stored import FarFieldMatrix

# Each degree more cuts the error, and adds to the (degree + 1)² numbers stored for every point.
_DEGREE = 6
# Larger leaves sum more near pairs, and smaller ones make more translations.
_LEAF_PAIRS = 12_000
# Larger batches make fewer calls, and smaller ones stay in the processor's cache.
_BATCH_ENTRIES = 2**18


class DipoleSum:
    """Σ s m·(x − y) / |x − y|³, made ready to be summed for many sets of strengths s.

    Near pairs are summed afresh each time: on a large grid they would take gigabytes.

    Parameters
    ----------
    targets : ndarray, shape (n, 3)
    sources : ndarray, shape (m, 3)
        x and y: easting, northing and height, in metres.
    moments : ndarray, shape (m, 3)
        Each dipole's moment for unit strength, in m².
    nearest : float
        In metres. No target is closer to a source, unless it is on it; then that adds nothing.
    """

    @single_threaded_blas()
    def __init__(
        self,
        targets: np.ndarray,
        sources: np.ndarray,
        moments: np.ndarray,
        nearest: float,
        progress: Progress = silent,
    ) -> None:
        building, storing = stages(progress, 0.45)
        self._tree = tree = build_octree(targets, sources, _LEAF_PAIRS, building)
        self._targets = targets.take(tree.targets.order, axis=0)
        self._sources = sources.take(tree.sources.order, axis=0)
        self._moments = moments.take(tree.sources.order, axis=0)
        self._nearest = nearest
        self._batches = leaf_batches(tree.targets, _BATCH_ENTRIES, near=tree)
        self._far = FarFieldMatrix(
            tree,
            expansion(_DEGREE),
            targets=self._targets,
            sources=self._sources,
            progress=storing,
            dipoles=self._moments,
        )

    @single_threaded_blas()
    def field(self, strengths: np.ndarray, progress: Progress = silent) -> np.ndarray:
        """The field (n,) at the targets for strengths (m,), in the strengths' unit."""
        strengths = strengths[self._tree.sources.order]
        summing_far, summing_near = stages(progress, 0.3)
        # Padding reads and writes the extra last element.
        total = np.append(self._far.multiply(strengths, transpose=False, progress=summing_far), 0)
        moments = np.zeros((len(strengths) + 1, 3), np.float32)
        moments[:-1] = self._moments * (strengths / self._nearest**2)[:, None]

        def add_near(batch: Batch) -> None:
            here = leaf_points(self._targets, batch.rows)
            # In units of `nearest` from the leaf, which single precision can hold.
            origin = here[:, :1]
            near = self._sources.take(batch.columns, axis=0)
            here = ((here - origin) / self._nearest).astype(np.float32)
            near = ((near - origin) / self._nearest).astype(np.float32)
            total[batch.rows] += _near_field(here, near, moments.take(batch.columns, axis=0))

        each(add_near, self._batches, summing_near)
        result = np.empty(len(self._targets))
        result[self._tree.targets.order] = total[:-1]
        return result


def _near_field(targets: np.ndarray, sources: np.ndarray, moments: np.ndarray) -> np.ndarray:
    """x·Σ m/r³ − Σ m·y/r³ for a stack of leaves, with r no less than 1."""
    cubed = product(target_terms(targets), source_terms(sources).swapaxes(1, 2))
    np.maximum(cubed, 1, out=cubed)
    cubed *= np.sqrt(cubed)
    # One product gives both sums: three columns for m, and a last for m·y.
    weights = np.empty((*moments.shape[:-1], 4), np.float32)
    weights[..., :-1] = moments
    weights[..., -1] = np.einsum("bji,bji->bj", weights[..., :-1], sources)
    sums = product(np.divide(1, cubed, out=cubed), weights)
    return np.einsum("bij,bij->bi", sums[..., :-1], targets) - sums[..., -1]
