"""For scripts inside the QGIS desktop: from the toolbox to Run, by mouse and keys alone."""

from qgis.core import QgsApplication
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QDialogButtonBox,
    QDockWidget,
    QLineEdit,
    QScrollArea,
    QTextEdit,
)
from qgis.utils import iface

from .at_import import choose
from .in_desktop import LEFT, PLAIN, click, pause, shoot_screen, until


def type_in(widget, text):
    """Over what it holds."""
    line = widget if isinstance(widget, QLineEdit) else widget.findChild(QLineEdit)
    click(line)
    QTest.keyClick(line, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    QTest.keyClicks(line, text)
    QTest.keyClick(line, Qt.Key.Key_Tab)


def run_from_toolbox(name, **entries):
    """Only the `entries` are touched. Returns the log, and the values that the dialog ran with."""
    toolbox = iface.mainWindow().findChild(QDockWidget, "ProcessingToolbox")
    toolbox.setUserVisible(True)
    title = QgsApplication.processingRegistry().algorithmById(f"lodeline:{name}").displayName()
    # QTest types only ASCII.
    type_in(toolbox.searchBox, title.encode("ascii", "replace").decode().split("?")[0])
    tree = toolbox.algorithmTree
    index = tree.model().index(0, 0)
    while not ((found := tree.algorithmForIndex(index)) and found.id() == f"lodeline:{name}"):
        index = tree.indexBelow(index)
        assert index.isValid(), f"the toolbox does not find {title}"
    tree.scrollTo(index)
    outcome = []

    def use():
        try:
            outcome.append(_fill_in_and_run(name, entries))
        except Exception as error:
            outcome.append(error)

    place = tree.visualRect(index).center()
    QTest.mouseClick(tree.viewport(), LEFT, PLAIN, place)
    QTimer.singleShot(0, use)
    QTest.mouseDClick(tree.viewport(), LEFT, PLAIN, place)
    until(lambda: outcome)
    if isinstance(outcome[0], Exception):
        raise outcome[0]
    shoot_screen(f"{name}-map")
    return outcome[0]


def _open_dialogs():
    windows = QApplication.topLevelWidgets()
    return [e for e in windows if isinstance(e, QgsProcessingAlgorithmDialogBase) and e.isVisible()]


def _fill_in_and_run(name, entries):
    until(_open_dialogs, 20)
    (dialog,) = _open_dialogs()
    try:
        pause(100)
        wrappers = dialog.mainWidget().wrappers
        for parameter, text in entries.items():
            widget = wrappers[parameter].wrappedWidget()
            dialog.mainWidget().findChild(QScrollArea).ensureWidgetVisible(widget)
            combo = widget if isinstance(widget, QComboBox) else widget.findChild(QComboBox)
            (choose if combo else type_in)(combo or widget, text)
        values = {key: _shown(each.wrappedWidget()) for key, each in wrappers.items()}
        shoot_screen(f"{name}-dialog")
        click(dialog.runButton())
        until(dialog.runButton().isEnabled, 240)
        shoot_screen(f"{name}-log")
        log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
        assert "Execution completed" in log, log
        return log, {key: text for key, text in values.items() if text}
    finally:
        click(dialog.buttonBox().button(QDialogButtonBox.StandardButton.Close))


def _shown(widget):
    """What a list shows, without a layer's CRS."""
    combo = widget if isinstance(widget, QComboBox) else widget and widget.findChild(QComboBox)
    return combo.currentText().split(" [")[0] if combo else ""
