"""Every way by which a file comes in. What does the work is built when the first one does."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...algorithms.faults import message_for
from ..message_bar import warn
from ..optional import optional
from .drops import DropHandler, WorkbenchDrops

if TYPE_CHECKING:
    from .browser import Browser
    from .importer import Importer


class Entrances:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._handler = DropHandler(self.take)
        self._browser: Browser | None = None
        self.importer: Importer | None = None

    def install(self) -> None:
        self._iface.registerCustomDropHandler(self._handler)
        from .browser import Browser

        self._browser = Browser(self._iface.browserModel(), self.take, self.show_dialog)

    def remove(self) -> None:
        self._iface.unregisterCustomDropHandler(self._handler)
        if self._browser is not None:
            with optional():
                self._browser.remove()
        if self.importer is not None:
            self.importer.shut_down()

    def accept_drops_on(self, dock: Any) -> None:
        WorkbenchDrops(dock, self._iface.mainWindow(), self.take)

    def take(self, paths: Sequence[Path]) -> None:
        with self._telling_faults():
            self._importer().take(paths)

    def show_dialog(self, paths: Sequence[Path] = ()) -> None:
        with self._telling_faults():
            self._importer().show_dialog(paths)

    def _importer(self) -> Importer:
        if self.importer is None:
            from .importer import Importer

            self.importer = Importer(self._iface)
        return self.importer

    @contextmanager
    def _telling_faults(self) -> Iterator[None]:
        with optional(self._iface):
            try:
                yield
            except ImportError as error:
                if (error.name or "").startswith(("qgis", "PyQt")):
                    raise  # no package would cure it
                warn(self._iface, message_for(error))
