"""A scene from layers of poles, bodies and Euler solutions."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...numerics.progress import Progress, portion
from ...reports.chart import Cloud, chart_box
from ...reports.palette import KINDS
from ..inputs.clouds import read_clouds
from .jobs import ReadingJob
from .pictures import listed, picture_of
from .reduced import ReducedGrid
from .scene import Scene


def read_scene(layers: Mapping[str, Any], grid: dict[str, Any], progress: Progress) -> Scene:
    """`layers` are private copies, by the ids of the project's own. `grid` may be empty."""
    job = ReadingJob("polartransform", grid, portion(progress, 0, 0.3))
    plane = ReducedGrid(job).plane if grid else None
    job = ReadingJob("sourcechart", {}, progress)
    filled = {key: layer for key, layer in layers.items() if layer.featureCount()} or layers
    clouds, level = read_clouds(job, list(filled.values()), plane, portion(progress, 0.3, 1))
    parts = [_rows(place, cloud, level) for place, cloud in enumerate(clouds)]
    return Scene(
        list(filled),
        **{name: np.concatenate([part[name] for part in parts]) for name in parts[0]},
        box=listed(chart_box(clouds, plane.grid if plane else None, level)),
        level=float(level),
        field=picture_of(plane.grid, plane.grid.values) if plane else None,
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
    }
