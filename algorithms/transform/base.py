"""What the transforms share: one grid in, and one out on the same cells."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class TransformAlgorithm(Algorithm):
    GROUP = "transform"

    def own_parameters(self) -> list[Any]:
        raise NotImplementedError

    def declare(self) -> list[Any]:
        return [
            *declare.level_grid(self.own_parameters()),
            declare.grid_output("OUTPUT", tr("Transformed grid")),
            declare.report(tr("The maps before and after, and the parameters."), by_default=False),
        ]

    def work(self, job: Job) -> None:
        from ...api.transform.filtering import filter_report

        before = job.grid()
        after = job.call(before)
        job.outputs.grid("OUTPUT", after)
        job.outputs.page("REPORT", lambda _: filter_report(before, after, job.options()))
