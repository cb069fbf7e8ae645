"""A small map of a grid, north up, with its colour scale."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QLinearGradient, QPainter, QTransform
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...reports.palette import ANOMALY, distinct_labels
from .colouring import Picture
from .plot import INK


def image_of(rgba: bytes, width: int, height: int) -> QImage:
    """A copy, since Qt would otherwise go on reading Python's bytes."""
    return QImage(rgba, width, height, 4 * width, QImage.Format.Format_RGBA8888).copy()


class PictureView(QWidget):
    def __init__(self, title: str) -> None:
        super().__init__()
        self.picture: Picture | None = None
        self._title, self._unit = title, ""
        self.setMinimumHeight(12 * self.fontMetrics().height())
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_picture(self, picture: Picture | None, unit: str = "") -> None:
        self.picture, self._unit = picture, unit
        self.update()

    def paintEvent(self, event: Any) -> None:
        line, whole = self.fontMetrics().height(), QRectF(self.rect())
        with QPainter(self) as painter:
            painter.fillRect(whole, QColor("white"))
            painter.setPen(INK)
            title = f"{self._title} ({self._unit})" if self._unit else self._title
            painter.drawText(whole.adjusted(0, 2, 0, 0), Qt.AlignmentFlag.AlignHCenter, title)
            if self.picture:
                scale = QRectF(4, whole.height() - 1.7 * line, whole.width() - 8, 0.5 * line)
                _draw_scale(painter, self.picture, scale, line)
                _draw_map(painter, self.picture, whole.adjusted(4, 1.4 * line, -4, -2 * line))


def _draw_scale(painter: QPainter, picture: Picture, bar: QRectF, line: int) -> None:
    colours = QLinearGradient(bar.topLeft(), bar.topRight())
    for place, colour in enumerate(ANOMALY):
        colours.setColorAt(place / (len(ANOMALY) - 1), QColor(colour))
    painter.fillRect(bar, colours)
    labels = distinct_labels(picture.breaks[:: len(ANOMALY) // 2])
    sides = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignHCenter, Qt.AlignmentFlag.AlignRight
    for label, side in zip(labels, sides):
        painter.drawText(QRectF(bar.left(), bar.bottom() + 1, bar.width(), line), side, label)


def _draw_map(painter: QPainter, picture: Picture, room: QRectF) -> None:
    (a, b), (c, d) = picture.next_column, picture.next_row
    on_ground = QTransform(a, -b, c, -d, 0, 0)
    extent = on_ground.mapRect(QRectF(0, 0, picture.columns, picture.rows))
    scale = min(room.width() / extent.width(), room.height() / extent.height())
    painter.translate(room.center())
    painter.scale(scale, scale)
    painter.translate(-extent.center())
    painter.setTransform(on_ground, True)
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    painter.drawImage(0, 0, image_of(picture.rgba, picture.columns, picture.rows))
