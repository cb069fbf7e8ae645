"""lodeline:compareregionals"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from ..job import Job


class CompareRegionals(Algorithm):
    ID = "compareregionals"
    GROUP = "separate"

    def displayName(self) -> str:
        return tr("Compare regional methods")

    def tags(self) -> list[str]:
        return tr("regional,residual,compare,second vertical derivative").split(",")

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

    def work(self, job: Job) -> dict[str, Any]:
        from ...numerics.separation.comparison import compare
        from ...reports.pairs import comparison_report
        from ..inputs.planes import InputPlane

        plane = InputPlane(job, 300, job.step(0, 0.05, tr("Reading the grid")))
        found = compare(plane.grid, job.step(0.05, 0.7, tr("Separating")), job.warn)
        for name, (setting, _) in found.regionals.items():
            job.tell(name, setting)
        story = job.story(tr("Regionals of {name}", name=plane.name), plane.unit)
        job.outputs.page(
            "REPORT", comparison_report(story, found, job.step(0.7, 1, tr("Drawing the maps")))
        )
        return {}
