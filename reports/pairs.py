"""Reports that show maps side by side."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..i18n import tr
from ..numerics.progress import Progress
from .maps import Cells, draw_anomaly, equalised, label_map
from .page import Page, Story
from .palette import equal_area_breaks

if TYPE_CHECKING:
    from ..numerics.separation.comparison import Comparison

Map = tuple[Cells, str]  # and its label
_MOST_DOTS = 20_000


def add_pair(
    page: Page, left: Map, right: Map, breaks: Sequence[Sequence[float]] = ((), ())
) -> None:
    def draw(figure: Any) -> None:
        for axes, (cells, label), scale in zip(figure.subplots(1, 2), (left, right), breaks):
            draw_anomaly(figure, axes, cells, label, scale)

    page.figure(f"{left[1]}; {right[1]}", (11, left[0].inches(3.9)[1] + 0.9), draw)


def pair_report(
    story: Story, left: Map, right: Map, sections: Sequence[Callable[[Page], None]] = ()
) -> Page:
    page = Page(story.title, story.warnings)
    add_pair(page, left, right)
    for add in sections:
        add(page)
    page.parameters(story.facts)
    return page


def point_pair_report(
    story: Story, places: np.ndarray, regional: np.ndarray, residual: np.ndarray
) -> Page:
    shown = slice(None, None, -(-len(regional) // _MOST_DOTS))
    labels = tr("Regional ({unit})", unit=story.unit), tr("Residual ({unit})", unit=story.unit)

    def draw(figure: Any) -> None:
        size = float(np.clip(25_000 / len(regional[shown]), 2, 30))
        for axes, values, label in zip(figure.subplots(1, 2), (regional, residual), labels):
            ranks, look = equalised(figure, axes, values[shown], label)
            axes.scatter(*places[:, shown] / 1000, size, ranks, lw=0, **look)
            label_map(axes)

    page = Page(story.title, story.warnings)
    page.figure("; ".join(labels), (11, 4.6), draw)
    page.parameters(story.facts)
    return page


def comparison_report(story: Story, found: Comparison, progress: Progress) -> Page:
    page, grid, unit = Page(story.title, story.warnings), found.grid, story.unit

    def cells(values: np.ndarray) -> Cells:
        return Cells.of_plane(grid, values)

    def split(regional: np.ndarray) -> tuple[Cells, Cells]:
        residual = grid.values - regional
        return cells(grid.values - residual), cells(residual)  # both with the grid's holes

    page.heading(tr("The grid and its second vertical derivative"))
    page.paragraph(tr("The derivative shows where the short anomalies are, and how wide."))
    second = cells(found.second_derivative), tr("Second vertical derivative ({unit}/m²)", unit=unit)
    add_pair(page, (cells(grid.values), tr("Observed ({unit})", unit=unit)), second)
    labels = tr("Regional ({unit})", unit=unit), tr("Residual ({unit})", unit=unit)
    page.heading(tr("A plane removed"))
    page.paragraph(tr("A first look at the residual, on its own colour scale."))
    regional, residual = split(found.plane)
    add_pair(page, (regional, labels[0]), (residual, labels[1]))

    pairs = [split(regional) for _, regional in found.regionals.values()]
    breaks = [equal_area_breaks(np.array([pair[side].values for pair in pairs])) for side in (0, 1)]
    page.paragraph(
        tr(
            "From here on all the regionals share one colour scale, and all the residuals another. "
            "A residual is good only if its regional agrees with the regional geology."
        )
    )
    for done, ((name, (setting, _)), pair) in enumerate(zip(found.regionals.items(), pairs)):
        progress(0.2 + 0.8 * done / len(pairs))
        page.heading(f"{name}: {setting}")
        add_pair(page, (pair[0], labels[0]), (pair[1], labels[1]), breaks)
    page.parameters(story.facts)
    return page
