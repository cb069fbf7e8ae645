"""lodeline:continuation"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from .. import parameters as declare
from .base import TransformAlgorithm


class ContinuationAlgorithm(TransformAlgorithm):
    ID = "continuation"
    FUNCTION = "continuation"
    TAGS = "upward continuation,downward continuation,height,smooth,FFT"

    def displayName(self) -> str:
        return tr("Upward or downward continuation")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Gives the field as it would be measured on a higher or lower level. Upward "
                "continuation hides shallow bodies and noise; downward continuation sharpens "
                "them, and works only above the sources. Use it to look deeper, or to match a "
                "survey flown at another height."
            ),
            tr(
                "Going down, the short wavelengths that would be swamped by noise are cut off. The "
                "cut is chosen from the spectrum, and the log says where."
            ),
            tr(
                "Example: choose a level magnetic grid and a distance of 500 to see the deeper "
                "bodies."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return [
            declare.needed("DISTANCE", tr("Distance up (m)"), tr("Negative goes down."), 100),
            declare.number(
                "CUTOFF",
                tr("Going down: shortest wavelength kept (m)"),
                tr("Empty means where the noise takes over."),
                advanced=True,
                least=0,
            ),
        ]
