"""For scripts inside the QGIS desktop: a layer's context menu, and what the map then shows."""

import numpy as np
import processing
from qgis.core import QgsLayerTree, QgsLayoutExporter, QgsProject
from qgis.PyQt.QtCore import QEvent, QTimer
from qgis.PyQt.QtGui import QContextMenuEvent, QImage
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import iface

from .in_desktop import FOLDER, click, errors, pause, shoot_screen, start_lodeline, until


def load(name, outputs=("OUTPUT",), **parameters):
    """Runs an algorithm, and gives the topmost of its layers."""
    project, wanted = QgsProject.instance(), dict.fromkeys(outputs, "TEMPORARY_OUTPUT")
    before = set(project.mapLayers())
    processing.runAndLoadResults(f"lodeline:{name}", wanted | parameters)
    pause(50)
    nodes = project.layerTreeRoot().findLayers()
    return next(node.layer() for node in nodes if node.layerId() not in before)


def choose(layer, *path, shot=None, wait=True):
    """Right-clicks the layer in the panel, and clicks its way through the menus."""
    view = iface.layerTreeView()
    index = view.node2index(QgsProject.instance().layerTreeRoot().findLayer(layer.id()))
    view.scrollTo(index)
    place = view.visualRect(index).center()
    place.setX(view.visualRect(index).left() + 70)
    click(view.viewport(), place)

    def follow():
        top = menu = QApplication.activePopupWidget()
        try:
            for text in path:
                (action,) = (a for a in menu.actions() if a.text().replace("&", "") == text)
                assert action.isEnabled(), text
                if shot and text == path[-1]:
                    shoot_screen(shot)
                click(menu, menu.actionGeometry(action).center())
                if menu := action.menu():
                    until(menu.isVisible, 10)
        except Exception as error:
            errors.append(f"{path}: {error!r}")
            top.close()

    QTimer.singleShot(50, follow)
    on_screen = view.viewport().mapToGlobal(place)
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, place, on_screen)
    QApplication.sendEvent(view.viewport(), event)
    if wait:
        until(lambda: not start_lodeline().maps.commands.busy)
        pause(30)


def from_map_menu(layer, text, **how):
    choose(layer, "Lodeline map", text, **how)


def pixels_of(image):
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    data = image.constBits().asstring(image.sizeInBytes())
    return np.frombuffer(data, np.uint8).reshape(image.height(), image.width(), 4).astype(int)


def seen_on_map():
    """When it has come to rest: one drawing may be followed by another."""
    canvas, last = iface.mapCanvas(), None
    while True:
        pause(60)
        until(lambda: not canvas.isDrawing())
        pause(20)
        image = canvas.viewport().grab().toImage()
        if image == last and not canvas.isDrawing():
            return pixels_of(image)[..., :3]
        last = image


def zoom_to(layer):
    canvas = iface.mapCanvas()
    extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
    canvas.setExtent(extent.scaled(1.03))
    canvas.refresh()


def panel(node=None):
    """The names in the Layers panel, with each group as its name and a list."""
    children = (node or QgsProject.instance().layerTreeRoot()).children()
    return [[e.name(), panel(e)] if QgsLayerTree.isGroup(e) else e.name() for e in children]


def legend_nodes(layer):
    node = QgsProject.instance().layerTreeRoot().findLayer(layer.id())
    return iface.layerTreeView().layerTreeModel().layerLegendNodes(node)


def sheet_of(layer, name, dpi=110):
    """Makes it from the menu, closes the designer, and prints it to NAME.png."""
    from_map_menu(layer, "Make a map sheet…")
    (designer,) = iface.openLayoutDesigners()
    layout = designer.layout()
    pause(300)
    designer.close()
    # Or it would wait for the script's end, and crash on its deleted layout.
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    pause(50)
    printed(layout, name, dpi)
    return layout


def printed(layout, name, dpi=110):
    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=dpi)
    image.save(str(FOLDER / f"{name}.png"))
    return pixels_of(image)[..., :3]
