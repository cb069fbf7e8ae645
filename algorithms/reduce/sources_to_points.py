"""lodeline:sourcestopoints"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from . import station_fit

if TYPE_CHECKING:
    from ..job import Job


class SourcesToPointsAlgorithm(Algorithm):
    ID = "sourcestopoints"
    FUNCTION = "sources_to_points"
    TAGS = "equivalent sources,predict,sample,derivative"
    GROUP = "reduce"

    def displayName(self) -> str:
        return tr("Values at points from fitted sources")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Computes the field of fitted equivalent sources, or one of its derivatives, at "
                "any points with heights, and adds it as the field predicted. Use it to compare "
                "two surveys flown at different heights, or to check a fit against stations kept "
                "out of it."
            ),
            tr(
                "Example: fit the survey lines with “Gridding by equivalent sources” and save the "
                "sources. Choose the tie lines here, and compare predicted with the readings."
            ),
            tr(
                "The field uncertainty is one standard deviation of predicted. A new reading "
                "there would differ by its own noise as well."
            ),
            tr("Points with no height, and stray ones among the sources, get NULL."),
        ]

    def declare(self) -> list[Any]:
        return [
            declare.fitted_sources(),
            declare.points("INPUT", tr("Points"), tr("Where to compute, in any CRS.")),
            *declare.heights(),
            declare.quantity(),
            station_fit.form(),
            declare.sink(
                "OUTPUT",
                tr("Predicted points"),
                tr("The points, with predicted and uncertainty added."),
            ),
        ]

    def work(self, job: Job) -> None:
        sources, (stations, rows) = job.sources(), job.stations()
        table = job.call(sources, stations)
        job.outputs.extended("OUTPUT", rows, table, job.outputs.by_value(table, "predicted"))
