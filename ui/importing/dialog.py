"""The Import dialog: a file's first rows, what they were taken for, and ways to correct that."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFileWidget
from qgis.PyQt.QtCore import QSize, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QLabel,
    QPlainTextEdit,
    QVBoxLayout,
)

from ...algorithms.crs import crs_of, wkt_of
from ...algorithms.inputs.openable import file_to_import
from ...api.importing.preview import FilePreview, preview_file
from ...i18n import tr
from ..workbench.worker import Worker
from .column_uses import ColumnUses
from .crs_question import crs_chooser, plain_label
from .orders import Order
from .reading_settings import ReadingSettings
from .rows_view import RowsView

_SIZE = QSize(940, 620)  # with its frame and a task bar, it fits a screen of 1366 × 768
_TYPING_PAUSE = 250  # milliseconds
_NOTE_LINES = 3
_TABLE_DIGITS, _GRID_DIGITS = 12, 6
# As rows and columns.
_PLACES = {
    "x": (0, 0),
    "y": (1, 0),
    "value": (0, 1),
    "unit": (1, 1),
    "height": (0, 2),
    "height_unit": (1, 2),
    "line": (0, 3),
    "time": (1, 3),
}


class ImportDialog(QDialog):
    ordered = pyqtSignal(list)

    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import a survey or a grid"))
        self.preview: FilePreview | None = None
        self.files = QgsFileWidget()
        self.files.setStorageMode(QgsFileWidget.StorageMode.GetMultipleFiles)
        self.kind = QComboBox()
        self.kind.addItems([tr("Automatic"), tr("A survey"), tr("A grid")])
        self.form, self.crs = plain_label(), crs_chooser(tr("As the file says"))
        self.rows, self.uses, self.settings = RowsView(), ColumnUses(self), ReadingSettings()
        self.notes = QPlainTextEdit()
        self.notes.setReadOnly(True)
        self.notes.setPlaceholderText(tr("No warnings."))
        self.notes.setFixedHeight((_NOTE_LINES + 1) * self.fontMetrics().lineSpacing())
        self._labels = {name: QLabel(text) for name, text in self.uses.labels.items()}
        self.more = QgsCollapsibleGroupBoxBasic(tr("If the file is read wrongly"))
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.button = self._buttons.addButton(tr("Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        self._worker, self._pause = Worker(), QTimer(self)
        self._pause.setSingleShot(True)
        self._lay_out()
        self._connect()
        self.resize(_SIZE)

    @property
    def busy(self) -> bool:
        return self._worker.busy or self._pause.isActive()

    def start(self, paths: Sequence[Path]) -> None:
        quoted = " ".join(f'"{path}"' for path in paths)
        self.files.setFilePath(str(paths[0]) if len(paths) == 1 else quoted)
        self._take_files()

    def shut_down(self) -> None:
        self._pause.stop()
        self._worker.shut_down()

    def _lay_out(self) -> None:
        top = QGridLayout()
        top.addWidget(QLabel(tr("Files")), 0, 0)
        top.addWidget(self.files, 0, 1)
        top.addWidget(QLabel(tr("Read as")), 0, 2)
        top.addWidget(self.kind, 0, 3)
        top.addWidget(QLabel(tr("Format")), 1, 0)
        top.addWidget(self.form, 1, 1, 1, 3)
        top.setColumnStretch(1, 1)
        uses = QGridLayout()
        for name, (row, column) in _PLACES.items():
            uses.addWidget(self._labels[name], row, 2 * column)
            uses.addWidget(self.uses.choices[name], row, 2 * column + 1)
            uses.setColumnStretch(2 * column + 1, 1)
        uses.addWidget(QLabel(tr("CRS")), 2, 0)
        uses.addWidget(self.crs, 2, 1, 1, -1)
        QVBoxLayout(self.more).addWidget(self.settings)
        self.more.setCollapsed(True)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.rows, 1)
        layout.addLayout(uses)
        for widget in (self.more, self.notes, self._buttons):
            layout.addWidget(widget)

    def _connect(self) -> None:
        self.files.fileChanged.connect(self._take_files)
        again = (self.kind.activated, self.crs.crsChanged, self.settings.changed)
        for signal in (*again, self.uses.axes_changed):
            signal.connect(self._look_again)
        self.uses.changed.connect(self._show_uses)
        self._pause.timeout.connect(self._look)
        self._worker.failed.connect(self._show_fault)
        self._buttons.accepted.connect(self._order)
        self._buttons.rejected.connect(self.reject)
        self.finished.connect(self._stop_looking)

    def _paths(self) -> list[Path]:
        named = QgsFileWidget.splitFilePaths(self.files.filePath().strip())
        return list(dict.fromkeys(file_to_import(Path(each)) for each in named if each))

    def _take_files(self) -> None:
        """What was said of one file is not true of the next."""
        self.uses.forget()
        self.settings.forget()
        self.kind.setCurrentIndex(0)
        self.crs.setCrs(crs_of(""))
        self._show(FilePreview(False))
        self._look_again()

    def _look_again(self) -> None:
        self._stop_looking()
        self.preview = None
        self.button.setEnabled(False)
        if self._paths():
            self.form.setText(tr("Reading…"))
            self._pause.start(_TYPING_PAUSE)
        else:
            self.notes.setPlainText(
                tr("Choose a table of readings, an instrument's file or a grid; or several.")
            )

    def _stop_looking(self) -> None:
        self._pause.stop()
        self._worker.cancel()

    def _look(self) -> None:
        settings = {**self.settings.values(), **self.uses.axes(), "crs": wkt_of(self.crs.crs())}
        look = partial(preview_file, self._paths()[0], settings, self._as_grid())
        self._worker.submit(look, self._show)

    def _as_grid(self) -> bool | None:
        return (None, False, True)[int(self.kind.currentIndex())]

    def _show_fault(self, fault: str) -> None:
        self._show(FilePreview(False, fault=fault))

    def _show(self, preview: FilePreview) -> None:
        self.preview = preview
        middle = tr("its middle is shown") if preview.is_grid and preview.rows.columns else ""
        self.form.setText("; ".join(filter(None, (preview.form, preview.size, middle))))
        self.settings.suit(preview.is_grid)
        for name, choice in self.uses.choices.items():
            for widget in (choice, self._labels[name]):
                widget.setEnabled(name == "unit" or not preview.is_grid)
        if not self.crs.crs().isValid():
            self.crs.setNotSetText(_stated_crs(preview))
        self.button.setEnabled(not preview.fault)
        self._show_uses()

    def _show_uses(self) -> None:
        if (preview := self.preview) is None:
            return
        paths = self._paths()
        self.uses.show(preview, paths[0].stem if paths else "")
        if preview.is_grid:
            self.rows.show_rows(preview.rows, {}, _GRID_DIGITS)
        else:
            self.rows.show_rows(preview.rows, self.uses.by_column(), _TABLE_DIGITS)
        notes = [preview.fault, _of_others(preview, paths), *self.uses.doubts, *preview.warnings]
        self.notes.setPlainText("\n".join(filter(None, notes)))

    def _order(self) -> None:
        if (preview := self.preview) is None or preview.fault:
            return
        settings = self.settings.values() | self.uses.axes()
        parameters = {
            name.upper(): value
            for name, value in settings.items()
            if preview.is_grid == (name == "variable")
        }
        if self.crs.crs().isValid():
            parameters["CRS"] = self.crs.crs()
        first, *others = self._paths()
        own = parameters | self.uses.parameters(preview.is_grid)
        if others and not preview.is_grid:
            own["MORE_FILES"] = list(map(str, others))
        orders = [Order(first, preview, own, is_settled=True)]
        if preview.is_grid:
            # The first grid's unit is its own: the next may be a DEM.
            alike = partial(Order, parameters=parameters, is_settled="CRS" in parameters)
            orders += [alike(path, as_grid=self._as_grid()) for path in others]
        self.accept()
        self.ordered.emit(orders)


def _stated_crs(preview: FilePreview) -> str:
    if preview.lacks_crs:
        return tr("The file states none. Choose it, unless this is a local grid in metres")
    if preview.form and not (preview.is_grid or preview.fault or preview.corner):
        return tr("None: with no coordinates, it becomes a table")
    if not preview.crs:
        return tr("As the file says")
    crs = crs_of(preview.crs)
    return tr(
        "From the file: {crs}", crs=" - ".join(filter(None, (crs.authid(), crs.description())))
    )


def _of_others(preview: FilePreview, paths: Sequence[Path]) -> str:
    if len(paths) < 2:
        return ""
    if preview.is_grid:
        return tr("This is {file}. Each of the others becomes a layer too.", file=paths[0].name)
    return tr("This is {file}. The others' rows follow it, in one layer.", file=paths[0].name)
