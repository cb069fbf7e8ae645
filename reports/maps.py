"""Maps for reports."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..i18n import tr
from ..numerics.data import Grid
from .page import plain
from .palette import ANOMALY, equal_area_breaks

_MOST_PIXELS = 700


@dataclass(frozen=True, eq=False)
class Cells:
    """No more cells than a figure can show, with their places in kilometres."""

    easting: np.ndarray
    northing: np.ndarray
    values: np.ndarray

    @classmethod
    def thinned(cls, easting: np.ndarray, northing: np.ndarray, values: np.ndarray) -> Cells:
        steps = tuple(slice(None, None, -(-size // _MOST_PIXELS)) for size in values.shape)
        east, north = (np.broadcast_to(axis, values.shape)[steps] for axis in (easting, northing))
        return cls(east / 1000, north / 1000, values[steps])

    @classmethod
    def of_grid(cls, grid: Grid) -> Cells:
        return cls.thinned(grid.layout.easting, grid.layout.northing[:, None], grid.values)

    def inches(self, width: float = 7.6) -> tuple[float, float]:
        """Of a map at most `width` wide."""
        shape = float(
            np.clip((np.ptp(self.easting) + 1e-9) / (np.ptp(self.northing) + 1e-9), 0.3, 4)
        )
        height = min(0.9 * width, width / shape)
        return height * shape, height

    def draw(self, axes: Any, values: np.ndarray, **look: Any) -> Any:
        label_map(axes)
        return axes.pcolormesh(self.easting, self.northing, values, shading="nearest", **look)


def draw_anomaly(figure: Any, axes: Any, cells: Cells, label: str) -> None:
    """Histogram-equalised, in the same colours as the layer."""
    from matplotlib.colors import LinearSegmentedColormap

    breaks, ranks = np.array(equal_area_breaks(cells.values)), np.linspace(0, 1, len(ANOMALY))
    colours = LinearSegmentedColormap.from_list("anomaly", ANOMALY)
    image = cells.draw(axes, np.interp(cells.values, breaks, ranks), cmap=colours, vmin=0, vmax=1)
    bar = figure.colorbar(image, ax=axes, ticks=ranks[::2], label=plain(label), shrink=0.85)
    decimals = int(np.clip(1.5 - np.log10(np.diff(breaks[::2]).min() + 1e-12), 0, 8))
    bar.set_ticklabels([f"{value:.{decimals}f}" for value in breaks[::2]])


def label_map(axes: Any) -> None:
    axes.set(xlabel=tr("Easting (km)"), ylabel=tr("Northing (km)"), aspect="equal")
    axes.ticklabel_format(useOffset=False, style="plain")
