"""The colours of what the workbench paints itself, in a light theme or a dark one."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.PyQt.QtGui import QColor, QPalette
from qgis.PyQt.QtWidgets import QLabel

_MIDDLE_LIGHTNESS = 0.5
_LEAST_ON_DARK = 0.64  # the lightness at which a curve of any hue reads well


@dataclass(frozen=True)
class Theme:
    is_dark: bool
    paper: QColor
    ink: QColor
    faint: QColor  # grid lines
    fault: QColor

    def legible(self, colour: str) -> QColor:
        """A colour that was chosen for white paper, as it should be on this one."""
        made = QColor(colour)
        if self.is_dark:
            hue, saturation, lightness, _ = made.getHslF()
            made.setHslF(hue, saturation, max(1 - lightness, _LEAST_ON_DARK))
        return made


LIGHT = Theme(False, QColor("#ffffff"), QColor("#222222"), QColor("#e4e4e4"), QColor("#c4211c"))
DARK = Theme(True, QColor("#222222"), QColor("#dddddd"), QColor("#3d3d3d"), QColor("#ff8a80"))


class Themed(QLabel):
    """QGIS's themes are style sheets, which leave a true palette only in widgets that show text."""

    @property
    def theme(self) -> Theme:
        self.ensurePolished()
        text = self.palette().color(QPalette.ColorGroup.Active, QPalette.ColorRole.WindowText)
        return DARK if text.lightnessF() > _MIDDLE_LIGHTNESS else LIGHT
