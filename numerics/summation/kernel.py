"""The field of point sources, summed directly."""

from __future__ import annotations

import numpy as np

from ..products import product


def squared_distances(targets: np.ndarray, sources: np.ndarray) -> np.ndarray:
    """Between points (..., n, 3) and (..., m, 3), as one matrix product.

    The product loses digits far from the origin, so the origin moves to the first target.
    """
    origin = targets[..., :1, :]
    return product(target_terms(targets - origin), source_terms(sources - origin).swapaxes(-1, -2))


def target_terms(points: np.ndarray) -> np.ndarray:
    """(x, |x|², 1), whose product with `source_terms` is the squared distance."""
    terms = np.ones((*points.shape[:-1], 5), points.dtype)
    terms[..., :3] = points
    terms[..., 3] = np.einsum("...i,...i", points, points)
    return terms


def source_terms(points: np.ndarray) -> np.ndarray:
    terms = np.ones((*points.shape[:-1], 5), points.dtype)
    terms[..., :3] = -2 * points
    terms[..., 4] = np.einsum("...i,...i", points, points)
    return terms


def inverse_distances(
    targets: np.ndarray, sources: np.ndarray, dtype: type = np.float64
) -> np.ndarray:
    """1/r in 1/m, a row for each target and a column for each source."""
    matrix: np.ndarray = squared_distances(targets, sources).astype(dtype, copy=False)
    np.sqrt(matrix, out=matrix)
    return np.divide(1, matrix, out=matrix)


def direct_sum(
    targets: np.ndarray,
    sources: np.ndarray,
    strengths: np.ndarray,
    axis: int | None = None,
    dtype: type = np.float64,
) -> np.ndarray:
    """Σ c/r at the targets, or its derivative −Σ c (x − x′)/r³ along `axis` (0 east, 2 up)."""
    matrix = inverse_distances(targets, sources, dtype)
    if axis is not None:
        matrix *= matrix * matrix
        matrix *= sources[..., None, :, axis] - targets[..., :, None, axis]
    return np.einsum("...ij,...j->...i", matrix, strengths.astype(dtype, copy=False))
