"""Checked readings on disk, arranged so that those of one area are quick to fetch."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...numerics.blocks import WeightedReadings
from ...numerics.layout import Bounds
from ...numerics.precision import TINY_LENGTH
from .folder import WorkFolder

# A row holds a reading's easting, northing, height, value and weight, and its row in the survey.
BYTES_PER_READING = 6 * 8
# A part is sorted into so many strips from west to east. Within one, the readings keep their order.
_STRIPS = 128


def as_rows(readings: WeightedReadings, rows: np.ndarray) -> np.ndarray:
    return np.column_stack([readings.points, readings.values, readings.weights, rows])


def from_rows(table: np.ndarray) -> tuple[WeightedReadings, np.ndarray]:
    points, values, weights = table[:, :3].copy(), table[:, 3].copy(), table[:, 4].copy()
    return WeightedReadings(points, values, weights), table[:, 5].astype(np.int64)


@dataclass(frozen=True, eq=False)
class ShelvedPart:
    """One file of readings.

    Attributes
    ----------
    name : str
    box : ndarray, shape (2, 3)
        Their least coordinates, and their greatest.
    starts : ndarray of int
        The first row of each strip, and at the end the count.
    """

    name: str
    box: np.ndarray
    starts: np.ndarray

    @classmethod
    def write(cls, folder: WorkFolder, name: str, table: np.ndarray) -> ShelvedPart:
        """`table` is from `as_rows`, and not empty."""
        columns = table.T[:3]
        box = np.array([[each.min() for each in columns], [each.max() for each in columns]])
        strip = _strips(table[:, 0], box)
        folder.save_rows(name, table.take(np.argsort(strip, kind="stable"), axis=0))
        return cls(name, box, np.append(0, np.bincount(strip, minlength=_STRIPS).cumsum()))

    def __len__(self) -> int:
        return int(self.starts[-1])

    def meets(self, bounds: Bounds) -> bool:
        return bool((self.box[0, :2] <= bounds[2:]).all() and (self.box[1, :2] >= bounds[:2]).all())

    def rows(self, folder: WorkFolder) -> np.ndarray:
        return folder.load_rows(self.name, slice(None))

    def rows_within(self, folder: WorkFolder, bounds: Bounds) -> np.ndarray:
        west, south, east, north = bounds
        first, last = map(int, _strips(np.array([west, east]), self.box))
        table = folder.load_rows(self.name, slice(self.starts[first], self.starts[last + 1]))
        x, y = table.T[:2]
        return table[(x >= west) & (x <= east) & (y >= south) & (y <= north)]


@dataclass(frozen=True, eq=False)
class Shelf:
    """A survey's parts."""

    folder: WorkFolder
    parts: tuple[ShelvedPart, ...]

    def __len__(self) -> int:
        return sum(map(len, self.parts))

    @property
    def box(self) -> np.ndarray:
        corners = np.concatenate([part.box for part in self.parts])
        return np.array([corners.min(axis=0), corners.max(axis=0)])

    def around(self, bounds: Bounds) -> Shelf:
        """With only the parts that may have readings there."""
        return Shelf(self.folder, tuple(part for part in self.parts if part.meets(bounds)))

    def read(self, bounds: Bounds) -> tuple[WeightedReadings, np.ndarray]:
        """The readings within the bounds, and their rows in the survey."""
        parts = self.around(bounds).parts
        return from_rows(np.concatenate([part.rows_within(self.folder, bounds) for part in parts]))


def _strips(easting: np.ndarray, box: np.ndarray) -> np.ndarray:
    west, east = box[:, 0]
    across = (easting - west) / (east - west + TINY_LENGTH)
    return np.clip(across * _STRIPS, 0, _STRIPS - 1).astype(np.uint8)
