"""The scenes make their own assertions, inside QGIS."""

import pytest

from helpers import shared
from helpers.desktop import outcome, run_desktop, scenes

MADE_UP, REAL = "importing_session.py", "real_files_session.py"
LAPTOP = "1366x768"


@pytest.fixture(scope="module")
def made_up(tmp_path_factory):
    return run_desktop(MADE_UP, tmp_path_factory.mktemp("importing", False), screen=LAPTOP)


@pytest.fixture(scope="module")
def real(tmp_path_factory):
    shared("data")
    return run_desktop(REAL, tmp_path_factory.mktemp("real-files", False), screen=LAPTOP)


@pytest.mark.parametrize("scene", [scene for _, scene in scenes(MADE_UP)])
def test_getting_in(made_up, scene):
    outcome(made_up, scene)


@pytest.mark.parametrize("scene", [scene for _, scene in scenes(REAL)])
def test_with_real_files(real, scene):
    outcome(real, scene)
