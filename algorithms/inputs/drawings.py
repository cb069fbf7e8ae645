"""A layer's shapes, or a shape typed as text, as Features."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...api.data.features import LINE, MOST_VERTICES, POINT, POLYGON, Features, Part
from ...api.support.drawings import too_many_vertices
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress
from .table import every_feature, plain_value

_WKT = re.compile(r"[A-Za-z ]+\([-+\d\s.,()eE]*\)")
_KINDS = {
    QgsWkbTypes.GeometryType.PointGeometry: POINT,
    QgsWkbTypes.GeometryType.LineGeometry: LINE,
    QgsWkbTypes.GeometryType.PolygonGeometry: POLYGON,
}
_EXAMPLES = {POLYGON: "POLYGON((0 0, 90 0, 0 90, 0 0))", LINE: "LINESTRING(0 0, 90 90)"}


def read_features(
    source: Any, crs: str, fields: Sequence[str], label: str, progress: Progress
) -> Features:
    shapes, ids, vertices = [], [], 0
    columns: dict[str, list[Any]] = {name: [] for name in fields}
    for feature in every_feature(source):
        progress(0)
        geometry = _straight(feature.geometry())
        vertices += 0 if geometry.isEmpty() else geometry.constGet().nCoordinates()
        if vertices > MOST_VERTICES:
            raise too_many_vertices(label)
        shapes.append(_parts(geometry))
        ids.append(feature.id())
        for name, values in columns.items():
            values.append(plain_value(feature[name]))
    return Features(shapes, columns, crs, source.sourceName(), ids=ids)


def typed_features(text: str, kind: str, crs: str, label: str) -> Features:
    """A shape given as text stays in the Processing history, where a scratch layer would not."""
    shape = QgsGeometry.fromWkt(text)
    # QGIS would make a shape of a text that is cut short, and read a mistyped number as 0.
    whole = _WKT.fullmatch(text) and text.count("(") == text.count(")")
    if not whole or shape.isEmpty() or _KINDS.get(shape.type()) != kind:
        raise InputError(
            tr(
                "“{name}” cannot be read. Write it like {example}.",
                name=label,
                example=_EXAMPLES[kind],
            )
        )
    return Features([_parts(_straight(shape))], crs=crs, name="WKT")


def _straight(geometry: Any) -> Any:
    copy = QgsGeometry(geometry)
    if not copy.isEmpty():
        copy.convertToStraightSegment()
    return copy


def _parts(geometry: Any) -> list[Part]:
    parts = []
    for part in geometry.constParts():
        rings = [ring for each in part.coordinateSequence() for ring in each]
        if rings and rings[0]:
            arrays = [np.array([(v.x(), v.y(), v.z()) for v in ring]) for ring in rings]
            parts.append(Part(_KINDS.get(QgsWkbTypes.geometryType(part.wkbType()), POINT), arrays))
    return parts
