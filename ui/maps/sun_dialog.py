"""A small window in which the sun is dragged across the sky, while the map follows."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QSlider,
    QSpinBox,
    QWidget,
)

from ...i18n import tr
from ..compat import place_of
from .sun import Sun, set_sun, sun_of

_LOWEST = 5  # degrees; a sun on the horizon lights nothing that is level
_STEPS_TO_DOUBLE, _DOUBLINGS = 4, 3  # of the relief's slider
_RIM, _SUN_RADIUS = 18, 8  # pixels


class Sky(QWidget):
    """Seen from above: the rim is the horizon, and the middle is overhead."""

    moved = pyqtSignal(int, int)  # azimuth and elevation

    def __init__(self) -> None:
        super().__init__()
        self._sun = Sun()
        self.setMinimumSize(170, 170)
        self.setCursor(Qt.CursorShape.OpenHandCursor)
        self.setToolTip(tr("Drag the sun. Features that strike across its light stand out."))

    def show_sun(self, sun: Sun) -> None:
        self._sun = sun
        self.update()

    def place(self, azimuth: float, elevation: float) -> QPointF:
        reach, angle = self._radius() * (1 - elevation / 90), math.radians(azimuth)
        return self._middle() + QPointF(math.sin(angle), -math.cos(angle)) * reach

    def mousePressEvent(self, event: Any) -> None:
        offset = place_of(event) - self._middle()
        azimuth = math.degrees(math.atan2(offset.x(), -offset.y()))
        elevation = 90 * (1 - math.hypot(offset.x(), offset.y()) / self._radius())
        self.moved.emit(round(azimuth) % 360, max(_LOWEST, round(elevation)))

    def mouseMoveEvent(self, event: Any) -> None:
        self.mousePressEvent(event)

    def paintEvent(self, event: Any) -> None:
        painter, sun = QPainter(self), self.place(self._sun.azimuth, self._sun.elevation)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(self.palette().text().color())
        painter.drawText(self.rect(), Qt.AlignmentFlag.AlignHCenter, tr("N"))
        painter.setBrush(QColor(110, 160, 220, 50))
        for share in (1, 2 / 3, 1 / 3):
            painter.drawEllipse(self._middle(), share * self._radius(), share * self._radius())
        painter.drawLine(self._middle(), sun)
        painter.setBrush(QColor("#ffc400"))
        painter.drawEllipse(sun, _SUN_RADIUS, _SUN_RADIUS)
        painter.end()

    def _middle(self) -> QPointF:
        return QPointF(self.width() / 2, self.height() / 2)

    def _radius(self) -> float:
        return float(min(self.width(), self.height()) / 2 - _RIM)


class SunDialog(QDialog):
    """It closes when its layer goes."""

    def __init__(self, layer: Any, parent: QWidget) -> None:
        super().__init__(parent)
        self._id = layer.id()
        self.setWindowTitle(tr("Sun: {name}", name=layer.name()))
        self.sky, self.azimuth, self.elevation = Sky(), QSpinBox(), QSpinBox()
        self.azimuth.setRange(0, 359)
        self.azimuth.setWrapping(True)
        self.elevation.setRange(_LOWEST, 90)
        self.relief = QSlider(Qt.Orientation.Horizontal)
        self.relief.setRange(-_STEPS_TO_DOUBLE * _DOUBLINGS, _STEPS_TO_DOUBLE * _DOUBLINGS)
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Reset | kinds.Close)
        form = QFormLayout(self)
        form.addRow(self.sky)
        form.addRow(tr("Azimuth (°)"), self.azimuth)
        form.addRow(tr("Elevation (°)"), self.elevation)
        form.addRow(tr("Relief"), self.relief)
        form.addRow(buttons)
        self._show(sun_of(layer))
        for control in (self.azimuth, self.elevation, self.relief):
            control.valueChanged.connect(self._apply)
        self.sky.moved.connect(self._move)
        buttons.button(kinds.Reset).clicked.connect(self._reset)
        buttons.rejected.connect(self.close)
        layer.willBeDeleted.connect(self.close)

    def _show(self, sun: Sun) -> None:
        self._move(round(sun.azimuth), round(sun.elevation))
        self.relief.setValue(round(_STEPS_TO_DOUBLE * math.log2(max(sun.relief, 2**-_DOUBLINGS))))
        self.sky.show_sun(sun)

    def _reset(self) -> None:
        self._show(Sun())

    def _move(self, azimuth: int, elevation: int) -> None:
        self.azimuth.setValue(azimuth % 360)
        self.elevation.setValue(min(max(elevation, _LOWEST), 90))

    def _apply(self) -> None:
        if (layer := QgsProject.instance().mapLayer(self._id)) is None:
            return
        set_sun(
            layer,
            shines=True,
            azimuth=self.azimuth.value(),
            elevation=self.elevation.value(),
            relief=2 ** (self.relief.value() / _STEPS_TO_DOUBLE),
        )
        self.sky.show_sun(sun_of(layer))
        QgsProject.instance().setDirty(True)
