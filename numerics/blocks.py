"""Group points by position: block averages, and tiles of equal count."""

from __future__ import annotations

from dataclasses import astuple, dataclass

import numpy as np

from .progress import Progress, silent

_POINTS_AT_ONCE = 2_000_000


@dataclass(frozen=True, eq=False)
class Readings:
    """Values at points (n, 3), with weights. A block's weight is that of its readings together."""

    points: np.ndarray
    values: np.ndarray
    weights: np.ndarray

    def __len__(self) -> int:
        return len(self.values)

    def take(self, index: np.ndarray) -> Readings:
        return Readings(self.points[index], self.values[index], self.weights[index])

    def joined(self, other: Readings) -> Readings:
        return Readings(*map(np.concatenate, zip(astuple(self), astuple(other))))


def block_numbers(points: np.ndarray, size: float, progress: Progress = silent) -> np.ndarray:
    """For each point, the number of its square or cube, counting only the occupied ones."""
    keys: np.ndarray = np.zeros(len(points), np.int64)
    for axis, coordinate in enumerate(points.T):
        progress(0.1 * axis)
        # Half a block of offset keeps the points of a regular survey off the block edges.
        low, high = coordinate.min(), coordinate.max()
        step = max(size, (high - low) / 2**20)
        keys *= 2**20 + 2
        keys += ((coordinate - low) / step + 0.499).astype(np.int64)
    # Along a line, neighbours often share a block. Only the changes need sorting.
    changes = np.flatnonzero(np.diff(keys, prepend=-1))
    lengths, keys = np.diff(changes, append=len(keys)), keys[changes]
    # Sorted in parts, since one long sort could not be cancelled.
    parts: list[tuple[np.ndarray, np.ndarray]] = []
    for start in range(0, len(keys), _POINTS_AT_ONCE):
        progress(0.3 + 0.6 * start / len(keys))
        parts.append(np.unique(keys[start : start + _POINTS_AT_ONCE], return_inverse=True))
    occupied = np.unique(np.concatenate([found for found, _ in parts]))
    progress(0.9)
    numbers = [np.searchsorted(occupied, found)[which] for found, which in parts]
    return np.repeat(np.concatenate(numbers), lengths)


def block_means(points: np.ndarray, block: np.ndarray, weights: np.ndarray) -> np.ndarray:
    total = np.bincount(block, weights)
    return np.column_stack([np.bincount(block, column * weights) / total for column in points.T])


def averaged(
    readings: Readings, size: float, progress: Progress = silent
) -> tuple[Readings, np.ndarray]:
    """Weighted means in cubes, and each reading's cube. Cubes keep flight levels apart."""
    block = block_numbers(readings.points, size, progress)
    weights = np.bincount(block, readings.weights)
    values = np.bincount(block, readings.values * readings.weights) / weights
    progress(1)
    return Readings(block_means(readings.points, block, readings.weights), values, weights), block


def representatives(points: np.ndarray, size: float) -> np.ndarray:
    """The index of the most central point in each occupied square."""
    plan = points[:, :2]
    block = block_numbers(plan, size)
    off_centre = np.square(plan - block_means(plan, block, np.ones(len(plan)))[block]).sum(axis=1)
    # A pair is equally central. The first wins, and not whichever the rounding favours.
    order = np.lexsort((np.round(off_centre / size**2, 5), block))
    return order[np.flatnonzero(np.diff(block[order], prepend=-1))]


def tiles(points: np.ndarray, most: int, progress: Progress = silent) -> np.ndarray:
    """Indices (tiles, ≤ most) of compact groups of near-equal count; -1 is padding."""
    depth = max(0, int(np.ceil(np.log2(len(points) / most))))
    width = -(-len(points) // 2**depth)
    # Spare slots hold copies of evenly chosen points, so that every tile halves exactly.
    spare = np.linspace(0, len(points) - 1, width * 2**depth - len(points)).astype(int)
    index = np.concatenate([np.arange(len(points)), spare])
    east, north = points[index, 0], points[index, 1]
    slots = np.arange(len(index))[None]
    for level in range(depth):
        progress(level / depth)
        x, y = east[slots], north[slots]
        wide = np.ptp(x, axis=1, keepdims=True) > np.ptp(y, axis=1, keepdims=True)
        halves = np.argpartition(np.where(wide, x, y), slots.shape[1] // 2, axis=1)
        slots = np.take_along_axis(slots, halves, axis=1).reshape(2 * len(slots), -1)
    return np.where(slots < len(points), slots, -1)


def first_distinct(ranked: np.ndarray) -> np.ndarray:
    """Each value once, in the order of first appearance."""
    return ranked[np.sort(np.unique(ranked, return_index=True)[1])]


def runs(start: np.ndarray, count: np.ndarray) -> np.ndarray:
    """The ranges [start, start + count), end to end."""
    return np.repeat(start - (np.cumsum(count) - count), count) + np.arange(count.sum())
