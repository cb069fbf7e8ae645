"""A made-up airborne magnetic survey at a low latitude, with line errors, over known bodies.

Its numbers describe a plausible place, and are not measurements. Changing any of them, or the order
of the random draws, changes the survey that each seed gives.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from .corrections.igrf import field_angles, main_field
from .data import GridLayout, NorthUpGrid, StationArrays
from .forward.bodies import Body, direction, induced_magnetisation, total_field
from .progress import Progress, portion, silent
from .sample import PlannedBox, buried, interpolated, random_terrain

# On the zone's central meridian, so that the grid's north is true north.
CRS, DATE = "EPSG:32722", "2020-07-02"
_LAYOUT = GridLayout(west=496_000.0, north=9_004_000.0, cell_size=25.0, rows=320, columns=320)
_LONGITUDE, _LATITUDE, _YEAR = -51.0, -9.0465, 2020.5
_SIDE = _LAYOUT.columns * _LAYOUT.cell_size
_VALLEY_FLOOR, _RELIEF = 300.0, 250.0  # m


class Rock(NamedTuple):
    susceptibility: float  # SI
    remanence: float = 0.0  # A/m
    inclination: float = 0.0  # of the remanence
    declination: float = 0.0


# A remanent plug by itself; two ore bodies, a dyke across the lines and a deep intrusion.
_TARGETS = (
    PlannedBox(east=6000, south=2000, width=400, length=400, cover=80, thickness=500),
    PlannedBox(east=2000, south=2000, width=500, length=300, cover=80, thickness=300),
    PlannedBox(east=6100, south=6000, width=350, length=450, cover=100, thickness=400),
    PlannedBox(east=2400, south=4200, width=1800, length=120, cover=60, thickness=600),
    PlannedBox(east=2700, south=6200, width=1200, length=1000, cover=400, thickness=800),
)
ROCKS = (Rock(0.02, 3.0, 45.0, 120.0), Rock(0.12), Rock(0.15), Rock(0.08), Rock(0.06))
# The country rock is blocks of these widths in metres, and so many of each. Their sides vary by up
# to this factor, and their susceptibility about the host's by this standard deviation.
_COUNTRY_BLOCKS, _SIDE_FACTOR, _COUNTRY_SUSCEPTIBILITY = ((300, 30), (900, 15)), 1.8, 0.003
_COUNTRY_COVER = 0.2  # in widths

# Lines run north and south, and ties across them. Lengths are in metres, and times in seconds.
_LINE_SPACING, _TIE_SPACING, _INSET = 200, 1800, 100
_FIRST_LINE, _FIRST_TIE, _NUMBER_STEP = 1010, 9010, 10
_SPEED, _TURN, _TAKE_OFF = 30, 60, 11 * 3600  # with one reading a second
_CLEARANCE, _STEEPEST_CLIMB = 80, 0.15
# The pilot strays sideways and up by so much, over waves within these lengths.
_STRAY, _STRAY_WAVES = (10, 8), (1500, 5000)
# In nT: the standard deviations of a line's offset, of its drift from end to end, and of the noise;
# and what a heading to the north or the east adds.
_OFFSET, _DRIFT, _NOISE, _HEADING_ERROR = 5.0, 4.0, 0.3, 2.0
_DECIMALS = 2  # of metres and nT


@dataclass(frozen=True, eq=False)
class MadeFlight:
    """A made-up survey and its answer, in the CRS `CRS`.

    Attributes
    ----------
    stations : StationArrays
        The total-field anomaly with line errors and noise, in nT, in the order flown.
    lines, seconds : int arrays
        Each reading's line, and its time from midnight UTC on `DATE`.
    true_values, line_errors : arrays
        What the readings are made of, beside the noise.
    terrain : NorthUpGrid
        The ground's height, in m.
    bodies, country_rock : lists of Body
        The prisms that cause the anomaly. The bodies are of `ROCKS`.
    field : (inclination, declination)
        Of the main field, in degrees.
    intensity : float
        Of the main field, in nT.
    """

    stations: StationArrays
    lines: np.ndarray
    seconds: np.ndarray
    true_values: np.ndarray
    line_errors: np.ndarray
    terrain: NorthUpGrid
    bodies: list[Body]
    country_rock: list[Body]
    field: tuple[float, float]
    intensity: float

    def true_field(
        self, easting: np.ndarray, northing: np.ndarray, upward: np.ndarray | float
    ) -> np.ndarray:
        """The total-field anomaly in nT, at places in metres that are broadcast together."""
        return total_field(self.bodies + self.country_rock, easting, northing, upward, *self.field)

    def true_pole(
        self, easting: np.ndarray, northing: np.ndarray, upward: np.ndarray | float
    ) -> np.ndarray:
        """The same, if the main field and every magnetisation were vertical."""
        strengths = [float(np.linalg.norm(body.magnetisation)) for body in self.bodies]
        along = direction(*self.field)
        strengths += [float(along @ body.magnetisation) for body in self.country_rock]
        upright = [
            replace(body, magnetisation=(0.0, 0.0, -strength))
            for body, strength in zip(self.bodies + self.country_rock, strengths)
        ]
        return total_field(upright, easting, northing, upward, inclination=90, declination=0)


def sample_flight(seed: int = 0, progress: Progress = silent) -> MadeFlight:
    """Make 40 lines and 5 ties over 8 km of hills. The seed chooses the ground and the errors."""
    generator = np.random.default_rng(seed)
    heights = random_terrain(generator).values
    heights = _VALLEY_FLOOR + _RELIEF * (heights - heights.min()) / np.ptp(heights)
    terrain = NorthUpGrid(_LAYOUT, np.round(heights, _DECIMALS))
    main = main_field(_LONGITUDE, _LATITUDE, _VALLEY_FLOOR + _RELIEF, _YEAR)
    inclination, declination = (round(float(angle), _DECIMALS) for angle in field_angles(main))
    intensity = round(float(np.linalg.norm(main)))
    induced_vector = induced_magnetisation(1, intensity) * direction(inclination, declination)

    def body(target: PlannedBox, rock: Rock) -> Body:
        remanent = rock.remanence * direction(rock.inclination, rock.declination)
        east, north, up = rock.susceptibility * induced_vector + remanent
        return replace(buried(target, terrain, generator), magnetisation=(east, north, up))

    bodies, country_rock = list(map(body, _TARGETS, ROCKS)), []
    for target in _country_blocks(generator):
        progress(0.2)
        country_rock.append(body(target, Rock(generator.normal(0, _COUNTRY_SUSCEPTIBILITY))))

    points, lines, seconds, errors = _flown(terrain, generator)
    easting, northing, upward = points
    computing = portion(progress, 0.3, 1)
    true = total_field(
        bodies + country_rock, easting, northing, upward, inclination, declination, computing
    )
    values = true + errors + generator.normal(0, _NOISE, len(true))
    return MadeFlight(
        stations=StationArrays(easting, northing, upward, np.round(values, _DECIMALS)),
        lines=lines,
        seconds=seconds,
        true_values=np.round(true, _DECIMALS),
        line_errors=np.round(errors, _DECIMALS),
        terrain=terrain,
        bodies=bodies,
        country_rock=country_rock,
        field=(inclination, declination),
        intensity=intensity,
    )


def _country_blocks(generator: np.random.Generator) -> list[PlannedBox]:
    blocks = []
    for size, count in _COUNTRY_BLOCKS:
        for east, south in generator.uniform(0, _SIDE, (count, 2)):
            width, length = size * _SIDE_FACTOR ** generator.uniform(-1, 1, 2)
            blocks.append(PlannedBox(east, south, width, length, _COUNTRY_COVER * size, size))
    return blocks


def _flown(terrain: NorthUpGrid, generator: np.random.Generator) -> list[np.ndarray]:
    """The places (3, n), and each reading's line, time and line error."""
    west, south, _, _ = _LAYOUT.bounds
    along = np.arange(_INSET / 2, _SIDE - _INSET / 2, _SPEED)
    parts: list[tuple[np.ndarray, ...]] = []
    for first, spacing in ((_FIRST_LINE, _LINE_SPACING), (_FIRST_TIE, _TIE_SPACING)):
        offsets = np.arange(0, _SIDE - _INSET, spacing)
        for number, offset in enumerate(offsets + (_SIDE - offsets[-1]) / 2):
            heading = -1 if number % 2 else 1
            run = along[::heading]
            sideways, up = (size * _wave(run, generator) for size in _STRAY)
            x, y = (offset + sideways, run) if first == _FIRST_LINE else (run, offset + sideways)
            ground = interpolated(terrain, west + x, south + y)
            drape = np.max(ground - _STEEPEST_CLIMB * np.abs(run[:, None] - run), axis=1)
            points = np.round([west + x, south + y, drape + _CLEARANCE + up], _DECIMALS)
            seconds = _TAKE_OFF + len(parts) * (len(run) + _TURN) + np.arange(len(run))
            drift = generator.normal(0, _DRIFT) * np.linspace(-0.5, 0.5, len(run))
            error = generator.normal(0, _OFFSET) + drift + heading * _HEADING_ERROR
            parts.append((points, np.full(len(run), first + _NUMBER_STEP * number), seconds, error))
    return [np.concatenate(column, axis=-1) for column in zip(*parts)]


def _wave(run: np.ndarray, generator: np.random.Generator) -> np.ndarray:
    return np.sin(2 * np.pi * (run / generator.uniform(*_STRAY_WAVES) + generator.random()))
