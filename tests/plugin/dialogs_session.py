"""Runs inside the QGIS desktop: uses the dialogs as a user would, and notes what appears."""

import re

import processing
from qgis._3d import QgsRuleBased3DRenderer
from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.utils import iface

from helpers.in_desktop import FOLDER, layer, pause, play, shoot, start_lodeline


def press_run(name, **parameters):
    dialog = processing.createAlgorithmDialog(f"lodeline:{name}", parameters)
    dialog.resize(1000, 900)
    dialog.show()
    shoot(dialog, name)
    dialog.runButton().click()
    while not dialog.runButton().isEnabled():
        pause(100)
    shoot(dialog, f"{name}-log")
    dialog.close()
    iface.mapCanvas().zoomToFullExtent()
    iface.mapCanvas().waitWhileRendering()
    shoot(iface.mainWindow(), f"{name}-map")


def run_batch():
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("lodeline:sourcestogrid")
    dialog = BatchAlgorithmDialog(algorithm, iface.mainWindow())
    dialog.show()
    panel, context = dialog.mainWidget(), processing.tools.dataobjects.createContext()
    while panel.batchRowCount() < 2:
        panel.addRow()
    for row, height in enumerate((2100, 2600)):
        values = {"SOURCES": layer("Sources of bouguer").id(), "TARGET_HEIGHT": height}
        for wrapper in panel.wrappers[row]:
            if wrapper and (name := wrapper.parameterDefinition().name()) in values:
                wrapper.setParameterValue(values[name], context)
        cell = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"])
        cell.setValue(str(FOLDER / f"batch-{height}.tif"))
    shoot(dialog, "batch")
    dialog.runButton().click()
    while not dialog.runButton().isEnabled():
        pause(100)
    dialog.close()


def dialogs():
    press_run("samplesurvey")
    stations = layer("Sample stations")
    outputs = dict.fromkeys(("SOURCES", "RESIDUALS"), "TEMPORARY_OUTPUT")
    outputs = {name: loading(value) for name, value in outputs.items()}
    press_run("reducepoints", INPUT=stations, VALUE_FIELD="bouguer", UNITS=0, **outputs)
    press_run("sourcestogrid", SOURCES=layer("Sources of bouguer"), QUANTITY=4)
    press_run("sourcestopoints", SOURCES=layer("Sources of bouguer"), INPUT=stations)
    press_run(
        "forwardmodel",
        BODIES=layer("True bodies"),
        TARGET_SURFACE=layer("Sample terrain"),
        TARGET_CLEARANCE=80,
        CELL_SIZE=100,
        EXTENT=layer("Sample terrain").id(),
    )
    draped = layer("Modelled gravity 80 m above Sample terrain")
    press_run("reducegrid", INPUT=draped, SURFACE=layer("Sample terrain"), CLEARANCE=80, METHOD=1)
    traverse = stations.materialize(
        QgsFeatureRequest().setFilterExpression("abs($y - 6505400) < 85")
    )
    QgsProject.instance().addMapLayer(traverse).setName("Traverse")
    press_run("reduceprofile", INPUT=traverse, VALUE_FIELD="bouguer", TARGET_HEIGHT=1800.5)
    level = next(
        each
        for each in QgsProject.instance().mapLayers().values()
        if re.fullmatch(r"bouguer at \d+ m", each.name())
    )
    press_run("derivative", INPUT=level)
    press_run("regionalpolynomial", INPUT=level)
    press_run("optimumheight", INPUT=level, CURVE=loading("TEMPORARY_OUTPUT"))
    press_run("euler", INPUT=level)
    press_run("polartransform", INPUT=level)
    press_run("clusterpoles", INPUT=layer(f"Poles of {level.name()}"), GRID=level)
    press_run("excessmass", INPUT=level, DENSITY_CONTRAST=500)
    shapes = layer(f"Shapes under {level.name()}")
    assert shapes.renderer3D().type() == "rulebased"
    # Newer versions hand it over as its base class.
    assert sip.cast(shapes.renderer3D(), QgsRuleBased3DRenderer).rootRule().children()
    layers = QgsProject.instance().mapLayers().values()
    seen = {
        each.name(): [each.renderer() and each.renderer().type(), each.metadata().abstract()]
        for each in layers
    }
    run_batch()
    return seen


def loading(destination):
    return QgsProcessingOutputLayerDefinition(destination, QgsProject.instance())


def models():
    """From the menu; then a copy in the Modeler, from the toolbox's own context menu."""
    from processing.gui.ProviderActions import ProviderContextMenuActions
    from processing.modeler.ModelerDialog import ModelerDialog

    project, registry = QgsProject.instance(), QgsApplication.processingRegistry()
    project.removeMapLayers(
        [k for k, v in project.mapLayers().items() if v.name() != "Sample stations"]
    )
    model = registry.algorithmById("lodeline:gravitytobodies")
    outputs = {
        each.name(): "TEMPORARY_OUTPUT" if "REPORT" in each.name() else loading("TEMPORARY_OUTPUT")
        for each in model.destinationParameterDefinitions()
    }
    press_run("gravitytobodies", INPUT=layer("Sample stations"), VALUE_FIELD="bouguer", **outputs)

    entries, menu = ProviderContextMenuActions.actions, start_lodeline().menu.menu
    assert f"{model.displayName()}…" in [action.text() for action in menu.actions()]
    for name in ("reducepoints", "fieldstochart", "magneticstotilt", "gravitytobodies"):
        for entry in entries:
            entry.setData(registry.algorithmById(f"lodeline:{name}"), None)
        offered = [each for each in entries if each.name == "Edit a copy" and each.isEnabled()]
        assert len(offered) == (name != "reducepoints")
        for entry in offered:
            entry.execute()
            editor = ModelerDialog.dlgs[-1]
            editor.resize(1400, 950)
            shoot(editor, f"modeler-{name}")
            assert editor.model().validate() == (True, [])
            assert len(editor.model().childAlgorithms()) >= 3
            assert not editor.model().sourceFilePath()
            editor.hide()
    assert "level:Level grid" in [each.name() for each in editor.model().parameterDefinitions()]
    return {each.name(): each.renderer().type() for each in project.mapLayers().values()}


play(dialogs, models)
