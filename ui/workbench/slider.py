"""A slider with a box for the exact number."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QHBoxLayout, QSlider, QWidget

from ...numerics.rounding import round_step, significant

_NOTCHES = 200


class ValueSlider(QWidget):
    """Logarithmic, unless it is for whole numbers."""

    moved = pyqtSignal(float)  # by the user

    def __init__(self) -> None:
        super().__init__()
        self.slider, self.box = QSlider(Qt.Orientation.Horizontal), QDoubleSpinBox()
        self.box.setKeyboardTracking(False)
        self._low, self._high, self._whole = 1.0, 10.0, False
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.slider, 1)
        layout.addWidget(self.box)
        self.slider.valueChanged.connect(self._slid)
        self.box.valueChanged.connect(self._typed)

    def value(self) -> float:
        return float(self.box.value())

    def reset(self, limits: tuple[float, float], whole: bool, value: float) -> None:
        (self._low, self._high), self._whole = limits, whole
        self._quietly(True)
        self.slider.setRange(*(map(int, limits) if whole else (0, _NOTCHES)))
        self.slider.setPageStep(1 if whole else _NOTCHES // 20)
        self.box.setDecimals(0 if whole else max(0, 2 - math.floor(math.log10(self._low))))
        self.box.setRange(*limits)
        self._show(value)

    def move_to(self, value: float) -> None:
        """As if the user had, to a round number."""
        self._typed(significant(value, 3))

    def _slid(self, notch: int) -> None:
        ratio = 1 if self._whole else self._high / self._low
        value = notch if self._whole else significant(self._low * ratio ** (notch / _NOTCHES), 3)
        self._show(value, notch)
        self.moved.emit(self.value())

    def _typed(self, value: float) -> None:
        self._show(value)
        self.moved.emit(self.value())

    def _show(self, value: float, notch: int | None = None) -> None:
        self._quietly(True)
        self.box.setValue(value)
        self.box.setSingleStep(1 if self._whole else round_step(self.value() / 10))
        self.slider.setValue(self._notch() if notch is None else notch)
        self._quietly(False)

    def _notch(self) -> int:
        if self._whole:
            return round(self.value())
        return round(_NOTCHES * math.log(self.value() / self._low, self._high / self._low))

    def _quietly(self, quiet: bool) -> None:
        self.slider.blockSignals(quiet)
        self.box.blockSignals(quiet)
