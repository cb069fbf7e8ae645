"""The gravity of simple bodies."""

from __future__ import annotations

import itertools
from dataclasses import dataclass

import numpy as np

GRAVITATIONAL_CONSTANT = 6.6743e-11  # m³/(kg s²)
_MGAL = 1e5


@dataclass(frozen=True)
class Prism:
    """An upright box with its sides along the axes. `density` is the contrast, in kg/m³."""

    west: float
    east: float
    south: float
    north: float
    bottom: float
    top: float
    density: float

    @property
    def mass(self) -> float:
        area = (self.east - self.west) * (self.north - self.south)
        return area * (self.top - self.bottom) * self.density


def prism_gravity(
    prism: Prism, easting: np.ndarray, northing: np.ndarray, upward: np.ndarray | float
) -> np.ndarray:
    """The downward pull in mGal: Gρ [x ln(y + r) + y ln(x + r) − z atan(xy / zr)] over the corners.

    The logarithms are written as inverse sines, which stay finite above edges and corners.
    """
    total = np.zeros(np.broadcast(easting, northing, upward).shape)
    for (i, x), (j, y), (k, z) in itertools.product(
        enumerate((prism.west - easting, prism.east - easting)),
        enumerate((prism.south - northing, prism.north - northing)),
        enumerate((prism.bottom - upward, prism.top - upward)),
    ):
        distance = np.sqrt(x * x + y * y + z * z)
        corner = (
            x * np.arcsinh(y / (np.hypot(x, z) + 1e-30))
            + y * np.arcsinh(x / (np.hypot(y, z) + 1e-30))
            - np.abs(z) * np.arctan2(x * y, np.abs(z) * distance)
        )
        total += corner if (i + j + k) % 2 else -corner
    return _MGAL * GRAVITATIONAL_CONSTANT * prism.density * total
