"""Large surveys. Each synthetic one gives points, readings, and answers at other points."""

from __future__ import annotations

import itertools

import numpy as np
import pyproj
from measuring import shared_file

from lodeline.numerics.forward.bodies import Body, gravity
from lodeline.numerics.forward.shapes import Prism

CRS, OSBORNE_CRS = "EPSG:32633", "EPSG:32754"
ORIGIN = np.array([450_000.0, 5_000_000.0, 0.0])
Case = tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]


def osborne_lines() -> tuple[np.ndarray, np.ndarray]:
    """Easting, northing, height and value (4, n), and each reading's line."""
    path = shared_file("data/osborne-magnetic.csv.xz")
    line, *place, height, value = np.loadtxt(path, delimiter=",", skiprows=1, unpack=True)
    plan = pyproj.Transformer.from_crs(4326, OSBORNE_CRS, always_xy=True).transform(*place)
    return np.array([*plan, height, value]), line


def osborne() -> tuple[np.ndarray, np.ndarray]:
    """The readings (4, n) to fit, and those of every tenth line, to hold out."""
    table, line = osborne_lines()
    held = line % 10 == 0
    return table[:, ~held], table[:, held]


def flight_lines(readings: int, seed: int = 0) -> Case:
    """Draped lines 200 m apart with a reading every 8 m; more readings cover more ground."""
    random = np.random.default_rng(seed)
    lines = round(np.sqrt(readings * 8 / 200))
    x, y = (
        axis.ravel()
        for axis in np.meshgrid(np.arange(readings // lines) * 8.0, np.arange(lines) * 200.0)
    )
    z = 380 + 60 * np.sin(x / 2100) * np.cos(y / 1700) + 8 * np.sin(x / 400 + y)
    points = np.column_stack([x, y + 10 * np.sin(x / 900 + y), z])
    wavelength = np.geomspace(600, 12_000, 60)
    azimuth, phase = random.uniform(0, 2 * np.pi, (2, len(wavelength)))

    def field(at: np.ndarray) -> np.ndarray:
        """A sum of waves that each decay upward as a potential field must."""
        total = np.zeros(len(at))
        for k, angle, shift in zip(2 * np.pi / wavelength, azimuth, phase):
            along = (at[:, 0] * np.sin(angle) + at[:, 1] * np.cos(angle)) * k + shift
            total += 40 * np.exp(-k * (at[:, 2] - 100)) * np.cos(along.astype(np.float32))
        return total

    values = np.concatenate(
        [field(part) for part in np.array_split(points, readings // 20_000 + 1)]
    )
    inner = random.uniform(0.1, 0.9, (2000, 2)) * (x.max(), y.max())
    answers = np.column_stack([inner, np.full(len(inner), 500.0)])
    return (
        points + ORIGIN,
        values + random.normal(0, 1, len(values)),
        answers + ORIGIN,
        field(answers),
    )


def hill_country(stations: int, tiles: int, seed: int = 0) -> Case:
    """Tiles of 6 km, each with 700 m of relief, ore inside its hills and three deeper bodies."""
    random = np.random.default_rng(seed)
    x, y = random.uniform(0, 6000 * tiles, (2, stations))
    z, bodies = 30 * np.sin(x / 310) * np.cos(y / 270), []
    for corner in 6000 * np.array(list(itertools.product(range(tiles), repeat=2))):
        peak, ridge = (
            corner + np.array([[2200, 2600], [4200, 3500]]) + random.uniform(-200, 200, (2, 2))
        )
        for (east, north), height, across, along in (
            (peak, 680, 560, 560),
            (ridge, 450, 500, 1100),
        ):
            z += height * np.exp(-(((x - east) / across) ** 2 + ((y - north) / along) ** 2) / 2)
        for (east, north), width, length, bottom, top, density in (
            (peak, 240, 240, 250, 480, 900),
            (ridge, 160, 900, 60, 240, 700),
            (corner + np.array([3200, 1900]), 800, 800, -900, -400, 400),
            (corner + np.array([1450, 4200]), 500, 800, -600, -250, -350),
            (corner + np.array([4400, 4250]), 1000, 500, -1200, -500, 300),
        ):
            sides = (east - width / 2, east + width / 2, north - length / 2, north + length / 2)
            bodies.append(Body(Prism.box(*sides, bottom, top), density))

    points = np.column_stack([x, y, z])
    values = gravity(bodies, x, y, z)
    net = np.linspace(500, 6000 * tiles - 500, 51)
    answers = np.array([(east, north, 760.0) for east in net for north in net])
    noise = random.normal(0, 0.01 * values.std(), stations)
    return points + ORIGIN, values + noise, answers + ORIGIN, gravity(bodies, *answers.T)
