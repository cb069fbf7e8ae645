"""lodeline:pseudogravity"""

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


class Pseudogravity(Transform):
    ID = "pseudogravity"

    def displayName(self) -> str:
        return tr("Pseudogravity")

    def tags(self) -> list[str]:
        return tr("magnetic,Poisson,gravity,potential").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Gives the gravity that the magnetic bodies would make if their density were in "
                "proportion to their magnetisation. Use it to compare magnetics with gravity, or "
                "before looking for edges. The grid must be in nT."
            ),
            tr(
                "Example: choose a level total-field grid, give its inclination and declination, "
                "and compare the result with the Bouguer map."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return [
            *declare.magnetic_directions(),
            declare.needed(
                "DENSITY", tr("Density contrast (kg/m³)"), tr("Only scales the result."), 100
            ),
            declare.needed(
                "MAGNETISATION", tr("Magnetisation (A/m)"), tr("That goes with that density."), 1
            ),
            declare.most_gain(),
        ]

    def apply(self, job: Job, plane: InputPlane, progress: Progress) -> Transformed:
        from ...numerics.fourier.magnetic import pseudogravity
        from .directions import pole_filter

        density, magnetisation = job.setting("DENSITY"), job.setting("MAGNETISATION")
        if not (density and magnetisation):
            raise InputError(tr("The density or the magnetisation is zero. Give any other value."))
        spectrum, pole = pole_filter(job, plane, portion(progress, 0, 0.65))
        chosen = pseudogravity(pole, density, magnetisation)
        values = plane.back(spectrum.filtered(chosen, portion(progress, 0.65, 1), last=True))
        return Transformed(values, tr("Pseudogravity of {name}", name=plane.name), "mGal")
