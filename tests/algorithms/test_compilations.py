"""`reducepoints` past its memory limit, in real QGIS."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from helpers.clusters import cluster
from helpers.compilations import SMALL_LIMIT, lines, waves, write_lines
from helpers.fields import error
from helpers.rasters import read_raster
from helpers.running import Log, column, refusal, run

pytestmark = pytest.mark.usefixtures("plugin")


@pytest.fixture(scope="module")
def given(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lines")
    file = write_lines(folder / "lines.gpkg", *lines())
    fields = {"INPUT": file.points.path, "VALUE_FIELD": "tmi", "HEIGHT_FIELD": "z"}
    settings = {"TARGET_HEIGHT": 480, "CELL_SIZE": 200, "DEPTH": 220, "MEMORY_LIMIT": SMALL_LIMIT}
    return fields | settings


def test_cancel_keeps_the_tiles_and_a_cluster_finishes_them(given, tmp_path):
    work, grid = tmp_path / "work", tmp_path / "grid.tif"
    outputs = {"OUTPUT": str(grid), "RESIDUALS": str(tmp_path / "misfits.gpkg")}

    class AfterATile(Log):
        def _moved(self, _):
            if list(work.glob("*/tile-*")):
                self.cancel()

    settings = {**given, **outputs, "WORK_FOLDER": str(work)}
    assert "Cancelled" in refusal("reducepoints", AfterATile(), **settings)
    assert [path.name for path in tmp_path.iterdir()] == ["work"]
    with cluster(tmp_path / "cluster") as dask:
        done = run("reducepoints", **settings, SCHEDULER=dask.address)
    assert "Tiles kept from an earlier run: 1" in done.log
    assert "Workers of the Dask cluster: 2" in done.log
    assert "only the suspects and an even sample" in done.warned
    assert not list(work.iterdir())

    raster = read_raster(grid)
    row, along = np.indices(raster.values.shape)[:, 10:-10, 10:-10].reshape(2, -1)
    west, _, _, north, _, _ = raster.transform
    places = np.column_stack([west + 200 * along + 100, north - 200 * row - 100, 0 * row + 480])
    assert error(raster.values[row, along], waves(places)) < 0.38
    assert raster.unit == "nT"
    misfits = QgsVectorLayer(done.RESIDUALS)
    assert misfits.crs().authid() == "EPSG:32633"
    assert np.std(column(misfits, "residual")) == pytest.approx(done.FIT_RMS, rel=0.01)


def test_a_filtered_layer_is_never_read_whole_behind_its_filter(given, tmp_path):
    layer = QgsVectorLayer(given["INPUT"], "lines")
    layer.setSubsetString("fid % 1600 < 150 AND fid < 20000")
    settings = {**given, "INPUT": layer, "MEMORY_LIMIT": 0.449, "OUTPUT": str(tmp_path / "a.tif")}
    assert "Points: 1,949 used" in run("reducepoints", **settings).log
    layer.setSubsetString("fid > 5")
    message = refusal("reducepoints", **{**settings, "MEMORY_LIMIT": 0.41})
    assert "from a GeoPackage with no filter" in message


def test_what_is_no_scheduler_is_refused(given, tmp_path):
    message = refusal("reducepoints", **given, SCHEDULER="big one", OUTPUT=str(tmp_path / "a.tif"))
    assert "is not a scheduler's address" in message
