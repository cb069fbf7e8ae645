"""The algorithms as Processing sees them: in the toolbox, models, tasks and `qgis_process`."""

import json

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
)
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, QTranslator
from qgis.PyQt.QtSvg import QSvgRenderer
from write_reference import reference

from helpers import ROOT
from helpers.fields import scattered
from helpers.rasters import read_raster
from helpers.running import FIELDS, QUICK, Log, column, new_context, point_layer, run


def algorithms():
    return QgsApplication.processingRegistry().providerById("lodeline").algorithms()


def test_released_names_and_enum_order_still_hold():
    released = json.loads((ROOT / "tests" / "data" / "public-names.json").read_text("utf-8"))
    found = {algorithm.name(): algorithm for algorithm in algorithms()}
    assert set(found) == set(released), "record new algorithms in public-names.json"
    for name, promise in released.items():
        assert set(promise["outputs"]) <= {o.name() for o in found[name].outputDefinitions()}
        for parameter, options in promise["parameters"].items():
            definition = found[name].parameterDefinition(parameter)
            assert definition, f"{name} lost {parameter}"
            assert not options or definition.options()[: len(options)] == options


def test_the_reference_is_up_to_date():
    written = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
    assert written == reference(algorithms()), "run scripts/write_reference.py"


def test_every_algorithm_and_parameter_has_help():
    for algorithm in algorithms():
        assert "Example:" in algorithm.shortHelpString()
        for parameter in algorithm.parameterDefinitions():
            assert parameter.help()


def test_each_group_has_its_own_icon():
    icons = {algorithm.groupId(): algorithm.svgIconPath() for algorithm in algorithms()}
    assert len(set(icons.values())) == len(icons)
    assert all(QSvgRenderer(path).isValid() for path in icons.values())


def test_visible_text_goes_through_qt(inputs):
    class Marking(QTranslator):
        def translate(self, context, text, *_):
            return f"¡{text}" if context == "Lodeline" else None

        def isEmpty(self):
            return False

    translator = Marking()
    QCoreApplication.installTranslator(translator)
    try:
        texts = run("reducepoints", **inputs).log.splitlines()
        for algorithm in (each.create() for each in algorithms()):
            texts += [algorithm.displayName(), algorithm.group()]
            texts += algorithm.shortHelpString().splitlines()
            texts += [output.description() for output in algorithm.outputDefinitions()]
            for parameter in algorithm.parameterDefinitions():
                texts += [parameter.description(), parameter.help()]
    finally:
        QCoreApplication.removeTranslator(translator)
    assert [text for text in texts if not text.startswith(("¡", "Results: "))] == []


def test_sample_survey():
    done = run("samplesurvey", SEED=2, OUTPUT="memory:", DEM="TEMPORARY_OUTPUT", BODIES="memory:")
    terrain, heights = read_raster(done.DEM), column(done.OUTPUT, "height")
    assert done.OUTPUT.crs().authid() == f"EPSG:{terrain.crs.to_epsg()}" == "EPSG:32719"
    assert terrain.values.min() <= heights.min() < heights.max() - 600 < terrain.values.max()
    assert [f.geometry().vertexAt(0).z() for f in done.OUTPUT.getFeatures()] == heights.tolist()
    for body in done.BODIES.getFeatures():
        volume = body.geometry().area() * (body["top"] - body["bottom"])
        assert body["mass_kg"] == pytest.approx(volume * body["density"])


def test_temporary_sources_chain_in_a_saved_model(tmp_path, profile):
    source, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm("chain")
    stations, sources = ("samplesurvey", "OUTPUT"), ("reducepoints", "SOURCES")
    for name, settings, output in (
        ("samplesurvey", {}, None),
        ("reducepoints", {"INPUT": stations, "VALUE_FIELD": "bouguer", **QUICK}, "first"),
        ("sourcestogrid", {"SOURCES": sources, "CELL_SIZE": 100}, "again"),
        ("sourcestopoints", {"SOURCES": sources, "INPUT": stations}, "points"),
    ):
        child = QgsProcessingModelChildAlgorithm(f"lodeline:{name}")
        child.setChildId(name)
        for key, value in settings.items():
            link = isinstance(value, tuple)
            given = source.fromChildOutput(*value) if link else source.fromStaticValue(value)
            child.addParameterSources(key, [given])
        if output:
            final = QgsProcessingModelOutput(output, output)
            final.setChildOutputName("OUTPUT")
            child.setModelOutputs({output: final})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    assert model.toFile(str(tmp_path / "chain.model3"))
    files = {"first": "a.tif", "again": "b.tif", "points": "p.gpkg"}
    outputs = {p.name(): tmp_path / files[p.description()] for p in model.parameterDefinitions()}
    done = profile.run(str(tmp_path / "chain.model3"), outputs)
    assert done.returncode == 0, done.stderr
    first, again = (read_raster(tmp_path / name).values for name in ("a.tif", "b.tif"))
    np.testing.assert_allclose(again, first, atol=1e-9)
    predicted, observed = (column(str(tmp_path / "p.gpkg"), n) for n in ("predicted", "bouguer"))
    assert np.std(predicted - observed) < 0.03


def test_projecting_in_many_background_tasks(tmp_path):
    s = scattered(100)
    lon, lat = (s.easting - 5e5) / 78_000 + 15, (s.northing - 5e6) / 111_000 + 45
    layer = point_layer(lon, lat, crs="EPSG:4326", g=s.value, h=s.upward)
    algorithm = QgsApplication.processingRegistry().algorithmById("lodeline:reducepoints")
    outcomes, alive, loop = [], [], QEventLoop()

    def finished(success, _):
        outcomes.append(success)
        if len(outcomes) == len(alive):
            loop.quit()

    # In waves, so that Qt reuses its threads.
    for _ in range(3):
        for _ in range(2):
            output = str(tmp_path / f"{len(alive)}.tif")
            alive.append((new_context(), Log()))
            parameters = {"INPUT": layer, **FIELDS, **QUICK, "OUTPUT": output}
            task = QgsProcessingAlgRunnerTask(algorithm, parameters, *alive[-1])
            task.executed.connect(finished)
            QgsApplication.taskManager().addTask(task)
        loop.exec()
    assert outcomes == [True] * 6
    assert {read_raster(path).crs.to_epsg() for path in tmp_path.glob("*.tif")} == {32633}
