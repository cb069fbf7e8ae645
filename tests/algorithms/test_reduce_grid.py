from pathlib import Path

import numpy as np
import pyproj
import pytest

from helpers.fields import CRS, EAST, NORTH, error, gravity, ground
from helpers.rasters import centres, raster_of, read_raster, write_raster
from helpers.running import Log, refusal, run

NORTH_UP, SHAPE = (EAST - 500, 100, 0, NORTH + 3500, 0, -100), (40, 40)


def draped(x, y):
    return gravity(x, y, ground(x, y) + 80)


def in_metres(crs):
    return pyproj.Transformer.from_crs(crs, CRS, always_xy=True).transform


@pytest.fixture
def inputs(tmp_path):
    """The DEM has other cells and another extent than the grid."""
    dem = raster_of(
        tmp_path / "dem.tif", ground, (EAST - 2e3, 20, 0, NORTH + 5e3, 0, -20), (350, 350), CRS
    )
    grid = raster_of(tmp_path / "grid.tif", draped, NORTH_UP, SHAPE, CRS, unit="mGal")
    output = str(tmp_path / "out" / "level.tif")
    return {
        "INPUT": grid,
        "SURFACE": dem,
        "CLEARANCE": 80,
        "TARGET_HEIGHT": 400,
        "METHOD": 2,
        "OUTPUT": output,
    }


@pytest.mark.parametrize("method", range(3))
def test_drape_to_the_default_level_with_holes_and_a_report(inputs, tmp_path, method):
    values = draped(*centres(NORTH_UP, SHAPE)) + 50_000
    values[5:8, 5:9], values[30, 30] = -99_999, -1e32
    grid = write_raster(tmp_path / "holed.tif", values, NORTH_UP, CRS, nodata=-99_999, unit="nT")
    inputs |= {"INPUT": grid, "METHOD": method, "TARGET_HEIGHT": None}
    done = run("reducegrid", **inputs, REPORT="TEMPORARY_OUTPUT")
    result = read_raster(done.OUTPUT)
    np.testing.assert_array_equal(np.isnan(result.values), values < 0)
    assert result.description == "holed at 380 m"
    assert (result.transform, result.crs.to_epsg(), result.unit) == (NORTH_UP, 32633, "nT")
    assert (
        error(result.values[values > 0] - 50_000, gravity(result.x, result.y, 380)[values > 0]) < 1
    )
    page = Path(done.REPORT).read_text(encoding="utf-8")
    assert "Steepest slope" in page
    assert "<h2>Edge effects" in page
    assert ("<h2>Convergence" if method else "<h2>Validation") in page


@pytest.mark.usefixtures("raster_library")
@pytest.mark.parametrize(
    ("crs", "transform"),
    [
        (CRS, (EAST - 500, 100, 0, NORTH - 500, 0, 100)),
        (CRS, (EAST - 1000, 95, 30, NORTH + 2900, 30, -95)),
        ("EPSG:4326", (14.9936, 0.0013, 0, 45.1853, 0, -0.0009)),
        ("+proj=utm +zone=33 +datum=WGS84 +units=ft", tuple(t / 0.3048 for t in NORTH_UP)),
    ],
    ids=["south up", "rotated", "degrees", "feet"],
)
def test_the_result_keeps_any_lattice(inputs, tmp_path, crs, transform):
    grid = raster_of(
        tmp_path / "g.tif", lambda *p: draped(*in_metres(crs)(*p)), transform, SHAPE, crs
    )
    result = read_raster(run("reducegrid", **inputs | {"INPUT": grid}).OUTPUT)
    assert result.transform == pytest.approx(transform)
    assert result.crs.equals(read_raster(grid).crs, ignore_axis_order=True)
    assert error(result.values, gravity(*in_metres(crs)(result.x, result.y), 400)) < 1


@pytest.mark.parametrize("method", range(3))
def test_one_drape_to_another_on_new_cells(inputs, method):
    target = {"TARGET_HEIGHT": None, "TARGET_SURFACE": inputs["SURFACE"], "TARGET_CLEARANCE": 120}
    extent = f"{EAST - 1000},{EAST + 2000},{NORTH},{NORTH + 3000} [{CRS}]"
    done = run("reducegrid", **inputs | target | {"METHOD": method}, CELL_SIZE=60, EXTENT=extent)
    result = read_raster(done.OUTPUT)
    inside = result.x > EAST - 500
    np.testing.assert_array_equal(np.isfinite(result.values), inside)
    true = gravity(result.x, result.y, ground(result.x, result.y) + 120)
    assert error(result.values[inside], true[inside]) < 0.5


def test_plane_to_a_drape_in_another_crs(inputs, tmp_path):
    plane = raster_of(tmp_path / "p.tif", lambda x, y: gravity(x, y, 380), NORTH_UP, SHAPE, CRS)
    place = ((14.98, 3e-4, 0, 45.195, 0, -2e-4), (300, 300), 4326)
    dem = raster_of(tmp_path / "d.tif", lambda *p: ground(*in_metres(4326)(*p)), *place)
    target = {"TARGET_SURFACE": dem, "TARGET_CLEARANCE": 80, "OUTPUT": inputs["OUTPUT"]}
    result = read_raster(run("reducegrid", INPUT=plane, HEIGHT=380, **target).OUTPUT)
    assert error(result.values, draped(result.x, result.y)) < 1


def test_a_grid_with_no_crs_is_metres(inputs, tmp_path):
    grid = raster_of(tmp_path / "g.tif", draped, NORTH_UP, SHAPE, None)
    done = run("reducegrid", **inputs | {"INPUT": grid})
    result = read_raster(done.OUTPUT)
    assert "taken as metres" in done.warned
    assert result.crs is None
    assert error(result.values, gravity(result.x, result.y, 400)) < 1


def test_refusals_leave_nothing(inputs, tmp_path):
    far = write_raster(tmp_path / "far.tif", np.ones((5, 5)), (0, 10, 0, 0, 0, -10), CRS)
    empty = write_raster(tmp_path / "empty.tif", np.full(SHAPE, np.nan), NORTH_UP, CRS)
    thin = write_raster(tmp_path / "thin.tif", np.ones((2, 50)), NORTH_UP, CRS)
    (tmp_path / "vast.vrt").write_text(
        '<VRTDataset rasterXSize="900000" rasterYSize="900000"><GeoTransform>0,1,0,0,0,-1'
        '</GeoTransform><VRTRasterBand dataType="Byte" band="1"/></VRTDataset>'
    )
    for message, changes in {
        "Say where the grid lies": {"SURFACE": None},
        "both set": {"HEIGHT": 5},
        "no heights under the grid": {"SURFACE": far},
        "no heights over the survey": {"TARGET_HEIGHT": None, "TARGET_SURFACE": far},
        "Every cell": {"INPUT": empty},
        "For one line": {"INPUT": thin},
        "Raise the memory limit": {"INPUT": str(tmp_path / "vast.vrt")},
        "one of its bands": {"BAND": 2},
        "Use a cell size of": {"CELL_SIZE": 0.001},
        "only above itself": {"TARGET_HEIGHT": 100},
        "is an input": {"OUTPUT": inputs["INPUT"]},
    }.items():
        assert message in refusal("reducegrid", **inputs | changes)
    assert "Cancelled" in refusal("reducegrid", Log(cancel_at=40), **inputs)
    assert not list((tmp_path / "out").iterdir())
