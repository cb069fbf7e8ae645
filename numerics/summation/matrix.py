"""The matrix of 1/r between fixed targets and sources, compressed for repeated products."""

from __future__ import annotations

import numpy as np

from ..parallel import each
from ..progress import Progress, portion, silent
from .batches import Batch, in_unit_cube, leaf_batches, leaf_points
from .farfield import far_field
from .harmonics import expansion
from .kernel import inverse_distances
from .octree import Cubes, plan

_DEGREE = 7
_LEAF_PAIRS = 25_000
_BATCH_ENTRIES = 2**19


class _Blocks:
    """A matrix held as stacks of small dense blocks. Index -1 is padding."""

    def __init__(self, stacks: list[tuple[np.ndarray, np.ndarray, np.ndarray]]) -> None:
        self._stacks = stacks
        self._rows = np.concatenate([rows.ravel() for rows, _, _ in stacks]) + 1
        self._columns = np.concatenate([columns.ravel() for _, columns, _ in stacks]) + 1

    def multiply(self, vector: np.ndarray, size: int, transpose: bool) -> np.ndarray:
        padded = np.append(vector, 0).astype(np.float32)

        def product(stack: tuple[np.ndarray, np.ndarray, np.ndarray]) -> np.ndarray:
            rows, columns, values = stack
            if transpose:
                return np.einsum("bi,bij->bj", padded.take(rows), values).ravel()
            return np.einsum("bij,bj->bi", values, padded.take(columns)).ravel()

        parts = np.concatenate(each(product, self._stacks))
        return np.bincount(self._columns if transpose else self._rows, parts, size + 1)[1:]


class FieldMatrix:
    """Products with the matrix and with its exact transpose, in single precision.

    Making one only plans it, so `bytes_needed` can be checked before `fill` takes the memory.
    """

    def __init__(
        self, targets: np.ndarray, sources: np.ndarray, progress: Progress = silent
    ) -> None:
        self._series = expansion(_DEGREE)
        self._plan = plan(targets, sources, _LEAF_PAIRS, progress)
        self._targets = targets.take(self._plan.targets.order, axis=0)
        self._sources = sources.take(self._plan.sources.order, axis=0)
        self._near_batches = leaf_batches(self._plan.targets, _BATCH_ENTRIES, self._plan)

    @property
    def bytes_needed(self) -> int:
        near = sum(batch.columns.size * (batch.rows.shape[1] + 8) for batch in self._near_batches)
        cubes = len(self._plan.targets.count) + len(self._plan.sources.count)
        return 4 * (
            near + self._series.size * (len(self._targets) + len(self._sources) + 12 * cubes)
        )

    def fill(self, progress: Progress = silent) -> None:
        def near(batch: Batch) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
            here = leaf_points(self._targets, batch.rows)
            values = inverse_distances(here, self._sources.take(batch.columns, axis=0), np.float32)
            return batch.rows, batch.columns, values

        self._near = _Blocks(each(near, self._near_batches, portion(progress, 0, 0.7)))
        self._at_targets = self._basis(
            self._targets, self._plan.targets, portion(progress, 0.7, 0.9)
        )
        self._at_sources = self._basis(self._sources, self._plan.sources, portion(progress, 0.9, 1))

    def multiply(
        self, vector: np.ndarray, transpose: bool = False, progress: Progress = silent
    ) -> np.ndarray:
        ends = [(self._plan.sources, self._at_sources), (self._plan.targets, self._at_targets)]
        (senders, sender_basis), (receivers, receiver_basis) = ends[::-1] if transpose else ends
        vector, size, terms = vector[senders.order], len(receivers.order), self._series.size
        moments = sender_basis.multiply(vector, len(senders.count) * terms, transpose=True)
        moments = moments.astype(np.float32).reshape(-1, terms)
        coefficients = far_field(self._plan, self._series, moments, transpose, progress)
        product = receiver_basis.multiply(coefficients.ravel(), size, transpose=False)
        product += self._near.multiply(vector, size, transpose)
        result = np.empty(size)
        result[receivers.order] = product
        return result

    def _basis(self, points: np.ndarray, cubes: Cubes, progress: Progress) -> _Blocks:
        terms = self._series.size

        def stack(batch: Batch) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
            local = in_unit_cube(leaf_points(points, batch.rows), cubes, batch)
            values = np.ascontiguousarray(self._series.basis(local, np.float32).transpose(1, 2, 0))
            return batch.rows, batch.cubes[:, None] * terms + np.arange(terms), values

        return _Blocks(each(stack, leaf_batches(cubes, _BATCH_ENTRIES * 2, extra=terms), progress))
