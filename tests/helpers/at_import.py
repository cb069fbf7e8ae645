"""For scripts inside the QGIS desktop: dropping files, the Browser and the Import dialog."""

from contextlib import contextmanager

import processing
from qgis.core import Qgis, QgsProject
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QPushButton
from qgis.utils import iface

from .in_desktop import LEFT, PLAIN, bar_messages, click, pause, start_lodeline, until


def afresh():
    QgsProject.instance().clear()
    bar_messages()


def drop(widget, *paths, data=None):
    """As a file manager does. Qt passes it up to the first parent that takes it."""
    if data is None:
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    how = Qt.DropAction.CopyAction, data, LEFT, PLAIN
    QApplication.sendEvent(widget, QDragEnterEvent(QPoint(30, 30), *how))
    QApplication.sendEvent(widget, QDropEvent(QPointF(30, 30), *how))
    pause(200)  # QGIS opens what was dropped after 50 ms


def drop_on_the_map(*paths):
    drop(iface.mapCanvas().viewport(), *paths)


def importer():
    return start_lodeline().entrances.importer


def imported():
    """Waits, and gives the project's layers by name."""
    until(lambda: importer() is None or not importer().busy)
    return {each.name(): each for each in QgsProject.instance().mapLayers().values()}


def crs_question():
    until(lambda: importer().question is not None and importer().question.isVisible())
    return importer().question


def press(dialog, text):
    (button,) = (each for each in dialog.findChildren(QPushButton) if each.text() == text)
    click(button)


def import_dialog(*paths):
    """From the menu, with the files' names typed in."""
    (action,) = (a for a in start_lodeline().menu.menu.actions() if a.text() == "Import…")
    action.trigger()
    dialog = importer().dialog
    typed = " ".join(f'"{path}"' for path in paths) if len(paths) > 1 else str(paths[0])
    dialog.files.findChild(QLineEdit).setText(typed)
    return read(dialog)


def read(dialog):
    until(lambda: not dialog.busy)
    return dialog


def choose(combo, text):
    """Opens the list, and clicks the item. A layer's name may be followed by its CRS."""
    texts = [combo.itemText(index).split(" [")[0] for index in range(combo.count())]
    combo.showPopup()
    view, item = combo.view(), combo.model().index(texts.index(text), 0)
    view.scrollTo(item)
    pause(QApplication.doubleClickInterval() + 50)  # an earlier release would not count
    QTest.mouseClick(view.viewport(), LEFT, PLAIN, view.visualRect(item).center())
    pause(20)


def shown_uses(dialog):
    return {name: each.currentText() for name, each in dialog.uses.choices.items()}


@contextmanager
def algorithm_dialog(name, parameters=None):
    dialog = processing.createAlgorithmDialog(f"lodeline:{name}", parameters or {})
    dialog.show()
    pause(100)
    try:
        yield dialog
    finally:
        dialog.close()


def shown_fields(dialog):
    """The fields and the unit that are not empty."""
    wrappers = dialog.mainWidget().wrappers
    names = [name for name in wrappers if name.endswith("_FIELD") or name == "UNITS"]
    shown = {name: wrappers[name].wrappedWidget().currentText() for name in names}
    return {name: text for name, text in shown.items() if text not in ("", "[Not selected]")}


def history():
    """The commands in Processing's history, oldest first."""
    if Qgis.versionInt() >= 32400:
        entries = QgsGui.historyProviderRegistry().queryEntries()
        return [each.entry.get("python_command", "") for each in entries]
    from processing.core.ProcessingLog import ProcessingLog

    return [each.text for each in ProcessingLog.getLogEntries()]
