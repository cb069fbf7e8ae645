"""Fill the holes of a grid."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import uniform_filter

# Of smoothing, at each scale. More leave less trace of the coarser cells, and take longer.
_SWEEPS = 6
# In cells: a cell and the eight around it.
_STENCIL = 3


def filled(values: np.ndarray) -> np.ndarray:
    """Fill holes smoothly, and never beyond the range of the known values.

    A grid of half the resolution is filled first and gives the starting values. Sweeps of a
    3 × 3 mean then relax them towards a solution of Laplace's equation.

    Parameters
    ----------
    values : ndarray, shape (rows, columns)
        NaN in the holes. At least one value must be known.

    Returns
    -------
    ndarray, shape (rows, columns)
        With the known values unchanged. It is `values` itself if there are no holes.
    """
    known = np.isfinite(values)
    if known.all():
        return values
    rows, columns = values.shape
    coarse = filled(_halved(values))
    result = np.where(known, values, coarse.repeat(2, 0).repeat(2, 1)[:rows, :columns])
    for _ in range(_SWEEPS):
        result = np.where(known, values, uniform_filter(result, _STENCIL, mode="nearest"))
    return result


def _halved(values: np.ndarray) -> np.ndarray:
    """The mean of the known values in each square of four cells."""
    rows, columns = values.shape
    even = np.pad(values, ((0, rows % 2), (0, columns % 2)), constant_values=np.nan)
    squares = even.reshape(len(even) // 2, 2, -1, 2)
    within = (1, 3)
    count = np.isfinite(squares).sum(axis=within)
    return np.nansum(squares, axis=within) / np.where(count, count, np.nan)
