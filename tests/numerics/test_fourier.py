from unittest.mock import Mock

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers.fields import EAST, NORTH, error
from helpers.planes import X, Y, anomaly, plane, pull, slope
from lodeline.numerics.data import PlaneGrid
from lodeline.numerics.fourier import extension, filters, magnetic, pipeline
from lodeline.numerics.fourier.filters import RollOff, Window
from lodeline.numerics.fourier.magnetic import Directions
from lodeline.numerics.fourier.pipeline import Filter, Spectrum
from lodeline.numerics.fourier.radial import Rings
from lodeline.numerics.separation.spectral import local_depths

INNER = (slice(32, 96), slice(32, 96))


def filtered(values, chosen):
    return Spectrum(plane(values)).filtered(chosen)


def at_pole(values, field, magnetisation=None, **options):
    directions = Directions(field, magnetisation or field)
    spectrum = Spectrum(plane(values), kernel=directions.kernel)
    return spectrum.filtered(magnetic.reduction_to_pole(spectrum, directions, **options))


@pytest.mark.parametrize("field", [pull, anomaly])
def test_continuation_and_derivatives_of_an_isolated_body(field):
    spectrum = Spectrum(plane(field()))
    for chosen, true in (
        (filters.upward_continuation(300), field(z=300)),
        (filters.vertical_derivative(1), slope(field, (0, 0, -1))),
        (filters.vertical_derivative(1, up=True), slope(field, (0, 0, 1))),
        (filters.vertical_derivative(2, up=True), field(z=1) + field(z=-1) - 2 * field()),
        (filters.horizontal_derivative(90), slope(field, (1, 0, 0))),
        (filters.horizontal_derivative(-36.87), slope(field, (-0.6, 0.8, 0))),
        (filters.horizontal_derivative(0, 2), field(y=Y + 1) + field(y=Y - 1) - 2 * field()),
    ):
        assert error(spectrum.filtered(chosen), true) < 1


@pytest.mark.parametrize(("noise", "most"), [(0, 1), (0.005, 8)])
def test_downward_continuation_holds_back_the_noise(noise, most):
    values = anomaly()
    spectrum = Spectrum(
        plane(values + np.random.default_rng(0).normal(0, noise * values.std(), X.shape))
    )
    cutoff, sound = filters.downward_cutoff(Rings(spectrum).radial(), 100)
    assert sound
    assert (
        error(spectrum.filtered(filters.downward_continuation(100, cutoff)), anomaly(z=-100)) < most
    )


def test_downward_continuation_follows_its_documented_formula():
    distance, cutoff = 100, 0.02
    k = cutoff * np.array([0, 0.5, 1, 1.5, 3])
    damping = (k / cutoff) ** 12 * np.exp(2 * (k - cutoff) * distance)
    found = filters.downward_continuation(distance, cutoff).response(k, 0 * k, k)
    np.testing.assert_allclose(found, np.exp(k * distance) / (1 + damping))


@pytest.mark.parametrize(
    ("field", "magnetisation"),
    [
        ((50, 20), None),
        ((-53, 6), None),
        ((65, 20), (-50, -100)),
        ((90, 0), None),
        ((30, -10), None),
    ],
)
def test_pole_equator_and_pseudogravity(field, magnetisation):
    directions = Directions(field, magnetisation or field)
    values = anomaly(field=field, magnetisation=magnetisation)
    spectrum = Spectrum(plane(values), kernel=directions.kernel)
    pole = magnetic.reduction_to_pole(spectrum, directions)
    assert error(spectrum.filtered(pole), anomaly(field=(90, 0))) < 1
    assert (
        error(
            spectrum.filtered(magnetic.reduction_to_equator(directions)),
            anomaly(field=(0, field[1])),
        )
        < 1
    )
    assert error(spectrum.filtered(magnetic.pseudogravity(pole, 100, 1)), pull()) < 1


@pytest.mark.parametrize("inclination", [10, -20])
def test_the_pole_shows_no_stripes_at_low_latitude(inclination):
    field, true = (inclination, 0), anomaly(field=(90, 0))
    values = anomaly(field=field)
    assert error(at_pole(values, field), true) < 3
    noise = np.random.default_rng(0).normal(0, 0.05 * values.std(), X.shape)

    def stripes(result):
        """How much rougher the quiet east is across the declination than along it."""
        quiet = (result - true)[:, 90:]
        return np.diff(quiet, axis=1).std() / np.diff(quiet, axis=0).std()

    assert stripes(at_pole(values + noise, field)) < 1.3
    assert stripes(at_pole(values + noise, field, most_gain=100)) > 2


