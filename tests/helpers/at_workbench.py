"""For scripts inside the QGIS desktop: a known gravity field, and the workbench on it."""

import numpy as np
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer
from qgis.gui import QgsGui
from qgis.utils import iface

from .in_desktop import FOLDER, click, pause, start_lodeline, until
from .rasters import raster_of

WEST, SOUTH, WIDTH = 500_000, 5_000_000, 12_000
# East, north, depth and mass.
DENSE = (WEST + 4000, SOUTH + 7000, 400, 5e10)
LIGHT = (WEST + 8500, SOUTH + 4000, 600, -8e10)
DEEP = (WEST + 7000, SOUTH + 8000, 5000, 1.5e13)


def pull(x, y, bodies):
    return sum(
        6.6743e-6 * m * d / ((x - e) ** 2 + (y - n) ** 2 + d * d) ** 1.5 for e, n, d, m in bodies
    )


def add_grid(name, bodies, cells=200):
    path, cell = FOLDER / f"{len(bodies)}-bodies-{cells}.tif", WIDTH / cells
    if not path.exists():
        noise = np.random.default_rng(0).normal(0, 0.002, (cells, cells))
        place = (WEST, cell, 0, SOUTH + WIDTH, 0, -cell)
        raster_of(
            path,
            lambda x, y: pull(x, y, bodies) + noise,
            place,
            noise.shape,
            "EPSG:32633",
            unit="mGal",
        )
    return QgsProject.instance().addMapLayer(QgsRasterLayer(str(path), name))


def opened(tab, bodies, cells=200, name="Bouguer"):
    """A new project with one grid, and the workbench at one of its tools."""
    QgsProject.instance().clear()
    grid, menu = add_grid(name, bodies, cells), start_lodeline().menu
    pause(50)
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:32633"))
    if not menu.toggle.isChecked():
        click(iface.pluginToolBar().widgetForAction(menu.toggle))
    tabs, tool = menu.workbench.tabs.tabBar(), getattr(menu.workbench, tab)
    click(tabs, tabs.tabRect(menu.workbench.tools.index(tool)).center())
    pause(50)
    iface.mapCanvas().zoomToFullExtent()
    return tool, grid


def settle(*tools):
    until(lambda: not any(tool.busy for tool in tools))


def history():
    """The Python commands of the Processing history, oldest first."""
    if Qgis.versionInt() < 32400:
        from processing.core.ProcessingLog import ProcessingLog

        return [entry.text for entry in ProcessingLog.getLogEntries()]
    entries = QgsGui.historyProviderRegistry().queryEntries(providerId="processing")
    return [entry.entry["python_command"] for entry in entries]


def repeat(command):
    import processing

    return eval(command, {"processing": processing})
