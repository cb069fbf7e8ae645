"""Where the sources' field can be trusted: near the stations in plan, and above the sources."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..data import Sources
from ..neighbours import kd_tree
from ..parallel import WORKERS
from ..progress import Progress, silent
from .layers import SOURCES_PER_DEPTH
from .pattern import local_spacing

# Heights above the shallowest sources, in source depths. The stations are at 1. Below the first,
# half the sources' spacing, single sources show through and there is no value. Below the second,
# downward continuation has amplified the noise enough to warn of it.
LEAST_CLEARANCE = 0.25
SAFE_CLEARANCE = 0.6
# Of the cone under each source, 27°. A steeper cone lets more of a valley through, but also points
# that are truly below the layer.
_CONE_SLOPE = 0.5
_SOURCE_SPACING = 1 / SOURCES_PER_DEPTH  # in depths
# Ground within this many local spacings of a station counts as surveyed. More bridges wider gaps,
# and shows more guesswork around the outline.
_REACH_OVER_SPACING = 2.0
# A source may lie 0.35 depths from its stations, so its reach grows by a depth over this.
_DEPTH_OVER_OFFSET = 2.5
# Bounds the longest step that cannot be cancelled.
_POINTS_AT_ONCE = 250_000


def source_reach(
    points: np.ndarray, depth: float, spacing: float, progress: Progress = silent
) -> np.ndarray:
    """How far from each source under the stations the survey still counts as covered.

    Parameters
    ----------
    points : ndarray, shape (m, 3)
        Those sources, in metres.
    depth, spacing : float
        Their depth and the survey's spacing, in metres.

    Returns
    -------
    ndarray, shape (m,)
        In metres.
    """
    local = local_spacing(points, spacing, progress)
    # Rounded to powers of √2, since each distinct reach needs a search of its own.
    widening = 2 ** (np.round(2 * np.log2(local / spacing)) / 2)
    return depth / _DEPTH_OVER_OFFSET + _REACH_OVER_SPACING * spacing * widening


@dataclass(frozen=True, eq=False)
class Surroundings:
    """The space around fitted sources.

    Attributes
    ----------
    sources : Sources
    max_distance : float, optional
        In metres. It replaces the sources' own reach.
    """

    sources: Sources
    max_distance: float | None = None

    @cached_property
    def _reaches(self) -> list[tuple[float, cKDTree]]:
        """Each distinct reach, and a tree of the sources that have it."""
        reach = self.sources.reach
        plan = self.sources.points[:, :2]
        if self.max_distance is not None:
            reach = np.where(reach > 0, self.max_distance, 0)
        distinct = np.unique(reach[reach > 0])
        return [(float(each), kd_tree(plan[reach == each])) for each in distinct]

    @cached_property
    def _layers(self) -> list[tuple[np.ndarray, cKDTree]]:
        """Each layer's heights, and a tree of its places."""
        sources = self.sources
        layers = [sources.points[sources.layer == each] for each in np.unique(sources.layer)]
        return [(points[:, 2], kd_tree(points[:, :2])) for points in layers]

    def covered(self, plan: np.ndarray, progress: Progress = silent) -> np.ndarray:
        """Whether each easting and northing (n, 2), in metres, is within reach of a station."""
        covered = np.zeros(len(plan), bool)
        for start in range(0, len(plan), _POINTS_AT_ONCE):
            rest = np.arange(start, min(start + _POINTS_AT_ONCE, len(plan)))
            for reach, tree in self._reaches:
                progress(start / len(plan))
                distance, _ = tree.query(plan[rest], distance_upper_bound=reach, workers=WORKERS)
                covered[rest] = np.isfinite(distance)
                rest = rest[~covered[rest]]
        return covered

    def clearance(self, points: np.ndarray, progress: Progress = silent) -> np.ndarray:
        """Each point's height above the sources.

        Between sparse stations a valley may lie lower than the nearest source and still be well
        clear of it, so each source claims only a cone that widens downward.

        Parameters
        ----------
        points : ndarray, shape (n, 3)
            Easting, northing and height, in metres.

        Returns
        -------
        ndarray, shape (n,)
            In depths of the first layer, and at most `SAFE_CLEARANCE`.
        """
        depth = self.sources.depth
        clearance = np.full(len(points), SAFE_CLEARANCE)
        for start in range(0, len(points), _POINTS_AT_ONCE):
            part = points[start : start + _POINTS_AT_ONCE]
            for heights, tree in self._layers:
                progress(start / len(points))
                low = np.flatnonzero(part[:, 2] < heights.max() + SAFE_CLEARANCE * depth)
                aside, nearest = tree.query(part[low, :2], workers=WORKERS)
                above = (part[low, 2] - heights[nearest]) / depth
                above += _CONE_SLOPE * np.maximum(aside / depth - _SOURCE_SPACING, 0)
                clearance[start + low] = np.minimum(clearance[start + low], above)
        return clearance
