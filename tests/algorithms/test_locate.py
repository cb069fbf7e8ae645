import json
import re
from pathlib import Path

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from qgis.core import QgsVectorLayer, QgsWkbTypes

from helpers.fields import CRS, EAST, NORTH, error
from helpers.masses import PAIR, TRANSFORM, X, Y, noisy, pull
from helpers.rasters import centres, read_raster, write_raster
from helpers.running import Log, column, drawn, places, point_layer, refusal, run, texts

TRUE = np.array(PAIR)[::-1] + (EAST, NORTH, 0, 0)
TEMPORARY = {"OUTPUT": "TEMPORARY_OUTPUT"}


@pytest.fixture(scope="module")
def grid(tmp_path_factory):
    return write_raster(
        tmp_path_factory.mktemp("pair") / "pair.tif", pull(PAIR)[2] - 60, TRANSFORM, CRS
    )


@pytest.fixture(scope="module")
def poles(plugin, grid):
    return run(
        "polartransform", INPUT=grid, HEIGHT=1200, OUTPUT=grid.replace(".tif", ".gpkg")
    ).OUTPUT


def bands(path):
    dataset = gdal.Open(path)
    values = np.frombuffer(dataset.ReadRaster()).reshape(3, dataset.RasterYSize, -1)
    return np.where(values < -1e30, np.nan, values)


def box(west, south, east, north):
    corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return f"({','.join(f'{EAST + x} {NORTH + y}' for x, y in corners)})"


def test_vectors_from_a_grid(grid, tmp_path, raster_library):
    done = run("gradientvectors", INPUT=grid, REPORT=str(tmp_path / "r.html"), **TEMPORARY)
    np.testing.assert_allclose(bands(done.OUTPUT), pull(PAIR), atol=1e-4)
    assert read_raster(done.OUTPUT).description == "east"


def test_vectors_from_stations_on_a_slope():
    x, y = np.random.default_rng(0).uniform(0, 10_000, (2, 2000))
    stations = point_layer(x + EAST, y + NORTH, x / 40, g=pull(PAIR, x, y, x / 40)[2] + 12)
    sources = run(
        "reducepoints", INPUT=stations, VALUE_FIELD="g", SOURCES="memory:", **TEMPORARY
    ).SOURCES
    done = run("gradientvectors", SOURCES=sources, HEIGHT=400, **TEMPORARY)
    cells = read_raster(done.OUTPUT)
    known = np.isfinite(cells.values)
    for found, true in zip(bands(done.OUTPUT), pull(PAIR, cells.x - EAST, cells.y - NORTH, 400)):
        assert error(found[known], true[known]) < 2


def test_poles_have_true_heights_and_all_their_fields(poles):
    np.testing.assert_allclose(places(poles)[:, 2] + column(poles, "depth"), 1200)
    assert set(column(poles, "size")) == {100, 200, 300, 400, 500}
    kinds, mass = np.array(texts(poles, "kind")), column(poles, "mass_kg")
    assert (
        np.sign(mass)
        == np.char.endswith(kinds, "positive") * 1 - np.char.endswith(kinds, "negative")
    ).all()
    assert (column(poles, "scatter") >= 0).all()


def test_given_sizes_and_the_cap(grid):
    done = run(
        "polartransform", INPUT=grid, MIN_SIZE=200, MAX_SIZE=900, MAX_POLES=3000, OUTPUT="memory:"
    )
    assert "200, 300, 400, 500, 600, 700, 800, 900" in done.log
    assert 2990 < done.OUTPUT.featureCount() == done.POLES_WRITTEN <= 3000 < done.POLES_FOUND


