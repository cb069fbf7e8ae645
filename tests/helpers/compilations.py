"""A survey just large enough to be tiled at a small memory limit, over a known field."""

import numpy as np

from lodeline import api
from lodeline.reports.listener import Listener

CRS = "EPSG:32633"
CORNER = np.array([500_000.0, 5_000_000.0])
WIDTH = 32_000.0
# It leaves the least room that tiles are given.
SMALL_LIMIT = 0.505
NOISE = 0.5


def waves(points, upward_derivative=False):
    """From 700 m to 30 km, each decaying upward as a potential field must."""
    random = np.random.default_rng(0)
    total = np.zeros(len(points))
    for wavelength in np.geomspace(700, 30_000, 40):
        k, (azimuth, phase) = 2 * np.pi / wavelength, random.uniform(0, 2 * np.pi, 2)
        along = (points[:, :2] - CORNER) @ (np.sin(azimuth), np.cos(azimuth))
        wave = 30 * np.exp(-k * (points[:, 2] - 300)) * np.cos(k * along + phase)
        total += -k * wave if upward_derivative else wave
    return total


def lines(width=WIDTH, step=20.0):
    """Draped, and 200 m apart."""
    x, y = (a.ravel() for a in np.meshgrid(np.arange(0, width, step), np.arange(0, width, 200.0)))
    z = 380 + 50 * np.sin(x / 2100) * np.cos(y / 1700) + 6 * np.sin(x / 400 + y)
    points = np.column_stack([x + CORNER[0], y + 8 * np.sin(x / 900 + y) + CORNER[1], z])
    return points, waves(points) + np.random.default_rng(1).normal(0, NOISE, len(x))


def write_lines(path, points, values, **more):
    columns = {"tmi": values, "z": points[:, 2], **more}
    api.write_table(path, api.Table(points[:, :2], columns, CRS, units={"tmi": "nT"}))
    return api.open_stations(path, "tmi", "z")


def inner_places(count=4000, height=480.0):
    plan = np.random.default_rng(2).uniform(0.1, 0.9, (count, 2)) * WIDTH + CORNER
    return np.column_stack([plan, np.full(count, height)])


def in_tiles(stations, folder, **settings):
    usual = {"cell_size": 200, "depth": 220, "memory_gb": SMALL_LIMIT, "work_folder": folder}
    return api.reduce_points(stations, 480, **{**usual, **settings})


class Heard(Listener):
    def __init__(self):
        self.facts = {}

    def fact(self, label, value):
        self.facts[label] = value
