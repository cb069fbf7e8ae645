"""Reduce a grid on one surface to points on another, by any of three methods."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ...i18n import tr
from ..background import Background, estimate_background
from ..data import DrapedGrid
from ..equivalent.budget import BLOCKS_PER_SOURCE
from ..equivalent.deviations import predict_uncertainty
from ..equivalent.fit import Fit, fit_survey
from ..equivalent.prediction import predict
from ..equivalent.survey import ExaminedSurvey
from ..errors import InputError, Warn, python_warning, require_finite
from ..holes import filled
from ..layered.layers import DENSE
from ..precision import CONSTANT_DATA
from ..progress import Progress, silent, stages
from ..summation.field import field_at
from .edges import RIM_IN_LIFTS, distance_from_edge, share_at_edge
from .iteration import Convergence
from .layer import Targets, continue_by_layer
from .sheet import normals

# On a grid with more cells, equivalent sources are kept deep enough to average it to this many
# blocks. More would leave less detail to the dipole layer, and take longer.
_MOST_BLOCKS = 100_000
# A layer's RMS misfit, over the grid's standard deviation. That is about the method's own error
# at its best, so more iterations would gain little.
_TOLERANCE = 3e-4
# A dipole layer that the user chose leaves at most this share of what it is given, so that it runs
# even where the background's course has already matched the grid.
_LEFT_BY_LAYER = 0.5
# The tolerance over the grid's peak, at least, since the sums are in single precision.
_LEAST_TOLERANCE = 1e-6
# Cells over which the layer's values taper. More make a gentler edge, and invent more data.
_MARGIN = 6
# Sources lie this much deeper than the target's deepest point, to leave it clear of them. Any
# deeper, they would more often lie below the real bodies, and match those only by cancelling.
_DEPTH_OVER_DROP = 1.45
# The greatest drop over the grid's width. Sources any deeper could hold next to no detail.
_MOST_DROP = 0.25
# In cells. A layer's target may dip this far below it, as one resampled from the surface does.
_DROP_ALLOWANCE = 0.05
# Warn if the anomaly at the edge is this share of its size within. Less would warn of the tails
# that every grid cuts off.
_RUNS_OFF = 0.45
# Warn above this slope, in degrees, where cells are twice as far apart as on the map.
_STEEP = 60.0
# A reduction's peak memory; benchmarks/grids.py measures it.
BYTES_PER_CELL = 1500


class DrapedMethod(IntEnum):
    """What stands in for the real bodies.

    Point sources under the surface (Dampney) can also continue downward. Dipoles on the surface,
    vertical (Nakatsuka) or normal to it (Bhattacharyya and Chan), give the field only above it.
    """

    EQUIVALENT_SOURCES = 0
    VERTICAL_DIPOLES = 1
    NORMAL_DIPOLES = 2


@dataclass(frozen=True)
class DrapedSettings:
    """How to reduce a grid. What is left as None is chosen from the data.

    Attributes
    ----------
    method : DrapedMethod
    depth, damping : float, optional
        Of equivalent sources: in metres below the surface, and without unit.
    background : float, optional
        The level that does not decay with height, in the data's unit.
    treat_edges : bool
        Whether a dipole layer gets the background's course and a tapered margin. The papers'
        layers have neither.
    memory_gb : float, optional
        The limit for the fit of equivalent sources; see `memory_limit`.
    """

    method: DrapedMethod = DrapedMethod.EQUIVALENT_SOURCES
    depth: float | None = None
    damping: float | None = None
    background: float | None = None
    treat_edges: bool = True
    memory_gb: float | None = None


@dataclass(frozen=True, eq=False)
class DrapedReduction:
    """A grid's field on another surface.

    Attributes
    ----------
    values : ndarray, shape (n,)
        At each target, background included, in the data's unit.
    spoiled : ndarray of bool, shape (n,)
        Whether each target is in the rim that edge effects spoil.
    background : Background
        The level and the slope that were used.
    slopes : ndarray, shape (rows, columns)
        Of each input cell, in degrees.
    fit : Fit or None
        Of equivalent sources, if they were the method.
    convergence : Convergence or None
        Of the dipole layer, if there was one.
    """

    values: np.ndarray
    spoiled: np.ndarray
    background: Background
    slopes: np.ndarray
    fit: Fit | None
    convergence: Convergence | None

    @property
    def iterations(self) -> int:
        """Of the fit and of the layer together."""
        layer = len(self.convergence.changes) if self.convergence else 0
        return layer + (self.fit.iterations if self.fit else 0)


def reduce_draped(
    grid: DrapedGrid,
    survey: ExaminedSurvey,
    targets: Targets,
    settings: DrapedSettings,
    progress: Progress = silent,
    warn: Warn = python_warning,
) -> DrapedReduction:
    """Continue a grid from the surface that it lies on to any points.

    `fit_survey` has the formulas of equivalent sources, and `Sheet` those of the dipole layers. On
    a large grid with automatic settings the equivalent sources are kept few, and a layer of normal
    dipoles carries the detail that they miss.

    Parameters
    ----------
    grid : DrapedGrid
        Any component of gravity, or the total-field anomaly. Coordinates are in metres.
    survey : ExaminedSurvey
        The grid's cells, from `examine(grid.stations())`.
    targets : Targets
    settings : DrapedSettings

    Returns
    -------
    DrapedReduction

    Raises
    ------
    InputError
        If the targets lie too far below the surface for the method, or a layer does not settle.

    References
    ----------
    Dampney, C. N. G. (1969). The equivalent source technique. Geophysics 34, 39–53.

    Nakatsuka, T. (1981). Reduction of magnetic anomalies to and from an arbitrary surface.

    Bhattacharyya, B. K. and Chan, K. C. (1977). Reduction of magnetic and gravity data on an
    arbitrary surface acquired in a region of high topographic relief. Geophysics 42, 1411–1430.
    """
    require_finite(tr("The background"), settings.background)
    surface = replace(grid, upward=filled(np.where(grid.known, grid.upward, np.nan)))
    lift = targets.points[:, 2] - targets.of(surface.upward, order=1)
    drop = -float(lift.min())
    _check_drop(drop, cell=max(grid.steps), size=survey.pattern.size, method=settings.method)
    slopes = _slopes(surface)
    _warn_if_steep(slopes, warn)
    spoiled = targets.of(distance_from_edge(grid), order=1) < RIM_IN_LIFTS * np.abs(lift)

    # Point sources carry all, some or none of the field, and a dipole layer the remainder.
    fit, readings = None, survey.readings
    if settings.method == DrapedMethod.EQUIVALENT_SOURCES:
        large = _is_large(survey, settings)
        fitting, predicting, reducing = stages(progress, *((0.45, 0.5) if large else (0.85, 1)))
        fit = _fit(grid, survey, settings, drop, fitting, warn)
        background = fit.background
        easting, northing, upward = targets.points.T
        values = predict(fit.sources, easting, northing, upward, progress=predicting, warn=warn)
        remainder = fit.residuals if large else np.zeros(len(readings))
    else:
        estimating, removing, restoring, reducing = stages(progress, 0.06, 0.11, 0.16)
        size = survey.pattern.size
        background = estimate_background(readings, size, settings.background, progress=estimating)
        remainder = readings.values - background.at(*readings.points.T[:2])
        values = background.at(*targets.points.T[:2])
        if settings.treat_edges:
            remainder -= _course(background, readings.points, removing)
            values += _course(background, targets.points, restoring)
    _warn_if_cut_off(grid, background, warn)

    anomaly = readings.values - background.at(*readings.points.T[:2])
    remaining = float(np.sqrt(np.mean(remainder**2)))
    wanted = _TOLERANCE * float(anomaly.std())
    tolerance = max(
        wanted if fit else min(wanted, _LEFT_BY_LAYER * remaining),
        _LEAST_TOLERANCE * float(np.abs(anomaly).max()),
        CONSTANT_DATA * abs(background.level),
    )
    convergence = None
    if remaining > tolerance:
        gridded = np.full(grid.values.shape, np.nan)
        gridded[grid.known] = remainder
        detail, convergence = continue_by_layer(
            replace(grid, values=gridded),
            targets,
            vertical=settings.method == DrapedMethod.VERTICAL_DIPOLES,
            margin=_MARGIN if fit or settings.treat_edges else 0,
            tolerance=tolerance,
            progress=reducing,
        )
        values += detail
    return DrapedReduction(
        values=values,
        spoiled=spoiled,
        background=background,
        slopes=slopes,
        fit=fit,
        convergence=convergence,
    )


def draped_uncertainty(
    grid: DrapedGrid,
    survey: ExaminedSurvey,
    targets: Targets,
    settings: DrapedSettings,
    reduction: DrapedReduction,
    progress: Progress = silent,
) -> np.ndarray:
    """One standard deviation (n,) of what `reduce_draped` made of the same arguments.

    A dipole layer has no model of its error. It is given that of equivalent sources, and in
    quadrature its difference from them.
    """
    fitting, predicting, kriging = stages(progress, *((0, 0) if reduction.fit else (0.5, 0.6)))
    fit = reduction.fit or _fit(grid, survey, settings, 0.0, fitting, lambda _: None)
    easting, northing, upward = targets.points.T
    difference = 0 * reduction.values
    if not reduction.fit:
        field = predict(fit.sources, easting, northing, upward, progress=predicting)
        difference = reduction.values - field
    deviation = predict_uncertainty(fit.sources, easting, northing, upward, progress=kriging)
    return np.hypot(deviation, difference)


def _is_large(survey: ExaminedSurvey, settings: DrapedSettings) -> bool:
    automatic = settings.depth is None and settings.damping is None
    return automatic and len(survey.readings) > _MOST_BLOCKS


def _fit(
    grid: DrapedGrid,
    survey: ExaminedSurvey,
    settings: DrapedSettings,
    drop: float,
    progress: Progress,
    warn: Warn,
) -> Fit:
    for_few_blocks = _depth_for_few_blocks(grid) if _is_large(survey, settings) else 0
    return fit_survey(
        survey,
        depth=settings.depth,
        damping=settings.damping,
        background=settings.background,
        memory_gb=settings.memory_gb,
        progress=progress,
        warn=warn,
        least_depth=max(for_few_blocks, _DEPTH_OVER_DROP * drop),
        robust=False,
    )


def _course(background: Background, points: np.ndarray, progress: Progress) -> np.ndarray:
    """As `Background.course`, by the sum that suits a million points."""
    sources, kernel = background.sources, background.kernel
    return field_at(points, sources, background.strengths, progress=progress, kernel=kernel)


def _depth_for_few_blocks(grid: DrapedGrid) -> float:
    area = np.prod(grid.steps) * int(grid.known.sum())
    return DENSE * BLOCKS_PER_SOURCE * np.sqrt(area / _MOST_BLOCKS)


def _warn_if_steep(slopes: np.ndarray, warn: Warn) -> None:
    steepest = float(np.nanmax(slopes))
    if steepest > _STEEP:
        warn(
            tr(
                "The surface is as steep as {slope:.0f}°, where its cells are too far apart to "
                "give a sure result. Check that its heights are right and in metres.",
                slope=steepest,
            )
        )


def _warn_if_cut_off(grid: DrapedGrid, background: Background, warn: Warn) -> None:
    share = share_at_edge(grid, background)
    if share > _RUNS_OFF:
        warn(
            tr(
                "The anomaly runs off the grid: at the edge it is {share:.0%} as strong as within. "
                "The result is unsure towards the edges; use a wider grid if you have one.",
                share=share,
            )
        )


def _slopes(surface: DrapedGrid) -> np.ndarray:
    east, north, up = np.moveaxis(normals(surface), 2, 0)
    return np.where(surface.known, np.degrees(np.arctan2(np.hypot(east, north), up)), np.nan)


def _check_drop(drop: float, cell: float, size: float, method: DrapedMethod) -> None:
    if drop > _MOST_DROP * size:
        raise InputError(
            tr(
                "The target is as much as {drop:,.0f} m below the grid's surface, too far to "
                "continue a grid {size:,.0f} m wide. Raise the target.",
                drop=drop,
                size=size,
            )
        )
    if method != DrapedMethod.EQUIVALENT_SOURCES and drop > _DROP_ALLOWANCE * cell:
        raise InputError(
            tr(
                "The target is as much as {drop:,.1f} m below the grid's surface, and a dipole "
                "layer gives the field only above itself. Raise the target, or use equivalent "
                "sources.",
                drop=drop,
            )
        )
