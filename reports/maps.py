"""Maps for reports."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..i18n import tr
from ..numerics.data import Grid
from .page import plain
from .palette import ANOMALY, equal_area_breaks

_MOST_PIXELS = 1200


def map_inches(grid: Grid) -> tuple[float, float]:
    """A figure that the map fills, with room for its labels and colour bar."""
    shape = float(np.clip(grid.layout.columns / grid.layout.rows, 0.3, 4))
    height = min(6.8, 7.6 / shape)
    return height * shape + 2, height + 0.6


def draw_grid(figure: Any, axes: Any, grid: Grid, label: str) -> None:
    """Histogram-equalised, in the same colours as the layer."""
    from matplotlib.colors import LinearSegmentedColormap

    step = -(-max(grid.values.shape) // _MOST_PIXELS)
    breaks, ranks = np.array(equal_area_breaks(grid.values)), np.linspace(0, 1, len(ANOMALY))
    west, south, east, north = np.array(grid.layout.bounds) / 1000
    image = axes.imshow(
        np.interp(grid.values[::step, ::step], breaks, ranks),
        cmap=LinearSegmentedColormap.from_list("anomaly", ANOMALY),
        extent=(west, east, south, north),
        vmin=0,
        vmax=1,
    )
    bar = figure.colorbar(image, ax=axes, ticks=ranks[::2], label=plain(label), shrink=0.85)
    decimals = int(np.clip(1.5 - np.log10(np.diff(breaks[::2]).min() + 1e-12), 0, 8))
    bar.set_ticklabels([f"{value:.{decimals}f}" for value in breaks[::2]])
    label_map(axes)


def label_map(axes: Any) -> None:
    axes.set(xlabel=tr("Easting (km)"), ylabel=tr("Northing (km)"), aspect="equal")
    axes.ticklabel_format(useOffset=False, style="plain")
