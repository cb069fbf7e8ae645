"""Observed, regional and residual along lines."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...formats.coordinates import Frame, labelled_frame
from ...formats.rasters.surface import RasterSurface
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.polygons import along, length_of
from ...numerics.progress import portion
from ...reports.palette import equal_area_breaks
from ...reports.sections import section_report
from ..inputs.drawings import adopt_wkt, polygons_miss, read_parts
from ..inputs.frames import raster_frame, warn_if_one_lacks_a_crs
from ..inputs.grids import RasterInput, open_raster
from ..job import Job
from ..outputs.layers import write_new_points
from ..outputs.look import Look, Style

MOST_POINTS = 1_000_000


def drawn_lines(job: Job, frame: Frame) -> list[np.ndarray]:
    adopt_wkt(job, "LINES", QgsWkbTypes.GeometryType.LineGeometry)
    lines = [part.rings[0] for part in read_parts(job, "LINES", frame)]
    if not (lines := [line for line in lines if length_of(line) > 0]):
        raise InputError(tr("There is no line with any length. Choose a layer of lines."))
    return lines


def cell_size(raster: RasterInput, frame: Frame) -> float:
    """The shorter side of the middle cell, in metres."""
    lattice = raster.lattice
    cells = np.array([(0, 1, 0), (0, 0, 1)]) + [[lattice.rows // 2], [lattice.columns // 2]]
    east, north = frame.enter(*lattice.at(*cells), lattice.crs)
    return float(np.hypot(east[1:] - east[0], north[1:] - north[0]).min())


def values_along(job: Job, raster: RasterInput, frame: Frame, points: np.ndarray) -> np.ndarray:
    surface = RasterSurface(
        raster.path, frame, raster.band, 0, raster.lattice.crs, lambda _: job.progress(0)
    )
    return surface.values(*points.T)


def read_section(
    job: Job, raster: RasterInput, frame: Frame, line: np.ndarray, step: float
) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """The points in `frame`, and their columns."""
    points = along(line, step)
    observed = values_along(job, raster, frame, points)
    columns = {"distance": np.linspace(0, length_of(line), len(points)), "observed": observed}
    if job.given("REGIONAL"):
        regional = values_along(job, open_raster(job, "REGIONAL"), frame, points)
        columns |= {"regional": regional, "residual": observed - regional}
    return points, columns


def deliver_sections(job: Job) -> None:
    raster = open_raster(job, "INPUT")
    frame, unit = raster_frame(job, raster.lattice), raster.unit(job)
    lines = drawn_lines(job, frame)
    step = job.positive("STEP") or cell_size(raster, frame)
    if (total := sum(map(length_of, lines))) / job.setting("STEP", step) > MOST_POINTS:
        raise InputError(
            tr(
                "That is over {most:,} points. Use a step of {step:.3g} m or more.",
                most=MOST_POINTS,
                step=1.01 * total / MOST_POINTS,
            )
        )
    if job.given("REGIONAL"):
        regional = open_raster(job, "REGIONAL")
        warn_if_one_lacks_a_crs(job, regional.name, regional.lattice.crs, frame)
        job.tell(job.label("REGIONAL"), f"“{regional.name}”")
    job.tell(tr("Unit of the values"), unit)

    reading, places, sections = job.step(0, 0.7, tr("Reading the grid")), [], []
    for number, line in enumerate(lines, 1):
        reading(number / len(lines))
        points, columns = read_section(job, raster, frame, line, step)
        places.append(points)
        sections.append({"line": np.full(len(points), number), **columns})
    table = {name: np.concatenate([each[name] for each in sections]) for name in sections[0]}
    shown = "residual" if "residual" in table else "observed"
    if np.isnan(table["observed"]).all():
        raise polygons_miss(job, "LINES")
    if np.isnan(table[shown]).all():
        raise polygons_miss(job, "REGIONAL")

    crs, title = raster.lattice.crs, tr("Profile of {name}", name=raster.name)
    writing = job.step(0.7, 1, tr("Writing the results"))
    easting, northing = np.vstack(places).T
    xy = np.column_stack(frame.leave(easting, northing, crs))
    write_new_points(job, "OUTPUT", xy, labelled_frame(crs), table, portion(writing, 0, 0.5))
    style = Style(Look.VALUES, equal_area_breaks(table[shown]), (shown,), unit)
    job.outputs.present("OUTPUT", title, style)
    if job.outputs.wants("REPORT"):
        page = section_report(job.story(title, unit), sections, portion(writing, 0.5, 1))
        job.outputs.page("REPORT", page)
