"""The terrain correction: the pull of the hills above each station and of the hollows below it.

Near a station each cell is an exact flat-topped prism. Farther off, cells are gathered in blocks
that double in width, each at least seven widths away. A block stands as two upright line masses
that share its mean place, the spread of its heights and their tilt.
"""

from __future__ import annotations

import numpy as np

from ..data import PlaneGrid
from ..forward.bodies import GRAVITATIONAL_CONSTANT
from ..parallel import each
from ..progress import Progress, portion, silent
from .gravity import CAP_RADIUS, EARTH_RADIUS

_REACH = 7  # in blocks
_STATIONS_AT_ONCE = 32


def terrain_correction(
    dem: PlaneGrid,
    stations: np.ndarray,
    density: float,
    radius: float = CAP_RADIUS,
    curved: bool = False,
    progress: Progress = silent,
) -> np.ndarray:
    """In mGal, to be added, at stations (n, 3). NaN off the DEM. Its holes count as level.

    With `curved`, the far ground drops with the Earth's surface.
    """
    cells = dem.cells_at(stations[:, 0], stations[:, 1]) + 0.5
    on = np.flatnonzero(((cells >= 0) & (dem.values.shape >= cells.T).T).all(axis=0))
    cells = np.minimum(cells.T, np.array(dem.values.shape) - 1e-9).T
    on = on[np.isfinite(dem.values[tuple(cells[:, on].astype(int))])]
    steps = dem.steps
    reach = int(np.ceil(_REACH * min(steps.max() / steps.min(), 4)))
    levels = _pyramid(dem.values, steps, reach, portion(progress, 0, 0.1))

    def part(start: int) -> np.ndarray:
        chosen = on[start : start + _STATIONS_AT_ONCE]
        here, upward = cells[:, chosen], stations[chosen, 2, None, None]
        total = _prisms(dem.values, here, upward, steps, reach, radius)
        for level, blocks in enumerate([dem.values[None], *levels]):
            if reach * 2**level * steps.min() < radius:
                total += _ring(blocks, level, here, upward, steps, reach, radius, curved)
        return total

    result = np.full(len(stations), np.nan)
    parts = each(part, range(0, len(on), _STATIONS_AT_ONCE), portion(progress, 0.1, 1))
    result[on] = 1e5 * GRAVITATIONAL_CONSTANT * density * np.concatenate([np.empty(0), *parts])
    return result


def _pyramid(
    heights: np.ndarray, steps: np.ndarray, reach: int, progress: Progress
) -> list[np.ndarray]:
    """For each size of block: its mean height and place, its area, the two lines' offset from that
    mean (up, down the rows, along them), and the variance in plan that the lines leave out.
    """
    known = np.isfinite(heights)
    middle = float(np.nanmean(heights[known][::97]))
    h = np.where(known, heights - middle, 0)
    v, u = np.meshgrid(
        *((np.arange(n) + 0.5) * step for n, step in zip(h.shape, steps)),
        indexing="ij",
        sparse=True,
    )
    sums: list[np.ndarray] = []
    for factor, term in (
        (known, 1),
        (h, 1),
        (known, v),
        (known, u),
        (h, h),
        (h, v),
        (h, u),
        (known, u * u + v * v),
    ):
        progress(len(sums) / 10)
        sums.append(_halved(factor * np.asarray(term, float)))
    levels = []
    while True:
        progress(0.9)
        up, row, column, square, by_row, by_column, plan = np.array(sums[1:]) / np.maximum(
            sums[0], 1
        )
        spread = np.sqrt(np.maximum(square - up**2, 1e-6))
        tilt = np.array([by_row - up * row, by_column - up * column]) / spread
        rest = plan - row**2 - column**2 + np.sum(steps**2) / 12 - np.sum(tilt**2, axis=0)
        levels.append(
            np.array([up + middle, row, column, sums[0] * steps.prod(), spread, *tilt, rest])
        )
        if max(up.shape) <= 2 * reach:
            return levels
        sums = list(map(_halved, sums))


