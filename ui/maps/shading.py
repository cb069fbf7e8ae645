"""A stage in a raster layer's own drawing that shades its colours.

A second, hillshade layer would show in every list of grids, and part from its grid when that is
moved, hidden or removed. QGIS draws with a clone of the stage, in a thread of its own.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsRasterBlock, QgsRasterInterface, QgsRasterProjector, QgsRectangle
from qgis.PyQt.QtCore import QByteArray

from ..optional import optional
from .cells import read_cells
from .lighting import light_on, shaded, stretched
from .sun import Sun

_MARGIN = 3  # cells: one for the slope and two for the stretching, so that tiles join unseen


class SunlitProjector(QgsRasterProjector):
    """The layer's last stage, with the shading before it.

    A stage of its own would upset the pipe's index of roles, and QGIS replaces all the others,
    without a signal, whenever it draws a map theme.
    """

    def __init__(self, sun: Sun, band: int, narrowing: float) -> None:
        """`narrowing` is the length of a unit east over that of a unit north."""
        super().__init__()
        self.lighting = sun, band, narrowing
        self._shading = _Shading(sun, band, narrowing)

    def clone(self) -> SunlitProjector:
        copy = SunlitProjector(*self.lighting)
        copy.setPrecision(self.precision())
        return copy

    def setInput(self, colours: Any) -> bool:
        self._shading.setInput(colours)
        return bool(super().setInput(self._shading))


class _Shading(QgsRasterInterface):
    def __init__(self, sun: Sun, band: int, narrowing: float) -> None:
        super().__init__()
        self.sun, self.band, self.narrowing = sun, band, narrowing

    def clone(self) -> _Shading:
        return _Shading(self.sun, self.band, self.narrowing)

    def bandCount(self) -> int:
        return int(self.input().bandCount()) if self.input() else 0

    def dataType(self, band: int) -> Any:
        return self.input().dataType(band) if self.input() else Qgis.DataType.UnknownDataType

    def block(self, band: int, extent: Any, width: int, height: int, feedback: Any = None) -> Any:
        block = self.input().block(band, extent, width, height, feedback)
        is_picture = not block.isEmpty() and QgsRasterBlock.typeIsColor(block.dataType())
        if not is_picture or (feedback is not None and feedback.isCanceled()):
            return block
        with optional():
            pixels = np.frombuffer(bytes(block.data()), np.uint8).reshape(height, width, 4)
            light = self._light(extent, width, height, feedback)
            block.setData(QByteArray(shaded(pixels, light).tobytes()))
        return block

    def _light(self, extent: Any, width: int, height: int, feedback: Any) -> np.ndarray:
        """Found on the grid's own cells, or on pixels if those are larger."""
        provider = self.sourceInput()
        whole = provider.extent()
        cell_x, cell_y = whole.width() / provider.xSize(), whole.height() / provider.ySize()
        step_x, first_x, count_x, columns = _samples(
            extent.xMinimum() - whole.xMinimum(), extent.width(), width, whole.width(), cell_x
        )
        step_y, first_y, count_y, rows = _samples(
            whole.yMaximum() - extent.yMaximum(), extent.height(), height, whole.height(), cell_y
        )
        west, north = whole.xMinimum() + first_x * step_x, whole.yMaximum() - first_y * step_y
        box = QgsRectangle(west, north - count_y * step_y, west + count_x * step_x, north)
        values = read_cells(provider, self.band, box, (count_y, count_x), feedback)
        cell = math.sqrt(cell_x * self.narrowing * cell_y)
        light = light_on(values, step_x * self.narrowing / cell, step_y / cell, self.sun)
        return stretched(light, rows, columns)


def _samples(
    start: float, length: float, pixels: int, whole: float, cell: float
) -> tuple[float, int, int, np.ndarray]:
    """Along one axis: their spacing, the first, their count, and each pixel's place among them."""
    total = max(1, round(whole / max(cell, length / pixels)))
    step = whole / total
    first = min(max(0, math.floor(start / step) - _MARGIN), total - 1)
    last = max(min(total, math.ceil((start + length) / step) + _MARGIN), first + 1)
    centres = start + (np.arange(pixels) + 0.5) * length / pixels
    return step, first, last - first, centres / step - first - 0.5
