"""The parts of a sum that are worth keeping when it is repeated, in single precision."""

from __future__ import annotations

import numpy as np

from ..parallel import each
from ..products import product
from ..progress import Progress, portion
from .batches import Batch, in_unit_cube, leaf_batches, leaf_points
from .farfield import far_field
from .harmonics import Expansion
from .octree import Cubes, Plan

_BATCH_ENTRIES = 2**20


class Blocks:
    """A matrix held as stacks of small dense blocks. Index -1 is padding."""

    def __init__(self, stacks: list[tuple[np.ndarray, np.ndarray, np.ndarray]]) -> None:
        self._stacks = stacks
        self._rows = np.concatenate([rows.ravel() for rows, _, _ in stacks]) + 1
        self._columns = np.concatenate([columns.ravel() for _, columns, _ in stacks]) + 1

    def multiply(self, vector: np.ndarray, size: int, transpose: bool) -> np.ndarray:
        padded = np.append(vector, 0).astype(np.float32)

        def apply(stack: tuple[np.ndarray, np.ndarray, np.ndarray]) -> np.ndarray:
            rows, columns, values = stack
            if transpose:
                return np.einsum("bi,bij->bj", padded.take(rows), values).ravel()
            return np.einsum("bij,bj->bi", values, padded.take(columns)).ravel()

        parts = np.concatenate(each(apply, self._stacks))
        return np.bincount(self._columns if transpose else self._rows, parts, size + 1)[1:]


class FarPart:
    """What passes through expansions. Points, moments and vectors are in the plan's order."""

    def __init__(
        self,
        plan: Plan,
        series: Expansion,
        targets: np.ndarray,
        sources: np.ndarray,
        progress: Progress,
        moments: np.ndarray | None = None,
    ) -> None:
        """With `moments` (n, 3), the sources are dipoles."""
        self._plan, self._series = plan, series
        self._at_targets = self._basis(targets, plan.targets, None, portion(progress, 0, 0.5))
        self._at_sources = self._basis(sources, plan.sources, moments, portion(progress, 0.5, 1))

    def multiply(self, vector: np.ndarray, transpose: bool, progress: Progress) -> np.ndarray:
        ends = [(self._plan.sources, self._at_sources), (self._plan.targets, self._at_targets)]
        (senders, sender_basis), (receivers, receiver_basis) = ends[::-1] if transpose else ends
        terms = self._series.size
        moments = sender_basis.multiply(vector, len(senders.count) * terms, transpose=True)
        moments = moments.astype(np.float32).reshape(-1, terms)
        coefficients = far_field(self._plan, self._series, moments, transpose, progress)
        return receiver_basis.multiply(coefficients.ravel(), len(receivers.order), transpose=False)

    def _basis(
        self, points: np.ndarray, cubes: Cubes, moments: np.ndarray | None, progress: Progress
    ) -> Blocks:
        terms = self._series.size
        slopes = [self._series.derivative(axis).astype(np.float32) for axis in range(3)]

        def stack(batch: Batch) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
            local = in_unit_cube(leaf_points(points, batch.rows), cubes, batch)
            values = self._series.basis(local, np.float32)
            if moments is not None:
                flat, values = values.reshape(terms, -1), np.zeros_like(values)
                scaled = moments[batch.rows] / cubes.half_width[batch.cubes, None, None]
                for slope, part in zip(slopes, np.moveaxis(scaled, 2, 0).astype(np.float32)):
                    values += product(slope, flat).reshape(values.shape) * part
            columns = batch.cubes[:, None] * terms + np.arange(terms)
            return batch.rows, columns, np.ascontiguousarray(values.transpose(1, 2, 0))

        return Blocks(each(stack, leaf_batches(cubes, _BATCH_ENTRIES, extra=terms), progress))
