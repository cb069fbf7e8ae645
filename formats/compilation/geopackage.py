"""A GeoPackage of points, read by ranges of its key."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ..geopackage.bulk import read_numbers
from ..geopackage.database import open_read_only, quoted
from ..geopackage.reading import NotPlainPoints, PointTable, Rows, find_table, read_rows
from .points import Span

# The sample is so many runs of so many rows.
_SAMPLED_RUNS, _RUN = 250, 16
# Keys with no more gaps than this leaves are cut into equal ranges, without a scan of the file.
_LEAST_FILLED = 0.5


@dataclass(frozen=True)
class GeoPackagePoints:
    table: PointTable
    fields: tuple[str, ...]
    count: int
    keys: Span

    @classmethod
    def open(cls, path: Path, layer: str | None) -> GeoPackagePoints:
        with _explained(path):
            table = find_table(path, layer)
            name, key = quoted(table.name), quoted(table.key)
            with open_read_only(path) as database:
                found = database.execute("SELECT name FROM pragma_table_info(?)", [table.name])
                fields = tuple(each for (each,) in found if each != table.geometry)
                ends = f"SELECT (SELECT min({key}) FROM {name}), (SELECT max({key}) FROM {name})"  # nosec B608
                first, last = database.execute(ends).fetchone()
                count = _count(database, table)
        return cls(table, fields, count, (0, 0) if first is None else (first, last + 1))

    @property
    def path(self) -> str:
        return self.table.path

    @property
    def name(self) -> str:
        return self.table.name

    @property
    def crs(self) -> str:
        return self.table.crs

    def spans(self, rows: int) -> Iterator[Span]:
        start, end = self.keys
        if self.count >= _LEAST_FILLED * (end - start):
            yield from ((each, min(each + rows, end)) for each in range(start, end, rows))
            return
        while start < end:
            stop = self._key_after(start, rows)
            yield start, stop
            start = stop

    def read(self, span: Span, columns: Sequence[str]) -> Iterator[Rows]:
        with _explained(self.path):
            yield from read_numbers(self.table, columns, (span[0], span[1] - 1))

    def sample(self, columns: Sequence[str]) -> Iterator[Rows]:
        first, end = self.keys
        stop = first
        for share in np.linspace(0, 1, _SAMPLED_RUNS, endpoint=False):
            start = max(stop, first + int(share * (end - first)))
            stop = self._key_after(start, _RUN)
            with _explained(self.path):
                yield from read_rows(self.table, columns, (start, stop - 1))

    def _key_after(self, start: int, rows: int) -> int:
        name, key = quoted(self.table.name), quoted(self.table.key)
        query = f"SELECT {key} FROM {name} WHERE {key} >= ? ORDER BY {key} LIMIT 1 OFFSET ?"  # nosec B608
        with _explained(self.path), open_read_only(self.path) as database:
            found = database.execute(query, [start, rows]).fetchone()
        return int(found[0]) if found else self.keys[1]


def _count(database: sqlite3.Connection, table: PointTable) -> int:
    """GDAL keeps a count, which saves a scan of the whole file."""
    query = "SELECT feature_count FROM gpkg_ogr_contents WHERE table_name = ?"
    with suppress(sqlite3.OperationalError):
        for (count,) in database.execute(query, [table.name]):
            if isinstance(count, int) and count > 0:
                return count
    return int(database.execute(f"SELECT count(*) FROM {quoted(table.name)}").fetchone()[0])  # nosec B608


@contextmanager
def _explained(path: str | Path) -> Iterator[None]:
    try:
        yield
    except (NotPlainPoints, sqlite3.Error):
        raise InputError(
            tr(
                "{path} cannot be read as one layer of single points. Check that it is whole and "
                "can be reached, name the layer if it has several, or export the points to a new "
                "GeoPackage.",
                path=path,
            )
        ) from None
