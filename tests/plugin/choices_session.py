"""Runs inside the QGIS desktop: the workbench's choices come and go with the project."""

import json

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.utils import unloadPlugin

from helpers.at_dialogs import pick
from helpers.at_workbench import (
    DEEP,
    DENSE,
    LIGHT,
    add_grid,
    draw,
    on_show,
    opened,
    ring,
    settle,
    turn_to,
)
from helpers.in_desktop import FOLDER, bar_messages, click, layer, pause, play, start_lodeline
from helpers.portraits import assert_same

PROJECT = QgsProject.instance()
left = {}  # the saved project, and what the workbench showed


def reopen():
    PROJECT.clear()
    bar_messages()
    assert PROJECT.read(left["path"])
    pause(50)


def changes_the_project(act):
    PROJECT.setDirty(False)
    act()
    return PROJECT.isDirty()


def each_choice_is_worth_saving():
    separate, _ = opened("separate", (DENSE, LIGHT, DEEP))
    add_grid("Local", (DENSE, LIGHT))
    add_grid("Deep", (DEEP,))
    assert changes_the_project(lambda: pick(separate.grid.layers, "Local"))
    settle(separate)
    assert changes_the_project(lambda: separate.slider.move_to(700))
    assert changes_the_project(lambda: pick(separate.method, "Gaussian"))
    settle(separate)
    separate.slider.move_to(1234)
    profile = turn_to("profile")
    assert changes_the_project(lambda: pick(profile.regional.layers, "Deep"))
    assert changes_the_project(lambda: draw(profile, DENSE[:2], LIGHT[:2]))
    weigh = turn_to("weigh")
    pick(weigh.grid.layers, "Local")
    assert changes_the_project(lambda: draw(weigh, *ring(DENSE, 2000)))
    for box, value in ((weigh.contrast, 900), (weigh.host, 2500), (weigh.depth, 450)):
        assert changes_the_project(lambda: box.setValue(value))  # noqa: B023
    sources = turn_to("sources")
    pick(sources.grid.layers, "Local")
    click(sources.locate)
    settle(sources)
    assert changes_the_project(lambda: sources.layers.item(2).setCheckState(Qt.CheckState.Checked))
    settle(sources)
    sources.filters.kinds["negative"].click()
    sources.filters.stray.click()
    sources.filters.depth.slider.setRange(10, 120)
    click(sources.viewpoints[3])
    # The drawings stay where they were drawn.
    PROJECT.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    left.update(path=PROJECT.fileName(), shown=on_show())
    turn_to("weigh")
    assert PROJECT.write()


def a_new_project_starts_afresh():
    PROJECT.clear()
    pause(50)
    assert not PROJECT.isDirty()
    add_grid("Local", (DENSE, LIGHT))
    shown = on_show()
    assert shown["method"] == "Upward continuation"
    assert shown["value"][0] != 700
    assert shown["sketches"] == [0, 0]
    assert shown["boxes"] == ["500", "2670", "Estimated", "Estimated"]
    assert shown["view"] == [25, 22]


def restored_while_the_dock_is_open():
    reopen()
    assert start_lodeline().menu.workbench.weigh.isVisible()
    assert_same(on_show(), left["shown"])
    assert not PROJECT.isDirty()
    assert not bar_messages()
    separate = turn_to("separate")
    pick(separate.method, "Upward continuation")
    settle(separate)
    assert separate.shown.preview.value == 700


def kept_by_a_save_without_the_dock():
    unloadPlugin("lodeline")
    start_lodeline()
    reopen()
    assert PROJECT.write()
    reopen()
    assert_same(on_show(), left["shown"])
    assert not PROJECT.isDirty()


def a_chosen_layer_is_gone():
    for lose in (
        lambda: PROJECT.removeMapLayer(layer("Local")),
        lambda: layer("Local").setDataSource(str(FOLDER / "absent.tif"), "Local", "gdal"),
    ):
        unloadPlugin("lodeline")
        start_lodeline()
        reopen()
        lose()
        shown = on_show()
        assert shown["grids"] == ["", "", "Deep", "", ""], shown["grids"]
        assert shown["figures"]["excess"] == "–"
        assert shown["sketches"] == left["shown"]["sketches"]
        (message,) = bar_messages()
        assert "is gone. Choose another" in message
        pick((weigh := turn_to("weigh")).grid.layers, "Bouguer")
        settle(weigh)
        assert "Mt" in weigh.figures["excess"].text()


def damaged_choices_are_passed_over():
    odd = {
        "tab": 7,
        "separate": {"grid": [], "method": "later", "values": {"regionalupward": float("nan")}},
        "profile": {"line": {"shape": "POINT (1 2)", "crs": "?"}},
        "weigh": {"contrast": "heavy", "host": 1e300, "outline": {"shape": "POLYGON (("}},
        "sources": {"tilt": 400, "filters": {"depth": {"low": 1e12}, "kinds": 3}},
    }
    for text in ("{", "[]", json.dumps(odd)):
        unloadPlugin("lodeline")
        start_lodeline()
        PROJECT.clear()
        add_grid("Local", (DENSE, LIGHT))
        PROJECT.writeEntry("lodeline", "workbench", text)
        shown = on_show()
        assert shown["value"][0] > 0
        assert (shown["sketches"], shown["boxes"][:2]) == ([0, 0], ["500", "2670"])


play(
    each_choice_is_worth_saving,
    a_new_project_starts_afresh,
    restored_while_the_dock_is_open,
    kept_by_a_save_without_the_dock,
    a_chosen_layer_is_gone,
    damaged_choices_are_passed_over,
)
