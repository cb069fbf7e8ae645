"""Poles and bodies in space: filtered, turned, drawn as dots, and picked."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...reports.palette import KINDS
from .colouring import Picture, rgb

_MOST_DRAWN = 200_000
# Each is sorted and painted singly. With more, only their corners are drawn.
_MOST_FACES = 5000
_NO_AREA = 1e-12  # square pixels
_SHADES = rgb([shade for shades in KINDS.values() for shade in shades]).reshape(-1, 3, 3)
_WHITENED = 0.3  # on dark paper, where the deepest shades would vanish
_SELECTED = (255, 230, 0, 255)


@dataclass(frozen=True)
class View:
    """Orthographic, from `azimuth` degrees round from the south and `tilt` above the level."""

    azimuth: float
    tilt: float
    scale: float  # pixels in a metre
    centre: Sequence[float]  # the place that is drawn at `anchor`
    anchor: Sequence[float]

    def project(self, points: np.ndarray | Sequence[Sequence[float]]) -> np.ndarray:
        """Rows of pixels across, pixels down, and nearness to the eye."""
        turn, tilt = math.radians(self.azimuth), math.radians(self.tilt)
        across = np.array([math.cos(turn), math.sin(turn), 0])
        away, up = np.array([-across[1], across[0], 0]), np.array([0, 0, 1])
        down = -math.sin(tilt) * away - math.cos(tilt) * up
        near = -math.cos(tilt) * away + math.sin(tilt) * up
        offsets = np.reshape(points, (-1, 3)) - self.centre
        # Not a matrix product: BLAS would start threads for three columns.
        turned = np.einsum("ij,kj->ik", offsets, self.scale * np.array([across, down, near]))
        return turned + (*self.anchor, 0)


@dataclass(frozen=True)
class Ball:
    x: float
    y: float
    radius: float  # in pixels
    colour: str
    selected: bool


@dataclass(frozen=True)
class Facet:
    """A face of a solid, as it is seen."""

    corners: Sequence[Sequence[float]]  # in pixels
    row: int  # of its first corner
    colour: str
    facing: float  # 1 if it is seen squarely, and 0 if edge on
    selected: bool

    def covers(self, x: float, y: float) -> bool:
        """It is convex, so the place must be on one side of all its edges."""
        across, down = (np.array(self.corners) - (x, y)).T
        turns = across * np.roll(down, -1) - down * np.roll(across, -1)
        return bool(turns.any() and ((turns >= 0).all() or (turns <= 0).all()))


@dataclass(eq=False)
class Scene:
    """Each array has a row for each point. A solid has one for each of its corners."""

    layer_ids: Sequence[str]
    layer: np.ndarray
    feature: np.ndarray
    points: np.ndarray
    kind: np.ndarray  # places in KINDS
    depth: np.ndarray
    size: np.ndarray  # of a pole's polygon; NaN for the rest
    radius: np.ndarray  # of a body; 0 for the rest
    stray: np.ndarray
    face: np.ndarray  # of a solid's corner, counted in its layer; -1 for the rest
    box: list[list[float]]
    level: float
    field: Picture | None

    def __post_init__(self) -> None:
        self.shown = np.flatnonzero(~self.stray)
        self._selected = np.zeros(len(self.points), bool)
        self._thin()
        shade = np.digitize(self.depth, np.quantile(self._usual(self.depth), [1 / 3, 2 / 3]))
        opaque = np.column_stack([_SHADES[self.kind, shade], np.full(len(shade), 255)])
        self._colours = _packed(opaque)
        self._on_dark = _packed(opaque + (_WHITENED * (255 - opaque)).astype(int))

    def _usual(self, values: np.ndarray) -> np.ndarray:
        for chosen in (values[~self.stray], values):
            if len(chosen := chosen[np.isfinite(chosen)]):
                return chosen
        return np.zeros(1)

    @property
    def kinds(self) -> list[str]:
        return [list(KINDS)[place] for place in np.unique(self.kind)]

    @property
    def depths(self) -> tuple[float, float]:
        return min(0.0, float(self._usual(self.depth).min())), self.level - self.box[0][2]

    @property
    def sizes(self) -> tuple[float, float] | None:
        known = self.size[np.isfinite(self.size)]
        return (float(known.min()), float(known.max())) if len(known) else None

    def filter(
        self,
        kinds: Collection[str],
        depths: tuple[float, float],
        sizes: tuple[float, float],
        stray: bool,
    ) -> None:
        kept = np.array([kind in kinds for kind in KINDS])[self.kind] & (stray | ~self.stray)
        kept &= (self.depth >= depths[0]) & (self.depth <= depths[1])
        kept &= ~((self.size < sizes[0]) | (self.size > sizes[1]))
        self.shown = np.flatnonzero(kept)
        self._thin()

    def select(self, features: Mapping[str, Collection[int]]) -> None:
        for place, layer_id in enumerate(self.layer_ids):
            own = self.layer == place
            self._selected[own] = np.isin(self.feature[own], list(features.get(layer_id, ())))
        self._thin()

    def _thin(self) -> None:
        dots = self.shown[self.radius[self.shown] == 0]
        corners = dots[self.face[dots] >= 0]
        changes = np.diff(self.face[corners]) | np.diff(self.layer[corners])
        self._faces: list[np.ndarray] = []
        if len(corners) and np.count_nonzero(changes) < _MOST_FACES:
            self._faces = np.split(corners, np.flatnonzero(changes) + 1)
            dots = dots[self.face[dots] < 0]
        step = len(dots) // _MOST_DRAWN + 1
        self._drawn = dots[(np.arange(len(dots)) % step == 0) | self._selected[dots]]

    def count(self, selected: bool = False) -> int:
        """Of the features shown, or of the selected ones among them."""
        rows = self.shown[self._selected[self.shown]] if selected else self.shown
        # A solid's corners follow one another.
        changes = np.diff(self.feature[rows]).astype(bool) | np.diff(self.layer[rows]).astype(bool)
        return int(changes.sum()) + bool(len(rows))

    def features(self, rows: np.ndarray) -> dict[str, list[int]]:
        return {
            layer_id: np.unique(self.feature[rows[self.layer[rows] == place]]).tolist()
            for place, layer_id in enumerate(self.layer_ids)
        }

    def in_rectangle(self, view: View, low: Sequence[float], high: Sequence[float]) -> np.ndarray:
        pixels = view.project(self.points[self.shown])[:, :2]
        return self.shown[((pixels >= low) & (pixels <= high)).all(axis=1)]

    def under(self, view: View, x: float, y: float, reach: float) -> np.ndarray:
        """The row that a click means, if any. A body comes before the poles around it."""
        pixels, radius = view.project(self.points[self.shown]), self.radius[self.shown]
        apart = np.hypot(pixels[:, 0] - x, pixels[:, 1] - y)
        near = np.flatnonzero(apart <= np.maximum(reach, radius * view.scale))
        if not radius[near].any():
            for facet in reversed(self.facets(view)):
                if facet.covers(x, y):
                    return self._with_its_centre(facet.row, self.shown[near])
        return self.shown[near[np.lexsort((apart[near], radius[near] == 0))[:1]]]

    def _with_its_centre(self, row: int, near: np.ndarray) -> np.ndarray:
        """A solid's row, and that of a point inside it if that is the only one near the click."""
        points = near[self.face[near] < 0]
        return np.append(row, points) if len(points) == 1 else np.array([row])

    def dots(self, view: View, width: int, height: int, side: int, on_dark: bool = False) -> bytes:
        """As RGBA. Near dots cover far ones, and selected ones cover all."""
        pixels = view.project(self.points[self._drawn])
        inside = ((pixels[:, :2] >= 0) & (pixels[:, :2] < (width, height))).all(axis=1)
        rows, pixels = self._drawn[inside], pixels[inside]
        nearness = pixels[:, 2] - pixels[:, 2].min(initial=0)
        # Sixteen bits are enough, and NumPy sorts those in linear time.
        ranks = (nearness * (65_535 / (nearness.max(initial=0) + 1))).astype(np.uint16)
        order = np.argsort(ranks, kind="stable")
        rows, (x, y) = rows[order], pixels[order, :2].astype(int).T
        pad = side + 2
        image = np.zeros((height + 2 * pad, width + 2 * pad), np.uint32)
        places, chosen = (y + pad) * image.shape[1] + x + pad, self._selected[rows]
        for where, colours, size in (
            (places, (self._on_dark if on_dark else self._colours)[rows], side),
            (places[chosen], _packed([(0, 0, 0, 255)]), side + 4),
            (places[chosen], _packed([_SELECTED]), side + 2),
        ):
            for down, across in np.ndindex(size, size):
                shift = (down - size // 2) * image.shape[1] + across - size // 2
                image.reshape(-1)[where + shift] = colours
        return image[pad:-pad, pad:-pad].tobytes()

    def facets(self, view: View) -> list[Facet]:
        """The faces of the solids, from far to near. A filter may leave a part of one."""
        faces = [rows for rows in self._faces if len(rows) > 2]
        if not faces:
            return []
        counts, colours = np.array(list(map(len, faces))), [each[1] for each in KINDS.values()]
        pixels, firsts = view.project(self.points[np.concatenate(faces)]), counts.cumsum() - counts
        normals = np.cross(pixels[firsts + 1] - pixels[firsts], pixels[firsts + 2] - pixels[firsts])
        facing = np.abs(normals[:, 2]) / np.maximum(np.linalg.norm(normals, axis=1), _NO_AREA)
        nearness = np.add.reduceat(pixels[:, 2], firsts) / counts
        corners: Any = pixels[:, :2].tolist()
        return [
            Facet(
                corners[firsts[face] : firsts[face] + counts[face]],
                row := int(faces[face][0]),
                colours[self.kind[row]],
                float(facing[face]),
                bool(self._selected[row]),
            )
            for face in np.argsort(nearness, kind="stable")
        ]

    def balls(self, view: View) -> list[Ball]:
        """The bodies, from far to near."""
        rows = self.shown[self.radius[self.shown] > 0][:2000]
        pixels, colours = view.project(self.points[rows]), [each[1] for each in KINDS.values()]
        return [
            Ball(
                float(x),
                float(y),
                float(self.radius[row] * view.scale),
                colours[self.kind[row]],
                bool(self._selected[row]),
            )
            for _, row, x, y in sorted(zip(pixels[:, 2], rows, pixels[:, 0], pixels[:, 1]))
        ]


def _packed(rgba: np.ndarray | Sequence[Sequence[int]]) -> np.ndarray:
    return np.ascontiguousarray(rgba, np.uint8).view(np.uint32)[:, 0]