@pytest.mark.parametrize("shape", range(4))
def test_bodies(grid, poles, shape, tmp_path):
    outputs = {"OUTPUT": "memory:", "BODIES": str(tmp_path / "bodies.gpkg")}
    done = run("clusterpoles", INPUT=poles, GRID=grid, SHAPE=shape, DENSITY_CONTRAST=800, **outputs)
    np.testing.assert_allclose(places(done.OUTPUT), TRUE[:, :3] + (0, 0, 1200), atol=1)
    np.testing.assert_allclose(column(done.OUTPUT, "mass_kg"), TRUE[:, 3], 1e-3)
    np.testing.assert_allclose(column(done.OUTPUT, "density"), [-800, 800])
    raw = column(done.OUTPUT, "raw_mass_kg") / TRUE[:, 3]
    assert ((np.abs(raw - 1) > 0.01) & (np.abs(raw - 1) < 0.3)).all()
    assert done.EXPLAINED > 0.9999
    assert not done.warned
    layer = QgsVectorLayer(done.BODIES)
    assert layer.wkbType() == QgsWkbTypes.Type.MultiPolygonZ
    for feature, true in zip(layer.getFeatures(), TRUE, strict=True):
        corners = np.array([(v.x(), v.y(), v.z() - 1200) for v in feature.geometry().vertices()])
        reach = np.linalg.norm(corners - true[:3], axis=1)
        assert reach.mean() == pytest.approx(feature["radius"], rel=0.12)


def test_unrefined_bodies_say_so(grid, poles):
    for options in ({}, {"GRID": grid, "REFINE": False}):
        done = run("clusterpoles", INPUT=poles, OUTPUT="memory:", **options)
        assert "Unrefined" in done.warned
        assert done.EXPLAINED is None
        np.testing.assert_allclose(column(done.OUTPUT, "mass_kg"), TRUE[:, 3], 0.15)


def test_no_cluster_gives_empty_layers_and_a_warning(poles, tmp_path):
    outputs = {
        "OUTPUT": str(tmp_path / "o.gpkg"),
        "BODIES": "memory:",
        "REPORT": str(tmp_path / "r.html"),
    }
    done = run("clusterpoles", INPUT=poles, MIN_SUPPORT=50, **outputs)
    assert done.BODY_COUNT == QgsVectorLayer(done.OUTPUT).featureCount() == 0
    assert "no cluster" in done.warned


@pytest.mark.parametrize(("crs", "cell"), [("EPSG:4326", 0.001), ("EPSG:2263", 330)])
def test_other_coordinates_and_units(tmp_path, crs, cell):
    corner = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(-74.05, 40.75)
    transform = (corner[0], cell, 0, corner[1], 0, -cell)
    to_metres = pyproj.Transformer.from_crs(crs, 32618, always_xy=True).transform
    x, y = to_metres(*centres(transform, (80, 90)))
    true = (x[40, 45], y[40, 45], -600, 1e11)
    path = write_raster(
        tmp_path / "g.tif", 1000 * pull([true], x, y)[2], transform, crs, unit="µGal"
    )
    poles = run("polartransform", INPUT=path, **TEMPORARY).OUTPUT
    found = run("clusterpoles", INPUT=poles, GRID=path, OUTPUT="memory:").OUTPUT
    assert found.crs().authid() == crs
    np.testing.assert_allclose(to_metres(*places(found)[0]), true[:3], atol=3)
    assert column(found, "mass_kg") == pytest.approx([1e11], 0.01)
    assert pytest.approx(1, 0.01) == run("excessmass", INPUT=path).EXCESS_MASS / 1e11


def test_the_height_of_a_grid_survives_filters():
    x, y = np.random.default_rng(0).uniform(0, 10_000, (2, 1500))
    stations = point_layer(x + EAST, y + NORTH, 0 * x, g=pull(PAIR, x, y)[2])
    grid = run(
        "reducepoints", INPUT=stations, VALUE_FIELD="g", TARGET_HEIGHT=100, **TEMPORARY
    ).OUTPUT
    grid = run("continuation", INPUT=grid, DISTANCE=150, **TEMPORARY).OUTPUT
    grid = run("regionalpolynomial", INPUT=grid, ORDER=0, RESIDUAL="TEMPORARY_OUTPUT").RESIDUAL
    done = run("euler", INPUT=grid, OUTPUT="memory:")
    east, _, up = places(done.OUTPUT).T
    assert done.INDEX_USED == 2
    assert np.median(up[east > EAST + 5000]) == pytest.approx(-750, abs=40)
    np.testing.assert_allclose(up + column(done.OUTPUT, "depth"), 250)


