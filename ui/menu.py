"""Lodeline's menu and toolbar button. The workbench is built when it is first opened."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..algorithms.shipped_models import MODEL_FILES
from ..i18n import tr
from .icons import icon_path
from .message_bar import warn
from .optional import leaving_no_widgets_on_failure, optional

if TYPE_CHECKING:
    from .importing.entrances import Entrances
    from .workbench.dock import Workbench


class Menu:
    def __init__(self, iface: Any, entrances: Entrances | None) -> None:
        """`entrances` is None if they do not work in this QGIS."""
        self._iface, self._entrances = iface, entrances
        self.workbench: Workbench | None = None
        self.menu = QMenu("Lodeline", iface.mainWindow())
        self.menu.setIcon(QIcon(icon_path("lodeline")))
        self.toggle = self.menu.addAction(QIcon(icon_path("lodeline")), tr("Workbench"))
        self.toggle.setObjectName("lodelineWorkbench")
        self.toggle.setToolTip(tr("Lodeline workbench"))
        self.toggle.setCheckable(True)
        self.toggle.triggered.connect(self._show_workbench)

    def install(self) -> None:
        self.menu.addSeparator()
        models = [f"lodeline:{path.stem}" for path in MODEL_FILES]
        self._add_import()
        self._add(self.menu, ["lodeline:samplesurvey"], _open_dialog)
        self.menu.addSeparator()
        self._add(self.menu, models, _open_dialog)
        self._add(self.menu.addMenu(tr("Edit a copy")), models, _edit_copy)
        self._iface.pluginMenu().addMenu(self.menu)
        self._iface.addToolBarIcon(self.toggle)

    def remove(self) -> None:
        if self.workbench is not None:
            with optional():
                self.workbench.shut_down()
            self._iface.removeDockWidget(self.workbench)
            # At once: a deferred deletion would run after the plugin's modules have gone.
            sip.delete(self.workbench)
        self._iface.removeToolBarIcon(self.toggle)
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()

    def _add_import(self) -> None:
        if (entrances := self._entrances) is None:
            self._add(self.menu, ["lodeline:importsurvey", "lodeline:importgrid"], _open_dialog)
            return
        action = self.menu.addAction(QIcon(icon_path("import")), tr("Import…"))
        action.setObjectName("lodelineImport")
        action.triggered.connect(lambda: entrances.show_dialog())

    def _add(self, menu: QMenu, ids: list[str], act: Callable[[str], None]) -> None:
        def trigger(algorithm: str, _checked: bool = False) -> None:
            with optional(self._iface):
                act(algorithm)

        for algorithm in map(QgsApplication.processingRegistry().algorithmById, ids):
            if algorithm is None:
                continue
            action = menu.addAction(algorithm.icon(), f"{algorithm.displayName()}…")
            action.triggered.connect(partial(trigger, algorithm.id()))

    def _show_workbench(self, shown: bool) -> None:
        if self.workbench is None:
            with optional(self._iface):
                self._build_workbench()
        if self.workbench is None:
            self.toggle.setChecked(False)
        else:
            self.workbench.setUserVisible(shown)

    def _build_workbench(self) -> None:
        try:
            from .workbench.dock import Workbench
        except ImportError as error:
            if (error.name or "").startswith(("qgis", "PyQt")):
                raise  # no package would cure it
            from ..algorithms.faults import message_for

            warn(self._iface, message_for(error))
            return
        with leaving_no_widgets_on_failure():
            self.workbench = Workbench(self._iface)
        # As a tab: under the toolbox or the Results Viewer, a laptop would show a third of it.
        self._iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.workbench)
        self.workbench.visibilityChanged.connect(self.toggle.setChecked)
        if self._entrances is not None:
            self._entrances.accept_drops_on(self.workbench)


def _edit_copy(algorithm: str) -> None:
    from .modeler import edit_copy

    edit_copy(algorithm)


def _open_dialog(algorithm: str) -> None:
    import processing

    processing.execAlgorithmDialog(algorithm)
