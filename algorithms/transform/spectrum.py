"""lodeline:spectrum"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from ..outputs.look import Look, Style

if TYPE_CHECKING:
    from ..job import Job


class RadialSpectrumAlgorithm(Algorithm):
    ID = "spectrum"
    FUNCTION = "radial_spectrum"
    TAGS = "power spectrum,depth,Spector,wavelength,radial spectrum,radially averaged,FFT"
    GROUP = "transform"

    def displayName(self) -> str:
        return tr("Power spectrum and depths")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Averages the power of a grid in rings of wavenumber. Sources at one depth make a "
                "straight stretch in its logarithm, whose slope gives that depth below the grid. "
                "Use it to see whether there are deep and shallow sources to separate, and where "
                "the noise begins."
            ),
            tr("The depths are averages. Wide bodies make them too great."),
            tr(
                "Example: choose a Bouguer grid and press Run. Read the wavelength of the break in "
                "the report, and use it in a band filter."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            *declare.level_grid([declare.spectral_break()]),
            declare.sink(
                "OUTPUT", tr("Spectrum"), tr("A table with a row for each ring."), declare.TABLES
            ),
            declare.report(tr("The spectrum with its fitted lines."), True),
            *declare.spectral_numbers(),
        ]

    def work(self, job: Job) -> None:
        job.outputs.table("OUTPUT", job.call(job.grid()).table, Style(Look.VALUES))
