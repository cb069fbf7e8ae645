"""Normal gravity, and the free-air and Bouguer terms, in mGal.

After Hinze and others (2005), Geophysics 70, J25–J32. Latitudes are geodetic, in degrees.
"""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..forward.bodies import GRAVITATIONAL_CONSTANT

EARTH_RADIUS = 6_371_000.0
CAP_RADIUS = 166_735.0  # along the surface: the outer edge of Hayford's zone O


class Ellipsoid(IntEnum):
    GRS80 = 0
    WGS84 = 1
    GRS67 = 2
    INTERNATIONAL_1930 = 3


def normal_gravity(latitude: np.ndarray, ellipsoid: Ellipsoid = Ellipsoid.GRS80) -> np.ndarray:
    """On the ellipsoid: Somigliana's formula, or the series that defined the older systems."""
    s = np.sin(np.radians(latitude)) ** 2
    if ellipsoid is Ellipsoid.GRS80:
        return 978032.67715 * (1 + 0.001931851353 * s) / np.sqrt(1 - 0.00669438002290 * s)
    if ellipsoid is Ellipsoid.WGS84:
        return 978032.53359 * (1 + 0.00193185265241 * s) / np.sqrt(1 - 0.00669437999013 * s)
    if ellipsoid is Ellipsoid.GRS67:
        return 978031.846 * (1 + 0.005278895 * s + 0.000023462 * s * s)
    return 978049.0 * (1 + 0.0052884 * s - 0.0000059 * 4 * s * (1 - s))


def free_air(latitude: np.ndarray, height: np.ndarray) -> np.ndarray:
    """How much less normal gravity is at a height, to the second order."""
    return (0.3087691 - 0.0004398 * np.sin(np.radians(latitude)) ** 2 - 7.2125e-8 * height) * height


def atmosphere(height: np.ndarray) -> np.ndarray:
    """The pull of the air above a station, which normal gravity counts as below it."""
    return 0.874 - 9.9e-5 * height + 3.56e-9 * height**2


def slab(height: np.ndarray, density: float) -> np.ndarray:
    return 2e5 * np.pi * GRAVITATIONAL_CONSTANT * density * height


def cap(height: np.ndarray, density: float) -> np.ndarray:
    """The pull of a spherical cap, less the slab's: Bullard's term B. It sums thin shells."""
    station, angle = EARTH_RADIUS + height, CAP_RADIUS / EARTH_RADIUS
    share = np.zeros(np.shape(height))
    for node, weight in zip(*np.polynomial.legendre.leggauss(3)):
        shell = EARTH_RADIUS + height * (node + 1) / 2
        drop = shell - station * np.cos(angle)
        share += (
            weight
            / 2
            * (shell / station) ** 2
            * (1 + drop / np.hypot(drop, station * np.sin(angle)))
        )
    return slab(height, density) * (share - 1)
