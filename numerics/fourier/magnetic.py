"""Filters that change the directions of the main field and the magnetisation.

A total-field anomaly is the anomaly at the pole times Θ(field) Θ(magnetisation), where
Θ = sin I + i cos I cos(D − azimuth of k). Angles are degrees, from the grid's north.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..forward.bodies import GRAVITATIONAL_CONSTANT, direction
from .pipeline import Filter, Spectrum
from .radial import Rings

Angles = tuple[float, float]  # inclination and declination

# Up to this gain, which is reached at 26.6°, the plain filter is used.
_SAFE_GAIN = 5.0
_MOST_GAIN = 100.0
# Real bodies may be this much stronger in one direction than on average, without being noise.
_ANISOTROPY = 4.0
# The least squared error leaves faint stripes in quiet areas, so noise counts this many times.
_CAUTION = 4.0


def _theta(angles: Angles, east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
    x, y, up = map(float, direction(*angles))
    return -up + 1j * ((x * east + y * north) / np.maximum(k, 1e-30))


@dataclass(frozen=True)
class Directions:
    field: Angles
    magnetisation: Angles

    def factor(self, east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        return _theta(self.field, east, north, k) * _theta(self.magnetisation, east, north, k)

    @property
    def greatest_gain(self) -> float:
        """Of the plain reduction to the pole."""
        azimuth = np.radians(np.arange(0, 180, 0.1))
        least = np.abs(self.factor(np.sin(azimuth), np.cos(azimuth), np.ones(1))).min()
        return float(1 / max(least, 1e-12))

    @property
    def unstable(self) -> bool:
        return self.greatest_gain > _SAFE_GAIN


def to_pole(spectrum: Spectrum, directions: Directions, most_gain: float | None = None) -> Filter:
    """1 / ΘΘ. At low latitude its size, never its phase, is held back where noise would win.

    That is Wiener's filter, with the noise measured where the anomaly should have no power.
    """
    rings, noise = np.zeros(1), np.zeros(1)
    if most_gain is None and directions.unstable:
        rings, noise = _noise_over_signal(Rings(spectrum), directions)

    def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        factor = directions.factor(east, north, k)
        size = np.maximum(np.abs(factor), 1e-12)
        gain = np.clip(
            size / (size * size + np.interp(k, rings, noise)), 1, most_gain or _MOST_GAIN
        )
        return np.where(k > 0, factor.conj() / size * gain, 0)

    return Filter(response, floating=True)


def _noise_over_signal(rings: Rings, directions: Directions) -> tuple[np.ndarray, np.ndarray]:
    passed = np.square(np.abs(directions.factor(rings.east, rings.north, rings.total)), dtype=float)
    signal = rings.means(rings.power) / rings.means(passed)
    notch = 1 / (passed + passed.min() + 1e-8) ** 2
    leaked = rings.means(rings.power, notch) - _ANISOTROPY * signal * rings.means(passed, notch)
    white = np.median(rings.power[rings.total > 0.7 * rings.total.max()]) / np.log(2)
    noise = np.maximum(leaked, _CAUTION * white)
    signal = np.maximum(signal - noise / rings.means(passed), 1e-3 * noise + 1e-300)
    return rings.means(rings.total), np.maximum(noise / signal, 1 / (2 * _MOST_GAIN) ** 2 / 25)


def to_equator(directions: Directions) -> Filter:
    """As if field and magnetisation were level, along the field's declination."""
    level = Directions((0, directions.field[1]), (0, directions.field[1]))

    def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        factor = directions.factor(east, north, k)
        gain = level.factor(east, north, k) * factor.conj() / (np.abs(factor) ** 2 + 1e-20)
        # Where both vanish the grid is at the equator already.
        gain = np.where((np.abs(factor) < 1e-8) & (k > 0), 1, gain)
        return gain / np.maximum(np.abs(gain) / _MOST_GAIN, 1)

    return Filter(response, floating=True)


def pseudogravity(pole: Filter, density: float, magnetisation: float) -> Filter:
    """By Poisson's relation, from nT to mGal: G ρ / (μ₀/4π · M · k) times the pole anomaly."""
    scale = 1e3 * GRAVITATIONAL_CONSTANT * density / magnetisation

    def response(east: np.ndarray, north: np.ndarray, k: np.ndarray) -> np.ndarray:
        return pole.response(east, north, k) * (scale / np.where(k > 0, k, np.inf))

    return Filter(response, 0, floating=True)
