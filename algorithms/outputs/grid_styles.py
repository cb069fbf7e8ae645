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
# So many values place each colour to some thousandths of the area, and are quick to sort.
_SAMPLES = 100_000
_CELLS_AT_ONCE = 2**18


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
    known = _known_sample(values)
    # Equal values count once, here and below, or a flat area would take all the colours.
    breaks = equal_area_breaks(known)
    is_varied = breaks[0] < breaks[-1]
    if is_varied and look is Look.DIVERGING and breaks[0] < 0 < breaks[-1]:
        breaks = _about_zero(known, equalised)
    elif is_varied and not equalised:
        low, high = np.quantile(np.unique(known), [_CLIPPED, 1 - _CLIPPED])
        breaks = tuple(map(float, np.linspace(low, high, len(ANOMALY))))
    slope = _usual_slope(values[::stride, ::stride]) / (stride * step)
    return Style(look, breaks, unit=unit, slope=slope)


def _known_sample(values: np.ndarray) -> np.ndarray:
    """An even share of the values, with the least and the greatest. Only a strip is ever copied."""
    rows = max(1, _CELLS_AT_ONCE // values.shape[1])
    strips = [values[first : first + rows] for first in range(0, len(values), rows)]
    counts = [np.count_nonzero(np.isfinite(strip)) for strip in strips]
    step, passed = sum(counts) // _SAMPLES | 1, 0
    samples, extremes = [], []
    for strip, count in zip(strips, counts):
        if count:
            known = strip.ravel() if count == strip.size else strip[np.isfinite(strip)]
            samples.append(known[-passed % step :: step].copy())
            extremes += [known.min(), known.max()]
            passed += count
    return np.concatenate([*samples, [min(extremes), max(extremes)]]) if extremes else np.empty(0)


def _about_zero(values: np.ndarray, equalised: bool) -> tuple[float, ...]:
    """A high and a low of the same size get equally strong colours."""
    sizes, shares = np.abs(np.unique(values)), np.linspace(0, 1, len(ANOMALY) // 2 + 1)[1:]
    half = np.quantile(sizes, shares) if equalised else shares * np.quantile(sizes, 1 - _CLIPPED)
    return (*(-half[::-1]).tolist(), 0.0, *half.tolist())


def _usual_slope(values: np.ndarray) -> float:
    """The median change between neighbours, where there is any."""
    apart = max(1, int(np.sqrt(values.size / _SAMPLES)))
    here = values[1::apart, 1::apart].astype(float)
    with np.errstate(invalid="ignore"):
        slopes = np.hypot(here - values[:-1:apart, 1::apart], here - values[1::apart, :-1:apart])
    slopes = slopes[np.isfinite(slopes) & (slopes > 0)]
    return float(np.median(slopes)) if len(slopes) else 0.0
