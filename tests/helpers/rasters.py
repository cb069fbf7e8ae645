"""Rasters made and read with GDAL directly, apart from the code under test."""

from types import SimpleNamespace

import numpy as np
import pyproj
from osgeo import gdal

gdal.DontUseExceptions()


def write_raster(path, values, transform, crs, nodata=None, scale=None, unit=None):
    bands = values.reshape(-1, *values.shape[-2:])
    kind = gdal.GDT_Int16 if values.dtype == np.int16 else gdal.GDT_Float64
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *bands.shape[::-1], kind)
    dataset.SetGeoTransform(transform)
    if crs:
        dataset.SetProjection(pyproj.CRS(crs).to_wkt())
    for number, cells in enumerate(bands, 1):
        band = dataset.GetRasterBand(number)
        band.WriteRaster(0, 0, *cells.shape[::-1], cells.tobytes())
        for setter, value in (("NoDataValue", nodata), ("Scale", scale), ("UnitType", unit)):
            if value is not None:
                getattr(band, f"Set{setter}")(value)
    dataset.FlushCache()
    return str(path)


def centres(transform, shape):
    row, column = np.indices(shape) + 0.5
    return tuple(t[0] + t[1] * column + t[2] * row for t in (transform[:3], transform[3:]))


def raster_of(path, function, transform, shape, crs, **options):
    return write_raster(path, function(*centres(transform, shape)), transform, crs, **options)


def read_raster(path):
    dataset = gdal.Open(str(path))
    band, shape = dataset.GetRasterBand(1), (dataset.RasterYSize, dataset.RasterXSize)
    values = np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(shape)
    x, y = centres(dataset.GetGeoTransform(), shape)
    return SimpleNamespace(
        values=np.where(values == band.GetNoDataValue(), np.nan, values),
        x=x,
        y=y,
        transform=dataset.GetGeoTransform(),
        crs=pyproj.CRS(dataset.GetProjection()) if dataset.GetProjection() else None,
        tags=dataset.GetMetadata(),
        unit=band.GetUnitType(),
        description=band.GetDescription(),
    )
