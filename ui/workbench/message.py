"""The few lines under a tool that say how it is going."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtWidgets import QFrame, QLabel, QScrollArea

from .theme import Themed

_MOST_LINES = 4  # more would push the plots aside, so they scroll
_RESTYLED = (QEvent.Type.StyleChange, QEvent.Type.PaletteChange, QEvent.Type.Resize)


def plain_label(text: str = "") -> QLabel:
    """Layers' names and messages stay text."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setWordWrap(True)
    return label


def show_through(area: QScrollArea) -> None:
    """Or it is a grey patch on its tab."""
    area.viewport().setAutoFillBackground(False)
    area.widget().setAutoFillBackground(False)


class Message(QScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.label, self._is_fault = plain_label(), False
        self.most_lines = _MOST_LINES
        self.label.setAlignment(Qt.AlignmentFlag.AlignTop)
        # The label's own colour is no guide to the theme once it has been set.
        self._sample = Themed(self)
        self._sample.hide()
        self._restyling = QTimer(self)
        self._restyling.setSingleShot(True)
        self._restyling.timeout.connect(self._restyle)
        self.setWidget(self.label)
        show_through(self)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.show_text("")

    def text(self) -> str:
        return str(self.label.text())

    def show_text(self, text: str, is_fault: bool = False) -> None:
        self._is_fault = is_fault
        self.label.setText(text)
        self._restyle()

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() in _RESTYLED:
            # Later, when the sample has had the change too.
            self._restyling.start(0)
        return bool(super().eventFilter(watched, event))

    def _restyle(self) -> None:
        style = f"color: {self._sample.theme.fault.name()}" if self._is_fault else ""
        if style != self.label.styleSheet():
            self.label.setStyleSheet(style)
        line = self.fontMetrics().lineSpacing()
        needed = self.label.heightForWidth(self.width() - 2 * self.frameWidth())
        self.setFixedHeight(min(max(needed, line), self.most_lines * line) + 2 * self.frameWidth())
