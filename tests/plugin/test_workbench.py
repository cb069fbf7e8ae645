"""The scenes make their own assertions, inside QGIS."""

from functools import cache

import pytest

from helpers.desktop import outcome, run_desktop, scenes

SCRIPTS = ("workbench", "interruptions", "keeping", "choices", "newer_qgis")


@pytest.fixture(scope="module")
def desktop(tmp_path_factory):
    return cache(lambda script: run_desktop(script, tmp_path_factory.mktemp(script[:-11], False)))


@pytest.mark.parametrize(
    ("script", "scene"), [each for name in SCRIPTS for each in scenes(f"{name}_session.py")]
)
def test_in_the_real_desktop(desktop, script, scene):
    outcome(desktop(script), scene)
