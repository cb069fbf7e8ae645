"""Stations that stay in their file until a method reads them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...formats.compilation.geopackage import GeoPackagePoints
from ...formats.compilation.parquet import MARK, ParquetPoints
from ...formats.compilation.points import PointsInParts
from ...formats.coordinates import as_wkt
from ...formats.geopackage.reading import Rows, is_geopackage
from ...formats.numbers import NumberColumn
from ...formats.provenance import Provenance, read_provenance
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress, silent
from ..public import public
from .stations import Stations
from .tables import Table, spelt


@public
@dataclass(frozen=True, eq=False)
class StationFile:
    """A file of readings that may be too many for memory. `open_stations` makes one.

    `len` gives its count of rows.
    """

    points: PointsInParts
    crs: str
    value: str
    height: str
    error: str
    unit: str
    height_unit: str | None
    constant_height: float | None
    provenance: Provenance

    def __len__(self) -> int:
        return self.points.count

    def read(self, progress: Progress = silent) -> Stations:
        """All of them, for any method."""
        spans = self.points.spans(max(len(self), 1))
        parts = (part for span in spans for part in self.points.read(span, columns_of(self)))
        return stations_in(self, table_of(self, parts, progress)[0])


@public
def open_stations(
    path: str | Path,
    value: str,
    height: str | None = None,
    error: str | None = None,
    *,
    layer: str | None = None,
    x: str | None = None,
    y: str | None = None,
    crs: str = "",
    unit: str = "",
    height_unit: str | None = None,
    constant_height: float | None = None,
) -> StationFile:
    """Name the readings in a GeoPackage or a Parquet file, without reading them.

    `reduce_points` reads them a part at a time if they are too many for memory.

    Parameters
    ----------
    path : str or Path
        Parquet needs the package pyarrow.
    value, height, error : str
        Names of columns. With no `height`, the heights are the points' Z.
    layer : str
        Needed only if a GeoPackage holds several.
    x, y : str
        The columns of coordinates in a Parquet file that is not GeoParquet.
    crs : str
        In place of the file's own.
    unit, height_unit, constant_height
        As for `Table.stations`.
    """
    points = _points_in(Path(path).resolve(), layer, x, y)
    return StationFile(
        points=points,
        crs=as_wkt(str(crs or "")) or points.crs,
        value=spelt(value, points.fields),
        height=spelt(height, points.fields) if height else "",
        error=spelt(error, points.fields) if error else "",
        unit=unit,
        height_unit=height_unit,
        constant_height=constant_height,
        provenance=read_provenance(Path(points.path), points.name),
    )


def columns_of(file: StationFile) -> list[str]:
    return list(filter(None, dict.fromkeys((file.value, file.height, file.error))))


def table_of(
    file: StationFile, parts: Iterable[Rows], progress: Progress
) -> tuple[Table, np.ndarray]:
    """Some of the file's rows, with their ids."""
    columns = [NumberColumn(name) for name in columns_of(file)]
    ids, xyz, done = [np.empty(0, np.int64)], [np.empty((0, 3))], 0
    for part in parts:
        done += len(part.ids)
        progress(done / max(len(file), done))
        ids.append(part.ids)
        xyz.append(part.xyz)
        for column, cells in zip(columns, part.columns):
            column.extend(cells)
    numbers = {column.name: column.finish() for column in columns}
    table = Table(
        np.concatenate(xyz),
        numbers,
        crs=file.crs,
        name=file.points.name,
        units=file.provenance.units,
        steps=file.provenance.steps,
        unread={column.name: column.first_unread for column in columns if column.first_unread},
    )
    return table, np.concatenate(ids)


def stations_in(file: StationFile, table: Table) -> Stations:
    return table.stations(
        file.value,
        file.height,
        file.error,
        unit=file.unit,
        height_unit=file.height_unit,
        constant_height=file.constant_height,
    )


def _points_in(path: Path, layer: str | None, x: str | None, y: str | None) -> PointsInParts:
    if is_geopackage(path):
        if x or y:
            raise InputError(tr("A GeoPackage's points have their own places. Leave x and y out."))
        return GeoPackagePoints.open(path, layer)
    try:
        with path.open("rb") as file:
            is_parquet = file.read(len(MARK)) == MARK
    except OSError as problem:
        reason = problem.strerror
        raise InputError(
            tr("Cannot read {path}: {reason}. Check its name.", path=path, reason=reason)
        ) from None
    if not is_parquet:
        raise InputError(
            tr(
                "{path} is neither a GeoPackage nor Parquet. Import it to a GeoPackage first.",
                path=path,
            )
        )
    points = ParquetPoints.open(path)
    if x and y:
        return replace(points, place=(spelt(x, points.fields), spelt(y, points.fields)))
    if x or y or not points.place:
        raise InputError(
            tr(
                "Name both columns of coordinates, x and y, from: {fields}.",
                fields=", ".join(points.fields),
            )
        )
    return points
