"""The workbench: a tab for each tool."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDockWidget, QgsScrollArea
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QFrame, QTabWidget

from ...i18n import tr
from ..icons import icon_path
from .profile import ProfileTool
from .separate import SeparateTool
from .sources import SourcesTool
from .weigh import WeighTool


class Workbench(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Lodeline workbench"), iface.mainWindow())
        self.setObjectName("lodelineWorkbenchDock")
        self.separate = SeparateTool()
        self.profile = ProfileTool(iface.mapCanvas(), self.separate)
        self.weigh = WeighTool(iface.mapCanvas())
        self.sources = SourcesTool()
        self.tools = (self.separate, self.profile, self.weigh, self.sources)
        self.tabs = QTabWidget()
        titles = (tr("Separate"), tr("Profile"), tr("Weigh"), tr("Sources"))
        for tool, title, icon in zip(
            self.tools, titles, ("separate", "transform", "weigh", "locate")
        ):
            scrolling = QgsScrollArea()
            scrolling.setWidgetResizable(True)
            scrolling.setFrameShape(QFrame.Shape.NoFrame)
            scrolling.setWidget(tool)
            self.tabs.addTab(scrolling, QIcon(icon_path(icon)), title)
        # Wide enough for the labels of any language, beside a scroll bar.
        letter = self.fontMetrics().averageCharWidth()
        widest = max(tool.minimumSizeHint().width() for tool in self.tools)
        self.tabs.setMinimumWidth(max(60 * letter, widest + 4 * letter))
        self.setWidget(self.tabs)
        # The residual is what gets weighed and located.
        for tool in (self.weigh, self.sources):
            self.separate.residual_added.connect(tool.grid.setLayer)

    def shut_down(self) -> None:
        self.hide()
        for tool in self.tools:
            tool.shut_down()
