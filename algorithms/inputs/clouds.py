"""Layers of poles, bodies and other things with Z, for a 3D chart."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingFeatureSource, QgsWkbTypes

from ...formats.coordinates import Frame
from ...i18n import grouped, tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress, portion
from ...reports.chart import Cloud
from ...reports.palette import KINDS
from ..job import Job, wkt_of
from .drawings import parts_of, projected, straight_shapes
from .files import table_behind
from .frames import warn_if_one_lacks_a_crs, working_frame
from .planes import InputPlane
from .table import read_source

MOST_FEATURES = 2_000_000


def read_clouds(
    job: Job, layers: Sequence[Any], plane: InputPlane | None, progress: Progress
) -> tuple[list[Cloud], float]:
    """And the height of the survey."""
    if sum(layer.featureCount() for layer in layers if hasattr(layer, "fields")) > MOST_FEATURES:
        raise InputError(
            tr("The layers hold over {most:,} features. Filter them.", most=MOST_FEATURES)
        )
    frame, clouds = plane.frame if plane else None, []
    for done, layer in enumerate(layers):
        if not hasattr(layer, "fields") or not layer.isSpatial():
            raise InputError(
                tr("“{layer}” has no points or polygons. Leave it out.", layer=layer.name())
            )
        if not layer.featureCount():
            job.warn(tr("“{layer}” is empty.", layer=layer.name()))
            continue
        if frame is None:
            centre = layer.extent().center()
            frame = working_frame(job, np.array([centre.x()]), np.array([centre.y()]), layer.crs())
        warn_if_one_lacks_a_crs(job, layer.name(), wkt_of(layer.crs()), frame)
        source = QgsProcessingFeatureSource(layer, job.context)
        if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
            cloud = point_cloud(
                layer,
                source,
                frame,
                portion(progress, done / len(layers), (done + 1) / len(layers)),
            )
        else:
            cloud = _face_cloud(job, source, frame)
        if not len(cloud.points):
            raise InputError(
                tr(
                    "“{layer}” has neither Z values nor a field “depth”. Leave it out.",
                    layer=layer.name(),
                )
            )
        job.tell(f"“{layer.name()}”", grouped(len(cloud.points)))
        clouds.append(cloud)
    if not clouds:
        raise InputError(tr("There is nothing to draw. Choose a layer with features."))
    stated = [cloud.level for cloud in clouds if cloud.level is not None]
    if plane and plane.raster.height is not None:
        stated.append(plane.raster.height)
    return clouds, stated[0] if stated else max(
        0.0, *(cloud.points[:, 2].max() for cloud in clouds)
    )


def point_cloud(layer: Any, source: Any, frame: Frame, progress: Progress) -> Cloud:
    names = layer.fields().names()
    fields = [name for name in ("depth", "focused", "radius", "size") if name in names]
    table = read_source(source, table_behind(layer), fields, progress, "kind" * ("kind" in names))
    nothing = np.full(len(table.ids), np.nan)
    depth, upward = table.numbers.get("depth", nothing), table.xyz[:, 2]
    upward = np.where(np.isnan(upward), -depth, upward)
    points = np.column_stack([*frame.enter(table.xyz[:, 0], table.xyz[:, 1], table.crs), upward])
    kinds = np.array([kind if kind in KINDS else "" for kind in table.labels or [""] * len(depth)])
    kept, levels = np.isfinite(points).all(axis=1), (upward + depth)[np.isfinite(depth)]
    return Cloud(
        layer.name(),
        points[kept],
        kinds[kept],
        stray=(table.numbers.get("focused", nothing) == 0)[kept],
        radii=np.nan_to_num(table.numbers.get("radius", nothing))[kept],
        level=float(np.median(levels)) if len(levels) else None,
        ids=table.ids[kept],
        sizes=table.numbers.get("size", nothing)[kept],
    )


def _face_cloud(job: Job, source: Any, frame: Frame) -> Cloud:
    signed = "kind" in source.fields().names()
    found = [
        (rings[0], str(feature["kind"]) if signed else "", feature.id())
        for feature, geometry in straight_shapes(job, "LAYERS", source)
        for _, rings in parts_of(geometry)
        if np.isfinite(rings[0]).all()
    ]
    if not found:
        return Cloud(source.sourceName(), np.empty((0, 3)), np.empty(0, str))
    rings = projected(
        [ring for ring, _, _ in found], frame, wkt_of(source.sourceCrs()), source.sourceName()
    )
    kinds = [kind if kind in KINDS else "" for _, kind, _ in found]
    cloud = Cloud.of_faces(source.sourceName(), [next(rings) for _ in found], kinds)
    return replace(cloud, ids=np.array([feature for _, _, feature in found]))
