"""Raster reads and writes with rasterio."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
import rasterio
from rasterio.enums import MaskFlags
from rasterio.windows import Window

from ...numerics.progress import Progress
from .band import CREATION_OPTIONS, NODATA, BandInfo, Labels, Transform, strips, window_of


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


def _keywords(options: Sequence[str]) -> dict[str, Any]:
    """In capitals, so that none can be taken for an argument of rasterio's own."""
    pairs = (option.partition("=") for option in options)
    return {key.upper(): value for key, _, value in pairs}


def describe(path: str, band: int, options: Sequence[str] = ()) -> BandInfo:
    with _opened(path, **_keywords(options)) as dataset:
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
            dataset.dtypes[band - 1] in ("float32", "int16", "uint16", "uint8"),
            dataset.tags(),
            dataset.descriptions[band - 1] or "",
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
    with _opened(path, **_keywords(options)) as dataset:
        part = {"window": Window(*window_of(rows, columns)), "out_shape": (len(rows), len(columns))}
        values = dataset.read(band, out_dtype=dtype, **part)
        flags, nodata = dataset.mask_flag_enums[band - 1], dataset.nodatavals[band - 1]
        if flags == [MaskFlags.nodata]:
            # GDAL's mask would read the cells a second time. A huge code is caught as a dummy.
            if use_nodata and abs(nodata) < 1e30:
                values[values == np.array(nodata).astype(dataset.dtypes[band - 1])] = np.nan
        elif flags != [MaskFlags.all_valid]:
            values[dataset.read_masks(band, **part) == 0] = np.nan
        return values


def write(
    path: str,
    values: np.ndarray,
    transform: Transform,
    crs: str,
    labels: Labels,
    progress: Progress,
) -> None:
    count, rows, columns = values.shape
    profile = {
        "driver": "GTiff",
        "height": rows,
        "width": columns,
        "count": count,
        "dtype": values.dtype.name,
    }
    place = {"crs": crs or None, "transform": rasterio.Affine.from_gdal(*transform)}
    nodata = float(values.dtype.type(NODATA))
    with _opened(path, "w", nodata=nodata, **profile, **place, **CREATION_OPTIONS) as dataset:
        for number, description in enumerate(labels.bands or [labels.description], 1):
            dataset.set_band_description(number, description)
            dataset.set_band_unit(number, labels.unit)
        dataset.update_tags(**labels.tags)
        for first, part in strips(values, progress):
            dataset.write(part, window=Window(0, first, columns, part.shape[1]))
