"""A layer's points and some of its fields, as a Table."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr
from qgis.core import NULL, QgsFeatureRequest, QgsProcessingFeatureSource, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...api.data.tables import Table, spelt
from ...formats.geopackage.bulk import read_numbers
from ...formats.geopackage.reading import NotPlainPoints, PointTable, Rows, find_table, read_rows
from ...formats.numbers import NumberColumn
from ...formats.provenance import Provenance, read_provenance, write_provenance
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress
from .files import source_parts

PROVENANCE = "lodeline/provenance"  # a layer's custom property, where it has no file to hold that
_FEATURES_AT_ONCE = 5000
_UNCOUNTED_ROWS = 1e5  # what is taken to remain, where a layer does not know its length


@dataclass(frozen=True, eq=False)
class LayerRows:
    """A layer as it was read, so that it can be written again with more columns."""

    source: Any
    ids: np.ndarray
    bulk: PointTable | None = None
    provenance: Provenance = Provenance()  # noqa: RUF009


def require_points(source: Any) -> None:
    kind = QgsWkbTypes.flatType(QgsWkbTypes.singleType(source.wkbType()))
    if kind not in (QgsWkbTypes.Type.Point, QgsWkbTypes.Type.Unknown):
        raise InputError(
            tr(
                "The layer “{layer}” does not hold points. For a table, first run “Create points "
                "layer from table”, or for a profile choose its distance field; for lines, run "
                "“Extract vertices”.",
                layer=source.sourceName(),
            )
        )


def field_name(source: Any, wanted: str) -> str:
    """As the layer spells it. QGIS also knows a field by its alias."""
    index = source.fields().lookupField(wanted)
    names = source.fields().names()
    return spelt(wanted, names) if index < 0 else str(names[index])


def every_feature(source: Any, request: Any = None) -> Iterator[Any]:
    skip_checks = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    return iter(source.getFeatures(request or QgsFeatureRequest(), skip_checks))


def provenance_of(layer: Any) -> Provenance:
    if layer is None:
        return Provenance()
    parts = source_parts(layer)
    if path := parts.get("path"):
        stored = read_provenance(Path(path), parts.get("layerName") or None)
        # The file comes first, since a pasted style brings another layer's custom properties.
        if stored.steps:
            return stored
    return Provenance.of_text(str(layer.customProperty(PROVENANCE) or ""))


def keep_provenance(layer: Any, path: Path) -> None:
    """In a file that holds a copy of the layer."""
    if (known := provenance_of(layer)).steps:
        write_provenance(path, known)


def table_behind(layer: Any) -> PointTable | None:
    """The GeoPackage table that holds the layer's rows as they are."""
    if layer is None or layer.providerType() != "ogr" or layer.isEditable():
        return None
    parts = source_parts(layer)
    joined = layer.fields().names() != layer.dataProvider().fields().names()
    queried = layer.subsetString().lstrip().lower().startswith(("select", "with", "--", "/*"))
    narrowed = parts.get("geometryType") or parts.get("vsiPrefix")
    # A CRS set on the layer but not in the file would be lost in a copy of the table.
    relabelled = layer.crs() != layer.dataProvider().crs()
    if joined or queried or narrowed or relabelled or layer.storageType() != "GPKG":
        return None
    try:
        return find_table(parts["path"], parts.get("layerName") or None)
    except NotPlainPoints:
        return None


def row_count(layer: Any) -> int:
    """QGIS 3.22 only guesses at 100,000 rows or more of a GeoPackage, and overlooks the filter."""
    if layer.subsetString() and (bulk := table_behind(layer)) and (file := ogr.Open(bulk.path)):
        table = file.GetLayerByName(bulk.name)
        if table.SetAttributeFilter(layer.subsetString()) == ogr.OGRERR_NONE:
            return int(table.GetFeatureCount())
    return int(layer.featureCount())


def read_table(
    source: Any,
    layer: Any,
    crs: str,
    numbers: Sequence[str],
    texts: Sequence[str],
    progress: Progress,
    whole: bool = True,
) -> tuple[Table, LayerRows]:
    """`whole` says that the source has all of the layer's rows, and not a selection."""
    numbers, known = list(dict.fromkeys(numbers)), provenance_of(layer)

    def collect(parts: Iterator[Rows], bulk: PointTable | None) -> tuple[Table, LayerRows]:
        parsed = [NumberColumn(name) for name in numbers]
        labels: dict[str, list[Any]] = {name: [] for name in texts}
        ids, xyz, done, total = [np.empty(0, int)], [np.empty((0, 3))], 0, source.featureCount()
        for part in parts:
            done += len(part.ids)
            progress(done / (total if total > 0 else done + _UNCOUNTED_ROWS))
            ids.append(part.ids)
            xyz.append(part.xyz)
            for column, values in zip(parsed, part.columns):
                column.extend(values)
            for name, values in zip(texts, part.columns[len(parsed) :]):
                labels[name] += values if bulk else map(plain_value, values)
        columns = {name: np.array(values, object) for name, values in labels.items()}
        columns |= {column.name: column.finish(lambda _: progress(1)) for column in parsed}
        table = Table(
            np.concatenate(xyz),
            columns,
            crs=crs,
            name=source.sourceName(),
            units=known.units,
            steps=known.steps,
            unread={column.name: column.first_unread for column in parsed if column.first_unread},
        )
        return table, LayerRows(source, np.concatenate(ids), bulk, known)

    wanted = [*numbers, *texts]
    if whole and (bulk := table_behind(layer)):
        try:
            parts = (read_rows if texts else read_numbers)(bulk, wanted)
            return collect(_filtered(parts, source) if layer.subsetString() else parts, bulk)
        except NotPlainPoints:
            pass  # QGIS can read what SQLite alone cannot
    return collect(_feature_rows(source, wanted), None)


def _filtered(parts: Iterator[Rows], source: Any) -> Iterator[Rows]:
    """QGIS says which rows pass the layer's filter. Plain SQLite's LIKE would choose others."""
    passing = np.sort(np.array([*source.allFeatureIds(), np.iinfo(np.int64).max], np.int64))
    for part in parts:
        kept = passing[np.searchsorted(passing, part.ids)] == part.ids
        columns: Any = [list(itertools.compress(column, kept)) for column in part.columns]
        yield Rows(part.ids[kept], part.xyz[kept], columns)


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
    if isinstance(value, QDateTime) and not value.isValid() and value.date().isValid():
        # QGIS 3.22 takes a file's times as local, and so finds none in the hour that summer skips.
        return f"{plain_value(value.date())}T{plain_value(value.time())}"
    if isinstance(value, (QDateTime, QTime)) and value.toString("z") not in ("", "0"):
        return value.toString(Qt.DateFormat.ISODateWithMs)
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
