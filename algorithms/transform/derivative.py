"""lodeline:derivative"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from .. import parameters as declare
from .base import TransformAlgorithm


class DerivativeAlgorithm(TransformAlgorithm):
    ID = "derivative"
    FUNCTION = "derivative"
    TAGS = (
        "vertical,horizontal,gradient,1VD,2VD,second vertical derivative,first vertical derivative,"
        "horizontal derivative,FVD,SVD"
    )

    def displayName(self) -> str:
        return tr("Vertical or horizontal derivative")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Gives the rate of change of the field, per metre, in any direction and of any "
                "order. Vertical derivatives sharpen shallow bodies; horizontal ones peak over "
                "contacts. Each order amplifies noise. Use it to tell close bodies apart."
            ),
            tr(
                "Example: choose a Bouguer grid, the direction “Down” and the order 2 for the "
                "second vertical derivative, which shows where the residual anomalies are."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        directions = [tr("Down"), tr("Up"), tr("East"), tr("North"), tr("Along the azimuth")]
        return [
            declare.choice(
                "DIRECTION", tr("Direction"), directions, tr("Down is positive over a peak.")
            ),
            declare.number("AZIMUTH", tr("Azimuth (°)"), tr("Clockwise from true north.")),
            declare.needed(
                "ORDER", tr("Order"), tr("Up to 6. Downward it may be a fraction."), 1, least=0
            ),
        ]
