"""A raster provider's values as an array."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import Qgis


def read_cells(
    provider: Any, band: int, extent: Any, shape: tuple[int, int], feedback: Any
) -> np.ndarray:
    """With NaN for no data, be it the file's or the user's."""
    rows, columns = shape
    block = provider.block(band, extent, columns, rows, feedback)
    if block is None or block.isEmpty() or not block.convert(Qgis.DataType.Float64):
        return np.full(shape, np.nan)
    values = np.frombuffer(bytes(block.data()), float).reshape(shape).copy()
    if block.hasNoDataValue():
        values[values == block.noDataValue()] = np.nan
    elif block.hasNoData():
        values[_marked(block)] = np.nan
    values[np.isinf(values)] = np.nan
    return values


def _marked(block: Any) -> np.ndarray:
    """A block with no value for no data has a mask, which Python can read only cell by cell."""
    count = block.width() * block.height()
    return np.fromiter(map(block.isNoData, range(count)), bool).reshape(block.height(), -1)
