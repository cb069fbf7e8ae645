"""lodeline:reducegrid"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputNumber,
)

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class ReduceGridAlgorithm(Algorithm):
    ID = "reducegrid"
    FUNCTION = "reduce_grid"
    TAGS = (
        "gravity,magnetic,drape,level,continuation,Nakatsuka,dipole layer,equivalent sources,"
        "drape to level"
    )
    GROUP = "reduce"

    def displayName(self) -> str:
        return tr("Reduce a grid to another surface")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Moves a gravity or magnetic grid from the surface it was measured on to another: "
                "a drape to a level, a level to a drape, or one drape to another. Use it before "
                "filtering a draped grid, or to join surveys flown at different heights."
            ),
            tr(
                "Equivalent sources are the most accurate method, and the only one that can go "
                "below the grid's surface. The two dipole layers are quicker on small grids, and "
                "give a cross-check."
            ),
            tr(
                "Example: for a magnetic grid flown 80 m above the ground, choose the DEM as its "
                "surface, give 80 as its height above that, and press Run for a level grid just "
                "above the highest point."
            ),
        ]

    def declare(self) -> list[Any]:
        methods = [
            tr("Equivalent sources"),
            tr("Vertical dipoles (Nakatsuka)"),
            tr("Normal dipoles (Bhattacharyya and Chan)"),
        ]
        return [
            *declare.input_grid(tr("A gravity or magnetic anomaly, in any CRS. Holes stay holes.")),
            *declare.raster(
                "SURFACE",
                tr("Surface that the grid lies on"),
                tr("A raster of heights, such as a DEM. Any cell size and CRS will do."),
            ),
            declare.number(
                "CLEARANCE",
                tr("Height of the grid above that surface (m)"),
                tr("The height of the sensor above the ground. Empty means 0."),
            ),
            declare.number(
                "HEIGHT",
                tr("Or the height of a level input grid (m)"),
                tr("For a grid that is level already."),
            ),
            *declare.target_heights(tr("Empty means just above the grid's highest point.")),
            declare.choice("METHOD", tr("Method"), methods, tr("The first suits most grids.")),
            declare.units(),
            *declare.target_cells(
                tr("With this and the extent empty, the result has the input's own cells."),
                tr("Empty means the whole grid."),
                advanced=True,
            ),
            *declare.fit_settings(
                tr("For equivalent sources: of the shallowest, below the surface.")
            ),
            declare.switch(
                "TREAT_EDGES",
                tr("Treat the edges"),
                tr("For dipole layers. Without it the layer stops at the edge, as in the papers."),
                True,
                advanced=True,
            ),
            declare.memory_limit(),
            declare.working_crs(),
            declare.grid_output("OUTPUT", tr("Reduced grid")),
            declare.uncertainty(),
            declare.report(tr("The maps, the slopes, the spoiled rim and the convergence."), True),
            QgsProcessingOutputNumber("BACKGROUND_USED", tr("Background used")),
            QgsProcessingOutputNumber("STEEPEST_SLOPE", tr("Steepest slope (°)")),
            QgsProcessingOutputNumber("ITERATIONS", tr("Iterations")),
        ]

    def work(self, job: Job) -> None:
        reduced = job.call(job.grid(), uncertainty=job.outputs.wants("UNCERTAINTY"))
        job.outputs.grid_and_uncertainty(reduced.grid, reduced.uncertainty)
