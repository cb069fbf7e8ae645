"""Fill the holes of a grid."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import uniform_filter

_SWEEPS = 6


def filled(values: np.ndarray) -> np.ndarray:
    """Smoothly, from coarse to fine, and never beyond the range of the values around."""
    known = np.isfinite(values)
    if known.all():
        return values
    rows, columns = values.shape
    even = np.pad(values, ((0, rows % 2), (0, columns % 2)), constant_values=np.nan)
    quarters = even.reshape(len(even) // 2, 2, -1, 2)
    count = np.isfinite(quarters).sum(axis=(1, 3))
    coarse = filled(np.nansum(quarters, axis=(1, 3)) / np.where(count, count, np.nan))
    result = np.where(known, values, coarse.repeat(2, 0).repeat(2, 1)[:rows, :columns])
    for _ in range(_SWEEPS):
        result = np.where(known, values, uniform_filter(result, 3, mode="nearest"))
    return result
