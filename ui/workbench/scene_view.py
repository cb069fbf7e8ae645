"""The 3D chart: drag to turn it, scroll to zoom, click or Shift-drag to select."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF, QRadialGradient, QTransform
from qgis.PyQt.QtWidgets import QApplication, QSizePolicy

from ...i18n import grouped, tr
from ..compat import place_of
from .colouring import Picture, listed
from .picture import image_of
from .plot import ticks
from .scene import Scene, View
from .theme import Themed

SLANTED = (25.0, 22.0)
_DEGREES_PER_PIXEL = 0.4
_SOLID_OPACITY = 0.6  # so that its far edges show
_FIELD_OPACITY, _FIELD_OPACITY_ON_DARK = 0.3, 0.5  # so that the poles show through it
_OUTLINE = QColor("#222222")  # of a body, against its own colour
_FILLED = 0.9  # of the widget, which leaves room for the names of the sides
_REACH = 7  # pixels within which a click finds a dot


class SceneView(Themed):
    picked = pyqtSignal(object, bool)  # feature ids by layer id, and whether to add them

    def __init__(self) -> None:
        super().__init__()
        self.scene: Scene | None = None
        self._pressed: QPointF | None = None
        self._last, self._dragged, self._framing = QPointF(), False, False
        self.look_from(*SLANTED)
        self.setMinimumHeight(10 * self.fontMetrics().height())
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def look_from(self, azimuth: float, tilt: float) -> None:
        self.azimuth, self.tilt, self._zoom, self._shift = azimuth, tilt, 1.0, QPointF()
        self._viewpoint = azimuth, tilt
        self.update()

    def view(self, scene: Scene) -> View:
        low, high = scene.box
        # The box fills the widget from the last viewpoint, and keeps its size as it turns.
        corners = list(itertools.product(*zip(low, high)))
        seen = View(*self._viewpoint, 1.0, low, (0, 0)).project(corners)
        across, tall, _ = listed(seen.max(axis=0) - seen.min(axis=0))
        scale = self._zoom * _FILLED / max(across / self.width(), tall / self.height())
        anchor = QRectF(self.rect()).center() + self._shift
        centre = [(a + b) / 2 for a, b in zip(low, high)]
        return View(self.azimuth, self.tilt, scale, centre, (anchor.x(), anchor.y()))

    def mousePressEvent(self, event: Any) -> None:
        self._pressed = self._last = place_of(event)
        self._dragged = False
        self._framing = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)

    def mouseMoveEvent(self, event: Any) -> None:
        if self._pressed is None:
            return
        place = place_of(event)
        self._dragged |= (
            place - self._pressed
        ).manhattanLength() >= QApplication.startDragDistance()
        if not self._dragged:
            return
        moved, self._last = place - self._last, place
        if not event.buttons() & Qt.MouseButton.LeftButton:
            self._shift += moved
        elif not self._framing:
            self.azimuth = (self.azimuth - _DEGREES_PER_PIXEL * moved.x()) % 360
            self.tilt = min(max(self.tilt + _DEGREES_PER_PIXEL * moved.y(), -90), 90)
        self.update()

    def mouseReleaseEvent(self, event: Any) -> None:
        scene, pressed, self._pressed = self.scene, self._pressed, None
        self.update()
        if scene is None or pressed is None or event.button() != Qt.MouseButton.LeftButton:
            return
        if not self._dragged:
            rows = scene.under(self.view(scene), pressed.x(), pressed.y(), _REACH)
        elif self._framing:
            corners = QRectF(pressed, place_of(event)).normalized().getCoords()
            rows = scene.in_rectangle(self.view(scene), corners[:2], corners[2:])
        else:
            return
        adding = event.modifiers() & Qt.KeyboardModifier.ControlModifier
        self.picked.emit(scene.features(rows), bool(adding))

    def wheelEvent(self, event: Any) -> None:
        zoom = min(max(self._zoom * 1.0015 ** event.angleDelta().y(), 0.3), 200)
        # What is under the mouse stays there.
        mouse = place_of(event) - QRectF(self.rect()).center()
        self._shift, self._zoom = mouse + (self._shift - mouse) * (zoom / self._zoom), zoom
        self.update()

    def paintEvent(self, event: Any) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.theme.paper)
            if (scene := self.scene) is None:
                return
            view, size = self.view(scene), (self.width(), self.height())
            if scene.field:
                _draw_field(painter, view, scene.field, scene.level, self.theme.is_dark)
            _draw_solids(painter, view, scene)
            dots = scene.dots(view, *size, 2 if len(scene.shown) > 5000 else 3, self.theme.is_dark)
            painter.drawImage(0, 0, image_of(dots, *size))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            _draw_bodies(painter, view, scene)
            _draw_box(painter, view, scene, self.theme.ink)
            if self._pressed is not None and self._dragged and self._framing:
                painter.setPen(QPen(self.theme.ink, 1, Qt.PenStyle.DashLine))
                painter.drawRect(QRectF(self._pressed, self._last))


def _pixels(view: View, points: Sequence[Sequence[float]]) -> list[QPointF]:
    return [QPointF(x, y) for x, y, _ in listed(view.project(points))]


def _draw_field(painter: QPainter, view: View, field: Picture, level: float, on_dark: bool) -> None:
    east, north = field.corner
    steps = ((0, 0), field.next_column, field.next_row)
    corner, column, row = _pixels(view, [(east + x, north + y, level) for x, y in steps])
    column, row = column - corner, row - corner
    painter.save()
    painter.setOpacity(_FIELD_OPACITY_ON_DARK if on_dark else _FIELD_OPACITY)
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    painter.setTransform(
        QTransform(column.x(), column.y(), row.x(), row.y(), corner.x(), corner.y()), True
    )
    painter.drawImage(0, 0, image_of(field.rgba, field.columns, field.rows))
    painter.restore()


def _draw_solids(painter: QPainter, view: View, scene: Scene) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for facet in scene.facets(view):
        colour = QColor(facet.colour).lighter(round(80 + 60 * facet.facing))
        colour.setAlphaF(_SOLID_OPACITY)
        painter.setBrush(colour)
        painter.setPen(QPen(QColor("#ffe600"), 2) if facet.selected else QPen(_OUTLINE, 0.5))
        painter.drawPolygon(QPolygonF([QPointF(x, y) for x, y in facet.corners]))
    painter.restore()


def _draw_bodies(painter: QPainter, view: View, scene: Scene) -> None:
    for ball in scene.balls(view):
        centre, radius = QPointF(ball.x, ball.y), max(ball.radius, 4)
        shine = QRadialGradient(centre - QPointF(radius, radius) / 3, 1.4 * radius)
        shine.setColorAt(0, QColor(ball.colour).lighter(170))
        shine.setColorAt(1, QColor(ball.colour).darker(130))
        painter.setBrush(shine)
        painter.setPen(QPen(QColor("#ffe600"), 3) if ball.selected else QPen(_OUTLINE, 0.7))
        painter.drawEllipse(centre, radius, radius)
    painter.setBrush(Qt.BrushStyle.NoBrush)


def _draw_box(painter: QPainter, view: View, scene: Scene, ink: QColor) -> None:
    places = list(itertools.product(*zip(*scene.box)))
    corners = _pixels(view, places)
    painter.setPen(QPen(QColor("#a0a0a0"), 0.8))
    for first, second in itertools.combinations(range(8), 2):
        if first ^ second in (1, 2, 4):
            painter.drawLine(QLineF(corners[first], corners[second]))
    painter.setPen(ink)
    (west, south, bottom), (east, north, top) = scene.box
    sides = [((west + east) / 2, north, top), (east, (south + north) / 2, top)]
    middle, *ends = _pixels(view, [((west + east) / 2, (south + north) / 2, top), *sides])
    for pixel, name in zip(ends, (tr("North"), tr("East"))):
        # A side that is straight ahead has no direction on the screen.
        if (pixel - middle).manhattanLength() > painter.fontMetrics().height():
            painter.drawText(pixel + QPointF(3, -3), name)
    # Depths go down the leftmost edge, if it is seen from the side.
    x, y, _ = places[min(range(8), key=lambda n: corners[n].x())]
    lines = abs(corners[0].y() - corners[1].y()) / painter.fontMetrics().height()
    if lines > 2 and scene.level > bottom:
        depths = ticks(0, scene.level - bottom, lines / 2)
        for depth, pixel in zip(depths, _pixels(view, [(x, y, scene.level - d) for d in depths])):
            painter.drawLine(QLineF(pixel, pixel + QPointF(4, 0)))
            painter.drawText(pixel + QPointF(6, 4), f"{grouped(depth, ',g')} m")
