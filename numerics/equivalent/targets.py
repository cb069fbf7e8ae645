"""Where the sources' field can be trusted: near the stations in plan, and above the sources."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..data import Sources
from ..layered.layers import DEPTH_RATIO
from ..neighbours import kd_tree
from ..parallel import WORKERS
from ..precision import TINY_LENGTH
from ..progress import Progress, silent
from .pattern import local_spacing

# Heights above the shallowest sources, in source depths. The stations are at 1. Below the first,
# single sources show through and there is no value. Below the second,
# downward continuation has amplified the noise enough to warn of it.
LEAST_CLEARANCE = 0.25
SAFE_CLEARANCE = 0.6
# In its own depths: a layer's field is taken no lower than this, where its ripples reach a tenth.
RAISED_CLEARANCE = 0.35
# Of the cone under each source, 27°. A steeper cone lets more of a valley through, but also points
# that are truly below the layer.
_CONE_SLOPE = 0.5
_CONE_TOP = 0.5  # its radius, in depths
# A point is checked against the ground around so many stations.
_STATIONS_AROUND = 8
# From a station, the ground may fall this many times as steeply as it does between any of those;
# and at 45° to 76° whatever they show. Anything lower is taken to be under it.
_STEEPER, _STEEPEST_FROM, _STEEPEST_TO = 3.0, 1.0, 4.0
# Ground within this many local spacings of a station counts as surveyed. More bridges wider gaps,
# and shows more guesswork around the outline.
_REACH_OVER_SPACING = 2.0
# In depths: how far a source usually lies from its stations, which its reach allows for; and how
# far at most, which it must cover.
_USUAL_OFFSET, _GREATEST_OFFSET = 0.25, 0.5
# A local spacing is rounded up to the next step only from this near. The triangles at the edge of a
# lake overstate it.
_ROUNDING_UP = 0.25
# A square of this side has a diagonal just under the reach.
_SQUARE_OVER_REACH = 0.7
# Bounds the longest step that cannot be cancelled.
_POINTS_AT_ONCE = 250_000


def source_reach(
    points: np.ndarray, depth: float, spacing: float, progress: Progress = silent
) -> np.ndarray:
    """How far from the source under each station the survey still counts as covered.

    Parameters
    ----------
    points : ndarray, shape (m, 3)
        The stations, in metres.
    depth, spacing : float
        The sources' depth and the survey's spacing, in metres.

    Returns
    -------
    ndarray, shape (m,)
        In metres.
    """
    local = local_spacing(points, spacing, progress)
    # Rounded to powers of √2, since each distinct reach needs a search of its own.
    widening = 2 ** (np.floor(2 * np.log2(local / spacing) + _ROUNDING_UP) / 2)
    reach = _USUAL_OFFSET * depth + _REACH_OVER_SPACING * spacing * widening
    return np.maximum(reach, _GREATEST_OFFSET * depth)


@dataclass(frozen=True, eq=False)
class Floor:
    """One layer of fitted sources, seen from above.

    Attributes
    ----------
    members : ndarray of int
        Among all the sources.
    points : ndarray, shape (m, 3)
    depth : float
        Below the stations, in metres. For sources of format version 1, only the first's is true.
    """

    members: np.ndarray
    points: np.ndarray
    depth: float

    @cached_property
    def tree(self) -> cKDTree:
        return kd_tree(self.points[:, :2])

    def raised(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Where to take this layer's field for points (n, 3).

        A valley that no station saw may cut down to a shallow layer, whose field means nothing
        there. It is taken from just above instead.

        Returns
        -------
        raised : ndarray, shape (n, 3)
            The points, lifted where they are too close to the layer, or under it.
        aside, nearest : ndarray, shape (n,)
            The distance in plan to the nearest source, and which that is.
        """
        aside, nearest = self.tree.query(points[:, :2])
        lowest = self.points[nearest, 2] + RAISED_CLEARANCE * self.depth
        lowest -= np.maximum(aside - self.depth, 0)
        return np.column_stack([points[:, :2], np.maximum(points[:, 2], lowest)]), aside, nearest


def floors_of(sources: Sources) -> list[Floor]:
    """Each layer, the shallowest first."""
    layers = {index: np.flatnonzero(sources.layer == index) for index in np.unique(sources.layer)}
    return [
        Floor(members, sources.points[members], sources.depth * DEPTH_RATIO**index)
        for index, members in layers.items()
    ]


