"""The smoothest surface through what an interpreter has drawn: a thin-plate spline."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy.linalg
from scipy.interpolate import RectBivariateSpline
from scipy.ndimage import find_objects, label, maximum_filter

from ...i18n import tr
from ..blocks import block_means, block_numbers
from ..data import PlaneGrid
from ..errors import InputError, Warn
from ..parallel import each
from ..polygons import along
from ..progress import Progress, portion
from ..resampling import bilinear
from ..summation.kernel import squared_distances

_MOST_KNOTS = 2500
_NODES = 300


@dataclass(frozen=True, eq=False)
class Drawing:
    """A contour or a control point, in metres. With no value, it takes the grid's mean along it."""

    vertices: np.ndarray
    value: float = np.nan


def graphical_regional(
    grid: PlaneGrid,
    drawings: Sequence[Drawing],
    anomalies: np.ndarray | None,
    progress: Progress,
    warn: Warn,
) -> np.ndarray:
    """`anomalies` marks the cells in polygons. With nothing else drawn, only those cells change."""
    regional, everywhere = (
        grid.values.astype(float),
        (slice(0, len(grid.values)), slice(0, grid.values.shape[1])),
    )
    rims = [] if anomalies is None else _rims(grid, anomalies)
    if not drawings:
        for done, (box, own, rim) in enumerate(rims):
            share = portion(progress, done / len(rims), (done + 1) / len(rims))
            np.copyto(regional[box], _spline(grid, rim, box, 1e-5, share)[0], where=own)
        return regional
    drawn = _knots(grid, drawings)
    knots = np.vstack([drawn, *(rim for _, _, rim in rims)])
    regional, misfit = _spline(grid, knots, everywhere, 1e-9, progress)
    if misfit > 0.02 * np.ptp(knots[:, 2]) > 0:
        warn(
            tr(
                "The drawings disagree, and the surface misses one by {misfit:.3g}. Look for "
                "contours that cross, or points that contradict them.",
                misfit=misfit,
            )
        )
    return regional


def _knots(grid: PlaneGrid, drawings: Sequence[Drawing]) -> np.ndarray:
    length = sum(np.hypot(*np.diff(each.vertices, axis=0).T).sum() for each in drawings)
    spacing, knots = max(grid.size / 150, length / (0.7 * _MOST_KNOTS)), []
    over_grid = False
    for drawing in drawings:
        places = along(drawing.vertices, spacing)
        under = bilinear(grid.values, grid.cells_at(*places.T))
        over_grid |= bool(np.isfinite(under).any())
        if np.isnan(drawing.value) and np.isnan(under).all():
            raise InputError(
                tr("A drawing with no value has no data under it. Move it, or give it a value.")
            )
        value = np.nanmean(under) if np.isnan(drawing.value) else drawing.value
        knots.append(np.column_stack([places, np.full(len(places), value)]))
    cells = grid.cells_at(*np.vstack(knots).T[:2]).T / grid.values.shape
    if not (over_grid or (np.abs(cells - 0.5) < 1).all(axis=1).any()):
        raise InputError(tr("The drawings lie far from the grid. Check their CRS."))
    return np.vstack(knots)


def _rims(
    grid: PlaneGrid, anomalies: np.ndarray
) -> list[tuple[tuple[slice, slice], np.ndarray, np.ndarray]]:
    """For each marked patch: a box around it, its cells in that, and the field along its rim."""
    numbers, rims = label(anomalies, np.ones((3, 3)))[0], []
    for number, tight in enumerate(find_objects(numbers), 1):
        # Wide enough to show the slope through the noise.
        width = max(3, int(0.08 * np.sqrt(np.count_nonzero(numbers[tight] == number))))
        rows, columns = (
            slice(max(each.start - width, 0), min(each.stop + width, size))
            for each, size in zip(tight, numbers.shape)
        )
        own, values = numbers[rows, columns] == number, grid.values[rows, columns]
        around = (
            maximum_filter(own, 2 * width + 1) & ~anomalies[rows, columns] & np.isfinite(values)
        )
        row, column = np.nonzero(around)
        if len(row) < 3:
            raise InputError(
                tr("A polygon has no values around it. Draw it smaller, inside the grid.")
            )
        table = np.column_stack(
            [*grid.places(row + rows.start, column + columns.start), values[around]]
        )
        block = block_numbers(table[:, :2], width * float(grid.steps.mean()) / 2)
        rims.append(((rows, columns), own, block_means(table, block, np.ones(len(row)))))
    return rims


def _spline(
    grid: PlaneGrid, knots: np.ndarray, box: tuple[slice, slice], slack: float, progress: Progress
) -> tuple[np.ndarray, float]:
    """Over a box of cells, and its worst miss of a knot."""
    centre, size = knots[:, :2].mean(axis=0), float(np.ptp(knots[:, :2], axis=0).max())
    spread = np.linalg.svd(knots[:, :2] - centre, compute_uv=False)
    if len(knots) < 3 or spread[1] <= 1e-3 * spread[0]:
        raise InputError(
            tr("The drawings lie on one line, so the surface is free to tilt. Add one off it.")
        )
    # Knots that all but coincide would make a cliff between them.
    merging = 0.3 * min(float(grid.steps.min()), size / 10)
    while (block := block_numbers(knots[:, :2], merging)).max() >= _MOST_KNOTS:
        merging *= 1.3
    means = block_means(knots, block, np.ones(len(knots)))

    def terms(east: np.ndarray, north: np.ndarray) -> np.ndarray:
        here, there = (
            np.column_stack([(x - centre[0]) / size, (y - centre[1]) / size, 0 * x])
            for x, y in ((east, north), means.T[:2])
        )
        squares = np.maximum(squared_distances(here, there), 1e-30)
        return np.hstack([squares * np.log(squares), here + np.array([0, 0, 1])])

    top = terms(means[:, 0], means[:, 1])
    system = np.vstack([top, np.hstack([top[:, -3:].T, np.zeros((3, 3))])])
    system[np.diag_indices(len(means))] += slack
    progress(0.1)
    weights = scipy.linalg.lu_solve(
        scipy.linalg.lu_factor(system), np.append(means[:, 2], np.zeros(3))
    )
    misfit = float(np.abs(np.einsum("ij,j->i", top, weights)[block] - knots[:, 2]).max())

    rows, columns = (np.linspace(s.start, s.stop - 1, min(s.stop - s.start, _NODES)) for s in box)
    nodes = each(
        lambda row: np.einsum("ij,j->i", terms(*grid.places(row + 0 * columns, columns)), weights),
        list(rows),
        portion(progress, 0.2, 0.9),
    )
    spline = RectBivariateSpline(
        rows, columns, nodes, kx=min(3, len(rows) - 1), ky=min(3, len(columns) - 1)
    )
    return spline(*(np.arange(each.start, each.stop) for each in box)), misfit
