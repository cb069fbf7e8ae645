"""A sheet of dipoles on the survey's surface, and the integral equation for their density."""

from __future__ import annotations

import numpy as np

from ..data import DrapedGrid
from ..progress import Progress, portion, stages
from ..summation.dipoles import DipoleSum

# What a sum of 1/r over the other cells of a square lattice misses, −4 ζ(½) β(½) with Riemann's and
# Dirichlet's functions, over the integral across a cell's own square, 4 ln(1 + √2).
_LATTICE_FACTOR = 3.9003 / 3.5255
# Gauss–Legendre nodes along a cell's side, where the integrand is smooth.
_NODES = 3
# In cells. A distance below this is taken for a cell's own, so it must be well under one.
_NEAREST = 0.3
# Bounds the memory of the stored expansions.
_TARGETS_AT_ONCE = 1_000_000


def normals(grid: DrapedGrid) -> np.ndarray:
    """The upward normal of each cell, as long as the cell's sloping area.

    Parameters
    ----------
    grid : DrapedGrid
        With a height in every cell.

    Returns
    -------
    ndarray, shape (rows, columns, 3)
        East, north and up, in m². The upward part is the cell's map area.
    """
    by_row, by_column = _tangents(grid)
    across = np.cross(by_row, by_column)
    return across * np.sign(across[..., 2:])


def _tangents(grid: DrapedGrid) -> list[np.ndarray]:
    return np.gradient(np.dstack([grid.easting, grid.northing, grid.upward]), axis=(0, 1))


class Sheet:
    """A dipole in each cell of a surface that has a value. Vectors hold one number for each.

    With σ the density for each unit of map area, R the vector from the sheet to the point, and n
    the cosine of the slope, the field is::

        vertical dipoles    ∫ σ R_z / |R|³               + 2π n² σ on the sheet
        normal dipoles      ∫ σ (−∇height, 1)·R / |R|³   + 2π σ on the sheet

    Heights point up, where Nakatsuka's z points down.

    Parameters
    ----------
    grid : DrapedGrid
        With a height in every cell.
    vertical : bool
        Whether the dipoles are vertical (Nakatsuka), or else normal (Bhattacharyya and Chan).

    Attributes
    ----------
    cells : ndarray of bool, shape (rows, columns)
        Those with a dipole.
    points : ndarray, shape (cells, 3)
        Their centres, in metres.
    cos_slope : ndarray, shape (rows, columns)
        n.
    jump : ndarray, shape (cells,)
        The factor of σ on the sheet: 2π n² or 2π.
    per_sloping_area : ndarray or float
        Turns σ into the papers' μ, which is for each unit of the sloping area.

    References
    ----------
    Nakatsuka, T. (1981). Reduction of magnetic anomalies to and from an arbitrary surface.

    Bhattacharyya, B. K. and Chan, K. C. (1977). Reduction of magnetic and gravity data on an
    arbitrary surface acquired in a region of high topographic relief. Geophysics 42, 1411–1430.
    """

    def __init__(self, grid: DrapedGrid, vertical: bool, progress: Progress) -> None:
        self.cells = grid.known
        self.points = grid.stations().points
        areas = normals(grid)
        progress(0.2)
        self.cos_slope = areas[..., 2] / np.linalg.norm(areas, axis=2)
        cosine = self.cos_slope[self.cells]
        self.jump = 2 * np.pi * (cosine**2 if vertical else np.ones(len(cosine)))
        self.per_sloping_area = cosine if vertical else 1.0
        self._nearest = _NEAREST * min(grid.steps)
        self._moments = areas[self.cells]
        if vertical:
            self._moments[:, :2] = 0
        map_area = self._moments[:, 2]
        self._own_weights = _own_cell(grid, vertical, portion(progress, 0.3, 1)) * map_area

    def on_itself(self, progress: Progress) -> DipoleSum:
        """The integral at each cell's centre over the other cells, ready for any density."""
        return self._sum_at(self.points, progress)

    def own_field(self, density: np.ndarray) -> np.ndarray:
        """What each cell adds at its centre through its curvature and the slope of its density."""
        spread = np.zeros(self.cells.shape)
        spread[self.cells] = density
        by_row, by_column = (slope[self.cells] for slope in np.gradient(spread))
        weight, row_weight, column_weight = self._own_weights
        return weight * density + (row_weight * by_row + column_weight * by_column)

    def field_at(self, targets: np.ndarray, density: np.ndarray, progress: Progress) -> np.ndarray:
        """The field by plain cell sums, which are right only from about one cell above the sheet.

        Parameters
        ----------
        targets : ndarray, shape (n, 3)
            Easting, northing and height, in metres.
        density : ndarray, shape (cells,)
            σ, in the data's unit.

        Returns
        -------
        ndarray, shape (n,)
            In the data's unit.
        """
        field = np.empty(len(targets))
        for start in range(0, len(targets), _TARGETS_AT_ONCE):
            part = slice(start, min(start + _TARGETS_AT_ONCE, len(targets)))
            share = portion(progress, part.start / len(targets), part.stop / len(targets))
            preparing, summing = stages(share, 0.6)
            field[part] = self._sum_at(targets[part], preparing).field(density, summing)
        return field

    def _sum_at(self, targets: np.ndarray, progress: Progress) -> DipoleSum:
        return DipoleSum(
            targets,
            sources=self.points,
            moments=self._moments,
            nearest=self._nearest,
            progress=progress,
        )


def _own_cell(grid: DrapedGrid, vertical: bool, progress: Progress) -> np.ndarray:
    """The weights of σ and of its change by row and by column, for a cell of unit area.

    A step of u rows and v columns from the centre has length r. It rises by `rise` along the
    tangent plane, and the surface by `bend` more. To first order the cell's own integrand is::

        vertical dipoles    −(σ bend (1 − 3 rise² / r²) + rise (u ∂σ/∂u + v ∂σ/∂v)) / r³
        normal dipoles      σ bend / r³

    Each term goes as 1/r, so its integral over the cell is one along the cell's sides. Opposite
    sides give the same.
    """
    progress(0)
    by_row, by_column = (tangent[grid.known] for tangent in _tangents(grid))
    # The height's derivatives by row (u) and by column (v).
    z_u, z_v = np.gradient(grid.upward)
    z_uu, z_uv = (second[grid.known] for second in np.gradient(z_u))
    z_vv = np.gradient(z_v, axis=1)[grid.known]
    weights = np.zeros((3, len(z_uv)))
    for node, weight in zip(*np.polynomial.legendre.leggauss(_NODES)):
        for u, v in ((0.5, node / 2), (node / 2, 0.5)):
            progress((node + 1) / 2)
            step = u * by_row + v * by_column
            r_squared = np.einsum("ij,ij->i", step, step)
            rise = step[:, 2]
            bend = (u * u * z_uu + v * v * z_vv) / 2 + u * v * z_uv
            scale = _LATTICE_FACTOR * weight / 2 / (r_squared * np.sqrt(r_squared))
            if vertical:
                curvature_term = bend * (1 - 3 * rise**2 / r_squared)
                weights -= scale * np.array([curvature_term, rise * u, rise * v])
            else:
                weights[0] += scale * bend
    return weights
