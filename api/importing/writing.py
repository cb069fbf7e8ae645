"""Grids, tables and fitted sources to files. A failure leaves no file, and an older one whole."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...formats import sources as source_files
from ...formats.coordinates import frame_of, labelled_frame
from ...formats.geopackage.writing import write_attributes, write_points
from ...formats.provenance import Provenance, write_provenance
from ...formats.rasters.lattice import write_geotiff
from ...formats.sources import StoredSources
from ...formats.staging import Staging
from ...i18n import tr
from ...numerics.data import Sources
from ...numerics.errors import InputError
from ..data.grids import Grid
from ..data.tables import Table
from ..data.xarrays import is_xarray
from ..public import public
from .tags import labels_of


@public
def write_grid(path: str | Path, grid: Grid, crs: str | None = None, unit: str = "") -> None:
    """Write a GeoTIFF that keeps the grid's unit, kind, height and steps.

    `crs` and `unit` replace the grid's own. Nothing is reprojected or converted.
    """
    grid = Grid.from_xarray(grid) if is_xarray(grid) else grid
    grid = replace(grid, crs=crs or grid.crs)
    labels = labels_of(grid.with_unit(unit) if unit else grid)
    with Staging() as staging:
        write_geotiff(staging.reserve(path), np.asarray(grid.values), grid.lattice, labels)


@public
def write_table(path: str | Path, table: Table) -> None:
    """Write a table, with points or none, as a GeoPackage that keeps its units and steps."""
    if Path(path).suffix.lower() != ".gpkg":
        raise InputError(tr("This writes a GeoPackage. Give a .gpkg file."))
    columns = {name: np.asanyarray(values) for name, values in table.columns.items()}
    with Staging() as staging:
        staged = staging.reserve(path)
        if table.points is None:
            write_attributes(staged, columns)
        else:
            points = np.asarray(table.points, float)
            write_points(staged, points, labelled_frame(table.crs), columns)
        write_provenance(staged, Provenance(table.units, table.steps))


@public
def write_sources(
    path: str | Path, sources: Sources | StoredSources, crs: str | None = None, unit: str = ""
) -> None:
    """Write the GeoPackage that `read_sources` and the plugin's algorithms open.

    StoredSources know their CRS and unit. For bare Sources, give them.
    """
    if isinstance(sources, StoredSources):
        stored = replace(sources, unit=unit or sources.unit)
    else:
        stored = StoredSources(sources, frame_of(crs), unit=unit)
    with Staging() as staging:
        source_files.write_sources(staging.reserve(path), stored)


def sources_table(stored: StoredSources) -> Table:
    """As the layer that holds a whole fit."""
    xyz, columns = source_files.to_table(stored)
    return Table(xyz, columns, stored.frame.wkt, tr("Sources of {field}", field=stored.field))
