"""lodeline:regionalupward"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...i18n import tr
from .. import parameters as declare
from .base import SeparationAlgorithm


class RegionalUpwardAlgorithm(SeparationAlgorithm):
    ID = "regionalupward"
    FUNCTION = "regional_upward"
    TAGS = "regional,residual,continuation,optimum height,regional-residual separation"

    def displayName(self) -> str:
        return tr("Regional by upward continuation")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Takes the field on a higher level as the regional. It has a physical meaning at "
                "every height, but the regional loses some strength too, which stays in the "
                "residual. Use it when the targets are shallow and the regional is no simple trend."
            ),
            tr(
                "Example: choose a Bouguer grid and leave the height empty for the optimum one. To "
                "see how sure that is, use “Optimum height of continuation”."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return [
            declare.number(
                "HEIGHT", tr("Height above the grid (m)"), tr("Empty means the optimum."), least=0
            ),
            QgsProcessingOutputNumber("HEIGHT_USED", tr("Height used (m)")),
        ]
