"""Lodeline's menu and toolbar button. The workbench is built when it is first opened."""

from __future__ import annotations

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
from .modeler import EditCopy, edit_copy

if TYPE_CHECKING:
    from .workbench.dock import Workbench


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.workbench: Workbench | None = None
        self.menu = QMenu("Lodeline", iface.mainWindow())
        self.menu.setIcon(QIcon(icon_path("lodeline")))
        self.toggle = self.menu.addAction(QIcon(icon_path("lodeline")), tr("Workbench"))
        self.toggle.setObjectName("lodelineWorkbench")
        self.toggle.setToolTip(tr("Lodeline workbench"))
        self.toggle.setCheckable(True)
        self.toggle.triggered.connect(self._show_workbench)
        self.menu.addSeparator()
        models = [f"lodeline:{path.stem}" for path in MODEL_FILES]
        self._add(self.menu, ["lodeline:samplesurvey", "lodeline:importsurvey"], _open_dialog)
        self.menu.addSeparator()
        self._add(self.menu, models, _open_dialog)
        self._add(self.menu.addMenu(tr("Edit a copy")), models, edit_copy)
        iface.pluginMenu().addMenu(self.menu)
        iface.addToolBarIcon(self.toggle)
        self._in_toolbox = EditCopy()

    def remove(self) -> None:
        self._in_toolbox.remove()
        if self.workbench is not None:
            self.workbench.shut_down()
            self._iface.removeDockWidget(self.workbench)
            # At once: a deferred deletion would run after the plugin's modules have gone.
            sip.delete(self.workbench)
        self._iface.removeToolBarIcon(self.toggle)
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()

    @staticmethod
    def _add(menu: QMenu, ids: list[str], act: Any) -> None:
        for algorithm in map(QgsApplication.processingRegistry().algorithmById, ids):
            action = menu.addAction(algorithm.icon(), f"{algorithm.displayName()}…")
            action.triggered.connect(partial(lambda chosen, _=False: act(chosen), algorithm.id()))

    def _show_workbench(self, shown: bool) -> None:
        if self.workbench is None:
            try:
                from .workbench.dock import Workbench

                self.workbench = Workbench(self._iface)
            except ImportError as error:
                from ..algorithms.faults import message_for

                self._iface.messageBar().pushCritical("Lodeline", message_for(error))
                self.toggle.setChecked(False)
                return
            self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.workbench)
            self.workbench.visibilityChanged.connect(self.toggle.setChecked)
        self.workbench.setUserVisible(shown)


def _open_dialog(algorithm: str) -> None:
    import processing

    processing.execAlgorithmDialog(algorithm)
