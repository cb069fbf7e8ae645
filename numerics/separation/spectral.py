"""Spectral factorisation: deep sources, shallow sources and noise, from the radial spectrum.

Sources at depth h give a power that falls as exp(−2kh), a straight line in its logarithm.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares

from ...i18n import tr
from ..errors import InputError
from ..fourier.pipeline import Filter
from ..fourier.radial import RadialPower

_PARTS = 3  # deep, shallow and noise
# In a line. Any two rings would fit one exactly.
_FEWEST_RINGS = 3
# Breaks are tried at this many rings, evenly in ln k. Time grows as the square of it.
_MOST_BREAKS = 40
# Beyond this fall from the peak, power is leakage or rounding even if it has not levelled out.
_DYNAMIC_RANGE = np.log(1e8)
# Two lines whose depths differ by less than this factor are one slope. Their crossing would be set
# by scatter, so any division with a real break is preferred.
_LEAST_DEPTH_RATIO = 1.1
# Bounds of the joint fit on the difference of the two depths, as multiples of the first estimate of
# the deep one. They keep the lines crossing, and the deep one from fitting the first ring alone.
_LEAST_SEPARATION, _MOST_SEPARATION = 0.05, 3
# A local slope takes in this many rings on each side. More is steadier, and blurs the breaks.
_SLOPE_HALF_WIDTH = 2


@dataclass(frozen=True)
class Segment:
    """The line ln(power) = level − 2 · depth · k, of one ensemble of sources.

    Attributes
    ----------
    level : float
        ln(power) at k = 0, with the power in the grid's unit² × m².
    depth : float
        In m below the grid.
    """

    level: float
    depth: float

    def at(self, k: np.ndarray) -> np.ndarray:
        """Give ln(power) at wavenumbers in rad/m."""
        return self.level - 2 * self.depth * k


@dataclass(frozen=True)
class SpectralFactors:
    """A power spectrum explained as two ensembles of sources and white noise.

    Attributes
    ----------
    deep, shallow : Segment
    noise : float
        ln(power) of the noise.
    crossing : float
        The break between the deep and the shallow line, in rad/m.
    noise_from : float
        Where the shallow line gives way to the noise, in rad/m.
    """

    deep: Segment
    shallow: Segment
    noise: float
    crossing: float
    noise_from: float

    def regional(self) -> Filter:
        """Give Wiener's matched filter for the deep sources: deep / (deep + shallow), in power.

        With Δh the difference of the depths and k₀ the `crossing`, that is::

            1 / (1 + exp(2 Δh (k − k₀)))

        Returns
        -------
        Filter
            Scaled to a gain of 1 at k = 0, so that the regional keeps the level and the plane.
        """
        steepness = 2 * (self.deep.depth - self.shallow.depth)
        at_zero = _falling_logistic(np.array(-steepness * self.crossing))

        def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
            return _falling_logistic(steepness * (k - self.crossing)) / at_zero

        return Filter(response)


def _falling_logistic(x: np.ndarray) -> np.ndarray:
    """1 / (1 + eˣ), in a form that cannot overflow."""
    return 0.5 - 0.5 * np.tanh(x / 2)


def break_range(radial: RadialPower) -> tuple[float, float]:
    """Give the wavelengths between which a break leaves enough rings on each side.

    Parameters
    ----------
    radial : RadialPower
        The grid's power spectrum.

    Returns
    -------
    shortest, longest : float
        In m.

    Raises
    ------
    InputError
        If the spectrum has too few rings to be divided.
    """
    k = radial.wavenumber
    if len(k) < _PARTS * _FEWEST_RINGS:
        raise InputError(
            tr("The grid is too small to have a spectrum. It needs about 20 cells each way.")
        )
    return 2 * np.pi / float(k[-_FEWEST_RINGS]), 2 * np.pi / float(k[1])


def factorise(radial: RadialPower, break_wavelength: float | None = None) -> SpectralFactors:
    """Fit two ensembles of sources and a floor of noise to a power spectrum.

    The model is::

        P(k) = A exp(−2 k h_deep) + B exp(−2 k h_shallow) + N

    First ln P is divided into the two lines and the floor that fit it best, each octave counting
    alike. If no break is given and the slopes differ, the sum above is then fitted as a whole. The
    depths are averages, and wide bodies make them too great.

    Parameters
    ----------
    radial : RadialPower
        The grid's power spectrum.
    break_wavelength : float, optional
        In m, within `break_range`. It divides the two lines, and is kept as their crossing.

    Returns
    -------
    SpectralFactors

    Raises
    ------
    InputError
        If the spectrum has too few rings, or the break is out of range.

    References
    ----------
    Spector, A. and Grant, F. S. (1970). Statistical models for interpreting aeromagnetic data.
    Geophysics 35, 293–302.
    """
    shortest, longest = break_range(radial)
    if break_wavelength is not None and not shortest < break_wavelength < longest:
        raise InputError(
            tr(
                "This grid's spectrum can be broken between {low:,.0f} and {high:,.0f} m. Give "
                "a wavelength in that range, or leave it empty.",
                low=shortest,
                high=longest,
            )
        )
    k = radial.wavenumber
    log_power = np.log(radial.power)
    log_power = np.maximum(log_power, log_power.max() - _DYNAMIC_RANGE)
    # Each octave counts alike, or the many short wavelengths would decide everything.
    spectrum = _LogSpectrum(k, log_power, weights=1 / k)

    divisions = _divisions(spectrum, break_wavelength)
    best = min(divisions, key=lambda division: (division.one_slope, division.misfit))
    deep, shallow, noise = best.deep, best.shallow, best.noise
    noise_from = k[best.shallow_stop - 1]
    if break_wavelength is not None:
        crossing = 2 * np.pi / break_wavelength
    elif best.one_slope:
        crossing = float(k[best.shallow_start])
    else:
        deep, shallow, noise = _fit_sum(spectrum, start=best)
        crossing = (deep.level - shallow.level) / (2 * (deep.depth - shallow.depth))
        crossing = float(np.clip(crossing, k[1], noise_from))
    return SpectralFactors(
        deep, shallow, noise=float(noise), crossing=crossing, noise_from=float(noise_from)
    )


class _LogSpectrum(NamedTuple):
    k: np.ndarray
    log_power: np.ndarray
    weights: np.ndarray


class _Division(NamedTuple):
    deep: Segment
    shallow: Segment
    noise: float
    shallow_start: int  # rings
    shallow_stop: int
    misfit: float

    @property
    def one_slope(self) -> bool:
        return self.deep.depth <= _LEAST_DEPTH_RATIO * self.shallow.depth


def _divisions(spectrum: _LogSpectrum, break_wavelength: float | None) -> Iterator[_Division]:
    """Each trial of two lines and a floor, fitted separately."""
    k, log_power, weights = spectrum
    breaks = np.unique(np.geomspace(_FEWEST_RINGS, len(k), _MOST_BREAKS).round().astype(int))
    if break_wavelength is None:
        starts = breaks[breaks <= len(k) - _FEWEST_RINGS]
    else:
        starts = np.searchsorted(k, [2 * np.pi / break_wavelength])
    for start in starts:
        deep, deep_misfit = _fit_line(spectrum, slice(0, start))
        for stop in breaks[breaks >= start + _FEWEST_RINGS]:
            shallow, shallow_misfit = _fit_line(spectrum, slice(start, stop))
            # With the line's last ring, so that there is a floor even if the line takes them all.
            noise = float(np.average(log_power[stop - 1 :], weights=weights[stop - 1 :]))
            noise_misfit = float(weights[stop:] @ (log_power[stop:] - noise) ** 2)
            misfit = deep_misfit + noise_misfit + shallow_misfit
            yield _Division(
                deep, shallow, noise=noise, shallow_start=start, shallow_stop=stop, misfit=misfit
            )


def _fit_line(spectrum: _LogSpectrum, rings: slice) -> tuple[Segment, float]:
    """The best line that does not rise, and its weighted sum of squared misfits."""
    k, log_power, weights = (values[rings] for values in spectrum)
    mean_k = np.average(k, weights=weights)
    mean_power = np.average(log_power, weights=weights)
    covariance = weights @ ((k - mean_k) * (log_power - mean_power))
    variance = weights @ (k - mean_k) ** 2
    slope = float(covariance / variance)
    depth = max(-slope / 2, 0)
    segment = Segment(level=float(mean_power + 2 * depth * mean_k), depth=depth)
    return segment, float(weights @ (log_power - segment.at(k)) ** 2)


def _fit_sum(spectrum: _LogSpectrum, start: _Division) -> tuple[Segment, Segment, float]:
    """Powers add, so near the break each line alone must lie below the spectrum."""
    k, log_power, weights = spectrum
    unit = start.deep.depth
    root_weights = np.sqrt(weights / weights[0])

    def model(parameters: np.ndarray) -> tuple[Segment, Segment, float]:
        deep_level, separation, shallow_level, shallow_depth, noise = parameters
        deep = Segment(deep_level, depth=(separation + shallow_depth) * unit)
        return deep, Segment(shallow_level, depth=shallow_depth * unit), noise

    def misfit(parameters: np.ndarray) -> np.ndarray:
        deep, shallow, noise = model(parameters)
        sources = np.logaddexp(deep.at(k), shallow.at(k))
        return (np.logaddexp(sources, noise) - log_power) * root_weights

    shallow_depth = start.shallow.depth / unit
    # Each parameter's first value, least and greatest.
    first, least, greatest = zip(
        (start.deep.level, -np.inf, np.inf),
        (1 - shallow_depth, _LEAST_SEPARATION, _MOST_SEPARATION),
        (start.shallow.level, -np.inf, np.inf),
        (shallow_depth, 0, 1),
        (start.noise, -np.inf, np.inf),
    )
    return model(least_squares(misfit, first, bounds=(least, greatest)).x)


def local_depths(radial: RadialPower) -> np.ndarray:
    """Give the depth that the spectrum's slope implies at each ring: −½ d(ln P)/dk.

    Parameters
    ----------
    radial : RadialPower
        The grid's power spectrum P. The slope is fitted over five rings, or fewer at the ends.

    Returns
    -------
    array (rings,)
        In m below the grid. It is negative where the spectrum rises.

    References
    ----------
    Spector, A. and Grant, F. S. (1970). Statistical models for interpreting aeromagnetic data.
    Geophysics 35, 293–302.
    """
    k, log_power = radial.wavenumber, np.log(radial.power)
    depths = np.empty(len(k))
    for ring in range(len(k)):
        around = slice(max(ring - _SLOPE_HALF_WIDTH, 0), ring + _SLOPE_HALF_WIDTH + 1)
        slope, _ = np.polyfit(k[around], log_power[around], deg=1)
        depths[ring] = -slope / 2
    return depths
