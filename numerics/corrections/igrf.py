"""The International Geomagnetic Reference Field, 14th generation, by IAGA."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from pathlib import Path

import numpy as np

from ...i18n import tr
from ..errors import InputError
from ..parallel import each
from ..progress import Progress, silent

# These define the model.
FIRST_YEAR, LAST_YEAR, _EPOCH_YEARS = 1900, 2030, 5
_DEGREE = 13
_REFERENCE_RADIUS = 6_371_200.0  # m
_SEMI_MAJOR_AXIS, _ECCENTRICITY_SQUARED = 6_378_137.0, 0.00669437999014  # WGS 84
# East has no meaning at a pole, so points are kept a tenth of a metre from it.
_MOST_LATITUDE = 89.999999
# Small enough for the processor's cache. It does not affect the result.
_POINTS_AT_ONCE = 20_000


@cache
def _gauss_coefficients() -> np.ndarray:
    """In nT, by g or h, degree, order and epoch."""
    epochs = (LAST_YEAR - FIRST_YEAR) // _EPOCH_YEARS + 1
    table = np.zeros((2, _DEGREE + 1, _DEGREE + 1, epochs))
    text = Path(__file__).with_name("igrf14.csv").read_text(encoding="utf-8")
    for line in text.splitlines():
        if line.startswith(("g,", "h,")):
            term, n, m, *values = line.split(",")
            table["gh".index(term), int(n), int(m)] = list(map(float, values))
    return table


def main_field(
    longitude: np.ndarray | float,
    latitude: np.ndarray | float,
    height: np.ndarray | float,
    year: np.ndarray | float,
    progress: Progress = silent,
) -> np.ndarray:
    """Compute the Earth's main magnetic field, by IGRF-14.

    It is −∇V. At a radius r, geocentric colatitude θ and longitude λ, with a = 6,371.2 km::

        V = a Σₙ Σₘ (a / r)ⁿ⁺¹ (gₙᵐ cos mλ + hₙᵐ sin mλ) Pₙᵐ(cos θ)

    The sum runs to degree 13, and P are Schmidt's semi-normalised Legendre functions. g and h are
    linear in time between epochs five years apart; after 2025 they are a forecast.

    Parameters
    ----------
    longitude, latitude : arrays or floats
        Geodetic, in degrees.
    height : array or float
        In m above the WGS 84 ellipsoid.
    year : array or float
        In decimal years. All four are broadcast together.
    progress : callable, optional
        Takes the fraction done.

    Returns
    -------
    array (3, ...)
        East, north and down, in nT.

    Raises
    ------
    InputError
        If a date is not from 1900 to 2030.

    References
    ----------
    Alken, P. and others (2021). International Geomagnetic Reference Field: the thirteenth
    generation. Earth, Planets and Space 73, 49. The fourteenth has the same form.
    """
    given = np.array(np.broadcast_arrays(longitude, latitude, height, year), float)
    points = given.reshape(len(given), -1)
    years = points[-1]
    covered = (years >= FIRST_YEAR) & (years <= LAST_YEAR)
    if not covered.all():
        raise InputError(
            tr(
                "IGRF-14 runs from {first} to {last}, and the date is in {year:.0f}. Check the "
                "date.",
                first=FIRST_YEAR,
                last=LAST_YEAR,
                year=np.floor(years[~covered][0]),
            )
        )
    # The last date belongs to the interval that it ends.
    epochs = ((np.minimum(years, LAST_YEAR - 1) - FIRST_YEAR) // _EPOCH_YEARS).astype(int)
    batches = []
    for epoch in np.unique(epochs):
        members = np.flatnonzero(epochs == epoch)
        for start in range(0, len(members), _POINTS_AT_ONCE):
            batches.append(members[start : start + _POINTS_AT_ONCE])
    field = np.empty((3, len(years)))

    def fill(batch: np.ndarray) -> None:
        field[:, batch] = _geodetic_field(points[:, batch], epochs[batch[0]])

    each(fill, batches, progress)
    return field.reshape(len(field), *given.shape[1:])


def field_angles(field: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Give a field's direction: I = atan(down / horizontal), and D = atan(east / north).

    Parameters
    ----------
    field : array (3, ...)
        East, north and down, as from `main_field`.

    Returns
    -------
    inclination, declination : arrays (...)
        In degrees below the horizontal, and clockwise from true north.
    """
    east, north, down = field
    inclination = np.arctan2(down, np.hypot(east, north))
    declination = np.arctan2(east, north)
    return np.degrees(inclination), np.degrees(declination)


