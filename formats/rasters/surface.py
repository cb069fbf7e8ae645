"""Read heights from a raster at any points."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...numerics.progress import Progress, silent
from ..coordinates import Frame, vertical_unit
from .band import BandInfo
from .lattice import Lattice, describe, read_window

_TILE = 2048
# What DEMs hold for no height, often without declaring it.
_VOIDS = (-9999, -32767, -32768, -99999)
_FEET = {"ft": 0.3048, "foot": 0.3048, "feet": 0.3048, "us survey foot": 1200 / 3937}


def metres_in(unit: str, crs: str) -> float:
    """In one of a DEM's units of height."""
    return _FEET.get(unit.lower()) or vertical_unit(crs) or 1.0


@dataclass(frozen=True)
class RasterSurface:
    """Call it with eastings and northings in `frame`, for heights in metres or NaN.

    The raster may have any CRS, cell size, rotation or size: only the tiles needed are read.
    """

    path: str
    frame: Frame
    band: int = 1
    clearance: float = 0.0
    crs: str | None = None  # replaces the file's own
    progress: Progress = field(default=silent, compare=False)

    def __call__(self, easting: np.ndarray, northing: np.ndarray) -> np.ndarray:
        info = describe(self.path, self.band)
        return (
            self.values(easting, northing) * metres_in(info.unit, self._crs(info)) + self.clearance
        )

    def values(self, easting: np.ndarray, northing: np.ndarray) -> np.ndarray:
        """In the band's own unit."""
        info = describe(self.path, self.band)
        lattice = Lattice(info.rows, info.columns, info.transform, self._crs(info))
        places = self.frame.leave(easting, northing, lattice.crs, self.progress)
        row, column = lattice.cells_at(*places)
        inside = np.flatnonzero(lattice.holds(row, column))
        values = np.full(len(row), np.nan)
        values[inside] = self._sample(info, row[inside], column[inside])
        return values

    def _crs(self, info: BandInfo) -> str:
        return info.crs if self.crs is None else self.crs

    def _sample(self, info: BandInfo, row: np.ndarray, column: np.ndarray) -> np.ndarray:
        row, column = np.clip(row, 0, info.rows - 1), np.clip(column, 0, info.columns - 1)
        tile = (row // _TILE * (info.columns // _TILE + 1) + column // _TILE).astype(int)
        heights = np.empty(len(row))
        for number in np.flatnonzero(np.bincount(tile)):
            self.progress(0)
            here = np.flatnonzero(tile == number)
            rows = range(int(row[here].min()), min(int(row[here].max()) + 2, info.rows))
            columns = range(int(column[here].min()), min(int(column[here].max()) + 2, info.columns))
            cells = read_window(self.path, self.band, info, rows, columns)
            cells[np.isin(cells, _VOIDS)] = np.nan
            heights[here] = _bilinear(cells, row[here] - rows[0], column[here] - columns[0])
        return heights


def _bilinear(cells: np.ndarray, row: np.ndarray, column: np.ndarray) -> np.ndarray:
    """A hole stays the size it is: beside it, the cells that have values share the weight."""
    cells = np.pad(cells, (0, 1), mode="edge")
    top, left = row.astype(int), column.astype(int)
    total, weights = np.zeros(len(row)), np.zeros(len(row))
    for down in (0, 1):
        for right in (0, 1):
            value = cells[top + down, left + right]
            weight = (1 - np.abs(row - top - down)) * (1 - np.abs(column - left - right))
            weights += weight * np.isfinite(value)
            total += weight * np.nan_to_num(value)
    own = cells[(row + 0.5).astype(int), (column + 0.5).astype(int)]
    return np.where(np.isfinite(own), total / np.maximum(weights, 0.1), np.nan)
