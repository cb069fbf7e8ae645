"""Maps side by side, in the colours of the reports."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
from PIL import Image

from lodeline.reports.maps import Cells, draw_anomaly, equalised, label_map
from lodeline.reports.palette import ANOMALY

from .images import drawn

Panel = Callable[[Any, Any], None]  # draws on a figure's axes
_WIDTH, _ROW_HEIGHT = 11.0, 3.0  # inches, with three maps to a row
_ACROSS = 3


def side_by_side(panels: dict[str, Panel], same_place: bool = True) -> Image.Image:
    """By title."""
    across = min(len(panels), _ACROSS)
    down = -(-len(panels) // across)

    def draw(figure: Any) -> None:
        every = figure.subplots(down, across, sharex=same_place, sharey=same_place, squeeze=False)
        for axes, (title, panel) in zip(every.flat, panels.items()):
            panel(figure, axes)
            axes.set_title(title)
            axes.locator_params(nbins=4)
            if same_place:
                axes.label_outer()

    return drawn((_WIDTH, down * _ROW_HEIGHT * _ACROSS / across), draw)


def centres_of(grid: Any) -> tuple[np.ndarray, np.ndarray]:
    return grid.lattice.at(*np.indices(grid.values.shape))


def cells_of(grid: Any) -> Cells:
    return Cells.thinned(*centres_of(grid), grid.values)


def grid_panel(grid: Any, colours: Sequence[str] = ANOMALY, outlines: Any = None) -> Panel:
    def draw(figure: Any, axes: Any) -> None:
        draw_anomaly(figure, axes, cells_of(grid), grid.unit, colours=colours)
        if outlines is not None:
            draw_outlines(axes, outlines)

    return draw


def points_panel(
    points: np.ndarray, values: np.ndarray, unit: str, colours: Sequence[str] = ANOMALY
) -> Panel:
    return partial(draw_points, points=points, values=values, unit=unit, colours=colours)


def draw_points(
    figure: Any,
    axes: Any,
    points: np.ndarray,
    values: np.ndarray,
    unit: str,
    colours: Sequence[str],
) -> None:
    ranks, look = equalised(figure, axes, values, unit, colours=colours)
    axes.scatter(*points[:, :2].T / 1000, c=ranks, s=12, linewidths=0, antialiased=False, **look)
    label_map(axes)


def draw_outlines(axes: Any, outlines: Any) -> None:
    for shape in outlines.shapes:
        for part in shape:
            axes.plot(*part.rings[0][:, :2].T / 1000, color="black", linewidth=1.2)
