"""The filters that the workbench offers, and how each maps onto its algorithm."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ...api.transform.filters import Action, Direction
from ...i18n import tr
from ...numerics.fourier.filters import Edges

# The band filter's own defaults, named so that the draft has them too.
_BUTTERWORTH_ORDER, _WEDGE = 8, 20


@dataclass(frozen=True)
class FilterKind:
    key: str  # in the project file
    title: str
    algorithm: str
    controls: Mapping[str, str]  # each control's name, and the setting that it gives
    fixed: Mapping[str, Any] = field(default_factory=dict)


def filter_kinds() -> list[FilterKind]:
    def edges(key: str, title: str, method: Edges) -> FilterKind:
        return FilterKind(key, title, "edges", {}, {"method": int(method)})

    def band(key: str, title: str, controls: dict[str, str], **fixed: Any) -> FilterKind:
        fixed = {"order": _BUTTERWORTH_ORDER, **fixed}
        return FilterKind(key, title, "bandfilter", {**controls, "shape": "shape"}, fixed)

    shortest, longest = {"shortest": "min_wavelength"}, {"longest": "max_wavelength"}
    return [
        FilterKind("upward", tr("Upward continuation"), "continuation", {"height": "distance"}),
        FilterKind("downward", tr("Downward continuation"), "continuation", {"depth": "distance"}),
        FilterKind(
            "vertical",
            tr("Vertical derivative"),
            "derivative",
            {"order": "order"},
            {"direction": int(Direction.DOWN)},
        ),
        FilterKind(
            "horizontal",
            tr("Horizontal derivative"),
            "derivative",
            {"azimuth": "azimuth", "whole_order": "order"},
            {"direction": int(Direction.AZIMUTH)},
        ),
        FilterKind(
            "pole",
            tr("Reduction to the pole (RTP)"),
            "reducetopole",
            {name: name for name in ("date", "inclination", "declination")},
        ),
        edges("tilt", tr("Tilt"), Edges.TILT),
        edges("analytic", tr("Analytic signal"), Edges.TOTAL_GRADIENT),
        edges("gradient", tr("Horizontal gradient"), Edges.HORIZONTAL_GRADIENT),
        band("low", tr("Low pass"), shortest),
        band("high", tr("High pass"), longest),
        band("band", tr("Band pass"), {"band_from": "min_wavelength", "band_to": "max_wavelength"}),
        band(
            "stripes",
            tr("Remove stripes along a strike"),
            {"strike": "azimuth", **longest},
            action=int(Action.REMOVE),
            width=_WEDGE,
        ),
    ]
