"""A box for a number that may be left empty."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDoubleSpinBox


def number_box(low: float, high: float, decimals: int, step: float, usual: float | str) -> Any:
    """If `usual` is text, the box starts empty and shows that. Empty is the value `low`."""
    box = QgsDoubleSpinBox()
    box.setDecimals(decimals)
    box.setRange(low, high)
    box.setSingleStep(step)
    if isinstance(usual, str):
        box.setClearValue(low, usual)
        box.setKeyboardTracking(False)
    else:
        box.setClearValue(usual)
    box.clear()
    return box
