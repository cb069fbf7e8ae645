"""A magnetic filter whose directions vary over the grid: differential reduction.

The whole grid is filtered for the directions at each node of a coarse lattice, and each cell takes
its value from those results by a spline. So there are no seams, and one node is the plain filter.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..data import PlaneGrid
from ..progress import Progress, equal_stages, silent
from .canvas import strips
from .pipeline import Filter, Spectrum

# From eastings and northings to unit vectors (3, ...).
DirectionsAt = Callable[[np.ndarray, np.ndarray], np.ndarray]

# A filter changes by about its own size as the field turns by sin I radians, so turns are measured
# in that unit. Nearer the equator than this sine, the limit on the gain holds it steady.
_LEAST_SINE = 0.1
# Under the first turn, one direction is within about 1 % at the grid's edge. Nodes that are the
# second apart are as good between them.
_NEGLIGIBLE_TURN, _TURN_BETWEEN_NODES = 0.02, 0.3
# The turn is measured on a net of this many points each way.
_NET = 65


@dataclass(frozen=True, eq=False)
class Nodes:
    """The rows and the columns of a grid, not whole, at whose crossings the filter is exact."""

    rows: np.ndarray
    columns: np.ndarray

    def __len__(self) -> int:
        return len(self.rows) * len(self.columns)

    @classmethod
    def following(cls, field: DirectionsAt, grid: PlaneGrid, to_equator: bool = False) -> Nodes:
        """As few as follow the main field, and closest where the filter changes fastest.

        A reduction to the equator also follows the declination, which turns fast near the poles.
        """
        rows, columns = (np.linspace(0, size - 1, _NET) for size in grid.values.shape)
        net = field(*grid.places(*np.meshgrid(rows, columns, indexing="ij")))
        return cls(_spaced(rows, net, to_equator), _spaced(columns, net.swapaxes(1, 2), to_equator))

    def places(self, grid: PlaneGrid) -> tuple[np.ndarray, np.ndarray]:
        """Eastings and northings, row by row."""
        row, column = np.meshgrid(self.rows, self.columns, indexing="ij")
        return grid.places(row.ravel(), column.ravel())


def blended(
    spectrum: Spectrum, nodes: Nodes, filters: Sequence[Filter], progress: Progress = silent
) -> np.ndarray:
    """As `Spectrum.filtered`, with a filter for each node. It uses the spectrum up."""
    if len(nodes) == 1:
        return spectrum.filtered(filters[0], progress, last=True)
    total = np.zeros_like(spectrum.grid.values)
    by_row, by_column = map(_weights, (nodes.rows, nodes.columns), total.shape)
    for number, (chosen, stage) in enumerate(zip(filters, equal_stages(progress, len(nodes)))):
        row, column = divmod(number, len(nodes.columns))
        values = spectrum.filtered(chosen, stage, last=number == len(nodes) - 1)
        for part in strips(*total.shape):
            total[part] += values[part] * np.outer(by_row[part, row], by_column[:, column])
        del values  # or two would be held at once
    return total


def _spaced(places: np.ndarray, net: np.ndarray, to_equator: bool) -> np.ndarray:
    """Nodes along the first axis of a net of unit vectors (3, places, across)."""
    sines = np.maximum(np.abs(net[2, 1:] + net[2, :-1]) / 2, _LEAST_SINE)
    turns = np.linalg.norm(np.diff(net, axis=1), axis=0) / sines
    if to_equator:
        level = net[0] + 1j * net[1]
        turns = np.maximum(turns, np.abs(np.angle(level[1:] * level[:-1].conj())))
    turned = np.append(0, np.cumsum(turns.max(axis=1)))
    if turned[-1] < _NEGLIGIBLE_TURN:
        return places.mean(keepdims=True)
    count = 2 + round(turned[-1] / _TURN_BETWEEN_NODES)
    return np.interp(np.linspace(0, turned[-1], count), turned, places)


def _weights(nodes: np.ndarray, cells: int) -> np.ndarray:
    """Each node's share (cells, nodes) in each row or column."""
    if len(nodes) == 1:
        return np.ones((cells, 1))
    from scipy.interpolate import CubicSpline  # slow to import, and most filters do without it

    return CubicSpline(nodes, np.eye(len(nodes)))(np.arange(cells))
