"""Drawing a line or an outline on the map."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsWkbTypes,
)
from qgis.gui import QgsMapTool, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QApplication, QPushButton

from ...i18n import tr
from ...numerics.errors import InputError
from .choices import Choices

_LASSO_STEP = 6  # pixels


def transform_between(source: Any, target: Any) -> Any:
    """Where either CRS is missing, it changes nothing, as on the canvas."""
    return QgsCoordinateTransform(source, target, QgsProject.instance())


def _definition(crs: Any) -> str:
    """A user's own CRS has a code that means nothing on another computer."""
    if crs.authid().startswith("EPSG:") or not crs.isValid():
        return str(crs.authid())
    return f"WKT:{crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)}"


def _far_away() -> InputError:
    return InputError(tr("The drawing lies far from the grid. Draw it again."))


class Sketch(QgsMapTool):
    """Click the vertices and right-click to finish; or drag a straight line, or a lasso."""

    changed = pyqtSignal()

    def __init__(self, canvas: Any, closed: bool, label: str) -> None:
        super().__init__(canvas)
        self.shape: Any = None
        self._closed, self._crs = closed, canvas.mapSettings().destinationCrs()
        self._points: list[QgsPointXY] = []
        self._pressed: Any = None  # where a drag may start, in pixels
        self._dragging = False
        kinds = QgsWkbTypes.GeometryType
        self._kind = kinds.PolygonGeometry if closed else kinds.LineGeometry
        self.band = QgsRubberBand(canvas, self._kind)
        self.band.setStrokeColor(QColor("black"))
        self.band.setSecondaryStrokeColor(QColor("white"))
        self.band.setFillColor(QColor(255, 255, 255, 50))
        self.band.setWidth(2)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.toggle = QPushButton(label)
        self.toggle.setCheckable(True)
        self.toggle.setToolTip(
            tr("Drag on the map; or click each corner, and right-click to finish. Esc clears.")
        )
        self.toggle.clicked.connect(self._use)
        self.setButton(self.toggle)
        canvas.destinationCrsChanged.connect(self._abandon)

    def wkt_in(self, crs: Any) -> str:
        """Bent as it looks on the map, if the CRS is another."""
        shape, transform = QgsGeometry(self.shape), transform_between(self._crs, crs)
        if not transform.isShortCircuited():
            shape = shape.densifyByDistance(shape.length() / 32)
            try:
                shape.transform(transform)
            except QgsCsException:
                raise _far_away() from None
            if not math.isfinite(shape.length()):
                raise _far_away()
        return str(shape.asWkt(9 if crs.isGeographic() else 3))

    def choices(self) -> dict[str, Any]:
        if self.shape is None:
            return {}
        return {"shape": self.shape.asWkt(), "crs": _definition(self._crs)}

    def restore(self, choices: Choices) -> None:
        shape = QgsGeometry.fromWkt(choices.text("shape"))
        self.shape = shape if shape.type() == self._kind and shape.length() > 0 else None
        self._crs = QgsCoordinateReferenceSystem(choices.text("crs"))
        self._abandon()
        self.changed.emit()

    def clear(self) -> None:
        self.shape = None
        self._abandon()
        self.changed.emit()

    def set_shown(self, shown: bool) -> None:
        """A drawing belongs to its tab."""
        self.band.setOpacity(float(shown))
        if not shown:
            self.canvas().unsetMapTool(self)

    def remove(self) -> None:
        self.canvas().unsetMapTool(self)
        sip.delete(self.band)
        sip.delete(self)

    def deactivate(self) -> None:
        self._abandon()
        super().deactivate()

    def canvasPressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed = None if self._points else event.pixelPoint()
            self._points.append(event.mapPoint())

    def canvasMoveEvent(self, event: Any) -> None:
        if self._pressed is not None:
            moved = (event.pixelPoint() - self._pressed).manhattanLength()
            self._dragging |= moved >= QApplication.startDragDistance()
            if self._dragging and self._closed and moved >= _LASSO_STEP:
                self._points.append(event.mapPoint())
                self._pressed = event.pixelPoint()
        if self._points:
            self.band.setToGeometry(self._through([*self._points, event.mapPoint()]), None)

    def canvasReleaseEvent(self, event: Any) -> None:
        if self._dragging:
            self._points.append(event.mapPoint())
        if self._dragging or event.button() == Qt.MouseButton.RightButton:
            self._finish()
        self._pressed = None

    def canvasDoubleClickEvent(self, event: Any) -> None:
        self._finish()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            (self._abandon if self._points else self.clear)()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._finish()
        elif event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            self._points = self._points[:-1]
            self.band.setToGeometry(self._through(self._points), None)
            # QGIS takes an ignored key as one that the tool has used.
            event.ignore()

    def _use(self, wanted: bool) -> None:
        (self.canvas().setMapTool if wanted else self.canvas().unsetMapTool)(self)

    def _through(self, points: list[QgsPointXY]) -> Any:
        if self._closed:
            return QgsGeometry.fromPolygonXY([points])
        return QgsGeometry.fromPolylineXY(points)

    def _finish(self) -> None:
        shape = self._through(self._points)
        whole = len(self._points) > 1 + self._closed and shape.length() > 0
        if whole:
            self.shape, self._crs = shape, self.canvas().mapSettings().destinationCrs()
        self._abandon()
        if whole:
            self.changed.emit()

    def _abandon(self) -> None:
        """Drop what is half drawn, and show the last whole shape."""
        self._points, self._pressed, self._dragging = [], None, False
        self.band.reset(self._kind)
        if self.shape is not None:
            self.band.setToGeometry(self.shape, self._crs)
