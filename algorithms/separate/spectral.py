"""lodeline:regionalspectral"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from ...numerics.progress import Progress, portion
from .. import parameters as declare
from ..job import Job
from .base import Separation

if TYPE_CHECKING:
    import numpy as np

    from ..inputs.planes import InputPlane


class RegionalSpectral(Separation):
    ID = "regionalspectral"

    def displayName(self) -> str:
        return tr("Regional by spectral factorisation")

    def tags(self) -> list[str]:
        return tr("regional,residual,matched filter,Wiener,spectrum").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Fits lines for deep sources, shallow sources and noise to the radial spectrum, "
                "and keeps of each wavelength the share that belongs to the deep ones. Use it when "
                "the spectrum has a clear break."
            ),
            tr(
                "Example: choose a Bouguer grid and press Run. If the report shows a better break, "
                "give its wavelength and run again."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return [declare.spectral_break(), *declare.spectral_numbers()]

    def regional(self, job: Job, plane: InputPlane, progress: Progress) -> np.ndarray:
        from ...reports.spectra import add_spectrum
        from ..transform.factors import factorised

        spectrum, radial, factors = factorised(job, plane, portion(progress, 0, 0.7))
        job.sections.append(lambda page: add_spectrum(page, radial, factors))
        return spectrum.filtered(factors.regional(), portion(progress, 0.7, 1))
