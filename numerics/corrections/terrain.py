"""The terrain correction: the pull of the hills above each station and of the hollows below it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..data import PlaneGrid
from ..forward.bodies import GRAVITATIONAL_CONSTANT, MGAL_PER_SI
from ..parallel import each
from ..progress import Progress, portion, silent
from .gravity import CAP_RADIUS, EARTH_RADIUS
from .terrain_blocks import Blocks, block_pyramid, cell_variance

# A cell or a block stands as line masses only when it is this many of its widths away. Time grows
# as the square of it. The tests find the result within 0.02 mGal of exact prisms.
_LEAST_WIDTHS_AWAY = 7
# Oblong cells multiply that count by the ratio of their sides, but by no more than this, for time.
_MOST_ASPECT_RATIO = 4
# Small enough for the processor's cache. It does not affect the result.
_STATIONS_AT_ONCE = 32
# In cells. A station on the DEM's far edge is moved this far in, to lie in the last cell.
_EDGE_INSET = 1e-9
# In m and in m². They keep a station on a cell's edge, or on a line mass, from dividing by zero.
_LEAST_DISTANCE, _LEAST_SQUARED_DISTANCE = 1e-12, 1e-9


def terrain_correction(
    dem: PlaneGrid,
    stations: np.ndarray,
    density: float,
    radius: float = CAP_RADIUS,
    curved: bool = False,
    progress: Progress = silent,
) -> np.ndarray:
    """Compute the terrain correction, for the rock between each station's level and the ground.

    On a flat Earth, with s the distance in plan and Δh the ground's height above the station::

        G ρ ∬ (1 / s − 1 / √(s² + Δh²)) dA

    Near a station each cell is an exact flat-topped prism. Farther off, cells are gathered in
    blocks that double in width, each at least seven widths away, and a block stands as two upright
    line masses: see `terrain_blocks.Blocks`.

    Parameters
    ----------
    dem : PlaneGrid
        Heights in m, on rectangular cells. Holes count as level with each station.
    stations : array (n, 3)
        Easting, northing and height, in m, in the DEM's coordinates and datum.
    density : float
        ρ, in kg/m³.
    radius : float, optional
        How far from a station the terrain counts, in m.
    curved : bool, optional
        Lower the far ground with the Earth's surface, by s² / 2R.
    progress : callable, optional
        Takes the fraction done.

    Returns
    -------
    array (n,)
        In mGal, to be added to the Bouguer anomaly. NaN for a station off the DEM or in a hole.

    References
    ----------
    Nagy, D., Papp, G. and Benedek, J. (2000). The gravitational potential and its derivatives for
    the prism. Journal of Geodesy 74, 552–560, for the near cells.
    """
    cells, on_dem = _locate(dem, stations)
    steps = dem.steps
    aspect_ratio = min(steps.max() / steps.min(), _MOST_ASPECT_RATIO)
    reach = int(np.ceil(_LEAST_WIDTHS_AWAY * aspect_ratio))
    zones = _Zones(steps=steps, reach=reach, radius=radius, curved=curved)
    pyramid = block_pyramid(
        dem.values, steps, coarsest_width=2 * reach, progress=portion(progress, 0, 0.1)
    )

    def integrate(start: int) -> np.ndarray:
        batch = on_dem[start : start + _STATIONS_AT_ONCE]
        here = cells[:, batch, None, None]
        upward = stations[batch, 2, None, None]
        total = zones.prisms(dem.values, here, upward)
        for level, stack in enumerate([dem.values[None], *pyramid]):
            inner_radius = reach * 2**level * steps.min()
            if inner_radius < radius:
                total += zones.ring(stack, level, here, upward)
        return total

    parts = each(integrate, range(0, len(on_dem), _STATIONS_AT_ONCE), portion(progress, 0.1, 1))
    integrals = np.concatenate([np.empty(0), *parts])
    result = np.full(len(stations), np.nan)
    result[on_dem] = MGAL_PER_SI * GRAVITATIONAL_CONSTANT * density * integrals
    return result


def _locate(dem: PlaneGrid, stations: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Rows and columns (2, n) from the DEM's outer corner, and the stations that lie on values."""
    shape = np.array(dem.values.shape)[:, None]
    cells = dem.cells_at(stations[:, 0], stations[:, 1]) + 0.5
    inside = np.flatnonzero(((cells >= 0) & (cells <= shape)).all(axis=0))
    cells = np.minimum(cells, shape - _EDGE_INSET)
    row, column = cells[:, inside].astype(int)
    return cells, inside[np.isfinite(dem.values[row, column])]


