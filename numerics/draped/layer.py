"""Continue a grid upward from its surface through a layer of dipoles on that surface."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.polynomial.polynomial import polyval, polyvander
from scipy.ndimage import distance_transform_edt, map_coordinates

from ..data import DrapedGrid
from ..holes import filled
from ..progress import Progress, stages
from .iteration import Convergence, solve
from .sheet import Sheet

# Heights above the sheet, in cells, from which plain sums are right to 0.2 %.
_SAFE_LIFTS = np.array([1.25, 1.75, 2.5, 3.5])
# On a slope those heights grow as 1 / cos², since cells are farther apart and the sheet is nearer
# than it is below. They stop growing at 63°, or they would lie too high to interpolate from.
_LEAST_COS_SQUARED = 0.2


@dataclass(frozen=True, eq=False)
class Targets:
    """The points that a grid is reduced to.

    Attributes
    ----------
    points : ndarray, shape (n, 3)
        Easting, northing and height, in metres.
    cells : ndarray, shape (2, n)
        The grid's row and column under each, with whole numbers at cell centres.
    """

    points: np.ndarray
    cells: np.ndarray

    def of(self, values: np.ndarray, order: int = 3) -> np.ndarray:
        """A grid without holes at these places (n,), by a spline of that order."""
        whole = self.cells.astype(int)
        if np.array_equal(self.cells, whole):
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
    """Continue a grid upward through an equivalent layer of dipoles. `Sheet` has the formulas.

    Parameters
    ----------
    grid : DrapedGrid
        With the background taken out.
    targets : Targets
        One below the surface is taken to be on it.
    vertical : bool
        Whether the dipoles are vertical, or else normal to the surface.
    margin : int
        Over so many cells beyond the data, and into the holes, the values taper to zero.
    tolerance : float
        The RMS misfit on the surface at which to stop, in the data's unit.

    Returns
    -------
    field : ndarray, shape (n,)
        At the targets, in the data's unit.
    convergence : Convergence
    """
    extending, preparing, solving, summing = stages(progress, 0.03, 0.06, 0.7)
    grid = _extended(grid, margin)
    targets = Targets(targets.points, targets.cells + margin)
    extending(1)
    sheet = Sheet(grid, vertical, preparing)
    density, convergence = solve(sheet, grid.values[grid.known], tolerance, solving)
    return _field_above(grid, sheet, density, targets, summing), convergence


def _field_above(
    grid: DrapedGrid, sheet: Sheet, density: np.ndarray, targets: Targets, progress: Progress
) -> np.ndarray:
    """A cell sum cannot see between the cells, so close to the sheet the field is interpolated.

    The polynomial in height passes through the value on the sheet and the sums at the safe lifts.
    """
    ground = targets.of(grid.upward)
    cos_squared = np.maximum(targets.of(sheet.cos_slope, order=1) ** 2, _LEAST_COS_SQUARED)
    unit = max(grid.steps) / cos_squared
    lift = np.maximum(targets.points[:, 2] - ground, 0) / unit
    close = lift < _SAFE_LIFTS[0]
    above = [
        np.column_stack([targets.points[close, :2], (ground + safe * unit)[close]])
        for safe in _SAFE_LIFTS
    ]
    points = np.vstack([targets.points[~close], *above])
    del above  # on a large grid the sum needs the memory
    sums = sheet.field_at(points, density, progress)
    at_clear_targets, at_safe_lifts = np.split(sums, [(~close).sum()])

    on_sheet = targets.of(filled(grid.values))[close]
    known = np.vstack([on_sheet, at_safe_lifts.reshape(len(_SAFE_LIFTS), -1)])
    vandermonde = polyvander(np.append(0, _SAFE_LIFTS), len(_SAFE_LIFTS))
    coefficients = np.einsum("ij,jk->ik", np.linalg.inv(vandermonde), known)
    field = np.empty(len(lift))
    field[~close] = at_clear_targets
    field[close] = polyval(lift[close], coefficients, tensor=False)
    return field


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
        taper = np.cos(np.pi / 2 * away) ** 2
        values = np.where(away < 1, filled(values) * taper, np.nan)
    return DrapedGrid(easting=easting, northing=northing, upward=filled(upward), values=values)
