"""Live computing off the main thread, where only the newest request matters.

QGIS's task manager would queue a preview behind long jobs, and flash its bar at every move.
"""

from __future__ import annotations

import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsMessageLog
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ...algorithms.faults import FORESEEN, message_for
from ...i18n import tr
from ...numerics.errors import Cancelled
from ...numerics.progress import Progress


@dataclass
class _Request:
    work: Callable[[Progress], Any]
    done: Callable[[Any], None]
    cancelled: bool = False


class Worker(QObject):
    failed = pyqtSignal(str)
    progressed = pyqtSignal(float)
    idle = pyqtSignal()
    _ended = pyqtSignal(object, str)

    def __init__(self) -> None:
        super().__init__()
        self._thread = ThreadPoolExecutor(1, "lodeline-workbench")
        self._running: _Request | None = None
        self._waiting: _Request | None = None
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return self._running is not None

    def submit(self, work: Callable[[Progress], Any], done: Callable[[Any], None]) -> None:
        """What is running goes on, or a moving slider would never show anything."""
        self._waiting = _Request(work, done)
        self._start_next()

    def cancel(self) -> None:
        self._waiting = None
        if self._running:
            self._running.cancelled = True

    def shut_down(self) -> None:
        self.cancel()
        self._thread.shutdown()

    def _start_next(self) -> None:
        if self._waiting and not self._running:
            self._running, self._waiting = self._waiting, None
            self._thread.submit(self._run)

    def _run(self) -> None:
        # The request stays held by the main thread, so that its layers are deleted there.
        def progress(fraction: float) -> None:
            if self._running is None or self._running.cancelled:
                raise Cancelled
            self.progressed.emit(fraction)

        result, fault = None, ""
        try:
            result = self._running and self._running.work(progress)
        except FORESEEN as error:
            fault = message_for(error)
        except Exception:
            QgsMessageLog.logMessage(traceback.format_exc(), "Lodeline")
            fault = tr("Something unforeseen went wrong. The Log Messages panel has the details.")
        self._ended.emit(result, fault)

    def _deliver(self, result: Any, fault: str) -> None:
        request, self._running = self._running, None
        if request and not request.cancelled:
            if fault:
                self.failed.emit(fault)
            else:
                request.done(result)
        self._start_next()
        if not self.busy:
            self.idle.emit()
