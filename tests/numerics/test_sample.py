import numpy as np
import pytest

from helpers.fields import error
from lodeline.api import fit_sources, predict, sample_survey, suspect_stations


@pytest.mark.parametrize("seed", [0, 1])
def test_sample_survey_reduces_to_its_true_field(seed):
    survey = sample_survey(seed)
    fit = fit_sources(survey.stations)
    west, south, east, north = fit.sources.bounds
    x, y = np.meshgrid(np.linspace(west + 700, east - 700), np.linspace(south + 700, north - 700))
    place = (x, y, fit.sources.height)
    assert error(predict(fit.sources, *place), survey.true_field(*place)) < 8
    assert set(survey.blunders) <= set(np.flatnonzero(suspect_stations(fit)[1]))


def test_bodies_are_underground_and_the_seed_decides_all():
    survey = sample_survey(3)
    layout, heights = survey.terrain.layout, survey.terrain.values
    for body in survey.bodies:
        (west, south, _), (east, north, top) = body.shape.box_corners
        rows = (layout.northing > south) & (layout.northing < north)
        columns = (layout.easting > west) & (layout.easting < east)
        assert heights[np.ix_(rows, columns)].min() > top + 100
    np.testing.assert_array_equal(survey.stations.value, sample_survey(3).stations.value)
    assert not np.array_equal(heights, sample_survey(4).terrain.values)
