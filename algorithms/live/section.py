"""The curves along a drawn line."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...numerics.data import PlaneGrid
from ...numerics.polygons import length_of
from ...numerics.progress import Progress
from ...numerics.resampling import resampled
from ..inputs.drawings import polygons_miss
from ..inputs.frames import raster_frame
from ..inputs.grids import open_raster
from ..separate.sections import cell_size, drawn_lines, read_section
from .jobs import ReadingJob
from .pictures import listed

_MOST_POINTS = 1500


@dataclass(frozen=True)
class Section:
    columns: dict[str, list[float]]  # distance and observed; regional and residual, if known
    places: list[list[float]]  # X and Y in the grid's CRS
    unit: str


def live_section(
    parameters: dict[str, Any], previewed: PlaneGrid | None, progress: Progress
) -> Section:
    """With the parameters of lodeline:gridprofile. The regional may be a preview's instead."""
    job = ReadingJob("gridprofile", parameters, progress)
    raster = open_raster(job, "INPUT")
    frame = raster_frame(job, raster.lattice)
    line = drawn_lines(job, frame)[0]
    step = max(min(cell_size(raster, frame), length_of(line) / 200), length_of(line) / _MOST_POINTS)
    points, columns = read_section(job, raster, frame, line, step)
    if np.isnan(columns["observed"]).all():
        raise polygons_miss(job, "LINES")
    if previewed is not None:
        regional = resampled(previewed.values, previewed.cells_at(*points.T), progress, beyond=2)
        regional[np.isnan(columns["observed"])] = np.nan
        columns |= {"regional": regional, "residual": columns["observed"] - regional}
    places = np.column_stack(frame.leave(points[:, 0], points[:, 1], raster.lattice.crs))
    curves = {name: listed(values) for name, values in columns.items()}
    return Section(curves, listed(places), raster.unit(job))
