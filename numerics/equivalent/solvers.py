"""Solve for the strengths c that minimise Σ w (y − A c)² + Σ (c / scale)².

Both solvers work on the dual form (A S Aᵀ + 1 / w) α = y, c = S Aᵀ α, with S = scale².
It has one unknown for each reading, however many layers share the signal.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy.linalg

from ..blocks import Readings
from ..parallel import each, single_threaded_blas
from ..products import product
from ..progress import Progress, portion
from ..summation.field import exact_field
from ..summation.kernel import inverse_distances
from ..summation.matrix import FieldMatrix
from .layers import Layer, stacked
from .preconditioner import Preconditioner

MOST_DIRECT = 3500
_SOURCES_AT_ONCE = 1000
_ROWS_AT_ONCE = 400
_MOST_ITERATIONS = 300
_STEPS_KEPT = 32
# The stored matrix is in single precision, which cannot resolve a stiffer system.
LEAST_NOISE = 1e-3
# Iteration stops when the damped misfit is provably within this share of the least possible,
_TOLERANCE = 0.05
# or, for data with no noise, when what is left to gain is this share of the data's own size.
_FLOOR = 1e-4


@dataclass(frozen=True, eq=False)
class Solution:
    strengths: np.ndarray
    leverage: np.ndarray  # how much of its own fitted value each reading decides, 0 to 1
    iterations: int  # 0 for the direct solver
    converged: bool = True


@single_threaded_blas()
def solve_directly(readings: Readings, layers: list[Layer], progress: Progress) -> Solution:
    sources, scales = stacked(layers)
    system = _lower_covariance(readings.points, sources, scales, portion(progress, 0, 0.7))
    # The floor is the rounding error of the sums, and keeps the system definite with no damping.
    noise = np.maximum(1 / readings.weights, 1e-13 * system.diagonal().max())
    system[np.diag_indices_from(system)] += noise
    factor = scipy.linalg.cholesky(system, lower=True, overwrite_a=True, check_finite=False)
    dual = scipy.linalg.cho_solve((factor, True), readings.values, check_finite=False)
    progress(0.8)
    inverse = scipy.linalg.lapack.dtrtri(factor, lower=1, overwrite_c=1)[0]
    leverage = 1 - noise * np.einsum("ij,ij->j", inverse, inverse)
    pull = exact_field(sources, readings.points, dual, None, portion(progress, 0.9, 1))
    return Solution(scales**2 * pull, leverage, 0)


def _lower_covariance(
    points: np.ndarray, sources: np.ndarray, scales: np.ndarray, progress: Progress
) -> np.ndarray:
    """The lower triangle of A S Aᵀ, summed over a few sources at a time."""
    covariance = np.zeros((len(points), len(points)), order="F")
    bands = [slice(first, first + _ROWS_AT_ONCE) for first in range(0, len(points), _ROWS_AT_ONCE)]
    blocks = [(row, column) for row in range(len(bands)) for column in range(row + 1)]

    def add(part: slice) -> None:
        rows = each(
            lambda band: inverse_distances(points[band], sources[part]) * scales[part], bands
        )

        def add_block(block: tuple[int, int]) -> None:
            covariance[bands[block[0]], bands[block[1]]] += product(
                rows[block[1]], rows[block[0]].T
            ).T

        each(add_block, blocks)

    for first in range(0, len(sources), _SOURCES_AT_ONCE):
        progress(first / len(sources))
        add(slice(first, first + _SOURCES_AT_ONCE))
    return covariance


@single_threaded_blas()
def solve_iteratively(
    readings: Readings, layers: list[Layer], matrix: FieldMatrix, progress: Progress
) -> Solution:
    """Preconditioned conjugate gradients, with `matrix` planned for these readings and layers."""
    matrix.fill(portion(progress, 0, 0.08))
    scales, noise = stacked(layers)[1], np.maximum(1 / readings.weights, LEAST_NOISE)
    preconditioner = Preconditioner(readings.points, layers, noise, portion(progress, 0.08, 0.3))
    best = _BestCombination(readings.values, noise, len(scales))
    residual = readings.values.copy()
    direction: np.ndarray = np.zeros(len(readings))
    alignment = 1.0
    # The dual's value is a lower bound on the cost, so the gap says how much is left to gain.
    start, goal = best.cost, _FLOOR**2 * best.cost
    done, iterations = 0.0, 0
    while best.cost > goal and iterations < _MOST_ITERATIONS:
        iterations += 1
        reached = max(np.log(start / best.cost) / np.log(start / goal), done + 0.02 * (1 - done))
        report, done = portion(progress, 0.3 + 0.7 * done, 0.3 + 0.7 * reached), reached
        smoothed = preconditioner.apply(residual)
        previous, alignment = alignment, residual @ smoothed
        direction = smoothed + alignment / previous * direction
        pull = scales * matrix.multiply(direction, True, portion(report, 0, 0.5))
        field = matrix.multiply(scales * pull, False, portion(report, 0.5, 1))
        step = alignment / (pull @ pull + direction**2 @ noise)
        residual -= step * (field + noise * direction)
        best.add(step * pull, step * field)
        goal += (1 + _TOLERANCE) * step * alignment
    leverage = 1 - noise * preconditioner.diagonal()
    return Solution(scales * best.strengths(), leverage, iterations, iterations < _MOST_ITERATIONS)


class _BestCombination:
    """The mix of the steps so far that has the least damped misfit.

    Conjugate gradients on the dual leave the longest wavelengths for last, as they need the least
    source strength. Mixing the same steps for misfit gets there in half the iterations.
    """

    def __init__(self, values: np.ndarray, noise: np.ndarray, sources: int) -> None:
        self._root = noise**-0.5
        self._goal = values * self._root
        self._steps = np.empty((_STEPS_KEPT, len(values) + sources))
        self._products = np.zeros((_STEPS_KEPT, _STEPS_KEPT))
        self._gains = np.zeros(_STEPS_KEPT)
        self._mix: np.ndarray = np.zeros(0)
        self.cost = float(self._goal @ self._goal)

    def add(self, strengths: np.ndarray, field: np.ndarray) -> None:
        """A step: strengths over their scales, and the field they make."""
        if len(self._mix) == _STEPS_KEPT:
            # The best mix and the plain sum, which later steps build on, stand in for the rest.
            kept = product(np.array([self._mix, 1 - self._mix]), self._steps)
            self._mix = np.zeros(0)
            for step in kept:
                self._append(step)
        self._append(np.concatenate([field * self._root, strengths]))
        count, readings = len(self._mix), len(self._goal)
        size = np.sqrt(self._products.diagonal()[:count]) + 1e-300
        products = self._products[:count, :count] / size / size[:, None]
        self._mix = np.linalg.lstsq(products, self._gains[:count] / size, rcond=1e-14)[0] / size
        mixed = np.einsum("i,ij->j", self._mix, self._steps[:count])
        misfit = float(np.square(self._goal - mixed[:readings]).sum())
        self.cost = misfit + float(mixed[readings:] @ mixed[readings:])

    def strengths(self) -> np.ndarray:
        return self._mix @ self._steps[: len(self._mix), len(self._goal) :]

    def _append(self, step: np.ndarray) -> None:
        last = len(self._mix)
        self._steps[last] = step
        products = np.einsum("ij,j->i", self._steps[: last + 1], step)
        self._products[last, : last + 1] = self._products[: last + 1, last] = products
        self._gains[last] = step[: len(self._goal)] @ self._goal
        self._mix = np.append(self._mix, 0)
