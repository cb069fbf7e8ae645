"""The fitted field, or a derivative of it, at points or on a grid."""

from __future__ import annotations

import math
from collections.abc import Callable
from enum import IntEnum

import numpy as np

from ...i18n import tr
from ..data import GridLayout, NorthUpGrid, Sources
from ..errors import InputError, Warn, python_warning, require_finite
from ..precision import TINY
from ..progress import Progress, equal_stages, silent, stages
from ..summation.field import field_at
from ..summation.kernels import Kernel
from .forms import FieldForm, kernels_of
from .targets import LEAST_CLEARANCE, RAISED_CLEARANCE, SAFE_CLEARANCE, Surroundings

# Heights at eastings and northings; NaN where there is none.
Surface = Callable[[np.ndarray, np.ndarray], np.ndarray]

# A band of the grid has as many cells as there are sources, within these bounds. Each band sums all
# the sources again, and its cells take memory that a fit of fewer sources was not allowed.
_LEAST_BAND, _LARGEST_BAND = 750_000, 2_000_000
# Bounds the longest step that cannot be cancelled.
_POINTS_CHECKED_AT_ONCE = 250_000
# A few stray points among the sources are left empty. More than this share means a wrong height.
_MOST_BURIED = 0.05
# A surface may miss a little of the survey's rim without a warning, as a clipped raster does.
_LEAST_COVER = 0.95
# In metres. It keeps the rise that a refusal advises from landing on the limit itself.
_RISE_MARGIN = 0.01


class Quantity(IntEnum):
    """The field, or its change per metre in a direction. East and north are the grid's."""

    FIELD = 0
    EAST = 1
    NORTH = 2
    UP = 3
    DOWN = 4


AXIS_OF_DERIVATIVE = {Quantity.EAST: 0, Quantity.NORTH: 1, Quantity.UP: 2, Quantity.DOWN: 2}


def predict(
    sources: Sources,
    easting: np.ndarray,
    northing: np.ndarray,
    upward: np.ndarray | float,
    quantity: Quantity = Quantity.FIELD,
    progress: Progress = silent,
    warn: Warn = python_warning,
    form: FieldForm = FieldForm.MEASURED,
) -> np.ndarray:
    """The field of fitted sources, or its derivative, at points.

    `Sources` has the formula. The derivatives are analytic.

    Parameters
    ----------
    sources : Sources
    easting, northing, upward : ndarray or float
        In metres, in the stations' coordinates. Any shapes that broadcast together.
    quantity : Quantity
        The field, or the direction of its derivative.
    form : FieldForm
        Dipoles also give the field at the pole, and the size of the anomalous vector.

    Returns
    -------
    ndarray, of the broadcast shape
        In the data's unit, or that per metre. NaN where a coordinate is NaN, and at stray points
        among the sources.

    Raises
    ------
    InputError
        If every point is far from the survey, or over 5 % lie among or below the sources.
    """
    points, shape = as_points(easting, northing, upward)
    usable = np.flatnonzero(np.isfinite(points).all(axis=1))
    points = points[usable]
    covering, clearing, summing = stages(progress, 0.15, 0.3)
    around = Surroundings(sources)
    far = int((~around.covered(points[:, :2], covering)).sum())
    if far and far == len(points):
        raise InputError(tr("All the points are far from the survey. Check the layer and its CRS."))
    if far:
        warn(
            tr("{count:,} points are far from any station, so their values are guesses.", count=far)
        )
    clearance = around.clearance(points, clearing)
    _check_clearance(sources, clearance, total=len(points), most_buried=_MOST_BURIED, warn=warn)
    above = clearance >= LEAST_CLEARANCE
    values = np.full(math.prod(shape), np.nan)
    values[usable[above]] = _evaluate(around, points[above], quantity, form, summing)
    return values.reshape(shape)


