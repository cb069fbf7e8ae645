"""The table of coordinate systems: WKT1, and WKT2 only for a CRS that WKT1 cannot state."""

from __future__ import annotations

import sqlite3
from typing import NamedTuple

from ..coordinates import Frame, as_wkt1, labelled_frame


class System(NamedTuple):
    name: str
    id: int
    organization: str
    code: int
    wkt: str  # of either version; empty for no CRS


NO_SYSTEM = System("Undefined Cartesian SRS", -1, "NONE", -1, "")
_NO_GEOGRAPHIC_SYSTEM = System("Undefined geographic SRS", 0, "NONE", 0, "")
_CUSTOM_ID = 100_000  # where GDAL too starts to number those that have no EPSG code
_UNDEFINED = "undefined"
_WKT1_STARTS = ("PROJCS", "GEOGCS", "GEOCCS", "COMPD_CS", "LOCAL_CS")
_TABLE = """CREATE TABLE main.gpkg_spatial_ref_sys (
    srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT{more})"""
_WKT2_EXTENSION = """INSERT INTO main.gpkg_extensions VALUES (
    'gpkg_spatial_ref_sys', 'definition_12_063', 'gpkg_crs_wkt',
    'http://www.geopackage.org/spec120/#extension_crs_wkt', 'read-write')"""


def system_of(frame: Frame) -> System:
    if not frame.wkt:
        return NO_SYSTEM
    organization, code = frame.authority or ("", "")
    if organization == "EPSG":
        return System(frame.name, int(code), organization, int(code), frame.wkt)
    return System(frame.name, _CUSTOM_ID, "NONE", _CUSTOM_ID, frame.wkt)


def write_systems(database: sqlite3.Connection, own: System) -> None:
    """`own`, and the three that every GeoPackage must list."""
    wgs84 = system_of(labelled_frame("EPSG:4326"))
    systems = {each.id: each for each in (NO_SYSTEM, _NO_GEOGRAPHIC_SYSTEM, wgs84)}
    if own.wkt:
        systems[own.id] = own
    wkt1 = {each.id: _wkt1(each.wkt) for each in systems.values()}
    needs_wkt2 = bool(own.wkt) and not wkt1[own.id]
    database.execute(_TABLE.format(more=", definition_12_063 TEXT NOT NULL" if needs_wkt2 else ""))
    if needs_wkt2:
        database.execute(_WKT2_EXTENSION)
    for each in systems.values():
        row = [each.name, each.id, each.organization, each.code, wkt1[each.id] or _UNDEFINED, None]
        if needs_wkt2:
            row.append(each.wkt or _UNDEFINED)
        marks = ", ".join("?" * len(row))
        database.execute(f"INSERT INTO main.gpkg_spatial_ref_sys VALUES ({marks})", row)  # nosec B608


def _wkt1(wkt: str) -> str:
    is_ready = not wkt or wkt.lstrip().upper().startswith(_WKT1_STARTS)
    return wkt if is_ready else as_wkt1(wkt)
