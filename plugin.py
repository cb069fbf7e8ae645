"""What QGIS calls when it loads and unloads the plugin.

Only the provider is essential. Each other piece is imported, started and removed by itself, so that
one which fails takes nothing with it.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from .algorithms.provider import LodelineProvider
from .ui.icons import icon_path
from .ui.keeping.marks import mark_as_result
from .ui.optional import optional

if TYPE_CHECKING:
    from .ui.importing.entrances import Entrances
    from .ui.maps.tools import MapTools
    from .ui.menu import Menu

Styler = Callable[[Any, Any], None]


class LodelinePlugin:
    def __init__(self, iface: Any) -> None:
        """`iface` is None outside the desktop."""
        self._iface = iface
        self._removals: list[Callable[[], None]] = []
        self._provider: LodelineProvider | None = None
        self._in_desktop = False
        self.entrances: Entrances | None = None
        self.menu: Menu | None = None
        self.maps: MapTools | None = None

    def initProcessing(self) -> None:
        """`qgis_process` calls only this; the desktop may call it as well as `initGui`."""
        if self._provider is not None:
            return
        with optional(self._iface):
            self._add_translation()
        self._provider = LodelineProvider(icon_path, self._styler())
        QgsApplication.processingRegistry().addProvider(self._provider)
        self._removals.append(_remove_provider)
        with optional(self._iface):
            self._provider.load_models()
        self._provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface is None or self._in_desktop:
            return
        self._in_desktop = True
        for add in (
            self._add_keeping,
            self._add_entrances,
            self._add_field_guesses,
            self._add_menu,
            self._add_maps,
            self._add_toolbox_entry,
        ):
            with optional(self._iface):
                add()

    def unload(self) -> None:
        # Last in, first out: the workbench's tasks use the provider until they have stopped.
        while self._removals:
            with optional():
                self._removals.pop()()
        self._provider = None
        self._in_desktop = False
        self.entrances = None
        self.menu = None
        self.maps = None

    def _styler(self) -> Styler:
        with optional(self._iface):
            from .ui.styles import apply_style

            return partial(_present, apply_style)
        return partial(_present, None)

    def _add_translation(self) -> None:
        from .ui.translation import Translation

        translation = Translation()
        self._removals.append(translation.remove)
        translation.install(desktop=self._iface is not None)

    def _add_keeping(self) -> None:
        from .ui.keeping.on_save import KeepOnSave

        self._removals.append(KeepOnSave(self._iface).remove)

    def _add_entrances(self) -> None:
        from .ui.importing.entrances import Entrances

        self.entrances = Entrances(self._iface)
        self._removals.append(self.entrances.remove)
        self.entrances.install()

    def _add_field_guesses(self) -> None:
        from .ui.importing.dialog_watch import DialogWatch

        self._removals.append(DialogWatch(self._iface).remove)

    def _add_menu(self) -> None:
        from .ui.menu import Menu

        self.menu = Menu(self._iface, self.entrances)
        self._removals.append(self.menu.remove)
        self.menu.install()

    def _add_maps(self) -> None:
        from .ui.maps.tools import MapTools

        self.maps = MapTools(self._iface)
        self._removals.append(self.maps.remove)
        self.maps.install()
        if self.menu is not None:
            self.menu.menu.addSeparator()
            self.menu.menu.addMenu(self.maps.menu)

    def _add_toolbox_entry(self) -> None:
        from .ui.modeler import add_toolbox_entry

        self._removals.append(add_toolbox_entry())


def _remove_provider() -> None:
    QgsApplication.processingRegistry().removeProvider("lodeline")


def _present(apply_style: Styler | None, layer: Any, style: Any) -> None:
    """Nothing may escape: QGIS would skip the other outputs, and leave its Layers panel frozen."""
    with optional():
        mark_as_result(layer)
        if apply_style is not None:
            apply_style(layer, style)
