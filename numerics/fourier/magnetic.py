"""Filters that change the directions of the main field and the magnetisation.

A total-field anomaly is the anomaly at the pole times Θ(field) Θ(magnetisation), where
Θ = sin I + i cos I cos(D − azimuth of k). Angles are degrees, from the grid's north.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..forward.bodies import GRAVITATIONAL_CONSTANT, MGAL_PER_SI, MU0_OVER_4PI, direction
from ..layered.kernels import Kernel, dipoles
from ..progress import Progress, silent
from .pipeline import Filter, Spectrum
from .radial import Rings

Angles = tuple[float, float]  # inclination and declination

# Up to this gain the plain filter is used. For induced magnetisation it is 1 / sin² 26.6°. A higher
# one would keep the filter exact at lower latitudes, and let more noise through as stripes.
_SAFE_GAIN = 5.0
# The limit on any gain: 1 / sin² 5.7°. A higher one recovers more of the bodies that strike along
# the declination, but only from nearly exact data.
_MOST_GAIN = 100.0
# The step in degrees of the search for the greatest gain.
_AZIMUTH_STEP = 0.1

# Real bodies may be this much stronger in one direction than on average, without being noise.
_ANISOTROPY = 4.0
# The least squared error leaves faint stripes in quiet areas, so white noise counts this many
# times. More trades the anomalies' amplitude for fewer stripes.
_WHITE_NOISE_WEIGHT = 4.0
# White noise is measured beyond this share of the Nyquist wavenumber. Starting lower would give
# more terms, with more signal among them.
_WHITE_FROM = 0.7
# Where a ring seems to be all noise, the signal is taken as this share of it.
_LEAST_SIGNAL = 1e-3
# Wiener's gain peaks at 1 / (2 √(noise / signal)). That ratio has a floor, at which the peak is
# this many times `_MOST_GAIN`: so clean data are held back by that limit, and hardly by the floor.
_WIENER_HEADROOM = 5

# |ΘΘ| is zero across the declination at the equator. These keep the divisions there finite.
_LEAST_FACTOR = 1e-12
_LEAST_SQUARED_FACTOR = 1e-20
_VANISHED_FACTOR = 1e-8  # under this it counts as zero
_LEAST_NOTCH_WIDTH = 1e-8  # in |ΘΘ|²
_LEAST_WAVENUMBER = 1e-30  # for k = 0; single precision can hold it
_TINY = 1e-300  # against 0 / 0


def angles_of(vector: np.ndarray) -> Angles:
    """The inclination and the declination of a vector (east, north, up)."""
    east, north, up = vector
    dip, bearing = np.degrees([np.arctan2(-up, np.hypot(east, north)), np.arctan2(east, north)])
    return float(dip), float(bearing)


def _theta(angles: Angles, east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
    x, y, up = map(float, direction(*angles))
    horizontal = (x * east + y * north) / np.maximum(k, _LEAST_WAVENUMBER)
    return -up + 1j * horizontal


@dataclass(frozen=True)
class Directions:
    """The two directions that shape a total-field anomaly.

    Attributes
    ----------
    field : (inclination, declination)
        Of the main field, in degrees below the horizontal and clockwise from the grid's north.
    magnetisation : (inclination, declination)
        Of the sources' whole magnetisation. If it is only induced, the same as `field`.
    """

    field: Angles
    magnetisation: Angles

    def factor(self, east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        """Give the complex Θ(field) Θ(magnetisation), at wavenumbers in rad/m."""
        return _theta(self.field, east, north, k) * _theta(self.magnetisation, east, north, k)

    @property
    def kernel(self) -> Kernel:
        """The anomaly of one source. Give it to the `Spectrum` that is to be filtered.

        These filters amplify most what such sources can hardly make, so the margins must hold
        none of that.
        """
        return dipoles(np.array(direction(*self.field)), np.array(direction(*self.magnetisation)))

    @property
    def greatest_gain(self) -> float:
        """The greatest 1 / |ΘΘ| at any azimuth: 1 / sin² I for induced magnetisation."""
        azimuth = np.radians(np.arange(0, 180, _AZIMUTH_STEP))
        factor = self.factor(east=np.sin(azimuth), north=np.cos(azimuth), k=np.ones(1))
        return float(1 / max(np.abs(factor).min(), _LEAST_FACTOR))

    @property
    def unstable(self) -> bool:
        """Whether the plain reduction to the pole would turn noise into stripes."""
        return self.greatest_gain > _SAFE_GAIN


def reduction_to_pole(
    spectrum: Spectrum, directions: Directions, most_gain: float | None = None
) -> Filter:
    """Reduce a total-field anomaly to the pole: 1 / ΘΘ, with ΘΘ = Θ(field) Θ(magnetisation).

    The phase is always exact. At low latitude the gain is Wiener's::

        |ΘΘ| / (|ΘΘ|² + noise / signal), held between 1 and 100

    The noise is measured ring by ring, in the direction where the anomaly should have no power.

    Parameters
    ----------
    spectrum : Spectrum
        Of the anomaly. It is read only to measure the noise.
    directions : Directions
        Of the main field and the magnetisation.
    most_gain : float, optional
        A fixed limit on the gain, instead of Wiener's.

    Returns
    -------
    Filter
        It keeps the grid's unit and its plane. The anomaly is set to zero far from the grid.

    References
    ----------
    Blakely, R. J. (1995). Potential Theory in Gravity and Magnetic Applications, chapter 12, for
    1 / ΘΘ.
    """
    return reductions_to_pole(spectrum, [directions], most_gain)[0]


def reductions_to_pole(
    spectrum: Spectrum,
    several: Sequence[Directions],
    most_gain: float | None = None,
    progress: Progress = silent,
) -> list[Filter]:
    """As `reduction_to_pole`, for each of several directions."""
    damped = [most_gain is None and directions.unstable for directions in several]
    rings = Rings(spectrum) if any(damped) else None
    filters: list[Filter] = []
    for directions, is_damped in zip(several, damped):
        progress(len(filters) / len(several))
        filters.append(_to_pole(directions, rings if is_damped else None, most_gain))
    return filters


def _to_pole(directions: Directions, rings: Rings | None, most_gain: float | None) -> Filter:
    ring_wavenumbers, noise_to_signal = np.zeros(1), np.zeros(1)
    if rings is not None:
        ring_wavenumbers, noise_to_signal = _noise_to_signal(rings, directions)

    def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        factor = directions.factor(east, north, k)
        amplitude = np.maximum(np.abs(factor), _LEAST_FACTOR)
        damping = np.interp(k, ring_wavenumbers, noise_to_signal)
        gain = amplitude / (amplitude * amplitude + damping)
        gain = np.clip(gain, 1, most_gain or _MOST_GAIN)
        phase = factor.conj() / amplitude
        return np.where(k > 0, phase * gain, 0)

    return Filter(response, floating=True)


def _noise_to_signal(rings: Rings, directions: Directions) -> tuple[np.ndarray, np.ndarray]:
    """Each ring's wavenumber and its ratio, taking power = |ΘΘ|² · signal + noise."""
    passed = np.square(np.abs(directions.factor(rings.east, rings.north, rings.total)), dtype=float)
    mean_passed = rings.means(passed)
    signal = rings.means(rings.power) / mean_passed

    # In the notch, where |ΘΘ| is least, the power that the signal cannot explain is noise.
    notch = 1 / (passed + passed.min() + _LEAST_NOTCH_WIDTH) ** 2
    explained = _ANISOTROPY * signal * rings.means(passed, weights=notch)
    notch_noise = rings.means(rings.power, weights=notch) - explained

    # The power of a term of noise is exponentially distributed: its median is ln 2 of its mean.
    outermost = rings.total > _WHITE_FROM * rings.total.max()
    white_noise = np.median(rings.power[outermost]) / np.log(2)

    noise = np.maximum(notch_noise, _WHITE_NOISE_WEIGHT * white_noise)
    signal = np.maximum(signal - noise / mean_passed, _LEAST_SIGNAL * noise + _TINY)
    floor = 1 / (2 * _MOST_GAIN) ** 2 / _WIENER_HEADROOM**2
    return rings.means(rings.total), np.maximum(noise / signal, floor)


