"""Stack the leaves of a plan into arrays of one shape, so that NumPy handles many in one call."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .octree import Cubes, Plan

_MOST_ROWS = 512


@dataclass(frozen=True)
class Batch:
    """Leaves padded to one shape. Indices are positions in the sorted points; -1 is padding."""

    cubes: np.ndarray  # (leaves,); a crowded cube may appear more than once
    rows: np.ndarray  # (leaves, points)
    columns: np.ndarray  # (leaves, near sources)


def leaf_batches(
    cubes: Cubes, entries: int, near: Plan | None = None, extra: int = 1
) -> list[Batch]:
    """Batches of about `entries` numbers, each point taking `extra` and one per near source."""
    pieces = -(-cubes.count[cubes.leaves] // _MOST_ROWS)
    cube = np.repeat(cubes.leaves, pieces)
    piece = np.arange(len(cube)) - np.repeat(np.cumsum(pieces) - pieces, pieces)
    total = np.repeat(pieces, pieces)
    first = cubes.count[cube] * piece // total
    height = cubes.count[cube] * (piece + 1) // total - first
    width = near.near_count[cube] if near else np.zeros(len(cube), int)

    # Leaves within 15 % of one height and 30 % of one width share a class.
    shape = np.floor(np.log(height) / 0.14) * 1000 + np.floor(np.log(width + extra) / 0.26)
    order = np.lexsort((width, shape))
    batches = []
    for members in np.split(order, np.flatnonzero(np.diff(shape[order])) + 1):
        size = len(members) * height[members].max() * (width[members].max() + extra)
        for chosen in np.array_split(members, min(-(-size // entries), len(members))):
            rows = _padded(cubes.start[cube[chosen]] + first[chosen], height[chosen])
            columns: np.ndarray = np.empty((len(chosen), 0), int)
            if near:
                slots = _padded(near.near_start[cube[chosen]], width[chosen])
                columns = np.where(slots < 0, -1, near.near_sources[slots])
            batches.append(Batch(cube[chosen], rows, columns))
    return batches


def leaf_points(points: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Coordinates of a batch's rows. Padding repeats the leaf's first point."""
    return points.take(np.where(rows < 0, rows[:, :1], rows), axis=0)


def in_unit_cube(points: np.ndarray, cubes: Cubes, batch: Batch) -> np.ndarray:
    return (points - cubes.centre[batch.cubes, None]) / cubes.half_width[batch.cubes, None, None]


def _padded(start: np.ndarray, count: np.ndarray) -> np.ndarray:
    steps = np.arange(count.max())
    return np.where(steps < count[:, None], start[:, None] + steps, -1)
