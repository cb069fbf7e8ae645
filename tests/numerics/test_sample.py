import numpy as np
import pytest

from helpers.fields import error
from lodeline.api import (
    fit_sources,
    predict,
    sample_survey,
    suspect_stations,
)
from lodeline.numerics.sample import interpolated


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


def test_the_flight_is_its_true_field_with_line_errors():
    survey = sample_survey(2, field="magnetic")
    table, some = survey.table, slice(None, None, 40)
    true = survey.true_field(*table.xyz[some].T)
    np.testing.assert_allclose(table["true_anomaly"][some], true, atol=0.006)
    noise = table["anomaly"] - table["true_anomaly"] - table["line_error"]
    assert noise.std() == pytest.approx(0.3, abs=0.01)
    assert 4 < table["line_error"].std() < 7
    assert len(set(table["line"])) == 45
    assert (np.diff(survey.seconds) > 0).all()
    assert (table["height"] - interpolated(survey.terrain, *table.xyz[:, :2].T)).min() > 70
    assert survey.field[0] == pytest.approx(-14.5, abs=0.1)
    np.testing.assert_array_equal(
        table["anomaly"], sample_survey(2, field="magnetic").table["anomaly"]
    )
