"""The steps of lodeline:reducepoints."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...formats.sources import StoredSources, to_table
from ...i18n import grouped, tr
from ...numerics.equivalent.fit import Fit, fit_survey
from ...numerics.equivalent.survey import examine
from ...numerics.equivalent.suspects import suspect_stations
from ...numerics.errors import InputError
from ...numerics.progress import Progress, portion
from ...reports.reduction import reduction_report
from ..inputs.stations import Points, read_points
from ..job import Job
from ..outputs.layers import write_extended, write_new_points
from ..outputs.look import Look, Style
from .products import choose_target, deliver_grid, field_unit, tell_fit


def reduce_points(job: Job) -> dict[str, Any]:
    outputs = job.outputs
    if "SOURCES" in outputs.staged and outputs.staged["SOURCES"].suffix.lower() != ".gpkg":
        raise InputError(
            tr("Other formats would lose part of the fitted sources. End their name with .gpkg.")
        )
    depth, damping, background, memory = map(
        job.number, ("DEPTH", "DAMPING", "BACKGROUND", "MEMORY_LIMIT")
    )
    points = read_points(job, job.step(0, 0.1, tr("Reading the stations")))
    survey = examine(points.stations(), job.step(0.1, 0.12), job.warn)
    spacing = float(f"{survey.pattern.spacing:.3g}")
    job.tell(
        tr("Layout"),
        tr("lines about {spacing:g} m apart", spacing=spacing)
        if survey.pattern.in_lines
        else tr("stations about {spacing:g} m apart", spacing=spacing),
    )
    target = choose_target(
        job, points.frame, survey.bounds, survey.cell_size, survey.height, survey.readings.points
    )

    fitting = job.step(0.12, 0.8, tr("Fitting the sources"))
    fit = fit_survey(survey, depth, damping, background, memory, fitting, job.warn)
    stored = StoredSources(fit.sources, points.frame, points.fields["VALUE_FIELD"], job.unit())
    tell_fit(job, fit, field_unit(stored))
    grid, story = deliver_grid(job, stored, target, job.step(0.8, 0.9, tr("Computing the grid")))

    writing = job.step(0.9, 1, tr("Writing the results"))
    if outputs.wants("RESIDUALS") or outputs.wants("REPORT"):
        scores, suspect = suspect_stations(fit, portion(writing, 0, 0.1))
        job.tell(tr("Suspect stations"), grouped(int(suspect.sum())))
        if outputs.wants("REPORT"):
            page = reduction_report(story, grid, fit, scores, suspect, portion(writing, 0.1, 0.4))
            outputs.page("REPORT", page)
        if outputs.wants("RESIDUALS"):
            _write_residuals(job, points, fit, scores, suspect, portion(writing, 0.4, 0.8))
    if outputs.wants("SOURCES"):
        xyz, columns = to_table(stored)
        write_new_points(job, "SOURCES", xyz, points.frame, columns, portion(writing, 0.8, 1))
        outputs.present(
            "SOURCES", tr("Sources of {field}", field=stored.field), Style(Look.SOURCES)
        )
    return {
        "DEPTH_USED": fit.sources.depth,
        "DAMPING_USED": fit.sources.damping,
        "BACKGROUND_USED": fit.sources.background,
        "CELL_SIZE_USED": target.layout.cell_size,
        "FIT_RMS": fit.fit_rms,
        "CV_RMS": fit.cv_rms,
    }


def _write_residuals(
    job: Job, points: Points, fit: Fit, scores: np.ndarray, suspect: np.ndarray, progress: Progress
) -> None:
    columns = {
        "predicted": points.for_every_row(fit.predicted),
        "residual": points.for_every_row(fit.residuals),
        "score": points.for_every_row(scores),
        "suspect": points.for_every_row(suspect.astype(int), skipped=0),
    }
    names = write_extended(job, "RESIDUALS", points.table, columns, progress)
    style = Style(Look.RESIDUALS, fields=(names["score"], names["suspect"]))
    job.outputs.present(
        "RESIDUALS", tr("Residuals of {field}", field=points.fields["VALUE_FIELD"]), style
    )
