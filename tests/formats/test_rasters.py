import numpy as np
import pyproj
import pytest
from osgeo import gdal

from helpers.fields import CRS, EAST, NORTH
from helpers.rasters import centres, raster_of, read_raster, write_raster
from lodeline.api import Grid, GridLayout, InputError, raster_surface, write_grid
from lodeline.formats.rasters.lattice import Lattice
from lodeline.formats.rasters.stored import StoredBand

pytestmark = pytest.mark.usefixtures("raster_library")
X, Y = np.random.default_rng(0).uniform(200, 800, (2, 50)) + np.array([[EAST], [NORTH]])
NORTH_UP = (EAST, 20, 0, NORTH + 1000, 0, -20)


def slope(x, y):
    return 100 + 0.1 * (x - EAST) - 0.3 * (y - NORTH)


@pytest.mark.parametrize(("crs", "unit"), [(CRS, 1), ("EPSG:2226", 1200 / 3937), (None, 1)])
def test_a_grid_keeps_its_place_crs_unit_and_holes(tmp_path, crs, unit):
    values = np.array([[979_812.0001, 2, 3], [4, np.nan, 6]])
    write_grid(tmp_path / "g.tif", Grid(GridLayout(100, 900, 50, 2, 3), values), crs, "mGal")
    raster = read_raster(tmp_path / "g.tif")
    np.testing.assert_array_equal(raster.values, values)
    assert (raster.x[0, 0] * unit, raster.y[0, 0] * unit) == pytest.approx((125, 875))
    assert raster.unit == "mGal"
    assert (raster.crs and f"EPSG:{raster.crs.to_epsg()}") == crs


@pytest.mark.parametrize(
    "transform",
    [NORTH_UP, (EAST, 20, 0, NORTH, 0, 35), (EAST - 300, 30, 8, NORTH + 1000, 8, -30)],
    ids=["north up", "south up and oblong", "rotated"],
)
def test_heights_are_interpolated_on_any_lattice(tmp_path, transform):
    path = raster_of(tmp_path / "d.tif", slope, transform, (50, 50), CRS)
    np.testing.assert_allclose(raster_surface(path, CRS, 80)(X, Y), slope(X, Y) + 80, atol=1e-6)


def test_a_thinned_read_takes_the_middle_cell_of_each_block(tmp_path):
    path = raster_of(tmp_path / "g.tif", slope, NORTH_UP, (700, 52), CRS)
    thinned = StoredBand(path).read(steps=(3, 5))
    blocks = Lattice(700, 52, NORTH_UP, CRS).in_blocks((3, 5))
    np.testing.assert_allclose(thinned, slope(*blocks.at(*np.indices((233, 10)))))


def test_heights_from_a_raster_in_degrees(tmp_path):
    to_metres = pyproj.Transformer.from_crs(4326, CRS, always_xy=True).transform
    transform = (14.99, 5e-4, 0, 45.17, 0, -5e-4)
    path = raster_of(
        tmp_path / "d.tif", lambda *p: slope(*to_metres(*p)), transform, (60, 60), 4326
    )
    np.testing.assert_allclose(raster_surface(path, CRS)(X, Y), slope(X, Y), atol=0.01)


def test_scaled_integers_in_feet_with_a_hole_in_the_second_band(tmp_path):
    bands = np.zeros((2, 50, 50), np.int16)
    bands[1], bands[1, 10, 10] = 1000, -1
    path = write_raster(tmp_path / "d.tif", bands, NORTH_UP, CRS, nodata=-1, scale=0.5, unit="ft")
    x, y = centres(NORTH_UP, (50, 50))
    heights = raster_surface(path, CRS, band=2)(x[10, 10] + np.array([0, 15, 5000]), y[10, :3])
    np.testing.assert_allclose(heights, [np.nan, 152.4, np.nan])


def test_what_is_no_raster_or_no_band_is_refused(tmp_path):
    (tmp_path / "text.tif").write_text("not a raster")
    path = raster_of(tmp_path / "d.tif", slope, NORTH_UP, (5, 5), CRS)
    for surface in (raster_surface(tmp_path / "text.tif", CRS), raster_surface(path, CRS, band=2)):
        with pytest.raises(InputError, match="Cannot read .* Choose a whole raster"):
            surface(X, Y)


@pytest.mark.parametrize("overviews", [[], [2, 4]])
def test_a_thinned_read_keeps_holes(tmp_path, overviews):
    cells = np.arange(3600, dtype=np.int16).reshape(60, 60)
    cells[7, 12] = -1
    path = write_raster(tmp_path / "d.tif", cells[None], NORTH_UP, CRS, nodata=-1)
    gdal.Open(str(path)).BuildOverviews("AVERAGE", overviews)
    expected = np.where(cells < 0, np.nan, cells)[2::5, 2::5]
    np.testing.assert_array_equal(StoredBand(path).read(steps=(5, 5)), expected)
