"""lodeline:edges"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from .. import parameters as declare
from .base import TransformAlgorithm


class EdgeMapAlgorithm(TransformAlgorithm):
    ID = "edges"
    FUNCTION = "edges"

    def displayName(self) -> str:
        return tr("Edges: tilt and gradients")

    def tags(self) -> list[str]:
        return tr("tilt,horizontal gradient,total gradient,analytic signal,contact").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Shows the outlines of bodies. The tilt is positive over a body and crosses zero "
                "near its edge, for strong and weak bodies alike. The horizontal gradient peaks "
                "over edges. The total gradient depends little on the direction of magnetisation. "
                "Use it to map contacts and faults."
            ),
            tr(
                "Example: reduce a magnetic grid to the pole, choose it here with “Tilt”, and "
                "trace the zero contour."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        names = [tr("Tilt"), tr("Horizontal gradient"), tr("Total gradient")]
        return [declare.choice("METHOD", tr("Method"), names, tr("The tilt is in degrees."))]
