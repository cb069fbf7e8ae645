"""The scenes make their own assertions, inside QGIS."""

from functools import cache

import pytest

from helpers.desktop import outcome, run_desktop, scenes

SCRIPTS = ("workbench", "interruptions", "keeping", "choices", "newer_qgis")
ON_A_LAPTOP = ("laptop", "filter")


@pytest.fixture(scope="module")
def desktop(tmp_path_factory):
    def played(script):
        name = script.removesuffix("_session.py")
        screen = {"screen": "1366x768"} if name in ON_A_LAPTOP else {}
        return run_desktop(script, tmp_path_factory.mktemp(name, False), **screen)

    return cache(played)


@pytest.mark.parametrize(
    ("script", "scene"),
    [each for name in SCRIPTS + ON_A_LAPTOP for each in scenes(f"{name}_session.py")],
)
def test_in_the_real_desktop(desktop, script, scene):
    outcome(desktop(script), scene)
