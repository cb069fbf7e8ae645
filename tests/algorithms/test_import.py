import numpy as np
import pyproj
import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QDate

from helpers import planes
from helpers.fields import CRS, EAST, NORTH, error
from helpers.files import geosoft
from helpers.rasters import read_raster, write_raster
from helpers.running import Log, column, places, point_layer, refusal, run, texts
from helpers.terrain import prism_sum, rough_ground
from lodeline.numerics.corrections.igrf import field_angles, main_field
from lodeline.numerics.data import PlaneGrid

TABLE = 'fid,lon,lat,geom,big,"a ""b""; DROP"\n1,15.5,45,<b>,12345678901,0.5\n1,15.6,45.1,,,\n'


@pytest.mark.parametrize("output", ["memory:", "points.gpkg", "points.geojson"])
def test_a_survey_keeps_its_names_and_types(tmp_path, output):
    (tmp_path / "t.csv").write_text(TABLE)
    done = run(
        "importsurvey",
        INPUT=str(tmp_path / "t.csv"),
        OUTPUT=output if ":" in output else str(tmp_path / output),
    )
    layer = done.OUTPUT if ":" in output else QgsVectorLayer(done.OUTPUT)
    assert (done.ROWS, done.SKIPPED, layer.crs().authid()) == (2, 0, "EPSG:4326")
    assert places(layer)[:, :2].tolist() == [[15.5, 45], [15.6, 45.1]]
    assert [texts(layer, name)[0] for name in ("fid", "geom", "big", 'a "b"; DROP')] == [
        1,
        "<b>",
        12345678901,
        0.5,
    ]
    assert isinstance(texts(layer, "big")[0], int)
    assert np.isnan(column(layer, "big")[1])


def test_survey_options_and_refusals(tmp_path):
    path = tmp_path / "t.csv"
    path.write_text(" 5001005000200 -77\n 5003005000400  12\n")
    settings = {"INPUT": str(path), "OUTPUT": "memory:", "CRS": CRS}
    done = run("importsurvey", **settings, WIDTHS="7, 7, 4", HEADER_LINE=0, DUMMY="-77")
    assert places(done.OUTPUT)[:, 1].tolist() == [5000200, 5000400]
    np.testing.assert_array_equal(column(done.OUTPUT, "column_3"), [np.nan, 12])
    assert "whole numbers" in refusal("importsurvey", **settings, WIDTHS="wide")
    assert "no encoding" in refusal("importsurvey", **settings, ENCODING="zip")
    assert "is an input" in refusal("importsurvey", INPUT=str(path), OUTPUT=str(path))
    assert "Cancelled" in refusal("importsurvey", Log(cancel_at=0), **settings)


def test_a_grid(tmp_path, raster_library):
    values = np.array([[1.5, np.nan, 3], [4, 5, -99999]])
    (tmp_path / "g.grd").write_bytes(geosoft(values))
    done = run(
        "importgrid", INPUT=str(tmp_path / "g.grd"), CRS=CRS, UNITS=3, OUTPUT="TEMPORARY_OUTPUT"
    )
    grid = read_raster(done.OUTPUT)
    np.testing.assert_array_equal(grid.values, [[1.5, np.nan, 3], [4, 5, np.nan]])
    assert (grid.x[1, 0], grid.y[1, 0], grid.crs.to_epsg(), grid.unit) == (1000, 5000, 32633, "nT")
    assert "impossible" in refusal(
        "importgrid", INPUT=str(tmp_path / "g.grd"), CRS="EPSG:4326", OUTPUT="TEMPORARY_OUTPUT"
    )


@pytest.mark.parametrize("times", [1, 10, 1e-5])
def test_gravity_anomalies_in_any_unit(times):
    stations = point_layer(
        [10, 10], [0, 45], crs="EPSG:4326", g=np.array([978040, 980400]) * times, h=[0.0, 1000]
    )
    done = run(
        "gravityanomaly", INPUT=stations, VALUE_FIELD="g", HEIGHT_FIELD="h", OUTPUT="memory:"
    )
    np.testing.assert_allclose(
        column(done.OUTPUT, "free_air"), [7.323, -219.920 + 308.477], atol=0.002
    )
    np.testing.assert_allclose(
        column(done.OUTPUT, "bouguer"), [7.323, 88.557 - 111.969 - 1.111], atol=0.005
    )
    assert not done.warned


