"""Runs inside the QGIS desktop: follows docs/tutorial.md, taking its names and figures from it."""

import re

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QPointF
from qgis.utils import iface

from helpers import ROOT
from helpers.at_dialogs import PoolThreads, from_menu, from_toolbox, pick
from helpers.at_workbench import draw, history, on_show, ring, settle, turn_to
from helpers.in_desktop import (
    FOLDER,
    answering,
    bar_messages,
    click,
    drag,
    layer,
    naming,
    pause,
    play,
    pressing,
    shoot_screen,
)
from helpers.portraits import portraits

STEPS = re.split(r"^## .*", (ROOT / "docs" / "tutorial.md").read_text("utf-8"), flags=re.MULTILINE)
PROJECT = QgsProject.instance()
threads = PoolThreads()
first_seen = {}


def printed(step, pattern):
    return re.search(pattern, " ".join(STEPS[step].split()))[1]


def table(step):
    rows = [line.strip("|").split("|") for line in STEPS[step].splitlines() if line[:2] == "| "]
    return [[cell.strip(" `") for cell in row] for row in rows[1:]]


def number(text):
    return float(re.match(r"-?[\d.]+", text.replace(",", "").replace("−", "-"))[0])


def about(found, text, share):
    assert abs(found - number(text)) <= share * abs(number(text)), (found, text)


def press(step, button):
    assert f"*{button.text()}*" in " ".join(STEPS[step].split())
    click(button)


def take_a_break():
    threads.expire()
    for key, portrait in portraits().items():
        assert (portrait["crs"], portrait["has definition"]) == (PROJECT.crs().authid(), True)
        first_seen.setdefault(key, portrait)


def show_true_bodies(shown):
    PROJECT.layerTreeRoot().findLayer(layer("True bodies")).setItemVisibilityChecked(shown)


def true_centre(mass):
    bodies = layer("True bodies").getFeatures()
    body = min(bodies, key=lambda each: abs(each["mass_kg"] / 1e9 - number(mass)))
    return tuple(body.geometry().centroid().asPoint())


def make_a_survey():
    from_menu(printed(1, r"Plugins ▸ Lodeline ▸ (.*?)\*"))
    take_a_break()
    assert PROJECT.crs().isValid()
    assert not PROJECT.crs().isGeographic()
    assert layer("Sample stations").featureCount() == number(printed(1, r"(\S+) stations"))
    show_true_bodies(False)


def reduce_it():
    group, title = printed(2, r"\*Lodeline ▸ (.*?)\*").split(" ▸ ")
    choices = {label: value.lstrip("*").partition("*")[0] for label, value in table(2)}
    log = from_toolbox(group, title, choices)
    take_a_break()
    assert "no CRS" not in log
    names = [node.name() for node in PROJECT.layerTreeRoot().findLayers()]
    assert names.index("True bodies") < names.index(printed(3, r"the grid \*(.*?)\*"))
    assert f"{number(printed(2, r'a level of (.*?) m')):.0f} m" in log.replace(",", "")
    held_out = re.search(r"held-out stations: (\S+)", log)[1]
    about(float(held_out), printed(2, r"within (\S+) mGal"), 0.02)
    suspects = {f["station"] for f in layer("Misfits of bouguer").getFeatures('"suspect" = 1')}
    assert suspects == set(map(int, re.findall(r"\d+", printed(2, r"of them \((.*?)\)"))))


def choose_a_regional():
    tool = turn_to("separate")
    assert not tool.add.visibleRegion().isEmpty(), "another panel leaves too little room"
    pick(tool.grid.layers, printed(3, r"the grid \*(.*?)\*"))
    settle(tool)
    tool.slider.slider.setValue(tool.slider.slider.value() + 20)
    pick(tool.method, printed(3, r"Try \*(.*?)\*"))
    settle(tool)
    drag(tool.plot, *(tool.plot.pixel(tool.plot.marker * each, 0) for each in (1, 1.2)))
    pick(tool.method, printed(3, r"Now choose \*(.*?)\*"))
    settle(tool)
    tool.slider.box.setValue(number(printed(3, r"with order (\d)")))
    settle(tool)
    (FOLDER / "survey").mkdir()
    with answering(pressing("Save", "save-question"), naming(FOLDER / "survey" / "tutorial.qgz")):
        press(3, tool.add)
    settle(tool)
    assert "Kept in" in tool.message.text(), tool.message.text()
    assert printed(3, r"`(\w+_lodeline)`") in bar_messages()[0]
    take_a_break()


def check_it_along_a_line():
    tool = turn_to("profile")
    iface.mapCanvas().zoomToFullExtent()
    press(4, tool.sketch.toggle)
    high, low = true_centre(table(5)[0][1]), true_centre(table(5)[1][1])
    draw(tool, high, low)
    settle(tool)
    residual = tool.section.columns["residual"]
    assert residual[0] > 0 > residual[-1]


def locate_the_bodies():
    tool = turn_to("sources")
    residual = tool.grid.layer().name()
    assert residual.startswith("Residual of")
    press(5, tool.locate)
    settle(tool)
    take_a_break()
    drag(tool.view, QPointF(100, 100), QPointF(140, 110), QPointF(200, 120))
    show_true_bodies(True)
    bodies = list(layer(f"Bodies under {residual}").getFeatures())
    assert len(bodies) == len(table(5))
    for _, true_mass, mass, true_depth, depth in table(5):
        body = min(bodies, key=lambda each: abs(each["depth"] - number(depth)))
        assert abs(body["mass_kg"] - 1e9 * number(true_mass)) < 2 * body["error_kg"]
        assert abs(body["depth"] - number(true_depth)) < 2 * body["depth_error"]
        # The table has two or three figures.
        about(body["mass_kg"] / 1e9, mass, 0.02)
        about(body["depth"], depth, 0.02)


def weigh_the_ore():
    tool = turn_to("weigh")
    tool.contrast.setValue(number(printed(6, r"contrast to (\d+)")))
    press(6, tool.sketch.toggle)
    radius = 500 * number(printed(6, r"about (\S+) km across"))
    draw(tool, *ring(true_centre(table(5)[0][1]), radius))
    settle(tool)
    take_a_break()
    # No two users draw the same ring.
    about(number(tool.figures["excess"].text()), printed(6, r"mass is about (\d+)"), 0.1)
    about(number(tool.figures["tonnage"].text()), printed(6, r"tonnage about (\d+)"), 0.1)
    press(6, tool.add)
    settle(tool)
    take_a_break()


def do_it_again():
    for name in ("samplesurvey", "reducepoints", "regionalpolynomial", "excessmass"):
        assert any(f"lodeline:{name}" in command for command in history()), name
    before = PROJECT.count()
    choices = {"Stations": "Sample stations", "Bouguer anomaly field": "bouguer"}
    from_menu(printed(7, r"Plugins ▸ Lodeline ▸ (.*?)\*"), choices)
    take_a_break()
    assert PROJECT.count() > before


def save():
    shown = on_show()
    with answering():
        iface.actionSaveProject().trigger()
    shoot_screen("saved")
    (message,) = bar_messages()
    assert "tutorial_lodeline" in message
    assert on_show() == shown
    pause(200)
    assert not PROJECT.isDirty()
    return {"layers": first_seen, "workbench": shown}


play(
    make_a_survey,
    reduce_it,
    choose_a_regional,
    check_it_along_a_line,
    locate_the_bodies,
    weigh_the_ore,
    do_it_again,
    save,
    then_quit=True,
)
