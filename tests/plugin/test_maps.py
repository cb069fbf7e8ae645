"""The scenes make their own assertions, inside QGIS."""

import pytest

from helpers import shared
from helpers.desktop import outcome, run_desktop, scenes

MADE_UP, REAL = "maps_session.py", "real_maps_session.py"


@pytest.fixture(scope="module")
def made_up(tmp_path_factory):
    return run_desktop(MADE_UP, tmp_path_factory.mktemp("maps", False), screen="1366x768")


@pytest.fixture(scope="module")
def real(tmp_path_factory):
    shared("data/wittichica/Wittichica DEM.grd")
    return run_desktop(REAL, tmp_path_factory.mktemp("real-maps", False), screen="1366x768")


@pytest.mark.parametrize("scene", [scene for _, scene in scenes(MADE_UP)])
def test_with_the_mouse(made_up, scene):
    outcome(made_up, scene)


@pytest.mark.parametrize("scene", [scene for _, scene in scenes(REAL)])
def test_on_real_surveys(real, scene):
    outcome(real, scene)