def _geodetic_field(points: np.ndarray, epoch: int) -> np.ndarray:
    """East, north and down, for dates that all lie between this epoch and the next."""
    longitude, latitude, height, year = points
    latitude = np.radians(np.clip(latitude, -_MOST_LATITUDE, _MOST_LATITUDE))
    prime_vertical = _SEMI_MAJOR_AXIS / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(latitude) ** 2)
    from_axis = (prime_vertical + height) * np.cos(latitude)
    along_axis = (prime_vertical * (1 - _ECCENTRICITY_SQUARED) + height) * np.sin(latitude)

    east, north, down = _geocentric_field(
        np.radians(longitude),
        from_axis,
        along_axis,
        epoch=epoch,
        elapsed=(year - FIRST_YEAR) / _EPOCH_YEARS - epoch,
    )
    # From the sphere's vertical to the ellipsoid's.
    tilt = latitude - np.arctan2(along_axis, from_axis)
    geodetic_north = north * np.cos(tilt) + down * np.sin(tilt)
    geodetic_down = down * np.cos(tilt) - north * np.sin(tilt)
    return np.array([east, geodetic_north, geodetic_down])


def _geocentric_field(
    longitude: np.ndarray,
    from_axis: np.ndarray,
    along_axis: np.ndarray,
    *,
    epoch: int,
    elapsed: np.ndarray,
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """`elapsed` is the share of the time from this epoch to the next."""
    radius = np.hypot(from_axis, along_axis)
    sine, cosine = from_axis / radius, along_axis / radius  # of the colatitude
    attenuation = [(_REFERENCE_RADIUS / radius) ** (n + 2) for n in range(_DEGREE + 1)]
    at_start = _gauss_coefficients()[..., epoch]
    change = _gauss_coefficients()[..., epoch + 1] - at_start

    east, north, down = np.zeros((3, len(radius)))
    for m, sectoral in enumerate(_sectoral_legendre(sine, cosine)):
        cos_m, sin_m = np.cos(m * longitude), np.sin(m * longitude)
        for n, (legendre, derivative) in enumerate(_legendre(m, sectoral, sine, cosine), start=m):
            g = attenuation[n] * (at_start[0, n, m] + change[0, n, m] * elapsed)
            h = attenuation[n] * (at_start[1, n, m] + change[1, n, m] * elapsed)
            harmonic = g * cos_m + h * sin_m
            north += harmonic * derivative
            down -= (n + 1) * harmonic * legendre
            east += m * (g * sin_m - h * cos_m) * legendre
    return east / sine, north, down


def _sectoral_legendre(sine: np.ndarray, cosine: np.ndarray) -> Iterator[np.ndarray]:
    """Pₘᵐ and its derivative by the colatitude (2, points), for each order m from 0."""
    current = np.array([np.ones_like(sine), np.zeros_like(sine)])
    yield current
    for m in range(1, _DEGREE + 1):
        value, derivative = current
        # Schmidt's normalisation treats order 0 differently, so the first step is special.
        scale = np.sqrt(1 - 1 / (2 * m)) if m > 1 else 1
        current = np.array([sine * value, sine * derivative + cosine * value]) * scale
        yield current


def _legendre(
    m: int, sectoral: np.ndarray, sine: np.ndarray, cosine: np.ndarray
) -> Iterator[np.ndarray]:
    """Pₙᵐ and its derivative by the colatitude (2, points), for each degree n from m."""
    previous, current = np.zeros_like(sectoral), sectoral
    yield current
    for n in range(m + 1, _DEGREE + 1):
        value, derivative = current
        times_cosine = np.array([cosine * value, cosine * derivative - sine * value])
        following = (2 * n - 1) * times_cosine - np.sqrt((n - 1) ** 2 - m * m) * previous
        previous, current = current, following / np.sqrt(n * n - m * m)
        yield current
