"""lodeline:spectrum"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from ..job import Job


class RadialSpectrum(Algorithm):
    ID = "spectrum"
    GROUP = "transform"

    def displayName(self) -> str:
        return tr("Radial spectrum and depths")

    def tags(self) -> list[str]:
        return tr("power spectrum,depth,Spector,wavelength").split(",")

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

    def work(self, job: Job) -> dict[str, Any]:
        import numpy as np

        from ...numerics.separation.spectral import local_depths
        from ...reports.page import Page
        from ...reports.spectra import add_spectrum
        from ..inputs.planes import InputPlane
        from ..outputs.layers import write_table
        from .factors import factorised

        plane = InputPlane(job, 30, job.step(0, 0.2, tr("Reading the grid")), True)
        _, radial, factors = factorised(job, plane, job.step(0.2, 0.9, tr("Filtering")))
        k = radial.wavenumber
        columns = {
            "wavenumber": k,
            "wavelength": 2 * np.pi / k,
            "power": radial.power,
            "ln_power": np.log(radial.power),
            "depth": local_depths(radial),
            "segment": np.array(["deep", "shallow", "noise"])[
                (k > factors.crossing) * 1 + (k > factors.noise_from)
            ],
        }
        title = tr("Spectrum of {name}", name=plane.name)
        write_table(job, "OUTPUT", columns, title, job.step(0.9, 0.95))
        if job.outputs.wants("REPORT"):
            page = Page(title, job.warnings)
            add_spectrum(page, radial, factors)
            page.parameters(job.facts)
            job.outputs.page("REPORT", page)
        return job.numbers
