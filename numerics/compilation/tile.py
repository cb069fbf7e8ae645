"""Fit one tile from its own readings, which are never all in memory at once."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from ..blocks import WeightedReadings, block_numbers, one_of_each
from ..equivalent.fit import scatter_in_blocks
from ..equivalent.model import SurveyModel, means_without, shares_without
from ..equivalent.spikes import find_spikes
from ..layered.layers import DEPTH_RATIO
from ..layout import Bounds
from ..progress import Progress, equal_stages, stages, still
from .levels import FittedLayers, fit_means
from .planning import SquareRange, SurveyTile
from .recipe import SQUARE, Blocking, Recipe

# The readings within some bounds, and the row of each in the survey.
ReadWithin = Callable[[Bounds], tuple[WeightedReadings, np.ndarray]]


@dataclass(frozen=True, eq=False)
class Misfits:
    """How a fit matches its readings.

    Attributes
    ----------
    points, values, weights, rows, predicted, scores, suspect : ndarray
        Of the readings that were kept: the suspects, and an even sample of all.
    counts, squares : ndarray
        For each piece of the survey: its readings, and the sum of their squared residuals.
    scatter, noise : ndarray
        Likewise: the residuals' variance in the validation's blocks, and one reading's deviation.
    blocks : ndarray
        Likewise, how many blocks the readings fill.
    """

    points: np.ndarray
    values: np.ndarray
    weights: np.ndarray
    rows: np.ndarray
    predicted: np.ndarray
    scores: np.ndarray
    suspect: np.ndarray
    counts: np.ndarray
    squares: np.ndarray
    scatter: np.ndarray
    noise: np.ndarray
    blocks: np.ndarray

    @classmethod
    def together(cls, parts: Sequence[Misfits]) -> Misfits:
        names = vars(parts[0])
        return cls(**{name: np.concatenate([vars(each)[name] for each in parts]) for name in names})


def fit_tile(
    read: ReadWithin,
    tile: SurveyTile,
    recipe: Recipe,
    deep: FittedLayers | None,
    keep_every: int,
    progress: Progress,
) -> tuple[FittedLayers, Misfits]:
    """A tile's share of the sources, and the misfits in its core.

    Parameters
    ----------
    read : callable
    tile : SurveyTile
    recipe : Recipe
    deep : FittedLayers or None
        None if the tile is the whole survey.
    keep_every : int
        Besides the suspects, the readings whose rows are multiples of this are kept.
    """
    averaging, fitting, judging = stages(progress, 0.1, 0.85)
    means, cubes, spikes = [], [], []
    for piece, share in zip(tile.pieces, equal_stages(averaging, len(tile.pieces))):
        found = _Piece.read(read, piece, recipe.blocking)
        spike = find_spikes(found.readings, found.block, share)
        means.append(means_without(spike & recipe.robust, found.readings, found.block))
        cubes.append(one_of_each(found.cubes, found.block))
        spikes.append(np.flatnonzero(spike))
    del found
    # In the order that a whole fit has them, since ties go to the first.
    numbers = block_numbers(np.concatenate(cubes), 1.0)
    blocks = reduce(WeightedReadings.joined, means).take(np.argsort(numbers))
    pattern = recipe.pattern
    if deep is not None:
        # Wide enough for every shallow layer, even if its readings lie along one line.
        least = recipe.depth * recipe.coarsening * DEPTH_RATIO
        size = np.sqrt(np.ptp(blocks.points[:, :2], axis=0).prod())
        pattern = replace(pattern, size=float(max(size, least)))
    layers, model = fit_means(blocks, pattern, recipe, deep, fitting)

    whole = layers if deep is None else layers.above(deep)
    blocks_of_pieces = np.split(numbers, np.cumsum([len(each) for each in means]))
    misfits = []
    for piece, spiked, known_as, share in zip(
        tile.pieces, spikes, blocks_of_pieces, equal_stages(judging, len(tile.pieces))
    ):
        found = _Piece.read(read, piece, recipe.blocking)
        own = np.flatnonzero(tile.core.holds(found.cubes[:, :2] // SQUARE))
        if len(own):
            judge = found.judge(model, known_as, spiked, own, recipe.robust)
            readings, rows = found.readings.take(own), found.rows[own]
            misfits.append(_misfits(readings, rows, judge, whole, recipe, keep_every, share))
    in_core = tile.core.holds(recipe.blocking.cubes(layers.stations[:, :3])[:, :2] // SQUARE)
    layers = replace(layers, stations=layers.stations[in_core])
    return layers.shared(tile.shares(layers.points, recipe.blend)), Misfits.together(misfits)


@dataclass(frozen=True, eq=False)
class _Piece:
    """The readings of some squares, with each one's row, cube and block."""

    readings: WeightedReadings
    rows: np.ndarray
    cubes: np.ndarray
    block: np.ndarray

    @classmethod
    def read(cls, read: ReadWithin, wanted: SquareRange, blocking: Blocking) -> _Piece:
        # A reading on an edge must go by its cube, whatever the rounding of the bounds.
        west, south, east, north = wanted.bounds(blocking)
        slack = blocking.size
        readings, rows = read((west - slack, south - slack, east + slack, north + slack))
        cubes = blocking.cubes(readings.points)
        inside = np.flatnonzero(wanted.holds(cubes[:, :2] // SQUARE))
        cubes = cubes[inside]
        block = block_numbers(cubes, 1.0)
        return cls(readings.take(inside), rows[inside], cubes, block)

    def judge(
        self,
        model: SurveyModel,
        numbers: np.ndarray,
        spiked: np.ndarray,
        own: np.ndarray,
        robust: bool,
    ) -> SurveyModel:
        """The model as it bears on the `own` readings. It knows these blocks by their `numbers`."""
        spikes = np.zeros(len(self.rows), bool)
        spikes[spiked] = True
        shares = shares_without(spikes & robust, self.readings, self.block)
        block = numbers[self.block]
        return replace(model, block=block[own], shares_of_blocks=shares[own], spikes=spikes[own])


def _misfits(
    readings: WeightedReadings,
    rows: np.ndarray,
    judge: SurveyModel,
    fitted: FittedLayers,
    recipe: Recipe,
    keep_every: int,
    progress: Progress,
) -> Misfits:
    predicted = fitted.field(readings.points, progress)
    residuals = replace(readings, values=readings.values - predicted)
    scores, suspect, noise = judge.judge(residuals)
    scatter = scatter_in_blocks(residuals, recipe.validation_size, still(progress, 1))
    kept = suspect | (rows % keep_every == 0)
    return Misfits(
        points=readings.points[kept],
        values=readings.values[kept],
        weights=readings.weights[kept],
        rows=rows[kept],
        predicted=predicted[kept],
        scores=scores[kept],
        suspect=suspect[kept],
        counts=np.array([len(rows)]),
        squares=np.array([np.square(residuals.values).sum()]),
        scatter=np.array([scatter]),
        noise=np.array([noise]),
        blocks=np.array([np.count_nonzero(np.bincount(judge.block))]),
    )