def _halved(values: np.ndarray) -> np.ndarray:
    even = np.pad(values, [(0, size % 2) for size in values.shape])
    return even[::2, ::2] + even[1::2, ::2] + even[::2, 1::2] + even[1::2, 1::2]


def _window(values: np.ndarray, first: np.ndarray, width: int) -> tuple[np.ndarray, ...]:
    """Squares of a stack of grids, their rows and columns, and which of those exist."""
    row, column = (
        first[0, :, None, None] + np.arange(width)[:, None],
        first[1, :, None, None] + np.arange(width),
    )
    rows, columns = values.shape[1:]
    exists = (row >= 0) & (row < rows) & (column >= 0) & (column < columns)
    return (
        values[:, np.clip(row, 0, rows - 1), np.clip(column, 0, columns - 1)],
        row,
        column,
        exists,
    )


def _prisms(
    heights: np.ndarray,
    here: np.ndarray,
    upward: np.ndarray,
    steps: np.ndarray,
    reach: int,
    radius: float,
) -> np.ndarray:
    (tops,), row, column, exists = _window(heights[None], here.astype(int) - reach, 2 * reach + 1)
    v, u = (
        (index - at[:, None, None]) * step for index, at, step in zip((row, column), here, steps)
    )
    within = np.hypot(v + steps[0] / 2, u + steps[1] / 2) <= radius
    rise = np.abs(np.nan_to_num(tops - upward)) * (exists & within)

    def corner(x: np.ndarray, y: np.ndarray, z: np.ndarray | float) -> np.ndarray:
        """The integral of 1/r over a level rectangle, from under the station to (x, y)."""
        across, along = np.sqrt(x * x + z * z) + 1e-12, np.sqrt(y * y + z * z) + 1e-12
        turn = np.arctan2(x * y, z * np.sqrt(x * x + y * y + z * z))
        return x * np.arcsinh(y / across) + y * np.arcsinh(x / along) - z * turn

    total = 0.0 * rise
    for i, j in ((0, 0), (0, 1), (1, 0), (1, 1)):
        x, y = v + i * steps[0], u + j * steps[1]
        total += (-1) ** (i + j) * (corner(x, y, 0.0) - corner(x, y, rise))
    return total.sum(axis=(1, 2))


def _ring(
    blocks: np.ndarray,
    level: int,
    here: np.ndarray,
    upward: np.ndarray,
    steps: np.ndarray,
    reach: int,
    radius: float,
    curved: bool,
) -> np.ndarray:
    """The blocks that the next size covers around each station, less those that the last did."""
    own = here.astype(int) >> level
    found, row, column, exists = _window(blocks, 2 * (own // 2 - reach), 4 * reach + 2)
    exists &= (np.abs(row - own[0, :, None, None]) > reach) | (
        np.abs(column - own[1, :, None, None]) > reach
    )
    if not level:
        exists &= np.isfinite(found[0])
        places = (row + 0.5) * steps[0], (column + 0.5) * steps[1]
        up, v, u, area, *offset, rest = (
            np.nan_to_num(found[0]),
            *places,
            steps.prod(),
            0,
            0,
            0,
            np.sum(steps**2) / 12,
        )
    else:
        up, v, u, area, *offset, rest = found
    v, u = (place - at[:, None, None] * step for place, at, step in zip((v, u), here, steps))
    total = 0.0 * up
    for side in (-1, 1) if level else (0,):
        plan = np.where(exists, (v + side * offset[1]) ** 2 + (u + side * offset[2]) ** 2, 1) + 1e-9
        drop = plan / (2 * EARTH_RADIUS) if curved else 0.0
        for sign, z in ((1, drop), (-1, up + side * offset[0] - upward - drop)):
            inverse = 1 / (plan + z * z)
            total += (
                sign * np.sqrt(inverse) * (1 + rest / 4 * (plan - 2 * z * z) * inverse * inverse)
            )
    # A block that the radius cuts counts in part.
    within = np.clip((radius - np.sqrt(v * v + u * u)) / (steps.mean() * 2**level) + 0.5, 0, 1)
    return np.sum(total * area * exists * within, axis=(1, 2)) / (2 if level else 1)
