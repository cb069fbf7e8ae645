"""Runs inside the QGIS desktop: a grid is coloured, lit, contoured and printed with the mouse."""

import re
import shutil
import sys
import threading

import numpy as np
import pytest
from osgeo import gdal
from processing.core.ProcessingResults import resultsList
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsLayoutExporter,
    QgsMapLayerStyle,
    QgsProject,
    QgsRasterRange,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLineEdit
from qgis.utils import iface, unloadPlugin

from helpers.at_dialogs import from_toolbox
from helpers.at_map import (
    choose,
    from_map_menu,
    legend_nodes,
    load,
    panel,
    pixels_of,
    printed,
    seen_on_map,
    sheet_of,
    zoom_to,
)
from helpers.in_desktop import (
    FOLDER,
    answering,
    bar_messages,
    drag,
    layer,
    on_map,
    pause,
    play,
    pressing,
    shoot_screen,
    start_lodeline,
    until,
)

PROJECT = QgsProject.instance()
CELLS, CELL, WEST, NORTH = 80, 100, 500_000, 6_008_000
MIDDLE = WEST + CELLS * CELL / 2, NORTH - CELLS * CELL / 2
ROWS, COLUMNS = np.indices((CELLS, CELLS)) - (CELLS - 1) / 2
HILL = 100 * np.exp(-(ROWS**2 + COLUMNS**2) / 450)  # round, in the middle


def added(name, values=HILL, crs="EPSG:32633", place=(WEST, CELL, 0, NORTH, 0, -CELL), nodata=None):
    """A stranger's raster, alone in a new project."""
    path = str(FOLDER / f"{len(list(FOLDER.glob('*.tif')))}.tif")
    kind = gdal.GDT_Byte if values.dtype == np.uint8 else gdal.GDT_Float64
    file = gdal.GetDriverByName("GTiff").Create(path, *values.shape[::-1], 1, kind)
    file.SetGeoTransform(place)
    file.SetProjection(QgsCoordinateReferenceSystem(crs).toWkt())
    file.GetRasterBand(1).WriteArray(values)
    if nodata is not None:
        file.GetRasterBand(1).SetNoDataValue(nodata)
    del file
    PROJECT.clear()
    grid = iface.addRasterLayer(path, name)
    pause(50)
    PROJECT.setCrs(grid.crs())
    zoom_to(grid)
    bar_messages()
    return grid


def presented(*arguments, **more):
    grid = added(*arguments, **more)
    from_map_menu(grid, "Colour, smooth and shade")
    return grid


def colour_at(east, north):
    """Metres from the middle."""
    pixels, place = seen_on_map(), on_map(MIDDLE[0] + east, MIDDLE[1] + north)
    return pixels[int(place.y()), int(place.x())]


def lit_from_north_west():
    """How much brighter that flank of the hill is than the opposite one, of the same colour."""
    return (colour_at(-1100, 1100) - colour_at(1100, -1100)).mean()


def bar_of(grid):
    (node,) = legend_nodes(grid)
    return node.bar


def save_and_reopen(name):
    assert PROJECT.write(str(FOLDER / f"{name}.qgz"))
    PROJECT.clear()
    for each in FOLDER.glob("temporary/processing_*/*"):
        shutil.rmtree(each)
    assert PROJECT.read(str(FOLDER / f"{name}.qgz"))
    pause(100)
    bar_messages()


def a_result_arrives_shaded_and_smooth_and_its_sun_moves():
    grid = load("continuation", INPUT=added("hill"), DISTANCE=10)
    assert lit_from_north_west() > 40
    PROJECT.setCrs(QgsCoordinateReferenceSystem("EPSG:25833"))  # it is reprojected, in place
    assert lit_from_north_west() > 40
    from_map_menu(grid, "Move the sun…")
    dialog = start_lodeline().maps.commands.sun_dialog
    drag(dialog.sky, dialog.sky.place(315, 45), dialog.sky.place(45, 45), dialog.sky.place(135, 30))
    assert (dialog.azimuth.value(), dialog.elevation.value()) == (135, 30)
    assert lit_from_north_west() < -40
    shoot_screen("sun")
    from_map_menu(grid, "Sun shading")
    assert abs(lit_from_north_west()) < 3

    def colours_along_a_row():
        return len(np.unique(seen_on_map()[300], axis=0))

    assert grid.dataProvider().isProviderResamplingEnabled()
    assert colours_along_a_row() > 200
    from_map_menu(grid, "Smooth")
    assert colours_along_a_row() <= CELLS
    PROJECT.removeMapLayer(grid)
    assert not dialog.isVisible()


