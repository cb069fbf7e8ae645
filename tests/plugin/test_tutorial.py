"""Whole sittings at the desktop, with pauses in which Qt retires its threads."""

import pytest

from helpers.desktop import outcome, run_desktop, scenes

LAPTOP = "1366x768"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("tutorial", False)


@pytest.fixture(scope="module")
def followed(folder):
    return run_desktop("tutorial_session.py", folder, screen=LAPTOP)


@pytest.fixture(scope="module")
def reopened(followed, folder, tmp_path_factory):
    """In another QGIS, after the project's folder has been moved."""
    outcome(followed, "save")
    elsewhere = tmp_path_factory.mktemp("reopened", False)
    project = (folder / "survey").rename(elsewhere / "moved") / "tutorial.qgz"
    return run_desktop("reopened_session.py", elsewhere, "--project", project, screen=LAPTOP)


@pytest.mark.parametrize("step", [scene for _, scene in scenes("tutorial_session.py")])
def test_each_step_goes_as_printed(followed, step):
    outcome(followed, step)


def test_qgis_then_quits_without_a_question(followed):
    assert followed["status"] == 0, followed["output"]


def test_every_layer_is_found_again_as_it_first_appeared(followed, reopened):
    layers = outcome(followed, "save")["layers"]
    assert len(layers) >= 15
    assert outcome(reopened, "layers") == layers


def test_the_workbench_is_found_as_it_was_left(followed, reopened):
    left = outcome(followed, "save")["workbench"]
    assert left["method"] == "Robust polynomial"
    assert left["profile"]
    assert "Mt" in left["figures"]["tonnage"]
    assert outcome(reopened, "workbench") == left
