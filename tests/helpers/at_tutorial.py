"""For scripts inside the QGIS desktop: a tutorial's text, and doing as its steps say."""

import re

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtWidgets import (
    QAbstractSpinBox,
    QCheckBox,
    QComboBox,
    QDockWidget,
    QLineEdit,
    QTextEdit,
)
from qgis.utils import iface

from . import ROOT
from .at_dialogs import pick
from .at_import import algorithm_dialog, shown_fields
from .at_map import seen_on_map, zoom_to
from .in_desktop import layer, pause, shoot_screen, until

SELECTED = "Selected features only"


class Step:
    def __init__(self, page, number):
        self._text = re.split(r"^## .*", (ROOT / "docs" / page).read_text("utf-8"), flags=re.M)[
            number
        ]

    def words(self, pattern):
        return re.search(pattern, " ".join(self._text.split()))[1]

    def number(self, pattern):
        return float(self.words(pattern).replace(",", "").replace("−", "-"))

    def says(self, pattern, found, within=None):
        """By default, `found` rounds to the printed figure."""
        decimals = len(self.words(pattern).partition(".")[2])
        within = within or 0.51 * 10**-decimals
        assert abs(found - self.number(pattern)) <= within, (pattern, found)

    def algorithm(self):
        """The first that it names, in the menu or in a group of the toolbox."""
        *group, title = self.words(r"Lodeline ▸ (.*?)\*").split(" ▸ ")
        every = QgsApplication.processingRegistry().providerById("lodeline").algorithms()
        (named,) = (each for each in every if each.displayName() == title)
        assert group in ([], [named.group()])
        return named

    def run(self):
        """With its table's values, and no others. Gives the log, and the fields shown."""
        rows = [line.split("|")[1:3] for line in self._text.splitlines() if line[:2] == "| "]
        with algorithm_dialog(self.algorithm().name()) as dialog:
            for label, value in rows[1:]:
                _enter(dialog, label.strip(), value.strip(" `"))
            fields = shown_fields(dialog)
            dialog.runButton().click()
            until(dialog.runButton().isEnabled, 240)
            log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
        pause(100)
        assert "Execution completed" in log, log
        return log, fields


def show(name, shown):
    QgsProject.instance().layerTreeRoot().findLayer(layer(name)).setItemVisibilityChecked(shown)


def make_room():
    """Closes the panels that a picture does not need."""
    iface.messageBar().clearWidgets()
    iface.mainWindow().statusBar().hide()  # it would widen the window past a small screen
    for name in ("Browser", "ResultsViewer", "ProcessingToolbox"):
        if dock := iface.mainWindow().findChild(QDockWidget, name):
            dock.hide()
    pause(100)


def shoot_tidily(name, subject):
    """The whole survey, with the legend of the layer `subject` alone."""
    make_room()
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        node.setExpanded(node.layer() is subject)
    iface.setActiveLayer(subject)
    zoom_to(layer("Sample terrain"))
    seen_on_map()
    shoot_screen(name)


def _enter(dialog, label, value):
    wrappers = dialog.mainWidget().wrappers
    if label == SELECTED:
        box = wrappers["INPUT"].wrappedWidget().findChild(QCheckBox)
        assert (box.text(), box.isEnabled()) == (SELECTED, True)
        box.setChecked(True)
        return
    definitions = dialog.algorithm().parameterDefinitions()
    (name,) = (each.name() for each in definitions if each.description().split(" (")[0] == label)
    widget = wrappers[name].wrappedWidget()
    if isinstance(widget, QLineEdit):
        widget.setText(value)
    elif isinstance(widget, QAbstractSpinBox):
        widget.setValue(float(value))
    else:
        pick(widget if isinstance(widget, QComboBox) else widget.findChild(QComboBox), value)
