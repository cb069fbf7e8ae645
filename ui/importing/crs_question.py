"""Ask for the CRS of a file that does not state one."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QLabel, QVBoxLayout

from ...api.importing.preview import FilePreview
from ...i18n import tr

_WIDTH = 70  # letters


def crs_chooser(when_empty: str) -> Any:
    chooser = QgsProjectionSelectionWidget()
    chooser.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
    chooser.setNotSetText(when_empty)
    chooser.setCrs(QgsCoordinateReferenceSystem())
    return chooser


def plain_label() -> Any:
    """For text that comes from a file."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


class CrsQuestion(QDialog):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Which CRS?"))
        self.setMinimumWidth(_WIDTH * self.fontMetrics().averageCharWidth())
        self.text, self.crs = plain_label(), crs_chooser(tr("None: a local grid, in metres"))
        self.for_all = QCheckBox(tr("The same for the other files that state none"))
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.addButton(tr("Skip this file"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.text, self.crs, self.for_all, buttons):
            layout.addWidget(widget)

    def ask(self, path: Path, preview: FilePreview, others: int) -> None:
        """`others` is the number of files that wait behind it."""
        x, y = preview.corner or (0, 0)
        self.text.setText(
            tr(
                "{file} does not say its CRS. Its coordinates start at X {x:.9g}, Y {y:.9g}. "
                "Choose the CRS that they are in; nothing is reprojected.",
                file=path.name,
                x=x,
                y=y,
            )
        )
        self.crs.setCrs(QgsCoordinateReferenceSystem())
        self.for_all.setChecked(False)
        self.for_all.setVisible(others > 0)
        self.adjustSize()
        self.open()
