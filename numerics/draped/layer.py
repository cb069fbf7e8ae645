"""Continue a grid upward from its surface through a layer of dipoles on that surface."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import distance_transform_edt, map_coordinates

from ..data import DrapedGrid
from ..holes import filled
from ..progress import Progress, portion
from .iteration import Convergence, solve
from .sheet import Sheet

# Heights above the sheet, in cells, from which plain sums are right to 0.2 %.
_SAFE_LIFTS = np.array([1.25, 1.75, 2.5, 3.5])


@dataclass(frozen=True, eq=False)
class Targets:
    points: np.ndarray  # (n, 3)
    cells: np.ndarray  # (2, n): the row and column under each, with whole numbers at cell centres

    def of(self, values: np.ndarray, order: int = 3) -> np.ndarray:
        """A grid without holes, at these places."""
        if np.array_equal(self.cells, whole := self.cells.astype(int)):
            return values[whole[0], whole[1]]
        return map_coordinates(values, self.cells, order=order, mode="nearest")


def continue_by_layer(
    grid: DrapedGrid,
    targets: Targets,
    vertical: bool,
    margin: int,
    tolerance: float,
    progress: Progress,
) -> tuple[np.ndarray, Convergence]:
    """Values fade out over `margin` cells beyond the data. A target below the sheet is on it."""
    grid, targets = _extended(grid, margin), Targets(targets.points, targets.cells + margin)
    progress(0.03)
    sheet = Sheet(grid, vertical, portion(progress, 0.03, 0.06))
    density, convergence = solve(
        sheet, grid.values[grid.known], tolerance, portion(progress, 0.06, 0.7)
    )

    # A cell sum cannot see between the cells. Close to the sheet, the field is interpolated
    # between its known value there and sums made higher up.
    ground = targets.of(grid.upward)
    unit = max(grid.steps) / np.maximum(targets.of(sheet.upright, order=1) ** 2, 0.2)
    lift = np.maximum(targets.points[:, 2] - ground, 0) / unit
    close = lift < _SAFE_LIFTS[0]
    above = [
        np.column_stack([targets.points[close, :2], (ground + safe * unit)[close]])
        for safe in _SAFE_LIFTS
    ]
    points = np.vstack([targets.points[~close], *above])
    del above
    sums, field = sheet.field_at(points, density, portion(progress, 0.7, 1)), np.empty(len(lift))
    field[~close], sums = np.split(sums, [(~close).sum()])
    known = np.vstack([targets.of(filled(grid.values))[close], sums.reshape(len(_SAFE_LIFTS), -1)])
    powers = np.polynomial.polynomial.polyvander(np.append(0, _SAFE_LIFTS), len(_SAFE_LIFTS))
    coefficients = np.einsum("ij,jk->ik", np.linalg.inv(powers), known)
    field[close] = np.polynomial.polynomial.polyval(lift[close], coefficients, tensor=False)
    return field, convergence


def _extended(grid: DrapedGrid, margin: int) -> DrapedGrid:
    """With a height everywhere, and values in the holes and the margin that fade to none."""
    easting, northing = (
        np.pad(axis, margin, "reflect", reflect_type="odd")
        for axis in (grid.easting, grid.northing)
    )
    upward, values = (
        np.pad(np.where(grid.known, array, np.nan), margin, constant_values=np.nan)
        for array in (grid.upward, grid.values)
    )
    if margin:
        away = distance_transform_edt(np.isnan(values)) / (margin + 1)
        values = np.where(away < 1, filled(values) * np.cos(np.pi / 2 * away) ** 2, np.nan)
    return DrapedGrid(easting, northing, filled(upward), values)
