"""Runs inside the QGIS desktop: files come in by drops, the Browser and the Import dialog."""

import struct

import numpy as np
import processing
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis.core import Qgis, QgsApplication, QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import QPoint, QRect, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QDialog, QDockWidget, QTextEdit, QTreeView
from qgis.utils import iface, unloadPlugin

from helpers.at_import import (
    afresh,
    algorithm_dialog,
    choose,
    crs_question,
    drop,
    drop_on_the_map,
    history,
    import_dialog,
    imported,
    importer,
    press,
    read,
    shown_fields,
    shown_uses,
)
from helpers.in_desktop import (
    FOLDER,
    LEFT,
    PLAIN,
    bar_messages,
    click,
    pause,
    play,
    shoot_screen,
    start_lodeline,
    until,
)

DATA = FOLDER / "data"
DATA.mkdir()
SCREEN = QRect(0, 0, 1366, 768)


def geosoft(name, epsg=None, cut=0):
    header = struct.pack("<5i7d", 4, 2, 30, 20, 1, 50, 50, 500_000, 6_000_000, 0, 0, 1)
    content = header.ljust(512, b"\0") + np.arange(600, dtype="<f4").tobytes()
    (DATA / name).write_bytes(content[: len(content) - cut])
    if epsg:
        (DATA / f"{name}.xml").write_text(f'<a><projection wellknown_epsg="{epsg}"/></a>')
    return DATA / name


def table(name, header, **constants):
    """The first two columns are degrees; the others count up from their constants."""
    steps = np.arange(30)
    columns = list(np.random.default_rng(0).uniform((15, 54), (15.05, 54.05), (30, 2)).T)
    columns += [constants.get(each, 0) + steps % 7 for each in header.split(",")[2:]]
    np.savetxt(DATA / name, np.transpose(columns), "%.10g", ",", header=header, comments="")
    return DATA / name


MAG, BARE, BARE_TOO = geosoft("tmi.grd", 32633), geosoft("bare.grd"), geosoft("bare too.grd")
GRAVITY = table("gravity.csv", "lon,lat,station,elev,FAA,CBA", elev=300)
MAGNETIC = table("magnetic.csv", "lon,lat,line,gps_alt,radar_alt,tfa,FAA", gps_alt=500)
ODD = table("odd.csv", "p,q,a,b,c", a=100)


def grids_dropped_together_with_a_sidecar_and_a_damaged_one():
    afresh()
    drop_on_the_map(
        DATA / "tmi.grd.xml", geosoft("<b>cut.grd", cut=99), MAG, geosoft("b.grd", 32633)
    )
    layers = imported()
    assert {name: each.crs().authid() for name, each in layers.items()} == {
        "tmi": "EPSG:32633",
        "b": "EPSG:32633",
    }
    assert layers["tmi"].dataProvider().block(1, layers["tmi"].extent(), 30, 20).value(19, 2) == 2
    done, fault = bar_messages()
    assert "<b>cut.grd was not imported. The grid is cut short" in fault
    assert "Imported tmi.grd (in nT, by its name), b.grd." in done
    assert sum("lodeline:importgrid" in line for line in history()) == 2


