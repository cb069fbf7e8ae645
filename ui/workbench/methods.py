"""The separations that have a slider, and how each maps onto its algorithm."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ...i18n import tr


@dataclass(frozen=True)
class SliderMethod:
    title: str
    algorithm: str
    parameter: str  # the one that the slider sets
    label: str
    fixed: Mapping[str, Any] = field(default_factory=dict)

    @property
    def whole(self) -> bool:
        return self.parameter == "ORDER"


def methods() -> list[SliderMethod]:
    def average(title: str, window: int) -> SliderMethod:
        return SliderMethod(
            title, "regionalconvolution", "RADIUS", tr("Radius (m)"), {"METHOD": window}
        )

    def polynomial(title: str, robust: bool) -> SliderMethod:
        return SliderMethod(title, "regionalpolynomial", "ORDER", tr("Order"), {"ROBUST": robust})

    return [
        SliderMethod(tr("Upward continuation"), "regionalupward", "HEIGHT", tr("Height (m)")),
        SliderMethod(
            tr("Spectral break"), "regionalspectral", "BREAK_WAVELENGTH", tr("Wavelength (m)")
        ),
        polynomial(tr("Polynomial"), False),
        polynomial(tr("Robust polynomial"), True),
        average(tr("Gaussian"), 2),
        average(tr("Moving average"), 1),
        average(tr("Griffin's ring"), 0),
        SliderMethod(tr("Empirical modes"), "regionalemd", "LOCAL_SCALE", tr("Scale (m)")),
    ]
