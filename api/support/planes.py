"""Any raster as a level grid in true metres, and the way back to its own cells."""

from __future__ import annotations

import weakref
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ...formats.compass import Compass
from ...formats.coordinates import compass_at
from ...i18n import tr
from ...numerics.data import PlaneGrid
from ...numerics.errors import InputError
from ...numerics.fourier.pipeline import LARGE
from ...numerics.memory import require_room_for_cells
from ...numerics.progress import Progress, portion
from ...reports.maps import Cells, shown_cells
from ..data import units
from ..data.grids import Grid, as_grid
from .cells import has_values, is_single, raster_frame, read_values
from .run import Run

FEWEST_ACROSS = 4
_FEWEST_VALUES = 16
# A lattice whose steps vary by more than this, once projected, is resampled.
_MOST_BEND = 0.003
_RESAMPLING_BYTES = 120
_DOUBLE_PRECISION_BYTES = 8
# Resampled cells are this much finer than the finest of the input, so that no detail is lost,
# unless that would make more than `_MOST_GROWTH` times as many.
_REFINEMENT, _MOST_GROWTH = 1.2, 3
# `Lattice.outline` is a net of this many points each way.
_NET = 21


def require_width(rows: int, columns: int) -> None:
    if min(rows, columns) < FEWEST_ACROSS:
        raise InputError(
            tr("The grid is under {least} cells wide. Use a larger one.", least=FEWEST_ACROSS)
        )


