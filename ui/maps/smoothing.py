"""Resampling, so that a grid shows no blocks however far it is enlarged."""

from __future__ import annotations

import math
from array import array
from typing import Any

from qgis.core import QgsBilinearRasterResampler

from .compat import AFTER_COLOURING, AT_PROVIDER, RESAMPLING

# Where a pixel spans more cells than its limit, QGIS blends nodata in as a value, and each hole
# gets a dark rim. The usual limit is quick; the wide one reads every cell, or an overview's.
_USUAL_OVERSAMPLING, _WIDE_OVERSAMPLING = 2, 64
# So many take some tenths of a second. Lodeline's own larger grids have overviews.
_MOST_CELLS_READ = 25_000_000


def is_smooth(layer: Any) -> bool:
    if layer.resamplingStage() == AT_PROVIDER:
        return bool(layer.dataProvider().zoomedInResamplingMethod() != RESAMPLING.Nearest)
    return layer.resampleFilter().zoomedInResampler() is not None


def set_smooth(layer: Any, smooth: bool) -> None:
    """Of the values, so that every pixel is on the ramp; or else of their colours."""
    provider, of_values = layer.dataProvider(), smooth and _gaps_survive(layer)
    provider.setZoomedInResamplingMethod(RESAMPLING.Cubic if of_values else RESAMPLING.Nearest)
    provider.setZoomedOutResamplingMethod(RESAMPLING.Bilinear if of_values else RESAMPLING.Nearest)
    is_quick = layer.width() * layer.height() <= _MOST_CELLS_READ or provider.hasPyramids()
    provider.setMaxOversampling(_WIDE_OVERSAMPLING if is_quick else _USUAL_OVERSAMPLING)
    of_colours = QgsBilinearRasterResampler() if smooth and not of_values else None
    layer.resampleFilter().setZoomedInResampler(of_colours)
    layer.setResamplingStage(AT_PROVIDER if of_values else AFTER_COLOURING)
    layer.triggerRepaint()


def _gaps_survive(layer: Any) -> bool:
    """GDAL would blend in what only the user calls no data."""
    provider, bands = layer.dataProvider(), range(1, layer.bandCount() + 1)
    own = (provider.sourceNoDataValue(n) for n in bands if provider.sourceHasNoDataValue(n))
    return all(map(_is_single, own)) and not any(map(provider.userNoDataValues, bands))


def _is_single(no_data: float) -> bool:
    """GDAL resamples in single precision, which turns any other into a value. A NaN spreads."""
    return math.isfinite(no_data) and array("f", [no_data])[0] == no_data
