"""lodeline:sourcestogrid"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from . import station_fit

if TYPE_CHECKING:
    from ..job import Job


class SourcesToGridAlgorithm(Algorithm):
    ID = "sourcestogrid"
    FUNCTION = "sources_to_grid"
    TAGS = "equivalent sources,derivative,gradient,continuation,drape"
    GROUP = "reduce"

    def displayName(self) -> str:
        return tr("Grid from fitted sources")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Computes the field of fitted equivalent sources, or one of its derivatives, on a "
                "level or draped grid. Use it to make more products from one fit: other heights, "
                "cell sizes and extents, in seconds."
            ),
            tr(
                "Example: save the fitted sources in “Gridding by equivalent sources”. Choose "
                "them here, with the quantity “Vertical derivative, downward”, to sharpen the "
                "shallow bodies."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            declare.fitted_sources(),
            declare.quantity(),
            station_fit.form(),
            *declare.grid_target(),
            declare.grid_output("OUTPUT", tr("Computed grid")),
            declare.uncertainty(),
            declare.report(tr("The map and the parameters."), by_default=False),
        ]

    def work(self, job: Job) -> None:
        made = job.call(job.sources(), uncertainty=job.outputs.wants("UNCERTAINTY"))
        job.outputs.grid_and_uncertainty(made.grid, made.uncertainty)
