"""A light line plot with a marker that the mouse moves."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...numerics.rounding import round_step
from ..compat import place_of

INK, FAINT = QColor("#222222"), QColor("#e4e4e4")
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


@dataclass(frozen=True)
class Series:
    label: str
    colour: str
    x: Sequence[float]
    y: Sequence[float]  # NaN breaks the line


def ticks(low: float, high: float, count: float) -> list[float]:
    step = round_step((high - low) / max(count, 2))
    return [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _span(values: Sequence[float], margin: float) -> tuple[float, float]:
    known = [value for value in values if math.isfinite(value)] or [0.0]
    low, high = min(known), max(known)
    spare = max(margin * (high - low), 1e-7 * abs(high)) or (1.0 if low == high else 0.0)
    return low - spare, high + spare


class Plot(QWidget):
    picked = pyqtSignal(float)  # by a click or a drag
    hovered = pyqtSignal(float)  # NaN when the mouse leaves

    def __init__(self) -> None:
        super().__init__()
        self.series: Sequence[Series] = ()
        self.marker: float | None = None
        self._labels, self._marker_label = ("", ""), ""
        self._x = self._y = (0.0, 1.0)
        self.setMouseTracking(True)
        self.setMinimumHeight(10 * self.fontMetrics().height())
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_series(self, series: Sequence[Series], x_label: str = "", y_label: str = "") -> None:
        self.series, self._labels = series, (x_label, y_label)
        self._x = _span([x for each in series for x in each.x], 0)
        self._y = _span([y for each in series for y in each.y], 0.06)
        self.update()

    def mark(self, x: float | None, label: str = "") -> None:
        self.marker, self._marker_label = x, label
        self.update()

    def frame(self) -> QRectF:
        line = self.fontMetrics().height()
        return QRectF(self.rect()).adjusted(3.6 * line, 1.4 * line, -line, -2.4 * line)

    def pixel(self, x: float, y: float) -> QPointF:
        frame, (left, right), (low, high) = self.frame(), self._x, self._y
        return QPointF(
            frame.left() + frame.width() * (x - left) / (right - left),
            frame.bottom() - frame.height() * (y - low) / (high - low),
        )

    def mousePressEvent(self, event: Any) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: Any) -> None:
        if self.series:
            frame, (left, right) = self.frame(), self._x
            share = min(max((place_of(event).x() - frame.left()) / frame.width(), 0), 1)
            pressed = event.buttons() & Qt.MouseButton.LeftButton
            self.hovered.emit(left + share * (right - left))
            if pressed:
                self.picked.emit(left + share * (right - left))

    def leaveEvent(self, event: Any) -> None:
        self.hovered.emit(math.nan)

    def paintEvent(self, event: Any) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor("white"))
            if not self.series:
                return
            self._draw_axes(painter)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._draw_series(painter)
            if self.marker is not None and self._x[0] <= self.marker <= self._x[1]:
                self._draw_marker(painter, self.pixel(self.marker, 0).x())

    def _draw_axes(self, painter: QPainter) -> None:
        frame, line = self.frame(), self.fontMetrics().height()
        for value in ticks(*self._x, frame.width() / (5 * line)):
            x = self.pixel(value, 0).x()
            painter.setPen(FAINT)
            painter.drawLine(QLineF(x, frame.top(), x, frame.bottom()))
            painter.setPen(INK)
            box = QRectF(x - 3 * line, frame.bottom() + 2, 6 * line, line)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, f"{value:.7g}")
        for value in ticks(*self._y, frame.height() / (2.2 * line)):
            y = self.pixel(0, value).y()
            painter.setPen(FAINT)
            painter.drawLine(QLineF(frame.left(), y, frame.right(), y))
            painter.setPen(INK)
            painter.drawText(
                QRectF(0, y - line / 2, frame.left() - 4, line), _RIGHT, f"{value:.7g}"
            )
        painter.drawRect(frame)
        below = QRectF(frame.left(), frame.bottom() + 1.2 * line, frame.width(), line)
        painter.drawText(below, Qt.AlignmentFlag.AlignCenter, self._labels[0])
        painter.drawText(QPointF(4, line), self._labels[1])

    def _draw_series(self, painter: QPainter) -> None:
        metrics, right = self.fontMetrics(), self.frame().right()
        for each in self.series:
            painter.setPen(QPen(QColor(each.colour), 1.6))
            for known, run in groupby(zip(each.x, each.y), lambda point: math.isfinite(point[1])):
                if known:
                    painter.drawPolyline(QPolygonF([self.pixel(*point) for point in run]))
        for each in reversed(self.series):
            right -= metrics.horizontalAdvance(each.label)
            painter.setPen(QColor(each.colour))
            painter.drawText(QPointF(right, metrics.height()), each.label)
            right -= metrics.height() * bool(each.label)

    def _draw_marker(self, painter: QPainter, x: float) -> None:
        frame, metrics = self.frame(), self.fontMetrics()
        painter.setPen(QPen(QColor("#e08a00"), 2))
        painter.drawLine(QLineF(x, frame.top(), x, frame.bottom()))
        width = metrics.horizontalAdvance(self._marker_label) + 5
        painter.setPen(INK)
        left = x + 5 if x + width < frame.right() else x - width
        painter.drawText(QPointF(left, frame.bottom() - 5), self._marker_label)
