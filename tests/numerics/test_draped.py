import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from helpers.fields import error
from helpers.papers import ten_blocks, two_hills
from lodeline.numerics.data import DrapedGrid
from lodeline.numerics.draped import iteration, reduction
from lodeline.numerics.draped.layer import Targets
from lodeline.numerics.draped.reduction import DrapedMethod, DrapedSettings, reduce_draped
from lodeline.numerics.equivalent.survey import examine
from lodeline.numerics.errors import InputError
from lodeline.numerics.holes import filled

LAYERS = [DrapedMethod.VERTICAL_DIPOLES, DrapedMethod.NORMAL_DIPOLES]


def reduce(x, y, z, target, values=None, warnings=None, **settings):
    """The result, and its error against the ten blocks' true field."""
    grid = DrapedGrid(x, y, z + 0 * x, ten_blocks(x, y, z) if values is None else values)
    points = np.dstack([x, y, target + 0 * x])[grid.known]
    targets = Targets(points, np.array(np.nonzero(grid.known), float))
    warn = (warnings if warnings is not None else []).append
    result = reduce_draped(
        grid, examine(grid.stations()), targets, DrapedSettings(**settings), warn=warn
    )
    return result, error(result.values, ten_blocks(*points.T))


@pytest.mark.parametrize("slope", [18, 38])
@pytest.mark.parametrize(("method", "most"), list(zip(DrapedMethod, (0.3, 1, 1))))
def test_nakatsukas_ten_blocks(slope, method, most):
    warnings = []
    result, found = reduce(*two_hills(slope), 700, warnings=warnings, method=method)
    assert found < most
    assert np.nanmax(result.slopes) == pytest.approx(slope)
    assert not warnings


@pytest.mark.parametrize("method", LAYERS)
def test_the_papers_plain_iteration_converges_and_treating_the_edges_helps(method):
    plain, found = reduce(*two_hills(38), 700, method=method, treat_edges=False, background=0)
    assert plain.convergence.switched_at is None
    assert (np.diff(plain.convergence.changes) < 0).all()
    assert 2 * reduce(*two_hills(38), 700, method=method)[1] < found < 6


@pytest.mark.parametrize("method", LAYERS)
@pytest.mark.parametrize("lift", [0, 5, 50, 140])
def test_targets_close_to_the_surface(method, lift):
    x, y, z = two_hills(38)
    assert reduce(x, y, z + 150, z + 150 + lift, method=method)[1] < (0.5 if lift else 1e-6)


@pytest.mark.parametrize("method", DrapedMethod)
def test_plane_up_to_a_drape(method):
    x, y, z = two_hills(38)
    assert reduce(x, y, 100, z + 100, method=method)[1] < 0.5


def test_plane_down_to_a_drape():
    x, y, z = two_hills(18)
    warnings = []
    assert reduce(x, y, 700, z + 250, warnings=warnings)[1] < 2
    assert any("far below" in warning for warning in warnings)
    with pytest.raises(InputError, match="only above itself.*use equivalent sources"):
        reduce(x, y, 700, z + 250, method=DrapedMethod.VERTICAL_DIPOLES)
    with pytest.raises(InputError, match="too far"):
        reduce(x, y, 700, -2000)


def test_on_steep_ground_another_solver_takes_over(monkeypatch):
    x, y, _ = two_hills(18)
    z = 500 * (1.3 + np.sin(x / 300) * np.cos(y / 450))
    result, found = reduce(x, y, z, 1200, method=DrapedMethod.VERTICAL_DIPOLES)
    assert result.convergence.switched_at is not None
    assert found < 3
    monkeypatch.setattr(iteration, "_SLOWEST", np.inf)
    monkeypatch.setattr(iteration, "_MOST_ITERATIONS", 30)
    with pytest.raises(InputError, match="had not settled"):
        reduce(x, y, z, 1200, method=DrapedMethod.VERTICAL_DIPOLES)


@pytest.mark.parametrize("method", DrapedMethod)
def test_holes_and_a_ragged_outline(method):
    x, y, z = two_hills(18)
    values = ten_blocks(x, y, z)
    values[(x + y < 1200) | (np.hypot(x - 1500, y - 3600) < 300)] = np.nan
    assert reduce(x, y, z, 700, values, method=method)[1] < 1.5


@pytest.mark.parametrize("method", LAYERS)
def test_oblong_turned_cells(method):
    row, column = np.mgrid[-35:36, -26:27]
    place = 2650 + 2650j + (100 * column + 70j * row) * np.exp(0.5j)
    x, y = place.real, place.imag
    assert reduce(x, y, 300 + 200 * np.sin(x / 500) * np.cos(y / 600), 550, method=method)[1] < 1


def test_an_anomaly_that_runs_off_the_grid_draws_a_warning():
    x, y, z = two_hills(38)
    warnings = []
    result, _ = reduce(x, y, z, 700, ten_blocks(x, y, z, spread=3), warnings, method=LAYERS[0])
    assert "runs off the grid" in warnings[0]
    misfit = np.abs(result.values - ten_blocks(x, y, 700, spread=3).ravel())
    assert misfit[result.spoiled].max() > 2 * misfit[~result.spoiled].max()


def test_a_large_grid_keeps_the_detail_that_its_few_sources_miss(monkeypatch):
    monkeypatch.setattr(reduction, "_MOST_BLOCKS", 600)
    x, y, z = two_hills(18)
    result, found = reduce(x, y, z + 50, z + 90)
    assert result.fit.sources.depth > 600
    assert found < 0.5 < 100 * result.fit.fit_rms / ten_blocks(x, y, z + 50).std()


@given(st.integers(1, 40), st.integers(1, 40), st.floats(0, 1))
def test_filling_keeps_the_values_and_their_range(rows, columns, share):
    values, chance = np.random.default_rng(rows).random((2, rows, columns))
    holed = np.where((chance < share) & (chance < chance.max()), np.nan, values)
    result, known = filled(holed), np.isfinite(holed)
    np.testing.assert_array_equal(result[known], values[known])
    assert np.nanmin(holed) - 1e-12 <= result.min() <= result.max() <= np.nanmax(holed) + 1e-12
