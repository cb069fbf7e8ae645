"""The report of a reduction of profiles."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from ..i18n import grouped, tr
from ..numerics.profiles.reduction import ReducedLine
from ..numerics.progress import Progress
from .page import Page, Story, plain
from .palette import HIGH, LOW

_MOST_DRAWN = 8
_MOST_LISTED = 500


def profile_report(
    story: Story, level: float, lines: Mapping[str, ReducedLine], progress: Progress
) -> Page:
    page, names = Page(story.title, story.warnings), list(lines)
    drawn = names[:: -(-len(names) // _MOST_DRAWN)]
    if len(drawn) < len(names):
        page.paragraph(
            tr("{count} of the {total:,} lines are drawn.", count=len(drawn), total=len(names))
        )
    for done, name in enumerate(drawn):
        progress(done / len(drawn))
        if name:
            page.heading(tr("Line {name}", name=name))
        page.figure(tr("Profile"), (9.6, 5.4), partial(_draw, lines[name], level, story))
    page.parameters(story.facts)
    if len(names) > 1:
        header = tr("Line"), tr("Stations"), tr("Cylinders"), tr("Depth (m)"), tr("Damping")
        rows = (_row(name, lines[name]) for name in names[:_MOST_LISTED])
        page.table(rows, (*header, tr("Held-out RMS ({unit})", unit=story.unit)))
    page.paragraph(
        tr(
            "Kara advises a station spacing of at least half the greatest distance from the level, "
            "and a depth unlike the real body's. Both are only advice: the least error is often "
            "near the body's depth."
        )
    )
    return page


def _arrangement(follows: bool) -> str:
    return tr("Following the ground") if follows else tr("In a flat row")


def _row(name: str, line: ReducedLine) -> tuple[str, ...]:
    choice = line.choice
    numbers = f"{choice.depth:g}", f"{choice.damping:g}", f"{choice.error:.3g}"
    return name, grouped(len(line.profile)), _arrangement(choice.follows), *numbers


def _draw(line: ReducedLine, level: float, story: Story, figure: Any) -> None:
    places = figure.add_gridspec(2, 2, width_ratios=(3, 1), height_ratios=(3, 2))
    curves = figure.add_subplot(places[0, 0])
    section = figure.add_subplot(places[1, 0], sharex=curves)
    order = np.argsort(line.profile.distance)
    distance, ground = line.profile.distance[order], line.profile.upward[order]
    dots = {"marker": "o", "ms": 3} if len(order) <= 150 else {}
    curves.plot(distance, line.profile.value[order], color="#777777", label=tr("Observed"), **dots)
    curves.plot(distance, line.reduced[order], color=HIGH, label=tr("Reduced"), **dots)
    curves.set_ylabel(plain(story.grid_label))
    curves.ticklabel_format(useOffset=False)

    floor = line.row.points[:, 1].min()
    floor -= 0.08 * (max(level, ground.max()) - floor)
    section.fill_between(
        distance, floor, ground, fc="#e6dcc8", ec="#8a7550", label=tr("Topography")
    )
    section.axhline(level, color=HIGH, ls="--", label=tr("Level"))
    section.plot(*line.row.points.T, "o", ms=3, color=LOW, label=tr("Cylinders"))
    section.set(xlabel=tr("Distance (m)"), ylabel=tr("Height (m)"), ylim=(floor, None))
    for axes in (curves, section):
        axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncol=3, frameon=False, borderpad=0)
    _draw_search(figure.add_subplot(places[:, 1]), line, story.unit)


def _draw_search(axes: Any, line: ReducedLine, unit: str) -> None:
    for follows, colour in ((False, LOW), (True, "#8a7550")):
        if trials := [trial for trial in line.tried if trial.follows == follows]:
            errors, depths = [t.error for t in trials], [t.depth for t in trials]
            axes.plot(errors, depths, ".-", color=colour, label=_arrangement(follows))
    axes.plot(line.choice.error, line.choice.depth, "o", ms=13, mfc="none", mec=HIGH, mew=2)
    if line.choice.error > 0:
        axes.set_xscale("log")
        axes.tick_params(axis="x", which="minor", labelbottom=False)
    axes.set(xlabel=plain(tr("Held-out RMS ({unit})", unit=unit)), ylabel=tr("Depth (m)"))
    axes.invert_yaxis()
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), frameon=False, borderpad=0)
