"""Reduce a grid on one surface to points on another, by any of three methods."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ...i18n import tr
from ..background import survey_background
from ..data import DrapedGrid
from ..equivalent.budget import BLOCKS_PER_DEPTH
from ..equivalent.fit import Fit, fit_survey
from ..equivalent.prediction import predict
from ..equivalent.survey import Survey
from ..errors import InputError, Warn, python_warning, require_finite
from ..holes import filled
from ..progress import Progress, portion, silent
from ..summation.field import field_at
from .edges import RIM_IN_LIFTS, distance_from_edge, regional_sources, share_at_edge
from .iteration import Convergence
from .layer import Targets, continue_by_layer
from .sheet import normals

_MOST_BLOCKS = 100_000
_TOLERANCE = 3e-4  # of the grid's standard deviation
_MARGIN = 6
# Sources lie this much deeper than the target's deepest point, to leave it clear of them.
_DEPTH_OVER_DROP = 1.6
_RUNS_OFF = 0.45
_STEEP = 60.0
BYTES_PER_CELL = 1500


class Method(IntEnum):
    EQUIVALENT_SOURCES = 0
    VERTICAL_DIPOLES = 1  # Nakatsuka
    NORMAL_DIPOLES = 2  # Bhattacharyya and Chan


@dataclass(frozen=True)
class Settings:
    method: Method = Method.EQUIVALENT_SOURCES
    depth: float | None = None
    damping: float | None = None
    background: float | None = None
    treat_edges: bool = True
    memory_gb: float | None = None


@dataclass(frozen=True, eq=False)
class Reduction:
    values: np.ndarray  # at each target
    spoiled: np.ndarray  # whether each is in the rim that edge effects spoil
    background: float
    slopes: np.ndarray  # of each input cell, in degrees
    fit: Fit | None  # of equivalent sources
    convergence: Convergence | None  # of a dipole layer

    @property
    def iterations(self) -> int:
        layer = len(self.convergence.changes) if self.convergence else 0
        return layer + (self.fit.iterations if self.fit else 0)


def reduce_draped(
    grid: DrapedGrid,
    survey: Survey,
    targets: Targets,
    settings: Settings,
    progress: Progress = silent,
    warn: Warn = python_warning,
) -> Reduction:
    """`survey` is the grid's cells, examined."""
    require_finite(tr("The background"), settings.background)
    surface = replace(grid, upward=filled(np.where(grid.known, grid.upward, np.nan)))
    lift = targets.points[:, 2] - targets.of(surface.upward, order=1)
    _check_drop(-float(lift.min()), max(grid.steps), survey.pattern.size, settings.method)
    slopes = _slopes(surface)
    if (steepest := float(np.nanmax(slopes))) > _STEEP:
        warn(
            tr(
                "The surface is as steep as {slope:.0f}°, where its cells are too far apart to "
                "give a sure result. Check that its heights are right and in metres.",
                slope=steepest,
            )
        )
    estimate = survey_background(
        survey.readings, survey.pattern.size, portion(progress, 0.01, 0.02)
    )
    background = estimate.level if settings.background is None else settings.background
    if (share := share_at_edge(grid, background)) > _RUNS_OFF:
        warn(
            tr(
                "The anomaly runs off the grid: at the edge it is {share:.0%} as strong as within. "
                "The result is unsure towards the edges; use a wider grid if you have one.",
                share=share,
            )
        )
    spoiled = targets.of(distance_from_edge(grid), order=1) < RIM_IN_LIFTS * np.abs(lift)

    fit, remainder, rest = None, survey.readings.values - background, portion(progress, 0.03, 1)
    values, margin = np.full(len(lift), float(background)), _MARGIN
    tolerance = max(_TOLERANCE * float(remainder.std()), 1e-6 * float(np.abs(remainder).max()))
    if settings.method == Method.EQUIVALENT_SOURCES:
        # A large grid's sources are kept few, and a layer carries the detail that they miss.
        large = len(remainder) > _MOST_BLOCKS and settings.depth is settings.damping is None
        least = BLOCKS_PER_DEPTH * np.sqrt(np.prod(grid.steps) * len(remainder) / _MOST_BLOCKS)
        least = max(least if large else 0, -_DEPTH_OVER_DROP * float(lift.min()))
        fitting, rest = (portion(rest, 0, 0.5), portion(rest, 0.5, 1)) if large else (rest, rest)
        given = settings.depth, settings.damping, background, settings.memory_gb
        fit = fit_survey(survey, *given, portion(fitting, 0, 0.85), warn, least, estimate)
        x, y, z = targets.points.T
        values = predict(fit.sources, x, y, z, progress=portion(fitting, 0.85, 1), warn=warn)
        remainder = fit.residuals if large else 0 * remainder
    elif not settings.treat_edges:
        margin = 0
    elif sources := regional_sources(
        grid, survey, replace(estimate, level=background), portion(rest, 0, 0.03)
    ):
        regional = sources.points, sources.strength, None
        remainder -= field_at(survey.readings.points, *regional, portion(rest, 0.03, 0.08))
        values += field_at(targets.points, *regional, portion(rest, 0.08, 0.13))
        rest = portion(rest, 0.13, 1)

    convergence = None
    if np.sqrt(np.mean(remainder**2)) > tolerance:
        left = np.full(grid.values.shape, np.nan)
        left[grid.known] = remainder
        vertical = settings.method == Method.VERTICAL_DIPOLES
        detail, convergence = continue_by_layer(
            replace(grid, values=left), targets, vertical, margin, tolerance, rest
        )
        values += detail
    return Reduction(values, spoiled, background, slopes, fit, convergence)


def _slopes(surface: DrapedGrid) -> np.ndarray:
    east, north, up = np.moveaxis(normals(surface), 2, 0)
    return np.where(surface.known, np.degrees(np.arctan2(np.hypot(east, north), up)), np.nan)


def _check_drop(drop: float, cell: float, size: float, method: Method) -> None:
    if drop > size / 4:
        raise InputError(
            tr(
                "The target is as much as {drop:,.0f} m below the grid's surface, too far to "
                "continue a grid {size:,.0f} m wide. Raise the target.",
                drop=drop,
                size=size,
            )
        )
    if method != Method.EQUIVALENT_SOURCES and drop > 0.05 * cell:
        raise InputError(
            tr(
                "The target is as much as {drop:,.1f} m below the grid's surface, and a dipole "
                "layer gives the field only above itself. Raise the target, or use equivalent "
                "sources.",
                drop=drop,
            )
        )
