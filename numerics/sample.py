"""A made-up gravity survey in rugged country, over known bodies."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import map_coordinates, minimum_filter

from .data import Grid, GridLayout, Stations
from .forward.bodies import Body, gravity
from .forward.shapes import Prism
from .progress import Progress, silent

SAMPLE_CRS = "EPSG:32719"
BACKGROUND = -142.0  # mGal: a Bouguer level typical of high country
_LAYOUT = GridLayout(west=400_000.0, north=6_508_000.0, cell_size=25.0, rows=320, columns=320)
_VALLEY_FLOOR, _RELIEF = 1200.0, 800.0
_BLUNDERS = 3


@dataclass(frozen=True, eq=False)
class SampleSurvey:
    stations: Stations
    terrain: Grid
    bodies: list[Body]
    blunders: np.ndarray  # the stations that were misread on purpose

    def true_field(
        self, easting: np.ndarray, northing: np.ndarray, upward: np.ndarray | float
    ) -> np.ndarray:
        """The Bouguer anomaly without noise, in mGal."""
        return BACKGROUND + gravity(self.bodies, easting, northing, upward)


def sample_survey(seed: int = 0, progress: Progress = silent) -> SampleSurvey:
    chance = np.random.default_rng(seed)
    terrain = _terrain(chance)
    progress(0.4)
    bodies = _bodies(terrain, chance)
    easting, northing = _station_places(terrain, chance)
    upward = _height(terrain, easting, northing)
    progress(0.7)
    # Terrain corrections are less sure on steep ground.
    error = np.round(0.01 + 0.02 * np.minimum(_height(_slope(terrain), easting, northing), 1), 3)
    value = BACKGROUND + gravity(bodies, easting, northing, upward)
    value += error * chance.standard_normal(len(error))
    blunders = chance.choice(len(value), _BLUNDERS, replace=False)
    value[blunders] += chance.choice([-1, 1], _BLUNDERS) * chance.uniform(0.3, 0.4, _BLUNDERS)
    stations = Stations(easting, northing, np.round(upward, 2), np.round(value, 3), error)
    return SampleSurvey(stations, terrain, bodies, blunders)


def _terrain(chance: np.random.Generator) -> Grid:
    """Noise with the spectrum of mountains, folded so that it has ridges."""
    shape = (2 * _LAYOUT.rows, 2 * _LAYOUT.columns)
    frequency = np.hypot(np.fft.fftfreq(shape[0], 1.0)[:, None], np.fft.rfftfreq(shape[1], 1.0))

    def noise(wavelength: float, exponent: float) -> np.ndarray:
        gain = (frequency**2 + (_LAYOUT.cell_size / wavelength) ** 2) ** (-exponent / 2)
        field = np.fft.irfft2(np.fft.rfft2(chance.standard_normal(shape)) * gain, shape)
        window = field[: _LAYOUT.rows, : _LAYOUT.columns]
        return (window - window.mean()) / window.std()

    heights = noise(6000, 2.5) - 1.2 * np.hypot(noise(5000, 3.5), 0.15)
    heights = (heights - heights.min()) / np.ptp(heights)
    return Grid(_LAYOUT, np.round(_VALLEY_FLOOR + _RELIEF * heights**1.3, 2))


def _slope(terrain: Grid) -> Grid:
    return Grid(_LAYOUT, np.hypot(*np.gradient(terrain.values, _LAYOUT.cell_size)))


def _height(grid: Grid, easting: np.ndarray, northing: np.ndarray) -> np.ndarray:
    cells = np.array([_LAYOUT.north - northing, easting - _LAYOUT.west]) / _LAYOUT.cell_size - 0.5
    return map_coordinates(grid.values, cells, order=1, mode="nearest")


def _bodies(terrain: Grid, chance: np.random.Generator) -> list[Body]:
    """Two ore bodies, a dyke, a light intrusion and a deep dense one, each wholly underground."""
    bodies = []
    for east, south, width, length, cover, thickness, density in (
        (2500, 2600, 400, 400, 150, 300, 1300),
        (5300, 5600, 500, 300, 180, 250, 1100),
        (5600, 2700, 150, 1600, 150, 600, 500),
        (2600, 5400, 1000, 900, 300, 600, -300),
        (4200, 4000, 1400, 1400, 1000, 800, 200),
    ):
        x = round(_LAYOUT.west + east + chance.uniform(-300, 300), -1)
        y = round(_LAYOUT.north - south + chance.uniform(-300, 300), -1)
        cells = [int(side / _LAYOUT.cell_size) + 4 for side in (length, width)]
        lowest = Grid(_LAYOUT, minimum_filter(terrain.values, cells))
        top = round(float(_height(lowest, np.array([x]), np.array([y]))[0]) - cover, -1)
        sides = (x - width / 2, x + width / 2, y - length / 2, y + length / 2)
        bodies.append(Body(Prism.box(*sides, top - thickness, top), density))
    return bodies


def _station_places(terrain: Grid, chance: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """A planned 170 m grid as a crew would walk it: off the mark, and not on the cliffs."""
    west, south, _, _ = _LAYOUT.bounds
    planned = np.mgrid[150:7900:170, 150:7900:170].reshape(2, -1)
    easting, northing = np.round(planned + chance.uniform(-60, 60, planned.shape), 1)
    easting, northing = easting + west, northing + south
    steepness = _height(_slope(terrain), easting, northing) + chance.uniform(0, 0.3, len(easting))
    reached = steepness < np.quantile(steepness, 0.9)
    return easting[reached], northing[reached]
