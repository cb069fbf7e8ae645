"""Where the workbench's results go: beside the project, as soon as it has a place."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QMessageBox

from ...i18n import tr
from ..keeping.keeper import keep
from ..keeping.marks import attach_report, is_temporary_result


class SaveQuestion(QObject):
    """Asks to save a new project, once."""

    def __init__(self, iface: Any, parent: QObject) -> None:
        super().__init__(parent)
        self._iface = iface
        self._asked = False
        QgsProject.instance().cleared.connect(self._forget)

    def ask(self) -> None:
        if self._asked or QgsProject.instance().fileName():
            return
        self._asked = True
        buttons = QMessageBox.StandardButton
        box = QMessageBox(self._iface.mainWindow())
        box.setIcon(QMessageBox.Icon.Question)
        box.setWindowTitle("Lodeline")
        box.setText(tr("Save the project now?"))
        box.setInformativeText(
            tr(
                "Lodeline keeps its results in a folder beside the project. Until you save the "
                "project, they are temporary."
            )
        )
        box.setStandardButtons(buttons.Save | buttons.No)
        box.button(buttons.No).setText(tr("Later"))
        box.exec()
        wanted = box.clickedButton() is box.button(buttons.Save)
        box.deleteLater()
        if wanted:
            self._iface.actionSaveProject().trigger()

    def _forget(self) -> None:
        self._asked = False


def keep_results(layers: list[Any], report: str) -> tuple[str, list[str]]:
    """Returns a line on where they are, and any warnings."""
    layers = list(filter(is_temporary_result, layers))
    if not layers:
        return "", []
    attach_report(layers[0], report)
    if not QgsProject.instance().fileName():
        return tr("Temporary until you save the project."), []
    kept = keep(layers)
    return "" if kept.lost else tr("Kept in {folder}.", folder=kept.folder), kept.warnings
