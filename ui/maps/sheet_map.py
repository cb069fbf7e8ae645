"""The map of a sheet, at a round scale, with its coordinate grid, scale bar and north arrow."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLineSymbol,
    QgsProject,
    QgsRectangle,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF

_SCALES = (1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 7.5, 8, 10)
_STEPS = (1, 2, 5, 10)
_LEAST_GRID_SPACING, _LEAST_SEGMENT = 20, 8  # mm
_SEGMENTS = 2
_LEAST_SIDE = 40  # mm, so that a narrow strip still has coordinates along both sides
_WIDEST_FOR_UTM, _HIGHEST_FOR_UTM = 12, 84  # degrees
_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"
_Grid = QgsLayoutItemMapGrid


def _round_up(value: float, steps: tuple[float, ...]) -> float:
    power = 10.0 ** math.floor(math.log10(value))
    return next(power * step for step in steps if power * step >= value * (1 - 1e-9))


def _small_text() -> Any:
    text = QgsTextFormat()
    text.setSize(7)
    return text


def sheet_area(layer: Any, canvas: Any) -> tuple[Any, Any]:
    """The CRS, and the part of the grid that is in view; or all of it, if none is.

    A grid in degrees is projected, since a scale bar would hold in only one direction.
    """
    extent, crs, project = layer.extent(), layer.crs(), QgsProject.instance()
    settings = canvas.mapSettings()
    whole = settings.layerExtentToOutputExtent(layer, extent)
    if not canvas.extent().contains(whole) and canvas.extent().intersects(whole):
        seen = extent.intersect(settings.outputExtentToLayerExtent(layer, canvas.extent()))
        extent = extent if seen.isEmpty() else seen
    if not crs.isGeographic() or (projected := _projection_for(extent, settings)) is None:
        return crs, extent
    try:
        return projected, QgsCoordinateTransform(crs, projected, project).transformBoundingBox(
            extent
        )
    except QgsCsException:
        return crs, extent


def _projection_for(degrees: Any, settings: Any) -> Any:
    """The project's, or else the UTM zone. None for an area that no zone can hold."""
    if settings.destinationCrs().isValid() and not settings.destinationCrs().isGeographic():
        return settings.destinationCrs()
    middle = degrees.center()
    if degrees.width() > _WIDEST_FOR_UTM or abs(middle.y()) > _HIGHEST_FOR_UTM:
        return None
    zone = int((middle.x() + 180) % 360 // 6) + 1
    return QgsCoordinateReferenceSystem(f"EPSG:{(32600 if middle.y() >= 0 else 32700) + zone}")


def add_map(layout: Any, room: QRectF, crs: Any, area: Any, layers: list[Any]) -> Any:
    """As large as fits in `room`."""
    per_mm = max(area.width() / room.width(), area.height() / room.height())
    if is_to_scale(crs):
        metres = _metres_in_unit(crs)
        per_mm = _round_up(per_mm * metres, _SCALES) / metres
    width, height = (max(side / per_mm, _LEAST_SIDE) for side in (area.width(), area.height()))
    item = QgsLayoutItemMap(layout)
    item.setId("map")
    layout.addLayoutItem(item)
    left, top = room.center().x() - width / 2, room.center().y() - height / 2
    item.attemptSetSceneRect(QRectF(left, top, width, height))
    item.setCrs(crs)
    item.setExtent(QgsRectangle.fromCenterAndSize(area.center(), width * per_mm, height * per_mm))
    item.setLayers(layers)
    item.setKeepLayerSet(True)
    item.setFrameEnabled(True)
    _add_grid(item, _round_up(_LEAST_GRID_SPACING * per_mm, _STEPS))
    layout.setReferenceMap(item)
    return item


def is_to_scale(crs: Any) -> bool:
    return not crs.isGeographic()


def _metres_in_unit(crs: Any) -> float:
    """With no CRS, Lodeline takes coordinates as metres."""
    metre = QgsUnitTypes.DistanceUnit.DistanceMeters
    return float(QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), metre)) if crs.isValid() else 1


def _add_grid(item: Any, spacing: float) -> None:
    grid = item.grid()
    grid.setEnabled(True)
    grid.setIntervalX(spacing)
    grid.setIntervalY(spacing)
    grid.setLineSymbol(QgsLineSymbol.createSimple({"color": "0,0,0,110", "width": "0.1"}))
    grid.setFrameStyle(_Grid.FrameStyle.ExteriorTicks)
    grid.setFrameWidth(1.2)
    grid.setFramePenSize(0.2)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationTextFormat(_small_text())
    grid.setAnnotationPrecision(max(0, -math.floor(math.log10(spacing))))
    grid.setAnnotationFrameDistance(0.8)
    if item.crs().isGeographic():
        grid.setAnnotationFormat(_Grid.AnnotationFormat.DecimalWithSuffix)
    grid.setAnnotationDirection(_Grid.AnnotationDirection.Vertical, _Grid.BorderSide.Left)
    for side in (_Grid.BorderSide.Top, _Grid.BorderSide.Right):
        grid.setAnnotationDisplay(_Grid.DisplayMode.HideAll, side)
    item.updateBoundingRect()


def add_scale_bar(layout: Any, item: Any) -> Any:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setId("scale bar")
    layout.addLayoutItem(bar)
    bar.setStyle("Single Box")
    bar.setLinkedMap(item)
    bar.setTextFormat(_small_text())
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(_SEGMENTS)
    metres_in_mm = item.extent().width() * _metres_in_unit(item.crs()) / item.rect().width()
    metres = _round_up(_LEAST_SEGMENT * metres_in_mm, _STEPS)
    units = QgsUnitTypes.DistanceUnit
    bar.setUnits(units.DistanceMeters if item.crs().isValid() else units.DistanceUnknownUnit)
    bar.setMapUnitsPerScaleBarUnit(1000 if metres >= 1000 else 1)
    bar.setUnitLabel("km" if metres >= 1000 else "m")
    bar.setUnitsPerSegment(metres)
    bar.update()
    return bar


def add_north_arrow(layout: Any, item: Any, box: QRectF) -> None:
    arrow = QgsLayoutItemPicture(layout)
    arrow.setId("north arrow")
    layout.addLayoutItem(arrow)
    arrow.setPicturePath(_ARROW)
    arrow.attemptSetSceneRect(box)
    arrow.setLinkedMap(item)
    if item.crs().isValid():
        arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
