"""A scene from layers of poles, bodies and Euler solutions."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext

from ... import api
from ...algorithms.inputs.charted import read_charted
from ...api.previews.smaller import coarse_grid
from ...numerics.progress import Progress, portion
from ...reports.chart import Cloud, chart_box
from ...reports.palette import KINDS
from .colouring import listed, picture_of
from .scene import Scene


def read_scene(
    layers: Mapping[str, Any],
    open_grid: Callable[[], api.Grid] | None,
    datums: Sequence[api.DatumTransformation],
    progress: Progress,
) -> Scene:
    """`layers` are private copies, by the ids of the project's own."""
    grid = coarse_grid(open_grid(), portion(progress, 0, 0.3)) if open_grid else None
    filled = {key: layer for key, layer in layers.items() if layer.featureCount()} or layers
    found = read_charted(list(filled.values()), QgsProcessingContext(), portion(progress, 0.3, 0.9))
    chart = api.source_chart(
        [rows for rows, _ in found],
        grid,
        transformations=datums,
        progress=portion(progress, 0.9, 1),
        warn=lambda _: None,
    )
    clouds = [replace(cloud, ids=ids[cloud.ids]) for cloud, (_, ids) in zip(chart.clouds, found)]
    parts = [_rows(place, cloud, chart.height) for place, cloud in enumerate(clouds)]
    return Scene(
        list(filled),
        **{name: np.concatenate([part[name] for part in parts]) for name in parts[0]},
        box=listed(chart_box(clouds, chart.plane, chart.height)),
        level=float(chart.height),
        field=picture_of(chart.plane, chart.plane.values) if chart.plane else None,
    )


def _rows(place: int, cloud: Cloud, level: float) -> dict[str, np.ndarray]:
    own = np.arange(len(cloud.points))
    points = cloud.points
    if len(cloud.faces):
        own, points = np.repeat(own, [len(face) for face in cloud.faces]), np.vstack(cloud.faces)

    def column(values: np.ndarray | None, default: float) -> np.ndarray:
        return np.full(len(own), default) if values is None else values[own]

    names, kinds = np.unique(cloud.kinds, return_inverse=True)
    return {
        "layer": np.full(len(own), place),
        "feature": column(cloud.ids, -1),
        "points": points,
        "kind": np.array([list(KINDS).index(name) for name in names])[kinds][own],
        "depth": (level if cloud.level is None else cloud.level) - points[:, 2],
        "size": column(cloud.sizes, np.nan),
        "radius": column(cloud.radii, 0),
        "stray": ~cloud.in_focus[own],
        "face": own if len(cloud.faces) else np.full(len(own), -1),
    }