class _Reach:
    """The ground within a distance, in metres, of any of some places (m, 2)."""

    def __init__(self, places: np.ndarray, distance: float) -> None:
        self._distance, self._tree = distance, kd_tree(places)
        self._side = _SQUARE_OVER_REACH * distance
        self._occupied = np.unique(self._squares(places))

    def holds(self, plan: np.ndarray) -> np.ndarray:
        # Most points share a square with a place, and need no search.
        squares = self._squares(plan)
        found = self._occupied.take(np.searchsorted(self._occupied, squares), mode="clip")
        held = found == squares
        rest = np.flatnonzero(~held)
        away, _ = self._tree.query(plan[rest], distance_upper_bound=self._distance, workers=WORKERS)
        held[rest] = np.isfinite(away)
        return held

    def _squares(self, plan: np.ndarray) -> np.ndarray:
        """Each one's column and row, as a complex number, which sorts and cannot overflow."""
        return np.floor(np.divide(plan, self._side, order="C", dtype=float)).view(complex)[:, 0]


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
    def _reaches(self) -> list[_Reach]:
        """Each distinct reach, with the sources that have it."""
        reach = self.sources.reach
        plan = self.sources.points[:, :2]
        if self.max_distance is not None:
            reach = np.where(reach > 0, self.max_distance, 0)
        distinct = np.unique(reach[reach > 0])
        return [_Reach(plan[reach == each], float(each)) for each in distinct]

    @cached_property
    def floors(self) -> list[Floor]:
        return floors_of(self.sources)

    @cached_property
    def _stations(self) -> cKDTree:
        return kd_tree(self.sources.stations[:, :2])

    def covered(self, plan: np.ndarray, progress: Progress = silent) -> np.ndarray:
        """Whether each easting and northing (n, 2), in metres, is within reach of a station."""
        covered = np.zeros(len(plan), bool)
        for start in range(0, len(plan), _POINTS_AT_ONCE):
            rest = np.arange(start, min(start + _POINTS_AT_ONCE, len(plan)))
            for reach in self._reaches:
                progress(start / len(plan))
                covered[rest] = reach.holds(plan.take(rest, axis=0))
                rest = rest[~covered[rest]]
        return covered

    def clearance(
        self, points: np.ndarray, progress: Progress = silent, level: bool = False
    ) -> np.ndarray:
        """Each point's height above the sources.

        Between sparse stations a valley may lie lower than the nearest source and still be well
        clear of it, so each source claims only a cone that widens downward. And a point that could
        be on the ground, for all that the stations show, counts as clear unless it is on a level.

        Parameters
        ----------
        points : ndarray, shape (n, 3)
            Easting, northing and height, in metres.
        level : bool
            Whether they lie on a level.

        Returns
        -------
        ndarray, shape (n,)
            In depths of the first layer, and at most `SAFE_CLEARANCE`.
        """
        depth = self.sources.depth
        clearance = np.full(len(points), SAFE_CLEARANCE)
        for start in range(0, len(points), _POINTS_AT_ONCE):
            part = points[start : start + _POINTS_AT_ONCE]
            for floor in self.floors:
                progress(start / len(points))
                heights = floor.points[:, 2]
                low = np.flatnonzero(part[:, 2] < heights.max() + SAFE_CLEARANCE * depth)
                if not len(low):
                    continue
                aside, nearest = floor.tree.query(part[low, :2], workers=WORKERS)
                above = (part[low, 2] - heights[nearest]) / depth
                above += _CONE_SLOPE * np.maximum(aside / depth - _CONE_TOP, 0)
                clearance[start + low] = np.minimum(clearance[start + low], above)
            if len(self.sources.stations) and not level:
                low = start + np.flatnonzero(clearance[start:][: len(part)] < SAFE_CLEARANCE)
                by_ground = SAFE_CLEARANCE + self._over_lowest_ground(points[low]) / depth
                clearance[low] = np.clip(by_ground, clearance[low], SAFE_CLEARANCE)
        return clearance

    def _over_lowest_ground(self, points: np.ndarray) -> np.ndarray:
        """In metres, above the lowest that the ground could be there."""
        ranks = np.arange(min(_STATIONS_AROUND, self._stations.n)) + 1
        aside, nearest = self._stations.query(points[:, :2], k=ranks, workers=WORKERS)
        around = self.sources.stations[nearest, :3]
        east, north, up = np.moveaxis(around - around[:, :1], 2, 0)
        seen = (np.abs(up) / (np.hypot(east, north) + TINY_LENGTH)).max(axis=1, keepdims=True)
        lowest = around[..., 2] - np.clip(_STEEPER * seen, _STEEPEST_FROM, _STEEPEST_TO) * aside
        return points[:, 2] - lowest.max(axis=1)
