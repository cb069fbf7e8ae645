"""Raster reads and writes with GDAL's bindings, which every QGIS has.

Their exception mode is shared with other plugins, so it is left alone and both modes are handled.
"""

from __future__ import annotations

import errno
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
from osgeo import gdal

from .band import (
    CREATION_OPTIONS,
    LEAST_DUMMY,
    NO_OVERVIEWS,
    NODATA,
    BandInfo,
    Labels,
    Put,
    Transform,
    bytes_in_tiles,
    is_thinned,
    window_of,
)

_TYPES: dict[type, int] = {np.float32: gdal.GDT_Float32, np.float64: gdal.GDT_Float64}
# Before GDAL 3.1 that option would open the first overview.
_WITHOUT_OVERVIEWS = [NO_OVERVIEWS] if int(gdal.VersionInfo()) >= 3_010_000 else []
# A file may state its nodata in double precision, and hold it in single.
_NODATA_ROUNDING = float(np.finfo(np.float32).eps)


def checked(function: Callable[..., Any], *args: Any, **kwargs: Any) -> Any:
    gdal.ErrorReset()
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        result = function(*args, **kwargs)
    except RuntimeError as error:
        raise OSError(str(error)) from None
    finally:
        gdal.PopErrorHandler()
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise OSError(gdal.GetLastErrorMsg())
    return result


def _opened(path: str, options: Sequence[str]) -> Any:
    flags = gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR
    return checked(gdal.OpenEx, path, flags, open_options=list(options))


def describe(path: str, band: int, options: Sequence[str] = ()) -> BandInfo:
    dataset = _opened(path, options)
    layer = checked(dataset.GetRasterBand, band)
    return BandInfo(
        dataset.RasterYSize,
        dataset.RasterXSize,
        dataset.GetGeoTransform(),
        dataset.GetProjection(),
        layer.GetScale() or 1.0,
        layer.GetOffset() or 0.0,
        layer.GetUnitType(),
        layer.DataType in (gdal.GDT_Float32, gdal.GDT_Int16, gdal.GDT_UInt16, gdal.GDT_Byte),
        dataset.GetMetadata(),
        layer.GetDescription(),
    )


def read(
    path: str,
    band: int,
    rows: range,
    columns: range,
    dtype: type,
    options: Sequence[str] = (),
    use_nodata: bool = True,
) -> np.ndarray:
    dataset = _opened(path, options)
    if is_thinned(rows, columns) and dataset.GetRasterBand(band).GetOverviewCount():
        dataset = _opened(path, [*options, *_WITHOUT_OVERVIEWS])
    layer = dataset.GetRasterBand(band)
    window = (*window_of(rows, columns), len(columns), len(rows))
    cells = checked(layer.ReadRaster, *window, buf_type=_TYPES[np.dtype(dtype).type])
    values: np.ndarray = np.require(np.frombuffer(cells, dtype), requirements="W")
    if _needs_mask(layer, use_nodata):
        values[_masked(layer, window, values, is_thinned(rows, columns))] = np.nan
    return values.reshape(len(rows), len(columns))


def _masked(layer: Any, window: Sequence[int], values: np.ndarray, thinned: bool) -> np.ndarray:
    # GDAL 3.10 takes a thinned mask from the overviews, even where they are hidden.
    if thinned and layer.GetMaskFlags() == gdal.GMF_NODATA:
        return np.isclose(values, layer.GetNoDataValue(), rtol=_NODATA_ROUNDING, atol=0)
    return np.asarray(
        np.frombuffer(checked(layer.GetMaskBand().ReadRaster, *window), np.uint8) == 0
    )


def _needs_mask(layer: Any, use_nodata: bool) -> bool:
    """It reads the cells a second time. A huge code is caught as a dummy without it."""
    if layer.GetMaskFlags() == gdal.GMF_NODATA:
        return use_nodata and abs(layer.GetNoDataValue()) < LEAST_DUMMY
    return bool(layer.GetMaskFlags() != gdal.GMF_ALL_VALID)


def create(
    path: str,
    shape: tuple[int, int, int],
    dtype: type,
    transform: Transform,
    crs: str,
    labels: Labels,
    factors: Sequence[int],
) -> None:
    """A GeoTIFF with no tiles yet, and an empty overview for each factor."""
    count, rows, columns = shape
    options = [f"{key}={value}" for key, value in CREATION_OPTIONS.items()]
    driver = gdal.GetDriverByName("GTiff")
    dataset = checked(driver.Create, path, columns, rows, count, _TYPES[dtype], options)
    try:
        dataset.SetGeoTransform(transform)
        dataset.SetProjection(crs)
        dataset.SetMetadata(labels.tags)
        for number, description in enumerate(labels.bands or [labels.description], 1):
            layer = dataset.GetRasterBand(number)
            layer.SetNoDataValue(NODATA)
            layer.SetDescription(description)
            layer.SetUnitType(labels.unit)
        if factors:
            checked(dataset.BuildOverviews, "NONE", list(factors))
        checked(dataset.FlushCache)
    finally:
        layer = dataset = None  # closes the file


@contextmanager
def writing(path: str) -> Iterator[Put]:
    # In a list, so that no traceback can keep the file open.
    opened = [checked(gdal.OpenEx, path, gdal.OF_RASTER | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)]
    sizes = [os.path.getsize(path)]

    def put(level: int, first: int, strip: np.ndarray) -> None:
        for number, cells in enumerate(strip, 1):
            layer = opened[0].GetRasterBand(number)
            layer = layer.GetOverview(level - 1) if level else layer
            checked(layer.WriteRaster, 0, first, cells.shape[1], len(cells), cells.tobytes())
            # Or GDAL's cache would keep the tiles, up to a twentieth of the computer's memory.
            checked(layer.FlushCache)
            sizes.append(bytes_in_tiles(cells, layer.GetBlockSize()[::-1]))

    try:
        yield put
        checked(opened[0].FlushCache)
    finally:
        opened.clear()
    # GDAL 3.10 may lose the last bytes without an error, and the tile would read as a hole.
    if os.path.getsize(path) < sum(sizes):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
