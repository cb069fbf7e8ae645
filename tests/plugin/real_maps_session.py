"""Runs inside the QGIS desktop: real surveys, from their files to printed sheets."""

from qgis.core import QgsProject
from qgis.utils import iface

from helpers import ROOT
from helpers.at_map import from_map_menu, load, panel, sheet_of, zoom_to
from helpers.in_desktop import FOLDER, play, shoot_screen, start_lodeline

DATA = ROOT.parent / "shared" / "data"
PROJECT = QgsProject.instance()


def wittichica_to_a_tilt_map_with_depths():
    dem = load("importgrid", INPUT=str(DATA / "wittichica" / "Wittichica DEM.grd"))
    zoom_to(dem)
    shoot_screen("wittichica-dem")
    file = DATA / "wittichica" / "Wittichica Creek Residual Total Field.grd"
    field = load("importgrid", INPUT=str(file))
    zoom_to(field)
    from_map_menu(field, "Move the sun…", shot="wittichica-menu")
    shoot_screen("wittichica-field")
    start_lodeline().maps.commands.sun_dialog.close()
    pole = load("reducetopole", INPUT=field, INCLINATION=74, DECLINATION=19)
    tilt = load("edges", INPUT=pole)
    report = str(FOLDER / "euler.html")
    load("euler", INPUT=pole, DEM=dem, CLEARANCE=100, STRUCTURAL_INDEX=1, REPORT=report)
    shoot_screen("wittichica-tilt")
    sheet_of(tilt, "wittichica-sheet")
    assert [name[:15] for name in panel()] == [
        "Euler solutions",
        "Tilt of Wittich",
        "At the pole: Wi",
        "Wittichica Cree",
        "Wittichica DEM",
    ]
    assert dem.customProperty("lodeline/ramp") == "TERRAIN"
    history = PROJECT.layoutManager().printLayouts()[0].itemById("history").currentText()
    assert "Inclination of the main field (°): 74" in history


def gabbs_as_any_raster():
    PROJECT.clear()
    grid = iface.addRasterLayer(str(DATA / "gabbs-bouguer.tif"), "gabbs-bouguer")
    from_map_menu(grid, "Colour, smooth and shade")
    from_map_menu(grid, "Add contours")
    zoom_to(grid)
    shoot_screen("gabbs")
    sheet_of(grid, "gabbs-sheet")
    load("regionalpolynomial", ("REGIONAL", "RESIDUAL"), INPUT=grid)
    shoot_screen("gabbs-residual")
    assert panel()[0] == "Contours every 2 of gabbs-bouguer"
    assert panel()[1][1] == ["Residual of gabbs-bouguer", "Regional of gabbs-bouguer"]


def clear_lake_to_labelled_bodies():
    PROJECT.clear()
    stations = load("importsurvey", INPUT=str(DATA / "clear-lake-gravity.csv"))
    fields = {"VALUE_FIELD": "ISO", "HEIGHT_FIELD": "zWGS84", "UNITS": 0, "CELL_SIZE": 700}
    load(
        "reducepoints", ("OUTPUT", "RESIDUALS"), INPUT=stations, DEPTH=3000, DAMPING=0.01, **fields
    )
    (level,) = (each for each in PROJECT.mapLayers().values() if each.name().startswith("ISO at"))
    PROJECT.setCrs(level.crs())
    zoom_to(level)
    shoot_screen("clear-lake-grid")
    residual = load("regionalpolynomial", ("REGIONAL", "RESIDUAL"), INPUT=level)
    poles = load("polartransform", INPUT=residual)
    bodies = load("clusterpoles", ("OUTPUT", "BODIES"), INPUT=poles, DENSITY_CONTRAST=300)
    shoot_screen("clear-lake-bodies")
    sheet_of(residual, "clear-lake-sheet")
    labels = iface.mapCanvas().labelingResults().labelsWithinRect(iface.mapCanvas().extent())
    assert bodies.featureCount() > 2 * len(labels) >= 12
    assert all(" Gt\n" in label.labelText for label in labels)
    assert [each[0] if isinstance(each, list) else each.split()[0] for each in panel()] == [
        "Cluster poles into bodies",
        "Poles",
        "Misfits",
        "clear-lake-gravity",
        "Regional by polynomial",
        "ISO",
    ], panel()


play(wittichica_to_a_tilt_map_with_depths, gabbs_as_any_raster, clear_lake_to_labelled_bodies)
