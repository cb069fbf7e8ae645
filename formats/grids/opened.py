"""What a library tells of an open file. GDAL is reached through its own bindings or rasterio."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ..rasters.band import Transform


@dataclass(frozen=True)
class Band:
    is_float32: bool
    scale: float
    offset: float
    unit: str


@dataclass(frozen=True)
class OpenRaster:
    rows: int
    columns: int
    bands: list[Band]
    transform: Transform  # empty if the file has none
    crs: str
    form: str  # in words
    # From a band's number, a first row and a count of rows: unscaled doubles, NaN for nodata.
    read: Callable[[int, int, int], np.ndarray]


@dataclass(frozen=True)
class Variable:
    """An array in a netCDF file."""

    dimensions: list[str]
    shape: list[int]
    bytes_each: int  # at least
    unit: str


def no_driver(driver: str) -> InputError:
    return InputError(
        tr(
            "This GDAL has no {driver} driver. Use another version of QGIS or rasterio, or "
            "convert the grid.",
            driver=driver,
        )
    )
