"""Each way of getting Lodeline runs the main job away from the checkout."""

import json
import re
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from build_zip import build
from headless import Profile

from helpers import ROOT
from helpers.desktop import outcome, run_desktop
from helpers.fields import error, gravity, scattered
from helpers.rasters import read_raster


def call(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_installed_plugin_reduces_a_survey(tmp_path, installed):
    profile, stations = Profile(installed, plugin=None), tmp_path / "stations.gpkg"
    assert profile.run("lodeline:samplesurvey", {"OUTPUT": stations}).returncode == 0
    outputs = {"OUTPUT": tmp_path / "level.tif", "REPORT": tmp_path / "report.html"}
    inputs = {"INPUT": stations, "VALUE_FIELD": "bouguer", "DEPTH": 400}
    done = profile.run("lodeline:reducepoints", inputs | outputs)
    assert done.returncode == 0, done.stderr
    assert np.nanmedian(read_raster(outputs["OUTPUT"]).values) == pytest.approx(-142, abs=0.5)
    assert "Validation" in outputs["REPORT"].read_text(encoding="utf-8")


def test_the_plugin_manager_installs_and_removes_the_zip(tmp_path_factory):
    folder = tmp_path_factory.mktemp("manager", False)
    build(folder)
    profile = Profile(folder / "profile", plugin=None, enabled=False)
    seen = run_desktop("manager_session.py", folder, "--lang", "fr", profile=profile)
    assert {"reducepoints", "gravitytobodies"} <= set(outcome(seen, "install"))
    assert outcome(seen, "workbench") < 600
    outcome(seen, "uninstall")
    assert not list(folder.rglob("metadata.txt"))


def test_the_zip_passes_bandit(tmp_path):
    with zipfile.ZipFile(build(tmp_path)) as archive:
        archive.extractall(tmp_path / "plugins")
    report = json.loads(call(sys.executable, "-m", "bandit", "-qr", "-f", "json", tmp_path))
    assert report["metrics"]["_totals"]["loc"] > 10_000
    assert not report["errors"]


def run_command(folder, *arguments):
    command = [ROOT / "scripts" / "run", *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


def test_run_command_on_the_sample(tmp_path):
    done = run_command(tmp_path)
    assert done.returncode == 0, done.stdout
    assert re.search(r"^Depth: \d+ m \(chosen\)$", done.stdout, re.MULTILINE)
    assert (tmp_path / "lodeline-output" / "sample-report.html").stat().st_size > 50_000
    assert read_raster(tmp_path / "lodeline-output" / "sample-level.tif").unit == "mGal"


def test_run_command_on_a_table(tmp_path):
    s = scattered()
    table = np.column_stack([s.points, s.value])
    np.savetxt(tmp_path / "my survey.csv", table, "%.4f", ";", header="East;North;Elev;CBA")
    arguments = ["my survey.csv", "--value", "cba", "--crs", "EPSG:32633", "--output", "out"]
    done = run_command(tmp_path, *arguments, "--set", "TARGET_HEIGHT=400")
    assert done.returncode == 0, done.stdout
    grid = read_raster(tmp_path / "out" / "my survey-level.tif")
    assert error(grid.values, gravity(grid.x, grid.y, 400)) < 5
    done = run_command(tmp_path, *arguments, "--set", "CELL_SIZE=0.001")
    assert done.returncode == 1
    assert (done.stdout + done.stderr).count("Use a cell size of") == 1
