"""Sort one set of points into nested cubes, by their Morton keys."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..parallel import each
from .harmonics import OCTANTS

# The most halvings. A key has a bit for each axis at each of them, which makes 60 of its 64.
LEVELS = 20
_AXES = 3
_CHILDREN = len(OCTANTS)
# Keys are made in two halves, from a table of every number with each bit moved to three times its
# place. Reading its binary digits as octal does just that.
_HALF = LEVELS // 2
_SPREAD = np.array([int(f"{value:b}", 8) for value in range(2**_HALF)], np.int64)
# Few enough to stay in the processor's cache.
_POINTS_AT_ONCE = 2**15


@dataclass(frozen=True)
class Cubes:
    """The occupied cubes of one set of points, parents before children.

    Attributes
    ----------
    order : ndarray of int, shape (points,)
        Sorts the points so that each cube holds a run of them.
    start, count : ndarray of int, shape (cubes,)
        Each cube's run.
    centre : ndarray, shape (cubes, 3)
    half_width : ndarray, shape (cubes,)
        In metres.
    leaves : ndarray of int
        The cubes that are not divided.
    octant : ndarray of int, shape (cubes,)
        Which of `OCTANTS` of its parent each is.
    families : list of (parents, children)
        For each level from the top down: the cubes that are divided, and their children
        (parents, 8), with -1 in an empty octant. A level's children are numbered in a row.
    """

    order: np.ndarray
    start: np.ndarray
    count: np.ndarray
    centre: np.ndarray
    half_width: np.ndarray
    leaves: np.ndarray
    octant: np.ndarray
    families: list[tuple[np.ndarray, np.ndarray]]


class Subdivision:
    """The cubes of one set of points, while they are divided level by level.

    Parameters
    ----------
    points : ndarray, shape (n, 3)
    corner : ndarray, shape (3,)
    width : float
        The lowest corner and the side of a cube that holds the points, in metres.

    Attributes
    ----------
    first : int
        The number of the current level's first cube.
    """

    def __init__(self, points: np.ndarray, corner: np.ndarray, width: float) -> None:
        keys = _morton_keys(points, corner, width)
        self._order = np.argsort(keys, kind="stable")  # quick on the runs of lines and rows
        self._keys = keys[self._order]
        self.first = 0
        self._prefix: np.ndarray = np.zeros(1, np.int64)  # of the keys in each current cube
        self._start: list[np.ndarray] = [np.zeros(1, int)]
        self._count = [np.array([len(points)])]
        self._centre = [corner[None] + width / 2]
        self._half_width = [width / 2]
        self._leaves: list[np.ndarray] = []
        self._octant: list[np.ndarray] = [np.zeros(1, int)]
        self._families: list[tuple[np.ndarray, np.ndarray]] = []

    @property
    def count(self) -> np.ndarray:
        """Of the points in each cube of the current level."""
        return self._count[-1]

    def divide(self, split: np.ndarray) -> np.ndarray:
        """Make the next level.

        Parameters
        ----------
        split : ndarray of bool, shape (cubes,)
            Which cubes of the current level to divide. The others become leaves.

        Returns
        -------
        ndarray of int, shape (cubes, 8)
            Each cube's children, numbered within the new level; -1 where there is none.
        """
        self._leaves.append(np.flatnonzero(~split) + self.first)
        divided = np.flatnonzero(split)
        finer_bits = _AXES * max(LEVELS - len(self._count), 0)
        prefixes = _CHILDREN * self._prefix[divided, None] + np.arange(_CHILDREN + 1)
        bounds = np.searchsorted(self._keys, prefixes << finer_bits)
        row, octant = np.nonzero(np.diff(bounds))
        parent = divided[row]
        children = np.full((len(split), _CHILDREN), -1)
        children[parent, octant] = np.arange(len(parent))

        first_child = self.first + len(split)
        if len(parent):
            own = children[divided]
            self._families.append((divided + self.first, np.where(own < 0, -1, own + first_child)))
        self._octant.append(octant)
        self.first = first_child
        self._prefix = _CHILDREN * self._prefix[parent] + octant
        self._start.append(bounds[row, octant])
        self._count.append(bounds[row, octant + 1] - bounds[row, octant])
        half_width = self._half_width[-1] / 2
        self._half_width.append(half_width)
        self._centre.append(self._centre[-1][parent] + (2 * OCTANTS[octant] - 1) * half_width)
        return children

    def finish(self) -> Cubes:
        """The cubes of every level."""
        return Cubes(
            order=self._order,
            start=np.concatenate(self._start),
            count=np.concatenate(self._count),
            centre=np.concatenate(self._centre),
            half_width=np.repeat(self._half_width, [len(level) for level in self._count]),
            leaves=np.concatenate(self._leaves),
            octant=np.concatenate(self._octant),
            families=self._families,
        )


def _morton_keys(points: np.ndarray, corner: np.ndarray, width: float) -> np.ndarray:
    """The bits of each point's three indices among the smallest cubes, interleaved."""
    keys = np.zeros(len(points), np.int64)

    def fill(first: int) -> None:
        part = slice(first, first + _POINTS_AT_ONCE)
        for axis in range(_AXES):
            cell = ((points[part, axis] - corner[axis]) * (2**LEVELS / width)).astype(np.int64)
            spread = _SPREAD.take(cell >> _HALF) << (_AXES * _HALF)
            spread |= _SPREAD.take(cell & (2**_HALF - 1))
            keys[part] |= spread << (_AXES - 1 - axis)

    each(fill, range(0, len(points), _POINTS_AT_ONCE))
    return keys
