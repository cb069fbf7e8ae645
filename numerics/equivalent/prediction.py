"""The fitted field, or a derivative of it, at points or on a grid."""

from __future__ import annotations

import math
from collections.abc import Callable
from enum import IntEnum

import numpy as np

from ...i18n import tr
from ..data import Grid, GridLayout, Sources
from ..errors import InputError, Warn, python_warning, require_finite
from ..progress import Progress, portion, silent
from ..summation.field import field_at
from .targets import LEAST_CLEARANCE, SAFE_CLEARANCE, Surroundings

# Heights at eastings and northings; NaN where there is none.
Surface = Callable[[np.ndarray, np.ndarray], np.ndarray]

_CELLS_AT_ONCE = 2_000_000
# A few stray points among the sources are left empty. More than this share means a wrong height.
_MOST_BURIED = 0.05


class Quantity(IntEnum):
    """The field, or its change per metre in a direction. East and north are the grid's."""

    FIELD = 0
    EAST = 1
    NORTH = 2
    UP = 3
    DOWN = 4


def predict(
    sources: Sources,
    easting: np.ndarray,
    northing: np.ndarray,
    upward: np.ndarray | float,
    quantity: Quantity = Quantity.FIELD,
    progress: Progress = silent,
    warn: Warn = python_warning,
) -> np.ndarray:
    """background + Σ strength / r at points of any shape. NaN in, or among the sources, is NaN."""
    coordinates = np.broadcast_arrays(easting, northing, upward)
    points = np.column_stack([axis.ravel() for axis in coordinates]).astype(float, copy=False)
    usable = np.flatnonzero(np.isfinite(points).all(axis=1))
    points, around = points[usable], Surroundings(sources)
    far = int((~around.covered(points[:, :2], portion(progress, 0, 0.15))).sum())
    if far and far == len(points):
        raise InputError(tr("All the points are far from the survey. Check the layer and its CRS."))
    if far:
        warn(
            tr("{count:,} points are far from any station, so their values are guesses.", count=far)
        )
    clearance = around.clearance(points, portion(progress, 0.15, 0.3))
    _check_clearance(sources, clearance, len(points), _MOST_BURIED, warn)
    above = clearance >= LEAST_CLEARANCE
    values = np.full(coordinates[0].size, np.nan)
    values[usable[above]] = _evaluate(sources, points[above], quantity, portion(progress, 0.3, 1))
    return values.reshape(coordinates[0].shape)


def predict_grid(
    sources: Sources,
    layout: GridLayout,
    upward: float | Surface,
    quantity: Quantity = Quantity.FIELD,
    max_distance: float | None = None,
    progress: Progress = silent,
    warn: Warn = python_warning,
) -> Grid:
    """On a level or a surface. Cells far from any station, or off the surface, are NaN."""
    require_finite(tr("The greatest distance from a station"), max_distance, positive=True)
    require_finite(tr("The target height"), None if callable(upward) else upward)
    around = Surroundings(sources, max_distance)
    step = max(1, _CELLS_AT_ONCE // layout.columns)
    bands = [slice(first, first + step) for first in range(0, layout.rows, step)]

    def shares(start: float, end: float) -> list[Progress]:
        edges = [start + (end - start) * done / len(bands) for done in range(len(bands) + 1)]
        return [portion(progress, *pair) for pair in zip(edges, edges[1:])]

    # The array first holds heights, so that a bad target is refused before the long sums.
    values = np.full((layout.rows, layout.columns), np.nan)
    near, low = 0, []
    for band, share in zip(bands, shares(0, 0.3)):
        plan: np.ndarray = np.stack(
            np.meshgrid(layout.easting, layout.northing[band]), axis=-1
        ).reshape(-1, 2)
        cells = np.flatnonzero(around.covered(plan, portion(share, 0, 0.6)))
        plan, near = plan[cells], near + len(cells)
        heights = upward(*plan.T) if callable(upward) else np.full(len(cells), float(upward))
        clearance = around.clearance(np.column_stack([plan, heights]), portion(share, 0.7, 1))
        low.append(clearance[clearance < SAFE_CLEARANCE].astype(np.float32))
        values[band].flat[cells] = np.where(clearance < LEAST_CLEARANCE, np.nan, heights)
    clearance = np.concatenate(low)
    wanted = int(np.isfinite(values).sum() + (clearance < LEAST_CLEARANCE).sum())
    check_cover(near, wanted, warn)
    # A surface may dip into a gorge that no station saw. A level among the sources is a slip.
    _check_clearance(sources, clearance, wanted, _MOST_BURIED if callable(upward) else 0, warn)

    for band, share in zip(bands, shares(0.3, 1)):
        row, column = np.nonzero(np.isfinite(values[band]))
        heights = values[band][row, column]
        points = np.column_stack([layout.easting[column], layout.northing[band][row], heights])
        values[band][row, column] = _evaluate(sources, points, quantity, share)
    return Grid(layout, values)


def _evaluate(
    sources: Sources, points: np.ndarray, quantity: Quantity, progress: Progress
) -> np.ndarray:
    quantity = Quantity(quantity)
    axis = (None, 0, 1, 2, 2)[quantity]
    field = field_at(points, sources.points, sources.strength, axis, progress)
    if quantity is Quantity.FIELD:
        return field + sources.background
    return -field if quantity is Quantity.DOWN else field


def surface_misses() -> InputError:
    return InputError(
        tr(
            "The target surface has no heights over the survey. Choose a raster that covers the "
            "stations, and check that its CRS is right."
        )
    )


def check_cover(near: int, with_height: int, warn: Warn) -> None:
    if near == 0:
        raise InputError(
            tr(
                "No cell of the grid is near a station. Check the extent, use a smaller cell "
                "size, or raise the greatest distance from a station."
            )
        )
    if with_height == 0:
        raise surface_misses()
    if with_height < 0.95 * near:
        warn(
            tr(
                "The target surface covers only {share:.0%} of the survey. The rest is nodata.",
                share=with_height / near,
            )
        )


def _check_clearance(
    sources: Sources, clearance: np.ndarray, total: int, most_buried: float, warn: Warn
) -> None:
    buried = int((clearance < LEAST_CLEARANCE).sum())
    if buried > most_buried * total:
        raise InputError(
            tr(
                "The target lies among or below the sources at {count:,} of {total:,} places, "
                "where their field means nothing. The sources are {depth:g} m under the "
                "stations. Raise the target by {rise:,} m or more, or fit with a greater depth.",
                count=buried,
                total=total,
                depth=sources.depth,
                rise=math.ceil((LEAST_CLEARANCE - float(clearance.min())) * sources.depth + 0.01),
            )
        )
    if buried:
        warn(tr("{count:,} places lie among the sources, and are left empty.", count=buried))
    low = clearance[(clearance >= LEAST_CLEARANCE) & (clearance < SAFE_CLEARANCE)]
    if len(low):
        warn(
            tr(
                "The target is far below the stations at {count:,} places, by up to about "
                "{drop:,.0f} m. Noise grows quickly downward; a higher target is safer.",
                count=len(low),
                drop=(1 - float(low.min())) * sources.depth,
            )
        )
