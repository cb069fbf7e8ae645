"""lodeline:regionalpolynomial on points."""

from __future__ import annotations

import numpy as np

from ...i18n import tr
from ...numerics.polygons import inside
from ...numerics.separation.polynomial import fit_polynomial
from ...reports.pairs import point_pair_report
from ...reports.palette import equal_area_breaks
from ..inputs.drawings import polygons_miss, read_parts
from ..inputs.stations import read_points
from ..job import Job
from ..outputs.layers import write_extended
from ..outputs.look import Look, Style


def separate_points(job: Job) -> None:
    points = read_points(
        job, job.step(0, 0.3, tr("Reading the points")), name="POINTS", heights=False
    )
    x, y, values = points.easting, points.northing, points.column("VALUE_FIELD")
    polygons = [part.rings for part in read_parts(job, "EXCLUDE", points.frame)]
    used = ~inside(polygons, x, y, job.step(0.3, 0.35))
    if polygons and used.all():
        raise polygons_miss(job, "EXCLUDE")
    order, robust = int(job.setting("ORDER")), job.switch("ROBUST")
    fitting = job.step(0.35, 0.6, tr("Separating"))
    regional = fit_polynomial(x[used], y[used], values[used], order, robust, fitting).at(x, y)
    parts = {"regional": regional, "residual": values - regional}
    columns = {name: points.for_every_row(part) for name, part in parts.items()}
    names = write_extended(
        job, "OUTPUT", points.table, columns, job.step(0.6, 0.9, tr("Writing the results"))
    )
    unit, field = job.unit() or tr("input units"), points.fields["VALUE_FIELD"]
    style = Style(Look.VALUES, equal_area_breaks(parts["residual"]), (names["residual"],), unit)
    job.outputs.present("OUTPUT", tr("Residual of {name}", name=field), style)
    if job.outputs.wants("REPORT"):
        story = job.story(f"{job.algorithm.displayName()}: {field}", unit)
        job.outputs.page(
            "REPORT", point_pair_report(story, np.array([x, y]), regional, parts["residual"])
        )
