import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.interpolate import RBFInterpolator

from helpers.fields import EAST, NORTH, error
from helpers.planes import X, Y, broad, plane, pull
from lodeline.numerics.errors import InputError
from lodeline.numerics.fourier.radial import RadialPower
from lodeline.numerics.polygons import cells_inside, inside
from lodeline.numerics.progress import silent
from lodeline.numerics.separation.graphical import Drawing, graphical_regional
from lodeline.numerics.separation.modes import empirical_mode_decomposition
from lodeline.numerics.separation.optimum import CorrelationCurve, search_heights
from lodeline.numerics.separation.polynomial import fit_polynomial, polynomial_regional
from lodeline.numerics.separation.spectral import factorise
from lodeline.numerics.separation.thin_plate import ThinPlate

U, V = (X - EAST) / 6400, (Y - NORTH) / 6400
AROUND = np.hypot(X - EAST - 3000, Y - NORTH - 3300) < 1500


@settings(max_examples=10)
@given(st.integers(0, 12), st.booleans())
def test_a_polynomial_is_recovered_at_any_order(order, robust):
    values = 979_000 + (2 * U - V) ** order + 3 * V ** (order // 2)
    found = polynomial_regional(plane(values[::2, ::2]), order, robust, None, silent)
    np.testing.assert_allclose(found, values[::2, ::2], atol=1e-5, rtol=0)


def test_robustness_and_leaving_out_both_resist_an_anomaly():
    true = U - 2 * V * V
    grid = plane(true + 5 * pull())
    plain, robust, masked = (
        error(polynomial_regional(grid, 2, resist, mask, silent), true)
        for resist, mask in ((False, None), (True, None), (False, AROUND))
    )
    assert max(robust, masked) < plain / 3


def test_points_on_a_line_cannot_fix_a_plane():
    x = np.arange(30.0)
    with pytest.raises(InputError, match="Lower the order"):
        fit_polynomial(x, 2 * x, x, 1, False, silent)


def test_factorisation_finds_two_depths_and_the_noise():
    k = np.arange(1, 200) * 2e-4
    power = 1e6 * np.exp(-2 * 2500 * k) + 30 * np.exp(-2 * 300 * k) + 0.05
    factors = factorise(RadialPower(k, power))
    assert factors.deep.depth == pytest.approx(2500, rel=0.1)
    assert factors.shallow.depth == pytest.approx(300, rel=0.1)
    assert factors.crossing == pytest.approx(np.log(1e6 / 30) / 4400, rel=0.1)
    assert np.exp(factors.noise) == pytest.approx(0.05, rel=0.3)
    given_break = factorise(RadialPower(k, power), 2000).regional()
    assert given_break.response(0, 0, np.array(2 * np.pi / 2000)) == pytest.approx(0.5, abs=0.01)
    with pytest.raises(InputError, match="can be broken between"):
        factorise(RadialPower(k, power), 5)


def test_the_chord_rule_and_its_dependence_on_the_range():
    heights = np.arange(0, 1101, 100.0)
    curve = CorrelationCurve(heights, np.sqrt(heights[:-1]), None)
    # The square root is farthest from its chord at a quarter of the range.
    assert curve.best in (200, 300)
    assert dict(zip(*curve.by_range()))[500] == 100


def test_default_heights_and_bad_ranges():
    grid = plane(np.zeros((200, 200)), 100)
    np.testing.assert_allclose(search_heights(grid, None, None, None), np.arange(100, 2001, 100))
    np.testing.assert_allclose(search_heights(grid, 0, 40, 10), [0, 10, 20, 30, 40])
    for bad in ((500, 100, None), (None, 1000, 0.001), (None, 100, 50)):
        with pytest.raises(InputError, match="Change them"):
            search_heights(grid, *bad)


def test_the_thin_plate_spline_is_scipys():
    random = np.random.default_rng(0)
    knots, values = random.uniform(0, 6400, (30, 2)) + (EAST, NORTH), random.normal(size=30)
    plate = ThinPlate(knots, centre=knots.mean(axis=0), size=6400)
    coefficients, fitted = plate.fit(values, damping=0)
    np.testing.assert_allclose(fitted, values, atol=1e-9)
    box = (slice(10, 50), slice(70, 128))
    expected = RBFInterpolator(knots, values)(np.column_stack([X[box].ravel(), Y[box].ravel()]))
    found = plate.on_cells(coefficients, plane(X), box, silent)
    np.testing.assert_allclose(found.ravel(), expected, atol=1e-6)


def drawn(drawings, anomalies=None, values=None, warn=pytest.fail):
    grid = plane(broad() + pull() if values is None else values)
    return graphical_regional(grid, drawings, anomalies, silent, warn)


def test_straight_contours_give_their_plane():
    contours = [
        Drawing(np.array([(EAST + x, NORTH), (EAST + x, NORTH + 6400)]), x / 100)
        for x in (1e3, 5e3)
    ]
    np.testing.assert_allclose(drawn(contours), (X - EAST) / 100, atol=1e-4)


def test_control_points_are_honoured_and_may_take_the_grids_value():
    cells = [(r, c) for r in (4, 34, 94, 124) for c in (4, 34, 94, 124)]
    points = [Drawing(np.array([(X[cell], Y[cell])])) for cell in cells]
    assert error(drawn(points), broad()) < 20
    points[5] = Drawing(points[5].vertices, -170)
    assert drawn(points)[34, 34] == pytest.approx(-170, abs=1e-3)


def test_polygons_alone_bridge_the_anomaly_and_change_nothing_else():
    noise = np.random.default_rng(0).normal(0, 0.003, X.shape)
    values = broad() + pull() + noise
    residual = values - drawn([], AROUND, values)
    assert not residual[~AROUND].any()
    assert error((residual - noise)[AROUND], pull()[AROUND]) < 25


def test_drawings_that_disagree_or_lie_in_line():
    lines = np.array([[(0, 0), (6400, 6400)], [(0, 6400), (6400, 0)]]) + np.array([EAST, NORTH])
    warnings = []
    drawn([Drawing(lines[0], 1), Drawing(lines[1], 2), Drawing(lines[0], 3)], warn=warnings.append)
    assert "disagree" in warnings[0]
    with pytest.raises(InputError, match="one line"):
        drawn([Drawing(lines[0], 1)])


def test_modes_add_up_and_part_two_scales():
    fine, coarse = np.sin(X / 40) * np.sin(Y / 40), 4 * np.sin(X / 700) * np.sin(Y / 700) + 50_000
    values = fine + coarse
    values[60:64, 5:9] = np.nan
    modes, inner = empirical_mode_decomposition(plane(values), silent), (slice(16, 112),) * 2
    np.testing.assert_allclose(np.sum(modes.bands, axis=0), values, rtol=1e-12)
    assert modes.windows == sorted(modes.windows)
    assert np.corrcoef(modes.bands[0][inner].ravel(), fine[inner].ravel())[0, 1] > 0.98
    assert error(modes.regional(modes.local)[inner], coarse[inner]) < 20


@given(st.integers(0, 1000))
def test_points_and_cells_agree_on_what_is_inside(seed):
    outline = np.random.default_rng(seed).uniform(-10, 40, (7, 2))
    row, column = np.indices((30, 25)).reshape(2, -1)
    expected = inside([[outline]], row * 1.0, column * 1.0).reshape(30, 25)
    np.testing.assert_array_equal(cells_inside([[outline]], (30, 25)), expected)


def test_a_hole_in_a_polygon_is_outside():
    square = np.array([(0.5, 0.5), (0.5, 8.5), (8.5, 8.5), (8.5, 0.5)])
    assert cells_inside([[square, square / 4 + 3]], (10, 10)).sum() == 64 - 4
