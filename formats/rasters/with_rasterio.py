"""Raster reads and writes with rasterio."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
import rasterio
from rasterio.windows import Window

from ...numerics.progress import Progress
from .band import CREATION_OPTIONS, NODATA, ROWS_AT_ONCE, BandInfo, Labels, Transform


@contextmanager
def _opened(path: str, mode: str = "r", **profile: Any) -> Iterator[Any]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
            dataset = rasterio.open(path, mode, **profile)
        with dataset:
            yield dataset
    except rasterio.errors.RasterioError as error:
        raise OSError(str(error)) from None


def describe(path: str, band: int) -> BandInfo:
    with _opened(path) as dataset:
        if not 1 <= band <= dataset.count:
            raise OSError(f"no band {band}")
        return BandInfo(
            dataset.height,
            dataset.width,
            dataset.transform.to_gdal(),
            dataset.crs.to_wkt() if dataset.crs else "",
            dataset.scales[band - 1],
            dataset.offsets[band - 1],
            dataset.units[band - 1] or "",
        )


def read(path: str, band: int, rows: range, columns: range) -> np.ndarray:
    with _opened(path) as dataset:
        window = Window(columns.start, rows.start, len(columns), len(rows))
        return dataset.read(band, window=window, masked=True).astype(float).filled(np.nan)


def write(
    path: str,
    values: np.ndarray,
    transform: Transform,
    crs: str,
    labels: Labels,
    progress: Progress,
) -> None:
    rows, columns = values.shape
    profile = {"driver": "GTiff", "height": rows, "width": columns, "count": 1, "dtype": "float64"}
    place = {"crs": crs or None, "transform": rasterio.Affine.from_gdal(*transform)}
    with _opened(path, "w", nodata=NODATA, **profile, **place, **CREATION_OPTIONS) as dataset:
        dataset.set_band_description(1, labels.description)
        dataset.set_band_unit(1, labels.unit)
        dataset.update_tags(**labels.tags)
        for first in range(0, rows, ROWS_AT_ONCE):
            progress(first / rows)
            part = np.nan_to_num(values[first : first + ROWS_AT_ONCE], nan=NODATA)
            dataset.write(part, 1, window=Window(0, first, columns, len(part)))
