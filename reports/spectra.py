"""Report sections with curves: the radial spectrum, and the search for the optimum height."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..i18n import tr
from ..numerics.fourier.radial import RadialPower
from ..numerics.separation.optimum import CorrelationCurve
from ..numerics.separation.spectral import SpectralFactors
from .page import Page
from .palette import HIGH, LOW

_RING = {"marker": "o", "ms": 13, "mfc": "none", "mec": HIGH, "mew": 2}


def add_spectrum(page: Page, radial: RadialPower, factors: SpectralFactors) -> None:
    k, power = radial.wavenumber, np.log(radial.power)

    def draw(figure: Any) -> None:
        whole, close, gain = figure.subplots(1, 3, gridspec_kw={"width_ratios": (3, 3, 2)})
        near = k <= max(4 * factors.crossing, k[7])
        lines = (
            (factors.deep, LOW, tr("Deep: {depth:,.0f} m", depth=factors.deep.depth)),
            (factors.shallow, HIGH, tr("Shallow: {depth:,.0f} m", depth=factors.shallow.depth)),
        )
        for axes, shown in ((whole, k > 0), (close, near)):
            axes.plot(1000 * k[shown], power[shown], ".", color="#444444", ms=4)
            axes.set_ylim(axes.get_ylim())
            for segment, colour, label in lines:
                axes.plot(1000 * k[shown], segment.at(k[shown]), color=colour, label=label)
            axes.axhline(factors.noise, color="#999999", label=tr("Noise"))
            axes.axvline(1000 * factors.crossing, color="black", ls=":", label=tr("Break"))
            axes.set_xlabel(tr("Wavenumber (rad/km)"))
        whole.set_ylabel(tr("ln(power)"))
        whole.legend(frameon=False)
        fine = np.linspace(0, k[near][-1], 200)
        gain.plot(1000 * fine, factors.regional().response(fine, 0 * fine, fine), color=LOW)
        gain.set(xlabel=tr("Wavenumber (rad/km)"), ylabel=tr("Share kept in the regional"))

    page.heading(tr("Radial spectrum"))
    page.paragraph(
        tr("Each line's slope is −2 × a depth below the grid. The middle panel enlarges the break.")
    )
    page.figure(tr("Radial spectrum"), (11, 3.8), draw)


def add_optimum(page: Page, curve: CorrelationCurve) -> None:
    heights, answer = curve.heights[:-1], curve.by_chord()

    def chord(figure: Any) -> None:
        correlation, deviation, moving = figure.subplots(1, 3)
        correlation.plot(heights, curve.successive, ".-", color=LOW)
        correlation.plot(heights, curve.chord(), color="#999999", label=tr("Chord"))
        correlation.set(xlabel=tr("Height (m)"), ylabel=tr("Correlation with the next height"))
        correlation.ticklabel_format(useOffset=False)
        correlation.legend(frameon=False)
        deviation.plot(heights, curve.deviation, ".-", color=LOW)
        deviation.plot(answer, curve.deviation[heights == answer], **_RING)
        deviation.set(xlabel=tr("Height (m)"), ylabel=tr("Deviation from the chord"))
        moving.plot(*curve.by_range(), ".-", color=LOW)
        moving.set(
            xlabel=tr("Greatest height searched (m)"),
            ylabel=tr("Optimum height (m)"),
            ylim=(0, None),
        )

    def known(figure: Any) -> None:
        axes = figure.add_subplot()
        axes.plot(curve.heights, curve.with_known, ".-", color=LOW)
        axes.plot(curve.best, np.max(np.asarray(curve.with_known)), **_RING)
        axes.set(xlabel=tr("Height (m)"), ylabel=tr("Correlation with the known regional"))

    page.heading(tr("Optimum height"))
    if curve.with_known is not None:
        page.paragraph(tr("Against the known regional: {height:g} m.", height=curve.best))
        page.figure(tr("Correlation with the known regional"), (6, 3.4), known)
    page.paragraph(
        tr(
            "By the chord: {height:g} m. The right panel shows the answer for each shorter search. "
            "If it is still climbing, the range decides the answer as much as the data do.",
            height=answer,
        )
    )
    page.figure(tr("Optimum height"), (11, 3.6), chord)
