"""The direction of magnetisation, against bodies whose own is known."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pyproj
import pytest

from helpers.remanent import SHAPES, estimated, montes_claros, survey, two_bodies
from lodeline.api import InputError
from lodeline.numerics.forward.bodies import direction
from lodeline.numerics.magnetisation.dipoles import PositiveDipoles

MONTES_CLAROS = Path(__file__).parents[3] / "shared" / "data" / "montes-claros.csv"


def test_the_derivatives_are_those_of_the_anomaly():
    rng = np.random.default_rng(0)
    directions = np.array([direction(-30, 100), direction(70, 10)])
    places = rng.uniform(-300, -100, (3, 3))
    found = PositiveDipoles(places, rng.uniform(1, 2, 3), np.array([0, 1, 0]), directions)
    points, field, scales = rng.uniform(0, 200, (9, 3)), direction(20, -5), rng.uniform(50, 99, 3)
    exact = found.derivatives(points, field, scales)
    for step, column in zip(1e-5 * np.eye(exact.shape[1]), exact.T):
        ahead, behind = (found.moved(way, scales).anomaly(points, field) for way in (step, -step))
        np.testing.assert_allclose((ahead - behind) / 2e-5, column, atol=1e-6 * abs(column).max())


def test_every_shape_in_country_rock_is_found_within_its_error():
    seeds = np.arange(200, 200 + 2 * len(SHAPES))
    results = [estimated(survey(seed, country=0.01)) for seed in seeds]
    misses, errors = np.array([(miss, found.angle_error) for found, miss, _ in results]).T
    # A dip and a direction trade against each other.
    dipping = seeds % len(SHAPES) == SHAPES.index("lens")
    assert misses[~dipping].max() < 5.5
    assert misses[dipping].max() < 11
    assert 0.7 < np.sqrt(np.mean((misses / errors) ** 2)) < 1.1
    assert all(found.decided for found, _, _ in results)


@pytest.mark.parametrize(
    ("field", "magnetisation"), [((5, -10), (-5, 170)), ((0, 0), (3, 80)), ((65, 5), (-65, -175))]
)
def test_level_and_reversed_directions(field, magnetisation):
    made = survey(0, country=0.01, field=field, magnetisation=magnetisation)
    assert estimated(made)[1] < 8


def test_declinations_are_from_true_north():
    crs, corner = "EPSG:32633", (700e3, 8800e3)
    project = pyproj.Proj(crs)
    turn = project.get_factors(*project(*corner, inverse=True)).meridian_convergence
    made = survey(0, country=0, field=(70, 10 - turn), magnetisation=(10, 60 - turn))
    assert turn > 9
    assert estimated(replace(made, field=(70, 10), magnetisation=(10, 60)), crs, corner)[1] < 2


def test_spikes_do_not_turn_it():
    made = survey(1, country=0)
    made.values[::200] -= 25_000
    assert estimated(made)[1] < 2


@pytest.mark.parametrize(
    ("make", "said"),
    [
        (lambda: survey(1, "dyke"), "two-dimensional"),
        (lambda: survey(5, shift=1850), "cuts the anomaly"),
        (lambda: two_bodies(1), "Two bodies"),
        (lambda: survey(1, country=100), "under half"),
    ],
)
def test_it_says_when_the_data_cannot_decide(make, said):
    found, _, warned = estimated(make())
    assert said in warned
    assert not found.decided
    assert found.angle_error >= 20


def test_a_ring_is_not_two_bodies():
    assert estimated(survey(327))[0].decided


def test_repeated_readings_count_once():
    made, rows = survey(1, country=0), np.repeat(np.arange(10), 12)
    with pytest.raises(InputError, match="Too few places with readings: 10,"):
        estimated(replace(made, points=made.points[rows], values=made.values[rows]))


def test_a_vertical_direction_has_no_declination():
    found, miss, warned = estimated(survey(0, country=0.01, magnetisation=(-89, 40)))
    assert "cannot decide its declination" in warned
    assert found.decided
    assert miss < 8


@pytest.mark.parametrize("noise", [0, 1])
def test_no_anomaly_is_refused(noise):
    made = survey(0, country=0)
    values = made.points[:, 0] + noise * np.random.default_rng(0).standard_normal(len(made.values))
    with pytest.raises(InputError, match="No anomaly stands out"):
        estimated(replace(made, values=values))


@pytest.mark.skipif(not MONTES_CLAROS.exists(), reason="../shared is absent")
def test_montes_claros_is_near_its_published_direction():
    assert estimated(montes_claros(MONTES_CLAROS), "EPSG:32722")[1] < 12
