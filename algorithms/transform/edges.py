"""lodeline:edges"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from .. import parameters as declare
from .base import TransformAlgorithm


class EdgeMapAlgorithm(TransformAlgorithm):
    ID = "edges"
    FUNCTION = "edges"
    TAGS = (
        "tilt angle,tilt derivative,TDR,analytic signal,total gradient,total horizontal derivative,"
        "THD,horizontal gradient,edge detection,contact"
    )

    def displayName(self) -> str:
        return tr("Tilt, analytic signal and edges")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Shows the outlines of bodies. The tilt angle is positive over a body and crosses "
                "zero near its edge, for strong and weak bodies alike. The horizontal gradient "
                "(THD) peaks over edges. The total gradient, or analytic signal amplitude, "
                "depends little on the direction of magnetisation. Use it to map contacts and "
                "faults."
            ),
            tr(
                "Example: reduce a magnetic grid to the pole, choose it here with “Tilt”, and "
                "trace the zero contour."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        names = [tr("Tilt"), tr("Horizontal gradient"), tr("Total gradient")]
        return [declare.choice("METHOD", tr("Method"), names, tr("The tilt is in degrees."))]
