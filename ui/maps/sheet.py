"""A print layout of a grid and what lies over it. All of it can be changed in QGIS's designer."""

from __future__ import annotations

import itertools
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsHillshadeRenderer,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFont, QFontMetricsF
from qgis.PyQt.QtWidgets import QApplication

from ...i18n import tr
from . import sheet_map
from .colour_bar import MM_IN_POINT
from .compat import LEGEND_PART, set_label_font, set_legend_font
from .sheet_notes import history_notes, map_notes

# Millimetres, on A4.
_LONG, _SHORT, _MARGIN, _PADDING = 297, 210, 8, 2
_TITLE, _FOOT, _SIDE, _ARROW = 11, 22, 58, 10
_COORDINATES = 6  # to the left of the map, and below it
_TITLE_POINTS, _NOTE_POINTS, _LEAST_POINTS = 15, 7, 4
_LINE_HEIGHT = 1.25  # of the size of the type
_LEGEND_POINTS = (8, 7, 6, 5, 4)  # the first that fits


def make_sheet(grid: Any, canvas: Any) -> Any:
    """It is added to the project's layouts."""
    project, layers = QgsProject.instance(), _shown_with(grid)
    crs, area = sheet_map.sheet_area(grid, canvas)
    page = max(((_LONG, _SHORT), (_SHORT, _LONG)), key=lambda size: _fit(size, area))
    layout, panels = QgsPrintLayout(project), _panels(page)
    layout.initializeDefaults()
    layout.setName(_free_name(grid.name()))
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*page))
    for name, box in panels.items():
        _add_frame(layout, name, box)
    rooms = {name: _padded(box) for name, box in panels.items()}

    _add_label(layout, "title", grid.name(), rooms["title"], is_title=True)
    item = sheet_map.add_map(layout, _map_room(page), crs, area, layers)
    listed = [each for each in layers if isinstance(each, QgsVectorLayer)]
    _add_legend(layout, item, grid, listed, rooms["legend"])
    _add_bearings(layout, item, rooms["scale"])
    _add_label(layout, "notes", "\n".join(map_notes(grid, crs)), rooms["notes"])
    _add_label(layout, "history", "\n".join(history_notes(grid)), rooms["history"])
    project.layoutManager().addLayout(layout)
    return layout


def _panels(page: tuple[int, int]) -> dict[str, QRectF]:
    """A title across the top, the map beside its legend, and three boxes along the foot."""
    across, down = (side - 2 * _MARGIN for side in page)
    side, foot, middle = across - _SIDE, down - _FOOT, down - _FOOT - _TITLE
    panels = {
        "title": QRectF(0, 0, across, _TITLE),
        "map": QRectF(0, _TITLE, side, middle),
        "legend": QRectF(side, _TITLE, _SIDE, middle),
        "notes": QRectF(0, foot, _SIDE, _FOOT),
        "history": QRectF(_SIDE, foot, side - _SIDE, _FOOT),
        "scale": QRectF(side, foot, _SIDE, _FOOT),
    }
    return {name: box.translated(_MARGIN, _MARGIN) for name, box in panels.items()}


def _padded(box: QRectF) -> QRectF:
    return box.adjusted(_PADDING, _PADDING, -_PADDING, -_PADDING)


def _map_room(page: tuple[int, int]) -> QRectF:
    return _padded(_panels(page)["map"]).adjusted(_COORDINATES, 1, -1, -_COORDINATES + 1)


def _fit(page: tuple[int, int], area: Any) -> float:
    room = _map_room(page)
    return float(min(room.width() / area.width(), room.height() / area.height()))


def _add_frame(layout: Any, name: str, box: QRectF) -> None:
    frame = QgsLayoutItemShape(layout)
    frame.setId(f"frame of {name}")
    frame.setSymbol(QgsFillSymbol.createSimple({"style": "no", "outline_width": "0.2"}))
    layout.addLayoutItem(frame)
    frame.attemptSetSceneRect(box)
    frame.setLocked(True)


def _shown_with(grid: Any) -> list[Any]:
    """Top first: the visible layers of features, the grid's own hillshade, and the grid."""
    root = QgsProject.instance().layerTreeRoot()
    visible = [each for each in root.layerOrder() if each in root.checkedLayers()]
    above = visible[: visible.index(grid)] if grid in visible else visible
    features = [
        each
        for each in visible
        if isinstance(each, QgsVectorLayer) and (each in above or _has_points(each))
    ]
    shades = [
        each
        for each in above
        if each.source() == grid.source() and isinstance(each.renderer(), QgsHillshadeRenderer)
    ]
    return [*features, *shades, grid]


def _has_points(layer: Any) -> bool:
    return bool(layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry)


def _free_name(title: str) -> str:
    manager = QgsProject.instance().layoutManager()
    names = itertools.chain([title], (f"{title} ({number})" for number in itertools.count(2)))
    return next(name for name in names if manager.layoutByName(name) is None)


