"""Every example in the README and the manual runs as it is printed."""

import re
import shutil
import subprocess

import numpy as np
import pytest
from headless import Profile

from helpers import ROOT
from helpers.fields import scattered
from helpers.rasters import read_raster
from lodeline import api

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
BLOCKS = [
    (page.name, language, text)
    for page in PAGES
    for language, text in re.findall(
        r"^ *```(\w*)\n(.*?)^ *```", page.read_text("utf-8"), re.M | re.S
    )
]
SHELL = [(page, text) for page, language, text in BLOCKS if language == "sh"]
PYTHON = [text for _, language, text in BLOCKS if language == "python"]
IN_QGIS = [text for text in PYTHON if "import processing" in text]
WITHOUT_QGIS = [text for text in PYTHON if text not in IN_QGIS]
LAGUNA = ROOT.parent / "shared" / "data" / "laguna-del-maule.grv"


def call(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_every_block_is_a_known_kind():
    assert {language for _, language, _ in BLOCKS} <= {"sh", "python", "text"}
    assert SHELL
    assert IN_QGIS
    assert len(WITHOUT_QGIS) >= 3


@pytest.fixture(scope="module")
def clean_python(tmp_path_factory):
    """A new environment, which cannot see QGIS or GDAL's bindings."""
    folder = tmp_path_factory.mktemp("clean")
    call("/usr/bin/python3", "-m", "venv", folder)
    call(folder / "bin" / "pip", "install", "--quiet", "xarray")
    assert subprocess.run(
        [folder / "bin" / "python", "-c", "import qgis"], capture_output=True
    ).returncode
    return folder / "bin"


@pytest.fixture
def clone(tmp_path, repository):
    """A user's clone, with the survey files that the examples name."""
    folder = tmp_path / "clone"
    call("git", "clone", "--quiet", repository, folder)
    for kept in (".venv", ".mypy_cache"):
        (folder / kept).symlink_to(ROOT / kept) if (ROOT / kept).exists() else None
    s = scattered()
    columns = {"bouguer": s.value, "height": s.upward}
    api.write_table(folder / "stations.gpkg", api.Table(s.points[:, :2], columns, "EPSG:32633"))
    degrees = [
        15 + (s.easting - 5e5) / 78_600,
        45 + (s.northing - 5e6) / 111_100,
        s.upward,
        s.value,
    ]
    header = "longitude,latitude,elevation,bouguer"
    np.savetxt(
        folder / "stations.csv", np.column_stack(degrees), "%.8f", ",", header=header, comments=""
    )
    return folder


@pytest.mark.parametrize(
    ("page", "text"), SHELL, ids=[f"{page}: {text.split()[0]}" for page, text in SHELL]
)
def test_shell(clone, request, tmp_path, page, text):
    profile = Profile(tmp_path / "profile", clone, enabled="plugins enable" not in text)
    folders = [tmp_path / "bin", profile.environment["PATH"]]
    folders[0].mkdir()
    if program := shutil.which("qgis_process.bin"):  # as the manual says to on Debian 12
        (folders[0] / "qgis_process").symlink_to(program)
    if re.search(r"^pip ", text, re.M):
        folders.insert(0, request.getfixturevalue("clean_python"))
    # The examples that run the tests would otherwise run this one again.
    one_test = "-k test_no_circle_of_imports"
    environment = profile.environment | {
        "PATH": ":".join(map(str, folders)),
        "PYTEST_ADDOPTS": one_test,
        "EMAIL": "publisher@example.org",
        **dict.fromkeys(("REPOSITORY", "TRACKER", "HOMEPAGE"), "https://example.org/"),
    }
    call("bash", "-e", "-c", text, cwd=clone, env=environment)
    for name in re.findall(r"(?:OUTPUT|REPORT)=(\S+)", text):
        assert (clone / name).stat().st_size > 1000


@pytest.fixture(scope="module", params=["wheel", "git"])
def installed_api(request, clean_python, repository, tmp_path_factory):
    pip, package = clean_python / "pip", f"git+{repository.as_uri()}"
    if request.param == "wheel":
        call(
            pip, "wheel", "--no-deps", "-w", folder := tmp_path_factory.mktemp("wheel"), repository
        )
        (package,) = folder.glob("*.whl")
    call(pip, "uninstall", "--yes", "lodeline")
    call(pip, "install", "--quiet", package)
    return clean_python / "python"


def survey_like_laguna(path):
    """The real file where it is to be had, or else as many stations over a like deficit."""
    if LAGUNA.exists():
        shutil.copy(LAGUNA, path)
        return
    x, y = np.random.default_rng(0).uniform(-9000, 9000, (2, 191))
    z = 2400 + 200 * np.sin(x / 3000)
    g = -30e12 * 6.6743e-6 * (z - 100) / (x**2 + y**2 + (z - 100) ** 2) ** 1.5
    rows = np.column_stack([x + 363_500, y + 6_008_200, z, g, 0 * g + 0.05])
    np.savetxt(path, rows, "%.3f", header="191", comments="")


@pytest.mark.parametrize("text", WITHOUT_QGIS, ids=range(len(WITHOUT_QGIS)))
def test_python_without_qgis(installed_api, tmp_path, text):
    survey_like_laguna(tmp_path / LAGUNA.name)
    printed = call(installed_api, "-c", text, cwd=tmp_path)
    assert len(text.splitlines()) < 30
    if LAGUNA.name in text:
        assert -32e12 < float(printed.splitlines()[-1].split()[0]) < -27e12
        assert read_raster(tmp_path / "level.tif").unit == "mGal"
    elif "fit_bodies" in text:
        depths, errors = (
            np.array(part.split(), float) for part in re.findall(r"\[(.*?)\]", printed)
        )
        assert len(depths) == 5
        assert (errors < depths / 2).all()
    elif "magnetisation_direction" in text:
        inclination, declination, _ = map(float, printed.split())
        assert (inclination, declination) == pytest.approx((47.6, 112.5), abs=8)
    elif "xarray" in text:
        assert printed == "0.250\n"
    else:
        assert np.nanmedian(read_raster(tmp_path / "level.tif").values) == pytest.approx(
            -142, abs=0.5
        )


@pytest.mark.usefixtures("plugin")
@pytest.mark.parametrize("text", IN_QGIS, ids=range(len(IN_QGIS)))
def test_python_in_qgis(tmp_path, monkeypatch, capsys, text):
    from helpers.planes import TRANSFORM, pull
    from helpers.rasters import write_raster

    write_raster(tmp_path / "residual.tif", pull(), TRANSFORM, "EPSG:32633")
    monkeypatch.chdir(tmp_path)
    exec(text, {})
    assert float(capsys.readouterr().out.split()[0]) == pytest.approx(6e9, rel=0.02)
