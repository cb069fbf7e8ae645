"""Stack the leaves of an octree into arrays of one shape, for NumPy to handle many at once."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..blocks import runs
from .cubes import Cubes
from .octree import Octree

# A leaf with more points is cut into pieces, so that no batch is much larger than was asked.
_MOST_ROWS = 512
# Leaves within 15 % of one height and 30 % of one width share a class; these are the logarithms.
# Wider classes waste more on padding, and narrower ones make more calls.
_HEIGHT_CLASS, _WIDTH_CLASS = 0.14, 0.26
# More than there can be classes of width, so that both classes pack into one key.
_WIDTH_CLASSES = 1000


@dataclass(frozen=True)
class Batch:
    """Leaves padded to one shape.

    Attributes
    ----------
    cubes : ndarray of int, shape (leaves,)
        A crowded cube may appear more than once.
    rows : ndarray of int, shape (leaves, points)
        Each leaf's points, as positions in the sorted points. -1 is padding.
    columns : ndarray of int, shape (leaves, near sources)
        Likewise the sources that it sums directly.
    whole : bool
        Whether none of its leaves was cut into pieces.
    """

    cubes: np.ndarray
    rows: np.ndarray
    columns: np.ndarray
    whole: bool


def leaf_batches(
    cubes: Cubes, entries: int, near: Octree | None = None, extra: int = 1
) -> list[Batch]:
    """Group leaves of like size into batches.

    Parameters
    ----------
    cubes : Cubes
    entries : int
        About how many numbers the work on one batch should hold.
    near : Octree, optional
        The tree whose targets `cubes` are. With it, batches list their near sources, and each point
        counts one number for each of them.
    extra : int
        The numbers that each point takes besides.

    Returns
    -------
    list of Batch
    """
    pieces = np.ceil(cubes.count[cubes.leaves] / _MOST_ROWS).astype(int)
    cube = np.repeat(cubes.leaves, pieces)
    piece = runs(np.zeros_like(pieces), pieces)
    total = np.repeat(pieces, pieces)
    first = cubes.count[cube] * piece // total
    height = cubes.count[cube] * (piece + 1) // total - first
    width = near.near_count[cube] if near else np.zeros(len(cube), int)

    height_class = np.floor(np.log(height) / _HEIGHT_CLASS)
    width_class = np.floor(np.log(width + extra) / _WIDTH_CLASS)
    shape = height_class * _WIDTH_CLASSES + width_class
    order = np.lexsort((width, shape))
    batches = []
    for members in np.split(order, np.flatnonzero(np.diff(shape[order])) + 1):
        size = len(members) * height[members].max() * (width[members].max() + extra)
        parts = min(math.ceil(size / entries), len(members))
        for chosen in np.array_split(members, parts):
            rows = _padded(cubes.start[cube[chosen]] + first[chosen], height[chosen])
            columns: np.ndarray = np.empty((len(chosen), 0), int)
            if near:
                slots = _padded(near.near_start[cube[chosen]], width[chosen])
                columns = np.where(slots < 0, -1, near.near_sources.take(slots))
            batches.append(Batch(cube[chosen], rows, columns, whole=total[chosen].max() == 1))
    return batches


def leaf_points(points: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Coordinates (leaves, points, 3) of a batch's rows. Padding repeats the leaf's first point."""
    return points.take(np.where(rows < 0, rows[:, :1], rows), axis=0)


def in_unit_cube(points: np.ndarray, cubes: Cubes, batch: Batch) -> np.ndarray:
    """A batch's points (leaves, points, 3) from the centres of their cubes, in half-widths."""
    # Each axis lies together in memory, where NumPy's loops are long.
    offsets = np.empty((3, *points.shape[:-1]))
    np.subtract(np.moveaxis(points, 2, 0), cubes.centre[batch.cubes].T[..., None], out=offsets)
    offsets /= cubes.half_width[batch.cubes, None]
    return np.moveaxis(offsets, 0, 2)


def summed_by_cube(batches: list[Batch], parts: list[np.ndarray], cubes: int) -> np.ndarray:
    """Rows (leaves, k) for each batch, as single-precision totals (cubes + 1, k)."""
    totals = np.zeros((cubes + 1, parts[0].shape[1]), np.float32)
    for batch, part in zip(batches, parts):
        if batch.whole:
            totals[batch.cubes] = part
        else:
            np.add.at(totals, batch.cubes, part)
    return totals


def _padded(start: np.ndarray, count: np.ndarray) -> np.ndarray:
    steps = np.arange(count.max())
    return np.where(steps < count[:, None], start[:, None] + steps, -1)
