"""The scenes make their own assertions, inside QGIS."""

import pytest

from helpers.desktop import outcome, run_desktop, scenes

MADE_UP = "maps_session.py"


@pytest.fixture(scope="module")
def made_up(tmp_path_factory):
    return run_desktop(MADE_UP, tmp_path_factory.mktemp("maps", False), screen="1366x768")


@pytest.mark.parametrize("scene", [scene for _, scene in scenes(MADE_UP)])
def test_with_the_mouse(made_up, scene):
    outcome(made_up, scene)