def as_points(*coordinates: np.ndarray | float) -> tuple[np.ndarray, tuple[int, ...]]:
    """Coordinates that broadcast together as rows of points, and the shape that they had."""
    axes = np.broadcast_arrays(*coordinates)
    points = np.column_stack([axis.ravel() for axis in axes]).astype(float, copy=False)
    return points, axes[0].shape


def predict_grid(
    sources: Sources,
    layout: GridLayout,
    upward: float | Surface,
    quantity: Quantity = Quantity.FIELD,
    max_distance: float | None = None,
    progress: Progress = silent,
    warn: Warn = python_warning,
    form: FieldForm = FieldForm.MEASURED,
) -> NorthUpGrid:
    """The field of fitted sources, or its derivative, on a grid.

    Parameters
    ----------
    sources : Sources
    layout : GridLayout
    upward : float or callable
        The height of a level, in metres; or a function from eastings and northings (n,) to
        heights (n,), which gives NaN where it has none.
    quantity : Quantity
    max_distance : float, optional
        Cells farther from any station, in metres, get no value. By default it is about twice the
        local spacing.
    form : FieldForm

    Returns
    -------
    NorthUpGrid
        In the data's unit, or that per metre. NaN far from the stations and off the surface.

    Raises
    ------
    InputError
        If no cell can have a value, or the target lies among or below the sources.
    """
    require_finite(tr("The greatest distance from a station"), max_distance, positive=True)
    require_finite(tr("The target height"), None if callable(upward) else upward)
    cells_at_once = min(max(len(sources.points), _LEAST_BAND), _LARGEST_BAND)
    step = max(1, cells_at_once // layout.columns)
    bands = [slice(first, first + step) for first in range(0, layout.rows, step)]
    checking, summing = stages(progress, 0.3)
    # The array first holds heights, so that a bad target is refused before the long sums.
    around = Surroundings(sources, max_distance)
    values = _target_heights(around, layout, upward, bands=bands, progress=checking, warn=warn)
    for band, share in zip(bands, equal_stages(summing, len(bands))):
        row, column = np.nonzero(np.isfinite(values[band]))
        heights = values[band][row, column]
        points = np.column_stack([layout.easting[column], layout.northing[band][row], heights])
        values[band][row, column] = _evaluate(around, points, quantity, form, share)
    return NorthUpGrid(layout, values)


def _target_heights(
    around: Surroundings,
    layout: GridLayout,
    upward: float | Surface,
    bands: list[slice],
    progress: Progress,
    warn: Warn,
) -> np.ndarray:
    """Of each cell, or NaN where it is to have no value."""
    result = np.full((layout.rows, layout.columns), np.nan)
    near = 0
    unsafe = []
    for band, share in zip(bands, equal_stages(progress, len(bands))):
        covering, clearing = stages(share, 0.65)
        plan: np.ndarray = np.dstack(np.meshgrid(layout.easting, layout.northing[band]))
        plan = plan.reshape(-1, 2)
        cells = np.flatnonzero(around.covered(plan, covering))
        plan = plan[cells]
        near += len(cells)
        heights = upward(*plan.T) if callable(upward) else np.full(len(cells), float(upward))
        clearance = around.clearance(
            np.column_stack([plan, heights]), clearing, level=not callable(upward)
        )
        unsafe.append(clearance[clearance < SAFE_CLEARANCE].astype(np.float32))
        result[band].flat[cells] = np.where(clearance < LEAST_CLEARANCE, np.nan, heights)
    clearance = np.concatenate(unsafe)
    with_height = int(np.isfinite(result).sum() + (clearance < LEAST_CLEARANCE).sum())
    check_cover(near, with_height, warn)
    # A surface may dip into a gorge that no station saw. A level among the sources is a slip.
    most_buried = _MOST_BURIED if callable(upward) else 0
    _check_clearance(
        around.sources, clearance, total=with_height, most_buried=most_buried, warn=warn
    )
    return result


def _evaluate(
    around: Surroundings,
    points: np.ndarray,
    quantity: Quantity,
    form: FieldForm,
    progress: Progress,
) -> np.ndarray:
    sources, quantity = around.sources, Quantity(quantity)
    axis, kernels = AXIS_OF_DERIVATIVE.get(quantity), kernels_of(sources, form)
    checking, summing = stages(progress, 0.1)
    sunk = _among_sources(around, points, checking)

    def sums(along: int | None, whole: Progress) -> np.ndarray:
        shares = zip(kernels, equal_stages(whole, len(kernels)))
        return np.array([_summed(around, points, sunk, along, *each) for each in shares])

    if FieldForm(form) is not FieldForm.AMPLITUDE:
        plane = sources.background_at(points) if axis is None else (*sources.slopes, 0)[axis]
        field = sums(axis, summing)[0] + plane
    elif axis is None:
        field = np.linalg.norm(sums(None, summing), axis=0)
    else:
        vectors, slopes = map(sums, (None, axis), equal_stages(summing, 2))
        field = (vectors * slopes).sum(axis=0) / (np.linalg.norm(vectors, axis=0) + TINY)
    return -field if quantity is Quantity.DOWN else field


def _summed(
    around: Surroundings,
    points: np.ndarray,
    sunk: np.ndarray,
    axis: int | None,
    kernel: Kernel,
    progress: Progress,
) -> np.ndarray:
    """At the `sunk` points, each layer's field is taken from above it."""

    def summed(targets: np.ndarray, chosen: np.ndarray | slice, share: Progress) -> np.ndarray:
        places, strengths = around.sources.points[chosen], around.sources.strength[chosen]
        return field_at(targets, places, strengths, axis, share, kernel)

    summing, raising = stages(progress, 0.95)
    field = np.zeros(len(points))
    field[~sunk] = summed(points[~sunk], slice(None), summing)
    for floor, share in zip(around.floors, equal_stages(raising, len(around.floors))):
        if sunk.any():
            field[sunk] += summed(floor.raised(points[sunk])[0], floor.members, share)
    return field


def _among_sources(around: Surroundings, points: np.ndarray, progress: Progress) -> np.ndarray:
    """Whether any layer's field must be taken from higher up. Version 1 never did that."""
    sunk = np.zeros(len(points), bool)
    for floor in around.floors if around.sources.has_uncertainty else ():
        low = np.flatnonzero(
            points[:, 2] < floor.points[:, 2].max() + RAISED_CLEARANCE * floor.depth
        )
        for part in np.array_split(low, len(low) // _POINTS_CHECKED_AT_ONCE + 1):
            progress(0)
            sunk[part] |= floor.raised(points[part])[0][:, 2] > points[part, 2]
    return sunk


def uncovered_surface_error() -> InputError:
    """The error to raise for a target surface that has no heights over the survey."""
    return InputError(
        tr(
            "The target surface has no heights over the survey. Choose a raster that covers the "
            "stations, and check that its CRS is right."
        )
    )


def check_cover(near: int, with_height: int, warn: Warn) -> None:
    """Refuse a grid that would be empty, and warn if its surface leaves much of it so.

    Parameters
    ----------
    near : int
        How many cells are near a station.
    with_height : int
        How many of those have a height on the target.

    Raises
    ------
    InputError
        If either is zero.
    """
    if near == 0:
        raise InputError(
            tr(
                "No cell of the grid is near a station. Check the extent, use a smaller cell "
                "size, or raise the greatest distance from a station."
            )
        )
    if with_height == 0:
        raise uncovered_surface_error()
    if with_height < _LEAST_COVER * near:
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
        shortfall = (LEAST_CLEARANCE - float(clearance.min())) * sources.depth
        raise InputError(
            tr(
                "The target lies among or below the sources at {count:,} of {total:,} places, "
                "where their field means nothing. The sources are {depth:g} m under the "
                "stations. Raise the target by {rise:,} m or more, or fit with a greater depth.",
                count=buried,
                total=total,
                depth=sources.depth,
                rise=math.ceil(shortfall + _RISE_MARGIN),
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
