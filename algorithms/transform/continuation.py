"""lodeline:continuation"""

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


class Continuation(Transform):
    ID = "continuation"

    def displayName(self) -> str:
        return tr("Continue up or down")

    def tags(self) -> list[str]:
        return tr("upward,downward,continuation,height,smooth").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Gives the field as it would be measured on a higher or lower level. Up hides "
                "shallow bodies and noise; down sharpens them, and works only above the sources. "
                "Use it to look deeper, or to match a survey flown at another height."
            ),
            tr(
                "Going down, the short wavelengths that would be swamped by noise are cut off. The "
                "cut is chosen from the spectrum, and the log says where."
            ),
            tr(
                "Example: choose a level magnetic grid and a distance of 500 to see the deeper "
                "bodies."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return [
            declare.needed("DISTANCE", tr("Distance up (m)"), tr("Negative goes down."), 100),
            declare.number(
                "CUTOFF",
                tr("Going down: shortest wavelength kept (m)"),
                tr("Empty means where the noise takes over."),
                advanced=True,
                least=0,
            ),
        ]

    def apply(self, job: Job, plane: InputPlane, progress: Progress) -> Transformed:
        import numpy as np

        from ...numerics.fourier.filters import downward, downward_cutoff, upward
        from ...numerics.fourier.pipeline import Spectrum
        from ...numerics.fourier.radial import Rings

        distance, cutoff = job.setting("DISTANCE"), job.positive("CUTOFF")
        if plane.raster.height is not None:
            job.settings["TARGET_HEIGHT"] = repr(plane.raster.height + distance)
        spectrum = Spectrum(plane.grid, portion(progress, 0, 0.65), abs(distance))
        chosen, title = (
            upward(distance),
            tr("{name} up {distance:g} m", name=plane.name, distance=distance),
        )
        if distance < 0:
            safe, amplifies = downward_cutoff(Rings(spectrum).radial(), -distance)
            cutoff = job.setting("CUTOFF", float(f"{2 * np.pi / safe:.3g}"))
            if job.given("CUTOFF") and 2 * np.pi / cutoff * -distance > 30:
                raise InputError(
                    tr("That cut would amplify noise beyond all use. Raise it, or leave it empty.")
                )
            if not amplifies:
                job.warn(
                    tr(
                        "The data cannot carry the field that far down: it may be below the "
                        "sources. The result is only a smoothed guess."
                    )
                )
            chosen = downward(-distance, 2 * np.pi / cutoff)
            title = tr("{name} down {distance:g} m", name=plane.name, distance=-distance)
        return Transformed(
            plane.back(spectrum.filtered(chosen, portion(progress, 0.65, 1), last=True)),
            title,
            plane.unit,
        )
