"""The census of a survey, its plan of tiles, and the groups that its tiles learn from."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lodeline.numerics.blocks import WeightedReadings, averaged
from lodeline.numerics.compilation.census import Census
from lodeline.numerics.compilation.planning import plan_tiles
from lodeline.numerics.compilation.recipe import SQUARE, Blocking, Recipe
from lodeline.numerics.equivalent.pattern import Pattern
from lodeline.numerics.layered.grouping import lattice_groups

SEEDS = st.integers(0, 10**6)


def patchy(seed, count, width):
    """Clusters of any size and shape, far from the origin."""
    random = np.random.default_rng(seed)
    cluster = random.integers(0, 5, count)
    middles, sizes = random.uniform(0, width, (5, 2)), random.uniform(0.01, 0.4, (5, 2)) * width
    plan = middles[cluster] + sizes[cluster] * random.uniform(-1, 1, (count, 2)) + (-4e5, 7e6)
    points = np.column_stack([plan, random.normal(300, 40, count)])
    values = 50_000 + 0.01 * (plan[:, 0] + 4e5) + random.normal(0, 3, count)
    return WeightedReadings(points, values, random.uniform(0.5, 2, count))


def counted(readings):
    pattern = Pattern(100, False, float(np.ptp(readings.points[:, 0])))
    box = np.array([readings.points.min(axis=0), readings.points.max(axis=0)])
    blocking = Blocking.for_depth(100, pattern, box)
    census = Census.of(readings, blocking)
    return census, Recipe(pattern, blocking, 100, None, None, True, 1, 25, census.as_a_whole(8))


@given(SEEDS, st.integers(2, 7))
def test_parts_in_any_order_add_up_to_the_census_of_the_whole(seed, parts):
    readings = patchy(seed, 3000, 1500)
    whole, recipe = counted(readings)
    shuffled = np.array_split(np.random.default_rng(seed).permutation(len(readings)), parts)
    added = Census.together([Census.of(readings.take(rows), recipe.blocking) for rows in shuffled])
    assert np.array_equal(added.cubes, whole.cubes)
    assert np.array_equal(added.occupied, whole.occupied)
    assert np.allclose(added.sums, whole.sums, rtol=1e-12)
    _, in_squares, blocks = added.squares()
    assert in_squares.sum() == len(readings)
    assert blocks.sum() == len(averaged(readings, recipe.blocking.size)[0])


def test_the_variance_is_that_about_the_plane():
    readings = patchy(0, 5000, 50_000)
    assert counted(readings)[1].whole.variance == pytest.approx(9, rel=0.06)


def test_coarse_means_keep_the_weighted_mean():
    readings = patchy(0, 5000, 3000)
    means = counted(replace(readings, weights=np.full(5000, 4.0)))[0].means(4096)
    assert len(means) == 1
    assert means.values[0] == pytest.approx(readings.values.mean(), abs=1e-6)
    assert means.weights[0] == 4


@pytest.mark.parametrize("seed", range(6))
def test_tiles_fit_their_room_and_share_all_the_ground_once(seed):
    readings = patchy(seed, 200_000, 20_000)
    census, recipe = counted(readings)
    plan = plan_tiles(census, recipe, room=1.5e8)
    assert len(plan.tiles) > 2
    assert plan.memory <= 1.5e8
    points = readings.points[::10]
    squares = recipe.blocking.cubes(points)[:, :2] // SQUARE
    assert (sum(tile.core.holds(squares) for tile in plan.tiles) == 1).all()
    shares = [tile.shares(points, plan.recipe.blend) for tile in plan.tiles]
    assert np.allclose(sum(shares), 1)
    for tile, share in zip(plan.tiles, shares):
        read = sum(piece.holds(squares) for piece in tile.pieces)
        assert read.max() == 1
        assert read[share > 0].all()
    assert len(plan_tiles(census, recipe, room=1e10).tiles) == 1


def test_a_plan_that_cannot_fit_says_what_it_needs():
    census, recipe = counted(patchy(0, 200_000, 20_000))
    assert plan_tiles(census, recipe, room=1e6).memory > 1e6


@given(SEEDS, st.integers(1, 3000))
def test_every_reading_is_in_one_group_of_a_useful_size(seed, count):
    plan = patchy(seed, count, 5000).points[:, :2]
    plan[: count // 3] = plan[0] if seed % 4 == 0 else plan[: count // 3]
    groups = lattice_groups(plan, plan.mean(axis=0), 50)
    assert np.array_equal(np.sort(np.concatenate(groups)), np.arange(count))
    assert min(50, count) <= min(map(len, groups)) <= max(map(len, groups)) <= 250


def test_a_group_does_not_depend_on_readings_far_from_it():
    plan = np.random.default_rng(0).uniform(0, 10_000, (20_000, 2))
    part = np.flatnonzero(plan[:, 0] < 6100)
    of_part = {tuple(part[group]) for group in lattice_groups(plan[part], np.zeros(2), 50)}
    of_whole = map(tuple, lattice_groups(plan, np.zeros(2), 50))
    far = [group for group in of_whole if plan[list(group), 0].max() < 4000]
    assert len(far) > 30
    assert set(far) <= of_part
