"""A DEM gathered into blocks that double in width, for the far part of the terrain correction."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..progress import Progress

# Heights are summed about a rough mean, so that their squares lose no digits. It is taken from
# every so-many cells: a prime, which seldom keeps step with the rows.
_MEAN_STRIDE = 97
# In m². It keeps the tilt of a flat block, which divides by the spread, finite.
_LEAST_HEIGHT_VARIANCE = 1e-6


class Blocks(NamedTuple):
    """Blocks of cells, each standing as two upright line masses.

    The two lie either side of the block's mean, so that they share its mean place, the variance of
    its heights and their tilt. y runs down the rows and x along them, from the DEM's corner.

    Attributes
    ----------
    height, y, x : arrays
        The means over the cells that have values, in m.
    area : array
        Of those cells, in m².
    height_offset, y_offset, x_offset : arrays
        From the mean to the top of the higher line, in m.
    plan_variance : array
        The variance in x plus that in y which the two lines leave out, in m².
    """

    height: np.ndarray
    y: np.ndarray
    x: np.ndarray
    area: np.ndarray | float
    height_offset: np.ndarray | float
    y_offset: np.ndarray | float
    x_offset: np.ndarray | float
    plan_variance: np.ndarray | float


def cell_variance(steps: np.ndarray) -> float:
    """Give the variance in x plus that in y, in m², of a uniform cell of sides `steps` (2,)."""
    return np.sum(steps**2) / 12


def block_pyramid(
    heights: np.ndarray, steps: np.ndarray, coarsest_width: int, progress: Progress
) -> list[np.ndarray]:
    """Gather a DEM into blocks of 2, 4, 8 and more cells a side.

    Parameters
    ----------
    heights : array (rows, columns)
        In m, NaN in holes.
    steps : array (2,)
        The distances between rows and between columns, in m.
    coarsest_width : int
        Stop at the first level that is no more than this many blocks across.
    progress : callable
        Takes the fraction done.

    Returns
    -------
    list of arrays (8, block rows, block columns)
        For each level, finest first, the fields of `Blocks`.
    """
    known = np.isfinite(heights)
    datum = float(np.nanmean(heights[known][::_MEAN_STRIDE]))
    h = np.where(known, heights - datum, 0)
    y = (np.arange(h.shape[0])[:, None] + 0.5) * steps[0]
    x = (np.arange(h.shape[1]) + 0.5) * steps[1]
    # As pairs of factors, so that only one product is as large as the DEM at a time.
    moments = (
        (known, 1),
        (h, 1),
        (known, y),
        (known, x),
        (h, h),
        (h, y),
        (h, x),
        (known, x * x + y * y),
    )
    sums = []
    for done, (first, second) in enumerate(moments):
        progress(done / 10)
        sums.append(_quarter_sums(first * np.asarray(second, float)))
    del moments, second

    levels = []
    while True:
        progress(0.9)
        levels.append(np.array(_blocks(sums, datum, steps)))
        if max(sums[0].shape) <= coarsest_width:
            return levels
        sums = [_quarter_sums(values) for values in sums]


def _blocks(sums: list[np.ndarray], datum: float, steps: np.ndarray) -> Blocks:
    count = sums[0]
    h, y, x, hh, hy, hx, squared_distance = np.array(sums[1:]) / np.maximum(count, 1)
    spread = np.sqrt(np.maximum(hh - h**2, _LEAST_HEIGHT_VARIANCE))
    y_offset = (hy - h * y) / spread
    x_offset = (hx - h * x) / spread
    whole_variance = squared_distance - y**2 - x**2 + cell_variance(steps)
    return Blocks(
        height=h + datum,
        y=y,
        x=x,
        area=count * steps.prod(),
        height_offset=spread,
        y_offset=y_offset,
        x_offset=x_offset,
        plan_variance=whole_variance - (y_offset**2 + x_offset**2),
    )


def _quarter_sums(values: np.ndarray) -> np.ndarray:
    even = np.pad(values, [(0, size % 2) for size in values.shape])
    return even[::2, ::2] + even[1::2, ::2] + even[::2, 1::2] + even[1::2, 1::2]
