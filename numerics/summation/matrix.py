"""The matrix of 1/r between fixed targets and sources, compressed for repeated products."""

from __future__ import annotations

import numpy as np

from ..parallel import each
from ..progress import Progress, portion, silent
from .batches import Batch, leaf_batches, leaf_points
from .harmonics import expansion
from .kernel import inverse_distances
from .octree import plan
from .stored import Blocks, FarPart

_DEGREE = 7
_LEAF_PAIRS = 25_000
_BATCH_ENTRIES = 2**19


class FieldMatrix:
    """Products with the matrix and with its exact transpose, once `fill` has stored it."""

    def __init__(
        self, targets: np.ndarray, sources: np.ndarray, progress: Progress = silent
    ) -> None:
        self._series = expansion(_DEGREE)
        self._plan = plan(targets, sources, _LEAF_PAIRS, progress)
        self._targets = targets.take(self._plan.targets.order, axis=0)
        self._sources = sources.take(self._plan.sources.order, axis=0)
        self._near_batches = leaf_batches(self._plan.targets, _BATCH_ENTRIES, self._plan)

    def fill(self, progress: Progress = silent) -> None:
        def near(batch: Batch) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
            here = leaf_points(self._targets, batch.rows)
            values = inverse_distances(here, self._sources.take(batch.columns, axis=0), np.float32)
            return batch.rows, batch.columns, values

        self._near = Blocks(each(near, self._near_batches, portion(progress, 0, 0.7)))
        self._far = FarPart(
            self._plan, self._series, self._targets, self._sources, portion(progress, 0.7, 1)
        )

    def multiply(
        self, vector: np.ndarray, transpose: bool = False, progress: Progress = silent
    ) -> np.ndarray:
        orders = self._plan.sources.order, self._plan.targets.order
        senders, receivers = orders[::-1] if transpose else orders
        vector, result = vector[senders], np.empty(len(receivers))
        far = self._far.multiply(vector, transpose, progress)
        result[receivers] = far + self._near.multiply(vector, len(receivers), transpose)
        return result