def test_at_the_equator_itself_the_filters_stay_finite():
    values = anomaly(field=(0, 0))
    assert (
        error(filtered(values, magnetic.reduction_to_equator(Directions((0, 0), (0, 0)))), values)
        < 1
    )
    assert error(at_pole(values, (0, 0)), anomaly(field=(90, 0))) < 35


@pytest.mark.parametrize(
    "chosen", [filters.vertical_derivative(2), filters.horizontal_derivative(90)]
)
def test_a_spike_does_not_ring_along_its_row(chosen):
    spike = np.zeros(X.shape)
    spike[64, 64] = 1
    result = np.abs(filtered(spike, chosen)[64])
    assert result[94:].max() < 1e-3 * result.max() * (1 if chosen.slope_gain == (0, 0) else 5)


def test_two_half_derivatives_make_a_whole_one():
    half = filters.vertical_derivative(0.5)
    assert error(filtered(filtered(anomaly(), half), half), slope(anomaly, (0, 0, -1))) < 1


@pytest.mark.parametrize("shape", RollOff)
def test_each_shape_passes_half_at_its_limit_and_the_halves_add_up(shape):
    waves = {
        length: np.sin(2 * np.pi * (0.6 * X + 0.8 * Y) / length) for length in (120, 400, 1600)
    }
    for length, gain in ((120, 0), (400, 0.5), (1600, 1)):
        low = filtered(waves[length], filters.band_pass(400, None, shape, 8))
        high = filtered(waves[length], filters.band_pass(None, 400, shape, 8))
        np.testing.assert_allclose(low[INNER], gain * waves[length][INNER], atol=0.05)
        np.testing.assert_allclose(low + high, waves[length], atol=1e-9)


@pytest.mark.parametrize("remove", [False, True])
def test_directional_filter_goes_by_strike(remove):
    along_30, across = (np.sin((X * np.cos(a) - Y * np.sin(a)) / 60) for a in np.radians([30, 120]))
    chosen = filters.directional(filters.band_pass(None, None, RollOff.GAUSSIAN, 0), 30, 20, remove)
    expected = across if remove else along_30
    np.testing.assert_allclose(
        filtered(along_30 + across, chosen)[INNER], expected[INNER], atol=0.03
    )


def test_averages_are_those_of_their_windows():
    angles = np.linspace(0, 2 * np.pi, 48, endpoint=False)
    x, y = X[::8, ::8], Y[::8, ::8]
    ring = np.mean([pull(x + 400 * np.sin(a), y + 400 * np.cos(a)) for a in angles], axis=0)
    offsets = np.arange(-375, 400, 50)
    square = np.mean([pull(x + a, y + b) for a in offsets for b in offsets], axis=0)
    for window, true in ((Window.RING, ring), (Window.MOVING_AVERAGE, square)):
        assert error(filtered(pull(), filters.averaging(window, 400))[::8, ::8], true) < 1


def test_the_spectrum_gives_a_point_masss_depth_and_white_noises_variance():
    field = 1e9 / ((X - EAST - 3200) ** 2 + (Y - NORTH - 3200) ** 2 + 300**2) ** 1.5
    np.testing.assert_allclose(
        local_depths(Rings(Spectrum(plane(field))).radial())[3:15], 300, 0.02
    )
    radial = Rings(Spectrum(plane(np.random.default_rng(0).normal(0, 3, X.shape)))).radial()
    assert np.median(radial.power) == pytest.approx(9 * 50**2, rel=0.1)


@settings(max_examples=15)
@given(
    st.integers(4, 70), st.integers(4, 70), st.floats(0, 0.7), st.floats(0.2, 5), st.floats(-1, 1)
)
def test_any_grid_passes_whole_and_a_plane_adds_just_itself(rows, columns, holes, oblong, shear):
    values, chance = np.random.default_rng(rows).random((2, rows, columns))
    values[(chance < holes) & (np.arange(values.size).reshape(values.shape) % 4 > 0)] = np.nan
    values[:2, :2] = 0.5
    grid = PlaneGrid(values, np.array([[shear, -oblong], [1, 0]]))
    np.testing.assert_allclose(
        Spectrum(grid).filtered(Filter(lambda e, n, k: 1 + 0 * k)), values, atol=1e-9
    )
    east, north = grid.places(*np.indices(values.shape))
    regional = 50_000 + 3 * east - 2 * north
    plain, tilted = Spectrum(grid), Spectrum(PlaneGrid(values + regional, grid.basis))
    for chosen, added in (
        (filters.upward_continuation(2), regional),
        (filters.vertical_derivative(1), 0),
        (filters.horizontal_derivative(90), 3),
    ):
        np.testing.assert_allclose(
            tilted.filtered(chosen) - added, plain.filtered(chosen), atol=1e-3
        )


