"""Fit equivalent sources to a survey, choosing whatever settings are left empty."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...i18n import tr
from ..background import Background
from ..blocks import WeightedReadings, averaged
from ..data import Sources
from ..errors import InputError, Warn, python_warning, require_finite
from ..memory import memory_limit
from ..parallel import together
from ..precision import TINY_VARIANCE
from ..progress import Progress, silent, stages
from ..rounding import significant
from ..summation.field import field_at
from ..summation.kernels import MASSES, Dipoles
from .budget import Budget
from .iterative import TOLERANCE, solve_iteratively
from .model import SurveyModel, learn_survey
from .search import Search, search
from .solvers import MOST_DIRECT, Solution, solve_directly
from .survey import ExaminedSurvey
from .targets import source_reach

# A given depth this many times less than the spacing, or more than the width, is taken for a
# slip of units. The bounds are wide, so as to refuse nothing that could be meant.
_MOST_SPACING_OVER_DEPTH, _MOST_DEPTH_OVER_SIZE = 100, 10
# Warn where the sources, if they did not cancel, would make a field ten times the data's size.
_MOST_CANCELLATION = 100
# Layers down to this many spacings make the errors between the stations.
_SPACINGS_CALIBRATED = 2.5
# Patches show this much even where the model suits the ground, since their powers are fitted to
# the readings that test them.
_USUAL_SURPRISE = 1.1
# The blocks kept for the uncertainty grow by this, until there are no more of them than sources.
_BLOCK_GROWTH = 1.5


@dataclass(frozen=True, eq=False)
class Fit:
    """Equivalent sources, and how well they match the stations.

    Attributes
    ----------
    sources : Sources
        The model, with the depth, damping and background that were used.
    survey : ExaminedSurvey
        The stations, and what was measured of their layout.
    search : Search
        Every depth tried, with its held-out error.
    predicted : ndarray, shape (n,)
        The model's field at each station, background included, in the data's unit.
    leverage : ndarray, shape (n,)
        How much of its own prediction each station decides, 0 to 1: the hat matrix's diagonal.
        The iterative solver gives an estimate.
    fit_rms : float
        The RMS of the residuals, in the data's unit.
    cv_rms : float
        The RMS error at stations left out in cross-validation, in the data's unit.
    noise_rms : float
        The standard deviation of one reading of typical weight, in the data's unit.
    background : Background
        The level and the slope, with their doubt.
    scores, suspect : ndarray, shape (n,)
        See `suspect_stations`.
    blocks : int
        How many readings the solver saw, after averaging.
    iterations : int
        0 for the direct solver.
    memory : float
        The estimated peak, in bytes.
    """

    sources: Sources
    survey: ExaminedSurvey
    search: Search
    predicted: np.ndarray
    leverage: np.ndarray
    fit_rms: float
    cv_rms: float
    blocks: int
    iterations: int
    memory: float
    noise_rms: float
    background: Background
    scores: np.ndarray
    suspect: np.ndarray

    @property
    def residuals(self) -> np.ndarray:
        """Observed less predicted, at each station."""
        return self.survey.readings.values - self.predicted


def fit_survey(
    survey: ExaminedSurvey,
    depth: float | None = None,
    damping: float | None = None,
    background: float | None = None,
    memory_gb: float | None = None,
    progress: Progress = silent,
    warn: Warn = python_warning,
    least_depth: float = 0.0,
    robust: bool = True,
    dipoles: Dipoles | None = None,
    budget: Budget | None = None,
) -> Fit:
    """Fit point masses or dipoles under the terrain by damped least squares.

    The model and the cost that its strengths c minimise are::

        field(x) = level + slope · x + Σⱼ cⱼ (x − sⱼ)·up / |x − sⱼ|³
        cost = Σᵢ (readingᵢ − field(xᵢ))² / varianceᵢ + Σⱼ (cⱼ / scaleⱼ)²

    with the places s from `place_layers`, and the rest from `learn_survey`. Each term is harmonic,
    so the model suits any component of gravity and the total-field anomaly.

    Parameters
    ----------
    survey : ExaminedSurvey
        From `examine`.
    depth : float, optional
        Of the shallowest sources, in metres below the stations. By default, cross-validated.
    damping : float, optional
        Without unit, zero or more: see `SurveyModel.damping`. By default, the likeliest.
    background : float, optional
        The level that does not decay with height, in the data's unit. By default a level and a
        slope are estimated.
    memory_gb : float, optional
        See `memory_limit`. Depths that would pass it are not tried.
    least_depth : float
        In metres. It bounds the search, and not a given `depth`.
    robust : bool
        Whether blunders and spikes lose their weight. They are found either way.
    dipoles : Dipoles, optional
        To fit instead of masses. They suit only a total-field anomaly.
    budget : Budget, optional
        Of this survey and this limit, if the caller has made one.

    Returns
    -------
    Fit

    Raises
    ------
    InputError
        If a setting is out of range, or the fit would not keep within the memory limit.

    References
    ----------
    Dampney, C. N. G. (1969). The equivalent source technique. Geophysics 34, 39–53.
    """
    check_settings(survey, depth, damping, background, memory_gb)
    readings, kernel = survey.readings, dipoles or MASSES
    budgeting, searching, learning, solving, predicting = stages(
        progress, 0.02, 0.1 if depth else 0.15, 0.5, 0.9
    )
    budget = budget or Budget(survey, memory_limit(memory_gb), budgeting)
    least_depth = budget.least_depth(depth, least_depth)
    tried = search(readings, survey.pattern, depth, least_depth, budget.is_cheap, searching, kernel)
    model = learn_survey(
        survey, tried.depth, budget.block_size(tried.depth), background, robust, learning, kernel
    )
    # Rounded as the log shows it, so that typing it in gives the very same fit.
    damping = significant(model.damping) if damping is None else damping
    blocks = model.anomalies(damping)
    solution = solve(blocks, model, solving)
    warn_of_doubts(solution, model, warn)

    places, strengths = model.stack.points, solution.strengths
    predicted, sources = together(
        lambda: field_at(readings.points, places, strengths, progress=predicting, kernel=kernel),
        lambda: fitted_sources(survey, model, solution, damping, tried.surprise, silent),
    )
    predicted += sources.background_at(readings.points)
    residuals = replace(readings, values=readings.values - predicted)
    scores, suspect, noise_rms = model.judge(residuals)
    return Fit(
        sources=sources,
        survey=survey,
        search=replace(tried, damping=damping),
        predicted=predicted,
        leverage=np.clip(solution.leverage, 0, 1)[model.block] * model.shares_of_blocks,
        fit_rms=float(np.sqrt(np.mean(residuals.values**2))),
        cv_rms=_error_of_one_reading(tried, residuals, lambda _: progress(1)),
        blocks=len(blocks),
        iterations=solution.iterations,
        memory=budget.needed(tried.depth),
        noise_rms=noise_rms,
        background=model.background,
        scores=scores,
        suspect=suspect,
    )


def check_settings(
    survey: ExaminedSurvey,
    depth: float | None,
    damping: float | None,
    background: float | None,
    memory_gb: float | None,
) -> None:
    """Refuse settings that no fit of this survey could use."""
    require_finite(tr("The depth"), depth, positive=True)
    require_finite(tr("The damping"), damping, negative=False)
    require_finite(tr("The background"), background)
    require_finite(tr("The memory limit"), memory_gb, positive=True)
    least = survey.pattern.spacing / _MOST_SPACING_OVER_DEPTH
    most = _MOST_DEPTH_OVER_SIZE * survey.pattern.size
    if depth is not None and not least <= depth <= most:
        raise InputError(
            tr(
                "A depth of {depth:g} m cannot suit stations {spacing:.3g} m apart. Give a depth "
                "of one to a few spacings, in metres, or leave it empty.",
                depth=depth,
                spacing=survey.pattern.spacing,
            )
        )


def solve(
    blocks: WeightedReadings, model: SurveyModel, progress: Progress, tolerance: float = TOLERANCE
) -> Solution:
    """The strengths of the model's sources, by whichever solver suits the count of blocks."""
    stack, powers = model.stack, model.variances.powers
    if len(blocks) <= MOST_DIRECT:
        return solve_directly(blocks, stack.points, stack.scales(powers), progress, stack.kernel)
    return solve_iteratively(blocks, stack, model.nearby, powers, progress, tolerance)


