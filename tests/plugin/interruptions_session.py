"""Runs inside the QGIS desktop: layers, projects and the plugin go away while the tools work."""

import sys
import threading

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface, unloadPlugin

from helpers.at_workbench import DEEP, DENSE, LIGHT, opened, settle
from helpers.in_desktop import click, drag, layer, on_map, pause, play, start_lodeline, until

ALL, LARGE = (DENSE, LIGHT, DEEP), 1500
TOOLS = ("separate", "filter", "profile", "weigh", "sources")


def set_working(tab):
    """Returns with a task running."""
    tool, grid = opened(tab, ALL, 400 if tab == "sources" else LARGE)
    if tab in ("profile", "weigh"):
        click(tool.sketch.toggle)
        corners = [
            on_map(DENSE[0] + x, DENSE[1] + y) for x, y in ((-3e3, -2e3), (0, 3e3), (3e3, -2e3))
        ]
        drag(iface.mapCanvas().viewport(), *corners)
    settle(*start_lodeline().menu.workbench.tools)
    click(tool.locate if tab == "sources" else tool.add)
    until(lambda: tool.bar.value() > 0)
    assert QgsApplication.taskManager().countActiveTasks() == 1
    return tool, grid


def the_3d_bindings_load_before_any_work():
    """To load them beside a preview's thread crashes QGIS, but only now and then."""
    assert "qgis._3d" in sys.modules


def removing_the_layer():
    for tab in TOOLS:
        tool, grid = set_working(tab)
        QgsProject.instance().removeMapLayer(grid.id())
        settle(*start_lodeline().menu.workbench.tools)
        # Weighing follows its grid; the others were asked for a result, and deliver it.
        assert bool(QgsProject.instance().count()) == (tab != "weigh"), (tab, tool.message.text())
    QgsProject.instance().removeMapLayer(layer("Poles of Bouguer").id())
    assert tool.worker.busy
    QgsProject.instance().removeMapLayer(layer("Bodies under Bouguer").id())
    settle(tool)
    assert tool.view.scene is None


def removing_the_layer_during_a_preview():
    tool, grid = opened("separate", ALL, LARGE)
    settle(tool)
    tool.grid.changed.emit()
    assert tool.worker.busy
    QgsProject.instance().removeMapLayer(grid.id())
    settle(tool)
    assert tool.views[0].picture is None
    assert "Add a level" in tool.message.text()


def closing_the_project():
    for tab in TOOLS:
        set_working(tab)
        QgsProject.instance().clear()
        settle(*start_lodeline().menu.workbench.tools)
        assert not QgsProject.instance().count(), tab


def cancelling():
    tool, _ = set_working("sources")
    tool.stop.click()
    settle(tool)
    assert QgsProject.instance().count() == 1
    assert tool.message.text().startswith("Cancelled")


def unloading_the_plugin():
    for tab in TOOLS:
        unloadPlugin("lodeline")
        items = len(iface.mapCanvas().scene().items())
        set_working(tab)
        start_lodeline().menu.workbench.separate.grid.changed.emit()
        assert unloadPlugin("lodeline")
        pause(200)
        assert not QgsApplication.taskManager().countActiveTasks()
        assert QgsProject.instance().count() == 1
        assert not iface.mainWindow().findChild(QDockWidget, "lodelineWorkbenchDock")
        assert not [each for each in threading.enumerate() if "workbench" in each.name]
        assert len(iface.mapCanvas().scene().items()) == items
        assert "Lodeline" not in [each.text() for each in iface.pluginMenu().actions()]
        assert "lodelineWorkbench" not in [a.objectName() for a in iface.pluginToolBar().actions()]
        # Nothing of the plugin may still listen.
        drag(iface.mapCanvas().viewport(), on_map(*DENSE[:2]), on_map(*LIGHT[:2]))
        QgsProject.instance().clear()


play(
    the_3d_bindings_load_before_any_work,
    removing_the_layer,
    removing_the_layer_during_a_preview,
    closing_the_project,
    cancelling,
    unloading_the_plugin,
)
