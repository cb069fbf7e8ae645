"""For scripts that run inside the QGIS desktop: waiting, the mouse, and screenshots."""

import faulthandler
import json
import os
import sys
import time
import traceback
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsApplication, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QPointF, QSize, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtWidgets import QApplication, QLabel, QLineEdit, QPushButton, QTextBrowser
from qgis.utils import iface, loadPlugin, plugins, startPlugin

FOLDER = Path(os.environ["LODELINE_DESKTOP_FOLDER"])
LEFT, RIGHT, NO_BUTTON = (
    Qt.MouseButton.LeftButton,
    Qt.MouseButton.RightButton,
    Qt.MouseButton.NoButton,
)
PLAIN = Qt.KeyboardModifier.NoModifier

PATIENCE = 300  # seconds for one scene
ASKED = 3  # the exit status, if QGIS would not quit without a question
errors = []  # of the scene that is playing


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


def bar_messages():
    """Takes them off the message bar, and returns them as the user read them, oldest first."""
    bar = iface.messageBar()
    texts = [item.findChild(QTextBrowser).toPlainText() for item in reversed(bar.items())]
    bar.clearWidgets()
    return [text for text in texts if text.startswith("Lodeline")]


def logged_faults():
    """Takes the tracebacks so far, which then do not fail the scene."""
    pause(20)
    taken = list(errors)
    errors.clear()
    return taken


@contextmanager
def answering(*answers):
    """Each answer is called with the next modal dialog. One dialog more or less is a fault."""
    left = list(answers)

    def look():
        if (dialog := QApplication.activeModalWidget()) is None:
            return
        if left:
            left.pop(0)(dialog)
        else:
            texts = [label.text() for label in dialog.findChildren(QLabel)]
            errors.append(f"An unforeseen dialog: {dialog.windowTitle()} {texts}")
            dialog.reject()

    timer = QTimer()
    timer.timeout.connect(look)
    timer.start(50)
    try:
        yield
    finally:
        timer.stop()
    assert not left, "a dialog did not appear"


def pressing(text, shot=None):
    def answer(dialog):
        if shot:
            shoot_screen(shot)
        buttons = dialog.findChildren(QPushButton)
        (button,) = (each for each in buttons if each.text().replace("&", "") == text)
        button.click()

    return answer


def naming(path):
    """An answer to a file dialog."""

    def answer(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        pressing("Save")(dialog)

    return answer


def shoot_screen(name):
    """With any dialog over the window."""
    pause(300)
    iface.mapCanvas().waitWhileRendering()
    pause(200)
    QApplication.primaryScreen().grabWindow(0).save(str(FOLDER / f"{name}.png"))


def play(*scenes, start=True, then_quit=False):
    """An error in a slot, or one that Lodeline logs, fails the scene as well."""
    seen = {}

    def logged(message, tag, level):
        if "Traceback" in message:
            errors.append(message)

    def main():
        sys.excepthook = lambda *error: errors.append("".join(traceback.format_exception(*error)))
        QgsApplication.messageLog().messageReceived.connect(logged)
        QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
        screen = QApplication.primaryScreen().size()
        iface.mainWindow().move(0, 0)
        iface.mainWindow().resize(screen.boundedTo(QSize(1400, 900)))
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
        if not then_quit:
            os._exit(0)  # or QGIS would ask whether to save the project
        # Any question about unsaved work would wait for ever.
        QTimer.singleShot(0, lambda: QApplication.activeModalWidget() and os._exit(ASKED))
        iface.actionExit().trigger()

    faulthandler.enable(2)
    QTimer.singleShot(500, main)
