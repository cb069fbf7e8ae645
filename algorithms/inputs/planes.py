"""A raster as a level grid in true metres, and the way back to its own cells."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...formats.coordinates import true_north
from ...formats.rasters.band import Labels
from ...i18n import tr
from ...numerics.data import PlaneGrid
from ...numerics.errors import InputError
from ...numerics.fourier.pipeline import LARGE
from ...numerics.memory import require_room_for_cells
from ...numerics.progress import Progress, portion
from ...reports.maps import Cells, shown_cells
from ..job import Job
from ..outputs.look import Look
from .frames import raster_frame
from .grids import RasterInput, open_raster

_FEWEST_ACROSS = 4
_FEWEST_VALUES = 16
# A lattice whose steps vary by more than this, once projected, is resampled.
_MOST_BEND = 0.003
_RESAMPLING_BYTES = 120


class InputPlane:
    """`values` is on the raster's own cells, and `grid` is what the methods work on."""

    def __init__(
        self,
        job: Job,
        bytes_per_cell: int,
        progress: Progress,
        single: bool = False,
        name: str = "INPUT",
        raster: RasterInput | None = None,
    ) -> None:
        """With `single`, a large raster in single precision stays so.

        A `raster` stands in for the parameter's own: a preview gives a reduced copy.
        """
        self._job, self.raster = job, raster or open_raster(job, name)
        self.name, lattice = self.raster.name, self.raster.lattice
        self.unit = self.raster.unit(job)
        # A filtered grid lies where its input did, and the depths of sources hang on that.
        for tag in ("TARGET_HEIGHT", "TARGET_SURFACE"):
            if value := self.raster.info.tags.get(f"LODELINE_{tag}"):
                job.settings[tag] = value
        if "TARGET_SURFACE" in job.settings and job.algorithm.name() != "sourcechart":
            job.warn(tr("The grid is draped, but is taken as level. Reduce it to a level first."))
        cells = lattice.rows * lattice.columns
        if min(lattice.rows, lattice.columns) < _FEWEST_ACROSS:
            raise InputError(
                tr("The grid is under {least} cells wide. Use a larger one.", least=_FEWEST_ACROSS)
            )
        single = single and self.raster.info.single and cells > LARGE
        bytes_per_cell += 0 if single else 8
        require_room_for_cells(cells, bytes_per_cell, job.memory_limit())
        self.frame = raster_frame(job, lattice, name)

        net = np.reshape(self.frame.enter(*lattice.outline(), lattice.crs), (2, 21, 21))
        if not np.isfinite(net).all():
            raise InputError(
                tr("The grid reaches where no projection holds. Clip it to the survey.")
            )
        # The net runs by column, then by row.
        steps = np.array(np.gradient(net, lattice.rows / 20, lattice.columns / 20, axis=(2, 1)))
        basis, centre = steps[..., 10, 10], net[:, 10, 10]
        bend = (
            np.linalg.norm(steps - basis[..., None, None], axis=1)
            / np.hypot(*basis.T)[:, None, None]
        )
        self.curved = bool(bend.max() > _MOST_BEND)
        if self.curved:
            require_room_for_cells(cells, bytes_per_cell + _RESAMPLING_BYTES, job.memory_limit())
        self.north = true_north(self.frame, *centre)  # clockwise from the working CRS's
        self.values = self.raster.values(
            job, portion(progress, 0, 0.4 if self.curved else 1), single
        )
        if np.count_nonzero(np.isfinite(self.values)) < _FEWEST_VALUES:
            raise InputError(
                tr("The grid has under {least} values. Use a fuller one.", least=_FEWEST_VALUES)
            )
        if self.curved:
            self.grid = self._projected(
                net, float(np.linalg.norm(steps, axis=1).min()), portion(progress, 0.4, 1)
            )
        else:
            # North up, so that the order of the rows cannot change the result.
            signs = np.array([-1 if basis[0, 1] > 0 else 1, -1 if basis[1, 0] < 0 else 1])
            self._flips, basis = (
                tuple(slice(None, None, sign) for sign in signs),
                basis * signs[:, None],
            )
            origin = centre - (np.array(self.values.shape) - 1) / 2 @ basis
            self.grid = PlaneGrid(self.values[self._flips], basis, (origin[0], origin[1]))
        job.tell(
            tr("Grid"),
            tr(
                "{columns:,} columns, {rows:,} rows, cells of {width:.4g} × {height:.4g} m",
                columns=lattice.columns,
                rows=lattice.rows,
                width=float(np.hypot(*basis[1])),
                height=float(np.hypot(*basis[0])),
            ),
        )

    def _projected(self, net: np.ndarray, cell: float, progress: Progress) -> PlaneGrid:
        from ...numerics.resampling import resampled

        (west, south), (east, north) = net.min(axis=(1, 2)), net.max(axis=(1, 2))
        cell = max(cell / 1.2, np.sqrt((east - west) * (north - south) / (3 * self.values.size)))
        self._job.tell(tr("Resampled"), tr("to square cells of {cell:.4g} m, and back", cell=cell))
        shape = int((north - south) / cell) + 3, int((east - west) / cell) + 3
        grid = PlaneGrid(
            np.empty(shape), np.array([[0, -cell], [cell, 0]]), (west - cell, north + cell)
        )
        lattice = self.raster.lattice
        places = self.frame.leave(
            *grid.places(*np.indices(shape).reshape(2, -1)), lattice.crs, portion(progress, 0, 0.3)
        )
        cells = np.reshape(lattice.cells_at(*places), (2, *shape))
        grid.values[:] = resampled(self.values, cells, portion(progress, 0.3, 0.7), beyond=1)
        self._places = lattice.centres(self.frame, portion(progress, 0.7, 1))
        return grid

    def back(self, values: np.ndarray) -> np.ndarray:
        """From the cells of `grid` to the raster's own, with its holes."""
        if not self.curved:
            return values[self._flips]
        from ...numerics.resampling import resampled

        cells = self.grid.cells_at(*self._places)
        found = resampled(values, cells, lambda _: self._job.progress(0), beyond=3)
        return np.where(np.isnan(self.values), np.nan, found)

    def own_north(self) -> np.ndarray | float:
        """The direction of the raster's Y axis in the working CRS; for each cell, if it varies."""
        _, a, b, _, c, d = self.raster.lattice.transform
        by_row, by_column = np.linalg.solve([[b, a], [d, c]], [0, 1])
        if self.curved:
            east, north = (by_row * r + by_column * c for r, c in map(np.gradient, self._places))
        else:
            signs = [each.step for each in self._flips]
            east, north = np.multiply([by_row, by_column], signs) @ self.grid.basis
        return np.degrees(np.arctan2(east, north))

    def thinned(self, values: np.ndarray) -> Cells:
        """Values on the raster's own cells, for a report."""
        lattice, (row, column) = self.raster.lattice, shown_cells(values.shape)
        places = self.frame.enter(*lattice.at(row.ravel(), column.ravel()), lattice.crs)
        easting, northing = (axis.reshape(row.shape) for axis in places)
        return Cells.thinned(easting, northing, values[row, column])

    def deliver(
        self,
        name: str,
        values: np.ndarray,
        title: str,
        unit: str,
        progress: Progress,
        bands: Sequence[str] = (),
    ) -> None:
        """`values` is on the raster's own cells."""
        if self._job.outputs.wants(name):
            labels = Labels(title, unit, self._job.settings, bands)
            self._job.outputs.grid(
                name, values, self.raster.lattice, labels, Look.ANOMALY, progress
            )
