"""The direction of an anomaly's magnetisation on a stereonet, and the fit that gave it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..i18n import tr
from ..numerics.data import PlaneGrid
from ..numerics.forward.bodies import direction
from ..numerics.fourier.magnetic import Angles
from ..numerics.magnetisation.dipoles import across
from .maps import Cells, draw_anomaly
from .page import Page, Story
from .palette import ANOMALY, HIGH, LOW

_RINGS = (60, 30)  # inclinations marked on the net
_CONE_POINTS = 361
_METRES_IN_KM = 1000


@dataclass(frozen=True)
class FoundDirection:
    """In degrees, with declinations from true north."""

    magnetisation: Angles
    error: float
    field: Angles
    from_field: float


def magnetisation_report(
    story: Story, finding: FoundDirection, grids: Sequence[PlaneGrid], dipoles: np.ndarray
) -> Page:
    """`grids` are the observed and the fitted anomaly, and what is left over."""
    page = Page(story.title, story.warnings)
    dip, azimuth = finding.magnetisation
    page.paragraph(
        tr(
            "Inclination {dip:.1f}°, declination {azimuth:.1f}°, with an error of {error:.1f}°. "
            "That is {angle:.0f}° from the main field.",
            dip=dip,
            azimuth=azimuth,
            error=finding.error,
            angle=finding.from_field,
        )
    )
    page.figure(tr("Direction of magnetisation"), (6.4, 3.8), lambda figure: _net(figure, finding))
    page.paragraph(
        tr(
            "An equal-area net, with the vertical in the middle. Filled marks and solid lines "
            "point down; open marks and dotted lines point up."
        )
    )
    _add_fit(page, grids, dipoles, story.unit)
    page.parameters(story.facts)
    return page


def _projected(vectors: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The azimuths and the radii of unit vectors (3, ...), in either hemisphere."""
    east, north, up = vectors
    return np.arctan2(east, north), np.sqrt(np.maximum(1 - np.abs(up), 0))


def _net(figure: Any, finding: FoundDirection) -> None:
    axes = figure.add_subplot(projection="polar", theta_offset=np.pi / 2, theta_direction=-1)
    marks = (
        (finding.magnetisation, tr("Magnetisation"), "o", HIGH),
        (finding.field, tr("Main field"), "s", LOW),
    )
    for angles, label, marker, colour in marks:
        face = colour if angles[0] >= 0 else "white"
        place = _projected(direction(*angles))
        axes.plot(*place, marker, color=colour, markerfacecolor=face, label=label, clip_on=False)
    middle, opening = direction(*finding.magnetisation), np.radians(min(2 * finding.error, 180))
    around = np.linspace(0, 2 * np.pi, _CONE_POINTS)
    rim = across(middle).T @ np.array([np.cos(around), np.sin(around)])
    cone = np.cos(opening) * middle[:, None] + np.sin(opening) * rim
    azimuths, radii = _projected(cone)
    for half, style in ((cone[2] <= 0, "-"), (cone[2] > 0, ":")):
        label = tr("Twice the error") if half.mean() > 0.5 else ""
        axes.plot(azimuths, np.where(half, radii, np.nan), style, color=HIGH, label=label)
    axes.set_rgrids(np.sqrt(1 - np.sin(np.radians(_RINGS))), [f"{ring}°" for ring in _RINGS])
    axes.set_ylim(0, 1)
    axes.legend(loc="upper left", bbox_to_anchor=(1.12, 1), frameon=False)


def _add_fit(page: Page, grids: Sequence[PlaneGrid], dipoles: np.ndarray, unit: str) -> None:
    maps = [Cells.of_plane(grid, grid.values) for grid in grids]
    reach = float(np.nanmax(np.abs(grids[0].values)))
    breaks = tuple(map(float, reach * np.linspace(-1, 1, len(ANOMALY))))

    def draw(figure: Any) -> None:
        panels = figure.subplots(1, 3)
        for axes, title, cells in zip(
            panels, (tr("Observed"), tr("Fitted"), tr("Left over")), maps
        ):
            draw_anomaly(figure, axes, cells, unit, breaks)
            axes.set_title(title)
            axes.locator_params(nbins=4)
        panels[1].plot(*dipoles[:, :2].T / _METRES_IN_KM, "k.", scalex=False, scaley=False)

    page.heading(tr("Fit to the field"))
    page.paragraph(
        tr(
            "The regional plane is taken off, and the dots are the dipoles. What is left over "
            "should hold no anomaly as broad and as strong as the fitted one."
        )
    )
    page.figure(tr("Fit to the field"), (13, maps[0].inches(3.3)[1] + 0.6), draw)
