"""Runs inside the QGIS desktop, on a small screen: the Filter tool, driven with the mouse."""

import sys

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface

from helpers.at_dialogs import pick
from helpers.at_workbench import (
    DEEP,
    DENSE,
    LIGHT,
    SOUTH,
    WEST,
    WIDTH,
    history,
    opened,
    pull,
    repeat,
    settle,
    slide,
    turn_to,
)
from helpers.in_desktop import FOLDER, click, drag, on_map, pause, play, shoot_screen, until
from helpers.rasters import raster_of, read_raster

PROJECT, CANVAS = QgsProject.instance(), iface.mapCanvas()
ALL, HOLE = (DENSE, LIGHT, DEEP), (WEST + 2000, SOUTH + 2500)


def with_a_hole():
    """Magnetic by its unit, and alone in the project."""

    def field(x, y):
        return np.where(
            np.hypot(x - HOLE[0], y - HOLE[1]) < 900, np.nan, pull(x, y, (DENSE, LIGHT))
        )

    tool, first = opened("filter", ALL, cells=20)
    place = (WEST, WIDTH / 80, 0, SOUTH + WIDTH, 0, -WIDTH / 80)
    path = raster_of(FOLDER / "holed.tif", field, place, (80, 80), "EPSG:32633", unit="nT")
    PROJECT.removeMapLayer(first)
    grid = PROJECT.addMapLayer(QgsRasterLayer(path, "<b>Field</b>"))
    settle(tool)
    return tool, grid


def type_in(box, text):
    box.selectAll()
    QTest.keyClick(box, Qt.Key.Key_Delete)
    QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Return)


def applied(tool):
    before = set(PROJECT.mapLayers())
    click(tool.add)
    settle(tool)
    assert tool.message.text().startswith("Added"), tool.message.text()
    (key,) = set(PROJECT.mapLayers()) - before
    return PROJECT.mapLayer(key)


def every_preview_is_what_apply_gives():
    tool, grid = with_a_hole()
    type_in(tool.controls.date, "2010-06-01")
    for number in range(tool.kind.count()):
        pick(tool.kind, name := tool.kind.itemText(number))
        settle(tool)
        if sliders := [each for each in tool.controls.sliders.values() if each.isVisible()]:
            before = tool.shown.values
            slide(sliders[0].slider, 0.3 + 0.01 * number)
            settle(tool)
            assert not np.allclose(tool.shown.values, before, atol=0, equal_nan=True), name
        assert tool.overlay.isVisible(), name
        assert not tool.shown.is_draft, name
        assert any(each.on_right for each in tool.plot.series), name
        entries, result = len(history()), applied(tool)
        values = read_raster(result.source()).values
        np.testing.assert_allclose(tool.shown.values, values, rtol=1e-6, err_msg=name)
        assert np.isnan(values).sum() == np.isnan(read_raster(grid.source()).values).sum() > 100
        assert len(history()) == entries + 1
        assert not tool.overlay.isVisible(), "it would hide the result"
        assert tool.grid.layer() is grid
    np.testing.assert_array_equal(read_raster(repeat(history()[-1])["OUTPUT"]).values, values)


def colour_at(place):
    to_map = QgsCoordinateTransform(
        QgsCoordinateReferenceSystem("EPSG:32633"), PROJECT.crs(), PROJECT
    )
    pause(50)
    CANVAS.waitWhileRendering()
    pixel = on_map(*to_map.transform(QgsPointXY(*place[:2]))).toPoint()
    return CANVAS.viewport().grab().toImage().pixelColor(pixel)


def is_coloured(place):
    """The layer itself is grey."""
    return colour_at(place).saturation() > 50


