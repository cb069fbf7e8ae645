"""Whole jobs on real surveys, on a laptop's screen. The scenes make their own assertions."""

import pytest

from helpers import shared
from helpers.desktop import outcome, run_desktop, scenes

SCRIPT = "jobs_session.py"


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    shared("data")
    return run_desktop(SCRIPT, tmp_path_factory.mktemp("jobs", False), screen="1366x768")


@pytest.mark.parametrize("job", [scene for _, scene in scenes(SCRIPT)])
def test_with_the_mouse(seen, job):
    outcome(seen, job)