def test_the_chart_joins_layers_and_keeps_names_as_text(grid, poles, tmp_path):
    found = run("clusterpoles", INPUT=poles, GRID=grid, OUTPUT="memory:", BODIES="memory:")
    found.OUTPUT.setName("</script><img src=x>")
    degrees = run(
        "native:reprojectlayer", INPUT=found.BODIES, TARGET_CRS="EPSG:4326", OUTPUT="memory:"
    ).OUTPUT
    done = run(
        "sourcechart",
        LAYERS=[poles, found.OUTPUT, degrees],
        GRID=grid,
        REPORT=str(tmp_path / "chart.html"),
    )
    page = Path(done.REPORT).read_text(encoding="utf-8")
    assert "<img src=x>" not in page
    assert not re.search(r"https?:|src=\"", page)
    data = json.loads(re.search(r'id="data">(.*?)</script>', page)[1])
    assert data["layers"][1]["name"] == "</script><img src=x>"
    assert len(data["layers"][2]["counts"]) == 512
    np.testing.assert_allclose(
        np.array(data["box"])[:, :2], [[EAST, NORTH], [EAST + 1e4, NORTH + 1e4]], atol=1
    )
    assert data["height"] == 1200


def test_each_polygon_is_weighed(grid, tmp_path):
    shapes = [
        f"POLYGON({box(1500, 3000, 5000, 7500)},{box(3700, 5000, 4100, 5600)})",
        f"POLYGON({box(5000, 2000, 9500, 7500)})",
        f"POLYGON({box(0, 0, 150, 150)})",
    ]
    areas = drawn("Polygon", shapes, name=["<b>ore", "salt", "speck"])
    done = run(
        "excessmass",
        INPUT=grid,
        AREA=areas,
        DENSITY_CONTRAST=500,
        HOST_DENSITY=2500,
        OUTPUT="memory:",
        REPORT=str(tmp_path / "r.html"),
    )
    assert texts(done.OUTPUT, "name") == ["<b>ore", "salt", "speck"]
    np.testing.assert_allclose(column(done.OUTPUT, "mass_kg"), [1e11, -2e11, np.nan], 0.01)
    np.testing.assert_allclose(column(done.OUTPUT, "tonnes"), [2e8 * 3, 4e8 * 2, np.nan], 0.01)
    assert pytest.approx((-1e11, 1.4e12, 6e8), 0.01) == (
        done.EXCESS_MASS,
        done.TOTAL_MASS,
        done.VOLUME,
    )
    assert "Area 2: The mass has the other sign, so the contrast is taken as -500" in done.log
    assert "other sign" not in done.warned
    assert texts(done.OUTPUT, "doubt") == [""] * 3
    assert "not weighed: 3" in done.warned


def test_an_area_as_text_is_weighed_like_a_layer(grid):
    text = f"POLYGON({box(5000, 2000, 9500, 7500)})"
    typed = run("excessmass", INPUT=grid, AREA_WKT=text).EXCESS_MASS
    assert typed == pytest.approx(-2e11, 0.01)
    assert "both set" in refusal(
        "excessmass", INPUT=grid, AREA_WKT=text, AREA=drawn("Polygon", [text])
    )
    for wrong in (text[:-25], text.replace("0", "O", 1), "POINT(1 2)"):
        assert "cannot be read" in refusal("excessmass", INPUT=grid, AREA_WKT=wrong)


