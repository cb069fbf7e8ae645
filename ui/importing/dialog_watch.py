"""Notice each dialog of Lodeline's algorithms as it opens, wherever it was opened from."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsProcessingParametersWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QObject, QTimer

from ...algorithms.parameters.guessed import ROLES
from ..optional import optional

_SEEN = "lodelineSeen"
_READ_A_FIELD = ("transform", "separate", "locate", "weigh")  # groups of algorithms


class DialogWatch(QObject):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface, self._window = iface, iface.mainWindow()
        self._guesses: list[Any] = []
        # A child is announced while it is still being built, and before it has its values.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._look)
        self._window.installEventFilter(self)

    def remove(self) -> None:
        self._window.removeEventFilter(self)
        self._soon.stop()
        for guesses in self._living():
            guesses.stop()
            guesses.parent().setProperty(_SEEN, False)
            sip.delete(guesses)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() == QEvent.Type.ChildPolished:
            self._soon.start(0)
        return False

    def _look(self) -> None:
        for panel in self._window.findChildren(QgsProcessingParametersWidget):
            if panel.property(_SEEN):
                continue
            panel.setProperty(_SEEN, True)
            if not hasattr(panel, "wrappers") or not panel.algorithm().id().startswith("lodeline:"):
                continue
            with optional():
                if panel.algorithm().groupId() in _READ_A_FIELD:
                    from .layer_guesses import LayerGuesses

                    selected = self._iface.activeLayer()
                    self._guesses = [*self._living(), LayerGuesses(panel, selected)]
            with optional():
                if any(map(panel.algorithm().parameterDefinition, ROLES)):
                    from .field_guesses import FieldGuesses

                    self._guesses = [*self._living(), FieldGuesses(panel)]

    def _living(self) -> list[Any]:
        return [each for each in self._guesses if not sip.isdeleted(each)]
