"""The field of point sources, summed directly."""

from __future__ import annotations

import numpy as np

from ..products import product


def squared_distances(targets: np.ndarray, sources: np.ndarray) -> np.ndarray:
    """Between points (..., n, 3) and (..., m, 3), as one matrix product.

    The product loses digits far from the origin, so the origin moves to the first target.
    """
    origin = targets[..., :1, :]
    left = np.ones((*targets.shape[:-1], 5))
    right = np.ones((*sources.shape[:-1], 5))
    near, far = targets - origin, sources - origin
    left[..., :3] = near
    left[..., 3] = np.einsum("...i,...i", near, near)
    right[..., :3] = -2 * far
    right[..., 4] = np.einsum("...i,...i", far, far)
    return product(left, right.swapaxes(-1, -2))


def inverse_distances(
    targets: np.ndarray, sources: np.ndarray, dtype: type = np.float64
) -> np.ndarray:
    """1/r in 1/m, a row for each target and a column for each source."""
    matrix: np.ndarray = squared_distances(targets, sources).astype(dtype, copy=False)
    np.sqrt(matrix, out=matrix)
    return np.divide(1, matrix, out=matrix)


def direct_sum(
    targets: np.ndarray, sources: np.ndarray, strengths: np.ndarray, axis: int | None = None
) -> np.ndarray:
    """Σ c/r at the targets, or its derivative −Σ c (x − x′)/r³ along `axis` (0 east, 2 up)."""
    matrix = inverse_distances(targets, sources)
    if axis is not None:
        matrix *= matrix * matrix
        matrix *= sources[..., None, :, axis] - targets[..., :, None, axis]
    return np.einsum("...ij,...j->...i", matrix, strengths)
