"""lodeline:reducetoequator"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from ...numerics.progress import Progress, portion
from .. import parameters as declare
from ..job import Job
from .base import Transform, Transformed

if TYPE_CHECKING:
    from ..inputs.planes import InputPlane


class ReduceToEquator(Transform):
    ID = "reducetoequator"

    def displayName(self) -> str:
        return tr("Reduce to the equator")

    def tags(self) -> list[str]:
        return tr("RTE,magnetic,remanence,inclination,low latitude").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Gives the total-field anomaly as if the main field and the magnetisation were "
                "level, along the declination. It is stable at any latitude. Bodies show as lows, "
                "stretched from east to west. Use it near the magnetic equator, instead of "
                "reducing to the pole."
            ),
            tr(
                "Example: choose a level total-field grid from near the equator, with an "
                "inclination of −8 and a declination of −4."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return declare.magnetic_directions()

    def apply(self, job: Job, plane: InputPlane, progress: Progress) -> Transformed:
        from ...numerics.fourier.magnetic import to_equator
        from ...numerics.fourier.pipeline import Spectrum
        from .directions import read_directions

        chosen = to_equator(read_directions(job, plane))
        spectrum = Spectrum(plane.grid, portion(progress, 0, 0.65))
        values = plane.back(spectrum.filtered(chosen, portion(progress, 0.65, 1), last=True))
        return Transformed(values, tr("{name} at the equator", name=plane.name), plane.unit)
