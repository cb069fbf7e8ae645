import os
import runpy
import sys
from pathlib import Path

import pytest
from hypothesis import settings

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "scripts"))

from headless import Profile, import_checkout

import_checkout()
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="leave out the tests in tests/slow.txt")


def pytest_collection_modifyitems(config, items):
    if config.getoption("--quick"):
        lines = Path(__file__).with_name("slow.txt").read_text().splitlines()
        slow = tuple(line for line in lines if line and not line.startswith("#"))
        config.hook.pytest_deselected(
            items=[item for item in items if item.nodeid.startswith(slow)]
        )
        items[:] = [item for item in items if not item.nodeid.startswith(slow)]


@pytest.fixture(scope="session")
def plugin(tmp_path_factory):
    """Real QGIS in this process, with Processing and Lodeline loaded."""
    folder = tmp_path_factory.mktemp("profile")
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=str(folder))
    from qgis.core import QgsApplication, QgsProject

    import lodeline

    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    loaded = lodeline.classFactory(None)
    loaded.initProcessing()
    yield loaded
    QgsProject.instance().clear()
    loaded.unload()
    # QGIS's own objects outlive the tests, and crash if the application goes before them.
    from qgis.PyQt import sip

    sip.transferto(application, None)


@pytest.fixture(scope="session")
def profile(tmp_path_factory):
    """For `qgis_process`."""
    return Profile(tmp_path_factory.mktemp("process"))


@pytest.fixture(params=["with_rasterio", "with_gdal"])
def raster_library(request, monkeypatch):
    """Runs a test twice: the second time as on Windows, where QGIS has no rasterio."""
    from lodeline.formats.rasters.library import library

    monkeypatch.setitem(library.__globals__, "twins", lambda: ("with_rasterio", "with_gdal"))
    if request.param == "with_gdal":
        monkeypatch.delitem(sys.modules, "lodeline.formats.rasters.with_rasterio", raising=False)
        monkeypatch.setitem(sys.modules, "rasterio", None)
    assert library().__name__.endswith(request.param)


@pytest.fixture
def written(monkeypatch, tmp_path):
    """Writes a case of geology.py, and gives a function that reads its tables."""
    import numpy as np

    from helpers import shared

    monkeypatch.syspath_prepend(shared("geology.py").parent)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    geology = runpy.run_path(str(shared("geology.py")))

    def write(name, seed):
        geology["write_all"](tmp_path, seed, [geology[name]])
        return lambda file: np.genfromtxt(tmp_path / f"{file}.csv", delimiter=",", names=True)

    return write
