"""What the tools share: a form, background work, and a line that says how it is going."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsScrollArea
from qgis.PyQt.QtCore import Qt, QTimer, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...i18n import tr
from .choices import Choices
from .layers import GridChooser
from .message import Message, show_through
from .runner import Runner, TaskRun
from .worker import Worker

_QUICK = 400  # milliseconds of work that need no progress bar
_MARGIN = 6  # pixels


def button(text: str, tip: str, act: Callable[[], None]) -> QPushButton:
    made = QPushButton(text)
    made.setToolTip(tip)
    made.clicked.connect(lambda: act())
    return made


def small_button(text: str, tip: str, act: Callable[[], None] | None = None) -> QToolButton:
    made = QToolButton()
    made.setText(text)
    made.setToolTip(tip)
    made.setSizePolicy(QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Fixed)
    if act is not None:
        made.clicked.connect(lambda: act())
    return made


def row(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget)
    return layout


class Tool(QWidget):
    about_to_add = pyqtSignal()  # layers to the project
    edited = pyqtSignal()  # a choice that is stored with the project
    grid: GridChooser

    def __init__(self) -> None:
        super().__init__()
        self.worker, self.runner = Worker(), Runner()
        self.form, self.body, self.message = QFormLayout(), QVBoxLayout(), Message()
        self._report, self._stale, self._closed = "", True, False
        self.report_button = QToolButton()
        self.report_button.setIcon(QgsApplication.getThemeIcon("/mIconHtml.svg"))
        self.report_button.setText(tr("Report"))
        self.report_button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        self.report_button.setToolTip(tr("Open the report"))
        self.report_button.clicked.connect(self._open_report)
        self.bar, self.stop = QProgressBar(), QToolButton()
        self.stop.setIcon(QgsApplication.getThemeIcon("/mTaskCancel.svg"))
        self.stop.setToolTip(tr("Cancel"))
        self.stop.clicked.connect(self._cancel)
        self._slow = QTimer(self)
        self._slow.setSingleShot(True)
        self._slow.timeout.connect(lambda: self._show_bar(self.busy))
        self._lay_out()
        self.report_button.hide()
        self._show_bar(False)
        for source in (self.worker, self.runner):
            source.failed.connect(self.fail)
            source.progressed.connect(self._progress)
            source.idle.connect(self._rest)

    def _lay_out(self) -> None:
        """Only the form and the body may scroll, so that the buttons are always in sight."""
        upper, self.scrolling, self._buttons = QWidget(), QgsScrollArea(), QHBoxLayout()
        inner = QVBoxLayout(upper)
        inner.setContentsMargins(0, 0, 0, 0)
        inner.addLayout(self.form)
        inner.addLayout(self.body, 1)
        self.scrolling.setWidgetResizable(True)
        self.scrolling.setFrameShape(QFrame.Shape.NoFrame)
        self.scrolling.setWidget(upper)
        show_through(self.scrolling)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(*[_MARGIN] * 4)
        layout.addWidget(self.scrolling, 1)
        layout.addLayout(row(self.message, self.report_button))
        layout.addLayout(row(self.bar, self.stop))
        layout.addLayout(self._buttons)

    def put_buttons(self, *buttons: QWidget) -> None:
        for each in buttons:
            self._buttons.addWidget(each)

    def least_width(self) -> int:
        """At which nothing is cut off, even beside a scroll bar."""
        bar = self.scrolling.verticalScrollBar().sizeHint().width()
        upper = self.scrolling.widget().minimumSizeHint().width() + bar + 2 * _MARGIN
        return int(max(upper, self.minimumSizeHint().width()))

    @property
    def busy(self) -> bool:
        return self.worker.busy or self.runner.busy

    def refresh(self) -> None:
        """Compute what is shown again."""
        raise NotImplementedError

    def choices(self) -> dict[str, Any]:
        """What the user has chosen and drawn, as JSON takes it."""
        raise NotImplementedError

    def restore(self, choices: Choices) -> None:
        """Whatever `choices` lacks goes back to its default."""
        raise NotImplementedError

    def add_button(self, text: str, tip: str, act: Callable[[], None]) -> QPushButton:
        """A button that adds layers to the project."""

        def announce_and_act() -> None:
            self.about_to_add.emit()
            act()

        return button(text, tip, announce_and_act)

    def outdate(self) -> None:
        """A hidden tool waits until it is shown."""
        self._stale = True
        if self.isVisible():
            self.catch_up()

    def catch_up(self) -> None:
        if self._stale and not self._closed:
            self._stale = False
            self.refresh()

    def showEvent(self, event: Any) -> None:
        self.catch_up()

    def standing_warning(self) -> str:
        """One that the form shows already, and that a run need not repeat."""
        return ""

    def say(self, *lines: str, warnings: Iterable[str] = ()) -> None:
        """The warnings come after the first line, since later ones may have to be scrolled to."""
        warnings = [each for each in warnings if each != self.standing_warning()]
        self.message.show_text(
            "\n".join([*lines[:1], *(f"⚠ {each}" for each in warnings), *lines[1:]])
        )

    def fail(self, message: str) -> None:
        self.message.show_text(message, is_fault=True)

    def tell_added(self, run: TaskRun) -> None:
        added = tr("Added to the project, and to the history.")
        added = f"{added} {run.whereabouts}".strip()
        self.say(added, *run.feedback.notes, warnings=run.feedback.warnings)
        self.offer_report(run.results.get("REPORT", ""))

    def offer_report(self, path: str) -> None:
        self._report = path
        self.report_button.setVisible(bool(path))

    def shut_down(self) -> None:
        self._closed = True
        self.worker.shut_down()
        self.runner.shut_down()

    def _open_report(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self._report))

    def _cancel(self) -> None:
        self._stale |= self.worker.busy
        self.worker.cancel()
        self.runner.cancel()
        self.say(tr("Cancelled. Nothing was written."))

    def _progress(self, fraction: float) -> None:
        self.bar.setValue(round(100 * fraction))
        if self.bar.isHidden() and not self._slow.isActive():
            self._slow.start(_QUICK)

    def _rest(self) -> None:
        if not self.busy:
            self._slow.stop()
            self._show_bar(False)

    def _show_bar(self, shown: bool) -> None:
        self.bar.setVisible(shown)
        self.stop.setVisible(shown)
