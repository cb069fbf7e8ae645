"""A small map of a grid, north up, with its colour scale."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QLinearGradient, QPainter, QTransform
from qgis.PyQt.QtWidgets import QSizePolicy

from ...reports.palette import ANOMALY, distinct_labels
from .colouring import Picture
from .theme import Themed


def image_of(rgba: bytes, width: int, height: int) -> QImage:
    """A copy, since Qt would otherwise go on reading Python's bytes."""
    return QImage(rgba, width, height, 4 * width, QImage.Format.Format_RGBA8888).copy()


class PictureView(Themed):
    def __init__(self, title: str) -> None:
        super().__init__()
        self.picture: Picture | None = None
        self._title, self._unit = title, ""
        self.setMinimumHeight(9 * self.fontMetrics().height())
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_picture(self, picture: Picture | None, unit: str = "") -> None:
        self.picture, self._unit = picture, unit
        self.update()

    def paintEvent(self, event: Any) -> None:
        line, whole = self.fontMetrics().height(), QRectF(self.rect())
        with QPainter(self) as painter:
            painter.fillRect(whole, self.theme.paper)
            painter.setPen(self.theme.ink)
            title = f"{self._title} ({self._unit})" if self._unit else self._title
            painter.drawText(whole.adjusted(0, 2, 0, 0), Qt.AlignmentFlag.AlignHCenter, title)
            if self.picture:
                scale = QRectF(4, whole.height() - 1.7 * line, whole.width() - 8, 0.5 * line)
                _draw_scale(painter, self.picture.breaks, scale, line)
                _draw_map(painter, self.picture, whole.adjusted(4, 1.4 * line, -4, -2 * line))


class ColourScale(Themed):
    """For a picture that is elsewhere."""

    def __init__(self) -> None:
        super().__init__()
        self.breaks: Sequence[float] = ()
        self._unit = ""
        self.setFixedHeight(2 * self.fontMetrics().height())

    def show_breaks(self, breaks: Sequence[float], unit: str = "") -> None:
        self.breaks, self._unit = breaks, unit
        self.update()

    def paintEvent(self, event: Any) -> None:
        line = self.fontMetrics().height()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.theme.paper)
            painter.setPen(self.theme.ink)
            if self.breaks:
                bar = QRectF(4, 0.3 * line, self.width() - 8, 0.5 * line)
                _draw_scale(painter, self.breaks, bar, line, self._unit)


def _draw_scale(
    painter: QPainter, breaks: Sequence[float], bar: QRectF, line: int, unit: str = ""
) -> None:
    colours = QLinearGradient(bar.topLeft(), bar.topRight())
    for place, colour in enumerate(ANOMALY):
        colours.setColorAt(place / (len(ANOMALY) - 1), QColor(colour))
    painter.fillRect(bar, colours)
    labels = distinct_labels(breaks[:: len(ANOMALY) // 2])
    labels[1] = f"{labels[1]} {unit}".strip()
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
