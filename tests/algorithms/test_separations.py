from pathlib import Path

import numpy as np
import pyproj
import pytest
from osgeo import gdal

from helpers.fields import CRS, EAST, NORTH, error
from helpers.planes import SHAPE, TRANSFORM, X, Y, broad, pull
from helpers.rasters import raster_of, read_raster, write_raster
from helpers.running import column, drawn, point_layer, refusal, run

TEMPORARY = "TEMPORARY_OUTPUT"
OUTPUTS = dict.fromkeys(("REGIONAL", "RESIDUAL"), TEMPORARY)
VALUES = np.where(X + Y < EAST + NORTH + 900, np.nan, broad() + pull())
KNOWN = np.isfinite(VALUES)


def around_the_body(crs=CRS):
    turn, move = (
        np.linspace(0, 2 * np.pi, 30),
        pyproj.Transformer.from_crs(CRS, crs, always_xy=True),
    )
    ring = zip(
        *move.transform(EAST + 3000 + 1200 * np.sin(turn), NORTH + 3300 + 1200 * np.cos(turn))
    )
    return drawn("Polygon", [f"POLYGON(({', '.join(f'{x} {y}' for x, y in ring)}))"], crs)


@pytest.fixture
def grid(tmp_path):
    return write_raster(tmp_path / "cba.tif", VALUES, TRANSFORM, CRS, unit="mGal")


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        ("regionalpolynomial", {}),
        ("regionalpolynomial", {"ORDER": 6, "ROBUST": True}),
        ("regionalspectral", {}),
        ("regionalspectral", {"BREAK_WAVELENGTH": 3000}),
        ("regionalupward", {}),
        ("regionalconvolution", {}),
        ("regionalconvolution", {"METHOD": 1}),
        ("regionalconvolution", {"METHOD": 2, "RADIUS": 1000}),
        ("regionalemd", {}),
        ("optimumheight", {}),
    ],
)
def test_the_parts_add_up_and_the_residual_peaks_over_the_body(grid, name, parameters):
    done = run(name, INPUT=grid, **OUTPUTS, REPORT=TEMPORARY, **parameters)
    regional, residual = read_raster(done.REGIONAL), read_raster(done.RESIDUAL)
    np.testing.assert_allclose(regional.values + residual.values, VALUES, atol=1e-10)
    np.testing.assert_array_equal(np.isfinite(regional.values), KNOWN)
    assert pull().flat[np.nanargmax(residual.values)] > 0.9 * pull().max()
    assert (regional.description, residual.unit) == ("Regional of cba", "mGal")
    assert 'alt="Regional (mGal); Residual (mGal)"' in Path(done.REPORT).read_text(encoding="utf-8")


def test_upward_at_a_given_height(tmp_path):
    grid = raster_of(tmp_path / "g.tif", pull, TRANSFORM, SHAPE, CRS)
    done = run("regionalupward", INPUT=grid, HEIGHT=250, REGIONAL=TEMPORARY)
    assert done.HEIGHT_USED == 250
    assert error(read_raster(done.REGIONAL).values, pull(z=250)) < 1


@pytest.mark.parametrize("crs", [CRS, "EPSG:4326"])
def test_polygons_left_out_of_a_polynomial_on_a_grid_and_on_points(grid, crs):
    settings = {"ORDER": 4, "EXCLUDE": around_the_body(crs)}
    regional = read_raster(
        run("regionalpolynomial", INPUT=grid, **settings, **OUTPUTS).REGIONAL
    ).values
    assert error(regional[KNOWN], broad()[KNOWN]) < 10
    points = point_layer(X.flat[::7], Y.flat[::7], g=VALUES.flat[::7])
    done = run(
        "regionalpolynomial",
        POINTS=points,
        VALUE_FIELD="g",
        **settings,
        **OUTPUTS,
        OUTPUT="memory:",
        REPORT=TEMPORARY,
    )
    found = column(done.OUTPUT, "regional")
    np.testing.assert_allclose(found, regional.flat[::7], atol=0.01)
    np.testing.assert_allclose(found + column(done.OUTPUT, "residual"), VALUES.flat[::7])
    assert not hasattr(done, "REGIONAL")


def test_drawn_polygons_contours_and_points(grid):
    done = run("regionalgraphical", INPUT=grid, ANOMALIES=around_the_body("EPSG:4326"), **OUTPUTS)
    assert np.nanmax(read_raster(done.RESIDUAL).values) == pytest.approx(pull().max(), rel=0.15)
    contour = drawn(
        "LineString", [f"LINESTRING({EAST} {NORTH}, {EAST} {NORTH + 6400})"], level=["-180,5"]
    )
    point = point_layer([EAST + 5000], [NORTH + 3000], g=[-179.5])
    drawings = {"CONTOURS": contour, "CONTOUR_FIELD": "level", "POINTS": point, "POINT_FIELD": "g"}
    regional = read_raster(
        run("regionalgraphical", INPUT=grid, **drawings, **OUTPUTS).REGIONAL
    ).values
    np.testing.assert_allclose(regional[KNOWN], (-180.5 + (X - EAST) / 5000)[KNOWN], atol=1e-5)


