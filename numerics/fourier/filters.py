"""Filters that need nothing but the wavenumbers. `k` is their size, in radians per metre."""

from __future__ import annotations

from collections.abc import Callable
from enum import IntEnum

import numpy as np

from ...i18n import tr
from ..data import PlaneGrid
from ..errors import InputError
from ..progress import Progress, portion
from ..rounding import round_step
from .pipeline import Easing, Filter, Spectrum
from .radial import Radial

_MOST_GAIN = 1e4


def upward(distance: float) -> Filter:
    """exp(−k · distance)."""
    return Filter(lambda east, north, k: np.exp(k * -float(distance)))


def downward(distance: float, cutoff: float) -> Filter:
    """exp(k · distance), halved at the wavenumber `cutoff` and falling steeply beyond it."""

    def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        k = k.astype(float)
        brake = 12 * np.log(k / cutoff + 1e-30) + 2 * (k - cutoff) * distance
        return np.exp(k * distance - np.logaddexp(0, brake))

    return Filter(response)


def downward_cutoff(radial: Radial, distance: float) -> tuple[float, bool]:
    """Where the continued spectrum is lowest, and whether it falls at all before that.

    Beyond that wavenumber, noise grows faster than the signal falls.
    """
    usable = radial.wavenumber * distance <= np.log(_MOST_GAIN)
    k, power = radial.wavenumber[usable], np.log(radial.power[usable])
    if len(k) < 3:
        raise InputError(
            tr(
                "{distance:g} m is too far down for a grid of this size. Go less far.",
                distance=distance,
            )
        )
    continued = np.convolve(np.pad(power + 2 * k * distance, 1, "edge"), np.ones(3) / 3, "valid")
    # Weighted by k, since it is the power in each ring that shows on the map.
    peak = int(np.argmax(power + np.log(k)))
    lowest = peak + int(np.argmin(continued[peak:]))
    falls_to_the_end = lowest == len(k) - 1 and usable.all()
    return float(k[lowest]) * (2 if falls_to_the_end else 1), bool(
        continued[lowest] < continued[peak] - 1
    )


def vertical_derivative(order: float, up: bool = False) -> Filter:
    """kⁿ downward, which is positive over a peak; (−k)ⁿ upward."""
    sign = -1 if up and order % 2 else 1
    return Filter(lambda east, north, k: sign * k ** float(order), 0, easing=Easing.EVEN)


def horizontal_derivative(azimuth: float, order: int = 1) -> Filter:
    """(i k·u)ⁿ, along `azimuth` in degrees from the grid's north."""
    x, y = float(np.sin(np.radians(azimuth))), float(np.cos(np.radians(azimuth)))
    slope = (x, y) if order == 1 else (0.0, 0.0)
    return Filter(
        lambda east, north, k: 1j**order * (x * east + y * north) ** order,
        0,
        slope,
        easing=_easing(order),
    )


def _easing(order: int) -> Easing:
    return Easing.ODD if order % 2 else Easing.EVEN


def mixed_derivative(by_east: int, by_north: int) -> Filter:
    order = by_east + by_north
    slope = (float(by_east), float(by_north)) if order == 1 else (0.0, 0.0)
    return Filter(
        lambda east, north, k: 1j**order * east**by_east * north**by_north,
        0,
        slope,
        easing=_easing(order),
    )


class Edges(IntEnum):
    TILT = 0
    HORIZONTAL_GRADIENT = 1
    TOTAL_GRADIENT = 2


def edge_map(
    spectrum: Spectrum, method: Edges, place: Callable[[np.ndarray], np.ndarray], progress: Progress
) -> np.ndarray:
    """The tilt is atan(downward derivative / horizontal gradient), in degrees.

    `place` moves each derivative to the output's cells: they are smooth, and their mix is not.
    """

    def part(chosen: Filter, done: int) -> np.ndarray:
        return place(spectrum.filtered(chosen, portion(progress, done / 3, (done + 1) / 3)))

    result = part(mixed_derivative(1, 0), 0)
    np.hypot(result, part(mixed_derivative(0, 1), 1), result)
    if method == Edges.HORIZONTAL_GRADIENT:
        return result
    down = part(vertical_derivative(1), 2)
    if method == Edges.TOTAL_GRADIENT:
        return np.hypot(down, result, result)
    return np.degrees(np.arctan2(down, result, result), result)


class Shape(IntEnum):
    BUTTERWORTH = 0
    GAUSSIAN = 1
    COSINE = 2


def _low_pass(ratio: np.ndarray, shape: Shape, order: float) -> np.ndarray:
    """Each is one half at a ratio of 1, so a low pass and a high pass add up to the input."""
    if shape == Shape.BUTTERWORTH:
        return 1 / (1 + np.minimum(ratio, 10 ** min(30 / order, 6)) ** order)
    if shape == Shape.GAUSSIAN:
        return np.exp2(-np.square(np.minimum(ratio, 10)))
    return np.square(np.cos(np.pi / 2 * np.clip(2 * ratio - 1.5, 0, 1)))


def band_pass(shortest: float | None, longest: float | None, shape: Shape, order: float) -> Filter:
    """Between two wavelengths, either of which may be None."""

    def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        gain = _low_pass(k * (shortest / 2 / np.pi), shape, order) if shortest else np.ones_like(k)
        return gain * (1 - _low_pass(k * (longest / 2 / np.pi), shape, order)) if longest else gain

    return Filter(response, 0 if longest else 1)


def directional(band: Filter, strike: float, width: float, remove: bool) -> Filter:
    """Keep or remove the part of `band` that strikes within `width` degrees of `strike`."""
    x, y = float(np.sin(np.radians(strike))), float(np.cos(np.radians(strike)))

    def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        # A ridge's wavenumbers lie across it.
        off = np.degrees(np.arctan2(np.abs(x * east + y * north), np.abs(y * east - x * north)))
        wedge = np.square(np.cos(np.pi / 2 * np.clip(off / width - 0.5, 0, 1)))
        part = band.response(east, north, k) * np.where(k > 0, wedge, 0)
        return 1 - part if remove else part

    return Filter(response, 1 if remove else 0)


class Window(IntEnum):
    RING = 0
    MOVING_AVERAGE = 1
    GAUSSIAN = 2


def usual_radius(grid: PlaneGrid) -> float:
    return max(round_step(grid.size / 10), float(grid.steps.min()))


def averaging(window: Window, radius: float) -> Filter:
    """The mean on a circle (Griffin), over a square of half-width `radius`, or with σ half that."""
    from scipy.special import j0

    def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        if window == Window.RING:
            return j0(k * radius)
        if window == Window.MOVING_AVERAGE:
            return np.sinc(east * radius / np.pi) * np.sinc(north * radius / np.pi)
        return np.exp(-np.square(k * radius) / 8)

    return Filter(response)
