"""Where a raster's cells lie, and writing them."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...numerics.data import GridLayout
from ...numerics.progress import Progress, silent
from ..coordinates import Frame
from .band import Labels, Transform
from .library import library
from .pyramid import overview_factors, tile_rows


@dataclass(frozen=True)
class Lattice:
    """Where the cells of any raster lie. They may be oblong, turned or south up.

    Attributes
    ----------
    rows, columns : int
        How many there are.
    transform : tuple of six floats
        GDAL's geotransform, in the CRS's own units.
    crs : str
        As WKT, or empty.
    """

    rows: int
    columns: int
    transform: Transform
    crs: str

    @classmethod
    def of_layout(cls, layout: GridLayout, frame: Frame) -> Lattice:
        unit = frame.metres_per_unit
        cell = layout.cell_size / unit
        transform = (layout.west / unit, cell, 0.0, layout.north / unit, 0.0, -cell)
        return cls(layout.rows, layout.columns, transform, frame.wkt)

    def at(self, row: np.ndarray, column: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """X and Y. Whole numbers are cell centres."""
        x, y = (
            t[0] + t[1] * (column + 0.5) + t[2] * (row + 0.5)
            for t in (self.transform[:3], self.transform[3:])
        )
        return x, y

    def cells_at(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The inverse of `at`."""
        origin_x, a, b, origin_y, c, d = self.transform
        x, y, area = x - origin_x, y - origin_y, a * d - b * c
        return (a * y - c * x) / area - 0.5, (d * x - b * y) / area - 0.5

    def in_blocks(self, steps: tuple[int, int]) -> Lattice:
        """A cell for each whole block of so many rows and columns."""
        transform = tuple(
            term * by for term, by in zip(self.transform, (1, steps[1], steps[0]) * 2)
        )
        return Lattice(self.rows // steps[0], self.columns // steps[1], transform, self.crs)

    def holds(self, row: np.ndarray, column: np.ndarray) -> np.ndarray:
        return (np.abs(row + 0.5 - self.rows / 2) <= self.rows / 2 + 1e-6) & (
            np.abs(column + 0.5 - self.columns / 2) <= self.columns / 2 + 1e-6
        )

    def outline(self) -> tuple[np.ndarray, np.ndarray]:
        """X and Y of a net of points that reaches the outer edges."""
        spans = (np.linspace(-0.5, size - 0.5, 21) for size in (self.rows, self.columns))
        return self.at(*(axis.ravel() for axis in np.meshgrid(*spans)))

    def centres(self, frame: Frame, progress: Progress = silent) -> tuple[np.ndarray, np.ndarray]:
        """Each cell's easting and northing in metres."""
        x, y = self.at(*np.indices((self.rows, self.columns)).reshape(2, -1))
        easting, northing = frame.enter(x, y, self.crs, progress)
        return easting.reshape(self.rows, -1), northing.reshape(self.rows, -1)


def write_geotiff(
    path: str | Path,
    values: np.ndarray,
    lattice: Lattice,
    labels: Labels,
    progress: Progress = silent,
    overviews: bool = True,
) -> None:
    """One band, or a stack of them, in tiles. A large grid gets overviews too.

    Single precision stays so, and all else is double. Only a strip is copied at a time.
    """
    bands = values if values.ndim == 3 else values[None]
    dtype = np.float32 if values.dtype == np.float32 else np.float64
    factors = overview_factors(*bands.shape[1:]) if overviews else []
    twin = library()
    twin.create(str(path), bands.shape, dtype, lattice.transform, lattice.crs, labels, factors)
    with twin.writing(str(path)) as put:
        for level, first, strip in tile_rows(bands, dtype, len(factors), progress):
            put(level, first, strip)
