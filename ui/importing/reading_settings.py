"""The Import dialog's settings for a file that is read wrongly. Their words are the algorithms'."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsDoubleSpinBox, QgsSpinBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QLineEdit, QWidget

from ...i18n import tr

_LAST_HEADER_LINE, _MOST_HOURS = 1000, 14
_COLUMNS = 3


class ReadingSettings(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        labels = {
            "delimiter": tr("Delimiter"),
            "decimal": tr("Decimal mark"),
            "header_line": tr("Header line"),
            "widths": tr("Widths"),
            "dummy": tr("Dummy codes"),
            "encoding": tr("Encoding"),
            "member": tr("Sheet or member"),
            "utc_offset": tr("UTC offset (h)"),
            "variable": tr("Variable"),
        }
        self.editors = {name: self._editor(name) for name in labels}
        self._labels = {name: QLabel(text) for name, text in labels.items()}
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for place, (name, editor) in enumerate(self.editors.items()):
            row, column = divmod(place, _COLUMNS)
            editor.setToolTip(f"{_definition(name).description()}\n{_definition(name).help()}")
            layout.addWidget(self._labels[name], row, 2 * column)
            layout.addWidget(editor, row, 2 * column + 1)
            layout.setColumnStretch(2 * column + 1, 1)

    def suit(self, is_grid: bool) -> None:
        for name, editor in self.editors.items():
            for widget in (editor, self._labels[name]):
                widget.setEnabled(is_grid == (name == "variable"))

    def forget(self) -> None:
        for editor in self.editors.values():
            if isinstance(editor, QComboBox):
                editor.setCurrentIndex(0)
            else:
                editor.clear()

    def values(self) -> dict[str, Any]:
        """Those that are set, as keywords of the readers."""
        found = {name: _value(editor) for name, editor in self.editors.items()}
        return {name: value for name, value in found.items() if value is not None}

    def _editor(self, name: str) -> Any:
        if _definition(name).type() == "enum":
            editor = QComboBox()
            editor.addItems(_definition(name).options())
            editor.currentIndexChanged.connect(self.changed)
        elif _definition(name).type() == "number":
            is_line = name == "header_line"
            editor = QgsSpinBox() if is_line else QgsDoubleSpinBox()
            # The least value stands for none.
            editor.setRange(
                *((-1, _LAST_HEADER_LINE) if is_line else (-_MOST_HOURS - 1, _MOST_HOURS))
            )
            editor.setClearValueMode(type(editor).ClearValueMode.MinimumValue, tr("Automatic"))
            editor.clear()
            editor.valueChanged.connect(self.changed)
        else:
            editor = QLineEdit()
            editor.textChanged.connect(self.changed)
        return editor


def _definition(name: str) -> Any:
    algorithm = "lodeline:importgrid" if name == "variable" else "lodeline:importsurvey"
    found = QgsApplication.processingRegistry().algorithmById(algorithm)
    return found.parameterDefinition(name.upper())


def _value(editor: Any) -> Any:
    if isinstance(editor, QComboBox):
        return editor.currentIndex() or None
    if isinstance(editor, QLineEdit):
        return editor.text().strip() or None
    return None if editor.value() == editor.minimum() else editor.value()
