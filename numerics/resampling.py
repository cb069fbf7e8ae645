"""A grid's values between its cells."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import map_coordinates, maximum_filter, spline_filter

from .holes import filled
from .parallel import each
from .progress import Progress

_PAD = 6
_POINTS_AT_ONCE = 250_000


def resampled(values: np.ndarray, cells: np.ndarray, progress: Progress, beyond: int) -> np.ndarray:
    """By cubic splines, at rows and columns (2, ...). NaN over `beyond` cells from any value."""
    spline = spline_filter(np.pad(_carried_on(values), _PAD, "reflect", reflect_type="odd"))
    flat, known = (
        cells.reshape(2, -1),
        maximum_filter(np.pad(np.isfinite(values), beyond + 1), 2 * beyond + 1),
    )

    def part(start: int) -> np.ndarray:
        here = np.nan_to_num(flat[:, start : start + _POINTS_AT_ONCE], nan=-9)
        nearest = np.clip(np.rint(here) + beyond + 1, 0, np.array(known.shape)[:, None] - 1).astype(
            int
        )
        found = map_coordinates(spline, here + _PAD, prefilter=False, mode="nearest")
        return np.where(known[nearest[0], nearest[1]], found, np.nan)

    parts = each(part, range(0, flat.shape[1], _POINTS_AT_ONCE), progress)
    return np.concatenate([np.empty(0), *parts]).reshape(cells.shape[1:])


def _carried_on(values: np.ndarray) -> np.ndarray:
    """Slopes go on for two cells into the holes, so that the spline does not ring beside them."""
    values = values.astype(float)
    for _ in range(2 if np.isnan(values).any() else 0):
        for view in (values, values[::-1], values.T, values.T[::-1]):
            np.copyto(view[2:], 2 * view[1:-1] - view[:-2], where=np.isnan(view[2:]))
    return filled(values)


def bilinear(values: np.ndarray, cells: np.ndarray) -> np.ndarray:
    """NaN beside a hole, or off the grid."""
    return map_coordinates(values, cells, float, order=1, mode="constant", cval=np.nan)
