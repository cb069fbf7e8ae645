"""A profile along a line that is being drawn."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...numerics.polygons import length_of
from ...numerics.resampling import resampled
from ..data.features import Features
from ..data.grids import Grid
from ..data.tables import Table
from ..separate.sections import drawn_lines, grid_profile
from ..support.cells import cell_size_of, raster_frame
from ..support.run import Options, Run, Unpack
from .separation import Previewed

# Points on a profile: enough to look smooth, and few enough to draw at once.
_FEWEST_POINTS, _MOST_POINTS = 200, 1500


def profile_preview(
    grid: Grid, line: Features, regional: Grid | Previewed | None, **options: Unpack[Options]
) -> Table:
    """`grid_profile`, at a step that suits a plot."""
    run = Run("", **options)
    frame = raster_frame(grid.lattice, run)
    length = length_of(drawn_lines(line, frame, run)[0])
    step = min(cell_size_of(grid.lattice, frame), length / _FEWEST_POINTS)
    step = max(step, length / _MOST_POINTS)
    if not isinstance(regional, Previewed):
        return grid_profile(grid, line, regional, step, **options).table
    table = grid_profile(grid, line, None, step, **options).table
    places = regional.frame.enter(table.xyz[:, 0], table.xyz[:, 1], table.crs)
    cells = regional.regional.cells_at(*places)
    values = resampled(regional.regional.values, cells, run.pulse, beyond=2)
    values[np.isnan(table["observed"])] = np.nan
    parts = {"regional": values, "residual": table["observed"] - values}
    return replace(table, columns={**table.columns, **parts})
