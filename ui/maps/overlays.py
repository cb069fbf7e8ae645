"""Layers that are made from a grid and lie over it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsHillshadeRenderer,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QPainter

from ...algorithms.outputs.contours import INDEX_EVERY, Contour
from ...i18n import tr
from ..keeping.marks import mark_as_result
from ..labels import haloed_text
from ..symbols import rules
from .colours import RAMP, band_of
from .compat import ALONG_LINE, ON_LINE
from .dressing import narrowing_of
from .lighting import USUAL_STEEPNESS
from .smoothing import set_smooth
from .sun import SUN, sun_of

_SHORTEST_LABELLED = 30  # mm on the map
_HILLSHADE_OPACITY = 0.55  # darkens about as much as the grid's own shading


def contour_layer(grid: Any, interval: float, contours: Sequence[Contour], unit: str) -> Any:
    """A temporary layer, which is kept when the project is saved."""
    every = f"{interval:g} {unit}".strip()
    title = tr("Contours every {interval} of {name}", interval=every, name=grid.name())
    layer = QgsVectorLayer("LineString?field=level:double&field=index:integer", title, "memory")
    layer.setCrs(grid.crs())
    layer.dataProvider().addFeatures([_feature(each) for each in contours])
    layer.updateExtents()
    bold = f"{INDEX_EVERY * interval:g} {unit}".strip()
    layer.setRenderer(
        rules(
            (tr("Every {interval}", interval=every), '"index" = 0', _line("0,0,0,170", 0.12)),
            (tr("Every {interval}", interval=bold), '"index" = 1', _line("0,0,0,210", 0.3)),
        )
    )
    layer.setLabeling(QgsVectorLayerSimpleLabeling(_level_labels()))
    layer.setLabelsEnabled(True)
    mark_as_result(layer)
    return layer


def _feature(contour: Contour) -> Any:
    line, feature = QgsGeometry(), QgsFeature()
    line.fromWkb(contour.wkb)
    feature.setGeometry(line)
    feature.setAttributes([contour.level, int(contour.is_index)])
    return feature


def _line(colour: str, width: float) -> Any:
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width)})


def _level_labels() -> Any:
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.placement = "level", ALONG_LINE
    labels.priority = 1  # they give way to the labels of bodies
    labels.lineSettings().setPlacementFlags(ON_LINE)
    labels.thinningSettings().setMinimumFeatureSize(_SHORTEST_LABELLED)
    labels.setFormat(haloed_text(7))
    shown = QgsProperty.fromExpression('"index" = 1')
    labels.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Show, shown)
    return labels


def hillshade_layer(grid: Any) -> Any:
    """QGIS's own hillshade under the grid's sun, which is drawn without the plugin too."""
    layer, sun = grid.clone(), sun_of(grid)
    layer.setName(tr("Hillshade of {name}", name=grid.name()))
    for key in (SUN, RAMP):
        layer.removeCustomProperty(key)
    area = grid.rasterUnitsPerPixelX() * narrowing_of(grid) * grid.rasterUnitsPerPixelY()
    renderer = QgsHillshadeRenderer(layer.dataProvider(), band_of(grid), sun.azimuth, sun.elevation)
    renderer.setZFactor(USUAL_STEEPNESS * sun.relief * math.sqrt(area) / (sun.slope or 1))
    renderer.setOpacity(_HILLSHADE_OPACITY)
    layer.setRenderer(renderer)
    layer.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)
    set_smooth(layer, True)
    return layer
