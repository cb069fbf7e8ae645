"""Simple shapes, and the derivatives of their potential V = ∫ dv / r.

`pull` is ∂V/∂(down). `tensor` gives a·(∇∇V − ∇²V)·b for two vectors: the flux density along `a`
of a body magnetised as `b`, inside the body as well as outside. Points are (n, 3).
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

import numpy as np

# In metres. It keeps logarithms finite in line with an edge, where their sum is finite too.
_HAIR = 1e-9


def _dot(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.einsum("...i,...i", first, second)


@dataclass(frozen=True, eq=False)
class Prism:
    """Upright, with a flat top and bottom. Each edge (start, end) has the body on its left."""

    edges: np.ndarray  # (edges, 2, 2)
    bottom: float
    top: float

    @classmethod
    def of_rings(cls, rings: list[np.ndarray], bottom: float, top: float) -> Prism:
        """The outline, then any holes. Each may run either way, and be closed or not."""
        edges = []
        for index, ring in enumerate(rings):
            pairs = np.stack([ring, np.roll(ring, -1, axis=0)], axis=1).astype(float)
            pairs = pairs[(pairs[:, 0] != pairs[:, 1]).any(axis=1)]
            edges.append(pairs if (_area(pairs) > 0) == (index == 0) else pairs[:, ::-1])
        return cls(np.concatenate(edges), bottom, top)

    @classmethod
    def box(
        cls, west: float, east: float, south: float, north: float, bottom: float, top: float
    ) -> Prism:
        corners = np.array([(west, south), (east, south), (east, north), (west, north)])
        return cls.of_rings([corners], bottom, top)

    @property
    def volume(self) -> float:
        return _area(self.edges) * (self.top - self.bottom)

    @property
    def box_corners(self) -> np.ndarray:
        plan = self.edges[:, 0]
        return np.array([(*plan.min(axis=0), self.bottom), (*plan.max(axis=0), self.top)])

    def pull(self, points: np.ndarray) -> np.ndarray:
        """The integral of 1/r over the top, less that over the bottom."""
        total = np.zeros(len(points))
        for sign, _, p, along, z, r in self._corners(points):
            logarithm = np.arcsinh(along / (np.sqrt(p * p + z * z) + _HAIR))
            total += sign * (p * logarithm - np.abs(z) * _solid_angle(p, along, z, r)).sum(axis=0)
        return total

    def tensor(self, points: np.ndarray, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        total = np.zeros(len(points))
        for sign, tangent, p, along, z, r in self._corners(points):
            normal = tangent[:, ::-1] * (1, -1)
            an, bn, at, bt = (axis @ v[:2, None] for axis in (normal, tangent) for v in (a, b))
            side = -np.arctan2(along * z * np.sign(p), np.abs(p) * r)
            lid = -np.sign(z) * _solid_angle(p, along, z, r)
            terms = side * (an * bn - a @ b) + lid * (a[2] * b[2] - a @ b)
            terms += (an * bt + at * bn) / 2 * np.arcsinh(z / (np.sqrt(p * p + along**2) + _HAIR))
            terms += (an * b[2] + a[2] * bn) * np.arcsinh(along / (np.sqrt(p * p + z * z) + _HAIR))
            total += sign * terms.sum(axis=0)
        return total

    def _corners(
        self, points: np.ndarray
    ) -> list[tuple[int, np.ndarray, np.ndarray, np.ndarray, np.ndarray, np.ndarray]]:
        """For each corner of the side faces: its sign, and its place across, along and above."""
        step = self.edges[:, 1] - self.edges[:, 0]
        length = np.hypot(*step.T)[:, None]
        tangent = step / length
        east, north = (self.edges[:, 0, axis, None] - points[:, axis] for axis in (0, 1))
        across = tangent[:, 1:] * east - tangent[:, :1] * north
        # On a side face, a point counts as just outside.
        across[np.abs(across) < 10 * _HAIR] = -10 * _HAIR
        start = tangent[:, :1] * east + tangent[:, 1:] * north
        # And a point on the top as just above it.
        heights = ((1, self.top - points[:, 2] - _HAIR), (-1, self.bottom - points[:, 2] + _HAIR))
        return [
            (first * second, tangent, across, along, z, np.sqrt(across**2 + along**2 + z * z))
            for first, along in ((1, start + length), (-1, start))
            for second, z in heights
        ]


def _area(edges: np.ndarray) -> float:
    start, end = np.moveaxis(edges - edges[:1, :1], 1, 0)
    return float((start[:, 0] * end[:, 1] - start[:, 1] * end[:, 0]).sum() / 2)


def _solid_angle(p: np.ndarray, along: np.ndarray, z: np.ndarray, r: np.ndarray) -> np.ndarray:
    """Of the right triangle from under the point to an edge and along it."""
    return np.arctan2(p * along, p * p + z * z + np.abs(z) * r)


@dataclass(frozen=True, eq=False)
class Sphere:
    centre: np.ndarray
    radius: float

    @property
    def volume(self) -> float:
        return 4 / 3 * np.pi * self.radius**3

    @property
    def box_corners(self) -> np.ndarray:
        return self.centre + np.array([[-self.radius], [self.radius]])

    def pull(self, points: np.ndarray) -> np.ndarray:
        offset = points - self.centre
        return self.volume * offset[:, 2] / np.maximum(_dot(offset, offset), self.radius**2) ** 1.5

    def tensor(self, points: np.ndarray, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        offset = points - self.centre
        outside = _dot(offset, offset) >= self.radius**2
        square = np.maximum(_dot(offset, offset), self.radius**2)
        shape = np.where(outside, 3 * _dot(offset, a) * _dot(offset, b) / square - a @ b, 2 * a @ b)
        return self.volume * shape / square**1.5


@dataclass(frozen=True, eq=False)
class Cylinder:
    """Endless, through two points."""

    start: np.ndarray
    end: np.ndarray
    radius: float

    @property
    def volume(self) -> float:
        """Between the two points."""
        return np.pi * self.radius**2 * float(np.linalg.norm(self.end - self.start))

    @property
    def box_corners(self) -> np.ndarray:
        ends = np.array([self.start, self.end])
        return np.array([ends.min(axis=0) - self.radius, ends.max(axis=0) + self.radius])

    @property
    def axis(self) -> np.ndarray:
        return (self.end - self.start) / np.linalg.norm(self.end - self.start)

    def offsets(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """From the axis, and along it from the start."""
        along = _dot(points - self.start, self.axis)
        return points - self.start - along[:, None] * self.axis, along

    def pull(self, points: np.ndarray) -> np.ndarray:
        offset = self.offsets(points)[0]
        return 2 * np.pi * offset[:, 2] / np.maximum(_dot(offset, offset) / self.radius**2, 1)

    def tensor(self, points: np.ndarray, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        offset, across = self.offsets(points)[0], a @ b - (a @ self.axis) * (b @ self.axis)
        square = np.maximum(_dot(offset, offset), self.radius**2)
        outside = (
            (2 * _dot(offset, a) * _dot(offset, b) / square - across) * self.radius**2 / square
        )
        return (
            2
            * np.pi
            * np.where(_dot(offset, offset) >= self.radius**2, outside, 2 * a @ b - across)
        )


class Rod(Cylinder):
    """Between two points, with its mass on its axis: V = area · ln((S + L) / (S − L)).

    S is the sum of the distances to the ends. Within a radius of the axis, where that would grow
    without bound, the field is taken as inside an endless cylinder.
    """

    def pull(self, points: np.ndarray) -> np.ndarray:
        points, depth_in = self._moved_outside(points)
        towards, _, slope, _ = self._terms(points)
        return slope * towards.sum(axis=0)[:, 2] * depth_in

    def tensor(self, points: np.ndarray, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        moved, depth_in = self._moved_outside(points)
        towards, distances, slope, bend = self._terms(moved)
        on_a, on_b = _dot(towards, a), _dot(towards, b)
        outside = bend * on_a.sum(axis=0) * on_b.sum(axis=0)
        outside += slope * ((a @ b - on_a * on_b) / distances).sum(axis=0)
        return np.where(depth_in < 1, super().tensor(self.start[None], a, b), outside)

    def _moved_outside(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """And each point's distance from the axis in radii, up to 1."""
        length = np.linalg.norm(self.end - self.start)
        nearest = self.start + np.clip(self.offsets(points)[1], 0, length)[:, None] * self.axis
        offset = points - nearest
        share = np.minimum(np.sqrt(_dot(offset, offset)) / self.radius, 1)
        aside = np.cross(self.axis, np.eye(3)[np.abs(self.axis).argmin()]) * self.radius
        moved = np.where(share[:, None] > 1e-6, offset / np.maximum(share, 1e-6)[:, None], aside)
        return nearest + moved, share

    def _terms(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """Unit vectors and distances to the ends, then dV/dS and d²V/dS²."""
        ends = np.array([self.start, self.end])[:, None] - points
        distances = np.sqrt(_dot(ends, ends))
        total, length = distances.sum(axis=0), np.linalg.norm(self.end - self.start)
        gap = (total - length) * (total + length)
        slope = -2 * self.volume / gap
        return ends / distances[..., None], distances, slope, -2 * slope * total / gap


Shape = Union[Prism, Sphere, Cylinder]
