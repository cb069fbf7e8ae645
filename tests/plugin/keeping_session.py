"""Runs inside the QGIS desktop: results stay with the project, whatever gets in the way."""

import shutil
import threading

import processing
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsMapLayerStyle,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsProjectStorage,
    QgsRasterRange,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant
from qgis.PyQt.QtXml import QDomDocument
from qgis.utils import iface

from helpers.at_dialogs import pick
from helpers.at_workbench import DENSE, LIGHT, draw, new_project_file, opened, ring, settle, turn_to
from helpers.in_desktop import (
    FOLDER,
    answering,
    bar_messages,
    click,
    layer,
    naming,
    pause,
    play,
    pressing,
    shoot,
    until,
)
from helpers.portraits import assert_same, portraits

PROJECT, LOCAL = QgsProject.instance(), (DENSE, LIGHT)
TEMPORARY = "TEMPORARY_OUTPUT"


def sample_survey(**outputs):
    """A new project, with three temporary layers of Lodeline's."""
    PROJECT.clear()
    bar_messages()
    outputs = dict.fromkeys(("OUTPUT", "DEM", "BODIES"), TEMPORARY) | outputs
    processing.runAndLoadResults("lodeline:samplesurvey", outputs)
    pause(50)
    return new_project_file()


def save(path):
    assert PROJECT.write(str(path))
    pause(50)


def reopen(path):
    """As on another day, when Processing's temporary files are gone."""
    PROJECT.clear()
    for each in FOLDER.glob("temporary/processing_*/*"):
        shutil.rmtree(each)
    assert PROJECT.read(str(path))
    pause(50)


def kept_files(pattern="*"):
    (folder,) = (FOLDER / PROJECT.absolutePath()).glob("*_lodeline")
    return sorted(each.name for each in folder.glob(pattern) if "gpkg-" not in each.name)


def add(tool):
    settle(tool)
    click(tool.add)
    settle(tool)
    assert tool.message.text().startswith("Added"), tool.message.text()


def every_tool_keeps_its_results_at_once():
    separate, _ = opened("separate", LOCAL, name="<b>g")
    with answering():
        add(separate)
        assert f"Kept in {PROJECT.absolutePath()}/survey_lodeline." in separate.message.text()
        draw(profile := turn_to("profile"), DENSE[:2], LIGHT[:2])
        settle(separate, profile)
        add(profile)
        draw(weigh := turn_to("weigh"), *ring(DENSE, 2000))
        add(weigh)
        click((sources := turn_to("sources")).locate)
        settle(sources)
    assert kept_files() == [
        "2 Regional of b g.qml",
        "2 Regional of b g.tif",
        "Bodies under b g.gpkg",
        "Bodies under b g.html",
        "Excess mass under b g.gpkg",
        "Excess mass under b g.html",
        "Poles of b g.gpkg",
        "Profile of b g.gpkg",
        "Profile of b g.html",
        "Regional of b g.html",
        "Regional of b g.qml",
        "Regional of b g.tif",
        "Residual of b g.qml",
        "Residual of b g.tif",
        "Shapes under b g.gpkg",
    ], kept_files()
    before = portraits()
    save(PROJECT.fileName())
    assert not bar_messages()
    reopen(PROJECT.fileName())
    assert_same(portraits(), before)


def two_runs_with_one_name():
    tool, _ = opened("separate", LOCAL)
    for height in (300, 1500):
        settle(tool)
        tool.slider.move_to(height)
        add(tool)
        save(PROJECT.fileName())
        reopen(PROJECT.fileName())
    assert kept_files("*Res*.tif") == ["2 Residual of Bouguer.tif", "Residual of Bouguer.tif"]
    residuals = [each for each in portraits().values() if "Residual of" in each["name"]]
    assert residuals[0]["data"] != residuals[1]["data"]


def an_unsaved_project_is_asked_about_once():
    for answers in ([pressing("Later")], [pressing("Save"), pressing("Cancel")]):
        tool, _ = opened("separate", LOCAL, saved=False)
        with answering(*answers):
            add(tool)
            add(tool)
        assert "Temporary until you save" in tool.message.text()
    before, path = portraits(), new_project_file()
    with answering(naming(path)):
        iface.actionSaveProject().trigger()
    assert kept_files("*.html") == ["2 Regional of Bouguer.html", "Regional of Bouguer.html"]
    reopen(path)
    assert_same(portraits(), before)


def a_read_only_folder():
    tool, _ = opened("separate", LOCAL, name="<i>g</i>")
    bar_messages()
    folder = FOLDER / PROJECT.absolutePath() / "survey_lodeline"
    folder.mkdir(mode=0o555)
    add(tool)
    assert f"Cannot write to {folder}: Permission denied" in tool.message.text()
    assert "Kept" not in tool.message.text()
    before = portraits()
    save(PROJECT.fileName())
    shoot(iface.mainWindow(), "read-only")
    (message,) = bar_messages()
    assert "Residual of <i>g</i>" in message
    assert "Save the project in a folder that you can write to" in message
    assert PROJECT.isDirty()
    save(elsewhere := new_project_file())
    assert not PROJECT.isDirty()
    reopen(elsewhere)
    assert_same(portraits(), before)


