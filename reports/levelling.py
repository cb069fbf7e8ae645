"""The report of a levelling."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..i18n import grouped, tr
from ..numerics.levelling.adjustment import Adjustment
from ..numerics.levelling.pictures import downward_derivative, gridded
from ..numerics.levelling.tracks import LinePass
from ..numerics.progress import Progress, stages
from .maps import Cells, equalised, label_map
from .page import Page, Story, plain
from .palette import HIGH, LOW, equal_area_breaks

_WIDTH = 9.6  # inches
_SIDE_BY_SIDE = 1.5  # maps wider than this, for their height, go one above the other
_MOST_DOTS = 60_000
_MOST_LISTED = 20
_SATURATED = 0.98  # the quantile at which the colours and the misties' axis end
_GREY = "#9a9a9a"


@dataclass(frozen=True, eq=False)
class Levelling:
    points: np.ndarray
    readings: np.ndarray
    levelled: np.ndarray
    lines: list[LinePass]
    names: list[str]
    found: Adjustment
    misties: np.ndarray  # rows of before, after, and the difference in height


def levelling_report(story: Story, shown: Levelling, progress: Progress) -> Page:
    page = Page(story.title, story.warnings)
    _add_maps(page, shown, story.unit, progress)
    page.heading(tr("The correction"))
    page.paragraph(
        tr(
            "What was subtracted, apart from the lag. It should look like stripes, and not like "
            "the geology. Turns are black."
        )
    )
    wide, high = np.ptp(shown.points[:, :2], axis=0) + shown.found.spacing
    inches = _WIDTH, float(np.clip(0.8 * _WIDTH * high / wide + 0.6, 2.5, 6))
    page.figure(tr("The correction"), inches, partial(_draw_correction, shown, story.unit))
    page.figure(tr("Each line's offset"), (_WIDTH, 3), partial(_draw_offsets, shown, story.unit))
    if shown.misties.size:
        page.heading(tr("Crossovers"))
        page.paragraph(
            tr(
                "Where a line and a tie cross at different heights, the field itself differs. "
                "That part of a mistie is no error, and is left."
            )
        )
        page.figure(tr("Misties"), (_WIDTH, 3.6), partial(_draw_misties, shown.misties, story.unit))
    page.heading(tr("The largest corrections"))
    worst = np.argsort(-np.abs(shown.found.offsets))[:_MOST_LISTED]
    header = tr("Line"), tr("Track"), tr("Readings"), tr("Offset"), tr("Drift, start to end")
    page.table((_row(shown, number) for number in worst), header)
    page.parameters(story.facts)
    return page


def _row(shown: Levelling, number: int) -> tuple[str, ...]:
    found = shown.found
    return (
        shown.names[number],
        str(number + 1),
        grouped(len(shown.lines[number].rows)),
        f"{found.offsets[number]:.3g} ± {found.deviations[number]:.2g}",
        f"{found.drifts[number]:.3g}",
    )


def _add_maps(page: Page, shown: Levelling, unit: str, progress: Progress) -> None:
    columns = np.column_stack([shown.readings, shown.levelled])
    grids = gridded(shown.points[:, :2], columns, shown.lines, shown.found.spacing)
    watches = stages(progress, 0.4, 0.8)
    derivatives = [downward_derivative(grid, watch) for grid, watch in zip(grids, watches)]
    page.paragraph(
        tr(
            "Stripes show best in the vertical derivative. These are quick grids that ignore the "
            "heights, so a line flown higher than its neighbours still shows."
        )
    )
    for title, label, pair in (
        (tr("Vertical derivative"), f"{unit}/m", derivatives),
        (tr("Field"), unit, [grid.values for grid in grids]),
    ):
        progress(0.8)
        maps = [Cells.of_plane(grids[0], values) for values in pair]
        width, height = maps[0].inches()
        stacked = width > _SIDE_BY_SIDE * height
        tall = 2 * height + 1 if stacked else min(0.4 * _WIDTH * height / width, 7) + 0.8
        page.heading(title)
        page.figure(title, (_WIDTH, tall), partial(_draw_pair, maps, label, stacked))


def _draw_pair(maps: list[Cells], label: str, stacked: bool, figure: Any) -> None:
    panels = figure.subplots(*((2, 1) if stacked else (1, 2)), sharex=True, sharey=True)
    both = np.array([cells.values for cells in maps])
    ranks, look = equalised(figure, panels, both, label, equal_area_breaks(maps[1].values))
    for axes, cells, own, title in zip(panels, maps, ranks, (tr("Before"), tr("After"))):
        cells.draw(axes, own, **look)
        axes.set_title(title)
        axes.locator_params(nbins=5)
        axes.label_outer()


def _draw_correction(shown: Levelling, unit: str, figure: Any) -> None:
    axes, some = figure.subplots(), slice(None, None, len(shown.points) // _MOST_DOTS + 1)
    (east, north), errors = shown.points[some, :2].T / 1000, shown.found.line_error[some]
    most = np.nanquantile(np.abs(errors), _SATURATED) or 1
    # In points, so that neighbouring lines about touch on a map some 350 points wide.
    size = np.clip(0.35 * shown.found.spacing / max(np.ptp(east), np.ptp(north)), 1, 6)
    look = {"cmap": "RdBu_r", "vmin": -most, "vmax": most, "linewidths": 0}
    dots = axes.scatter(east, north, size**2, errors, **look)
    axes.plot(east[np.isnan(errors)], north[np.isnan(errors)], "k.", markersize=1.5)
    figure.colorbar(dots, ax=axes, label=plain(unit), shrink=0.85)
    label_map(axes)


def _draw_offsets(shown: Levelling, unit: str, figure: Any) -> None:
    axes, found = figure.subplots(), shown.found
    numbers = np.arange(len(found.offsets)) + 1
    axes.errorbar(numbers, found.offsets, 2 * found.deviations, fmt=".", color=LOW, ecolor=_GREY)
    axes.set_xlabel(tr("Track, in the order of the survey. Bars are two deviations"))
    axes.set_ylabel(plain(tr("Offset ({unit})", unit=unit)))
    axes.grid(color="#eeeeee")


def _draw_misties(misties: np.ndarray, unit: str, figure: Any) -> None:
    counts, heights = figure.subplots(1, 2, sharey=True, gridspec_kw={"width_ratios": (1, 2)})
    most = 1.2 * np.quantile(np.abs(misties[:2]), _SATURATED) or 1
    bins = np.linspace(-most, most, 41)
    for values, colour, label in zip(misties, (HIGH, LOW), (tr("Before"), tr("After"))):
        counts.hist(values, bins, orientation="horizontal", histtype="step", color=colour)
        heights.plot(misties[2], values, ".", color=colour, markersize=3, label=label)
    counts.set(xlabel=tr("Crossovers"), ylim=(-most, most))
    counts.set_ylabel(plain(tr("Mistie ({unit})", unit=unit)))
    heights.set_xlabel(tr("Height of the line above the tie (m)"))
    heights.legend()