@dataclass(frozen=True, eq=False)
class _Zones:
    """The nested squares around a batch of stations. Each gives its part of the integral, in m.

    `here` (2, n, 1, 1) is the stations' rows and columns, and `upward` (n, 1, 1) their heights.
    y runs down the rows and x along them.
    """

    steps: np.ndarray
    reach: int  # each size of block begins this many of them from the station's own
    radius: float
    curved: bool

    def prisms(self, heights: np.ndarray, here: np.ndarray, upward: np.ndarray) -> np.ndarray:
        """The innermost square, as exact prisms."""
        row_step, column_step = self.steps
        row, column = _square(first=here.astype(int) - self.reach, width=2 * self.reach + 1)
        (tops,), exists = _gather(heights[None], row, column)
        y = (row - here[0]) * row_step
        x = (column - here[1]) * column_step
        within = np.hypot(y + row_step / 2, x + column_step / 2) <= self.radius
        thickness = np.abs(np.nan_to_num(tops - upward)) * (exists & within)

        total = np.zeros_like(thickness)
        for i, j in ((0, 0), (0, 1), (1, 0), (1, 1)):
            corner = y + i * row_step, x + j * column_step
            near_face = _rectangle_potential(*corner, z=0.0)
            far_face = _rectangle_potential(*corner, z=thickness)
            total += (-1) ** (i + j) * (near_face - far_face)
        return total.sum(axis=(1, 2))

    def ring(
        self, stack: np.ndarray, level: int, here: np.ndarray, upward: np.ndarray
    ) -> np.ndarray:
        """The blocks of one level that the next leaves out, less those that the last covered."""
        own = here.astype(int) >> level
        # The next level leaves out a square of its own blocks, each two of these wide.
        row, column = _square(first=2 * (own // 2 - self.reach), width=2 * (2 * self.reach + 1))
        found, counted = _gather(stack, row, column)
        counted &= (np.abs(row - own[0]) > self.reach) | (np.abs(column - own[1]) > self.reach)
        if level:
            blocks, sides = Blocks(*found), [-1, 1]
        else:
            counted &= np.isfinite(found[0])
            blocks, sides = self._single_cells(found[0], row, column), [0]
        y = blocks.y - here[0] * self.steps[0]
        x = blocks.x - here[1] * self.steps[1]

        total = np.zeros_like(blocks.height)
        for side in sides:
            squared = (y + side * blocks.y_offset) ** 2 + (x + side * blocks.x_offset) ** 2
            squared = np.where(counted, squared, 1) + _LEAST_SQUARED_DISTANCE
            drop = squared / (2 * EARTH_RADIUS) if self.curved else 0.0
            top = blocks.height + side * blocks.height_offset - upward - drop
            total += _mean_inverse_distance(squared, drop, blocks.plan_variance)
            total -= _mean_inverse_distance(squared, top, blocks.plan_variance)

        # A block that the radius cuts counts in part.
        block_width = self.steps.mean() * 2**level
        within = np.clip((self.radius - np.sqrt(y * y + x * x)) / block_width + 0.5, 0, 1)
        return np.sum(total * blocks.area * counted * within, axis=(1, 2)) / len(sides)

    def _single_cells(self, heights: np.ndarray, row: np.ndarray, column: np.ndarray) -> Blocks:
        """A cell is flat, so one line mass stands for it."""
        return Blocks(
            height=np.nan_to_num(heights),
            y=(row + 0.5) * self.steps[0],
            x=(column + 0.5) * self.steps[1],
            area=self.steps.prod(),
            height_offset=0,
            y_offset=0,
            x_offset=0,
            plan_variance=cell_variance(self.steps),
        )


def _square(first: np.ndarray, width: int) -> tuple[np.ndarray, np.ndarray]:
    """Rows (n, width, 1) and columns (n, 1, width), from each station's first."""
    return first[0] + np.arange(width)[:, None], first[1] + np.arange(width)


def _gather(
    stack: np.ndarray, row: np.ndarray, column: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The values of a stack of grids at some cells, and which of those cells exist."""
    rows, columns = stack.shape[1:]
    exists = (row >= 0) & (row < rows) & (column >= 0) & (column < columns)
    return stack[:, np.clip(row, 0, rows - 1), np.clip(column, 0, columns - 1)], exists


def _rectangle_potential(x: np.ndarray, y: np.ndarray, z: np.ndarray | float) -> np.ndarray:
    """∬ dA / r over a level rectangle z above or below the station, from (0, 0) to (x, y)."""
    to_x_edge = np.sqrt(x * x + z * z) + _LEAST_DISTANCE
    to_y_edge = np.sqrt(y * y + z * z) + _LEAST_DISTANCE
    solid_angle = np.arctan2(x * y, z * np.sqrt(x * x + y * y + z * z))
    return x * np.arcsinh(y / to_x_edge) + y * np.arcsinh(x / to_y_edge) - z * solid_angle


def _mean_inverse_distance(
    squared_plan: np.ndarray, z: np.ndarray | float, plan_variance: np.ndarray | float
) -> np.ndarray:
    """1/r averaged over a small level patch: 1/r + variance / 4 × its Laplacian in plan."""
    inverse_square = 1 / (squared_plan + z * z)
    widening = plan_variance / 4 * (squared_plan - 2 * z * z) * inverse_square * inverse_square
    return np.sqrt(inverse_square) * (1 + widening)
