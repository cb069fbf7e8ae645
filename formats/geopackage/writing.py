"""Write a new GeoPackage with one table, of points or of attributes alone."""

from __future__ import annotations

import itertools
import sqlite3
import struct
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ...numerics.progress import Progress, portion, silent
from ..coordinates import Frame
from .database import file_uri, in_batches, insert_rows, quoted, read_only_uri
from .reading import PointTable, decode_points
from .spatial_index import add_spatial_index
from .systems import NO_SYSTEM, System, system_of, write_systems

Columns = Mapping[str, np.ndarray]

_GEOMETRIES_AT_ONCE = 50_000
_SHARE_OF_ROWS = 0.6  # of the time; the index takes the rest
_SCHEMA = """
PRAGMA application_id = 0x47504B47;
PRAGMA user_version = 10200;
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
CREATE TABLE gpkg_contents (
    table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
    description TEXT DEFAULT '',
    last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
    srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
CREATE TABLE gpkg_geometry_columns (
    table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name),
    column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
    srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
    z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
CREATE TABLE gpkg_extensions (
    table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL,
    scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name));
"""


def write_points(
    path: str | Path,
    xyz: np.ndarray,
    frame: Frame,
    columns: Columns,
    description: str = "",
    progress: Progress = silent,
) -> None:
    """Points (n, 2) or (n, 3), already in the units of the frame's CRS. NaN is written as NULL."""
    name, has_z = _table_name(path), xyz.shape[1] == 3
    system = system_of(frame)
    taken = {column.lower() for column in columns}
    key, geometry = unused_name("fid", taken), unused_name("geom", taken)
    ids = np.arange(1, len(xyz) + 1)
    with _new_file(path) as database:
        write_systems(database, system)
        _register(database, name, description, (geometry, "POINT", system.id, int(has_z), 0))
        _create(database, name, key, [(geometry, "POINT"), *_declared(columns)])
        arrays = [ids, _encode_points(xyz, system.id), *columns.values()]
        insert_rows(database, quoted(name), arrays, portion(progress, 0, _SHARE_OF_ROWS))
        _record_places(database, name, key, geometry, ids, xyz[:, :2], progress)


def write_attributes(path: str | Path, columns: Columns) -> None:
    """A table with no geometry."""
    name, key = _table_name(path), unused_name("fid", {column.lower() for column in columns})
    ids = np.arange(1, len(next(iter(columns.values()), ())) + 1)
    with _new_file(path) as database:
        write_systems(database, NO_SYSTEM)
        database.execute(
            "INSERT INTO gpkg_contents (table_name, data_type, identifier) "
            "VALUES (?1, 'attributes', ?1)",
            [name],
        )
        _create(database, name, key, _declared(columns))
        insert_rows(database, quoted(name), [ids, *columns.values()], silent)


def copy_with_columns(
    path: str | Path,
    source: PointTable,
    ids: np.ndarray,
    columns: Columns,
    description: str = "",
    progress: Progress = silent,
) -> None:
    """The rows `ids` of `source` as they are, with new columns after their own."""
    name = _table_name(path)
    with _new_file(path) as database:
        database.execute("ATTACH ? AS source", [read_only_uri(source.path)])
        kind = database.execute(
            "SELECT column_name, geometry_type_name, srs_id, z, m "
            "FROM source.gpkg_geometry_columns WHERE table_name = ?",
            [source.name],
        ).fetchone()
        found = database.execute(
            "SELECT srs_name, srs_id, organization, organization_coordsys_id, ? "
            "FROM source.gpkg_spatial_ref_sys WHERE srs_id = ?",
            [source.crs, kind[2]],
        ).fetchone()
        write_systems(database, System(*found) if found else NO_SYSTEM)
        _register(database, name, description, kind)
        own = database.execute(
            "SELECT name, type FROM pragma_table_info(?, 'source') WHERE NOT pk", [source.name]
        ).fetchall()
        _create(database, name, source.key, [*own, *_declared(columns)])
        kept = ", ".join(quoted(column) for column in (source.key, *(name for name, _ in own)))
        query = (
            f"INSERT INTO main.{quoted(name)} SELECT {kept}{', ?' * len(columns)} "  # nosec B608
            f"FROM source.{quoted(source.name)} WHERE {quoted(source.key)} = ?"
        )
        for rows in in_batches([*columns.values(), ids], portion(progress, 0, _SHARE_OF_ROWS)):
            database.executemany(query, rows)
        copied, xy = _written_points(database, name, source.key, source.geometry)
        _record_places(database, name, source.key, source.geometry, copied, xy, progress)


