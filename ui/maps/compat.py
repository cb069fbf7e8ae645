"""What differs between QGIS 3.22 and QGIS 4, in rasters and layouts."""

from __future__ import annotations

from typing import Any

from qgis import core
from qgis.core import Qgis, QgsRasterDataProvider

_VERSION = Qgis.versionInt()

RASTER_LAYER: Any = Qgis.LayerType.Raster if _VERSION >= 33000 else core.QgsMapLayerType.RasterLayer
RESAMPLING: Any = (
    getattr(Qgis, "RasterResamplingMethod", None) or QgsRasterDataProvider.ResamplingMethod
)
AT_PROVIDER: Any = Qgis.RasterResamplingStage.Provider
AFTER_COLOURING: Any = Qgis.RasterResamplingStage.ResampleFilter
LEGEND_PART: Any = getattr(Qgis, "LegendComponent", None) or core.QgsLegendStyle.Style
ALONG_LINE: Any = (getattr(Qgis, "LabelPlacement", None) or core.QgsPalLayerSettings.Placement).Line
ON_LINE: Any = (
    Qgis.LabelLinePlacementFlags(Qgis.LabelLinePlacementFlag.OnLine)
    if _VERSION >= 33200
    else core.QgsLabeling.LinePlacementFlags(core.QgsLabeling.LinePlacementFlag.OnLine)
)


def set_legend_font(legend: Any, part: Any, font: Any) -> None:
    if _VERSION >= 33000:
        legend.rstyle(part).setTextFormat(core.QgsTextFormat.fromQFont(font))
    else:
        legend.setStyleFont(part, font)


def set_label_font(label: Any, font: Any) -> None:
    if _VERSION >= 32400:
        label.setTextFormat(core.QgsTextFormat.fromQFont(font))
    else:
        label.setFont(font)
