"""lodeline:sourcestopoints"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from ..job import Job
from ..outputs.look import Look, Style


class SourcesToPoints(Algorithm):
    ID = "sourcestopoints"
    GROUP = "reduce"

    def displayName(self) -> str:
        return tr("Values at points from fitted sources")

    def tags(self) -> list[str]:
        return tr("equivalent sources,predict,sample,derivative").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Computes the field of fitted sources, or one of its derivatives, at any points "
                "with heights, and adds it as the field predicted. Use it to compare two surveys "
                "flown at different heights, or to check a fit against stations kept out of it."
            ),
            tr(
                "Example: fit the survey lines with “Reduce stations to a level grid” and save "
                "the sources. Choose the tie lines here, and compare predicted with the readings."
            ),
            tr("Points with no height, and stray ones among the sources, get NULL."),
        ]

    def declare(self) -> list[Any]:
        return [
            declare.fitted_sources(),
            declare.points("INPUT", tr("Points"), tr("Where to compute, in any CRS.")),
            *declare.heights(),
            declare.quantity(),
            declare.sink("OUTPUT", tr("Predicted points"), tr("The points, with predicted added.")),
        ]

    def work(self, job: Job) -> dict[str, Any]:
        from ...numerics.equivalent.prediction import predict
        from ...reports.palette import equal_area_breaks
        from ..inputs.sources import read_sources
        from ..inputs.stations import read_points
        from ..outputs.layers import write_extended
        from .products import choose_product

        stored = read_sources(job, job.step(0, 0.1, tr("Reading the sources")))
        points = read_points(job, job.step(0.1, 0.3, tr("Reading the points")), stored.frame)
        product = choose_product(job, stored)
        where = points.easting, points.northing, points.upward
        computing = job.step(0.3, 0.65, tr("Computing the field"))
        values = predict(stored.sources, *where, product.quantity, computing, job.warn)
        columns = {"predicted": points.for_every_row(values)}
        writing = job.step(0.65, 1, tr("Writing the results"))
        names = write_extended(job, "OUTPUT", points.table, columns, writing)
        style = Style(Look.VALUES, equal_area_breaks(values), (names["predicted"],), product.unit)
        job.outputs.present("OUTPUT", tr("{name}, predicted", name=product.name), style)
        return {}
