"""The thin-plate spline: the surface of least curvature through scattered values."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy.linalg
from scipy.interpolate import RectBivariateSpline

from ..data import PlaneGrid
from ..parallel import each
from ..progress import Progress
from ..summation.kernel import squared_distances

PLANE_TERMS = 3  # x, y and 1: also the fewest knots that fix a surface
# Over more rows or columns, the surface is computed on this many and interpolated. More would
# follow close knots better; time grows as the square of it.
_MOST_NODES = 300
_INTERPOLATION_DEGREE = 3
_LEAST_SQUARED_DISTANCE = 1e-30  # r² ln r² tends to 0 at a knot, but 0 × ln 0 is NaN


@dataclass(frozen=True, eq=False)
class ThinPlate:
    """The functions that make up a thin-plate spline.

    With r the distance to each knot, the surface is::

        Σ w r² ln r² + a x + b y + c, where Σ w = Σ w x = Σ w y = 0

    Attributes
    ----------
    knots : array (n, 2)
        Eastings and northings, in m. They must not all lie on one line.
    centre : array (2,)
        The origin of x and y, in m.
    size : float
        The unit of x, y and r, in m. The knots' extent keeps the equations well scaled.

    References
    ----------
    Bookstein, F. L. (1989). Principal warps: thin-plate splines and the decomposition of
    deformations. IEEE Transactions on Pattern Analysis and Machine Intelligence 11, 567–585.
    """

    knots: np.ndarray
    centre: np.ndarray
    size: float

    def fit(self, values: np.ndarray, damping: float) -> tuple[np.ndarray, np.ndarray]:
        """Solve for the surface through some values.

        Parameters
        ----------
        values : array (n,)
            At the knots, in any unit.
        damping : float
            Added to the diagonal. With 0 the surface passes through every value; more smooths it.

        Returns
        -------
        coefficients : array (n + 3,)
            Each w, then a, b and c.
        fitted : array (n,)
            The surface at the knots.
        """
        design = self._design(*self.knots.T)
        no_terms = np.zeros((PLANE_TERMS, PLANE_TERMS))
        constraints = np.hstack([design[:, -PLANE_TERMS:].T, no_terms])
        system = np.vstack([design, constraints])
        system[np.diag_indices(len(values))] += damping
        right_side = np.append(values, np.zeros(PLANE_TERMS))
        coefficients = scipy.linalg.lu_solve(scipy.linalg.lu_factor(system), right_side)
        return coefficients, np.einsum("ij,j->i", design, coefficients)

    def on_cells(
        self,
        coefficients: np.ndarray,
        grid: PlaneGrid,
        box: tuple[slice, slice],
        progress: Progress,
    ) -> np.ndarray:
        """Compute a fitted surface on part of a grid.

        Parameters
        ----------
        coefficients : array (n + 3,)
            From `fit`.
        grid : PlaneGrid
            Gives the cells' places.
        box : tuple of two slices
            The rows and the columns, each with its start and stop.
        progress : callable
            Takes the fraction done.

        Returns
        -------
        array
            Of the box's shape, in the values' unit.
        """
        rows, columns = (np.arange(part.start, part.stop) for part in box)
        node_rows = np.linspace(rows[0], rows[-1], min(len(rows), _MOST_NODES))
        node_columns = np.linspace(columns[0], columns[-1], min(len(columns), _MOST_NODES))

        def along_row(row: float) -> np.ndarray:
            places = grid.places(np.full_like(node_columns, row), node_columns)
            return np.einsum("ij,j->i", self._design(*places), coefficients)

        interpolant = RectBivariateSpline(
            node_rows,
            node_columns,
            each(along_row, list(node_rows), progress),
            kx=min(_INTERPOLATION_DEGREE, len(node_rows) - 1),
            ky=min(_INTERPOLATION_DEGREE, len(node_columns) - 1),
        )
        return interpolant(rows, columns)

    def _design(self, easting: np.ndarray, northing: np.ndarray) -> np.ndarray:
        points = self._scaled(easting, northing)
        squares = squared_distances(points, self._scaled(*self.knots.T))
        squares = np.maximum(squares, _LEAST_SQUARED_DISTANCE)
        x_y_one = points + np.array([0, 0, 1])
        return np.hstack([squares * np.log(squares), x_y_one])

    def _scaled(self, easting: np.ndarray, northing: np.ndarray) -> np.ndarray:
        x = (easting - self.centre[0]) / self.size
        y = (northing - self.centre[1]) / self.size
        return np.column_stack([x, y, np.zeros_like(x)])