class Plane:
    """`values` is on the raster's own cells, and `grid` is what the numerics work on."""

    def __init__(
        self,
        source: Grid,
        run: Run,
        bytes_per_cell: int,
        progress: Progress,
        single: bool = False,
        must_be_level: bool = True,
    ) -> None:
        """With `single`, a large raster in single precision stays so."""
        self.source = as_grid(source)
        # A run may hold its plane, and a circle would keep their grids until the next collection.
        self._run: Run = weakref.proxy(run)
        self.name, self.unit = self.source.title, units.shown(self.source.unit)
        self.lattice = lattice = self.source.lattice
        if self.source.surface and must_be_level:
            run.warn(tr("The grid is draped, but is taken as level. Reduce it to a level first."))
        require_width(lattice.rows, lattice.columns)
        cells = lattice.rows * lattice.columns
        single = single and is_single(self.source) and cells > LARGE
        bytes_per_cell += 0 if single else _DOUBLE_PRECISION_BYTES
        require_room_for_cells(cells, bytes_per_cell, run.memory_gb)
        self.frame = raster_frame(lattice, run)

        net, steps = self._projected_net()
        basis, self._centre = steps[..., _NET // 2, _NET // 2], net[:, _NET // 2, _NET // 2]
        change = np.linalg.norm(steps - basis[..., None, None], axis=1)
        self.curved = bool((change / np.hypot(*basis.T)[:, None, None]).max() > _MOST_BEND)
        if self.curved:
            require_room_for_cells(cells, bytes_per_cell + _RESAMPLING_BYTES, run.memory_gb)
        reading = portion(progress, 0, 0.4 if self.curved else 1)
        self.values = read_values(self.source, run, reading, single)
        if not has_values(self.values, _FEWEST_VALUES):
            raise InputError(
                tr("The grid has under {least} values. Use a fuller one.", least=_FEWEST_VALUES)
            )
        if self.curved:
            finest = float(np.linalg.norm(steps, axis=1).min())
            self.grid = self._resampled(net, finest, portion(progress, 0.4, 1))
        else:
            self.grid = self._upright(basis)
        run.tell(
            tr("Grid"),
            tr(
                "{columns:,} columns, {rows:,} rows, cells of {width:.4g} × {height:.4g} m",
                columns=lattice.columns,
                rows=lattice.rows,
                width=float(np.hypot(*basis[1])),
                height=float(np.hypot(*basis[0])),
            ),
        )

    def _projected_net(self) -> tuple[np.ndarray, np.ndarray]:
        """Easting and northing over the grid, and their change with the row and the column."""
        lattice = self.lattice
        net = np.reshape(self.frame.enter(*lattice.outline(), lattice.crs), (2, _NET, _NET))
        if not np.isfinite(net).all():
            raise InputError(
                tr("The grid reaches where no projection holds. Clip it to the survey.")
            )
        # The net runs by column, then by row.
        spacings = lattice.rows / (_NET - 1), lattice.columns / (_NET - 1)
        return net, np.array(np.gradient(net, *spacings, axis=(2, 1)))

    def _upright(self, basis: np.ndarray) -> PlaneGrid:
        """North up, so that the order of the rows cannot change the result."""
        signs = np.array([-1 if basis[0, 1] > 0 else 1, -1 if basis[1, 0] < 0 else 1])
        self._flips = tuple(slice(None, None, sign) for sign in signs)
        basis = basis * signs[:, None]
        origin = self._centre - (np.array(self.values.shape) - 1) / 2 @ basis
        return PlaneGrid(self.values[self._flips], basis, (origin[0], origin[1]))

    def _resampled(self, net: np.ndarray, finest: float, progress: Progress) -> PlaneGrid:
        from ...numerics.resampling import resampled  # slow to import, and seldom needed

        (west, south), (east, north) = net.min(axis=(1, 2)), net.max(axis=(1, 2))
        affordable = np.sqrt((east - west) * (north - south) / (_MOST_GROWTH * self.values.size))
        cell = max(finest / _REFINEMENT, affordable)
        self._run.tell(tr("Resampled"), tr("to square cells of {cell:.4g} m, and back", cell=cell))
        # With a cell to spare on each side.
        shape = int((north - south) / cell) + 3, int((east - west) / cell) + 3
        basis = np.array([[0, -cell], [cell, 0]])
        grid = PlaneGrid(np.empty(shape), basis, (west - cell, north + cell))
        centres = grid.places(*np.indices(shape).reshape(2, -1))
        places = self.frame.leave(*centres, self.lattice.crs, portion(progress, 0, 0.3))
        cells = np.reshape(self.lattice.cells_at(*places), (2, *shape))
        grid.values[:] = resampled(self.values, cells, portion(progress, 0.3, 0.7), beyond=1)
        self._places = self.lattice.centres(self.frame, portion(progress, 0.7, 1))
        return grid

    def back(self, values: np.ndarray) -> np.ndarray:
        """From the cells of `grid` to the raster's own, with its holes."""
        if not self.curved:
            return values[self._flips]
        from ...numerics.resampling import resampled

        found = resampled(values, self.grid.cells_at(*self._places), self._run.pulse, beyond=3)
        return np.where(np.isnan(self.values), np.nan, found)

    @cached_property
    def compass(self) -> Compass:
        """Of the working CRS, at the middle of the grid."""
        return self.frame.compass(*self._centre)

    @cached_property
    def _own_compass(self) -> Compass:
        middle = np.array([self.lattice.rows - 1, self.lattice.columns - 1]) / 2
        return compass_at(self.lattice.crs, *map(float, self.lattice.at(*middle)))

    def grid_bearing(self, angle: float) -> Any:
        """In the working CRS, of a direction clockwise from the raster's own north.

        On a resampled grid that north turns, and each cell has its own bearing.
        """
        _, a, b, _, c, d = self.lattice.transform
        by_row, by_column = np.linalg.solve([[b, a], [d, c]], self._own_compass.grid_axis(0))
        if self.curved:
            x, y = (by_row * r + by_column * c for r, c in map(np.gradient, self._places))
        else:
            signs = [each.step for each in self._flips]
            x, y = np.multiply([by_row, by_column], signs) @ self.grid.basis
        return np.degrees(np.arctan2(x, y)) + self.compass.sense * angle

    def true_bearing(self, azimuth: float) -> Any:
        """The same, of a direction clockwise from true north."""
        if self.curved:
            return self.grid_bearing(self._own_compass.convergence + azimuth)
        return self.compass.bearing(azimuth)

    def thinned(self, values: np.ndarray) -> Cells:
        """Values on the raster's own cells, for a report."""
        row, column = shown_cells(values.shape)
        places = self.frame.enter(*self.lattice.at(row.ravel(), column.ravel()), self.lattice.crs)
        easting, northing = (axis.reshape(row.shape) for axis in places)
        return Cells.thinned(easting, northing, values[row, column])

    def product(self, values: np.ndarray, name: str, **changes: Any) -> Grid:
        """A grid of `values` on the raster's own cells, one step on from the source."""
        steps = (*self.source.steps, self._run.record())
        return replace(self.source, values=values, name=name, steps=steps, **changes)
