"""Room for the workbench on a small screen."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QObject, Qt, QTimer
from qgis.PyQt.QtWidgets import QDockWidget

_LINES_NEEDED = 36  # of text, in the height of a dock that shows any tool whole
_ENLARGED_SHARE = 0.6  # of the window's width
_SIDES = (Qt.DockWidgetArea.LeftDockWidgetArea, Qt.DockWidgetArea.RightDockWidgetArea)


class Room(QObject):
    """Docks that crowd the workbench in its column become tabs beside it.

    Each is moved only once, so one that the user pulls out again stays out.
    """

    def __init__(self, dock: QDockWidget, window: Any) -> None:
        super().__init__(dock)
        self._dock, self._window = dock, window
        self._moved: set[str] = set()
        self._is_opening = False
        self._usual_widths: dict[str, int] = {}  # of the open docks, before it was enlarged
        # Not at once: Qt is in the middle of laying out the docks.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._gather)

    def claim(self, opening: bool = False) -> None:
        self._is_opening |= opening
        self._soon.start(0)

    def enlarge(self, wanted: bool) -> None:
        """The docks on the other side may have to give way, and get their widths back later."""
        dock, docks = self._dock, {each.objectName(): each for each in self._open_docks()}
        if wanted:
            self._usual_widths = {name: each.width() for name, each in docks.items()}
            self._usual_widths[dock.objectName()] = dock.width()
            widths = {dock: max(round(_ENLARGED_SHARE * self._window.width()), dock.width())}
        else:
            docks[dock.objectName()] = dock
            widths = {docks[name]: w for name, w in self._usual_widths.items() if name in docks}
        if dock.isFloating():
            dock.resize(widths.get(dock, dock.width()), dock.height())
        else:
            self._window.resizeDocks(list(widths), list(widths.values()), Qt.Orientation.Horizontal)

    def _gather(self) -> None:
        dock, opening, self._is_opening = self._dock, self._is_opening, False
        is_tall = dock.height() >= _LINES_NEEDED * dock.fontMetrics().height()
        if is_tall or dock.isFloating() or dock.isHidden():
            return
        if not (crowd := self._crowd()):
            return
        for other in crowd:
            self._moved.add(other.objectName())
            self._window.tabifyDockWidget(dock, other)
        # A dock that came later was asked for, and must be seen.
        (dock if opening else crowd[-1]).raise_()

    def _crowd(self) -> list[QDockWidget]:
        window, area = self._window, self._window.dockWidgetArea(self._dock)
        tabs = [self._dock, *window.tabifiedDockWidgets(self._dock)]
        return [
            other
            for other in self._open_docks()
            if window.dockWidgetArea(other) == area
            and other not in tabs
            and other.objectName() not in self._moved
        ]

    def _open_docks(self) -> list[QDockWidget]:
        """At the sides of the window."""
        return [
            each
            for each in self._window.findChildren(QDockWidget)
            if each.isVisible()
            and each.parent() is self._window
            and not each.isFloating()
            and self._window.dockWidgetArea(each) in _SIDES
        ]