def the_bar_shows_each_value_in_its_colour_on_the_map():
    from lodeline.ui.maps.ticks import share_at

    grid = added("hill", HILL - 30)
    assert not hasattr(legend_nodes(grid)[-1], "bar")
    tops = set()
    for entry in (
        "Rainbow",
        "Viridis (perceptually uniform)",
        "Blue to red (for residuals)",
        "Terrain (for a DEM)",
        "Grey",
        "Equalise the colours",
    ):
        from_map_menu(grid, entry)
        bar = bar_of(grid)
        picture = pixels_of(legend_nodes(grid)[0].data(Qt.ItemDataRole.DecorationRole).toImage())
        for east in (950, 2050, 3350):  # the middles of cells
            value = 100 * np.exp(-((east / CELL) ** 2 + 0.25) / 450) - 30
            at = round(share_at(value, bar.breaks) * (picture.shape[1] - 1))
            misses = np.abs(picture[7, at - 1 : at + 2, :3] - colour_at(east, 50)).max(axis=1)
            assert misses.min() <= 5, (entry, east, misses)
        tops.add(bar.colours[-1].name())
    assert len(tops) == 5
    assert np.ptp(np.diff(bar.breaks)) < 1e-9

    def typing(dialog):
        dialog.findChild(QLineEdit).setText("mGal")
        pressing("OK")(dialog)

    with answering(typing):
        from_map_menu(grid, "Set the colour bar's unit…")
    from_map_menu(grid, "Rainbow")
    assert bar_of(grid).unit == "mGal"


def a_sheet_and_contours_are_kept_with_the_project():
    added("unused")
    PROJECT.clear()
    load("samplesurvey", ("OUTPUT", "DEM", "BODIES"))
    assert panel() == [
        ["Make a sample survey", ["Sample stations", "True bodies"]],
        "Sample terrain",
    ], panel()
    grid = layer("Sample terrain")
    grid.setName("Terrain [% 1 + 1 %] <b>")
    zoom_to(grid)
    from_map_menu(grid, "Add contours")
    contours = panel()[1]
    assert re.match(r"Contours every \d+ m of Terrain", contours), contours
    PROJECT.layerTreeRoot().findLayer(layer("True bodies")).setItemVisibilityChecked(False)
    sheet = sheet_of(grid, "sheet")
    assert "1 + 1" in sheet.itemById("title").currentText()
    assert grid.crs().authid() in sheet.itemById("notes").currentText()
    assert "1. Make a sample survey" in sheet.itemById("history").currentText()
    assert sheet.itemById("map").extent().contains(grid.extent().buffered(-1))
    assert sheet.itemById("map").grid().annotationEnabled()
    assert sheet.itemById("scale").currentText().endswith(",000 on A4")
    assert not sheet.itemById("north arrow").isMissingImage()
    bar = sheet.itemById("scale bar")
    frame = sheet.itemById("map")
    segment = bar.unitsPerSegment() * frame.rect().width() / frame.extent().width()
    assert bar.unitsPerSegment() == 500
    assert 0 < bar.rect().width() - 2 * segment < 12  # mm of margins and labels
    listed = [node.name() for node in sheet.itemById("legend").model().rootGroup().children()]
    assert listed == [grid.name(), "Sample stations", contours]
    for name in ("legend", "scale bar", "map"):
        frame = sheet.itemById(f"frame of {name.split()[0]}").sceneBoundingRect()
        item = sheet.itemById(name)
        assert frame.contains(item.mapRectToScene(item.rect())), name
    exporter = QgsLayoutExporter(sheet)
    assert exporter.exportToPdf(str(FOLDER / "sheet.pdf"), exporter.PdfExportSettings()) == 0
    before, lines = printed(sheet, "sheet"), layer(contours).featureCount()
    save_and_reopen("kept")
    assert layer(contours).featureCount() == lines > 10
    (sheet,) = PROJECT.layoutManager().printLayouts()
    assert (np.abs(printed(sheet, "sheet-reopened") - before) > 30).mean() < 0.005
    PROJECT.removeAllMapLayers()
    printed(sheet, "sheet-emptied")


