"""Filters that need nothing but the wavenumbers. `k` is their size, in radians per metre.

Apply one with `Spectrum(grid).filtered(...)`.
"""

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
from .radial import RadialPower

# The order of downward continuation's low pass. A higher one keeps more of what lies just under the
# cut, and rings more.
_ROLL_OFF_ORDER = 12
# The cut is sought only where exp(k · distance) is under this. More would sharpen exact data
# further, and trust digits that measurements do not have.
_MOST_DOWNWARD_GAIN = 1e4
# ln(power) is averaged over this many rings, so that one low ring does not set the cut. Odd.
_SMOOTHED_RINGS = 3
# In ln(power). A continued spectrum that falls by less than a factor of e counts as not falling.
_LEAST_FALL = 1
# A spectrum that falls to its end shows no noise. The cut is then this many times its last
# wavenumber, where the low pass leaves all of it nearly whole.
_CUT_BEYOND_END = 2
_TINY = 1e-30  # against ln 0

# The cosine low pass falls over this share of its cut. Less is sharper, and rings more.
_COSINE_WIDTH = 0.5
# Limits on k / k₀, and on its power, that keep single precision from overflowing.
_MOST_BUTTERWORTH_DECADES, _MOST_RATIO_DECADES = 30, 6
_MOST_GAUSSIAN_RATIO = 10

# The default radius of an average is the grid's width over this. A larger radius leaves wider
# anomalies in the residual, and leans more on the padding.
_RADII_ACROSS = 10
# So that most of the Gaussian's weight lies within the radius, like that of the other windows.
_SIGMAS_IN_RADIUS = 2


def upward_continuation(distance: float) -> Filter:
    """Continue a field upward: exp(−k · distance).

    Parameters
    ----------
    distance : float
        How far up, in m.

    Returns
    -------
    Filter
        It keeps the grid's unit and its plane.

    References
    ----------
    Blakely, R. J. (1995). Potential Theory in Gravity and Magnetic Applications, chapter 12.
    """
    return Filter(lambda east, north, k: np.exp(k * -float(distance)))


def downward_continuation(distance: float, cutoff: float) -> Filter:
    """Continue a field downward, with a low pass against noise.

    For a distance d and a cut k₀, the response is::

        exp(k d) / (1 + (k / k₀)¹² exp(2 (k − k₀) d))

    That is half of exp(k d) at the cut, and falls beyond it however large d is. The result holds
    only above the sources.

    Parameters
    ----------
    distance : float
        How far down, in m; positive.
    cutoff : float
        k₀, in rad/m. `downward_cutoff` suggests one.

    Returns
    -------
    Filter
        It keeps the grid's unit and its plane.

    References
    ----------
    Blakely, R. J. (1995). Potential Theory in Gravity and Magnetic Applications, chapter 12, for
    exp(k d).
    """

    def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        k = k.astype(float)
        # In logarithms, since the numerator and the denominator may each overflow.
        log_damping = _ROLL_OFF_ORDER * np.log(k / cutoff + _TINY) + 2 * (k - cutoff) * distance
        return np.exp(k * distance - np.logaddexp(0, log_damping))

    return Filter(response)


