"""Runs inside the QGIS desktop: three whole jobs on real surveys, as a new user would do them."""

import csv
import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.PyQt.QtWidgets import QToolButton
from qgis.utils import iface

from helpers import ROOT
from helpers.at_dialogs import PoolThreads
from helpers.at_import import drop_on_the_map, import_dialog, imported, shown_uses
from helpers.at_map import legend_nodes, panel, printed, seen_on_map, sheet_of
from helpers.at_toolbox import run_from_toolbox
from helpers.in_desktop import FOLDER, answering, click, layer, naming, play, shoot_screen, until
from helpers.portraits import assert_same, portraits

DATA = ROOT.parent / "shared" / "data"
CLEAR_LAKE = DATA / "clear-lake-gravity.csv"
READINGS = "CG-5_TestData"
PROJECT = QgsProject.instance()
threads = PoolThreads()


def press_tool(action):
    buttons = iface.mainWindow().findChildren(QToolButton)
    click(next(each for each in buttons if each.defaultAction() is action and each.isVisible()))


def ticked():
    return [each.name() for each in PROJECT.layerTreeRoot().checkedLayers()]


def on_show():
    legends = {key: len(legend_nodes(each)) for key, each in PROJECT.mapLayers().items()}
    # QGIS 3.22 reads a file's times without their zone, so the readings are tested by their use.
    layers = {key: each for key, each in portraits().items() if each["name"] != READINGS}
    return [layers, panel(), ticked(), legends]


def save_and_reopen(name):
    """All must be as it was. Returns the folder of results."""
    path, before = FOLDER / f"{name}.qgz", on_show()
    with answering(naming(path)):
        press_tool(iface.actionSaveProject())
    press_tool(iface.actionNewProject())
    assert not PROJECT.count()
    drop_on_the_map(path)
    until(PROJECT.count)
    shoot_screen(f"{name}-reopened")
    assert_same(on_show(), before)
    return FOLDER / f"{name}_lodeline"


def print_save_and_reopen(grid, name):
    """Returns the names of the layers on the sheet, and the folder of results."""
    sheet = sheet_of(grid, f"{name}-sheet")
    names = [each.name() for each in sheet.itemById("map").layers()]
    first = printed(sheet, f"{name}-sheet")
    folder = save_and_reopen(name)
    (sheet,) = PROJECT.layoutManager().printLayouts()
    # QGIS does not place labels alike twice.
    assert np.mean(np.abs(printed(sheet, f"{name}-sheet-reopened") - first) > 8) < 0.005
    return names, folder


def close_the_project():
    with answering():
        press_tool(iface.actionNewProject())


def assert_lies_under_its_stations(grid):
    """By the file's own eastings and northings, which the import did not use."""
    with CLEAR_LAKE.open(newline="") as file:
        rows = list(csv.DictReader(file))
    places = [(float(row["xWGS84_UTM10N"]), float(row["yWGS84_UTM10N"])) for row in rows]

    def misfit(east=0, north=0):
        moved = (QgsPointXY(x + east, y + north) for x, y in places)
        gridded = [grid.dataProvider().sample(each, 1)[0] for each in moved]
        return np.array(gridded) - [float(row["CBA"]) for row in rows]

    assert grid.crs().authid() == "EPSG:32610"
    assert np.isfinite(misfit()).mean() > 0.99
    shifts = ((1000, 0), (-1000, 0), (0, 1000), (0, -1000))
    assert np.nanstd(misfit()) < min(np.nanstd(misfit(*shift)) for shift in shifts)
    degrees = np.array([(row["lonWGS84"], row["latWGS84"]) for row in rows], float)
    on_map = iface.mapCanvas().mapSettings().layerExtentToOutputExtent(grid, grid.extent())
    surveyed = [*degrees.min(axis=0), *degrees.max(axis=0)]
    assert np.allclose(on_map.toRectF().getCoords(), surveyed, rtol=0, atol=0.02)


def cg5_to_adjusted_stations():
    drop_on_the_map(DATA / "gravimeters" / "CG-5_TestData.txt")
    assert list(imported()) == [READINGS]
    shoot_screen("cg5-dropped")
    log, _ = run_from_toolbox("observedgravity")
    assert "2,096 readings in 116 occupations of 15 stations" in log
    stations = list(layer("Observed gravity").getFeatures())
    assert len(stations) == 15
    assert 0 < max(each["error"] for each in stations) < 0.003
    press_tool(iface.actionOpenTable())
    shoot_screen("cg5-stations")
    report = (save_and_reopen("cg5") / "Observed gravity.html").read_text("utf-8")
    assert "Observed gravity from CG-5_TestData" in report
    assert "2013-09-19 09:26" in report  # the bad occupation
    log, _ = run_from_toolbox("observedgravity", INPUT=READINGS)
    assert "2013-09-19 09:26 UTC" in log
    again = layer("(2) Observed gravity").getFeatures()
    assert [each["gravity"] for each in again] == [each["gravity"] for each in stations]
    press_tool(iface.actionSaveProject())


