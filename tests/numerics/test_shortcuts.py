"""Each quick way of a large fit gives what the plain way does."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from helpers.fields import flown
from lodeline.numerics.blocks import block_numbers
from lodeline.numerics.data import StationArrays
from lodeline.numerics.equivalent import search, spikes
from lodeline.numerics.equivalent.survey import examine
from lodeline.numerics.equivalent.targets import _Reach
from lodeline.numerics.layered.covariance import fields_and_covariance
from lodeline.numerics.progress import silent
from lodeline.numerics.summation.kernel import squared_distances
from lodeline.numerics.summation.kernels import MASSES
from lodeline.numerics.summation.packed import empty_blocks

FAR_AWAY = np.array([5e5, 7e6, 3000])


def sheet(count, height, seed):
    return (
        FAR_AWAY + np.random.default_rng(seed).random((count, 3)) * (1e3, 1e3, 0) + (0, 0, height)
    )


def examined(stations):
    return examine(
        StationArrays(stations.easting, stations.northing, stations.upward, stations.value)
    )


@pytest.mark.parametrize("gap", [0.1, 5, 50, 500])
def test_single_precision_distances_hold_however_close_the_points(gap):
    targets = sheet(100, 0, 0)
    sources = targets - (0, 0, gap)
    found = squared_distances(targets, sources, np.float32)
    assert found.dtype == np.float32
    np.testing.assert_allclose(found, cdist(targets, sources) ** 2, rtol=1e-4)


@pytest.mark.parametrize(("share", "dtype"), [(1e-4, np.float32), (1e-9, np.float64)])
def test_rounding_of_a_covariance_stays_far_below_the_noise(share, dtype):
    points, sources, scales = sheet(150, 0, 0), sheet(600, -400, 1), np.full(600, 400.0**2)
    _, exact = fields_and_covariance(MASSES, points, sources, scales)
    noise = share * exact.diagonal()
    fields, quick = fields_and_covariance(MASSES, points, sources, scales, noise)
    assert fields.dtype == dtype
    true, found = (np.linalg.eigvalsh(each + np.diag(noise), "U") for each in (exact, quick))
    np.testing.assert_allclose(found, true, rtol=0.02)


def test_packed_columns_keep_their_digits_whatever_their_size():
    random = np.random.default_rng(0)
    entries = (random.normal(size=(3, 40, 5)) * [1e-20, 1e-6, 0, 1, 1e12]).astype(np.float32)
    (blocks,) = empty_blocks([entries.shape])
    blocks.fill(entries.copy())
    for column, unit in enumerate(np.eye(5, dtype=np.float32)):
        true = entries[..., column]
        assert np.abs(blocks.times(np.tile(unit, (3, 1))) - true).max() <= 2e-5 * np.abs(true).max()
    first_row = np.tile(np.eye(1, 40, dtype=np.float32), (3, 1))
    np.testing.assert_allclose(blocks.transposed_times(first_row), entries[:, 0], rtol=2e-3)


@pytest.mark.parametrize("distance", [1e-9, 30, 200])
def test_cover_is_by_the_true_distance(distance):
    places, plan = sheet(50, 0, 0)[:, :2], sheet(20_000, 0, 1)[:, :2]
    near = cdist(plan, places).min(axis=1) < distance
    assert (_Reach(places, distance).holds(plan) == near).all()


def test_spikes_are_the_same_in_any_parts(monkeypatch):
    readings = examined(flown(step=5)).readings
    readings.values[100::997] += 5
    block = block_numbers(readings.points, 80)
    monkeypatch.setattr(spikes, "_READINGS_AT_ONCE", 10**9)
    whole = spikes.find_spikes(readings, block, silent)
    monkeypatch.setattr(spikes, "_READINGS_AT_ONCE", 50)
    assert whole.any()
    assert (spikes.find_spikes(readings, block, silent) == whole).all()


def test_a_hurried_search_makes_the_same_choice(monkeypatch):
    survey = examined(flown(step=30))
    rough = np.sin(survey.readings.points[:, :2] / 90).prod(axis=1)
    survey.readings.values[:] += rough
    monkeypatch.setattr(search, "_PATCHES", 8)
    monkeypatch.setattr(search, "_PATCHES_IF_LARGE", 8)
    settings = (
        survey.readings,
        survey.pattern,
        None,
        survey.pattern.spacing,
        lambda _: False,
        silent,
    )
    full = search.search(*settings)
    monkeypatch.setattr(search, "_LARGE", 0)
    hurried = search.search(*settings)
    assert (hurried.depth, hurried.error) == (full.depth, full.error)
    assert (hurried.errors != full.errors).any()
    np.testing.assert_allclose(hurried.errors, full.errors, rtol=0.3)
