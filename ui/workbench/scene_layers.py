"""The list of the project's layers that the 3D chart can show."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QListWidget, QListWidgetItem

from .choices import Choices

_ID = Qt.ItemDataRole.UserRole


def _underground(layer: Any) -> bool:
    if not isinstance(layer, QgsVectorLayer) or "depth" not in layer.fields().names():
        return False
    kinds = QgsWkbTypes.GeometryType
    solid = layer.geometryType() == kinds.PolygonGeometry and QgsWkbTypes.hasZ(layer.wkbType())
    return bool(solid or layer.geometryType() == kinds.PointGeometry)


def _is_ticked(item: QListWidgetItem) -> bool:
    return bool(item.checkState() == Qt.CheckState.Checked)


def _tick(item: QListWidgetItem, ticked: bool) -> None:
    item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)


class SceneLayers(QListWidget):
    changed = pyqtSignal()  # the choice of layers, or their features
    selected = pyqtSignal()  # features of one of them

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumHeight(3 * self.fontMetrics().height())
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        project = QgsProject.instance()
        self._list(project.mapLayers().values())
        project.layersAdded.connect(self._list)
        project.layersRemoved.connect(self._unlist)
        self.itemChanged.connect(self.changed)

    def chosen(self) -> dict[str, Any]:
        ids = [item.data(_ID) for item in self._items() if _is_ticked(item)]
        return {key: layer for key in ids if (layer := QgsProject.instance().mapLayer(key))}

    def choices(self) -> dict[str, bool]:
        return {item.data(_ID): _is_ticked(item) for item in self._items()}

    def restore(self, choices: Choices) -> None:
        for item in self._items():
            _tick(item, choices.switch(item.data(_ID), _is_ticked(item)))

    def _items(self) -> list[QListWidgetItem]:
        return [self.item(place) for place in range(self.count())]

    def _list(self, layers: Any) -> None:
        for layer in (added := list(filter(_underground, layers))):
            item = QListWidgetItem(layer.name())
            item.setData(_ID, layer.id())
            # A solid would only hide the ball that stands for the same body. A block has no ball.
            points = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
            _tick(item, points or "dip" in layer.fields().names())
            self.addItem(item)
            layer.nameChanged.connect(self._rename)
            layer.selectionChanged.connect(self.selected)
            for signal in (
                layer.afterCommitChanges,
                layer.subsetStringChanged,
                layer.crsChanged,
                layer.dataSourceChanged,
            ):
                signal.connect(self.changed)
        if added:
            self.changed.emit()

    def _unlist(self, ids: list[str]) -> None:
        for item in (gone := [item for item in self._items() if item.data(_ID) in ids]):
            self.takeItem(self.row(item))
        if gone:
            self.changed.emit()

    def _rename(self) -> None:
        for item in self._items():
            if layer := QgsProject.instance().mapLayer(item.data(_ID)):
                item.setText(layer.name())
