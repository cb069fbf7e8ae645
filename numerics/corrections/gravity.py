"""Normal gravity, and the free-air and Bouguer corrections, in mGal.

With g the observed gravity::

    free-air anomaly = g − normal_gravity + free_air + atmosphere
    Bouguer anomaly  = free-air anomaly − slab − cap
"""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..forward.bodies import GRAVITATIONAL_CONSTANT, MGAL_PER_SI

EARTH_RADIUS = 6_371_000.0  # the mean, in m
CAP_RADIUS = 166_735.0  # in m along the surface: the outer edge of Hayford's zone O


class Ellipsoid(IntEnum):
    """The reference systems for `normal_gravity`."""

    GRS80 = 0
    WGS84 = 1
    GRS67 = 2
    INTERNATIONAL_1930 = 3


# Each system's published coefficients, named as in `normal_gravity`. γₑ is in mGal.
_SOMIGLIANA = {  # γₑ, k, e²
    Ellipsoid.GRS80: (978032.67715, 0.001931851353, 0.00669438002290),
    Ellipsoid.WGS84: (978032.53359, 0.00193185265241, 0.00669437999013),
}
_SERIES_1967 = (978031.846, 0.005278895, 0.000023462)  # γₑ, c₁, c₂
_SERIES_1930 = (978049.0, 0.0052884, 0.0000059)

# From Hinze and others (2005), for heights in m.
_FREE_AIR = (0.3087691, 0.0004398, 7.2125e-8)
_ATMOSPHERE = (0.874, 9.9e-5, 3.56e-9)
# Gauss–Legendre nodes through the cap's thickness. A shell's attraction changes so slowly with its
# radius that the tests find these within 0.001 mGal of a full integral, at heights up to 5 km.
_CAP_SHELLS = 3


def normal_gravity(latitude: np.ndarray, ellipsoid: Ellipsoid = Ellipsoid.GRS80) -> np.ndarray:
    """Compute normal gravity on the ellipsoid.

    By Somigliana's formula, or by the series that defined the older systems::

        GRS 80, WGS 84   γₑ (1 + k sin²φ) / √(1 − e² sin²φ)
        GRS 67           γₑ (1 + c₁ sin²φ + c₂ sin⁴φ)
        1930             γₑ (1 + c₁ sin²φ − c₂ sin²2φ)

    Parameters
    ----------
    latitude : array
        The geodetic latitude φ, in degrees.
    ellipsoid : Ellipsoid, optional
        The reference system.

    Returns
    -------
    array
        In mGal, of the shape of `latitude`.

    References
    ----------
    Moritz, H. (2000). Geodetic Reference System 1980. Journal of Geodesy 74, 128–133.
    """
    sin2 = np.sin(np.radians(latitude)) ** 2
    if ellipsoid in _SOMIGLIANA:
        equatorial, k, eccentricity_squared = _SOMIGLIANA[ellipsoid]
        return equatorial * (1 + k * sin2) / np.sqrt(1 - eccentricity_squared * sin2)
    if ellipsoid == Ellipsoid.GRS67:
        equatorial, c1, c2 = _SERIES_1967
        return equatorial * (1 + c1 * sin2 + c2 * sin2 * sin2)
    equatorial, c1, c2 = _SERIES_1930
    return equatorial * (1 + c1 * sin2 - c2 * 4 * sin2 * (1 - sin2))


def free_air_correction(latitude: np.ndarray, height: np.ndarray) -> np.ndarray:
    """Compute the free-air correction: how much less normal gravity is at a height.

    To the second order, for GRS 80::

        (0.3087691 − 0.0004398 sin²φ) h − 7.2125 × 10⁻⁸ h²

    Parameters
    ----------
    latitude : array
        The geodetic latitude φ, in degrees.
    height : array
        h, in m above the datum. It is broadcast with `latitude`.

    Returns
    -------
    array
        In mGal, to be added to the observed gravity.

    References
    ----------
    Hinze, W. J. and others (2005). New standards for reducing gravity data: the North American
    gravity database. Geophysics 70, J25–J32.
    """
    at_equator, by_latitude, by_height = _FREE_AIR
    sin2 = np.sin(np.radians(latitude)) ** 2
    mean_gradient = at_equator - by_latitude * sin2 - by_height * height
    return mean_gradient * height


def atmospheric_correction(height: np.ndarray) -> np.ndarray:
    """Compute the atmospheric correction: 0.874 − 9.9 × 10⁻⁵ h + 3.56 × 10⁻⁹ h².

    It allows for the air above a station, which normal gravity counts as below it.

    Parameters
    ----------
    height : array
        h, in m above the datum.

    Returns
    -------
    array
        In mGal, to be added to the observed gravity.

    References
    ----------
    Hinze, W. J. and others (2005). New standards for reducing gravity data: the North American
    gravity database. Geophysics 70, J25–J32.
    """
    at_sea_level, linear, quadratic = _ATMOSPHERE
    return at_sea_level - linear * height + quadratic * height**2


def bouguer_correction(height: np.ndarray, density: float) -> np.ndarray:
    """Compute the Bouguer correction: 2π G ρ h, the attraction of an endless slab.

    Parameters
    ----------
    height : array
        The slab's thickness h: the station's height above the datum, in m.
    density : float
        ρ, in kg/m³.

    Returns
    -------
    array
        In mGal, to be taken from the free-air anomaly.

    References
    ----------
    Blakely, R. J. (1995). Potential Theory in Gravity and Magnetic Applications.
    """
    return 2 * MGAL_PER_SI * np.pi * GRAVITATIONAL_CONSTANT * density * height


def curvature_correction(height: np.ndarray, density: float) -> np.ndarray:
    """Compute the curvature correction (Bullard B): a spherical cap's attraction, less the slab's.

    The cap reaches `CAP_RADIUS` from the station, an angle α at the Earth's centre. It is summed
    from thin shells. With R the station's radius, r a shell's and l the distance to its rim, a
    shell attracts as much as a flat sheet does, times::

        (r / R)² (1 + (r − R cos α) / l)

    Parameters
    ----------
    height : array
        The cap's thickness: the station's height above the datum, in m.
    density : float
        In kg/m³.

    Returns
    -------
    array
        In mGal, to be taken from the free-air anomaly along with `slab`.

    References
    ----------
    LaFehr, T. R. (1991). An exact solution for the gravity curvature (Bullard B) correction.
    Geophysics 56, 1179–1184, gives the same quantity in closed form.
    """
    station_radius = EARTH_RADIUS + height
    angle = CAP_RADIUS / EARTH_RADIUS
    cap_over_slab = np.zeros(np.shape(height))
    for node, weight in zip(*np.polynomial.legendre.leggauss(_CAP_SHELLS)):
        shell_radius = EARTH_RADIUS + height * (node + 1) / 2
        radial = shell_radius - station_radius * np.cos(angle)
        to_rim = np.hypot(radial, station_radius * np.sin(angle))
        cap_over_slab += weight / 2 * (shell_radius / station_radius) ** 2 * (1 + radial / to_rim)
    return bouguer_correction(height, density) * (cap_over_slab - 1)
