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

# That is 91 terms. Higher orders swing at the edges, and take the anomalies with them.
MOST_ORDER = 12
# More values are thinned. The design matrix takes 8 bytes for each value and term.
_MOST_FITTED = 300_000
_POINTS_AT_ONCE = 100_000  # bounds the memory of an evaluation
# Of the normal equations, a little above their rounding error.
_RANK_TOLERANCE = 1e-13
# The range given to a coordinate that does not vary, which only order 0 allows.
_LEAST_RANGE = 1e-6

# The second round of a plain fit recovers the digits that the normal equations lose.
_PLAIN_ROUNDS = 2
# The biweight has local minima, so the first rounds of a robust fit seek the least absolute misfit
# as its start. More rounds of either converge further, and take time.
_ROBUST_ROUNDS, _LEAST_ABSOLUTE_ROUNDS = 25, 8
# In standard deviations. In those first rounds smaller misfits weigh alike, and not without bound.
_LEAST_MISFIT = 0.1
# For Gaussian noise: σ over the median absolute deviation, and the limit in σ at which the biweight
# is 95 % as efficient as least squares (Holland and Welsch 1977).
_SIGMA_PER_MAD = 1.4826
_BIWEIGHT_LIMIT = 4.685
# The least σ, as a share of the largest value, so that an exact fit's rounding makes no outliers.
_LEAST_SIGMA_SHARE = 1e-12
_TINY = 1e-300  # against 0 / 0


