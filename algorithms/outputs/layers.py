"""Write vector outputs: GeoPackage points in bulk, anything else feature by feature."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsPoint,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ...formats.coordinates import Frame
from ...formats.geopackage.writing import Columns, copy_with_columns, unused_name, write_points
from ...formats.staging import cannot_write
from ...i18n import tr
from ...numerics.progress import Progress
from .. import crs
from ..compat import new_field
from ..inputs.table import Table, every_feature
from ..job import Job
from .look import Look, Style

_FEATURES_AT_ONCE = 2000


def crs_of(frame: Frame) -> QgsCoordinateReferenceSystem:
    return crs.crs_of(frame.wkt, frame.authority)


def write_new_points(
    job: Job, name: str, xyz: np.ndarray, frame: Frame, columns: Columns, progress: Progress
) -> None:
    if path := _geopackage(job, name):
        write_points(path, xyz, frame, columns, job.outputs.record(), progress)
    else:
        shapes = (QgsGeometry(QgsPoint(*point.tolist())) for point in xyz)
        kind = QgsWkbTypes.Type.PointZ if xyz.shape[1] == 3 else QgsWkbTypes.Type.Point
        write_shapes(job, name, kind, shapes, frame, columns, progress)


def write_shapes(
    job: Job,
    name: str,
    kind: Any,
    shapes: Iterable[Any],
    frame: Frame,
    columns: Columns,
    progress: Progress,
) -> None:
    rows = zip(shapes, _rows(columns))
    count = len(next(iter(columns.values())))
    _write(job, name, _fields(QgsFields(), columns), kind, crs_of(frame), rows, count, progress)


def write_table(job: Job, name: str, columns: Columns, title: str, progress: Progress) -> None:
    """Rows with no geometry."""
    nothing = itertools.repeat(QgsGeometry())
    write_shapes(job, name, QgsWkbTypes.Type.NoGeometry, nothing, Frame(), columns, progress)
    job.outputs.present(name, title, Style(Look.VALUES))


def write_extended(
    job: Job, name: str, table: Table, columns: Columns, progress: Progress
) -> dict[str, str]:
    """The input's rows with new columns. Returns their names, numbered where the input had them."""
    source = table.source
    taken = {field.lower() for field in source.fields().names()}
    names = {column: unused_name(column, taken) for column in columns}
    for column, renamed in names.items():
        if renamed != column:
            job.warn(
                tr(
                    "The input has a field “{old}”, so the new one is “{new}”.",
                    old=column,
                    new=renamed,
                )
            )
    columns = {names[column]: values for column, values in columns.items()}
    if table.bulk and (path := _geopackage(job, name)):
        copy_with_columns(path, table.bulk, table.ids, columns, job.outputs.record(), progress)
        return names
    order = np.argsort(table.ids)
    sorted_ids = table.ids[order]

    def rows() -> Iterator[tuple[Any, list[Any]]]:
        for position, feature in enumerate(every_feature(source)):
            if position >= len(table.ids) or table.ids[position] != feature.id():
                position = order[min(np.searchsorted(sorted_ids, feature.id()), len(order) - 1)]
            added = [_plain(values[position].item()) for values in columns.values()]
            yield feature.geometry(), feature.attributes() + added

    fields = _fields(source.fields(), columns)
    _write(
        job,
        name,
        fields,
        source.wkbType(),
        crs.whole(source.sourceCrs()),
        rows(),
        len(table.ids),
        progress,
    )
    return names


def _geopackage(job: Job, name: str) -> Path | None:
    path = job.outputs.staged.get(name)
    return path if path and path.suffix.lower() == ".gpkg" else None


def _plain(value: Any) -> Any:
    return None if isinstance(value, float) and np.isnan(value) else value


def _rows(columns: Columns) -> Iterator[list[Any]]:
    return ([_plain(each) for each in row] for row in zip(*(v.tolist() for v in columns.values())))


def _fields(own: QgsFields, columns: Columns) -> QgsFields:
    added = QgsFields()
    for name, values in columns.items():
        added.append(new_field(name, values.dtype.kind))
    return QgsProcessingUtils.combineFields(own, added)


def _write(
    job: Job,
    name: str,
    fields: QgsFields,
    kind: Any,
    crs: Any,
    rows: Iterable[tuple[Any, list[Any]]],
    count: int,
    progress: Progress,
) -> None:
    outputs = job.outputs
    if name in outputs.sinks:
        sink, outputs.results[name] = job.read("Sink", name, fields, kind, crs)
    else:
        sink = _file_writer(job, name, fields, kind, crs)
    try:
        for done, (shape, attributes) in enumerate(rows):
            if done % _FEATURES_AT_ONCE == 0:
                progress(done / count)
            feature = QgsFeature(fields)
            feature.setGeometry(shape)
            feature.setAttributes(attributes)
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise cannot_write(outputs.results[name], OSError(sink.lastError()))
        sink.flushBuffer()
    finally:
        del sink  # closes the file


def _file_writer(job: Job, name: str, fields: QgsFields, kind: Any, crs: Any) -> Any:
    path, options = job.outputs.staged[name], QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
    if options.driverName == "CSV" and QgsWkbTypes.flatType(kind) == QgsWkbTypes.Type.Point:
        options.layerOptions = ["GEOMETRY=AS_XYZ" if QgsWkbTypes.hasZ(kind) else "GEOMETRY=AS_XY"]
    elif options.driverName == "GPKG":
        # A key of our own: an input's "fid" need not be unique, or even a number.
        key = unused_name("fid", {field.lower() for field in fields.names()})
        options.layerOptions = [f"FID={key}"]
    writer = QgsVectorFileWriter.create(
        str(path), fields, kind, crs, job.context.transformContext(), options
    )
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise cannot_write(job.outputs.results[name], OSError(writer.errorMessage()))
    return writer
