"""Grids so wide that the main field turns, over dipoles that each lie along their own."""

import numpy as np
import pyproj

from lodeline.api import Grid
from lodeline.numerics.corrections.igrf import field_angles, main_field
from lodeline.numerics.data import GridLayout
from lodeline.numerics.forward.bodies import direction

YEAR = 2015.0
# A CRS, and the longitude and latitude of the grid's middle.
PLACES = {
    "australia": ("EPSG:3577", 143, -22),
    "canada": ("EPSG:32614", -96, 58),
    "sahel": ("EPSG:32632", 9, 21),
    "brazil": ("EPSG:32722", -51, -10),
    "equator": ("EPSG:32632", 9, 11),
}


class WideSurvey:
    """25 dipoles, 3 to 4 cells deep. The convergence is PROJ's own."""

    def __init__(self, place, width=1_200_000.0, cells=200, seed=0):
        self.crs, *middle = PLACES[place]
        self._project, rng = pyproj.Proj(self.crs), np.random.default_rng(seed)
        east, north = self._project(*middle)
        cell = width / cells
        self.layout = GridLayout(east - width / 2, north + width / 2, cell, cells, cells)
        self._x, self._y = np.meshgrid(self.layout.easting, self.layout.northing)
        plan = np.mgrid[-2:3, -2:3].reshape(2, -1) * 0.19 + rng.uniform(-0.04, 0.04, (2, 25))
        self._sources = np.vstack([plan * width + [[east], [north]], -cell * rng.uniform(3, 4, 25)])
        self._moments = 100 * (3 * cell) ** 3 * rng.uniform(0.5, 1, 25)

    def local(self, x, y, angles=None):
        """The inclination and the bearing of IGRF, or of `angles` from true north."""
        longitude, latitude = self._project(x, y, inverse=True)
        dip, azimuth = angles or field_angles(main_field(longitude, latitude, 0, YEAR))
        turn = self._project.get_factors(longitude, latitude).meridian_convergence
        return dip + 0 * x, azimuth - turn

    def _sum(self, field, magnetisations):
        total = 0
        for (x, y, z), moment, along in zip(self._sources.T, self._moments, magnetisations.T):
            offset = np.array([self._x - x, self._y - y, 0 * self._x - z])
            square, along = (offset**2).sum(axis=0), along[:, None, None]
            products = 3 * (offset * field).sum(axis=0) * (offset * along).sum(axis=0) / square
            total += moment * (products - (field * along).sum(axis=0)) / square**1.5
        return total

    def grid(self, remanent=None, noise=0.0):
        field = direction(*self.local(self._x, self._y))
        values = self._sum(field, direction(*self.local(*self._sources[:2], remanent)))
        values += noise * np.random.default_rng(1).standard_normal(values.shape)
        return Grid(self.layout, values, self.crs, "nT")

    def at_pole(self):
        down = np.array([[0], [0], [-1.0]])
        return self._sum(down[..., None], down.repeat(25, axis=1))

    def at_equator(self):
        here, there = self.local(self._x, self._y)[1], self.local(*self._sources[:2])[1]
        return self._sum(direction(0 * here, here), direction(0 * there, there))

    def gravity(self):
        """For 100 kg/m³ to 1 A/m, in mGal."""
        total = 0
        for (x, y, z), moment in zip(self._sources.T, self._moments):
            total += moment * -z / ((self._x - x) ** 2 + (self._y - y) ** 2 + z**2) ** 1.5
        return 6.6743e-6 * total


def percent_out(found, truth):
    """The level is ignored."""
    return float(100 * np.std(found - truth) / np.std(truth))