def the_preview_lies_on_the_map():
    tool, _ = with_a_hole()
    for crs, turn in (("EPSG:32633", 0), ("EPSG:4326", 0), ("EPSG:3035", 40)):
        PROJECT.setCrs(QgsCoordinateReferenceSystem(crs))
        CANVAS.setRotation(turn)
        CANVAS.zoomToFullExtent()
        assert 300 < colour_at(DENSE).hue() < 335, crs
        assert 225 < colour_at(LIGHT).hue() < 245, crs
        assert not is_coloured(HOLE)
        assert is_coloured((HOLE[0] + 1100, HOLE[1]))
        assert not is_coloured((WEST - 100, SOUTH + 6000))
    shoot_screen("turned")
    CANVAS.setRotation(0)
    turn_to("weigh")
    assert not is_coloured(DENSE)
    turn_to("filter")
    assert is_coloured(DENSE)
    toolbox = iface.mainWindow().findChild(QDockWidget, "ProcessingToolbox")
    toolbox.setUserVisible(True)
    pause(100)
    assert not is_coloured(DENSE)
    turn_to("filter")
    click(tool.on_map, tool.on_map.rect().center() - tool.on_map.rect().topRight() / 3)
    assert not is_coloured(DENSE)
    assert PROJECT.count() == 1


def cuts_are_dragged_and_bad_settings_explained():
    tool, _ = with_a_hole()
    pick(tool.kind, "Band pass")
    settle(tool)
    shortest, longest = (tool.controls.sliders[name] for name in ("band_from", "band_to"))
    y = tool.plot.series[0].y[0]
    drag(tool.plot, *(tool.plot.pixel(x, y) for x in (longest.value(), 4000, 5000)))
    drag(tool.plot, *(tool.plot.pixel(x, y) for x in (shortest.value(), 900, 700)))
    settle(tool)
    np.testing.assert_allclose([shortest.value(), longest.value()], [700, 5000], rtol=0.02)
    gain = tool.plot.series[-1]
    halves = np.interp([shortest.value(), longest.value()], gain.x[::-1], gain.y[::-1])
    np.testing.assert_allclose(halves, 0.5, atol=0.01)
    shoot_screen("band-pass")

    def is_refused(words):
        settle(tool)
        assert words in tool.message.text(), tool.message.text()
        return not (tool.add.isEnabled() or tool.plot.series or is_coloured(DENSE))

    type_in(shortest.box, "9000")
    assert is_refused("must be above the shortest")
    pick(tool.kind, "Reduction to the pole (RTP)")
    assert is_refused("Give the date")
    type_in(tool.controls.date, "<b>spring")
    assert is_refused("“<b>spring” is not a date")
    type_in(tool.controls.date, "")
    type_in(tool.controls.angles["inclination"], "60")
    assert is_refused("Give both")
    type_in(tool.controls.angles["declination"], "-5")
    assert not is_refused("what Apply gives")

    shown = tool.shown
    assert PROJECT.write()
    path = PROJECT.fileName()
    PROJECT.clear()
    assert tool.kind.currentIndex() == 0
    assert PROJECT.read(path)
    settle(tool)
    np.testing.assert_array_equal(tool.shown.values, shown.values)
    assert (shortest.value(), PROJECT.isDirty()) == (9000, False)


def a_large_grid_is_drafted_first():
    tool, grid = opened("filter", ALL, cells=600)
    settle(tool)
    assert tool.shown.values.shape == (600, 600)
    slide(tool.controls.sliders["height"].slider, 0.7)
    until(lambda: tool.shown.is_draft)
    assert "200 × 200" in tool.message.text()
    # A move while the full result is under way.
    until(lambda: tool.worker.busy)
    type_in(tool.controls.sliders["height"].box, "500")
    settle(tool)
    assert (tool.shown.is_draft, tool.shown.settings["distance"]) == (False, 500)

    module = sys.modules[type(tool).__module__]
    limit, module.MOST_UNASKED_CELLS = module.MOST_UNASKED_CELLS, 500**2
    pick(tool.kind, "Tilt")
    settle(tool)
    module.MOST_UNASKED_CELLS = limit
    assert tool.shown.is_draft
    click(tool.finish)
    tool.stop.click()
    settle(tool)
    assert tool.shown.is_draft
    click(tool.finish)
    assert tool.worker.busy
    PROJECT.removeMapLayer(grid)
    settle(tool)
    assert tool.shown is None
    assert "Add a level" in tool.message.text()
    assert not is_coloured(DENSE)


play(
    every_preview_is_what_apply_gives,
    the_preview_lies_on_the_map,
    cuts_are_dragged_and_bad_settings_explained,
    a_large_grid_is_drafted_first,
)
