"""What every filter does: one grid in, and one out on the same cells."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...i18n import tr
from ...numerics.fourier.differential import Nodes, blended
from ...numerics.fourier.pipeline import Filter, Spectrum
from ...numerics.layered.kernels import Kernel
from ...numerics.memory import require_room_for_cells
from ...reports.page import Page, Story
from ...reports.pairs import pair_report
from ..data import units
from ..data.grids import Grid
from ..support.backgrounds import tell_background
from ..support.planes import Plane
from ..support.run import Options, Run

BYTES_PER_CELL = 30
# A blend also holds its sum, and the terms that a single filter would overwrite.
_GRIDS_FOR_A_BLEND = 3
# Shares of the progress bar at which reading ends, and the forward transform.
_READ, _TRANSFORMED = 0.14, 0.7


class Filtering(Run):
    def __init__(
        self, method: str, grid: Grid, options: Options, bytes_per_cell: int = BYTES_PER_CELL
    ) -> None:
        super().__init__(method, **options)
        reading = self.step(0, _READ, tr("Reading the grid"))
        self.plane = Plane(grid, self, bytes_per_cell, reading, single=True)
        self.name, self.transformed = self.plane.name, _TRANSFORMED

    def spectrum(
        self, reach: float = 0.0, kernel: Kernel | None = None, filter_only: bool = False
    ) -> Spectrum:
        """`reach` is how far, in metres, the filter looks beyond a cell. See `Spectrum`."""
        progress = self.step(_READ, self.transformed, tr("Filtering"))
        spectrum = Spectrum(
            self.plane.grid, progress, reach, kernel=kernel, filter_only=filter_only
        )
        tell_background(spectrum.background, self.plane.unit, self)
        return spectrum

    def filtered(self, spectrum: Spectrum, chosen: Filter, last: bool = True) -> np.ndarray:
        """On the raster's own cells. The `last` filter may use up the spectrum."""
        return self.plane.back(spectrum.filtered(chosen, self.step(_TRANSFORMED, 1), last=last))

    def result(self, spectrum: Spectrum, chosen: Filter, title: str, **changes: Any) -> Grid:
        """`changes` are the Grid's attributes that the filter alters, such as its unit."""
        return self.plane.product(self.filtered(spectrum, chosen), title, **changes)

    def blended(
        self,
        spectrum: Spectrum,
        nodes: Nodes,
        filters: Sequence[Filter],
        title: str,
        **changes: Any,
    ) -> Grid:
        """As `result`, with a filter for each node."""
        values = blended(spectrum, nodes, filters, self.step(self.transformed, 1))
        return self.plane.product(self.plane.back(values), title, **changes)

    def expect(self, filters: int) -> None:
        """Make room, in memory and on the progress bar, for a blend of so many."""
        if filters > 1:
            values = self.plane.grid.values
            each_cell = BYTES_PER_CELL + _GRIDS_FOR_A_BLEND * values.itemsize
            require_room_for_cells(values.size, each_cell, self.memory_gb)
        forward, back = _TRANSFORMED - _READ, filters * (1 - _TRANSFORMED)
        self.transformed = _READ + (1 - _READ) * forward / (forward + back)


def filter_report(before: Grid, after: Grid, options: Options) -> Page:
    """A Grid does not hold on to its input, so the input is read again."""
    quiet: Options = {**options, "warn": lambda _: None, "listener": None}
    plane, record = Filtering("", before, quiet).plane, after.steps[-1]
    left = plane.thinned(plane.values), f"{plane.name} ({plane.unit})"
    right = plane.thinned(np.asarray(after.values)), f"{after.name} ({units.shown(after.unit)})"
    return pair_report(
        Story(after.name, "", plane.unit, record.facts, record.warnings), left, right
    )
