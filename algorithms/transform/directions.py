"""The directions of the main field and the magnetisation, in the grid's terms."""

from __future__ import annotations

import numpy as np

from ...i18n import tr
from ...numerics.corrections.igrf import field_angles, main_field
from ...numerics.errors import InputError
from ...numerics.fourier.magnetic import Angles, Directions, to_pole
from ...numerics.fourier.pipeline import Filter, Spectrum
from ...numerics.progress import Progress
from ..inputs.earth import earth_frame, given_year
from ..inputs.planes import InputPlane
from ..job import Job


def read_directions(job: Job, plane: InputPlane) -> Directions:
    def angles(inclination: str, declination: str) -> Angles:
        if (
            not (job.given(inclination) and job.given(declination))
            or abs(job.setting(inclination)) > 90
        ):
            raise InputError(
                tr(
                    "Give both “{inclination}”, from −90 to 90, and “{declination}”.",
                    inclination=job.label(inclination),
                    declination=job.label(declination),
                )
            )
        return job.number(inclination) or 0, job.setting(declination) + plane.north

    for name in ("INCLINATION", "DECLINATION"):
        job.refuse_both(name, "DATE")
    if not any(map(job.given, ("INCLINATION", "DECLINATION", "DATE"))):
        raise InputError(
            tr("Give the date of the survey, or both the inclination and the declination.")
        )
    field = magnetisation = (
        _by_date(job, plane) if job.given("DATE") else angles("INCLINATION", "DECLINATION")
    )
    if job.given("MAG_INCLINATION") or job.given("MAG_DECLINATION"):
        magnetisation = angles("MAG_INCLINATION", "MAG_DECLINATION")
    job.tell(tr("True north"), tr("{angle:+.2f}° from grid north", angle=plane.north))
    if plane.grid.size > 500_000:
        job.warn(
            tr("The main field turns across so wide a grid, and one direction is only a mean.")
        )
    return Directions(field, magnetisation)


def _by_date(job: Job, plane: InputPlane) -> Angles:
    """IGRF's, at the middle of the grid."""
    middle = plane.grid.places(*(np.array(plane.grid.values.shape)[:, None] - 1) / 2)
    longitude, latitude = plane.frame.leave(*middle, earth_frame(plane.frame.wkt).wkt)
    field = main_field(longitude[0], latitude[0], plane.raster.height or 0.0, given_year(job))
    inclination, declination = (round(float(angle), 3) for angle in field_angles(field))
    return job.setting("INCLINATION", inclination), job.setting(
        "DECLINATION", declination
    ) + plane.north


def pole_filter(job: Job, plane: InputPlane, progress: Progress) -> tuple[Spectrum, Filter]:
    directions = read_directions(job, plane)
    most_gain = job.setting("MAX_GAIN") if job.given("MAX_GAIN") else None
    spectrum = Spectrum(plane.grid, progress)
    if most_gain is None and directions.unstable:
        job.tell(tr("Low latitude"), tr("the gain is held back where noise would win"))
    return spectrum, to_pole(spectrum, directions, most_gain)
