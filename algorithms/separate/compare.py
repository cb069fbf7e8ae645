"""lodeline:compareregionals"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class CompareRegionalsAlgorithm(Algorithm):
    ID = "compareregionals"
    FUNCTION = "compare_regionals"
    TAGS = "regional,residual,compare,second vertical derivative,regional-residual separation"
    GROUP = "separate"

    def displayName(self) -> str:
        return tr("Compare regional methods")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Shows, in one report, the second vertical derivative, the residual of a plane, "
                "and then the regional and residual of every automatic method on common colour "
                "scales. Use it first, to choose a method."
            ),
            tr(
                "Judge the regional as well as the residual: if it does not agree with the "
                "regional geology, the residual is no good either."
            ),
            tr("Example: choose a Bouguer grid, press Run, and open the report."),
        ]

    def declare(self) -> list[Any]:
        return [*declare.level_grid([]), declare.report(tr("All the maps."), True, optional=False)]

    def work(self, job: Job) -> None:
        job.call(job.grid())
