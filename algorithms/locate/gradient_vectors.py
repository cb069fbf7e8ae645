"""lodeline:gradientvectors"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from ...numerics.errors import InputError
from .. import parameters as declare
from ..base import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class GradientVectorsAlgorithm(Algorithm):
    ID = "gradientvectors"
    FUNCTION = "gradient_vectors"
    TAGS = "gravity,gradient,horizontal components,point masses,potential"
    GROUP = "locate"

    def displayName(self) -> str:
        return tr("Attraction vectors")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Gives the whole pull of the anomalous masses, east, north and down, from the "
                "vertical gravity that was measured. The vectors point towards a mass excess and "
                "away from a deficit. Use it to see the pull itself: “Polar transformation” "
                "computes its own."
            ),
            tr(
                "Give a level grid; or, for stations, the fitted sources from “Gridding by "
                "equivalent sources”. Point masses are fitted to that field, and their pull is "
                "the result."
            ),
            tr(
                "Example: choose a residual gravity grid and press Run. The east band changes "
                "sign over each body."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            *declare.gravity_grid(optional=True),
            declare.points(
                "SOURCES",
                tr("Or fitted sources, instead of a grid"),
                tr(
                    "The “Fitted sources” output of “Gridding by equivalent sources”, whole and "
                    "unedited."
                ),
                True,
            ),
            declare.number(
                "HEIGHT",
                tr("Height (m)"),
                tr(
                    "A grid's own height, which is only recorded; or for fitted sources, the "
                    "level to compute on."
                ),
            ),
            declare.far_level(),
            *declare.target_cells(
                tr("For fitted sources. Empty means the fit's own."),
                tr("For fitted sources. Empty means the whole survey."),
                True,
            ),
            declare.gravity_units(),
            declare.memory_limit(),
            declare.working_crs(),
            declare.grid_output("OUTPUT", tr("Attraction vectors")),
            declare.report(tr("The vectors as arrows on the map."), False),
        ]

    def work(self, job: Job) -> None:
        job.refuse_both("INPUT", "SOURCES")
        if not (job.given("INPUT") or job.given("SOURCES")):
            raise InputError(tr("Choose a grid, or fitted sources."))
        field = job.grid() if job.given("INPUT") else job.sources()
        job.outputs.grid("OUTPUT", job.call(field).grid)
