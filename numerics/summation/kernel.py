"""Distances between every target and every source, and the simplest fields made of them."""

from __future__ import annotations

import numpy as np

from ..products import product

# |x − y|² = x·(−2y) + |x|²·1 + 1·|y|² is a product of two vectors, laid out like this.
_TERMS = 5
_COORDINATES, _TARGET_SQUARE, _SOURCE_SQUARE = slice(3), 3, 4
# In single precision the product is good to about 10⁻⁷ of the targets' own squared radius. It
# serves where that radius is at most so many times the least distance.
_MOST_RADIUS_IF_SINGLE = 16


def squared_distances(
    targets: np.ndarray, sources: np.ndarray, dtype: type = np.float64
) -> np.ndarray:
    """r² between every target and every source, as one matrix product.

    The product loses digits far from the origin, so the origin moves to the first target.

    Parameters
    ----------
    targets : ndarray, shape (..., n, 3)
    sources : ndarray, shape (..., m, 3)
        In metres.
    dtype : type
        Of the result.

    Returns
    -------
    ndarray, shape (..., n, m)
        In m². Where two points coincide, rounding may leave a small value of either sign.
    """
    if dtype is np.float32 and (squares := _single_squares(targets, sources)) is not None:
        return squares
    origin = targets[..., :1, :]
    left = target_terms(targets - origin)
    right = source_terms(sources - origin)
    return product(left, right.swapaxes(-1, -2)).astype(dtype, copy=False)


def _single_squares(targets: np.ndarray, sources: np.ndarray) -> np.ndarray | None:
    """r² worked out in single precision, or None if that is too coarse for these points."""
    if not (targets.size and sources.size):
        return None
    middle = np.einsum("...ij->...j", targets)[..., None] / targets.shape[-2]

    def terms(points: np.ndarray, square: int) -> np.ndarray:
        rows = np.ones((*points.shape[:-2], _TERMS, points.shape[-2]), np.float32)
        offsets = rows[..., _COORDINATES, :]
        np.subtract(points.swapaxes(-1, -2), middle, out=offsets, order="C")
        np.einsum("...ij,...ij->...j", offsets, offsets, out=rows[..., square, :])
        return rows

    left, right = terms(targets, _TARGET_SQUARE), terms(sources, _SOURCE_SQUARE)
    left[..., _COORDINATES, :] *= -2
    squares = product(left.swapaxes(-1, -2), right)
    least = left[..., _TARGET_SQUARE, :].max(axis=-1) / _MOST_RADIUS_IF_SINGLE**2
    return squares if (squares.min(axis=(-2, -1)) >= least).all() else None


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
    matrix = squared_distances(targets, sources, dtype)
    np.sqrt(matrix, out=matrix)
    return np.divide(1, matrix, out=matrix)


def vertical_pulls(
    targets: np.ndarray, sources: np.ndarray, dtype: type = np.float64
) -> np.ndarray:
    """As `inverse_distances`, for the downward pull of a point mass, (z − z′) / r³, in 1/m²."""
    cubes = squared_distances(targets, sources, dtype)
    matrix = np.sqrt(cubes)
    cubes *= matrix
    datum = targets[..., :1, 2]
    above = (targets[..., 2] - datum).astype(dtype, copy=False)
    below = (sources[..., 2] - datum).astype(dtype, copy=False)
    np.subtract(above[..., :, None], below[..., None, :], out=matrix)
    return np.divide(matrix, cubes, out=matrix)
