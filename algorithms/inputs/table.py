"""Read a point layer's coordinates and some of its fields into arrays."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import NULL, QgsFeatureRequest, QgsProcessingFeatureSource, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...formats.geopackage.reading import NotPlainPoints, PointTable, Rows, read_rows
from ...formats.numbers import NumberColumn
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress
from ..job import Job, wkt_of
from .files import bulk_table

_FEATURES_AT_ONCE = 5000


@dataclass(frozen=True, eq=False)
class Table:
    source: Any
    bulk: PointTable | None
    crs: str
    ids: np.ndarray
    xyz: np.ndarray  # in the layer's CRS; NaN where there is no single point, or no Z
    numbers: dict[str, np.ndarray]
    unread: dict[str, str]  # for a field, the first text in it that is no number
    labels: list[Any]  # the label field's values; None for null


def open_source(job: Job, name: str, points: bool = True) -> Any:
    source = job.read("Source", name)
    if source is None:
        raise InputError(tr("“{name}” could not be opened. Choose a layer.", name=job.label(name)))
    if points and QgsWkbTypes.flatType(QgsWkbTypes.singleType(source.wkbType())) not in (
        QgsWkbTypes.Type.Point,
        QgsWkbTypes.Type.Unknown,
    ):
        raise InputError(
            tr(
                "The layer “{layer}” does not hold points. For a table, first run “Create points "
                "layer from table”, or for a profile choose its distance field; for lines, run "
                "“Extract vertices”.",
                layer=source.sourceName(),
            )
        )
    return source


def field_name(source: Any, wanted: str) -> str:
    """As the layer spells it."""
    index = source.fields().lookupField(wanted)
    if index < 0:
        raise InputError(
            tr(
                "The layer has no field “{field}”. Choose one of: {fields}.",
                field=wanted,
                fields=", ".join(source.fields().names()),
            )
        )
    return str(source.fields().at(index).name())


def every_feature(source: Any, request: Any = None) -> Iterator[Any]:
    skip_checks = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    return iter(source.getFeatures(request or QgsFeatureRequest(), skip_checks))


def read_table(
    job: Job,
    name: str,
    source: Any,
    fields: Sequence[str],
    progress: Progress,
    label_field: str = "",
) -> Table:
    return read_source(source, bulk_table(job, name), fields, progress, label_field)


def read_source(
    source: Any,
    bulk: PointTable | None,
    fields: Sequence[str],
    progress: Progress,
    label_field: str = "",
) -> Table:
    fields = list(dict.fromkeys(fields))
    wanted = [*fields, label_field] if label_field else fields

    def collect(parts: Iterator[Rows], bulk: PointTable | None) -> Table:
        columns = [NumberColumn(field) for field in fields]
        ids, xyz = [np.empty(0, int)], [np.empty((0, 3))]
        labels: list[Any] = []
        done, total = 0, source.featureCount()
        for part in parts:
            done += len(part.ids)
            progress(done / (total if total > 0 else done + 1e5))
            ids.append(part.ids)
            xyz.append(part.xyz)
            for column, values in zip(columns, part.columns):
                column.extend(values)
            if label_field:
                labels += part.columns[-1] if bulk else map(plain_value, part.columns[-1])
        numbers = {column.name: column.finish(lambda _: progress(1)) for column in columns}
        unread = {column.name: column.first_unread for column in columns if column.first_unread}
        progress(1)
        crs = wkt_of(source.sourceCrs())
        return Table(
            source, bulk, crs, np.concatenate(ids), np.concatenate(xyz), numbers, unread, labels
        )

    if bulk:
        try:
            return collect(read_rows(bulk, wanted), bulk)
        except NotPlainPoints:
            pass  # QGIS can read what SQLite alone cannot
    return collect(_feature_rows(source, wanted), None)


def _feature_rows(source: Any, fields: list[str]) -> Iterator[Rows]:
    indices = [source.fields().lookupField(field) for field in fields]
    features = every_feature(source, QgsFeatureRequest().setSubsetOfAttributes(indices))
    while part := list(itertools.islice(features, _FEATURES_AT_ONCE)):
        attributes = [feature.attributes() for feature in part]
        yield Rows(
            np.array([feature.id() for feature in part]),
            np.array([_place(feature.geometry()) for feature in part]),
            [[row[index] for row in attributes] for index in indices],
        )


def plain_value(value: Any) -> Any:
    """A number, a text or None. Qt's dates and times become ISO text."""
    if isinstance(value, (str, int, float)):
        return value
    if value is None or value == NULL:
        return None
    return (
        value.toString(Qt.DateFormat.ISODate)
        if isinstance(value, (QDate, QDateTime, QTime))
        else str(value)
    )


def _place(geometry: Any) -> tuple[float, float, float]:
    shape = geometry.constGet()
    if shape is None or shape.nCoordinates() != 1:
        return math.nan, math.nan, math.nan
    point = geometry.vertexAt(0)
    return point.x(), point.y(), point.z()
