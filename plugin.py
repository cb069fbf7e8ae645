"""What QGIS calls when it loads and unloads the plugin."""

from __future__ import annotations

from qgis.core import QgsApplication

from .algorithms.provider import LodelineProvider
from .ui.styles import ICON, apply_style
from .ui.translation import Translation


class LodelinePlugin:
    def __init__(self) -> None:
        self._translation = Translation()
        self._provider: LodelineProvider | None = None

    def initProcessing(self) -> None:
        """`qgis_process` calls only this; the desktop may call it as well as `initGui`."""
        if self._provider is None:
            self._translation.install()
            self._provider = LodelineProvider(ICON, apply_style)
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("lodeline")
            self._provider = None
            self._translation.remove()
