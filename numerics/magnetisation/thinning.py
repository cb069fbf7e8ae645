"""The few hundred readings that describe an anomaly: close where it changes, sparse elsewhere."""

from __future__ import annotations

import numpy as np

from ..background import plane_through
from ..blocks import WeightedReadings, averaged, block_means, block_numbers, representatives
from ..neighbours import kd_tree
from ..progress import Progress, silent

# More add time, and little else: the country rock and not the noise limits the answer.
MOST_READINGS = 700
# Means are over cubes so many to the survey's width. Being all of one size, they only blur the
# body, and a blurred positive body is positive along the same direction.
_CUBES_ACROSS = 128
# Readings are picked from squares of these shares of the width, by how much the field varies over
# so many squares. Quiet ground counts as varying by this share of the whole, for the regional.
_SQUARES, _AROUND, _QUIET = 2 ** -np.arange(2, 8.1, 0.5), 3, 0.05
# A spike is farther from the median of so many neighbours than so many times their range.
_NEIGHBOURS, _SPIKE = 10, 4.0


def cube_means(readings: WeightedReadings, progress: Progress = silent) -> WeightedReadings:
    """They also make one of the readings that were repeated at a place."""
    return averaged(readings, cube_side(readings.points), progress)[0]


def cube_side(points: np.ndarray) -> float:
    return width_of(points) / _CUBES_ACROSS


def spikes(readings: WeightedReadings) -> np.ndarray:
    """Which readings stand alone, far above or below those around them."""
    plan = readings.points[:, :2]
    around = readings.values[kd_tree(plan).query(plan, k=_NEIGHBOURS + 1)[1][:, 1:]]
    # Without the two ends, one spike does not hide another.
    around = np.sort(around, axis=1)[:, 1:-1]
    return np.abs(readings.values - np.median(around, axis=1)) > _SPIKE * np.ptp(around, axis=1)


def thinned(readings: WeightedReadings) -> WeightedReadings:
    """At most `MOST_READINGS` of them."""
    if len(readings) <= MOST_READINGS:
        return readings
    plan, anomaly = readings.points[:, :2], readings.values - plane_through(readings)
    powers, ones = np.column_stack([anomaly, anomaly**2]), np.ones(len(plan))
    worth = np.zeros(len(plan))
    for side in width_of(plan) * _SQUARES:
        block = block_numbers(plan, _AROUND * side)
        mean, mean_square = block_means(powers, block, ones).T
        spread = np.sqrt(np.maximum(mean_square - mean**2, 0)) + _QUIET * anomaly.std()
        picked = representatives(plan, side)
        worth[picked] = np.maximum(worth[picked], side * np.sqrt(spread[block[picked]]))
    return readings.take(np.sort(np.argsort(-worth, kind="stable")[:MOST_READINGS]))


def width_of(points: np.ndarray) -> float:
    return float(np.ptp(points[:, :2], axis=0).max())
