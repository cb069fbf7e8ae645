"""One standard deviation of what `prediction` gives, at points or on a grid."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import map_coordinates

from ..data import NorthUpGrid, Sources
from ..progress import Progress, portion, silent
from .forms import FieldForm
from .prediction import AXIS_OF_DERIVATIVE, Quantity, Surface, as_points
from .uncertainty import deviations_at, require_uncertainty

# On a level, the uncertainty is worked out at steps and interpolated between. It varies no faster
# than the gaps between stations do, and more slowly aloft. So a step is these shares of the first
# layer's depth and of the level's usual height above the stations.
_STEP_OVER_DEPTH, _STEP_OVER_HEIGHT = 1 / 2, 1 / 6


def predict_uncertainty(
    sources: Sources,
    easting: np.ndarray,
    northing: np.ndarray,
    upward: np.ndarray | float,
    quantity: Quantity = Quantity.FIELD,
    progress: Progress = silent,
    form: FieldForm = FieldForm.MEASURED,
) -> np.ndarray:
    """One standard deviation of what `predict` gives: of the field, without a reading's noise.

    Parameters
    ----------
    sources, easting, northing, upward, quantity, form
        As for `predict`.

    Returns
    -------
    ndarray, of the broadcast shape
        In the data's unit, or that per metre. NaN where a coordinate is NaN.

    Raises
    ------
    InputError
        If the sources are of format version 1.
    """
    points, shape = as_points(easting, northing, upward)
    usable = np.isfinite(points).all(axis=1)
    values = np.full(len(points), np.nan)
    axis = AXIS_OF_DERIVATIVE.get(Quantity(quantity))
    values[usable] = deviations_at(sources, points[usable], axis, progress, form)
    return values.reshape(shape)


def uncertainty_grid(
    sources: Sources,
    grid: NorthUpGrid,
    upward: float | Surface,
    quantity: Quantity = Quantity.FIELD,
    progress: Progress = silent,
    form: FieldForm = FieldForm.MEASURED,
) -> np.ndarray:
    """One standard deviation (rows, columns) of a grid that `predict_grid` made of the same."""
    require_uncertainty(sources)
    layout, known = grid.layout, np.isfinite(grid.values)
    step = 1
    if not callable(upward):
        aloft = max(upward - float(np.median(sources.stations[:, 2])), 0)
        metres = _STEP_OVER_DEPTH * sources.depth + _STEP_OVER_HEIGHT * aloft
        step = int(np.clip(metres / layout.cell_size, 1, max(known.shape)))
    row, column = np.nonzero(known)
    # The nodes at the corners around every cell that has a value.
    wanted = np.zeros(((layout.rows - 1) // step + 2, (layout.columns - 1) // step + 2), bool)
    for down, right in np.ndindex(2, 2):
        wanted[(row + down * (step - 1)) // step, (column + right * (step - 1)) // step] = True
    node_row, node_column = np.nonzero(wanted)
    easting = layout.easting[0] + node_column * step * layout.cell_size
    northing = layout.northing[0] - node_row * step * layout.cell_size
    heights = upward(easting, northing) if callable(upward) else upward
    nodes = np.zeros(wanted.shape)
    nodes[wanted] = predict_uncertainty(
        sources, easting, northing, heights, quantity, portion(progress, 0, 0.98), form
    )
    deviations = np.full(known.shape, np.nan)
    deviations[known] = map_coordinates(nodes, [row / step, column / step], order=1)
    return deviations
