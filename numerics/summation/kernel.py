"""Distances between every target and every source, and the simplest fields made of them."""

from __future__ import annotations

import numpy as np

from ..products import product

# |x − y|² = x·(−2y) + |x|²·1 + 1·|y|² is a product of two vectors, laid out like this.
_TERMS = 5
_COORDINATES, _TARGET_SQUARE, _SOURCE_SQUARE = slice(3), 3, 4


def squared_distances(targets: np.ndarray, sources: np.ndarray) -> np.ndarray:
    """r² between every target and every source, as one matrix product.

    The product loses digits far from the origin, so the origin moves to the first target.

    Parameters
    ----------
    targets : ndarray, shape (..., n, 3)
    sources : ndarray, shape (..., m, 3)
        In metres.

    Returns
    -------
    ndarray, shape (..., n, m)
        In m². Where two points coincide, rounding may leave a small value of either sign.
    """
    origin = targets[..., :1, :]
    left = target_terms(targets - origin)
    right = source_terms(sources - origin)
    return product(left, right.swapaxes(-1, -2))


def target_terms(points: np.ndarray) -> np.ndarray:
    """(x, |x|², 1) of points (..., 3), whose product with `source_terms` is r²."""
    terms = np.ones((*points.shape[:-1], _TERMS), points.dtype)
    terms[..., _COORDINATES] = points
    terms[..., _TARGET_SQUARE] = np.einsum("...i,...i", points, points)
    return terms


def source_terms(points: np.ndarray) -> np.ndarray:
    """(−2y, 1, |y|²) of points (..., 3), whose product with `target_terms` is r²."""
    terms = np.ones((*points.shape[:-1], _TERMS), points.dtype)
    terms[..., _COORDINATES] = -2 * points
    terms[..., _SOURCE_SQUARE] = np.einsum("...i,...i", points, points)
    return terms


def inverse_distances(
    targets: np.ndarray, sources: np.ndarray, dtype: type = np.float64
) -> np.ndarray:
    """The Green's function 1/r between every target and every source.

    Parameters
    ----------
    targets : ndarray, shape (..., n, 3)
    sources : ndarray, shape (..., m, 3)
        In metres. No source may lie on a target.
    dtype : type
        Of the result.

    Returns
    -------
    ndarray, shape (..., n, m)
        In 1/m.
    """
    matrix: np.ndarray = squared_distances(targets, sources).astype(dtype, copy=False)
    np.sqrt(matrix, out=matrix)
    return np.divide(1, matrix, out=matrix)


def vertical_pulls(
    targets: np.ndarray, sources: np.ndarray, dtype: type = np.float64
) -> np.ndarray:
    """As `inverse_distances`, for the downward pull of a point mass, (z − z′) / r³, in 1/m²."""
    cubes: np.ndarray = squared_distances(targets, sources).astype(dtype, copy=False)
    matrix = np.sqrt(cubes)
    cubes *= matrix
    datum = targets[..., :1, 2]
    above = (targets[..., 2] - datum).astype(dtype, copy=False)
    below = (sources[..., 2] - datum).astype(dtype, copy=False)
    np.subtract(above[..., :, None], below[..., None, :], out=matrix)
    return np.divide(matrix, cubes, out=matrix)
