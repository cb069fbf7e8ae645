"""lodeline:regionalconvolution"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from .. import parameters as declare
from .base import SeparationAlgorithm


class RegionalConvolutionAlgorithm(SeparationAlgorithm):
    ID = "regionalconvolution"
    FUNCTION = "regional_convolution"
    TAGS = (
        "regional,residual,Griffin,ring,moving average,Gaussian,convolution,"
        "regional-residual separation"
    )

    def displayName(self) -> str:
        return tr("Regional by averaging")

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
