"""Rows for the formats that have no geometry, and whose text a spreadsheet may run."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsFields, QgsGeometry, QgsWkbTypes

from ...formats.geopackage.writing import unused_name
from ..compat import new_field
from .rows import FeatureRows

# How a formula starts, by GDAL's driver. A cell of an xlsx file is text if it is written as text.
FORMULAS = {
    "CSV": re.compile(r"(?![+-][\d.,]*([eE][+-]?\d+)?$)\s*[=+\-@]|[\t\r]"),
    "ODS": re.compile(r"of:="),
    "XLSX": re.compile(r"(?!)"),
}
# As a .csvt file marks them.
_ROLES = {"X": "CoordX", "Y": "CoordY", "Z": "CoordZ", "WKT": "WKT"}


def flattened(rows: FeatureRows, driver: str) -> tuple[FeatureRows, dict[int, str]]:
    """With the geometry as columns, and formulas made text. Also each such column's role."""

    def text(value: Any) -> Any:
        return f"'{value}" if isinstance(value, str) and FORMULAS[driver].match(value) else value

    fields, roles, added = QgsFields(), {}, list[str]()
    own, taken = _own_coordinates(rows), {name.lower() for name in rows.fields.names()}
    for axis in _axes(rows.kind):
        if axis not in own:
            roles[len(added)] = axis
            added.append(axis)
            fields.append(new_field(unused_name(axis, taken), "U" if axis == "WKT" else "f"))
    roles |= {len(added) + index: axis for axis, index in own.items()}
    for field in map(QgsField, rows.fields):
        field.setName(text(field.name()))
        fields.append(field)

    def read() -> Iterator[tuple[Any, list[Any]]]:
        for shape, attributes in rows.read():
            yield QgsGeometry(), [*(_value(shape, axis) for axis in added), *map(text, attributes)]

    return replace(rows, fields=fields, kind=QgsWkbTypes.Type.NoGeometry, read=read), roles


def mark_geometry(path: Path, roles: dict[int, str], crs: Any, with_crs: bool) -> None:
    """In the sidecars of a CSV file, so that GDAL and QGIS open it as a map layer."""
    sidecar = path.with_suffix(".csvt")
    kinds = sidecar.read_text(encoding="utf-8").strip().split(",")
    marked = [_ROLES[roles[index]] if index in roles else kind for index, kind in enumerate(kinds)]
    sidecar.write_text(",".join(marked) + "\n", encoding="utf-8")
    if with_crs and roles and crs.isValid():
        variants = QgsCoordinateReferenceSystem.WktVariant
        wkt = crs.toWkt(variants.WKT1_GDAL) or crs.toWkt(variants.WKT_PREFERRED)
        path.with_suffix(".prj").write_text(wkt, encoding="utf-8")


def _axes(kind: Any) -> tuple[str, ...]:
    if kind == QgsWkbTypes.Type.NoGeometry:
        return ()
    if QgsWkbTypes.flatType(kind) != QgsWkbTypes.Type.Point:
        return ("WKT",)
    return ("X", "Y", "Z") if QgsWkbTypes.hasZ(kind) else ("X", "Y")


def _value(shape: Any, axis: str) -> Any:
    if shape.isEmpty():
        return None
    if axis == "WKT":
        return shape.asWkt()
    number = getattr(shape.vertexAt(0), axis.lower())()
    return None if math.isnan(number) else number


def _own_coordinates(rows: FeatureRows) -> dict[str, int]:
    """The fields named X, Y or Z that hold just those coordinates, and so need no second column."""
    names = [name.upper() for name in rows.fields.names()]
    alike = {axis: names.index(axis) for axis in _axes(rows.kind) if axis in names}
    for shape, attributes in rows.read() if alike else ():
        alike = {a: index for a, index in alike.items() if attributes[index] == _value(shape, a)}
        if not alike:
            break
    return alike
