import pytest

from helpers.fields import scattered
from helpers.running import FIELDS, QUICK, run, station_layer


@pytest.fixture(autouse=True)
def _in_qgis(plugin):
    from qgis.core import QgsProject

    yield
    QgsProject.instance().clear()


@pytest.fixture
def inputs(tmp_path):
    """Parameters of a quick reducepoints."""
    layer, output = station_layer(scattered()), str(tmp_path / "out" / "grid.tif")
    return {"INPUT": layer, **FIELDS, **QUICK, "TARGET_HEIGHT": 400, "OUTPUT": output}


@pytest.fixture(scope="session")
def fitted(plugin, tmp_path_factory):
    folder = tmp_path_factory.mktemp("fitted")
    outputs = {"OUTPUT": str(folder / "grid.tif"), "SOURCES": str(folder / "sources.gpkg")}
    settings = {**FIELDS, **QUICK, "BACKGROUND": 0, "UNITS": 0}
    return run("reducepoints", INPUT=station_layer(scattered()), **settings, **outputs)
