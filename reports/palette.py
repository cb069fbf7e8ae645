"""Colours shared by the map and the reports. Light to import: QGIS loads it at start."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..i18n import tr
from .rounding import roundest

if TYPE_CHECKING:
    import numpy as np

LOW, HIGH = "#2166ac", "#d6302b"
# Blue lows to magenta highs, as geophysical maps usually run.
ANOMALY = (
    *("#23238e", "#1f4fc4", "#1e7fe0", "#22a9e8", "#35cbd6", "#3fd3a0", "#58d15f", "#96dc45"),
    *("#d8e836", "#fbe22f", "#fdbc2a", "#fb9324", "#f56a21", "#e93f27", "#df2a5c", "#e6449f"),
    "#f590dc",
)
# By the `kind` of a pole or a body, from shallow to deep. Euler solutions have none.
KINDS = {
    "positive": ("#fb8a4f", "#d6302b", "#7f0d12"),
    "negative": ("#62aee0", "#2166ac", "#0a2a5e"),
    "weak_positive": ("#f7d95c", "#e0a81c", "#94690a"),
    "weak_negative": ("#84dcd0", "#2ba99b", "#11665e"),
    "neutral": ("#c4c4c4", "#909090", "#555555"),
    "": ("#c79be0", "#8e44ad", "#4a1a63"),
}
CURVES = {"observed": "#222222", "regional": LOW, "residual": HIGH}
TERRAIN = (
    *("#3f6f46", "#4e7c4c", "#5f8953", "#72955b", "#86a164", "#9bac6f", "#afb67b", "#c1bd87"),
    *("#ccbd8c", "#cdb385", "#c8a57c", "#bf9775", "#b58b72", "#b59484", "#c4aea4", "#dcd0ca"),
    "#f7f4f2",
)
# Pale where a grid is sure, and darker as it is less so.
UNCERTAINTY = (
    *("#fffce6", "#fef2d0", "#fee8b9", "#fedea2", "#fdd48c", "#fac07d", "#f6ab6e", "#f3965f"),
    *("#f08250", "#e06d55", "#d0585a", "#c0425f", "#b02d64", "#932662", "#761e5f", "#59165c"),
    "#3c0f5a",
)
# Viridis: equal steps look equal, also in grey and to the colour-blind.
UNIFORM = (
    *("#440154", "#48186a", "#472d7b", "#424086", "#3b528b", "#33638d", "#2c728e", "#26828e"),
    *("#21918c", "#1fa088", "#28ae80", "#3fbc73", "#5ec962", "#84d44b", "#addc30", "#d8e219"),
    "#fde725",
)
# Pale in the middle, which is put at zero.
DIVERGING = (
    *("#1c4f9c", "#336cb0", "#4a8ac4", "#6da5d1", "#8fc0de", "#add1e6", "#cbe2ee", "#e0ebee"),
    *("#f6f4ef", "#f8e6d9", "#fad9c3", "#f6c0a4", "#f3a886", "#e8896e", "#dc6a55", "#c24440"),
    "#a81e2c",
)
GREY = tuple("#" + f"{level:02x}" * 3 for level in range(48, 241, 12))
SHALLOW_TO_DEEP = ("#fde725", "#7ad151", "#22a884", "#2a788e", "#414487", "#440154")
NO_GROUND = "#999999"
_LEEWAY = 0.45  # of the narrower class beside a limit: under half, so that no two limits meet


def kind_names() -> dict[str, str]:
    names = (
        tr("Positive"),
        tr("Negative"),
        tr("Weakly positive"),
        tr("Weakly negative"),
        tr("Neutral"),
        tr("No sign"),
    )
    return dict(zip(KINDS, names))


def curve_names() -> dict[str, str]:
    return dict(zip(CURVES, (tr("Observed"), tr("Regional"), tr("Residual"))))


def equal_area_breaks(values: np.ndarray) -> tuple[float, ...]:
    """A value for each colour, with as many cells between one pair as between any other."""
    import numpy as np

    sample = values.flat[:: values.size // 300_000 | 1]
    if not len(sample := sample[np.isfinite(sample)]) and not len(
        sample := values[np.isfinite(values)]
    ):
        return (0.0,) * len(ANOMALY)
    # Equal values count once, or a flat area would take all the colours.
    inner = np.quantile(np.unique(sample), np.linspace(0, 1, len(ANOMALY))[1:-1])
    return (float(np.nanmin(values)), *inner.tolist(), float(np.nanmax(values)))


def distinct_labels(breaks: Sequence[float]) -> list[str]:
    """With just enough digits to tell the breaks apart."""
    for digits in range(3, 16):
        labels = [f"{float(f'{value:.{digits}g}'):.15g}" for value in breaks]
        if len(set(labels)) == len(set(breaks)):
            break
    return labels


def depth_breaks(depths: np.ndarray) -> tuple[float, ...]:
    """The bounds of a class for each colour of depth, with as many points in each."""
    import numpy as np

    depths, shares = depths[np.isfinite(depths)], np.linspace(0, 1, len(SHALLOW_TO_DEEP) + 1)
    return tuple(map(float, np.quantile(depths, shares) if len(depths) else 0 * shares))


def depth_limits(breaks: Sequence[float]) -> list[float]:
    """Round depths between the classes. The outer classes are open, so that all is drawn."""
    limits = set()
    for above, depth, below in zip(breaks, breaks[1:], breaks[2:]):
        leeway = _LEEWAY * min(depth - above, below - depth)
        limits.add(float(f"{roundest(depth - leeway, depth + leeway, depth):.3g}"))
    return sorted(limits)


def depth_labels(limits: Sequence[float], unit: str) -> list[str]:
    inner = (f"{above:g} – {below:g} {unit}" for above, below in zip(limits, limits[1:]))
    return [f"< {limits[0]:g} {unit}", *inner, f"≥ {limits[-1]:g} {unit}"]
