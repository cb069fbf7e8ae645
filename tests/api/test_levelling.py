"""Levelling, against known line errors."""

from dataclasses import replace

import numpy as np
import pyproj
import pytest

from helpers.flights import CRS, SPEED, STEP, anomaly, flight, stripes
from lodeline.api import InputError, Table, level_lines

pytestmark = pytest.mark.filterwarnings("error")


def correction(survey, values=None, **settings):
    return survey.levelled(values, **settings).table["correction"]


def quietly(table, **settings):
    return level_lines(table, value_field="value", warn=lambda _: None, **settings)


def clock(survey):
    return np.arange(len(survey.line)) * STEP / SPEED + 30 * survey.line


def test_with_ties_at_another_height_and_in_any_direction():
    left, scores = [], []
    for seed in range(4):
        survey = flight(seed, azimuth=35 * seed)
        table = survey.levelled().table
        assert table["levelled"] == pytest.approx(survey.raw - table["correction"])
        misses = survey.errors - survey.errors.mean() - table["correction"]
        left.append(survey.left(misses))
        scores.append(misses / table["level_error"])
    assert np.mean(left) < 0.63
    assert 0.88 < np.mean(np.abs(scores) < 2) < 0.97


def test_without_ties_the_stripes_fall():
    shares = []
    for seed in range(4):
        survey = flight(seed, lines=24, ties=0)
        misses = survey.errors - correction(survey)
        assert survey.left(misses) < survey.left(survey.errors)
        shares.append(stripes(misses, survey.line) / stripes(survey.errors, survey.line))
    assert np.mean(shares) < 0.52


@pytest.mark.parametrize("ties", [0, 3])
def test_a_level_survey_is_left_alone(ties):
    survey = flight(1, ties=ties)
    found = survey.levelled(survey.clean, lag=None)
    assert found.table["correction"].std() < 0.2
    assert found.lag_distance_used == 0


@pytest.mark.parametrize("phase", [0, 1, 2])
def test_a_dyke_along_the_lines_is_left(phase):
    survey = flight(phase, lines=24, ties=0)
    _, north, up = survey.points.T
    dyke = (60 * 120 * np.exp(1j * phase) / (up + 70 + 1j * (north - 37 * phase))).real
    for base in (survey.clean, survey.raw):
        taken = correction(survey, base + dyke) - correction(survey, base)
        assert abs(np.cov(taken, dyke)[0, 1] / dyke.var()) < 0.17


def test_one_bad_line_and_a_tare():
    survey = flight(1, lines=24, ties=0)
    bad, tare = 40.0 * (survey.line == 14), 200.0 * (survey.line > 21)
    with pytest.warns(UserWarning, match="after line 21"):
        found = correction(survey, survey.clean + bad + tare)
    assert np.std(found - bad - tare) < 1.5


def test_spikes_do_not_pull_it():
    survey, random = flight(), np.random.default_rng(0)
    spiked = random.random(len(survey.line)) < 0.02
    table = survey.levelled(survey.raw + spiked * random.uniform(100, 3000, len(spiked))).table
    assert survey.left(survey.errors - table["correction"]) < 0.7
    assert np.mean(table["spike"][spiked]) > 0.95
    assert np.mean(table["spike"][~spiked]) < 0.002


@pytest.mark.parametrize(("metres", "ties"), [(14, 3), (-30, 0)])
def test_the_lag_is_estimated_or_given(metres, ties):
    survey = flight(2, ties=ties, lag=metres)
    timed, true = survey.table(survey.clean, time_s=clock(survey)), anomaly(survey.points, 2)
    found = quietly(timed, line_field="line")
    assert found.lag_used == pytest.approx(metres / SPEED, abs=0.12)
    given = quietly(timed, line_field="line", lag=metres / SPEED)
    by_distance = survey.levelled(survey.clean, lag=None, lag_distance=metres)
    inner = np.abs(survey.along) < 0.47
    for each in (found, given, by_distance):
        share = np.std((each.table["levelled"] - true)[inner]) / np.std(survey.clean - true)
        assert share < 0.2


def test_crossovers_keep_what_is_due_to_height():
    survey = flight()
    crossovers = survey.levelled().crossovers
    true = survey.levelled(survey.clean).crossovers["mistie_before"]
    assert len(crossovers) == 16 * 3
    assert set(crossovers["tie"]) == {"26", "27", "28"}
    assert np.mean(crossovers["height_difference"]) == pytest.approx(-15, abs=4)
    assert np.std(crossovers["mistie_before"] - true) > 5
    assert np.std(crossovers["mistie_after"] - true) < 0.9


def test_found_lines_degrees_and_shuffled_rows_with_times_change_nothing():
    survey = flight(azimuth=20)
    expected, table = correction(survey), survey.table(time_s=clock(survey))
    order = np.random.default_rng(0).permutation(len(table))
    to_degrees = pyproj.Transformer.from_crs(CRS, "EPSG:4326", always_xy=True)
    points = np.column_stack(to_degrees.transform(*table.points[order].T))
    columns = {name: values[order] for name, values in table.columns.items()}
    found = quietly(Table(points, columns, "EPSG:4326"), lag=0)
    assert found.table["track"].tolist() == (survey.line[order] - 9).tolist()
    assert np.std(found.table["correction"] - expected[order]) < 0.4
    assert found.crossovers.points.mean(axis=0) == pytest.approx(points[:, :2].mean(0), abs=0.002)


def test_nulls_and_rows_with_no_line():
    survey = flight(lines=8)
    values, names = survey.raw, np.array([f"L{each}" for each in survey.line], object)
    values[5], names[300:310] = np.nan, None
    table = quietly(survey.table(values, line=names), line_field="line", lag=0).table
    assert np.flatnonzero(np.isnan(table["levelled"])).tolist() == [5]
    assert np.flatnonzero(table["turn"]).tolist() == list(range(300, 310))


@pytest.mark.parametrize("lines", [2, 3])
def test_a_flat_field_and_very_few_lines(lines):
    survey = flight(lines=lines, ties=0, length=200)
    assert not correction(survey, np.full(len(survey.line), 48_000.0), lag=None).any()
    found = survey.levelled(lag=None)
    assert np.abs(found.table["correction"]).max() < 20
    assert found.draw(lambda _: None).html().count("<img") == 4


def test_refusals():
    survey = flight(lines=4, ties=0)
    table, random = survey.table(), np.random.default_rng(0)
    scattered = replace(table, points=random.permutation(table.points))
    for words, given, settings in (
        ("only one line", flight(lines=1, ties=0).table(), {}),
        ("Scattered stations", scattered, {}),
        ("under four readings", table, {"line_field": "value"}),
        ("needs the readings' times", table, {"lag": 0.5}),
        ("Check its unit", table, {"lag_distance": 900}),
        ("lag_distance", table, {"lag": 1, "lag_distance": 1}),
        ("no field", table, {"line_field": "flight"}),
    ):
        with pytest.raises(InputError, match=words):
            quietly(given, **settings)
