"""A list that shows a guess until the user picks."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox

_LEAST_LETTERS = 10


class GuessedChoice(QComboBox):
    picked = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.pick: Any = None
        # A long name in a file must not widen the dialog.
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(_LEAST_LETTERS)
        self.activated.connect(self._note_pick)

    def offer(self, options: Mapping[Any, str], guess: Any) -> None:
        """`options` has the text for each value. A pick that is no longer among them is dropped."""
        self.pick = self.pick if self.pick in options else None
        self.clear()
        for value, text in options.items():
            self.addItem(text, value)
        self.setCurrentIndex(max(0, self.findData(guess if self.pick is None else self.pick)))

    def _note_pick(self) -> None:
        self.pick = self.currentData()
        self.picked.emit()
