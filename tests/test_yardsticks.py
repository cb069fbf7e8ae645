"""Accuracy on the surveys in ../shared, with automatic settings, through QGIS."""

import runpy

import numpy as np
import pytest

from helpers import shared
from helpers.fields import error
from helpers.running import column, point_layer, run

pytestmark = pytest.mark.usefixtures("plugin")


def write_case(folder, name, seed):
    cases = runpy.run_path(str(shared("cases.py")))
    cases["write_all"](folder, seed, [cases[name]])


def predicted_at(points, stations, **options):
    outputs = dict.fromkeys(("OUTPUT", "SOURCES"), "TEMPORARY_OUTPUT")
    fit = run(
        "reducepoints", INPUT=stations, VALUE_FIELD="value", HEIGHT_FIELD="z", **outputs, **options
    )
    inputs = {"SOURCES": fit.SOURCES, "INPUT": points, "HEIGHT_FIELD": "z"}
    return column(run("sourcestopoints", **inputs, OUTPUT="memory:").OUTPUT, "predicted")


@pytest.mark.parametrize(("name", "level", "seed"), [("hills", 0, 0), ("hills-offset", -180, 7)])
def test_hills(tmp_path, name, level, seed):
    write_case(tmp_path, "hills", seed)
    answer, stations = (str(tmp_path / f"{each}.geojson") for each in ("hills-answer", name))
    true = column(answer, "value") + level
    assert error(predicted_at(answer, stations), true) < 6
    assert error(predicted_at(answer, stations, BACKGROUND=level), true) < 3.3


def test_clear_lake():
    path = shared("data/clear-lake-gravity.csv")
    table = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(4, 5, 6, 11))
    held = np.arange(len(table)) % 5 == 0
    points, stations = (
        point_layer(x, y, crs="EPSG:32610", z=z, value=value)
        for x, y, z, value in (table[held].T, table[~held].T)
    )
    assert np.sqrt(np.mean((predicted_at(points, stations) - table[held, 3]) ** 2)) < 1.18