def test_the_terrain_for_stations_in_degrees_and_a_dem_in_feet(tmp_path):
    heights = rough_ground(np.random.default_rng(0), planes.SHAPE, 900)
    dem = write_raster(tmp_path / "dem.tif", heights / 0.3048, planes.TRANSFORM, CRS, unit="ft")
    at = np.array([20, 70, 110]), np.array([30, 64, 5])
    xyz = np.column_stack([planes.X[at] + (7, -11, -9000), planes.Y[at], heights[at]])
    lon, lat = pyproj.Transformer.from_crs(CRS, 4326, always_xy=True).transform(*xyz.T[:2])
    stations = point_layer(lon, lat, xyz[:, 2], crs="EPSG:4326", g=[980500.0] * 3)
    done = run("gravityanomaly", INPUT=stations, VALUE_FIELD="g", DEM=dem, OUTPUT="memory:")
    ground = PlaneGrid(heights, np.array([[0, -50.0], [50, 0]]), (EAST + 25, NORTH + 6375))
    exact = [prism_sum(ground, station) for station in xyz[:2]]
    found = column(done.OUTPUT, "complete") - column(done.OUTPUT, "bouguer")
    np.testing.assert_allclose(found, [*exact, np.nan], atol=0.01)
    assert "1 stations are off the DEM" in done.warned


def test_gravity_refusals_and_warnings():
    settings = {"VALUE_FIELD": "g", "OUTPUT": "memory:"}
    relative = point_layer([EAST], [NORTH], [100], g=[-20.0])
    assert "not absolute" in run("gravityanomaly", INPUT=relative, **settings).warned
    assert "2670" in refusal("gravityanomaly", INPUT=relative, DENSITY=2.67, **settings)
    for crs, words in (("", "where on Earth"), ("EPSG:4326", "not degrees")):
        assert words in refusal(
            "gravityanomaly", INPUT=point_layer([EAST], [NORTH], [1], crs=crs, g=[1.0]), **settings
        )


def test_magnetic_anomalies_by_one_date_or_many():
    lon, lat, up = np.array([140.7, -70.5]), np.array([-22, -36]), np.array([400, 2200])
    total = np.linalg.norm(main_field(lon, lat, up, np.array([1990, 2020.5])), axis=0)
    layer = point_layer(
        lon, lat, up, crs="EPSG:4326", t=total + (100, -50), day=["1990-01-01", "2020/07/02"]
    )
    settings = {"INPUT": layer, "VALUE_FIELD": "t", "OUTPUT": "memory:"}
    done = run("magneticanomaly", **settings, DATE_FIELD="day")
    np.testing.assert_allclose(column(done.OUTPUT, "anomaly"), [100, -50], atol=1e-6)
    for date in ("1990-01-01", 1990.0, QDate(1990, 1, 1)):
        assert column(run("magneticanomaly", **settings, DATE=date).OUTPUT, "igrf")[
            0
        ] == pytest.approx(total[0])
    guessed = run("magneticanomaly", **settings)
    np.testing.assert_allclose(column(guessed.OUTPUT, "anomaly"), [100, -50], atol=1e-6)
    settings["INPUT"] = point_layer(lon, lat, up, crs="EPSG:4326", t=total)
    for date, words in (
        (None, "Give the date"),
        ("soon", "not a date"),
        ("1850-01-01", "1900 to 2030"),
    ):
        assert words in refusal("magneticanomaly", **settings, DATE=date)


@pytest.mark.parametrize("name", ["reducetopole", "reducetoequator", "pseudogravity"])
def test_a_date_gives_the_filters_their_angles(tmp_path, name):
    lon, lat = pyproj.Transformer.from_crs(CRS, 4326, always_xy=True).transform(
        EAST + 3200, NORTH + 3200
    )
    angles = tuple(map(float, field_angles(main_field(lon, lat, 0, 1975))))
    grid = write_raster(tmp_path / "t.tif", planes.anomaly(field=angles), planes.TRANSFORM, CRS)
    settings = {"INPUT": grid, "OUTPUT": "TEMPORARY_OUTPUT"}
    dated = read_raster(run(name, **settings, DATE="1975-01-01").OUTPUT)
    typed = read_raster(run(name, **settings, INCLINATION=angles[0], DECLINATION=angles[1]).OUTPUT)
    assert error(dated.values, typed.values) < 0.01
    assert "both set" in refusal(name, **settings, DATE="1975", INCLINATION=60)
