"""One row of endless horizontal cylinders across a profile: field = Σ M h / (x² + h²).

`h` is a point's height above a cylinder. The sum is harmonic, so it suits gravity and any
magnetic component alike.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy.linalg
from scipy.ndimage import minimum_filter1d

from ..blocks import Readings
from ..products import add_gram, product
from ..progress import Progress

# Cylinders closer together than this share of their depth add nothing but work.
CLOSEST = 0.3
# Few enough stations each get a cylinder, as in the paper.
FEW_STATIONS = 100
_ROWS_AT_ONCE = 500


@dataclass(frozen=True, eq=False)
class Row:
    points: np.ndarray  # distance and height
    scale: np.ndarray  # so that unit strengths give a field of about unit variance

    def matrix(self, points: np.ndarray) -> np.ndarray:
        along, above = (points[:, None, axis] - self.points[:, axis] for axis in (0, 1))
        return self.scale * above / (along * along + above * above)

    def field(self, points: np.ndarray, strengths: np.ndarray) -> np.ndarray:
        parts = np.array_split(points, len(points) // _ROWS_AT_ONCE + 1)
        return np.concatenate([np.einsum("ij,j->i", self.matrix(p), strengths) for p in parts])


def place_row(stations: np.ndarray, depth: float, level: float | None) -> Row:
    """`depth` below `level`; or with no level, below the ground. Stations are in order."""
    distance, ground = stations.T
    below = depth if level is None else float(ground.min()) - level + depth
    if len(stations) > FEW_STATIONS:
        bins = np.floor((distance - distance[0]) / (CLOSEST * below))
        first = np.flatnonzero(np.diff(bins, prepend=-1))
        distance = np.add.reduceat(distance, first) / np.diff(first, append=len(bins))
        ground = np.minimum.reduceat(ground, first)
    if level is None:
        # Behind a cliff, a cylinder would come close to the stations at its foot.
        heights = np.minimum(ground - depth, minimum_filter1d(ground, 3) - depth / 2)
    else:
        heights = np.full(len(distance), level - depth)
    widths = np.minimum(np.gradient(distance), below) if len(distance) > 1 else np.array([below])
    return Row(np.column_stack([distance, heights]), np.sqrt(widths * below * 2 / np.pi))


def fit_row(row: Row, readings: Readings, damping: float, progress: Progress) -> np.ndarray:
    """The strengths that minimise Σ w misfit² + damping · Σ strength²."""
    normal, pull = np.zeros((len(row.points),) * 2), np.zeros(len(row.points))
    root = np.sqrt(readings.weights)
    for start in range(0, len(readings), _ROWS_AT_ONCE):
        progress(0.8 * start / len(readings))
        part = slice(start, start + _ROWS_AT_ONCE)
        columns = (row.matrix(readings.points[part]) * root[part, None]).T
        add_gram(normal, columns)
        pull += np.einsum("ij,j->i", columns, readings.values[part] * root[part])
    # The floor is the rounding error of the sums.
    normal[np.diag_indices_from(normal)] += max(damping, 1e-13 * normal.diagonal().max())
    factor = scipy.linalg.cho_factor(normal.T, lower=True, overwrite_a=True, check_finite=False)
    return scipy.linalg.cho_solve(factor, pull, check_finite=False)


def left_out_errors(
    row: Row, readings: Readings, dampings: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Each reading's error when left out (dampings, readings), and the strengths' variance."""
    root = np.sqrt(readings.weights)
    matrix = row.matrix(readings.points) * root[:, None]
    spectrum, vectors = np.linalg.eigh(product(matrix, matrix.T))
    inverse = 1 / (np.maximum(spectrum, 1e-14 * spectrum[-1]) + dampings[:, None])
    components = readings.values * root @ vectors
    errors = product(inverse * components, vectors.T) / product(inverse, np.square(vectors).T)
    return errors / root, inverse**2 @ (components**2 * spectrum) / len(row.points)
