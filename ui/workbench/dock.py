"""The workbench: a tab for each tool."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtWidgets import QTabWidget

from ...i18n import tr
from ..message_bar import warn
from ..optional import optional
from .choices import Choices, read_choices, write_choices
from .filter import FilterTool
from .layers import GridChooser
from .profile import ProfileTool
from .results import SaveQuestion
from .room import Room
from .separate import SeparateTool
from .sources import SourcesTool
from .weigh import WeighTool

_TOOL_NAMES = ("separate", "filter", "profile", "weigh", "sources")  # in the project file
_LEAST_LETTERS = 56
_LEAST_WIDTH = 390  # pixels, so that the 3D chart stays large enough under a narrow font


class Workbench(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Lodeline workbench"))
        self.setObjectName("lodelineWorkbenchDock")
        self._iface = iface
        self._restoring = False
        self.separate = SeparateTool()
        self.filter = FilterTool(iface.mapCanvas())
        self.profile = ProfileTool(iface.mapCanvas(), self.separate)
        self.weigh = WeighTool(iface.mapCanvas())
        self.sources = SourcesTool()
        self.tools = (self.separate, self.filter, self.profile, self.weigh, self.sources)
        self.tabs = QTabWidget()
        titles = (tr("Separate"), tr("Filter"), tr("Profile"), tr("Weigh"), tr("Sources"))
        for tool, title in zip(self.tools, titles):
            self.tabs.addTab(tool, title)
        # Wide enough for the tabs and the labels of any language.
        self.tabs.setUsesScrollButtons(False)
        letter = self.fontMetrics().averageCharWidth()
        widest = max(tool.least_width() for tool in self.tools)
        self.separate.setMinimumWidth(max(_LEAST_LETTERS * letter, _LEAST_WIDTH, widest))
        self.setWidget(self.tabs)
        self._room = Room(self, iface.mainWindow())
        self.visibilityChanged.connect(self._come_forward)
        self.sources.unfold.toggled.connect(self._room.enlarge)
        for tool in (self.weigh, self.sources):
            self.separate.residual_added.connect(tool.note.take_separation)
        question = SaveQuestion(iface, self)
        for tool in self.tools:
            tool.about_to_add.connect(question.ask)
            tool.about_to_add.connect(tool.grid.hold)
            tool.edited.connect(self._note_edit)
        project = QgsProject.instance()
        project.writeProject.connect(self._store)
        project.readProject.connect(self._restore_stored)
        project.cleared.connect(self._reset)
        self._restore_stored()

    def shut_down(self) -> None:
        self.hide()
        for tool in self.tools:
            with optional():
                tool.shut_down()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._room.claim()

    def _come_forward(self, in_front: bool) -> None:
        self.filter.set_in_front(in_front)
        if in_front:
            self._room.claim(opening=True)

    def _store(self) -> None:
        choices = {name: tool.choices() for name, tool in zip(_TOOL_NAMES, self.tools)}
        write_choices({**choices, "tab": _TOOL_NAMES[self.tabs.currentIndex()]})

    def _restore_stored(self) -> None:
        self._restore(read_choices())
        if any(chooser.is_gone for chooser in self.findChildren(GridChooser)):
            text = tr("A grid that was chosen in the workbench is gone. Choose another.")
            warn(self._iface, text)

    def _reset(self) -> None:
        self._restore(Choices())

    def _restore(self, choices: Choices) -> None:
        self._restoring = True
        try:
            for name, tool in zip(_TOOL_NAMES, self.tools):
                tool.restore(choices.part(name))
        finally:
            self._restoring = False
        if (tab := choices.text("tab")) in _TOOL_NAMES:
            self.tabs.setCurrentIndex(_TOOL_NAMES.index(tab))

    def _note_edit(self) -> None:
        """So that QGIS asks before it closes the project, and work stays on its grid."""
        if not self._restoring:
            self.sender().grid.hold()
            QgsProject.instance().setDirty(True)
