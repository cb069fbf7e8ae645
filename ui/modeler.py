"""Open a copy of a shipped model in the Modeler. QGIS offers that only for the user's own."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QIcon

from ..algorithms.shipped_models import ShippedModel
from ..i18n import tr
from .icons import icon_path


def edit_copy(algorithm: str) -> None:
    from processing.modeler.ModelerDialog import ModelerDialog

    registry = QgsApplication.processingRegistry()
    dialog = ModelerDialog.create(registry.algorithmById(algorithm).editable_copy())
    if own_models := registry.providerById("model"):
        dialog.update_model.connect(own_models.refreshAlgorithms)
    dialog.show()
    dialog.activate()


class EditCopy:
    """An entry of the toolbox's context menu, with the names that Processing looks for."""

    is_separator = False

    def __init__(self) -> None:
        from processing.gui.ProviderActions import ProviderContextMenuActions

        self.name, self._entries = tr("Edit a copy"), ProviderContextMenuActions
        self._chosen: Any = None
        self._entries.registerProviderContextMenuActions([self])

    def remove(self) -> None:
        self._entries.deregisterProviderContextMenuActions([self])

    def setData(self, algorithm: Any, toolbox: Any) -> None:
        self._chosen = algorithm

    def icon(self) -> QIcon:
        return QIcon(icon_path("workflows"))

    def isEnabled(self) -> bool:
        registry = QgsApplication.processingRegistry()
        return isinstance(registry.algorithmById(self._chosen.id()), ShippedModel)

    def execute(self) -> None:
        edit_copy(self._chosen.id())
