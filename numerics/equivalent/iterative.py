"""Solve for the strengths of a large survey by conjugate gradients. `solvers` has the notation."""

from __future__ import annotations

import numpy as np

from ..blocks import WeightedReadings
from ..heap import release_freed_memory
from ..layered.layers import Stack
from ..layered.nearby import NearbySources
from ..parallel import single_threaded_blas, together
from ..precision import EIGENVALUE_ROUNDING, TINY
from ..progress import Progress, converging, equal_stages, portion, stages
from ..summation.matrix import FieldMatrix
from .preconditioner import Preconditioner
from .solvers import Solution

# The least 1 / w, over the field's variance there. The stored matrix is in single precision, which
# cannot resolve a stiffer system.
_LEAST_NOISE = 1e-7
# Iteration stops when the cost is provably within this share of the least possible,
TOLERANCE = 0.1
# or, for data with no noise, when what is left to gain is this share of the data's own size.
_LEAST_MISFIT = 1e-4
# Bounds the time spent on settings that do not suit the survey. The fit then warns.
_MOST_ITERATIONS = 300
# More steps combine better, and each takes four bytes for every reading and every source.
_STEPS_KEPT = 32


@single_threaded_blas()
def solve_iteratively(
    readings: WeightedReadings,
    stack: Stack,
    nearby: NearbySources,
    powers: np.ndarray,
    progress: Progress,
    tolerance: float = TOLERANCE,
) -> Solution:
    """Solve (A S Aᵀ + 1 / w) α = y by preconditioned conjugate gradients.

    The dual objective, 2 αᵀ y − αᵀ (A S Aᵀ + 1 / w) α, is a lower bound on the cost. So the gap
    between the two says how much is left to gain, even while the misfit stands still.

    Parameters
    ----------
    readings : WeightedReadings
        With the background taken out, and weights of one over the variance.
    stack : Stack
    nearby : NearbySources
    powers : ndarray, shape (sources,)
    tolerance : float
        The share by which the cost may pass the least possible.

    Returns
    -------
    Solution
        Its leverage is an estimate, from the preconditioner.

    References
    ----------
    Hestenes, M. R. and Stiefel, E. (1952). Methods of conjugate gradients for solving linear
    systems. Journal of Research of the National Bureau of Standards 49, 409–436.
    """
    preconditioning, filling, iterating = stages(progress, 0.35, 0.45)
    scales = stack.scales(powers)
    variance = nearby.variance(np.arange(len(readings)), powers, len(stack.layers))
    noise = np.maximum(1 / readings.weights, _LEAST_NOISE * variance)
    preconditioner, matrix = together(
        lambda: Preconditioner(readings.points, stack, nearby, powers, noise, preconditioning),
        lambda: FieldMatrix(readings.points, stack.points, kernel=stack.kernel),
    )
    release_freed_memory()
    matrix.fill(filling)
    release_freed_memory()

    best = _BestCombination(readings.values, noise, len(scales))
    first_cost = best.cost
    goal = _LEAST_MISFIT**2 * first_cost
    residual = readings.values.copy()
    direction: np.ndarray = np.zeros(len(readings))
    residual_norm = 1.0  # squared, in the preconditioner's metric
    iterations, done = 0, 0.0
    while best.cost > goal and iterations < _MOST_ITERATIONS:
        iterations += 1
        reached = converging(done, first_cost, best.cost, goal)
        backward, forward = equal_stages(portion(iterating, done, reached), 2)
        done = reached

        preconditioned = preconditioner.apply(residual)
        previous_norm = residual_norm
        residual_norm = residual @ preconditioned
        direction = preconditioned + residual_norm / previous_norm * direction
        # The strengths that this direction stands for, over their scales, and their field.
        strengths = scales * matrix.multiply(direction, transpose=True, progress=backward)
        field = matrix.multiply(scales * strengths, progress=forward)
        step = residual_norm / (strengths @ strengths + direction**2 @ noise)
        residual -= step * (field + noise * direction)
        best.add(step * strengths, step * field)
        # Each step raises the dual objective by step · residual_norm.
        goal += (1 + tolerance) * step * residual_norm

    return Solution(
        strengths=scales * best.strengths(),
        leverage=1 - noise * preconditioner.diagonal(),
        iterations=iterations,
        converged=best.cost <= goal,
    )


class _BestCombination:
    """The linear combination of the steps so far that has the least cost.

    Conjugate gradients on the dual leave the longest wavelengths for last, as they need the least
    source strength. Combining the same steps for misfit gets there in half the iterations.
    """

    def __init__(self, values: np.ndarray, noise: np.ndarray, sources: int) -> None:
        self._root_weights = noise**-0.5
        self._data = values * self._root_weights
        # Each row is a step's weighted field and then its strengths, as precise as the matrix.
        self._steps = np.empty((_STEPS_KEPT, len(values) + sources), np.float32)
        # The normal equations for the coefficients.
        self._gram = np.zeros((_STEPS_KEPT, _STEPS_KEPT))
        self._right_side = np.zeros(_STEPS_KEPT)
        self._coefficients: np.ndarray = np.zeros(0)
        self.cost = float(self._data @ self._data)

    def add(self, strengths: np.ndarray, field: np.ndarray) -> None:
        """A step: strengths over their scales, and the field they make."""
        if len(self._coefficients) == _STEPS_KEPT:
            self._restart()
        self._append(np.concatenate([field * self._root_weights, strengths]))
        count = len(self._coefficients)
        norms = np.sqrt(self._gram.diagonal()[:count]) + TINY
        gram = self._gram[:count, :count] / norms / norms[:, None]
        right_side = self._right_side[:count] / norms
        self._coefficients = np.linalg.lstsq(gram, right_side, rcond=EIGENVALUE_ROUNDING)[0] / norms

        fitted, model = np.split(self._combined(self._coefficients), [len(self._data)])
        self.cost = float(np.square(self._data - fitted).sum()) + float(model @ model)

    def strengths(self) -> np.ndarray:
        return self._combined(self._coefficients)[len(self._data) :]

    def _combined(self, coefficients: np.ndarray) -> np.ndarray:
        return np.einsum("i,ij->j", coefficients, self._steps[: len(coefficients)])

    def _restart(self) -> None:
        """Keep two steps, which span the best combination and the plain sum of the steps."""
        kept = self._combined(self._coefficients), self._combined(1 - self._coefficients)
        self._coefficients = np.zeros(0)
        for step in kept:
            self._append(step)

    def _append(self, step: np.ndarray) -> None:
        last = len(self._coefficients)
        self._steps[last] = step
        step = self._steps[last].astype(float)
        products = np.einsum("ij,j->i", self._steps[: last + 1], step)
        self._gram[last, : last + 1] = products
        self._gram[: last + 1, last] = products
        self._right_side[last] = step[: len(self._data)] @ self._data
        self._coefficients = np.append(self._coefficients, 0)
