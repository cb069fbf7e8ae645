"""Drawn shapes in a method's frame."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...formats.coordinates import Frame
from ...i18n import tr
from ...numerics.data import PlaneGrid
from ...numerics.errors import InputError
from ...numerics.polygons import cells_inside
from ..data.features import MOST_VERTICES, Features
from ..data.tables import as_numbers, spelt
from .run import Run, covers_nothing


@dataclass(frozen=True, eq=False)
class Drawn:
    rings: list[np.ndarray]  # a polygon's, or the one run of a line or a point; in metres
    value: float
    row: int  # of its feature


def too_many_vertices(label: str) -> InputError:
    return InputError(
        tr("“{name}” has over {most:,} vertices. Simplify it.", name=label, most=MOST_VERTICES)
    )


def checked(name: str, features: Features, run: Run) -> Features:
    if not isinstance(features, Features):
        raise InputError(
            tr("“{name}” must be Features. Make them with Features.of.", name=run.label(name))
        )
    rings = (ring for parts in features.shapes for part in parts for ring in part.rings)
    if sum(map(len, rings)) > MOST_VERTICES:
        raise too_many_vertices(run.label(name))
    return features


def drawn_parts(
    name: str, features: Features | None, frame: Frame, run: Run, field: str | None = None
) -> list[Drawn]:
    """Of the parameter `name`, which may be empty. `field` is a column of values."""
    if features is None:
        return []
    label = run.label(name)
    title = checked(name, features, run).name or label
    run.compare_crs(title, features.crs, frame)
    found = [(row, part.rings) for row, parts in enumerate(features.shapes) for part in parts]
    if not found:
        raise InputError(
            tr(
                "“{name}” has no features. Draw some, or check its selection and filter.",
                name=label,
            )
        )
    values = _values(features, field) if field else np.full(len(features), np.nan)
    moved = projected([ring for _, rings in found for ring in rings], frame, features.crs, label)
    run.tell(label, f"“{title}”")
    return [Drawn([next(moved)[:, :2] for _ in rings], values[row], row) for row, rings in found]


def _values(features: Features, field: str) -> np.ndarray:
    values, unread = as_numbers(field, features[spelt(field, features.columns)])
    if unread:
        raise InputError(
            tr(
                "“{field}” holds “{text}”. Give a number, or leave it empty.",
                field=field,
                text=unread,
            )
        )
    return values


def projected(rings: list[np.ndarray], frame: Frame, crs: str, label: str) -> Iterator[np.ndarray]:
    """Each ring in metres, with its Z. They are moved all at once, which is far quicker."""
    xyz = np.vstack(rings)
    xyz[:, 0], xyz[:, 1] = frame.enter(xyz[:, 0], xyz[:, 1], crs)
    if not np.isfinite(xyz[:, :2]).all():
        raise InputError(tr("“{name}” lies far from the survey. Check its CRS.", name=label))
    return iter(np.split(xyz, np.cumsum([len(ring) for ring in rings])))


def in_cells(part: Drawn, grid: PlaneGrid) -> list[np.ndarray]:
    """Its rings as rows and columns."""
    return [grid.cells_at(*ring.T).T for ring in part.rings]


def cells_in_polygons(
    name: str, polygons: Features | None, frame: Frame, grid: PlaneGrid, run: Run
) -> np.ndarray | None:
    if not (parts := drawn_parts(name, polygons, frame, run)):
        return None
    mask = cells_inside([in_cells(part, grid) for part in parts], grid.values.shape, run.pulse)
    if not mask.any():
        raise covers_nothing(run.label(name))
    return mask
