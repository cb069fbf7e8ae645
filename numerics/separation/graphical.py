"""Graphical separation: the smoothest surface through what an interpreter has drawn."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.ndimage import find_objects, generate_binary_structure, label, maximum_filter

from ...i18n import tr
from ..blocks import block_means, block_numbers
from ..data import PlaneGrid
from ..errors import InputError, Warn
from ..polygons import along
from ..progress import Progress, portion
from ..resampling import bilinear
from .thin_plate import PLANE_TERMS, ThinPlate

# The spline's equations are dense: memory grows as the square of this, and time as the cube.
_MOST_KNOTS = 2500
# Contours get this many knots in a grid's width; more would follow tighter bends. Long ones get
# fewer, so as to take only this share of the knots and leave the rest for points and rims.
_KNOTS_ACROSS, _CONTOURS_SHARE = 150, 0.7
# Knots that all but coincide would make a cliff between them. They are merged within this share of
# a cell; or, if they span fewer cells than this, of that part of their extent.
_MERGING_SHARE, _LEAST_CELLS_ACROSS = 0.3, 10
# While there are too many knots, that distance grows by this. Less keeps more, in more passes.
_MERGING_GROWTH = 1.3
# Knots whose spread across their line is under this share of that along it cannot fix a tilt.
_LEAST_BREADTH = 1e-3

# Drawn values are honoured, with only enough damping to keep the equations solvable. A rim holds
# measurements, so a surface through it alone is smoothed a little against their noise.
_DRAWING_DAMPING, _RIM_DAMPING = 1e-9, 1e-5
# A miss of this share of the knots' range draws a warning. Less would warn of mere merging.
_TOLERATED_MISFIT = 0.02
# A rim's width, as a share of the root of its patch's area, and at least in cells. A wider one
# shows the slope better through the noise, and takes in more of the neighbours.
_RIM_SHARE, _LEAST_RIM_CELLS = 0.08, 3


@dataclass(frozen=True, eq=False)
class Drawing:
    """A contour of the regional field, or a control point.

    Attributes
    ----------
    vertices : array (n, 2)
        Eastings and northings, in m. A control point has one.
    value : float
        The regional there, in the grid's unit. If NaN, the grid's mean along the drawing is taken.
    """

    vertices: np.ndarray
    value: float = np.nan


class _Patch(NamedTuple):
    box: tuple[slice, slice]  # around the patch and its rim
    inside: np.ndarray  # the patch's cells in that box
    rim: np.ndarray  # knots (n, 3): easting, northing and the field


def graphical_regional(
    grid: PlaneGrid,
    drawings: Sequence[Drawing],
    anomalies: np.ndarray | None,
    progress: Progress,
    warn: Warn,
) -> np.ndarray:
    """Estimate the regional field as a thin-plate spline through an interpreter's drawings.

    The spline passes through the drawings, and through the field along the rim of each marked
    anomaly. With no drawings, each anomaly is bridged by a spline of its own, and the other cells
    keep their values. `ThinPlate` has the formula.

    Parameters
    ----------
    grid : PlaneGrid
        The field, NaN in holes.
    drawings : sequence of Drawing
        Contours and control points. It may be empty.
    anomalies : bool array (rows, columns) or None
        The cells that belong to local anomalies.
    progress : callable
        Takes the fraction done.
    warn : callable
        Takes a message, if the drawings contradict each other.

    Returns
    -------
    array (rows, columns)
        In the grid's unit. The spline runs on across holes.

    Raises
    ------
    InputError
        If the drawings lie on one line or far from the grid, or lack the data they need.
    """
    patches = [] if anomalies is None else _patches(grid, anomalies)
    if not drawings:
        regional = grid.values.astype(float)
        for done, patch in enumerate(patches):
            share = portion(progress, done / len(patches), (done + 1) / len(patches))
            bridge, _ = _surface(grid, patch.rim, patch.box, damping=_RIM_DAMPING, progress=share)
            np.copyto(regional[patch.box], bridge, where=patch.inside)
        return regional

    knots = np.vstack([_drawn_knots(grid, drawings), *(patch.rim for patch in patches)])
    rows, columns = grid.values.shape
    whole = (slice(0, rows), slice(0, columns))
    regional, misfit = _surface(grid, knots, whole, damping=_DRAWING_DAMPING, progress=progress)
    tolerance = _TOLERATED_MISFIT * np.ptp(knots[:, 2])
    if 0 < tolerance < misfit:
        warn(
            tr(
                "The drawings disagree, and the surface misses one by {misfit:.3g}. Look for "
                "contours that cross, or points that contradict them.",
                misfit=misfit,
            )
        )
    return regional


def _drawn_knots(grid: PlaneGrid, drawings: Sequence[Drawing]) -> np.ndarray:
    length = sum(np.hypot(*np.diff(drawing.vertices, axis=0).T).sum() for drawing in drawings)
    spacing = max(grid.size / _KNOTS_ACROSS, length / (_CONTOURS_SHARE * _MOST_KNOTS))
    parts = []
    over_data = False
    for drawing in drawings:
        places = along(drawing.vertices, spacing)
        under = bilinear(grid.values, grid.cells_at(*places.T))
        over_data |= bool(np.isfinite(under).any())
        if np.isnan(drawing.value) and np.isnan(under).all():
            raise InputError(
                tr("A drawing with no value has no data under it. Move it, or give it a value.")
            )
        value = np.nanmean(under) if np.isnan(drawing.value) else drawing.value
        parts.append(np.column_stack([places, np.full(len(places), value)]))
    knots = np.vstack(parts)

    in_widths = grid.cells_at(knots[:, 0], knots[:, 1]).T / grid.values.shape
    within_a_width_of_centre = (np.abs(in_widths - 0.5) < 1).all(axis=1)
    if not (over_data or within_a_width_of_centre.any()):
        raise InputError(tr("The drawings lie far from the grid. Check their CRS."))
    return knots


def _patches(grid: PlaneGrid, anomalies: np.ndarray) -> list[_Patch]:
    """Each connected patch of marked cells. Cells that touch at a corner are connected."""
    numbers, _ = label(anomalies, generate_binary_structure(rank=2, connectivity=2))
    patches = []
    for number, tight_box in enumerate(find_objects(numbers), start=1):
        area = np.count_nonzero(numbers[tight_box] == number)
        width = max(_LEAST_RIM_CELLS, int(_RIM_SHARE * np.sqrt(area)))
        rows, columns = (
            slice(max(part.start - width, 0), min(part.stop + width, size))
            for part, size in zip(tight_box, numbers.shape)
        )
        inside = numbers[rows, columns] == number
        values = grid.values[rows, columns]
        usable = ~anomalies[rows, columns] & np.isfinite(values)
        on_rim = maximum_filter(inside, size=2 * width + 1) & usable
        row, column = np.nonzero(on_rim)
        if len(row) < PLANE_TERMS:
            raise InputError(
                tr("A polygon has no values around it. Draw it smaller, inside the grid.")
            )
        easting, northing = grid.places(row + rows.start, column + columns.start)
        cells = np.column_stack([easting, northing, values[on_rim]])
        # Two blocks across the rim, so that it gives a slope as well as a level.
        block = block_numbers(cells[:, :2], size=width * float(grid.steps.mean()) / 2)
        rim = block_means(cells, block, np.ones(len(cells)))
        patches.append(_Patch(box=(rows, columns), inside=inside, rim=rim))
    return patches


def _surface(
    grid: PlaneGrid,
    knots: np.ndarray,
    box: tuple[slice, slice],
    *,
    damping: float,
    progress: Progress,
) -> tuple[np.ndarray, float]:
    """The spline over a box of cells, and its worst miss of a knot."""
    places, values = knots[:, :2], knots[:, 2]
    centre = places.mean(axis=0)
    extent = float(np.ptp(places, axis=0).max())
    spreads = np.linalg.svd(places - centre, compute_uv=False)
    if len(knots) < PLANE_TERMS or spreads[1] <= _LEAST_BREADTH * spreads[0]:
        raise InputError(
            tr("The drawings lie on one line, so the surface is free to tilt. Add one off it.")
        )

    merging = _MERGING_SHARE * min(float(grid.steps.min()), extent / _LEAST_CELLS_ACROSS)
    block = block_numbers(places, merging)
    while block.max() >= _MOST_KNOTS:
        merging *= _MERGING_GROWTH
        block = block_numbers(places, merging)
    merged = block_means(knots, block, np.ones(len(knots)))

    progress(0.1)
    plate = ThinPlate(knots=merged[:, :2], centre=centre, size=extent)
    coefficients, fitted = plate.fit(merged[:, 2], damping)
    misfit = float(np.abs(fitted[block] - values).max())
    return plate.on_cells(coefficients, grid, box, portion(progress, 0.2, 0.9)), misfit
