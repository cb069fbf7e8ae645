"""What QGIS calls when it loads and unloads the plugin."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from .algorithms.provider import LodelineProvider
from .ui.icons import icon_path
from .ui.styles import apply_style
from .ui.translation import Translation

if TYPE_CHECKING:
    from .ui.menu import Menu


class LodelinePlugin:
    def __init__(self, iface: Any) -> None:
        """`iface` is None outside the desktop."""
        self._iface, self._translation = iface, Translation()
        self._provider: LodelineProvider | None = None
        self.menu: Menu | None = None

    def initProcessing(self) -> None:
        """`qgis_process` calls only this; the desktop may call it as well as `initGui`."""
        if self._provider is None:
            self._translation.install(desktop=self._iface is not None)
            self._provider = LodelineProvider(icon_path, apply_style)
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.load_models()
            self._provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface is not None and self.menu is None:
            from .ui.menu import Menu

            self.menu = Menu(self._iface)

    def unload(self) -> None:
        # The workbench first: its tasks use the provider until they have stopped.
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("lodeline")
            self._provider = None
            self._translation.remove()
