"""A large grid's colours come from a sample, and are true when it is drawn small."""

import tracemalloc

import numpy as np
import pytest
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsRasterLayer
from qgis.PyQt.QtCore import QSize

from lodeline.algorithms.outputs.grid_styles import grid_style
from lodeline.algorithms.outputs.look import Look
from lodeline.algorithms.outputs.rasters import save_style
from lodeline.api import Grid, GridLayout, write_grid
from lodeline.reports.palette import ANOMALY
from lodeline.ui.styles import apply_style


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


def test_a_hole_has_no_dark_rim_when_zoomed_out(tmp_path):
    path, values = tmp_path / "g.tif", np.indices((600, 600))[1].astype(np.float32)
    values[203:401, 303:501] = np.nan
    write_grid(path, Grid(GridLayout(0, 6000, 10, 600, 600), values))
    save_style(path, path, grid_style(values, Look.ANOMALY, ""), apply_style, pytest.fail)
    layer, settings = QgsRasterLayer(str(path)), QgsMapSettings()
    settings.setLayers([layer])
    settings.setExtent(layer.extent())
    settings.setOutputSize(QSize(70, 70))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    across = [image.pixelColor(column, 35).name() for column in range(10, 70)]
    assert "#ffffff" in across
    assert len(set(across)) > 20
    assert ANOMALY[0] not in across
