"""When the project is saved, keep Lodeline's temporary layers with it."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject

from ...i18n import tr
from ..message_bar import inform, warn
from .keeper import Kept, keep
from .marks import file_of, is_temporary_result, mark_as_result, reads_own_copies
from .switching import switch_in_file


class KeepOnSave(QObject):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self._kept = Kept(None)
        self._project = QgsProject.instance()
        # QGIS emits this before it writes any layer.
        self._project.writeProject.connect(self._keep)
        self._project.writeMapLayer.connect(self._point_at_copy)
        self._project.projectSaved.connect(self._tell)
        self._project.layersAdded.connect(self._mark_duplicates)

    def remove(self) -> None:
        sip.delete(self)

    def _temporary(self) -> list[Any]:
        return list(filter(is_temporary_result, self._project.mapLayers().values()))

    def _keep(self) -> None:
        self._kept = Kept(None)
        if layers := self._temporary():
            edited = [layer for layer in layers if layer.isEditable()]
            self._kept = keep(layers, in_use=layers if _algorithm_is_running() else edited)

    def _point_at_copy(self, layer: Any, element: Any) -> None:
        copy = self._kept.copies.get(layer.id())
        if copy and is_temporary_result(layer):
            switch_in_file(element, copy)

    def _tell(self) -> None:
        if self._kept.copies and (folder := self._kept.folder):
            inform(self._iface, tr("Temporary layers are now in {folder}.", folder=folder.name))
        for warning in self._kept.warnings:
            warn(self._iface, warning)
        if self._kept.lost:
            # So that QGIS asks before it closes the project.
            self._project.setDirty(True)

    def _mark_duplicates(self, added: list[Any]) -> None:
        files = {file_of(layer) for layer in self._temporary()} - {None}
        for layer in added:
            if files and file_of(layer) in files:
                mark_as_result(layer)


def _algorithm_is_running() -> bool:
    """It may be reading any layer, from another thread."""
    tasks = QgsApplication.taskManager().activeTasks()
    return any(
        task.inherits("QgsProcessingAlgRunnerTask") and not reads_own_copies(task) for task in tasks
    )
