"""Group points by position: block averages, and tiles of equal count."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .parallel import each
from .progress import Progress, portion, silent, stages, still

# Bounds the longest sort, which cannot be cancelled.
_POINTS_AT_ONCE = 2_000_000
_POINTS_IN_CACHE = 2**16
# Along one axis, so that the indices along three axes pack into one 64-bit key.
MOST_BLOCKS_ACROSS = 2**20
# Just under half a block keeps the points of a regular survey off the block edges.
BLOCK_OFFSET = 0.499
# Squared distances, in block widths, that agree to this many decimals are a tie.
_TIE_DECIMALS = 5
# Up to eight strips stand in for so many halvings, which leaves tiles at least four fifths full.
_HALVINGS_IN_FIRST_CUT = 3
# Fewer points are not worth a thread, and more would keep one too long from a cancel.
_LEAST_SHARED, _MOST_IN_PIECE = 10_000, 250_000


@dataclass(frozen=True, eq=False)
class WeightedReadings:
    """Readings with their weights in a least-squares fit.

    Attributes
    ----------
    points : ndarray, shape (n, 3) or (n, 2)
        Easting, northing and height; or on a profile, distance and height. In metres.
    values : ndarray, shape (n,)
        In the data's unit.
    weights : ndarray, shape (n,)
        In proportion to one over each value's variance.
    """

    points: np.ndarray
    values: np.ndarray
    weights: np.ndarray

    def __len__(self) -> int:
        return len(self.values)

    def take(self, index: np.ndarray) -> WeightedReadings:
        """The readings that `index` selects."""
        return WeightedReadings(self.points[index], self.values[index], self.weights[index])

    def joined(self, other: WeightedReadings) -> WeightedReadings:
        """These readings, followed by those of `other`."""
        return WeightedReadings(
            points=np.concatenate([self.points, other.points]),
            values=np.concatenate([self.values, other.values]),
            weights=np.concatenate([self.weights, other.weights]),
        )


def block_numbers(points: np.ndarray, size: float, progress: Progress = silent) -> np.ndarray:
    """Number the intervals, squares or cubes that hold points.

    Parameters
    ----------
    points : ndarray, shape (n, d)
        With d of 1, 2 or 3.
    size : float
        A block's side, in the points' unit. It grows if an axis would have over 2²⁰ blocks.

    Returns
    -------
    ndarray of int, shape (n,)
        Each point's block. Only occupied blocks count, so the numbers run from 0 without gaps.
    """
    keys: np.ndarray = np.zeros(len(points), np.int64)
    pieces = [slice(at, at + _POINTS_IN_CACHE) for at in range(0, len(points), _POINTS_IN_CACHE)]

    def limits(piece: slice) -> tuple[np.ndarray, np.ndarray]:
        axes = np.ascontiguousarray(points[piece].T)
        return axes.min(axis=1), axes.max(axis=1)

    lows, highs = zip(*each(limits, pieces, portion(progress, 0, 0.1)))
    corner = np.min(lows, axis=0)
    steps = np.maximum(size, (np.max(highs, axis=0) - corner) / MOST_BLOCKS_ACROSS)

    def fill(piece: slice) -> None:
        for coordinate, low, step in zip(points[piece].T, corner, steps):
            keys[piece] *= MOST_BLOCKS_ACROSS + 2
            keys[piece] += ((coordinate - low) / step + BLOCK_OFFSET).astype(np.int64)

    each(fill, pieces, portion(progress, 0.1, 0.3))
    # Along a line, neighbours often share a block. Only the changes need sorting.
    changes = np.flatnonzero(np.append(True, keys[1:] != keys[:-1]))
    lengths = np.diff(changes, append=len(keys))
    keys = keys[changes]
    parts: list[tuple[np.ndarray, np.ndarray]] = []
    for start in range(0, len(keys), _POINTS_AT_ONCE):
        progress(0.3 + 0.6 * start / len(keys))
        parts.append(np.unique(keys[start : start + _POINTS_AT_ONCE], return_inverse=True))
    if len(parts) == 1:
        return np.repeat(parts[0][1], lengths)
    occupied = np.unique(np.concatenate([found for found, _ in parts]))
    progress(0.9)
    numbers = [np.searchsorted(occupied, found)[which] for found, which in parts]
    return np.repeat(np.concatenate(numbers), lengths)


def block_means(points: np.ndarray, block: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """The weighted mean, Σ w x / Σ w, of each column in each block.

    Parameters
    ----------
    points : ndarray, shape (n, columns)
        Coordinates, and any other columns to average.
    block : ndarray of int, shape (n,)
        From `block_numbers`.
    weights : ndarray, shape (n,)

    Returns
    -------
    ndarray, shape (blocks, columns)
    """
    total = np.bincount(block, weights)
    return np.column_stack([np.bincount(block, column * weights) / total for column in points.T])


def one_of_each(rows: np.ndarray, block: np.ndarray) -> np.ndarray:
    """A row for each block, from rows that are alike within one."""
    distinct = np.empty((block.max() + 1, *rows.shape[1:]), rows.dtype)
    distinct[block] = rows
    return distinct


def averaged(
    readings: WeightedReadings, size: float, progress: Progress = silent
) -> tuple[WeightedReadings, np.ndarray]:
    """Average readings in cubes, which unlike squares keep flight levels apart.

    Parameters
    ----------
    readings : WeightedReadings
    size : float
        A cube's side, in metres.

    Returns
    -------
    means : WeightedReadings
        Each cube's weighted mean position and value, with the sum of its weights.
    block : ndarray of int, shape (n,)
        Each reading's cube.
    """
    block = block_numbers(readings.points, size, progress)
    weights = np.bincount(block, readings.weights)

    def mean(column: np.ndarray) -> np.ndarray:
        return np.bincount(block, column * readings.weights) / weights

    values, *axes = each(mean, [readings.values, *readings.points.T], still(progress, 1))
    points = np.column_stack(axes)
    return WeightedReadings(points, values, weights), block


def representatives(points: np.ndarray, size: float) -> np.ndarray:
    """Thin points to one in each occupied square: the nearest to the square's mean position.

    Parameters
    ----------
    points : ndarray, shape (n, 2) or wider
        Only the first two columns count.
    size : float
        A square's side, in the points' unit.

    Returns
    -------
    ndarray of int, shape (squares,)
        Indices into `points`.
    """
    plan = points[:, :2]
    block = block_numbers(plan, size)
    centres = block_means(plan, block, np.ones(len(plan)))
    off_centre = np.add(*np.square(plan - centres.take(block, axis=0)).T) / size**2
    # A pair is equally central. The first wins, and not whichever the rounding favours.
    order = np.lexsort((np.round(off_centre, _TIE_DECIMALS), block))
    first_in_block = np.flatnonzero(np.diff(block[order], prepend=-1))
    return order[first_in_block]


def tiles(
    points: np.ndarray, most: int, progress: Progress = silent, full: bool = False
) -> np.ndarray:
    """Split points into compact tiles of near-equal count, by halving across the longer side.

    Parameters
    ----------
    points : ndarray, shape (n, 2) or wider
        Only the first two columns count.
    most : int
        The most points in a tile.
    full : bool
        Whether the first cut may make several strips, so that tiles come closer to `most`.

    Returns
    -------
    ndarray of int, shape (tiles, at most `most`)
        Indices into `points`, padded with -1. Successive tiles tend to be neighbours.
    """
    halvings = max(0, int(np.ceil(np.log2(len(points) / most))))
    cuts = [2] * halvings
    if full and halvings > _HALVINGS_IN_FIRST_CUT:
        del cuts[:_HALVINGS_IN_FIRST_CUT]
        cuts.insert(0, math.ceil(len(points) / most / 2 ** len(cuts)))
    count = math.prod(cuts)
    width = math.ceil(len(points) / count)
    # Spare slots hold copies of evenly chosen points, so that every tile halves exactly.
    spare = np.linspace(0, len(points) - 1, width * count - len(points)).astype(int)
    index = np.concatenate([np.arange(len(points)), spare])
    east, north = points[index, 0], points[index, 1]

    def divided(slots: np.ndarray, cuts: list[int], report: Progress = silent) -> np.ndarray:
        for done, pieces in enumerate(cuts):
            report(done / len(cuts))
            x, y = east.take(slots), north.take(slots)
            wide = np.ptp(x, axis=1, keepdims=True) > np.ptp(y, axis=1, keepdims=True)
            # A partition would be quicker, but its order differs between versions of NumPy.
            order = np.argsort(np.where(wide, x, y), axis=1, kind="stable")
            slots = np.take_along_axis(slots, order, axis=1).reshape(pieces * len(slots), -1)
        return slots

    # The cores share the pieces, once those are small enough.
    alone = len(cuts) if len(points) < _LEAST_SHARED else 1
    while alone < len(cuts) and len(points) > _MOST_IN_PIECE * math.prod(cuts[:alone]):
        alone += 1
    cutting, sharing = stages(progress, alone / max(len(cuts), 1))
    slots = divided(np.arange(len(index))[None], cuts[:alone], cutting)
    if alone < len(cuts):
        slots = np.vstack(
            each(lambda piece: divided(piece[None], cuts[alone:]), list(slots), sharing)
        )
    return np.where(slots < len(points), slots, -1)


def unpadded(groups: np.ndarray) -> np.ndarray:
    """Tiles (tiles, n) in which a real member of each stands in for its padding of -1."""
    return np.where(groups < 0, groups.max(axis=1, keepdims=True), groups)


def first_distinct(ranked: np.ndarray) -> np.ndarray:
    """Each value of a flat array once, in the order of first appearance."""
    _, first = np.unique(ranked, return_index=True)
    return ranked[np.sort(first)]


def runs(start: np.ndarray, count: np.ndarray) -> np.ndarray:
    """The ranges [start, start + count), end to end: (5, 0) and (2, 3) give 5, 6, 0, 1, 2."""
    before = np.cumsum(count) - count
    return np.repeat(start - before, count) + np.arange(count.sum())