def a_layer_that_cannot_be_written_leaves_no_file():
    path = sample_survey()
    bodies = layer("True bodies")
    # GeoPackage does not tell names apart by their case.
    bodies.dataProvider().addAttributes([QgsField("TOP", QVariant.Double)])
    bodies.updateFields()
    save(path)
    kept, warning = bar_messages()
    assert kept.endswith("survey_lodeline.")
    assert "Not saved: True bodies." in warning
    assert (bodies.providerType(), bodies.featureCount()) == ("memory", 5)
    assert kept_files() == ["Sample stations.gpkg", "Sample terrain.qml", "Sample terrain.tif"]


def settings_of(each):
    style = QgsMapLayerStyle()
    style.readFromLayer(each)
    document = QDomDocument()
    document.setContent(style.xmlData())
    renderers = [document.elementsByTagName(tag).at(0) for tag in ("renderer-v2", "rasterrenderer")]
    return [
        [node.toElement().attribute("type") for node in renderers],
        each.opacity(),
        each.customProperty("surveyor"),
        each.metadata().keywords(),
    ]


def what_the_user_set_is_kept():
    path = sample_survey()
    stations, terrain = layer("Sample stations"), layer("Sample terrain")
    for each in (stations, terrain):
        each.setOpacity(0.5)
        each.setCustomProperty("surveyor", "Ana")
        each.setCrs(QgsCoordinateReferenceSystem("EPSG:25833"))
        metadata = each.metadata()
        metadata.addKeywords("place", ["Alps"])
        each.setMetadata(metadata)
    terrain.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0, 1500)])
    terrain.dataProvider().setUseSourceNoDataValue(1, False)
    stations.dataProvider().addAttributes([QgsField(n, QVariant.String) for n in ("fid", "geom")])
    stations.updateFields()
    stations.dataProvider().deleteFeatures([1, 2, 3])
    stations.addExpressionField('"height" * 2', QgsField("double", QVariant.Double))
    stations.setFieldAlias(stations.fields().lookupField("bouguer"), "Anomaly")
    stations.setSubsetString('"station" < 100')

    def seen():
        stations, terrain = layer("Sample stations"), layer("Sample terrain")
        provider = terrain.dataProvider()
        return [
            portraits(),
            [settings_of(each) for each in (stations, terrain)],
            [(each.min(), each.max()) for each in provider.userNoDataValues(1)],
            provider.useSourceNoDataValue(1),
            stations.fields().field("bouguer").alias(),
            stations.subsetString(),
        ]

    before = seen()
    stations.selectByExpression('"station" = 50')
    save(path)
    assert stations.providerType() == "ogr"
    assert [each["station"] for each in stations.selectedFeatures()] == [50]
    stations.removeSelection()
    assert_same(seen(), before)
    reopen(path)
    assert_same(seen(), before)
    layer("Sample stations").setSubsetString("")
    assert layer("Sample stations").featureCount() == 1901


def the_workbench_does_not_mind_its_grid_moving():
    path, tool = sample_survey(), turn_to("separate")
    terrain = layer("Sample terrain")
    pick(tool.grid.layers, terrain.name())  # no tool takes a DEM by itself
    terrain.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0, 1250)])
    terrain.triggerRepaint()
    settle(tool)
    tool.slider.move_to(123)
    save(path)
    terrain.triggerRepaint()
    settle(tool)
    assert "survey_lodeline" in tool.grid.layer().source()
    assert tool.shown.preview.value == 123


def a_filter_that_is_no_sql_is_reported():
    path = sample_survey()
    layer("Sample stations").setSubsetString("$id < 10")
    save(path)
    assert "without its filter $id < 10" in bar_messages()[-1]
    reopen(path)
    assert layer("Sample stations").featureCount() == 1904


def other_layers_are_left_alone():
    path = sample_survey(BODIES=str(FOLDER / "named-by-the-user.gpkg"))
    stations, terrain = layer("Sample stations"), layer("Sample terrain")
    processing.runAndLoadResults("native:centroids", {"INPUT": stations, "OUTPUT": TEMPORARY})
    processing.runAndLoadResults("native:slope", {"INPUT": terrain, "OUTPUT": TEMPORARY})
    scratch = PROJECT.addMapLayer(QgsVectorLayer("Point?crs=EPSG:4326", "Scratch", "memory"))
    # A pasted style makes a layer neither ours nor a stranger's.
    plain, ours = QgsMapLayerStyle(), QgsMapLayerStyle()
    plain.readFromLayer(scratch)
    ours.readFromLayer(stations)
    plain.writeToLayer(stations)
    ours.writeToLayer(scratch)
    sources = {each: each.source() for each in PROJECT.mapLayers().values()}
    save(path)
    assert len(sources) == 6
    assert {each for each in sources if each.source() != sources[each]} == {stations, terrain}


