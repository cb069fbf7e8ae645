"""Import files one after another, in the background: look, ask for a missing CRS, then run."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer

from ...algorithms.parameters import UNITS
from ...api.data.guessing import unit_of_title
from ...api.importing.preview import FilePreview, preview_file
from ...i18n import tr
from ..message_bar import inform, warn
from ..workbench.runner import Runner, TaskRun, to_project
from ..workbench.worker import Worker
from .crs_question import CrsQuestion
from .dialog import ImportDialog
from .orders import Order

_MOST_WARNINGS = 3  # of one file; more would not be read in the message bar


class Importer(QObject):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self._waiting: list[Order] = []
        self._current: Order | None = None
        self._imported: list[str] = []
        self._warnings: list[str] = []
        self._crs_for_all: Any = None
        self.question: CrsQuestion | None = None
        self.dialog: ImportDialog | None = None
        self._worker, self._runner = Worker(), Runner()
        # QGIS hands over a drop's files one by one, and all should be known before the first goes.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._go_on)
        for helper in (self._worker, self._runner):
            helper.failed.connect(self._fail)
            helper.idle.connect(self._wake)
        self._runner.idle.connect(self._finish)
        QgsProject.instance().cleared.connect(self._cancel)

    @property
    def busy(self) -> bool:
        return bool(self._current or self._waiting or self._imported or self._warnings)

    def take(self, paths: Sequence[Path]) -> None:
        """A file and its sidecars, dropped together, all name the same file."""
        known = {order.path for order in (self._current, *self._waiting) if order}
        self._add([Order(path) for path in dict.fromkeys(paths) if path not in known])

    def show_dialog(self, paths: Sequence[Path] = ()) -> None:
        if self.dialog is None:
            self.dialog = ImportDialog(self._iface.mainWindow())
            self.dialog.ordered.connect(self._add)
        if paths or not self.dialog.isVisible():
            self.dialog.start(paths)
        self.dialog.show()
        self.dialog.raise_()

    def shut_down(self) -> None:
        QgsProject.instance().cleared.disconnect(self._cancel)
        self._cancel()
        self._worker.shut_down()
        self._runner.shut_down()
        if self.dialog is not None:
            self.dialog.shut_down()
        # At once: a deferred deletion would run after the plugin's modules have gone.
        for part in (self.dialog, self.question, self._worker, self._runner, self):
            if part is not None:
                sip.delete(part)

    def _add(self, orders: Sequence[Order]) -> None:
        self._waiting += orders
        self._wake()

    def _wake(self) -> None:
        self._soon.start(0)

    def _finish(self) -> None:
        self._current = None
        self._wake()

    def _cancel(self) -> None:
        """Or the files dropped on one project would land in the next."""
        self._waiting, self._imported, self._warnings = [], [], []
        self._current = self._crs_for_all = None
        self._worker.cancel()
        if self.question is not None:
            self.question.reject()

    def _go_on(self) -> None:
        if self._current or self._worker.busy or self._runner.busy:
            return
        if not self._waiting:
            self._sum_up()
            return
        order = self._current = self._waiting.pop(0)
        if order.preview is not None:
            self._decide(order, order.preview)
        else:
            settings = {"variable": order.parameters.get("VARIABLE", "")}
            look = partial(preview_file, order.path, settings, order.as_grid, patient=True)
            self._worker.submit(look, partial(self._decide, order))

    def _decide(self, order: Order, preview: FilePreview) -> None:
        order.preview = preview
        is_shown = self.dialog is not None and self.dialog.isVisible()
        if preview.fault and len(preview.rows.columns) > 1 and not (is_shown or order.is_settled):
            # It is a table, and the user can say how to read it.
            self.show_dialog([order.path])
            self._finish()
        elif preview.fault:
            self._fail(preview.fault)
        elif preview.lacks_crs and not order.is_settled and self._crs_for_all is None:
            self._ask(order, preview)
        else:
            self._run(order, self._crs_for_all if preview.lacks_crs else None)

    def _ask(self, order: Order, preview: FilePreview) -> None:
        if self.question is None:
            self.question = CrsQuestion(self._iface.mainWindow())
            self.question.finished.connect(self._take_answer)
        self.question.ask(order.path, preview, others=len(self._waiting))

    def _take_answer(self, accepted: int) -> None:
        if self.question is None or self._current is None:
            return
        if not accepted:
            self._finish()
            return
        if self.question.for_all.isChecked():
            self._crs_for_all = self.question.crs.crs()
        self._run(self._current, self.question.crs.crs())

    def _run(self, order: Order, crs: Any) -> None:
        is_grid = order.preview is not None and order.preview.is_grid
        parameters = {"INPUT": str(order.path), **order.parameters, "OUTPUT": to_project()}
        if crs is not None and crs.isValid():
            parameters.setdefault("CRS", crs)
        if unit := _unit_by_name(order):
            parameters["UNITS"] = UNITS.index(unit)
        name = "importgrid" if is_grid else "importsurvey"
        self._runner.start(name, parameters, partial(self._tell, order))

    def _tell(self, order: Order, run: TaskRun) -> None:
        name = order.path.name
        if unit := _unit_by_name(order):
            name = tr("{file} (in {unit}, by its name)", file=name, unit=unit)
        self._imported.append(name)
        # The user has been asked for it already.
        asked = tr("The file does not say its CRS, so the layer has none. Set CRS to give it one.")
        warnings = [each for each in run.feedback.warnings if each != asked]
        if unshown := len(warnings[_MOST_WARNINGS:]):
            more = tr("“Import…” shows {count:,} more.", count=unshown)
            warnings = [*warnings[:_MOST_WARNINGS], more]
        if warnings:
            self._warnings.append(f"{order.path.name}: {' '.join(warnings)}")

    def _fail(self, reason: str) -> None:
        if self._current is not None:
            name = self._current.path.name
            self._warnings.append(tr("{file} was not imported. {reason}", file=name, reason=reason))
        self._finish()

    def _sum_up(self) -> None:
        if self._imported:
            inform(self._iface, tr("Imported {files}.", files=", ".join(self._imported)))
        # Last, since the bar shows its newest message.
        for warning in self._warnings:
            warn(self._iface, warning)
        self._imported, self._warnings, self._crs_for_all = [], [], None


def _unit_by_name(order: Order) -> str:
    """Of a grid that states none, unless the user saw its unit in the dialog."""
    preview = order.preview
    if order.is_settled or preview is None or not preview.is_grid or preview.unit:
        return ""
    unit = unit_of_title(order.path.stem)
    return unit if unit in UNITS else ""