def unused_name(name: str, taken: set[str]) -> str:
    """`name`, numbered if need be. `taken` is in lower case, as tables ignore case."""
    numbered = itertools.chain([name], (f"{name}_{n}" for n in itertools.count(2)))
    return next(candidate for candidate in numbered if candidate.lower() not in taken)


@contextmanager
def _new_file(path: str | Path) -> Iterator[sqlite3.Connection]:
    try:
        with closing(sqlite3.connect(file_uri(Path(path).resolve()), uri=True)) as database:
            database.executescript(_SCHEMA)
            yield database
            database.commit()
    except sqlite3.Error as error:
        raise OSError(str(error)) from None


def _table_name(path: str | Path) -> str:
    stem = Path(path).stem
    return f"_{stem}" if stem.lower().startswith(("gpkg", "sqlite_", "rtree_")) else stem


def _register(
    database: sqlite3.Connection, name: str, description: str, geometry: tuple[Any, ...]
) -> None:
    database.execute(
        "INSERT INTO main.gpkg_contents (table_name, data_type, identifier, description, srs_id) "
        "VALUES (?1, 'features', ?1, ?2, ?3)",
        [name, description, geometry[2]],
    )
    database.execute(
        "INSERT INTO main.gpkg_geometry_columns VALUES (?,?,?,?,?,?)", [name, *geometry]
    )


def _declared(columns: Columns) -> list[tuple[str, str]]:
    kinds = {"f": "REAL", "i": "INTEGER", "b": "BOOLEAN", "M": "DATETIME"}
    return [(name, kinds.get(values.dtype.kind, "TEXT")) for name, values in columns.items()]


def _create(
    database: sqlite3.Connection, name: str, key: str, columns: list[tuple[str, str]]
) -> None:
    declared = "".join(f", {quoted(column)} {kind}" for column, kind in columns)
    database.execute(
        f"CREATE TABLE main.{quoted(name)} "
        f"({quoted(key)} INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL{declared})"
    )


def _encode_points(xyz: np.ndarray, system_id: int) -> np.ndarray:
    """Each as a header with no box, then little-endian WKB. Masked where it has no place."""
    wkb_type = 1001 if xyz.shape[1] == 3 else 1
    header = b"GP\x00\x01" + struct.pack("<iBI", system_id, 1, wkb_type)
    blobs = np.empty((len(xyz), len(header) + 8 * xyz.shape[1]), np.uint8)
    blobs[:, : len(header)] = np.frombuffer(header, np.uint8)
    blobs[:, len(header) :] = np.ascontiguousarray(xyz, "<f8").view(np.uint8)
    encoded = blobs.view(f"V{blobs.shape[1]}")[:, 0]
    unplaced = np.isnan(xyz[:, :2]).any(axis=1)
    return np.ma.masked_array(encoded, unplaced) if unplaced.any() else encoded


def _written_points(
    database: sqlite3.Connection, name: str, key: str, geometry: str
) -> tuple[np.ndarray, np.ndarray]:
    """Their ids, and their X and Y."""
    query = f"SELECT {quoted(key)}, {quoted(geometry)} FROM main.{quoted(name)}"  # nosec B608
    cursor = database.execute(query)
    ids: list[np.ndarray] = [np.empty(0, np.int64)]
    xy: list[np.ndarray] = [np.empty((0, 2))]
    while cells := list(itertools.chain.from_iterable(cursor.fetchmany(_GEOMETRIES_AT_ONCE))):
        ids.append(np.array(cells[::2], np.int64))
        xy.append(decode_points(cells[1::2])[:, :2])
    return np.concatenate(ids), np.concatenate(xy)


def _record_places(
    database: sqlite3.Connection,
    name: str,
    key: str,
    geometry: str,
    ids: np.ndarray,
    xy: np.ndarray,
    progress: Progress,
) -> None:
    """The table's extent and its index."""
    placed = np.isfinite(xy).all(axis=1)
    if not placed.all():
        ids, xy = ids[placed], xy[placed]
    if len(xy):
        box = [float(edge(axis)) for edge in (np.min, np.max) for axis in xy.T]
        database.execute("UPDATE main.gpkg_contents SET min_x=?, min_y=?, max_x=?, max_y=?", box)
    add_spatial_index(database, name, key, geometry, ids, xy, portion(progress, _SHARE_OF_ROWS, 1))
