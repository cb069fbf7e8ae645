"""Coarse sums of the readings, which can be taken a part at a time and added together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..blocks import WeightedReadings, block_means, block_numbers, one_of_each
from ..layered.learning import WholeSurvey
from .recipe import SQUARE, Blocking

# A coarse cube is this many blocks wide, so that each of its 64 blocks has a bit of one integer.
_SIDE = 4


@dataclass(frozen=True, eq=False)
class Census:
    """The readings in each occupied coarse cube.

    Attributes
    ----------
    cubes : ndarray of int, shape (n, 3)
    sums : ndarray, shape (n, 6)
        Of the weighted easting, northing, height and value; of the weights; and the count.
    occupied : ndarray of uint64, shape (n,)
        A bit for each block that holds a reading, so that no block is counted twice.
    reach : ndarray, shape (2, 2)
        The least easting and northing of the blocks' means, and the greatest.
    moments : ndarray, shape (4, 4)
        The sums over the blocks of the products of 1, easting, northing and value.
    """

    cubes: np.ndarray
    sums: np.ndarray
    occupied: np.ndarray
    reach: np.ndarray
    moments: np.ndarray

    @classmethod
    def of(cls, readings: WeightedReadings, blocking: Blocking) -> Census:
        """Of one part of a survey."""
        indices, weights = blocking.cubes(readings.points), readings.weights
        block = block_numbers(indices, 1.0)
        means = block_means(np.column_stack([readings.points, readings.values]), block, weights)
        totals = np.bincount(block, weights)
        sums = np.column_stack([means * totals[:, None], totals, np.bincount(block)])
        cubes, within = np.divmod(one_of_each(indices, block), _SIDE)
        bit = np.ravel_multi_index(tuple(within.T), (_SIDE,) * 3).astype(np.uint64)
        reach = np.array([means[:, :2].min(axis=0), means[:, :2].max(axis=0)])
        plan = (means[:, :2] - blocking.low[:2]) / blocking.size
        terms = np.column_stack([np.ones(len(means)), plan, means[:, 3]])
        moments = np.einsum("ij,ik->jk", terms, terms)
        return cls.together([cls(cubes, sums, np.uint64(1) << bit, reach, moments)])

    @classmethod
    def together(cls, parts: Sequence[Census]) -> Census:
        """Of all the parts' readings."""
        cubes = np.concatenate([part.cubes for part in parts])
        cube = block_numbers(cubes, 1.0)
        occupied = np.zeros(cube.max() + 1, np.uint64)
        np.bitwise_or.at(occupied, cube, np.concatenate([part.occupied for part in parts]))
        corners = np.concatenate([part.reach for part in parts])
        return cls(
            cubes=one_of_each(cubes, cube),
            sums=_totals(np.concatenate([part.sums for part in parts]), cube),
            occupied=occupied,
            reach=np.array([corners.min(axis=0), corners.max(axis=0)]),
            moments=np.sum([part.moments for part in parts], axis=0),
        )

    def as_a_whole(self, layers: int) -> WholeSurvey:
        """For a fit with so many layers."""
        means = self.moments[0] / self.moments[0, 0]
        covariance = (self.moments / self.moments[0, 0] - np.outer(means, means))[1:, 1:]
        slopes = np.linalg.lstsq(covariance[:2, :2], covariance[:2, 2], rcond=None)[0]
        variance = max(float(covariance[2, 2] - slopes @ covariance[:2, 2]), 0)
        return WholeSurvey(tuple(map(float, self.reach.mean(axis=0))), variance, layers)

    def means(self, blocks_wide: int) -> WeightedReadings:
        """In cubes of so many blocks: four, or a multiple of it.

        A mean weighs as its typical reading does. Its error is the detail that it blurs, which more
        readings do not lessen.
        """
        sums = _totals(self.sums, block_numbers(self.cubes // (blocks_wide // _SIDE), 1.0))
        weighted, weights, counts = sums[:, :4], sums[:, 4], sums[:, 5]
        means = weighted / weights[:, None]
        return WeightedReadings(means[:, :3].copy(), means[:, 3].copy(), weights / counts)

    def squares(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The occupied squares (n, 2), and how many readings and blocks each holds."""
        indices = self.cubes[:, :2] // (SQUARE // _SIDE)
        square = block_numbers(indices, 1.0)
        bits = np.unpackbits(self.occupied.view(np.uint8)).reshape(len(square), -1)
        readings, blocks = self.sums[:, 5], bits.sum(axis=1)
        return (
            one_of_each(indices, square),
            np.bincount(square, readings),
            np.bincount(square, blocks),
        )


def _totals(rows: np.ndarray, group: np.ndarray) -> np.ndarray:
    return np.column_stack([np.bincount(group, column) for column in rows.T])
