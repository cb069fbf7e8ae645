"""One row of endless horizontal cylinders across a profile: field = Σ M h / (x² + h²).

`h` is a point's height above a cylinder. The sum is harmonic, so it suits gravity and any
magnetic component alike.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy.linalg
from scipy.ndimage import minimum_filter1d

from ..blocks import WeightedReadings
from ..precision import EIGENVALUE_ROUNDING, SUM_ROUNDING
from ..products import add_gram, product
from ..progress import Progress

# Cylinders closer together than this share of their depth add nothing but work.
SPACING_OVER_DEPTH = 0.3
# Few enough stations each get a cylinder, as in the paper.
FEW_STATIONS = 100
# Of the matrix, so that a long profile's is never held whole.
_ROWS_AT_ONCE = 500
# A cylinder keeps this share of its depth below the stations beside it too. Otherwise, behind a
# cliff, it would come close to those at the foot.
_CLEARANCE = 0.5


@dataclass(frozen=True, eq=False)
class Row:
    """Cylinders across a profile. Each one's moment M is its strength times its scale.

    Attributes
    ----------
    points : ndarray, shape (m, 2)
        Distance and height of their axes, in metres.
    scale : ndarray, shape (m,)
        In metres, such that unrelated strengths of size 1 give a field of about that size.
    """

    points: np.ndarray
    scale: np.ndarray

    def matrix(self, points: np.ndarray) -> np.ndarray:
        """scale · h / (x² + h²), of shape (n, m), at distances and heights (n, 2) in metres."""
        along = points[:, None, 0] - self.points[:, 0]
        above = points[:, None, 1] - self.points[:, 1]
        return self.scale * above / (along * along + above * above)

    def field(self, points: np.ndarray, strengths: np.ndarray) -> np.ndarray:
        """The field (n,) at distances and heights (n, 2) of strengths (m,), in their unit."""
        parts = np.array_split(points, len(points) // _ROWS_AT_ONCE + 1)
        return np.concatenate([np.einsum("ij,j->i", self.matrix(p), strengths) for p in parts])


def place_row(stations: np.ndarray, depth: float, level: float | None) -> Row:
    """Place cylinders under a profile: one for each station, unless those are many.

    Parameters
    ----------
    stations : ndarray, shape (n, 2)
        Distance and height in metres, in order of distance.
    depth : float
        In metres below `level`, or below the ground if there is none.
    level : float or None
        The target's height in metres, for a flat row.

    Returns
    -------
    Row
    """
    distance, ground = stations.T
    below = depth if level is None else float(ground.min()) - level + depth
    if len(stations) > FEW_STATIONS:
        bins = np.floor((distance - distance[0]) / (SPACING_OVER_DEPTH * below))
        first = np.flatnonzero(np.diff(bins, prepend=-1))
        counts = np.diff(first, append=len(bins))
        distance = np.add.reduceat(distance, first) / counts
        ground = np.minimum.reduceat(ground, first)
    if level is None:
        lowest_beside = minimum_filter1d(ground, size=3)
        heights = np.minimum(ground - depth, lowest_beside - _CLEARANCE * depth)
    else:
        heights = np.full(len(distance), level - depth)
    widths = np.minimum(np.gradient(distance), below) if len(distance) > 1 else np.array([below])
    # Along the row, the square of h / (x² + h²) integrates to π / 2h.
    scale = np.sqrt(widths * below * 2 / np.pi)
    return Row(np.column_stack([distance, heights]), scale)


def fit_row(row: Row, readings: WeightedReadings, damping: float, progress: Progress) -> np.ndarray:
    """The strengths c that minimise Σ w (reading − field)² + damping · Σ c².

    Parameters
    ----------
    row : Row
    readings : WeightedReadings
        At distances and heights, with the background taken out.
    damping : float
        Without unit. Zero gives Kara's fit.

    Returns
    -------
    ndarray, shape (m,)
        In the data's unit.
    """
    count = len(row.points)
    normal = np.zeros((count, count))
    right_side = np.zeros(count)
    root_weights = np.sqrt(readings.weights)
    for start in range(0, len(readings), _ROWS_AT_ONCE):
        progress(0.8 * start / len(readings))
        part = slice(start, start + _ROWS_AT_ONCE)
        columns = (row.matrix(readings.points[part]) * root_weights[part, None]).T
        add_gram(normal, columns)
        right_side += np.einsum("ij,j->i", columns, readings.values[part] * root_weights[part])
    normal[np.diag_indices_from(normal)] += max(damping, SUM_ROUNDING * normal.diagonal().max())
    factor = scipy.linalg.cho_factor(normal.T, lower=True, overwrite_a=True, check_finite=False)
    return scipy.linalg.cho_solve(factor, right_side, check_finite=False)


def left_out_errors(
    row: Row, readings: WeightedReadings, dampings: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The leave-one-out errors of `fit_row`, without refitting.

    With A the row's matrix and P = (A Aᵀ + damping / w)⁻¹, reading i's error is (P y)ᵢ / Pᵢᵢ.

    Parameters
    ----------
    row : Row
    readings : WeightedReadings
        The n values y and their weights w.
    dampings : ndarray, shape (k,)

    Returns
    -------
    errors : ndarray, shape (k, n)
        Observed less predicted, in the data's unit.
    mean_square : ndarray, shape (k,)
        Of the strengths fitted to all the readings, in the data's unit squared.

    References
    ----------
    Dubrule, O. (1983). Cross validation of kriging in a unique neighborhood. Mathematical Geology
    15, 687–699.
    """
    root_weights = np.sqrt(readings.weights)
    matrix = row.matrix(readings.points) * root_weights[:, None]
    eigenvalues, vectors = np.linalg.eigh(product(matrix, matrix.T))
    resolved = np.maximum(eigenvalues, EIGENVALUE_ROUNDING * eigenvalues[-1])
    inverse = 1 / (resolved + dampings[:, None])
    components = (readings.values * root_weights) @ vectors
    dual = product(inverse * components, vectors.T)  # P y
    diagonal = product(inverse, np.square(vectors).T)
    mean_square = inverse**2 @ (components**2 * eigenvalues) / len(row.points)
    return dual / diagonal / root_weights, mean_square
