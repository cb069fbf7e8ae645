"""Quick grids of line data, to look for stripes in. They ignore the heights."""

from __future__ import annotations

import numpy as np
from scipy.interpolate import LinearNDInterpolator

from ..blocks import block_means
from ..data import PlaneGrid
from ..fourier.filters import vertical_derivative
from ..fourier.pipeline import Spectrum
from ..neighbours import kd_tree
from ..progress import Progress
from .tracks import LinePass, main_direction, runs_along

_CELLS_PER_SPACING = 4
_FEWEST_CELLS, _MOST_CELLS = 16, 600  # along a side
_REACH = 1.2  # line spacings, beyond which a cell is empty
# Ties are a small share of a survey. At their own heights they would draw stripes of their own.
_MOST_TIES = 0.25


def gridded(
    plan: np.ndarray, columns: np.ndarray, lines: list[LinePass], spacing: float
) -> list[PlaneGrid]:
    """Each of `columns` (readings, k), linear between the lines."""
    main = runs_along(np.array([line.direction for line in lines]), main_direction(lines))
    if np.average(~main, weights=[line.length for line in lines]) < _MOST_TIES:
        lines = [line for line, kept in zip(lines, main) if kept]
    rows = np.concatenate([line.rows for line in lines])
    corner, extent = plan[rows].min(axis=0), np.ptp(plan[rows], axis=0)
    cell = max(spacing / _CELLS_PER_SPACING, extent.max() / _MOST_CELLS)
    table, parts = np.column_stack([plan - corner, columns]), []
    for line in lines:
        stretch = np.unique(line.along // cell, return_inverse=True)[1]
        parts.append(block_means(table[line.rows], stretch, np.ones(len(stretch))))
    means = np.vstack(parts)
    # Straight lines and lattices make the triangulation slow, or impossible.
    places = means[:, :2] + np.random.default_rng(0).normal(0, cell / 1000, (len(means), 2))
    counts = np.maximum(extent // cell + 1, _FEWEST_CELLS)
    cells = np.stack(np.meshgrid(*(cell * np.arange(count) for count in counts)), axis=-1)
    distances, nearest = kd_tree(places).query(cells)
    values = LinearNDInterpolator(places, means[:, 2:])(cells)
    rim = np.isnan(values[..., 0]) & (distances < cell)
    values[rim] = means[nearest[rim], 2:]
    values[distances > max(_REACH * spacing, cell)] = np.nan
    basis = np.array([[0, cell], [cell, 0]])
    return [PlaneGrid(each, basis, tuple(corner)) for each in np.moveaxis(values, -1, 0)]


def downward_derivative(grid: PlaneGrid, progress: Progress) -> np.ndarray:
    return Spectrum(grid, progress).filtered(vertical_derivative(1))
