"""The directions of the main field and of the magnetisation, from angles or from a date."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Optional

import numpy as np
from scipy.interpolate import RectBivariateSpline

from ...formats.compass import Compass
from ...formats.coordinates import Frame
from ...i18n import tr
from ...numerics.corrections.igrf import field_angles, main_field
from ...numerics.errors import InputError
from ...numerics.forward.bodies import direction
from ...numerics.fourier.magnetic import Angles, Directions
from .dates import given_year, years_of
from .placing import earth_frame
from .run import Run

GivenAngles = tuple[Optional[float], Optional[float]]

# Metres. Over more, the main field turns by several degrees.
WIDEST_WITH_ONE_DIRECTION = 500_000
# IGRF's shortest wave is 3,000 km long. Cubic splines through this many nodes each way follow it
# within 0.01° across a continent.
_NODES = 13
_LEAST_SPAN = 1000.0  # m, so that the nodes around one point or one line are apart
_MERIDIAN_STEP = 1e-4  # degrees: about 10 m


@dataclass(frozen=True, eq=False)
class Site:
    """The middle of a survey."""

    frame: Frame
    compass: Compass
    place: np.ndarray  # easting, northing and height


class MainField:
    """IGRF's direction on a date, in a frame's own axes, over the box around some places.

    It allows for the convergence at each place, and logs nothing.
    """

    def __init__(
        self, site: Site, date: object, easting: np.ndarray, northing: np.ndarray, run: Run
    ) -> None:
        across, along = _nodes_over(easting), _nodes_over(northing)
        east, north = (axis.ravel() for axis in np.meshgrid(across, along, indexing="ij"))
        vectors = _main_directions(site, float(years_of([date])[0]), east, north, run)
        self._splines = [
            RectBivariateSpline(across, along, part.reshape(_NODES, _NODES)) for part in vectors
        ]

    def at(self, easting: np.ndarray, northing: np.ndarray) -> np.ndarray:
        """Unit vectors (3, ...) along X, Y and up. Beyond the box they are those of its edge."""
        vectors = np.array([spline.ev(easting, northing) for spline in self._splines])
        return vectors / np.linalg.norm(vectors, axis=0)


def directions_at(
    site: Site, field: GivenAngles, date: object, remanent: GivenAngles, run: Run
) -> Directions:
    """With each declination as a bearing in the working CRS."""
    run.refuse_both(inclination=field[0], date=date)
    run.refuse_both(declination=field[1], date=date)
    if date is None and field == (None, None):
        raise InputError(
            tr("Give the date of the survey, or both the inclination and the declination.")
        )
    main = _given_angles(run, "", field) if date is None else _angles_on(date, site, run)
    magnetisation = main if remanent == (None, None) else _given_angles(run, "mag_", remanent)
    compass = site.compass
    run.tell(tr("True north"), tr("{angle:+.2f}° from grid north", angle=compass.convergence))
    return Directions(*((dip, compass.bearing(azimuth)) for dip, azimuth in (main, magnetisation)))


def _given_angles(run: Run, prefix: str, given: GivenAngles) -> Angles:
    names = f"{prefix}inclination", f"{prefix}declination"
    if None in given or abs(inclination := run.setting(names[0], given[0])) > 90:
        raise InputError(
            tr(
                "Give both “{inclination}”, from −90 to 90, and “{declination}”.",
                inclination=run.label(names[0]),
                declination=run.label(names[1]),
            )
        )
    return inclination, run.setting(names[1], given[1])


def _angles_on(date: object, site: Site, run: Run) -> Angles:
    """IGRF's."""
    east, north, height = site.place[:, None]
    longitude, latitude = site.frame.leave(east, north, earth_frame(site.frame.wkt, run).wkt)
    field = main_field(longitude[0], latitude[0], height[0], given_year(date, run))
    inclination, declination = (round(float(angle), 3) for angle in field_angles(field))
    return (
        run.setting("inclination", None, inclination),
        run.setting("declination", None, declination),
    )


def _nodes_over(places: np.ndarray) -> np.ndarray:
    low, high = np.min(places), np.max(places)
    return (low + high) / 2 + max(high - low, _LEAST_SPAN) * np.linspace(-0.5, 0.5, _NODES)


def _main_directions(
    site: Site, year: float, east: np.ndarray, north: np.ndarray, run: Run
) -> np.ndarray:
    """IGRF's, at the site's height: unit vectors (3, places) along X, Y and up."""
    earth = earth_frame(site.frame.wkt, run).wkt
    longitude, latitude = site.frame.leave(east, north, earth)
    inclination, declination = field_angles(main_field(longitude, latitude, site.place[2], year))
    # The step is towards the equator, so that it cannot cross a pole.
    hemisphere = np.where(latitude < 0, -1, 1)
    here = site.frame.enter(longitude, latitude, earth)
    nearer = site.frame.enter(longitude, latitude - hemisphere * _MERIDIAN_STEP, earth)
    true_north = np.degrees(np.arctan2(*(hemisphere * np.subtract(here, nearer))))
    bearings = true_north + site.compass.sense * declination
    return np.column_stack(list(map(direction, inclination, bearings)))
