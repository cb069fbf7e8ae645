"""Measure how a survey is laid out: its spacing, and whether it runs in lines."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import ConvexHull, Delaunay

from ..blocks import block_means, block_numbers
from ..parallel import each
from ..progress import Progress, portion, silent

# Stations closer than this share of the survey's width are repeats: 10 cm in 10 km.
SAME_PLACE = 1e-5
# Bounds the time of one triangulation, which cannot be cancelled.
_MOST_TRIANGULATED = 20_000
# A larger survey is measured in so many windows of about so many points. The median of several
# keeps one odd corner from deciding.
_WINDOWS, _WINDOW_POINTS = 9, 3000
# A window that is too small grows to this many times the points, and so about twice the width.
_WINDOW_GROWTH = 4
# A window whose points spread across by less than this share of their spread along holds too few
# lines to show their spacing.
_LEAST_ASPECT = 0.4
# With fewer there are no triangles to compare.
_FEWEST_POINTS = 4
# A typical triangle's middle side over its shortest: 1 on a grid, 1.5 for random points.
_LINE_RATIO = 2.5
# Triangles count by their length up to this quantile, so that a few long ones at the outline or
# across a lake cannot outvote the rest.
_LONGEST_COUNTED = 0.75
# The typical triangles are those between these weighted quantiles, around the median.
_TYPICAL_FROM, _TYPICAL_TO = 0.4, 0.6
# Blocks grow by at least this at each try, so that thinning ends in a few.
_LEAST_THINNING = 1.2
_CORNERS = 3


@dataclass(frozen=True)
class Pattern:
    """How a survey is laid out.

    Attributes
    ----------
    spacing : float
        Between lines, or between scattered stations, in metres.
    in_lines : bool
        Whether readings are much closer along lines than across them.
    size : float
        The side of a square as large as the survey's convex hull, in metres.
    """

    spacing: float
    in_lines: bool
    size: float


def measure_pattern(points: np.ndarray, progress: Progress = silent) -> Pattern:
    """Measure a survey's spacing from the Delaunay triangles that join its stations.

    Between lines, a triangle has one short side along a line and two that cross the gap. So the
    middle side gives the spacing at any heading, and its ratio to the shortest tells lines from
    scattered stations.

    Parameters
    ----------
    points : ndarray, shape (n, 2) or wider
        Easting and northing, in metres.

    Returns
    -------
    Pattern
    """
    plan = points[:, :2]
    sample = plan[:: max(1, len(plan) // _MOST_TRIANGULATED)]
    size = hull_size(sample)
    found = []
    if len(plan) <= _MOST_TRIANGULATED:
        found.append(_typical_sides(plan, size))
    else:
        middles_of_parts = np.linspace(0, len(sample) - 1, 2 * _WINDOWS + 1)[1::2].astype(int)
        east = np.ascontiguousarray(plan[:, 0])
        centres = list(sample[middles_of_parts])
        found = each(lambda at: _sides_around(at, plan, east, sample, size), centres, progress)
    shortest, middle = np.array(found).T
    in_lines = bool(np.median(middle / shortest) > _LINE_RATIO)
    return Pattern(spacing=float(np.median(middle)), in_lines=in_lines, size=size)


def hull_size(plan: np.ndarray) -> float:
    """The side of a square as large as the convex hull of points (n, 2)."""
    return float(np.sqrt(ConvexHull(plan - plan[0], qhull_options="QJ").volume))


def principal_spreads(plan: np.ndarray) -> np.ndarray:
    """The standard deviations of points (n, 2) across their best straight line, and along it."""
    return np.sqrt(np.abs(np.linalg.eigvalsh(np.cov(plan.T))))


def _sides_around(
    centre: np.ndarray, plan: np.ndarray, east: np.ndarray, sample: np.ndarray, size: float
) -> tuple[float, float]:
    """Widen the window, thinning it to match, until it spans several lines."""
    distances = np.sort(np.abs(sample - centre).max(axis=1))
    count = max(_FEWEST_POINTS, _WINDOW_POINTS * len(sample) // len(plan))
    while True:
        radius = distances[min(count, len(sample) - 1)]
        strip = plan[np.flatnonzero(np.abs(east - centre[0]) <= radius)]
        window = strip[np.abs(strip[:, 1] - centre[1]) <= radius]
        window = window[:: max(1, len(window) // _WINDOW_POINTS)]
        if count >= len(sample):
            return _typical_sides(window, size)
        across, along = principal_spreads(window)
        if across > _LEAST_ASPECT * along and across > SAME_PLACE * size:
            shortest, middle = _typical_sides(window, size)
            if middle < radius / 2:
                return shortest, middle
        count *= _WINDOW_GROWTH


def _typical_sides(plan: np.ndarray, size: float) -> tuple[float, float]:
    """The shortest and middle sides of a typical triangle, with repeated stations merged."""
    plan = block_means(plan, block_numbers(plan, size * SAME_PLACE), np.ones(len(plan)))
    if len(plan) < _FEWEST_POINTS:
        return size, size
    _, sides = _triangles(plan)
    shortest, middle, _ = sides.T
    # Weighted by length, or the slivers along a wandering line would outvote the gaps.
    order = np.argsort(middle)
    weight_through = np.minimum(middle[order], np.quantile(middle, _LONGEST_COUNTED)).cumsum()
    weight_before = np.roll(weight_through, 1)
    total = weight_through[-1]
    central = (weight_through >= _TYPICAL_FROM * total) & (weight_before <= _TYPICAL_TO * total)
    typical = order[central] if central.any() else order
    return float(np.median(shortest[typical])), float(np.median(middle[typical]))


def _triangles(plan: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The corners of each Delaunay triangle, and its sides from shortest to longest."""
    corners = Delaunay(plan - plan.mean(axis=0), qhull_options="QJ").simplices
    sides = np.linalg.norm(plan[corners] - plan[np.roll(corners, 1, axis=1)], axis=2)
    return corners, np.sort(sides, axis=1)


def local_spacing(points: np.ndarray, least: float, progress: Progress = silent) -> np.ndarray:
    """The width of the usual gap around each point. A lake or a lone station does not count.

    Parameters
    ----------
    points : ndarray, shape (n, 2) or wider
        Easting and northing, in metres.
    least : float
        The survey's own spacing, in metres.

    Returns
    -------
    ndarray, shape (n,)
        In metres, and no less than `least`.
    """
    plan = points[:, :2]
    size = least / 2
    while True:
        block = block_numbers(plan, size, portion(progress, 0, 0))
        if block.max() < _MOST_TRIANGULATED:
            break
        size *= max(_LEAST_THINNING, np.sqrt(block.max() / _MOST_TRIANGULATED))
    nodes = block_means(plan, block, np.ones(len(plan)))
    if len(nodes) < _FEWEST_POINTS:
        return np.full(len(plan), least)
    corners, sides = _triangles(nodes)
    own_gap = _medians(corners.ravel(), np.repeat(sides[:, 1], _CORNERS), len(nodes))
    neighbours = np.roll(corners, 1, axis=1)
    neighbours_gap = _medians(corners.ravel(), own_gap[neighbours].ravel(), len(nodes))
    gap = np.minimum(own_gap, neighbours_gap)
    # Gaps the size of the thinning blocks are the blocks' own, not the survey's.
    gap = np.where(gap > 2 * size, gap, 0)
    return np.maximum(gap, least)[block]


def _medians(group: np.ndarray, values: np.ndarray, groups: int) -> np.ndarray:
    count = np.bincount(group, minlength=groups)
    middle = np.cumsum(count) - count + (count - 1) // 2
    return values[np.lexsort((values, group))][middle]
