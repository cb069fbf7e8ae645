"""The report of Euler's solutions, in the colours of depth that their layer has."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..i18n import grouped, tr
from ..numerics.data import PlaneGrid
from .chart import Cloud, chart_report
from .maps import Cells, draw_anomaly
from .page import Page, Story
from .palette import GREY, NO_GROUND, SHALLOW_TO_DEEP, depth_breaks, depth_labels, depth_limits

_BINS = 40
_WILD = 0.005  # the share at each end that would squeeze the rest of the histogram


@dataclass(frozen=True, eq=False)
class _Depths:
    metres: np.ndarray
    title: str
    classes: np.ndarray
    key: list[tuple[str, str]]  # each class's label and colour


def depth_report(
    story: Story,
    points: np.ndarray,
    below_grid: np.ndarray,
    below_ground: np.ndarray | None,
    grid: PlaneGrid,
    height: float,
) -> Page:
    depths = _classified(below_grid, below_ground)
    cloud = Cloud(story.title, points, np.full(len(points), ""), classes=depths.classes)

    def add_depths(page: Page) -> None:
        if np.isfinite(depths.metres).any():
            _add_histogram(page, depths)
            _add_map(page, depths, points, Cells.of_plane(grid, grid.values), story.unit)

    return chart_report(story, [cloud], grid, height, [add_depths], depths.key)


def _classified(below_grid: np.ndarray, below_ground: np.ndarray | None) -> _Depths:
    if below_ground is None:
        metres, title = below_grid, tr("Depth below the grid (m)")
    else:
        metres, title = below_ground, tr("Depth below the ground (m)")
    limits = depth_limits(depth_breaks(metres))
    key = list(zip(depth_labels(limits, "m"), SHALLOW_TO_DEEP))
    classes = np.where(np.isfinite(metres), np.digitize(metres, limits), len(key))
    return _Depths(metres, title, classes, [*key, (tr("No height in the DEM"), NO_GROUND)])


def _add_histogram(page: Page, depths: _Depths) -> None:
    least, low, median, high, most = np.nanquantile(
        depths.metres, [_WILD, 0.1, 0.5, 0.9, 1 - _WILD]
    )

    def draw(figure: Any) -> None:
        axes, colours = figure.add_subplot(), [colour for _, colour in depths.key[:-1]]
        members = [depths.metres[depths.classes == number] for number in range(len(colours))]
        axes.hist(members, _BINS, range=(least, most), stacked=True, color=colours)
        axes.axvline(median, color="black", ls=":", label=tr("Median"))
        axes.set(xlabel=depths.title, ylabel=tr("Solutions"))
        axes.legend(frameon=False)

    page.heading(depths.title)
    page.table(
        [
            (tr("Median"), f"{grouped(median)} m"),
            (tr("Eight in ten lie within"), f"{grouped(low)} – {grouped(high)} m"),
        ]
    )
    page.figure(tr("Histogram of the depths"), (8, 3), draw)


def _add_map(page: Page, depths: _Depths, points: np.ndarray, cells: Cells, unit: str) -> None:
    def draw(figure: Any) -> None:
        axes = figure.add_subplot()
        draw_anomaly(figure, axes, cells, unit, colours=GREY)
        east, north = points[:, :2].T / 1000
        axes.plot(east, north, "o", color="black", ms=4.5, mew=0)
        for number, (label, colour) in enumerate(depths.key):
            if (within := depths.classes == number).any():
                axes.plot(east[within], north[within], "o", color=colour, ms=3, mew=0, label=label)
        axes.legend(
            title=depths.title,
            loc="lower center",
            bbox_to_anchor=(0.5, 1),
            ncol=3,
            markerscale=2.5,
            frameon=False,
        )

    width, height = cells.inches()
    page.figure(tr("Map of the depths"), (max(width, 4) + 1.5, height + 1), draw)