def warn_of_doubts(solution: Solution, model: SurveyModel, warn: Warn) -> None:
    """Warn of a solution that has not settled, or whose sources cancel each other."""
    if not solution.converged:
        warn(
            tr(
                "The fit had not settled after {count} iterations. Use a smaller depth or more "
                "damping, or leave both empty.",
                count=solution.iterations,
            )
        )
    stack = model.stack
    powers = np.square(solution.strengths / stack.scales(np.ones(len(stack))))
    unrelated = model.nearby.variance(np.arange(len(model.blocks)), powers, len(stack.layers))
    anomalies = model.anomalies(1).values
    if unrelated.mean() > _MOST_CANCELLATION * (np.mean(anomalies**2) + TINY_VARIANCE):
        warn(
            tr(
                "The sources fit the stations only by cancelling each other, so the field away "
                "from the stations may be far off. Use a smaller depth or more damping."
            )
        )


def fitted_sources(
    survey: ExaminedSurvey,
    model: SurveyModel,
    solution: Solution,
    damping: float,
    surprise: float,
    progress: Progress,
) -> Sources:
    """The model and its solution, as they are stored. `surprise` is that of the search."""
    stack, background = model.stack, model.background
    points, top = stack.points, stack.layers[0]
    reach = np.zeros(len(points))
    reaches = source_reach(model.blocks.points, top.depth, survey.pattern.spacing, progress)
    np.maximum.at(reach, model.nearby.under[:, 0], reaches)
    return Sources(
        easting=points[:, 0],
        northing=points[:, 1],
        upward=points[:, 2],
        strength=solution.strengths,
        layer=stack.for_sources(np.arange(len(stack.layers))),
        reach=reach,
        background=background.level,
        depth=float(top.depth),
        damping=float(damping),
        cell_size=survey.cell_size,
        height=survey.height,
        bounds=survey.bounds,
        falloff=stack.kernel.order,
        dipoles=stack.kernel if isinstance(stack.kernel, Dipoles) else None,
        centre=(float(background.centre[0]), float(background.centre[1])),
        slopes=(float(background.slopes[0]), float(background.slopes[1])),
        background_given=background.given,
        power=_calibrated_powers(model, survey.pattern.spacing, surprise),
        density=stack.density,
        detail=model.variances.detail,
        stations=stations_to_keep(model.anomalies(model.damping), top.spacing, most=len(points)),
    )


