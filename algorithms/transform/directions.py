"""The directions of the main field and the magnetisation, in the grid's terms."""

from __future__ import annotations

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.fourier.magnetic import Angles, Directions, to_pole
from ...numerics.fourier.pipeline import Filter, Spectrum
from ...numerics.progress import Progress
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

    field = magnetisation = angles("INCLINATION", "DECLINATION")
    if job.given("MAG_INCLINATION") or job.given("MAG_DECLINATION"):
        magnetisation = angles("MAG_INCLINATION", "MAG_DECLINATION")
    job.tell(tr("True north"), tr("{angle:+.2f}° from the grid's", angle=plane.north))
    if plane.grid.size > 500_000:
        job.warn(
            tr("The main field turns across so wide a grid, and one direction is only a mean.")
        )
    return Directions(field, magnetisation)


def pole_filter(job: Job, plane: InputPlane, progress: Progress) -> tuple[Spectrum, Filter]:
    directions = read_directions(job, plane)
    most_gain = job.setting("MAX_GAIN") if job.given("MAX_GAIN") else None
    spectrum = Spectrum(plane.grid, progress)
    if most_gain is None and directions.unstable:
        job.tell(tr("Low latitude"), tr("the gain is held back where noise would win"))
    return spectrum, to_pole(spectrum, directions, most_gain)
