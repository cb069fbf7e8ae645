"""Weigh a grid, or each polygon on it."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ...formats.coordinates import labelled_frame
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.locating.excess_mass import (
    FEWEST_CELLS,
    Weighed,
    circle_share,
    square_share,
    weigh,
)
from ...numerics.locating.refinement import Refined, refine, strongest
from ...numerics.polygons import cells_inside
from ...numerics.progress import portion
from ...reports.masses import in_tonnes, mass_report
from ..inputs.drawings import adopt_wkt, polygons_miss, read_parts
from ..inputs.gravity import Gravity, density, density_contrast, read_gravity
from ..inputs.planes import InputPlane
from ..inputs.table import Table, every_feature, open_source
from ..job import Job
from ..outputs.layers import write_extended, write_shapes
from ..outputs.look import Look, Style
from .body_areas import adopt_body_areas
from .rock import rock_of

MOST_AREAS = 1000
_SUMS = {
    "RAW_MASS": "raw_kg",
    "EXCESS_MASS": "mass_kg",
    "QUICK_MASS": "quick_kg",
    "TOTAL_MASS": "total_kg",
    "TONNAGE": "tonnes",
    "VOLUME": "volume",
}


def deliver_masses(job: Job) -> dict[str, Any]:
    contrast, depth = density_contrast(job), job.positive("DEPTH")
    density(job, "HOST_DENSITY")
    host = job.setting("HOST_DENSITY") if contrast else 0.0
    plane = InputPlane(job, 90, job.step(0, 0.05, tr("Reading the grid")))
    gravity = read_gravity(job, plane)
    adopt_wkt(job, "AREA", QgsWkbTypes.GeometryType.PolygonGeometry)
    model = None
    if bodies := strongest(adopt_body_areas(job, plane)):
        model = refine(
            bodies, gravity.grid, gravity.background, job.step(0.05, 0.5, tr("Refining"))
        )
        job.tell(tr("Share of the field explained"), f"{model.explained:.2%}")
    source = open_source(job, "AREA", points=False) if job.given("AREA") else None
    if source and source.featureCount() > MOST_AREAS:
        raise InputError(tr("There are over {most:,} areas. Select some of them.", most=MOST_AREAS))
    ids = [feature.id() for feature in every_feature(source)] if source else [0]
    found = _weigh_each(job, plane, gravity, ids, depth, model)
    rows = {
        place: _row(job, place, weighed, gravity, contrast, host)
        for place, weighed in found.items()
    }
    first = next(iter(rows.values()))
    columns = {
        name: np.array(
            [rows[place][name] if place in rows else np.nan for place in range(len(ids))], float
        )
        for name in first
    }
    numbers: dict[str, Any] = {
        output: float(np.nansum(columns[name])) if np.isfinite(first[name]) else None
        for output, name in _SUMS.items()
    }
    numbers["UNCERTAINTY"] = float(np.nansum(columns["error_kg"]))
    # With several areas, these are the heaviest one's.
    main = max(rows.values(), key=lambda row: abs(row["mass_kg"]))
    numbers["CORRECTION"] = main["correction"]
    numbers["DEPTH_USED"] = job.setting("DEPTH", main["depth"])
    numbers["BACKGROUND_USED"] = job.setting("BACKGROUND", main["background"])
    job.tell(
        tr("Excess mass"),
        f"{numbers['EXCESS_MASS']:.4g} ± {numbers['UNCERTAINTY']:.2g} kg",
    )
    if contrast:
        job.tell(tr("Total mass"), in_tonnes(numbers["TOTAL_MASS"]))

    title = tr("Excess mass under {name}", name=plane.name)
    if job.outputs.wants("OUTPUT"):
        writing, field = job.step(0.85, 0.9, tr("Writing the results")), "mass_kg"
        if source:
            table = Table(source, None, "", np.array(ids), np.empty((0, 3)), {}, {}, [])
            field = write_extended(job, "OUTPUT", table, columns, writing)[field]
        else:
            lattice = plane.raster.lattice
            corners = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]) * (
                lattice.rows,
                lattice.columns,
            )
            ring = [
                QgsPointXY(*map(float, corner)) for corner in zip(*lattice.at(*corners.T - 0.5))
            ]
            outline, frame = QgsGeometry.fromPolygonXY([ring]), labelled_frame(lattice.crs)
            write_shapes(
                job, "OUTPUT", QgsWkbTypes.Type.Polygon, [outline], frame, columns, writing
            )
        job.outputs.present("OUTPUT", title, Style(Look.WEIGHED, fields=(field,)))
    if job.outputs.wants("REPORT"):
        areas = [(place + 1, found[place], rows[place]) for place in rows]
        drawing = job.step(0.9, 1, tr("Drawing the maps"))
        job.outputs.page(
            "REPORT", mass_report(job.story(title, gravity.unit), gravity.grid, areas, drawing)
        )
    return numbers


def _weigh_each(
    job: Job,
    plane: InputPlane,
    gravity: Gravity,
    ids: list[int],
    depth: float | None,
    model: Refined | None,
) -> dict[int, Weighed]:
    """By each feature's place in the layer."""
    grid, parts = gravity.grid, read_parts(job, "AREA", plane.frame)
    progress = job.step(0.5 if model else 0.05, 0.85, tr("Weighing"))
    if not parts:
        return {0: weigh(grid, None, depth, gravity.background, progress)}
    found, covered, known = {}, np.zeros(grid.values.shape, bool), np.isfinite(grid.values)
    overlap, missed = False, []
    for place, feature in enumerate(ids):
        polygons = [
            [grid.cells_at(*ring.T).T for ring in part.rings]
            for part in parts
            if part.feature == feature
        ]
        share = portion(progress, place / len(ids), (place + 1) / len(ids))
        inside = cells_inside(polygons, grid.values.shape, portion(share, 0, 0.01))
        overlap |= bool((covered & inside).any())
        covered |= inside
        if np.count_nonzero(inside & known) >= FEWEST_CELLS:
            found[place] = weigh(grid, inside, depth, gravity.background, share, model)
        else:
            missed.append(str(place + 1))
    if not (covered & known).any():
        raise polygons_miss(job, "AREA")
    few = tr(
        "Areas with under {least} cells are not weighed: {areas}. Draw them larger.",
        least=FEWEST_CELLS,
        areas=", ".join(missed),
    )
    if not found:
        raise InputError(few)
    if missed:
        job.warn(few)
    if overlap:
        job.warn(tr("Some areas overlap, so the sums count their mass twice."))
    return found