def downward_cutoff(radial: RadialPower, distance: float) -> tuple[float, bool]:
    """Find where to cut a downward continuation: where P(k) exp(2 k · distance) is lowest.

    Beyond that wavenumber, noise grows faster than the signal falls.

    Parameters
    ----------
    radial : RadialPower
        The grid's power spectrum P.
    distance : float
        How far down, in m; positive.

    Returns
    -------
    cutoff : float
        In rad/m, for `downward`.
    falls : bool
        Whether the continued spectrum falls before the cut. If it does not, the new level may be
        below the sources.

    Raises
    ------
    InputError
        If even the grid's longest wavelengths would be amplified too much.
    """
    usable = radial.wavenumber * distance <= np.log(_MOST_DOWNWARD_GAIN)
    k = radial.wavenumber[usable]
    log_power = np.log(radial.power[usable])
    if len(k) < _SMOOTHED_RINGS:
        raise InputError(
            tr(
                "{distance:g} m is too far down for a grid of this size. Go less far.",
                distance=distance,
            )
        )
    padded = np.pad(log_power + 2 * k * distance, _SMOOTHED_RINGS // 2, mode="edge")
    continued = np.convolve(padded, np.ones(_SMOOTHED_RINGS) / _SMOOTHED_RINGS, mode="valid")
    # Weighted by k, since it is the power in each ring that shows on the map.
    peak = int(np.argmax(log_power + np.log(k)))
    lowest = peak + int(np.argmin(continued[peak:]))

    cutoff = float(k[lowest])
    if lowest == len(k) - 1 and usable.all():
        cutoff *= _CUT_BEYOND_END
    return cutoff, bool(continued[lowest] < continued[peak] - _LEAST_FALL)


def vertical_derivative(order: float, up: bool = False) -> Filter:
    """Differentiate downward, kⁿ, which is positive over a peak; or upward, (−k)ⁿ.

    Parameters
    ----------
    order : float
        n. It may be a fraction only downward.
    up : bool, optional
        Differentiate with respect to height instead of depth.

    Returns
    -------
    Filter
        It gives the grid's unit per mⁿ, and drops the plane.

    References
    ----------
    Blakely, R. J. (1995). Potential Theory in Gravity and Magnetic Applications, chapter 12.
    """
    sign = -1 if up and order % 2 else 1
    return Filter(lambda east, north, k: sign * k ** float(order), plane_gain=0, easing=Easing.EVEN)


def horizontal_derivative(azimuth: float, order: int = 1) -> Filter:
    """Differentiate along an azimuth α: (i (k_east sin α + k_north cos α))ⁿ.

    Parameters
    ----------
    azimuth : float
        In degrees, clockwise from the grid's north.
    order : int, optional
        n.

    Returns
    -------
    Filter
        It gives the grid's unit per mⁿ. A first derivative includes the plane's slope.

    References
    ----------
    Blakely, R. J. (1995). Potential Theory in Gravity and Magnetic Applications, chapter 12.
    """
    x, y = _unit_vector(azimuth)
    return Filter(
        lambda east, north, k: 1j**order * (x * east + y * north) ** order,
        plane_gain=0,
        slope_gain=(x, y) if order == 1 else (0.0, 0.0),
        easing=_easing(order),
    )


def mixed_derivative(by_east: int, by_north: int) -> Filter:
    """Differentiate along both of the grid's axes: (i k_east)ᵐ (i k_north)ⁿ.

    Parameters
    ----------
    by_east, by_north : int
        The orders m and n. One may be zero.

    Returns
    -------
    Filter
        It gives the grid's unit per metre to the power m + n. A first derivative includes the
        plane's slope.
    """
    order = by_east + by_north
    return Filter(
        lambda east, north, k: 1j**order * east**by_east * north**by_north,
        plane_gain=0,
        slope_gain=(float(by_east), float(by_north)) if order == 1 else (0.0, 0.0),
        easing=_easing(order),
    )


def _unit_vector(azimuth: float) -> tuple[float, float]:
    """East and north, as Python floats, which leave single precision as it is."""
    angle = np.radians(azimuth)
    return float(np.sin(angle)), float(np.cos(angle))


def _easing(order: int) -> Easing:
    return Easing.ODD if order % 2 else Easing.EVEN


class Edges(IntEnum):
    """The combinations of first derivatives that `edge_map` can give."""

    TILT = 0
    HORIZONTAL_GRADIENT = 1
    TOTAL_GRADIENT = 2


def edge_map(
    spectrum: Spectrum, method: Edges, place: Callable[[np.ndarray], np.ndarray], progress: Progress
) -> np.ndarray:
    """Combine the first derivatives east (x), north (y) and down (z), to outline the sources.

    ::

        horizontal gradient = √(x² + y²)
        total gradient      = √(x² + y² + z²), the amplitude of the analytic signal
        tilt                = atan(z / √(x² + y²))

    Parameters
    ----------
    spectrum : Spectrum
        Of the field.
    method : Edges
        Which combination.
    place : callable
        Moves an array from the spectrum's cells to the output's. It is applied to each derivative:
        they are smooth, and their combination is not.
    progress : callable
        Takes the fraction done.

    Returns
    -------
    array
        On the output's cells. The tilt is in degrees, and the gradients in the grid's unit per m.

    References
    ----------
    Miller, H. G. and Singh, V. (1994). Potential field tilt: a new concept for location of
    potential field sources. Journal of Applied Geophysics 32, 213–217.

    Roest, W. R., Verhoef, J. and Pilkington, M. (1992). Magnetic interpretation using the 3-D
    analytic signal. Geophysics 57, 116–125.
    """
    axes = mixed_derivative(1, 0), mixed_derivative(0, 1), vertical_derivative(1)

    def derivative(axis: int) -> np.ndarray:
        share = portion(progress, axis / len(axes), (axis + 1) / len(axes))
        return place(spectrum.filtered(axes[axis], share))

    # Each step writes over the first derivative, to save memory.
    horizontal = derivative(axis=0)
    np.hypot(horizontal, derivative(axis=1), out=horizontal)
    if method == Edges.HORIZONTAL_GRADIENT:
        return horizontal
    down = derivative(axis=2)
    if method == Edges.TOTAL_GRADIENT:
        return np.hypot(down, horizontal, out=horizontal)
    tilt = np.arctan2(down, horizontal, out=horizontal)
    return np.degrees(tilt, out=tilt)


class RollOff(IntEnum):
    """The ways in which `band_pass` can fall off at its limits."""

    BUTTERWORTH = 0
    GAUSSIAN = 1
    COSINE = 2


def band_pass(
    shortest: float | None, longest: float | None, shape: RollOff, order: float
) -> Filter:
    """Keep the wavelengths between two limits: L(k; shortest) · (1 − L(k; longest)).

    With k₀ = 2π / the limit, the low pass L is::

        Butterworth   1 / (1 + (k / k₀)ⁿ)
        Gaussian      2 ** −(k / k₀)²
        cosine        cos², falling from 1 at 0.75 k₀ to 0 at 1.25 k₀

    Each is one half at k₀. A low pass and a high pass at one limit add up to the input.

    Parameters
    ----------
    shortest, longest : float or None
        Wavelengths in m. None leaves that side open.
    shape : RollOff
        Which L.
    order : float
        Butterworth's n. The other shapes ignore it.

    Returns
    -------
    Filter
        It keeps the plane only if `longest` is None.
    """

    def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        gain = _low_pass(k, shortest, shape, order) if shortest else np.ones_like(k)
        if longest:
            gain = gain * (1 - _low_pass(k, longest, shape, order))
        return gain

    return Filter(response, plane_gain=0 if longest else 1)


def _low_pass(k: np.ndarray, wavelength: float, shape: RollOff, order: float) -> np.ndarray:
    ratio = k * (wavelength / 2 / np.pi)
    if shape == RollOff.BUTTERWORTH:
        decades = min(_MOST_BUTTERWORTH_DECADES / order, _MOST_RATIO_DECADES)
        return 1 / (1 + np.minimum(ratio, 10**decades) ** order)
    if shape == RollOff.GAUSSIAN:
        return np.exp2(-np.square(np.minimum(ratio, _MOST_GAUSSIAN_RATIO)))
    start = 1 - _COSINE_WIDTH / 2
    return _cosine_taper((ratio - start) / _COSINE_WIDTH)


def _cosine_taper(position: np.ndarray) -> np.ndarray:
    """1 up to position 0, and 0 from position 1."""
    return np.square(np.cos(np.pi / 2 * np.clip(position, 0, 1)))


def directional(band: Filter, strike: float, width: float, remove: bool) -> Filter:
    """Keep or remove the part of a band that has a given strike.

    That part is the band's response times a wedge, which falls as cos² from 1 at half of `width`
    off the strike to 0 at one and a half times `width`.

    Parameters
    ----------
    band : Filter
        From `band_pass`.
    strike : float
        Of the features on the map, in degrees clockwise from the grid's north.
    width : float
        The angle off the strike at which the wedge is one half, in degrees.
    remove : bool
        Give the input less that part, instead of the part.

    Returns
    -------
    Filter
        It keeps the plane only when it removes.
    """
    x, y = _unit_vector(strike)

    def off_strike(east: np.ndarray, north: np.ndarray) -> np.ndarray:
        along = np.abs(x * east + y * north)
        across = np.abs(y * east - x * north)
        # A ridge's wavenumbers lie across it.
        return np.degrees(np.arctan2(along, across))

    def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        wedge = _cosine_taper(off_strike(east, north) / width - 0.5)
        part = band.response(east, north, k) * np.where(k > 0, wedge, 0)
        return 1 - part if remove else part

    return Filter(response, plane_gain=1 if remove else 0)


class Window(IntEnum):
    """The neighbourhoods over which `averaging` can take its mean."""

    RING = 0
    MOVING_AVERAGE = 1
    GAUSSIAN = 2


def usual_radius(grid: PlaneGrid) -> float:
    """Give the default radius for `averaging`, in m: a round tenth of the grid, or one cell."""
    return max(round_step(grid.size / _RADII_ACROSS), float(grid.steps.min()))


def averaging(window: Window, radius: float) -> Filter:
    """Average around each cell, to estimate a regional field.

    For a radius R, the responses are::

        ring             J₀(k R), the mean on a circle
        moving average   sinc(k_east R) sinc(k_north R), over a square; sinc x = sin x / x
        Gaussian         exp(−k² σ² / 2), with σ = R / 2

    Parameters
    ----------
    window : Window
        Which average.
    radius : float
        R, in m. For the square, half of its side.

    Returns
    -------
    Filter
        It keeps the grid's unit and its plane.

    References
    ----------
    Griffin, W. R. (1949). Residual gravity in theory and practice. Geophysics 14, 39–56, for the
    ring.
    """
    from scipy.special import j0

    def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        if window == Window.RING:
            return j0(k * radius)
        if window == Window.MOVING_AVERAGE:
            return np.sinc(east * radius / np.pi) * np.sinc(north * radius / np.pi)
        sigma = radius / _SIGMAS_IN_RADIUS
        return np.exp(-np.square(k * sigma) / 2)

    return Filter(response)
