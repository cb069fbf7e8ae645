"""Measure how a survey is laid out: its spacing, and whether it runs in lines."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import ConvexHull, Delaunay

from ..blocks import block_means, block_numbers
from ..progress import Progress, portion, silent

_WINDOWS = 9
_WINDOW_POINTS = 3000
_MOST_TRIANGULATED = 20_000
# A typical triangle's middle side over its shortest: 1 on a grid, 1.5 for random points.
_LINE_RATIO = 2.5


@dataclass(frozen=True)
class Pattern:
    spacing: float  # between lines, or between scattered stations
    in_lines: bool
    size: float  # the side of a square as large as the survey


def measure_pattern(points: np.ndarray, progress: Progress = silent) -> Pattern:
    """From the triangles that join stations, in windows spread through the survey."""
    plan = points[:, :2]
    sample = plan[:: max(1, len(plan) // _MOST_TRIANGULATED)]
    size = float(np.sqrt(ConvexHull(sample - sample[0], qhull_options="QJ").volume))
    found = []
    if len(plan) <= _MOST_TRIANGULATED:
        found.append(_typical_sides(plan, size))
    else:
        for done, centre in enumerate(
            sample[np.linspace(0, len(sample) - 1, 2 * _WINDOWS + 1)[1::2].astype(int)]
        ):
            progress(done / _WINDOWS)
            found.append(_sides_around(centre, plan, sample, size))
    shortest, middle = np.array(found).T
    return Pattern(float(np.median(middle)), bool(np.median(middle / shortest) > _LINE_RATIO), size)


def _sides_around(
    centre: np.ndarray, plan: np.ndarray, sample: np.ndarray, size: float
) -> tuple[float, float]:
    """Widen the window, thinning it to match, until it spans several lines."""
    reach = np.sort(np.abs(sample - centre).max(axis=1))
    count = max(4, _WINDOW_POINTS * len(sample) // len(plan))
    while True:
        radius = reach[min(count, len(reach) - 1)]
        strip = plan[np.abs(plan[:, 0] - centre[0]) <= radius]
        window = strip[np.abs(strip[:, 1] - centre[1]) <= radius]
        window = window[:: max(1, len(window) // _WINDOW_POINTS)]
        spread = np.sqrt(np.abs(np.linalg.eigvalsh(np.cov(window.T))))
        if count >= len(reach):
            return _typical_sides(window, size)
        if spread[0] > 0.4 * spread[1] and spread[0] > 1e-5 * size:
            sides = _typical_sides(window, size)
            if sides[1] < radius / 2:
                return sides
        count *= 4


def _typical_sides(plan: np.ndarray, size: float) -> tuple[float, float]:
    """The shortest and middle sides of a typical triangle, with repeated stations merged."""
    plan = block_means(plan, block_numbers(plan, size * 1e-5), np.ones(len(plan)))
    if len(plan) < 4:
        return size, size
    _, sides = _triangles(plan)
    # Weighted by length, or the slivers along a wandering line would outvote the gaps.
    order = np.argsort(sides[:, 1])
    weight = np.minimum(sides[order, 1], np.quantile(sides[:, 1], 0.75)).cumsum()
    typical = order[(weight >= 0.4 * weight[-1]) & (np.roll(weight, 1) <= 0.6 * weight[-1])]
    typical = typical if len(typical) else order
    return float(np.median(sides[typical, 0])), float(np.median(sides[typical, 1]))


def _triangles(plan: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The corners of each Delaunay triangle, and its sides from shortest to longest."""
    corners = Delaunay(plan - plan.mean(axis=0), qhull_options="QJ").simplices
    sides = np.linalg.norm(plan[corners] - plan[np.roll(corners, 1, axis=1)], axis=2)
    return corners, np.sort(sides, axis=1)


def local_spacing(points: np.ndarray, least: float, progress: Progress = silent) -> np.ndarray:
    """The width of the usual gap around each point. A lake or a lone station does not count."""
    plan, size = points[:, :2], least / 2
    while (block := block_numbers(plan, size, portion(progress, 0, 0))).max() >= _MOST_TRIANGULATED:
        size *= max(1.2, np.sqrt(block.max() / _MOST_TRIANGULATED))
    nodes = block_means(plan, block, np.ones(len(plan)))
    if len(nodes) < 4:
        return np.full(len(plan), least)
    corners, sides = _triangles(nodes)
    gap = _medians(corners.ravel(), np.repeat(sides[:, 1], 3), len(nodes))
    gap = np.minimum(
        gap, _medians(corners.ravel(), gap[np.roll(corners, 1, 1)].ravel(), len(nodes))
    )
    # Gaps the size of the thinning blocks are the blocks' own, not the survey's.
    return np.maximum(np.where(gap > 2 * size, gap, 0), least)[block]


def _medians(group: np.ndarray, values: np.ndarray, groups: int) -> np.ndarray:
    count = np.bincount(group, minlength=groups)
    middle = np.cumsum(count) - count + (count - 1) // 2
    return values[np.lexsort((values, group))][middle]
