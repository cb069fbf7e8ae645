"""A light line plot with a marker that the mouse moves."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy

from ...numerics.rounding import round_step
from ..compat import place_of
from .theme import Themed

_SPARE = 0.06  # of the range of y, above and below the curves
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


@dataclass(frozen=True)
class Series:
    label: str
    colour: str
    x: Sequence[float]
    y: Sequence[float]  # NaN breaks the line
    on_right: bool = False  # against an axis of its own, which starts at zero
    dashed: bool = False


def ticks(low: float, high: float, count: float) -> list[float]:
    step = round_step((high - low) / max(count, 2))
    return [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _round_numbers(low: float, high: float, count: float) -> list[float]:
    """The ticks of a logarithmic axis."""
    decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    for leads in ((1, 2, 5), (1, 3), (1,)):
        found = [lead * 10.0**power for power in decades for lead in leads]
        if len(found := [each for each in found if low <= each <= high]) <= count:
            break
    return found


def _span(values: Sequence[float], margin: float) -> tuple[float, float]:
    known = [value for value in values if math.isfinite(value)] or [0.0]
    low, high = min(known), max(known)
    spare = max(margin * (high - low), 1e-7 * abs(high)) or (1.0 if low == high else 0.0)
    return low - spare, high + spare


class Plot(Themed):
    picked = pyqtSignal(float)  # by a click or a drag
    hovered = pyqtSignal(float)  # NaN when the mouse leaves

    def __init__(self, logarithmic: bool = False) -> None:
        """Only x may be `logarithmic`."""
        super().__init__()
        self.series: Sequence[Series] = ()
        self._logarithmic = logarithmic
        self._labels = ("", "")
        self._markers: Mapping[float, str] = {}
        self._x = self._y = (1.0, 2.0)
        self._right: tuple[float, float] | None = None
        self.setMouseTracking(True)
        self.setMinimumHeight(8 * self.fontMetrics().height())
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    @property
    def marker(self) -> float | None:
        return next(iter(self._markers), None)

    def show_series(self, series: Sequence[Series], x_label: str = "", y_label: str = "") -> None:
        self.series, self._labels = series, (x_label, y_label)
        self._x = _span([x for each in series for x in each.x], 0)
        self._y = _span([y for each in series if not each.on_right for y in each.y], _SPARE)
        right = [y for each in series if each.on_right for y in each.y]
        self._right = _span([0, *right], _SPARE) if right else None
        self.update()

    def mark(self, x: float | None, label: str = "") -> None:
        self.mark_all({} if x is None else {x: label})

    def mark_all(self, labels: Mapping[float, str]) -> None:
        self._markers = labels
        self.update()

    def frame(self) -> QRectF:
        line = self.fontMetrics().height()
        right = 3.6 * line if self._right else line
        return QRectF(self.rect()).adjusted(3.6 * line, 1.4 * line, -right, -2.4 * line)

    def pixel(self, x: float, y: float, on_right: bool = False) -> QPointF:
        frame, (left, right) = self.frame(), self._x
        low, high = self._right if on_right and self._right else self._y
        along = (
            math.log(x / left, right / left) if self._logarithmic else (x - left) / (right - left)
        )
        return QPointF(
            frame.left() + frame.width() * along,
            frame.bottom() - frame.height() * (y - low) / (high - low),
        )

    def mousePressEvent(self, event: Any) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: Any) -> None:
        if self.series:
            frame, (left, right) = self.frame(), self._x
            share = min(max((place_of(event).x() - frame.left()) / frame.width(), 0), 1)
            x = (
                left * (right / left) ** share
                if self._logarithmic
                else left + share * (right - left)
            )
            self.hovered.emit(x)
            if event.buttons() & Qt.MouseButton.LeftButton:
                self.picked.emit(x)

    def leaveEvent(self, event: Any) -> None:
        self.hovered.emit(math.nan)

    def paintEvent(self, event: Any) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.theme.paper)
            if not self.series:
                return
            self._draw_axes(painter)
            if self._right:
                self._draw_right_axis(painter, self._right)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._draw_series(painter)
            for row, (x, label) in enumerate(self._markers.items()):
                if self._x[0] <= x <= self._x[1]:
                    self._draw_marker(painter, self.pixel(x, 0).x(), label, row)

    def _draw_axes(self, painter: QPainter) -> None:
        frame, line, theme = self.frame(), self.fontMetrics().height(), self.theme
        if self._logarithmic:
            values = _round_numbers(*self._x, frame.width() / (3 * line))
        else:
            values = ticks(*self._x, frame.width() / (5 * line))
        for value in values:
            x = self.pixel(value, 0).x()
            painter.setPen(theme.faint)
            painter.drawLine(QLineF(x, frame.top(), x, frame.bottom()))
            painter.setPen(theme.ink)
            box = QRectF(x - 3 * line, frame.bottom() + 2, 6 * line, line)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, f"{value:.7g}")
        for value in ticks(*self._y, frame.height() / (2.2 * line)):
            y = self.pixel(self._x[0], value).y()
            painter.setPen(theme.faint)
            painter.drawLine(QLineF(frame.left(), y, frame.right(), y))
            painter.setPen(theme.ink)
            painter.drawText(
                QRectF(0, y - line / 2, frame.left() - 4, line), _RIGHT, f"{value:.7g}"
            )
        painter.setPen(theme.ink)
        painter.drawRect(frame)
        below = QRectF(frame.left(), frame.bottom() + 1.2 * line, frame.width(), line)
        painter.drawText(below, Qt.AlignmentFlag.AlignCenter, self._labels[0])
        painter.drawText(QPointF(4, line), self._labels[1])

    def _draw_right_axis(self, painter: QPainter, span: tuple[float, float]) -> None:
        """In the colour of its curves."""
        frame, line = self.frame(), self.fontMetrics().height()
        painter.setPen(self.theme.legible(next(s.colour for s in self.series if s.on_right)))
        for value in ticks(*span, frame.height() / (2.2 * line)):
            y = self.pixel(self._x[0], value, on_right=True).y()
            painter.drawLine(QLineF(frame.right(), y, frame.right() + 3, y))
            box = QRectF(frame.right() + 5, y - line / 2, 4 * line, line)
            painter.drawText(box, _LEFT, f"{value:.3g}")

    def _draw_series(self, painter: QPainter) -> None:
        metrics, right = self.fontMetrics(), self.width() - self.fontMetrics().height()
        for each in self.series:
            colour = self.theme.legible(each.colour)
            painter.setPen(
                QPen(colour, 1, Qt.PenStyle.DashLine) if each.dashed else QPen(colour, 1.6)
            )
            for known, run in groupby(zip(each.x, each.y), lambda point: math.isfinite(point[1])):
                if known:
                    pixels = [self.pixel(x, y, each.on_right) for x, y in run]
                    painter.drawPolyline(QPolygonF(pixels))
        for each in reversed(self.series):
            right -= metrics.horizontalAdvance(each.label)
            painter.setPen(self.theme.legible(each.colour))
            painter.drawText(QPointF(right, metrics.height()), each.label)
            right -= metrics.height() * bool(each.label)

    def _draw_marker(self, painter: QPainter, x: float, label: str, row: int) -> None:
        """Each label has a `row` of its own, counted from the bottom."""
        frame, metrics = self.frame(), self.fontMetrics()
        painter.setPen(QPen(QColor("#e08a00"), 2))
        painter.drawLine(QLineF(x, frame.top(), x, frame.bottom()))
        width = metrics.horizontalAdvance(label) + 5
        painter.setPen(self.theme.ink)
        left = x + 5 if x + width < frame.right() else x - width
        painter.drawText(QPointF(left, frame.bottom() - 5 - row * metrics.height()), label)
