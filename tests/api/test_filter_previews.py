"""The workbench's drafts against the filters themselves, and their responses against theory."""

import numpy as np
import pytest

from lodeline.api import Grid, GridLayout, InputError
from lodeline.api.previews.filters import FilterPreview
from lodeline.numerics.progress import silent

WIDTH = 12_000
BAND = {"shape": 0, "order": 8}
POLE = {"inclination": 50, "declination": 10}


def survey(cells, unit="nT"):
    chance, axis = np.random.default_rng(3), (np.arange(cells) + 0.5) * WIDTH / cells
    values = 1e-4 * chance.standard_normal((cells, cells))
    for depth in np.geomspace(400, 1500, 12):
        east, north = chance.uniform(2000, WIDTH - 2000, 2)
        distance = np.sqrt((axis - east) ** 2 + (axis[:, None] - north) ** 2 + depth**2)
        values += chance.normal() * (depth / distance) ** 3
    values[: cells // 8, : cells // 4] = np.nan
    return Grid(GridLayout(5e5, 5.012e6, WIDTH / cells, cells, cells), values, "EPSG:32633", unit)


@pytest.fixture(scope="module")
def large():
    return (grid := survey(400)), FilterPreview(grid, silent)


@pytest.mark.parametrize(
    ("method", "settings", "most"),
    [
        ("continuation", {"distance": 500}, 1e-4),
        ("continuation", {"distance": -100}, 2e-4),
        ("derivative", {"direction": 0, "order": 1}, 0.0025),
        ("derivative", {"direction": 4, "order": 1, "azimuth": 30}, 0.007),
        ("edges", {"method": 2}, 0.005),
        ("reducetopole", POLE, 0.015),
        ("bandfilter", {"min_wavelength": 800, "max_wavelength": 4000, **BAND}, 1e-4),
        (
            "bandfilter",
            {"max_wavelength": 3000, "azimuth": 60, "action": 1, "width": 20, **BAND},
            1e-4,
        ),
    ],
)
def test_a_draft_is_near_the_full_result(large, method, settings, most):
    grid, live = large
    draft, full = live.draft(method, settings, silent), live.in_full(grid, method, settings, silent)
    in_blocks = full.values.reshape(200, 2, 200, 2).mean(axis=(1, 3))
    np.testing.assert_array_equal(np.isnan(draft.values), np.isnan(in_blocks))
    off = np.nanstd(draft.values - in_blocks) / np.nanstd(in_blocks)
    assert off < most


def test_the_responses_are_those_of_theory(large):
    _, live = large
    curves = live.draft("continuation", {"distance": 100}, silent).curves
    wavelength, gain = curves["gain"]
    np.testing.assert_allclose(gain, np.exp(-2 * np.pi * 100 / wavelength))
    np.testing.assert_allclose(wavelength[[0, -1]], [WIDTH, 60], rtol=1e-3)
    (rings, before), (_, after) = curves["before"], curves["after"]
    shown = np.isfinite(after)
    np.testing.assert_allclose((before - after)[shown], 4 * np.pi * 100 / rings[shown])
    assert "least" not in curves

    curves = live.draft("reducetopole", POLE, silent).curves
    np.testing.assert_allclose(curves["least"][1], 1, rtol=1e-3)
    np.testing.assert_allclose(curves["most"][1], np.sin(np.radians(50)) ** -2, rtol=1e-3)


def test_gravity_is_not_reduced_to_the_pole():
    with pytest.raises(InputError, match="This grid is gravity"):
        FilterPreview(survey(32, "mGal"), silent).draft("reducetopole", POLE, silent)
