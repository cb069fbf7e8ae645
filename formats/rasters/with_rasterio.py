"""Raster reads and writes with rasterio."""

from __future__ import annotations

import errno
import os
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

import numpy as np
import rasterio
from rasterio.enums import MaskFlags
from rasterio.windows import Window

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

# For the tiles that GDAL reads to make overviews. Left alone it would keep gigabytes of them.
_CACHE_BYTES = 2**26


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
    if is_thinned(rows, columns):
        options = [*options, NO_OVERVIEWS]
    with _opened(path, **_keywords(options)) as dataset:
        part = {"window": Window(*window_of(rows, columns)), "out_shape": (len(rows), len(columns))}
        values = dataset.read(band, out_dtype=dtype, **part)
        flags, nodata = dataset.mask_flag_enums[band - 1], dataset.nodatavals[band - 1]
        if flags == [MaskFlags.nodata]:
            # GDAL's mask would read the cells a second time. A huge code is caught as a dummy.
            if use_nodata and abs(nodata) < LEAST_DUMMY:
                values[values == np.array(nodata).astype(dataset.dtypes[band - 1])] = np.nan
        elif flags != [MaskFlags.all_valid]:
            values[dataset.read_masks(band, **part) == 0] = np.nan
        return values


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
    profile = {
        "driver": "GTiff",
        "height": rows,
        "width": columns,
        "count": count,
        "dtype": np.dtype(dtype).name,
    }
    place = {"crs": crs or None, "transform": rasterio.Affine.from_gdal(*transform)}
    with _opened(path, "w", nodata=NODATA, **profile, **place, **CREATION_OPTIONS) as dataset:
        for number, description in enumerate(labels.bands or [labels.description], 1):
            dataset.set_band_description(number, description)
            dataset.set_band_unit(number, labels.unit)
        dataset.update_tags(**labels.tags)
        if factors:
            # rasterio cannot make them without filling them, which is quickest while all is empty.
            with rasterio.Env(GDAL_CACHEMAX=_CACHE_BYTES):
                dataset.build_overviews(factors)


@contextmanager
def writing(path: str) -> Iterator[Put]:
    yield partial(_put, path)


def _put(path: str, level: int, first: int, strip: np.ndarray) -> None:
    """rasterio reaches an overview only by opening it, and empties the cache only by closing."""
    before = os.path.getsize(path)
    with _opened(path, "r+", **({"OVERVIEW_LEVEL": level - 1} if level else {})) as dataset:
        dataset.write(strip, window=Window(0, first, strip.shape[2], strip.shape[1]))
        tile = dataset.block_shapes[0]
    # It raises nothing for a failure on closing, and a tile that is missing would read as a hole.
    if os.path.getsize(path) - before < len(strip) * bytes_in_tiles(strip[0], tile):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
