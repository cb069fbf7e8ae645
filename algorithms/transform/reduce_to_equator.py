"""lodeline:reducetoequator"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from .. import parameters as declare
from .base import TransformAlgorithm


class ReduceToEquatorAlgorithm(TransformAlgorithm):
    ID = "reducetoequator"
    FUNCTION = "reduce_to_equator"
    TAGS = "RTE,magnetic,remanence,inclination,low latitude,reduction to the equator"

    def displayName(self) -> str:
        return tr("Reduce to the equator (RTE)")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Reduction to the equator (RTE) gives the total-field anomaly as if the main "
                "field and the magnetisation were level, along the declination. It is stable at "
                "any latitude. Bodies show as lows, stretched from east to west. Use it near the "
                "magnetic equator, instead of reducing to the pole."
            ),
            tr(
                "Example: choose a level total-field grid from near the equator, with an "
                "inclination of −8 and a declination of −4."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return declare.magnetic_directions()
