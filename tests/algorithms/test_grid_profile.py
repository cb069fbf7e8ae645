from pathlib import Path

import numpy as np
import pyproj
import pytest

from helpers.fields import CRS, EAST, NORTH
from helpers.rasters import raster_of
from helpers.running import Log, column, drawn, places, refusal, run

CORNERS = [f"{EAST + x} {NORTH + y}" for x, y in ((100, 100), (400, 500), (900, 500))]
LINE = f"LINESTRING({', '.join(CORNERS)})"


def slope(x, y):
    return 0.01 * (x - EAST) - 0.03 * (y - NORTH)


@pytest.fixture
def given(tmp_path):
    def grid(name, function, cell):
        place = (EAST, cell, 0, NORTH + 1000, 0, -cell)
        return raster_of(tmp_path / name, function, place, (1000 // cell,) * 2, CRS, unit="mGal")

    regional = grid("coarse.tif", lambda x, y: slope(x, y) - 2, 50)
    return {"INPUT": grid("g.tif", slope, 20), "REGIONAL": regional, "OUTPUT": "memory:"}


def test_values_along_a_bent_line(given, tmp_path, raster_library):
    done = run("gridprofile", **given, LINES_WKT=LINE, REPORT=str(tmp_path / "r.html"))
    np.testing.assert_allclose(column(done.OUTPUT, "distance"), np.arange(0, 1001, 20))
    np.testing.assert_allclose(column(done.OUTPUT, "observed"), slope(*places(done.OUTPUT).T[:2]))
    np.testing.assert_allclose(column(done.OUTPUT, "residual"), 2)
    assert done.OUTPUT.crs().authid() == CRS
    assert "<img" in Path(done.REPORT).read_text(encoding="utf-8")


def test_lines_in_degrees_that_leave_the_grid(given):
    move = pyproj.Transformer.from_crs(CRS, 4326, always_xy=True).transform
    ends = [[move(EAST + x, NORTH + y) for x in (250, 1450)] for y in (200, 700)]
    lines = drawn(
        "LineString", [f"LINESTRING({a} {b}, {c} {d})" for (a, b), (c, d) in ends], "EPSG:4326"
    )
    found = run("gridprofile", **given | {"REGIONAL": None}, LINES=lines, STEP=100).OUTPUT
    x, y, _ = places(found).T
    assert set(column(found, "line")) == {1, 2}
    expected = np.where(x < EAST + 1000, slope(x, y), np.nan)
    np.testing.assert_allclose(column(found, "observed"), expected)
    assert "residual" not in found.fields().names()


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"LINES_WKT": None}, "no line"),
        ({"LINES_WKT": "LINESTRING(1 1, 1 1)"}, "no line"),
        ({"LINES_WKT": f"LINESTRING({EAST - 900} {NORTH}, {EAST - 500} {NORTH})"}, "covers none"),
        ({"STEP": 1e-6}, "Use a step"),
        ({"log": Log(cancel_at=1)}, "Cancelled"),
    ],
)
def test_refusals_write_nothing(given, tmp_path, options, words):
    output = tmp_path / "profile.gpkg"
    assert words in refusal(
        "gridprofile", **given | {"LINES_WKT": LINE, "OUTPUT": str(output)} | options
    )
    assert not output.exists()
