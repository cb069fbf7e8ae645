"""Runs inside the QGIS desktop: each tool of the workbench, driven with the mouse."""

import math
import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtTest import QTest
from qgis.utils import iface

from helpers.at_workbench import (
    DEEP,
    DENSE,
    LIGHT,
    add_grid,
    history,
    opened,
    pull,
    repeat,
    settle,
    slide,
)
from helpers.in_desktop import (
    RIGHT,
    click,
    drag,
    hover,
    layer,
    on_map,
    pause,
    play,
    shoot,
    start_lodeline,
)
from helpers.rasters import read_raster
from helpers.running import column

ALL, LOCAL = (DENSE, LIGHT, DEEP), (DENSE, LIGHT)
WINDOW, MAP = iface.mainWindow(), iface.mapCanvas().viewport()


def close(found, wanted, share):
    assert abs(found - wanted) <= share * abs(wanted), (found, wanted)


def tonnes(label):
    number, prefix = re.match(r"(-?[\d,.]+) ([kMG]?)t", label.text()).groups()
    return float(number.replace(",", "")) * 1000 ** ("", "k", "M", "G").index(prefix)


def separate_by_every_method():
    tool, _ = opened("separate", ALL)
    for number in range(tool.method.count()):
        tool.method.setCurrentIndex(number)
        settle(tool)
        before = tool.shown
        slide(tool.slider.slider, 0.4)
        settle(tool)
        assert tool.shown.preview.value == tool.slider.value() != before.preview.value, (
            tool.method.currentText()
        )
        assert tool.views[1].picture.rgba != before.pictures[1].rgba, tool.method.currentText()
        click(tool.add)
        settle(tool)
        regional = layer("Regional of Bouguer")
        assert regional.renderer().type() == "singlebandpseudocolor"
        whole, residual = (
            read_raster(layer(f"{n} of Bouguer").source()).values for n in ("Regional", "Residual")
        )
        off = np.std(whole - tool.shown.preview.regional.values) / np.std(residual)
        assert off < (0.05 if tool.call()[1].get("ROBUST") else 1e-6), (number, off)
        np.testing.assert_array_equal(read_raster(repeat(history()[-1])["REGIONAL"]).values, whole)
        QgsProject.instance().removeMapLayers([regional.id(), layer("Residual of Bouguer").id()])


def separate_from_the_curves():
    tool, _ = opened("separate", ALL, cells=1500)
    tool.method.setCurrentIndex(0)
    settle(tool)
    optimum = tool.shown.preview.value
    assert "250 × 250" in tool.message.text()
    click(tool.plot, tool.plot.pixel(800, tool.plot.series[0].y[0]))
    settle(tool)
    close(tool.shown.preview.value, 800, 0.01)
    click(tool.add)
    settle(tool)
    whole = read_raster(layer("Residual of Bouguer").source()).values
    observed = read_raster(layer("Bouguer").source()).values
    in_blocks = (observed - whole).reshape(250, 6, 250, 6).mean(axis=(1, 3))
    # A large grid gets a narrower margin than its preview, so the two part near the edges.
    off = (tool.shown.preview.regional.values - in_blocks) / np.std(whole)
    assert np.std(off[40:-40, 40:-40]) < 0.03, np.std(off[40:-40, 40:-40])
    assert np.std(off) < 0.1, np.std(off)
    shoot(WINDOW, "separate-upward")
    click(tool.automatic)
    settle(tool)
    assert tool.shown.preview.value == optimum

    tool.method.setCurrentIndex(1)
    settle(tool)
    y = tool.plot.series[0].y[0]
    drag(tool.plot, *(tool.plot.pixel(k, y) for k in (tool.plot.marker, 2.5, 3)))
    settle(tool)
    close(tool.shown.preview.value, 2000 * math.pi / 3, 0.02)
    shoot(WINDOW, "separate-spectrum")
    # The whole grid must accept what the preview offers.
    for end in (0, 1):
        tool.slider.move_to(tool.shown.preview.limits[end])
        click(tool.add)
        settle(tool)
        assert tool.message.text().startswith("Added"), tool.message.text()


