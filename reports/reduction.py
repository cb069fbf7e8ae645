"""The report of an equivalent-source reduction."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..i18n import tr
from ..numerics.equivalent.fit import Fit
from ..numerics.progress import Progress, silent
from .maps import Cells, draw_anomaly, label_map
from .page import Page, Story, plain
from .palette import HIGH, LOW

_MOST_DOTS = 20_000
_MOST_LISTED = 15


def grid_report(story: Story, cells: Cells) -> Page:
    page, (width, height) = Page(story.title, story.warnings), cells.inches()
    page.figure(
        tr("Map of the grid"),
        (width + 2, height + 0.6),
        lambda figure: draw_anomaly(figure, figure.add_subplot(), cells, story.grid_label),
    )
    page.parameters(story.facts)
    return page


def reduction_report(
    story: Story,
    cells: Cells,
    fit: Fit,
    scores: np.ndarray,
    suspect: np.ndarray,
    progress: Progress = silent,
) -> Page:
    page = grid_report(story, cells)
    progress(0.35)
    page.heading(tr("Misfit at the stations"))
    page.paragraph(
        tr(
            "Observed less predicted. Noise looks like pepper and salt; patches or stripes of one "
            "colour point to sources that are too deep, or to lines that need levelling."
        )
    )
    page.figure(tr("Misfit"), (9.6, 4.8), lambda figure: _misfit(figure, fit, suspect, story.unit))
    _list_suspects(page, fit, scores, suspect)
    progress(0.7)
    add_validation(page, fit, story.unit)
    return page


def add_validation(page: Page, fit: Fit, unit: str) -> None:
    page.heading(tr("Validation"))
    if fit.survey.pattern.in_lines:
        how = tr(
            "The readings run in lines, so each was predicted with everything within {gap:.0f} m "
            "of it left out.",
            gap=fit.search.gap,
        )
    else:
        how = tr("Each station was predicted with itself left out.")
    why = tr(
        "The ring marks the choice. Among near-equal errors Lodeline takes the deepest sources "
        "that fit without cancelling each other."
    )
    page.paragraph(f"{how} {why}")
    page.figure(tr("Validation"), (9.6, 3.6), lambda figure: _curves(figure, fit, unit))


def _misfit(figure: Any, fit: Fit, suspect: np.ndarray, unit: str) -> None:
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


def _list_suspects(page: Page, fit: Fit, scores: np.ndarray, suspect: np.ndarray) -> None:
    found = np.flatnonzero(suspect)
    if not len(found):
        page.paragraph(tr("No station stands out from its neighbours."))
        return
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


def _curves(figure: Any, fit: Fit, unit: str) -> None:
    search = fit.search
    by_depth, by_damping = figure.subplots(1, 2, sharey=True)
    by_depth.plot(search.depths, search.errors.min(axis=1), "o-", color=LOW)
    by_depth.set(xlabel=tr("Depth (m), each at its best damping"), xscale="log")
    by_depth.set_xticks(search.depths, [f"{depth:g}" for depth in search.depths])
    by_depth.set_xticks([], minor=True)
    by_depth.set_ylabel(plain(tr("Held-out RMS ({unit})", unit=unit)))
    for depth, errors in zip(search.depths, search.errors):
        look: dict[str, Any] = (
            {"color": LOW, "marker": "."}
            if depth == search.depth
            else {"color": "#c8c8c8", "zorder": 1}
        )
        by_damping.plot(search.dampings, errors, **look)
    by_damping.set_xlabel(tr("Damping, with the other depths in grey"))
    if search.damping > 0:
        by_damping.set_xscale("log")
    for axes, setting in ((by_depth, search.depth), (by_damping, search.damping)):
        axes.plot(setting, search.error, "o", ms=13, mfc="none", mec=HIGH, mew=2)
        axes.grid(color="#eeeeee")
    top = max(1.5 * search.error, 1.05 * search.errors.min(axis=1).max())
    by_depth.set_ylim(0.9 * search.errors.min(), top + 1e-12)