def _font(points: float, bold: bool = False) -> QFont:
    font = QFont(QApplication.font().family())
    font.setPointSizeF(points)
    font.setBold(bold)
    return font


def _wrapped(text: str, font: QFont, millimetres: float) -> list[str]:
    fine = QFont(font)
    fine.setPixelSize(100)
    metrics, room = QFontMetricsF(fine), 100 * millimetres / (font.pointSizeF() * MM_IN_POINT)
    lines: list[str] = []
    for paragraph in text.split("\n"):
        first, *words = paragraph.split(" ")
        lines.append(first)
        for word in words:
            if metrics.horizontalAdvance(f"{lines[-1]} {word}") <= room:
                lines[-1] += f" {word}"
            else:
                lines.append(word)
    return [metrics.elidedText(line, Qt.TextElideMode.ElideMiddle, room) for line in lines]


def _literal(text: str) -> str:
    """A layout would run what stands between [% and %]."""
    return text.replace("[%", "[\N{WORD JOINER}%")


def _add_label(layout: Any, name: str, text: str, box: QRectF, is_title: bool = False) -> Any:
    """In smaller type, if it would not fit."""
    points: float = _TITLE_POINTS if is_title else _NOTE_POINTS
    while True:
        font = _font(points, is_title)
        lines = len(_wrapped(text, font, 0.97 * box.width()))
        if lines * _LINE_HEIGHT * points * MM_IN_POINT <= box.height() or points <= _LEAST_POINTS:
            break
        points -= 0.5
    label = QgsLayoutItemLabel(layout)
    label.setId(name)
    label.setText(_literal(text))
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    set_label_font(label, font)
    layout.addLayoutItem(label)
    label.attemptSetSceneRect(box)
    return label


def _add_bearings(layout: Any, item: Any, box: QRectF) -> None:
    """The scale and the north. They follow the map, if that is changed in the designer."""
    left, top = box.left(), box.top()
    below = box.bottom() - _ARROW
    sheet_map.add_north_arrow(layout, item, QRectF(box.right() - _ARROW, below, _ARROW, _ARROW))
    if not sheet_map.is_to_scale(item.crs()):
        return
    sheet_map.add_scale_bar(layout, item).attemptMove(QgsLayoutPoint(left, top))
    if item.crs().isValid():
        scale = "[% format_number(map_get(item_variables('map'), 'map_scale'), 0) %]"
        room = QRectF(left + 1, below + _ARROW / 2, box.width() - _ARROW - 1, _ARROW / 2)
        _add_label(layout, "scale", "", room).setText(tr("Scale 1:{scale} on A4", scale=scale))


def _add_legend(layout: Any, item: Any, grid: Any, features: list[Any], box: QRectF) -> None:
    legend = QgsLayoutItemLegend(layout)
    legend.setId("legend")
    layout.addLayoutItem(legend)
    legend.setLinkedMap(item)
    legend.setAutoUpdateModel(False)
    legend.setBackgroundEnabled(False)
    legend.setBoxSpace(1)
    root = legend.model().rootGroup()
    root.clear()
    QgsLegendRenderer.setNodeLegendStyle(root.addLayer(grid), LEGEND_PART.Hidden)
    nodes = [root.addLayer(layer) for layer in features]
    for node in nodes:
        _leave_out_unticked(legend, node)
    legend.setStyleMargin(LEGEND_PART.Subgroup, QgsLegendStyle.Side.Bottom, 1)
    for points in _LEGEND_POINTS:
        set_legend_font(legend, LEGEND_PART.SymbolLabel, _font(points))
        set_legend_font(legend, LEGEND_PART.Subgroup, _font(points, True))
        legend.setSymbolHeight(0.35 * points)
        legend.setSymbolWidth(0.6 * points)
        legend.setStyleMargin(LEGEND_PART.Symbol, QgsLegendStyle.Side.Top, 0.12 * points)
        for node in nodes:
            lines = _wrapped(node.layer().name(), _font(points, True), box.width() - 2)
            node.setCustomProperty("legend/title-label", _literal("\n".join(lines)))
        size = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
        if size.height() <= box.height() and size.width() <= box.width():
            break
    legend.attemptSetSceneRect(QRectF(box.topLeft(), size))


def _leave_out_unticked(legend: Any, node: Any) -> None:
    """Classes that are switched off, and so are not on the map."""
    if (renderer := node.layer().renderer()) is None:
        return
    items = renderer.legendSymbolItems()
    drawn = [n for n, each in enumerate(items) if renderer.legendSymbolItemChecked(each.ruleKey())]
    if renderer.legendSymbolItemsCheckable() and len(drawn) < len(items):
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, drawn)
        legend.model().refreshLayerLegend(node)
