"""Which kinds, depths and sizes the 3D chart shows."""

from __future__ import annotations

import math
from typing import Any

from qgis.gui import QgsRangeSlider
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QIcon, QPixmap
from qgis.PyQt.QtWidgets import QCheckBox, QGridLayout, QLabel, QVBoxLayout, QWidget

from ...i18n import grouped, tr
from ...reports.palette import KINDS, kind_names
from .choices import Choices
from .scene import Scene

_NOTCHES = 200


class Span(QWidget):
    """A handle at the end of its track sets no limit."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self._title, self._label, self._ends = title, QLabel(), (0.0, 1.0)
        self.slider = QgsRangeSlider(Qt.Orientation.Horizontal)
        self.slider.setRangeLimits(0, _NOTCHES)
        self.slider.setRange(0, _NOTCHES)
        self.slider.rangeChanged.connect(self._describe)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._label)
        layout.addWidget(self.slider)

    def cover(self, ends: tuple[float, float] | None) -> None:
        self.setVisible(ends is not None)
        if ends and ends != self._ends:
            self._ends = ends
            self.slider.setRange(0, _NOTCHES)
        self._describe()

    def limits(self) -> tuple[float, float]:
        low, high = self.slider.lowerValue(), self.slider.upperValue()
        return (
            self._at(low) if low else -math.inf,
            self._at(high) if high < _NOTCHES else math.inf,
        )

    def choices(self) -> dict[str, float]:
        start, end = map(float, self._ends)
        low, high = self.slider.lowerValue(), self.slider.upperValue()
        return {"start": start, "end": end, "low": low, "high": high}

    def restore(self, choices: Choices) -> None:
        """The handles stay only if the next scene has the same ends."""
        self._ends = (choices.number("start") or 0.0, choices.number("end") or 0.0)
        low = choices.number_within("low", 0, _NOTCHES, 0)
        high = choices.number_within("high", low, _NOTCHES, _NOTCHES)
        self.slider.setRange(int(low), int(high))

    def _at(self, notch: int) -> float:
        return self._ends[0] + (self._ends[1] - self._ends[0]) * notch / _NOTCHES

    def _describe(self) -> None:
        low, high = map(self._at, (self.slider.lowerValue(), self.slider.upperValue()))
        self._label.setText(f"{self._title}: {grouped(low)} – {grouped(high)} m")


class SceneFilters(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.kinds = {kind: QCheckBox(name) for kind, name in kind_names().items()}
        self.stray = QCheckBox(tr("Poles out of focus"))
        self.depth, self.sizes = Span(tr("Depth")), Span(tr("Polygon size"))
        self._table = QGridLayout()
        for kind, box in self.kinds.items():
            swatch = QPixmap(10, 10)
            swatch.fill(QColor(KINDS[kind][1]))
            box.setIcon(QIcon(swatch))
            box.setChecked(True)
        for box in (*self.kinds.values(), self.stray):
            self._table.addWidget(box, 0, 0)
            box.toggled.connect(self.changed)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        self._table.setVerticalSpacing(2)
        layout.addLayout(self._table)
        for span in (self.depth, self.sizes):
            layout.addWidget(span)
            span.slider.rangeChanged.connect(self.changed)

    def fit(self, scene: Scene) -> None:
        """Offer only what the scene has."""
        kinds = scene.kinds
        offered = [box for kind, box in self.kinds.items() if kind in kinds]
        offered += [self.stray] * bool(scene.stray.any())
        for box in (*self.kinds.values(), self.stray):
            self._table.removeWidget(box)
            box.setVisible(box in offered)
        for place, box in enumerate(offered):
            self._table.addWidget(box, place, 0)
        self.depth.cover(scene.depths)
        self.sizes.cover(scene.sizes)

    def choices(self) -> dict[str, Any]:
        return {
            "kinds": {kind: box.isChecked() for kind, box in self.kinds.items()},
            "stray": self.stray.isChecked(),
            "depth": self.depth.choices(),
            "sizes": self.sizes.choices(),
        }

    def restore(self, choices: Choices) -> None:
        for kind, box in self.kinds.items():
            box.setChecked(choices.part("kinds").switch(kind, True))
        self.stray.setChecked(choices.switch("stray", False))
        self.depth.restore(choices.part("depth"))
        self.sizes.restore(choices.part("sizes"))

    def apply(self, scene: Scene) -> None:
        kinds = [kind for kind, box in self.kinds.items() if box.isChecked()]
        scene.filter(kinds, self.depth.limits(), self.sizes.limits(), self.stray.isChecked())
