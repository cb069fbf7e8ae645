"""The magnetic filters with a date, over dipoles that each lie along their own main field."""

import numpy as np
import pytest

from helpers.wide_grids import YEAR, WideSurvey, percent_out
from lodeline import api

NOISE = 0.1  # nT, under anomalies of about 100


def with_one_direction(method, grid, dated, **more):
    middle = dated.steps[-1].settings
    return method(grid, middle["inclination"], middle["declination"], warn=[].append, **more)


@pytest.mark.parametrize(
    ("place", "most", "least_with_one"),
    [("australia", 2.5, 12), ("canada", 2, 6), ("sahel", 16, 30), ("equator", 29, 60)],
)
def test_the_pole_follows_the_main_field(place, most, least_with_one):
    survey, warnings = WideSurvey(place), []
    grid, truth = survey.grid(noise=NOISE), survey.at_pole()
    found = api.reduce_to_pole(grid, date=YEAR, warn=warnings.append)
    single = with_one_direction(api.reduce_to_pole, grid, found)
    assert percent_out(found.values, truth) < most
    assert percent_out(single.values, truth) > least_with_one
    assert "followed across the grid" in dict(found.steps[-1].facts)["Main field"]
    assert not warnings


@pytest.mark.parametrize(("place", "most"), [("sahel", 3), ("canada", 4.2)])
def test_the_equator_follows_it_too(place, most):
    survey = WideSurvey(place)
    found = api.reduce_to_equator(survey.grid(noise=NOISE), date=YEAR)
    assert percent_out(found.values, survey.at_equator()) < most


def test_pseudogravity_follows_it_too():
    survey = WideSurvey("sahel")
    found = api.pseudogravity(survey.grid(noise=NOISE), date=YEAR)
    assert percent_out(found.values, survey.gravity()) < 28


def test_a_given_magnetisation_keeps_its_angle_to_each_meridian():
    survey = WideSurvey("canada")
    grid = survey.grid(remanent=(-35, 140), noise=NOISE)
    found = api.reduce_to_pole(grid, date=YEAR, mag_inclination=-35, mag_declination=140)
    assert percent_out(found.values, survey.at_pole()) < 5.2


def test_a_small_grid_gets_the_plain_filter():
    grid = WideSurvey("australia", width=30_000, cells=80).grid()
    found = api.reduce_to_pole(grid, date=YEAR)
    single = with_one_direction(api.reduce_to_pole, grid, found)
    np.testing.assert_array_equal(found.values, single.values)


def test_angles_for_a_wide_grid_draw_a_warning_that_names_the_cure():
    warnings = []
    api.reduce_to_pole(WideSurvey("canada", cells=40).grid(), 79, 0, warn=warnings.append)
    assert "Give the date" in warnings[0]
