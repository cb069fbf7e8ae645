"""A raster layer as a Grid, with what the user set in its properties."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsRasterRange

from ...api.data.grids import Grid
from ...api.importing.tags import grid_of_band
from ...formats.rasters.stored import StoredBand
from ...i18n import tr
from ...numerics.errors import InputError
from ..crs import wkt_of

# Between the steps of a model, a layer is named after the output that it came from.
_OUTPUT_NAMES = ("OUTPUT", "REGIONAL", "RESIDUAL")
_BOUNDS = QgsRasterRange.BoundsType


def grid_of(layer: Any, band: int, label: str) -> Grid:
    """Its values stay in the file, so it may go to another thread."""
    if layer is None or layer.providerType() != "gdal":
        raise InputError(
            tr("“{name}” must be a raster file. Export the layer to a GeoTIFF.", name=label)
        )
    stored = stored_band(layer, band)
    grid = grid_of_band(stored, "", layer.name())
    name = stored.info.description if layer.name() in _OUTPUT_NAMES else ""
    layout = replace(grid.lattice, crs=wkt_of(layer.crs()))
    return replace(grid, layout=layout, crs=layout.crs, name=name or layer.name())


def stored_band(layer: Any, band: int) -> StoredBand:
    """This reads no file."""
    path, *options = layer.source().split("|option:")
    provider = layer.dataProvider()
    if not 1 <= band <= layer.bandCount():  # it is refused when it is opened
        return StoredBand(path, band, tuple(options))
    unticked = provider.sourceHasNoDataValue(band) and not provider.useSourceNoDataValue(band)
    ranges = tuple(map(_closed, provider.userNoDataValues(band)))
    return StoredBand(path, band, tuple(options), use_nodata=not unticked, nodata_ranges=ranges)


def _closed(span: Any) -> tuple[float, float]:
    """An end that is NaN is open to infinity. One that is left out moves in by a hair."""
    low = -math.inf if math.isnan(span.min()) else span.min()
    high = math.inf if math.isnan(span.max()) else span.max()
    if span.bounds() in (_BOUNDS.IncludeMax, _BOUNDS.Exclusive):
        low = float(np.nextafter(np.float32(low), np.float32(math.inf)))
    if span.bounds() in (_BOUNDS.IncludeMin, _BOUNDS.Exclusive):
        high = float(np.nextafter(np.float32(high), np.float32(-math.inf)))
    return low, high