def _calibrated_powers(model: SurveyModel, spacing: float, surprise: float) -> np.ndarray:
    """The powers for the uncertainty: raised in the shallow layers to match the held-out errors.

    Real ground holds more between the lines than the readings along them let on: bodies that strike
    along them, line errors, and detail that the instrument's filter took out.
    """
    between = model.stack.depths < _SPACINGS_CALIBRATED * spacing
    factors = np.where(between, max(surprise / _USUAL_SURPRISE, 1) ** 2, 1)
    return model.variances.powers * model.stack.for_sources(factors)


def stations_to_keep(blocks: WeightedReadings, size: float, most: int) -> np.ndarray:
    """Places and standard deviations, in blocks at least `size` metres wide."""
    while len(means := averaged(blocks, size)[0]) > most:
        size *= _BLOCK_GROWTH
    return np.column_stack([means.points, means.weights**-0.5])


def _error_of_one_reading(chosen: Search, residuals: WeightedReadings, progress: Progress) -> float:
    """Validation predicts block means; a single reading also scatters about its block's mean."""
    scatter = scatter_in_blocks(residuals, chosen.block_size, progress)
    return float(np.sqrt(chosen.error**2 + scatter))


def scatter_in_blocks(readings: WeightedReadings, size: float, progress: Progress) -> float:
    """The weighted variance of readings about the means of cubes `size` metres wide."""
    means, block = averaged(readings, size, progress)
    return float(np.average((readings.values - means.values[block]) ** 2, weights=readings.weights))
