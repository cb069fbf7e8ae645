"""Levelling on the realistic and the real surveys in ../shared, with nothing given."""

import numpy as np
import pytest

from helpers import shared
from helpers.flights import Flight, stripes
from lodeline.api import level_lines, read_survey


def as_flight(table):
    points = np.column_stack([table[axis] - table[axis].mean() for axis in "xyz"])
    return Flight(points, table["line"], table["clean"], table["raw"] - table["clean"])


def test_flight(written):
    table = written("flight", 0)("flight")
    for survey, most in ((as_flight(table), 0.7), (as_flight(table[table["line"] < 9000]), 4.5)):
        misses = survey.errors - survey.levelled().table["correction"]
        assert survey.left(misses) < most
        assert survey.levelled(survey.clean).table["correction"].std() < 0.3
    assert stripes(misses, survey.line) < 0.43 * stripes(survey.errors, survey.line)


def test_two_sensors_have_one_lag_and_one_tare():
    table = read_survey(shared("data/two-sensors.dat"), warn=lambda _: None)
    for sensor in ("TOP_RDG", "BOTTOM_RDG"):
        found = level_lines(table, value_field=sensor, warn=lambda _: None)
        assert found.lines == 59
        assert found.lag_distance_used == pytest.approx(-0.35, abs=0.03)
        assert sum("after line 21" in each for each in found.record.warnings) == 1
