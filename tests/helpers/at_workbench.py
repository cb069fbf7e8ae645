"""For scripts inside the QGIS desktop: a known gravity field, and the workbench on it."""

import tempfile
from pathlib import Path

import numpy as np
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import QPointF
from qgis.utils import iface

from .in_desktop import FOLDER, click, drag, on_map, pause, start_lodeline, until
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


def new_project_file(name="survey.qgz"):
    return Path(tempfile.mkdtemp(prefix="project-", dir=FOLDER), name)


def opened(tab, bodies, cells=200, name="Bouguer", saved=True):
    """A new project with one grid, and the workbench at one of its tools."""
    QgsProject.instance().clear()
    grid = add_grid(name, bodies, cells)
    pause(50)
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:32633"))
    if saved:
        assert QgsProject.instance().write(str(new_project_file()))
    tool = turn_to(tab)
    iface.mapCanvas().zoomToFullExtent()
    return tool, grid


def turn_to(tab):
    """Opens the workbench if need be."""
    menu = start_lodeline().menu
    if not menu.toggle.isChecked():
        pause(50)  # for the toolbar to show a new button
        click(iface.pluginToolBar().widgetForAction(menu.toggle))
    tabs, tool = menu.workbench.tabs.tabBar(), getattr(menu.workbench, tab)
    click(tabs, tabs.tabRect(menu.workbench.tools.index(tool)).center())
    pause(50)
    return tool


def draw(tool, *places):
    """Drags through map coordinates."""
    if not tool.sketch.toggle.isChecked():
        click(tool.sketch.toggle)
    drag(iface.mapCanvas().viewport(), *(on_map(*place) for place in places))


def slide(slider, share):
    """Drags the handle to a share of its track."""
    room, middle = slider.width() - 16, slider.height() / 2
    start = (slider.value() - slider.minimum()) / (slider.maximum() - slider.minimum())
    drag(slider, QPointF(8 + start * room, middle), QPointF(8 + share * room, middle))


def ring(centre, radius):
    angles = np.linspace(0, 2 * np.pi, 40, endpoint=False)
    return [(centre[0] + radius * np.cos(a), centre[1] + radius * np.sin(a)) for a in angles]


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


def on_show():
    """What each tool shows of its choices, and computes from them."""
    separate, profile = turn_to("separate"), turn_to("profile")
    settle(separate, profile)
    weigh = turn_to("weigh")
    settle(weigh)
    sources = turn_to("sources")
    settle(sources)
    choosers = (separate.grid, profile.grid, profile.regional, weigh.grid, sources.grid)
    boxes = (weigh.contrast, weigh.host, weigh.depth, weigh.background)
    return {
        "grids": [each.layers.currentText() for each in choosers],
        "method": separate.method.currentText(),
        "value": separate.shown and [separate.shown.preview.value, separate.slider.value()],
        "profile": profile.section and np.round(profile.section.columns["residual"], 6).tolist(),
        "sketches": [each.sketch.band.numberOfVertices() for each in (profile, weigh)],
        "boxes": [box.text() for box in boxes],
        "figures": {name: label.text() for name, label in weigh.figures.items()},
        "ticked": sorted(each.name() for each in sources.layers.chosen().values()),
        "shown": sources.count.text(),
        "view": [sources.view.azimuth, sources.view.tilt],
    }
