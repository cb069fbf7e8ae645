"""Magnetic surveys in lines over dipoles of every size, with known line errors."""

from dataclasses import dataclass

import numpy as np

from lodeline.api import Table, level_lines
from lodeline.formats.coordinates import frame_of
from lodeline.formats.geopackage.writing import write_points

from .fields import EAST, NORTH

CRS = "EPSG:32633"
SPACING, STEP, SPEED = 100.0, 10.0, 20.0
DEPTHS, DIPOLES_AT_EACH = (90, 200, 450, 1000), 14
FIELD = np.array([0.1, 0.5, -0.86])


@dataclass
class Flight:
    points: np.ndarray
    line: np.ndarray
    clean: np.ndarray
    errors: np.ndarray
    along: np.ndarray = None  # from -1/2 at a line's start to 1/2 at its end

    @property
    def raw(self):
        return self.clean + self.errors

    def table(self, values=None, **columns):
        columns = {"value": self.raw if values is None else values, "line": self.line, **columns}
        return Table(self.points + [EAST, NORTH, 0], columns, CRS)

    def levelled(self, values=None, **settings):
        settings = {"line_field": "line", "lag": 0, **settings}
        return level_lines(self.table(values), value_field="value", **settings)

    def left(self, errors):
        """RMS, less a + bx + cy + dxy, which no levelling can know."""
        x, y = self.points[:, :2].T / 1000
        terms = np.column_stack([x**0, x, y, x * y])
        return np.std(errors - terms @ np.linalg.lstsq(terms, errors, rcond=None)[0])


def anomaly(points, seed):
    random, total = np.random.default_rng(seed), np.zeros(len(points))
    for depth in DEPTHS:
        for _ in range(DIPOLES_AT_EACH):
            apart = points - [*random.uniform(-1000 - depth, 1000 + depth, 2), -depth]
            distance = np.linalg.norm(apart, axis=1)
            shape = 3 * (apart @ FIELD / distance) ** 2 - 1
            total += random.normal(0, 60) * shape * ((depth + 50) / distance) ** 3
    return total


def flight(seed=0, lines=16, ties=3, azimuth=90.0, lag=0.0, length=1600.0):
    """Lines to and fro, and ties 15 m higher. Each reading belongs `lag` metres behind."""
    random, parts = np.random.default_rng(seed + 1000), []
    width, forward = (lines - 1) * SPACING, np.exp(1j * np.radians(90 - azimuth))
    courses = [(forward, 1j * forward * (at * SPACING - width / 2), length) for at in range(lines)]
    for at in np.linspace(-0.43, 0.43, ties):
        courses.append((1j * forward, forward * at * length, width + SPACING))
    for number, (course, middle, extent) in enumerate(courses):
        course, run = course * (-1) ** number, np.arange(-extent / 2, extent / 2 + 1, STEP)
        wander, swell = np.sin(
            run / random.uniform(150, 400, (2, 1)) + random.uniform(0, 6, (2, 1))
        )
        plan = middle + course * (run + 4j * wander)
        height = 50 + 8 * swell + 15 * (number >= lines)
        errors = random.normal(0, 5) + random.normal(0, 3) * run / extent + 2 * (-1) ** number
        same = np.ones(len(run))
        rest = number * same, run / extent, course.real * same, course.imag * same, errors
        parts.append(np.column_stack([plan.real, plan.imag, height, *rest]))
    table = np.vstack(parts)
    points, course = table[:, :3], table[:, 5:7]
    true = anomaly(points - lag * np.column_stack([course, np.zeros(len(course))]), seed)
    clean = true + random.normal(0, 0.2, len(true))
    return Flight(points, table[:, 3].astype(int) + 10, clean, table[:, 7], table[:, 4])


def written_flight(path):
    table = flight(lines=5, ties=2, length=600).table()
    write_points(path, table.points, frame_of(CRS), table.columns)
    return str(path)


def stripes(errors, line):
    """The RMS of the vertical derivative across the lines, of errors on lines of one length."""
    rows = np.array([errors[line == each] for each in np.unique(line)])
    rows[1::2] = rows[1::2, ::-1]
    mirrored = np.vstack([rows, rows[::-1]])
    wavenumbers = np.abs(np.fft.fftfreq(len(mirrored)))[:, None]
    return np.fft.ifft(np.fft.fft(mirrored, axis=0) * wavenumbers, axis=0).real.std()
