"""Simple shapes, and the derivatives of their potential V = ∫ dv / r.

Every shape has two methods, which hold inside it as well as outside. Each takes points (n, 3), as
easting, northing and height in m, and gives an array (n,).

`vertical_attraction(points)`
    ∂V/∂(down), in m. Times G and the density, it is gravity.
`flux_density(points, a, b)`
    a·(∇∇V − ∇²V)·b, for two vectors (3,) east, north and up. Times μ₀/4π, it is the flux density
    along the unit vector `a` of a body with the magnetisation `b`.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

import numpy as np

from .prism import Prism

__all__ = ["Cylinder", "Prism", "Rod", "Shape", "Sphere"]

# In radii. Nearer than this to a rod's axis, rounding would decide which way a point lies from it.
_ON_AXIS = 1e-6


def _dot(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.einsum("...i,...i", first, second)


@dataclass(frozen=True, eq=False)
class Sphere:
    """A sphere. Outside, its fields are those of a point mass and a dipole.

    Below, d is the vector from its centre to the point.

    Attributes
    ----------
    centre : array (3,)
        Easting, northing and height, in m.
    radius : float
        In m.

    References
    ----------
    Blakely, R. J. (1995). Potential Theory in Gravity and Magnetic Applications.
    """

    centre: np.ndarray
    radius: float

    @property
    def volume(self) -> float:
        """In m³."""
        return 4 / 3 * np.pi * self.radius**3

    @property
    def box_corners(self) -> np.ndarray:
        """The least and the greatest easting, northing and height (2, 3), in m."""
        return self.centre + np.array([[-self.radius], [self.radius]])

    def vertical_attraction(self, points: np.ndarray) -> np.ndarray:
        """volume · d_up / |d|³. Inside, the radius replaces |d|."""
        offset = points - self.centre
        squared_distance = np.maximum(_dot(offset, offset), self.radius**2)
        return self.volume * offset[:, 2] / squared_distance**1.5

    def flux_density(self, points: np.ndarray, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        """volume · (3 (a·d)(b·d) / |d|² − a·b) / |d|³. Inside, 8π/3 a·b."""
        offset = points - self.centre
        squared_distance = _dot(offset, offset)
        is_outside = squared_distance >= self.radius**2
        squared_distance = np.maximum(squared_distance, self.radius**2)
        dipole = 3 * _dot(offset, a) * _dot(offset, b) / squared_distance - a @ b
        return self.volume * np.where(is_outside, dipole, 2 * a @ b) / squared_distance**1.5


@dataclass(frozen=True, eq=False)
class Cylinder:
    """An endless circular cylinder. Outside, its fields are those of a line of masses or dipoles.

    Below, R is its radius, and d the shortest vector from its axis to the point.

    Attributes
    ----------
    start, end : arrays (3,)
        Two points on the axis: easting, northing and height, in m.
    radius : float
        In m.

    References
    ----------
    Blakely, R. J. (1995). Potential Theory in Gravity and Magnetic Applications.
    """

    start: np.ndarray
    end: np.ndarray
    radius: float

    @property
    def volume(self) -> float:
        """Between the two points, in m³."""
        return np.pi * self.radius**2 * float(np.linalg.norm(self.end - self.start))

    @property
    def box_corners(self) -> np.ndarray:
        """Opposite corners (2, 3) of a box around the part between the two points, in m."""
        ends = np.array([self.start, self.end])
        return np.array([ends.min(axis=0) - self.radius, ends.max(axis=0) + self.radius])

    @property
    def axis(self) -> np.ndarray:
        """The unit vector (3,) from `start` to `end`."""
        return (self.end - self.start) / np.linalg.norm(self.end - self.start)

    def offsets(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Give d (n, 3), and the distances (n,) along the axis from `start`, in m."""
        along = _dot(points - self.start, self.axis)
        return points - self.start - along[:, None] * self.axis, along

    def vertical_attraction(self, points: np.ndarray) -> np.ndarray:
        """2π R² d_up / |d|². Inside, R replaces |d|."""
        offset, _ = self.offsets(points)
        squared_radii = np.maximum(_dot(offset, offset) / self.radius**2, 1)
        return 2 * np.pi * offset[:, 2] / squared_radii

    def flux_density(self, points: np.ndarray, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        """2π R² (2 (a·d)(b·d) / |d|² − c) / |d|². Inside, 2π (2 a·b − c).

        c is the product of the parts of a and b that lie across the axis.
        """
        offset, _ = self.offsets(points)
        across = a @ b - (a @ self.axis) * (b @ self.axis)
        squared_distance = _dot(offset, offset)
        is_outside = squared_distance >= self.radius**2
        squared_distance = np.maximum(squared_distance, self.radius**2)
        dipoles = 2 * _dot(offset, a) * _dot(offset, b) / squared_distance - across
        outside = dipoles * self.radius**2 / squared_distance
        inside = 2 * a @ b - across
        return 2 * np.pi * np.where(is_outside, outside, inside)


class Rod(Cylinder):
    """A cylinder that ends at its two points, with its mass on its axis.

    With L its length, and S the sum of the distances from the point to its ends::

        V = π R² ln((S + L) / (S − L))

    So it is good from a few radii away. Within a radius of the axis, where V would grow without
    bound, the field is taken as inside an endless cylinder. The attributes are those of `Cylinder`.
    """

    def vertical_attraction(self, points: np.ndarray) -> np.ndarray:
        """dV/dS · ∂S/∂(down). Inside, it falls linearly to zero on the axis."""
        moved, radii = self._moved_outside(points)
        to_ends, distances = self._to_ends(moved)
        first_derivative, _ = self._derivatives(distances)
        return first_derivative * to_ends.sum(axis=0)[:, 2] * radii

    def flux_density(self, points: np.ndarray, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        """d²V/dS² (a·∇S)(b·∇S) + dV/dS a·∇∇S·b."""
        moved, radii = self._moved_outside(points)
        to_ends, distances = self._to_ends(moved)
        first_derivative, second_derivative = self._derivatives(distances)
        on_a, on_b = _dot(to_ends, a), _dot(to_ends, b)
        outside = second_derivative * on_a.sum(axis=0) * on_b.sum(axis=0)
        outside += first_derivative * ((a @ b - on_a * on_b) / distances).sum(axis=0)
        inside = super().flux_density(self.start[None], a, b)
        return np.where(radii < 1, inside, outside)

    def _moved_outside(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """And each point's distance from the axis in radii, up to 1."""
        length = np.linalg.norm(self.end - self.start)
        _, along = self.offsets(points)
        nearest = self.start + np.clip(along, 0, length)[:, None] * self.axis
        offset = points - nearest
        radii = np.minimum(np.sqrt(_dot(offset, offset)) / self.radius, 1)
        outward = offset / np.maximum(radii, _ON_AXIS)[:, None]
        least_parallel = np.eye(3)[np.abs(self.axis).argmin()]
        sideways = np.cross(self.axis, least_parallel) * self.radius
        return nearest + np.where(radii[:, None] > _ON_AXIS, outward, sideways), radii

    def _to_ends(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Unit vectors (2, n, 3) and distances (2, n)."""
        vectors = np.array([self.start, self.end])[:, None] - points
        distances = np.sqrt(_dot(vectors, vectors))
        return vectors / distances[..., None], distances

    def _derivatives(self, distances: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """dV/dS and d²V/dS²."""
        total = distances.sum(axis=0)
        length = np.linalg.norm(self.end - self.start)
        difference_of_squares = (total - length) * (total + length)
        first = -2 * self.volume / difference_of_squares
        return first, -2 * first * total / difference_of_squares


Shape = Union[Prism, Sphere, Cylinder]
