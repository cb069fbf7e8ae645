"""For scripts that run inside the QGIS desktop: waiting, the mouse, and screenshots."""

import faulthandler
import json
import os
import sys
import time
import traceback
from pathlib import Path

from qgis.core import QgsApplication, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import iface, loadPlugin, plugins, startPlugin

FOLDER = Path(os.environ["LODELINE_DESKTOP_FOLDER"])
LEFT, RIGHT, NO_BUTTON = (
    Qt.MouseButton.LeftButton,
    Qt.MouseButton.RightButton,
    Qt.MouseButton.NoButton,
)
PLAIN = Qt.KeyboardModifier.NoModifier


PATIENCE = 300  # seconds for one scene


def pause(milliseconds):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def until(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        pause(5)


def shoot(widget, name):
    pause(300)
    iface.mapCanvas().waitWhileRendering()
    widget.grab().save(str(FOLDER / f"{name}.png"))


def layer(name):
    return QgsProject.instance().mapLayersByName(name)[0]


def _send(widget, kind, place, button, held, keys):
    place = QPointF(place)
    on_screen = QPointF(widget.mapToGlobal(place.toPoint()))
    QApplication.sendEvent(widget, QMouseEvent(kind, place, on_screen, button, held, keys))


def hover(widget, place):
    _send(widget, QEvent.Type.MouseMove, place, NO_BUTTON, NO_BUTTON, PLAIN)


def drag(widget, *places, button=LEFT, keys=PLAIN):
    _send(widget, QEvent.Type.MouseButtonPress, places[0], button, button, keys)
    for place in places[1:]:
        _send(widget, QEvent.Type.MouseMove, place, NO_BUTTON, button, keys)
    _send(widget, QEvent.Type.MouseButtonRelease, places[-1], button, NO_BUTTON, keys)


def click(widget, place=None, **how):
    assert widget.isVisible()
    assert widget.isEnabled()
    drag(widget, widget.rect().center() if place is None else place, **how)


def on_map(x, y):
    """The pixel of the canvas's viewport at these map coordinates."""
    pixel = iface.mapCanvas().getCoordinateTransform().transform(QgsPointXY(x, y))
    return QPointF(pixel.x(), pixel.y())


def start_lodeline():
    if "lodeline" not in plugins:
        assert loadPlugin("lodeline")
        assert startPlugin("lodeline")
    return plugins["lodeline"]


def play(*scenes, start=True):
    """An error in a slot, or one that Lodeline logs, fails the scene as well."""
    seen, errors = {}, []

    def logged(message, tag, level):
        if "Traceback" in message:
            errors.append(message)

    def main():
        sys.excepthook = lambda *error: errors.append("".join(traceback.format_exception(*error)))
        QgsApplication.messageLog().messageReceived.connect(logged)
        iface.mainWindow().resize(1400, 900)
        for scene in scenes:
            value = None
            faulthandler.dump_traceback_later(PATIENCE, exit=True, file=2)
            try:
                if start:
                    start_lodeline()
                value = scene()
                pause(20)
            except Exception:
                errors.append(traceback.format_exc())
                shoot(iface.mainWindow(), f"failed-{scene.__name__}")
            seen[scene.__name__] = {"failure": "\n".join(errors), "value": value}
            errors.clear()
            (FOLDER / "seen.json").write_text(json.dumps(seen))
        os._exit(0)  # or QGIS would ask whether to save the project

    faulthandler.enable(2)
    QTimer.singleShot(500, main)
