"""Write a grid as a GeoTIFF."""

from __future__ import annotations

from pathlib import Path

from ...numerics.data import Grid
from ...numerics.progress import Progress, silent
from ..coordinates import Frame
from .band import Labels, library


def write_geotiff(
    path: str | Path, grid: Grid, frame: Frame, labels: Labels, progress: Progress = silent
) -> None:
    """In double precision, so that a level like observed gravity's costs no detail."""
    layout, unit = grid.layout, frame.metres_per_unit
    cell = layout.cell_size / unit
    transform = (layout.west / unit, cell, 0.0, layout.north / unit, 0.0, -cell)
    library().write(str(path), grid.values, transform, frame.wkt, labels, progress)
