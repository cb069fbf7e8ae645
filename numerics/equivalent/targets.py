"""Where the sources' field can be trusted: near the stations in plan, and above the sources."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..data import Sources
from ..parallel import WORKERS
from ..progress import Progress, silent

# Heights above the shallowest sources, in source depths. The stations are at 1.
LEAST_CLEARANCE = 0.25
SAFE_CLEARANCE = 0.6
_CONE_SLOPE = 0.5
_SOURCE_SPACING = 0.5  # in depths
_POINTS_AT_ONCE = 250_000


def _tree(plan: np.ndarray) -> cKDTree:
    return cKDTree(plan, balanced_tree=False, compact_nodes=False)


@dataclass(frozen=True, eq=False)
class Surroundings:
    sources: Sources
    max_distance: float | None = None  # replaces the sources' own reach

    @cached_property
    def _reaches(self) -> list[tuple[float, cKDTree]]:
        reach, plan = self.sources.reach, self.sources.points[:, :2]
        if self.max_distance is not None:
            reach = np.where(reach > 0, self.max_distance, 0)
        return [(float(each), _tree(plan[reach == each])) for each in np.unique(reach[reach > 0])]

    @cached_property
    def _layers(self) -> list[tuple[np.ndarray, cKDTree]]:
        """Each layer's heights, and a tree of its places."""
        sources = self.sources
        layers = [sources.points[sources.layer == each] for each in np.unique(sources.layer)]
        return [(points[:, 2], _tree(points[:, :2])) for points in layers]

    def covered(self, plan: np.ndarray, progress: Progress = silent) -> np.ndarray:
        """Whether each point is within reach of a station."""
        covered = np.zeros(len(plan), bool)
        for start in range(0, len(plan), _POINTS_AT_ONCE):
            rest = np.arange(start, min(start + _POINTS_AT_ONCE, len(plan)))
            for reach, tree in self._reaches:
                progress(start / len(plan))
                found = tree.query(plan[rest], distance_upper_bound=reach, workers=WORKERS)[0]
                covered[rest] = np.isfinite(found)
                rest = rest[~covered[rest]]
        return covered

    def clearance(self, points: np.ndarray, progress: Progress = silent) -> np.ndarray:
        """Each point's height above the sources, in depths, up to the safe clearance.

        Between sparse stations a valley may lie lower than the nearest source and still be well
        clear of it, so each source claims only a cone that widens downward.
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
