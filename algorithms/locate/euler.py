"""lodeline:euler"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from ..outputs.look import Look

if TYPE_CHECKING:
    from ..job import Job


class EulerDeconvolutionAlgorithm(Algorithm):
    ID = "euler"
    FUNCTION = "euler_deconvolution"
    TAGS = "depth,structural index,gravity,magnetic,3D,sources,Euler deconvolution,depth to source"
    GROUP = "locate"

    def displayName(self) -> str:
        return tr("Euler deconvolution")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Solves Euler's equation for a source in each window of a gravity or magnetic "
                "grid, and keeps the solutions that are well determined. Use it for the depth of "
                "contacts, dykes and compact bodies, and to check the poles."
            ),
            tr(
                "The structural index is 3 for a magnetic sphere, 2 for a pipe, 1 for a dyke or "
                "the edge of a sill, and 0 for a contact. For gravity it is one less, but never "
                "below 0. Too high an index gives too great a depth."
            ),
            tr(
                "Example: choose a level magnetic grid and an index of 1 to trace dykes and their "
                "depths."
            ),
        ]

    def declare(self) -> list[Any]:
        own = [
            declare.grid_height(),
            *declare.ground(),
            declare.number(
                "CLEARANCE",
                tr("Clearance of a draped grid above the DEM (m)"),
                tr("Instead of a height, for a grid that follows the ground, as airborne ones do."),
                least=0,
            ),
            declare.number(
                "STRUCTURAL_INDEX",
                tr("Structural index"),
                tr("From 0 to 4. Empty means the one that the best windows suggest."),
                least=0,
            ),
            declare.number(
                "WINDOW",
                tr("Window width (m)"),
                tr("Empty means two or three times the depth of the sources."),
                least=0,
            ),
            declare.needed(
                "MAX_ERROR",
                tr("Greatest depth error (%)"),
                tr("Less certain solutions are dropped."),
                5,
                True,
                0,
            ),
            declare.whole(
                "MAX_SOLUTIONS",
                tr("Most solutions written"),
                tr("Beyond this, the surest are kept."),
                1,
                400_000,
                50_000,
                True,
            ),
            declare.lift(),
        ]
        return [
            *declare.level_grid(own),
            declare.sink(
                "OUTPUT", tr("Euler solutions"), tr("3D points, with their depth and its error.")
            ),
            declare.report(tr("A 3D chart, a map and a histogram of the depths."), False),
            declare.result("INDEX_USED", tr("Structural index used")),
            declare.result("WINDOW_USED", tr("Window width used (m)")),
        ]

    def work(self, job: Job) -> None:
        job.outputs.located("OUTPUT", job.call(job.grid()).solutions, Look.DEPTHS)
