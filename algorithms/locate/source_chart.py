"""lodeline:sourcechart"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterMultipleLayers

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class SourceChartAlgorithm(Algorithm):
    ID = "sourcechart"
    FUNCTION = "source_chart"
    TAGS = "poles,bodies,Euler,3D,section,HTML"
    GROUP = "locate"

    def displayName(self) -> str:
        return tr("3D chart of sources")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Draws poles, bodies and Euler solutions as dots or cubes under the map of the "
                "field, in one HTML file that turns with the mouse and needs no network. It has a "
                "plan and two sections as well. Use it to share an interpretation."
            ),
            tr(
                "Example: run “Polar transformation” on a regional and on its residual. Choose "
                "both layers of poles here, and the whole field as the grid, to see deep and "
                "shallow sources together."
            ),
        ]

    def declare(self) -> list[Any]:
        kind = declare.SHAPES
        return [
            declare.explained(
                QgsProcessingParameterMultipleLayers("LAYERS", tr("Layers"), kind),
                tr("Poles, bodies, Euler solutions, or any points or polygons with Z."),
            ),
            *declare.raster(
                "GRID", tr("Grid to draw on top"), tr("The field that the sources came from.")
            ),
            declare.memory_limit(),
            declare.working_crs(),
            declare.report(tr("The chart."), True, optional=False),
        ]

    def work(self, job: Job) -> None:
        job.call(job.charted("LAYERS"))
