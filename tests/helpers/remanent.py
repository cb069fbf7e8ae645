"""Draped magnetic surveys over remanent bodies whose direction is known."""

from dataclasses import dataclass

import numpy as np

from lodeline.api import Stations, magnetisation_direction
from lodeline.numerics.forward.bodies import Body, direction, total_field
from lodeline.numerics.forward.shapes import Prism

SIDE = 4000.0
SHAPES = ("cube", "pipe", "sheet", "lens", "elbow", "ring", "pair")


@dataclass
class Survey:
    points: np.ndarray
    values: np.ndarray
    field: tuple
    magnetisation: tuple


def degrees_between(one, other):
    return float(np.degrees(np.arccos(np.clip(np.dot(one, other), -1, 1))))


def any_angles(rng):
    return float(np.degrees(np.arcsin(rng.uniform(-1, 1)))), float(rng.uniform(-180, 180))


def box(x, y, width, length, top, height):
    return Prism.box(
        x - width / 2, x + width / 2, y - length / 2, y + length / 2, top - height, top
    )


def boxes_of(shape, rng):
    """Around the origin, with their tops 50 to 250 m under the lowest ground, which is at 0."""
    top, k = -rng.uniform(50, 250), rng.uniform(0.7, 1.3)
    sides = [(-1, 0, 1, 5), (1, 0, 1, 5), (0, -1, 3, 1), (0, 1, 3, 1)]
    return {
        "cube": [box(0, 0, 450 * k, 450 * k, top, 450 * k)],
        "pipe": [box(0, 0, 250 * k, 250 * k, top, 1500)],
        "sheet": [box(0, 0, 1200 * k, 800 * k, top, 80)],
        "lens": [box(70 * (i - 3), 0, 150, 900 * k, top - 70 * i, 70) for i in range(7)],
        "elbow": [box(-300, 0, 250, 1100 * k, top, 400), box(175, 300, 700, 250, top - 60, 400)],
        "ring": [box(400 * x, 400 * y, 200 * w, 200 * n, top, 500) for x, y, w, n in sides],
        "pair": [box(-450, 0, 300, 300, top, 300), box(450, 200, 450 * k, 450, top - 120, 450)],
        "dyke": [box(0, 0, 100, 60_000, top, 1000)],
    }[shape]


def stations(rng, flown):
    """Lines 150 m apart and 80 m up, or scattered stations; over 150 m of relief."""
    if flown:
        x, y = np.meshgrid(np.arange(0, SIDE, 40.0), np.arange(50, SIDE, 150.0))
        x, y = x.ravel(), y.ravel() + rng.normal(0, 5, x.size)
    else:
        x, y = rng.uniform(0, SIDE, (2, 1200))
    a, b = rng.uniform(0, 6, 2)
    ground = 75 + 75 * np.sin(x / 600 + a) * np.cos(y / 800 + b)
    return np.column_stack([x - SIDE / 2, y - SIDE / 2, ground + (80 if flown else 2)])


def field_of(boxes, points, field, magnetisation, turn=0.0):
    """For 1 A/m. The boxes are turned anticlockwise about the origin by `turn` degrees."""
    plan = (points[:, 0] + 1j * points[:, 1]) * np.exp(-1j * np.radians(turn))
    vector = tuple(direction(magnetisation[0], magnetisation[1] + turn))
    bodies = [Body(each, magnetisation=vector) for each in boxes]
    return total_field(bodies, plan.real, plan.imag, points[:, 2], field[0], field[1] + turn)


def country_rock(rng, points, field):
    """Induced blocks of either sign and of many sizes, also beyond the survey. Its spread is 1."""
    bodies = []
    for size, count in ((150, 30), (400, 20), (1200, 10)):
        for x, y in rng.uniform(-1, 1, (count, 2)) * (SIDE / 2 + 2 * size):
            shape = box(x, y, *size * rng.uniform(0.6, 1.6, 2), -size * rng.uniform(0.2, 0.6), size)
            strength = rng.normal() * (400 / size) ** 0.4
            bodies.append(Body(shape, magnetisation=tuple(strength * direction(*field))))
    values = total_field(bodies, *points.T, *field)
    return values / values.std()


def survey(seed, shape=None, country=0.02, noise=0.005, field=None, magnetisation=None, shift=0.0):
    """The anomaly spans 500 nT. `country` and `noise` are standard deviations, in shares of that.

    It has a level and a slope. `shift` moves the body east, in metres.
    """
    rng = np.random.default_rng(seed)
    drawn = (rng.uniform(-80, 80), rng.uniform(-25, 25)), any_angles(rng)
    field, magnetisation = field or drawn[0], magnetisation or drawn[1]
    points = stations(rng, flown=seed % 2 == 0)
    boxes, turn = boxes_of(shape or SHAPES[seed % len(SHAPES)], rng), rng.uniform(0, 360)
    centre = np.append(rng.uniform(-300, 300, 2) + (shift, 0), 0)
    values = field_of(boxes, points - centre, field, magnetisation, turn)
    values *= 500 / np.ptp(values)
    values += rng.normal(0, 200) + points[:, :2] @ rng.normal(0, 0.02, 2)
    values += 500 * noise * rng.standard_normal(len(values))
    if country:
        values += 500 * country * country_rock(rng, points, field)
    return Survey(points, values, field, magnetisation)


def two_bodies(seed, apart=90.0):
    """About equally strong and 1.6 km apart, with directions `apart` degrees from each other."""
    made, rng = survey(seed, "cube", shift=-800), np.random.default_rng([seed, 1])
    first = direction(*made.magnetisation)
    across = np.cross(first, rng.standard_normal(3))
    x, y, up = np.cos(np.radians(apart)) * first + np.sin(np.radians(apart)) * (
        across / np.linalg.norm(across)
    )
    angles = -np.degrees(np.arcsin(up)), np.degrees(np.arctan2(x, y))
    second = field_of(boxes_of("cube", rng), made.points - (800, 0, 0), made.field, angles)
    made.values += 450 * second / np.ptp(second)
    return made


def estimated(made, crs="", corner=(0, 0), **more):
    """What the API finds, its miss in degrees, and its warnings. With no CRS, Y is north."""
    east, north, up = made.points.T
    stations = Stations(east + corner[0], north + corner[1], up, made.values, crs=crs)
    warnings, (dip, azimuth) = [], made.field
    found = magnetisation_direction(
        stations, inclination=dip, declination=azimuth, warn=warnings.append, **more
    )
    angles = found.mag_inclination, found.mag_declination
    miss = degrees_between(direction(*angles), direction(*made.magnetisation))
    return found, miss, " ".join(each for each in warnings if "no CRS" not in each)


def montes_claros(path):
    """With the direction of Reis and others (2020)."""
    table = np.loadtxt(path, delimiter=",", skiprows=1)
    return Survey(table[:, :3], table[:, 3], (-19.5, -18.5), (-45.5, 38.4))
