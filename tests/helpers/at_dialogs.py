"""For scripts inside the QGIS desktop: algorithms' dialogs, with pauses as long as a user's."""

import threading
from pathlib import Path

import processing
from qgis.core import QgsApplication
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import Qt, QThreadPool, QTimer
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QLineEdit, QTextEdit, QToolButton
from qgis.utils import iface

from .in_desktop import pause, start_lodeline, until

EXPIRY = 200  # milliseconds; Qt waits for 30 s


class PoolThreads:
    """Makes Qt retire idle threads soon, and notes those that have run a task."""

    def __init__(self):
        self._used = set()
        tasks = QgsApplication.taskManager()
        QThreadPool.globalInstance().setExpiryTimeout(EXPIRY)
        # From QGIS 3.34, tasks have a pool of their own.
        for pool in tasks.findChildren(QThreadPool):
            pool.setExpiryTimeout(EXPIRY)
        tasks.taskAdded.connect(self._watch)

    def _watch(self, number):
        task = QgsApplication.taskManager().task(number)
        task.begun.connect(self._note, Qt.ConnectionType.DirectConnection)

    def _note(self):
        self._used.add(threading.get_native_id())

    def expire(self):
        """Returns when the system has no more of the threads that ran tasks since the last call."""
        used = self._used - {threading.get_native_id()}
        assert used, "no task ran in a pool thread"
        # Well short of Qt's usual 30 s.
        until(lambda: not any(Path(f"/proc/self/task/{each}").exists() for each in used), 20)
        self._used.clear()


def from_menu(title, choices=()):
    """Chooses Plugins ▸ Lodeline ▸ `title`, fills in the dialog and runs it. Returns the log."""
    (action,) = (a for a in start_lodeline().menu.menu.actions() if a.text() == f"{title}…")
    return _use_dialog(action.trigger, choices)


def from_toolbox(group, title, choices=()):
    algorithms = QgsApplication.processingRegistry().providerById("lodeline").algorithms()
    (chosen,) = (a for a in algorithms if (a.group(), a.displayName()) == (group, title))
    return _use_dialog(lambda: processing.execAlgorithmDialog(chosen.id()), choices)


def _use_dialog(open_dialog, choices):
    logs = []

    def use():
        (dialog,) = (
            each
            for each in QApplication.topLevelWidgets()
            if isinstance(each, QgsProcessingAlgorithmDialogBase) and each.isVisible()
        )
        try:
            for label, value in dict(choices).items():
                _choose(dialog, label, value)
            dialog.runButton().click()
            until(dialog.runButton().isEnabled, 240)
            logs.append(dialog.findChild(QTextEdit, "txtLog").toPlainText())
        finally:
            dialog.close()

    QTimer.singleShot(0, use)
    open_dialog()
    pause(50)
    iface.mapCanvas().waitWhileRendering()
    (log,) = logs
    assert "Execution completed" in log, log
    return log


def _choose(dialog, label, value):
    """By the words on the screen."""
    definitions = dialog.algorithm().parameterDefinitions()
    (definition,) = (each for each in definitions if each.description().split(" (")[0] == label)
    widget = dialog.mainWidget().wrappers[definition.name()].wrappedWidget()
    if definition.isDestination():
        menu = widget.findChild(QToolButton, "mSelectButton").menu()
        menu.aboutToShow.emit()
        (action,) = (each for each in menu.actions() if each.text() == value)
        action.trigger()
    elif isinstance(value, Path):
        widget.findChild(QLineEdit).setText(str(value))
    else:
        pick(widget if isinstance(widget, QComboBox) else widget.findChild(QComboBox), value)


def pick(combo, text):
    """A layer's name may be followed by its CRS."""
    texts = [combo.itemText(index).split(" [")[0] for index in range(combo.count())]
    combo.setCurrentIndex(texts.index(text))
    combo.activated.emit(combo.currentIndex())