def profile():
    tool, _ = opened("profile", ALL)
    separate = start_lodeline().menu.workbench.separate
    separate.method.setCurrentIndex(0)
    assert tool.regional.layers.currentText() == "As in the Separate tab"
    click(tool.sketch.toggle)
    start, end = (DENSE[0] - 3000, DENSE[1] + 2000), (LIGHT[0] + 3000, LIGHT[1] - 2000)
    drag(MAP, on_map(*start), on_map(*DENSE[:2]), on_map(*end))
    settle(tool, separate)
    curves = {name: np.array(values) for name, values in tool.section.columns.items()}
    close(curves["distance"][-1], math.dist(start, end), 0.01)
    np.testing.assert_allclose(
        curves["observed"], pull(*np.array(tool.section.places).T, ALL), atol=0.05
    )
    np.testing.assert_allclose(curves["regional"] + curves["residual"], curves["observed"])

    pixel, to_peak = iface.mapCanvas().mapUnitsPerPixel(), math.dist(start, DENSE[:2])
    hover(tool.plots[0], tool.plots[0].pixel(to_peak, 3))
    assert tool.cursor_on_map.isVisible()
    assert (tool.cursor_on_map.pos() - on_map(*DENSE[:2])).manhattanLength() < 6
    hover(MAP, on_map(*LIGHT[:2]))
    assert abs(tool.plots[1].marker - math.dist(start, LIGHT[:2])) < 60 + 3 * pixel
    assert "Residual -" in tool.readout.text()

    separate.slider.move_to(1500)
    settle(tool, separate)
    assert max(tool.section.columns["residual"]) > 1.2 * curves["residual"].max()
    click(tool.add)
    settle(tool)
    added = layer("Profile of Bouguer")
    previewed = np.interp(
        column(added, "distance"), curves["distance"], tool.section.columns["regional"]
    )
    np.testing.assert_allclose(column(added, "regional"), previewed, atol=0.01)
    np.testing.assert_array_equal(
        column(repeat(history()[-1])["OUTPUT"], "residual"), column(added, "residual")
    )
    hover(MAP, on_map(*LIGHT[:2]))
    shoot(WINDOW, "profile")
    hover(MAP, on_map(*DEEP[:2]))
    assert not tool.cursor_on_map.isVisible()

    for corner in (start, end, DEEP[:2]):
        click(MAP, on_map(*corner))
    QTest.keyClick(iface.mapCanvas(), Qt.Key.Key_Backspace)
    click(MAP, on_map(*DENSE[:2]))
    click(MAP, on_map(*DEEP[:2]), button=RIGHT)
    settle(tool)
    close(tool.section.columns["distance"][-1], 2 * math.dist(start, end) - to_peak, 0.01)
    QTest.keyClick(iface.mapCanvas(), Qt.Key.Key_Escape)
    assert tool.section is None


def weigh():
    tool, grid = opened("weigh", LOCAL, name="<b>Residual</b>")
    # The map is in another CRS than the grid.
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    pause(50)
    iface.mapCanvas().zoomToFullExtent()
    to_map = QgsCoordinateTransform(grid.crs(), QgsProject.instance().crs(), QgsProject.instance())

    def around(body, radius, count):
        for angle in np.linspace(0, 2 * np.pi, count, endpoint=False):
            place = QgsPointXY(body[0] + radius * np.cos(angle), body[1] + radius * np.sin(angle))
            yield on_map(*to_map.transform(place))

    click(tool.sketch.toggle)
    for corner in around(DENSE, 2200, 5):
        click(MAP, corner)
    click(MAP, corner, button=RIGHT)
    settle(tool)
    close(tonnes(tool.figures["excess"]), DENSE[3] / 1000, 0.03)
    close(tool.weighed.results["DEPTH_USED"], DENSE[2], 0.05)
    assert 1.1 < float(tool.figures["correction"].text()[1:]) < 1.4
    close(repeat(history()[-1])["EXCESS_MASS"], tool.weighed.results["EXCESS_MASS"], 1e-6)
    for contrast, host in ((500, 2670), (1200, 2800)):
        tool.contrast.setValue(contrast)
        tool.host.setValue(host)
        close(tonnes(tool.figures["tonnage"]), DENSE[3] / 1000 * (1 + host / contrast), 0.03)
        assert not tool.busy
    click(tool.add)
    settle(tool)
    added = layer("Excess mass under <b>Residual</b>")
    close(column(added, "tonnes")[0], tonnes(tool.figures["tonnage"]), 0.005)

    drag(MAP, *around(LIGHT, 2500, 40))
    settle(tool)
    close(tonnes(tool.figures["excess"]), LIGHT[3] / 1000, 0.03)
    assert "taken as -1200" in tool.message.text()
    shoot(WINDOW, "weigh")
    tool.depth.setValue(1200)
    settle(tool)
    assert tonnes(tool.figures["excess"]) < 1.2 * LIGHT[3] / 1000
    tool.depth.clear()
    tool.contrast.setValue(2.5)
    settle(tool)
    assert "kg/m³" in tool.message.text()
    assert not tool.add.isEnabled()
    tool.contrast.setValue(500)

    drag(MAP, *around((DENSE[0], DENSE[1] - 90_000), 2000, 12))
    settle(tool)
    assert "covers none of the survey" in tool.message.text()
    assert tool.figures["excess"].text() == "–"


