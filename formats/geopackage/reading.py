"""Read a table of points."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path
from typing import Any

import numpy as np

from .database import open_read_only, quoted

EVERY_ID = (-(2**63), 2**63 - 1)
_ROWS_AT_ONCE = 20_000
_SQLITE_MARK = b"SQLite format 3\0"
# Bytes of the bounding box that may follow a geometry's header, by the header's flags.
_ENVELOPE_BYTES = (0, 32, 48, 48, 64)


class NotPlainPoints(Exception):
    """The table needs a full GIS reader."""


@dataclass(frozen=True)
class PointTable:
    path: str
    name: str
    key: str
    geometry: str  # empty for a table of attributes alone
    crs: str


@dataclass(frozen=True, eq=False)
class Rows:
    ids: np.ndarray  # the primary key, which QGIS and GDAL take as the feature's id
    xyz: np.ndarray  # NaN where there is no point, or no Z
    columns: list[Sequence[Any]]


def find_table(path: str | Path, name: str | None = None) -> PointTable:
    """The table called `name`, or else the file's only one."""
    try:
        with open_read_only(path) as database:
            found = database.execute(
                "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns "
                "WHERE ?1 IS NULL OR table_name = ?1",
                [name],
            ).fetchall()
            ((name, geometry, srs),) = found
            ((key, key_type),) = database.execute(
                "SELECT name, type FROM pragma_table_info(?) WHERE pk", [name]
            )
            system = database.execute("SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ?", [srs])
            row = dict(zip((column[0] for column in system.description), system.fetchone() or ()))
    except (sqlite3.Error, ValueError) as error:
        raise NotPlainPoints(str(error)) from None
    if key_type.upper() != "INTEGER":
        raise NotPlainPoints("the key is not the feature's id")
    known = [row.get(column) for column in ("definition_12_063", "definition")]
    crs = next((wkt for wkt in known if wkt and wkt != "undefined" and srs > 0), "")
    return PointTable(str(path), str(name), key, geometry, crs)


def find_attributes(path: str | Path, name: str | None = None) -> PointTable | None:
    """The table called `name`, or else the file's only one, if it has no geometry."""
    try:
        with open_read_only(path) as database:
            ((name, kind),) = database.execute(
                "SELECT table_name, data_type FROM gpkg_contents "
                "WHERE ?1 IS NULL OR table_name = ?1",
                [name],
            )
            ((key,),) = database.execute(
                "SELECT name FROM pragma_table_info(?) WHERE pk AND upper(type) = 'INTEGER'", [name]
            )
    except (sqlite3.Error, ValueError):
        return None
    return PointTable(str(path), str(name), key, "", "") if kind == "attributes" else None


def read_rows(
    table: PointTable, columns: Sequence[str], ids: tuple[int, int] = EVERY_ID
) -> Iterator[Rows]:
    """In parts, by rising id. Each value is as stored: a number, a text, bytes or None.

    `ids` are the least that is wanted, and the greatest.
    """
    # With the table's name before it, a missing column is an error and not a string.
    names = [f"{quoted(table.name)}.{quoted(c)}" for c in (table.key, table.geometry, *columns)]
    names[1] = names[1] if table.geometry else "NULL"
    where = f"WHERE {names[0]} BETWEEN ? AND ?"
    query = f"SELECT {', '.join(names)} FROM {quoted(table.name)} {where} ORDER BY {names[0]}"  # nosec B608
    try:
        with open_read_only(table.path) as database:
            cursor = database.execute(query, ids)
            # One flat list: rows kept as tuples would keep the garbage collector busy.
            while cells := list(chain.from_iterable(islice(cursor, _ROWS_AT_ONCE))):
                keys, geometries, *rest = (cells[i :: len(names)] for i in range(len(names)))
                yield Rows(np.array(keys, np.int64), decode_points(geometries), list(rest))
    except (sqlite3.Error, TypeError) as error:
        raise NotPlainPoints(str(error)) from None


def decode_points(blobs: Sequence[Any]) -> np.ndarray:
    """X, Y and Z of each geometry. NaN where there is no point, or no Z."""
    present = [blob or b"" for blob in blobs] if None in blobs else blobs
    sizes = np.fromiter(map(len, present), int, len(blobs))
    xyz = np.full((len(blobs), 3), np.nan)
    for size in np.unique(sizes[sizes > 0]):
        chosen = np.flatnonzero(sizes == size)
        alike: Any = blobs if len(chosen) == len(blobs) else [blobs[int(row)] for row in chosen]
        xyz[chosen] = decode_alike(b"".join(alike), size)
    return xyz


def decode_alike(joined: bytes, size: int) -> np.ndarray:
    """Geometries of one size, end to end: a header, perhaps a box, then little-endian WKB."""
    raw = np.frombuffer(joined, np.uint8).reshape(-1, size)
    envelope = raw[:, 3] >> 1 & 7 if raw.shape[1] >= 29 else np.array([7])
    if envelope.min() != envelope.max() or envelope[0] >= len(_ENVELOPE_BYTES):
        raise NotPlainPoints("geometry header")
    wkb = raw[:, 8 + _ENVELOPE_BYTES[envelope[0]] :]
    kind = int.from_bytes(wkb[0, 1:5].tobytes(), "little")
    needed = {1: 21, 1001: 29, 2001: 29, 3001: 37}.get(kind)
    if needed != wkb.shape[1] or wkb[0, 0] != 1 or (wkb[:, :5] != wkb[0, :5]).any():
        raise NotPlainPoints("geometry type")
    axes = 3 if kind in (1001, 3001) else 2
    xyz = np.full((len(raw), 3), np.nan)
    xyz[:, :axes] = wkb[:, 5 : 5 + 8 * axes].copy().view("<f8")
    return xyz


def is_geopackage(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(len(_SQLITE_MARK)) == _SQLITE_MARK
    except OSError:
        return False


def column_names(table: PointTable) -> tuple[list[str], int]:
    """Besides the key and the geometry; and the count of rows."""
    try:
        with open_read_only(table.path) as database:
            names = database.execute(
                "SELECT name FROM pragma_table_info(?)", [table.name]
            ).fetchall()
            ((count,),) = database.execute(f"SELECT count(*) FROM {quoted(table.name)}")  # nosec B608
    except sqlite3.Error as error:
        raise NotPlainPoints(str(error)) from None
    return [name for (name,) in names if name not in (table.key, table.geometry)], count
