"""Level grids over one small body, whose every transform is known."""

import numpy as np

from lodeline.numerics.data import PlaneGrid
from lodeline.numerics.forward.bodies import Body, direction, gravity, total_field
from lodeline.numerics.forward.shapes import Prism

from .fields import EAST, NORTH

BOX = Prism.box(EAST + 2800, EAST + 3200, NORTH + 3050, NORTH + 3550, -500, -200)
TRANSFORM, SHAPE = (EAST, 50, 0, NORTH + 6400, 0, -50), (128, 128)
X, Y = np.meshgrid(EAST + np.arange(25, 6400, 50.0), NORTH + np.arange(6375, 0, -50.0))


def pull(x=X, y=Y, z=0.0):
    """Of 100 kg/m³."""
    return gravity([Body(BOX, 100)], x, y, z)


def anomaly(x=X, y=Y, z=0.0, field=(50, 20), magnetisation=None):
    """Of 1 A/m."""
    body = Body(BOX, 0, tuple(direction(*(magnetisation or field))))
    return total_field([body], x, y, z, *field)


def slope(function, step, x=X, y=Y):
    return function(x + step[0] / 2, y + step[1] / 2, step[2] / 2) - function(
        x - step[0] / 2, y - step[1] / 2, -step[2] / 2
    )


def plane(values, cell=50.0):
    return PlaneGrid(values, np.array([[0, -cell], [cell, 0]]), (X[0, 0], Y[0, 0]))


def broad(x=X, y=Y):
    """A regional: a slope, and a body far below."""
    r2 = (x - EAST - 2000) ** 2 + (y - NORTH - 2500) ** 2
    return -180 + 1e-4 * (x - EAST) + 4000**3 / (r2 + 4000**2) ** 1.5
