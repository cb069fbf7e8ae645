"""Surveys over point masses, whose field is known everywhere."""

import numpy as np

from lodeline.api import Stations

CRS = "EPSG:32633"
EAST, NORTH = 500_000.0, 5_000_000.0
# East, north, height, and G·mass in mGal·m².
MASSES = np.array([(1300, 1500, -350, 6e5), (2000, 1300, -500, -5e5), (1600, 2100, -300, 3e5)])


def ground(x, y):
    """Two hills, 300 m high, on a 3 km square."""
    x, y = x - EAST, y - NORTH
    return 300 * np.exp(-((x - 1100) ** 2 + (y - 1900) ** 2) / 5e5) + 200 * np.exp(
        -((x - 2200) ** 2 + (y - 900) ** 2) / 4e5
    )


def gravity(x, y, z):
    return sum(
        size * (z - c) / ((x - EAST - a) ** 2 + (y - NORTH - b) ** 2 + (z - c) ** 2) ** 1.5
        for a, b, c, size in MASSES
    )


def scattered(count=400, seed=0, noise=0.002):
    random = np.random.default_rng(seed)
    x, y = random.uniform(0, 3000, (2, count)) + np.array([[EAST], [NORTH]])
    z = ground(x, y)
    return Stations(x, y, z, gravity(x, y, z) + random.normal(0, noise, count))


def flown(spacing=100.0, step=5.0, seed=0, noise=0.002, angle=0.0):
    along, across = np.meshgrid(np.arange(-1500, 1500, step), np.arange(-1500, 1501, spacing))
    across = across + 0.05 * spacing * np.sin(along / 300 + across)
    place = ((along + 1j * across) * np.exp(1j * np.radians(angle))).ravel()
    x, y = EAST + 1500 + place.real, NORTH + 1500 + place.imag
    z = ground(x, y) + 60
    return Stations(
        x, y, z, gravity(x, y, z) + np.random.default_rng(seed).normal(0, noise, x.size)
    )


def inner_net():
    return np.meshgrid(EAST + np.linspace(400, 2600, 23), NORTH + np.linspace(400, 2600, 23))


def error(found, true):
    """The RMS difference, in percent of the answer's standard deviation."""
    return 100 * np.sqrt(np.mean((found - true) ** 2)) / np.std(true)