@pytest.mark.usefixtures("raster_library")
def test_modes_are_bands_that_add_up(grid):
    done = run("regionalemd", INPUT=grid, LOCAL_MODES=2, MODES=TEMPORARY, RESIDUAL=TEMPORARY)
    dataset = gdal.Open(done.MODES)
    bands = np.frombuffer(dataset.ReadRaster()).reshape(-1, *SHAPE)[:, KNOWN]
    np.testing.assert_allclose(bands.sum(axis=0), VALUES[KNOWN])
    np.testing.assert_allclose(
        bands[:2].sum(axis=0), read_raster(done.RESIDUAL).values[KNOWN], atol=1e-10
    )
    assert dataset.GetRasterBand(len(bands)).GetDescription() == "Residue"


def test_a_scale_chooses_the_modes(grid):
    finest = read_raster(run("regionalemd", INPUT=grid, LOCAL_MODES=1, **OUTPUTS).RESIDUAL).values
    fine, broad = (
        read_raster(run("regionalemd", INPUT=grid, LOCAL_SCALE=scale, **OUTPUTS).RESIDUAL)
        for scale in (1, 1e6)
    )
    np.testing.assert_array_equal(fine.values, finest)
    assert float(broad.tags["LODELINE_LOCAL_MODES"]) > 1
    assert "both set" in refusal("regionalemd", INPUT=grid, LOCAL_MODES=1, LOCAL_SCALE=9, **OUTPUTS)


def test_optimum_height_finds_a_known_continuation_on_the_grid_and_on_a_profile(tmp_path):
    grid = raster_of(tmp_path / "g.tif", lambda *p: pull(*p) - 180, TRANSFORM, SHAPE, CRS)
    known = raster_of(
        tmp_path / "k.tif",
        lambda *p: pull(*p, 300),
        (EAST, 40, 0, NORTH + 6400, 0, -40),
        (160, 160),
        CRS,
    )
    line = drawn(
        "LineString", [f"LINESTRING({EAST + 500} {NORTH + 3000}, {EAST + 6000} {NORTH + 3500})"]
    )
    search = {
        "INPUT": grid,
        "MAX_HEIGHT": 1000,
        "STEP": 50,
        "KNOWN_REGIONAL": known,
        "CURVE": "memory:",
    }
    for options in ({}, {"PROFILE": line}, {"PRE_CONTINUATION": 100}):
        done = run("optimumheight", **search, **options)
        assert done.HEIGHT == 300
        heights = column(done.CURVE, "height")
        assert heights[np.nanargmax(column(done.CURVE, "deviation"))] == done.CHORD_HEIGHT
        assert heights[0] == 50 + options.get("PRE_CONTINUATION", 0)
    printed = run("optimumheight", **search, REMOVE_LEVEL=False)
    assert np.nanmin(column(printed.CURVE, "successive")) > 1 - 1e-8


def test_the_comparison_shows_every_automatic_method(grid):
    page = Path(run("compareregionals", INPUT=grid, REPORT=TEMPORARY).REPORT).read_text(
        encoding="utf-8"
    )
    for heading in (
        "A plane removed",
        "Polynomial:",
        "Spectral",
        "Upward",
        "Griffin",
        "Moving",
        "Gaussian",
        "Empirical",
    ):
        assert f"<h2>{heading}" in page
    assert page.count("<img") == 9


def test_refusals(grid):
    far = drawn("Polygon", ["POLYGON((0 0, 9 0, 9 9, 0 0))"])
    for name, parameters, message in (
        ("regionalgraphical", {}, "Nothing is drawn"),
        ("regionalgraphical", {"ANOMALIES": far}, "covers none"),
        (
            "regionalgraphical",
            {"POINTS": point_layer([0], [0], g=[1]), "POINT_FIELD": "g"},
            "far from",
        ),
        ("regionalpolynomial", {"INPUT": None}, "Choose a grid"),
        ("regionalconvolution", {"RADIUS": 1e6}, "Give a radius"),
        ("regionalemd", {"LOCAL_MODES": 12}, "has only"),
        ("regionalspectral", {"BREAK_WAVELENGTH": 3}, "can be broken between"),
        ("optimumheight", {"MIN_HEIGHT": 500, "MAX_HEIGHT": 100}, "Change them"),
        (
            "optimumheight",
            {"PROFILE": drawn("LineString", ["LINESTRING(0 0, 999 0)"])},
            "misses the grid",
        ),
    ):
        assert message in refusal(name, **{"INPUT": grid, **OUTPUTS, **parameters})
