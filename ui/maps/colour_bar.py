"""A colour bar with ticks and a unit, in the Layers panel and in a layout's legend.

Each colour gets the same length, as it gets the same area on an equalised map.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsColorRampShader,
    QgsLayerTreeModelLegendNode,
    QgsMapLayerLegend,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, QSize, QSizeF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QLinearGradient, QPainter, QPen, QPixmap
from qgis.PyQt.QtWidgets import QApplication

from ...i18n import tr
from .colours import unit_of
from .compat import LEGEND_PART
from .ticks import ticks

# In lines of text.
_PANEL_LENGTH, _PRINTED_LENGTH, _TICK = 13, 16, 0.3
_PANEL_TICKS, _PRINTED_TICKS = (5, 4, 3, 2), 9
MM_IN_POINT = 25.4 / 72
_FINE = 100  # pixels of a font that is then scaled down, since Qt rounds small sizes


@dataclass(frozen=True)
class ColourBar:
    breaks: tuple[float, ...]
    colours: tuple[QColor, ...]
    unit: str

    def paint_bar(self, painter: QPainter, box: QRectF, low: QPointF, high: QPointF) -> None:
        gradient = QLinearGradient(low, high)
        for number, colour in enumerate(self.colours):
            gradient.setColorAt(number / max(1, len(self.colours) - 1), colour)
        painter.setBrush(gradient)
        painter.drawRect(box)


def colour_bar_of(layer: Any) -> ColourBar | None:
    """From the colours as they now are. None unless they are a continuous ramp."""
    renderer = layer.renderer()
    if not isinstance(renderer, QgsSingleBandPseudoColorRenderer) or not renderer.shader():
        return None
    ramp = renderer.shader().rasterShaderFunction()
    if not isinstance(ramp, QgsColorRampShader):
        return None
    items = sorted({item.value: QColor(item.color) for item in ramp.colorRampItemList()}.items())
    if not items or ramp.colorRampType() != QgsColorRampShader.Type.Interpolated:
        return None
    breaks, colours = zip(*items)
    unit = unit_of(layer)
    return ColourBar(breaks, colours, tr("degrees") if unit == "°" else unit)


def panel_picture(bar: ColourBar) -> QPixmap:
    """Lying down, to leave room for other layers, and in the theme's own ink."""
    font = QApplication.font()
    font.setPointSizeF(max(7, 0.85 * font.pointSizeF()))
    metrics, ratio = QFontMetricsF(font), QApplication.instance().devicePixelRatio()
    line = round(metrics.height())
    width, height = _PANEL_LENGTH * line, round((2.3 + bool(bar.unit)) * line)
    picture = QPixmap(round(width * ratio), round(height * ratio))
    picture.setDevicePixelRatio(ratio)
    picture.fill(Qt.GlobalColor.transparent)
    painter = QPainter(picture)
    painter.setFont(font)
    painter.setPen(_panel_ink())
    box = QRectF(0, 2, width - 1, round(0.8 * line))
    bar.paint_bar(painter, box, box.topLeft(), box.topRight())
    foot = box.bottom() + _TICK * line
    for x, left, label in _fitting_labels(bar, metrics, box.width()):
        painter.drawLine(QLineF(x, box.bottom(), x, foot))
        painter.drawText(QPointF(left, foot + metrics.ascent()), label)
    painter.drawText(QRectF(0, height - line, width, line), Qt.AlignmentFlag.AlignCenter, bar.unit)
    painter.end()
    return picture


def _panel_ink() -> QColor:
    """QGIS's themes are style sheets, which reach the panel's palette but not the application's."""
    trees = (each for each in QApplication.allWidgets() if each.inherits("QgsLayerTreeView"))
    return QColor(next(trees, QApplication).palette().text().color())


def _fitting_labels(
    bar: ColourBar, metrics: QFontMetricsF, width: float
) -> list[tuple[float, float, str]]:
    """Each tick, where its label begins, and the label: as many as do not touch."""
    for count in _PANEL_TICKS:
        placed, ends = [], []
        for share, label in ticks(bar.breaks, count):
            length = metrics.horizontalAdvance(label)
            left = min(max(0, share * width - length / 2), width - length)
            placed.append((share * width, left, label))
            ends.append(left + length + metrics.horizontalAdvance(" "))
        if all(end <= left for end, (_, left, _) in zip(ends, placed[1:])):
            break
    return placed


class ColourBarNode(QgsLayerTreeModelLegendNode):
    def __init__(self, layer_node: Any, bar: ColourBar) -> None:
        super().__init__(layer_node)
        self.bar = bar
        self._picture: QPixmap | None = None
        self._theme = ""

    def data(self, role: int) -> Any:
        if role not in (Qt.ItemDataRole.DecorationRole, Qt.ItemDataRole.SizeHintRole):
            return None
        if self._picture is None or self._theme != QgsApplication.themeName():
            self._picture, self._theme = panel_picture(self.bar), QgsApplication.themeName()
        if role == Qt.ItemDataRole.DecorationRole:
            return self._picture
        return self._picture.size() / self._picture.devicePixelRatio() + QSize(0, 2)

    def drawSymbol(self, settings: Any, context: Any, height: float) -> QSizeF:
        """Standing up, in millimetres. With no painter it only measures."""
        font, ink, points = _legend_text(settings)
        font.setPixelSize(_FINE)
        scale, metrics = points * MM_IN_POINT / _FINE, QFontMetricsF(font)
        line, marks = metrics.height(), ticks(self.bar.breaks, _PRINTED_TICKS)
        top = (0.5 + bool(self.bar.unit)) * line
        box = QRectF(0, top, 1.5 * line, _PRINTED_LENGTH * line)
        margin = box.right() + 2 * _TICK * line
        widths = [margin + metrics.horizontalAdvance(label) for _, label in marks]
        width = max(*widths, metrics.horizontalAdvance(self.bar.unit))
        if context is not None and (painter := context.painter) is not None:
            painter.save()
            painter.translate(context.columnLeft, context.top)
            painter.scale(scale, scale)
            painter.setFont(font)
            painter.setPen(QPen(ink, line / 25))
            painter.drawText(QPointF(0, metrics.ascent()), self.bar.unit)
            self.bar.paint_bar(painter, box, box.bottomLeft(), box.topLeft())
            for share, label in marks:
                y = box.bottom() - share * box.height()
                painter.drawLine(QLineF(box.right(), y, box.right() + _TICK * line, y))
                painter.drawText(QPointF(margin, y + metrics.capHeight() / 2), label)
            painter.restore()
        return QSizeF(width, box.bottom() + line / 2) * scale


def _legend_text(settings: Any) -> tuple[QFont, QColor, float]:
    """The font, colour and size in points of a legend's labels. QGIS 3.30 keeps them together."""
    style = settings.style(LEGEND_PART.SymbolLabel)
    if hasattr(style, "textFormat"):
        text = style.textFormat()
        return QFont(text.font()), text.color(), text.size()
    return QFont(style.font()), settings.fontColor(), style.font().pointSizeF()


class ColourBarLegend(QgsMapLayerLegend):
    def __init__(self, bar: ColourBar) -> None:
        super().__init__()
        self.bar = bar

    def createLayerTreeModelLegendNodes(self, layer_node: Any) -> list[Any]:
        node = ColourBarNode(layer_node, self.bar)
        sip.transferto(node, node)  # the model deletes it; until then its Python half must live
        return [node]
