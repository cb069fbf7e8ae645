"""Give the project's grids the shading and the colour bar that their styles ask for.

Neither is saved with a project. They are put on whenever a layer or a style arrives, and taken off
when the plugin unloads, which leaves plain QGIS layers.
"""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsMapLayerLegend,
    QgsProject,
    QgsRasterBlock,
    QgsRasterLayer,
    QgsRasterProjector,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer

from ..optional import optional
from .colour_bar import ColourBarLegend, colour_bar_of
from .colours import band_of, ramp_of
from .sun import Sun, sun_of

_LEAST_NARROWING = 0.01  # at a pole, a degree east has no length


class Dresser(QObject):
    def __init__(self) -> None:
        super().__init__()
        # Later, since QGIS may signal a new source or style when it has read only a part of it.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._dress_all)
        QgsProject.instance().layersAdded.connect(self._watch)
        self._watch(_rasters())

    def remove(self) -> None:
        sip.delete(self)
        for layer in _rasters():
            _set_shading(layer, Sun())
            _set_colour_bar(layer, None)

    def _dress_all(self) -> None:
        for layer in _rasters():
            dress(layer)

    def _dress_soon(self) -> None:
        self._soon.start(0)

    def _watch(self, layers: list[Any]) -> None:
        for layer in layers:
            if isinstance(layer, QgsRasterLayer):
                restyled = (layer.rendererChanged, layer.styleChanged, layer.customPropertyChanged)
                for signal in (*restyled, layer.dataSourceChanged, layer.crsChanged):
                    signal.connect(self._dress_soon)
                dress(layer)


def has_cells(layer: Any) -> bool:
    """Whether it is a raster of numbers, unlike a web map."""
    if not isinstance(layer, QgsRasterLayer) or not layer.isValid():
        return False
    provider = layer.dataProvider()
    return bool(provider.xSize() and QgsRasterBlock.typeIsNumeric(provider.dataType(1)))


def narrowing_of(layer: Any) -> float:
    """The length of a unit east over that of a unit north."""
    if not layer.crs().isGeographic():
        return 1.0
    return max(_LEAST_NARROWING, math.cos(math.radians(layer.extent().center().y())))


def _rasters() -> list[Any]:
    layers = QgsProject.instance().mapLayers().values()
    return [layer for layer in layers if isinstance(layer, QgsRasterLayer)]


def dress(layer: Any) -> None:
    with optional():
        if has_cells(layer):
            _set_shading(layer, sun_of(layer))
            _set_colour_bar(layer, colour_bar_of(layer) if ramp_of(layer) else None)


def _set_shading(layer: Any, sun: Sun) -> None:
    pipe = layer.pipe()
    wanted = (sun, band_of(layer), narrowing_of(layer)) if sun.shines and sun.slope > 0 else None
    if pipe.projector() is None or wanted == getattr(pipe.projector(), "lighting", None):
        return
    if wanted is None:
        pipe.set(QgsRasterProjector())
    else:
        from .shading import SunlitProjector  # it needs NumPy

        pipe.set(stage := SunlitProjector(*wanted))
        sip.transferto(stage, stage)  # the pipe deletes it; until then its Python half must live
    layer.triggerRepaint()


def _set_colour_bar(layer: Any, bar: Any) -> None:
    if bar == getattr(layer.legend(), "bar", None):
        return
    if bar is None:
        layer.setLegend(QgsMapLayerLegend.defaultRasterLegend(layer))
        return
    layer.setLegend(legend := ColourBarLegend(bar))
    # Its Python half would go with the layer's, which is fleeting if QGIS made the layer.
    sip.transferto(legend, legend)