def a_missing_crs_is_asked_for():
    afresh()
    drop_on_the_map(BARE, MAG, BARE_TOO)
    question = crs_question()
    assert "bare.grd does not say its CRS" in question.text.text()
    question.crs.setCrs(QgsCoordinateReferenceSystem("EPSG:32632"))
    click(question.for_all, QPoint(8, question.for_all.height() // 2))
    shoot_screen("which-crs")
    press(question, "Import")
    found = {name: each.crs().authid() for name, each in imported().items()}
    assert found == {"bare": "EPSG:32632", "tmi": "EPSG:32633", "bare too": "EPSG:32632"}
    assert "EPSG:32632" in history()[-1]

    afresh()
    drop_on_the_map(BARE, BARE_TOO)
    press(crs_question(), "Skip this file")
    press(crs_question(), "Import")
    assert {name: each.crs().isValid() for name, each in imported().items()} == {"bare too": False}


def a_csv_is_left_to_qgis_unless_dropped_on_the_workbench():
    afresh()
    drop_on_the_map(GRAVITY)
    assert not imported()["gravity"].isSpatial()
    afresh()
    menu = start_lodeline().menu
    menu.toggle.trigger()
    (DATA / "area.geojson").write_text('{"type": "Point", "coordinates": [15, 54]}')
    drop(menu.workbench.tools[0], GRAVITY, DATA / "area.geojson", MAG)
    layers = imported()
    assert set(layers) == {"gravity", "area", "tmi"}
    assert (layers["gravity"].crs().authid(), layers["gravity"].featureCount()) == ("EPSG:4326", 30)

    drop(menu.workbench.tools[0], ODD)
    imported()
    dialog = read(importer().dialog)
    assert dialog.isVisible()
    assert "No columns are named as coordinates" in dialog.notes.toPlainText()
    dialog.reject()
    menu.toggle.trigger()


def the_dialog_takes_corrections_and_later_steps_keep_them():
    afresh()
    dialog = import_dialog(ODD)
    assert not dialog.button.isEnabled()
    assert dialog.rows.item(1, 2).text() == "101"
    for use, column in (("x", "p"), ("y", "q"), ("value", "c"), ("height", "a"), ("unit", "µGal")):
        choose(read(dialog).uses.choices[use], column)
    choose(dialog.uses.choices["height_unit"], "ft")
    assert "states none" in dialog.crs.findChild(QComboBox).currentText()
    dialog.crs.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    read(dialog).more.setCollapsed(False)
    shoot_screen("corrected")
    assert SCREEN.contains(dialog.frameGeometry())
    assert dialog.rows.horizontalHeaderItem(4).text() == "c\nValue"
    click(dialog.button)
    assert imported()["odd"].crs().authid() == "EPSG:4326"
    assert "'VALUE_COLUMN':'c'" in history()[-1]
    with algorithm_dialog("reducepoints") as later:
        assert shown_fields(later) == {"VALUE_FIELD": "c", "HEIGHT_FIELD": "a", "UNITS": "µGal"}


def the_dialog_joins_surveys_and_imports_each_grid():
    afresh()
    dialog = import_dialog(GRAVITY, table("more.csv", "lon,lat,station,elev,FAA,CBA", CBA=9))
    click(dialog.button)
    assert [each.featureCount() for each in imported().values()] == [60]
    afresh()
    dialog = import_dialog(MAG, BARE)
    assert (dialog.form.text(), shown_uses(dialog)["unit"]) == (
        "Geosoft; 30 columns, 20 rows; its middle is shown",
        "nT",
    )
    click(dialog.button)
    press(crs_question(), "Import")
    assert set(imported()) == {"tmi", "bare"}
    dialog = import_dialog(DATA / "nothing.csv")
    assert "no such file" in dialog.notes.toPlainText()
    assert not dialog.button.isEnabled()
    dialog.reject()


def two_surveys():
    afresh()
    start_lodeline().entrances.take([MAGNETIC, GRAVITY])
    iface.setActiveLayer(imported()["gravity"])


def widget_of(dialog, name):
    widget = dialog.mainWidget().wrappers[name].wrappedWidget()
    return widget if isinstance(widget, QComboBox) else widget.findChild(QComboBox)


def fields_follow_the_layer_until_the_user_picks():
    two_surveys()
    of_gravity = {"VALUE_FIELD": "CBA", "HEIGHT_FIELD": "elev", "UNITS": "mGal"}
    with algorithm_dialog("reduceprofile") as dialog:
        assert shown_fields(dialog) == of_gravity
        choose(widget_of(dialog, "INPUT"), "magnetic")
        choose(widget_of(dialog, "VALUE_FIELD"), "tfa")
        of_lines = {"HEIGHT_FIELD": "gps_alt", "LINE_FIELD": "line"}
        assert shown_fields(dialog) == {"VALUE_FIELD": "tfa", "UNITS": "nT", **of_lines}
        choose(widget_of(dialog, "INPUT"), "gravity")
        assert shown_fields(dialog) == of_gravity

        choose(widget_of(dialog, "VALUE_FIELD"), "FAA")
        choose(widget_of(dialog, "UNITS"), "µGal")
        choose(widget_of(dialog, "INPUT"), "magnetic")
        choose(widget_of(dialog, "LINE_FIELD"), "")
        choose(widget_of(dialog, "INPUT"), "gravity")
        assert shown_fields(dialog) == {**of_gravity, "VALUE_FIELD": "FAA", "UNITS": "µGal"}
        # The guess makes way for another source of heights.
        dialog.setParameters({"INPUT": imported()["magnetic"], "CONSTANT_HEIGHT": 5})
        assert shown_fields(dialog) == {"VALUE_FIELD": "FAA", "UNITS": "µGal"}
    again = {"INPUT": imported()["magnetic"], "VALUE_FIELD": "radar_alt"}
    with algorithm_dialog("reduceprofile", again) as dialog:
        assert shown_fields(dialog) == {"VALUE_FIELD": "radar_alt"}
    with algorithm_dialog("magneticstotilt") as dialog:
        choose(widget_of(dialog, "INPUT"), "magnetic")
        assert shown_fields(dialog) == {"VALUE_FIELD": "tfa", "HEIGHT_FIELD": "gps_alt"}


def a_guessed_grid_gives_way_to_the_user():
    def shown(dialog, name="INPUT"):
        combo = dialog.mainWidget().wrappers[name].wrappedWidget().findChild(QComboBox)
        return combo, combo.currentText().split(" [")[0]

    afresh()
    outputs = dict.fromkeys(("OUTPUT", "DEM"), "TEMPORARY_OUTPUT")
    processing.runAndLoadResults("lodeline:samplesurvey", outputs)
    drop_on_the_map(MAG)
    layers = imported()
    terrain = layers["Sample terrain"]
    for selected, given, wanted in (
        ("Sample terrain", {}, "tmi"),
        ("Sample stations", {}, "tmi"),
        ("tmi", {"INPUT": terrain}, "Sample terrain"),  # as from the history
    ):
        iface.setActiveLayer(layers[selected])
        with algorithm_dialog("derivative", given) as dialog:
            assert shown(dialog)[1] == wanted, selected
    with algorithm_dialog("regionalpolynomial") as dialog:
        assert shown(dialog)[1] == "tmi"
        choose(shown(dialog, "POINTS")[0], "Sample stations")
        assert shown(dialog)[1] == ""


def a_batch_guesses_for_each_row():
    two_surveys()
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(
        "lodeline:regionalpolynomial"
    )
    dialog = BatchAlgorithmDialog(algorithm, iface.mainWindow())
    dialog.show()
    panel = dialog.mainWidget()
    panel.addRow()
    pause(50)
    for row, name in enumerate(("gravity", "magnetic")):
        wrapper = panel.wrappers[row][panel.parameter_to_column["POINTS"]]
        wrapper.setParameterValue(imported()[name], processing.tools.dataobjects.createContext())
        output = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"])
        output.setValue(str(FOLDER / f"{name}.gpkg"))
    click(dialog.runButton())
    until(dialog.runButton().isEnabled)
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.close()
    assert "CBA (guessed)" in log, log
    assert "FAA (guessed)" in log, log
    assert (FOLDER / "magnetic.gpkg").exists()


def the_modeler_keeps_a_step_s_fields():
    model = QgsApplication.processingRegistry().algorithmById("lodeline:gravitytobodies")
    copy = model.editable_copy()
    step = copy.childAlgorithm("level")
    dialog = ModelerParametersDialog(step.algorithm(), copy, "level", step.configuration())
    dialog.show()
    pause(100)
    sources = dialog.createAlgorithm().parameterSources()
    dialog.close()
    for name in ("VALUE_FIELD", "HEIGHT_FIELD"):
        assert [each.parameterName() for each in sources[name]] == [name]


def browser_folder():
    """The view, and the index of the data's folder in it."""
    model = iface.browserModel()
    dock = iface.mainWindow().findChild(QDockWidget, "Browser")
    dock.show()
    view = dock.findChild(QTreeView)
    QgsProject.instance().setPresetHomePath(str(DATA))
    pause(100)
    index = view.model().index(0, 0)
    while index.data() != "Project Home":
        index = index.siblingAtRow(index.row() + 1)
    view.expand(index)
    folder = model.dataItem(view.model().mapToSource(index))
    until(lambda: folder.state() == Qgis.BrowserItemState.Populated)
    pause(300)
    return view, index, folder


def listed(folder, name):
    model = iface.browserModel()
    index = model.findItem(folder)
    items = (model.dataItem(model.index(row, 0, index)) for row in range(model.rowCount(index)))
    return [each.providerKey() for each in items if each.name() == name]


def the_browser_lists_and_opens_them():
    afresh()
    view, index, folder = browser_folder()
    assert listed(folder, "tmi.grd") == ["lodeline"]
    assert listed(folder, "gravity.csv") == ["ogr"]
    rows = (view.model().index(row, 0, index) for row in range(view.model().rowCount(index)))
    (item,) = (each for each in rows if each.data() == "tmi.grd")
    view.scrollTo(item)
    place = view.visualRect(item).center()
    QTest.mouseClick(view.viewport(), LEFT, PLAIN, place)
    QTest.mouseDClick(view.viewport(), LEFT, PLAIN, place)
    assert list(imported()) == ["tmi"]
    shoot_screen("browser")

    drop(iface.mapCanvas().viewport(), data=view.model().mimeData([item]))
    imported()
    assert QgsProject.instance().count() == 2

    def preview():
        menu = QApplication.activePopupWidget()
        (action,) = (each for each in menu.actions() if each.text() == "Preview and import…")
        QTest.mouseClick(menu, LEFT, PLAIN, menu.actionGeometry(action).center())

    QTimer.singleShot(300, preview)
    view.customContextMenuRequested.emit(view.visualRect(item).center())
    until(lambda: importer().dialog and importer().dialog.isVisible())
    assert read(importer().dialog).form.text().startswith("Geosoft")
    importer().dialog.reject()


def unloading_takes_everything_away():
    two_surveys()
    _, _, folder = browser_folder()
    import_dialog(GRAVITY)
    with algorithm_dialog("reducepoints"):
        drop_on_the_map(BARE, MAG)
        crs_question()
    folder.refresh()
    assert unloadPlugin("lodeline")
    until(lambda: folder.state() == Qgis.BrowserItemState.Populated)
    pause(300)
    assert "lodeline" not in listed(folder, "tmi.grd")
    assert "Lodeline" not in [
        p.name() for p in QgsApplication.dataItemProviderRegistry().providers()
    ]
    windows = {type(each).__name__ for each in iface.mainWindow().findChildren(QDialog)}
    assert not windows & {"ImportDialog", "CrsQuestion"}
    bar_messages()
    drop_on_the_map(MAG)
    assert QgsProject.instance().count() == 2

    start_lodeline()
    until(lambda: listed(folder, "tmi.grd") == ["lodeline"], 20)
    drop_on_the_map(MAG)
    assert "tmi" in imported()


play(
    grids_dropped_together_with_a_sidecar_and_a_damaged_one,
    a_missing_crs_is_asked_for,
    a_csv_is_left_to_qgis_unless_dropped_on_the_workbench,
    the_dialog_takes_corrections_and_later_steps_keep_them,
    the_dialog_joins_surveys_and_imports_each_grid,
    fields_follow_the_layer_until_the_user_picks,
    a_guessed_grid_gives_way_to_the_user,
    a_batch_guesses_for_each_row,
    the_modeler_keeps_a_step_s_fields,
    the_browser_lists_and_opens_them,
    unloading_takes_everything_away,
)
