"""Open a copy of a shipped model in the Modeler. QGIS offers that only for the user's own."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis import gui
from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QIcon

from ..algorithms.shipped_models import ShippedModel
from ..i18n import tr
from .compat import new_modeler, saved_signal
from .icons import icon_path


def edit_copy(algorithm: str) -> None:
    registry = QgsApplication.processingRegistry()
    dialog = new_modeler(registry.algorithmById(algorithm).editable_copy())
    if own_models := registry.providerById("model"):
        saved_signal(dialog).connect(own_models.refreshAlgorithms)
    dialog.show()
    dialog.activate()


def add_toolbox_entry() -> Callable[[], None]:
    """Put "Edit a copy" in the toolbox's context menu. Returns what takes it out again."""
    if hasattr(gui, "QgsProcessingToolboxContextAction"):
        return _add_to_gui_registry()
    return _add_to_processing_plugin()


def _is_shipped(algorithm: str) -> bool:
    return isinstance(QgsApplication.processingRegistry().algorithmById(algorithm), ShippedModel)


def _add_to_gui_registry() -> Callable[[], None]:
    """From QGIS 4.4."""

    class _EditCopy(gui.QgsProcessingToolboxContextAction):
        def icon(self) -> QIcon:
            return QIcon(icon_path("workflows"))

        def isCompatibleWithAlgorithm(self, provider: str, name: str) -> bool:
            return _is_shipped(f"{provider}:{name}")

        def trigger(self, context: Any) -> None:
            edit_copy(f"{context.providerId()}:{context.algorithmName()}")

    registry = gui.QgsGui.processingGuiRegistry()
    registry.registerProviderToolboxContextAction("lodeline", _EditCopy(tr("Edit a copy")))
    return partial(registry.deregisterProviderToolboxContextActions, "lodeline")


def _add_to_processing_plugin() -> Callable[[], None]:
    from processing.gui.ContextAction import ContextAction
    from processing.gui.ProviderActions import ProviderContextMenuActions

    class _EditCopy(ContextAction):
        def icon(self) -> QIcon:
            return QIcon(icon_path("workflows"))

        def isEnabled(self) -> bool:
            return _is_shipped(self.itemData.id())

        def execute(self) -> None:
            edit_copy(self.itemData.id())

    entry = _EditCopy()
    entry.name = tr("Edit a copy")
    ProviderContextMenuActions.registerProviderContextMenuActions([entry])
    return partial(ProviderContextMenuActions.deregisterProviderContextMenuActions, [entry])
