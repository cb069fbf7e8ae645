"""The values that pass between Lodeline's parts. Metres, heights up, NaN for no data."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from .summation.kernels import INVERSE_DISTANCE, MASSES, Dipoles, Kernel


@dataclass(frozen=True, eq=False)
class StationArrays:
    """Readings. `error` is each one's standard deviation; only the ratios matter."""

    easting: np.ndarray
    northing: np.ndarray
    upward: np.ndarray
    value: np.ndarray
    error: np.ndarray | None = None

    def __len__(self) -> int:
        return len(self.value)

    @cached_property
    def points(self) -> np.ndarray:
        return np.column_stack([self.easting, self.northing, self.upward])


@dataclass(frozen=True)
class GridLayout:
    """Square cells, with rows from north to south.

    Attributes
    ----------
    west, north : float
        The outer edges, in metres.
    cell_size : float
        In metres.
    rows, columns : int
        How many there are. `easting` and `northing` give their centres, and `bounds` the edges.
    """

    west: float
    north: float
    cell_size: float
    rows: int
    columns: int

    @property
    def easting(self) -> np.ndarray:
        """Of each column's centre."""
        return self.west + (np.arange(self.columns) + 0.5) * self.cell_size

    @property
    def northing(self) -> np.ndarray:
        """Of each row's centre."""
        return self.north - (np.arange(self.rows) + 0.5) * self.cell_size

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east, north."""
        east = self.west + self.columns * self.cell_size
        return self.west, self.north - self.rows * self.cell_size, east, self.north


@dataclass(frozen=True, eq=False)
class NorthUpGrid:
    """Values (rows, columns) on square cells."""

    layout: GridLayout
    values: np.ndarray


@dataclass(frozen=True, eq=False)
class Sources:
    """A fitted model: field = background + slopes · offset + Σ strength · height / distance³.

    The offset is from `centre`, and the height is above each source. Dipoles have their anomaly in
    place of height / distance³.

    Attributes
    ----------
    easting, northing, upward : array
        Each source's place, in metres.
    strength : array
        In the readings' unit times metres to the power `falloff`.
    layer : array
        0 is the shallowest.
    reach : array
        How far from a source under the stations the survey still counts as covered, in metres.
    background, depth, damping : float
        The fit's settings. The depth is that of layer 0 below the stations, in metres.
    cell_size, height : float
        The defaults for grids, in metres. The height is just above the highest station.
    bounds : (west, south, east, north)
        Of the stations, in metres.
    falloff : int
        2 for masses and 3 for dipoles. Sources of format version 1 have 1: their field is
        Σ strength / distance, and they lack all that follows.
    centre, slopes : (east, north)
        Where the background has its level, in metres; and its change per metre.
    background_given : bool
        Whether the background was known, and so adds nothing to the uncertainty.
    power : array
        The variance of each source's field one depth above it, in the readings' unit squared.
    density : float
        Each layer's depth over its sources' spacing.
    detail : float
        That of what is too shallow for layer 0, over its power.
    stations : array (k, 4)
        The easting, northing, height and standard deviation of the readings, averaged in blocks.
    dipoles : Dipoles or None
        The directions of the main field and of the magnetisation, if the sources are dipoles.
    """

    easting: np.ndarray
    northing: np.ndarray
    upward: np.ndarray
    strength: np.ndarray
    layer: np.ndarray
    reach: np.ndarray
    background: float
    depth: float
    damping: float
    cell_size: float
    height: float
    bounds: tuple[float, float, float, float]
    falloff: int = 1
    centre: tuple[float, float] = (0.0, 0.0)
    slopes: tuple[float, float] = (0.0, 0.0)
    background_given: bool = False
    power: np.ndarray = field(default_factory=lambda: np.empty(0))
    density: float = 2.0
    detail: float = 0.0
    stations: np.ndarray = field(default_factory=lambda: np.empty((0, 4)))
    dipoles: Dipoles | None = None

    def __len__(self) -> int:
        return len(self.strength)

    @property
    def kernel(self) -> Kernel:
        return self.dipoles or (INVERSE_DISTANCE if self.falloff == 1 else MASSES)

    @property
    def has_uncertainty(self) -> bool:
        return len(self.stations) > 0

    def background_at(self, points: np.ndarray) -> np.ndarray:
        """The level and the slope, at points (n, 2) or wider."""
        offsets = points[:, :2] - self.centre
        return self.background + np.einsum("ij,j->i", offsets, self.slopes)

    @cached_property
    def points(self) -> np.ndarray:
        return np.column_stack([self.easting, self.northing, self.upward])


@dataclass(frozen=True, eq=False)
class DrapedGrid:
    """Values on a surface, as four arrays of one shape. Cells may be oblong, turned or sheared."""

    easting: np.ndarray
    northing: np.ndarray
    upward: np.ndarray  # NaN in holes, like the values
    values: np.ndarray

    @cached_property
    def known(self) -> np.ndarray:
        return np.isfinite(self.values) & np.isfinite(self.upward)

    @cached_property
    def steps(self) -> tuple[float, float]:
        """The distance between rows and between columns, at the middle."""
        row, column = ((size - 1) // 2 for size in self.values.shape)
        place = self.easting[row:, column:][:2, :2] + 1j * self.northing[row:, column:][:2, :2]
        return abs(place[1, 0] - place[0, 0]), abs(place[0, 1] - place[0, 0])

    def stations(self) -> StationArrays:
        arrays = self.easting, self.northing, self.upward, self.values
        return StationArrays(*(array[self.known] for array in arrays))


@dataclass(frozen=True, eq=False)
class Profile:
    """Readings along a line, in any order."""

    distance: np.ndarray
    upward: np.ndarray
    value: np.ndarray
    wander: float = 0.0  # the RMS distance of the stations from the line

    def __len__(self) -> int:
        return len(self.value)


@dataclass(frozen=True, eq=False)
class PlaneGrid:
    """Values on a level, regular lattice, whose cells may be oblong, turned or sheared."""

    values: np.ndarray
    basis: np.ndarray  # east and north (columns) of a step to the next row and column (rows)
    origin: tuple[float, float] = (0.0, 0.0)  # of the first cell's centre

    @property
    def steps(self) -> np.ndarray:
        return np.hypot(*self.basis.T)

    @property
    def cell(self) -> float:
        """The side of a square as large as a cell."""
        return float(np.sqrt(abs(np.linalg.det(self.basis))))

    @property
    def size(self) -> float:
        """The side of a square as large as the grid."""
        return float(np.sqrt(abs(np.linalg.det(self.basis)) * self.values.size))

    def places(self, row: np.ndarray, column: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        east, north = (o + a * row + b * column for o, a, b in zip(self.origin, *self.basis))
        return east, north

    def cells_at(self, easting: np.ndarray, northing: np.ndarray) -> np.ndarray:
        """Rows and columns, with whole numbers at cell centres."""
        offsets = np.array([easting - self.origin[0], northing - self.origin[1]])
        return np.einsum("ij,i...->j...", np.linalg.inv(self.basis), offsets)
