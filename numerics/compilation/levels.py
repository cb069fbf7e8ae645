"""Fit the deep layers to coarse means, and the shallow ones to the blocks of one tile."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..background import Background
from ..blocks import WeightedReadings
from ..equivalent.fit import fitted_sources, solve, warn_of_doubts
from ..equivalent.iterative import TOLERANCE
from ..equivalent.model import SurveyModel, learn_blocks
from ..equivalent.pattern import Pattern
from ..equivalent.survey import ExaminedSurvey
from ..layered.layers import Stack
from ..layered.nearby import NearbySources
from ..progress import Progress, silent, stages
from ..rounding import significant
from ..summation.field import field_at
from ..summation.kernels import MASSES
from .census import Census
from .recipe import Recipe

# With no deep layers in its cost, a tile's solver would stop much sooner than that of a whole fit.
# Neighbours must also come to the same strengths, and not only to the same misfit.
_TILE_TOLERANCE = 0.02


@dataclass(frozen=True, eq=False)
class FittedLayers:
    """Some of a survey's sources, as arrays that can be kept in a file.

    Attributes
    ----------
    points : ndarray, shape (m, 3)
    strength, layer, reach, power : ndarray, shape (m,)
    stations : ndarray, shape (k, 4)
    damping, detail : float
        See `Sources`.
    share : ndarray, shape (m,)
        This fit's part in each source. Neighbouring tiles have the rest.
    centre, level, slopes, covariance
        See `Background`.
    iterations : int
    doubts : ndarray of str
        What to warn of.
    """

    points: np.ndarray
    strength: np.ndarray
    layer: np.ndarray
    reach: np.ndarray
    power: np.ndarray
    stations: np.ndarray
    damping: float
    detail: float
    share: np.ndarray
    centre: np.ndarray
    level: float
    slopes: np.ndarray
    covariance: np.ndarray
    iterations: int
    doubts: np.ndarray

    @property
    def background(self) -> Background:
        """The bare plane."""
        plane = self.centre, self.level, self.slopes, self.covariance
        return Background(*plane, np.empty((0, 3)), np.empty(0), MASSES)

    def field(self, points: np.ndarray, progress: Progress) -> np.ndarray:
        """At points (n, 3), with the background."""
        field = field_at(points, self.points, self.strength, None, progress, MASSES)
        return field + self.background.at(*points.T[:2])

    def above(self, deep: FittedLayers) -> FittedLayers:
        """For `field`: these sources and the deep ones, on the deep fit's background."""
        points = np.concatenate([self.points, deep.points])
        return replace(deep, points=points, strength=np.append(self.strength, deep.strength))

    def shared(self, share: np.ndarray) -> FittedLayers:
        """Without the sources in which it has no share."""
        names = "points", "strength", "layer", "reach", "power"
        kept = {name: getattr(self, name)[share > 0] for name in names}
        return replace(self, share=share[share > 0], **kept)


def fit_deep(census: Census, recipe: Recipe, progress: Progress) -> FittedLayers:
    """The background, and the layers below those of the tiles."""
    coarsening = recipe.coarsening
    # Scaled with the depth, so that these layers are as dense as the shallow ones.
    pattern = replace(recipe.pattern, spacing=recipe.pattern.spacing * coarsening)
    coarse = replace(recipe, depth=recipe.depth * coarsening, damping=None, robust=True, surprise=0)
    whole = replace(recipe.whole, layers=max(recipe.whole.layers - recipe.shallow, 1))
    coarse = replace(coarse, whole=whole)
    deep = fit_means(census.means(coarsening), pattern, coarse, None, progress)[0]
    # How far the survey reaches, and how sure it is, only the tiles can say.
    return replace(
        deep,
        layer=deep.layer + recipe.shallow,
        reach=np.zeros(len(deep.reach)),
        stations=deep.stations[:0],
    )


def fit_means(
    means: WeightedReadings,
    pattern: Pattern,
    recipe: Recipe,
    deep: FittedLayers | None,
    progress: Progress,
) -> tuple[FittedLayers, SurveyModel]:
    """Fit the shallow layers to what `deep` leaves, or every layer if there is none.

    The powers, the noise and the blunders are learnt from the means as they are, with layers of
    every depth. So they are those that a whole fit would find there.
    """
    learning, summing, solving, measuring = stages(progress, 0.45, 0.5, 0.97)
    # The bounds and the grid's defaults are the whole survey's affair.
    survey = ExaminedSurvey(means, pattern, (np.nan,) * 4, np.nan, np.nan)
    level = recipe.background if deep is None else None
    model = learn_blocks(
        means, pattern, recipe.depth, level, recipe.robust, learning, part_of=recipe.whole
    )
    damping = significant(model.damping) if recipe.damping is None else recipe.damping
    blocks, solved = model.anomalies(damping), model
    if deep is not None:
        blocks = replace(blocks, values=model.blocks.values - deep.field(blocks.points, summing))
        solved = _first_layers(model, recipe.shallow)
    solution = solve(blocks, solved, solving, TOLERANCE if deep is None else _TILE_TOLERANCE)
    doubts: list[str] = []
    warn_of_doubts(solution, solved, doubts.append)
    sources = fitted_sources(survey, solved, solution, damping, recipe.surprise, measuring)
    layers = FittedLayers(
        points=sources.points,
        strength=sources.strength,
        layer=sources.layer,
        reach=sources.reach,
        power=sources.power,
        stations=sources.stations,
        damping=sources.damping,
        detail=sources.detail,
        share=np.ones(len(sources)),
        centre=model.background.centre,
        level=model.background.level,
        slopes=model.background.slopes,
        covariance=model.background.covariance,
        iterations=solution.iterations,
        doubts=np.array(doubts, str),
    )
    return layers, model


def _first_layers(model: SurveyModel, count: int) -> SurveyModel:
    stack = Stack(model.stack.layers[:count], model.stack.kernel, model.stack.density)
    return replace(
        model,
        stack=stack,
        nearby=NearbySources(model.blocks.points, stack, silent),
        variances=replace(model.variances, powers=model.variances.powers[: len(stack)]),
    )
