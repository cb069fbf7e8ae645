"""lodeline:bandfilter"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress, portion
from .. import parameters as declare
from ..job import Job
from .base import Transform, Transformed

if TYPE_CHECKING:
    from ..inputs.planes import InputPlane


class BandFilter(Transform):
    ID = "bandfilter"

    def displayName(self) -> str:
        return tr("Band and directional filter")

    def tags(self) -> list[str]:
        return tr("low pass,high pass,band pass,Butterworth,Gaussian,cosine,decorrugation").split(
            ","
        )

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Keeps the wavelengths between two limits. Give only the shortest for a low pass, "
                "or only the longest for a high pass. With neither, it removes what is under four "
                "cells long. Use it to remove noise, or stripes along the flight lines."
            ),
            tr(
                "With a strike it keeps, or removes, only the part of that band that strikes "
                "along it."
            ),
            tr(
                "Example: to remove the stripes of east–west flight lines 200 m apart, give a "
                "longest wavelength of 800, a strike of 90, and choose “Remove”."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        shapes = [tr("Butterworth"), tr("Gaussian"), tr("Cosine")]
        return [
            declare.number(
                "MIN_WAVELENGTH",
                tr("Shortest wavelength kept (m)"),
                tr("Half the amplitude passes here."),
                least=0,
            ),
            declare.number(
                "MAX_WAVELENGTH",
                tr("Longest wavelength kept (m)"),
                tr("Half the amplitude passes here."),
                least=0,
            ),
            declare.choice(
                "SHAPE", tr("Shape"), shapes, tr("The Gaussian is gentlest, and never rings.")
            ),
            declare.number(
                "AZIMUTH", tr("Strike of features (°)"), tr("Clockwise from true north.")
            ),
            declare.choice(
                "ACTION",
                tr("Features along that strike"),
                [tr("Keep"), tr("Remove")],
                tr("Only with a strike."),
            ),
            declare.needed(
                "WIDTH",
                tr("Angle each side of the strike (°)"),
                tr("Half the amplitude passes here."),
                20,
                True,
                0,
            ),
            declare.needed(
                "ORDER", tr("Order of the Butterworth filter"), tr("Higher is sharper."), 8, True, 1
            ),
        ]

    def apply(self, job: Job, plane: InputPlane, progress: Progress) -> Transformed:
        from ...numerics.fourier.filters import Shape, band_pass, directional
        from ...numerics.fourier.pipeline import Spectrum

        shortest, longest = job.positive("MIN_WAVELENGTH"), job.positive("MAX_WAVELENGTH")
        cell = float(plane.grid.steps.min())
        if shortest or not (longest or job.given("AZIMUTH")):
            shortest = job.setting("MIN_WAVELENGTH", 4 * float(f"{cell:.3g}"))
        if longest and job.setting("MAX_WAVELENGTH") <= (shortest or 0):
            raise InputError(tr("The longest wavelength must be above the shortest. Swap them."))
        if (limit := longest or shortest) and limit < cell:
            raise InputError(
                tr("{limit:g} m is less than a cell. Give wavelengths in metres.", limit=limit)
            )
        shape = Shape(job.option("SHAPE"))
        chosen = band_pass(
            shortest, longest, shape, job.setting("ORDER") if shape == Shape.BUTTERWORTH else 0
        )
        if job.given("AZIMUTH"):
            if not 0 < (width := job.setting("WIDTH")) <= 60:
                raise InputError(
                    tr("The angle each side must be above 0 and at most 60. Change it.")
                )
            chosen = directional(
                chosen, job.setting("AZIMUTH") + plane.north, width, job.option("ACTION") == 1
            )
        spectrum = Spectrum(plane.grid, portion(progress, 0, 0.65), (longest or shortest or 0) / 4)
        values = plane.back(spectrum.filtered(chosen, portion(progress, 0.65, 1), last=True))
        return Transformed(values, tr("{name}, filtered", name=plane.name), plane.unit)
