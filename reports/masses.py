"""The report of an excess mass."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ..i18n import grouped, tr
from ..numerics.data import PlaneGrid
from ..numerics.locating.excess_mass import Weighed
from ..numerics.progress import Progress
from ..numerics.rounding import significant
from .maps import Cells, draw_anomaly
from .page import Page, Story
from .palette import HIGH, LOW
from .prefixes import LEAST_IN_KM3, MASS_UNITS, VOLUME_UNITS

_MOST_SHOWN = 12


def _mass_unit(kilograms: float) -> tuple[float, str]:
    rounded = abs(significant(kilograms, 3))
    return next((each for each in MASS_UNITS if rounded >= each[0]), MASS_UNITS[-1])


def in_tonnes(kilograms: float) -> str:
    scale, unit = _mass_unit(kilograms)
    return f"{grouped(significant(kilograms / scale, 3), ',g')} {unit}"


def in_volume_units(cubic_metres: float) -> str:
    scale, unit = VOLUME_UNITS[0 if abs(cubic_metres) >= LEAST_IN_KM3 else 1]
    return f"{grouped(significant(cubic_metres / scale, 3), ',.10g')} {unit}"


def with_error(metres: float, error: float) -> str:
    return f"{grouped(metres)} ± {grouped(error)}" if math.isfinite(error) else grouped(metres)


def mass_lines(row: Mapping[str, float]) -> list[tuple[str, str]]:
    lines = [
        (tr("Excess mass"), f"{in_tonnes(row['mass_kg'])} ± {in_tonnes(row['error_kg'])}"),
        (tr("Plain integral"), in_tonnes(row["raw_kg"])),
        (tr("Of that, from neighbours and country rock"), in_tonnes(row["leaked_kg"])),
        (tr("Correction for missing flanks"), f"× {row['correction']:.2f}"),
        (tr("Share caught by the real outline"), f"{row['share']:.3f}"),
        (
            tr("By a circle and a square as large"),
            f"{row['by_circle']:.3f}, {row['by_square']:.3f}",
        ),
        (tr("By the half-width formula"), in_tonnes(row["quick_kg"])),
        (tr("Depth of the centre of mass"), f"{with_error(row['depth'], row['depth_error'])} m"),
        (tr("Background"), f"{row['background']:.5g}"),
    ]
    if math.isfinite(row["total_kg"]):
        lines[1:1] = (
            (tr("Total mass"), in_tonnes(row["total_kg"])),
            (tr("Volume"), in_volume_units(row["volume"])),
        )
    if math.isfinite(row["least_kg"]):
        lines.insert(1, (tr("The least that the data require"), in_tonnes(row["least_kg"])))
    return lines


def mass_report(
    story: Story,
    grid: PlaneGrid,
    areas: Sequence[tuple[int, Weighed, Mapping[str, float]]],
    progress: Progress,
) -> Page:
    """Each area comes with its number and its figures."""
    page, cells = Page(story.title, story.warnings), Cells.of_plane(grid, grid.values)

    def draw_map(figure: Any) -> None:
        axes = figure.add_subplot()
        draw_anomaly(figure, axes, cells, "mGal")
        for number, weighed, _ in areas:
            east, north = weighed.centre[:2] / 1000
            axes.plot(east, north, "k+", ms=12, scalex=False, scaley=False)
            axes.annotate(str(number), (east, north), xytext=(5, 5), textcoords="offset points")

    shown = sorted(areas, key=lambda area: -abs(area[2]["mass_kg"]))[:_MOST_SHOWN]
    for done, (number, weighed, row) in enumerate(shown):
        progress(done / len(shown))
        page.heading(tr("Area {number}", number=number) if len(areas) > 1 else tr("Result"))
        page.table(mass_lines(row))
        page.figure(tr("Excess mass"), (11, 3.4), partial(_draw_curves, weighed))
    page.paragraph(
        tr(
            "The plain integral should level off as the radius grows. If it keeps climbing or "
            "turns back, the background may be wrong. The uncertainty is one standard deviation, "
            "and covers the trade between the background, the depth and the mass."
        )
    )
    page.heading(tr("Centres of mass"))
    width, height = cells.inches(6)
    page.figure(tr("Centres of mass"), (width + 1.5, height), draw_map)
    page.parameters(story.facts)
    return page


def _draw_curves(weighed: Weighed, figure: Any) -> None:
    by_radius, by_depth, by_level = figure.subplots(1, 3, sharey=True)
    excess, (radii, raw, corrected) = weighed.excess, weighed.by_radius()
    scale, unit = _mass_unit(excess)
    by_radius.plot(radii, raw / scale, color="#888888", label=tr("Plain integral"))
    by_radius.plot(radii, corrected / scale, color=LOW, label=tr("Corrected as one point"))
    by_radius.axhline(excess / scale, color=HIGH, ls=":", label=tr("Result"))
    by_radius.set(xlabel=tr("Radius (m)"), ylabel=tr("Excess mass ({unit})", unit=unit))
    by_radius.legend(frameon=False)
    depths = weighed.depth * np.linspace(0.5, 1.5, 11)
    by_depth.plot(depths, [weighed.at_depth(each) / scale for each in depths], color=LOW)
    by_depth.plot(weighed.depth, excess / scale, "o", color=HIGH)
    by_depth.set_xlabel(tr("Depth (m)"))
    reach = max(2 * weighed.background.level_doubt, 0.25 * abs(np.mean(weighed.patch.anomaly)))
    levels = weighed.background.level + reach * np.array([-1, 1])
    by_level.plot(levels, [weighed.at_level(each) / scale for each in levels], color=LOW)
    by_level.plot(weighed.background.level, excess / scale, "o", color=HIGH)
    by_level.set_xlabel(tr("Background (mGal)"))
    by_level.ticklabel_format(useOffset=False)
    by_level.locator_params(axis="x", nbins=5)
    by_radius.set_ylim(*sorted((0, 1.8 * excess / scale or 1)))
