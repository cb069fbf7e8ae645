"""Check that stations can be fitted, and measure what is known before the fit."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..blocks import Readings, block_numbers
from ..data import Stations
from ..errors import InputError, Warn, python_warning
from ..progress import Progress, portion, silent
from ..rounding import just_above, round_step
from .pattern import Pattern, measure_pattern

FEWEST_STATIONS = 10
# Width over length, both as standard deviations.
_PROFILE, _NARROW = 0.01, 0.03
_MOST_DEFAULT_CELLS = 16e6


@dataclass(frozen=True, eq=False)
class Survey:
    readings: Readings  # a typical reading has weight 1
    pattern: Pattern
    bounds: tuple[float, float, float, float]  # west, south, east, north
    cell_size: float  # fine enough for what the stations can resolve
    height: float  # a round height just above the highest station


def examine(stations: Stations, progress: Progress = silent, warn: Warn = python_warning) -> Survey:
    readings = _readings(stations)
    low, high = (np.array([end(axis) for axis in readings.points.T]) for end in (np.min, np.max))
    _check_spread(readings.points, high - low, warn)
    pattern = measure_pattern(readings.points, portion(progress, 0.2, 1))
    cell_size = max(
        round_step(pattern.spacing / (4 if pattern.in_lines else 3)),
        round_step(math.sqrt((high - low)[:2].prod() / _MOST_DEFAULT_CELLS), at_least=True),
    )
    height = just_above(high[2], max(high[2] - low[2], pattern.spacing))
    bounds = (float(low[0]), float(low[1]), float(high[0]), float(high[1]))
    return Survey(readings, pattern, bounds, cell_size, float(height))


def _readings(stations: Stations) -> Readings:
    columns = [stations.easting, stations.northing, stations.upward, stations.value]
    columns += [] if stations.error is None else [stations.error]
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
        if (error <= 0).any():
            raise InputError(
                tr(
                    "{count:,} stations have an error of zero or less. An error is a standard "
                    "deviation: make it positive, or leave the error field empty.",
                    count=int((error <= 0).sum()),
                )
            )
        # Bounded, so that one absurdly small error cannot swamp the arithmetic.
        weights = np.clip(np.median(error) / error, 1e-6, 1e2) ** 2
    return Readings(
        stations.points.astype(float, copy=False), np.asarray(stations.value, float), weights
    )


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
    if extent.max() > 1e8:
        raise InputError(
            tr(
                "The stations span {span:.3g} m, more than the Earth. Remove the rows whose "
                "coordinates or heights are placeholders.",
                span=extent.max(),
            )
        )
    sample = points[:: max(1, len(points) // 100_000), :2]
    _require_enough(int(block_numbers(sample, max(width * 1e-5, 1e-9)).max()) + 1)
    across, along = np.sqrt(np.abs(np.linalg.eigvalsh(np.cov(sample.T))))
    if across < _PROFILE * along:
        raise InputError(
            tr(
                "The stations are collinear: they lie along one line, {length:,.0f} m long, which "
                "says nothing of the field to its sides. Add stations off the line, or remove any "
                "that lie far from the survey by mistake.",
                length=math.hypot(*extent[:2]),
            )
        )
    if extent[2] > 5 * width:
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
