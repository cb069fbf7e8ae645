"""The files that only Lodeline opens, as items of QGIS's Browser."""

from __future__ import annotations

import time
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsDataItem,
    QgsDataItemProvider,
    QgsDirectoryItem,
    QgsMimeDataUtils,
)
from qgis.gui import QgsDataItemGuiProvider, QgsGui
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, QModelIndex, QTimer
from qgis.PyQt.QtGui import QIcon

from ...algorithms.inputs.openable import file_to_import, only_lodeline_opens
from ...algorithms.threads import keep_thread_state
from ...i18n import tr
from ..compat import LISTS_FILES
from ..icons import icon_path
from ..optional import optional
from .drops import PROVIDER_KEY, Take

_PATIENCE = 60  # seconds for a folder to be listed


class _Folder(NamedTuple):
    item: Any
    items: list[Any]


class Browser:
    def __init__(self, model: Any, take: Take, preview: Take) -> None:
        self._model = model
        self._items, self._actions = _Items(), _Actions(take, preview)
        self._soon = QTimer()
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._hide_twins)
        QgsApplication.dataItemProviderRegistry().addProvider(self._items)
        QgsGui.dataItemGuiProviderRegistry().addProvider(self._actions)
        model.rowsInserted.connect(self._note_rows)
        self._refresh(self._folders())

    def remove(self) -> None:
        """Waits, since a folder is listed in a thread that holds on to the provider."""
        self._model.rowsInserted.disconnect(self._note_rows)
        self._soon.stop()
        deadline = time.monotonic() + _PATIENCE
        while self._is_listing() and time.monotonic() < deadline:
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            time.sleep(0.01)
        QgsGui.dataItemGuiProviderRegistry().removeProvider(self._actions)
        QgsApplication.dataItemProviderRegistry().removeProvider(self._items)
        folders = [each for each in self._folders() if any(map(_is_ours, each.items))]
        for folder in folders:
            for item in filter(_is_ours, folder.items):
                folder.item.deleteChildItem(item)
        self._refresh(folders)

    def _note_rows(self) -> None:
        if self._items.has_listed:
            self._soon.start(0)

    def _hide_twins(self) -> None:
        """QGIS lists any .grd as a raster by its name, and then fails to open it."""
        with optional():
            for folder in self._folders():
                ours = {item.path() for item in folder.items if _is_ours(item)}
                for item in folder.items:
                    if not _is_ours(item) and item.path() in ours:
                        folder.item.deleteChildItem(item)

    def _is_listing(self) -> bool:
        states = (folder.item.state() for folder in self._folders())
        return Qgis.BrowserItemState.Populating in states

    def _folders(self) -> list[_Folder]:
        """Through the model: an item's `children()` gives them to Python, which deletes them."""
        model, found, unseen = self._model, [], [QModelIndex()]
        while unseen:
            index = unseen.pop()
            below = [model.index(row, 0, index) for row in range(model.rowCount(index))]
            unseen += below
            if isinstance(item := model.dataItem(index), QgsDirectoryItem):
                found.append(_Folder(item, list(map(model.dataItem, below))))
        return found

    @staticmethod
    def _refresh(folders: list[_Folder]) -> None:
        for folder in folders:
            if folder.item.state() == Qgis.BrowserItemState.Populated:
                folder.item.refresh()


class _File(QgsDataItem):
    def __init__(self, parent: Any, path: str, form: str) -> None:
        super().__init__(Qgis.BrowserItemType.Custom, parent, Path(path).name, path, PROVIDER_KEY)
        self.setState(Qgis.BrowserItemState.Populated)
        self.setIcon(QIcon(icon_path("import")))
        self.setToolTip(f"{form}: {Path(path)}")

    def hasDragEnabled(self) -> bool:
        return True

    def mimeUris(self) -> list[Any]:
        uri = QgsMimeDataUtils.Uri()
        uri.layerType, uri.providerKey = "custom", PROVIDER_KEY
        uri.name, uri.uri = self.name(), self.path()
        return [uri]


class _Items(QgsDataItemProvider):
    has_listed = False

    def name(self) -> str:
        return "Lodeline"

    def capabilities(self) -> Any:
        return LISTS_FILES

    def createDataItem(self, path: str, parent: Any) -> Any:
        """QGIS calls it in a thread of its pool."""
        keep_thread_state()
        with optional():
            found = only_lodeline_opens(Path(path)) if path else None
            if found and file_to_import(Path(path)) == Path(path):
                self.has_listed = True
                return _File(parent, path, found.form)
        return None


class _Actions(QgsDataItemGuiProvider):
    def __init__(self, take: Take, preview: Take) -> None:
        super().__init__()
        self._take, self._preview = take, preview

    def name(self) -> str:
        return PROVIDER_KEY

    def handleDoubleClick(self, item: Any, context: Any) -> bool:
        if _is_ours(item):
            self._take([Path(item.path())])
        return _is_ours(item)

    def populateContextMenu(self, item: Any, menu: Any, selected: list[Any], context: Any) -> None:
        if not _is_ours(item):
            return
        paths = [Path(each.path()) for each in selected or [item] if _is_ours(each)]
        menu.addAction(tr("Import with Lodeline")).triggered.connect(lambda: self._take(paths))
        menu.addAction(tr("Preview and import…")).triggered.connect(lambda: self._preview(paths))


def _is_ours(item: Any) -> bool:
    return bool(item.providerKey() == PROVIDER_KEY)
