"""What the two raster libraries have in common."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

# GDAL's order: x = t[0] + column · t[1] + row · t[2], and y likewise from t[3:].
Transform = tuple[float, ...]
# Writes whole rows of tiles, given the level (0, or an overview's from 1), the first row and the
# cells (bands, rows, columns).
Put = Callable[[int, int, np.ndarray], None]

# The dummy value that geophysical programs know, as it is after GDAL's single-precision resampling.
NODATA = float(np.float32(-1e32))
# No reading is this large, so it is a dummy such as −1e32, declared or not.
LEAST_DUMMY = 1e30
TILE = 256  # cells each way: GDAL's own choice
ROWS_AT_ONCE = TILE
# IF_SAFER is from 2 GB of cells, which leaves room for overviews. A new file is sparse, or GDAL
# would fill it on closing, even after Cancel. It is opened again for every tile to be written.
CREATION_OPTIONS = {"TILED": "YES", "INTERLEAVE": "BAND", "BIGTIFF": "IF_SAFER", "SPARSE_OK": "YES"}
# Given fewer cells to fill than it is to read, GDAL would take them from an overview.
NO_OVERVIEWS = "OVERVIEW_LEVEL=NONE"


@dataclass(frozen=True)
class BandInfo:
    rows: int
    columns: int
    transform: Transform
    crs: str
    scale: float
    offset: float
    unit: str
    single: bool  # its values need no more than single precision
    tags: dict[str, str]
    description: str = ""


@dataclass(frozen=True)
class Labels:
    description: str
    unit: str
    tags: dict[str, str]
    bands: Sequence[str] = ()  # their descriptions, if there are several


def is_thinned(rows: range, columns: range) -> bool:
    return rows.step > 1 or columns.step > 1


def bytes_in_tiles(cells: np.ndarray, tile: Sequence[int]) -> int:
    """What a band's strip takes in a file, which holds whole tiles of (rows, columns)."""
    return int(np.prod(np.ceil(np.divide(cells.shape, tile)) * tile)) * cells.itemsize


def window_of(rows: range, columns: range) -> tuple[int, int, int, int]:
    """GDAL's left, top, width and height. With steps, the middle cell of each block is read."""
    return columns.start, rows.start, len(columns) * columns.step, len(rows) * rows.step