@dataclass(frozen=True, eq=False)
class Polynomial:
    """The surface Σ cᵢⱼ Pᵢ(u) Pⱼ(v), where P are Legendre's polynomials.

    Attributes
    ----------
    coefficients : array (order + 1, order + 1)
        c, by the degree in x and in y, in the values' unit.
    low, high : arrays (2,)
        The x and y at which u and v are −1, and +1.
    """

    coefficients: np.ndarray
    low: np.ndarray
    high: np.ndarray

    def terms(self, coordinate: np.ndarray, axis: int) -> np.ndarray:
        """Give each polynomial (n, order + 1) at values (n,) of x, for `axis` 0, or of y, for 1."""
        scaled = 2 * (coordinate - self.low[axis]) / (self.high[axis] - self.low[axis]) - 1
        return legvander(scaled, deg=len(self.coefficients) - 1)

    def at(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Give the surface's values (n,) at points, whose `x` and `y` are each (n,)."""
        batches = len(x) // _POINTS_AT_ONCE + 1
        parts = []
        for some_x, some_y in zip(np.array_split(x, batches), np.array_split(y, batches)):
            by_y_degree = product(self.terms(some_x, axis=0), self.coefficients)
            parts.append((by_y_degree * self.terms(some_y, axis=1)).sum(axis=1))
        return np.concatenate(parts)


def fit_polynomial(
    x: np.ndarray, y: np.ndarray, values: np.ndarray, order: int, robust: bool, progress: Progress
) -> Polynomial:
    """Fit a polynomial surface to scattered values, by least squares.

    The robust fit is reweighted in rounds. With e a misfit and σ = 1.4826 × the median |e|, it ends
    with Tukey's biweight, which ignores large misfits::

        weight = max(1 − (e / 4.685 σ)², 0)²

    Parameters
    ----------
    x, y : arrays (n,)
        Coordinates, in any unit.
    values : array (n,)
        Finite, in any unit. Of over 300,000, that many are drawn with a fixed seed.
    order : int
        The total degree, from 0 to 12.
    robust : bool
        Resist local anomalies, which pull a plain fit towards them.
    progress : callable
        Takes the fraction done.

    Returns
    -------
    Polynomial

    Raises
    ------
    InputError
        If the order is out of range, or the points cannot fix a surface of that order.

    References
    ----------
    Holland, P. W. and Welsch, R. E. (1977). Robust regression using iteratively reweighted
    least-squares. Communications in Statistics: Theory and Methods 6, 813–827.
    """
    if not 0 <= order <= MOST_ORDER:
        raise InputError(tr("The order must be from 0 to {most}. Change it.", most=MOST_ORDER))
    degrees = np.arange(order + 1)
    x_degree, y_degree = np.nonzero(degrees[:, None] + degrees <= order)
    term_count = len(x_degree)
    if len(values) > _MOST_FITTED:
        some = np.random.default_rng(0).choice(len(values), _MOST_FITTED, replace=False)
        x, y, values = x[some], y[some], values[some]
    if len(values) < term_count or (order > 0 and (np.ptp(x) == 0 or np.ptp(y) == 0)):
        raise _undetermined(order)

    low = np.array([x.min(), y.min()])
    high = np.maximum([x.max(), y.max()], low + _LEAST_RANGE)
    surface = Polynomial(np.zeros((order + 1, order + 1)), low=low, high=high)
    design = surface.terms(x, axis=0)[:, x_degree] * surface.terms(y, axis=1)[:, y_degree]

    # About the median, so that a high level costs no digits.
    median = np.median(values)
    misfit = values - median
    weights = np.ones(len(values))
    solution = np.zeros(term_count)
    for done in range(_ROBUST_ROUNDS if robust else _PLAIN_ROUNDS):
        progress(done / _ROBUST_ROUNDS)
        weighted = design * weights[:, None]
        normal = product(weighted.T, design)
        right_side = np.einsum("ij,i->j", weighted, misfit)
        step, _, rank, _ = np.linalg.lstsq(normal, right_side, rcond=_RANK_TOLERANCE)
        if done == 0 and rank < term_count:
            raise _undetermined(order)
        solution += step
        misfit = misfit - np.einsum("ij,j->i", design, step)
        if robust:
            weights = _robust_weights(misfit, values, biweight=done >= _LEAST_ABSOLUTE_ROUNDS)
    surface.coefficients[x_degree, y_degree] = solution
    surface.coefficients[0, 0] += median
    return surface


def _robust_weights(misfit: np.ndarray, values: np.ndarray, biweight: bool) -> np.ndarray:
    rounding = _LEAST_SIGMA_SHARE * np.abs(values).max()
    sigma = _SIGMA_PER_MAD * np.median(np.abs(misfit)) + rounding + _TINY
    if biweight:
        return np.maximum(1 - (misfit / (_BIWEIGHT_LIMIT * sigma)) ** 2, 0) ** 2
    return 1 / np.maximum(np.abs(misfit) / sigma, _LEAST_MISFIT)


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
    """Estimate a grid's regional field as a polynomial surface, by `fit_polynomial`.

    It is fitted in rows and columns, which gives the same surface as in eastings and northings.

    Parameters
    ----------
    grid : PlaneGrid
        The field, NaN in holes. A large one is thinned evenly for the fit.
    order : int
        The total degree, from 0 to 12.
    robust : bool
        Resist local anomalies.
    left_out : bool array (rows, columns) or None
        Cells that the fit ignores.
    progress : callable
        Takes the fraction done.

    Returns
    -------
    array (rows, columns)
        In the grid's unit, in holes and ignored cells too.

    Raises
    ------
    InputError
        If the order is out of range, or the cells cannot fix a surface of that order.
    """
    usable = np.isfinite(grid.values)
    if left_out is not None:
        usable = usable & ~left_out
    step = int(np.sqrt(np.count_nonzero(usable) / _MOST_FITTED)) + 1
    row, column = np.nonzero(usable[::step, ::step])
    row, column = step * row, step * column
    values = grid.values[row, column].astype(float)
    surface = fit_polynomial(
        row, column, values, order=order, robust=robust, progress=portion(progress, 0, 0.9)
    )
    by_row = surface.terms(np.arange(usable.shape[0]), axis=0)
    by_column = surface.terms(np.arange(usable.shape[1]), axis=1)
    return product(product(by_row, surface.coefficients), by_column.T)
