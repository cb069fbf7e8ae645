"""A large grid's colours come from a sample."""

import tracemalloc

import numpy as np
import pytest

from lodeline.algorithms.outputs.grid_styles import grid_style
from lodeline.algorithms.outputs.look import Look


@pytest.fixture(scope="module")
def mapped(tmp_path_factory):
    path = tmp_path_factory.mktemp("style") / "cells"
    values = np.memmap(path, np.float32, "w+", shape=(4000, 4000))
    values[:] = np.random.default_rng(0).standard_normal(values.shape, np.float32)
    values[:700, :900], values[1234, 7], values[77, 3001], values[5, 2000] = np.nan, -9, 11, np.inf
    return values


@pytest.mark.parametrize("look", [Look.ANOMALY, Look.DIVERGING])
@pytest.mark.parametrize("equalised", [True, False])
def test_no_look_copies_the_grid(mapped, look, equalised):
    tracemalloc.start()
    grid_style(mapped[::-1], look, "nT", equalised)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < mapped.nbytes / 8


def test_the_colours_span_the_values_and_share_the_area(mapped):
    style = grid_style(mapped, Look.ANOMALY, "nT")
    assert (style.breaks[0], style.breaks[-1]) == (-9, 11)
    counts = np.histogram(mapped[700:2000], style.breaks)[0]
    np.testing.assert_allclose(counts / counts.sum(), 1 / 16, atol=0.003)


def test_a_few_values_in_a_large_grid_all_count():
    values = np.full((2000, 2000), np.nan, np.float32)
    values[1001, 1:18] = np.arange(17)
    np.testing.assert_allclose(grid_style(values, Look.ANOMALY, "").breaks, np.arange(17))
