import re
from dataclasses import replace

import numpy as np
import pytest
from scipy.ndimage import laplace

from helpers.fields import EAST, NORTH, error, flown, gravity, ground, inner_net, scattered
from lodeline.api import Cancelled, InputError, Quantity, Stations, fit_sources, predict
from lodeline.numerics.equivalent import fit as fitting
from lodeline.numerics.summation import field as summing

NET = (*inner_net(), 400.0)


def steep(count):
    """Relief of 900 m, over sources that will be 100 m deep."""
    s = scattered(count)
    z = 3 * ground(s.easting, s.northing)
    return replace(s, upward=z, value=gravity(s.easting, s.northing, z))


@pytest.mark.parametrize(
    ("stations", "depth", "height"),
    [(scattered(2500), 200, 400), (flown(step=30), 200, 400), (steep(2500), 100, 950)],
    ids=["scattered", "lines", "steep"],
)
def test_fast_and_dense_fits_agree(stations, depth, height, monkeypatch):
    dense = fit_sources(stations, depth=depth, damping=0.01, background=0)
    monkeypatch.setattr(fitting, "MOST_DIRECT", 0)
    fast = fit_sources(stations, depth=depth, damping=0.01, background=0)
    assert dense.iterations == 0 < fast.iterations < 60
    assert error(fast.predicted, dense.predicted) < 0.25  # the noise is 0.5
    fields = [predict(fit.sources, *inner_net(), height) for fit in (fast, dense)]
    assert error(*fields) < 0.5


def test_flight_lines_with_automatic_settings():
    fit = fit_sources(flown(angle=0), background=0)
    assert fit.search.gap > 50
    assert error(predict(fit.sources, *NET), gravity(*NET)) < 1.5


def test_a_stiff_fit_is_not_taken_for_a_finished_one():
    """With little damping the misfit can stand almost still for several iterations."""
    x, y = np.meshgrid(np.arange(0, 20_000, 100.0), np.arange(0, 20_000, 200.0))
    waves = np.random.default_rng(0).normal(0, 2 * np.pi / 3000, (30, 2))
    value = sum(np.cos(kx * x + ky * y + 1e4 * kx) for kx, ky in waves).ravel()
    fit = fit_sources(Stations(x.ravel(), y.ravel(), 0 * value, value), depth=400, damping=1e-4)
    assert error(fit.predicted, value) < 1


def test_spacing_that_varies_fifty_fold():
    """150 m between regional stations, and 3 m in a detailed patch."""
    random = np.random.default_rng(0)
    patch = np.mgrid[0:240:3, 0:240:3].reshape(2, -1) + np.array([[1200], [1400]])
    regional = np.mgrid[0:3001:150, 0:3001:150].reshape(2, -1) + random.uniform(-40, 40, (2, 441))
    x, y = np.hstack([patch, regional]) + np.array([[EAST], [NORTH]])

    def field(x, y, z):
        """With a small body that only the patch can see."""
        up = z - ground(EAST + 1320, NORTH + 1520) + 40
        squared = (x - EAST - 1320) ** 2 + (y - NORTH - 1520) ** 2 + up**2
        return gravity(x, y, z) + 500 * up / squared**1.5

    z = ground(x, y)
    fit = fit_sources(
        Stations(x, y, z, field(x, y, z) + random.normal(0, 0.002, x.size)), background=0
    )
    assert error(predict(fit.sources, *NET), field(*NET)) < 3
    near = (x[:6400], y[:6400], z[:6400] + 10)
    assert error(predict(fit.sources, *near), field(*near)) < 2


def test_vertical_derivative_has_no_seams(monkeypatch):
    monkeypatch.setattr(summing, "_DIRECT_PAIRS", 0)
    fit = fit_sources(scattered(9000, noise=0.0005), depth=100, damping=0.1, background=0)
    assert fit.iterations
    x, y = np.meshgrid(EAST + np.arange(400, 2600, 10.0), NORTH + np.arange(400, 2600, 10.0))
    true = gravity(x, y, 350.5) - gravity(x, y, 349.5)
    misfit = predict(fit.sources, x, y, 350, Quantity.UP) - true
    assert error(true + misfit, true) < 2
    # A step between tiles would stand out in the second differences.
    assert np.abs(laplace(misfit)[1:-1, 1:-1]).max() < 2e-3 * np.ptp(true)


def test_progress_moves_in_small_steps_and_cancels():
    seen = []
    fit_sources(scattered(5000), depth=80, progress=seen.append)
    reached = np.maximum.accumulate([0, *seen, 1])
    assert np.diff(reached).max() < 0.15

    def cancel(fraction):
        if fraction > 0.7:
            raise Cancelled

    with pytest.raises(Cancelled):
        fit_sources(scattered(5000), depth=80, damping=0.1, progress=cancel)


def test_a_job_past_the_memory_limit_names_a_depth_that_fits():
    stations = scattered(30_000)
    with pytest.raises(InputError, match="Raise the memory limit to") as caught:
        fit_sources(stations, depth=20, damping=0.1, memory_gb=0.45)
    depth = float(re.search(r"set the depth to ([\d.]+) m", str(caught.value))[1])
    assert fit_sources(stations, depth=depth, damping=0.1, memory_gb=0.45).memory <= 0.45e9
