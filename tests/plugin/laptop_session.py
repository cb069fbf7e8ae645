"""Runs inside the QGIS desktop, on a small screen: the workbench's room, grids and colours."""

import numpy as np
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QPoint, QRect, Qt
from qgis.PyQt.QtWidgets import QDockWidget, QPushButton
from qgis.utils import iface

from helpers.at_dialogs import pick
from helpers.at_workbench import DENSE, LIGHT, add_grid, draw, opened, ring, settle, turn_to
from helpers.in_desktop import (
    FOLDER,
    click,
    layer,
    pause,
    play,
    shoot_screen,
    start_lodeline,
    until,
)
from helpers.rasters import write_raster

WINDOW, PROJECT = iface.mainWindow(), QgsProject.instance()
TOOLS = ("separate", "filter", "profile", "weigh", "sources")


def dock(name="lodelineWorkbenchDock"):
    return WINDOW.findChild(QDockWidget, name)


def is_wholly_seen(widget):
    on_screen = QRect(widget.mapTo(WINDOW, QPoint()), widget.size())
    unclipped = widget.visibleRegion().boundingRect() == widget.rect()
    return unclipped and WINDOW.rect().contains(on_screen)


def it_opens_at_full_height_among_other_docks():
    others = dock("ProcessingToolbox"), dock("ResultsViewer")
    for each in others:
        each.show()
    pause(100)
    opened("separate", (DENSE, LIGHT), cells=80)
    assert WINDOW.height() <= 768
    until(lambda: dock().height() > 590, 5)
    assert is_wholly_seen(dock())
    assert iface.mapCanvas().width() > 600
    assert set(others) <= set(WINDOW.tabifiedDockWidgets(dock()))


def a_later_dock_is_seen_and_takes_no_room():
    later = QDockWidget("Later")
    later.setObjectName("later")
    later.setMinimumHeight(300)
    iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, later)
    until(lambda: later in WINDOW.tabifiedDockWidgets(dock()) and is_wholly_seen(later), 5)
    turn_to("separate")
    assert is_wholly_seen(dock())
    assert dock().height() > 590
    # The user pulls it out again, and it stays out.
    WINDOW.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, later)
    pause(200)
    assert later not in WINDOW.tabifiedDockWidgets(dock())
    assert dock().height() < 350
    assert is_wholly_seen(turn_to("separate").add)
    assert is_wholly_seen(turn_to("sources").locate)
    iface.removeDockWidget(later)


def every_tool_is_seen_whole():
    sources = turn_to("sources")
    click(sources.locate)
    settle(sources)
    draw(turn_to("profile"), DENSE[:2], LIGHT[:2])
    draw(turn_to("weigh"), *ring(DENSE, 350))
    for name in TOOLS:
        settle(tool := turn_to(name))
        shoot_screen(f"light-{name}")
        assert not tool.scrolling.verticalScrollBar().maximum(), name
        assert not tool.scrolling.horizontalScrollBar().maximum(), name
        buttons = [each for each in tool.findChildren(QPushButton) if each.isVisible()]
        assert buttons
        assert all(map(is_wholly_seen, buttons)), name
    assert min(sources.view.width(), sources.view.height()) > 370
    widths, chart = (dock().width(), dock("Layers").width()), sources.view.size()
    click(sources.unfold)
    shoot_screen("light-unfolded")
    assert all(map(is_wholly_seen, (sources.layers, sources.filters.sizes.slider, sources.chart)))
    assert sources.view.width() > chart.width()
    assert sources.view.height() >= chart.height()
    click(sources.unfold)
    until(lambda: (dock().width(), dock("Layers").width()) == widths, 5)


def paper_of(widget):
    return widget.grab().toImage().pixelColor(1, 1).lightness()


def the_plots_follow_the_theme_while_it_is_open():
    bench = start_lodeline().menu.workbench
    painted = {
        "separate": (bench.separate.plot, *bench.separate.views),
        "filter": (bench.filter.plot, bench.filter.scale),
        "profile": bench.profile.plots,
        "sources": (bench.sources.view,),
    }
    bench.weigh.contrast.setValue(1)
    faults = []
    for theme, paper in (("Night Mapping", 34), ("default", 255)):
        turn_to("weigh")
        QgsApplication.setUITheme(theme)
        pause(100)
        label = bench.weigh.message.label
        faults.append(label.palette().color(label.foregroundRole()).lightness())
        for name, widgets in painted.items():
            settle(turn_to(name))
            assert {paper_of(each) for each in widgets} == {paper}, (theme, name)
            if paper < 128:
                shoot_screen(f"dark-{name}")
    assert faults[0] > 180 > 120 > faults[1], faults


def add_raster(name, unit=None):
    place, values = (500_000, 400, 0, 5_012_000, 0, -400), np.random.default_rng(0).random((30, 30))
    path = write_raster(FOLDER / f"{name}.tif", values, place, "EPSG:32633", unit=unit)
    return PROJECT.addMapLayer(QgsRasterLayer(path, name))


def grids():
    return [tool.grid.layers.currentText() for tool in start_lodeline().menu.workbench.tools]


def heights_and_regionals_are_never_chosen():
    PROJECT.clear()
    for name, unit in (("A_DEM_25m", None), ("Above sea level", "m"), ("Regional field", "mGal")):
        add_raster(name, unit)
    assert grids() == [""] * 5
    add_raster("Total Field")
    assert grids() == ["Total Field"] * 3 + [""] * 2
    PROJECT.removeMapLayer(layer("Total Field"))
    assert grids() == [""] * 5
    add_raster("grid7")
    assert grids() == ["grid7"] * 5
    whole = "Terrain-corrected Bouguer"
    add_grid(whole, (DENSE, LIGHT), 80)
    assert grids() == [whole] * 5

    assert PROJECT.write(str(FOLDER / "choosing.qgz"))
    separate = turn_to("separate")
    pick(separate.method, "Polynomial")
    settle(separate)
    click(separate.add)
    settle(separate)
    residual = start_lodeline().menu.workbench.weigh.grid.layer()
    assert residual.name().startswith("Residual")
    assert grids() == [whole] * 3 + [residual.name()] * 2
    # By its record, whatever it is called.
    (regional,) = (e for e in PROJECT.mapLayers().values() if e.name().startswith("Regional of"))
    PROJECT.addMapLayer(QgsRasterLayer(regional.source(), "0 plane"))
    PROJECT.removeMapLayers([layer(whole).id(), residual.id()])
    assert grids() == ["grid7"] * 5


def the_users_own_choice_stays():
    pick(turn_to("profile").grid.layers, "A_DEM_25m")
    add_grid("Bouguer", (DENSE, LIGHT), 80)
    assert grids() == ["A_DEM_25m", "Bouguer", "A_DEM_25m", "Bouguer", "Bouguer"]


play(
    it_opens_at_full_height_among_other_docks,
    a_later_dock_is_seen_and_takes_no_room,
    every_tool_is_seen_whole,
    the_plots_follow_the_theme_while_it_is_open,
    heights_and_regionals_are_never_chosen,
    the_users_own_choice_stays,
)