def temporary_files_duplicates_and_odd_names():
    path = sample_survey(
        OUTPUT=QgsProcessingUtils.generateTempFilename("OUTPUT.gpkg"),
        BODIES=QgsProcessingUtils.generateTempFilename("BODIES.shp"),
    )
    by_file = {each.source().split("/")[-1][:3]: each for each in PROJECT.mapLayers().values()}
    PROJECT.addMapLayer(by_file["DEM"].clone()).setName("nul")
    by_file["OUT"].setName("../a|b")
    by_file["OUT"].setSubsetString('"station" < 100')
    by_file["BOD"].setName("é" * 200)
    by_file["DEM"].setName("at 1.5 m")
    before = portraits()
    save(path)
    assert {"_nul.tif", "a b.gpkg", "é" * 40 + ".shp", "at 1.5 m.tif"} <= set(kept_files())
    reopen(path)
    assert_same(portraits(), before)


def a_layer_that_is_being_edited():
    path = sample_survey()
    bodies = layer("True bodies")
    bodies.startEditing()
    added = QgsFeature(bodies.fields())
    added.setGeometry(bodies.getGeometry(1))
    bodies.addFeature(added)
    save(path)
    assert (bodies.providerType(), bodies.isModified()) == ("memory", True)
    saved = QgsProject()
    assert saved.read(str(path))
    assert saved.mapLayer(bodies.id()).featureCount() == 5
    saved.clear()
    assert bodies.commitChanges()
    save(path)
    assert kept_files("True*") == ["True bodies.gpkg"]
    reopen(path)
    assert layer("True bodies").featureCount() == 6


class Waiting(QgsProcessingAlgorithm):
    started, released = threading.Event(), threading.Event()

    def createInstance(self):
        return Waiting()

    def name(self):
        return "waiting"

    displayName = name

    def initAlgorithm(self, config=None):
        pass

    def processAlgorithm(self, parameters, context, feedback):
        self.started.set()
        self.released.wait()
        return {}


def saving_while_an_algorithm_runs():
    path = sample_survey()
    algorithm, context, feedback = Waiting(), QgsProcessingContext(), QgsProcessingFeedback()
    task = QgsProcessingAlgRunnerTask(algorithm, {}, context, feedback)
    QgsApplication.taskManager().addTask(task)
    until(Waiting.started.is_set)
    before, sources = portraits(), [each.source() for each in PROJECT.mapLayers().values()]
    try:
        save(path)
        assert [each.source() for each in PROJECT.mapLayers().values()] == sources
    finally:
        Waiting.released.set()
        until(lambda: not QgsApplication.taskManager().countActiveTasks())
    PROJECT.clear()
    reopen(path.parent.rename(FOLDER / "moved") / path.name)
    assert_same(portraits(), before)


def a_project_in_a_geopackage():
    path = sample_survey()
    database = path.with_name("projects.gpkg")
    processing.run("native:savefeatures", {"INPUT": layer("True bodies"), "OUTPUT": str(database)})
    before, address = portraits(), f"geopackage:{database}?projectName=north"
    save(address)
    assert (path.parent / "projects_lodeline" / "Sample stations.gpkg").exists(), bar_messages()
    reopen(address)
    assert_same(portraits(), before)


class Elsewhere(QgsProjectStorage):
    """A place for projects that is no file, as a database server is."""

    def type(self):
        return "elsewhere"

    def writeProject(self, uri, device, context):
        return True


def a_project_with_no_folder():
    storage = Elsewhere()
    QgsApplication.projectStorageRegistry().registerProjectStorage(storage)
    home = sample_survey().parent
    save("elsewhere:north")
    (message,) = bar_messages()
    assert "Set “Project home”" in message
    assert PROJECT.isDirty()
    PROJECT.setPresetHomePath(str(home))
    save("elsewhere:north")
    assert layer("Sample terrain").source() == str(home / "lodeline" / "Sample terrain.tif")


play(
    every_tool_keeps_its_results_at_once,
    two_runs_with_one_name,
    an_unsaved_project_is_asked_about_once,
    a_read_only_folder,
    a_layer_that_cannot_be_written_leaves_no_file,
    what_the_user_set_is_kept,
    the_workbench_does_not_mind_its_grid_moving,
    a_filter_that_is_no_sql_is_reported,
    other_layers_are_left_alone,
    temporary_files_duplicates_and_odd_names,
    a_layer_that_is_being_edited,
    saving_while_an_algorithm_runs,
    a_project_in_a_geopackage,
    a_project_with_no_folder,
)
