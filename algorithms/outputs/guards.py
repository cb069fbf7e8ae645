"""Refuse a table of a database as an output, where it is an input or another output."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProviderRegistry

from ..inputs.files import files_of, source_parts

# The formats in which writing one table leaves the others alone.
_DATABASE_FILES = (".gpkg", ".sqlite", ".db", ".spatialite")


@dataclass(frozen=True)
class TableAddress:
    database: str  # a file's real path, or a server's address
    table: str  # in lower case; empty for the whole file

    def overlaps(self, other: TableAddress) -> bool:
        return self.database == other.database and (
            self.table == other.table or not (self.table and other.table)
        )


def file_address(path: str, table: str = "") -> TableAddress:
    shared = Path(path).suffix.lower() in _DATABASE_FILES
    return TableAddress(os.path.normcase(os.path.realpath(path)), table.lower() if shared else "")


def sink_address(destination: str) -> TableAddress | None:
    """Of "ogr:dbname=…", "postgres://…" and their like. None for a new temporary layer."""
    provider, _, uri = destination.partition(":")
    appended, uri = uri.startswith("//"), uri.removeprefix("//")
    if provider == "memory":
        return TableAddress(uri, "") if appended else None
    if provider == "ogr" and not QgsDataSourceUri(uri).database():
        parts = QgsProviderRegistry.instance().decodeUri("ogr", uri)
        return file_address(parts.get("path", uri), parts.get("layerName") or "")
    return _database_address(uri, is_file=provider in ("ogr", "spatialite")) if uri else None


def layer_addresses(layer: Any) -> Sequence[TableAddress]:
    parts = source_parts(layer)
    if layer.providerType() == "memory":
        return [TableAddress(layer.source(), "")]
    if not (path := parts.get("path")):
        return [_database_address(layer.source(), is_file=False)]
    table = parts.get("layerName") or ""
    if not table and layer.providerType() == "ogr":
        # Each is "index, name, …". Unless the layer names its table, it is the first or the n-th.
        listed = [each.split("!!::!!")[:2] for each in layer.dataProvider().subLayers()]
        table = next(
            (name for index, name in listed if int(index) == (parts.get("layerId") or 0)), ""
        )
    own = file_address(path, table)
    members = [file_address(member) for member in files_of(layer)]
    return [own, *(member for member in members if member.database != own.database)]


def _database_address(text: str, is_file: bool) -> TableAddress:
    uri = QgsDataSourceUri(text)
    if is_file:
        return file_address(uri.database(), uri.table())
    server = f"{uri.service()} {uri.host()} {uri.database()}"
    return TableAddress(server, f"{uri.schema() or 'public'}.{uri.table()}".lower())
