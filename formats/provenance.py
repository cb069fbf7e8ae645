"""What a grid or a table is and how it was made, as it is kept in files."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Union

from ..version import VERSION
from .geopackage.database import open_read_only

Setting = Union[bool, int, float, str]

_STANDARD = "urn:lodeline:provenance"
_SIDECAR = ".lodeline.json"
# Of a longer history only the end is kept, so that a loop cannot swell a file's header.
_MOST_STEPS = 100
_MOST_SIDECAR_BYTES = 1_000_000
# The GeoPackage standard's own extension for metadata.
_METADATA_TABLES = """
CREATE TABLE IF NOT EXISTS gpkg_metadata (
    id INTEGER CONSTRAINT m_pk PRIMARY KEY ASC NOT NULL, md_scope TEXT NOT NULL DEFAULT 'dataset',
    md_standard_uri TEXT NOT NULL, mime_type TEXT NOT NULL DEFAULT 'text/xml',
    metadata TEXT NOT NULL DEFAULT '');
CREATE TABLE IF NOT EXISTS gpkg_metadata_reference (
    reference_scope TEXT NOT NULL, table_name TEXT, column_name TEXT, row_id_value INTEGER,
    timestamp DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    md_file_id INTEGER NOT NULL REFERENCES gpkg_metadata (id),
    md_parent_id INTEGER REFERENCES gpkg_metadata (id));
CREATE TABLE IF NOT EXISTS gpkg_extensions (
    table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL,
    scope TEXT NOT NULL, CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name));
INSERT INTO gpkg_extensions
    SELECT name, NULL, 'gpkg_metadata', 'http://www.geopackage.org/spec120/#extension_metadata',
        'read-write'
    FROM (SELECT 'gpkg_metadata' AS name UNION SELECT 'gpkg_metadata_reference')
    WHERE name NOT IN (SELECT ifnull(table_name, '') FROM gpkg_extensions);
"""


@dataclass(frozen=True)
class Record:
    """One run of a method.

    Attributes
    ----------
    method : str
        The algorithm's id, such as "continuation".
    settings : dict
        Each setting that was used, whether given or chosen.
    facts : list of (str, str)
        The log, as labels and values. Not kept in files.
    warnings : list of str
        What the user should know. Not kept in files.
    version : str
        Lodeline's.
    """

    method: str
    settings: Mapping[str, Setting] = field(default_factory=dict)
    facts: Sequence[tuple[str, str]] = ()
    warnings: Sequence[str] = ()
    version: str = VERSION


def plain_steps(steps: Sequence[Record]) -> list[dict[str, Any]]:
    """Ready for JSON."""
    return [
        {"method": step.method, "version": step.version, "settings": dict(step.settings)}
        for step in steps[-_MOST_STEPS:]
    ]


def parsed_steps(plain: Any) -> tuple[Record, ...]:
    """A history that was damaged is dropped, since the values are good without it."""
    try:
        return tuple(
            Record(str(step["method"]), dict(step["settings"]), version=str(step["version"]))
            for step in plain
        )
    except (KeyError, TypeError, ValueError):
        return ()


def parsed_json(text: str) -> Any:
    """None if it is not JSON."""
    try:
        return json.loads(text)
    except (TypeError, ValueError, RecursionError):
        return None


@dataclass(frozen=True)
class Provenance:
    """Of a table: the unit of each column that has one, and the steps that made it."""

    units: Mapping[str, str] = field(default_factory=dict)
    steps: tuple[Record, ...] = ()

    def text(self, **more: object) -> str:
        return json.dumps({"units": dict(self.units), "steps": plain_steps(self.steps), **more})

    @classmethod
    def of_text(cls, text: str) -> Provenance:
        found = parsed_json(text)
        if not isinstance(found, dict) or not isinstance(found.get("units"), dict):
            return cls()
        units = {name: unit for name, unit in found["units"].items() if isinstance(unit, str)}
        return cls(units, parsed_steps(found.get("steps")))


def write_provenance(path: Path, provenance: Provenance, table: str | None = None) -> None:
    """Into a GeoPackage, for `table` or else its only one; or beside any other file."""
    if path.suffix.lower() != ".gpkg":
        text = provenance.text(bytes=path.stat().st_size)
        Path(f"{path}{_SIDECAR}").write_text(text, encoding="utf-8")
        return
    try:
        with closing(sqlite3.connect(path)) as database:
            if table is None:  # a new file, whose rows were written without waiting for the disk
                database.execute("PRAGMA synchronous = OFF")
            database.executescript(_METADATA_TABLES)
            row = database.execute(
                "INSERT INTO gpkg_metadata (md_standard_uri, mime_type, metadata) "
                "VALUES (?, 'application/json', ?)",
                [_STANDARD, provenance.text()],
            )
            database.execute(
                "INSERT INTO gpkg_metadata_reference (reference_scope, table_name, md_file_id) "
                "SELECT 'table', table_name, ?1 FROM gpkg_contents "
                "WHERE ?2 IS NULL OR table_name = ?2 COLLATE NOCASE",
                [row.lastrowid, table],
            )
            database.commit()
    except sqlite3.Error as error:
        raise OSError(str(error)) from None


def read_provenance(path: Path, table: str | None = None) -> Provenance:
    """Empty if the file has none."""
    try:
        if path.suffix.lower() == ".gpkg":
            return Provenance.of_text(_in_geopackage(path, table))
        return Provenance.of_text(_in_sidecar(path))
    except (OSError, ValueError, sqlite3.Error):
        return Provenance()


def _in_geopackage(path: Path, table: str | None) -> str:
    with open_read_only(path) as database:
        found = database.execute(
            "SELECT metadata FROM gpkg_metadata JOIN gpkg_metadata_reference ON id = md_file_id "
            "WHERE md_standard_uri = ?1 AND table_name = "
            "ifnull(?2, (SELECT table_name FROM gpkg_contents LIMIT 1)) ORDER BY id DESC",
            [_STANDARD, table],
        ).fetchone()
    return found[0] if found else ""


def _in_sidecar(path: Path) -> str:
    """A file of another size was changed or replaced, and the sidecar no longer speaks for it."""
    with Path(f"{path}{_SIDECAR}").open(encoding="utf-8") as file:
        text = file.read(_MOST_SIDECAR_BYTES)
    found = parsed_json(text)
    return text if isinstance(found, dict) and found.get("bytes") == path.stat().st_size else ""
