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
    def _top(self) -> np.ndarray:
        return self.sources.points[self.sources.layer == 0]

    @cached_property
    def _top_tree(self) -> cKDTree:
        return _tree(self._top[:, :2])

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
        """Each point's height above the nearest shallow source, in depths; at most the safe one."""
        depth = self.sources.depth
        clearance = np.full(len(points), SAFE_CLEARANCE)
        low = np.flatnonzero(points[:, 2] < self._top[:, 2].max() + SAFE_CLEARANCE * depth)
        for start in range(0, len(low), _POINTS_AT_ONCE):
            progress(start / len(low))
            part = low[start : start + _POINTS_AT_ONCE]
            nearest = self._top_tree.query(points[part, :2], workers=WORKERS)[1]
            above = (points[part, 2] - self._top[nearest, 2]) / depth
            clearance[part] = np.minimum(above, SAFE_CLEARANCE)
        return clearance