def test_bodies_get_areas_that_neither_overlap_nor_leave_the_grid(grid):
    bodies = point_layer(*TRUE.T[:2], depth=[2000, 500], mass_kg=TRUE[:, 3])
    done = run("excessmass", INPUT=grid, BODIES=bodies, OUTPUT="memory:")
    np.testing.assert_allclose(column(done.OUTPUT, "mass_kg"), TRUE[:, 3], 0.02)
    first, second = (feature.geometry() for feature in done.OUTPUT.getFeatures())
    assert first.intersection(second).area() < 1
    assert done.OUTPUT.extent().xMaximum() == pytest.approx(EAST + 10_000, abs=0.01)
    none = run("excessmass", INPUT=grid, BODIES=point_layer([], [], depth=[], mass_kg=[]))
    assert "whole grid" in none.warned


def test_euler_says_when_it_guesses_the_index(tmp_path):
    noise = np.random.default_rng(0).normal(size=(8, 8))
    done = run("euler", INPUT=write_raster(tmp_path / "g.tif", noise, TRANSFORM, CRS), **TEMPORARY)
    assert "no structural index" in done.warned


def test_a_draped_grid_is_warned_of_through_later_filters(tmp_path):
    path = write_raster(tmp_path / "g.tif", pull(PAIR)[2], TRANSFORM, CRS)
    gdal.Open(path, gdal.GA_Update).SetMetadataItem("LODELINE_TARGET_SURFACE", "DEM")
    filtered = run("continuation", INPUT=path, DISTANCE=100, **TEMPORARY)
    assert "draped" in filtered.warned
    assert "draped" in run("excessmass", INPUT=filtered.OUTPUT).warned


@pytest.mark.parametrize("name", ["gradientvectors", "polartransform", "excessmass"])
def test_the_background_is_logged_with_its_doubt(grid, name):
    log = run(name, INPUT=grid, **TEMPORARY).log
    level, doubt = map(float, re.search(r"Background: (\S+) ± (\S+) mGal", log).groups())
    assert abs(level + 60) < 2 * doubt < 0.005
    assert re.search(r"Regional slope: \S+ ± \S+ mGal/km", log)


def test_a_tight_area_is_warned_of(grid):
    area = drawn("Polygon", [f"POLYGON({box(6200, 4300, 7000, 5100)})"])
    done = run("excessmass", INPUT=grid, AREA=area, DEPTH=750, BACKGROUND=-60, OUTPUT="memory:")
    assert "not closed" in done.warned
    assert done.warned.count("wider area") == 1
    assert f"×{done.CORRECTION:.1f}" in done.log
    assert pytest.approx(1, 0.01) == done.EXCESS_MASS / -2e11
    assert done.TOTAL_MASS is None


@pytest.mark.parametrize(
    ("name", "options", "words"),
    [
        ("polartransform", {"MIN_SIZE": 500, "MAX_SIZE": 200}, "Swap"),
        ("polartransform", {"MAX_SIZE": 5}, "in metres"),
        ("polartransform", {"MIN_SIZE": 50_000}, "in metres"),
        ("polartransform", {"LIFT": 1e6}, "Continue up by"),
        ("polartransform", {"MEMORY_LIMIT": 0.1}, "memory limit"),
        ("euler", {"WINDOW": 10}, "window from 300"),
        ("euler", {"STRUCTURAL_INDEX": 7}, "from 0 to 4"),
        ("excessmass", {"DENSITY_CONTRAST": 0.4}, "2670"),
        ("excessmass", {"DENSITY_CONTRAST": 0}, "no anomaly"),
        ("excessmass", {"DENSITY_CONTRAST": -3000}, "negative"),
        ("excessmass", {"DEPTH": 0}, "above zero"),
        ("gradientvectors", {"INPUT": None}, "Choose a grid"),
    ],
)
def test_bad_settings(grid, name, options, words):
    assert words in refusal(name, **{"INPUT": grid, **TEMPORARY, **options})


