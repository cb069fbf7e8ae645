"""The magnetic tutorial, followed at the desktop."""

import pytest

from helpers.desktop import outcome, run_desktop, scenes

SESSION = "magnetics_tutorial_session.py"


@pytest.fixture(scope="module")
def followed(tmp_path_factory):
    return run_desktop(SESSION, tmp_path_factory.mktemp("magnetics", False), screen="1366x768")


@pytest.mark.parametrize("step", [scene for _, scene in scenes(SESSION)])
def test_each_step_goes_as_printed(followed, step):
    outcome(followed, step)
