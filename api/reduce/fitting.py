"""The steps that every fit of stations takes, whatever its sources."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...formats.sources import StoredSources
from ...i18n import grouped, tr
from ...numerics.equivalent.budget import Budget
from ...numerics.equivalent.fit import Fit, fit_survey
from ...numerics.equivalent.survey import ExaminedSurvey, examine
from ...numerics.memory import in_words
from ...numerics.progress import Progress, stages
from ...numerics.rounding import significant
from ...numerics.summation.kernels import Dipoles
from ...reports.page import Page
from ...reports.reduction import add_stations
from ..data import units
from ..data.stations import Stations
from ..support.backgrounds import tell_background
from ..support.placing import Placed, place
from ..support.run import Run, origin
from ..support.targets import Target
from .products import ComputedGrid, GridTarget, choose_target

# Of the progress bar, when the stations have been read and examined.
EXAMINED = 0.04


@dataclass(frozen=True)
class FitSettings:
    """Each number is None if it is to be chosen."""

    depth: float | None
    damping: float | None
    background: float | None
    robust: bool

    def checked(self, run: Run) -> FitSettings:
        depth, damping = run.number("depth", self.depth), run.number("damping", self.damping)
        return FitSettings(depth, damping, run.number("background", self.background), self.robust)


@dataclass(frozen=True, eq=False)
class ReadySurvey:
    """Stations and a target that have passed every check that needs no fit."""

    points: Placed
    survey: ExaminedSurvey
    target: GridTarget

    def fitted(
        self,
        settings: FitSettings,
        run: Run,
        until: float,
        dipoles: Dipoles | None = None,
        budget: Budget | None = None,
    ) -> FittedSurvey:
        """The progress bar runs `until` this fraction."""
        fit = fit_survey(
            self.survey,
            settings.depth,
            settings.damping,
            settings.background,
            run.memory_gb,
            run.step(EXAMINED, until, tr("Fitting the sources")),
            run.warn,
            robust=settings.robust,
            dipoles=dipoles,
            budget=budget,
        )
        return self.with_fit(fit, settings, run)

    def with_fit(self, fit: Fit, settings: FitSettings, run: Run) -> FittedSurvey:
        """The log is told of it."""
        stations = self.points.given
        tell_fit(fit, settings.depth, settings.damping, units.shown(stations.unit), run)
        run.switch("robust", settings.robust)
        run.tell(tr("Suspect stations"), grouped(int(fit.suspect.sum())))
        frame = self.points.frame
        stored = StoredSources(fit.sources, frame, stations.name, stations.unit, stations.steps)
        return FittedSurvey(self, fit, stored, settings.robust)


@dataclass(frozen=True, eq=False)
class FittedSurvey:
    ready: ReadySurvey
    fit: Fit
    stored: StoredSources
    robust: bool
    ids: np.ndarray | None = None  # in their file, if the stations are only some of it

    def with_stations(self, page: Page, progress: Progress) -> Page:
        """The report of the grids, followed by that of the fit."""
        add_stations(page, self.fit, units.shown(self.stored.unit), self.robust, progress)
        return page

    def products(self, made: ComputedGrid, run: Run) -> dict[str, Any]:
        """The attributes of `ReducedStations`."""
        fit, points = self.fit, self.ready.points
        stations = points.given
        columns = {
            "predicted": fit.predicted,
            "residual": fit.residuals,
            "score": fit.scores,
            "suspect": fit.suspect.astype(int),
        }
        if self.ids is not None:
            columns = {"row": self.ids, "value": stations.value, **columns}
        title = tr("Misfits of {name}", name=stations.title)
        known = {
            name: stations.unit for name in ("value", "predicted", "residual") if name in columns
        }

        def draw(progress: Progress) -> Page:
            mapping, listing = stages(progress, 0.6)
            return self.with_stations(made.page(mapping), listing)

        return {
            "record": run.record(),
            "draw": draw,
            "grid": replace(made.grid, kind=stations.kind),
            "sources": replace(self.stored, steps=made.grid.steps),
            "residuals": points.table(title, columns, known, run),
            "depth_used": fit.sources.depth,
            "damping_used": fit.sources.damping,
            "background_used": fit.sources.background,
            "cell_size_used": made.layout.cell_size,
            "fit_rms": fit.fit_rms,
            "cv_rms": fit.cv_rms,
            "noise_rms": fit.noise_rms,
            "uncertainty": made.uncertainty,
        }


def ready_survey(
    stations: Stations, wanted: Target, max_distance: float | None, run: Run
) -> ReadySurvey:
    points = place(stations, run, run.step(0, EXAMINED / 2, tr("Reading the stations")))
    survey = examine(points.readings(), run.step(EXAMINED / 2, EXAMINED), run.warn)
    return with_target(points, survey, wanted, max_distance, run)


def with_target(
    points: Placed, survey: ExaminedSurvey, wanted: Target, max_distance: float | None, run: Run
) -> ReadySurvey:
    spacing = significant(survey.pattern.spacing, 3)
    run.tell(
        tr("Layout"),
        tr("lines about {spacing:g} m apart", spacing=spacing)
        if survey.pattern.in_lines
        else tr("stations about {spacing:g} m apart", spacing=spacing),
    )
    defaults = survey.bounds, survey.cell_size, survey.height
    target = choose_target(
        wanted, max_distance, points.frame, defaults, survey.readings.points, run
    )
    return ReadySurvey(points, survey, target)


def tell_fit(fit: Fit, depth: float | None, damping: float | None, unit: str, run: Run) -> None:
    """The depth and the damping are as they were given, or None for each that was chosen."""
    sources = fit.sources
    run.tell(tr("Depth"), f"{sources.depth:g} m{origin(depth)}")
    run.tell(tr("Damping"), f"{sources.damping:g}{origin(damping)}")
    tell_background(fit.background, unit, run)
    run.tell(
        tr("Sources"),
        tr("{count:,} in {layers} layers", count=len(sources), layers=int(sources.layer.max()) + 1),
    )
    run.tell(
        tr("Solver"),
        tr(
            "fast, {count} iterations on {blocks:,} averaged readings",
            count=fit.iterations,
            blocks=fit.blocks,
        )
        if fit.iterations
        else tr("direct, on {blocks:,} distinct readings", blocks=fit.blocks),
    )
    run.tell(tr("Memory estimated"), in_words(fit.memory))
    run.tell(tr("Noise of one reading"), f"{fit.noise_rms:.3g} {unit}")
    run.tell(tr("RMS misfit at the stations"), f"{fit.fit_rms:.4g} {unit}")
    run.tell(tr("RMS error at held-out stations"), f"{fit.cv_rms:.4g} {unit}")
