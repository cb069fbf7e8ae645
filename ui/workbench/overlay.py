"""A grid drawn over the map, without being a layer of the project."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
from qgis.core import QgsCsException, QgsPointXY
from qgis.gui import QgsMapCanvasItem
from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QImage, QPainter, QPolygonF, QTransform, qRgba

from ...api.previews.filters import Filtered
from ...reports.palette import ANOMALY, equal_area_breaks
from .colouring import listed, rgb
from .sketch import transform_between

_SHADES = 255  # and one more index, for holes
_ROWS_AT_ONCE = 256
# In another CRS the grid is bent. So many flat pieces each way follow that within a pixel.
_PIECES = 8
_OVER_THE_LAYERS = -5  # QGIS has them at −10, and drawings at 0


@dataclass(frozen=True, eq=False)
class Shaded:
    """A byte for each cell: its place on the colour scale."""

    shades: np.ndarray
    breaks: tuple[float, ...]
    corners: list[list[list[float]]]  # of the pieces, by row and column: X and Y in the grid's CRS


def shaded(filtered: Filtered) -> Shaded:
    """Any thread may call it."""
    values, breaks = filtered.values, equal_area_breaks(filtered.values)
    places, shades = np.linspace(0, _SHADES - 1, len(breaks)), np.empty(values.shape, np.uint8)
    for first in range(0, len(values), _ROWS_AT_ONCE):
        rows = slice(first, first + _ROWS_AT_ONCE)
        shade = np.rint(np.interp(values[rows], breaks, places))
        shades[rows] = np.where(np.isfinite(values[rows]), shade, _SHADES)
    edges = (np.linspace(-0.5, count - 0.5, _PIECES + 1) for count in values.shape)
    corners = np.dstack(filtered.lattice.at(*np.meshgrid(*edges, indexing="ij")))
    return Shaded(shades, breaks, listed(corners))


def _image_of(shades: np.ndarray) -> QImage:
    rows, columns = shades.shape
    image = QImage(shades.tobytes(), columns, rows, columns, QImage.Format.Format_Indexed8).copy()
    stops = np.linspace(0, _SHADES - 1, len(ANOMALY))
    channels = [np.interp(np.arange(_SHADES), stops, each) for each in rgb(ANOMALY).T]
    colours = listed(np.rint(channels).astype(int).T)
    image.setColorTable([*(qRgba(*colour, 255) for colour in colours), qRgba(0, 0, 0, 0)])
    return image


class Overlay(QgsMapCanvasItem):
    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._image: QImage | None = None
        self._corners: list[list[list[float]]] = []
        self._crs: Any = None
        self._pixels: list[list[QPointF]] = []
        self._bounds = QRectF()
        self.setZValue(_OVER_THE_LAYERS)

    def show_grid(self, grid: Shaded | None, crs: Any = None) -> None:
        self._image = grid and _image_of(grid.shades)
        self._corners, self._crs = grid.corners if grid else [], crs
        self.updatePosition()

    def updatePosition(self) -> None:
        """QGIS calls it when the map has moved."""
        self.prepareGeometryChange()
        self._pixels = self._corners_on_canvas() if self._corners else []
        self._bounds = QPolygonF([each for row in self._pixels for each in row]).boundingRect()
        self.update()

    def boundingRect(self) -> QRectF:
        return self._bounds

    def paint(self, painter: QPainter, *_: Any) -> None:
        if self._image is None or not self._pixels:
            return
        width, height = self._image.width() / _PIECES, self._image.height() / _PIECES
        whole = QRectF(self._image.rect())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        for row, column in product(range(_PIECES), repeat=2):
            piece = QRectF(column * width, row * height, width, height)
            on_canvas = [
                self._pixels[row + down][column + across]
                for down, across in ((0, 0), (0, 1), (1, 1), (1, 0))
            ]
            own = [piece.topLeft(), piece.topRight(), piece.bottomRight(), piece.bottomLeft()]
            placing = QTransform()
            if QTransform.quadToQuad(QPolygonF(own), QPolygonF(on_canvas), placing):
                # The pieces overlap by a cell or more, so that no seam shows.
                spare = max(1.0, min(width, height) / _PIECES)
                piece = piece.adjusted(-spare, -spare, spare, spare).intersected(whole)
                painter.save()
                painter.setTransform(placing, True)
                painter.drawImage(piece, self._image, piece)
                painter.restore()

    def _corners_on_canvas(self) -> list[list[QPointF]]:
        """Empty if the map's CRS cannot hold them."""
        to_map = transform_between(self._crs, self._canvas.mapSettings().destinationCrs())
        try:
            return [
                [self.toCanvasCoordinates(to_map.transform(QgsPointXY(*place))) for place in row]
                for row in self._corners
            ]
        except QgsCsException:
            return []