@pytest.mark.parametrize("share", [0.3, 0.7])
def test_scattered_holes_cost_little(share):
    values = np.where(np.random.default_rng(0).random(X.shape) < share, np.nan, anomaly())
    known, result = np.isfinite(values), filtered(values, filters.upward_continuation(100))
    np.testing.assert_array_equal(np.isfinite(result), known)
    assert error(result[known], anomaly(z=100)[known]) < (1 if share < 0.5 else 4)


def test_large_grids_in_single_precision_keep_a_high_level(monkeypatch):
    monkeypatch.setattr(pipeline, "LARGE", 0)
    assert (
        error(filtered(pull() + 979_000, filters.upward_continuation(200)) - 979_000, pull(z=200))
        < 1
    )


@pytest.mark.parametrize("scattered", [False, True])
def test_the_fast_fill_of_large_grids_is_nearly_as_good(monkeypatch, scattered):
    x, y = np.meshgrid(EAST + np.arange(0, 6400, 10.0), NORTH + np.arange(6400, 0, -10.0))
    holes = (
        np.random.default_rng(0).random(x.shape) < 0.3
        if scattered
        else np.hypot(x - x.mean(), y - y.mean() - 900) < 80
    )
    monkeypatch.setattr(pipeline, "LARGE", 0)
    spectrum = Spectrum(plane(np.where(holes, np.nan, anomaly(x, y)), 10))
    result = spectrum.filtered(filters.vertical_derivative(1), last=True)
    assert error(result[~holes], slope(anomaly, (0, 0, -1), x, y)[~holes]) < 2


def test_many_small_holes_in_a_large_grid_are_filled_by_strips(monkeypatch):
    x, y = np.meshgrid(EAST + np.arange(0, 6400, 10.0), NORTH + np.arange(6400, 0, -10.0))
    holes = np.random.default_rng(0).random(x.shape) < 0.3
    monkeypatch.setattr(pipeline, "LARGE", 0)
    # With a large grid's narrow margins, the holes are most of the band.
    monkeypatch.setattr(pipeline, "_AFFORDABLE_CELLS", 0)
    monkeypatch.setattr(extension, "relax_strips", Mock(wraps=extension.relax_strips))
    spectrum = Spectrum(plane(np.where(holes, np.nan, anomaly(x, y)), 10))
    assert extension.relax_strips.called
    result = spectrum.filtered(filters.vertical_derivative(1))
    assert error(result[~holes], slope(anomaly, (0, 0, -1), x, y)[~holes]) < 2


def test_a_constant_grid_stays_constant():
    np.testing.assert_allclose(
        filtered(np.full((20, 30), 7.0), filters.upward_continuation(100)), 7
    )


def test_a_canvas_of_odd_rows_and_columns_is_transformed():
    values = np.random.default_rng(0).random((15, 15))
    spectrum = Spectrum(plane(values))
    assert spectrum.shape == (45, 45)
    np.testing.assert_allclose(spectrum.filtered(Filter(lambda e, n, k: 1 + 0 * k)), values)


@pytest.mark.parametrize("shape", [(1500, 600), (60_000, 6), (40, 9001), (16, 16)])
def test_rows_transformed_in_place_by_several_threads_are_the_real_fft(shape):
    values = np.random.default_rng(0).normal(size=shape)
    buffer = np.empty(2 * shape[0] * (shape[1] // 2 + 1))
    canvas = buffer[: values.size].reshape(shape)
    canvas[:] = values
    terms = pipeline._transform_rows(canvas, lambda _: None)
    np.testing.assert_allclose(terms, np.fft.rfft(values), atol=1e-10)


@pytest.mark.parametrize("last", [False, True])
def test_the_ways_that_save_time_and_memory_change_nothing(monkeypatch, last):
    values, chosen = anomaly(), filters.horizontal_derivative(30)
    values[40:50, 60:90] = np.nan
    expected = filtered(values, chosen)
    monkeypatch.setattr(pipeline, "_MOST_SLACK", np.inf)
    found = Spectrum(plane(values), filter_only=True).filtered(chosen, last=last)
    assert found.base is not None
    np.testing.assert_allclose(found, expected, atol=1e-12)
