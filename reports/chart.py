"""The 3D chart of sources under the field's map. `chart.js` draws it."""

from __future__ import annotations

import base64
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..i18n import tr
from ..numerics.data import PlaneGrid
from .page import Page, Story
from .palette import ANOMALY, GREY, KINDS, distinct_labels, equal_area_breaks, kind_names

MOST_POINTS = 60_000
_MOST_PIXELS = 300


@dataclass(frozen=True, eq=False)
class Cloud:
    name: str
    points: np.ndarray  # easting, northing and height; of each face's middle, if there are faces
    kinds: np.ndarray  # keys of KINDS
    stray: np.ndarray | None = None  # poles out of focus, hidden at first
    radii: np.ndarray | None = None
    faces: Sequence[np.ndarray] = ()
    level: float | None = None  # the height that its depths are from
    ids: np.ndarray | None = None  # of the features
    sizes: np.ndarray | None = None  # of the poles' polygons
    classes: np.ndarray | None = None  # places in the chart's `key`, instead of the kinds

    @classmethod
    def of_faces(cls, name: str, faces: Sequence[np.ndarray], kinds: Sequence[str]) -> Cloud:
        middles = np.reshape([face.mean(axis=0) for face in faces], (-1, 3))
        return cls(name, middles, np.array(kinds, str), faces=faces)

    @property
    def in_focus(self) -> np.ndarray:
        return np.ones(len(self.points), bool) if self.stray is None else ~self.stray

    def thinned(self, most: int) -> np.ndarray:
        """Indices of at most `most` points, up to four fifths of them in focus."""
        chance = np.random.default_rng(0)
        sharp, stray = (
            chance.permutation(np.flatnonzero(each)) for each in (self.in_focus, ~self.in_focus)
        )
        sharp = sharp[: max(4 * most // 5, most - len(stray))]
        return np.sort(np.append(sharp, stray[: most - len(sharp)]))


def chart_box(clouds: Sequence[Cloud], grid: PlaneGrid | None, height: float) -> np.ndarray:
    """The least and greatest corners. A few wild poles must not shrink all the rest."""
    corners = []
    for cloud in clouds:
        if len(
            points := np.vstack(cloud.faces) if len(cloud.faces) else cloud.points[cloud.in_focus]
        ):
            wild = 0.005 * (len(points) > 1000 and not len(cloud.faces))
            corners.append(np.quantile(points, [wild, 1 - wild], axis=0))
    if grid:
        edges = np.array([(0, 0), (0, 1), (1, 0), (1, 1)]) * grid.values.shape - 0.5
        corners.append(np.column_stack([*grid.places(*edges.T), np.full(4, height)]))
    every = np.vstack(
        corners or [cloud.points for cloud in clouds if len(cloud.points)] or [np.zeros(3)]
    )
    low, high = every.min(axis=0), np.maximum(every.max(axis=0), (-np.inf, -np.inf, height))
    margin = 0 if grid else max(0.1 * (high - low).max(), 0.5 * (high[2] - low[2]), 1)
    low, high = low - (margin, margin, 0), high + (margin, margin, 0)
    low[2] -= max(0.25 * (high[2] - low[2]), 0.02 * (high - low).max())
    return np.array([low, high])


def chart_report(
    story: Story,
    clouds: Sequence[Cloud],
    grid: PlaneGrid | None,
    height: float,
    sections: Sequence[Callable[[Page], None]] = (),
    key: Sequence[tuple[str, str]] = (),
) -> Page:
    """`key` has a label and a colour for each class of the clouds that have classes."""
    page, box = Page(story.title, story.warnings), chart_box(clouds, grid, height)
    most = MOST_POINTS // max(1, sum(not len(cloud.faces) for cloud in clouds))
    data = {
        "box": box.tolist(),
        "height": height,
        "kinds": [
            *({"name": kind_names()[kind], "colour": shades[1]} for kind, shades in KINDS.items()),
            *({"name": label, "colour": colour, "flat": True} for label, colour in key),
        ],
        "layers": [_layer(cloud, box[0], most) for cloud in clouds if len(cloud.points)],
        "field": _field(grid, box[0], story.unit, GREY if key else ANOMALY) if grid else None,
        "words": {
            "east": tr("Easting (km)"),
            "north": tr("Northing (km)"),
            "up": tr("Height (m)"),
            "plan": tr("Plan"),
            "westEast": tr("Section, west to east"),
            "southNorth": tr("Section, south to north"),
            "cubes": tr("Cubes"),
            "stray": tr("Poles out of focus"),
            "map": tr("Map"),
            "stretch": tr("Vertical stretch"),
        },
    }
    page.applet("chart.js", data)
    page.paragraph(
        tr(
            "Drag or use the arrow keys to turn the chart, and scroll to zoom. Click the plan to "
            "cut the sections there; double-click it to see through everything again."
        )
    )
    if any(len(cloud.points) > most and not len(cloud.faces) for cloud in clouds):
        page.paragraph(tr("Large layers are thinned to {most:,} points each.", most=most))
    for section in sections:
        section(page)
    page.parameters(story.facts)
    return page


def _packed(values: np.ndarray, kind: str) -> str:
    return base64.b64encode(values.astype(kind).tobytes()).decode()


def _layer(cloud: Cloud, origin: np.ndarray, most: int) -> dict[str, Any]:
    shown = cloud.thinned(len(cloud.points) if len(cloud.faces) else most)
    numbers = {kind: number for number, kind in enumerate(KINDS)}
    radii = np.zeros(len(cloud.points)) if cloud.radii is None else cloud.radii
    if cloud.classes is None:
        kinds = np.array([numbers[kind] for kind in cloud.kinds[shown]])
    else:
        kinds = len(KINDS) + cloud.classes[shown]
    return {
        "name": cloud.name,
        "points": _packed(np.column_stack([cloud.points - origin, radii])[shown], "<f4"),
        "kinds": _packed(kinds, "u1"),
        "stray": _packed(~cloud.in_focus[shown], "u1"),
        "corners": _packed(np.vstack([np.empty((0, 3)), *cloud.faces]) - origin, "<f4"),
        "counts": [len(face) for face in cloud.faces],
    }


def _field(
    grid: PlaneGrid, origin: np.ndarray, unit: str, colours: Sequence[str]
) -> dict[str, Any]:
    step = -(-max(grid.values.shape) // _MOST_PIXELS)
    values, breaks = grid.values[::step, ::step], equal_area_breaks(grid.values)
    ranks = np.nan_to_num(np.interp(values, breaks, np.linspace(1, 255, len(breaks))))
    labels, corner = distinct_labels(breaks), np.full(1, -0.5)
    return {
        "ranks": _packed(np.where(np.isnan(values), 0, ranks), "u1"),
        "shape": values.shape,
        "corner": (np.ravel(grid.places(corner, corner)) - origin[:2]).tolist(),
        "basis": (grid.basis * np.divide(grid.values.shape, values.shape)[:, None]).tolist(),
        "colours": colours,
        "range": [labels[0], f"{labels[-1]} {unit}"],
    }
