"""Runs inside the QGIS desktop: real surveys, from their files to printed sheets."""

import processing
from qgis.core import QgsProject
from qgis.utils import iface

from helpers import ROOT
from helpers.at_map import from_map_menu, panel, sheet_of, zoom_to
from helpers.in_desktop import FOLDER, pause, play, shoot_screen

DATA = ROOT.parent / "shared" / "data"
PROJECT, TEMPORARY = QgsProject.instance(), "TEMPORARY_OUTPUT"


def load(name, outputs=("OUTPUT",), **parameters):
    before = set(PROJECT.mapLayers())
    processing.runAndLoadResults(f"lodeline:{name}", dict.fromkeys(outputs, TEMPORARY) | parameters)
    pause(50)
    nodes = PROJECT.layerTreeRoot().findLayers()
    return next(node.layer() for node in nodes if node.layerId() not in before)


def wittichica_to_a_tilt_map_with_depths():
    dem = load("importgrid", INPUT=str(DATA / "wittichica" / "Wittichica DEM.grd"))
    zoom_to(dem)
    shoot_screen("wittichica-dem")
    file = DATA / "wittichica" / "Wittichica Creek Residual Total Field.grd"
    field = load("importgrid", INPUT=str(file))
    zoom_to(field)
    from_map_menu(field, "Move the sun…", shot="wittichica-menu")
    shoot_screen("wittichica-field")
    pole = load("reducetopole", INPUT=field, INCLINATION=74, DECLINATION=19)
    tilt = load("edges", INPUT=pole)
    report = str(FOLDER / "euler.html")
    load("euler", INPUT=pole, DEM=dem, CLEARANCE=100, STRUCTURAL_INDEX=1, REPORT=report)
    shoot_screen("wittichica-tilt")
    sheet_of(tilt, "wittichica-sheet")
    return panel()


def gabbs_as_any_raster():
    PROJECT.clear()
    grid = iface.addRasterLayer(str(DATA / "gabbs-bouguer.tif"), "gabbs-bouguer")
    from_map_menu(grid, "Colour, smooth and shade")
    from_map_menu(grid, "Add contours")
    zoom_to(grid)
    shoot_screen("gabbs")
    sheet_of(grid, "gabbs-sheet")
    load("polynomialregional", ("REGIONAL", "RESIDUAL"), INPUT=grid)
    shoot_screen("gabbs-residual")
    return panel()


play(wittichica_to_a_tilt_map_with_depths, gabbs_as_any_raster)
