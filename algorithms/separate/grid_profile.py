"""lodeline:gridprofile"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class GridProfileAlgorithm(Algorithm):
    ID = "gridprofile"
    FUNCTION = "grid_profile"
    TAGS = "profile,section,sample,regional,residual"
    GROUP = "separate"

    def displayName(self) -> str:
        return tr("Profile across a grid")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Reads a grid and its regional along lines, and gives points with the distance and "
                "the observed, regional and residual values. Use it to check that a regional "
                "passes under the anomalies, and not through them."
            ),
            tr(
                "Example: choose a Bouguer grid, its regional, and a line drawn across the "
                "strike. To draw the line and see the curves at once, use the workbench."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            *declare.input_grid(tr("The observed field.")),
            *declare.raster("REGIONAL", tr("Regional"), tr("Any cells and CRS will do.")),
            declare.features(
                "LINES", tr("Lines"), tr("Each one is a profile."), declare.LINES, True
            ),
            declare.wkt("LINES", tr("Or a line as text (WKT)")),
            declare.number("STEP", tr("Step (m)"), tr("Empty means one cell."), True, 0),
            declare.units(advanced=True),
            declare.working_crs(),
            declare.sink("OUTPUT", tr("Profile"), tr("Points along the lines, with their values.")),
            declare.report(tr("The curves along each line."), True),
        ]

    def work(self, job: Job) -> None:
        grid = job.grid()
        table = job.call(grid, job.drawing("LINES", "LineString", grid)).table
        shown = "residual" if job.given("REGIONAL") else "observed"
        job.outputs.table("OUTPUT", table, job.outputs.by_value(table, shown))
