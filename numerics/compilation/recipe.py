"""What every piece of a tiled fit must agree on."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..blocks import BLOCK_OFFSET, MOST_BLOCKS_ACROSS
from ..equivalent.budget import BLOCKS_PER_SOURCE
from ..equivalent.pattern import Pattern
from ..layered.layers import DEPTH_RATIO, density_for
from ..layered.learning import WholeSurvey

# The fewest layers that are left to the tiles. With fewer, the deep fit is nearly the whole fit.
FEWEST_SHALLOW = 2
# In depths of the first deep layer: the width over which one tile's sources give way to the next's,
# and how far a tile's readings reach beyond that. Less of either lets the tiles disagree more.
_BLEND, _GUARD = 3.0, 2.0
# Tiles are made of squares this many blocks wide, so that no border cuts a block.
SQUARE = 8


@dataclass(frozen=True)
class Blocking:
    """The cubes that readings are averaged in. They are those that a whole fit would use.

    Attributes
    ----------
    low : (easting, northing, height)
        The least of each over the survey, in metres.
    size : float
        A cube's side, in metres.
    """

    low: tuple[float, ...]
    size: float

    @classmethod
    def for_depth(cls, depth: float, pattern: Pattern, box: np.ndarray) -> Blocking:
        """`box` (2, 3) holds the survey's least coordinates, and its greatest."""
        size = depth / density_for(depth, pattern.spacing) / BLOCKS_PER_SOURCE
        least = float(np.ptp(box, axis=0).max()) / MOST_BLOCKS_ACROSS
        return cls(tuple(map(float, box[0])), max(float(size), least))

    def cubes(self, points: np.ndarray) -> np.ndarray:
        """The three indices of the cube that holds each point (n, 3)."""
        return np.floor((points - self.low) / self.size + BLOCK_OFFSET).astype(np.int64)

    def edge(self, axis: int, square: int) -> float:
        """Where the squares with this index begin along an axis, in metres."""
        return self.low[axis] + (square * SQUARE - BLOCK_OFFSET) * self.size


@dataclass(frozen=True)
class Recipe:
    """The settings of a tiled fit.

    Attributes
    ----------
    pattern : Pattern
        Of the whole survey.
    blocking : Blocking
    depth : float
        Of the first layer, in metres.
    damping, background : float or None
        As they were given.
    robust : bool
    surprise, validation_size : float
        Of the search, and the side of its blocks; see `Search`.
    whole : WholeSurvey
    shallow : int
        How many layers the tiles fit.
    """

    pattern: Pattern
    blocking: Blocking
    depth: float
    damping: float | None
    background: float | None
    robust: bool
    surprise: float
    validation_size: float
    whole: WholeSurvey
    shallow: int = FEWEST_SHALLOW

    @property
    def density(self) -> float:
        """Each layer's depth over its sources' spacing."""
        return density_for(self.depth, self.pattern.spacing)

    @property
    def coarsening(self) -> int:
        """The depth of the first deep layer over that of the first of all."""
        return int(DEPTH_RATIO**self.shallow)

    @property
    def blend(self) -> float:
        """The width of the strip along a border in which two tiles share the sources, in metres."""
        return _BLEND * self.depth * self.coarsening

    @property
    def margin(self) -> int:
        """How many squares a tile's readings reach beyond its borders."""
        metres = self.blend / 2 + _GUARD * self.depth * self.coarsening
        return int(np.ceil(metres / (SQUARE * self.blocking.size)))
