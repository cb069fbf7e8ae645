"""Which way the Earth's directions run in a CRS's coordinates."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np


@dataclass(frozen=True)
class Compass:
    """At one place. A bearing runs from the Y axis towards the X axis, in degrees.

    An azimuth runs clockwise from true north on the ground. Where the axes are mirrored, as in
    Krovak's southing and westing, the two turn opposite ways.
    """

    north: float = 0.0  # the bearing of true north
    mirrored: bool = False
    grid_north: float = 0.0  # the bearing of the axis that stands for north: 0, 90, 180 or 270

    @classmethod
    def measured(cls, east: np.ndarray, north: np.ndarray, turned: bool) -> Compass:
        """From the X and Y of short steps. `turned` says that an axis is a westing or southing."""
        bearing = float(np.degrees(np.arctan2(*north)))
        mirrored = bool(east[0] * north[1] - east[1] * north[0] < 0)
        return cls(bearing, mirrored, 90.0 * (round(bearing / 90) % 4) if turned or mirrored else 0)

    @property
    def sense(self) -> int:
        return -1 if self.mirrored else 1

    @property
    def convergence(self) -> float:
        """The angle from the grid's north to true north, clockwise on the ground."""
        return (self.sense * (self.north - self.grid_north) + 180) % 360 - 180

    def bearing(self, azimuth: Any) -> Any:
        return self.north + self.sense * azimuth

    def azimuth(self, bearing: Any) -> Any:
        return self.sense * (bearing - self.north)

    def grid_axis(self, azimuth: float) -> tuple[int, int]:
        """X and Y of a unit step to the grid's north (0°) or its east (90°)."""
        angle = np.radians(self.grid_north + self.sense * azimuth)
        return round(float(np.sin(angle))), round(float(np.cos(angle)))
