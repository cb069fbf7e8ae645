"""A DEM or a tilt, taken for a field."""

import pytest

from helpers.planes import TRANSFORM, anomaly
from helpers.rasters import write_raster
from lodeline import api


@pytest.mark.parametrize(("unit", "warns"), [("m", True), ("°", True), ("nT/m", False)])
@pytest.mark.parametrize(
    ("method", "settings"), [("reduce_to_pole", (50, 20)), ("euler_deconvolution", ())]
)
def test_it_is_warned_of(tmp_path, method, settings, unit, warns):
    grid = api.read_grid(write_raster(tmp_path / "g.tif", anomaly(), TRANSFORM, "EPSG:32633"))
    said = []
    getattr(api, method)(grid.with_unit(unit), *settings, warn=said.append)
    assert any("means nothing" in each for each in said) == warns
