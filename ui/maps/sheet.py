"""A print layout of a grid and what lies over it. All of it can be changed in QGIS's designer."""

from __future__ import annotations

import itertools
from typing import Any

from qgis.core import (
    QgsHillshadeRenderer,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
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
_LONG, _SHORT, _MARGIN = 297, 210, 10
_TITLE, _FOOT, _SIDE, _ARROW = 11, 24, 52, 12
_COORDINATES = 6  # around the map
_TITLE_POINTS, _NOTE_POINTS, _LEAST_POINTS = 16, 7, 4
_LINE_HEIGHT = 1.25  # of the size of the type
_LEGEND_POINTS = (8, 7, 6, 5, 4)  # the first that fits


def make_sheet(grid: Any, canvas: Any) -> Any:
    """It is added to the project's layouts."""
    project, layers = QgsProject.instance(), _shown_with(grid)
    crs, area = sheet_map.sheet_area(grid, canvas)
    width, height = max(((_LONG, _SHORT), (_SHORT, _LONG)), key=lambda page: _fit(page, area))
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(_free_name(grid.name()))
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(width, height))
    across, side, foot = width - 2 * _MARGIN, width - _MARGIN - _SIDE, height - _MARGIN - _FOOT
    top = _MARGIN + _TITLE

    _add_label(layout, "title", grid.name(), QRectF(_MARGIN, _MARGIN, across, _TITLE), True)
    item = sheet_map.add_map(layout, _map_room((width, height)), crs, area, layers)
    listed = [each for each in layers if isinstance(each, QgsVectorLayer)]
    bottom = foot - _ARROW - 4
    _add_legend(layout, item, grid, listed, QRectF(side, top + 3, _SIDE, bottom - top - 3))
    sheet_map.add_north_arrow(layout, item, QRectF(side, foot - _ARROW - 2, _ARROW, _ARROW))
    sheet_map.add_scale_bar(layout, item).attemptMove(QgsLayoutPoint(side, foot + 1))
    if sheet_map.is_to_scale(crs):
        _add_scale_text(layout, item, QRectF(side + 1, foot + 10, _SIDE, 5))
    notes = QRectF(_MARGIN, foot + 1, 0.3 * (side - _MARGIN), _FOOT)
    _add_label(layout, "notes", "\n".join(map_notes(grid, crs)), notes)
    history = QRectF(notes.right() + 3, foot + 1, side - notes.right() - 6, _FOOT)
    _add_label(layout, "history", "\n".join(history_notes(grid)), history)
    project.layoutManager().addLayout(layout)
    return layout


def _map_room(page: tuple[int, int]) -> QRectF:
    room = QRectF(0, _TITLE, page[0] - _SIDE - 2, page[1] - _TITLE - _FOOT)
    inset = _MARGIN + _COORDINATES
    return room.adjusted(inset, inset, -inset, -inset)


def _fit(page: tuple[int, int], area: Any) -> float:
    room = _map_room(page)
    return float(min(room.width() / area.width(), room.height() / area.height()))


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
    set_label_font(label, font)
    layout.addLayoutItem(label)
    label.attemptSetSceneRect(box)
    return label


def _add_scale_text(layout: Any, item: Any, box: QRectF) -> None:
    """It follows the map, if that is zoomed in the designer."""
    scale = "[% format_number(map_get(item_variables('map'), 'map_scale'), 0) %]"
    label = _add_label(layout, "scale", "", box)
    if item.crs().isValid():
        label.setText(tr("Scale 1:{scale} on A4", scale=scale))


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
        if size.height() <= box.height() and size.width() <= box.width() + _MARGIN / 2:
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
