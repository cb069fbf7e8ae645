"""lodeline:bandfilter"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from .. import parameters as declare
from .base import TransformAlgorithm


class BandFilterAlgorithm(TransformAlgorithm):
    ID = "bandfilter"
    FUNCTION = "band_filter"
    TAGS = (
        "low pass,high pass,band pass,Butterworth,Gaussian,cosine,decorrugation,low-pass,high-pass,"
        "band-pass,bandpass,FFT"
    )

    def displayName(self) -> str:
        return tr("Band-pass and directional filter")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Keeps the wavelengths between two limits. Give only the shortest for a low pass, "
                "or only the longest for a high pass. With neither, it removes what is under four "
                "cells long. Use it to remove noise, or stripes along the flight lines."
            ),
            tr(
                "With a strike it keeps, or removes, only the part of that band that strikes "
                "along it."
            ),
            tr(
                "Example: to remove the stripes of east–west flight lines 200 m apart, give a "
                "longest wavelength of 800, a strike of 90, and choose “Remove”."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        shapes = [tr("Butterworth"), tr("Gaussian"), tr("Cosine")]
        return [
            declare.number(
                "MIN_WAVELENGTH",
                tr("Shortest wavelength kept (m)"),
                tr("Half the amplitude passes here."),
                least=0,
            ),
            declare.number(
                "MAX_WAVELENGTH",
                tr("Longest wavelength kept (m)"),
                tr("Half the amplitude passes here."),
                least=0,
            ),
            declare.choice(
                "SHAPE", tr("Shape"), shapes, tr("The Gaussian is gentlest, and never rings.")
            ),
            declare.number(
                "AZIMUTH", tr("Strike of features (°)"), tr("Clockwise from true north.")
            ),
            declare.choice(
                "ACTION",
                tr("Features along that strike"),
                [tr("Keep"), tr("Remove")],
                tr("Only with a strike."),
            ),
            declare.needed(
                "WIDTH",
                tr("Angle each side of the strike (°)"),
                tr("Half the amplitude passes here."),
                20,
                True,
                0,
            ),
            declare.needed(
                "ORDER", tr("Order of the Butterworth filter"), tr("Higher is sharper."), 8, True, 1
            ),
        ]
