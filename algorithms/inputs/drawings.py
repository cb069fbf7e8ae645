"""Points, lines and polygons from a layer, as arrays in metres."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsMemoryProviderUtils, QgsWkbTypes

from ...formats.coordinates import Frame
from ...formats.numbers import NumberColumn
from ...i18n import tr
from ...numerics.data import PlaneGrid
from ...numerics.errors import InputError
from ...numerics.polygons import cells_inside
from ..compat import new_field
from ..job import Job, wkt_of
from .frames import warn_if_one_lacks_a_crs
from .table import every_feature, field_name, open_source

MOST_VERTICES = 1_000_000

_WKT = re.compile(r"[A-Za-z ]+\([-+\d\s.,()eE]*\)")


@dataclass(frozen=True, eq=False)
class Part:
    rings: list[np.ndarray]  # a polygon's, or the one run of a line or a point
    value: float
    feature: int  # its id


def kind_of(shape: Any) -> Any:
    return QgsWkbTypes.geometryType(shape.wkbType())


def straight_shapes(job: Job, name: str, source: Any) -> Iterator[tuple[Any, Any]]:
    """Each feature, and its geometry with any curves made straight."""
    vertices = 0
    for feature in every_feature(source):
        job.progress(0)
        geometry = QgsGeometry(feature.geometry())
        if not geometry.isEmpty():
            geometry.convertToStraightSegment()
            vertices += geometry.constGet().nCoordinates()
        if vertices > MOST_VERTICES:
            raise InputError(
                tr(
                    "“{name}” has over {most:,} vertices. Simplify it.",
                    name=job.label(name),
                    most=MOST_VERTICES,
                )
            )
        yield feature, geometry


def parts_of(geometry: Any) -> Iterator[tuple[Any, list[np.ndarray]]]:
    """Each part's kind, and its rings or its one run of vertices, with NaN for no Z."""
    for part in geometry.constParts():
        rings = [ring for each in part.coordinateSequence() for ring in each]
        if rings and rings[0]:
            yield kind_of(part), [np.array([(v.x(), v.y(), v.z()) for v in ring]) for ring in rings]


def adopt_wkt(job: Job, name: str, kind: Any) -> None:
    """Let the text NAME_WKT, in the grid's CRS, stand for the layer NAME.

    A shape given as text stays in the Processing history, where a scratch layer would be lost.
    """
    typed = f"{name}_WKT"
    job.refuse_both(name, typed)
    if not job.given(typed):
        return
    shape = QgsGeometry.fromWkt(text := job.text(typed))
    # QGIS would make a shape of a text that is cut short, and read a mistyped number as 0.
    whole = _WKT.fullmatch(text) and text.count("(") == text.count(")")
    if not whole or shape.isEmpty() or shape.type() != kind:
        polygon = kind == QgsWkbTypes.GeometryType.PolygonGeometry
        raise InputError(
            tr(
                "“{name}” cannot be read. Write it like {example}.",
                name=job.label(typed),
                example="POLYGON((0 0, 90 0, 0 90, 0 0))" if polygon else "LINESTRING(0 0, 90 90)",
            )
        )
    adopt_shapes(job, name, "WKT", [shape], {})


def adopt_shapes(
    job: Job, name: str, title: str, shapes: list[Any], columns: dict[str, np.ndarray]
) -> None:
    """From here on, the parameter `name` is a layer of these shapes, in the grid's CRS."""
    crs = job.read("RasterLayer", "INPUT").crs()
    layer = QgsMemoryProviderUtils.createMemoryLayer(title, QgsFields(), shapes[0].wkbType())
    layer.setCrs(crs if wkt_of(crs) or not job.given("CRS") else job.read("Crs", "CRS"))
    provider = layer.dataProvider()
    provider.addAttributes([new_field(key, each.dtype.kind) for key, each in columns.items()])
    layer.updateFields()
    for shape, *values in zip(shapes, *(each.tolist() for each in columns.values())):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(shape)
        feature.setAttributes(values)
        provider.addFeatures([feature])
    job.parameters = {**job.parameters, name: layer}


def read_parts(job: Job, name: str, frame: Frame, field: str = "") -> list[Part]:
    """Empty if the parameter is. `field` is the parameter that names a field of values."""
    if not job.given(name):
        return []
    source = open_source(job, name, points=False)
    crs, field = (
        wkt_of(source.sourceCrs()),
        field_name(source, job.read("String", field)) if job.given(field) else "",
    )
    warn_if_one_lacks_a_crs(job, source.sourceName(), crs, frame)
    found = [
        (rings, feature[field] if field else None, feature.id())
        for feature, geometry in straight_shapes(job, name, source)
        for _, rings in parts_of(geometry)
    ]
    if not found:
        raise InputError(
            tr(
                "“{name}” has no features. Draw some, or check its selection and filter.",
                name=job.label(name),
            )
        )
    column = NumberColumn(field)
    column.extend([value for _, value, _ in found])
    values = column.finish()
    if column.first_unread:
        raise InputError(
            tr(
                "“{field}” holds “{text}”. Give a number, or leave it empty.",
                field=field,
                text=column.first_unread,
            )
        )
    runs = projected([ring for rings, _, _ in found for ring in rings], frame, crs, job.label(name))
    job.tell(job.label(name), f"“{source.sourceName()}”")
    return [
        Part([next(runs)[:, :2] for _ in rings], value, feature)
        for (rings, _, feature), value in zip(found, values)
    ]


def projected(rings: list[np.ndarray], frame: Frame, crs: str, label: str) -> Iterator[np.ndarray]:
    """Each ring in metres, with its Z. They are moved all at once, which is far quicker."""
    xyz = np.vstack(rings)
    xyz[:, 0], xyz[:, 1] = frame.enter(xyz[:, 0], xyz[:, 1], crs)
    if not np.isfinite(xyz[:, :2]).all():
        raise InputError(tr("“{name}” lies far from the survey. Check its CRS.", name=label))
    return iter(np.split(xyz, np.cumsum([len(ring) for ring in rings])))


def cells_in_polygons(job: Job, name: str, frame: Frame, grid: PlaneGrid) -> np.ndarray | None:
    polygons = [
        [grid.cells_at(*ring.T).T for ring in part.rings] for part in read_parts(job, name, frame)
    ]
    if not polygons:
        return None
    mask = cells_inside(polygons, grid.values.shape, lambda _: job.progress(0))
    if not mask.any():
        raise polygons_miss(job, name)
    return mask


def polygons_miss(job: Job, name: str) -> InputError:
    return InputError(
        tr("“{name}” covers none of the survey. Check its place and its CRS.", name=job.label(name))
    )