def reduction_to_equator(directions: Directions) -> Filter:
    """Reduce a total-field anomaly to the equator.

    The result is as if field and magnetisation were level, along the field's declination::

        Θ(level)² / (Θ(field) Θ(magnetisation)), with a gain of at most 100

    Parameters
    ----------
    directions : Directions
        Of the main field and the magnetisation.

    Returns
    -------
    Filter
        It keeps the grid's unit and its plane. The anomaly is set to zero far from the grid.
    """
    _, declination = directions.field
    level = Directions(field=(0, declination), magnetisation=(0, declination))

    def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        factor = directions.factor(east, north, k)
        amplitude = np.abs(factor)
        gain = level.factor(east, north, k) * factor.conj() / (amplitude**2 + _LEAST_SQUARED_FACTOR)
        # Where both vanish the grid is at the equator already.
        gain = np.where((amplitude < _VANISHED_FACTOR) & (k > 0), 1, gain)
        excess = np.maximum(np.abs(gain) / _MOST_GAIN, 1)
        return gain / excess

    return Filter(response, floating=True)


def pseudogravity(pole: Filter, density: float, magnetisation: float) -> Filter:
    """Turn a total-field anomaly into the gravity of the same bodies, by Poisson's relation.

    The response is that of the reduction to the pole, times::

        G ρ / (μ₀/4π · M · k)

    It assumes one ratio of ρ to M in all the bodies.

    Parameters
    ----------
    pole : Filter
        From `reduction_to_pole`.
    density : float
        The contrast ρ, in kg/m³.
    magnetisation : float
        M, in A/m.

    Returns
    -------
    Filter
        From nT to mGal. It drops the plane, and the result is set to zero far from the grid.

    References
    ----------
    Blakely, R. J. (1995). Potential Theory in Gravity and Magnetic Applications, chapter 12.
    """
    scale = MGAL_PER_SI / MU0_OVER_4PI * GRAVITATIONAL_CONSTANT * density / magnetisation

    def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        return pole.response(east, north, k) * (scale / np.where(k > 0, k, np.inf))

    return Filter(response, plane_gain=0, floating=True)
