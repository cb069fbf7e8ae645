"""Large grids are written in tiles, with overviews, a strip at a time."""

import resource
import signal
import tracemalloc

import numpy as np
import pytest
from osgeo import gdal

from helpers.fields import CRS, EAST, NORTH
from lodeline.api import Cancelled, Grid, GridLayout, write_grid
from lodeline.formats.rasters import pyramid
from lodeline.formats.rasters.band import NODATA, Labels
from lodeline.formats.rasters.lattice import Lattice, write_geotiff
from lodeline.formats.rasters.library import library
from lodeline.formats.rasters.stored import StoredBand

pytestmark = pytest.mark.usefixtures("raster_library")
PLACE, LABELS = (EAST, 20, 0, NORTH, 0, -20), Labels("field", "nT", {"KEY": "value"})


@pytest.fixture
def all_large(monkeypatch):
    monkeypatch.setattr(pyramid, "LEAST_CELLS_FOR_OVERVIEWS", 0)


def write(path, values, **options):
    write_geotiff(path, values, Lattice(*values.shape[-2:], PLACE, ""), LABELS, **options)
    return gdal.Open(str(path))


def levels(dataset, number=1):
    band = dataset.GetRasterBand(number)
    return [band, *map(band.GetOverview, range(band.GetOverviewCount()))]


def cells(level):
    values = np.frombuffer(level.ReadRaster(buf_type=gdal.GDT_Float64))
    assert np.isfinite(values).all()
    return np.where(values == NODATA, np.nan, values).reshape(level.YSize, level.XSize)


def means_of_four(values):
    even = np.pad(values, [(0, size % 2) for size in values.shape], constant_values=np.nan)
    return np.ma.masked_invalid(even).reshape(len(even) // 2, 2, -1, 2).mean((1, 3)).filled(np.nan)


def test_overviews_start_at_the_stated_size_and_end_in_one_tile():
    assert pyramid.overview_factors(4096, 4096) == pyramid.overview_factors(4999, 5000) == []
    assert pyramid.overview_factors(5000, 5000) == [2, 4, 8, 16, 32]
    assert pyramid.overview_factors(1000, 32_768)[-1] == 128


@pytest.mark.usefixtures("all_large")
@pytest.mark.parametrize(
    ("shape", "dtype", "count"),
    [((1, 1301, 523), "f4", 3), ((2, 512, 1024), "f8", 2), ((1, 3, 2100), "f4", 4)],
)
def test_each_overview_holds_the_means_of_the_values_under_it(tmp_path, shape, dtype, count):
    random = np.random.default_rng(0)
    values = random.normal(50_000, 100, shape).astype(dtype)
    values[random.random(shape) < 0.3] = np.nan
    values[:, :600, :520][:, 1:] = np.nan
    dataset = write(tmp_path / "g.tif", values)
    for number, expected in enumerate(values.astype(float), 1):
        found = levels(dataset, number)
        assert len(found) == count + 1
        np.testing.assert_array_equal(cells(found[0]), expected)
        for level in found[1:]:
            expected = means_of_four(expected)
            np.testing.assert_allclose(cells(level), expected, rtol=4 * np.finfo(dtype).eps)
            assert level.GetNoDataValue() == NODATA
    assert dataset.GetMetadataItem("KEY") == "value"
    assert [file.name for file in tmp_path.iterdir()] == ["g.tif"]


@pytest.mark.usefixtures("all_large")
def test_even_an_empty_tile_is_in_the_file_for_other_programs_to_read(tmp_path):
    dataset = write(tmp_path / "g.tif", np.full((600, 600), np.nan))
    assert dataset.GetRasterBand(1).GetBlockSize() == [256, 256]
    for level in levels(dataset):
        across = -(-level.XSize // level.GetBlockSize()[0])
        for column, row in np.ndindex(across, across):
            assert level.GetMetadataItem(f"BLOCK_OFFSET_{column}_{row}", "TIFF")


@pytest.mark.usefixtures("all_large")
def test_a_thinned_read_takes_cells_and_not_the_overviews_means(tmp_path):
    values = np.random.default_rng(0).random((600, 600))
    assert len(levels(write(tmp_path / "g.tif", values))) == 3
    thinned = StoredBand(str(tmp_path / "g.tif")).read(steps=(5, 5))
    np.testing.assert_array_equal(thinned, values[2::5, 2::5])


@pytest.mark.parametrize(("side", "version"), [(20_000, 42), (29_000, 43)])
def test_a_file_that_would_pass_4_gb_with_its_overviews_is_a_bigtiff(tmp_path, side, version):
    path = tmp_path / "g.tif"
    library().create(str(path), (1, side, side), np.float32, PLACE, "", LABELS, [])
    assert version in path.read_bytes()[2:4]


@pytest.mark.usefixtures("all_large")
def test_cancelling_writes_no_more(tmp_path):
    def cancel(fraction):
        if fraction:
            raise Cancelled

    values = np.ones((4096, 512), np.float32)
    with pytest.raises(Cancelled):
        write(tmp_path / "g.tif", values, progress=cancel)
    assert (tmp_path / "g.tif").stat().st_size < values.nbytes / 15


@pytest.mark.usefixtures("all_large")
@pytest.mark.parametrize("missing", [1000, 1_000_000])
def test_a_full_disk_is_an_error_and_not_a_hole(tmp_path, missing):
    values = np.ones((700, 700), np.float32)
    write(tmp_path / "whole.tif", values)
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    room = (tmp_path / "whole.tif").stat().st_size - missing
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, limits[1]))
    try:
        with pytest.raises(OSError, match="(?i)space|write|large"):
            write(tmp_path / "g.tif", values)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


@pytest.mark.usefixtures("all_large")
def test_a_mapped_grid_is_written_in_its_own_precision_with_no_whole_copy(tmp_path):
    values = np.memmap(tmp_path / "cells", np.float32, "w+", shape=(16_384, 256))
    values[:] = np.arange(256)
    grid = Grid(GridLayout(EAST, NORTH, 20, *values.shape), values, CRS)
    tracemalloc.start()
    write_grid(tmp_path / "g.tif", grid)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < values.nbytes / 8
    stored = StoredBand(str(tmp_path / "g.tif"))
    assert stored.info.single
    np.testing.assert_array_equal(stored.read(), values)
