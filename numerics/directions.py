"""A direction that may turn slowly from place to place, as the main field's does."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class DirectionMap:
    """Unit vectors on a square lattice, interpolated between its nodes.

    Attributes
    ----------
    nodes : ndarray, shape (k, k, 3)
        X, Y and up, from west to east and then from south to north. One node holds everywhere.
    bounds : (west, south, east, north)
        Of the outer nodes, in metres. Beyond them the direction is that of the edge.
    """

    nodes: np.ndarray
    bounds: tuple[float, float, float, float] = (0.0, 0.0, 1.0, 1.0)

    @classmethod
    def uniform(cls, vector: np.ndarray | tuple[float, float, float]) -> DirectionMap:
        return cls(np.array(vector, float).reshape(1, 1, 3))

    @property
    def varies(self) -> bool:
        return len(self.nodes) > 1

    @property
    def middle(self) -> np.ndarray:
        """The vector (3,) in the middle of the lattice."""
        return self.at(np.reshape(self.bounds, (2, 2)).mean(axis=0))

    def at(self, points: np.ndarray) -> np.ndarray:
        """Unit vectors (..., 3) at points (..., 2) or wider."""
        if not self.varies:
            return np.broadcast_to(self.nodes[0, 0], (*points.shape[:-1], 3))
        low, high = np.reshape(self.bounds, (2, 2))
        last = len(self.nodes) - 1
        steps = np.clip((points[..., :2] - low) * (last / (high - low)), 0, last)
        corner = np.minimum(steps.astype(int), last - 1)
        east, north = np.moveaxis(steps - corner, -1, 0)[..., None]
        nodes = self.nodes.reshape(-1, 3)

        def along_column(first: np.ndarray) -> np.ndarray:
            south = nodes.take(first, axis=0)
            return south + north * (nodes.take(first + 1, axis=0) - south)

        first = corner[..., 0] * len(self.nodes) + corner[..., 1]
        vectors = along_column(first)
        vectors += east * (along_column(first + len(self.nodes)) - vectors)
        return vectors / np.sqrt(np.einsum("...i,...i", vectors, vectors))[..., None]


UP = DirectionMap.uniform((0, 0, 1))
