"""Fit equivalent sources to a survey, choosing whatever settings are left empty."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...i18n import tr
from ..background import Background, survey_background
from ..blocks import Readings, averaged
from ..data import Sources
from ..errors import InputError, Warn, python_warning, require_finite
from ..memory import memory_limit
from ..parallel import single_threaded_blas
from ..progress import Progress, portion, silent
from ..summation.field import field_at
from ..summation.matrix import FieldMatrix
from .budget import Budget
from .layers import Layer, place_layers, restrained, stacked
from .pattern import local_spacing
from .search import Search, search
from .solvers import MOST_DIRECT, Solution, solve_directly, solve_iteratively
from .survey import Survey

_REACH_OVER_SPACING = 2.0


@dataclass(frozen=True, eq=False)
class Fit:
    sources: Sources
    survey: Survey
    search: Search  # every setting tried
    predicted: np.ndarray  # at each station
    leverage: np.ndarray  # how much of its own prediction each station decides, 0 to 1
    fit_rms: float
    cv_rms: float
    blocks: int  # readings that the solver saw, after averaging
    iterations: int  # 0 for the direct solver
    memory: float  # the estimate, in bytes

    @property
    def residuals(self) -> np.ndarray:
        """Observed less predicted."""
        return self.survey.readings.values - self.predicted


def fit_survey(
    survey: Survey,
    depth: float | None = None,
    damping: float | None = None,
    background: float | None = None,
    memory_gb: float | None = None,
    progress: Progress = silent,
    warn: Warn = python_warning,
    least_depth: float = 0.0,
    estimate: Background | None = None,
) -> Fit:
    """`least_depth` bounds only the search. `estimate` saves working out the background again."""
    _check_settings(survey, depth, damping, background, memory_gb)
    pattern, given = survey.pattern, depth is not None and damping is not None
    budget = Budget(survey, memory_limit(memory_gb), portion(progress, 0, 0.02))
    least_depth = budget.least_depth(depth, least_depth)
    estimate = estimate or survey_background(
        survey.readings, pattern.size, portion(progress, 0.02, 0.04)
    )
    background = estimate.level if background is None else background
    readings = replace(survey.readings, values=survey.readings.values - background)

    search_end = 0.12 if given else 0.2 if depth else 0.4
    searched, progress = portion(progress, 0.04, search_end), portion(progress, search_end, 1)
    tried = search(readings, pattern, depth, damping, least_depth, portion(searched, 0, 0.9))
    depth, damping = tried.depth, tried.damping
    # Judged afresh, so that typing the chosen settings in gives the very same fit.
    judged = (
        tried if given else search(readings, pattern, depth, damping, 0, portion(searched, 0.9, 1))
    )

    blocks, block = averaged(readings, budget.block_size(depth), portion(progress, 0, 0.03))
    layers = place_layers(blocks.points, depth, pattern.size, portion(progress, 0.03, 0.06))
    layers = restrained(layers, blocks, judged.source_variance)
    fitted = replace(blocks, weights=blocks.weights / max(damping, 1e-30))
    if estimate.beyond:
        weights = estimate.beyond.weights * judged.source_variance
        fitted = fitted.joined(replace(estimate.beyond, weights=weights))
    solution = _solve(fitted, layers, portion(progress, 0.06, 0.85))
    if not solution.converged:
        warn(
            tr(
                "The fit had not settled after {count} iterations. Use a smaller depth or more "
                "damping, or leave both empty.",
                count=solution.iterations,
            )
        )
    _warn_of_strain(judged, warn)
    sources = _sources(survey, layers, solution, background, damping, portion(progress, 0.85, 0.87))
    field = field_at(
        readings.points, sources.points, sources.strength, None, portion(progress, 0.87, 1)
    )

    residuals = readings.values - field
    share = readings.weights / blocks.weights[block]
    return Fit(
        sources=sources,
        survey=survey,
        search=tried,
        predicted=field + background,
        leverage=np.clip(solution.leverage, 0, 1)[block] * share,
        fit_rms=float(np.sqrt(np.mean(residuals**2))),
        cv_rms=_error_of_one_reading(judged, replace(readings, values=residuals), progress),
        blocks=len(blocks),
        iterations=solution.iterations,
        memory=budget.needed(depth),
    )


def _check_settings(
    survey: Survey,
    depth: float | None,
    damping: float | None,
    background: float | None,
    memory_gb: float | None,
) -> None:
    require_finite(tr("The depth"), depth, positive=True)
    require_finite(tr("The damping"), damping, negative=False)
    require_finite(tr("The background"), background)
    require_finite(tr("The memory limit"), memory_gb, positive=True)
    low, high = survey.pattern.spacing / 100, 10 * survey.pattern.size
    if depth is not None and not low <= depth <= high:
        raise InputError(
            tr(
                "A depth of {depth:g} m cannot suit stations {spacing:.3g} m apart. Give a depth "
                "of one to a few spacings, in metres, or leave it empty.",
                depth=depth,
                spacing=survey.pattern.spacing,
            )
        )


def _solve(blocks: Readings, layers: list[Layer], progress: Progress) -> Solution:
    if len(blocks) <= MOST_DIRECT:
        return solve_directly(blocks, layers, progress)
    with single_threaded_blas():
        matrix = FieldMatrix(blocks.points, stacked(layers)[0], portion(progress, 0, 0.03))
        return solve_iteratively(blocks, layers, matrix, portion(progress, 0.03, 1))


def _warn_of_strain(judged: Search, warn: Warn) -> None:
    if judged.strain > 100:
        warn(
            tr(
                "The sources fit the stations only by cancelling each other, so the field away "
                "from the stations may be far off. Use a smaller depth or more damping."
            )
        )


def _sources(
    survey: Survey,
    layers: list[Layer],
    solution: Solution,
    background: float,
    damping: float,
    progress: Progress,
) -> Sources:
    points, top = stacked(layers)[0], layers[0]
    reach = np.zeros(len(points))
    spacing = local_spacing(points[: top.surveyed], survey.pattern.spacing, progress)
    # A source may lie 0.35 depths from its stations. Few distinct values keep the mask quick.
    reach[: top.surveyed] = top.depth / 2.5 + _REACH_OVER_SPACING * survey.pattern.spacing * 2 ** (
        np.round(2 * np.log2(spacing / survey.pattern.spacing)) / 2
    )
    return Sources(
        easting=points[:, 0],
        northing=points[:, 1],
        upward=points[:, 2],
        strength=solution.strengths,
        layer=np.repeat(np.arange(len(layers)), [len(layer.points) for layer in layers]),
        reach=reach,
        background=float(background),
        depth=float(top.depth),
        damping=float(damping),
        cell_size=survey.cell_size,
        height=survey.height,
        bounds=survey.bounds,
    )


def _error_of_one_reading(judged: Search, residuals: Readings, progress: Progress) -> float:
    """Validation predicts block means; a single reading also scatters about its block's mean."""
    means, block = averaged(residuals, judged.block_size, portion(progress, 1, 1))
    scatter = np.average((residuals.values - means.values[block]) ** 2, weights=residuals.weights)
    return float(np.sqrt(judged.error**2 + scatter))
