"""What a grid's colours and shading need to know of its values."""

from __future__ import annotations

import re

import numpy as np

from ...api.data.grids import Grid
from ...api.support.lost_mass import PART, RESIDUAL
from ...formats.stated_units import METRES_IN, known_unit
from ...reports.palette import ANOMALY, equal_area_breaks
from .look import Look, Style

SAMPLE_SIDE = 1000  # cells: about what a screen shows of a whole grid
_DEM_NAME = re.compile(r"(?<![a-z])(d[est]m|mnt|mde|srtm|topo(graphy)?|elevation)(?![a-z])")
_CLIPPED = 0.01  # the share at each end that a linear stretch leaves in the end colours


def usual_look(grid: Grid) -> Look:
    if grid.steps and grid.steps[-1].settings.get(PART) == RESIDUAL:
        return Look.DIVERGING
    if known_unit(grid.unit) in METRES_IN:
        return Look.TERRAIN
    is_named_so = not (grid.unit or grid.kind) and _DEM_NAME.search(grid.name.lower())
    return Look.TERRAIN if is_named_so else Look.ANOMALY


def grid_style(
    values: np.ndarray, look: Look, unit: str, equalised: bool = True, step: float = 1
) -> Style:
    """`values` are `step` cells apart, if they are a sample of the grid."""
    stride = -(-max(values.shape) // SAMPLE_SIDE)
    sample = values[::stride, ::stride]
    breaks = equal_area_breaks(values)
    is_varied = breaks[0] < breaks[-1]
    if is_varied and look is Look.DIVERGING and breaks[0] < 0 < breaks[-1]:
        breaks = _about_zero(values, equalised)
    elif is_varied and not equalised:
        low, high = np.quantile(_distinct(values), [_CLIPPED, 1 - _CLIPPED])
        breaks = tuple(map(float, np.linspace(low, high, len(ANOMALY))))
    return Style(look, breaks, unit=unit, slope=_usual_slope(sample) / (stride * step))


def _distinct(values: np.ndarray) -> np.ndarray:
    """Of a sample. Equal values count once, or a flat area would take all the colours."""
    known = values[np.isfinite(values)]
    return np.unique(known[:: known.size // SAMPLE_SIDE**2 | 1])


def _about_zero(values: np.ndarray, equalised: bool) -> tuple[float, ...]:
    """A high and a low of the same size get equally strong colours."""
    sizes, shares = np.abs(_distinct(values)), np.linspace(0, 1, len(ANOMALY) // 2 + 1)[1:]
    half = np.quantile(sizes, shares) if equalised else shares * np.quantile(sizes, 1 - _CLIPPED)
    return (*(-half[::-1]).tolist(), 0.0, *half.tolist())


def _usual_slope(values: np.ndarray) -> float:
    """The median change between neighbours, where there is any."""
    values = values.astype(float)
    with np.errstate(invalid="ignore"):
        slopes = np.hypot(np.diff(values, axis=0)[:, 1:], np.diff(values, axis=1)[1:])
    slopes = slopes[np.isfinite(slopes) & (slopes > 0)]
    return float(np.median(slopes)) if len(slopes) else 0.0
