"""Cut a survey into tiles that each fit in memory, and choose how many layers they take."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..blocks import block_numbers
from ..equivalent.budget import BLOCKS_PER_SOURCE, SOURCES_PER_SQUARE, bytes_of_fit
from ..layout import Bounds
from ..memory import GB
from .census import Census
from .recipe import SQUARE, Blocking, Recipe

_SOURCES_IN_SQUARE = SOURCES_PER_SQUARE * (SQUARE / BLOCKS_PER_SOURCE) ** 2
# Bytes for a source that is only summed, as the deep ones are in a tile and all are for the grid.
_PER_SUMMED_SOURCE = 400
# Even with more room, tiles are cut to about this. They share out better among workers, and less is
# lost when a run is interrupted. But not to under so many margins, or overlaps would cost too much.
_HANDY_TILE, _MARGINS_IN_HANDY_TILE = 1.5 * GB, 8
# For the same reasons a survey is left in one piece, which has no overlaps, only up to this.
_LARGEST_UNCUT = 3 * _HANDY_TILE
# To fit in memory a tile may shrink to so many margins, where overlaps are most of its work.
_MARGINS_IN_LEAST_TILE = 1
# A tile reads this many readings at a time at most, and gives them at most this share of its room.
_READINGS_AT_ONCE, _SHARE_FOR_READINGS = 1_000_000, 0.25
# The tiles take no more layers than leave the deep fit this many means.
_FEWEST_MEANS = 400


@dataclass(frozen=True)
class SquareRange:
    """The squares whose two indices are at least `start` and below `stop`."""

    start: tuple[int, ...]
    stop: tuple[int, ...]

    def holds(self, squares: np.ndarray) -> np.ndarray:
        """For each of the squares (n, 2)."""
        return np.asarray(((squares >= self.start) & (squares < self.stop)).all(axis=1))

    def widened(self, margin: int) -> SquareRange:
        start, stop = (each - margin for each in self.start), (each + margin for each in self.stop)
        return SquareRange(tuple(start), tuple(stop))

    def split(self, axis: int, at: int) -> tuple[SquareRange, SquareRange]:
        def moved(corner: tuple[int, ...]) -> tuple[int, ...]:
            return (*corner[:axis], at, *corner[axis + 1 :])

        return SquareRange(self.start, moved(self.stop)), SquareRange(moved(self.start), self.stop)

    def bounds(self, blocking: Blocking) -> Bounds:
        """In metres."""
        corners = self.start, self.stop
        west, south, east, north = (
            blocking.edge(axis, index) for corner in corners for axis, index in enumerate(corner)
        )
        return west, south, east, north


@dataclass(frozen=True)
class SurveyTile:
    """One tile of a plan.

    Attributes
    ----------
    core : SquareRange
        Its own ground. The cores of a plan cover the survey, and do not overlap.
    borders : tuple of (axis, place, side)
        The cuts that made it: each at so many metres, with the tile on side -1 or 1.
    pieces : tuple of SquareRange
        The core and its margins, in pieces whose readings fit in memory.
    memory : float
        The estimated peak of its fit, in bytes.
    """

    core: SquareRange
    borders: tuple[tuple[int, float, int], ...]
    pieces: tuple[SquareRange, ...]
    memory: float

    def shares(self, plan: np.ndarray, blend: float) -> np.ndarray:
        """Its part in the sources at places (n, 2). Over all tiles the parts add up to one."""
        shares = np.ones(len(plan))
        for axis, place, side in self.borders:
            across = np.clip(side * (plan[:, axis] - place) / blend + 0.5, 0, 1)
            shares *= across**2 * (3 - 2 * across)
        return shares


@dataclass(frozen=True)
class TilePlan:
    """One tile fits every layer by itself. Several share a fit of the deep layers.

    Attributes
    ----------
    recipe : Recipe
    tiles : tuple of SurveyTile
    memory : float
        The estimated peak of the costliest step, in bytes. It passes the room if no plan can fit.
    """

    recipe: Recipe
    tiles: tuple[SurveyTile, ...]
    memory: float


def plan_tiles(census: Census, recipe: Recipe, room: float) -> TilePlan:
    """`room` is the memory that a step may take, in bytes, besides QGIS and the libraries."""
    ground = _Ground(*census.squares(), room)
    corners = ground.squares.min(axis=0), ground.squares.max(axis=0) + 1
    everything = SquareRange(*(tuple(map(int, corner)) for corner in corners))
    whole = ground.tile(everything, (), everything)
    if whole.memory <= min(room, _LARGEST_UNCUT):
        return TilePlan(recipe, (whole,), whole.memory)

    def deep_fit(trial: Recipe) -> tuple[int, float]:
        squares = block_numbers(ground.squares // trial.coarsening, 1.0).max() + 1
        return len(census.means(trial.coarsening)), float(_SOURCES_IN_SQUARE * squares)

    means, deep_sources = deep_fit(recipe)
    while bytes_of_fit(means, means, deep_sources) > room and means > _FEWEST_MEANS:
        recipe = replace(recipe, shallow=recipe.shallow + 1)
        means, deep_sources = deep_fit(recipe)
    for_deep = _PER_SUMMED_SOURCE * deep_sources
    tiles = _tiles(replace(ground, room=room - for_deep), everything, (), recipe)
    memory = max(
        bytes_of_fit(means, means, deep_sources),
        for_deep + max(tile.memory for tile in tiles),
        _PER_SUMMED_SOURCE * _SOURCES_IN_SQUARE * len(ground.squares),
    )
    return TilePlan(recipe, tuple(tiles), memory)


@dataclass(frozen=True, eq=False)
class _Ground:
    """Occupied squares, with the readings and the blocks in each."""

    squares: np.ndarray
    readings: np.ndarray
    blocks: np.ndarray
    room: float

    def within(self, wanted: SquareRange) -> _Ground:
        inside = wanted.holds(self.squares)
        return _Ground(self.squares[inside], self.readings[inside], self.blocks[inside], self.room)

    def tile(
        self, core: SquareRange, borders: tuple[tuple[int, float, int], ...], reach: SquareRange
    ) -> SurveyTile:
        """Of all this ground, which lies within `reach`."""
        pieces, counts = zip(*self._pieces(reach))
        sources = _SOURCES_IN_SQUARE * len(self.squares)
        # The readings are let go before the solver fills its matrix, and read again after.
        solving = bytes_of_fit(0, self.blocks.sum(), sources)
        reading = bytes_of_fit(max(counts)) + _PER_SUMMED_SOURCE * (sources + self.blocks.sum())
        return SurveyTile(core, borders, pieces, float(max(solving, reading)))

    def cut(self, weights: np.ndarray, share: float, least: int) -> tuple[int, int] | None:
        """An axis and an index that part the longer side, with `least` squares on each hand."""
        low, high = self.squares.min(axis=0), self.squares.max(axis=0) + 1
        axis = int(np.argmax(high - low))
        if high[axis] - low[axis] < 2 * least:
            return None
        running = np.cumsum(np.bincount(self.squares[:, axis] - low[axis], weights))
        at = low[axis] + 1 + np.searchsorted(running, share * running[-1])
        return axis, int(np.clip(at, low[axis] + least, high[axis] - least))

    def _pieces(self, reach: SquareRange) -> list[tuple[SquareRange, float]]:
        count = float(self.readings.sum())
        most = min(_READINGS_AT_ONCE, _SHARE_FOR_READINGS * self.room / bytes_of_fit(1))
        cut = self.cut(self.readings, 0.5, least=1) if count > most else None
        if cut is None:
            return [(reach, count)]
        return [piece for half in reach.split(*cut) for piece in self.within(half)._pieces(half)]


def _tiles(
    around: _Ground, core: SquareRange, borders: tuple[tuple[int, float, int], ...], recipe: Recipe
) -> list[SurveyTile]:
    reach = core.widened(recipe.margin)
    ground = around.within(reach)
    tile, own = ground.tile(core, borders, reach), ground.within(core)
    if tile.memory <= min(ground.room, _HANDY_TILE):
        return [tile]
    fits = tile.memory <= ground.room
    least = recipe.margin * (_MARGINS_IN_HANDY_TILE if fits else _MARGINS_IN_LEAST_TILE)
    count = max(math.ceil(tile.memory / max(min(ground.room, _HANDY_TILE), 1)), 2)
    cut = own.cut(own.blocks, count // 2 / count, least)
    if cut is None:
        return [tile]
    place = recipe.blocking.edge(*cut)
    return [
        each
        for side, half in zip((-1, 1), core.split(*cut))
        for each in _tiles(ground, half, (*borders, (cut[0], place, side)), recipe)
    ]
