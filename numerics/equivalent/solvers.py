"""The least-squares problem for the sources' strengths, and its direct solution.

With y the readings, w one over their variances, and A the sources' unit fields, the strengths c
minimise Σ w (y − A c)² + Σ (c / scale)². This solver and the iterative one work on the dual form::

    (A S Aᵀ + 1 / w) α = y,    c = S Aᵀ α,    S = scale²

It has one unknown for each reading, however many layers share the signal. A S Aᵀ is the covariance
of the field if the strengths are independent with variance S, and 1 / w is that of the noise.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy.linalg

from ..blocks import WeightedReadings
from ..parallel import each, single_threaded_blas
from ..precision import SUM_ROUNDING
from ..products import product
from ..progress import Progress, stages
from ..summation.kernels import MASSES, Kernel

# The most readings to solve directly. That is exact at any damping, but its time goes as the cube
# of the count, and here its matrix takes 98 MB.
MOST_DIRECT = 3500
# A is made in pieces of this shape, 3 MB each, so that it is never held whole.
_ROWS_AT_ONCE, _SOURCES_AT_ONCE = 400, 1000
# Or of whole columns, to the same size at most.
_COLUMNS_AT_ONCE = 100


@dataclass(frozen=True, eq=False)
class Solution:
    """What a solver found.

    Attributes
    ----------
    strengths : ndarray, shape (sources,)
        In the data's unit times metres to the power of the kernel's order.
    leverage : ndarray, shape (readings,)
        How much of its own fitted value each reading decides: 1 − diag((A S Aᵀ + 1 / w)⁻¹) / w.
    iterations : int
        0 for the direct solver.
    converged : bool
    """

    strengths: np.ndarray
    leverage: np.ndarray
    iterations: int
    converged: bool = True


@single_threaded_blas()
def solve_directly(
    readings: WeightedReadings,
    sources: np.ndarray,
    scales: np.ndarray,
    progress: Progress,
    kernel: Kernel = MASSES,
) -> Solution:
    """Solve (A S Aᵀ + 1 / w) α = y by Cholesky factorisation.

    Parameters
    ----------
    readings : WeightedReadings
        With the background taken out, and weights of one over the variance.
    sources : ndarray, shape (m, 3)
    scales : ndarray, shape (m,)
        The standard deviations of their strengths.
    kernel : Kernel

    Returns
    -------
    Solution
    """
    summing, factorising, finishing = stages(progress, 0.7, 0.9)
    system = _lower_covariance(readings.points, sources, scales, kernel, summing)
    noise = np.maximum(1 / readings.weights, SUM_ROUNDING * system.trace())
    system[np.diag_indices_from(system)] += noise
    factor = scipy.linalg.cholesky(system, lower=True, overwrite_a=True, check_finite=False)
    dual = scipy.linalg.cho_solve((factor, True), readings.values, check_finite=False)
    factorising(0.5)
    inverse_factor, _ = scipy.linalg.lapack.dtrtri(factor, lower=1, overwrite_c=1)
    leverage = 1 - noise * np.einsum("ij,ij->j", inverse_factor, inverse_factor)

    def transposed(first: int) -> np.ndarray:
        fields = kernel.matrix(readings.points, sources[first : first + _COLUMNS_AT_ONCE])
        return np.einsum("ij,i->j", fields, dual)

    adjoint = np.concatenate(each(transposed, range(0, len(sources), _COLUMNS_AT_ONCE), finishing))
    return Solution(strengths=scales**2 * adjoint, leverage=leverage, iterations=0)


def _lower_covariance(
    points: np.ndarray, sources: np.ndarray, scales: np.ndarray, kernel: Kernel, progress: Progress
) -> np.ndarray:
    """The lower triangle of A S Aᵀ, summed over a few sources at a time."""
    covariance = np.zeros((len(points), len(points)), order="F")
    bands = [slice(first, first + _ROWS_AT_ONCE) for first in range(0, len(points), _ROWS_AT_ONCE)]
    blocks = [(row, column) for row in range(len(bands)) for column in range(row + 1)]

    def add(part: slice) -> None:
        scaled = each(lambda band: kernel.matrix(points[band], sources[part]) * scales[part], bands)

        def add_block(block: tuple[int, int]) -> None:
            row, column = block
            covariance[bands[row], bands[column]] += product(scaled[column], scaled[row].T).T

        each(add_block, blocks)

    for first in range(0, len(sources), _SOURCES_AT_ONCE):
        progress(first / len(sources))
        add(slice(first, first + _SOURCES_AT_ONCE))
    return covariance
