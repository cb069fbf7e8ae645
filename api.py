"""Lodeline without QGIS. Lengths are metres in a projected CRS, and heights point up.

>>> survey = sample_survey()
>>> fit = fit_sources(survey.stations)
>>> grid = to_grid(fit.sources)
>>> write_grid("level.tif", grid, SAMPLE_CRS, unit="mGal")
"""

from __future__ import annotations

from pathlib import Path

import numpy as np

from .formats import sources as source_files
from .formats.coordinates import choose_frame, frame_of
from .formats.rasters.band import Labels
from .formats.rasters.lattice import Lattice, write_geotiff
from .formats.rasters.surface import RasterSurface
from .formats.sources import StoredSources, read_sources
from .formats.staging import Staging
from .numerics.data import Grid, GridLayout, Sources, Stations
from .numerics.equivalent.fit import Fit, fit_survey
from .numerics.equivalent.prediction import Quantity, Surface, predict, predict_grid
from .numerics.equivalent.survey import examine
from .numerics.equivalent.suspects import suspect_stations
from .numerics.errors import Cancelled, InputError, Warn, python_warning
from .numerics.layout import Bounds, lay_out
from .numerics.progress import Progress, portion, silent
from .numerics.sample import SAMPLE_CRS, sample_survey

__all__ = [
    "SAMPLE_CRS",
    "Cancelled",
    "Fit",
    "Grid",
    "GridLayout",
    "InputError",
    "Quantity",
    "Sources",
    "Stations",
    "StoredSources",
    "fit_sources",
    "predict",
    "project",
    "raster_surface",
    "read_sources",
    "sample_survey",
    "suspect_stations",
    "to_grid",
    "write_grid",
    "write_sources",
]


def project(x: np.ndarray, y: np.ndarray, crs: str) -> tuple[np.ndarray, np.ndarray, str]:
    """Easting and northing in true metres, and the CRS (as WKT) to save results in.

    Degrees and distorting projections move to a fitting one. Feet are only scaled.
    """
    x, y = np.asarray(x, float), np.asarray(y, float)
    frame = choose_frame(x, y, crs)
    return (*frame.enter(x, y, crs), frame.wkt)


def fit_sources(
    stations: Stations,
    *,
    depth: float | None = None,
    damping: float | None = None,
    background: float | None = None,
    memory_gb: float | None = None,
    progress: Progress = silent,
    warn: Warn = python_warning,
) -> Fit:
    """Fit value = background + Σ strength / r with point sources that follow the terrain.

    Settings left as None are chosen from the data. `depth` is that of the shallowest sources, in
    metres below the stations; `damping` has no unit; `background` is in the values' unit.
    After Dampney (1969), Geophysics 34, 39–53.
    """
    survey = examine(stations, portion(progress, 0, 0.03), warn)
    return fit_survey(
        survey, depth, damping, background, memory_gb, portion(progress, 0.03, 1), warn
    )


def to_grid(
    sources: Sources,
    upward: float | Surface | None = None,
    *,
    cell_size: float | None = None,
    extent: Bounds | None = None,
    quantity: Quantity = Quantity.FIELD,
    max_distance: float | None = None,
    memory_gb: float | None = None,
    progress: Progress = silent,
    warn: Warn = python_warning,
) -> Grid:
    """The field at a height, or on a surface given as a function of easting and northing.

    By default the height is just above the highest station. `extent` is (west, south, east,
    north). Cells farther than `max_distance` from any station are NaN.
    """
    cell_size = sources.cell_size if cell_size is None else cell_size
    layout = lay_out(sources.bounds, cell_size, extent, memory_gb)
    upward = sources.height if upward is None else upward
    return predict_grid(sources, layout, upward, quantity, max_distance, progress, warn)


def raster_surface(
    path: str | Path, crs: str | None, clearance: float = 0.0, band: int = 1
) -> Surface:
    """A raster of heights as a target for `to_grid`. `crs` is the stations', not the raster's."""
    return RasterSurface(str(path), frame_of(crs), band, clearance)


def write_grid(path: str | Path, grid: Grid, crs: str | None, unit: str = "") -> None:
    """As a GeoTIFF. A failure leaves no file, and an older one untouched."""
    with Staging() as staging:
        lattice = Lattice.of_layout(grid.layout, frame_of(crs))
        write_geotiff(
            staging.reserve(path), np.asarray(grid.values, float), lattice, Labels("", unit, {})
        )


def write_sources(path: str | Path, sources: Sources, crs: str | None, unit: str = "") -> None:
    """As the GeoPackage that `read_sources` and the plugin's algorithms open."""
    with Staging() as staging:
        stored = StoredSources(sources, frame_of(crs), unit=unit)
        source_files.write_sources(staging.reserve(path), stored)
