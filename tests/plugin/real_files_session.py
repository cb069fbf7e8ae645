"""Runs inside the QGIS desktop: real surveys come in, and their next steps need no field chosen."""

from qgis.PyQt.QtWidgets import QTextEdit
from qgis.utils import iface

from helpers import ROOT
from helpers.at_import import (
    afresh,
    algorithm_dialog,
    crs_question,
    drop_on_the_map,
    import_dialog,
    imported,
    press,
    shown_fields,
    shown_uses,
)
from helpers.in_desktop import bar_messages, click, play, shoot_screen, until

DATA = ROOT.parent / "shared" / "data"


def clear_lake():
    afresh()
    dialog = import_dialog(DATA / "clear-lake-gravity.csv")
    click(dialog.button)
    assert imported()["clear-lake-gravity"].crs().authid() == "EPSG:4326"
    with algorithm_dialog("gravityanomaly") as dialog:
        assert shown_fields(dialog) == {"VALUE_FIELD": "OG", "HEIGHT_FIELD": "zWGS84"}
        click(dialog.runButton())
        until(dialog.runButton().isEnabled)
        assert "Execution completed" in dialog.findChild(QTextEdit, "txtLog").toPlainText()
    iface.setActiveLayer(imported()[max(imported(), key=len)])
    with algorithm_dialog("gravitytobodies") as dialog:
        assert shown_fields(dialog) == {"VALUE_FIELD": "bouguer", "HEIGHT_FIELD": "zWGS84"}


def wittichica():
    afresh()
    drop_on_the_map(*sorted((DATA / "wittichica").iterdir()))
    layers = imported()
    shoot_screen("wittichica")
    assert set(layers) == {"Wittichica Creek Residual Total Field", "Wittichica DEM"}
    assert all(each.crs().isValid() for each in layers.values())
    assert len(iface.messageBar().items()) == len(bar_messages()) == 1
    dialog = import_dialog(DATA / "wittichica" / "Wittichica Creek Residual Total Field.grd")
    shoot_screen("wittichica-import")
    assert shown_uses(dialog)["unit"] == "nT"
    dialog.reject()


def instruments():
    afresh()
    drop_on_the_map(
        DATA / "gravimeters" / "CG-5_TestData.txt", DATA / "magnetometers" / "Block1.stn"
    )
    question = crs_question()
    shoot_screen("block1-crs")
    assert question.text.text().startswith("Block1.stn")
    press(question, "Import")
    layers = imported()
    shoot_screen("instruments")
    assert set(layers) == {"CG-5_TestData", "Block1"}
    with algorithm_dialog("observedgravity", {"INPUT": layers["CG-5_TestData"]}) as dialog:
        assert shown_fields(dialog) == {"TIME_FIELD": "time", "READING_FIELD": "reading"}
    with algorithm_dialog(
        "diurnal", {"INPUT": layers["Block1"], "BASE": layers["Block1"]}
    ) as dialog:
        assert set(shown_fields(dialog).values()) == {"time", "total_field"}
    for name, value in (
        ("gravimeters/CG-5_TestData.txt", "reading"),
        ("magnetometers/Block1.stn", "total_field"),
    ):
        dialog = import_dialog(DATA / name)
        shoot_screen(f"{value}-import")
        assert {"value": value, "line": "line", "time": "time"}.items() <= shown_uses(
            dialog
        ).items()
        dialog.reject()


play(clear_lake, wittichica, instruments)
