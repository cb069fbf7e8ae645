"""What the two raster libraries have in common."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...numerics.progress import Progress

# GDAL's order: x = t[0] + column · t[1] + row · t[2], and y likewise from t[3:].
Transform = tuple[float, ...]

# The dummy value that geophysical programs know, as it is after GDAL's single-precision resampling.
NODATA = float(np.float32(-1e32))
CREATION_OPTIONS = {"TILED": "YES", "INTERLEAVE": "BAND", "BIGTIFF": "IF_SAFER"}
ROWS_AT_ONCE = 256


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


def strips(values: np.ndarray, progress: Progress) -> Iterator[tuple[int, np.ndarray]]:
    """Of bands (bands, rows, columns): each strip's first row, and its cells ready to write."""
    for first in range(0, values.shape[1], ROWS_AT_ONCE):
        progress(first / values.shape[1])
        part = values[:, first : first + ROWS_AT_ONCE].copy()
        part[~np.isfinite(part)] = NODATA
        yield first, part


def window_of(rows: range, columns: range) -> tuple[int, int, int, int]:
    """GDAL's left, top, width and height. With steps, the middle cell of each block is read."""
    return columns.start, rows.start, len(columns) * columns.step, len(rows) * rows.step
