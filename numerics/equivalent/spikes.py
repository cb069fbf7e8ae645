"""Find the spikes among readings that are about to be averaged together."""

from __future__ import annotations

import numpy as np

from ..blocks import WeightedReadings, block_means
from ..layered.blunders import SEVERAL, THRESHOLD
from ..neighbours import kd_tree
from ..parallel import each
from ..precision import CONSTANT_DATA, TINY
from ..progress import Progress, still

# In a smaller block the others are too few to judge a reading by, so the block is judged whole.
_FEWEST_IN_BLOCK = 7
# A slope is fitted only in directions where the readings spread by more than about this share of
# their whole spread. Across a line it would be free to follow a spike.
_LEAST_WIDTH = 0.1
# One spike can hide a smaller one, so the blocks that had any are searched again.
_MOST_PASSES = 3
# A neighbour among the nearest so many sees the same anomaly if it has this share of the misfit.
_NEAREST, _LEAST_SHARE = 4, 0.15
# Few enough to stay in the processor's cache.
_READINGS_AT_ONCE = 2**15


def find_spikes(readings: WeightedReadings, block: np.ndarray, progress: Progress) -> np.ndarray:
    """Whether each reading lies far off the plane through the others of its block.

    Far is five times their own scatter about that plane, or the survey's usual scatter if that is
    more. A real anomaly bends many readings at once, so one that several share is no spike.

    Parameters
    ----------
    readings : WeightedReadings
    block : ndarray of int, shape (n,)
        From `block_numbers`.

    Returns
    -------
    ndarray of bool, shape (n,)
    """
    spike = np.zeros(len(readings), bool)
    searched = np.ones(block.max() + 1, bool)
    usual = 0.0
    for done in range(_MOST_PASSES):
        progress(1 - 0.2**done)
        searched &= np.bincount(block, ~spike) >= _FEWEST_IN_BLOCK
        chosen = np.flatnonzero(searched[block] & ~spike)
        if not len(chosen):
            break
        group = (np.cumsum(searched) - 1)[block[chosen]]
        misfits, own, others = _misfits_in_parts(readings, chosen, group, progress)
        rounding = (CONSTANT_DATA * np.abs(readings.values).max()) ** 2
        usual = usual or max(float(np.median(others)), rounding)
        far = np.flatnonzero(own > THRESHOLD**2 * np.maximum(others, usual))
        found = chosen[far[_alone(readings.points, chosen, misfits, group, far)]]
        spike[found] = True
        searched = np.bincount(block[found], minlength=len(searched)) > 0
    return spike


def _alone(
    points: np.ndarray, chosen: np.ndarray, misfits: np.ndarray, group: np.ndarray, far: np.ndarray
) -> np.ndarray:
    """Whether the nearest readings of their groups fail to share in each of some misfits."""
    if not len(far):
        return np.zeros(0, bool)
    beside = np.flatnonzero((np.bincount(group[far], minlength=group.max() + 1) > 0)[group])
    _, nearest = kd_tree(points[chosen[beside]]).query(points[chosen[far]], k=_NEAREST + 1)
    shares = misfits[beside[nearest]] / misfits[far, None]
    return (shares > _LEAST_SHARE).sum(axis=1) < SEVERAL


def _misfits_in_parts(
    readings: WeightedReadings, chosen: np.ndarray, group: np.ndarray, progress: Progress
) -> np.ndarray:
    """The `_misfits` of the chosen readings as three rows, for some groups at a time."""
    sizes = np.bincount(group)
    part_of_group = (np.cumsum(sizes) - sizes) // _READINGS_AT_ONCE
    part = part_of_group.astype(np.min_scalar_type(part_of_group[-1]))[group]
    parts = np.split(np.argsort(part, kind="stable"), np.cumsum(np.bincount(part))[:-1])
    found = np.empty((3, len(chosen)))

    def fill(members: np.ndarray) -> None:
        groups = group[members]
        for row, values in zip(
            found, _misfits(readings.take(chosen[members]), groups - groups.min())
        ):
            row[members] = values

    each(fill, [members for members in parts if len(members)], still(progress, 0))
    return found


def _misfits(
    readings: WeightedReadings, group: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each reading's misfit to its group's plane, that studentised and squared, and the rest's."""
    weights = readings.weights

    def centred(column: np.ndarray) -> np.ndarray:
        return column - block_means(column[:, None], group, weights)[group, 0]

    def total(column: np.ndarray) -> np.ndarray:
        return np.bincount(group, weights * column)

    x, y, value = map(centred, (*readings.points.T[:2], readings.values))
    xx, xy, yy = total(x * x), total(x * y), total(y * y)
    # In the principal axes of each group the two slopes are independent.
    angle = np.arctan2(2 * xy, xx - yy) / 2
    cosine, sine = np.cos(angle)[group], np.sin(angle)[group]
    leverage = weights / np.bincount(group, weights)[group]
    terms = np.ones(len(xx))
    for along in (x * cosine + y * sine, y * cosine - x * sine):
        spread = total(along**2)
        inverse = (spread > _LEAST_WIDTH**2 * (xx + yy)) / (spread + TINY)
        value -= along * (total(along * value) * inverse)[group]
        leverage += weights * along**2 * inverse[group]
        terms += inverse > 0
    own = weights * value**2 / np.maximum(1 - leverage, CONSTANT_DATA)
    freedom = np.bincount(group) - terms - 1
    return value, own, (total(value**2)[group] - own) / freedom[group]
