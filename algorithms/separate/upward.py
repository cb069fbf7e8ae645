"""lodeline:regionalupward"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...i18n import tr
from ...numerics.progress import Progress, portion
from .. import parameters as declare
from ..job import Job
from .base import Separation

if TYPE_CHECKING:
    import numpy as np

    from ..inputs.planes import InputPlane


class RegionalUpward(Separation):
    ID = "regionalupward"

    def displayName(self) -> str:
        return tr("Regional by upward continuation")

    def tags(self) -> list[str]:
        return tr("regional,residual,continuation,optimum height").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Takes the field on a higher level as the regional. It has a physical meaning at "
                "every height, but the regional loses some strength too, which stays in the "
                "residual. Use it when the targets are shallow and the regional is no simple trend."
            ),
            tr(
                "Example: choose a Bouguer grid and leave the height empty for the optimum one. To "
                "see how sure that is, use “Optimum height of continuation”."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return [
            declare.number(
                "HEIGHT", tr("Height above the grid (m)"), tr("Empty means the optimum."), least=0
            ),
            QgsProcessingOutputNumber("HEIGHT_USED", tr("Height used (m)")),
        ]

    def regional(self, job: Job, plane: InputPlane, progress: Progress) -> np.ndarray:
        from ...numerics.fourier.filters import upward
        from ...numerics.fourier.pipeline import Spectrum
        from ...numerics.separation.optimum import optimum_curve
        from ...reports.spectra import add_optimum

        height = job.positive("HEIGHT")
        spectrum = Spectrum(plane.grid, portion(progress, 0, 0.2), height or plane.grid.size / 10)
        if height is None:
            curve = optimum_curve(spectrum, portion(progress, 0.2, 0.9))
            job.sections.append(lambda page: add_optimum(page, curve))
            height = curve.best
        job.numbers["HEIGHT_USED"] = job.setting("HEIGHT", height)
        return spectrum.filtered(upward(height), portion(progress, 0.9, 1))
