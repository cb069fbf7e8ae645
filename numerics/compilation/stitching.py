"""Join the tiles and the deep layers into one fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..blocks import WeightedReadings, block_means, block_numbers, one_of_each
from ..data import Sources
from ..equivalent.fit import Fit, stations_to_keep
from ..equivalent.search import Search
from ..equivalent.survey import ExaminedSurvey
from ..layered.layers import DEPTH_RATIO
from ..progress import Progress
from ..summation.field import field_at
from ..summation.kernels import MASSES
from .levels import FittedLayers
from .planning import TilePlan
from .recipe import Recipe
from .tile import Misfits


def stitched_sources(
    tiles: Sequence[FittedLayers], deep: FittedLayers | None, recipe: Recipe, survey: ExaminedSurvey
) -> Sources:
    """Each source has the tiles' strengths in their shares. `survey` gives the grid's defaults."""
    parts = [*tiles, deep] if deep else list(tiles)

    def joined(name: str) -> np.ndarray:
        return np.concatenate([getattr(part, name) for part in parts])

    points, layer, share = joined("points"), joined("layer"), joined("share")
    spacing = recipe.depth / recipe.density
    nodes = np.round(
        (points[:, :2] - recipe.whole.origin) / (spacing * DEPTH_RATIO**layer)[:, None]
    )
    source = block_numbers(np.column_stack([layer, nodes]), 1.0)
    del nodes
    one = one_of_each(np.arange(len(source)), source)
    upward, power = block_means(np.column_stack([points[:, 2], joined("power")]), source, share).T
    reach = np.zeros(len(one))
    np.maximum.at(reach, source, joined("reach"))
    stations = joined("stations")
    if len(stations) > len(one):
        kept = WeightedReadings(stations[:, :3], np.zeros(len(stations)), stations[:, 3] ** -2.0)
        stations = stations_to_keep(kept, spacing, most=len(one))
    plane = parts[-1].background
    return Sources(
        easting=points[one, 0],
        northing=points[one, 1],
        upward=upward,
        strength=np.bincount(source, share * joined("strength")),
        layer=layer[one],
        reach=reach,
        background=plane.level,
        depth=recipe.depth,
        damping=_typical([tile.damping for tile in tiles]),
        cell_size=survey.cell_size,
        height=survey.height,
        bounds=survey.bounds,
        falloff=MASSES.order,
        centre=(float(plane.centre[0]), float(plane.centre[1])),
        slopes=(float(plane.slopes[0]), float(plane.slopes[1])),
        background_given=plane.given,
        power=power,
        density=recipe.density,
        detail=_typical([tile.detail for tile in tiles]),
        stations=stations,
    )


def stitched_fit(
    tiles: Sequence[FittedLayers],
    deep: FittedLayers | None,
    misfits: Misfits,
    plan: TilePlan,
    survey: ExaminedSurvey,
    search: Search,
    progress: Progress,
) -> tuple[Fit, np.ndarray, float]:
    """The fit of the whole survey.

    Returns
    -------
    fit : Fit
        Its arrays are of the readings that the tiles kept, and its leverage is not known.
    rows : ndarray of int
        Those readings' rows, in rising order.
    seam : float
        The RMS by which stitching moved the field near the borders, in the data's unit.
    """
    sources = stitched_sources(tiles, deep, plan.recipe, survey)
    order = np.argsort(misfits.rows)
    readings = WeightedReadings(misfits.points, misfits.values, misfits.weights).take(order)
    predicted = field_at(readings.points, sources.points, sources.strength, None, progress, MASSES)
    predicted += sources.background_at(readings.points)
    count = misfits.counts.sum()
    squares = misfits.squares if len(order) < count else np.square(readings.values - predicted)
    scatter = np.average(misfits.scatter, weights=misfits.counts)
    fit = Fit(
        sources=sources,
        survey=replace(survey, readings=readings),
        search=replace(search, damping=sources.damping),
        predicted=predicted,
        leverage=np.broadcast_to(np.nan, len(order)),
        fit_rms=float(np.sqrt(squares.sum() / count)),
        cv_rms=float(np.sqrt(search.error**2 + scatter)),
        blocks=int(misfits.blocks.sum()),
        iterations=max(tile.iterations for tile in tiles),
        memory=plan.memory,
        noise_rms=_typical(misfits.noise, misfits.counts),
        background=(deep or tiles[0]).background,
        scores=misfits.scores[order],
        suspect=misfits.suspect[order],
    )
    moved = (predicted - misfits.predicted[order])[_near_borders(readings.points, plan)]
    return fit, misfits.rows[order], float(np.sqrt(np.square(moved).sum() / max(len(moved), 1)))


def _near_borders(points: np.ndarray, plan: TilePlan) -> np.ndarray:
    """Whether each point lies where tiles share the sources."""
    near = np.zeros(len(points), bool)
    for tile in plan.tiles:
        west, south, east, north = tile.core.bounds(plan.recipe.blocking)
        inside = np.flatnonzero((points[:, 0] >= west) & (points[:, 0] < east))
        inside = inside[(points[inside, 1] >= south) & (points[inside, 1] < north)]
        near[inside] = tile.shares(points[inside], plan.recipe.blend) < 1
    return near


def _typical(values: Sequence[float] | np.ndarray, counts: np.ndarray | None = None) -> float:
    """The median, with each value taken so many times."""
    order = np.argsort(values)
    running = np.cumsum(np.ones(len(order)) if counts is None else counts[order])
    return float(values[order[np.searchsorted(running, running[-1] / 2)]])
