"""Runs inside a QGIS desktop that was started with a project: notes what is in it."""

from qgis.core import QgsProject
from qgis.utils import iface

from helpers.at_workbench import on_show, turn_to
from helpers.in_desktop import bar_messages, play, shoot_screen, until
from helpers.portraits import portraits


def layers():
    until(QgsProject.instance().count)
    return portraits()


def workbench():
    shown = on_show()
    for tab in ("separate", "profile", "weigh", "sources"):
        turn_to(tab)
        iface.mapCanvas().zoomToFullExtent()
        shoot_screen(tab)
    assert not bar_messages()
    return shown


play(layers, workbench)
