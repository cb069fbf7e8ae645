"""Runs inside the QGIS desktop: follows docs/tutorial-magnetics.md, and checks its figures.

scripts/make_pictures.py takes that page's pictures from its screenshots.
"""

import re

import numpy as np
from qgis.core import QgsLayoutItemLabel, QgsProject, QgsRectangle

from helpers.at_map import from_map_menu, seen_on_map, sheet_of, zoom_to
from helpers.at_tutorial import Step, shoot_tidily, show
from helpers.in_desktop import drag, layer, play, start_lodeline
from helpers.rasters import read_raster
from helpers.running import column

STEPS = {number: Step("tutorial-magnetics.md", number) for number in range(1, 9)}
PROJECT = QgsProject.instance()
NUMBER = r"(−?\d[\d,]*(?:\.\d+)?)"


def logged(log, pattern):
    return float(re.search(pattern + r"(-?\d+\.?\d*)", log)[1])


def named(start):
    (name,) = (e.name() for e in PROJECT.mapLayers().values() if e.name().startswith(start))
    return name


def levelled():
    return STEPS[5].words(r"the layer \*(.*?)\*")


def true_bodies():
    """The remanent one first."""
    return sorted(layer("True bodies").getFeatures(), key=lambda body: -body["remanence"])


def at_the_middle(name, body):
    value, found = layer(name).dataProvider().sample(body.geometry().centroid().asPoint(), 1)
    assert found
    return value


def make_a_survey():
    step = STEPS[1]
    step.run()
    lines = np.unique(column(layer("Sample flight"), "line"))
    step.says(f"{NUMBER} readings", layer("Sample flight").featureCount())
    step.says(f"{NUMBER} lines", np.sum(lines < 9000))
    step.says(f"{NUMBER} ties", np.sum(lines > 9000))
    show("True bodies", False)
    zoom_to(layer("Sample flight"))
    show("Sample flight", False)


def level_the_lines():
    step = STEPS[2]
    log, fields = step.run()
    assert {"anomaly", "line", "time"} <= set(fields.values()), fields
    step.says(f"falls from {NUMBER}", logged(log, "Median mistie: "))
    step.says(f"nT to {NUMBER}", logged(log, "Median mistie: .* before, "))
    errors, removed = (column(layer(levelled()), name) for name in ("line_error", "correction"))
    step.says(f"of {NUMBER} nT,", np.std(errors))
    step.says(f"{NUMBER} nT is left", np.std(errors - removed))
    assert "'REPORT': " in log.partition("Results:")[2]
    show(levelled(), False)


def reduce_to_the_pole():
    step = STEPS[3]
    log, fields = step.run()
    assert fields["VALUE_FIELD"] == step.words(r"new field `(\w+)`")
    step.says(f"only {NUMBER}°", logged(log, r"Inclination of the main field \(°\): "))
    step.says(f"level of {NUMBER}", logged(log, "Target height: "))
    show(step.words(r"total field, \*(.*?)\*"), False)


def find_the_edges():
    step = STEPS[4]
    step.run()
    show("True bodies", True)
    shoot_tidily("tilt", layer(named("Tilt")))
    remanent, *induced = (at_the_middle(named("Tilt"), body) for body in true_bodies())
    assert 0 < min(induced) - step.number(f"above {NUMBER}°") < 10, induced
    assert remanent < 0


def find_the_direction():
    step, body = STEPS[5], true_bodies()[0]
    width = 1000 * step.number(f"about {NUMBER} km")
    square = QgsRectangle.fromCenterAndSize(body.geometry().centroid().asPoint(), width, width)
    layer(levelled()).selectByRect(square)
    log, _ = step.run()
    # No two users drag the same square.
    for pattern, label in (
        (f"inclination of about {NUMBER}", "Inclination of the magnetisation"),
        (f"declination of about {NUMBER}", "Declination of the magnetisation"),
        (f"error of {NUMBER}", "Error of the direction"),
        (f"{NUMBER}° from the main", "Angle from the main field"),
    ):
        step.says(pattern, logged(log, label + r" \(°\): "), within=1.5)
    step.says(f"truth is {NUMBER}", body["mag_inc"])
    step.says(f"° and {NUMBER}°", body["mag_dec"])


def use_it():
    step = STEPS[6]
    step.run()
    assert step.number(r"Inclination[^`]*`(\d+)") == STEPS[5].number(r"inclination of about (\d+)")
    assert step.number(r"Declination[^`]*`(\d+)") == STEPS[5].number(r"declination of about (\d+)")
    second = layer(named("(2) levelled at the pole"))
    show(named("(2) levelled at 6"), False)
    show(named("Tilt"), False)
    shoot_tidily("remanence", second)
    pole = read_raster(second.source())
    peak = np.nanargmax(pole.values)
    assert true_bodies()[0].geometry().boundingBox().contains(pole.x.flat[peak], pole.y.flat[peak])
    step.says(f"about {NUMBER} nT", pole.values.flat[peak], within=15)


def shade_and_print():
    step, tilt = STEPS[7], layer(named("Tilt"))
    show(named("(2) levelled at the pole"), False)
    show(tilt.name(), True)
    zoom_to(tilt)
    from_map_menu(tilt, step.words(r"and choose \*Lodeline map ▸ (.*?)\*"))
    dialog, before = start_lodeline().maps.commands.sun_dialog, seen_on_map()
    drag(dialog.sky, dialog.sky.place(315, 45), dialog.sky.place(0, 45))
    assert np.abs(seen_on_map() - before).mean() > 1
    dialog.close()
    assert step.words(r"Choose \*Lodeline map ▸ (.*?)\*") == "Make a map sheet…"
    items = sheet_of(tilt, "sheet").items()
    notes = " ".join(each.text() for each in items if isinstance(each, QgsLayoutItemLabel))
    for number in (2, 3, 4):
        assert STEPS[number].algorithm().displayName() in notes, notes


def do_it_again():
    model = STEPS[8].algorithm()
    assert f"{model.displayName()}…" in [e.text() for e in start_lodeline().menu.menu.actions()]
    steps = {each.algorithmId() for each in model.childAlgorithms().values()}
    assert steps == {STEPS[number].algorithm().id() for number in (2, 3, 4)}


play(
    make_a_survey,
    level_the_lines,
    reduce_to_the_pole,
    find_the_edges,
    find_the_direction,
    use_it,
    shade_and_print,
    do_it_again,
)
