"""Bad input is refused before the fit, with a cure, and leaves nothing behind."""

import re
from pathlib import Path

import numpy as np
import pytest

from helpers.fields import CRS, EAST, NORTH, scattered
from helpers.rasters import write_raster
from helpers.running import Log, point_layer, refusal, saved, station_layer

STEPS = np.arange(60.0)


def far_surface(folder):
    return write_raster(folder / "far.tif", np.ones((5, 5)), (0, 10, 0, 0, 0, -10), CRS)


def blocked(folder):
    (folder / "file").touch()
    return str(folder / "file" / "grid.tif")


CASES = {
    "Too few stations: 3.*Add stations": lambda _: {"INPUT": station_layer(scattered(3))},
    "no points": lambda _: {"INPUT": station_layer(scattered(0))},
    "collinear.*Add stations off the line": lambda _: {
        "INPUT": point_layer(EAST + 9 * STEPS, NORTH + 20 * STEPS, g=STEPS, h=STEPS)
    },
    "all 400 are null.*“g”": lambda _: {"INPUT": station_layer(scattered(), g=[None] * 400)},
    "no heights over the survey.*Choose a raster": lambda folder: {
        "TARGET_HEIGHT": None,
        "TARGET_SURFACE": far_surface(folder),
    },
    "Cannot write.*Choose a folder": lambda folder: {"OUTPUT": blocked(folder)},
    "Cannot write.*file.*Choose a folder": lambda folder: {"REPORT": blocked(folder) + ".html"},
    "TB.*Use a cell size of": lambda _: {"CELL_SIZE": 0.002},
    "no field “G2”. Choose one of: h, g": lambda _: {"VALUE_FIELD": "G2"},
    "no heights. Choose a height field": lambda _: {
        "INPUT": point_layer(EAST + 9 * STEPS, NORTH + STEPS**2, g=STEPS),
        "HEIGHT_FIELD": None,
    },
    "both set": lambda folder: {"TARGET_SURFACE": far_surface(folder)},
    "needs “Target surface": lambda _: {"TARGET_CLEARANCE": 50},
    "extent misses": lambda _: {"EXTENT": f"0,10,0,10 [{CRS}]"},
    "End their name with .gpkg": lambda folder: {"SOURCES": str(folder / "out" / "s.shp")},
    "Two outputs": lambda folder: dict.fromkeys(("SOURCES", "RESIDUALS"), str(folder / "a.gpkg")),
    "Raise the memory limit": lambda _: {"MEMORY_LIMIT": 0.01},
}


@pytest.mark.parametrize("message", CASES)
def test_refused_at_once(inputs, tmp_path, message):
    log = Log()
    assert re.search(message, refusal("reducepoints", log, **inputs | CASES[message](tmp_path)))
    assert max(log.steps, default=0) <= 12
    assert not list(tmp_path.glob("out/*"))


def test_the_input_is_not_an_output(inputs, tmp_path):
    path = saved(inputs["INPUT"], tmp_path / "in.gpkg")
    before = Path(path).read_bytes()
    assert "is an input" in refusal("reducepoints", **inputs | {"INPUT": path}, RESIDUALS=path)
    assert Path(path).read_bytes() == before


@pytest.mark.parametrize("percent", [1, 30, 82, 93, 98])
def test_cancelling_at_any_stage_leaves_nothing(inputs, tmp_path, percent):
    names = {"SOURCES": "s.gpkg", "RESIDUALS": "r.shp", "REPORT": "r.html"}
    outputs = {key: str(tmp_path / "out" / name) for key, name in names.items()}
    assert "Cancelled" in refusal("reducepoints", Log(cancel_at=percent), **inputs, **outputs)
    assert not list((tmp_path / "out").iterdir())
