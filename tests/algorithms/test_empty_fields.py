"""A field that is left empty is guessed, unless empty already meant something."""

import numpy as np
import pytest
from qgis.core import QgsApplication

from helpers.fields import EAST, NORTH
from helpers.running import QUICK, column, point_layer, refusal, run

RANDOM = np.random.default_rng(0)
X, Y = (RANDOM.uniform(0, 2000, 60) + origin for origin in (EAST, NORTH))
HEIGHTS, VALUES = RANDOM.uniform(100, 150, 60), np.sin(X / 500) + np.cos(Y / 700)
GRID = {**QUICK, "OUTPUT": "TEMPORARY_OUTPUT", "RESIDUALS": "memory:"}

pytestmark = pytest.mark.usefixtures("plugin")


def test_the_guess_gives_what_naming_the_fields_does():
    layer = point_layer(X, Y, station=np.arange(60), zWGS84=HEIGHTS, FAA=-VALUES, CBA=VALUES)
    guessed = run("reducepoints", INPUT=layer, **GRID)
    named = run("reducepoints", INPUT=layer, VALUE_FIELD="CBA", HEIGHT_FIELD="zWGS84", **GRID)
    np.testing.assert_array_equal(
        *(column(each.RESIDUALS, "predicted") for each in (guessed, named))
    )
    for told in ("Value field: CBA (guessed)", "zWGS84 (guessed)", "values: mGal (guessed)"):
        assert told in guessed.log
    assert "guessed" not in named.log


def test_heights_that_came_from_elsewhere_still_do():
    with_z = point_layer(X, Y, HEIGHTS, height=HEIGHTS * 0 + 2, g=VALUES)
    assert "Heights: the points' Z" in run("reducepoints", INPUT=with_z, **GRID).log
    flat = point_layer(X, Y, height=HEIGHTS, g=VALUES)
    assert "Heights: 5 m for all" in run("reducepoints", INPUT=flat, CONSTANT_HEIGHT=5, **GRID).log


def test_a_profile_with_no_line_field_is_still_one_line():
    along = np.arange(20.0) * 10
    columns = {"elev": along / 20, "g": np.sin(along / 60), "line": along // 100}
    layer = point_layer(EAST + along, NORTH + 0 * along, **columns)
    done = run("reduceprofile", INPUT=layer, DEPTH=30, DAMPING=0.01, OUTPUT="memory:")
    np.testing.assert_allclose(column(done.OUTPUT, "along_m"), along, atol=0.01)
    assert "If “line” names their lines" in done.warned


def test_with_no_likely_field_the_message_lists_them():
    layer = point_layer(X, Y, station=np.arange(60), elev=HEIGHTS, one=VALUES, other=VALUES)
    message = refusal("reducepoints", INPUT=layer, **GRID)
    assert "Choose it as “Value field”, among: station, elev, one, other." in message


def test_each_step_takes_what_the_last_one_made(tmp_path):
    times = [f"2020-05-01T10:{minute:02d}:00" for minute in range(60)]
    rover = point_layer(X, Y, time=times, elev=HEIGHTS, total_field=50_000 + VALUES)
    base = point_layer(X, Y, time=times, total_field=50_000 + np.arange(60) / 10)
    corrected = run("diurnal", INPUT=rover, BASE=base, OUTPUT=str(tmp_path / "a.gpkg")).OUTPUT
    anomaly = run("magneticanomaly", INPUT=corrected, OUTPUT="memory:")
    assert "corrected (guessed)" in anomaly.log
    assert "dates: time (guessed)" in anomaly.log
    assert "anomaly (guessed)" in run("reducepoints", INPUT=anomaly.OUTPUT, **GRID).log
    again = run("diurnal", INPUT=corrected, BASE=base, OUTPUT="memory:")
    assert "Total field: total_field" in again.log


def test_a_model_s_fields_may_be_left_out():
    layer = point_layer(X, Y, station=np.arange(60), elev=HEIGHTS, tfa=VALUES)
    model = QgsApplication.processingRegistry().algorithmById("lodeline:magneticstotilt")
    outputs = {each.name(): "TEMPORARY_OUTPUT" for each in model.destinationParameterDefinitions()}
    done = run("magneticstotilt", INPUT=layer, DATE="2020-05-01", **outputs)
    assert "tfa (guessed)" in done.log
