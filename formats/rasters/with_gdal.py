"""Raster reads and writes with GDAL's bindings, which every QGIS has.

Their exception mode is shared with other plugins, so it is left alone and both modes are handled.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from osgeo import gdal

from ...numerics.progress import Progress
from .band import CREATION_OPTIONS, NODATA, BandInfo, Labels, Transform, strips, window_of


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
    layer = dataset.GetRasterBand(band)
    window = (*window_of(rows, columns), len(columns), len(rows))
    values = np.frombuffer(checked(layer.ReadRaster, *window, buf_type=gdal.GDT_Float64))
    if use_nodata or layer.GetMaskFlags() != gdal.GMF_NODATA:
        valid = np.frombuffer(checked(layer.GetMaskBand().ReadRaster, *window), np.uint8)
        values = np.where(valid, values, np.nan)
    return values.astype(dtype).reshape(len(rows), len(columns))


def write(
    path: str,
    values: np.ndarray,
    transform: Transform,
    crs: str,
    labels: Labels,
    progress: Progress,
) -> None:
    count, rows, columns = values.shape
    kind = gdal.GDT_Float32 if values.dtype == np.float32 else gdal.GDT_Float64
    options = [f"{key}={value}" for key, value in CREATION_OPTIONS.items()]
    create = gdal.GetDriverByName("GTiff").Create
    dataset = checked(create, path, columns, rows, count, kind, options)
    try:
        dataset.SetGeoTransform(transform)
        dataset.SetProjection(crs)
        dataset.SetMetadata(labels.tags)
        for number, description in enumerate(labels.bands or [labels.description], 1):
            layer = dataset.GetRasterBand(number)
            layer.SetNoDataValue(float(values.dtype.type(NODATA)))
            layer.SetDescription(description)
            layer.SetUnitType(labels.unit)
        for first, part in strips(values, progress):
            checked(dataset.WriteRaster, 0, first, columns, part.shape[1], part.tobytes())
        checked(dataset.FlushCache)
    finally:
        layer = dataset = None  # closes the file
