"""Open an algorithm's dialog on the layers that the step is most likely meant for.

QGIS offers the selected layer even if that is a DEM, offers no grid if points are selected, and
leaves an optional layer empty. Any other layer in the dialog was put there on purpose, and stays.
"""

from __future__ import annotations

from typing import Any

from qgis.core import NULL, QgsProject, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QObject

from ...algorithms.compat import OPTIONAL
from ...algorithms.outputs.grid_styles import usual_look
from ...algorithms.outputs.look import Look
from ...api.locate.poles import grid_name
from ..workbench.suitability import Suitability, header_of, to_filter, to_weigh

# These find sources, which the tilt of a field does not have.
_NEED_THE_FIELD = ("locate", "weigh")
_NEED_GRAVITY = ("polartransform", "excessmass")


class LayerGuesses(QObject):
    """A child of the dialog's panel of parameters, so that it goes with it."""

    def __init__(self, panel: Any, selected: Any) -> None:
        super().__init__(panel)
        self._algorithm, self._wrappers = panel.algorithm(), panel.wrappers
        self._context, self._selected = panel.processing_context, selected
        self._guessed: dict[str, Any] = {}
        self._rival: Any = None
        name = self._algorithm.name()
        if name == "clusterpoles":
            self._guess_grid_of_poles()
        elif {"INPUT", "BAND"} <= self._wrappers.keys():
            self._guess_grid()
        if name == "excessmass" and _is_bodies(selected):
            self._offer("BODIES", selected, "AREA")

    def stop(self) -> None:
        if self._rival is not None:
            self._rival.widgetValueHasChanged.disconnect(self._withdraw)

    def _guess_grid_of_poles(self) -> None:
        poles = self._layer("INPUT")
        if poles is not None and poles is self._selected:
            named = [each for each in _grids() if each.name() == grid_name(poles.name())]
            self._offer("GRID", named[0] if len(named) == 1 else None)

    def _guess_grid(self) -> None:
        selected, given = self._selected, self._layer("INPUT")
        is_suited = selected in _grids() and not self._is_unsuited(selected)
        is_optional = self._algorithm.parameterDefinition("INPUT").flags() & OPTIONAL
        is_missing = not (is_optional or self._is_set("INPUT"))
        if self._algorithm.name() == "regionalpolynomial" and not self._is_set("INPUT"):
            self._offer("INPUT", selected if is_suited else self._best_grid(), "POINTS")
        elif is_missing or (given is selected and given in _grids() and not is_suited):
            self._offer_instead("INPUT", self._best_grid())

    def _is_unsuited(self, layer: Any) -> bool:
        if (grid := header_of(layer)) is None:
            return False
        is_angle = grid.unit == "°" and self._algorithm.groupId() in _NEED_THE_FIELD
        return is_angle or usual_look(grid) is Look.TERRAIN

    def _suitability(self, layer: Any) -> Suitability:
        return to_weigh(layer) if self._algorithm.name() in _NEED_GRAVITY else to_filter(layer)

    def _best_grid(self) -> Any:
        """Of equals the topmost, which is the newest."""
        best = max(_grids(), key=self._suitability, default=None)
        return best if best is not None and self._suitability(best) else None

    def _offer(self, name: str, layer: Any, rival: str = "") -> None:
        """If it is empty. It is emptied again if the user takes its `rival` instead."""
        if self._is_set(name) or (rival and self._is_set(rival)):
            return
        self._offer_instead(name, layer)
        if rival:
            self._guessed[name], self._rival = layer, self._wrappers[rival]
            self._rival.widgetValueHasChanged.connect(self._withdraw)

    def _offer_instead(self, name: str, layer: Any) -> None:
        if layer is not None:
            self._wrappers[name].setParameterValue(layer.id(), self._context)

    def _withdraw(self, *_: Any) -> None:
        if not self._is_set(self._rival.parameterDefinition().name()):
            return
        for name, layer in self._guessed.items():
            if self._layer(name) is layer:
                self._wrappers[name].setParameterValue(None, self._context)
        self._guessed.clear()

    def _is_set(self, name: str) -> bool:
        return self._wrappers[name].parameterValue() not in (None, NULL, "")

    def _layer(self, name: str) -> Any:
        value = self._wrappers[name].parameterValue()
        return QgsProject.instance().mapLayer(value) if isinstance(value, str) else None


def _grids() -> list[Any]:
    """From the top of the Layers panel."""
    layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    return [e for e in layers if isinstance(e, QgsRasterLayer) and e.providerType() == "gdal"]


def _is_bodies(layer: Any) -> bool:
    if not isinstance(layer, QgsVectorLayer):
        return False
    has_points = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    return has_points and {"mass_kg", "contrast_from"} <= set(layer.fields().names())
