"""Check that stations can be fitted, and measure what is known before the fit."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..blocks import WeightedReadings, block_numbers
from ..data import StationArrays
from ..errors import InputError, Warn, python_warning
from ..precision import TINY_LENGTH
from ..progress import Progress, portion, silent
from ..rounding import just_above, round_step
from .pattern import SAME_PLACE, Pattern, measure_pattern, principal_spreads

# With fewer, leaving stations out says next to nothing about the depth and the damping.
FEWEST_STATIONS = 10
# Width over length, both as standard deviations. Below the first a survey is a line and is
# refused; below the second it is nearly one, and draws a warning.
_COLLINEAR, _NARROW = 0.01, 0.03
# Default cells to a spacing. Lines get more, since they are sampled more finely along their length.
_CELLS_BETWEEN_LINES, _CELLS_BETWEEN_STATIONS = 4, 3
# 4,000 by 4,000. A user who wants a larger grid can ask for it.
_MOST_DEFAULT_CELLS = 16e6
# Bounds on the median error over a station's, so that an absurd one cannot swamp the arithmetic.
_LEAST_PRECISION, _MOST_PRECISION = 1e-6, 1e2
# In metres: over twice around the Earth.
LONGEST_SURVEY = 1e8
# No ground is this much higher than wide. Degrees taken for metres look like that.
_MOST_RELIEF_OVER_WIDTH = 5
# The survey's shape is judged from about this many stations, which bounds the time.
_SAMPLE_SIZE = 100_000


@dataclass(frozen=True, eq=False)
class ExaminedSurvey:
    """Stations that can be fitted, and what is known of them before the fit.

    Attributes
    ----------
    readings : WeightedReadings
        With weights (median error / error)², so that a typical reading has 1.
    pattern : Pattern
        Their spacing and layout.
    bounds : (west, south, east, north)
        In metres.
    cell_size : float
        The default for grids, in metres: fine enough for what the stations can resolve.
    height : float
        The default level, in metres: a round height just above the highest station.
    """

    readings: WeightedReadings
    pattern: Pattern
    bounds: tuple[float, float, float, float]
    cell_size: float
    height: float


def examine(
    stations: StationArrays,
    progress: Progress = silent,
    warn: Warn = python_warning,
    pattern: Pattern | None = None,
) -> ExaminedSurvey:
    """Check stations, measure their spacing, and choose the default cell size and level.

    Parameters
    ----------
    stations : StationArrays
        In metres, with heights up.
    pattern : Pattern, optional
        That of the whole survey, if the stations are a sample of it.

    Returns
    -------
    ExaminedSurvey

    Raises
    ------
    InputError
        If the stations are too few, lie on one line, or hold values that cannot be right.
    """
    readings = _readings(stations)
    low = np.array([axis.min() for axis in readings.points.T])
    high = np.array([axis.max() for axis in readings.points.T])
    extent = high - low
    _check_spread(readings.points, extent, warn)
    pattern = pattern or measure_pattern(readings.points, portion(progress, 0.2, 1))
    cells = _CELLS_BETWEEN_LINES if pattern.in_lines else _CELLS_BETWEEN_STATIONS
    least_cell = round_step(math.sqrt(extent[:2].prod() / _MOST_DEFAULT_CELLS), at_least=True)
    return ExaminedSurvey(
        readings=readings,
        pattern=pattern,
        bounds=(float(low[0]), float(low[1]), float(high[0]), float(high[1])),
        cell_size=max(round_step(pattern.spacing / cells), least_cell),
        height=float(just_above(high[2], relief=max(extent[2], pattern.spacing))),
    )


def _readings(stations: StationArrays) -> WeightedReadings:
    columns = [stations.easting, stations.northing, stations.upward, stations.value]
    if stations.error is not None:
        columns.append(stations.error)
    if len({np.shape(column) for column in columns}) > 1 or np.ndim(stations.value) != 1:
        raise InputError(
            tr("The stations' columns differ in shape. Give flat arrays of one length.")
        )
    if not all(np.isfinite(column).all() for column in columns):
        raise InputError(tr("Some stations hold NaN or infinity. Leave those stations out."))
    _require_enough(len(stations))
    weights = np.ones(len(stations))
    if stations.error is not None:
        error = np.asarray(stations.error, float)
        weights = weights_of(error, float(np.median(error)))
    return WeightedReadings(
        points=stations.points.astype(float, copy=False),
        values=np.asarray(stations.value, float),
        weights=weights,
    )


def weights_of(error: np.ndarray, typical: float) -> np.ndarray:
    """Of readings with these standard deviations. One with the `typical` deviation has 1."""
    if (error <= 0).any():
        raise InputError(
            tr(
                "{count:,} stations have an error of zero or less. An error is a standard "
                "deviation: make it positive, or leave the error field empty.",
                count=int((error <= 0).sum()),
            )
        )
    return np.clip(typical / error, _LEAST_PRECISION, _MOST_PRECISION) ** 2


def _require_enough(count: int) -> None:
    if count < FEWEST_STATIONS:
        raise InputError(
            tr(
                "Too few stations: {count} at different places, and a fit needs at least {least}. "
                "Add stations, or check the layer's selection and filter.",
                count=count,
                least=FEWEST_STATIONS,
            )
        )


def _check_spread(points: np.ndarray, extent: np.ndarray, warn: Warn) -> None:
    width = float(extent[:2].max())
    if extent.max() > LONGEST_SURVEY:
        raise InputError(
            tr(
                "The stations span {span:.3g} m, more than the Earth. Remove the rows whose "
                "coordinates or heights are placeholders.",
                span=extent.max(),
            )
        )
    sample = points[:: max(1, len(points) // _SAMPLE_SIZE), :2]
    place = block_numbers(sample, max(width * SAME_PLACE, TINY_LENGTH))
    _require_enough(int(place.max()) + 1)
    across, along = principal_spreads(sample)
    if across < _COLLINEAR * along:
        raise InputError(
            tr(
                "The stations are collinear: they lie along one line, {length:,.0f} m long, which "
                "says nothing of the field to its sides. Add stations off the line, or remove any "
                "that lie far from the survey by mistake.",
                length=math.hypot(*extent[:2]),
            )
        )
    if extent[2] > _MOST_RELIEF_OVER_WIDTH * width:
        raise InputError(
            tr(
                "The heights span {relief:,.0f} m but the survey is only {width:.3g} m wide. "
                "If the coordinates are degrees, set the layer's CRS; else check the heights.",
                relief=extent[2],
                width=width,
            )
        )
    if across < _NARROW * along:
        warn(tr("The survey is almost a single line, so the field to its sides is poorly known."))
