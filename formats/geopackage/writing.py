"""Write a new GeoPackage with one table of points."""

from __future__ import annotations

import itertools
import sqlite3
import struct
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ...numerics.progress import Progress, silent
from ..coordinates import Frame
from .reading import PointTable, quoted, read_only

Columns = Mapping[str, np.ndarray]

_ROWS_AT_ONCE = 50_000
_CUSTOM_SRS = 100_000
_SCHEMA = """
PRAGMA application_id = 0x47504B47;
PRAGMA user_version = 10200;
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
CREATE TABLE gpkg_spatial_ref_sys (
    srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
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
INSERT INTO gpkg_spatial_ref_sys VALUES
    ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
    ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
    ('WGS 84', 4326, 'EPSG', 4326, 'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",'
     || '6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],'
     || 'AUTHORITY["EPSG","4326"]]', NULL);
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
    organization, code = frame.authority or ("NONE", "")
    srs = -1 if not frame.wkt else int(code) if organization == "EPSG" else _CUSTOM_SRS
    header = b"GP\x00\x01" + struct.pack("<iBI", srs, 1, 1001 if has_z else 1)
    blobs = np.empty((len(xyz), len(header) + 8 * xyz.shape[1]), np.uint8)
    blobs[:, : len(header)] = np.frombuffer(header, np.uint8)
    blobs[:, len(header) :] = np.ascontiguousarray(xyz, "<f8").view(np.uint8)
    taken = {column.lower() for column in columns}
    key, geometry = unused_name("fid", taken), unused_name("geom", taken)
    with _new_file(path) as database:
        system = (frame.name, srs, "EPSG" if srs != _CUSTOM_SRS else "NONE", srs, frame.wkt)
        database.execute(
            "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?,?,?,?,?,NULL)", system
        )
        _register(database, name, description, (geometry, "POINT", srs, int(has_z), 0))
        _create(database, name, key, [(geometry, "POINT"), *_declared(columns)])
        arrays = [np.arange(1, len(xyz) + 1), blobs.view(f"V{blobs.shape[1]}")[:, 0]]
        _insert(database, quoted(name), [*arrays, *columns.values()], progress)
        if np.isfinite(xyz[:, :2]).all(axis=1).any():
            box = [*np.nanmin(xyz[:, :2], axis=0), *np.nanmax(xyz[:, :2], axis=0)]
            database.execute("UPDATE gpkg_contents SET min_x=?, min_y=?, max_x=?, max_y=?", box)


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
        database.execute("ATTACH ? AS source", [read_only(source.path)])
        kind = database.execute(
            "SELECT column_name, geometry_type_name, srs_id, z, m "
            "FROM source.gpkg_geometry_columns WHERE table_name = ?",
            [source.name],
        ).fetchone()
        system = ["srs_name", "srs_id", "organization", "organization_coordsys_id"]
        found = database.execute(
            f"SELECT {', '.join(system)} FROM source.gpkg_spatial_ref_sys WHERE srs_id = ?",  # nosec B608
            [kind[2]],
        ).fetchone()
        if found and source.crs:
            database.execute(
                "INSERT OR REPLACE INTO main.gpkg_spatial_ref_sys VALUES (?,?,?,?,?,NULL)",
                [*found, source.crs],
            )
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
        for rows in _batches([*columns.values(), ids], progress):
            database.executemany(query, rows)


def unused_name(name: str, taken: set[str]) -> str:
    """`name`, numbered if need be. `taken` is in lower case, as tables ignore case."""
    numbered = itertools.chain([name], (f"{name}_{n}" for n in itertools.count(2)))
    return next(candidate for candidate in numbered if candidate.lower() not in taken)


@contextmanager
def _new_file(path: str | Path) -> Iterator[sqlite3.Connection]:
    try:
        with closing(sqlite3.connect(Path(path).resolve().as_uri(), uri=True)) as database:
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
    kinds = {"f": "REAL", "i": "INTEGER", "b": "BOOLEAN"}
    return [(name, kinds.get(values.dtype.kind, "TEXT")) for name, values in columns.items()]


def _create(
    database: sqlite3.Connection, name: str, key: str, columns: list[tuple[str, str]]
) -> None:
    declared = "".join(f", {quoted(column)} {kind}" for column, kind in columns)
    database.execute(
        f"CREATE TABLE main.{quoted(name)} "
        f"({quoted(key)} INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL{declared})"
    )


def _insert(
    database: sqlite3.Connection, table: str, arrays: list[np.ndarray], progress: Progress
) -> None:
    query = f"INSERT INTO {table} VALUES ({', '.join('?' * len(arrays))})"  # nosec B608
    for rows in _batches(arrays, progress):
        database.executemany(query, rows)


def _batches(arrays: list[np.ndarray], progress: Progress) -> Iterator[Iterator[tuple[Any, ...]]]:
    for start in range(0, len(arrays[0]), _ROWS_AT_ONCE):
        progress(start / len(arrays[0]))
        yield zip(*(array[start : start + _ROWS_AT_ONCE].tolist() for array in arrays))
