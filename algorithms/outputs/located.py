"""Write things found underground, in the input's own CRS and with true Z."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...formats.coordinates import Frame, labelled_frame
from ...formats.geopackage.writing import Columns
from ...numerics.progress import Progress
from ..job import Job
from .layers import write_new_points, write_shapes
from .look import Look, Style

_WKB_MULTIPOLYGON_Z, _WKB_POLYGON_Z = 1006, 1003


def write_located(
    job: Job,
    points: np.ndarray,
    frame: Frame,
    crs: str,
    columns: Columns,
    title: str,
    look: Look,
    progress: Progress,
) -> None:
    """As OUTPUT. `points` are in `frame`, and the columns include `depth`."""
    if not job.outputs.wants("OUTPUT"):
        return
    write_new_points(
        job, "OUTPUT", _leave(points, frame, crs), labelled_frame(crs), columns, progress
    )
    depths = columns["depth"][columns["focused"] > 0] if "focused" in columns else columns["depth"]
    breaks = (
        tuple(map(float, np.quantile(depths, np.linspace(0, 1, 7)))) if len(depths) else (0.0,) * 7
    )
    job.outputs.present("OUTPUT", title, Style(look, breaks, ("mass_kg",), "m"))


def write_solids(
    job: Job,
    solids: Sequence[np.ndarray],
    frame: Frame,
    crs: str,
    columns: Columns,
    title: str,
    progress: Progress,
) -> None:
    """As BODIES. Each solid is (faces, corners, 3), and becomes one multipolygon."""
    closed = [np.concatenate([faces, faces[:, :1]], axis=1) for faces in solids]
    corners = np.vstack([np.empty((0, 3)), *(faces.reshape(-1, 3) for faces in closed)])
    moved = np.split(_leave(corners, frame, crs), np.cumsum([faces.size // 3 for faces in closed]))

    def shape(faces: np.ndarray) -> QgsGeometry:
        head = struct.pack("<BIII", 1, _WKB_POLYGON_Z, 1, faces.shape[1])
        parts = b"".join(head + face.astype("<f8").tobytes() for face in faces)
        geometry = QgsGeometry()
        geometry.fromWkb(struct.pack("<BII", 1, _WKB_MULTIPOLYGON_Z, len(faces)) + parts)
        return geometry

    shapes = (shape(own.reshape(faces.shape)) for own, faces in zip(moved, closed))
    kind = QgsWkbTypes.Type.MultiPolygonZ
    write_shapes(job, "BODIES", kind, shapes, labelled_frame(crs), columns, progress)
    job.outputs.present("BODIES", title, Style(Look.SOLIDS))


def _leave(points: np.ndarray, frame: Frame, crs: str) -> np.ndarray:
    return np.column_stack([*frame.leave(points[:, 0], points[:, 1], crs), points[:, 2]])
