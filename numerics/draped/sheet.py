"""A sheet of dipoles on the survey's surface, and the integral equation for their density.

Heights point up. With σ the density for each unit of map area, R the vector from the sheet to the
point, and n the upward part of the sheet's unit normal, the field is

    vertical dipoles (Nakatsuka 1981)           ∫ σ R_z / |R|³               + 2π n² σ on the sheet
    normal dipoles (Bhattacharyya and Chan 1977) ∫ σ (−∇height, 1)·R / |R|³  + 2π σ on the sheet
"""

from __future__ import annotations

import numpy as np

from ..data import DrapedGrid
from ..progress import Progress, portion
from ..summation.dipoles import DipoleSum

# What a sum over the other cells misses of 1/r, over the integral across a cell's own square.
_LATTICE_FACTOR = 3.9003 / 3.5255
_TARGETS_AT_ONCE = 1_000_000


def normals(grid: DrapedGrid) -> np.ndarray:
    """Upward, and as long as each cell's sloping area. The last part is its map area."""
    by_row, by_column = _tangents(grid)
    across = np.cross(by_row, by_column)
    return across * np.sign(across[..., 2:])


def _tangents(grid: DrapedGrid) -> list[np.ndarray]:
    return np.gradient(np.dstack([grid.easting, grid.northing, grid.upward]), axis=(0, 1))


class Sheet:
    """Vectors hold one number for each cell that has a value. Every cell needs a height."""

    def __init__(self, grid: DrapedGrid, vertical: bool, progress: Progress) -> None:
        self.cells = cells = grid.known
        moments = normals(grid)
        progress(0.2)
        self.upright = moments[..., 2] / np.linalg.norm(moments, axis=2)
        self.points, self._moments = grid.stations().points, moments[cells]
        self._nearest = 0.3 * min(grid.steps)
        self.jump = (
            2 * np.pi * (self.upright[cells] ** 2 if vertical else np.ones(len(self.points)))
        )
        # The paper's μ is for each unit of the sloping area.
        self.to_paper = self.upright[cells] if vertical else 1.0
        self._own, *self._own_slopes = (
            _own_cell(grid, vertical, portion(progress, 0.3, 1)) * self._moments[:, 2]
        )
        if vertical:
            self._moments[:, :2] = 0

    def on_itself(self, progress: Progress) -> DipoleSum:
        return DipoleSum(self.points, self.points, self._moments, self._nearest, progress)

    def own_field(self, density: np.ndarray) -> np.ndarray:
        """What each cell adds at its centre through its curvature and the slope of its density."""
        spread = np.zeros(self.cells.shape)
        spread[self.cells] = density
        slopes = (slope[self.cells] for slope in np.gradient(spread))
        return self._own * density + sum(map(np.multiply, self._own_slopes, slopes))

    def field_at(self, targets: np.ndarray, density: np.ndarray, progress: Progress) -> np.ndarray:
        """By plain cell sums, which are right only from about one cell above the sheet."""
        field = np.empty(len(targets))
        for start in range(0, len(targets), _TARGETS_AT_ONCE):
            part = slice(start, min(start + _TARGETS_AT_ONCE, len(targets)))
            share = portion(progress, part.start / len(targets), part.stop / len(targets))
            arguments = targets[part], self.points, self._moments, self._nearest
            field[part] = DipoleSum(*arguments, portion(share, 0, 0.6)).field(
                density, portion(share, 0.6, 1)
            )
        return field


def _own_cell(grid: DrapedGrid, vertical: bool, progress: Progress) -> np.ndarray:
    """The weights of σ and of its change by row and by column, for a cell of unit area.

    Each is the integral of a term that goes as 1/r, and so is a sum along the cell's sides.
    """
    progress(0)
    by_row, by_column = (tangent[grid.known] for tangent in _tangents(grid))
    first, second = np.gradient(grid.upward)
    twice_row, mixed = (bend[grid.known] for bend in np.gradient(first))
    twice_column = np.gradient(second, axis=1)[grid.known]
    total = np.zeros((3, len(mixed)))
    for node, weight in zip(*np.polynomial.legendre.leggauss(3)):
        for u, v in ((0.5, node / 2), (node / 2, 0.5)):
            progress((node + 1) / 2)
            step = u * by_row + v * by_column
            square, rise = np.einsum("ij,ij->i", step, step), step[:, 2]
            bend = (u * u * twice_row + v * v * twice_column) / 2 + u * v * mixed
            scale = _LATTICE_FACTOR * weight / 2 / (square * np.sqrt(square))
            if vertical:
                total -= scale * np.array([bend * (1 - 3 * rise**2 / square), rise * u, rise * v])
            else:
                total[0] += scale * bend
    return total
