"""Runs inside the QGIS desktop: a real survey, from its table to a level grid on the map."""

import csv

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
)
from qgis.utils import iface

from helpers import ROOT
from helpers.at_dialogs import PoolThreads, from_toolbox
from helpers.in_desktop import layer, play, shoot_screen

TABLE = ROOT.parent / "shared" / "data" / "clear-lake-gravity.csv"
PROJECT = QgsProject.instance()
threads = PoolThreads()


def to_a_level_grid():
    from_toolbox("Import", "Import a survey", {"File": TABLE})
    threads.expire()
    choices = {"Stations": "clear-lake-gravity", "Value field": "CBA", "Height field": "zWGS84"}
    log = from_toolbox("Reduce", "Gridding by equivalent sources", choices)
    threads.expire()
    assert "no CRS" not in log
    (grid,) = (each for each in PROJECT.mapLayers().values() if isinstance(each, QgsRasterLayer))
    stations = layer("clear-lake-gravity")
    PROJECT.layerTreeRoot().setCustomLayerOrder([stations, grid])
    PROJECT.layerTreeRoot().setHasCustomLayerOrder(True)
    iface.mapCanvas().zoomToFullExtent()
    shoot_screen("clear-lake")

    # The file's own eastings and northings, which the import did not use.
    with TABLE.open(newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["CBA"]]
    places = [QgsPointXY(float(r["xWGS84_UTM10N"]), float(r["yWGS84_UTM10N"])) for r in rows]
    to_grid = QgsCoordinateTransform(
        QgsCoordinateReferenceSystem("EPSG:32610"), grid.crs(), PROJECT
    )

    def misfit(east=0, north=0):
        moved = (QgsPointXY(place.x() + east, place.y() + north) for place in places)
        gridded = [grid.dataProvider().sample(to_grid.transform(each), 1)[0] for each in moved]
        return np.array(gridded) - [float(row["CBA"]) for row in rows]

    on_map = iface.mapCanvas().mapSettings().layerExtentToOutputExtent(grid, grid.extent())
    degrees = np.array([(row["lonWGS84"], row["latWGS84"]) for row in rows], float)
    shifts = ((1000, 0), (-1000, 0), (0, 1000), (0, -1000))
    return {
        "crs": [each.crs().authid() for each in (PROJECT, stations, grid)],
        "defined": all(each.crs().toWkt() for each in (PROJECT, stations, grid)),
        "on the map": on_map.toRectF().getCoords(),
        "surveyed": [*degrees.min(axis=0), *degrees.max(axis=0)],
        "covered": np.isfinite(misfit()).mean(),
        "misfit": np.nanstd(misfit()),
        "shifted": [np.nanstd(misfit(*shift)) for shift in shifts],
    }


play(to_a_level_grid)