def _row(
    job: Job, place: int, weighed: Weighed, gravity: Gravity, contrast: float | None, host: float
) -> dict[str, float]:
    def warn(text: str) -> None:
        numbered = job.given("AREA") and not job.given("AREA_WKT")
        job.warn(tr("Area {number}: {text}", number=place + 1, text=text) if numbered else text)

    excess, depth, width = weighed.excess, weighed.depth, np.sqrt(weighed.area)
    if not weighed.closed:
        warn(
            tr("The anomaly is not closed: it is over half its peak at the edge. Use a wider area.")
        )
    if weighed.mixed:
        warn(tr("Highs and lows cancel here. Check the background, or draw a polygon around each."))
    if weighed.share < 0.5:
        warn(
            tr(
                "The correction for missing flanks is ×{factor:.1f}, so most of the mass is "
                "inferred. Use a wider area.",
                factor=1 / weighed.share,
            )
        )
    total, volume = rock_of(excess, contrast, host, warn) if contrast else (np.nan, np.nan)
    return {
        "mass_kg": excess,
        "error_kg": weighed.uncertainty,
        "raw_kg": weighed.raw,
        "leaked_kg": weighed.leaked,
        "quick_kg": weighed.quick,
        "total_kg": total,
        "tonnes": total / 1000,
        "volume": volume,
        "depth": depth,
        "background": weighed.background / gravity.mgal,
        "correction": 1 / weighed.share,
        "share": weighed.share,
        "by_circle": circle_share(width / np.sqrt(np.pi), depth),
        "by_square": square_share(width, depth),
        "closed": float(weighed.closed),
    }
