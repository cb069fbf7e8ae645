"""A made-up gravity survey in rugged country, over known bodies.

Its numbers describe a plausible place, and are not measurements. Changing any of them, or the order
of the random draws, changes the survey that each seed gives, and so the tutorial's figures.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.ndimage import map_coordinates, minimum_filter

from .data import GridLayout, NorthUpGrid, StationArrays
from .forward.bodies import Body, gravity
from .forward.shapes import Prism
from .progress import Progress, silent

SAMPLE_CRS = "EPSG:32719"
BACKGROUND = -142.0  # mGal: a Bouguer level typical of high country
_LAYOUT = GridLayout(west=400_000.0, north=6_508_000.0, cell_size=25.0, rows=320, columns=320)


class _Noise(NamedTuple):
    """A random surface whose amplitude falls as k ** −exponent, for waves under `wavelength`."""

    wavelength: float  # m
    exponent: float


# The terrain is one random surface less the size of another, whose zero contours become ridges.
_HILLS = _Noise(wavelength=6000, exponent=2.5)
_RIDGES = _Noise(wavelength=5000, exponent=3.5)
_RIDGE_WEIGHT, _CREST_ROUNDING = 1.2, 0.15  # in standard deviations of those surfaces
_VALLEY_EXPONENT = 1.3  # over 1, it flattens the valleys and steepens the peaks
_VALLEY_FLOOR, _RELIEF = 1200.0, 800.0  # m


class PlannedBox(NamedTuple):
    """A box, in m and kg/m³. Its centre is measured from the north-west corner."""

    east: float
    south: float
    width: float  # from west to east
    length: float
    cover: float  # under the lowest ground above it
    thickness: float
    density: float = 0.0


# Two ore bodies, a dyke, a light intrusion and a deep dense one.
_TARGETS = (
    PlannedBox(
        east=2500, south=2600, width=400, length=400, cover=150, thickness=300, density=1300
    ),
    PlannedBox(
        east=5300, south=5600, width=500, length=300, cover=180, thickness=250, density=1100
    ),
    PlannedBox(
        east=5600, south=2700, width=150, length=1600, cover=150, thickness=600, density=500
    ),
    PlannedBox(
        east=2600, south=5400, width=1000, length=900, cover=300, thickness=600, density=-300
    ),
    PlannedBox(
        east=4200, south=4000, width=1400, length=1400, cover=1000, thickness=800, density=200
    ),
)
_TARGET_SCATTER = 300  # how far the seed may move a body each way, in m
_COVER_MARGIN_CELLS = 2  # the lowest ground is sought this far beyond a body's outline

# Stations are planned on a square grid, in m from the south-west corner, and miss their marks.
_PLAN_START, _PLAN_STOP, _STATION_SPACING = 150, 7900, 170
_STATION_SCATTER = 60  # m
# The crew skips the steepest, judging each slope (as a tangent) with an error of up to this.
_SHARE_REACHED, _SLOPE_MISJUDGED = 0.9, 0.3

# In mGal. Terrain corrections are less sure on steep ground, so the error grows up to 45°.
_ERROR_ON_FLAT, _ERROR_BY_SLOPE = 0.01, 0.02
_BLUNDERS = 3
_BLUNDER_RANGE = (0.3, 0.4)  # mGal: at least ten times a station's error
# As a field book would have them: to 1 cm and 1 µGal.
_HEIGHT_DECIMALS, _GRAVITY_DECIMALS = 2, 3


@dataclass(frozen=True, eq=False)
class MadeSurvey:
    """A made-up survey and its answer, in the CRS `SAMPLE_CRS`.

    Attributes
    ----------
    stations : StationArrays
        The Bouguer anomaly with noise, and each reading's standard deviation, in mGal.
    terrain : NorthUpGrid
        The ground's height, in m.
    bodies : list of Body
        The prisms that cause the anomaly.
    blunders : int array
        The indices of the stations that were misread on purpose.
    """

    stations: StationArrays
    terrain: NorthUpGrid
    bodies: list[Body]
    blunders: np.ndarray

    def true_field(
        self, easting: np.ndarray, northing: np.ndarray, upward: np.ndarray | float
    ) -> np.ndarray:
        """Compute the Bouguer anomaly without noise.

        Parameters
        ----------
        easting, northing, upward : arrays or floats
            In m. They are broadcast together.

        Returns
        -------
        array
            In mGal, of the broadcast shape, with the level `BACKGROUND`.
        """
        return BACKGROUND + gravity(self.bodies, easting, northing, upward)


def sample_survey(seed: int = 0, progress: Progress = silent) -> MadeSurvey:
    """Make a gravity survey with a known answer.

    About 1,900 stations cover 8 km of mountains with 800 m of relief, above five prisms. The
    readings have a level of −142 mGal, noise of 0.01 to 0.03 mGal, and three blunders.

    Parameters
    ----------
    seed : int, optional
        Chooses the landscape, the places of the bodies and stations, and the noise.
    progress : callable, optional
        Takes the fraction done.

    Returns
    -------
    MadeSurvey
    """
    generator = np.random.default_rng(seed)
    terrain = random_terrain(generator)
    slope = NorthUpGrid(_LAYOUT, np.hypot(*np.gradient(terrain.values, _LAYOUT.cell_size)))
    progress(0.4)
    bodies = [buried(target, terrain, generator) for target in _TARGETS]
    easting, northing = _station_places(slope, generator)
    upward = interpolated(terrain, easting, northing)
    progress(0.7)

    steepness = np.minimum(interpolated(slope, easting, northing), 1)
    error = np.round(_ERROR_ON_FLAT + _ERROR_BY_SLOPE * steepness, _GRAVITY_DECIMALS)
    value = BACKGROUND + gravity(bodies, easting, northing, upward)
    value += error * generator.standard_normal(len(error))
    blunders = generator.choice(len(value), _BLUNDERS, replace=False)
    signs = generator.choice([-1, 1], _BLUNDERS)
    value[blunders] += signs * generator.uniform(*_BLUNDER_RANGE, size=_BLUNDERS)

    stations = StationArrays(
        easting=easting,
        northing=northing,
        upward=np.round(upward, _HEIGHT_DECIMALS),
        value=np.round(value, _GRAVITY_DECIMALS),
        error=error,
    )
    return MadeSurvey(stations=stations, terrain=terrain, bodies=bodies, blunders=blunders)


def random_terrain(generator: np.random.Generator) -> NorthUpGrid:
    hills = _random_surface(_HILLS, generator)
    folded = np.hypot(_random_surface(_RIDGES, generator), _CREST_ROUNDING)
    heights = hills - _RIDGE_WEIGHT * folded
    share = (heights - heights.min()) / np.ptp(heights)
    heights = _VALLEY_FLOOR + _RELIEF * share**_VALLEY_EXPONENT
    return NorthUpGrid(_LAYOUT, np.round(heights, _HEIGHT_DECIMALS))


def _random_surface(noise: _Noise, generator: np.random.Generator) -> np.ndarray:
    """With a mean of 0 and a standard deviation of 1."""
    # Cut from one twice as wide, so that it does not repeat.
    shape = (2 * _LAYOUT.rows, 2 * _LAYOUT.columns)
    frequency = np.hypot(np.fft.fftfreq(shape[0], d=1)[:, None], np.fft.rfftfreq(shape[1], d=1))
    corner = _LAYOUT.cell_size / noise.wavelength
    gain = (frequency**2 + corner**2) ** (-noise.exponent / 2)
    white = np.fft.rfft2(generator.standard_normal(shape))
    surface = np.fft.irfft2(white * gain, shape)[: _LAYOUT.rows, : _LAYOUT.columns]
    return (surface - surface.mean()) / surface.std()


def interpolated(grid: NorthUpGrid, easting: np.ndarray, northing: np.ndarray) -> np.ndarray:
    layout = grid.layout
    cells = np.array([layout.north - northing, easting - layout.west]) / layout.cell_size - 0.5
    return map_coordinates(grid.values, cells, order=1, mode="nearest")


def buried(target: PlannedBox, terrain: NorthUpGrid, generator: np.random.Generator) -> Body:
    """Near its planned place and wholly underground, with its centre and top at round tens."""
    layout = terrain.layout
    x = round(layout.west + target.east + generator.uniform(-_TARGET_SCATTER, _TARGET_SCATTER), -1)
    y = round(
        layout.north - target.south + generator.uniform(-_TARGET_SCATTER, _TARGET_SCATTER), -1
    )
    footprint = [
        int(side / layout.cell_size) + 2 * _COVER_MARGIN_CELLS
        for side in (target.length, target.width)
    ]
    lowest = NorthUpGrid(layout, minimum_filter(terrain.values, footprint))
    ground = float(interpolated(lowest, np.array([x]), np.array([y]))[0])
    top = round(ground - target.cover, -1)
    box = Prism.box(
        west=x - target.width / 2,
        east=x + target.width / 2,
        south=y - target.length / 2,
        north=y + target.length / 2,
        bottom=top - target.thickness,
        top=top,
    )
    return Body(box, density=target.density)


def _station_places(
    slope: NorthUpGrid, generator: np.random.Generator
) -> tuple[np.ndarray, np.ndarray]:
    """A planned grid as a crew would walk it: off the mark, and not on the cliffs."""
    west, south, _, _ = _LAYOUT.bounds
    marks = slice(_PLAN_START, _PLAN_STOP, _STATION_SPACING)
    planned = np.mgrid[marks, marks].reshape(2, -1)
    misses = generator.uniform(-_STATION_SCATTER, _STATION_SCATTER, planned.shape)
    easting, northing = np.round(planned + misses, decimals=1)
    easting, northing = easting + west, northing + south
    misjudged = generator.uniform(0, _SLOPE_MISJUDGED, len(easting))
    steepness = interpolated(slope, easting, northing) + misjudged
    reached = steepness < np.quantile(steepness, _SHARE_REACHED)
    return easting[reached], northing[reached]
