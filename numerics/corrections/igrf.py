"""The International Geomagnetic Reference Field, 14th generation, by IAGA."""

from __future__ import annotations

from functools import cache
from pathlib import Path

import numpy as np

from ...i18n import tr
from ..errors import InputError
from ..parallel import each
from ..progress import Progress, silent

FIRST_YEAR, LAST_YEAR, _EPOCH_YEARS = 1900, 2030, 5
_DEGREE = 13
_REFERENCE_RADIUS = 6_371_200.0
_EQUATOR, _ECCENTRICITY_SQUARED = 6_378_137.0, 0.00669437999014  # WGS 84
_POINTS_AT_ONCE = 20_000


@cache
def _coefficients() -> np.ndarray:
    """By g or h, degree, order and epoch."""
    table = np.zeros((2, _DEGREE + 1, _DEGREE + 1, (LAST_YEAR - FIRST_YEAR) // _EPOCH_YEARS + 1))
    for line in Path(__file__).with_name("igrf14.csv").read_text(encoding="utf-8").splitlines():
        if line[:2] in ("g,", "h,"):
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
    """East, north and down, in nT. Geodetic degrees, metres above the ellipsoid, decimal years."""
    given = np.array(np.broadcast_arrays(longitude, latitude, height, year), float)
    points = given.reshape(4, -1)
    if (outside := ~((points[3] >= FIRST_YEAR) & (points[3] <= LAST_YEAR))).any():
        raise InputError(
            tr(
                "IGRF-14 runs from {first} to {last}, and the date is in {year:.0f}. Check the "
                "date.",
                first=FIRST_YEAR,
                last=LAST_YEAR,
                year=np.floor(points[3, outside][0]),
            )
        )
    epoch = ((np.minimum(points[3], LAST_YEAR - 1) - FIRST_YEAR) // _EPOCH_YEARS).astype(int)
    batches = [
        own[start : start + _POINTS_AT_ONCE]
        for own in (np.flatnonzero(epoch == one) for one in np.unique(epoch))
        for start in range(0, len(own), _POINTS_AT_ONCE)
    ]
    field = np.empty((3, len(epoch)))

    def fill(batch: np.ndarray) -> None:
        field[:, batch] = _synthesis(points[:, batch], epoch[batch[0]])

    each(fill, batches, progress)
    return field.reshape(3, *given.shape[1:])


def field_angles(field: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Inclination and declination, in degrees."""
    east, north, down = field
    return np.degrees(np.arctan2(down, np.hypot(east, north))), np.degrees(np.arctan2(east, north))


def _synthesis(points: np.ndarray, epoch: int) -> np.ndarray:
    longitude, latitude = (
        np.radians(points[0]),
        np.radians(np.clip(points[1], -89.999999, 89.999999)),
    )
    elapsed = (points[3] - FIRST_YEAR) / _EPOCH_YEARS - epoch
    normal = _EQUATOR / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(latitude) ** 2)
    from_axis = (normal + points[2]) * np.cos(latitude)
    along_axis = (normal * (1 - _ECCENTRICITY_SQUARED) + points[2]) * np.sin(latitude)
    radius = np.hypot(from_axis, along_axis)
    sine, cosine = from_axis / radius, along_axis / radius  # of the colatitude
    falls = [(_REFERENCE_RADIUS / radius) ** (n + 2) for n in range(_DEGREE + 1)]

    east, north, down = np.zeros((3, len(radius)))
    # Legendre functions, each with its derivative by the colatitude.
    diagonal = np.array([1 + 0 * sine, 0 * sine])
    for m in range(_DEGREE + 1):
        if m:
            raised = [sine * diagonal[0], sine * diagonal[1] + cosine * diagonal[0]]
            diagonal = np.array(raised) * (np.sqrt(1 - 0.5 / m) if m > 1 else 1)
        before, legendre = 0 * diagonal, diagonal
        cos_m, sin_m = np.cos(m * longitude), np.sin(m * longitude)
        for n in range(m, _DEGREE + 1):
            if n > m:
                raised = [cosine * legendre[0], cosine * legendre[1] - sine * legendre[0]]
                following = (2 * n - 1) * np.array(raised) - np.sqrt((n - 1) ** 2 - m * m) * before
                before, legendre = legendre, following / np.sqrt(n * n - m * m)
            g, h = (
                falls[n] * (a + (b - a) * elapsed)
                for a, b in _coefficients()[:, n, m, epoch : epoch + 2]
            )
            wave = g * cos_m + h * sin_m
            north += wave * legendre[1]
            down -= (n + 1) * wave * legendre[0]
            east += m * (g * sin_m - h * cos_m) * legendre[0]
    tilt = latitude - np.arctan2(along_axis, from_axis)
    return np.array(
        [
            east / sine,
            north * np.cos(tilt) + down * np.sin(tilt),
            down * np.cos(tilt) - north * np.sin(tilt),
        ]
    )
