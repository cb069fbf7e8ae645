"""lodeline:sourcestogrid"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from ..job import Job


class SourcesToGrid(Algorithm):
    ID = "sourcestogrid"
    GROUP = "reduce"

    def displayName(self) -> str:
        return tr("Grid from fitted sources")

    def tags(self) -> list[str]:
        return tr("equivalent sources,derivative,gradient,continuation,drape").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Computes the field of fitted sources, or one of its derivatives, on a level or "
                "draped grid. Use it to make more products from one fit: other heights, cell "
                "sizes and extents, in seconds."
            ),
            tr(
                "Example: save the fitted sources in “Reduce stations to a level grid”. Choose "
                "them here, with the quantity “Vertical derivative, downward”, to sharpen the "
                "shallow bodies."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            declare.fitted_sources(),
            declare.quantity(),
            *declare.grid_target(),
            declare.grid_output("OUTPUT", tr("Computed grid")),
            declare.report(tr("The map and the parameters."), by_default=False),
        ]

    def work(self, job: Job) -> dict[str, Any]:
        from ...reports.maps import Cells
        from ...reports.reduction import grid_report
        from ..inputs.sources import read_sources
        from .products import choose_target, deliver_grid

        stored = read_sources(job, job.step(0, 0.2, tr("Reading the sources")))
        sources = stored.sources
        target = choose_target(
            job,
            stored.frame,
            sources.bounds,
            sources.cell_size,
            sources.height,
            sources.points[sources.reach > 0],
        )
        grid, story = deliver_grid(
            job, stored, target, job.step(0.2, 0.95, tr("Computing the grid"))
        )
        if job.outputs.wants("REPORT"):
            job.outputs.page("REPORT", grid_report(story, Cells.of_grid(grid)))
        return {}
