"""Put new results in order: points over outlines over grids, and each run's layers together."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsLayerTree, QgsProject, QgsSettings, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer

from ...algorithms.outputs.look import PLACE, LayerPlace, Look
from ..optional import optional
from .colours import ramp_of

# From the top.
_POINTS, _LINES, _OUTLINES, _GRIDS, _TERRAIN = range(5)
_TIERS = {
    QgsWkbTypes.GeometryType.LineGeometry: _LINES,
    QgsWkbTypes.GeometryType.PolygonGeometry: _OUTLINES,
}
_MOST_CLASSES_SHOWN = 8
_CROWD = 500  # points: on a laptop's map, more than this hide a few dozen bodies
# Custom properties of a node of the layer tree.
_RUN, _RANK = "lodeline/run", "lodeline/rank"
_GAVE_WAY = "lodeline/gave_way"


class Arranger(QObject):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self._arrived: list[str] = []
        # Later, when every version of QGIS has put the layer in the tree.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._arrange)
        QgsProject.instance().layersAdded.connect(self._watch)

    def remove(self) -> None:
        sip.delete(self)

    def _watch(self, layers: list[Any]) -> None:
        for layer in layers:
            layer.customPropertyChanged.connect(self._note)

    def _note(self, key: str) -> None:
        if key == PLACE and self.sender().customProperty(PLACE):
            self._arrived.append(self.sender().id())
            self._soon.start(0)

    def _arrange(self) -> None:
        ids, self._arrived = self._arrived, []
        project, active = QgsProject.instance(), self._iface.activeLayer()
        layers: list[Any] = list(filter(None, map(project.mapLayer, dict.fromkeys(ids))))
        with optional():
            places = [LayerPlace(**json.loads(each.customProperty(PLACE))) for each in layers]
            for done, (layer, place) in enumerate(zip(layers, places)):
                layer.removeCustomProperty(PLACE)
                put_in_place(layer, place, waiting=layers[done:])
            if any(place.clears_map for place in places):
                _untick_crowds(but=[e for e, place in zip(layers, places) if place.clears_map])
            # Dialogs offer the active layer first: the residual, then, and not the regional.
            ordered = (node.layer() for node in project.layerTreeRoot().findLayers())
            if active in layers:
                alike = (each for each in ordered if each in layers and type(each) is type(active))
                active = next(alike, active)
            if active is not None:
                self._iface.setActiveLayer(active)


def put_in_place(layer: Any, place: LayerPlace, waiting: list[Any]) -> None:
    """Where the layers that are `waiting` lie says nothing yet."""
    if (node := QgsProject.instance().layerTreeRoot().findLayer(layer.id())) is None:
        return
    home = _home(node)
    node.setCustomProperty(_RUN, repr(place.run))
    node.setCustomProperty(_RANK, place.rank)
    # A run's points and its grids stay apart, so that later grids can come between them.
    mates = [
        each
        for each in home.children()
        if each is not node
        and _run(each) == place.run
        and (_tier(each) >= _GRIDS) == (_tier(node) >= _GRIDS)
    ]
    if mates:
        group = mates[0] if QgsLayerTree.isGroup(mates[0]) else _grouped(mates[0], place)
        _move(node, group, sum(_order(each) < _order(node) for each in group.children()))
    else:
        others = [each for each in home.children() if not _is_of(each, waiting)]
        below = next((each for each in others if not _lies_over(each, node)), None)
        _move(node, home, len(home.children()) if below is None else home.children().index(below))


def put_over(layer: Any, grid: Any) -> None:
    """Add a layer to the project, just above `grid`."""
    project = QgsProject.instance()
    node = project.layerTreeRoot().findLayer(grid.id())
    parent = node.parent() if node else project.layerTreeRoot()
    project.addMapLayer(layer, False)
    parent.insertLayer(parent.children().index(node) if node else 0, layer).setExpanded(False)


def _untick_crowds(but: list[Any]) -> None:
    """Lodeline's own layers of many points, and each only once: one ticked again stays so."""
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        if not _run(node) or node.customProperty(_GAVE_WAY) or _is_of(node, but):
            continue
        if (
            _tier(node) == _POINTS
            and node.layer().isSpatial()
            and node.layer().featureCount() > _CROWD
        ):
            node.setCustomProperty(_GAVE_WAY, "yes")
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)


def _home(node: Any) -> Any:
    """The top of the tree, unless Processing is set to load its results into a group."""
    chosen = QgsSettings().value("Processing/Configuration/RESULTS_GROUP_NAME", "")
    parent = node.parent()
    return parent if chosen and parent.name() == chosen else QgsProject.instance().layerTreeRoot()


def _is_of(node: Any, layers: list[Any]) -> bool:
    return bool(QgsLayerTree.isLayer(node) and node.layer() in layers)


def _tier(node: Any) -> int:
    """A group is as low as its lowest layer."""
    if QgsLayerTree.isGroup(node):
        # QGIS puts a new layer beside the active one, so a run's group may hold a stranger.
        own = [each for each in node.children() if _run(node) in (0, _run(each))]
        return max(map(_tier, own), default=_POINTS)
    if not isinstance(layer := node.layer(), QgsVectorLayer):
        return _TERRAIN if layer is not None and ramp_of(layer) is Look.TERRAIN else _GRIDS
    return _TIERS.get(layer.geometryType(), _POINTS)


def _run(node: Any) -> float:
    """Zero for what is not a result."""
    return float(node.customProperty(_RUN) or 0)


def _order(node: Any) -> tuple[int, int]:
    return _tier(node), int(node.customProperty(_RANK) or 0)


def _lies_over(other: Any, new: Any) -> bool:
    """The user's own polygons may be filled, and their rasters opaque: they would hide it."""
    if _tier(other) == _tier(new):
        return _run(other) > _run(new)
    return _tier(other) < _tier(new) and (_tier(other) < _OUTLINES or bool(_run(other)))


def _grouped(node: Any, place: LayerPlace) -> Any:
    home = node.parent()
    group = home.insertGroup(home.children().index(node), place.group)
    group.setCustomProperty(_RUN, repr(place.run))
    _move(node, group, 0)
    return group


def _move(node: Any, parent: Any, index: int) -> None:
    """The copy comes first: a layer with no node is taken out of the project."""
    copy = node.clone()
    parent.insertChildNode(index, copy)
    # A dozen classes would push the other layers out of sight. A colour bar is small.
    copy.setExpanded(False)  # the panel follows only a change
    copy.setExpanded(_tier(copy) >= _GRIDS or _is_short(copy.layer()))
    node.parent().removeChildNode(node)


def _is_short(layer: Any) -> bool:
    return not layer.renderer() or len(layer.renderer().legendSymbolItems()) <= _MOST_CLASSES_SHOWN
