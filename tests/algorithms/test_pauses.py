"""Steps run as background tasks, with Qt's pool threads retired between them."""

import time

import pytest
import rasterio
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgRunnerTask,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QThreadPool

from helpers.fields import scattered
from helpers.running import FIELDS, QUICK, Log, new_context, point_layer, saved


def in_background_then_pause(name, context, **parameters):
    algorithm, log, found = QgsApplication.processingRegistry().algorithmById(name), Log(), []
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda done, results: found.append((done, results)))
    manager = QgsApplication.taskManager()
    manager.addTask(task)
    while not found:
        QCoreApplication.processEvents()
        time.sleep(0.01)
    # This ends the idle threads, as thirty seconds would.
    pool = manager.threadPool() if hasattr(manager, "threadPool") else QThreadPool.globalInstance()
    pool.waitForDone()
    assert found[0][0], log.textLog()
    assert "no CRS" not in " ".join(log.warnings)
    return found[0][1]


@pytest.fixture
def context():
    QgsCoordinateReferenceSystem.invalidateCache()
    return new_context()


def test_our_outputs_keep_their_crs(context, tmp_path):
    sample = in_background_then_pause("lodeline:samplesurvey", context, OUTPUT="TEMPORARY_OUTPUT")
    stations = QgsProcessingUtils.mapLayerFromString(sample["OUTPUT"], context)
    assert "UTM" in stations.crs().toWkt()
    reduced = in_background_then_pause(
        "lodeline:reducepoints",
        context,
        INPUT=stations,
        VALUE_FIELD="bouguer",
        **QUICK,
        OUTPUT=str(tmp_path / "level.tif"),
        RESIDUALS=str(tmp_path / "misfits.shp"),
    )
    with rasterio.open(reduced["OUTPUT"]) as grid:
        assert f"EPSG:{grid.crs.to_epsg()}" == stations.crs().authid()
    assert QgsVectorLayer(reduced["RESIDUALS"]).crs().toWkt() == stations.crs().toWkt()


def test_a_crs_that_another_provider_lost_is_made_again(context, tmp_path):
    s = scattered()
    layer = point_layer(s.easting, s.northing, crs="EPSG:25833", g=s.value, h=s.upward)
    path = saved(layer, tmp_path / "in.gpkg")
    QgsCoordinateReferenceSystem.invalidateCache()
    moved = in_background_then_pause(
        "native:mergevectorlayers", context, LAYERS=[path], OUTPUT="TEMPORARY_OUTPUT"
    )
    reduced = in_background_then_pause(
        "lodeline:reducepoints",
        context,
        INPUT=QgsProcessingUtils.mapLayerFromString(moved["OUTPUT"], context),
        **FIELDS,
        **QUICK,
        OUTPUT=str(tmp_path / "level.tif"),
        RESIDUALS=str(tmp_path / "misfits.shp"),
    )
    with rasterio.open(reduced["OUTPUT"]) as grid:
        assert grid.crs.to_epsg() == 25833
    assert QgsVectorLayer(reduced["RESIDUALS"]).crs().authid() == "EPSG:25833"
