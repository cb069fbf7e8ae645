from pathlib import Path

import numpy as np
import pyproj
import pytest
from qgis.core import QgsVectorLayer

from helpers import ROOT
from helpers.fields import CRS, error, gravity, inner_net
from helpers.rasters import read_raster
from helpers.running import column, point_layer, refusal, run, saved

X, Y = (axis.ravel() for axis in inner_net())
TEMPORARY = "TEMPORARY_OUTPUT"


def test_sources_give_the_same_grid_again(fitted):
    done = run(
        "sourcestogrid", SOURCES=fitted.SOURCES, CELL_SIZE=100, OUTPUT=TEMPORARY, REPORT=TEMPORARY
    )
    again, first = read_raster(done.OUTPUT), read_raster(fitted.OUTPUT)
    np.testing.assert_allclose(again.values, first.values, atol=1e-10)
    assert (again.transform, again.crs, again.unit) == (first.transform, first.crs, "mGal")
    assert "data:image/png" in Path(done.REPORT).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("quantity", "step"), [(1, (1, 0, 0)), (2, (0, 1, 0)), (3, (0, 0, 1)), (4, (0, 0, -1))]
)
def test_derivative_grids(fitted, quantity, step):
    settings = {"QUANTITY": quantity, "TARGET_HEIGHT": 450, "OUTPUT": TEMPORARY}
    grid = read_raster(run("sourcestogrid", SOURCES=fitted.SOURCES, **settings).OUTPUT)
    moved = gravity(grid.x + step[0], grid.y + step[1], 450 + step[2])
    assert error(grid.values, moved - gravity(grid.x, grid.y, 450)) < 5
    assert grid.unit == "mGal/m"


@pytest.mark.parametrize("output", ["memory:", "p.gpkg"])
def test_points_in_another_crs_keep_it_and_their_rows(fitted, tmp_path, output):
    lon, lat = pyproj.Transformer.from_crs(CRS, 4326, always_xy=True).transform(X, Y)
    heights = [None, *np.linspace(350, 600, len(X) - 1).tolist()]
    points = saved(point_layer(lon, lat, crs="EPSG:4326", h=heights), tmp_path / "in.gpkg")
    output = output if ":" in output else str(tmp_path / output)
    result = run(
        "sourcestopoints", SOURCES=fitted.SOURCES, INPUT=points, HEIGHT_FIELD="h", OUTPUT=output
    ).OUTPUT
    predicted = column(result, "predicted")
    assert np.isnan(predicted[0])
    assert error(predicted[1:], gravity(X[1:], Y[1:], np.array(heights[1:]))) < 2
    assert (
        QgsVectorLayer(result) if isinstance(result, str) else result
    ).crs().authid() == "EPSG:4326"


def test_format_version_1_as_a_file_and_as_a_copy(tmp_path):
    original = QgsVectorLayer(str(ROOT / "tests" / "data" / "sources-v1.gpkg"))
    points = point_layer(X, Y, 400 + 0 * X)
    for sources in (original, saved(original, tmp_path / "copy.gpkg")):
        done = run("sourcestopoints", SOURCES=sources, INPUT=points, OUTPUT="memory:")
        assert error(column(done.OUTPUT, "predicted"), gravity(X, Y, 400) - 180) < 4


def test_refusals(fitted):
    points, filtered = point_layer(X, Y, -400 + 0 * X), QgsVectorLayer(fitted.SOURCES)
    filtered.setSubsetString("layer = 0")
    assert "not a layer of fitted" in refusal("sourcestogrid", SOURCES=points, OUTPUT=TEMPORARY)
    assert "Clear its filter" in refusal("sourcestogrid", SOURCES=filtered, OUTPUT=TEMPORARY)
    inputs = {"SOURCES": fitted.SOURCES, "OUTPUT": TEMPORARY}
    assert "among or below the sources" in refusal("sourcestogrid", **inputs, TARGET_HEIGHT=-200)
    assert "among or below the sources" in refusal("sourcestopoints", **inputs, INPUT=points)
    assert "far from" in refusal("sourcestopoints", **inputs, INPUT=point_layer(X / 2, Y, X))
    assert "far below the stations" in run("sourcestogrid", **inputs, TARGET_HEIGHT=130).warned
