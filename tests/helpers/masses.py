"""Point masses and rods under a 10 km grid, and their exact pull."""

import numpy as np

from lodeline.numerics.data import PlaneGrid

from .fields import EAST, NORTH

TRANSFORM = (EAST, 100, 0, NORTH + 10_000, 0, -100)
X, Y = np.meshgrid(np.arange(50, 10_000, 100.0), np.arange(9950, 0, -100.0))
# East, north, up and kilograms.
PAIR = [(3600, 5200, -500, 1e11), (6600, 4700, -750, -2e11)]


def rod(start, end, mass):
    return [(*place, mass / 120) for place in np.linspace(start, end, 241)[1::2]]


def pull(masses, x=X, y=Y, z=0.0):
    """East, north and down, in mGal."""
    total = 0
    for east, north, up, mass in masses:
        towards = np.array([east - x, north - y, z - up + 0 * x])
        total = total + 6.6743e-6 * mass * towards / np.square(towards).sum(axis=0) ** 1.5
    return total


def level(values):
    return PlaneGrid(values, np.array([[0, -100.0], [100, 0]]), (50, 9950))


def noisy(values, share, seed=0):
    return np.random.default_rng(seed).normal(values, share * np.abs(values).max())
