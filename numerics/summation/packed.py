"""Small dense matrices, stored in two bytes an entry."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

_STEPS = np.iinfo(np.int16).max
# Keeps the scale of a column of zeros, and one over it, within single precision.
_LEAST_SCALE = 1e-37


class PackedBlocks:
    """A stack of matrices (blocks, n, m), as whole numbers times a scale for each column.

    An entry is rounded by 10⁻⁵ of its column's greatest, which is far less than the expansions'
    own error. Both products use the same entries, so one is the exact transpose of the other.
    """

    def __init__(self, steps: np.ndarray, scales: np.ndarray) -> None:
        self._steps, self._scales = steps, scales

    def fill(self, entries: np.ndarray) -> None:
        """With entries in single precision, which are overwritten."""
        greatest = np.abs(entries).max(axis=1)
        np.maximum(greatest / np.float32(_STEPS), _LEAST_SCALE, out=self._scales)
        entries /= self._scales[:, None]
        self._steps[:] = np.rint(entries, out=entries)

    def times(self, vectors: np.ndarray) -> np.ndarray:
        """Each matrix times its vector (blocks, m), in single precision."""
        return np.einsum("bij,bj->bi", self._steps.astype(np.float32), vectors * self._scales)

    def transposed_times(self, vectors: np.ndarray) -> np.ndarray:
        """Each matrix's transpose times its vector (blocks, n)."""
        return np.einsum("bij,bi->bj", self._steps.astype(np.float32), vectors) * self._scales


def empty_blocks(shapes: Sequence[tuple[int, ...]]) -> list[PackedBlocks]:
    """Room for stacks of these shapes, (blocks, n, m)."""
    steps = _one_allocation(shapes, np.int16)
    scales = _one_allocation([(blocks, columns) for blocks, _, columns in shapes], np.float32)
    return list(map(PackedBlocks, steps, scales))


def _one_allocation(shapes: Sequence[tuple[int, ...]], dtype: type) -> list[np.ndarray]:
    """Unlike many small arrays, these go back to the system when they are freed."""
    ends = np.cumsum([math.prod(shape) for shape in shapes])
    parts: list[np.ndarray] = np.split(np.empty(ends[-1], dtype), ends[:-1])
    return [part.reshape(shape) for part, shape in zip(parts, shapes)]
