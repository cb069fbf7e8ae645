"""Spectral factorisation: deep sources, shallow sources and noise, from the radial spectrum.

Sources at depth h give a power that falls as exp(−2kh), a straight line in its logarithm.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from ...i18n import tr
from ..errors import InputError
from ..fourier.pipeline import Filter
from ..fourier.radial import Radial

_FEWEST_RINGS = 3
_MOST_BREAKS = 40
# Beyond this fall from the peak, power is leakage or rounding even if it has not levelled out.
_RANGE = np.log(1e8)


@dataclass(frozen=True)
class Segment:
    level: float  # ln(power) at k = 0
    depth: float

    def at(self, k: np.ndarray) -> np.ndarray:
        return self.level - 2 * self.depth * k


@dataclass(frozen=True)
class Factors:
    deep: Segment
    shallow: Segment
    noise: float  # ln(power)
    crossing: float  # the wavenumber at which the regional filter passes half
    noise_from: float

    def regional(self) -> Filter:
        """Wiener's matched filter: deep / (deep + shallow), in power."""
        steepness = 2 * (self.deep.depth - self.shallow.depth)
        return Filter(
            lambda east, north, k: _logistic(steepness * (k - self.crossing))
            / _logistic(np.array(-steepness * self.crossing))
        )


def _logistic(x: np.ndarray) -> np.ndarray:
    return 0.5 - 0.5 * np.tanh(x / 2)


def break_range(radial: Radial) -> tuple[float, float]:
    """The wavelengths between which a break leaves enough rings on each side."""
    k = radial.wavenumber
    if len(k) < 3 * _FEWEST_RINGS:
        raise InputError(
            tr("The grid is too small to have a spectrum. It needs about 20 cells each way.")
        )
    return 2 * np.pi / float(k[-_FEWEST_RINGS]), 2 * np.pi / float(k[1])


def factorise(radial: Radial, break_wavelength: float | None = None) -> Factors:
    """The two lines and the floor that fit best. A given break divides the lines, and is kept."""
    k, power = radial.wavenumber, np.log(radial.power)
    shortest, longest = break_range(radial)
    power = np.maximum(power, power.max() - _RANGE)
    # Each octave counts alike, or the many short wavelengths would decide everything.
    weights = 1 / k
    places = np.unique(np.geomspace(_FEWEST_RINGS, len(k), _MOST_BREAKS).round().astype(int))
    firsts = places[places <= len(k) - _FEWEST_RINGS]
    if break_wavelength is not None:
        if not shortest < break_wavelength < longest:
            raise InputError(
                tr(
                    "This grid's spectrum can be broken between {low:,.0f} and {high:,.0f} m. Give "
                    "a wavelength in that range, or leave it empty.",
                    low=shortest,
                    high=longest,
                )
            )
        firsts = np.searchsorted(k, [2 * np.pi / break_wavelength])

    def line(start: int, stop: int) -> tuple[Segment, float]:
        x, y, w = k[start:stop], power[start:stop], weights[start:stop]
        x0, y0 = np.average(x, weights=w), np.average(y, weights=w)
        depth = max(-float(w @ ((x - x0) * (y - y0)) / (w @ (x - x0) ** 2)) / 2, 0)
        segment = Segment(float(y0 + 2 * depth * x0), depth)
        return segment, float(w @ (y - segment.at(x)) ** 2)

    found = []
    for first in firsts:
        deep, deep_cost = line(0, first)
        for second in places[places >= first + _FEWEST_RINGS]:
            shallow, cost = line(first, second)
            noise = np.average(power[second - 1 :], weights=weights[second - 1 :])
            cost += deep_cost + float(weights[second:] @ (power[second:] - noise) ** 2)
            found.append(
                (deep.depth <= 1.1 * shallow.depth, cost, deep, shallow, noise, first, second)
            )
    one_slope, _, deep, shallow, noise, first, second = min(found, key=lambda each: each[:2])
    if break_wavelength is None and not one_slope:
        deep, shallow, noise = _polished(k, power, weights, deep, shallow, float(noise))
        crossing = (deep.level - shallow.level) / (2 * (deep.depth - shallow.depth))
        crossing = float(np.clip(crossing, k[1], k[second - 1]))
    else:
        crossing = 2 * np.pi / break_wavelength if break_wavelength else float(k[first])
    return Factors(deep, shallow, float(noise), crossing, float(k[second - 1]))


def _polished(
    k: np.ndarray,
    power: np.ndarray,
    weights: np.ndarray,
    deep: Segment,
    shallow: Segment,
    noise: float,
) -> tuple[Segment, Segment, float]:
    """Powers add, so near the break each line alone must lie below the spectrum."""
    unit = deep.depth

    def unpacked(x: np.ndarray) -> tuple[Segment, Segment, float]:
        return Segment(x[0], (x[1] + x[3]) * unit), Segment(x[2], x[3] * unit), x[4]

    def misfit(x: np.ndarray) -> np.ndarray:
        first, second, floor = unpacked(x)
        total = np.logaddexp(np.logaddexp(first.at(k), second.at(k)), floor)
        return (total - power) * np.sqrt(weights / weights[0])

    start = [deep.level, 1 - shallow.depth / unit, shallow.level, shallow.depth / unit, noise]
    low, high = [-np.inf, 0.05, -np.inf, 0, -np.inf], [np.inf, 3, np.inf, 1, np.inf]
    return unpacked(least_squares(misfit, start, bounds=(low, high)).x)


def local_depths(radial: Radial) -> np.ndarray:
    """From the slope over five rings."""
    k, power = radial.wavenumber, np.log(radial.power)
    spans = (slice(max(i - 2, 0), i + 3) for i in range(len(k)))
    return np.array([-np.polyfit(k[span], power[span], 1)[0] / 2 for span in spans])
