"""lodeline:regionalspectral"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from .. import parameters as declare
from .base import SeparationAlgorithm


class RegionalSpectralAlgorithm(SeparationAlgorithm):
    ID = "regionalspectral"
    FUNCTION = "regional_spectral"
    TAGS = (
        "regional,residual,matched filter,Wiener,spectrum,regional-residual separation,"
        "spectral factorization"
    )

    def displayName(self) -> str:
        return tr("Regional by spectral factorisation")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Fits lines for deep sources, shallow sources and noise to the radial spectrum, "
                "and keeps of each wavelength the share that belongs to the deep ones. Use it when "
                "the spectrum has a clear break."
            ),
            tr(
                "Example: choose a Bouguer grid and press Run. If the report shows a better break, "
                "give its wavelength and run again."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return [declare.spectral_break(), *declare.spectral_numbers()]
