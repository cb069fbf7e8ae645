"""The field Σ s · m·(x − y)/|x − y|³ of dipoles with fixed places and directions."""

from __future__ import annotations

import numpy as np

from ..parallel import each, single_threaded_blas
from ..products import product
from ..progress import Progress, portion, silent
from .batches import Batch, leaf_batches, leaf_points
from .harmonics import expansion
from .kernel import source_terms, target_terms
from .octree import plan
from .stored import FarPart

_DEGREE = 6
_LEAF_PAIRS = 12_000
_BATCH_ENTRIES = 2**18


class DipoleSum:
    """Near pairs are summed afresh each time: on a large grid they would take gigabytes."""

    @single_threaded_blas()
    def __init__(
        self,
        targets: np.ndarray,
        sources: np.ndarray,
        moments: np.ndarray,
        nearest: float,
        progress: Progress = silent,
    ) -> None:
        """No target is within `nearest` of a source, unless it is on it; then that adds nothing."""
        self._plan = tree = plan(targets, sources, _LEAF_PAIRS, portion(progress, 0, 0.4))
        self._targets = targets.take(tree.targets.order, axis=0)
        self._sources = sources.take(tree.sources.order, axis=0)
        self._moments, self._nearest = moments.take(tree.sources.order, axis=0), nearest
        self._batches = leaf_batches(tree.targets, _BATCH_ENTRIES, tree)
        rest = portion(progress, 0.5, 1)
        self._far = FarPart(
            tree, expansion(_DEGREE), self._targets, self._sources, rest, self._moments
        )

    @single_threaded_blas()
    def field(self, strengths: np.ndarray, progress: Progress = silent) -> np.ndarray:
        strengths = strengths[self._plan.sources.order]
        # Padding reads and writes the extra last element.
        total = np.append(self._far.multiply(strengths, False, portion(progress, 0, 0.3)), 0)
        moments = np.zeros((len(strengths) + 1, 3), np.float32)
        moments[:-1] = self._moments * (strengths / self._nearest**2)[:, None]

        def add_near(batch: Batch) -> None:
            here = leaf_points(self._targets, batch.rows)
            # In units of `nearest` from the leaf, which single precision can hold.
            here, near = (
                ((points - here[:, :1]) / self._nearest).astype(np.float32)
                for points in (here, self._sources.take(batch.columns, axis=0))
            )
            squares = product(target_terms(here), source_terms(near).swapaxes(1, 2))
            np.maximum(squares, 1, out=squares)
            squares *= np.sqrt(squares)
            weights = np.empty((*batch.columns.shape, 4), np.float32)
            weights[..., :3] = moments.take(batch.columns, axis=0)
            weights[..., 3] = np.einsum("bji,bji->bj", weights[..., :3], near)
            sums = product(np.divide(1, squares, out=squares), weights)
            total[batch.rows] += np.einsum("bij,bij->bi", sums[..., :3], here) - sums[..., 3]

        each(add_near, self._batches, portion(progress, 0.3, 1))
        result = np.empty(len(self._targets))
        result[self._plan.targets.order] = total[:-1]
        return result
