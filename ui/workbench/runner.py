"""Run an algorithm as its dialog would: in a task, in the history, with its outputs loaded."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, QObject, pyqtSignal

from ...api.support.notes import note_label
from ..compat import record_in_history
from ..keeping.marks import mark_as_reading_own_copies
from .layers import private_copy
from .results import keep_results

TEMPORARY = "TEMPORARY_OUTPUT"
_PATIENCE = 60  # seconds for a cancelled task to stop


def to_project() -> Any:
    """The value of an output that is to be loaded, and kept with the project."""
    return QgsProcessingOutputLayerDefinition(TEMPORARY, QgsProject.instance())


class _Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.errors: list[str] = []
        self.notes: list[str] = []

    def pushInfo(self, info: str) -> None:
        label, _, text = info.partition(": ")
        if label == note_label():
            self.notes.append(text)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


@dataclass(eq=False)
class TaskRun:
    algorithm: Any
    parameters: dict[str, Any]
    done: Callable[[TaskRun], None]
    context: Any = field(default_factory=QgsProcessingContext)
    feedback: _Feedback = field(default_factory=_Feedback)
    results: dict[str, Any] = field(default_factory=dict)
    loaded: dict[str, Any] = field(default_factory=dict)  # layers, by the name of their output
    whereabouts: str = ""  # of those layers, for the user
    task: Any = None
    cancelled: bool = False

    def layer(self, output: str) -> Any:
        """As it was loaded."""
        return self.loaded.get(output)


class Runner(QObject):
    """One wanted run at a time: a new one cancels the last."""

    failed = pyqtSignal(str)
    progressed = pyqtSignal(float)
    idle = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._runs: list[TaskRun] = []
        # Or the results of one project would land in the next.
        QgsProject.instance().cleared.connect(self.cancel)

    @property
    def busy(self) -> bool:
        return bool(self._runs)

    def start(self, name: str, parameters: dict[str, Any], done: Callable[[TaskRun], None]) -> None:
        self.cancel()
        algorithm = QgsApplication.processingRegistry().algorithmById(f"lodeline:{name}")
        given = {key: value for key, value in parameters.items() if value is not None}
        run = TaskRun(algorithm, {key: _copied(value) for key, value in given.items()}, done)
        run.context.setProject(QgsProject.instance())
        record_in_history(algorithm, given, run.context)
        run.task = QgsProcessingAlgRunnerTask(algorithm, run.parameters, run.context, run.feedback)
        mark_as_reading_own_copies(run.task)
        run.task.executed.connect(lambda succeeded, results: self._end(run, succeeded, results))
        run.task.progressChanged.connect(self._show_progress)
        self._runs.append(run)
        self.progressed.emit(0)
        QgsApplication.taskManager().addTask(run.task)

    def cancel(self) -> None:
        for run in list(self._runs):
            run.cancelled = True
            run.task.cancel()

    def shut_down(self) -> None:
        """Waits, since a task would go on to use code that is being unloaded."""
        self.cancel()
        deadline = time.monotonic() + _PATIENCE
        while self._runs and time.monotonic() < deadline:
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            time.sleep(0.01)

    def _show_progress(self, percent: float) -> None:
        self.progressed.emit(percent / 100)

    def _end(self, run: TaskRun, succeeded: bool, results: dict[str, Any]) -> None:
        if run not in self._runs:
            return
        self._runs.remove(run)
        if succeeded and not run.cancelled:
            run.results = results
            _load(run)
            run.done(run)
        elif not (run.cancelled or run.feedback.isCanceled()):
            self.failed.emit("\n".join(run.feedback.errors))
        if not self.busy:
            self.idle.emit()


def _load(run: TaskRun) -> None:
    from processing.gui.Postprocessing import handleAlgorithmResults

    handleAlgorithmResults(run.algorithm, run.context, run.feedback)
    for name, value in run.parameters.items():
        if isinstance(value, QgsProcessingOutputLayerDefinition) and run.results.get(name):
            layer = QgsProcessingUtils.mapLayerFromString(run.results[name], run.context)
            if layer is not None:
                run.loaded[name] = layer
    layers = list(run.loaded.values())
    run.whereabouts, warnings = keep_results(layers, run.results.get("REPORT", ""))
    run.feedback.warnings += warnings


def _copied(value: Any) -> Any:
    if isinstance(value, list):
        return [_copied(each) for each in value]
    return private_copy(value) if isinstance(value, QgsMapLayer) else value