@pytest.mark.parametrize("name", ["gradientvectors", "polartransform", "euler", "excessmass"])
def test_flat_and_magnetic_grids_and_cancel(grid, tmp_path, name):
    flat = write_raster(tmp_path / "flat.tif", 5 + 1e-3 * X - 2e-3 * Y, TRANSFORM, CRS)
    assert "flat" in refusal(name, INPUT=flat, **TEMPORARY)
    if name != "euler":
        magnetic = write_raster(tmp_path / "nt.tif", pull(PAIR)[2], TRANSFORM, CRS, unit="nT")
        assert "needs gravity" in refusal(name, INPUT=magnetic, **TEMPORARY)
    output = tmp_path / "out" / ("v.tif" if name == "gradientvectors" else "o.gpkg")
    assert "Cancelled" in refusal(name, Log(cancel_at=40), INPUT=grid, OUTPUT=str(output))
    assert not list(output.parent.iterdir())


def test_wrong_layers(grid, poles, tmp_path):
    plain = point_layer([EAST], [NORTH], g=[1.0])
    assert "Polar transformation" in refusal("clusterpoles", INPUT=plain, **TEMPORARY)
    assert "neither Z" in refusal("sourcechart", LAYERS=[plain], REPORT="TEMPORARY_OUTPUT")
    far = write_raster(tmp_path / "far.tif", pull(PAIR)[2], (EAST + 9e4, *TRANSFORM[1:]), CRS)
    assert "not under the grid" in refusal("clusterpoles", INPUT=poles, GRID=far, **TEMPORARY)
    area = drawn("Polygon", [f"POLYGON({box(1500, 3000, 5000, 7500)})"])
    assert "covers none" in refusal("excessmass", INPUT=far, AREA=area)


def test_bodies_and_masses_below_the_ground_with_their_errors(grid, poles, tmp_path):
    dem = write_raster(tmp_path / "dem.tif", 1000 + X / 100, TRANSFORM, CRS)
    below = 1000 + np.array(PAIR)[::-1, 0] / 100 - (1200 + TRUE[:, 2])
    report = tmp_path / "r.html"
    found = run(
        "clusterpoles", INPUT=poles, GRID=grid, DEM=dem, OUTPUT="memory:", REPORT=str(report)
    ).OUTPUT
    np.testing.assert_allclose(column(found, "depth_below_ground"), below, atol=1)
    np.testing.assert_allclose(column(found, "error_kg") / np.abs(TRUE[:, 3]), 0.025, atol=0.006)
    assert (np.diff(column(found, "significance")) < 0).all()
    assert texts(found, "contrast_from") == ["assumed"] * 2
    assert "1,000 (assumed)" in report.read_text(encoding="utf-8")
    inputs = {"INPUT": grid, "BODIES": found, "DEM": dem, "OUTPUT": "memory:"}
    assert "height of the grid" in refusal("excessmass", **inputs)
    weighed = run("excessmass", **inputs, HEIGHT=1200)
    np.testing.assert_allclose(column(weighed.OUTPUT, "depth_below_ground"), below, atol=1)
    assert weighed.LEAST_MASS is None
    assert not weighed.warned


def test_a_mass_that_the_grid_cannot_fix_comes_with_the_least(tmp_path):
    values = noisy(pull([(1000, 9000, -1300, 1e12)])[2][:20, :20], 0.01)
    report = tmp_path / "r.html"
    grid = write_raster(tmp_path / "g.tif", values, TRANSFORM, CRS)
    done = run("excessmass", INPUT=grid, REPORT=str(report))
    assert "cannot fix this mass" in done.warned
    assert 0 < done.LEAST_MASS < 1e12 < done.EXCESS_MASS + 2 * done.UNCERTAINTY
    assert "The least that the data require" in report.read_text(encoding="utf-8")
