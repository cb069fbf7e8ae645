import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from helpers.fields import EAST, NORTH, error, gravity, ground, inner_net, scattered
from lodeline.api import InputError, Quantity, Stations, fit_sources, predict, to_grid
from lodeline.numerics.layout import lay_out


@pytest.fixture(scope="module")
def sources():
    return fit_sources(scattered(700), depth=300, damping=0.001, background=0).sources


def cells(grid):
    return np.meshgrid(grid.layout.easting, grid.layout.northing)


@pytest.mark.parametrize(
    ("quantity", "step"),
    [
        (Quantity.EAST, (1, 0, 0)),
        (Quantity.NORTH, (0, 1, 0)),
        (Quantity.UP, (0, 0, 1)),
        (Quantity.DOWN, (0, 0, -1)),
    ],
)
def test_derivatives_match_the_true_field_in_size_and_sign(sources, quantity, step):
    place = (*inner_net(), 400)
    ahead, behind = (gravity(*(a + half * d for a, d in zip(place, step))) for half in (0.5, -0.5))
    assert error(predict(sources, *place, quantity), ahead - behind) < 3


def test_default_level_is_just_above_the_highest_station(sources):
    assert 0 < sources.height - scattered(700).upward.max() <= 15
    grid = to_grid(sources)
    assert error(grid.values, gravity(*cells(grid), sources.height)) < 3


def test_draped_grid(sources):
    grid = to_grid(sources, lambda x, y: ground(x, y) + 50)
    x, y = cells(grid)
    assert error(grid.values, gravity(x, y, ground(x, y) + 50)) < 3


def test_cells_far_from_any_station_are_nodata():
    s = scattered(1500)
    keep = np.hypot(s.easting - EAST - 1500, s.northing - NORTH - 1500) > 800
    ring = fit_sources(Stations(*s.points[keep].T, s.value[keep]), depth=150, damping=0.01).sources
    grid = to_grid(ring)
    distance = np.hypot(cells(grid)[0] - EAST - 1500, cells(grid)[1] - NORTH - 1500)
    assert np.isnan(grid.values[distance < 400]).all()
    assert np.isfinite(grid.values[(distance > 800) & (distance < 1400)]).all()
    assert np.isfinite(to_grid(ring, max_distance=1000).values).all()


def test_a_low_target_warns_and_one_among_the_sources_is_refused(sources):
    with pytest.warns(UserWarning, match="far below the stations"):
        to_grid(sources, 130)
    with pytest.raises(InputError, match="among or below the sources"):
        to_grid(sources, 0)
    with pytest.raises(InputError, match="among or below the sources"):
        predict(sources, *inner_net(), -5000)


def test_one_stray_point_among_the_sources_is_left_empty(sources):
    x, y = inner_net()
    z = np.full(x.shape, 400.0)
    z[3, 3], z[4, 4] = -300, np.nan
    with pytest.warns(UserWarning, match="left empty"):
        assert np.argwhere(np.isnan(predict(sources, x, y, z))).tolist() == [[3, 3], [4, 4]]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"cell_size": 0.001}, r"TB.*Use a cell size of"),
        ({"cell_size": 0}, "above zero"),
        ({"extent": (0, 0, 10, 10)}, "misses the survey"),
        ({"upward": lambda x, y: np.nan * x}, "no heights over the survey"),
        ({"upward": np.nan}, "ordinary number"),
    ],
)
def test_bad_targets_are_refused(sources, options, message):
    with pytest.raises(InputError, match=message):
        to_grid(sources, **options)


@given(st.floats(-1e7, 1e7), st.floats(10, 1e4), st.floats(5, 500))
def test_the_grid_covers_the_survey_with_under_a_cell_to_spare(corner, width, cell):
    survey = (corner, corner, corner + width, corner + 2 * width)
    spare = (np.array(lay_out(survey, cell).bounds) - survey) * (-1, -1, 1, 1) / cell
    assert ((spare > -1e-5) & (spare < 1 + 1e-5)).all()
