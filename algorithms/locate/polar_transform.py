"""lodeline:polartransform"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from ..outputs.look import Look

if TYPE_CHECKING:
    from ..job import Job


class PolarTransformAlgorithm(Algorithm):
    ID = "polartransform"
    FUNCTION = "polar_transform"
    TAGS = "poles,gravity,depth,3D,Prostolupov,sources"
    GROUP = "locate"

    def displayName(self) -> str:
        return tr("Polar transformation")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Finds where the attraction vectors at the corners of each square on the grid "
                "cross. Those poles gather at the sources, in 3D, and each has a mass. Use it on "
                "gravity for a first picture of what lies beneath, then run “Cluster "
                "poles into bodies”."
            ),
            tr(
                "Positive and negative poles mark an excess and a deficit. Weak ones mark a low "
                "inside a high, or a high inside a low. Neutral ones have no sign."
            ),
            tr(
                "Example: choose a level gravity grid and press Run. Look at the result "
                "with “3D chart of sources”."
            ),
        ]

    def declare(self) -> list[Any]:
        sizes = tr("The side of a square. Empty means one that suits the depth of the sources.")
        return [
            *declare.gravity_grid(),
            declare.grid_height(),
            *declare.ground(),
            declare.number("MIN_SIZE", tr("Smallest polygon (m)"), sizes, least=0),
            declare.number("MAX_SIZE", tr("Largest polygon (m)"), sizes, least=0),
            declare.far_level(),
            declare.whole(
                "SIZES",
                tr("Number of sizes"),
                tr("Empty means five, or every whole number of cells between two given limits."),
                1,
                1000,
                advanced=True,
            ),
            declare.whole(
                "MAX_POLES",
                tr("Most poles written"),
                tr("Beyond this, the surest of each kind are kept."),
                100,
                2_000_000,
                200_000,
                True,
            ),
            declare.lift(),
            declare.switch(
                "SEPARATED",
                tr("The grid is a residual on purpose"),
                tr("The mass that it has lost is then a note in the log, and no warning."),
                False,
                advanced=True,
                optional=True,
            ),
            declare.gravity_units(),
            declare.memory_limit(),
            declare.working_crs(),
            declare.sink("OUTPUT", tr("Poles"), tr("3D points, with their kind, mass and depth.")),
            declare.report(tr("A 3D chart of the poles."), False),
            declare.result("POLES_FOUND", tr("Poles found")),
            declare.result("POLES_WRITTEN", tr("Poles written")),
        ]

    def work(self, job: Job) -> None:
        job.outputs.located("OUTPUT", job.call(job.grid()).poles, Look.POLES)
