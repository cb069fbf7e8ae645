"""reducemagnetics, and its dipoles used again, through QGIS."""

from pathlib import Path

import numpy as np
import pytest

from helpers.dipoles import BODIES, DOWN, amplitude, anomaly, walked
from helpers.fields import CRS, EAST, NORTH, error, ground
from helpers.rasters import raster_of, read_raster
from helpers.running import FIELDS, Log, column, point_layer, refusal, run, station_layer

TEMPORARY, FIELD = "TEMPORARY_OUTPUT", (-25, 8)
SETTINGS = {"INCLINATION": -25, "DECLINATION": 8, "DEPTH": 300, "CELL_SIZE": 150, **FIELDS}


@pytest.fixture(scope="module")
def reduced(plugin, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dipoles")
    names = "OUTPUT.tif POLE.tif AMPLITUDE.tif UNCERTAINTY.tif POLE_UNCERTAINTY.tif SOURCES.gpkg"
    outputs = {name.split(".")[0]: str(folder / name) for name in names.split()}
    layer = station_layer(walked(FIELD))
    return run(
        "reducemagnetics", INPUT=layer, TARGET_HEIGHT=400, REPORT=TEMPORARY, **SETTINGS, **outputs
    )


def test_each_grid_is_right_and_named(reduced):
    total, pole, size = map(read_raster, (reduced.OUTPUT, reduced.POLE, reduced.AMPLITUDE))
    place = total.x[2:-2, 2:-2], total.y[2:-2, 2:-2], 400
    answers = (
        anomaly(BODIES, *place, FIELD),
        anomaly(BODIES, *place, DOWN),
        amplitude(BODIES, *place, FIELD),
    )
    for grid, true in zip((total, pole, size), answers):
        assert (grid.unit, grid.crs, grid.transform) == ("nT", total.crs, total.transform)
        assert error(grid.values[2:-2, 2:-2], true) < 2
    names = [each.description for each in (total, pole, size)]
    assert names == ["g at 400 m", "g at the pole at 400 m", "Amplitude of g at 400 m"]
    doubts = (read_raster(each).values for each in (reduced.UNCERTAINTY, reduced.POLE_UNCERTAINTY))
    assert np.nanmedian(next(doubts)) < np.nanmedian(next(doubts))
    report = Path(reduced.REPORT).read_text(encoding="utf-8")
    assert "Uncertainty at the pole" in report
    assert "Amplitude of the anomalous vector" in report
    assert not reduced.warned


def test_the_dipoles_give_the_pole_again_on_any_target(reduced, tmp_path):
    same = {"TARGET_HEIGHT": 400, "CELL_SIZE": 150, "OUTPUT": TEMPORARY}
    again = run("sourcestogrid", SOURCES=reduced.SOURCES, FORM=1, **same)
    np.testing.assert_array_equal(
        read_raster(again.OUTPUT).values, read_raster(reduced.POLE).values
    )

    place = (EAST + 500, 100, 0, NORTH + 2500, 0, -100), (20, 20), CRS
    drape = {"TARGET_SURFACE": raster_of(tmp_path / "d.tif", ground, *place), "CELL_SIZE": 100}
    draped = run(
        "sourcestogrid",
        SOURCES=reduced.SOURCES,
        FORM=1,
        TARGET_CLEARANCE=50,
        OUTPUT=TEMPORARY,
        **drape,
    )
    grid = read_raster(draped.OUTPUT)
    known = np.isfinite(grid.values)
    x, y = grid.x[known], grid.y[known]
    assert error(grid.values[known], anomaly(BODIES, x, y, ground(x, y) + 50, DOWN)) < 2

    points = point_layer(x, y, 0 * x + 500)
    found = run("sourcestopoints", SOURCES=reduced.SOURCES, INPUT=points, FORM=2, OUTPUT="memory:")
    assert error(column(found.OUTPUT, "predicted"), amplitude(BODIES, x, y, 500, FIELD)) < 2
    assert (column(found.OUTPUT, "uncertainty") > 0).all()


def test_masses_are_refused_for_the_pole(fitted):
    message = refusal("sourcestogrid", SOURCES=fitted.SOURCES, FORM=1, OUTPUT=TEMPORARY)
    assert "Reduce points to the pole (RTP)" in message


@pytest.mark.parametrize("percent", [10, 50, 85])
def test_cancelling_leaves_nothing(tmp_path, percent):
    outputs = {name: str(tmp_path / f"{name}.tif") for name in ("OUTPUT", "POLE", "AMPLITUDE")}
    layer = station_layer(walked(FIELD, count=150))
    refusal("reducemagnetics", Log(cancel_at=percent), INPUT=layer, **SETTINGS, **outputs)
    assert not list(tmp_path.iterdir())