def the_look_follows_a_copy_and_a_map_theme():
    grid = presented("hill")
    wanted, canvas = seen_on_map(), iface.mapCanvas()
    choose(grid, "Duplicate Layer")
    copy = layer("hill copy")
    PROJECT.removeMapLayer(grid)
    copy.setName("renamed")
    PROJECT.layerTreeRoot().findLayer(copy).setItemVisibilityChecked(True)
    assert np.array_equal(seen_on_map(), wanted)
    assert len(bar_of(copy).breaks) == 17
    style, drawings = QgsMapLayerStyle(), []
    style.readFromLayer(copy)
    canvas.setLayerStyleOverrides({copy.id(): style.xmlData()})
    canvas.refresh()
    themed = seen_on_map()
    canvas.renderStarting.connect(lambda: drawings.append(1))
    pause(400)
    idle = not drawings
    canvas.setLayerStyleOverrides({})
    canvas.refreshAllLayers()
    assert idle
    assert np.array_equal(themed, wanted)
    assert np.array_equal(seen_on_map(), wanted)


def without_the_plugin_the_colours_and_a_separate_shading_stay():
    grid = presented("hill")
    shaded = seen_on_map()
    from_map_menu(grid, "Sun shading")
    flat = seen_on_map()
    from_map_menu(grid, "Sun shading")
    sheet_of(grid, "hill-sheet")
    from_map_menu(grid, "Add contours", wait=False)
    iface.mapCanvas().refreshAllLayers()
    assert unloadPlugin("lodeline")
    pause(100)
    PROJECT.removeMapLayers([key for key in PROJECT.mapLayers() if key != grid.id()])
    assert np.array_equal(seen_on_map(), flat)
    save_and_reopen("plain")
    assert np.array_equal(seen_on_map(), flat)
    assert len(legend_nodes(layer("hill"))) >= 17
    printed(PROJECT.layoutManager().printLayouts()[0], "sheet-without-plugin")
    start_lodeline()
    assert np.array_equal(seen_on_map(), shaded)
    from_map_menu(layer("hill"), "Shading as a separate layer")
    assert panel() == ["Hillshade of hill", "hill"]
    assert unloadPlugin("lodeline")
    save_and_reopen("hillshade")
    assert lit_from_north_west() > 15
    shoot_screen("without-plugin")


def holes_stay_clear_and_cast_no_shadow():
    hole = (abs(COLUMNS - 25) < 5) & (abs(ROWS) < 5)
    presented("whole")
    beside = colour_at(1900, 0)
    for nodata in (np.nan, -99999.0, -1e32, -sys.float_info.max, None):
        grid = added("holed", np.where(hole, nodata or -5, HILL), nodata=nodata)
        if nodata is None:
            grid.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-5, -5)])
        from_map_menu(grid, "Colour, smooth and shade")
        shoot_screen(f"holed-{nodata}")
        assert bar_of(grid).breaks[0] >= 0
        assert colour_at(2500, 0).tolist() == [255] * 3, nodata
        assert np.abs(colour_at(1900, 0) - beside).max() < 15, nodata


def flat_and_empty_grids_are_explained():
    grid = presented("flat", 0 * HILL + 7)
    assert bar_of(grid).breaks == (7,)
    assert colour_at(0, 0).tolist() == list(bar_of(grid).colours[0].getRgb()[:3])
    from_map_menu(grid, "Add contours")
    assert "is flat, so it has no contours" in bar_messages()[0]
    sheet_of(grid, "flat-sheet")
    presented("empty", np.nan * HILL, nodata=np.nan)
    assert "has no values" in bar_messages()[0]


def grids_in_degrees_in_bytes_and_with_no_crs():
    grid = presented("degrees", crs="EPSG:4326", place=(15, 0.002, 0, 60, 0, -0.001))
    sheet = sheet_of(grid, "degrees-sheet")
    assert sheet.itemById("map").crs().authid() == "EPSG:32633"
    box = sheet.itemById("map").rect()
    assert box.width() / box.height() == pytest.approx(1, abs=0.02)
    grid = presented("world", crs="EPSG:4326", place=(-180, 4.5, 0, 90, 0, -2.25))
    sheet = sheet_of(grid, "world-sheet")
    assert sheet.itemById("map").crs().isGeographic()
    assert sheet.itemById("scale bar") is None
    grid = presented("local", (2 * HILL).astype(np.uint8), crs="")
    assert lit_from_north_west() > 40
    assert "No coordinate" in sheet_of(grid, "local-sheet").itemById("notes").currentText()


