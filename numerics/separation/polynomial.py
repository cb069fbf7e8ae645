"""A polynomial surface by least squares, in Legendre's polynomials so that high orders are safe."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.polynomial.legendre import legvander

from ...i18n import tr
from ..data import PlaneGrid
from ..errors import InputError
from ..products import product
from ..progress import Progress, portion

MOST_ORDER = 12
_MOST_FITTED = 300_000
_ROBUST_ROUNDS = 25


@dataclass(frozen=True, eq=False)
class Polynomial:
    coefficients: np.ndarray  # by the degree in x and in y
    low: np.ndarray
    high: np.ndarray

    def terms(self, coordinate: np.ndarray, axis: int) -> np.ndarray:
        unit = 2 * (coordinate - self.low[axis]) / (self.high[axis] - self.low[axis]) - 1
        return legvander(unit, len(self.coefficients) - 1)

    def at(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        parts = zip(*(np.array_split(axis, len(x) // 100_000 + 1) for axis in (x, y)))
        return np.concatenate(
            [
                (product(self.terms(a, 0), self.coefficients) * self.terms(b, 1)).sum(1)
                for a, b in parts
            ]
        )


def fit_polynomial(
    x: np.ndarray, y: np.ndarray, values: np.ndarray, order: int, robust: bool, progress: Progress
) -> Polynomial:
    """Of total degree `order`. The robust fit is Tukey's, started from the least absolute."""
    if not 0 <= order <= MOST_ORDER:
        raise InputError(tr("The order must be from 0 to {most}. Change it.", most=MOST_ORDER))
    i, j = np.nonzero(np.add.outer(*[np.arange(order + 1)] * 2) <= order)
    if len(values) > _MOST_FITTED:
        some = np.random.default_rng(0).choice(len(values), _MOST_FITTED, replace=False)
        x, y, values = x[some], y[some], values[some]
    if len(values) < len(i) or (order and not (np.ptp(x) and np.ptp(y))):
        raise _undetermined(order)
    low = np.array([x.min(), y.min()])
    surface = Polynomial(
        np.zeros((order + 1,) * 2), low, np.maximum([x.max(), y.max()], low + 1e-6)
    )
    design, middle = surface.terms(x, 0)[:, i] * surface.terms(y, 1)[:, j], np.median(values)
    weights, solution, misfit = np.ones(len(values)), np.zeros(len(i)), values - middle
    for done in range(_ROBUST_ROUNDS if robust else 2):
        progress(done / _ROBUST_ROUNDS)
        weighted = design * weights[:, None]
        pull = np.einsum("ij,i->j", weighted, misfit)
        step, _, rank, _ = np.linalg.lstsq(product(weighted.T, design), pull, rcond=1e-13)
        if rank < len(i) and not done:
            raise _undetermined(order)
        solution += step
        misfit = misfit - np.einsum("ij,j->i", design, step)
        scale = 1.4826 * np.median(np.abs(misfit)) + 1e-12 * np.abs(values).max() + 1e-300
        if robust and done < 8:
            weights = 1 / np.maximum(np.abs(misfit) / scale, 0.1)
        elif robust:
            weights = np.maximum(1 - (misfit / (4.685 * scale)) ** 2, 0) ** 2
    surface.coefficients[i, j] = solution
    surface.coefficients[0, 0] += middle
    return surface


def _undetermined(order: int) -> InputError:
    return InputError(
        tr(
            "The values left to fit are too few, or too nearly in lines, for a polynomial of order "
            "{order}. Lower the order, or leave less out.",
            order=order,
        )
    )


def polynomial_regional(
    grid: PlaneGrid, order: int, robust: bool, left_out: np.ndarray | None, progress: Progress
) -> np.ndarray:
    """In rows and columns, which is the same polynomial as in eastings and northings."""
    usable = np.isfinite(grid.values) if left_out is None else np.isfinite(grid.values) & ~left_out
    step = int(np.sqrt(np.count_nonzero(usable) / _MOST_FITTED)) + 1
    row, column = (step * index for index in np.nonzero(usable[::step, ::step]))
    values = grid.values[row, column].astype(float)
    surface = fit_polynomial(row, column, values, order, robust, portion(progress, 0, 0.9))
    by_row, by_column = (surface.terms(np.arange(n), axis) for axis, n in enumerate(usable.shape))
    return product(product(by_row, surface.coefficients), by_column.T)
