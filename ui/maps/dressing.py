"""Give the project's grids the shading and the colour bar that their styles ask for.

Neither is saved with a project. They are put on whenever a layer or a style arrives, and taken off
when the plugin unloads, which leaves plain QGIS layers.
"""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsBrightnessContrastFilter,
    QgsMapLayerLegend,
    QgsProject,
    QgsRasterBlock,
    QgsRasterLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSlot

from ..optional import optional
from .colour_bar import ColourBarLegend, colour_bar_of
from .colours import band_of, ramp_of
from .sun import Sun, sun_of

_LEAST_NARROWING = 0.01  # at a pole, a degree east has no length


class Dresser(QObject):
    def __init__(self) -> None:
        super().__init__()
        # Later, since QGIS signals a new style when it has read only a part of it.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self.dress_all)
        QgsProject.instance().layersAdded.connect(self._watch)
        self._watch(_rasters())

    def remove(self) -> None:
        sip.delete(self)
        for layer in _rasters():
            _set_shading(layer, Sun())
            _set_colour_bar(layer, None)

    @pyqtSlot()
    def dress_all(self) -> None:
        for layer in _rasters():
            _dress(layer)

    @pyqtSlot()
    def _dress_soon(self) -> None:
        self._soon.start(0)

    def _watch(self, layers: list[Any]) -> None:
        for layer in layers:
            if isinstance(layer, QgsRasterLayer):
                restyled = (layer.rendererChanged, layer.styleChanged, layer.customPropertyChanged)
                for signal in (*restyled, layer.dataSourceChanged, layer.crsChanged):
                    signal.connect(self._dress_soon)
                _dress(layer)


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


def _dress(layer: Any) -> None:
    with optional():
        if has_cells(layer):
            _set_shading(layer, sun_of(layer))
            _set_colour_bar(layer, colour_bar_of(layer) if ramp_of(layer) else None)


def _set_shading(layer: Any, sun: Sun) -> None:
    stage = layer.brightnessFilter()
    is_wanted = sun.shines and sun.slope > 0
    if stage is None or not (is_wanted or hasattr(stage, "sun")):
        return
    from .shading import Shading, copy_brightness  # it needs NumPy

    if is_wanted:
        wanted = sun, band_of(layer), narrowing_of(layer)
        if isinstance(stage, Shading) and (stage.sun, stage.band, stage.narrowing) == wanted:
            return
        layer.pipe().set(Shading(stage, *wanted))
    else:
        plain = QgsBrightnessContrastFilter()
        copy_brightness(stage, plain)
        layer.pipe().set(plain)
    layer.triggerRepaint()


def _set_colour_bar(layer: Any, bar: Any) -> None:
    if bar != getattr(layer.legend(), "bar", None):
        layer.setLegend(
            ColourBarLegend(bar) if bar else QgsMapLayerLegend.defaultRasterLegend(layer)
        )
