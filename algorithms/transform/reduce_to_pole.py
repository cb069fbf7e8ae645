"""lodeline:reducetopole"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from .. import parameters as declare
from .base import TransformAlgorithm


class ReduceToPoleAlgorithm(TransformAlgorithm):
    ID = "reducetopole"
    FUNCTION = "reduce_to_pole"
    TAGS = "RTP,magnetic,remanence,inclination,low latitude,reduction to the pole,TMI"

    def displayName(self) -> str:
        return tr("Reduce to the pole (RTP)")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Reduction to the pole (RTP) gives the total-field anomaly as if the main field "
                "and the magnetisation were vertical, which centres each anomaly over its body. "
                "Use it before you separate or interpret a magnetic grid."
            ),
            tr(
                "Below about 27° of inclination the plain filter turns noise into north–south "
                "stripes. Lodeline then holds back only the wavelengths where noise would win, and "
                "keeps the phase exact."
            ),
            tr("Give the date for a wide grid: the main field is then followed across it."),
            tr(
                "Example: choose a level total-field grid from Queensland, with an inclination of "
                "−53 and a declination of 6."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return [*declare.magnetic_directions(), declare.most_gain()]