def sources():
    tool, _ = opened("sources", LOCAL, name="Residual")
    click(tool.locate)
    settle(tool)
    poles, bodies = layer("Poles of Residual"), layer("Bodies under Residual")
    assert "clusterpoles" in history()[-1]
    chart, scene = tool.view, tool.view.scene
    focused, depth, size = (column(poles, name) for name in ("focused", "depth", "size"))
    assert scene.count() == focused.sum() + 2

    def at(body):
        return QPointF(*chart.view(scene).project([(*body[:2], -body[2])])[0, :2])

    before, picture = at(DENSE), chart.grab().toImage()
    drag(chart, QPointF(100, 100), QPointF(140, 110), QPointF(200, 120))
    assert (at(DENSE) - before).manhattanLength() > 15
    assert chart.grab().toImage() != picture
    assert not bodies.selectedFeatureCount()
    click(chart, at(LIGHT))
    assert [each["kind"] for each in bodies.selectedFeatures()] == ["negative"]
    click(chart, at(DENSE), keys=Qt.KeyboardModifier.ControlModifier)
    assert bodies.selectedFeatureCount() == 2
    corner = QPointF(12, 12)
    drag(chart, at(DENSE) - corner, at(DENSE) + corner, keys=Qt.KeyboardModifier.ShiftModifier)
    assert {each["kind"] for each in poles.selectedFeatures()} == {"positive"}
    assert bodies.selectedFeatureCount() == 1
    shoot(WINDOW, "sources")
    click(chart, QPointF(2, 2))
    assert tool.count.text().endswith(" 0 selected")

    iface.setActiveLayer(bodies)
    iface.actionSelectRectangle().trigger()
    drag(MAP, on_map(*LIGHT[:2]) - corner, on_map(*LIGHT[:2]), on_map(*LIGHT[:2]) + corner)
    assert tool.count.text().endswith(" 1 selected")
    assert [ball.colour for ball in scene.balls(chart.view(scene)) if ball.selected] == ["#2166ac"]

    filters = tool.filters
    click(tool.unfold)
    pause(50)
    for box in (filters.kinds["positive"], filters.stray):
        click(box, QPointF(7, box.height() / 2))
    filters.depth.slider.setRange(20, 150)
    filters.sizes.slider.setUpperValue(100)
    click(tool.select)
    (top, bottom), widest = filters.depth.limits(), filters.sizes.limits()[1]
    kinds = np.array([each["kind"] for each in poles.getFeatures()])
    passing = (kinds != "positive") & (top <= depth) & (depth <= bottom) & (size <= widest)
    assert 0 < passing.sum() == poles.selectedFeatureCount() < (kinds != "positive").sum()
    poles.removeSelection()
    click(tool.viewpoints[2])
    tool.layers.item(2).setCheckState(Qt.CheckState.Checked)
    settle(tool)
    shoot(WINDOW, "sources-filtered")
    click(tool.chart)
    settle(tool)
    assert tool.report_button.isVisible()


def unusable_grids_are_explained():
    tool, grid = opened("separate", LOCAL, cells=12, name="<i>Tiny</i>")
    tool.method.setCurrentIndex(1)
    settle(tool)
    assert "too small to have a spectrum" in tool.message.text()
    assert not tool.add.isEnabled()
    tool.grid.setLayer(add_grid("Bouguer", ALL))
    settle(tool)
    assert tool.add.isEnabled()
    tool.grid.setLayer(grid)
    tool.method.setCurrentIndex(2)
    settle(tool)
    assert tool.shown.preview.regional.values.shape == (12, 12)


play(
    separate_by_every_method,
    separate_from_the_curves,
    profile,
    weigh,
    sources,
    unusable_grids_are_explained,
)
