"""The report of an equivalent-source reduction."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..i18n import tr
from ..numerics.equivalent.fit import Fit
from ..numerics.progress import Progress
from .maps import Cells, draw_anomaly, label_map
from .page import Page, Story, plain
from .palette import HIGH, LOW, UNCERTAINTY

_MOST_DOTS = 20_000
_MOST_LISTED = 15


@dataclass(frozen=True, eq=False)
class GridPicture:
    """A grid, and its uncertainty if that is known. Both are in `unit`."""

    label: str
    cells: Cells
    deviations: Cells | None
    unit: str


def grid_report(
    story: Story, cells: Cells, deviations: Cells | None = None, unit: str = ""
) -> Page:
    """The map, that of its uncertainty if any, and the parameters. `unit` is the grid's."""
    page = Page(story.title, story.warnings)
    _add_maps(page, GridPicture(story.grid_label, cells, deviations, unit), tr("Uncertainty"))
    page.parameters(story.facts)
    return page


def add_pole(page: Page, picture: GridPicture) -> None:
    page.heading(tr("Reduced to the pole"))
    page.paragraph(
        tr(
            "Each body should show as a high over itself. A low to one side of it points to "
            "remanence. The broadest features are the least sure, since they depend on what lies "
            "outside the survey."
        )
    )
    _add_maps(page, picture, tr("Uncertainty at the pole"))


def add_amplitude(page: Page, picture: GridPicture) -> None:
    page.heading(tr("Amplitude of the anomalous vector"))
    page.paragraph(tr("It peaks close to each body, whatever the direction of its magnetisation."))
    _add_maps(page, picture, "")


def _add_maps(page: Page, picture: GridPicture, heading_of_doubt: str) -> None:
    cells, deviations = picture.cells, picture.deviations
    width, height = cells.inches()
    inches = (width + 2, height + 0.6)
    page.figure(
        tr("Map of the grid"),
        inches,
        lambda figure: draw_anomaly(figure, figure.add_subplot(), cells, picture.label),
    )
    if deviations is None:
        return
    page.heading(heading_of_doubt)
    page.paragraph(
        tr(
            "One standard deviation: {usual:.2g} {unit} at the median, where the grid itself "
            "varies by {spread:.2g}. About 19 cells in 20 should be within twice this of the "
            "truth. Neighbouring cells err together, most of all high above the stations.",
            usual=float(np.nanmedian(deviations.values)),
            spread=float(np.nanstd(cells.values)),
            unit=picture.unit,
        )
    )
    label = tr("Standard deviation ({unit})", unit=picture.unit)
    page.figure(
        tr("Map of the uncertainty"),
        inches,
        lambda figure: draw_anomaly(
            figure, figure.add_subplot(), deviations, label, colours=UNCERTAINTY
        ),
    )


def add_stations(page: Page, fit: Fit, unit: str, robust: bool, progress: Progress) -> None:
    """The misfit, the suspects and the validation."""
    progress(0)
    page.heading(tr("Misfit at the stations"))
    page.paragraph(
        tr(
            "Observed less predicted. Noise looks like pepper and salt; patches or stripes of one "
            "colour point to sources that are too deep, or to lines that need levelling."
        )
    )
    page.figure(tr("Misfit"), (9.6, 4.8), lambda figure: _misfit(figure, fit, unit))
    _list_suspects(page, fit, robust)
    progress(0.5)
    add_validation(page, fit, unit)


def add_validation(page: Page, fit: Fit, unit: str) -> None:
    page.heading(tr("Validation"))
    page.paragraph(
        tr(
            "Each reading was predicted with itself left out. The ring marks the depth that was "
            "used. Among equal errors it is the shallowest that is quick to fit."
        )
    )
    if fit.survey.pattern.in_lines:
        page.paragraph(
            tr(
                "The readings run in lines. With everything within {gap:.0f} m left out too, the "
                "error is {error:.3g} {unit}.",
                gap=fit.search.gap,
                error=fit.cv_rms,
                unit=unit,
            )
        )
    page.figure(tr("Validation"), (6.4, 3.4), lambda figure: _curve(figure, fit, unit))


def _misfit(figure: Any, fit: Fit, unit: str) -> None:
    suspect = fit.suspect
    plan, histogram = figure.subplots(1, 2, gridspec_kw={"width_ratios": (5, 3)})
    points, residuals = fit.survey.readings.points, fit.residuals
    shown = slice(None, None, -(-len(residuals) // _MOST_DOTS))
    limit = float(np.quantile(np.abs(residuals[shown]), 0.98)) + 1e-12
    size = float(np.clip(25_000 / len(residuals[shown]), 1.5, 30))
    label = plain(tr("Misfit ({unit})", unit=unit))
    plan.set_facecolor("#d9d9d9")
    dots = plan.scatter(
        *points[shown, :2].T / 1000,
        size,
        residuals[shown],
        cmap="RdBu_r",
        vmin=-limit,
        vmax=limit,
        lw=0,
    )
    if suspect.any():
        rings = points[suspect][:300, :2].T / 1000
        plan.scatter(*rings, 70, facecolors="none", edgecolors="black", label=tr("Suspect"))
        plan.legend(loc="lower right", bbox_to_anchor=(1, 1), frameon=False, borderpad=0)
    figure.colorbar(dots, ax=plan, label=label, extend="both", shrink=0.85)
    label_map(plan)
    counts, edges = np.histogram(residuals, 61, (-2 * limit, 2 * limit))
    histogram.stairs(counts, edges, fill=True, color=LOW)
    histogram.set(xlabel=label, ylabel=tr("Stations"))


def _list_suspects(page: Page, fit: Fit, robust: bool) -> None:
    found, scores = np.flatnonzero(fit.suspect), fit.scores
    if not len(found):
        page.paragraph(tr("No station stands out from its neighbours."))
        return
    page.paragraph(
        tr("Suspects were given no weight in the fit.")
        if robust
        else tr("Suspects kept their weight in the fit.")
    )
    page.paragraph(
        tr(
            "Suspect stations: {count:,}. Each disagrees with its neighbours, from a bad reading, "
            "a wrong height or a small shallow body. The worst:",
            count=len(found),
        )
    )
    points, values = fit.survey.readings.points, fit.survey.readings.values
    worst = found[np.argsort(-np.abs(scores[found]))[:_MOST_LISTED]]
    header = (tr("Easting (m)"), tr("Northing (m)"), tr("Height (m)"), tr("Observed"))
    page.table(
        (
            (*(f"{each:.1f}" for each in points[i]), f"{values[i]:.8g}", f"{scores[i]:+.1f}")
            for i in worst
        ),
        (*header, tr("Misfit (standard deviations)")),
    )


def _curve(figure: Any, fit: Fit, unit: str) -> None:
    axes, depths, errors = figure.add_subplot(), fit.search.depths, fit.search.errors[:, 0]
    axes.plot(depths, errors, "o-", color=LOW)
    chosen = depths == fit.search.depth
    axes.plot(depths[chosen], errors[chosen], "o", ms=13, mfc="none", mec=HIGH, mew=2)
    axes.set(xlabel=tr("Depth of the sources (m)"), xscale="log")
    axes.set_xticks(depths, [f"{depth:g}" for depth in depths])
    axes.set_xticks([], minor=True)
    axes.set_ylabel(plain(tr("Held-out RMS ({unit})", unit=unit)))
    axes.set_ylim(0, 1.15 * errors.max() or 1)
    axes.grid(color="#eeeeee")
