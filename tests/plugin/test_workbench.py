"""The scenes make their own assertions, inside QGIS."""

import ast
from functools import cache

import pytest

from helpers import ROOT
from helpers.desktop import outcome, run_desktop


def scenes(script):
    played = ast.parse((ROOT / "tests" / "plugin" / script).read_text(encoding="utf-8")).body[-1]
    return [(script, scene.id) for scene in played.value.args]


@pytest.fixture(scope="module")
def desktop(tmp_path_factory):
    return cache(lambda script: run_desktop(script, tmp_path_factory.mktemp(script[:-11], False)))


@pytest.mark.parametrize(
    ("script", "scene"), [*scenes("workbench_session.py"), *scenes("interruptions_session.py")]
)
def test_in_the_real_desktop(desktop, script, scene):
    outcome(desktop(script), scene)
