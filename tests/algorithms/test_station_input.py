"""However the stations arrive, the same readings give the same grid."""

import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from helpers.fields import CRS, EAST, NORTH, error, gravity, ground, scattered
from helpers.rasters import raster_of, read_raster
from helpers.running import point_layer, run, saved, station_layer
from lodeline.api import Stations, fit_sources, to_grid

S = scattered()
FEET_CRS = "+proj=utm +zone=33 +datum=WGS84 +units=ft +type=crs"


def expect_grid_of(rows, inputs, tolerance=1e-6, **changes):
    done = run("reducepoints", **inputs | changes)
    fit = fit_sources(Stations(*S.points[rows].T, S.value[rows]), depth=300, damping=0.001)
    expected = to_grid(fit.sources, 400, cell_size=100).values
    np.testing.assert_allclose(read_raster(done.OUTPUT).values, expected, atol=tolerance)
    return done


@pytest.mark.parametrize("suffix", [None, ".gpkg", ".shp"])
def test_heights_from_z(inputs, tmp_path, suffix):
    layer = point_layer(*S.points.T, g=S.value)
    layer = saved(layer, tmp_path / f"in{suffix}") if suffix else layer
    expect_grid_of(slice(None), inputs, INPUT=layer, HEIGHT_FIELD=None)


def test_heights_in_feet(inputs):
    layer = station_layer(S, h=S.upward / 0.3048)
    expect_grid_of(slice(None), inputs, INPUT=layer, HEIGHT_UNIT=1)


@pytest.mark.usefixtures("raster_library")
def test_heights_from_a_dem_and_clearance(inputs, tmp_path):
    transform = (EAST - 50, 10, 0, NORTH + 3050, 0, -10)
    dem = raster_of(tmp_path / "d.tif", lambda *p: ground(*p) - 30, transform, (310, 310), CRS)
    expect_grid_of(slice(None), inputs, 2e-3, HEIGHT_FIELD=None, DEM=dem, CLEARANCE=30)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_distorting_systems_are_projected_and_the_log_says_so(inputs, crs):
    x, y = pyproj.Transformer.from_crs(CRS, crs, always_xy=True).transform(S.easting, S.northing)
    done = expect_grid_of(
        slice(None), inputs, INPUT=point_layer(x, y, crs=crs, g=S.value, h=S.upward)
    )
    assert f"(EPSG:32633), projected from {crs}" in done.log


def test_the_crs_parameter_names_the_crs_of_a_layer_with_none(inputs):
    x, y = pyproj.Transformer.from_crs(CRS, 4326, always_xy=True).transform(S.easting, S.northing)
    layer = point_layer(x, y, crs="", g=S.value, h=S.upward)
    expect_grid_of(slice(None), inputs, INPUT=layer, CRS="EPSG:4326")


def test_a_crs_in_feet_is_kept_and_lengths_stay_metres(inputs):
    crs = f"PROJ:{FEET_CRS}"
    layer = point_layer(S.easting / 0.3048, S.northing / 0.3048, crs=crs, g=S.value, h=S.upward)
    done = expect_grid_of(slice(None), inputs, INPUT=layer, SOURCES="memory:")
    grid = read_raster(done.OUTPUT)
    assert grid.crs.axis_info[0].unit_name == "foot"
    assert grid.transform[1] == pytest.approx(100 / 0.3048)
    assert "heights are taken as metres" in done.warned
    again = run("sourcestogrid", SOURCES=done.SOURCES, TARGET_HEIGHT=600, OUTPUT="TEMPORARY_OUTPUT")
    grid = read_raster(again.OUTPUT)
    assert error(grid.values, gravity(grid.x * 0.3048, grid.y * 0.3048, 600)) < 8


@pytest.mark.parametrize("from_file", [False, True])
def test_text_is_read_and_null_rows_are_counted(inputs, tmp_path, from_file):
    values = [f" {value!r} ".replace(".", ",") for value in S.value.tolist()]
    heights = S.upward.tolist()
    values[0], values[1], values[2], heights[3] = None, "", "n/a", None
    values[4] = "-9999"
    layer = station_layer(S, g=values, h=heights)
    layer = saved(layer, tmp_path / "in.gpkg") if from_file else layer
    done = expect_grid_of(slice(5, None), inputs, INPUT=layer)
    assert "395 used, 5 skipped" in done.log
    assert "Skipped 3 rows with no number in “g”" in done.warned


@pytest.fixture
def on_disk(tmp_path):
    layer = QgsVectorLayer(saved(station_layer(S), tmp_path / "in.gpkg"))
    QgsProject.instance().addMapLayer(layer)
    return layer


def test_selection_is_honoured(inputs, on_disk):
    on_disk.selectByExpression("fid > 100")
    selected = QgsProcessingFeatureSourceDefinition(on_disk.id(), True)
    expect_grid_of(slice(100, None), inputs, INPUT=selected)
    expect_grid_of(slice(None), inputs, INPUT=on_disk)


@pytest.mark.parametrize("condition", ["fid > 100", "fid > 100 AND ST_MinX(geom) > 0"])
def test_a_filter_is_honoured(inputs, on_disk, condition):
    assert on_disk.setSubsetString(condition)
    expect_grid_of(slice(100, None), inputs, INPUT=on_disk)


def test_unsaved_edits_are_honoured(inputs, on_disk):
    on_disk.startEditing()
    on_disk.deleteFeatures(list(range(1, 101)))
    expect_grid_of(slice(100, None), inputs, INPUT=on_disk)
    on_disk.rollBack()


def test_the_error_field_weights_the_fit(inputs):
    bad = np.arange(400) < 50
    layer = station_layer(S, g=S.value + 0.3 * bad, e=np.where(bad, 1000, 0.01))
    grid = read_raster(run("reducepoints", **inputs | {"INPUT": layer}, ERROR_FIELD="e").OUTPUT)
    assert error(grid.values, gravity(grid.x, grid.y, 400)) < 5
