"""Contour lines of a grid, at round values."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from osgeo import gdal, ogr

from ...formats.rasters.with_gdal import checked
from ...numerics.progress import Progress

INDEX_EVERY = 5
_MOST_INTERVALS = 30  # across the usual values
_UNUSUAL = 0.02  # the share of the cells at each end
_MOST_INDEX_LEVELS = 10  # beyond each end of the usual values
_SHORTEST = 5  # cells: a ring around a single cell is noise
_NO_DATA = -1e300


@dataclass(frozen=True)
class Contour:
    level: float
    is_index: bool
    wkb: bytes


def contour_levels(values: np.ndarray) -> tuple[float, list[int]]:
    """The interval, and its multiples to draw. A flat grid has none.

    Peaks far beyond the usual values get only index contours, or they would be solid ink.
    """
    known = np.unique(values[np.isfinite(values)])
    if len(known) < 2:
        return 0.0, []
    low, high = np.quantile(known, [_UNUSUAL, 1 - _UNUSUAL])
    least = (high - low) / _MOST_INTERVALS
    power = 10.0 ** math.floor(math.log10(least))
    interval = next(power * each for each in (1, 2, 5, 10) if power * each >= least)
    first = INDEX_EVERY * math.floor(low / interval / INDEX_EVERY)
    last = INDEX_EVERY * math.ceil(high / interval / INDEX_EVERY)
    reach = INDEX_EVERY * _MOST_INDEX_LEVELS
    multiples = {*range(first, last), *range(first - reach, last + reach + 1, INDEX_EVERY)}
    return interval, sorted(each for each in multiples if known[0] < each * interval < known[-1])


def trace_contours(
    values: np.ndarray, box: tuple[float, float, float, float], progress: Progress
) -> tuple[float, list[Contour]]:
    """The interval and the lines. `box` is the west, south, east and north edge of `values`."""
    interval, multiples = contour_levels(values)
    (rows, columns), (west, south, east, north) = values.shape, box
    width, height = (east - west) / columns, (north - south) / rows
    raster = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((west, width, 0, north, 0, -height))
    band, filled = raster.GetRasterBand(1), np.where(np.isfinite(values), values, _NO_DATA)
    band.WriteRaster(0, 0, columns, rows, filled.astype(float).tobytes())
    found = []
    for done, multiple in enumerate(multiples):
        progress(done / len(multiples))
        level = float(f"{multiple * interval:.12g}")
        # GDAL 3.11 renames the driver.
        store = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
        lines = store.CreateLayer("contours", geom_type=ogr.wkbLineString)
        checked(gdal.ContourGenerate, band, 0, 0, [level], 1, _NO_DATA, lines, -1, -1)
        for feature in lines:
            line = feature.GetGeometryRef()
            if line.Length() >= _SHORTEST * min(width, height):
                is_index = multiple % INDEX_EVERY == 0
                found.append(Contour(level, is_index, bytes(line.ExportToWkb())))
    return interval, found
