"""Runs inside the QGIS desktop: the gravity sample, posed for its pictures."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject

from helpers.at_dialogs import from_menu, from_toolbox, pick
from helpers.at_import import import_dialog
from helpers.at_tutorial import make_room, shoot_tidily, show
from helpers.at_workbench import draw, ring, settle, turn_to
from helpers.in_desktop import FOLDER, click, layer, play, shoot, start_lodeline

PROJECT = QgsProject.instance()


def level() -> None:
    from_menu("Make a sample survey")
    show("True bodies", False)
    from_toolbox("Reduce", "Gridding by equivalent sources")
    shoot_tidily("level", layer("bouguer at 1990 m"))
    show("Sample stations", False)
    PROJECT.write(str(FOLDER / "tutorial.qgz"))


def filtered() -> None:
    start_lodeline().menu.toggle.trigger()  # so narrow a window folds its button away
    tool = turn_to("filter")
    pick(tool.kind, "Vertical derivative")
    settle(tool)
    shoot_tidily("filter", tool.grid.layer())


def regional() -> None:
    tool = turn_to("separate")
    pick(tool.method, "Robust polynomial")
    settle(tool)
    tool.slider.box.setValue(1)
    settle(tool)
    shoot_tidily("regional", tool.grid.layer())
    click(tool.add)
    settle(tool)


def weighed() -> None:
    tool = turn_to("weigh")
    make_room()
    tool.contrast.setValue(1300)
    ore = next(layer("True bodies").getFeatures())
    draw(tool, *ring(tuple(ore.geometry().centroid().asPoint()), 1000))
    settle(tool)
    shoot_tidily("weigh", tool.grid.layer())
    tool.sketch.clear()


def located() -> None:
    tool = turn_to("sources")
    click(tool.locate)
    settle(tool)
    tool.message.show_text("")  # it names a temporary folder
    shoot_tidily("overview", tool.grid.layer())


def imported() -> None:
    """The stations as a file in degrees, as a survey would publish them."""
    stations, degrees = layer("Sample stations"), QgsCoordinateReferenceSystem("EPSG:4326")
    to_degrees = QgsCoordinateTransform(stations.crs(), degrees, PROJECT)

    def row(station: Any) -> str:
        place = to_degrees.transform(station.geometry().asPoint())
        numbers = (
            f"{place.x():.6f},{place.y():.6f},{station['height']:.1f},{station['bouguer']:.3f}"
        )
        return f"{station['station']},{numbers}\n"

    path = FOLDER / "stations.csv"
    header = "station,longitude,latitude,elevation,bouguer\n"
    path.write_text(header + "".join(map(row, stations.getFeatures())))
    os.chdir(FOLDER)  # so that the dialog shows a short name
    dialog = import_dialog(path.name)
    shoot(dialog, "import")
    dialog.reject()


play(level, filtered, regional, weighed, located, imported)
