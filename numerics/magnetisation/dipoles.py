"""Positive dipoles in groups, each group along a direction of its own."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy.linalg

from ..layered.kernels import dipoles


@dataclass(frozen=True, eq=False)
class PositiveDipoles:
    """Vectors are east, north and up.

    Attributes
    ----------
    places : ndarray, shape (k, 3)
        In metres.
    moments : ndarray, shape (k,)
        All positive, in the readings' unit times m³.
    groups : ndarray of int, shape (k,)
        Each one's row of `directions`.
    directions : ndarray, shape (groups, 3)
        Unit vectors.
    """

    places: np.ndarray
    moments: np.ndarray
    groups: np.ndarray
    directions: np.ndarray

    def __len__(self) -> int:
        return len(self.moments)

    @classmethod
    def none(cls) -> PositiveDipoles:
        return cls(np.empty((0, 3)), np.empty(0), np.empty(0, int), np.empty((0, 3)))

    def take(self, index: np.ndarray) -> PositiveDipoles:
        return PositiveDipoles(
            self.places[index], self.moments[index], self.groups[index], self.directions
        )

    def with_member(self, place: np.ndarray, moment: float, group: int) -> PositiveDipoles:
        places, moments = np.vstack([self.places, place]), np.append(self.moments, moment)
        return PositiveDipoles(places, moments, np.append(self.groups, group), self.directions)

    def with_group(self, place: np.ndarray, vector: np.ndarray) -> PositiveDipoles:
        """A new group of one dipole, whose moment is `vector`."""
        moment = float(np.linalg.norm(vector))
        more = self.with_member(place, moment, len(self.directions))
        directions = np.vstack([self.directions, vector / moment])
        return PositiveDipoles(more.places, more.moments, more.groups, directions)

    def anomaly(self, points: np.ndarray, field: np.ndarray) -> np.ndarray:
        """Their flux density along the unit vector `field`, at points (n, 3)."""
        total = np.zeros(len(points))
        for group, direction in enumerate(self.directions):
            own = self.groups == group
            fields = dipoles(field, direction).matrix(points, self.places[own])
            total += np.einsum("nk,k->n", fields, self.moments[own])
        return total

    def amplitude(self, points: np.ndarray) -> np.ndarray:
        """The size of their anomalous vector."""
        return np.linalg.norm([self.anomaly(points, axis) for axis in np.eye(3)], axis=0)

    def derivatives(self, points: np.ndarray, field: np.ndarray, scales: np.ndarray) -> np.ndarray:
        """Of the anomaly (n, 4 k + 2 groups), by the unknowns that `moved` takes."""
        offsets = points.T - self.places[:, :, None]
        vectors = self.moments[:, None] * self.directions[self.groups]
        inverse_square = 1 / np.einsum("kin,kin->kn", offsets, offsets)[:, None]
        inverse_cube = inverse_square * np.sqrt(inverse_square)
        along_field = np.einsum("kin,i->kn", offsets, field)[:, None]
        along_moment = np.einsum("kin,ki->kn", offsets, vectors)[:, None]

        by_vector = inverse_cube * (3 * along_field * inverse_square * offsets - field[:, None])
        radial = 5 * along_field * along_moment * inverse_square - (vectors @ field)[:, None, None]
        by_place = radial * offsets - along_moment * field[:, None]
        by_place -= along_field * vectors[:, :, None]
        by_place *= 3 * inverse_cube * inverse_square * scales[:, None, None]
        rows = [by_place.reshape(-1, len(points)), np.einsum("kin,ki->kn", by_vector, vectors)]
        for group, direction in enumerate(self.directions):
            own = self.moments * (self.groups == group)
            rows.append(np.einsum("ai,k,kin->an", across(direction), own, by_vector, optimize=True))
        return np.vstack(rows).T

    def moved(self, step: np.ndarray, scales: np.ndarray) -> PositiveDipoles:
        """`step` holds the shifts in units of `scales` (k,), the changes in the moments'
        logarithms, and last two angles in radians for each direction."""
        shifts, growths, turns = np.split(step, [3 * len(self), 4 * len(self)])
        places = self.places + shifts.reshape(-1, 3) * scales[:, None]
        pairs = zip(self.directions, turns.reshape(-1, 2))
        directions = np.array([unit(each + turn @ across(each)) for each, turn in pairs])
        return PositiveDipoles(places, self.moments * np.exp(growths), self.groups, directions)


def across(direction: np.ndarray) -> np.ndarray:
    """Two unit vectors (2, 3), square to it and to each other."""
    return scipy.linalg.null_space(direction[None]).T


def unit(vector: np.ndarray) -> np.ndarray:
    return vector / np.linalg.norm(vector)


def degrees_between(one: np.ndarray, other: np.ndarray) -> float:
    return float(np.degrees(np.arccos(np.clip(one @ other, -1, 1))))
