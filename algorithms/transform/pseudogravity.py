"""lodeline:pseudogravity"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from .. import parameters as declare
from .base import TransformAlgorithm


class PseudogravityAlgorithm(TransformAlgorithm):
    ID = "pseudogravity"
    FUNCTION = "pseudogravity"
    TAGS = "magnetic,Poisson,gravity,potential"

    def displayName(self) -> str:
        return tr("Pseudogravity")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Gives the gravity that the magnetic bodies would make if their density were in "
                "proportion to their magnetisation. Use it to compare magnetics with gravity, or "
                "before looking for edges. The grid must be in nT."
            ),
            tr(
                "Example: choose a level total-field grid, give its inclination and declination, "
                "and compare the result with the Bouguer map."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return [
            *declare.magnetic_directions(),
            declare.needed(
                "DENSITY", tr("Density contrast (kg/m³)"), tr("Only scales the result."), 100
            ),
            declare.needed(
                "MAGNETISATION", tr("Magnetisation (A/m)"), tr("That goes with that density."), 1
            ),
            declare.most_gain(),
        ]