def wittichica_to_a_tilt_map_with_depths():
    field, dem = "Wittichica Creek Residual Total Field", "Wittichica DEM"
    close_the_project()
    drop_on_the_map(*sorted((DATA / "wittichica").iterdir()))
    imported()
    shoot_screen("wittichica-dropped")
    assert panel() == [field, dem]
    # The DEM came last and is selected, and later the tilt is. Neither is a field.
    _, shown = run_from_toolbox("reducetopole", INCLINATION="74", DECLINATION="19")
    assert shown["INPUT"] == field
    _, shown = run_from_toolbox("edges")
    assert shown["INPUT"] == f"At the pole: {field}"
    _, shown = run_from_toolbox("euler", DEM=dem, CLEARANCE="100")
    assert shown["INPUT"] == f"At the pole: {field}"
    depths, tilt = layer(panel()[0]), layer(f"Tilt of {field} at the pole")
    assert np.mean([each["depth_below_ground"] > 0 for each in depths.getFeatures()]) > 0.85
    above, *below = (node.data(0) for node in legend_nodes(depths))
    assert above == "Above the ground"
    assert all(re.fullmatch(r"(\d*0 –|≥) \d+0 m below ground", each) for each in below), below
    names, _ = print_save_and_reopen(tilt, "wittichica")
    assert names == panel()[:2]
    (sheet,) = PROJECT.layoutManager().printLayouts()
    assert "Sun at azimuth 315°" in sheet.itemById("notes").currentText()
    assert "(°): 74" in sheet.itemById("history").currentText()


def clear_lake_to_a_weighed_body():
    close_the_project()
    dialog = import_dialog(CLEAR_LAKE)
    shoot_screen("clear-lake-import")
    uses = ["lonWGS84", "latWGS84", "CBA", "zWGS84", "None", "None", "mGal", "m"]
    assert list(shown_uses(dialog).values()) == uses
    click(dialog.button)
    stations = imported()["clear-lake-gravity"]
    shoot_screen("clear-lake-stations")
    assert iface.mapCanvas().extent().contains(stations.extent())
    threads.expire()
    log, shown = run_from_toolbox("reducepoints")
    assert [shown[e] for e in ("VALUE_FIELD", "HEIGHT_FIELD", "UNITS")] == ["CBA", "zWGS84", "mGal"]
    threads.expire()
    assert "no CRS" not in log
    assert [each.crs().authid() for each in (PROJECT, stations)] == ["EPSG:4326"] * 2
    assert_lies_under_its_stations(layer("CBA at 1520 m"))

    residual = "Residual of CBA at 1520 m"
    run_from_toolbox("regionalpolynomial")
    run_from_toolbox("polartransform")
    _, shown = run_from_toolbox("clusterpoles")
    assert shown["GRID"] == residual
    log, shown = run_from_toolbox("excessmass", DENSITY_CONTRAST="-300")
    assert (shown["INPUT"], shown["BODIES"]) == (residual, f"Bodies under {residual}")
    assert re.search(r"Excess mass: -\d+ Gt ± \d+ Gt", log), log
    found = [f"{each} under {residual}" for each in ("Excess mass", "Bodies", "Shapes")]
    assert ticked()[:4] == [*found, residual]
    seen_on_map()
    labels = iface.mapCanvas().labelingResults().labelsWithinRect(iface.mapCanvas().extent())
    assert len(labels) >= 2
    assert all(" Gt" in each.labelText for each in labels)

    # The lightest body lies under the volcanic field, by Mount Hannah.
    bodies, degrees = layer(found[1]), QgsCoordinateReferenceSystem("EPSG:4326")
    lightest = min(bodies.getFeatures(), key=lambda each: each["mass_kg"]).geometry().asPoint()
    place = QgsCoordinateTransform(bodies.crs(), degrees, PROJECT).transform(lightest)
    assert place.distance(-122.75, 38.88) < 0.06
    names, folder = print_save_and_reopen(layer(residual), "clear-lake")
    assert names == [*found, residual]
    assert (folder / f"{found[0]}.html").exists()


play(cg5_to_adjusted_stations, wittichica_to_a_tilt_map_with_depths, clear_lake_to_a_weighed_body)
