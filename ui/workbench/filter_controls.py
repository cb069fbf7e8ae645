"""The settings of the filters. Only those of the chosen one are shown."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QLineEdit, QWidget

from ...i18n import tr
from .boxes import number_box
from .choices import Choices
from .filter_kinds import FilterKind
from .slider import ValueSlider

Range = tuple[float, float, float]  # the least, the greatest and the usual value

_FRACTIONAL: dict[str, Range] = {"order": (0.25, 4, 1)}
_WHOLE: dict[str, Range] = {
    "whole_order": (1, 3, 1),
    "azimuth": (0, 360, 90),
    "strike": (0, 180, 90),
}
CUTS = ("shortest", "longest", "band_from", "band_to")  # wavelengths
_LENGTHS = ("height", "depth", *CUTS)  # their ranges come from the grid
_ANGLE_STEP = 1  # the boxes reach so far below their least angle, which stands for empty


class FilterControls(QWidget):
    changed = pyqtSignal()  # by the user

    def __init__(self, *leading: tuple[str, QWidget]) -> None:
        """The `leading` rows, each a label and a widget, are always shown."""
        super().__init__()
        self.sliders = {name: ValueSlider() for name in (*_LENGTHS, *_FRACTIONAL, *_WHOLE)}
        self.shape, self.date = QComboBox(), QLineEdit()
        self.shape.addItems([tr("Butterworth"), tr("Gaussian"), tr("Cosine")])
        self.date.setPlaceholderText(tr("YYYY-MM-DD, or give the angles"))
        self.angles = {
            name: number_box(-most - _ANGLE_STEP, most, 1, _ANGLE_STEP, tr("Not set"))
            for name, most in (("inclination", 90), ("declination", 360))
        }
        self._set: dict[str, float] = {}  # the sliders that the user moved
        self._ranges: dict[str, Range] = _FRACTIONAL | _WHOLE
        self._rows: dict[str, tuple[QLabel, QWidget]] = {}
        self._lay_out(leading)
        for name, slider in self.sliders.items():
            slider.moved.connect(partial(self._move, name))
        self.shape.currentIndexChanged.connect(self.changed)
        self.date.editingFinished.connect(self._take_date)
        self._date = ""
        for box in self.angles.values():
            box.valueChanged.connect(self.changed)
        self.fit({})

    def offer(self, kind: FilterKind) -> None:
        for name, widgets in self._rows.items():
            for widget in widgets:
                widget.setVisible(name in kind.controls)

    def fit(self, lengths: Mapping[str, Range]) -> None:
        """With no `lengths`, there is no grid."""
        self._ranges = {**lengths, **_FRACTIONAL, **_WHOLE}
        if lengths:
            # Its own pair, since those of a low pass and a high pass may well be out of order.
            self._ranges |= {"band_from": lengths["shortest"], "band_to": lengths["longest"]}
        for name, slider in self.sliders.items():
            slider.setEnabled(bool(lengths))
            if name in self._ranges:
                low, high, usual = self._ranges[name]
                slider.reset((low, high), name in _WHOLE, self._set.get(name, usual))

    def forget_lengths(self) -> None:
        """They were set for one grid, and would not suit another."""
        self._set = {name: value for name, value in self._set.items() if name not in _LENGTHS}
        self.fit({})

    def settings(self, kind: FilterKind) -> dict[str, Any]:
        """As the algorithm's function takes them. What is empty is left out."""
        values: dict[str, Any] = {name: slider.value() for name, slider in self.sliders.items()}
        values |= {"depth": -values["depth"], "shape": self.shape.currentIndex()}
        values |= {"date": self._date} if self._date else self._given_angles()
        own = {setting: values[name] for name, setting in kind.controls.items() if name in values}
        return {**kind.fixed, **own}

    def choices(self) -> dict[str, Any]:
        others = {"shape": self.shape.currentIndex(), "date": self._date}
        return {**self._set, **self._given_angles(), **others}

    def restore(self, choices: Choices) -> None:
        stored = {name: choices.number(name) for name in self.sliders}
        self._set = {name: value for name, value in stored.items() if value is not None}
        self.fit({name: self._ranges[name] for name in _LENGTHS if name in self._ranges})
        self.shape.setCurrentIndex(
            int(choices.number_within("shape", 0, self.shape.count() - 1, 0))
        )
        for name, box in self.angles.items():
            box.setValue(choices.number_within(name, box.minimum(), box.maximum(), box.minimum()))
        self.date.setText(choices.text("date"))
        self._take_date()

    def _lay_out(self, leading: tuple[tuple[str, QWidget], ...]) -> None:
        labels = {
            "height": tr("Height (m)"),
            "depth": tr("Distance down (m)"),
            "azimuth": tr("Azimuth (°)"),
            "order": tr("Order"),
            "whole_order": tr("Order"),
            "strike": tr("Strike (°)"),
            "shortest": tr("Shortest (m)"),
            "longest": tr("Longest (m)"),
            "band_from": tr("Shortest (m)"),
            "band_to": tr("Longest (m)"),
            "shape": tr("Shape"),
            "date": tr("Survey's date"),
            "inclination": tr("Inclination (°)"),
            "declination": tr("Declination (°)"),
        }
        widgets = {**self.sliders, **self.angles, "shape": self.shape, "date": self.date}
        self._rows = {name: (QLabel(text), widgets[name]) for name, text in labels.items()}
        # Not a form layout, whose hidden rows keep their spacing.
        table = QGridLayout(self)
        table.setContentsMargins(0, 0, 0, 0)
        table.setColumnStretch(1, 1)
        rows = [*((QLabel(text), widget) for text, widget in leading), *self._rows.values()]
        for place, (label, widget) in enumerate(rows):
            table.addWidget(label, place, 0)
            table.addWidget(widget, place, 1)

    def _given_angles(self) -> dict[str, float]:
        return {
            name: box.value() for name, box in self.angles.items() if box.value() > box.minimum()
        }

    def _move(self, name: str, value: float) -> None:
        self._set[name] = value
        self.changed.emit()

    def _take_date(self) -> None:
        if (date := self.date.text().strip()) != self._date:
            self._date = date
            for box in self.angles.values():
                box.setEnabled(not date)
            self.changed.emit()
