"""Magnetic surveys over dipoles, whose field is known everywhere and in every form."""

import numpy as np

from helpers.fields import CRS, EAST, NORTH, ground
from helpers.mountains import Mountains
from lodeline.api import Stations

# East, north, height, and moment in nT·m³.
BODIES = np.array([(1300, 1500, -350, 2e10), (2000, 1300, -500, 3e10), (1600, 2100, -300, 1e10)])
BODIES += (EAST, NORTH, 0, 0)
DOWN = (90, 0)


def unit(inclination, declination):
    dip, azimuth = np.radians(inclination), np.radians(declination)
    parts = np.cos(dip) * np.sin(azimuth), np.cos(dip) * np.cos(azimuth), -np.sin(dip)
    return np.stack(np.broadcast_arrays(*parts), axis=-1)


def vectors(bodies, x, y, z, magnetisation):
    """`magnetisation` is a pair of angles, each one number or one for each body."""
    total, points = 0, np.stack(np.broadcast_arrays(x, y, z), axis=-1)
    for (*place, size), along in zip(bodies, np.resize(unit(*magnetisation), (len(bodies), 3))):
        offset = points - place
        distance = np.linalg.norm(offset, axis=-1, keepdims=True)
        total += size * (
            3 * (offset @ along)[..., None] * offset / distance**5 - along / distance**3
        )
    return total


def anomaly(bodies, x, y, z, field, magnetisation=None):
    return (vectors(bodies, x, y, z, magnetisation or field) * unit(*field)).sum(axis=-1)


def amplitude(bodies, x, y, z, magnetisation):
    return np.linalg.norm(vectors(bodies, x, y, z, magnetisation), axis=-1)


def walked(field, magnetisation=None, count=500, noise=0.3, level=0):
    random = np.random.default_rng(0)
    x, y = random.uniform(0, 3000, (2, count)) + np.array([[EAST], [NORTH]])
    z = ground(x, y)
    readings = random.normal(anomaly(BODIES, x, y, z, field, magnetisation), noise)
    return Stations(x, y, z, readings + level, crs=CRS)


class MagneticMountains(Mountains):
    """The same rocks, which reach far beyond the survey, magnetised along the main field."""

    def __init__(self, seed):
        super().__init__(seed)
        self.bodies = np.array(self._masses)
        depths = self.ground(*self.bodies.T[:2]) - self.bodies[:, 2]
        self.bodies[:, 3] *= 50 * depths * (700 / depths) ** 0.5

    def survey(self, field, count=700):
        x, y = self._random.uniform(0, 5000, (2, count)) + np.array([[EAST], [NORTH]])
        z = self.ground(x, y) + 80
        readings = self._random.normal(anomaly(self.bodies, x, y, z, field), 0.5)
        return Stations(x, y, z, readings, crs=CRS)
