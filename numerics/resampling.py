"""A grid's values between its cells."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import map_coordinates, maximum_filter, spline_filter

from .holes import filled
from .parallel import each
from .progress import Progress

# Cells added around the grid. A cubic spline feels its end less by 2 − √3 with each cell, so six
# leave under a thousandth of that.
_PAD = 6
# Slopes go on this many cells into a hole: as far as a cubic spline's stencil reaches.
_EXTRAPOLATED_CELLS = 2
# A row and column well off the grid, which stand in for NaN.
_OFF_GRID = -9
# Bounds each thread's memory, and the longest step that cannot be cancelled.
_POINTS_AT_ONCE = 250_000


def resampled(values: np.ndarray, cells: np.ndarray, progress: Progress, beyond: int) -> np.ndarray:
    """Interpolate a grid by cubic splines.

    Parameters
    ----------
    values : ndarray, shape (rows, columns)
        NaN in holes.
    cells : ndarray, shape (2, ...)
        The rows and columns wanted, with whole numbers at cell centres.
    beyond : int
        How many cells to extrapolate into the holes and past the edges.

    Returns
    -------
    ndarray, shape (...)
        NaN farther than `beyond` cells from any value.
    """
    spline = spline_filter(np.pad(_extrapolated(values), _PAD, "reflect", reflect_type="odd"))
    # The outermost cells stay False, and answer for all that lies farther out.
    reached = maximum_filter(np.pad(np.isfinite(values), beyond + 1), 2 * beyond + 1)
    last = np.array(reached.shape)[:, None] - 1
    wanted = cells.reshape(2, -1)

    def interpolate(start: int) -> np.ndarray:
        here = np.nan_to_num(wanted[:, start : start + _POINTS_AT_ONCE], nan=_OFF_GRID)
        row, column = np.clip(np.rint(here) + beyond + 1, 0, last).astype(int)
        found = map_coordinates(spline, here + _PAD, prefilter=False, mode="nearest")
        return np.where(reached[row, column], found, np.nan)

    parts = each(interpolate, range(0, wanted.shape[1], _POINTS_AT_ONCE), progress)
    return np.concatenate([np.empty(0), *parts]).reshape(cells.shape[1:])


def _extrapolated(values: np.ndarray) -> np.ndarray:
    """Without holes. Slopes go on into them, so that the spline does not ring beside them."""
    values = values.astype(float)
    if np.isnan(values).any():
        for _ in range(_EXTRAPOLATED_CELLS):
            for view in (values, values[::-1], values.T, values.T[::-1]):
                np.copyto(view[2:], 2 * view[1:-1] - view[:-2], where=np.isnan(view[2:]))
    return filled(values)


def bilinear(values: np.ndarray, cells: np.ndarray) -> np.ndarray:
    """Interpolate a grid linearly along its rows and columns.

    Parameters
    ----------
    values : ndarray, shape (rows, columns)
        NaN in holes.
    cells : ndarray, shape (2, ...)
        The rows and columns wanted, with whole numbers at cell centres.

    Returns
    -------
    ndarray, shape (...)
        NaN beside a hole, or off the grid.
    """
    return map_coordinates(values, cells, output=float, order=1, mode="constant", cval=np.nan)