def a_huge_raster_is_sampled_in_the_background():
    from lodeline.ui.maps import sampling

    path, reads, read = str(FOLDER / "huge.vrt"), [], sampling.read_cells
    gdal.Translate(path, added("hill").source(), format="VRT", width=100_000, height=100_000)
    PROJECT.clear()
    grid, go_on = iface.addRasterLayer(path, "huge"), threading.Event()

    def held_up(provider, band, extent, shape, feedback):
        reads.append((threading.current_thread() is threading.main_thread(), shape))
        go_on.wait(60)
        return read(provider, band, extent, shape, feedback)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sampling, "read_cells", held_up)
        from_map_menu(grid, "Rainbow", wait=False)
        go_on.set()
        from_map_menu(grid, "Grey")
        assert bar_of(grid).colours[0].name() == "#303030"
        go_on.clear()
        from_map_menu(grid, "Add contours", wait=False)
        PROJECT.removeMapLayer(grid)
        go_on.set()
        until(lambda: not start_lodeline().maps.commands.busy)
    assert set(reads) == {(False, (1000, 1000))}
    assert not PROJECT.count()


def results_are_ordered_grouped_and_named():
    name = "Northern block, Bouguer"
    grid = added(name)
    load("euler", INPUT=grid, STRUCTURAL_INDEX=2, MAX_ERROR=50)
    title = QgsApplication.processingRegistry().algorithmById("lodeline:regionalpolynomial")
    for _ in range(2):
        from_toolbox(title.group(), title.displayName(), {"Grid": name})
    assert iface.activeLayer().name() == f"(2) Residual of {name}"
    up = load("continuation", INPUT=grid, DISTANCE=200)
    load("edges", INPUT=up)
    shoot_screen("order")
    assert panel() == [
        f"Euler solutions of {name}",
        f"Tilt of {name} up 200 m",
        f"Up 200 m: {name}",
        [f"(2) {title.displayName()}", [f"(2) Residual of {name}", f"(2) Regional of {name}"]],
        [title.displayName(), [f"Residual of {name}", f"Regional of {name}"]],
        name,
    ], panel()
    assert bar_of(layer(f"Residual of {name}")).breaks[8] == 0
    assert resultsList.getResults()[-1].name == f"{title.displayName()}: report"


def the_bar_can_be_read_in_a_dark_theme():
    grid = presented("hill")

    def ink():
        picture = pixels_of(legend_nodes(grid)[0].data(Qt.ItemDataRole.DecorationRole).toImage())
        labels = picture[20:]
        return labels[labels[..., 3] > 200][:, :3].mean()

    assert ink() < 60
    QgsApplication.setUITheme("Night Mapping")
    pause(500)
    from_map_menu(grid, "Move the sun…")
    shoot_screen("dark")
    assert ink() > 150
    sheet = sheet_of(grid, "dark-sheet")
    box = sheet.itemById("legend").sceneBoundingRect()
    pixels = printed(sheet, "dark-sheet", dpi=127)  # five to a millimetre
    labels = pixels[int(5 * box.top()) : int(5 * box.bottom()), int(5 * box.left()) + 40 :][:, :50]
    assert (labels.max(axis=2) < 100).sum() > 100


play(
    a_result_arrives_shaded_and_smooth_and_its_sun_moves,
    the_bar_shows_each_value_in_its_colour_on_the_map,
    a_sheet_and_contours_are_kept_with_the_project,
    the_look_follows_a_copy_and_a_map_theme,
    without_the_plugin_the_colours_and_a_separate_shading_stay,
    holes_stay_clear_and_cast_no_shadow,
    flat_and_empty_grids_are_explained,
    grids_in_degrees_in_bytes_and_with_no_crs,
    a_huge_raster_is_sampled_in_the_background,
    results_are_ordered_grouped_and_named,
    the_bar_can_be_read_in_a_dark_theme,
)
