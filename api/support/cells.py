"""A grid's values, its frame, and its values at any points."""

from __future__ import annotations

from itertools import accumulate

import numpy as np

from ...formats.coordinates import Frame, labelled_frame
from ...formats.numbers import placeholders
from ...formats.rasters.lattice import Lattice
from ...formats.rasters.stored import LEAST_DUMMY, StoredBand
from ...formats.rasters.surface import RasterSurface
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress
from ..data.grids import Grid, as_grid
from ..data.xarrays import LabelledLattice
from .run import Run

# No survey has cells finer than this many metres, so finer ones are degrees.
_FINEST_CELL = 0.05


def is_single(grid: Grid) -> bool:
    """Whether its values need no more than single precision."""
    values = grid.values
    return values.info.single if isinstance(values, StoredBand) else values.dtype == np.float32


def read_values(grid: Grid, run: Run, progress: Progress, single: bool = False) -> np.ndarray:
    """A copy, with NaN for every code of no data."""
    dtype = np.float32 if single else np.float64
    if isinstance(grid.values, StoredBand):
        values = grid.values.read(progress, dtype)
    else:
        values = grid.values.astype(dtype)
        values[np.abs(values) >= LEAST_DUMMY] = np.nan
    blank_placeholders(values, run)
    if not has_values(values, 1):
        raise InputError(
            tr(
                "Every cell of “{raster}” is nodata. Choose another band or grid.",
                raster=grid.title,
            )
        )
    return values


def has_values(values: np.ndarray, least: int) -> bool:
    """Whether so many cells are not holes. It looks no further than it must."""
    counts = (np.count_nonzero(np.isfinite(row)) for row in values)
    return any(count >= least for count in accumulate(counts))


def blank_placeholders(values: np.ndarray, run: Run) -> None:
    if (coded := placeholders(values)).any():
        run.warn(
            tr(
                "{count:,} cells hold {code:g}, and are taken as nodata.",
                count=int(coded.sum()),
                code=values[coded][0],
            )
        )
        values[coded] = np.nan


def raster_frame(lattice: Lattice, run: Run) -> Frame:
    x, y = lattice.outline()
    cell = np.hypot(*np.diff(lattice.at(np.zeros(2), np.arange(2))))[0]
    like_degrees = cell < _FINEST_CELL and np.abs(x).max() <= 360.5 and np.abs(y).max() <= 90.5
    if like_degrees and not labelled_frame(lattice.crs).in_degrees:
        raise InputError(
            tr(
                "The grid's coordinates look like degrees, but its CRS does not say so. Set the "
                "layer's CRS, for example to EPSG:4326."
            )
        )
    if (
        isinstance(lattice, LabelledLattice)
        and not lattice.crs
        and "easting" in lattice.coordinates
    ):
        return run.adopt(Frame())  # as Verde and Harmonica have it: metres, with no CRS
    return run.frame_for(x, y, lattice.crs)


def cell_size_of(lattice: Lattice, frame: Frame) -> float:
    """The shorter side of the middle cell, in metres."""
    cells = np.array([(0, 1, 0), (0, 0, 1)]) + [[lattice.rows // 2], [lattice.columns // 2]]
    east, north = frame.enter(*lattice.at(*cells), lattice.crs)
    return float(np.hypot(east[1:] - east[0], north[1:] - north[0]).min())


def sampler(grid: Grid, frame: Frame, run: Run, clearance: float = 0.0) -> RasterSurface:
    return RasterSurface(grid.values, grid.lattice, grid.unit, frame, clearance, run.pulse)


def second_grid(name: str, grid: Grid, frame: Frame, run: Run) -> RasterSurface:
    """The parameter `name`, to be read at the places of the first."""
    grid = as_grid(grid)
    run.compare_crs(grid.title, grid.crs, frame)
    run.tell(run.label(name), f"“{grid.title}”")
    return sampler(grid, frame, run)


def surface_of(name: str, grid: Grid, clearance: float, frame: Frame, run: Run) -> RasterSurface:
    """The parameter `name`, a raster of heights."""
    run.compare_crs(grid.title, grid.crs, frame)
    words = tr("“{raster}” + {clearance:g} m", raster=grid.title, clearance=clearance)
    run.tell(run.label(name), words)
    return sampler(grid, frame, run, clearance)
