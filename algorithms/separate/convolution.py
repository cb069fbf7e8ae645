"""lodeline:regionalconvolution"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress, portion
from .. import parameters as declare
from ..job import Job
from .base import Separation

if TYPE_CHECKING:
    import numpy as np

    from ..inputs.planes import InputPlane


class RegionalConvolution(Separation):
    ID = "regionalconvolution"

    def displayName(self) -> str:
        return tr("Regional by averaging")

    def tags(self) -> list[str]:
        return tr("regional,residual,Griffin,ring,moving average,Gaussian,convolution").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Takes an average around each cell as the regional: on a ring, as Griffin did, "
                "over a square, or with Gaussian weights. Anomalies narrower than the radius go to "
                "the residual, with a faint halo of the other sign. Use it when you know the "
                "width of your targets."
            ),
            tr(
                "Example: choose a Bouguer grid, and a radius about as large as the widest anomaly "
                "that you want in the residual."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        windows = [tr("Griffin's ring"), tr("Moving average"), tr("Gaussian")]
        return [
            declare.choice(
                "METHOD", tr("Average"), windows, tr("The Gaussian leaves the fewest false rings.")
            ),
            declare.number(
                "RADIUS",
                tr("Radius (m)"),
                tr(
                    "The ring's, half the square's side, or two Gaussian standard deviations. "
                    "Empty means a tenth of the grid's width."
                ),
                least=0,
            ),
        ]

    def regional(self, job: Job, plane: InputPlane, progress: Progress) -> np.ndarray:
        from ...numerics.fourier.filters import Window, averaging, usual_radius
        from ...numerics.fourier.pipeline import Spectrum

        window, radius = (
            Window(job.option("METHOD")),
            job.setting("RADIUS", usual_radius(plane.grid)),
        )
        low, high = float(plane.grid.steps.min()) / 2, plane.grid.size / 2
        if not low <= radius <= high:
            raise InputError(
                tr("Give a radius from {low:.4g} to {high:,.0f} m, or none.", low=low, high=high)
            )
        spectrum = Spectrum(plane.grid, portion(progress, 0, 0.65), radius / 2)
        return spectrum.filtered(averaging(window, radius), portion(progress, 0.65, 1))
