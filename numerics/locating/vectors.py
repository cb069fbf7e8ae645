"""The whole attraction vector, from its vertical part, by point masses that give that part.

A few free masses take the main anomalies, and carry them beyond the grid's edges. For the rest, a
mass is put under each cell of the grid and its margin. On a level grid those equations are a
convolution, which the transform solves exactly: the masses are ĝ·exp(kd)/2πG at any depth d, and
their horizontal pull is ĝ·ik/|k|.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..data import PlaneGrid
from ..fourier.pipeline import Filter, Spectrum
from ..progress import Progress, portion, silent
from .point_masses import Masses
from .pursuit import pursue, sample_readings
from .scales import spread_of

# Free masses that leave more than this share of the anomalies say nothing of the far field.
_CLOSE_FIT, _FAIR_FIT = 0.04, 0.2


@dataclass(frozen=True, eq=False)
class Vectors:
    """On the cells of `grid`, `lift` metres above it. They point towards a mass excess."""

    grid: PlaneGrid
    east: np.ndarray
    north: np.ndarray
    down: np.ndarray
    lift: float
    background: float  # at the grid's middle


def attraction(
    grid: PlaneGrid, background: float | None = None, lift: float = 0.0, progress: Progress = silent
) -> Vectors:
    """Of the field less `background`, or less the plane that it tends to."""
    free = _free_masses(grid, background, portion(progress, 0, 0.3))
    masses = free or Masses(np.empty((0, 3)), np.empty(0), (background or 0, 0, 0))
    shape = grid.values.shape
    places = grid.places(*np.indices(shape).reshape(2, -1))
    known = masses.pull(*places, 2, portion(progress, 0.3, 0.35)) + masses.background(*places)
    rest = replace(grid, values=grid.values - known.reshape(shape))
    level = None if free is None and background is None else 0.0
    spectrum = Spectrum(rest, portion(progress, 0.35, 0.7), grid.size / 8, level)
    lowered = replace(masses, points=masses.points - (0, 0, lift))

    def component(axis: int) -> np.ndarray:
        def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
            turn = 1 if axis == 2 else 1j * (east, north)[axis] / np.where(k > 0, k, 1)
            return turn * np.exp(k * -float(lift))

        share = portion(progress, 0.7 + 0.1 * axis, 0.8 + 0.1 * axis)
        layer = spectrum.filtered(Filter(response, 0), portion(share, 0, 0.5))
        return layer + lowered.pull(*places, axis, portion(share, 0.5, 1)).reshape(shape)

    middle = (np.array(shape) - 1) / 2
    level = float(spectrum.trend.at(*middle) + masses.background(*grid.places(*middle)))
    return Vectors(grid, component(0), component(1), component(2), lift, level)


def _free_masses(grid: PlaneGrid, background: float | None, progress: Progress) -> Masses | None:
    spread = spread_of(grid)
    readings = sample_readings(grid, np.isfinite(grid.values))
    fit = pursue(
        readings, (2 * grid.cell, max(grid.size / 4.5, 3 * grid.cell)), background, progress
    )
    pull = fit.masses.pull(readings.easting, readings.northing)
    # A level far outside the readings is a guess, unless the fit is close.
    modest = background is not None or abs(float(np.median(pull))) < spread
    return fit.masses if fit.rms < (_FAIR_FIT if modest else _CLOSE_FIT) * spread else None
