"""Files that are dropped on QGIS, or on the workbench."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsMimeDataUtils, QgsProviderRegistry
from qgis.gui import QgsCustomDropHandler
from qgis.PyQt.QtCore import QEvent, QMimeData, QObject, QPoint, QPointF, Qt, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtWidgets import QApplication

from ...algorithms.inputs.openable import file_to_import, may_be_survey_data, only_lodeline_opens
from ..optional import optional

PROVIDER_KEY = "lodeline"
Take = Callable[[Sequence[Path]], None]

_DRAGS = (QEvent.Type.DragEnter, QEvent.Type.DragMove)


class DropHandler(QgsCustomDropHandler):
    """QGIS offers it each file of a drop, before it tries to open that itself."""

    def __init__(self, take: Take) -> None:
        super().__init__()
        self._take = take

    def customUriProviderKey(self) -> str:
        return PROVIDER_KEY

    def handleCustomUriDrop(self, uri: Any) -> None:
        self._take([Path(uri.uri)])

    def handleFileDrop(self, file: str) -> bool:
        with optional():
            path = file_to_import(Path(file))
            if only_lodeline_opens(path):
                self._take([path])
                return True
        return False


class WorkbenchDrops(QObject):
    """It takes tables too, and passes projects and other layers on to QGIS."""

    def __init__(self, dock: Any, window: Any, take: Take) -> None:
        super().__init__(dock)
        self._window, self._take = window, take
        dock.setAcceptDrops(True)
        dock.installEventFilter(self)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() not in (*_DRAGS, QEvent.Type.Drop):
            return False
        paths = _files_in(event.mimeData())
        if not any(map(may_be_survey_data, paths)):
            return False
        # A move would let the file manager delete the file.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        if event.type() == QEvent.Type.Drop:
            with optional():
                paths = list(map(file_to_import, paths))
                self._take([path for path in paths if may_be_survey_data(path)])
                self._pass_on([path for path in paths if not may_be_survey_data(path)])
        return True

    def _pass_on(self, paths: Sequence[Path]) -> None:
        if not paths:
            return
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
        how = (
            Qt.DropAction.CopyAction,
            data,
            Qt.MouseButton.NoButton,
            Qt.KeyboardModifier.NoModifier,
        )
        QApplication.sendEvent(self._window, QDragEnterEvent(QPoint(), *how))
        QApplication.sendEvent(self._window, QDropEvent(QPointF(), *how))


def _files_in(data: Any) -> list[Path]:
    """From a file manager, or from the Browser."""
    if not QgsMimeDataUtils.isUriList(data):
        return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
    decode, uris = QgsProviderRegistry.instance().decodeUri, QgsMimeDataUtils.decodeUriList(data)
    return [Path(decode(uri.providerKey, uri.uri).get("path") or uri.uri) for uri in uris]
